"""The devices that limit the lasting current of each element: one in series, or several together."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from protstudy.coordination.scheme import ProtectionScheme
from protstudy.devices import PHASE, Devices
from protstudy.project.model import Earthing, Element
from protstudy.topology import Topology

NAMED = 6


class Guard(NamedTuple):
    """In A × kV: the current from which it `operates`, and the rating of a `link` that guards by itself.

    `nominal` is what IEC 60364-4-43 sets against a cable's ampacity: the greater of In and I2/1.45.
    """

    operates: float = math.inf
    link: float = 0.0
    devices: tuple[str, ...] = ()  # the first few of them
    number: int = 0
    nominal: float = math.inf


Choices = list[tuple[Guard, str]]  # guards of which any one will do, each with the terminal that it limits
_Ahead = tuple[Guard, Guard]  # the relay of least pickup, and the smallest fuse


def together(guards: Iterable[Guard]) -> Guard:
    parts = list(guards)
    names = tuple(name for part in parts for name in part.devices)[:NAMED]
    number, nominal = sum(part.number for part in parts), sum(part.nominal for part in parts)
    return Guard(sum(part.operates for part in parts), 0.0, names, number, nominal)


class Guards:
    """A dead end may feed a load that the project leaves out, so nothing is taken to guard it."""

    def __init__(self, scheme: ProtectionScheme, topology: Topology, devices: Devices) -> None:
        self.topology, self._scheme, self._devices = topology, scheme, devices
        zones = (zone for zone in scheme.all_zones if zone.topology is topology and not zone.samples.unit)
        self._protectors = {zone.region: zone.protectors for zone in zones}
        parts: dict[int, list[Guard]] = defaultdict(list)
        for unit in scheme.project.distribution_transformers:
            parts[topology.bus_node[unit.bus]].append(self._guard(unit.id))
        self._beyond: dict[int, Guard] = {}  # what limits the current into each radial node
        for node, parent in topology.tail_parent.items():
            idle = isinstance(topology.element(node), Earthing)
            further = together(parts[node]) if parts[node] or idle else Guard()
            self._beyond[node] = min(self._between(node, parent)._replace(link=0.0), further)
            parts[parent].append(self._beyond[node])
        self._ahead: dict[int, _Ahead] = {}
        for node, parent in reversed(topology.tail_parent.items()):
            relay, fuse = self._ahead.get(parent, (Guard(), Guard()))
            own = self._between(node, parent)
            smaller = own.link and (not fuse.link or own.link <= fuse.link)
            self._ahead[node] = relay if own.link else min(own, relay), own if smaller else fuse

    def _guard(self, name: str) -> Guard:
        device, kv = self._devices[name].last_shot, self._scheme.locations[name].kv
        if device.kind.counts:
            return Guard()
        operates_a = device.sure_from_a
        link_a = device.link.rating_a if device.kind.melts else 0.0
        return Guard(operates_a * kv, link_a * kv, (name,), 1, device.nominal_a * kv)

    def _between(self, node: int, parent: int) -> Guard:
        """The device, if any, that sees a current from `parent` to `node`."""
        name = self.topology.device_between(node, parent)
        if not name:
            return Guard()
        looking = self._scheme.locations[name].looking
        if looking and looking.directs(PHASE) and self.topology.ends(name)[0] != parent:
            return Guard()
        return self._guard(name)

    def of(self, element: Element) -> Iterator[tuple[Choices, bool]]:
        """For each way in which it can be overloaded: its guards, and whether all those ahead are known."""
        topology = self.topology
        node = topology.element_node.get(element.id)
        if node is None or not (protectors := self._protectors.get(topology.region[node])):
            return
        primaries = [self._guard(name) for name in protectors.primaries] if protectors.covered else [Guard()]
        zone, ends = primaries[0] if len(primaries) == 1 else together(primaries), topology.links[node]
        names = topology.names
        if node in topology.tail_parent:
            supply, ahead = topology.tail_parent[node], [*self._ahead[node], zone]
            outlets = [bus for bus in ends if bus != supply]
            whole = [(guard, names[supply]) for guard in ahead]
            beyond = together(self._beyond[bus] for bus in outlets)
            yield [*whole, (beyond, names[outlets[0] if len(outlets) == 1 else supply])], protectors.covered
            for bus in outlets if len(outlets) > 1 else ():
                yield [(guard, names[bus]) for guard in (*ahead, self._beyond[bus])], protectors.covered
            return
        for supply in ends:
            steps = [(step, supply) for step in topology.series_run(node, supply, topology.taps)]
            for bus in ends if len(ends) == 2 else [supply]:
                onward = (
                    topology.series_run(node, bus, topology.taps) if bus != supply or len(ends) > 2 else ()
                )
                steps += [(step[::-1], bus) for step in onward]
            choices = [(self._between(*step), names[bus]) for step, bus in steps]
            yield [*choices, (zone, names[supply])], protectors.covered
