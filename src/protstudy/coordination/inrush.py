"""The inrush of all the transformers that a device energises, as the network limits it."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from protstudy.coordination.results import Start
from protstudy.coordination.zone import Zone
from protstudy.devices import Array, Kind
from protstudy.findings import say
from protstudy.parameters.nameplate import LOW_VOLTAGE_KV, ROOT3, rated_current_a, unit_current_a
from protstudy.project import vector_group
from protstudy.project.model import Device, Load, Project, Transformer, Transformer3, buses_of
from protstudy.topology import Region, Topology

BRIEF_S = 0.1  # a fuse's longer points stand for the load of one transformer, and are not summed


@dataclass
class _Bank:
    """Transformers at one voltage, in A × kV: by phase, those with an earthed primary, and power ones alone.

    `fault` is the greatest fault level at any of them, which leaves the least impedance to limit the inrush.
    """

    phases: Array = field(default_factory=lambda: np.zeros(3))
    earthed: float = 0.0
    power: float = 0.0
    fault: float = 0.0

    def add(self, other: "_Bank") -> None:
        self.phases = self.phases + other.phases
        self.earthed, self.power = self.earthed + other.earthed, self.power + other.power
        self.fault = max(self.fault, other.fault)

    def balanced(self) -> "_Bank":
        """As seen through a transformer, with no residual."""
        return replace(self, phases=np.full(3, self.phases.max()), earthed=0.0)

    def drawn(self, multiple: float, rated: float) -> float:
        return 1 / (1 / (multiple * rated) + 1 / self.fault) if multiple * rated else 0.0

    @property
    def residual_share(self) -> float:
        return min(1.0, (self.earthed + float(np.ptp(self.phases))) / float(self.phases.max()))


_Banks = dict[int, _Bank]  # by area


class Energised:
    """A device energises all that goes off when it opens, and what its own zones hold at its voltage."""

    def __init__(self, project: Project, zones: Sequence[Zone], source_mva: Mapping[str, float]) -> None:
        self._project = project
        self._own: dict[tuple[str, Topology], list[Region]] = defaultdict(list)
        self._banks: dict[Region, _Banks] = defaultdict(lambda: defaultdict(_Bank))
        self._topologies = dict.fromkeys(zone.topology for zone in zones)
        for zone in (zone for zone in zones if not zone.samples.unit):
            for name in zone.primaries:
                self._own[name, zone.topology].append(zone.region)
        for topology in self._topologies:
            level_mva = _levels_mva(topology, source_mva)
            for node, bus, bank in self._transformers(topology):
                bank.fault = 1000 * level_mva.get(topology.bus_node[bus], math.inf) / ROOT3
                self._banks[topology.region[node]][topology.area[topology.bus_node[bus]]].add(bank)

    def _transformers(self, topology: Topology) -> Iterator[tuple[int, str, _Bank]]:
        """Each with its node and the bus that energises it: the high-voltage one, unless fed from another."""
        bus_of = self._project.bus
        for unit in self._project.distribution_transformers:
            kv = bus_of[unit.bus].kv
            on = np.array([phase in unit.phases for phase in "ABC"])
            yield topology.bus_node[unit.bus], unit.bus, _Bank(on * unit_current_a(unit, kv) * kv)
        for element in topology.elements:
            node = topology.element_node[element.id]
            if isinstance(element, Transformer | Transformer3):
                bus = topology.names[topology.tail_parent.get(node, topology.bus_node[element.hv_bus])]
                rated = rated_current_a(element, bus) * bus_of[bus].kv
                winding = vector_group.parse(element.vector_group)[buses_of(element).index(bus)]
                yield node, bus, _Bank(np.full(3, rated), rated * winding.earthed, rated)
            elif isinstance(element, Load) and element.kva and bus_of[element.bus].kv > LOW_VOLTAGE_KV:
                yield node, element.bus, _Bank(np.full(3, element.kva / ROOT3))

    def _behind(self, device: Device, topology: Topology) -> list[_Bank]:
        lost = topology.lost([device.id])
        if device.directional and topology.sides(device.id)[1] not in lost:
            lost = {}
        own, area = self._own[device.id, topology], topology.area[topology.bus_node[device.bus]]
        found: _Banks = defaultdict(_Bank)
        for region in dict.fromkeys((*lost, *own)):
            for level, bank in self._banks[region].items():
                if region in lost or level == area:
                    found[level].add(bank if region in own and level == area else replace(bank, power=0.0))
        return [bank if level == area else bank.balanced() for level, bank in found.items()]

    def inrush(self, device: Device, kind: Kind, false_residual: float) -> tuple[float, list[Start]]:
        """The summed rated current, and the greatest inrush at each of the criteria's times."""
        kv = self._project.bus[device.bus].kv
        cases = (self._behind(device, each) for each in self._topologies if device.id in each.devices)
        if not (banks := list(filter(None, cases))):
            return 0.0, []
        starts = []
        for multiple, time_s in getattr(self._project.options.criteria, kind.inrush):
            summed = time_s <= BRIEF_S or not kind.melts
            found = [_start(each, multiple, time_s, kv, summed, false_residual) for each in banks]
            greatest = max(found, key=lambda start: start.current_a)
            starts += [replace(greatest, earth_a=max(s.earth_a for s in found))] if greatest.current_a else []
        return max(sum(float(bank.phases.max()) for bank in each) for each in banks) / kv, starts


def _levels_mva(topology: Topology, source_mva: Mapping[str, float]) -> dict[int, float]:
    """By node. A lateral of fewer than three phases takes the level of the bus that it leaves."""
    found = {node: mva for bus, node in topology.bus_node.items() if (mva := source_mva.get(bus))}
    for node, parent in reversed(topology.tail_parent.items()):
        if parent in found:
            found.setdefault(node, found[parent])
    return found


def _start(
    banks: Iterable[_Bank], multiple: float, time_s: float, kv: float, summed: bool, false_residual: float
) -> Start:
    rated_a = current_a = earth_a = 0.0
    for bank in banks:
        rated = float(bank.phases.max()) if summed else bank.power
        drawn_a = bank.drawn(multiple, rated) / kv
        rated_a, current_a = rated_a + rated / kv, current_a + drawn_a
        earth_a += drawn_a * max(false_residual, bank.residual_share) * (time_s <= BRIEF_S)
    words = say("start.limited", multiple=multiple, rated_a=rated_a, current_a=current_a, time_s=time_s)
    return Start(current_a, time_s, words, earth_a)


def unit_inrush(rated_a: float, points: Iterable[tuple[float, float]]) -> Iterator[Start]:
    """That of one distribution transformer, which is too small for the network to limit."""
    for multiple, time_s in points:
        yield Start(
            multiple * rated_a, time_s, say("start.inrush", multiple=multiple, rated_a=rated_a, time_s=time_s)
        )
