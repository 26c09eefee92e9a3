"""Which way a fault's current passes through each device of a pair, so that no path turns back on itself."""

from collections.abc import Iterator
from itertools import product

from protstudy.coordination.results import Pair, Protection
from protstudy.coordination.topology import Region, Topology
from protstudy.project.model import Project

Way = tuple[str, tuple[bool, ...]]
"""A scenario, and for each device in turn whether the current goes from its bus into its element."""


class Directions:
    def __init__(self, project: Project, protection: Protection) -> None:
        self._protection = protection
        self._topologies = {s.name: Topology(project, s) for s in project.options.scenarios}
        self._reached: dict[tuple[str, str, bool], set[Region]] = {}

    def of_pair(self, pair: Pair) -> list[Way]:
        ways: list[Way] = [
            (scenario, (first, second))
            for scenario in pair.scenarios
            for (first, _), (second, entry) in product(
                self._entries(scenario, pair.upstream), self._entries(scenario, pair.downstream)
            )
            if entry in self._beyond(scenario, pair.upstream, first)
        ]
        return ways or [(scenario, (True, True)) for scenario in pair.scenarios]

    def of_device(self, name: str) -> bool:
        """For a device on its own: away from the nearest source."""
        for scenario in self._topologies:
            fed = [
                (entry.hops, not way)
                for way, entry in self._entries(scenario, name)
                if entry.hops is not None
            ]
            if fed:
                return not min(fed)[1]
        return True

    def _entries(self, scenario: str, name: str) -> Iterator[tuple[bool, Region]]:
        """Each way in which a device can trip, with the region from which the current then comes."""
        topology, site = self._topologies[scenario], self._protection.sites[name]
        yield True, topology.region[topology.bus_node[site.bus]]
        if name in topology.devices and not site.directional:
            yield False, topology.region[topology.element_node[site.element]]

    def _beyond(self, scenario: str, name: str, forward: bool) -> set[Region]:
        """The regions that a current through a device reaches before any other that can trip for it."""
        topology = self._topologies[scenario]
        if (key := (scenario, name, forward)) not in self._reached:
            regions = [topology.region[topology.ends(topology.devices[name])[forward]]]
            self._reached[key] = reached = set(regions)
            for region in regions:
                for gate in region.gates:
                    device = gate.device
                    counts = self._protection.devices[device.id].kind == "sectionalizer"
                    passes = counts or (device.directional and gate.looks_here)
                    if passes and device.id != name and gate.there not in reached:
                        reached.add(gate.there)
                        regions.append(gate.there)
        return self._reached[key]


def joined(first: list[Way], second: list[Way]) -> list[Way]:
    """The ways through two chains, of which the second starts at the device where the first ends."""
    return [(s, (*a, *b[1:])) for (s, a), (t, b) in product(first, second) if s == t and a[-1] == b[0]]
