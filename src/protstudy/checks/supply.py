"""What lies between a source and the first devices, against the time in which the supplier clears it."""

from collections.abc import Iterator

import numpy as np

from protstudy.checks.rules import Rule
from protstudy.coordination.samples import ONE_TO_EARTH
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.coordination.zone import Zone
from protstudy.damage import ConductorLimit
from protstudy.devices import Array
from protstudy.project.model import Source, buses_of
from protstudy.verdicts import Check


def _source_nodes(zone: Zone) -> Iterator[int]:
    nodes = (node for region in zone.protectors.inside for node in region.nodes)
    return filter(zone.topology.is_source, nodes)


def unguarded_sources(zone: Zone) -> list[str]:
    """Those that feed a zone through no device. Any that gives no time comes first."""
    topology = zone.topology
    nodes = sorted(
        _source_nodes(zone), key=lambda n: (bool(getattr(topology.element(n), "clearing_s", 0)), n)
    )
    return [topology.names[node] for node in nodes]


def supplier_s(zone: Zone) -> float | None:
    """The longest time of the sources that feed a zone through no device, if each of them gives one."""
    sources = [zone.topology.element(node) for node in _source_nodes(zone)]
    times_s = [source.clearing_s for source in sources if isinstance(source, Source) and source.clearing_s]
    return max(times_s) if times_s and len(times_s) == len(sources) and not zone.unbounded else None


def supplier_s_at(zone: Zone, bus: str) -> float | None:
    """That time, at a bus with no transformer between it and those sources."""
    topology = zone.topology
    areas = {topology.area[node] for node in (*_source_nodes(zone), topology.bus_node[bus])}
    return supplier_s(zone) if len(areas) == 1 else None


def supply_checks(scheme: ProtectionScheme, zone: Zone, time_s: float) -> Iterator[Check]:
    """Each element takes its greatest current for that time.

    The time says nothing of a fault behind a transformer, so what lies there is left out.
    """
    topology, readings = zone.topology, zone.readings()
    areas = {topology.area[node] for node in _source_nodes(zone)}
    buses = np.array([place.bus for place in zone.samples.places])[zone.samples.place]
    for name in zone.elements:
        limit, element = scheme.withstands.get(name), scheme.project.element[name]
        if isinstance(limit, ConductorLimit) and topology.area[topology.element_node[name]] in areas:
            current_a = readings.total_a * np.isin(buses, buses_of(element))
            yield _check("conductor-damage", name, limit.single, zone, current_a, time_s)
            if screen := scheme.screens.get(name):
                earth_a = current_a * (zone.samples.kind == ONE_TO_EARTH)
                yield _check("screen-damage", name, screen, zone, earth_a, time_s)


def _check(
    check: str, name: str, limit: ConductorLimit, zone: Zone, currents_a: Array, time_s: float
) -> Check:
    rule, column = Rule(check, name), int(currents_a.argmax())
    if (current_a := float(currents_a[column])) <= limit.harmless_a:
        return rule.unchecked("no_through_fault")
    limit_s = float(limit.time(current_a))
    rule.show("adiabatic", k=limit.k, section_mm2=limit.section_mm2, current_a=current_a, time_s=limit_s)
    rule.show("supplier", time_s=time_s).remedy("supplier", time_s=limit_s)
    return rule.at(zone.samples.fault(column), current_a).at_most(time_s, limit_s, "s")
