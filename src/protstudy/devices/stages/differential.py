"""Transformer differential (87T) and restricted earth fault (87N) stages, and their matching."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from protstudy.devices.measurands import EITHER, Complexes, Measurand, Measurement, Phasors
from protstudy.devices.points import Array
from protstudy.devices.stage import Stage
from protstudy.devices.stages.definite_time import DefiniteTime
from protstudy.findings import Message, say

_TURN = np.exp(2j * np.pi / 3 * np.arange(3))
_Terminal = tuple[str, str]


class Side(NamedTuple):
    """The CTs of one winding. `rated_a` is at the transformer's power, and `sign` is 1 if they face it."""

    device: str
    terminal: _Terminal
    sign: int
    rated_a: float
    clock: int

    def matched_pu(self, current_a: Complexes) -> Complexes:
        """Without its zero sequence, and turned back by its clock: positive one way, negative the other."""
        back = np.exp(1j * np.pi / 6 * self.clock)
        positive, negative = _TURN @ current_a / 3 * back, _TURN.conj() @ current_a / 3 / back
        phases = np.multiply.outer(_TURN.conj(), positive) + np.multiply.outer(_TURN, negative)
        return self.sign * phases / self.rated_a

    def matching_factor(self, ct_primary_a: float) -> float:
        return ct_primary_a / self.rated_a


@dataclass(frozen=True)
class _Compared:
    """The differential current of the phase that has most, or its restraint: half the sum of the sides."""

    sides: tuple[Side, ...]
    restraint: bool

    def __call__(self, at: Phasors) -> Array:
        matched = np.array([side.matched_pu(at.current_a(end)) for end, side in enumerate(self.sides)])
        differential, restraint = np.abs(matched.sum(axis=0)), np.abs(matched).sum(axis=0) / 2
        phase = (differential + restraint / 100).argmax(axis=0)
        return np.take_along_axis(restraint if self.restraint else differential, phase[None], axis=0)[0]


def compared(sides: tuple[Side, ...], restraint: bool = False) -> Measurand:
    terminals = tuple(side.terminal for side in sides)
    return Measurand(
        _Compared(sides, restraint), unit="pu", direction=EITHER, remote=True, terminals=terminals
    )


@dataclass(frozen=True)
class _EarthBalance:
    sign: int

    def __call__(self, at: Phasors) -> Array:
        return np.abs(self.sign * at.current_a(0).sum(axis=0) - at.neutral_a(1))


def earth_balance(side: Side, winding: _Terminal) -> Measurand:
    """The residual of a side's CTs against the current in that winding's neutral."""
    return Measurand(
        _EarthBalance(side.sign), True, direction=EITHER, remote=True, terminals=(side.terminal, winding)
    )


@dataclass(frozen=True, kw_only=True)
class BiasedDifferential(DefiniteTime):
    """`pickup_a` is per unit of the transformer's rated current, as are the others."""

    sides: tuple[Side, ...]
    slope_pct: float
    second_slope_pct: float
    knee_pu: float
    high_set_pu: float

    test_multiples = ()

    def threshold_pu(self, restraint_pu: Array) -> Array:
        """The differential current that trips at a restraint."""
        first, second = self.slope_pct / 100, self.second_slope_pct / 100
        biased = first * restraint_pu + (second - first) * np.maximum(restraint_pu - self.knee_pu, 0.0)
        return np.clip(biased, self.pickup_a, max(self.high_set_pu, self.pickup_a))

    def point(self, measured: Measurement) -> tuple[Array, Array]:
        """The restraint and the differential current."""
        return measured(compared(self.sides, restraint=True)), measured(compared(self.sides))

    def operating_s(self, measured: Measurement, earliest: bool = False) -> Array:
        restraint_pu, differential_pu = self.point(measured)
        return np.where(differential_pu > self.threshold_pu(restraint_pu), self.delay_s or 1e-6, np.inf)

    def working(self, device: str, measured: Measurement, earliest: bool = False) -> Message:
        restraint_pu, differential_pu = self.point(measured)
        values = {"restraint_pu": float(restraint_pu), "differential_pu": float(differential_pu)}
        return say("working.differential", threshold_pu=float(self.threshold_pu(restraint_pu)), **values)


def biased_stage(stages: Iterable[Stage], sides: tuple[Side, ...]) -> BiasedDifferential | None:
    """The one that compares these sides."""
    return next(
        (each for each in stages if isinstance(each, BiasedDifferential) and each.sides == sides), None
    )


def tap_mismatch(tap_pct: float) -> float:
    """Differential over restraint current, at the furthest tap."""
    return 2 * tap_pct / (200 - tap_pct)


def stabilising_voltage_v(through_a: float, ct_ratio: float, winding_ohm: float, lead_ohm: float) -> float:
    """Of a high-impedance scheme: across a saturated CT and its two leads."""
    return through_a / ct_ratio * (winding_ohm + 2 * lead_ohm)
