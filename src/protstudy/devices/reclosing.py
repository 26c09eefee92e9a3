"""A reclosing schedule, and what it asks of the fuses above and below it.

The factors on a fuse's melting time allow for the heat that earlier trips leave in the fuse. Source: Eaton
TD132010EN for the source side from 0.5 to 2 s and for 1.2 and 1.35 on the load side; the others are recalled
by a model.
"""

from bisect import bisect_right
from typing import NamedTuple

import numpy as np

from protstudy.devices.points import Array

DEFAULT_DEAD_TIME_S = 1.0

_DEAD_TIMES_S = (25 / 60, 0.5, 1.0, 1.5, 2.0, 4.0, 10.0)
_SOURCE_SIDE = {  # by the number of slow trips
    2: (2.7, 2.6, 2.1, 1.85, 1.7, 1.4, 1.35),
    3: (3.2, 3.1, 2.5, 2.1, 1.8, 1.4, 1.35),
    4: (3.7, 3.5, 2.7, 2.2, 1.9, 1.45, 1.35),
}


class ReclosingSchedule(NamedTuple):
    """A device trips at most `shots` times, and has its fast curves in the first `fast_shots` of them.

    One that is `coordinated` counts the fast shots of a device below it as its own.
    """

    shots: int = 1
    fast_shots: int = 1
    dead_time_s: float = DEFAULT_DEAD_TIME_S
    coordinated: bool = False

    @property
    def slow_shots(self) -> int:
        return self.shots - self.fast_shots

    @property
    def source_fuse_factor(self) -> float:
        """k on the slow time, for a fuse upstream. Between table entries it takes the more severe."""
        column = max(0, bisect_right(_DEAD_TIMES_S, self.dead_time_s + 1e-9) - 1)
        return _SOURCE_SIDE[min(4, max(2, self.slow_shots))][column]

    @property
    def fuse_saving_factor(self) -> float:
        """k on the fast time, for a fuse downstream. More than two fast shots are taken with no cooling."""
        if self.fast_shots == 2:
            return 1.35 if self.dead_time_s >= 1 else 1.8
        return max(1.2, self.fast_shots)


def heat_kept(dead_s: Array) -> Array:
    """The share of its heat that a fuse keeps over a dead time, as the factors for two fast shots imply."""
    return np.where(dead_s >= 1 - 1e-9, 0.35 ** np.maximum(dead_s, 1.0), 0.8)
