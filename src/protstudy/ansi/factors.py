"""The multiplying factors of ANSI/IEEE C37.010 and C37.13. `x_r` is the fault's, and times are cycles."""

import math

REMOTE, PREDOMINANT, INTERPOLATED = "remote", "predominant", "interpolated"
# By rated interrupting time: the contact parting time, and the asymmetry S that the rating holds.
PARTING = {2: (1.5, 1.3), 3: (2.0, 1.2), 5: (3.0, 1.1), 8: (4.0, 1.0)}
# The AC decay of a local generator, by contact parting time: a fit to the standard's curves, as recalled.
_AC_DECAY = {
    1.5: (1.0278, -0.004288, 2.945e-5, -6.8368e-8),
    2.0: (1.0604, -0.007473, 6.253e-5, -2.427e-7),
    3.0: (1.0494, -0.00833, 6.919e-5, -7.5638e-8),
    4.0: (1.0370, -0.008148, 6.11e-5, -2.248e-7),
}
_FIT_ENDS_X_R = 60.0


def asymmetry(x_r: float, cycles: float, ac: float = 1.0) -> float:
    """The total over the initial symmetrical rms current, with the AC component decayed to `ac`."""
    return math.sqrt(ac**2 + 2 * math.exp(-4 * math.pi * cycles / x_r))


def peak_factor(x_r: float) -> float:
    """The crest at half a cycle, over the symmetrical rms current."""
    return math.sqrt(2) * (1 + math.exp(-math.pi / x_r))


def interrupting_cycles(breaker_s: float, frequency_hz: float) -> int:
    """The rated interrupting time of a breaker that takes this long."""
    return next((cycles for cycles in PARTING if cycles >= breaker_s * frequency_hz - 0.05), max(PARTING))


def parting(cycles: int, total_current: bool = False) -> tuple[float, float]:
    """Contact parting time and S. A breaker rated on total current (C37.5) has no asymmetry to spare."""
    parting_cycles, spare = PARTING[cycles]
    return (1.0 if cycles == 2 else parting_cycles, 1.0) if total_current else (parting_cycles, spare)


def remote_factor(x_r: float, cycles: int, total_current: bool = False) -> float:
    parting_cycles, spare = parting(cycles, total_current)
    return max(1.0, asymmetry(x_r, parting_cycles) / spare)


def local_factor(x_r: float, cycles: int, total_current: bool = False) -> float:
    """For a three-phase fault."""
    parting_cycles, spare = parting(cycles, total_current)
    fit = enumerate(_AC_DECAY[PARTING[cycles][0]])
    ac = min(1.0, sum(a * min(x_r, _FIT_ENDS_X_R) ** power for power, a in fit))
    return max(1.0, asymmetry(x_r, parting_cycles, ac) / spare)


def remote_weight(nacd: float, ac_decay: str) -> float:
    """How far the factor lies from the local one toward the remote. NACD is the remote sources' share."""
    return {REMOTE: 1.0, PREDOMINANT: float(nacd >= 0.5), INTERPOLATED: nacd}[ac_decay]


def interrupting_factor(x_r: float, cycles: int, weight: float = 1.0, total_current: bool = False) -> float:
    local = local_factor(x_r, cycles, total_current)
    return local + weight * (remote_factor(x_r, cycles, total_current) - local)


def derating_by_peak(x_r: float, test_x_r: float) -> float:
    """For an unfused low-voltage breaker in a network of a higher X/R than that of its test."""
    return max(1.0, peak_factor(x_r) / peak_factor(test_x_r))


def derating_by_rms(x_r: float, test_x_r: float) -> float:
    """The same for a fuse, or a fused breaker."""
    return max(1.0, asymmetry(x_r, 0.5) / asymmetry(test_x_r, 0.5))
