"""The greatest fault current up to which two K links, or two T links, in series are selective.

These are the limits of makers' coordination tables: read in a public quotation for type K, except K6 under
K10, and recalled by a model for type T. For close sizes they are well below what the generic curves allow.
"""

import math

from protstudy.devices.limiting_links import GENERAL_PURPOSE
from protstudy.devices.links import LINK_RATINGS
from protstudy.devices.stages.fuse_link import FuseLink

# By the upstream link: amperes for the largest link that it can back up, and then for each smaller one.
# The last figure holds for all that are smaller still.
_LIMITS_A = {
    "K10": (190,),
    "K12": (210, 350),
    "K15": (300, 440, 510),
    "K20": (320, 540, 650),
    "K25": (430, 710, 840),
    "K30": (500, 870, 1060),
    "K40": (660, 1100, 1340),
    "K50": (850, 1350, 1700),
    "K65": (1100, 1700, 2200),
    "K80": (1450, 2200, 2800),
    "K100": (2400, 3500, 3900),
    "K140": (2000, 4500, 5800),
    "K200": (4000, 9100, 9200),
    "T10": (350,),
    "T12": (375, 680),
    "T15": (530, 800, 920),
    "T20": (680, 1100, 1200),
    "T25": (730, 1280, 1500),
    "T30": (990, 1700, 2000),
    "T40": (1400, 2100, 2500, 2540),
    "T50": (1500, 2600, 3200),
    "T65": (1700, 3100, 4100),
    "T80": (1750, 3800, 5000),
    "T100": (2200, 4400, 6100),
    "T140": (4000, 7200, 9700),
    "T200": (7500, 13800, 15200),
}
SELECTIVE_RATIO = 1.6
_NEIGHBOURS_FROM_A = 140  # from this size up, a link is selective with the next smaller one


def graded_by_rating(link: FuseLink) -> bool:
    return link.family == GENERAL_PURPOSE and link.rating_a >= 16


def rating_ratio(upstream: FuseLink, downstream: FuseLink) -> float | None:
    """Of two gG links, to the one decimal at which two sizes apart are always 1.6 (IEC 60269)."""
    both = graded_by_rating(upstream) and graded_by_rating(downstream)
    return max(0.1, round(upstream.rating_a / downstream.rating_a, 1)) if both else None


def selective_up_to_a(upstream: FuseLink, downstream: FuseLink) -> float:
    """Infinite where the tables say nothing: for makers' own curves, two types, or the least sizes."""
    if ratio := rating_ratio(upstream, downstream):
        return math.inf if ratio >= SELECTIVE_RATIO else 0.0
    expulsion = all(link.generic and not link.family for link in (upstream, downstream))
    if not expulsion or upstream.curve[0] != downstream.curve[0]:
        return math.inf
    sizes_apart = LINK_RATINGS.index(int(upstream.rating_a)) - LINK_RATINGS.index(int(downstream.rating_a))
    place = sizes_apart - (1 if upstream.rating_a >= _NEIGHBOURS_FROM_A else 2)
    if place < 0:
        return 0.0 if downstream.rating_a >= 6 else math.inf
    limits = _LIMITS_A.get(upstream.curve, (math.inf,))
    return float(limits[min(place, len(limits) - 1)])
