"""The angles by which a directional relay decides, and how each bus's network is earthed."""

import numpy as np

from protstudy.faults.components import Complexes, Indices, Reals
from protstudy.faults.state import State
from protstudy.project.model import Line

ISOLATED, RESONANT, RESISTOR, SOLID = "isolated", "resonant", "resistor", "solid"


def lag_deg(current: Complexes, reference: Complexes) -> Reals:
    """How far a current lags its reference. It is NaN where either is zero."""
    torque = reference * current.conj()
    return np.where(torque == 0, np.nan, np.degrees(np.angle(torque)))


def earthing_of(state: State, nodes: Indices) -> list[str]:
    """That of each node's zero-sequence island.

    A coil is resonant if the capacitance at least half offsets it. A plain reactor counts as solid.
    """
    zero = state.networks().zero
    branches, node = zero.branches.where(zero.is_shunt), zero.ends[0, zero.is_shunt]
    volts = state.layout.kv[state.node_bus[node]] * branches.start_ratio
    mva = volts**2 / np.where(branches.z_ohm == 0, 1e-12j, branches.z_ohm)
    capacitance = state.layout.is_kind(Line)[branches.element]
    totals = np.zeros((2, zero.size), complex)
    np.add.at(totals, (capacitance.astype(np.intp), zero.island[node]), mva)
    earthing, charging = totals[:, zero.island[nodes]]
    kinds = [earthing == 0, earthing.real > -earthing.imag, 2 * charging.imag > -earthing.imag]
    return np.select(kinds, [ISOLATED, RESISTOR, RESONANT], SOLID).tolist()
