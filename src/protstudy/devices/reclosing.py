"""How fuses and sectionalizers must stand to a reclosing device.

The factors on a fuse's melting time allow for the heat that earlier trips leave in the fuse. Source: Eaton
TD132010EN for the source side from 0.5 to 2 s and for 1.2 and 1.35 on the load side; the others are recalled
by a model.
"""

from bisect import bisect_right

DEFAULT_DEAD_TIME_S = 1.0
COIL_FACTOR = 1.3  # a recloser's coil over its load; its phase pickup is twice the coil
SECTIONALIZER_LOAD_FACTOR = 1.6
SECTIONALIZER_RANGE_A = (6.0, 215.0)
SECTIONALIZER_SHARE = 0.8  # of the pickup of the device upstream

_DEAD_TIMES_S = (25 / 60, 0.5, 1.0, 1.5, 2.0, 4.0, 10.0)
_SOURCE_SIDE = {  # by the number of slow trips
    2: (2.7, 2.6, 2.1, 1.85, 1.7, 1.4, 1.35),
    3: (3.2, 3.1, 2.5, 2.1, 1.8, 1.4, 1.35),
    4: (3.7, 3.5, 2.7, 2.2, 1.9, 1.45, 1.35),
}


def source_fuse_factor(slow_trips: int, dead_time_s: float) -> float:
    """k on the slow time, for a fuse upstream. Between table entries it takes the more severe."""
    column = max(0, bisect_right(_DEAD_TIMES_S, dead_time_s + 1e-9) - 1)
    return _SOURCE_SIDE[min(4, max(2, slow_trips))][column]


def fuse_saving_factor(fast_trips: int, dead_time_s: float) -> float:
    """k on the fast time, for a fuse downstream. More than two fast trips are taken with no cooling."""
    if fast_trips <= 1:
        return 1.2
    if fast_trips == 2:
        return 1.35 if dead_time_s >= 1 else 1.8
    return float(fast_trips)
