"""Where in a region faults are solved, and which of its elements need their own current."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from protstudy.coordination.limits import is_cable
from protstudy.coordination.samples import Place, Stretch
from protstudy.damage import Withstand
from protstudy.faults import Location, Solver, label
from protstudy.project.model import Line, Project, buses_of
from protstudy.topology import Protectors, Region, Topology

LARGE_MESH = 300  # lines
MOST_BOW = 0.01
WATCH_BUDGET = 100_000  # watched lines × places of one zone; past it a line is taken to carry the whole fault


@dataclass(frozen=True, eq=False)
class Plan:
    """`windings` pairs the places on the two sides of each transformer, the high-voltage one first."""

    region: Region
    protectors: Protectors
    index: dict[Location, int]
    places: list[Place]
    stretches: list[Stretch]
    windings: list[tuple[int, int]]
    watched: list[str]

    @property
    def locations(self) -> list[Location]:
        return list(self.index)


class Planner:
    def __init__(
        self, project: Project, topology: Topology, withstands: Mapping[str, Withstand], solver: Solver
    ) -> None:
        self.project, self.topology, self.withstands = project, topology, withstands
        self.terminals = {(device.element, device.bus) for device in topology.devices.values()}
        lines = [topology.element_node[e.id] for e in topology.elements if isinstance(e, Line)]
        self.meshed = {node for node in lines if node not in topology.tail_parent}
        self.measured = self.meshed | (self._above_transformers() & set(lines))
        # A line fed from both ends is solved every 10 % of its length; less finely in a very large mesh.
        self.parts = 10 if len(self.meshed) <= LARGE_MESH else 4 if len(self.meshed) <= 1000 else 2
        self.short = self._short_lines(solver) if len(self.meshed) > LARGE_MESH else set()

    def _short_lines(self, solver: Solver) -> set[int]:
        """Those in a mesh that have no device, and whose ends tell the current of any fault between them."""
        topology, guarded = self.topology, {element for element, _ in self.terminals}
        lines = [e for e in topology.elements if isinstance(e, Line) and e.id not in guarded]
        nodes = (topology.element_node[line.id] for line in lines)
        return {
            node for node, bow in zip(nodes, solver.bow_of_lines(lines), strict=True) if bow < MOST_BOW
        } & self.meshed

    def _above_transformers(self) -> set[int]:
        """Radial nodes with a transformer beyond them in their own region."""
        topology, found = self.topology, set()
        for node, parent in topology.tail_parent.items():
            feeds = node in found or topology.is_transformer(node)
            if feeds and topology.region[parent] is topology.region[node]:
                found.add(parent)
        return found

    def through_transformers(self) -> list[str]:
        """The transformers that can carry the faults of zones other than their own."""
        topology, parent = self.topology, self.topology.tail_parent
        ends = map(topology.ends, topology.devices)
        feeding = topology.and_upstream(bus if parent.get(far) == bus else far for bus, far in ends)
        transformers = filter(topology.is_transformer, topology.element_node.values())
        return [topology.names[node] for node in transformers if node in feeding or node not in parent]

    def plan(self, region: Region, protectors: Protectors) -> Plan:
        topology = self.topology
        plan = Plan(region, protectors, {}, [], [], [], [])
        index = plan.index
        plan.watched.extend(self._watched(region, protectors))
        own_current = {topology.element_node[name] for name in plan.watched}

        def place(location: Location, bus: str, node: int) -> int:
            if location not in index:
                index[location] = len(index)
                area = topology.area[topology.bus_node[bus]]
                name, kv = label(self.project, location), self.project.bus[bus].kv
                plan.places.append(Place(name, bus, kv, node, area))
            return index[location]

        for node in region.nodes:
            element = topology.element(node)
            if element is None:
                place(Location(topology.names[node]), topology.names[node], node)
                continue
            buses, transformer = buses_of(element), topology.is_transformer(node)
            by_ends = node in self.short and node not in own_current
            ends = [
                place(Location(bus, element.id), bus, topology.bus_node[bus] if transformer else node)
                if (node in self.measured and not by_ends) or (element.id, bus) in self.terminals
                else index[Location(bus)]
                for bus in buses
            ]
            if transformer:
                plan.windings.extend((ends[0], end) for end in ends[1:])
            elif isinstance(element, Line):
                fractions = (
                    np.linspace(0, 1, self.parts + 1 if node in self.meshed and node not in self.short else 2)
                    .round(6)
                    .tolist()
                )
                inner = [place(Location("", element.id, f), buses[f > 0.5], node) for f in fractions[1:-1]]
                cable = is_cable(self.project, element)
                pieces = zip(pairwise([ends[0], *inner, ends[1]]), pairwise(fractions), strict=True)
                plan.stretches.extend(Stretch(element.id, node, cable, *p) for p in pieces)
        return plan

    def _watched(self, region: Region, protectors: Protectors) -> list[str]:
        topology = self.topology
        places = sum(
            self.parts + 1 if n in self.meshed else 2 if n in self.measured else not topology.element(n)
            for n in region.nodes
        )
        nodes = sorted(node for each in protectors.inside for node in each.nodes)
        lines = [n for n in nodes if n in self.measured and topology.names[n] in self.withstands]
        affordable = lines if len(lines) * places <= WATCH_BUDGET else []
        return [topology.names[node] for node in (*filter(topology.is_transformer, nodes), *affordable)]
