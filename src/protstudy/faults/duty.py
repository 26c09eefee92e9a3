"""What a fault asks of equipment: the peak, thermal and breaking currents."""

from typing import NamedTuple

import numpy as np

from protstudy.faults.breaking import breaking_share
from protstudy.faults.components import Complexes, Reals
from protstudy.faults.points import Equivalent, Points, by_networks
from protstudy.faults.state import PEAK_FREQUENCY_RATIO, State, at_peak_frequency
from protstudy.project.model import Options

X_R_LIMIT = 9999.0
"""The X/R that stands for a circuit with no resistance, so that no result is infinite."""


class Duty(NamedTuple):
    """X/R, κ, and the ratios of the thermal and the breaking current to the initial one.

    `method_c_ohm` is Zc, the positive-sequence impedance at 40 % of the frequency, where X/R comes from that.
    """

    x_r: Reals
    kappa: Reals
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


def _method_c_ohm(state: State, points: Points) -> Complexes:
    z_ohm = np.zeros(len(points), complex)
    for networks, chosen in by_networks(state, points):
        z_ohm[chosen] = points[chosen].impedance(
            networks.peak, at_peak_frequency(networks.branches.line_ohm[1])
        )
    return z_ohm


def duty(
    state: State, points: Points, seen: Equivalent, kind: str, loop_ohm: Complexes, ohm: float = 0.0
) -> Duty:
    """A bolted fault under IEC 60909 takes X/R from method C, and any other from its own loop."""
    standard = state.iec and not ohm
    z_ohm = _method_c_ohm(state, points) if standard else None
    if z_ohm is not None:
        loop_ohm = z_ohm.real + 1j * z_ohm.imag / PEAK_FREQUENCY_RATIO
    x_r = x_over_r(loop_ohm)
    kappa = peak_factor(x_r)
    thermal = np.sqrt(1 + dc_heat_factor(kappa, state.layout.project.options))
    breaking = breaking_share(state, points, seen) if standard and kind == "3ph" else np.ones(len(points))
    return Duty(x_r, kappa, thermal, breaking, z_ohm)
