"""Voltage and frequency stages, on definite time. Their `pickup_a` is in the unit of their quantity."""

import numpy as np
from numpy.typing import ArrayLike

from protstudy.devices.functions import UNDERVOLTAGE, Function, first_stage_of
from protstudy.devices.measurands import Measurand, Measurement
from protstudy.devices.points import Array
from protstudy.devices.stages.definite_time import DEFINITE_TIME, DefiniteTime
from protstudy.findings import Message, say


class Threshold(DefiniteTime):
    test_multiples = ()

    def working(self, device: str, measured: Measurement, earliest: bool = False) -> Message:
        values = {"function": self.function.name, "pickup_pu": self.pickup_a, "time_s": self.delay_s}
        return say("working.threshold", device=device, value_pu=float(self.value(measured)), **values)


class UnderThreshold(Threshold):
    def time(self, value: ArrayLike, earliest: bool = False) -> Array:
        return np.where(np.asarray(value) < self.pickup_a, max(self.delay_s or 0.0, 1e-6), np.inf)


def threshold(
    function: Function, pickup: float, delay_s: float, wiring: Measurand | None = None
) -> Threshold:
    kind = UnderThreshold if first_stage_of(function) == UNDERVOLTAGE else Threshold
    return kind(function, DEFINITE_TIME, pickup, delay_s=delay_s, wiring=wiring)
