"""The equations of IEEE 1584-2018, clause 4.

`kv` is between phases, currents are three-phase and in kA, lengths in mm and energies in J/cm². A tuple has a
value for each anchor voltage that takes part: the first alone up to 0.6 kV, and all three above it.
"""

from collections.abc import Sequence
from typing import TypeVar

from protstudy.arc_flash.coefficients import (
    ANCHORS_KV,
    BOX_SIZE,
    CURRENT,
    ENERGY,
    POLYNOMIAL,
    SHALLOW_BOX,
    TYPICAL_BOX,
    VARIATION,
)
from protstudy.devices import Array

Currents = TypeVar("Currents", float, Array)  # one, or those of many faults

LEAST_KV, LOW_VOLTAGE_KV, GREATEST_KV = 0.208, 0.6, 15.0
J_PER_CAL = 4.184
BOUNDARY_J_CM2 = 1.2 * J_PER_CAL
LEAST_WIDTH_IN_GAPS = 4
_INCH_PER_MM = 0.03937  # as the standard rounds it
_SMALLEST_SHALLOW_MM = 200.0  # the fit for shallow boxes has a pole not far below


def current_range_ka(kv: float) -> tuple[float, float]:
    """The bolted currents for which the model holds (4.2)."""
    return (0.5, 106.0) if kv <= LOW_VOLTAGE_KV else (0.2, 65.0)


def gap_range_mm(kv: float) -> tuple[float, float]:
    return (6.35, 76.2) if kv <= LOW_VOLTAGE_KV else (19.05, 254.0)


def _polynomial(coefficients: Sequence[float], x: Currents) -> Currents:
    """The highest power comes first."""
    value = 0 * x
    for coefficient in coefficients:
        value = value * x + coefficient
    return value


def at_voltage(anchors: Sequence[Currents], kv: float) -> Currents:
    """A current, an energy or a boundary from its values at the anchor voltages (4.9)."""
    if kv <= LOW_VOLTAGE_KV:
        return anchors[0]
    low, middle, high = anchors
    first = middle + (middle - low) * (kv - 2.7) / 2.1
    second = high + (high - middle) * (kv - 14.3) / 11.6
    return second if kv > 2.7 else (first * (2.7 - kv) + second * (kv - 0.6)) / 2.1


def intermediate_currents_ka(
    electrodes: str, kv: float, ibf_ka: Currents, gap_mm: float
) -> tuple[Currents, ...]:
    """The arcing current at each anchor voltage (equation 1)."""
    rows = list(zip(CURRENT[electrodes], POLYNOMIAL[electrodes], strict=True))
    return tuple(
        10**k1 * ibf_ka**k2 * gap_mm**k3 * _polynomial(polynomial, ibf_ka)
        for (k1, k2, k3), polynomial in rows[: 1 if kv <= LOW_VOLTAGE_KV else len(ANCHORS_KV)]
    )


def arcing_current_ka(intermediate_ka: Sequence[Currents], kv: float, ibf_ka: Currents) -> Currents:
    """The full arcing current: by equation 25 up to 0.6 kV, and interpolated above."""
    if kv > LOW_VOLTAGE_KV:
        return at_voltage(intermediate_ka, kv)
    return kv / 0.6 * (1 / intermediate_ka[0] ** 2 - (0.36 - kv**2) / (0.36 * ibf_ka**2)) ** -0.5


def variation(electrodes: str, kv: float) -> float:
    """VarCf of equation 2. The reduced arcing current is 1 − VarCf/2 of the full one."""
    return _polynomial(VARIATION[electrodes], kv)


def is_shallow(kv: float, height_mm: float, width_mm: float, depth_mm: float) -> bool:
    return kv < LOW_VOLTAGE_KV and max(height_mm, width_mm) < 508 and depth_mm <= 203.2


def equivalent_size_in(electrodes: str, kv: float, height_mm: float, width_mm: float, shallow: bool) -> float:
    """EES: the mean of the equivalent height and width (4.8.3)."""
    a, b = BOX_SIZE[electrodes]

    def inches(side_mm: float, in_full: bool) -> float:
        if side_mm < 508:
            return _INCH_PER_MM * max(side_mm, _SMALLEST_SHALLOW_MM) if shallow else 20.0
        if side_mm <= 660.4 or (in_full and side_mm <= 1244.6):
            return _INCH_PER_MM * side_mm
        return 49.0 if in_full else (660.4 + (min(side_mm, 1244.6) - 660.4) * (kv + a) / b) / 25.4

    return (inches(height_mm, electrodes == "VCB") + inches(width_mm, False)) / 2


def enclosure_factor(electrodes: str, size_in: float, shallow: bool) -> float:
    """CF, by which a box divides the energy (equations 14 and 15)."""
    if shallow:
        return 1 / _polynomial(SHALLOW_BOX[electrodes], size_in)
    return _polynomial(TYPICAL_BOX[electrodes], size_in)


def intermediate_energies_j_cm2(
    electrodes: str,
    kv: float,
    ibf_ka: float,
    gap_mm: float,
    distance_mm: float,
    factor: float,
    time_s: float,
    share: float = 1.0,
) -> tuple[float, ...]:
    """The energy at each anchor voltage (equations 3 to 6), for `share` of the full arcing current.

    `factor` is the enclosure's, and 1 in open air. Up to 0.6 kV the current at 600 V is never reduced.
    """
    currents_ka = intermediate_currents_ka(electrodes, kv, ibf_ka, gap_mm)
    if kv <= LOW_VOLTAGE_KV:
        pairs = [(currents_ka[0], share * arcing_current_ka(currents_ka, kv, ibf_ka))]
    else:
        pairs = [(share * current_ka, share * current_ka) for current_ka in currents_ka]
    rows = zip(pairs, ENERGY[electrodes], POLYNOMIAL[electrodes], strict=False)
    return tuple(
        (12.552 / 50 * 1000 * time_s / factor)
        * 10 ** (k1 + k3 * anchor_ka / (ibf_ka * _polynomial(polynomial, ibf_ka)))
        * (gap_mm**k2 * ibf_ka**k11 * distance_mm**k12 * iarc_ka**k13)
        for (anchor_ka, iarc_ka), (k1, k2, k3, k11, k12, k13), polynomial in rows
    )


def distance_exponents(electrodes: str) -> tuple[float, ...]:
    return tuple(row[4] for row in ENERGY[electrodes])


def intermediate_boundaries_mm(
    electrodes: str, energies_j_cm2: Sequence[float], distance_mm: float
) -> tuple[float, ...]:
    """The distance at which each anchor's energy has fallen to 1.2 cal/cm² (equations 7 to 10)."""
    return tuple(
        distance_mm * (BOUNDARY_J_CM2 / energy) ** (1 / exponent)
        for energy, exponent in zip(energies_j_cm2, distance_exponents(electrodes), strict=False)
    )
