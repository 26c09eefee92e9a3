"""Each device's load and ratings, and the current transformers that follow from its currents."""

import itertools
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from protstudy.coordination.capacities import capacities, charging_currents
from protstudy.coordination.directions import looking
from protstudy.coordination.extremes import Extremes
from protstudy.coordination.inrush import Energised, unit_inrush
from protstudy.coordination.motors import Motors
from protstudy.coordination.results import RelayLocation, ThroughFault
from protstudy.coordination.samples import ONE_TO_EARTH
from protstudy.coordination.zone import Zone
from protstudy.devices.kinds import CT_LEAST_PICKUP, LIMITING_LINK
from protstudy.devices.measurands import RESIDUAL, RESIDUAL_EITHER_WAY
from protstudy.faults.greatest_loads import greatest_loads
from protstudy.parameters.nameplate import element_current_a, unit_current_a
from protstudy.project.model import Device, DistributionTransformer, Line, Project
from protstudy.project.relay_models import relay_model
from protstudy.topology import Topology

CT_SERIES = (10, 12.5, 15, 20, 25, 30, 40, 50, 60, 75)  # IEC 61869-2, and their decimal multiples
CT_GREATEST_MULTIPLE = 30  # the highest standard accuracy limit factor
CORE_CT_A = 50.0
MOTOR_CT_MOST = 2.0  # over the motor's current, so that 49 and 46 can be set
Fields = dict[str, Any]
_EXTREMES = ("least_phase", "least_earth", "zone_phase", "zone_earth", "greatest_phase", "greatest_earth")


def relay_locations(
    project: Project,
    zones: Sequence[Zone],
    extremes: Extremes,
    source_mva: Mapping[str, float],
    motors: Motors,
    limiting: Collection[str],
) -> dict[str, RelayLocation]:
    """By id: the project's devices, then the fuses of its distribution transformers.

    `limiting` names the current-limiting fuses, which have a relay's one point of inrush to stand.
    """
    relays = {name: relay_model(project, name) for name in {device.relay for device in project.devices}}
    energised, both_ways = Energised(project, zones, source_mva), _both_ways(zones)
    capacity, own_relays = capacities(project, zones), motors.own_relays()
    criteria = project.options.criteria
    unbounded = {bus for zone in zones for bus in zone.unbounded}
    topologies, locations = list(dict.fromkeys(zone.topology for zone in zones)), {}
    charging_a = charging_currents(project, topologies)
    loads = greatest_loads(project, [(device.element, device.bus) for device in project.devices])
    for device, load in zip(project.devices, loads, strict=True):
        seen = _through_faults(device.id, extremes)
        if device.bus in unbounded:
            seen |= {"greatest_phase": None, "greatest_earth": None}
        element = project.element[device.element]
        rated_a = element_current_a(project, element, device.bus)
        carried_a = max(
            load["load_a"] or 0.0,
            capacity[device.id].pickup_a / criteria.load_factor if device.id in capacity else 0.0,
        )
        cts = _current_transformers(
            project,
            device,
            carried_a or rated_a or 0.0,
            _through_faults(device.id, extremes),
            device.id in own_relays,
        )
        false_residual = 0.0 if cts["core_ct_primary_a"] else criteria.ct_error
        inrush_a, inrush = energised.inrush(
            device, LIMITING_LINK if device.id in limiting else device.traits, false_residual
        )
        locations[device.id] = RelayLocation(
            id=device.id,
            element=device.element,
            bus=device.bus,
            directional=device.directional,
            looking=looking(project).get(device.id),
            returned=_returned(device.id, zones) if device.id in looking(project) else None,
            kv=project.bus[device.bus].kv,
            phases=element.phases if isinstance(element, Line) else "ABC",
            row=device,
            relay=relays[device.relay],
            rated_a=rated_a,
            inrush_a=inrush_a,
            starts=(*inrush, *motors.starts(device.id, false_residual)),
            motor=own_relays.get(device.id),
            capacity=capacity.get(device.id),
            charging_a=charging_a.get(device.id),
            both_ways=device.id in both_ways,
            reclosed_upon=device.restraint is not None and _reclosed_upon(device, topologies),
            forward=device.directional or _faces_the_load(device.id, topologies),
            **load,
            **seen,
            **cts,
        )
    units = project.distribution_transformers
    return locations | {
        unit.id: _unit_location(project, unit, extremes, unit.id in limiting) for unit in units
    }


def _through_faults(name: str, extremes: Extremes) -> Fields:
    return {field: extremes.through_fault(name, field) for field in _EXTREMES}


def _unit_location(
    project: Project, unit: DistributionTransformer, extremes: Extremes, limiting: bool
) -> RelayLocation:
    kv, criteria = project.bus[unit.bus].kv, project.options.criteria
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
        starts=tuple(unit_inrush(rated_a, criteria.relay_inrush if limiting else criteria.inrush)),
        **_through_faults(unit.id, extremes),
    )


def _returned(name: str, zones: Iterable[Zone]) -> ThroughFault | None:
    found = []
    for zone in (zone for zone in zones if name in zone.readings().affected and name not in zone.primaries):
        readings, to_earth = zone.readings(), zone.samples.kind == ONE_TO_EARTH
        currents_a = (
            readings.read(name, RESIDUAL_EITHER_WAY) * (readings.read(name, RESIDUAL) == 0) * to_earth
        )
        if currents_a.any() and not zone.samples.unit:
            found.append(ThroughFault(float(currents_a.max()), zone.samples.fault(int(currents_a.argmax()))))
    return max(found, key=lambda each: round(each.current_a, 6), default=None)


def _both_ways(zones: Iterable[Zone]) -> set[str]:
    """The devices through which a source can feed a fault on either side, in one scenario or another."""
    sides = defaultdict(set)
    for zone in zones:
        for boundary in () if zone.samples.unit else zone.region.boundaries:
            if zone.topology.feeds(boundary, {zone.region}):
                sides[boundary.device.id].add(boundary.forward)
    return {name for name, seen in sides.items() if len(seen) == 2}


def _recloses(device: Device) -> bool:
    return sum(device.sequence) > 1 if device.sequence else device.traits.recloses_every_trip


def _reclosed_upon(device: Device, topologies: Iterable[Topology]) -> bool:
    return not _recloses(device) and any(
        all(side in topology.lost([other.id]) for side in topology.sides(device.id))
        for topology in topologies
        if device.id in topology.devices
        for other in filter(_recloses, topology.devices.values())
    )


def _faces_the_load(name: str, topologies: Iterable[Topology]) -> bool:
    sides = (topology.sides(name) for topology in topologies if topology.hops(name) < np.inf)
    return next((bus.hops <= element.hops for bus, element in sides), True)


def _current_transformers(
    project: Project, device: Device, load_a: float, faults: Fields, of_a_motor: bool
) -> Fields:
    """A relay's CTs as given, or else the least ratio that carries `load_a` and spans the fault current.

    A core-balance CT is added to a chosen set that could not see the least earth fault.
    """
    criteria = project.options.criteria
    primary_a, core_a = device.ct_primary_a, device.core_ct_primary_a
    if device.traits.has_cts and primary_a is None and not device.locked:
        greatest, least = faults["greatest_phase"], faults["least_earth"]
        spanning_a = greatest.current_a / CT_GREATEST_MULTIPLE if greatest else 0
        spanning_a = min(spanning_a, MOTOR_CT_MOST * load_a) if of_a_motor else spanning_a
        needed_a = max(criteria.load_factor * load_a, spanning_a)
        series = (float(rating * 10**decade) for decade in itertools.count() for rating in CT_SERIES)
        primary_a = next(rating for rating in series if rating >= needed_a)
        if core_a is None and least and least.current_a < criteria.sensitivity * CT_LEAST_PICKUP * primary_a:
            core_a = CORE_CT_A
    secondary_a = device.ct_secondary_a or (5.0 if primary_a else None)
    return {"ct_primary_a": primary_a, "ct_secondary_a": secondary_a, "core_ct_primary_a": core_a}
