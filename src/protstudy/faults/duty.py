"""What a fault asks of equipment: the peak, thermal and breaking currents."""

from typing import NamedTuple

import numpy as np

from protstudy.faults.breaking import breaking_share
from protstudy.faults.components import Complexes, Reals, with_reactance
from protstudy.faults.points import Equivalent, Points, by_networks
from protstudy.faults.shunt import EARTH_FAULTS
from protstudy.faults.state import PEAK_FREQUENCY_RATIO, State
from protstudy.project.model import Options

X_R_LIMIT = 9999.0
"""The X/R that stands for a circuit with no resistance, so that no result is infinite."""


class Duty(NamedTuple):
    """X/R, κ, and the ratios of the peak, the thermal and the breaking current to the initial one.

    The inverters' part has no DC offset, and does not decay.

    `method_c_ohm` is Zc, the positive-sequence impedance at 40 % of the frequency, where X/R comes from that.
    """

    x_r: Reals
    kappa: Reals
    peak: Reals
    thermal: Reals
    breaking: Reals
    method_c_ohm: Complexes | None


def x_over_r(z_ohm: Complexes) -> Reals:
    resistance = np.maximum(z_ohm.real, np.abs(z_ohm.imag) / X_R_LIMIT)
    return np.divide(z_ohm.imag, resistance, out=np.zeros(len(z_ohm)), where=resistance > 0)


def peak_factor(x_r: Reals) -> Reals:
    """κ of IEC 60909-0. A capacitive circuit has no DC offset to speak of, and takes the least value."""
    r_x = np.where(x_r < X_R_LIMIT * (1 - 1e-9), 1 / np.maximum(x_r, 1e-3), 0.0)
    return 1.02 + 0.98 * np.exp(-3 * r_x)


def dc_heat_factor(kappa: Reals, options: Options) -> Reals:
    """m of IEC 60909-0, which tends to 2 as κ does."""
    exponent = np.minimum(4 * options.frequency_hz * options.fault_duration_s * np.log(kappa - 1), -1e-12)
    return 2 * np.expm1(exponent) / exponent


def _method_c_ohm(state: State, points: Points, seen: Equivalent) -> Complexes:
    z_ohm = with_reactance(seen.z_ohm[1], PEAK_FREQUENCY_RATIO)
    for networks, chosen in by_networks(state, points):
        if not networks.single_path:
            line_ohm = with_reactance(networks.branches.line_ohm[1], PEAK_FREQUENCY_RATIO)
            z_ohm[chosen] = points[chosen].impedance(networks.peak, line_ohm)
    return z_ohm


def _takes_method_c(state: State, kind: str, ohm: float) -> bool:
    """The R/X of a Thévenin impedance understates the peak where unlike paths feed a fault in parallel.

    IEC 60909 takes the three-phase κ for every fault. The classical method does so for faults between phases,
    and leaves an earth fault its own loop, with whatever resistance the earthing puts into it.
    """
    if ohm:
        return False
    return state.iec or (kind not in EARTH_FAULTS and not state.networks().single_path)


def duty(
    state: State, points: Points, seen: Equivalent, kind: str, loop_ohm: Complexes, ohm: float = 0.0
) -> Duty:
    z_ohm = _method_c_ohm(state, points, seen) if _takes_method_c(state, kind, ohm) else None
    x_r = x_over_r(loop_ohm if z_ohm is None else with_reactance(z_ohm, 1 / PEAK_FREQUENCY_RATIO))
    kappa = peak_factor(x_r)
    steady, driven = seen.inverter_share, 1 - seen.inverter_share
    thermal = np.sqrt(1 + dc_heat_factor(kappa, state.layout.project.options) * driven**2)
    decays = state.iec and kind == "3ph" and not ohm
    breaking = breaking_share(state, points, seen) if decays else np.ones(len(points))
    return Duty(
        x_r, kappa, np.sqrt(2) * (kappa * driven + steady), thermal, breaking * driven + steady, z_ohm
    )
