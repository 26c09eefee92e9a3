"""Relays, reclosers and sectionalizers, once set."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import reduce
from typing import ClassVar

import numpy as np
from numpy.typing import ArrayLike

from protstudy.devices.points import Array, PointCurve
from protstudy.devices.relay_curves import EQUATIONS

FUNCTIONS = ("51", "50", "51N", "50N")
SLOW = ("51", "51N")
FAST = ("50", "50N")

# A maker's relay curve that starts at or below this is in multiples of pickup, and otherwise in amperes.
MULTIPLES_UP_TO = 3.0


@dataclass(frozen=True)
class Stage:
    """One function: t = dial · curve(I / pickup) + delay. `DT` has the delay alone."""

    curve: str
    pickup_a: float
    dial: float | None = None
    delay_s: float | None = None
    flat_above: float | None = None
    points: PointCurve | None = None

    def time(self, current_a: ArrayLike) -> Array:
        unit = self.unit_time(current_a)
        if self.curve == "DT":
            return unit * max(self.delay_s or 0.0, 1e-6)  # a timer of exactly zero has no rate of travel
        return unit * (self.dial or 1.0) + (self.delay_s or 0.0)

    def unit_time(self, current_a: ArrayLike) -> Array:
        """The time at dial 1, or at a definite time of 1 s."""
        multiple = np.asarray(current_a, dtype=float) / self.pickup_a
        if self.curve == "DT":
            return np.where(multiple >= 1, 1.0, np.inf)
        if self.points:
            in_multiples = self.points.first_a <= MULTIPLES_UP_TO
            return np.where(multiple >= 1, self.points(multiple if in_multiples else current_a), np.inf)
        held = np.minimum(np.maximum(multiple, 1 + 1e-12), self.flat_above or np.inf)
        return np.where(multiple > 1, EQUATIONS[self.curve](held), np.inf)

    @property
    def definite_s(self) -> float:
        """The delay that it keeps at any current, however great."""
        return self.delay_s or 0.0

    @property
    def least_a(self) -> float:
        """The least current at which it operates: its pickup, unless a maker's curve starts higher."""
        if not self.points:
            return self.pickup_a
        first = self.points.first_a
        return max(self.pickup_a, first * self.pickup_a if first <= MULTIPLES_UP_TO else first)


@dataclass(frozen=True, eq=False)
class Overcurrent:
    """A relay or a recloser. `stages` holds the functions in use.

    A reclosing device makes `fast_trips` with all of its functions, then `slow_trips` with 51 and 51N alone.
    A relay recloses only after its 50 or 50N, so its first slow trip locks it out. `opening_s` is the
    breaker's time; a recloser's curves already include its own.
    """

    kind: str
    stages: Mapping[str, Stage]
    opening_s: float
    fast_trips: int = 0
    slow_trips: int = 1
    dead_time_s: float | None = None

    @property
    def trips(self) -> int:
        """The most trips that it makes before it locks out."""
        if self.kind == "recloser":
            return self.fast_trips + self.slow_trips
        if not self.fast_trips or not any(name in self.stages for name in FAST):
            return 1
        return self.fast_trips + min(self.slow_trips, 1)

    @property
    def final_functions(self) -> tuple[str, ...]:
        """The functions that can make the last trip, after which the load stays off."""
        blocked = self.slow_trips and (self.kind == "recloser" or self.trips > 1)
        return tuple(name for name in (SLOW if blocked else FUNCTIONS) if name in self.stages)

    def times(self, functions: Iterable[str], phase_a: ArrayLike, earth_a: ArrayLike) -> list[Array]:
        """The time of each of these functions that is in use."""
        found = [
            self.stages[name].time(earth_a if name.endswith("N") else phase_a)
            for name in functions
            if name in self.stages
        ]
        return found or [np.full(np.shape(phase_a), np.inf)]

    def time(self, phase_a: ArrayLike, earth_a: ArrayLike, functions: Iterable[str] = FUNCTIONS) -> Array:
        """The time of the fastest of these functions."""
        return reduce(np.minimum, self.times(functions, phase_a, earth_a))

    def timers(self, phase_a: Array, earth_a: Array) -> list[Array]:
        """The time of each timer that can end in the last trip."""
        return self.times(self.final_functions, phase_a, earth_a)

    earliest_timers = timers

    def exposure(self, phase_a: Array, earth_a: Array, most_trips: ArrayLike = np.inf) -> Array:
        """How long a permanent fault lasts, breaker included, over the sequence or its first trips."""
        last = self.time(phase_a, earth_a, self.final_functions) + self.opening_s
        if self.trips == 1:
            return last
        first = self.time(phase_a, earth_a) + self.opening_s
        early = np.minimum(self.fast_trips, most_trips)
        late = np.minimum(self.trips, most_trips) - early
        total = early * np.where(early > 0, first, 0.0) + late * np.where(late > 0, last, 0.0)
        if self.kind == "recloser":
            return total
        return np.where(np.isfinite(self.time(phase_a, earth_a, FAST)), total, last)


@dataclass(frozen=True)
class Sectionalizer:
    """Counts the interruptions of a current above its pickup, and opens in the dead time after the last."""

    pickup_a: float
    counts: int

    kind: ClassVar[str] = "sectionalizer"
