"""Time-current curves given by points, joined by straight lines on log-log axes."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.float64]
STEP_SLOPE = 20.0  # decades of time for each decade of current


class PointCurve:
    """Infinite below its first current. Past its last it holds its time or, if `adiabatic`, its I²t."""

    def __init__(self, points: Iterable[tuple[float, float]], adiabatic: bool = False) -> None:
        table = np.array(sorted(points, key=lambda point: (point[0], -point[1])), dtype=float)
        self.current_a: Array = table[:, 0]
        self.time_s: Array = table[:, 1]
        self._x, self._y = np.log(table).T
        if adiabatic:
            self._x = np.append(self._x, self._x[-1] + 20)
            self._y = np.append(self._y, self._y[-1] - 40)

    @property
    def first_a(self) -> float:
        return float(self.current_a[0])

    @property
    def steps_a(self) -> list[float]:
        """Both ends of each stretch so steep that it is a step, as at a breaker's instantaneous pickup."""
        steep = np.flatnonzero(-np.diff(self._y) > STEP_SLOPE * np.diff(self._x))
        return self.current_a[np.union1d(steep, steep + 1)].tolist()

    def __call__(self, current_a: ArrayLike) -> Array:
        return np.exp(np.interp(np.log(np.maximum(current_a, 1e-9)) + 1e-12, self._x, self._y, left=np.inf))

    def current_at(self, time_s: float) -> float:
        """The current at which the curve gives this time."""
        return float(np.exp(np.interp(np.log(time_s), self._y[::-1], self._x[::-1])))
