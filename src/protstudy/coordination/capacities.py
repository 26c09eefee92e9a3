"""What the equipment in series with a device can carry, and the charging current of the cables beyond it."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import reduce

from protstudy.coordination.limits import is_screened
from protstudy.coordination.results import Capacity
from protstudy.coordination.zone import Zone
from protstudy.parameters.nameplate import LOW_VOLTAGE_KV, ROOT3, element_current_a
from protstudy.project.model import Device, Line, Motor, Project, buses_of
from protstudy.topology import Region, Topology


def capacities(project: Project, zones: Sequence[Zone]) -> dict[str, Capacity]:
    """By device: the weakest element in series with it, as far as the rest of its zones stay protected.

    Of the scenarios, the one in which it can carry most counts.
    """
    found: dict[str, Capacity] = {}
    weakest: dict[str, Capacity] = {}
    for topology in dict.fromkeys(zone.topology for zone in zones):
        for device in (
            row
            for row in topology.devices.values()
            if row.traits.adjustable or topology.kv[row.id] <= LOW_VOLTAGE_KV
        ):
            bus, element = topology.ends(device.id)
            ways = (bus, element), (element, bus)
            steps = [step for way in ways for step in topology.series_run(*way, topology.taps)]
            if in_series := list(_rated(project, topology, device, [node for _, node in steps])):
                least = reduce(_least, in_series)
                found[device.id] = max(found.get(device.id, least), least, key=lambda each: each.pickup_a)
    for zone in (zone for zone in zones if len(zone.primaries) == 1 and not zone.samples.unit):
        for name in zone.primaries.keys() & found.keys():
            for each in _rated(project, zone.topology, zone.topology.devices[name], zone.region.nodes):
                weakest[name] = min(weakest.get(name, each), each, key=lambda one: one.greatest_a)
    for name, other in weakest.items():
        if other.greatest_a < found[name].pickup_a:
            found[name] = Capacity(other.element, other.rated_a, other.pickup_a, found[name].greatest_a)
    return found


def _least(first: Capacity, second: Capacity) -> Capacity:
    least = min(first, second, key=lambda each: each.pickup_a)
    return Capacity(least.element, least.rated_a, least.pickup_a, min(first.greatest_a, second.greatest_a))


def _rated(project: Project, topology: Topology, device: Device, nodes: Sequence[int]) -> Iterator[Capacity]:
    """In amperes at the device. A line may not be overloaded at all, and a winding may for a while."""
    criteria, area = project.options.criteria, topology.area[topology.bus_node[device.bus]]
    for element in filter(None, map(topology.element, nodes)):
        near = [bus for bus in buses_of(element) if topology.area[topology.bus_node[bus]] == area]
        bus = (near or buses_of(element))[0]
        if rated_a := element_current_a(project, element, bus):
            rated_a *= 1.0 if near else project.bus[bus].kv / topology.kv[device.id]
            line, low_voltage = isinstance(element, Line), project.bus[bus].kv <= LOW_VOLTAGE_KV
            factor = 1.0 if line else criteria.rating_factor
            most = 1.0 if line and low_voltage else criteria.overload_factor
            most = math.inf if isinstance(element, Motor) else most
            yield Capacity(element.id, rated_a, factor * rated_a, most * rated_a)


def assumes_capacitance(project: Project, line: Line) -> bool:
    return is_screened(project, line) and not line.c0_uf_km and not line.given("c0_uf_km")


def charging_currents(project: Project, topologies: Sequence[Topology]) -> dict[str, float]:
    """3·I0 = √3·ω·C·U, by device, where a cable beyond gives no capacitance. In a loop, all count."""
    found: dict[str, float] = defaultdict(float)
    options = project.options
    blank = {line.id for line in project.lines if assumes_capacitance(project, line)}
    for topology in topologies if blank else ():
        lines: dict[Region, list[tuple[int, float, bool]]] = defaultdict(list)
        for line in (row for row in topology.elements if isinstance(row, Line)):
            if line.id not in blank and not line.c0_uf_km:
                continue
            node, uf_km = topology.element_node[line.id], line.c0_uf_km or options.criteria.cable_uf_km
            microfarads = math.inf if line.length_km is None else uf_km * line.length_km * line.parallel
            lines[topology.region[node]].append((topology.area[node], microfarads, line.id in blank))
        for device in (row for row in topology.devices.values() if not row.directional):
            area, regions = topology.area[topology.bus_node[device.bus]], topology.lost([device.id])
            if not regions and topology.hops(device.id) < math.inf:
                regions = dict.fromkeys(lines)
            beyond = [each for region in regions for each in lines.get(region, ()) if each[0] == area]
            if any(assumed for _, _, assumed in beyond):
                siemens = 2e-6 * math.pi * options.frequency_hz * sum(each[1] for each in beyond)
                found[device.id] = max(found[device.id], ROOT3 * siemens * 1000 * topology.kv[device.id])
    return dict(found)
