"""The unknowns: the pickup and the dial of each time-overcurrent stage that is set with a loop."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from protstudy.clearing import Indices
from protstudy.devices import TIME_OVERCURRENT, Array, ProtectiveDevice, Stage, Steps
from protstudy.devices.stages.inverse_time import LEAST_S
from protstudy.selection.constraints.bounds import Bound, step_down

PICKUP, DIAL = 0, 1
"""The rows of `Settings`. On a definite-time curve the delay stands for the dial."""

Settings = Array
"""Pickups and dials × stages, as logarithms, in which the constraints are nearly linear."""

NO_STAGE = -1  # the last column of every array by stage: it measures nothing, and its settings are 1


@dataclass(frozen=True)
class FreeStage:
    """A 51 or 51N as it would be set with no loop. Its pickup may lie from `floor` to `ceiling`."""

    device: str
    stage: Stage
    floor: Bound
    ceiling: Bound
    step_a: float
    dials: Steps

    @property
    def greatest_a(self) -> float:
        return max(self.floor.value, step_down(self.ceiling.value, self.step_a))

    @property
    def greatest_dial(self) -> float:
        return self.dials.least + step_down(self.dials.greatest - self.dials.least, self.dials.step)


class FreeStages:
    """Their ranges and curves as arrays, so that any mix of them is evaluated at once."""

    def __init__(self, stages: Sequence[FreeStage]) -> None:
        self.each = stages
        self._index = {(each.device, each.stage.measures): n for n, each in enumerate(stages)}
        own = [each.stage for each in stages]
        self.least = _settings([(each.floor.value, each.dials.least) for each in stages])
        self.greatest = _settings([(each.greatest_a, each.greatest_dial) for each in stages])
        self.first = _settings([(each.pickup_a, getattr(each, each.time_setting)) for each in own])
        self.is_free = self.least < self.greatest
        self.dial_step = np.array([*(each.dials.step for each in stages), 0.0]) * self.is_free[DIAL]
        self.starts_at = np.array([*(each.starts_a[0] / each.pickup_a for each in own), 1.0])
        self._added_s = np.array([*(each.added_s for each in own), 0.0])
        self._may_fall = np.array([*(each.may_fall for each in own), False])
        self._flat = np.array([*((each.turns_flat and each.flat_above) or np.inf for each in own), np.inf])
        shapes = [_shape(each) for each in own]
        self._shapes = list(dict.fromkeys(shapes))
        self._shape = np.array([*map(self._shapes.index, shapes), 0])

    def __len__(self) -> int:
        return len(self.each)

    def of(self, device: str) -> list[int]:
        """The places of its 51 and its 51N."""
        return [self._index.get((device, measurand), NO_STAGE) for measurand in TIME_OVERCURRENT]

    def rest_of(self, name: str, device: ProtectiveDevice) -> ProtectiveDevice:
        """Its last shot, without the stages that are free."""
        free = [self.each[n].stage.function for n in self.of(name) if n != NO_STAGE]
        return device.only(stage for stage in device.last_shot.stages if stage.function not in free)

    def flat_from(self, stages: Indices, unnamed: Array | float) -> Array:
        """The multiple at which each turns flat, if those of unnamed relays do at these."""
        return np.where(self._may_fall[stages], unnamed, self._flat[stages])

    def unit_time(self, stages: Indices, multiple: Array, earliest: bool) -> Array:
        """At a dial of 1."""
        if len(self._shapes) == 1:
            return self._shapes[0].unit_time(multiple * self._shapes[0].pickup_a, earliest)
        found, shape = np.empty(multiple.shape), np.broadcast_to(self._shape[stages], multiple.shape)
        for index, curve in enumerate(self._shapes):
            found[shape == index] = curve.unit_time(multiple[shape == index] * curve.pickup_a, earliest)
        return found

    def latest_s(self, stages: Indices, multiple: Array, dial: Array) -> Array:
        return np.maximum(dial * self.unit_time(stages, multiple, False) + self._added_s[stages], LEAST_S)


def _settings(values: Sequence[tuple[float, float]]) -> Settings:
    return np.log(np.maximum([*values, (1.0, 1.0)], 1e-6)).T.copy()


def _shape(stage: Stage) -> Stage:
    """The same for all stages that follow one equation."""
    if not stage.generic:
        return stage
    function = next(iter(TIME_OVERCURRENT.values()))
    return replace(type(stage)(function, stage.curve, 1.0), starts_at=stage.starts_at)
