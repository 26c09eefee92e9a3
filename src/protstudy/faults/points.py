"""Fault locations as arrays, and the Thévenin equivalent at each.

To the rest of the network, a current drawn at the fraction f of a line is (1 − f) of it drawn at one end and
f at the other. So every location is a pair of nodes with weights, and no line is ever cut in two.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields

import numpy as np

from protstudy.faults.components import Complexes, Flags, Indices, Reals
from protstudy.faults.errors import FaultError
from protstudy.faults.inverters import infeed, rise_at_nodes_v, transfer_ohm
from protstudy.faults.locations import Location
from protstudy.faults.network import SequenceNetwork
from protstudy.faults.state import Networks, State
from protstudy.findings import say
from protstudy.project.model import Line

_NONE = -1


@dataclass(frozen=True)
class Points:
    """`nodes`, `weights` and `ports` are 2 × locations; a port is −1 where the fault is on the bus's side.

    `phases` has the live phases as bits, and is zero where the place is dead or out of service.
    """

    nodes: Indices
    weights: Reals
    ports: Indices
    bus: Indices
    element: Indices
    phases: Indices

    def __len__(self) -> int:
        return len(self.bus)

    def __getitem__(self, chosen: Indices | slice) -> "Points":
        return Points(*(getattr(self, field.name)[..., chosen] for field in fields(self)))

    def at(self, by_node: Complexes) -> Complexes:
        """Interpolate what is known at the nodes, along the first axis."""
        first, second = self.weights.reshape(2, -1, *(1,) * (by_node.ndim - 1))
        if not second.any():
            return by_node[self.nodes[0]]
        return first * by_node[self.nodes[0]] + second * by_node[self.nodes[1]]

    def injections(self, size: int) -> Complexes:
        """Nodes × locations: 1 A into each location."""
        injected = np.zeros((size, len(self)), complex)
        for nodes, weights in zip(self.nodes, self.weights, strict=True):
            injected[nodes, np.arange(len(self))] += weights
        return injected

    def through(self, ports: Indices) -> Reals:
        """Locations × ports: the part of the fault's current that passes a port on its way to the fault."""
        near, far = self.weights[:, :, None] * (self.ports[:, :, None] == ports)
        return near + far

    def impedance(self, network: SequenceNetwork, line_ohm: Complexes) -> Complexes:
        """The driving-point impedance. `line_ohm` has each element's series impedance in that network."""
        along = np.flatnonzero(self.weights[1])
        (first, second), (near, far) = self.nodes[:, along], self.weights[:, along]
        entries = network.impedances(
            np.concatenate([self.nodes[0], second, first]), np.concatenate([self.nodes[0], second, second])
        )
        z_ohm, at_far, mutual = np.split(entries, [len(self), len(self) + len(along)])
        series = line_ohm[self.element[along]]
        z_ohm[along] = near**2 * z_ohm[along] + far**2 * at_far + near * far * (2 * mutual + series)
        return z_ohm


def at_buses(state: State) -> Points:
    buses = np.arange(len(state.layout.kv))
    return _points(state, buses, np.full(len(buses), _NONE), np.zeros(len(buses)))


def resolve(state: State, locations: Sequence[Location]) -> Points:
    layout = state.layout
    buses, ports, fractions = [], [], []
    for bus, element, fraction in locations:
        if not element and bus in layout.bus_index:
            port = _NONE
        elif fraction is None and (element, bus) in layout.terminal_index:
            port = layout.terminal_index[element, bus]
        elif (
            fraction is not None
            and 0 <= fraction <= 1
            and isinstance(line := layout.project.element.get(element), Line)
        ):
            bus = line.from_bus
            port = layout.terminal_index[element, bus]
        else:
            raise FaultError(say("fault_error.unknown_place", at="@".join(filter(None, (element, bus)))))
        buses.append(layout.bus_index[bus])
        ports.append(port)
        fractions.append(fraction or 0.0)
    return _points(state, np.array(buses, np.intp), np.array(ports, np.intp), np.array(fractions, float))


def _points(state: State, bus: Indices, port: Indices, fraction: Reals) -> Points:
    layout, on_element = state.layout, port != _NONE
    ports = np.array([port, port + (fraction > 0)])
    nodes = np.where(on_element, state.port_node[ports], bus)
    element = np.where(on_element, layout.terminal_element[port], _NONE)
    carried = (layout.element_phases * state.arrangement.serving)[element]
    phases = np.where(on_element, state.phases[nodes[0]] & carried, state.phases[nodes[0]])
    return Points(nodes, np.array([1 - fraction, fraction]), ports, bus, element, phases)


def by_networks(state: State, points: Points) -> Iterator[tuple[Networks, Indices]]:
    """The live locations, grouped by the networks that they see: IEC 60909 changes them inside a unit."""
    unit = state.arrangement.units[0][points.bus] if state.iec else np.zeros(len(points), np.intp)
    live = points.phases > 0
    for each in np.flatnonzero(np.bincount(unit[live])).tolist():
        yield state.networks(each), np.flatnonzero(live & (unit == each))


@dataclass(frozen=True)
class Equivalent:
    """The network seen from each location. `z_ohm` is sequences × locations; its zero row needs `earthed`.

    `prefault_v` drives the fault. The inverters give `inverter_share` of it, and so of the fault's current.
    """

    prefault_v: Complexes
    z_ohm: Complexes
    earthed: Flags
    phases: Indices
    inverter_share: Reals

    def __getitem__(self, chosen: Indices | slice) -> "Equivalent":
        return Equivalent(*(getattr(self, field.name)[..., chosen] for field in fields(self)))

    @property
    def source_v(self) -> Complexes:
        """Without the inverters."""
        return self.prefault_v * (1 - self.inverter_share)

    @property
    def infinite(self) -> Flags:
        return (self.phases > 0) & (self.z_ohm[1] == 0)


def equivalent(state: State, points: Points) -> Equivalent:
    z_ohm, earthed = np.zeros((3, len(points)), complex), np.zeros(len(points), bool)
    running, rise_v = infeed(state), np.zeros(len(points))
    for networks, chosen in by_networks(state, points):
        some = points[chosen]
        if running and some.weights[1].any():
            rise_v[chosen] = np.abs(some.at(transfer_ohm(networks, running))) @ running.current_a
        elif running:
            rise_v[chosen] = rise_at_nodes_v(networks, running)[some.nodes[0]]
        earthed[chosen] = ~networks.zero.floating[some.nodes[0]]
        for sequence in range(3):
            if sequence == 2 and networks.negative is networks.positive:
                z_ohm[2, chosen] = z_ohm[1, chosen]
            else:
                z_ohm[sequence, chosen] = some.impedance(
                    networks[sequence], networks.branches.line_ohm[sequence]
                )
    z_ohm[0, ~earthed] = 0
    source_v = points.at(state.prefault_v) * (points.phases > 0)
    share = rise_v / np.maximum(np.abs(source_v) + rise_v, 1e-9)
    return Equivalent(source_v / (1 - share), z_ohm, earthed, points.phases, share)
