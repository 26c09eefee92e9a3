"""The constraints on a loop's settings, as arrays. Each gives an `excess`, which is at most 0 where it holds.

An excess is near to a logarithm: 0.1 asks for a dial, or a pickup, about 10 % different.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from protstudy.clearing import Indices
from protstudy.coordination.samples import POINT_RATIO
from protstudy.devices import Array
from protstudy.selection.loops.stages import DIAL, PICKUP, FreeStages, Settings

NEVER_S = 1e4  # stands for the time of a stage that does not pick up
SLACK = -9.0  # the excess of a constraint that does not apply
_NUDGE = 1e-6


@dataclass(frozen=True, eq=False)
class Columns:
    """Arrays whose last axes are of one length, and other `Columns` of that length."""

    def only(self, chosen: Indices) -> Self:
        parts = vars(self).values()
        return type(self)(*(e.only(chosen) if isinstance(e, Columns) else e.take(chosen, -1) for e in parts))

    def in_parts(self, most: int) -> Iterator[Self]:
        """Views, of one that holds arrays alone. An empty one gives one part."""
        arrays = list(vars(self).values())
        for start in range(0, max(1, arrays[0].shape[-1]), most):
            yield type(self)(*(each[..., start : start + most] for each in arrays))

    @classmethod
    def joined(cls, parts: Sequence[Self]) -> Self:
        alike = zip(*(vars(part).values() for part in parts), strict=True)
        return cls(*(e[0].joined(e) if isinstance(e[0], Columns) else np.concatenate(e, -1) for e in alike))


@dataclass(frozen=True, eq=False)
class Inequalities(Columns):
    """Each belongs to a `requirement`, and depends on the settings of some `stages` alone."""

    requirement: Indices
    stages: Indices

    def excess_with(self, free: FreeStages, own: Array) -> Array:
        """`own` is pickups and dials × `stages`, and no logarithms."""
        raise NotImplementedError

    def excess(self, free: FreeStages, settings: Settings) -> Array:
        return self.excess_with(free, np.exp(settings)[:, self.stages])

    def dials_needed(self, free: FreeStages, settings: Settings) -> Array | None:
        """The least dial of the last of `stages`, if these are constraints that make it wait."""
        return None

    def linearised(self, free: FreeStages, settings: Settings) -> tuple[Array, Array]:
        """The excess, and its slopes: pickups and dials × `stages`."""
        involved, count = self.stages.shape
        copies = self.only(np.tile(np.arange(count), 2 * involved + 1))
        nudges = np.eye(2 * involved, 2 * involved + 1).reshape(2, involved, -1).repeat(count, axis=2)
        own = np.exp(settings.take(copies.stages, axis=1) + _NUDGE * nudges)
        excess = copies.excess_with(free, own).reshape(2 * involved + 1, count)
        slopes = (excess[:-1] - excess[-1]) / _NUDGE
        return excess[-1], np.where(np.abs(slopes) < 1e3, slopes, 0.0).reshape(2, involved, count)  # no jumps


def rate_of_travel(free: FreeStages, stages: Indices, multiple: Array, unnamed_flat: Array) -> Array:
    """Of a stage that must wait, at a dial of 1. The sample just short of a knee stands for the knee."""
    flat = free.flat_from(stages, unnamed_flat)
    return 1 / free.unit_time(stages, np.where(multiple * POINT_RATIO > flat, flat, multiple), earliest=True)


def dial_excess(free: FreeStages, stages: Indices, needed: Array, dial: Array) -> Array:
    """With half a step to spare, which is what rounding the dial will take in the mean."""
    ratio = (needed + free.dial_step[stages] / 2) / dial
    return np.where(ratio > 1, np.log(np.maximum(ratio, 1.0)), ratio - 1)


@dataclass(frozen=True, eq=False)
class Waits(Inequalities):
    """One stage carries `current_a[interval]` for `duration_s[interval]`, whatever the loop's settings."""

    current_a: Array
    duration_s: Array
    flat: Array

    def _needed(self, free: FreeStages, pickup_a: Array) -> Array:
        rate = rate_of_travel(free, self.stages[0], self.current_a / pickup_a, self.flat)
        return (self.duration_s * rate).sum(axis=0)

    def excess_with(self, free: FreeStages, own: Array) -> Array:
        return dial_excess(free, self.stages[0], self._needed(free, own[PICKUP, 0]), own[DIAL, 0])

    def dials_needed(self, free: FreeStages, settings: Settings) -> Array:
        return self._needed(free, np.exp(settings[PICKUP, self.stages[0]]))


@dataclass(frozen=True, eq=False)
class Deadlines(Inequalities):
    """A relay trips within `allowed_s`, by its 51 or by its 51N, which measure these two currents."""

    current_a: Array
    allowed_s: Array
    flat: Array

    def excess_with(self, free: FreeStages, own: Array) -> Array:
        multiple = np.minimum(self.current_a / own[PICKUP], free.flat_from(self.stages, self.flat))
        time_s = free.latest_s(self.stages, multiple, own[DIAL]).min(axis=0)
        idle = -np.log(np.maximum(multiple.max(axis=0), 1e-3)) * np.isinf(time_s)  # leads the pickup down
        return np.log(np.minimum(time_s, NEVER_S) / self.allowed_s) + idle


@dataclass(frozen=True, eq=False)
class PickupRatios(Inequalities):
    """The second stage's pickup is at least `factor` times the first's. With one stage, it is a bound."""

    factor: Array

    def excess_with(self, free: FreeStages, own: Array) -> Array:
        return np.log(self.factor * own[PICKUP, 0] / own[PICKUP, 1])
