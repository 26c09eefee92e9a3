"""A zone: its faults, the devices that clear them, and what every device measures of each."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain

import numpy as np

from protstudy.clearing import CLOSED, Indices, Mask, Readings
from protstudy.coordination.samples import CASES, NOWHERE, PHASE_PHASE, Points, Samples
from protstudy.devices import Array, Measurand
from protstudy.topology import Protectors, Region, Topology


@dataclass(frozen=True, eq=False)
class Zone:
    """`solve` gives the readings with some primaries already open, and `states` keeps those asked for.

    `unearthed` holds the areas whose earth faults draw no current. `unbounded` holds its infinite buses,
    whose fault current is not known.
    """

    topology: Topology
    region: Region
    protectors: Protectors
    samples: Samples
    states: dict[frozenset[str], Readings]
    solve: Callable[..., Readings] | None = None
    unearthed: frozenset[int] = frozenset()
    unbounded: frozenset[str] = frozenset()
    variants: dict[tuple[frozenset[str], str], Readings] = field(default_factory=dict)

    @property
    def primaries(self) -> Mapping[str, bool]:
        return self.protectors.primaries

    @property
    def elements(self) -> list[str]:
        own = (self.topology.names[node] for node in self.region.nodes if self.topology.element(node))
        return [self.samples.unit] if self.samples.unit else list(own)

    @cached_property
    def least_case(self) -> Mask:
        return self.samples.case == CASES.index("min")

    def weakest(self, values: Array, among: Mask) -> int:
        """The sample with the least value. Where both cases give it, that of the minimum case."""
        return int(np.where(among, values * np.where(self.least_case, 1 - 1e-10, 1.0), np.inf).argmin())

    @property
    def has_inverters(self) -> bool:
        """Whether any is in service. A distribution transformer's zone is not solved with them."""
        return bool(self.solve and self.topology.inverters)

    def readings(self, opened: frozenset[str] = CLOSED) -> Readings:
        if opened not in self.states and self.solve:
            self.states[opened] = self.solve(opened)
        return self.states[opened]

    def variant(self, opened: frozenset[str], variant: str) -> Readings:
        """Steady readings, at a stage of the machines' decay or with inverters in the minimum case."""
        if (opened, variant) not in self.variants:
            self.variants[opened, variant] = (
                self.solve(opened, variant) if self.solve else self.readings(opened)
            )
        return self.variants[opened, variant]

    def greatest(self, name: str, measurand: Measurand, states: Iterable[frozenset[str]]) -> float:
        """A bound on what a device measures of any fault, solved or between, with these devices open."""
        return max(self.readings(opened).greatest(name, measurand) for opened in states)

    def others(self, device: str) -> frozenset[str]:
        """The state in which this device, if it is a primary, is the last one closed."""
        return frozenset(self.primaries) - {device} if device in self.primaries else CLOSED

    def usual_readings(self) -> Iterator[tuple[frozenset[str], Readings]]:
        """With all closed, and with each primary feeding the fault alone."""
        return ((opened, self.readings(opened)) for opened in self._usual_states)

    @cached_property
    def _usual_states(self) -> tuple[frozenset[str], ...]:
        return tuple(dict.fromkeys([CLOSED, *map(self.others, self.primaries)]))

    def damage_nodes(self, points: Points) -> Indices:
        """The bus or element of each point whose damage the primaries answer for, and else `NOWHERE`.

        They do not answer for a fault inside a transformer, nor for one fed mostly through no device at all.
        """
        nodes, readings = self.samples.nodes(points), self.readings()
        if self.protectors.covered:
            return nodes
        supplied = sum(readings.read(name) * self.topology.kv[name] for name in self.primaries)
        return np.where((supplied >= readings.total_a * self.samples.kv / 2)[points.first], nodes, NOWHERE)

    def supplied_through(self, name: str) -> bool:
        """Whether a source feeds these faults through a device, not just motors or the earthing."""
        between_phases = self.least_case & (self.samples.kind == PHASE_PHASE)
        return not between_phases.any() or bool(self.readings().read(name)[between_phases].any())

    def in_series(self, name: str) -> bool:
        """Whether a device upstream takes these faults off by opening."""
        return len(self.primaries) == 1 and self.region in self.topology.lost([name])

    @cached_property
    def grid(self) -> Points:
        leading = [self.readings().read(primary) for primary in self.primaries]
        return self.samples.grid(np.sum(leading, axis=0) if leading else self.readings().total_a)

    def on_grid(self) -> Readings:
        return self.readings().mapped(self.grid.of)

    @cached_property
    def must_wait(self) -> tuple[str, ...]:
        """The backups, and the others that see these faults and whose trip would cut off healthy load."""
        topology, inside = self.topology, self.protectors.inside
        affected = dict.fromkeys(name for _, readings in self.usual_readings() for name in readings.affected)
        others = (name for name in affected if name not in self.primaries)
        healthy = (n for n in others if any(topology.fed(side, inside) for side in topology.sides(n)))
        return tuple(dict.fromkeys(chain(*self.protectors.backups.values(), healthy)))
