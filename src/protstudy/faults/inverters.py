"""Inverters as positive-sequence current sources (IEC 60909-0, 2016).

Each gives k times its rated current, at the angle that puts its share of a fault in phase with the network's.
The voltage that drives a fault at i therefore rises by Σ |Zij|·Ij, and the rest follows by superposition.
"""

from typing import NamedTuple

import numpy as np

from protstudy.faults.components import Complexes, Indices, Reals
from protstudy.faults.network import SOLVES_AT_ONCE, SequenceNetwork
from protstudy.faults.state import Networks, State
from protstudy.parameters.circuit import SQRT3
from protstudy.parameters.layout import ALL_PHASES
from protstudy.project.model import Inverter

_NO_PATH_OHM = 1e-12


class Infeed(NamedTuple):
    """The inverters that run: those in service on a live three-phase bus."""

    ports: Indices
    nodes: Indices
    current_a: Reals

    def __bool__(self) -> bool:
        return bool(len(self.ports))


def infeed(state: State) -> Infeed:
    layout, kind = state.layout, state.layout.is_kind(Inverter)
    ports = layout.first_terminal[kind]
    nodes, mva = state.port_node[ports], np.array([row.k * row.mva for row in layout.project.inverters])
    running = state.arrangement.serving[kind] & state.with_inverters
    if running.any():
        running &= state.phases[nodes] == ALL_PHASES
    current_a = 1000 * mva / (SQRT3 * layout.kv[layout.terminal_bus[ports]])
    return Infeed(ports[running], nodes[running], current_a[running])


def transfer_ohm(networks: Networks, running: Infeed) -> Complexes:
    """Nodes × inverters: Zij."""
    if networks.to_inverters is None:
        networks.to_inverters = networks.positive.unit_voltages(running.nodes)
    return networks.to_inverters


def rise_at_nodes_v(networks: Networks, running: Infeed) -> Reals:
    if len(running.nodes) <= SOLVES_AT_ONCE:
        return np.abs(transfer_ohm(networks, running)) @ running.current_a
    return networks.positive.magnitude_sums(running.nodes, running.current_a)


def injected_a(running: Infeed, to_faults_ohm: Complexes, prefault_v: Complexes) -> Complexes:
    """Inverters × faults, from faults × inverters of Zij. One with no path to a fault gives it nothing."""
    size_ohm = np.abs(to_faults_ohm)
    turn = to_faults_ohm.conj() * (size_ohm > _NO_PATH_OHM) / np.maximum(size_ohm, _NO_PATH_OHM)
    return (turn * running.current_a * np.exp(1j * np.angle(prefault_v))[:, None]).T


def port_shares(network: SequenceNetwork, running: Infeed, voltages: Complexes, ports: Indices) -> Complexes:
    """Ports × inverters: the current into each port for 1 A of each, whose `voltages` are its Zij."""
    injected = np.zeros(voltages.shape, complex)
    injected[running.nodes, np.arange(len(running.nodes))] = 1
    return network.into_ports[ports] @ network.currents(injected, voltages) - (
        ports[:, None] == running.ports
    )
