"""One scenario's network, cut at its devices into regions, and the way from each region to the sources."""

import math
from collections import defaultdict, deque
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from protstudy.project.model import Device, Project, Scenario
from protstudy.topology.graph import Edge, Graph


@dataclass(eq=False)
class Region:
    """Buses and elements with no device between them. `hops` counts the devices to the nearest source."""

    nodes: list[int] = field(default_factory=list)
    boundaries: list["Boundary"] = field(default_factory=list, repr=False)
    has_source: bool = False
    hops: float = math.inf


class Boundary(NamedTuple):
    """A device as seen from one side: the region beyond it, and whether it looks toward this side."""

    device: Device
    beyond: Region
    forward: bool


class Protectors(NamedTuple):
    """The primaries of a region, and for each its `backups`: the next devices toward each source.

    Each device comes with whether the fault lies forward of it, from its bus into its element.
    `sectionalizers` lie between the region and its primaries, nearest first. `inside` holds the regions that
    go off with this one, and it is not `covered` if one of them has a source.
    """

    primaries: Mapping[str, bool]
    backups: Mapping[str, Mapping[str, bool]]
    sectionalizers: tuple[str, ...] = ()
    inside: frozenset[Region] = frozenset()
    covered: bool = True


class Topology(Graph):
    """`region` has each node's region, and `regions` those that a source reaches.

    `taps` are the buses with distribution transformers.
    """

    def __init__(self, project: Project, scenario: Scenario) -> None:
        super().__init__(project, filter(scenario.in_service, project.element.values()))
        self.scenario = scenario.name
        self.devices = {row.id: row for row in project.devices if row.element in self.element_node}
        self.kv = {name: project.bus[device.bus].kv for name, device in self.devices.items()}
        self.inverters = [row.id for row in project.inverters if row.id in self.element_node]
        self.taps = {self.bus_node[unit.bus] for unit in project.distribution_transformers}
        self._device_at = {frozenset(self.ends(name)): name for name in self.devices}
        self.region, self._lost = self._cut(), dict[frozenset[str], dict[Region, None]]()
        self.regions = [region for region in dict.fromkeys(self.region) if region.hops < math.inf]

    def ends(self, device: str) -> Edge:
        return self.bus_node[self.devices[device].bus], self.element_node[self.devices[device].element]

    def device_between(self, first: int, second: int) -> str | None:
        return self._device_at.get(frozenset((first, second)))

    def sides(self, device: str) -> tuple[Region, Region]:
        """The regions of a device's bus and of its element."""
        bus, element = self.ends(device)
        return self.region[bus], self.region[element]

    def terminals(self, devices: Iterable[str]) -> list[tuple[str, str]]:
        return [
            (self.devices[name].element, self.devices[name].bus) for name in devices if name in self.devices
        ]

    def hops(self, device: str) -> float:
        """How many devices lie between a source and this one."""
        return min(side.hops for side in self.sides(device)) if device in self.devices else math.inf

    def _cut(self) -> list[Region]:
        islands: dict[int, Region] = defaultdict(Region)
        region_of = [islands[number] for number in self.islands(set(map(self.ends, self.devices)))]
        for node, region in enumerate(region_of):
            region.nodes.append(node)
            region.has_source |= self.is_source(node)
        for name, device in self.devices.items():
            behind, ahead = (region_of[node] for node in self.ends(name))
            if behind is not ahead:
                ahead.boundaries.append(Boundary(device, behind, forward=True))
                behind.boundaries.append(Boundary(device, ahead, forward=False))
        queue = deque((region, 0) for region in islands.values() if region.has_source)
        while queue:
            region, hops = queue.popleft()
            if hops < region.hops:
                region.hops = hops
                queue.extend((boundary.beyond, hops + 1) for boundary in region.boundaries)
        for region in islands.values():
            region.boundaries.sort(key=lambda boundary: (boundary.beyond.hops, boundary.device.id))
        return region_of

    @staticmethod
    def fed(start: Region, avoid: Collection[Region] = (), opened: Collection[str] = ()) -> bool:
        """Whether a source reaches `start` through none of `avoid`, with these devices open."""
        if start in avoid:
            return False
        if not opened and all(start.hops <= region.hops for region in avoid):
            return start.hops < math.inf  # its shortest way passes only regions nearer to a source
        seen, stack = {start}, [start]
        while stack:
            region = stack.pop()
            if region.has_source:
                return True
            for device, beyond, _ in reversed(region.boundaries):
                if beyond not in seen and beyond not in avoid and device.id not in opened:
                    seen.add(beyond)
                    stack.append(beyond)
        return False

    def feeds(self, boundary: Boundary, avoid: Collection[Region]) -> bool:
        """Whether a source lies beyond a boundary, by a way through none of `avoid`."""
        there, here = self.ends(boundary.device.id)[:: 1 if boundary.forward else -1]
        return self.tail_parent.get(there) != here and self.fed(boundary.beyond, avoid)

    def protectors(self, region: Region, passive: Collection[str]) -> Protectors:
        """The devices in `passive` break no fault current, as sectionalizers do not."""
        first, passed, inside = self._toward_sources(region, frozenset(), passive)
        primaries, backups = {device.id: forward for device, _, forward in first}, {}
        for primary, beyond, _ in first:
            second = self._toward_sources(beyond, inside, passive)[0]
            backups[primary.id] = {row.id: forward for row, _, forward in second if row.id not in primaries}
        sectionalizers = tuple(name for name in passed if name in passive)
        covered = not any(part.has_source for part in inside)
        return Protectors(primaries, backups, sectionalizers, inside, covered)

    def _toward_sources(
        self, start: Region, behind: frozenset[Region], passive: Collection[str]
    ) -> tuple[list[Boundary], list[str], frozenset[Region]]:
        """The first devices that can trip for a fault at `start`, those passed, and the regions crossed."""
        inside, queue = {start, *behind}, [start]
        found, passed = [], []
        for region in queue:
            for boundary in (boundary for boundary in region.boundaries if self.feeds(boundary, inside)):
                device, beyond, forward = boundary
                if device.id in passive or (device.directional and not forward):
                    passed.append(device.id)
                    inside.add(beyond)
                    queue.append(beyond)
                else:
                    found.append(boundary)
        return [each for each in found if self.fed(each.beyond, inside)], passed, frozenset(inside)

    def lost(self, opened: Collection[str]) -> dict[Region, None]:
        """The regions that go off when these devices open. Motors keep nothing alive."""
        if (key := frozenset(opened)) in self._lost:
            return self._lost[key]
        sides = (side for name in opened if name in self.devices for side in self.sides(name))
        lost = [side for side in sides if side.hops < math.inf and not self.fed(side, opened=opened)]
        seen = set(lost)
        for region in lost:
            for device, beyond, _ in region.boundaries:
                if beyond not in seen and device.id not in opened:
                    seen.add(beyond)
                    lost.append(beyond)
        return self._lost.setdefault(key, dict.fromkeys(lost))

    def buses_lost(self, opened: Collection[str]) -> list[str]:
        return [self.names[n] for region in self.lost(opened) for n in region.nodes if not self.element(n)]
