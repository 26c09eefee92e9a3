"""A maker's relay: the names, units, ranges and steps of its settings."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain
from typing import NamedTuple

import numpy as np

from protstudy.devices.functions import Function
from protstudy.devices.kinds import Steps
from protstudy.devices.stage import Stage
from protstudy.devices.stages.inverse_time import EQUATIONS

PICKUP, DIAL, DELAY, CURVE, LABEL, START, FLAT = "pickup", "dial", "delay", "curve", "label", "start", "flat"


class Parameter(NamedTuple):
    """One `setting` of a `function`, on these `curves` or on any.

    The unit of a pickup is `secondary` amperes, for an input of `input_a` if its range goes with that; `ct`,
    a multiple of the CT; or `primary` amperes, limited in multiples of the CT. A dial may be `at-ten`, the
    time at 10 times pickup. A delay is in `s` or `ms`, or is `added` to the relay's own time.
    """

    function: str
    setting: str
    name: str
    curves: tuple[str, ...]
    least: float
    greatest: float
    step: float
    unit: str
    input_a: float | None
    recalled: bool
    core_name: str = ""  # where a core-balance CT feeds another element of the relay


class Entry(NamedTuple):
    """What is typed into the relay. `parameter` is blank for a stage that the model does not describe."""

    function: str
    parameter: str
    value: float | str
    unit: str


class Inputs(NamedTuple):
    """The rated currents of the CT that feeds a stage, and the relay's own operating time."""

    primary_a: float
    secondary_a: float
    own_s: float
    core_balance: bool = False


@dataclass(frozen=True)
class RelayModel:
    name: str
    parameters: tuple[Parameter, ...]

    def parameter(self, function: str, setting: str, curve: str = "") -> Parameter | None:
        """One that names the curve comes before one that serves any."""
        own = [each for each in self.parameters if each[:2] == (function, setting)]
        named = (each for each in own if curve in each.curves)
        return next(chain(named, (each for each in own if not each.curves)), None)

    @property
    def starts_at(self) -> float:
        return found.least if (found := self.parameter("", START)) else 1.0

    @property
    def flat_above(self) -> float | None:
        return found.least if (found := self.parameter("", FLAT)) else None

    def curves(self, function: Function) -> tuple[str, ...]:
        """The inverse curves of a function, if they are known."""
        dials = (each for each in self.parameters if each[:2] == (function.name, DIAL))
        return tuple(curve for each in dials for curve in each.curves)

    def steps(self, function: Function, setting: str, curve: str, inputs: Inputs) -> Steps | None:
        """A setting's range in the study's terms: primary amperes, a plain dial, or the operating time."""
        found = self.parameter(function.name, setting, curve)
        return _steps(found, curve, inputs) if found else None

    def describes(self, stage: Stage) -> bool:
        """Whether its rows give a stage's pickup and, on definite time, its delay."""
        settings = (PICKUP, DELAY) if stage.time_setting == "delay_s" else (PICKUP,)
        return all(self.parameter(stage.function.name, each, stage.curve) for each in settings)

    def entries(self, stage: Stage, inputs: Inputs) -> Iterator[Entry]:
        """Each on the relay's nearest step."""
        name, time = stage.function.name, DELAY if stage.time_setting == "delay_s" else DIAL
        pickup, usual = self.parameter(name, PICKUP, stage.curve), self.parameter(name, PICKUP)
        if not (pickup and self.describes(stage)):
            yield Entry(name, "", "", "")
            return
        if (found := self.parameter(name, CURVE)) and pickup.name == (usual or pickup).name:
            label = self.parameter("", LABEL, stage.curve)
            yield Entry(name, _name(found, inputs), label.name if label else stage.curve, "")
        for setting, value in ((PICKUP, stage.pickup_a), (time, getattr(stage, stage.time_setting))):
            if (found := self.parameter(name, setting, stage.curve)) and value is not None:
                size, offset = _scale(found, stage.curve, inputs)
                value = 0.0 if setting == DELAY and value <= inputs.own_s else value  # it is instantaneous
                nearest = _steps(found, stage.curve, inputs).nearest(max(value, offset))
                yield Entry(
                    name, _name(found, inputs), round(max(0.0, nearest - offset) / size, 4), found.unit
                )

    def switched_off(self, function: str, inputs: Inputs) -> Iterator[Entry]:
        if found := self.parameter(function, PICKUP):
            yield Entry(function, _name(found, inputs), "OFF", "")

    def recalls(self, stage: Stage) -> bool:
        """Whether a range of this stage was not read in any source."""
        time = DELAY if stage.time_setting == "delay_s" else DIAL
        found = (self.parameter(stage.function.name, setting, stage.curve) for setting in (PICKUP, time))
        return any(not each or each.recalled for each in found)


def _name(parameter: Parameter, inputs: Inputs) -> str:
    return (parameter.core_name if inputs.core_balance else "") or parameter.name


def _steps(parameter: Parameter, curve: str, inputs: Inputs) -> Steps:
    size, offset = _scale(parameter, curve, inputs)
    span = inputs.primary_a if parameter.unit == "primary" else size
    span *= inputs.secondary_a / parameter.input_a if parameter.input_a else 1.0
    return Steps(parameter.least * span + offset, parameter.greatest * span + offset, parameter.step * size)


def _scale(parameter: Parameter, curve: str, inputs: Inputs) -> tuple[float, float]:
    """The study's value is the relay's times the first, plus the second."""
    if parameter.unit == "at-ten" and curve in EQUATIONS:
        return 1 / float(EQUATIONS[curve](np.array(10.0))), 0.0
    sizes = {"secondary": inputs.primary_a / inputs.secondary_a, "ct": inputs.primary_a, "ms": 0.001}
    return sizes.get(parameter.unit, 1.0), inputs.own_s if parameter.unit == "added" else 0.0
