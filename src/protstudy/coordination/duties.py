"""What each relay's bay calls for beyond overcurrent, whatever its settings."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from protstudy.coordination.directions import earthings
from protstudy.coordination.extremes import relied_on, share_out
from protstudy.coordination.zone import Zone
from protstudy.devices.stages.differential import Side
from protstudy.faults import Terminal
from protstudy.faults.direction import RESISTOR, SOLID
from protstudy.faults.greatest_loads import greatest_loads
from protstudy.parameters.nameplate import LOW_VOLTAGE_KV, ROOT3, winding_rating
from protstudy.project.model import (
    Earthing,
    Element,
    Generator,
    Inverter,
    Line,
    Load,
    Motor,
    Project,
    Source,
    Transformer,
    Transformer3,
    buses_of,
)
from protstudy.project.vector_group import parse
from protstudy.topology import Region, Topology
from protstudy.topology.islands import Islands

DIFFERENTIAL_FROM_MVA = 5.0
PowerTransformer = Transformer | Transformer3


class UnitZone(NamedTuple):
    """A transformer between relays, high voltage first. `earthed` is a side with a neutral, and its end."""

    transformer: PowerTransformer
    sides: tuple[Side, ...]
    earthed: tuple[Side, Terminal] | None

    @property
    def mva(self) -> float:
        return winding_rating(self.transformer, self.transformer.hv_bus)[0]

    @property
    def tap_pct(self) -> float:
        """Its furthest tap. Where none is given, the usual ±5 %."""
        return abs(getattr(self.transformer, "tap_range_pct", 0.0)) or 5.0


class Duties:
    """By relay: the terminal of a `neutral` for 51G and of a `residual_voltage` for 59N, the `generators` of
    its 51V, and the generation of which it is the `interface`. `units` are by transformer.
    """

    def __init__(self, project: Project, zones: Sequence[Zone]) -> None:
        self.project, self._relays = project, {row.id for row in project.devices if row.traits.has_cts}
        self._topologies = list(dict.fromkeys(zone.topology for zone in zones))
        self.neutral: dict[str, Terminal] = {}
        self._standing_a: dict[Terminal, float] = {}
        self.residual_voltage: dict[str, Terminal] = {}
        self.generators: dict[str, tuple[Generator, ...]] = {}
        self.units: dict[str, UnitZone] = {}
        for zone in (zone for zone in zones if not zone.samples.unit):
            for name in self._relays.intersection(zone.primaries):
                self._earth_faults(zone, name)
            self._machines(zone.topology, zone.region)
            if unit := self._unit(zone.topology, zone.region):
                self.units.setdefault(unit.transformer.id, unit)
        self.interface: dict[str, dict[str, None]] = defaultdict(dict)
        for islands, generation in self.generation():
            if relay := self._interface(islands, generation):
                self.interface[relay][generation.id] = None

    @cached_property
    def islands(self) -> dict[str, Islands]:
        return {topology.scenario: Islands(topology) for topology in self._topologies}

    def neutral_of(self, name: str) -> Terminal | None:
        """For a relay's 51G: the one that its bay calls for, or else the last of its own element."""
        element = self.project.element[next(row.element for row in self.project.devices if row.id == name)]
        own = [(element.id, bus) for bus in buses_of(element) if _has_neutral(element, bus)]
        return self.neutral.get(name) or (own[-1] if own else None)

    def standing_neutral_a(self, terminal: Terminal) -> float:
        """The greatest current that unbalanced loads return through the neutral at a terminal."""
        if terminal not in self._standing_a:
            self._standing_a[terminal] = next(greatest_loads(self.project, [terminal]))["unbalance_a"]
        return self._standing_a[terminal]

    def generation(self) -> Iterator[tuple[Islands, Generator | Inverter]]:
        """Each generator and inverter, in each scenario that joins it to a grid."""
        for islands in self.islands.values() if self.project.generators or self.project.inverters else ():
            for each in islands.topology.elements:
                if isinstance(each, Generator | Inverter) and islands.region_of(each.id) in islands.on_grid:
                    yield islands, each

    def goes_off_anyway(self, name: str, zone: Zone) -> bool:
        """Whether a relay is an interface whose generation this zone's primaries leave in an island."""
        if name not in self.interface or zone.samples.unit:
            return False
        islands = self.islands[zone.topology.scenario]
        own = islands.cut_off([name])
        return bool(own) and zone.region not in own and own <= islands.cut_off(zone.primaries)

    def fed_by_generation(self, name: str, zone: Zone) -> bool:
        """Whether no grid feeds a zone's faults through a device."""
        if not (self.generators or self.interface) or name not in zone.topology.devices:
            return False
        islands = self.islands[zone.topology.scenario]
        if beyond := islands.cut_off([name]):
            return zone.region not in beyond
        on_grid = islands.on_grid.keys() - islands.cut_off(zone.primaries) - zone.protectors.inside
        return not on_grid.intersection(zone.topology.sides(name))

    def _earth_faults(self, zone: Zone, name: str) -> None:
        """Those that send it no residual current are for its zone's neutral, or the residual voltage."""
        topology, device = zone.topology, zone.topology.devices[name]
        shares = share_out(zone, *relied_on(zone, name)[:2])
        areas = zone.unearthed | set(zone.samples.area[shares["limited"] | shares["unseen"]].tolist())
        if not areas or all(map(topology.is_source, zone.region.nodes)):
            return
        regions = sorted(zone.protectors.inside, key=lambda each: (each is not zone.region, each.nodes[0]))
        ends = [
            (each, bus)
            for region in regions
            for each in _elements(topology, region)
            for bus in buses_of(each)
        ]
        own_area = topology.area[topology.bus_node[device.bus]]
        upstream = (
            topology.devices[other].bus for other in zone.protectors.backups[name] if other in self._relays
        )
        supplied = not zone.primaries[name] and isinstance(
            self.project.element[device.element], PowerTransformer | Source | Generator
        )
        first = supplied or all(topology.area[topology.bus_node[bus]] != own_area for bus in upstream)
        for area in sorted(areas):
            within = [(each, bus) for each, bus in ends if topology.area[topology.bus_node[bus]] == area]
            earthed = (
                end
                for end in within
                if _has_neutral(*end) and earthings(self.project)[end[1]] in (RESISTOR, SOLID)
            )
            if neutral := next(earthed, None):
                self.neutral.setdefault(name, (neutral[0].id, neutral[1]))
            elif first if area == own_area else within:
                terminal = (
                    (device.element, device.bus) if area == own_area else (within[0][0].id, within[0][1])
                )
                if self.project.bus[terminal[1]].kv > LOW_VOLTAGE_KV:
                    self.residual_voltage.setdefault(name, terminal)

    def _machines(self, topology: Topology, region: Region) -> None:
        """A relay that carries all of some generators' infeed, and no other source's."""
        elements = list(_elements(topology, region)) if region.has_source else []
        generators = tuple(each for each in elements if isinstance(each, Generator))
        if (
            generators
            and len(region.boundaries) == 1
            and not any(isinstance(each, Source) for each in elements)
        ):
            self.generators.setdefault(region.boundaries[0].device.id, generators)

    def _unit(self, topology: Topology, region: Region) -> UnitZone | None:
        """A transformer's region, if relays measure every current into it, with one at most to a winding."""
        if not 2 <= len(region.boundaries) <= 3 or any(
            each.device.id not in self._relays for each in region.boundaries
        ):
            return None
        elements = list(_elements(topology, region))
        transformers = [each for each in elements if isinstance(each, PowerTransformer)]
        unmeasured = any(isinstance(each, Load | Motor | Source | Generator | Inverter) for each in elements)
        if len(transformers) != 1 or unmeasured or topology.taps.intersection(region.nodes):
            return None
        (transformer,), sides, earthed = transformers, [], []
        kva = 1000 * winding_rating(transformer, transformer.hv_bus)[0]
        for bus, winding in zip(buses_of(transformer), parse(transformer.vector_group), strict=True):
            area = topology.area[topology.bus_node[bus]]
            own = [
                each
                for each in region.boundaries
                if topology.area[topology.bus_node[each.device.bus]] == area
            ]
            if len(own) > 1:
                return None
            for device, _, forward in own:
                rated_a = kva / (ROOT3 * winding_rating(transformer, bus)[1])
                sides.append(
                    Side(
                        device.id, (device.element, device.bus), 1 if forward else -1, rated_a, winding.clock
                    )
                )
                earthed += [(sides[-1], (transformer.id, bus))] * winding.earthed
        earthed.sort(key=lambda each: earthings(self.project)[each[1][1]] == RESISTOR)
        return UnitZone(transformer, tuple(sides), earthed[-1] if earthed else None)

    def _interface(self, islands: Islands, generation: Generator | Inverter) -> str | None:
        """The furthest relay with nothing but generation beyond it, or else the nearest on its own plant."""
        topology, relays = (
            islands.topology,
            [each for each in islands.separating(generation.id) if each in self._relays],
        )
        dedicated = [name for name in relays if not _has_load(topology, islands.cut_off([name]))]
        on_plant = (name for name in relays if not _has_overhead_line(topology, islands.cut_off([name])))
        return next(
            reversed([name for name in on_plant if name in dedicated or name == relays[0]]),
            next(iter(dedicated), None),
        )


def _elements(topology: Topology, region: Region) -> Iterator[Element]:
    return filter(None, map(topology.element, region.nodes))


def _has_neutral(element: Element, bus: str) -> bool:
    if isinstance(element, PowerTransformer):
        return parse(element.vector_group)[buses_of(element).index(bus)].earthed
    return isinstance(element, Earthing) or (isinstance(element, Generator) and element.earthed)


def _has_load(topology: Topology, regions: Iterable[Region]) -> bool:
    nodes = [node for region in regions for node in region.nodes]
    return any(node in topology.taps or isinstance(topology.element(node), Load | Motor) for node in nodes)


def _has_overhead_line(topology: Topology, regions: Iterable[Region]) -> bool:
    elements = (each for region in regions for each in _elements(topology, region))
    return any(isinstance(each, Line) and each.kind == "overhead" for each in elements)
