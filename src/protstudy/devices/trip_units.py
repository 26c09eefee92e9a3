"""Generic low-voltage breakers: their ratings, the steps of their settings, and their bands.

Miniature breakers follow the gates of IEC 60898-1, read in public quotations, and are taken to be of energy
class 3. The electronic unit has the steps and bands that Schneider publishes for Micrologic; its S bands are
taken to be those of G. The thermal-magnetic unit, and the let-through of most sizes, are recalled by a model.
"""

import math
import re
from dataclasses import dataclass, replace
from typing import Any

from protstudy.devices.functions import EARTH_FAULT, LONG_TIME, MAGNETIC, RELEASES, SHORT_TIME, Function
from protstudy.devices.stage import Stage
from protstudy.devices.stages.definite_time import DEFINITE_TIME
from protstudy.devices.stages.releases import AT_ONCE_S, ENERGY_BELOW_S, OverloadRelease, ShortCircuitRelease

MAGNETIC_MULTIPLES = {"B": (3.0, 5.0), "C": (5.0, 10.0), "D": (10.0, 20.0)}
THERMAL_MAGNETIC = "TM"
ELECTRONIC = ("LI", "LSI", "LSIG")
BREAKER_MODELS = (*MAGNETIC_MULTIPLES, THERMAL_MAGNETIC, *ELECTRONIC)
RAMP = "I2T-ON"  # the curve of an S or G release whose time grows at constant I²t
MINIATURE_A = (1, 2, 3, 4, 6, 10, 13, 16, 20, 25, 32, 40, 50, 63, 80, 100, 125)
MINIATURE_MOST_KA = 25.0  # where IEC 60898-1 ends
_THERMAL_MAGNETIC_A = (16, 25, 32, 40, 50, 63, 80, 100, 125, 160, 200, 250, 320, 400, 500, 630, 800)
_ELECTRONIC_A = (40, 100, 160, 250, 400, 630, 800, 1000, 1250, 1600, 2000, 2500, 3200, 4000, 5000, 6300)
# For a breaker that names no model: the plainest first, each up to a rating.
USUAL_MODELS = {"C": 63, THERMAL_MAGNETIC: 250, "LSI": math.inf}

_LONG_TIME = (0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.98, 1.0)  # of the rating
_LONG_TIMES_S = (0.5, 1.0, 2.0, 4.0, 8.0, 12.0, 16.0, 20.0, 24.0)  # at 6 times the setting
_SHORT_TIME = (1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)  # of the long-time setting
_INSTANTANEOUS = (2, 3, 4, 5, 6, 8, 10, 12, 15)  # of the rating
_LARGE_EARTH_A = (500.0, 640.0, 720.0, 800.0, 880.0, 960.0, 1040.0, 1120.0, 1200.0)
_BANDS_S = {0.0: (0.02, 0.08), 0.1: (0.08, 0.14), 0.2: (0.14, 0.2), 0.3: (0.23, 0.32), 0.4: (0.35, 0.5)}
# Energy class 3, in A²s: by the breaking capacity in kA, for B and C up to 16 A, and then up to 32 A.
_CLASS_3 = {
    3.0: (15e3, 18e3, 18e3, 22e3),
    4.5: (25e3, 30e3, 32e3, 39e3),
    6.0: (35e3, 42e3, 45e3, 55e3),
    10.0: (70e3, 84e3, 90e3, 110e3),
}
_HALF_CYCLE_S, _UNLATCHED_S = 0.01, 0.001
_MINIATURE = re.compile(r"([BCD])[- ]?(\d+) ?A?", re.IGNORECASE)


def miniature(name: str) -> tuple[str, float] | None:
    """The type and the rating of a name such as C32."""
    found = _MINIATURE.fullmatch(name)
    return (found[1].upper(), float(found[2])) if found and int(found[2]) in MINIATURE_A else None


def ratings_a(model: str) -> tuple[float, ...]:
    if model in MAGNETIC_MULTIPLES:
        return tuple(float(rating) for rating in MINIATURE_A if rating >= 6)
    return tuple(map(float, _ELECTRONIC_A if model in ELECTRONIC else _THERMAL_MAGNETIC_A))


def releases_of(model: str) -> tuple[Function, ...]:
    """A maker's own curve is the whole of its breaker, and stands as L."""
    if model not in BREAKER_MODELS:
        return (LONG_TIME,)
    return tuple(RELEASES[name] for name in (model if model in ELECTRONIC else "LI"))


@dataclass(frozen=True)
class TripUnit:
    """A model at one rating. `makers` is its stage, if the model is one of the project's curves."""

    model: str
    rating_a: float
    breaking_ka: float | None = None
    let_through_a2s: float | None = None
    makers: Stage | None = None

    @property
    def fixed(self) -> bool:
        return bool(self.makers) or self.model in MAGNETIC_MULTIPLES

    @property
    def greatest_breaking_ka(self) -> float:
        """That the study may choose for it."""
        return MINIATURE_MOST_KA if self.fixed and not self.makers else math.inf

    @property
    def releases(self) -> tuple[Function, ...]:
        return (LONG_TIME,) if self.makers else releases_of(self.model)

    @property
    def name(self) -> str:
        return f"{self.model}{self.rating_a:g}" if self.fixed and not self.makers else self.model

    def pickups_a(self, function: Function, long_time_a: float = 0.0) -> tuple[float, ...]:
        """Its steps, in rising order. Those of S are multiples of the long-time setting."""
        base_a, steps = self.rating_a, tuple[float, ...]()
        if self.fixed:
            steps = (1.0,) if function == LONG_TIME else MAGNETIC_MULTIPLES[self.model][1:]
        elif self.model == THERMAL_MAGNETIC:
            steps = (0.7, 0.8, 0.9, 1.0) if function == LONG_TIME else (5, 6, 7, 8, 9, 10)
        elif function == SHORT_TIME:
            base_a, steps = long_time_a or base_a, _SHORT_TIME
        elif function != EARTH_FAULT:
            steps = _LONG_TIME if function == LONG_TIME else _INSTANTANEOUS
        elif base_a > 1200:
            return _LARGE_EARTH_A
        else:
            steps = tuple(tenths / 10 for tenths in range(3 if base_a <= 400 else 2, 11))
        return tuple(round(base_a * step, 6) for step in steps)

    def delays_s(self, function: Function) -> tuple[float, ...]:
        """None, for a release whose time cannot be set."""
        if self.fixed or self.model == THERMAL_MAGNETIC or function == MAGNETIC:
            return ()
        return _LONG_TIMES_S if function == LONG_TIME else tuple(_BANDS_S)

    def stage(
        self, function: Function, pickup_a: float, delay_s: float | None, ramp_to_a: float = 0.0
    ) -> Stage:
        if self.makers:
            return replace(self.makers, pickup_a=pickup_a)
        if function == LONG_TIME:
            return OverloadRelease(
                function, self.model, pickup_a, delay_s=delay_s, **self._overload(delay_s or 0.0)
            )
        band = self._magnetic(pickup_a) if function == MAGNETIC else _delayed(delay_s or 0.0, ramp_to_a)
        if self.let_through_a2s and function == MAGNETIC:
            band |= {"let_through_a2s": self.let_through_a2s, "limits_to_a": math.inf}
        return ShortCircuitRelease(
            function, RAMP if ramp_to_a else DEFINITE_TIME, pickup_a, delay_s=delay_s, **band
        )

    def _overload(self, delay_s: float) -> dict[str, Any]:
        """An edge that is a gate has its asymptote a little lower, so that it trips within the hour there."""
        if self.model in ELECTRONIC:
            edges = (1.05, 1.2), (1.05, 1.2), 6.0, (0.8 * delay_s, delay_s), (0.35, 0.5)
        elif self.model == THERMAL_MAGNETIC:
            edges = (1.05, 1.3), (1.05, 1.29), 6.0, (4.0, 15.0), (0.35, 0.5)
        else:
            edges = (
                (1.13, 1.45),
                (1.13, 1.44),
                2.55,
                (1.0, 60.0 if self.rating_a <= 32 else 120.0),
                (0.1, 0.5),
            )
        return dict(
            zip(("from_multiples", "asymptotes", "at_multiple", "times_s", "least_s"), edges, strict=True)
        )

    def _magnetic(self, pickup_a: float) -> dict[str, Any]:
        """A miniature breaker trips in 0.1 s at its upper edge, and falls at that I²t to half a cycle."""
        if self.model in ELECTRONIC:
            return _delayed(0.0, 0.0)
        if self.model == THERMAL_MAGNETIC:
            return {"from_multiples": (0.8, 1.2), "times_s": (_UNLATCHED_S, 0.03)}
        least, greatest = MAGNETIC_MULTIPLES[self.model]
        band: dict[str, Any] = {
            "from_multiples": (least / greatest, 1.0),
            "times_s": (_UNLATCHED_S, _HALF_CYCLE_S),
        }
        band["ramp_to_a"] = 0.0, pickup_a * math.sqrt(ENERGY_BELOW_S / _HALF_CYCLE_S)
        if self.model != "D" and self.rating_a <= 32:
            ka = next((ka for ka in _CLASS_3 if ka >= (self.breaking_ka or math.inf)), max(_CLASS_3))
            energy = _CLASS_3[ka][2 * (self.rating_a > 16) + (self.model == "C")]
            band |= {"let_through_a2s": energy, "limits_to_a": 1000 * ka}
        return band


def _delayed(delay_s: float, ramp_to_a: float) -> dict[str, Any]:
    """A delay that is no step of the generic unit gets a band as wide as the widest."""
    times_s = _BANDS_S.get(round(delay_s, 6)) or (
        max(AT_ONCE_S, 0.7 * delay_s),
        max(0.08, 1.25 * delay_s + 0.02),
    )
    return {"from_multiples": (0.9, 1.1), "times_s": times_s, "ramp_to_a": (ramp_to_a, ramp_to_a)}
