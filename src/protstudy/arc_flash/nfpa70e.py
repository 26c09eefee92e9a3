"""What NFPA 70E attaches to an incident energy and to a voltage, as public sources quote it."""

import math

BOUNDARY_CAL_CM2, HOOD_ABOVE_CAL_CM2 = 1.2, 12.0
# Up to each voltage between phases: the limited and the restricted approach to fixed parts, in mm.
_SHOCK_BOUNDARIES_MM = ((0.15, None), (0.75, (42 * 25.4, 12 * 25.4)), (15.0, (60 * 25.4, 26 * 25.4)))


def stated_cal_cm2(energy_cal_cm2: float) -> float:
    """Rounded up to a tenth, as a label and an arc rating must be."""
    return max(1, math.ceil(10 * energy_cal_cm2 - 1e-6)) / 10


def protection_band(energy_cal_cm2: float) -> str:
    """That of table 130.5(G): `none`, `shield` or `hood`."""
    stated = stated_cal_cm2(energy_cal_cm2)
    return "none" if stated < BOUNDARY_CAL_CM2 else "shield" if stated <= HOOD_ABOVE_CAL_CM2 else "hood"


def shock_boundaries_mm(kv: float) -> tuple[float, float] | None:
    """None where the reader must look them up."""
    return next((found for up_to_kv, found in _SHOCK_BOUNDARIES_MM if kv <= up_to_kv), None)
