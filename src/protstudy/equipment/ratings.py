"""The series of standard ratings, as recalled by a model from the IEC standards named beside each."""

import math
from collections.abc import Iterable

from protstudy.parameters.nameplate import LOW_VOLTAGE_KV

# IEC 62271-100 and IEC 60947-2.
_BREAKING_KA = (6.3, 8.0, 10.0, 12.5, 16.0, 20.0, 25.0, 31.5, 40.0, 50.0, 63.0, 80.0)
_LOW_VOLTAGE_BREAKING_KA = (10.0, 16.0, 25.0, 36.0, 50.0, 65.0, 85.0, 100.0, 150.0)
_LOW_VOLTAGE_MAKING = ((6.0, 1.5), (10.0, 1.7), (20.0, 2.0), (50.0, 2.1))
NORMAL_A = (400.0, 630.0, 800.0, 1250.0, 1600.0, 2000.0, 2500.0, 3150.0, 4000.0, 5000.0, 6300.0)

# IEC 60071-1: highest voltage, then the usual power-frequency and lightning-impulse withstands, in kV.
INSULATION_KV: dict[float, tuple[float | None, float]] = {
    3.6: (10, 40),
    7.2: (20, 60),
    12.0: (28, 75),
    17.5: (38, 95),
    24.0: (50, 125),
    36.0: (70, 170),
    40.5: (80, 190),
    52.0: (95, 250),
    72.5: (140, 325),
    100.0: (185, 450),
    123.0: (230, 550),
    145.0: (275, 650),
    170.0: (325, 750),
    245.0: (460, 1050),
    300.0: (None, 1050),
    362.0: (None, 1175),
    420.0: (None, 1425),
    550.0: (None, 1550),
    800.0: (None, 2100),
}
# The least headroom that the standard pairs leave, as in 34.5 and 36 kV.
_HEADROOM = 1.04
# IEC 60038 pairs these nominal voltages with a highest voltage more than a tenth above them.
_SYSTEM_FACTORS: dict[float, float] = {
    3: 1.2,
    6: 1.2,
    10: 1.2,
    15: 17.5 / 15,
    20: 1.2,
    30: 1.2,
    35: 40.5 / 35,
    45: 52 / 45,
    110: 123 / 110,
    150: 170 / 150,
    220: 245 / 220,
}
RATED_DC_S = 0.045  # the time constant of IEC 62271-100

# IEC 61869-2 and IEC 61869-3.
CT_ALF: tuple[float, ...] = (10.0, 15.0, 20.0, 30.0)
CT_VA: tuple[float, ...] = (2.5, 5.0, 10.0, 15.0, 30.0, 45.0, 60.0)
VT_VA = (10.0, 25.0, 50.0, 100.0, 200.0)

# IEC 60099-4 steps the rated voltage more widely as it rises.
ARRESTER_KV = (3, 6, 9, 10, *range(12, 55, 3), *range(60, 97, 6), *range(108, 289, 12), *range(306, 700, 18))


def next_up(series: Iterable[float], least: float | None) -> float | None:
    """The first rating that is at least this, if there is one."""
    if least is None:
        return None
    return next((float(rating) for rating in series if rating >= least * (1 - 1e-9)), None)


def highest_voltage_kv(kv: float) -> float | None:
    """Um. Low-voltage equipment has none."""
    return next_up(INSULATION_KV, kv * _HEADROOM) if kv > LOW_VOLTAGE_KV else None


def system_voltage_kv(kv: float) -> float | None:
    """Us, the highest voltage of the system: a tenth above nominal, unless a standard pair says otherwise."""
    um_kv = highest_voltage_kv(kv)
    return um_kv and min(um_kv, round(kv * _SYSTEM_FACTORS.get(kv, 1.1), 6))


def asymmetry_factor(peak_factor: float, parting_s: float, frequency_hz: float) -> float:
    """The total current at contact parting, over that with the rated DC component. It is never below 1.

    R/X follows from the peak, by κ = 1.02 + 0.98·e^(−3·R/X).
    """
    r_x = -math.log(min(1.0, max(1e-9, (peak_factor / math.sqrt(2) - 1.02) / 0.98))) / 3
    real, rated = (math.exp(-parting_s * rate) for rate in (2 * math.pi * frequency_hz * r_x, 1 / RATED_DC_S))
    return max(1.0, math.sqrt((1 + 2 * real**2) / (1 + 2 * rated**2)))


def making_factor(breaking_ka: float, kv: float, frequency_hz: float) -> float:
    """The rated making current, a peak, for each unit of rated breaking current."""
    if kv <= LOW_VOLTAGE_KV:
        return next((factor for up_to, factor in _LOW_VOLTAGE_MAKING if breaking_ka <= up_to), 2.2)
    return 2.5 if frequency_hz <= 50 else 2.6


def short_circuit_rating_ka(rms_ka: float, peak_ka: float, kv: float, frequency_hz: float) -> float | None:
    """The least rating that covers both a current and its peak."""
    series = _LOW_VOLTAGE_BREAKING_KA if kv <= LOW_VOLTAGE_KV else _BREAKING_KA
    return next_up((ka for ka in series if ka * making_factor(ka, kv, frequency_hz) >= peak_ka), rms_ka)
