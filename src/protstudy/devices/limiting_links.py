"""Generic current-limiting fuses: gG and aM to IEC 60269, back-up HH links, and E-rated power fuses.

The gG gates were read in public quotations. Their I²t for selectivity, the aM gates and the points of HH and
E links are recalled by a model. An HH link's energies and least breaking current are scaled from one maker's.
"""

import math
from bisect import bisect_left
from dataclasses import replace
from functools import cache
from typing import NamedTuple

import numpy as np

from protstudy.devices.functions import FUSE
from protstudy.devices.links import Points
from protstudy.devices.points import PointCurve
from protstudy.devices.stages.fuse_link import FuseLink

GENERAL_PURPOSE, MOTOR, BACK_UP, E_RATED = "gG", "aM", "HH", "E"
# Least current at 10 s, greatest at 5 s, least and greatest at 0.1 s; least and greatest pre-arcing I²t at
# 0.01 s; and the least pre-arcing and greatest operating I²t of the selectivity test.
_GG = {
    6: (11, 28, 26, 72, 24, 225, 24, 225),
    10: (22, 46.5, 58, 110, 100, 576, 100, 640),
    16: (33, 65, 85, 150, 300, 1000, 291, 1210),
    20: (42, 85, 110, 200, 500, 1800, 640, 2500),
    25: (52, 110, 150, 260, 1000, 3000, 1210, 4000),
    32: (75, 150, 200, 350, 1800, 5000, 2500, 5750),
    40: (95, 190, 260, 450, 3000, 9000, 4000, 9000),
    50: (125, 250, 350, 610, 5000, 16000, 5750, 13700),
    63: (160, 320, 450, 820, 9000, 27000, 9000, 21200),
    80: (215, 425, 610, 1100, 16000, 46000, 13700, 36000),
    100: (290, 580, 820, 1450, 27000, 86000, 21200, 64000),
    125: (355, 715, 1100, 1910, 46000, 140000, 36000, 104000),
    160: (460, 950, 1450, 2590, 86000, 250000, 64000, 185000),
    200: (610, 1250, 1910, 3420, 140000, 400000, 104000, 302000),
    250: (750, 1650, 2590, 4500, 250000, 760000, 185000, 557000),
    315: (1050, 2200, 3420, 6000, 400000, 1300000, 302000, 900000),
    400: (1420, 2840, 4500, 8060, 760000, 2250000, 557000, 1600000),
    500: (1780, 3800, 6000, 10600, 1300000, 3800000, 900000, 2700000),
    630: (2200, 5100, 8060, 14140, 2250000, 7500000, 1600000, 5470000),
    800: (3060, 7000, 10600, 19000, 3800000, 13600000, 2700000, 10000000),
    1000: (4000, 9500, 14140, 24000, 7840000, 25000000, 5470000, 17400000),
    1250: (5000, 13000, 19000, 35000, 13700000, 47000000, 10000000, 33100000),
}
_RATINGS_A: dict[str, tuple[float, ...]] = {
    GENERAL_PURPOSE: tuple(_GG),
    MOTOR: tuple(_GG),
    BACK_UP: (6.3, 10, 16, 20, 25, 31.5, 40, 50, 63, 80, 100, 125, 160, 200),
    E_RATED: (5, 7, 10, 15, 20, 25, 30, 40, 50, 65, 80, 100, 125, 150, 175, 200, 250, 300, 400),
}
LIMITING_TYPES = {
    family: {(f"{a:g}E" if family == E_RATED else f"{family}-{a:g}"): float(a) for a in ratings}
    for family, ratings in _RATINGS_A.items()
}
LIMITING_LINKS = {name: family for family, names in LIMITING_TYPES.items() for name in names}
_CLEARING_FACTOR = 1.2  # HH and E links clear at this times their melting current
_LEAST_BREAKING = 3.9  # of an HH link's rating


class _Figures(NamedTuple):
    melt: Points
    clear: Points
    prearcing_a2s: float
    let_through_a2s: float
    least_breaking_a: float = 0.0


def _general_purpose(rating_a: float) -> _Figures:
    melts_10_a, clears_5_a, melts_a, clears_a, least, greatest, prearcing, operating = _GG[int(rating_a)]
    carried, fusing = (1.25, 1.6) if rating_a >= 16 else (1.5, 1.9)
    long_s = 3600.0 * (1 + bisect_left((63, 160, 400), rating_a))
    melt = (carried * rating_a, long_s), (melts_10_a, 10), (melts_a, 0.1), (10 * math.sqrt(least), 0.01)
    clear = (fusing * rating_a, long_s), (clears_5_a, 5), (clears_a, 0.1), (10 * math.sqrt(greatest), 0.01)
    return _Figures(melt, clear, min(least, prearcing), max(greatest, operating))


def _motor(rating_a: float) -> _Figures:
    melt = [(rating_a * multiple, s) for multiple, s in ((4, 60), (8, 0.5), (10, 0.2), (19, 0.01))]
    clear = [(rating_a * multiple, s) for multiple, s in ((6.3, 60), (12.5, 0.5), (19, 0.1), (60, 0.01))]
    return _Figures(melt, clear, 3.6 * rating_a**2, 36 * rating_a**2, 6.3 * rating_a)


def _power_fuse(melt: Points, least_breaking_a: float) -> _Figures:
    """From a curve that ends at 0.1 s. Half of the I²t there melts it at once, and five times it passes."""
    energy = 0.1 * melt[-1][0] ** 2
    melt = [*melt, (10 * math.sqrt(energy / 2), 0.01)]
    clear = [(_CLEARING_FACTOR * current_a, time_s) for current_a, time_s in melt]
    return _Figures(melt, clear, energy / 2, 5 * energy, least_breaking_a)


def _back_up(rating_a: float) -> _Figures:
    """On 3 times its rating at 10 s and IEC 60787's gate at 0.1 s, carried on to 1,000 s along that line."""
    slow_a, fast_a = 3 * rating_a, 7 * rating_a * (rating_a / 100) ** 0.25
    return _power_fuse([(slow_a**2 / fast_a, 1000), (slow_a, 10), (fast_a, 0.1)], _LEAST_BREAKING * rating_a)


def _e_rated(rating_a: float) -> _Figures:
    """Between its long-time point and 12.5 times its rating at 0.1 s, I² = a² + b²/t."""
    long_a, long_s = (2.0 * rating_a, 300.0) if rating_a <= 100 else (2.2 * rating_a, 600.0)
    energy = ((12.5 * rating_a) ** 2 - long_a**2) / (1 / 0.1 - 1 / long_s)
    times_s = np.geomspace(long_s, 0.1, 30).tolist()
    return _power_fuse([(math.sqrt(long_a**2 + energy * (1 / t - 1 / long_s)), t) for t in times_s], 0.0)


@cache
def limiting_link(name: str) -> FuseLink:
    rating_a = LIMITING_TYPES[family := LIMITING_LINKS[name]][name]
    build = {GENERAL_PURPOSE: _general_purpose, MOTOR: _motor, BACK_UP: _back_up, E_RATED: _e_rated}[family]
    melt, clear, *energies = build(rating_a)
    edges = PointCurve(melt, adiabatic=True), PointCurve(clear)
    link = FuseLink(
        FUSE, name, edges[1].first_a, rating_a=rating_a, carries_a=rating_a, edges=edges, generic=True
    )
    return replace(link, family=family).limited(*energies)
