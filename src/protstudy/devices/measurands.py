"""What a stage can measure: a magnitude taken from the phasors at its device."""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import ArrayLike, NDArray

from protstudy.devices.points import Array

Complexes = NDArray[np.complex128]
AS_DEVICE, FORWARD, REVERSE, EITHER = "as-device", "forward", "reverse", "either"
_BALANCED = np.exp(-2j * np.pi / 3 * np.arange(3))
_TEST_CURRENTS = {"3ph": _BALANCED, "ll": np.array([0, 1, -1]), "lg": np.array([1, 0, 0])}


class Phasors(Protocol):
    """End 0 is the device's own terminal, and the other ends of its element follow, high voltage first."""

    def current_a(self, end: int = 0) -> Complexes:
        """The three phase currents, from the bus into the element."""

    def voltage_pu(self, end: int = 0) -> Complexes:
        """The three voltages to earth, over their nominal value."""

    def neutral_a(self, end: int = 0) -> Complexes:
        """The current in the earthed neutral on that side."""


class Measurand(NamedTuple):
    """`read` must be a function of a module, so that a study can be handed to another process.

    An `earth` quantity takes its direction from 3·I0, and belongs on the earth-fault plots. `healthy` is its
    value with no fault and no load. It is read `after_s` into the fault, as machines' currents decay.
    """

    read: Callable[[Phasors], Array]
    earth: bool = False
    unit: str = "A"
    healthy: float = 0.0
    direction: str = AS_DEVICE
    after_s: float = 0.0

    @property
    def is_current(self) -> bool:
        return self.unit == "A"


Measurement = Callable[[Measurand], Array]
"""What one device measures of any quantity, with a value for each fault."""


def greatest_phase_current(at: Phasors) -> Array:
    return np.abs(at.current_a()).max(axis=0)


def residual_current(at: Phasors) -> Array:
    return np.abs(at.current_a().sum(axis=0))


def negative_sequence_current(at: Phasors) -> Array:
    return np.abs(_BALANCED @ at.current_a()) / 3


def neutral_current(at: Phasors) -> Array:
    return np.abs(at.neutral_a())


def least_phase_voltage(at: Phasors) -> Array:
    return np.abs(at.voltage_pu()).min(axis=0)


def residual_voltage(at: Phasors) -> Array:
    return np.abs(at.voltage_pu().sum(axis=0))


PHASE = Measurand(greatest_phase_current)
THROUGH = PHASE._replace(direction=EITHER)  # what heats the device, whichever way it looks
RESIDUAL = Measurand(residual_current, earth=True)  # 3·I0
NEGATIVE_SEQUENCE = Measurand(negative_sequence_current)  # I2
NEUTRAL = Measurand(neutral_current, earth=True, direction=EITHER)
LEAST_VOLTAGE = Measurand(least_phase_voltage, unit="pu", healthy=1.0, direction=EITHER)
RESIDUAL_VOLTAGE = Measurand(residual_voltage, earth=True, unit="pu", direction=EITHER)  # 3·V0


class _TestSet(NamedTuple):
    """One ampere of a kind of fault, through the element at healthy voltage."""

    fault: str

    def current_a(self, end: int = 0) -> Complexes:
        return _TEST_CURRENTS[self.fault] * (-1 if end else 1)

    def voltage_pu(self, end: int = 0) -> Complexes:
        return _BALANCED

    def neutral_a(self, end: int = 0) -> Complexes:
        return self.current_a(end).sum(axis=0)


@cache
def per_ampere(measurand: Measurand, fault: str) -> float:
    """How much of a current is measured for each ampere in the phases of a `3ph`, `ll` or `lg` fault."""
    return round(float(measurand.read(_TestSet(fault))), 12) if measurand.is_current else 0.0


def injected(current_a: ArrayLike, fault: str = "3ph") -> Measurement:
    """The measurement of these phase currents, as a test set would inject them. A load is `3ph`."""
    amperes = np.asarray(current_a, dtype=float)
    return lambda measurand: measurand.healthy + amperes * per_ampere(measurand, fault)


def scaled(measured: Measurement, share: Array | float) -> Measurement:
    """The measurement of a fault that draws only this share of the current."""
    return lambda of: of.healthy + (measured(of) - of.healthy) * share if of.healthy else measured(of) * share
