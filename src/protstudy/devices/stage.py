"""What every kind of stage declares. A kind is a subclass, in a module of `stages/`."""

from dataclasses import dataclass, replace
from typing import Any, ClassVar, NamedTuple, Self

import numpy as np
from numpy.typing import ArrayLike

from protstudy.criteria import Criteria
from protstudy.devices.functions import Function, ansi_name
from protstudy.devices.kinds import Steps
from protstudy.devices.measurands import LINE_VOLTAGE, PHASE, RESIDUAL, Measurand, Measurement, injected
from protstudy.devices.points import Array
from protstudy.findings import Message, say

LEAST_RESTRAINT = 0.25  # of its pickup, which a voltage-restrained stage reaches at that voltage
STAGE_KINDS: dict[str, type["Stage"]] = {}  # by the name of each built-in curve


class BandEdge(NamedTuple):
    """It starts at `from_multiple`, takes `time_s` at `at_multiple`, and is never faster than `least_s`."""

    from_multiple: float
    asymptote: float
    at_multiple: float
    time_s: float
    least_s: float


@dataclass(frozen=True)
class Stage:
    """t = dial × `unit_time` + delay. A subclass gives `curves`, `unit_time` and `formula` at the least.

    A stage whose earliest and latest times differ is `banded`. One that needs more than its function's
    measurand overrides `operating_s`.
    """

    function: Function
    curve: str
    pickup_a: float
    dial: float | None = None
    delay_s: float | None = None
    flat_above: float | None = None  # the multiple of pickup from which an inverse curve is flat
    may_fall: bool = False  # for all that is known, its curve keeps falling above that
    starts_at: float = 1.0  # the multiple of pickup from which an inverse curve runs
    generic: bool = True  # its curve is a standard's, and no maker's own
    wiring: Measurand | None = None  # its function's quantity in its own direction, or at other terminals
    directional: bool = False  # for its name alone: what it senses decides how it operates

    curves: ClassVar[tuple[str, ...]] = ()
    turns_flat: ClassVar[bool] = False
    time_setting: ClassVar[str] = "dial"  # the field in proportion to which its time grows
    test_multiples: ClassVar[tuple[float, ...]] = (2, 5, 10)  # of pickup, for the commissioning sheet

    def __init_subclass__(cls) -> None:
        STAGE_KINDS.update(dict.fromkeys(vars(cls).get("curves", ()), cls))

    @classmethod
    def time_steps(cls, curve: str, criteria: Criteria) -> Steps:
        return Steps(criteria.dial_min, criteria.dial_max, criteria.dial_step)

    def timed(self, value: Any) -> Self:
        return replace(self, **{self.time_setting: value})

    @property
    def measures(self) -> Measurand:
        """Its quantity, as its device takes it."""
        return self.function.measures

    @property
    def senses(self) -> Measurand:
        """Its quantity, as this stage takes it."""
        return self.wiring or self.function.measures

    def value(self, measured: Measurement) -> Array:
        """What it sets against its pickup. Voltage restraint lowers a pickup as if it raised the current."""
        if self.function.restrained:
            return measured(self.senses) / np.clip(measured(LINE_VOLTAGE), LEAST_RESTRAINT, 1.0)
        return measured(self.senses)

    @property
    def name(self) -> str:
        """Its function, as plots and setting sheets number it."""
        return ansi_name(self.function.name, self.directional)

    @property
    def remote(self) -> bool:
        return self.senses.remote

    @property
    def overcurrent(self) -> bool:
        """Whether its time depends on the phase or the residual current alone, and never rises with it."""
        return self.senses in (PHASE, RESIDUAL) and not self.function.restrained

    def unit_time(self, value: Array, earliest: bool = False) -> Array:
        """Its time at a time setting of 1."""
        raise NotImplementedError

    def time(self, value: ArrayLike, earliest: bool = False) -> Array:
        """The latest time by which it has operated at this value of its quantity, or the `earliest`."""
        time_s = self.unit_time(np.asarray(value), earliest)
        time_s = time_s * self.dial if self.dial else time_s
        return time_s + self.delay_s if self.delay_s else time_s

    def operating_s(self, measured: Measurement, earliest: bool = False) -> Array:
        return self.time(self.value(measured), earliest)

    @property
    def banded(self) -> bool:
        return False

    def knows(self, earliest: bool) -> bool:
        """Whether the project gives that edge of its band."""
        return True

    @property
    def high_set(self) -> bool:
        """Whether it is judged as an instantaneous stage: a 50, or a further stage on definite time."""
        further = self.function.further and not (self.function.motor or self.function.supplementary)
        return self.function.instantaneous or (further and self.time_setting == "delay_s")

    def travel_kept(self, idle_s: Array) -> Array | float:
        """The share of its timer's travel that is left after a time without pickup."""
        return 0.0

    @property
    def starts_a(self) -> tuple[float, ...]:
        """Where the edges of its band begin, in rising order. From the last it is sure to operate."""
        return (self.pickup_a,)

    @property
    def flat_from_a(self) -> float:
        """The current above which it gets no faster."""
        return np.inf

    @property
    def knees_a(self) -> tuple[float, ...]:
        """Where its time jumps or stops falling: the currents at which a margin is apt to be least."""
        return self.starts_a

    @property
    def added_s(self) -> float:
        """A delay that is added to the time of its curve."""
        return self.delay_s or 0.0 if self.time_setting != "delay_s" else 0.0

    def formula(self, value: float, earliest: bool) -> Message:
        raise NotImplementedError

    def working(self, device: str, measured: Measurement, earliest: bool = False) -> Message:
        """Its time at one fault, with the numbers that a reviewer needs to redo it."""
        value, time_s = float(self.value(measured)), float(self.operating_s(measured, earliest))
        formula = self.formula(value, earliest)
        if self.added_s:
            formula = say("formula.delayed", formula=formula, delay_s=self.added_s)
        values = {"device": device, "current_a": value, "formula": formula, "time_s": time_s}
        if self.function.restrained:
            values |= {"real_a": float(measured(self.senses)), "volts_pu": float(measured(LINE_VOLTAGE))}
        return say(
            "working.restrained_stage" if self.function.restrained else "working.stage",
            **self._settings,
            **values,
        )

    def band(self, current_a: Array, fault: str) -> tuple[Array, Array]:
        """Its earliest and latest times on a plot of the phase current of that kind of fault."""
        measured = injected(current_a, fault)
        return self.operating_s(measured, earliest=True), self.operating_s(measured)

    @property
    def edges_of_band(self) -> tuple[BandEdge, ...]:
        """The earliest and the latest, where its band follows the equation of an overload release."""
        return ()

    @property
    def label(self) -> Message:
        """Its settings, beside its curve on a plot."""
        label = say("figure.stage.inverse", **self._settings, dial=self.dial or 1.0)
        return say("figure.stage.delayed", stage=label, delay_s=self.delay_s) if self.delay_s else label

    @property
    def _settings(self) -> dict[str, Any]:
        return {"function": self.name, "curve": self.curve, "pickup_a": self.pickup_a}
