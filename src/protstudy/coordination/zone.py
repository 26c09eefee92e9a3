"""A zone: its faults, the devices that clear them, and the current that everything carries for each."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from protstudy.coordination.samples import CASES, NOWHERE, PHASE_PHASE, Indices, Points, Samples
from protstudy.coordination.topology import Guard, Region, Topology
from protstudy.devices import Array

NEGLIGIBLE_A = 0.01
CLOSED: frozenset[str] = frozenset()


@dataclass(frozen=True, eq=False)
class Flows:
    """Currents in one state of the switches, a column for each fault.

    `device_a[0]` is each device's greatest phase, and `device_a[1]` its 3·I0, both zero where a directional
    one is blocked. `through_a` is the greatest phase whatever its direction. `parts` has the currents of the
    elements that are watched: amperes for a line, and the greatest winding's per unit for a transformer.
    """

    rows: Mapping[str, int]
    device_a: Array
    through_a: Array
    total_a: Array
    parts: Mapping[str, Array]

    def of(self, device: str) -> tuple[Array, Array]:
        """A device's phase and earth currents."""
        row = self.rows.get(device)
        if row is None:
            return np.zeros_like(self.total_a), np.zeros_like(self.total_a)
        return self.device_a[0, row], self.device_a[1, row]

    def at(self, points: Points) -> "Flows":
        """The same between the solved faults. `through_a` stays: its greatest is on one of them."""
        parts = {name: points.of(values) for name, values in self.parts.items()}
        return Flows(self.rows, points.of(self.device_a), self.through_a, points.of(self.total_a), parts)


@dataclass(frozen=True, eq=False)
class Zone:
    """`solve` gives the flows with some primaries already open, and `states` keeps those asked for.

    `unearthed` holds the areas whose earth faults draw no current. `unbounded` holds its infinite buses,
    whose fault current is not known.
    """

    topology: Topology
    region: Region
    guard: Guard
    samples: Samples
    states: dict[frozenset[str], Flows]
    solve: Callable[[frozenset[str]], Flows] | None = None
    unearthed: frozenset[int] = field(default_factory=frozenset)
    unbounded: frozenset[str] = field(default_factory=frozenset)

    def flows(self, opened: frozenset[str] = CLOSED) -> Flows:
        if opened not in self.states and self.solve:
            self.states[opened] = self.solve(opened)
        return self.states[opened]

    def others(self, primary: str) -> frozenset[str]:
        """The state in which this primary is the last one closed."""
        return frozenset(self.guard.primaries) - {primary}

    @cached_property
    def usual_states(self) -> tuple[frozenset[str], ...]:
        """All closed, and each primary feeding the fault alone."""
        return tuple(dict.fromkeys([CLOSED, *map(self.others, self.guard.primaries)]))

    def usual_flows(self) -> Iterator[tuple[frozenset[str], Flows]]:
        return ((opened, self.flows(opened)) for opened in self.usual_states)

    def damage_nodes(self, points: Points) -> Indices:
        """The bus or element of each point whose damage the primaries answer for, and else `NOWHERE`.

        They do not answer for a fault inside a transformer, nor for one fed mostly through no device at all.
        """
        nodes = self.samples.nodes(points)
        if self.guard.covered:
            return nodes
        flows, topology = self.flows(), self.topology
        supplied = sum(flows.of(p)[0] * topology.kv[topology.devices[p].bus] for p in self.guard.primaries)
        return np.where((supplied >= flows.total_a * self.samples.kv / 2)[points.first], nodes, NOWHERE)

    def supplied_through(self, name: str) -> bool:
        """Whether a source feeds these faults through a device, not just motors or the earthing."""
        samples = self.samples
        between_phases = (samples.case == CASES.index("min")) & (samples.kind == PHASE_PHASE)
        return not between_phases.any() or bool(self.flows().of(name)[0][between_phases].any())

    @cached_property
    def grid(self) -> Points:
        flows = self.flows()
        leading = [flows.of(primary)[0] for primary in self.guard.primaries]
        return self.samples.grid(np.sum(leading, axis=0) if leading else flows.total_a)

    @cached_property
    def onlookers(self) -> tuple[str, ...]:
        """The devices, other than primaries, that carry current and whose trip would cut off healthy load."""
        topology, inside = self.topology, self.guard.inside
        carrying = dict.fromkeys(name for _, flows in self.usual_flows() for name in flows.rows)
        backups = [name for names in self.guard.backups.values() for name in names]
        healthy = [
            name
            for name in carrying
            if name not in self.guard.backups
            and any(topology.fed(topology.region[n], inside) for n in topology.ends(topology.devices[name]))
        ]
        return tuple(dict.fromkeys(backups + healthy))
