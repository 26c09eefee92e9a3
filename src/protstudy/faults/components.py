"""Symmetrical components. Sequences are always in the order zero, positive, negative; phases A, B, C."""

import numpy as np
from numpy.typing import NDArray

Complexes = NDArray[np.complex128]
Reals = NDArray[np.float64]
Indices = NDArray[np.intp]
Flags = NDArray[np.bool_]

A = complex(-0.5, np.sqrt(3) / 2)
TO_PHASES = np.array([[1, 1, 1], [1, A.conjugate(), A], [1, A, A.conjugate()]])
TO_SEQUENCES = TO_PHASES.conj() / 3
# An hour of the clock delays the positive sequence by 30° and advances the negative one. The zero sequence
# crosses even shifts only, and changes sign where the windings are reversed: at 2, 6 and 10 o'clock.
CLOCK_TURN = np.exp(-1j * np.pi / 6 * np.outer([3, 1, -1], np.arange(12)))


def to_phases(sequences: Complexes) -> Complexes:
    """Along the first axis."""
    return (TO_PHASES @ sequences.reshape(3, -1)).reshape(sequences.shape)


def with_reactance(z_ohm: Complexes, times: float | Reals) -> Complexes:
    """The same resistances, with the reactances multiplied."""
    return np.asarray(z_ohm.real + 1j * times * z_ohm.imag, complex)


def without_noise(phasors: Complexes, scale: float | Reals) -> Complexes:
    """Rounding errors of a quantity of size `scale` become exact zeros, which have no random angle."""
    return np.where(np.abs(phasors) > 1e-9 * scale, phasors, 0)
