"""The releases of a low-voltage breaker: bands that hold its tolerances, and end when the current does."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from protstudy.devices.points import Array
from protstudy.devices.stage import BandEdge, Stage
from protstudy.findings import Message, say

AT_ONCE_S = 0.02  # a release that may act this soon has no intentional delay
ENERGY_BELOW_S = 0.1  # in less time than this, curves say nothing of a current-limiting device
Edges = tuple[float, float]  # the earliest, and the latest


@dataclass(frozen=True, kw_only=True)
class Release(Stage):
    """It may operate from `from_multiples[0]` times its setting, and is sure to from the second."""

    from_multiples: Edges
    times_s: Edges

    banded = True

    @property
    def added_s(self) -> float:
        """Its delay is the name of a band, and adds nothing to it."""
        return 0.0

    def time(self, value: ArrayLike, earliest: bool = False) -> Array:
        return self.unit_time(np.asarray(value), earliest)

    @property
    def starts_a(self) -> tuple[float, ...]:
        return tuple(self.pickup_a * multiple for multiple in self.from_multiples)

    @property
    def label(self) -> Message:
        code = "figure.stage.release" if self.delay_s is None else "figure.stage.definite"
        return say(code, **self._settings, delay_s=self.delay_s)


@dataclass(frozen=True, kw_only=True)
class OverloadRelease(Release):
    """t = T·ln(1 − (a/M)²)/ln(1 − (a/M0)²), where T is `times_s` at the multiple M0 and a the asymptote."""

    asymptotes: Edges
    at_multiple: float
    least_s: Edges

    @property
    def edges_of_band(self) -> tuple[BandEdge, ...]:
        edges = zip(
            self.from_multiples,
            self.asymptotes,
            [self.at_multiple] * 2,
            self.times_s,
            self.least_s,
            strict=True,
        )
        return tuple(BandEdge(*edge) for edge in edges)

    def unit_time(self, value: Array, earliest: bool = False) -> Array:
        edge, multiple = not earliest, value / self.pickup_a
        asymptote = self.asymptotes[edge]
        heating = np.log1p(-((asymptote / np.maximum(multiple, asymptote * (1 + 1e-12))) ** 2))
        time_s = self.times_s[edge] * heating / math.log1p(-((asymptote / self.at_multiple) ** 2))
        return np.where(multiple > self.from_multiples[edge], np.maximum(time_s, self.least_s[edge]), np.inf)

    def formula(self, value: float, earliest: bool) -> Message:
        edge = not earliest
        if self.time(value, earliest) == self.least_s[edge]:
            return say("formula.band_earliest" if earliest else "formula.band_latest")
        values = {"time_s": self.times_s[edge], "a": self.asymptotes[edge], "at": self.at_multiple}
        return say("formula.overload_release", m=value / self.pickup_a, **values)


@dataclass(frozen=True, kw_only=True)
class ShortCircuitRelease(Release):
    """Definite times, which below `ramp_to_a` grow at constant I²t.

    With `let_through_a2s`, up to `limits_to_a`, its latest time is no more than lets that energy through.
    """

    ramp_to_a: Edges = (0.0, 0.0)
    let_through_a2s: float = math.inf
    limits_to_a: float = math.inf

    def unit_time(self, value: Array, earliest: bool = False) -> Array:
        edge, current_a = not earliest, np.maximum(value, 1e-9)
        time_s = self.times_s[edge] * np.maximum(1, (self.ramp_to_a[edge] / current_a) ** 2)
        if not earliest:
            limited_s = np.minimum(time_s, self.let_through_a2s / current_a**2)
            time_s = np.where(value <= self.limits_to_a, limited_s, time_s)
        return np.where(value >= self.starts_a[edge] * (1 - 1e-12), time_s, np.inf)

    def formula(self, value: float, earliest: bool) -> Message:
        if not earliest and self.time(value) < self.times_s[1]:
            return say("formula.let_through", energy=self.let_through_a2s, current_a=value)
        return say("formula.band_earliest" if earliest else "formula.band_latest")
