"""The arc-flash study of a project, in order."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from protstudy.arc_flash.arcs import follow
from protstudy.arc_flash.buses import Reliance, bus_arc_flash
from protstudy.arc_flash.model import ArcModel
from protstudy.arc_flash.places import ArcZone, arc_zones
from protstudy.arc_flash.remedies import remedies
from protstudy.arc_flash.results import Arc, ArcFlash, BusArcFlash
from protstudy.arc_flash.verdicts import check_bus, failing
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.devices import Devices
from protstudy.findings import Assumption, say
from protstudy.project.enclosures import compartment
from protstudy.verdicts import Check


def study_arc_flash(scheme: ProtectionScheme, devices: Devices, checks: Sequence[Check]) -> ArcFlash:
    """`checks` are those of the devices as they are set, and of their ratings."""
    project, rows = scheme.project, {row.bus: row for row in scheme.project.enclosures}
    models = {bus.id: ArcModel(bus.kv, compartment(bus, rows.get(bus.id))) for bus in project.buses}
    zones = list(arc_zones(scheme, {bus: model for bus, model in models.items() if not model.outside()}))
    struck: dict[str, list[tuple[ArcZone, Arc]]] = defaultdict(list)
    for zone in zones:
        for arc in follow(zone, devices, project.options):
            struck[arc.fault.bus].append((zone, arc))
    reliance = Reliance(scheme, devices, checks)
    buses = {bus: bus_arc_flash(bus, model, struck[bus], reliance) for bus, model in models.items()}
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
        assumptions=tuple(_assumptions(buses.values())),
    )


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
