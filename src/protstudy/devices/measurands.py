"""What a stage can measure: a magnitude taken from the phasors at its device."""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import ArrayLike, NDArray

from protstudy.devices.direction import Characteristic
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
    A `remote` one is seen by a device that carries none of the fault. With `terminals`, those are its ends.
    """

    read: Callable[[Phasors], Array]
    earth: bool = False
    unit: str = "A"
    healthy: float = 0.0
    direction: str = AS_DEVICE
    after_s: float = 0.0
    characteristic: Characteristic | None = None
    remote: bool = False
    terminals: tuple[tuple[str, str], ...] = ()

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


def least_line_voltage(at: Phasors) -> Array:
    phases = at.voltage_pu()
    return np.abs(phases - np.roll(phases, 1, axis=0)).min(axis=0) / np.sqrt(3)


def neutral_displacement(at: Phasors) -> Array:
    return residual_voltage(at) / 3


def nothing(at: Phasors) -> Array:
    return np.zeros(at.current_a().shape[1:])


PHASE = Measurand(greatest_phase_current)
THROUGH = PHASE._replace(direction=EITHER)  # what heats the device, whichever way it looks
RESIDUAL = Measurand(residual_current, earth=True)  # 3·I0
NEGATIVE_SEQUENCE = Measurand(negative_sequence_current)  # I2
NEUTRAL = Measurand(neutral_current, earth=True, direction=EITHER, remote=True)
LEAST_VOLTAGE = Measurand(least_phase_voltage, unit="pu", healthy=1.0, direction=EITHER)
RESIDUAL_VOLTAGE = Measurand(residual_voltage, earth=True, unit="pu", direction=EITHER)  # 3·V0
RESIDUAL_EITHER_WAY = RESIDUAL._replace(direction=EITHER)
LINE_VOLTAGE = Measurand(least_line_voltage, unit="pu", healthy=1.0, direction=EITHER, remote=True)
DISPLACEMENT = Measurand(neutral_displacement, earth=True, unit="pu", direction=EITHER, remote=True)  # V0
# These rise in an island, which no fault calculation follows.
OVERVOLTAGE, FREQUENCY = (Measurand(nothing, unit=unit, direction=EITHER) for unit in ("pu", "Hz"))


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
    own = measurand.is_current and not measurand.terminals
    return round(float(measurand.read(_TestSet(fault))), 12) if own else 0.0


def injected(current_a: ArrayLike, fault: str = "3ph") -> Measurement:
    """The measurement of these phase currents, as a test set would inject them. A load is `3ph`."""
    amperes = np.asarray(current_a, dtype=float)
    return lambda measurand: measurand.healthy + amperes * per_ampere(measurand, fault)


def scaled(measured: Measurement, share: Array | float) -> Measurement:
    """The measurement of a fault that draws only this share of the current."""
    return lambda of: of.healthy + (measured(of) - of.healthy) * share if of.healthy else measured(of) * share
