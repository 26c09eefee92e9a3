"""The network in one scenario and case, perhaps with terminals open: what is live, and at what voltage."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from protstudy.faults.components import Complexes, Flags, Indices, with_reactance
from protstudy.faults.decrement import INITIAL, branches_at
from protstudy.faults.errors import FaultError
from protstudy.faults.grid import Arrangement, Grid
from protstudy.faults.network import SequenceNetwork, groups
from protstudy.findings import say
from protstudy.parameters.branches import Branches, SequenceBranches
from protstudy.parameters.circuit import SQRT3, Conditions
from protstudy.parameters.layout import ALL_PHASES, Layout, Terminal
from protstudy.project.model import Generator, Load, Motor, Source

PEAK_FREQUENCY_RATIO = 0.4
_NEGLIGIBLE_A = 1e-4


@dataclass(frozen=True, eq=False)
class State:
    """Each terminal in `opened` leaves its bus for a node of its own, after the layout's nodes.

    The machines are at that `stage` of their decay.
    """

    grid: Grid
    arrangement: Arrangement
    case: str
    iec: bool
    with_loads: bool
    opened: tuple[int, ...] = ()
    stage: str = INITIAL
    with_inverters: bool = False

    @property
    def layout(self) -> Layout:
        return self.grid.layout

    def ports(self, terminals: Iterable[Terminal]) -> Indices:
        try:
            return np.array([self.layout.terminal_index[terminal] for terminal in terminals], np.intp)
        except KeyError as error:
            element, bus = error.args[0]
            raise FaultError(say("fault_error.unknown_terminal", element=element, bus=bus)) from None

    def opening(self, ports: Iterable[int]) -> "State":
        return replace(self, opened=tuple(dict.fromkeys((*self.opened, *ports))))

    @cached_property
    def node_bus(self) -> Indices:
        """The bus whose nominal voltage and clock each node has."""
        return np.concatenate([self.layout.node_bus, self.layout.terminal_bus[list(self.opened)]])

    @cached_property
    def port_node(self) -> Indices:
        nodes = self.layout.port_node.copy()
        nodes[list(self.opened)] = len(self.layout.node_bus) + np.arange(len(self.opened))
        return nodes

    @cached_property
    def in_faults(self) -> Flags:
        """The elements that are branches of the fault networks."""
        motors_feed = self.case == "max" and self.stage == INITIAL
        left_out = (*(() if self.with_loads else (Load,)), *(() if motors_feed else (Motor,)))
        return self.arrangement.serving & ~self.layout.is_kind(*left_out)

    def network(self, branches: Branches, elements: Flags, zero: bool = False) -> SequenceNetwork:
        rank = self.arrangement.rank[self.node_bus]
        chosen = branches.where(elements[branches.element])
        return SequenceNetwork(chosen, self.port_node, self.layout.earth_node, rank, circulating=zero)

    @cached_property
    def _networks(self) -> dict[int, "Networks"]:
        return {}

    def networks(self, unit: int = 0) -> "Networks":
        """The networks for faults at one of `arrangement.units`; by default outside them all."""
        if unit not in self._networks:
            inside = self.arrangement.units[1][unit] if unit else ("", False)
            branches = self.grid.branches(Conditions(self.case, self.iec, *inside))
            if self.stage != INITIAL:
                branches = branches_at(self.layout, branches, self.stage)
            # A copy of the state, so that the factors are freed at once and need no collection of cycles.
            self._networks[unit] = Networks(replace(self), branches)
        return self._networks[unit]

    @cached_property
    def feeding_nodes(self) -> Indices:
        feeding = self.arrangement.serving & self.layout.is_kind(Source, Generator)
        return self.port_node[self.layout.first_terminal[feeding]]

    @cached_property
    def phases(self) -> Indices:
        """The phases that a source or a generator energises at each node, as bits. Zero where it is dead."""
        network = self.networks().positive
        carried = self.layout.element_phases[network.branches.element]
        if (carried == ALL_PHASES).all():
            return ALL_PHASES * network.islands_of(self.feeding_nodes).astype(np.intp)
        phases = np.zeros(network.size, np.intp)
        for bit in (1, 2, 4):
            island = groups(network.size, *network.ends[:, ~network.is_shunt & (carried & bit > 0)])
            phases += bit * np.isin(island, island[self.feeding_nodes])
        return phases

    @cached_property
    def _before(self) -> tuple[SequenceNetwork, Complexes, Complexes]:
        """The network before the fault, in which motors draw nothing, with its emfs and its voltages."""
        if self.stage != INITIAL:
            return replace(self, stage=INITIAL)._before
        layout, network = self.layout, self.networks().positive
        motors = self.in_faults & layout.is_kind(Motor)
        if motors.any():
            network = self.network(self.networks().branches.positive, self.in_faults & ~motors)
        project = layout.project
        emf_kv = np.zeros(len(layout.elements), complex)
        emf_kv[layout.is_kind(Source)] = [s.emf_kv or project.bus[s.bus].kv for s in project.sources]
        emf_kv[layout.is_kind(Generator)] = [g.emf_kv or g.kv for g in project.generators]
        emf = emf_kv[network.branches.element, None] * 1000 / SQRT3
        return network, emf, network.driven_voltages(emf)

    @cached_property
    def prefault_v(self) -> Complexes:
        """Each node's voltage before the fault; under IEC 60909, the equivalent source of a fault there."""
        if self.iec:
            source_v = self.arrangement.equivalent_source_v(self.case)[self.node_bus]
            return np.where(self.phases > 0, source_v, 0j)
        return self._before[2][:, 0]

    @cached_property
    def prefault_a(self) -> Complexes:
        """The positive-sequence current into each port before the fault."""
        if self.iec:
            return np.zeros(len(self.port_node), complex)
        network, emf, voltages = self._before
        currents = (network.into_ports @ network.currents(np.zeros_like(voltages), voltages, emf))[:, 0]
        return np.where(np.abs(currents) > _NEGLIGIBLE_A, currents, 0)

    @cached_property
    def by_ratios(self) -> SequenceNetwork:
        """The series branches alone. Its `swing` is how a voltage spreads by the transformers' ratios."""
        branches = self.networks().branches.positive
        return self.network(branches.where(branches.end != self.layout.earth_port), self.in_faults)


class Networks:
    """The sequence networks of a state, each built when first used. Index them by sequence: 0, 1 or 2."""

    def __init__(self, state: State, branches: SequenceBranches) -> None:
        self._state, self.branches = state, branches
        self.to_inverters: Complexes | None = None

    def __getitem__(self, sequence: int) -> SequenceNetwork:
        return getattr(self, ("zero", "positive", "negative")[sequence])

    @cached_property
    def zero(self) -> SequenceNetwork:
        return self._state.network(self.branches.zero, self._state.in_faults, zero=True)

    @cached_property
    def positive(self) -> SequenceNetwork:
        return self._state.network(self.branches.positive, self._state.in_faults)

    @cached_property
    def negative(self) -> SequenceNetwork:
        if self.branches.negative is self.branches.positive:
            return self.positive
        return self._state.network(self.branches.negative, self._state.in_faults)

    @cached_property
    def single_path(self) -> bool:
        """Whether all that feeds any fault is in series, so that method C needs no network of its own."""
        network = self.positive
        series, shunts = (
            np.count_nonzero(~network.is_shunt),
            network.island[network.ends[0, network.is_shunt]],
        )
        radial = series == network.size - network.island.max() - 1 and len(set(shunts.tolist())) == len(
            shunts
        )
        return bool(radial) and self.branches.peak is self.branches.positive

    @cached_property
    def peak(self) -> SequenceNetwork:
        """The positive sequence at the equivalent frequency of IEC 60909's method C."""
        slowed = replace(
            self.branches.peak, z_ohm=with_reactance(self.branches.peak.z_ohm, PEAK_FREQUENCY_RATIO)
        )
        return self._state.network(slowed, self._state.in_faults)
