"""A thermal replica from cold, t = τ·ln(I²/(I² − Ip²)), as in IEC 60255-149. Its dial is τ in seconds."""

import numpy as np

from protstudy.criteria import Criteria
from protstudy.devices.kinds import Steps
from protstudy.devices.points import Array
from protstudy.devices.stage import Stage
from protstudy.findings import Message, say

THERMAL_CURVE = "THERMAL"
TIME_CONSTANTS_S = Steps(10.0, 60_000.0, 10.0)


class ThermalReplica(Stage):
    curves = (THERMAL_CURVE,)
    test_multiples = (2, 5)

    @classmethod
    def time_steps(cls, curve: str, criteria: Criteria) -> Steps:
        return TIME_CONSTANTS_S

    def unit_time(self, value: Array, earliest: bool = False) -> Array:
        multiple = value / self.pickup_a
        return np.where(multiple > 1, -np.log1p(-(np.maximum(multiple, 1 + 1e-12) ** -2.0)), np.inf)

    def travel_kept(self, idle_s: Array) -> Array:
        return np.exp(-idle_s / (self.dial or 1.0))

    @property
    def knees_a(self) -> tuple[float, ...]:
        return ()

    def formula(self, value: float, earliest: bool) -> Message:
        return say("formula.thermal", dial=self.dial, m=value / self.pickup_a)

    @property
    def label(self) -> Message:
        return say("figure.stage.thermal", **self._settings, dial=self.dial)
