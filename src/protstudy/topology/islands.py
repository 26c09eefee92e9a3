"""What is left with no grid when devices open."""

from collections.abc import Collection, Iterator

from protstudy.project.model import Source
from protstudy.topology.regions import Region, Topology

_Way = dict[Region, tuple[str, Region] | None]


class Islands:
    """`on_grid` has each region that a source reaches, with the device and the region that lead to it."""

    def __init__(self, topology: Topology) -> None:
        self.topology = topology
        self.sources = [each for each in topology.elements if isinstance(each, Source)]
        self.on_grid = self._reached(())
        self._cut: dict[frozenset[str], set[Region]] = {}

    def region_of(self, element: str) -> Region:
        return self.topology.region[self.topology.element_node[element]]

    def _reached(self, opened: Collection[str]) -> _Way:
        found: _Way = dict.fromkeys(self.region_of(source.id) for source in self.sources)
        queue = list(found)
        for region in queue:
            for device, beyond, _ in region.boundaries:
                if beyond not in found and device.id not in opened:
                    found[beyond] = device.id, region
                    queue.append(beyond)
        return found

    def cut_off(self, opened: Collection[str]) -> set[Region]:
        if (key := frozenset(opened)) not in self._cut:
            self._cut[key] = self.on_grid.keys() - self._reached(key).keys()
        return self._cut[key]

    def separating(self, element: str) -> Iterator[str]:
        """The devices of which each alone parts an element from the grid, nearest first."""
        own = region = self.region_of(element)
        while step := self.on_grid.get(region):
            device, region = step
            if own in self.cut_off([device]):
                yield device
