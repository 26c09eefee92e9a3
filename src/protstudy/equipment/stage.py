"""Specifies all the equipment, in order."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from protstudy.ansi import AnsiStudy
from protstudy.coordination.results import Protection
from protstudy.equipment import ansi_breakers, voltages
from protstudy.equipment.backfeed import backfeeds
from protstudy.equipment.bays import specify_bays
from protstudy.equipment.breakers import check_breaker, check_short_time, rate_breaker, rate_switchgear
from protstudy.equipment.current_transformers import check_ct, current_that_matters, specify_ct
from protstudy.equipment.levels import bus_levels
from protstudy.equipment.reclosers import recloser_sites
from protstudy.equipment.results import CurrentTransformer, Equipment, VoltageTransformer
from protstudy.faults import FaultStudy
from protstudy.findings import Assumption, say
from protstudy.project.model import Device, Project
from protstudy.verdicts import Check


def specify(
    project: Project, fault_study: FaultStudy, protection: Protection, ansi: AnsiStudy | None = None
) -> Equipment:
    """The equipment that the devices need, and the checks of what the project already has.

    With an `ansi` study, duties and ratings follow those standards and not the IEC's.
    """
    levels = bus_levels(fault_study)
    frequency_hz = project.options.frequency_hz
    breakers, cts = [], []
    checks: list[Check] = []
    for location in protection.locations.values():
        device = protection.devices[location.id]
        if ansi:
            breaker = ansi_breakers.rate_breaker(project, location, device, ansi.through.get(location.id, ()))
        else:
            breaker = rate_breaker(project, location, device, levels)
        breakers += [] if device.kind.counts else [breaker]
        checks += (*check_breaker(breaker, location), *check_short_time(breaker, location, device))
        if device.kind.has_cts and isinstance(location.row, Device):
            need = current_that_matters(location, device)
            level = levels.get(location.bus)
            heating = max(1.0, level.ith_ka / level.ik_ka) if level and level.ik_ka else 1.0
            thermal_ka = heating * (seen.current_a / 1000) if (seen := location.greatest_phase) else None
            if ct := specify_ct(location, location.row, need, thermal_ka, bool(ansi)):
                cts.append(ct)
                checks += [check_ct(ct, location.row, need, bool(ansi))] if need else []
    networks = list(voltages.earthing(project, protection, levels))
    network_of = {bus: network for network in networks for bus in network.buses}
    exposed = voltages.exposed_buses(project)
    bays = tuple(specify_bays(project, protection, network_of))
    backfed = list(dict.fromkeys(backfeeds(project, protection.devices)))
    parts = [part for network in networks for part in voltages.with_backfeeds(network, backfed)]
    part_of = {bus: part for part in parts for bus in part.buses}
    vts = tuple(voltages.specify_vts(bays, part_of, frequency_hz, bool(ansi)))
    heats_a2s = {bay.bus: protection.bus_heat_a2s.get(bay.bus, 0.0) for bay in bays}
    return Equipment(
        breakers=tuple(breakers),
        switchgear=tuple(
            ansi_breakers.rate_switchgear(project, bus, ansi.at_buses[bus], heat_a2s)
            if ansi
            else rate_switchgear(project, bus, levels.get(bus), heat_a2s)
            for bus, heat_a2s in heats_a2s.items()
        ),
        cts=tuple(cts),
        vts=vts,
        arresters=tuple(
            voltages.specify_arrester(network, exposed)
            for network in parts
            if not exposed.isdisjoint(network.buses)
        ),
        bays=bays,
        recloser_sites=tuple(recloser_sites(project, protection, levels)),
        checks=tuple(
            sorted(
                checks,
                key=lambda check: ("breaking", "making", "short-time", "ct-saturation").index(check.check),
            )
        ),
        assumptions=tuple(_assumptions(project, cts, vts)),
    )


def _assumptions(
    project: Project, cts: Iterable[CurrentTransformer], vts: tuple[VoltageTransformer, ...]
) -> Iterator[Assumption]:
    rows = {device.id: device for device in project.devices}
    burdens, windings, within = defaultdict(list), [], []
    for ct in cts:
        row = rows[ct.device]
        if ct.origin == "given":
            within += [ct.device] if row.ct_va is None or row.ct_burden_va is None else []
            continue
        if row.ct_burden_va is None:
            burdens[ct.burden_va, ct.secondary_a].append(ct.device)
        if row.ct_r_ohm is None:
            windings.append(ct.device)
    for (burden_va, secondary_a), devices in burdens.items():
        yield Assumption(
            say("equipment.assumed.burden", va=burden_va, secondary_a=secondary_a), tuple(devices)
        )
    if windings:
        yield Assumption(say("equipment.assumed.winding"), tuple(windings))
    if within:
        yield Assumption(say("equipment.assumed.within-rating"), tuple(within))
    if vts:
        message = say("equipment.assumed.vt", relay_va=voltages.RELAY_VA, metering_va=voltages.METERING_VA)
        yield Assumption(message, tuple(device for vt in vts for device in vt.devices))
