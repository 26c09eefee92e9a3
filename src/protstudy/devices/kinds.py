"""The kinds of device, each described by what it does. Other packages ask for these traits alone."""

import math
from collections.abc import Collection
from typing import NamedTuple

from protstudy.devices.functions import FUNCTIONS, FUSE, RELEASES, SECTIONALIZER, Function

CT_STEP = 0.01  # of the CT's primary current, as are the next five
CT_LEAST_PICKUP = 0.1
CORE_CT_LEAST_PICKUP = 0.01
CT_FINEST_PICKUP = 0.05  # the least that relays commonly take, though CT errors may forbid it
CT_GREATEST_PICKUP = 5.0
CT_GREATEST_HIGH_SET = 40.0
COIL_FACTOR = 1.3  # a recloser's coil over its load; its phase pickup is twice the coil
COIL_STEP_A = 25.0
COIL_EARTH_STEP_A = 5.0


class Steps(NamedTuple):
    """The range of a setting, and its step."""

    least: float
    greatest: float
    step: float

    def nearest(self, value: float) -> float:
        """The step next to a value, counted from zero or from the least, whatever the range."""
        starts = (0.0, self.least)
        found = (start + round((value - start) / self.step) * self.step for start in starts)
        return min(found, key=lambda step: abs(step - value))


ELECTRONIC_PICKUPS_A = Steps(5.0, math.inf, 1.0)


class Kind(NamedTuple):
    name: str
    adjustable: bool = False  # it has stages to set, and contacts that break the fault
    has_cts: bool = False  # it measures through CTs, and trips a breaker that takes its own time
    recloses_every_trip: bool = False  # and not only those of its fast curves
    melts: bool = False  # it is spent from its earliest time on
    counts: bool = False  # it cannot break a fault, and opens in another device's dead time
    has_trip_unit: bool = False  # its releases are bands that include its breaking time
    limits_current: bool = False  # a fuse that is judged by its let-through energy
    least_load_factor: float = 0.0
    sensitivity: str = "sensitivity"  # the criteria that bind it
    inrush: str = "relay_inrush"

    @property
    def has_curves(self) -> bool:
        """A relay or a recloser, whose curves are lines with a pickup and a dial."""
        return self.adjustable and not self.has_trip_unit

    @property
    def self_acting(self) -> bool:
        """A breaker with a trip unit, or a current-limiting fuse: its band holds all of its tolerances."""
        return self.has_trip_unit or self.limits_current

    @property
    def functions(self) -> tuple[str, ...]:
        """The first stages that its settings can name."""
        fixed = (FUSE.name,) * self.melts + (SECTIONALIZER.name,) * self.counts
        return tuple(RELEASES if self.has_trip_unit else FUNCTIONS) if self.adjustable else fixed

    def takes(self, function: Function) -> bool:
        return self.has_curves if function.further else function.name in self.functions

    def with_coil(self) -> "Kind":
        """A hydraulic recloser. Any other has an electronic control."""
        return self._replace(least_load_factor=2 * COIL_FACTOR) if self.recloses_every_trip else self

    def pickup_steps(self, earth: bool, ct_a: float, core_balance: bool) -> Steps:
        if self.has_cts:
            least = CORE_CT_LEAST_PICKUP if core_balance else CT_LEAST_PICKUP
            return Steps(least * ct_a, CT_GREATEST_PICKUP * ct_a, CT_STEP * ct_a)
        if not self.least_load_factor:
            return ELECTRONIC_PICKUPS_A
        step_a = COIL_EARTH_STEP_A if earth else 2 * COIL_STEP_A
        return Steps(step_a, math.inf, step_a)


_FUSE_CRITERIA = (
    "cold_load_s",
    "cold_load_safety",
    "fuse_margin_s",
    "fuse_ratio",
    "inrush",
    "fuse_overload_factor",
)
_BAND_CRITERIA = ("band_margin_s", "band_sensitivity")
_RECLOSER_CRITERIA = ("recloser_sensitivity", "recloser_fast_s", "fast_margin_s")
RELAY = Kind("relay", adjustable=True, has_cts=True)
RECLOSER = Kind(
    "recloser",
    adjustable=True,
    recloses_every_trip=True,
    sensitivity="recloser_sensitivity",
)
LINK = Kind("fuse", melts=True, inrush="inrush")
LIMITING_LINK = Kind("fuse", melts=True, limits_current=True, sensitivity="band_sensitivity")
BREAKER = Kind("breaker", adjustable=True, has_trip_unit=True, sensitivity="band_sensitivity")
COUNTER = Kind("sectionalizer", counts=True)
AUTO = LINK._replace(name="auto", counts=True)  # until the study makes it one or the other
KINDS = {kind.name: kind for kind in (RELAY, RECLOSER, BREAKER, LINK, COUNTER, AUTO)}


def binds(criterion: str, kinds: Collection[Kind]) -> bool:
    """Whether a criterion bears on a project that has these kinds of device."""
    owner = LINK if criterion in _FUSE_CRITERIA else RECLOSER if criterion in _RECLOSER_CRITERIA else None
    if criterion in _BAND_CRITERIA:
        return any(kind.self_acting for kind in kinds)
    return owner is None or any(kind.name == owner.name for kind in kinds)
