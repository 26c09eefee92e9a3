"""The currents at many terminals for faults at many places.

A fault draws a current from each sequence network, and a fixed share of that passes each terminal. The shares
take one solution for each terminal or one for each location, whichever is fewer, and then serve every kind of
fault and every resistance.
"""

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from protstudy.faults.components import CLOCK_TURN, Complexes, Flags, Indices, Reals, to_phases, without_noise
from protstudy.faults.direction import lag_deg
from protstudy.faults.inverters import infeed, injected_a, port_shares, transfer_ohm
from protstudy.faults.network import SequenceNetwork, blocks
from protstudy.faults.points import Equivalent, Points, by_networks
from protstudy.faults.shunt import connect, fault_voltages, require_fault
from protstudy.faults.state import Networks, State

_NEGLIGIBLE_SHARE, _NEGLIGIBLE_A = 1e-6, 1e-4
_SMALL_IMPEDANCE = np.exp(0.25j * np.pi)  # a bus of no zero-sequence impedance is the limit of a small one
_SEQUENCES = {"3ph": (1,), "ll": (1, 2)}  # those that carry current, if not all
Chosen = Indices | Sequence[int] | None


class Sweep:
    """Made by `Solver.sweep`. Locations and terminals are then named by their place in its arguments."""

    def __init__(
        self, state: State, points: Points, seen: Equivalent, ports: Indices, directional: Sequence[int]
    ) -> None:
        self._state, self._points, self._ports = state, points, ports
        self._bus, self._node = state.layout.terminal_bus[ports], state.port_node[ports]
        self._directional = np.array(directional, np.intp)
        self._column = np.full(len(ports), -1)
        self._column[self._directional] = np.arange(len(self._directional))
        self._seen = seen
        self._fault_turn = CLOCK_TURN[:, state.arrangement.clock[points.bus]]
        self._terminal_turn = CLOCK_TURN[:, state.arrangement.clock[self._bus]]
        self._prefault_a = state.prefault_a[ports]
        self._running = infeed(state)
        self._mutuals: dict[tuple[SequenceNetwork, bytes], Complexes] = {}
        self._shares: dict[int, Complexes] = {}

    def _share(self, sequence: int) -> Complexes:
        """Locations × terminals: amperes into each terminal for 1 A of the fault, in one sequence."""
        branches = self._state.networks().branches
        if sequence == 2 and branches.negative is branches.positive:
            sequence = 1
        if sequence not in self._shares:
            shares = np.zeros((len(self._points), len(self._ports)), complex)
            for networks, chosen in by_networks(self._state, self._points):
                if sequence == 0:
                    chosen = chosen[self._seen.earthed[chosen]]
                self._fill(shares, networks[sequence], chosen)
            self._shares[sequence] = shares
        return self._shares[sequence]

    def _fill(self, shares: Complexes, network: SequenceNetwork, chosen: Indices) -> None:
        kv, ports = self._state.layout.kv, self._ports

        def fill(rows: Indices, columns: slice, points: Points, injected_share: Complexes) -> None:
            share = points.through(ports[columns]) - injected_share
            least = np.outer(_NEGLIGIBLE_SHARE * kv[points.bus], 1 / kv[self._bus[columns]])
            share[np.abs(share) < least] = 0
            shares[rows, columns] = share

        if len(ports) < len(chosen):
            points = self._points[chosen]
            for block in blocks(len(ports)):
                fill(chosen, block, points, points.at(network.port_shares(ports[block])))
            return
        for block in blocks(len(chosen)):
            points = self._points[chosen[block]]
            injected = points.injections(network.size)
            currents = network.currents(injected, network.voltages(injected))
            fill(chosen[block], slice(None), points, (network.into_ports @ currents)[ports].T)

    def _injections(self) -> Iterator[tuple[Networks, Indices, Complexes]]:
        """Locations, and inverters × those locations of current."""
        for networks, chosen in by_networks(self._state, self._points) if self._running else ():
            to_faults_ohm = self._points[chosen].at(transfer_ohm(networks, self._running))
            yield networks, chosen, injected_a(self._running, to_faults_ohm, self._seen.prefault_v[chosen])

    @cached_property
    def _from_inverters_a(self) -> Complexes:
        """Locations × terminals."""
        found = np.zeros((len(self._points), len(self._ports)), complex)
        for networks, chosen, each_a in self._injections():
            columns = transfer_ohm(networks, self._running)
            found[chosen] = (port_shares(networks.positive, self._running, columns, self._ports) @ each_a).T
        return np.where(np.abs(found) > _NEGLIGIBLE_A, found, 0)

    @cached_property
    def _from_inverters_v(self) -> Complexes:
        """Terminals × locations."""
        found = np.zeros((len(self._ports), len(self._points)), complex)
        for networks, chosen, each_a in self._injections():
            found[:, chosen] = transfer_ohm(networks, self._running)[self._node] @ each_a
        return found

    def _mutual_ohm(self, network: SequenceNetwork, nodes: Indices, locations: Indices) -> Complexes:
        """Nodes × locations, which every kind of fault shares."""
        if (key := (network, nodes.tobytes())) not in self._mutuals:
            self._mutuals[key] = self._points.at(network.unit_voltages(nodes)).T
        return self._mutuals[key][:, locations]

    def reached(self, locations: Chosen = None) -> Indices:
        """The terminals that carry more than a negligible current for a fault at any of these locations."""
        rows = _indices(locations, len(self._points))
        carrying = self._share(0)[rows].any(axis=0) | self._share(1)[rows].any(axis=0)
        carrying |= self._from_inverters_a[rows].any(axis=0) if self._running else False
        return np.flatnonzero(carrying | (self._prefault_a != 0))

    def solve(
        self, kind: str, ohm: float = 0.0, locations: Chosen = None, terminals: Chosen = None
    ) -> "Observed":
        """One kind of fault at some locations, seen from some terminals; by default all of them."""
        require_fault(kind, ohm)
        return Observed(
            self, kind, ohm, _indices(locations, len(self._points)), _indices(terminals, len(self._ports))
        )

    @cached_property
    def _zero_transfer_ohm(self) -> Complexes:
        """Locations × directional terminals: −V0 at each terminal's bus for 1 A of the fault's I0."""
        found, nodes = (
            np.zeros((len(self._points), len(self._directional)), complex),
            self._bus[self._directional],
        )
        for networks, chosen in by_networks(self._state, self._points):
            for block in blocks(len(nodes)):
                found[chosen, block] = self._points[chosen].at(networks.zero.unit_voltages(nodes[block]))
        return found


class Observed:
    """L faults seen from D terminals. Phasors are real amperes at each bus's own voltage and clock.

    `exists[L]` is false where the fault cannot happen on those phases, the place is dead, or it is an
    infinite bus (`infinite[L]`); such columns are zeros. `fault_a[3, L]` are the phase currents of the fault,
    and `current_a[3, D, L]` those from the bus into the element. `phase_angle[D, L]` is how far I1 lags
    the voltage before the fault, in degrees. At the directional terminals, `earth_angle[D, L]` is how far
    3·I0 lags −V0, whose size is `polarising_pu[D, L]`. Each array is computed when it is first read.
    """

    def __init__(self, sweep: Sweep, kind: str, ohm: float, locations: Indices, terminals: Indices) -> None:
        self._sweep, self._kind, self._locations, self._terminals = sweep, kind, locations, terminals
        self._seen = sweep._seen[locations]
        self.exists, self._local_a, _ = connect(kind, self._seen, ohm)
        self._turn = sweep._fault_turn[:, locations]
        self._sequence_a = self._local_a * self._turn[1]

    @property
    def infinite(self) -> Flags:
        return self._seen.infinite

    @cached_property
    def fault_a(self) -> Complexes:
        return without_noise(to_phases(self._sequence_a), np.abs(self._sequence_a[1]))

    def _terminal_a(self, sequence: int, terminals: Indices) -> Complexes:
        """Terminals × locations, in one sequence and without the terminals' clock shifts."""
        shares = self._sweep._share(sequence)[self._locations, terminals[:, None]]
        shares *= self._sequence_a[sequence] * self._turn[sequence].conj()
        if sequence == 1 and (prefault_a := self._sweep._prefault_a[terminals]).any():
            shares += prefault_a[:, None] * self.exists
        if sequence == 1 and self._sweep._running:
            shares += self._sweep._from_inverters_a[self._locations, terminals[:, None]] * self.exists
        return shares

    @cached_property
    def current_a(self) -> Complexes:
        terminals = self._terminals
        currents = np.zeros((3, len(terminals), len(self._locations)), complex)
        for sequence in _SEQUENCES.get(self._kind, range(3)):
            turn = self._sweep._terminal_turn[sequence, terminals, None]
            np.multiply(self._terminal_a(sequence, terminals), turn, out=currents[sequence])
        return to_phases(currents)

    @cached_property
    def winding_a(self) -> Complexes:
        """`current_a` less that of a fault at the terminal itself, which never enters the element."""
        through = self._sweep._points[self._locations].through(self._sweep._ports[self._terminals])
        return self.current_a - self.fault_a[:, None] * (through == 1).T

    @cached_property
    def neutral_a(self) -> Complexes:
        """[D, L]: the current in the earthed neutral on each terminal's side, and zero if it has none."""
        neutrals = self._sweep._state.networks().branches.neutral_ohm
        earthed = np.isin(self._sweep._ports[self._terminals], list(neutrals))
        return self.winding_a.sum(axis=0) * earthed[:, None]

    @cached_property
    def voltage_v(self) -> Complexes:
        """[3, D, L]: the phase-to-earth voltages at each terminal, on the element's side of an open one."""
        state, buses = self._sweep._state, self._sweep._node[self._terminals]
        points, turn = self._sweep._points[self._locations], self._turn[1] * self._turn.conj()
        drawn_a, fault_v = self._local_a * turn, fault_voltages(self._kind, self._seen, self._local_a) * turn
        voltages = np.zeros((3, len(buses), len(points)), complex)
        voltages[1] = state.prefault_v[buses, None]
        for networks, chosen in by_networks(state, points):
            some = points[chosen]
            if state.iec:
                source_v = self._seen.source_v[chosen]
                voltages[1][:, chosen] = _spread(
                    state.by_ratios, buses, some, source_v, voltages[1][:, chosen]
                )
            for sequence in _SEQUENCES.get(self._kind, range(3)):
                mutual_ohm = self._sweep._mutual_ohm(networks[sequence], buses, self._locations[chosen])
                voltages[sequence][:, chosen] -= mutual_ohm * drawn_a[sequence, chosen]
            floating = chosen[~self._seen.earthed[chosen]]
            voltages[0][:, floating] = _spread(
                networks.zero, buses, points[floating], fault_v[0, floating], 0
            )
        if self._sweep._running:
            voltages[1] += self._sweep._from_inverters_v[np.ix_(self._terminals, self._locations)]
        live = state.phases[buses] >> np.arange(3)[:, None] & 1
        return to_phases(voltages * self._sweep._terminal_turn[:, self._terminals, None]) * live[..., None]

    @cached_property
    def phase_angle(self) -> Reals:
        before_v = self._sweep._state.prefault_v[self._sweep._bus[self._terminals], None]
        return lag_deg(self._terminal_a(1, self._terminals), before_v)

    @cached_property
    def _polarising_ohm(self) -> Complexes:
        columns = self._sweep._column[self._terminals]
        found = np.zeros((len(columns), len(self._locations)), complex)
        found[columns >= 0] = self._sweep._zero_transfer_ohm[self._locations, columns[columns >= 0, None]]
        return found

    @cached_property
    def earth_angle(self) -> Reals:
        """3·I0 and V0 keep their angle whatever the kind of fault."""
        shares, ohm = self._sweep._share(0)[self._locations, self._terminals[:, None]], self._polarising_ohm
        return lag_deg(shares * (self._sequence_a[0] != 0), np.where(ohm == 0, _SMALL_IMPEDANCE, ohm))

    @cached_property
    def polarising_pu(self) -> Reals:
        nominal_v = 1000 * self._sweep._state.layout.kv[self._sweep._bus[self._terminals], None] / np.sqrt(3)
        ohm = np.abs(self._polarising_ohm)
        return np.where(ohm == 0, np.inf, ohm * np.abs(self._sequence_a[0]) / nominal_v)


def _spread(
    network: SequenceNetwork, buses: Indices, points: Points, volts: Complexes, elsewhere: Complexes | float
) -> Complexes:
    """Buses × points: each point's voltage carried over its floating island by the transformers' ratios."""
    same_island = network.island[buses, None] == network.island[points.nodes[0]]
    return np.where(same_island, network.swing[buses, None] * volts / points.at(network.swing), elsewhere)


def _indices(chosen: Chosen, count: int) -> Indices:
    return np.arange(count) if chosen is None else np.asarray(chosen, np.intp)
