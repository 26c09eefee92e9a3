"""A stage that operates after a fixed time, at any current from its pickup."""

from typing import ClassVar

import numpy as np
from numpy.typing import ArrayLike

from protstudy.criteria import Criteria
from protstudy.devices.kinds import Steps
from protstudy.devices.points import Array
from protstudy.devices.stage import Stage
from protstudy.findings import Message, say

DEFINITE_TIME = "DT"
DELAYS_S = Steps(0.01, 10.0, 0.01)


class DefiniteTime(Stage):
    curves = (DEFINITE_TIME,)
    time_setting = "delay_s"
    test_multiples: ClassVar[tuple[float, ...]] = (1.2,)

    @classmethod
    def time_steps(cls, curve: str, criteria: Criteria) -> Steps:
        return DELAYS_S._replace(least=max(DELAYS_S.least, criteria.instantaneous_s))

    def unit_time(self, value: Array, earliest: bool = False) -> Array:
        return np.where(value >= self.pickup_a, 1.0, np.inf)

    def time(self, value: ArrayLike, earliest: bool = False) -> Array:
        """A timer of exactly zero would have no rate of travel."""
        return np.where(np.asarray(value) >= self.pickup_a, max(self.delay_s or 0.0, 1e-6), np.inf)

    @property
    def flat_from_a(self) -> float:
        return self.pickup_a

    def formula(self, value: float, earliest: bool) -> Message:
        return say("formula.definite")

    @property
    def label(self) -> Message:
        return say("figure.stage.definite", **self._settings, delay_s=self.delay_s or 0.0)
