"""Each device's load and ratings, and the current transformers that follow from its currents."""

import itertools
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from protstudy.coordination.extremes import Extremes
from protstudy.coordination.results import RelayLocation
from protstudy.coordination.zone import Zone
from protstudy.devices.kinds import CT_LEAST_PICKUP
from protstudy.faults.greatest_loads import greatest_loads
from protstudy.parameters.nameplate import element_current_a, rated_current_a, unit_current_a
from protstudy.project import model
from protstudy.project.model import Device, DistributionTransformer, Line, Project, buses_of
from protstudy.topology import Topology

CT_SERIES = (10, 12.5, 15, 20, 25, 30, 40, 50, 60, 75)  # IEC 61869-2, and their decimal multiples
CT_GREATEST_MULTIPLE = 30  # the highest standard accuracy limit factor
CORE_CT_A = 50.0
Fields = dict[str, Any]
_EXTREMES = ("least_phase", "least_earth", "zone_phase", "zone_earth", "greatest_phase", "greatest_earth")


def relay_locations(project: Project, zones: Sequence[Zone], extremes: Extremes) -> dict[str, RelayLocation]:
    """By id: the project's devices, then the fuses of its distribution transformers."""
    inrush_a, both_ways = _inrush(project, zones), _both_ways(zones)
    unbounded = {bus for zone in zones for bus in zone.unbounded}
    topologies, locations = dict.fromkeys(zone.topology for zone in zones), {}
    for device, load in zip(project.devices, greatest_loads(project), strict=True):
        seen = _through_faults(device.id, extremes)
        if device.bus in unbounded:
            seen |= {"greatest_phase": None, "greatest_earth": None}
        element = project.element[device.element]
        rated_a = element_current_a(project, element, device.bus)
        locations[device.id] = RelayLocation(
            id=device.id,
            element=device.element,
            bus=device.bus,
            directional=device.directional,
            kv=project.bus[device.bus].kv,
            phases=element.phases if isinstance(element, Line) else "ABC",
            row=device,
            rated_a=rated_a,
            inrush_a=inrush_a[device.id],
            both_ways=device.id in both_ways,
            forward=device.directional or _faces_the_load(device.id, topologies),
            **load,
            **seen,
            **_current_transformers(
                project, device, load["load_a"] or rated_a or 0.0, _through_faults(device.id, extremes)
            ),
        )
    units = project.distribution_transformers
    return locations | {unit.id: _unit_location(project, unit, extremes) for unit in units}


def _through_faults(name: str, extremes: Extremes) -> Fields:
    return {field: extremes.through_fault(name, field) for field in _EXTREMES}


def _unit_location(project: Project, unit: DistributionTransformer, extremes: Extremes) -> RelayLocation:
    kv = project.bus[unit.bus].kv
    rated_a = unit_current_a(unit, kv)
    load_a = rated_a * project.options.criteria.utilization
    a, b, c = (load_a * (phase in unit.phases) for phase in "ABC")
    return RelayLocation(
        id=unit.id,
        element=unit.id,
        bus=unit.bus,
        kv=kv,
        phases=unit.phases,
        row=unit,
        load_a=load_a,
        load_scenario=project.options.scenarios[0].name,
        load_phases_a=(a, b, c),
        unbalance_a=load_a if len(unit.phases) == 1 else 0.0,
        rated_a=rated_a,
        inrush_a=rated_a,
        **_through_faults(unit.id, extremes),
    )


def _inrush(project: Project, zones: Iterable[Zone]) -> dict[str, float]:
    """The rated current of the transformers that each device energises by closing onto its own zone.

    A transformer is energised from its high-voltage side, unless its only source is on another.
    """
    totals: dict[tuple[str, str], float] = defaultdict(float)
    for zone in zones:
        topology = zone.topology
        for node in () if zone.samples.unit else zone.region.nodes:
            transformer = topology.element(node)
            if not isinstance(transformer, model.Transformer | model.Transformer3):
                continue
            side = topology.tail_parent.get(node, topology.bus_node[buses_of(transformer)[0]])
            for name in zone.primaries:
                if topology.area[topology.ends(name)[0]] == topology.area[side]:
                    totals[name, topology.scenario] += rated_current_a(transformer, topology.names[side])
    greatest: dict[str, float] = defaultdict(float)
    for (name, _), total_a in totals.items():
        greatest[name] = max(greatest[name], total_a)
    return greatest


def _both_ways(zones: Iterable[Zone]) -> set[str]:
    """The devices through which a source can feed a fault on either side, in one scenario or another."""
    sides = defaultdict(set)
    for zone in zones:
        for boundary in () if zone.samples.unit else zone.region.boundaries:
            if zone.topology.feeds(boundary, {zone.region}):
                sides[boundary.device.id].add(boundary.forward)
    return {name for name, seen in sides.items() if len(seen) == 2}


def _faces_the_load(name: str, topologies: Iterable[Topology]) -> bool:
    sides = (topology.sides(name) for topology in topologies if topology.hops(name) < np.inf)
    return next((bus.hops <= element.hops for bus, element in sides), True)


def _current_transformers(project: Project, device: Device, load_a: float, faults: Fields) -> Fields:
    """A relay's CTs as given, or else the least ratio that carries the load and spans the fault current.

    A core-balance CT is added to a chosen set that could not see the least earth fault.
    """
    criteria = project.options.criteria
    primary_a, core_a = device.ct_primary_a, device.core_ct_primary_a
    if device.traits.has_cts and primary_a is None:
        greatest, least = faults["greatest_phase"], faults["least_earth"]
        spanning_a = greatest.current_a / CT_GREATEST_MULTIPLE if greatest else 0
        needed_a = max(criteria.load_factor * load_a, spanning_a)
        series = (float(rating * 10**decade) for decade in itertools.count() for rating in CT_SERIES)
        primary_a = next(rating for rating in series if rating >= needed_a)
        if core_a is None and least and least.current_a < criteria.sensitivity * CT_LEAST_PICKUP * primary_a:
            core_a = CORE_CT_A
    secondary_a = device.ct_secondary_a or (5.0 if primary_a else None)
    return {"ct_primary_a": primary_a, "ct_secondary_a": secondary_a, "core_ct_primary_a": core_a}
