"""Fuse links: generic K and T links built from the standard's three points, and makers' own curves."""

import math
import re
from collections.abc import Iterable, Sequence
from functools import cache
from typing import Any

import numpy as np

from protstudy.devices.functions import FUSE
from protstudy.devices.points import Array, PointCurve
from protstudy.devices.stages.fuse_link import FuseLink

FUSE_TYPES = ("K", "T")
LINK_RATINGS = (1, 2, 3, 6, 8, 10, 12, 15, 20, 25, 30, 40, 50, 65, 80, 100, 140, 200)
STANDARD_LINKS = tuple(f"{kind}{rating}" for kind in FUSE_TYPES for rating in LINK_RATINGS)

# Melting currents of IEEE C37.42 in amperes, recalled by a model and checked against published curves:
# least and greatest at 300 s (600 s above 100 A), then at 10 s and at 0.1 s for type K, then for type T.
_POINTS = {
    6: (12, 14.4, 13.5, 20.5, 72, 86, 15.3, 23, 120, 144),
    8: (15, 18, 18, 27, 97, 116, 20.5, 31, 166, 199),
    10: (19.5, 23.4, 22.5, 34, 128, 154, 26.5, 40, 224, 269),
    12: (25, 30, 29.5, 44, 166, 199, 34.5, 52, 296, 355),
    15: (31, 37.2, 37, 55, 215, 258, 44.5, 67, 388, 466),
    20: (39, 47, 48, 71, 273, 328, 57, 85, 496, 595),
    25: (50, 60, 60, 90, 350, 420, 73.5, 109, 635, 762),
    30: (63, 76, 77.5, 115, 447, 546, 93, 138, 812, 975),
    40: (80, 96, 98, 146, 565, 680, 120, 178, 1040, 1240),
    50: (101, 121, 126, 188, 719, 862, 152, 226, 1310, 1570),
    65: (128, 153, 159, 237, 918, 1100, 195, 291, 1650, 1975),
    80: (160, 192, 205, 307, 1180, 1420, 248, 370, 2080, 2500),
    100: (200, 240, 258, 388, 1520, 1820, 319, 475, 2620, 3150),
    140: (310, 372, 430, 650, 2470, 2970, 520, 775, 4000, 4800),
    200: (480, 576, 760, 1150, 3880, 4650, 850, 1275, 6250, 7470),
}
# For 1, 2 and 3 A the standard bounds only the greatest current at 10 s and at 0.1 s.
_SMALL = {"K": (10.0, 58.0), "T": (11.0, 100.0)}
CUTOUTS_A = (100.0, 200.0)
ARCING_CYCLES = 0.8
LONG_TIME_S = 300.0
Points = Sequence[tuple[float, float]]


def _fuse_link(name: str, rating_a: float, *edges: PointCurve | None, **values: Any) -> FuseLink:
    pickup_a = edges[1].first_a if edges[1] else math.inf
    return FuseLink(FUSE, name, pickup_a, rating_a=rating_a, edges=edges, **values)


def melting_current(times_s: Array, through: Points) -> Array:
    """I(t) = (a^p + (b/√t)^p)^(1/p) through three (time, current) points, the longest time first.

    It joins the steady melting current a to the adiabatic melt b/√t.
    """
    (t1, i1), (t2, i2), (t3, i3) = through

    def constants(p: float) -> tuple[float, float]:
        b_p = (i3**p - i1**p) / (t3 ** (-p / 2) - t1 ** (-p / 2))
        return i1**p - b_p * t1 ** (-p / 2), b_p

    low, high = 0.2, 8.0
    for _ in range(40):
        p = (low + high) / 2
        a_p, b_p = constants(p)
        low, high = (p, high) if a_p + b_p * t2 ** (-p / 2) > i2**p else (low, p)
    return (a_p + b_p * times_s ** (-p / 2)) ** (1 / p)


@cache
def link(link_type: str, rating_a: int, frequency_hz: float) -> FuseLink:
    """A generic link: it melts on the standard's least currents, and clears on its greatest plus the arc."""
    long_s = LONG_TIME_S if rating_a <= 100 else 2 * LONG_TIME_S
    row = _POINTS[max(rating_a, 6)]
    currents = row[:6] if link_type == "K" else row[:2] + row[6:]
    standard_s = (long_s, 10.0, 0.1)
    times = np.concatenate([np.geomspace(long_s, 10, 24, endpoint=False), np.geomspace(10, 1e-5, 97)])
    least = melting_current(times, list(zip(standard_s, currents[0::2], strict=True)))
    greatest = melting_current(times, list(zip(standard_s, currents[1::2], strict=True)))
    if rating_a < 6:  # the 6 A link's shape, scaled in current to the bounds that the standard does give
        least *= rating_a / 6
        scales = np.array([2.4 * rating_a, *_SMALL[link_type]]) / currents[1::2]
        greatest *= np.exp(np.interp(-np.log(times), -np.log(standard_s), np.log(scales)))
    melt = PointCurve(zip(least[times >= 0.0099], times[times >= 0.0099], strict=True), adiabatic=True)
    clear = PointCurve(zip(greatest, times + ARCING_CYCLES / frequency_hz, strict=True))
    cutout_a = next(size for size in CUTOUTS_A if size >= rating_a)
    carries_a = min(cutout_a, rating_a * (1.5 if rating_a >= 6 else 1.0))
    return _fuse_link(f"{link_type}{rating_a}", rating_a, melt, clear, carries_a=carries_a, generic=True)


def makers_fuse(name: str, melt: Points, clear: Points) -> FuseLink:
    """A fuse from (current, time) points.

    A melt curve that stops short of 300 s is carried there along its first segment, which errs toward
    melting early. Below its clearing curve the fuse is not trusted to clear. Its rating is the number that
    ends its name if that is credible, and otherwise half of its least melting current.
    """
    points = sorted(melt)
    if points and points[0][1] < LONG_TIME_S:
        (i1, t1), (i2, t2) = points[0], next((p for p in points if p[1] < points[0][1]), points[0])
        slope = min(0.5, math.log(i2 / i1) / math.log(t1 / t2)) if t2 < t1 else 0.5
        points.insert(0, (i1 * (t1 / LONG_TIME_S) ** slope, LONG_TIME_S))
    least_a = (points or sorted(clear))[0][0]
    number = re.search(r"(\d+(?:[.,]\d+)?) ?[A-Za-z]?$", name)
    rating_a = float(number[1].replace(",", ".")) if number else 0.0
    if not least_a / 8 <= rating_a <= least_a:
        rating_a = least_a / 2
    melting = PointCurve(points, adiabatic=True) if points else None
    return _fuse_link(name, rating_a, melting, PointCurve(clear) if clear else None, carries_a=rating_a)


def curve_family(model: str, curve_ids: Iterable[str]) -> tuple[str, ...]:
    """The project's curves that `model` names: itself, or all that add a rating to it (HH → HH-25, HH-40)."""
    ids = tuple(dict.fromkeys(curve_ids))
    if model in ids:
        return (model,)
    member = re.compile(re.escape(model) + r"[-_ ]?\d+([.,]\d+)? ?[A-Za-z]?")
    return tuple(name for name in ids if member.fullmatch(name))
