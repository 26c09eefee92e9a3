"""A sectionalizer's stage: it counts the interruptions of a current above its pickup, and times nothing."""

from dataclasses import dataclass

import numpy as np

from protstudy.devices.kinds import Steps
from protstudy.devices.points import Array
from protstudy.devices.stage import Stage
from protstudy.findings import Message, say

PICKUPS_A = Steps(6.0, 215.0, 0.1)
LOAD_FACTOR = 1.6  # its least pickup over its load
UPSTREAM_SHARE = 0.8  # its greatest pickup over that of the device upstream


@dataclass(frozen=True, kw_only=True)
class CountingStage(Stage):
    counts: int

    def unit_time(self, value: Array, earliest: bool = False) -> Array:
        return np.full(value.shape, np.inf)

    @property
    def label(self) -> Message:
        return say("figure.sectionalizer", pickup_a=self.pickup_a, count=self.counts)
