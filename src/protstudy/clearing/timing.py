"""How one device comes to trip on one fault, interval by interval, so that a reviewer can redo its time."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from protstudy.clearing.readings import Readings
from protstudy.clearing.simulator import Interval
from protstudy.clearing.timers import Timer
from protstudy.devices import PHASE, Array, ProtectiveDevice, Stage


@dataclass(frozen=True)
class Travel:
    """One switching interval of a timer, which goes 1 / `curve_s` of its way in each second.

    Where the current decays from `first_a` to `last_a`, `current_a` is the steady one of the same effect.
    """

    start_s: float
    opened: tuple[str, ...]
    current_a: float
    curve_s: float
    first_a: float
    last_a: float

    @property
    def decays(self) -> bool:
        return not math.isclose(self.first_a, self.last_a, rel_tol=2e-3)


@dataclass(frozen=True)
class Timing:
    """The `stage` that operates first, if any does, and its travel up to `time_s`."""

    device: str
    stage: Stage | None
    time_s: float
    travels: tuple[Travel, ...]


def timing(name: str, device: ProtectiveDevice, intervals: Sequence[Interval], earliest: bool) -> Timing:
    """Each interval is of the one fault, and the last has no end."""
    found = (_timing(name, stage, intervals, earliest) for stage in device.stages)
    first = min(found, key=lambda each: each.time_s, default=None)
    if first and math.isfinite(first.time_s):
        return first
    current_a = float(intervals[-1].readings.read(name, PHASE))
    idle = Travel(0.0, tuple(sorted(intervals[-1].opened)), current_a, math.inf, current_a, current_a)
    return Timing(name, None, math.inf, (idle,))


def _timing(name: str, stage: Stage, intervals: Sequence[Interval], earliest: bool) -> Timing:
    gone, start_s, travels = np.zeros(()), np.zeros(()), list[Travel]()
    for opened, readings, duration_s, _ in intervals:
        timer = Timer.of(stage, name, readings, earliest)
        wait_s = timer.wait_s(gone, start_s)
        trips = wait_s <= duration_s
        spent_s = wait_s if trips else duration_s
        then = np.ones(()) if trips else timer.travelled(gone, start_s, start_s + spent_s)
        curve_s = float(spent_s / (then - gone)) if then > gone else math.inf
        first_a, last_a = (_value(name, stage, readings, at_s) for at_s in (start_s, start_s + spent_s))
        current_a = _steady_a(stage, curve_s, first_a, last_a, earliest)
        if spent_s > 0:
            travels.append(Travel(float(start_s), tuple(sorted(opened)), current_a, curve_s, first_a, last_a))
        gone, start_s = then, start_s + spent_s
        if trips:
            break
    return Timing(name, stage, float(start_s), tuple(travels))


def _value(name: str, stage: Stage, readings: Readings, time_s: Array) -> float:
    return float(stage.value(readings.when(name, time_s)))


def _steady_a(stage: Stage, time_s: float, first_a: float, last_a: float, earliest: bool) -> float:
    """The current between these two at which the stage's curve gives that time."""
    if first_a == last_a or math.isclose(float(stage.time(first_a, earliest)), time_s, rel_tol=1e-6):
        return first_a
    low, high = sorted((first_a, last_a))
    for _ in range(30):
        middle = (low + high) / 2
        low, high = (middle, high) if stage.time(middle, earliest) > time_s else (low, middle)
    return high
