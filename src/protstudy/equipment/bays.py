"""The ANSI functions that each bay should have, from what it feeds."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

from protstudy.coordination.duties import DIFFERENTIAL_FROM_MVA
from protstudy.coordination.results import Protection, RelayLocation
from protstudy.devices import RESIDUAL, ProtectiveDevice
from protstudy.devices.functions import NEUTRAL_OVERVOLTAGE, first_stage_of
from protstudy.equipment.networks import depths, generators_on_a_grid
from protstudy.equipment.results import Bay
from protstudy.equipment.voltages import EFFECTIVELY_EARTHED, Earthed
from protstudy.findings import Message, say
from protstudy.project import model
from protstudy.project.model import Element, Line, Project, Transformer, Transformer3, buses_of
from protstudy.topology import Graph

_ROLES = {
    model.Source: "incomer",
    model.Generator: "generator",
    model.Inverter: "inverter",
    model.Motor: "motor",
    model.Earthing: "earthing",
    model.Load: "load",
}
_MACHINE_FUNCTIONS = {
    "generator": ("51V", "32", "40", "46", "27/59", "59N", "81", "25"),
    "motor": ("49", "48", "46", "27/59"),
}
_LISTED_AS = {"27": "27/59", "59": "27/59", "81U": "81", "81O": "81"}
PowerTransformer = Transformer | Transformer3


def specify_bays(project: Project, protection: Protection, networks: Mapping[str, Earthed]) -> Iterator[Bay]:
    depth = depths(project)
    supplied, in_parallel = _supplied_buses(project), bool(generators_on_a_grid(project))
    units, overhead = _zone_contents(project, protection)
    for location in protection.locations.values():
        device = protection.devices[location.id]
        if not device.kind.has_curves:
            continue
        element = project.element[location.element]
        inward = any(depth.get(bus, 0) < depth.get(location.bus, 0) for bus in buses_of(element))
        role = _role(location, element, inward, bool(units[element.id]), location.bus in supplied)
        reasons = dict(_overcurrent(location, device, networks.get(location.bus)))
        if device.kind.has_cts:
            reasons |= _machine(element, role)
            if not inward:
                reasons |= _transformers(units[element.id], element)
            if role == "incomer" or (location.bus in supplied and role != "generator"):
                reasons |= _incomer(networks.get(location.bus), in_parallel)
        reasons |= {name: why for name, why in _as_set(device) if name not in reasons}
        if role == "line" and element.id in overhead and location.phases == "ABC":
            reasons["46"] = say("equipment.why.overhead")
        if device.recloses:
            reasons["79"] = say("equipment.why.recloses", count=device.schedule.shots - 1)
        yield Bay(
            device=location.id,
            role=role,
            element=element.id,
            bus=location.bus,
            functions=tuple(reasons),
            reasons=reasons,
            residual_bus=next(
                (
                    bus
                    for each in device.stages_of(NEUTRAL_OVERVOLTAGE)
                    for _, bus in each.senses.terminals
                    if bus != location.bus
                ),
                "",
            ),
        )


def _supplied_buses(project: Project) -> set[str]:
    """The buses that the grid reaches through no device."""
    guarded = {device.element for device in project.devices}
    roots = [source.bus for source in project.sources if source.id not in guarded]
    free = [element for element in project.element.values() if element.id not in guarded]
    return {bus for bus, _, _ in Graph(project, free).outward(roots)}


def _zone_contents(
    project: Project, protection: Protection
) -> tuple[dict[str, dict[str, PowerTransformer]], set[str]]:
    """The transformers in the zone of each element with a device, and which zones have overhead line."""
    guarded = {device.element for device in project.devices}
    units: dict[str, dict[str, PowerTransformer]] = defaultdict(dict)
    overhead: set[str] = set()
    for zone in protection.zones:
        elements = [project.element[name] for name in zone.elements if name in project.element]
        entries = guarded.intersection(zone.elements)
        found = {unit.id: unit for unit in elements if isinstance(unit, PowerTransformer)}
        for name in entries:
            units[name] |= found
        if any(isinstance(line, Line) and line.kind == "overhead" for line in elements):
            overhead |= entries
    return units, overhead


def _role(
    location: RelayLocation, element: Element, inward: bool, has_transformer: bool, supplied: bool
) -> str:
    """`inward` tells that the device looks toward the supply."""
    if location.motor:
        return "motor"
    if type(element) in _ROLES:
        return _ROLES[type(element)]
    if isinstance(element, PowerTransformer):
        return "incomer" if inward else "transformer"
    if isinstance(element, Line) and element.kind != "busbar":
        return "incomer" if inward and (has_transformer or not location.both_ways) else "line"
    return "incomer" if supplied else "tie" if location.both_ways else "incomer" if inward else "line"


def _overcurrent(
    location: RelayLocation, device: ProtectiveDevice, network: Earthed | None
) -> Iterator[tuple[str, Message]]:
    yield "50/51", say("equipment.why.phase")
    earth = location.greatest_earth is not None or bool(device.measuring(RESIDUAL))
    if earth:
        yield "50N/51N", say("equipment.why.earth")
    if location.directional or location.both_ways:
        why = say("equipment.why.directional" if location.directional else "equipment.why.reverses")
        yield "67", why
        if earth:
            yield "67N", why
    elif network and not network.cleared and location.zone_phase:
        yield "67N", say("equipment.why.weak-earth")


def _as_set(device: ProtectiveDevice) -> Iterator[tuple[str, Message]]:
    """The functions beyond overcurrent that it has, under the names that a bay lists them by."""
    for stage in (each for each in device.whole.stages if each.function.supplementary):
        name = first_stage_of(stage.function).name
        yield _LISTED_AS.get(name, name), say(f"equipment.why.set.{name}")


def _machine(element: Element, role: str) -> dict[str, Message]:
    reasons = {name: say(f"equipment.why.{role}") for name in _MACHINE_FUNCTIONS.get(role, ())}
    if isinstance(element, model.Generator) and element.mva >= DIFFERENTIAL_FROM_MVA:
        reasons["87G"] = _differential(element.id, element.mva)
    return reasons


def _transformers(units: Mapping[str, PowerTransformer], element: Element) -> dict[str, Message]:
    reasons = {}
    for unit in units.values():
        mva = unit.mva if isinstance(unit, Transformer) else unit.hv_mva
        if mva >= DIFFERENTIAL_FROM_MVA:
            reasons["87T"] = _differential(unit.id, mva)
        if unit is element or mva >= DIFFERENTIAL_FROM_MVA:
            reasons["49"] = say("equipment.why.thermal", element=unit.id)
            if not (isinstance(unit, Transformer) and unit.dry):
                reasons["63"] = say("equipment.why.liquid", element=unit.id)
    return reasons


def _differential(element: str, mva: float) -> Message:
    return say("equipment.why.differential", element=element, mva=mva, from_mva=DIFFERENTIAL_FROM_MVA)


def _incomer(network: Earthed | None, has_generators: bool) -> dict[str, Message]:
    reasons = {"27/59": say("equipment.why.supply")}
    if network and network.factor > EFFECTIVELY_EARTHED:
        reasons["59N"] = say("equipment.why.neutral", k=network.factor)
    elif network:
        reasons["59N"] = say("equipment.why.lost-earth")
    if has_generators:
        reasons["81"] = say("equipment.why.island")
    return reasons
