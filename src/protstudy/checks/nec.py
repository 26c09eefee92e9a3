"""The greatest overcurrent protection that the National Electrical Code allows (240.4, 240.101 and 450.3)."""

from protstudy.parameters.nameplate import LOW_VOLTAGE_KV

# 240.6(A), as recalled by a model.
_STANDARD_A = (
    *(15, 20, 25, 30, 35, 40, 45, 50, 60, 70, 80, 90, 100, 110, 125, 150, 175, 200, 225, 250, 300, 350, 400),
    *(450, 500, 600, 700, 800, 1000, 1200, 1600, 2000, 2500, 3000, 4000, 5000, 6000),
)
_NEXT_SIZE_UP_TO_A = 800
_LOW_IMPEDANCE_PCT = 6.0


def next_size_a(current_a: float) -> float:
    return float(next((size for size in _STANDARD_A if size >= current_a * (1 - 1e-9)), current_a))


def conductor_limit_a(ampacity_a: float, kv: float, fuse: bool) -> float:
    if kv > LOW_VOLTAGE_KV:
        return (3.0 if fuse else 6.0) * ampacity_a
    return next_size_a(ampacity_a) if ampacity_a <= _NEXT_SIZE_UP_TO_A else ampacity_a


def primary_limit_a(rated_a: float, kv: float, uk_pct: float, fuse: bool) -> float:
    """Of a transformer whose secondary is protected too."""
    if kv <= LOW_VOLTAGE_KV:
        return 2.5 * rated_a
    return (3.0 if fuse else 6.0 if uk_pct <= _LOW_IMPEDANCE_PCT else 4.0) * rated_a


def secondary_limit_a(rated_a: float, kv: float, uk_pct: float, fuse: bool, supervised: bool) -> float:
    """`supervised` is of a transformer above 1 kV that only qualified people attend."""
    if kv <= LOW_VOLTAGE_KV:
        return 2.5 * rated_a if supervised else next_size_a(1.25 * rated_a)
    by_impedance = (2.5, 3.0) if uk_pct <= _LOW_IMPEDANCE_PCT else (2.25, 2.5)
    return by_impedance[not fuse] * rated_a


def supervised_primary_limit_a(rated_a: float, fuse: bool) -> float:
    """Of a supervised transformer above 1 kV with no protection on its secondary."""
    return (2.5 if fuse else 3.0) * rated_a
