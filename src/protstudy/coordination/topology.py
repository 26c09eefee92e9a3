"""One scenario's network, cut at its devices into regions, and the way from each region to the sources."""

from collections import deque
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field

from protstudy.project.model import (
    Device,
    Element,
    Generator,
    Project,
    Scenario,
    Source,
    Transformer,
    Transformer3,
    buses_of,
)


@dataclass(eq=False)
class Region:
    """Buses and elements with no device between them. `hops` counts the devices to the nearest source."""

    nodes: list[int] = field(default_factory=list)
    gates: list["Gate"] = field(default_factory=list, repr=False)
    has_source: bool = False
    hops: int | None = None


@dataclass(frozen=True, eq=False)
class Gate:
    """A device as seen from one side: the region beyond it, and whether it looks toward this side."""

    device: Device
    there: Region
    looks_here: bool


@dataclass(frozen=True, eq=False)
class Guard:
    """Who clears a region's faults.

    `backups` holds, for each primary, the next devices toward each source. `sectionalizers` lie between the
    region and its primaries, nearest first, and `inside` holds the regions that go off with this one. The
    `backward` primaries feed it out of their element, against the way in which they look.
    """

    backups: Mapping[str, tuple[str, ...]]
    sectionalizers: tuple[str, ...]
    inside: frozenset[Region]
    covered: bool
    backward: frozenset[str] = frozenset()

    @property
    def primaries(self) -> tuple[str, ...]:
        return tuple(self.backups)


class Topology:
    """A graph whose nodes are the buses, then the elements in service, joined by the elements' terminals."""

    def __init__(self, project: Project, scenario: Scenario) -> None:
        self.scenario = scenario.name
        self.elements = [element for element in project.element.values() if scenario.in_service(element)]
        self.names = [bus.id for bus in project.buses] + [element.id for element in self.elements]
        self.kv = {bus.id: bus.kv for bus in project.buses}
        self.bus_node = {bus.id: node for node, bus in enumerate(project.buses)}
        self.element_node = {e.id: node for node, e in enumerate(self.elements, len(project.buses))}
        self.links: list[list[int]] = [[] for _ in self.names]
        for element in self.elements:
            for bus in buses_of(element):
                self.links[self.element_node[element.id]].append(self.bus_node[bus])
                self.links[self.bus_node[bus]].append(self.element_node[element.id])
        self.devices = {d.id: d for d in project.devices if d.element in self.element_node}
        self.region = self._cut()
        self.regions = [region for region in dict.fromkeys(self.region) if region.hops is not None]
        self.area = self._areas()
        self.tail_parent = self._tails()

    def element(self, node: int) -> Element | None:
        """The element at a node, or `None` at a bus."""
        index = node - len(self.bus_node)
        return self.elements[index] if index >= 0 else None

    def is_transformer(self, node: int) -> bool:
        return isinstance(self.element(node), Transformer | Transformer3)

    def is_source(self, node: int) -> bool:
        return isinstance(self.element(node), Source | Generator)

    def ends(self, device: Device) -> tuple[int, int]:
        """The nodes of a device's bus and of its element."""
        return self.bus_node[device.bus], self.element_node[device.element]

    def _components(self, cuts: Collection[tuple[int, int]]) -> Iterator[list[int]]:
        seen = [False] * len(self.names)
        for first in range(len(seen)):
            if seen[first]:
                continue
            seen[first], nodes = True, [first]
            for node in nodes:
                for other in self.links[node]:
                    if not seen[other] and (min(node, other), max(node, other)) not in cuts:
                        seen[other] = True
                        nodes.append(other)
            yield sorted(nodes)

    def _cut(self) -> list[Region]:
        found: dict[int, Region] = {}
        for nodes in self._components({self.ends(device) for device in self.devices.values()}):
            found |= dict.fromkeys(nodes, Region(nodes, has_source=any(map(self.is_source, nodes))))
        for device in self.devices.values():
            behind, ahead = (found[node] for node in self.ends(device))
            if behind is not ahead:
                ahead.gates.append(Gate(device, behind, looks_here=True))
                behind.gates.append(Gate(device, ahead, looks_here=False))
        queue = deque((region, 0) for region in dict.fromkeys(found.values()) if region.has_source)
        while queue:
            region, hops = queue.popleft()
            if region.hops is None:
                region.hops = hops
                queue.extend((gate.there, hops + 1) for gate in region.gates)
        for region in set(found.values()):
            region.gates.sort(key=lambda gate: (gate.there.hops or 0, gate.device.id))
        return [found[node] for node in range(len(self.names))]

    def _areas(self) -> list[int]:
        """For each node, a number shared by all that it reaches without crossing a transformer."""
        cuts = {
            (bus, n) for n in self.element_node.values() if self.is_transformer(n) for bus in self.links[n]
        }
        area = [0] * len(self.names)
        for number, nodes in enumerate(self._components(cuts)):
            for node in nodes:
                area[node] = number
        return area

    def _tails(self) -> dict[int, int]:
        """The radial parts with no source beyond: each node's neighbour toward the source, far ends first."""
        degree = [len(links) for links in self.links]
        parent: dict[int, int] = {}
        leaves = [node for node, count in enumerate(degree) if count == 1 and not self.is_source(node)]
        for node in leaves:
            toward = next((other for other in self.links[node] if other not in parent), None)
            if toward is not None:
                parent[node] = toward
                degree[toward] -= 1
                if degree[toward] == 1 and not self.is_source(toward):
                    leaves.append(toward)
        return parent

    @staticmethod
    def fed(start: Region, avoid: Collection[Region], without: str = "") -> bool:
        """Whether a source reaches `start` through none of `avoid`, nor through the device `without`."""
        if start in avoid:
            return False
        if not without and all((start.hops or 0) <= (region.hops or 0) for region in avoid):
            return start.hops is not None  # its shortest way passes only regions nearer to a source
        seen, stack = {start}, [start]
        while stack:
            region = stack.pop()
            if region.has_source:
                return True
            for gate in reversed(region.gates):
                if gate.there not in seen and gate.there not in avoid and gate.device.id != without:
                    seen.add(gate.there)
                    stack.append(gate.there)
        return False

    def guard(self, region: Region, counting: Collection[str]) -> Guard:
        """The primaries and backups of a region. The devices in `counting` are sectionalizers."""
        gates, passed, inside = self._walk(region, frozenset(), counting)
        primaries = {gate.device.id for gate in gates}
        backups = {}
        for gate in gates:
            beyond = self._walk(gate.there, inside, counting)[0]
            backups[gate.device.id] = tuple(g.device.id for g in beyond if g.device.id not in primaries)
        return Guard(
            backups,
            tuple(name for name in passed if name in counting),
            inside,
            not any(part.has_source for part in inside),
            frozenset(gate.device.id for gate in gates if not gate.looks_here),
        )

    def _walk(
        self, start: Region, behind: frozenset[Region], counting: Collection[str]
    ) -> tuple[list[Gate], tuple[str, ...], frozenset[Region]]:
        """From `start` toward every source, to the first devices that can trip for a fault back there."""
        inside, queue = {start, *behind}, [start]
        found, passed = [], []
        for region in queue:
            for gate in region.gates:
                device = gate.device
                if not self.feeds(gate, inside):
                    continue
                if device.id in counting or (device.directional and not gate.looks_here):
                    passed.append(device.id)
                    inside.add(gate.there)
                    queue.append(gate.there)
                else:
                    found.append(gate)
        return [gate for gate in found if self.fed(gate.there, inside)], tuple(passed), frozenset(inside)

    def feeds(self, gate: Gate, avoid: Collection[Region]) -> bool:
        """Whether a source lies beyond a gate, by a way through none of `avoid`."""
        bus, element = self.ends(gate.device)
        here, there = (element, bus) if gate.looks_here else (bus, element)
        return self.tail_parent.get(there) != here and self.fed(gate.there, avoid)

    def supplied_by(self, device: Device) -> list[Region]:
        """The regions that go off when this device opens."""
        sides = [self.region[node] for node in self.ends(device)]
        dark = [side for side in sides if side.hops is not None and not self.fed(side, (), device.id)]
        seen = set(dark)
        for region in dark:
            for gate in region.gates:
                if gate.there not in seen and gate.device is not device:
                    seen.add(gate.there)
                    dark.append(gate.there)
        return dark
