"""The preferred ratings of ANSI/IEEE C37.06, C37.20.2 and C57.13, as recalled by a model."""

from protstudy.equipment.ratings import next_up
from protstudy.parameters.nameplate import LOW_VOLTAGE_KV

# By rated maximum voltage: the power-frequency and impulse withstands in kV, and the interrupting ratings.
_OUTDOOR_KA = (20.0, 31.5, 40.0, 50.0, 63.0)
VOLTAGE_CLASSES: dict[float, tuple[float, float, tuple[float, ...]]] = {
    4.76: (19, 60, (31.5, 40, 50, 63)),
    8.25: (36, 95, (40, 50, 63)),
    15.0: (36, 95, (20, 25, 31.5, 40, 50, 63)),
    27.0: (60, 125, (16, 25, 31.5, 40)),
    38.0: (80, 150, (16, 25, 31.5, 40)),
    48.3: (105, 250, _OUTDOOR_KA),
    72.5: (160, 350, _OUTDOOR_KA),
    123.0: (260, 550, _OUTDOOR_KA),
    145.0: (310, 650, _OUTDOOR_KA),
    170.0: (365, 750, _OUTDOOR_KA),
    245.0: (425, 900, _OUTDOOR_KA[1:]),
    362.0: (555, 1300, _OUTDOOR_KA[2:]),
    550.0: (860, 1800, _OUTDOOR_KA[2:]),
    800.0: (960, 2050, _OUTDOOR_KA[2:]),
}
_HEADROOM = 1.04  # the least that the usual pairs leave, as in 14.4 and 15 kV
LOW_VOLTAGE_KA = (10.0, 14.0, 18.0, 22.0, 25.0, 35.0, 42.0, 50.0, 65.0, 85.0, 100.0, 150.0, 200.0)
RECLOSER_KA = (8.0, 12.5, 16.0)
CONTINUOUS_A = (1200.0, 2000.0, 3000.0, 4000.0, 5000.0)
RECLOSER_A = (630.0, 800.0, 1200.0)
SHORT_TIME_S, LOW_VOLTAGE_SHORT_TIME_CYCLES = 2.0, 30
# A class C200 CT gives 200 V at 20 times its rated current.
CT_VOLTS, CT_MULTIPLE = (10.0, 20.0, 50.0, 100.0, 200.0, 400.0, 800.0), 20.0
VT_CLASS, VT_VA = "1.2", (12.5, 25.0, 35.0, 75.0, 200.0, 400.0)

# The X/R of the tests. A moulded-case breaker's goes by its rating: up to 10 kA, up to 20 kA, and above.
POWER_BREAKER_X_R, FUSED_X_R = 6.6, 4.9
_MOULDED_X_R = ((10.0, 1.73), (20.0, 3.18))
POWER_FUSE_X_R, CUTOUT_X_R = 15.0, 8.0


def maximum_voltage_kv(kv: float) -> float | None:
    """Low-voltage equipment is not classed by it."""
    return next_up(VOLTAGE_CLASSES, kv * _HEADROOM) if kv > LOW_VOLTAGE_KV else None


def interrupting_series_ka(kv: float) -> tuple[float, ...]:
    if kv <= LOW_VOLTAGE_KV:
        return LOW_VOLTAGE_KA
    return VOLTAGE_CLASSES[rated_kv][2] if (rated_kv := maximum_voltage_kv(kv)) else ()


def ct_classes_v(turns: float) -> tuple[float, ...]:
    """Those worth specifying. An ordinary CT gives about a volt for each turn, up to C400."""
    ordinary = max((volts for volts in CT_VOLTS if volts <= min(turns, 400)), default=0.0)
    return tuple(volts for volts in CT_VOLTS if volts >= ordinary)


def moulded_case_x_r(rating_ka: float) -> float:
    return next((x_r for up_to_ka, x_r in _MOULDED_X_R if rating_ka <= up_to_ka), FUSED_X_R)


def interrupting_capability_ka(
    rating_ka: float, range_factor: float, rated_kv: float | None, kv: float
) -> float:
    """Below its rated maximum voltage an older breaker interrupts more, up to K times its rating."""
    return rating_ka * min(range_factor, max(1.0, (rated_kv or kv) / kv))


def latching_factor(range_factor: float, frequency_hz: float) -> float:
    """The peak that it closes and latches on, over its rated interrupting current."""
    return 2.7 * range_factor if range_factor > 1 else 2.5 if frequency_hz <= 50 else 2.6
