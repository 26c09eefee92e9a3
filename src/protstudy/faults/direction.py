"""How a directional relay decides that a fault is in front of it."""

import numpy as np

from protstudy.faults.components import Complexes, Flags, Indices
from protstudy.faults.network import SequenceNetwork
from protstudy.faults.state import State
from protstudy.project.model import Line

_LAG_45 = np.exp(-0.25j * np.pi)


def leads_into(current: Complexes, reference: Complexes) -> Flags:
    """Whether a current is within 90° of its reference. On the very boundary a relay does not operate."""
    torque = current * reference.conj()
    return torque.real > 1e-7 * np.abs(torque)


def phase_reference(prefault_v: Complexes) -> Complexes:
    """The positive-sequence current of a forward fault lags the voltage that there was before it."""
    return prefault_v * _LAG_45


def earth_characteristic(state: State, zero: SequenceNetwork, nodes: Indices) -> Complexes:
    """Where 3·I0 lies against −V0 for a forward fault, by the earthing of each node's zero-sequence island.

    Isolated: leading by 90° (sin φ). Earthed by a resistor, or by a coil that the capacitance at least half
    offsets: in phase (wattmetric). Solidly or by a reactor: lagging by 45°.
    """
    branches = zero.branches.where(zero.is_shunt)
    node = zero.ends[0, zero.is_shunt]
    volts = state.layout.kv[state.node_bus[node]] * branches.start_ratio
    mva = volts**2 / np.where(branches.z_ohm == 0, 1e-12j, branches.z_ohm)
    capacitance = state.layout.is_kind(Line)[branches.element]
    totals = np.zeros((2, zero.size), complex)
    np.add.at(totals, (capacitance.astype(np.intp), zero.island[node]), mva)
    earthing, charging = totals[:, zero.island[nodes]]
    wattmetric = (earthing.real > -earthing.imag) | (2 * charging.imag > -earthing.imag)
    return np.where(earthing == 0, 1j, np.where(wattmetric, 1, _LAG_45))
