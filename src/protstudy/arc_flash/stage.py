"""The arc-flash study of a project, in order."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from protstudy.arc_flash.arcs import follow
from protstudy.arc_flash.buses import Reliance, bus_arc_flash
from protstudy.arc_flash.model import ArcModel
from protstudy.arc_flash.nfpa70e import stated_cal_cm2
from protstudy.arc_flash.places import ArcZone, arc_zones
from protstudy.arc_flash.remedies import remedies
from protstudy.arc_flash.results import Arc, ArcFlash, BusArcFlash
from protstudy.arc_flash.verdicts import check_bus, failing
from protstudy.coordination.results import Protection
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.devices import Devices
from protstudy.findings import Assumption, say
from protstudy.project.enclosures import compartment
from protstudy.project.model import Options
from protstudy.proposals import as_proposed
from protstudy.verdicts import Check


def study_arc_flash(scheme: ProtectionScheme, protection: Protection, ratings: Sequence[Check]) -> ArcFlash:
    """`ratings` are the checks of the equipment."""
    devices, checks = protection.devices, (*protection.checks, *ratings)
    project, rows = scheme.project, {row.bus: row for row in scheme.project.enclosures}
    models = {bus.id: ArcModel(bus.kv, compartment(bus, rows.get(bus.id))) for bus in project.buses}
    zones = list(arc_zones(scheme, {bus: model for bus, model in models.items() if not model.outside()}))
    struck: dict[str, list[tuple[ArcZone, Arc]]] = defaultdict(list)
    for zone in zones:
        for arc in follow(zone, devices, project.options):
            struck[arc.fault.bus].append((zone, arc))
    reliance = Reliance(scheme, devices, checks)
    buses = {bus: bus_arc_flash(bus, model, struck[bus], reliance) for bus, model in models.items()}
    if protection.proposals:
        buses |= _worsened(buses, zones, as_proposed(scheme, protection), project.options)
    unsafe = {
        bus: [(zone, arc) for zone, arc in struck[bus] if arc in failed]
        for bus, result in buses.items()
        if (failed := failing(result.arcs, scheme.criteria))
    }
    found = tuple(remedies(scheme, devices, checks, zones, unsafe))
    return ArcFlash(
        buses=buses,
        remedies=found,
        checks=tuple(check_bus(bus, found, scheme.criteria) for bus in buses.values()),
        assumptions=(*_assumptions(buses.values()), *_breaker_times(scheme, buses.values())),
    )


def _worsened(
    buses: Mapping[str, BusArcFlash], zones: Iterable[ArcZone], proposed: Devices, options: Options
) -> dict[str, BusArcFlash]:
    """The buses at which a proposed setting would make some label too low."""
    found: dict[str, list[Arc]] = defaultdict(list)
    for arc in (arc for zone in zones for arc in follow(zone, proposed, options)):
        bus = buses[arc.fault.bus]
        if now := bus.labelled.get(bus.compartment_of(arc)):
            energy = stated_cal_cm2(max(each.energy_cal_cm2 for each in now))
            found[bus.bus] += [arc] * (arc.energy_cal_cm2 > energy)
    return {name: replace(buses[name], proposed=tuple(arcs)) for name, arcs in found.items() if arcs}


def _breaker_times(scheme: ProtectionScheme, buses: Iterable[BusArcFlash]) -> Iterator[Assumption]:
    project, ending = scheme.project, {name for bus in buses for arc in bus.arcs for name in arc.opened}
    untimed = tuple(
        row.id for row in project.devices if row.id in ending and row.traits.has_cts and not row.breaker_s
    )
    if untimed and "criteria.breaker_s" not in project.options.cells:
        yield Assumption(say("arc.assumed.breaker", time_s=scheme.criteria.breaker_s), untimed)


def _assumptions(buses: Iterable[BusArcFlash]) -> Iterator[Assumption]:
    classes: dict[str, list[str]] = defaultdict(list)
    electrodes = []
    for bus in (bus for bus in buses if bus.arcs):
        box = bus.model.box
        classes[box.equipment_class] += [bus.bus] * ("equipment" in box.assumed)
        electrodes += [bus.bus] * ("electrodes" in box.assumed)
    for name, own in classes.items():
        if own:
            message = say("arc.assumed.equipment", equipment=say(f"arc.class.{name}")) if name else None
            yield Assumption(message or say("arc.assumed.distance"), tuple(own))
    if electrodes:
        yield Assumption(say("arc.assumed.electrodes"), tuple(electrodes))
