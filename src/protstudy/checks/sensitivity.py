"""That each device sees the least fault of its own zone, and of the zones that it backs up."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from protstudy.checks.verdicts import Worst, measured, unchecked
from protstudy.coordination.extremes import relied_on, share_out
from protstudy.coordination.layout import Layout
from protstudy.coordination.resistance import greatest_resistance_ohm
from protstudy.coordination.results import Check, FaultRef, Site
from protstudy.coordination.samples import Mask
from protstudy.coordination.zone import CLOSED, Zone
from protstudy.devices import Array, Fuse, Overcurrent, SetDevice
from protstudy.findings import Message, say

_SLIGHT = ("faint", "unseen")


@dataclass(frozen=True)
class _Case:
    zone: Zone
    column: int
    opened: frozenset[str]
    current_a: float
    pickup_a: float
    function: str
    other: str = ""

    @property
    def fault(self) -> FaultRef:
        return self.zone.samples.fault(self.column, tuple(self.opened))


def _pickups(device: SetDevice) -> tuple[float | None, float | None]:
    """The least phase and earth currents that end in its last trip."""
    if not isinstance(device, Overcurrent):
        return device.pickup_a, None
    least = {name: device.stages[name].least_a for name in device.final_functions}
    phase_a, earth_a = (
        [a for name, a in least.items() if name.endswith("N") == earth] for earth in (False, True)
    )
    return min(phase_a, default=None), min(earth_a, default=None)


def _cases(
    zone: Zone, device: SetDevice, phase_a: Array, earth_a: Array, among: Mask
) -> Iterator[tuple[str, _Case]]:
    """The least current for each function. Without an earth function, the phase one takes its faults too."""
    phase_pickup_a, earth_pickup_a = _pickups(device)
    for share, mask in share_out(zone, phase_a, earth_a).items():
        by_earth = share == "earth" and earth_pickup_a is not None
        currents_a = np.where(mask & among, earth_a if by_earth else phase_a, np.inf)
        column = int(currents_a.argmin())
        if np.isfinite(currents_a[column]):
            pickup_a = (earth_pickup_a if by_earth else phase_pickup_a) or np.inf
            function = ("51N" if by_earth else "51") if isinstance(device, Overcurrent) else ""
            aspect = share if function or share in _SLIGHT else ""
            yield aspect, _Case(zone, column, CLOSED, float(currents_a[column]), pickup_a, function)


def sensitivity_checks(layout: Layout, devices: Mapping[str, SetDevice]) -> Iterator[Check]:
    for name, device in devices.items():
        site, zones = layout.sites[name], (*layout.led[name], *layout.counted[name])
        if isinstance(device, Fuse) and not device.total_clearing:
            yield unchecked("sensitivity", name, reason=say("reason.no_curve", device=name))
            continue
        if not zones:
            yield unchecked("sensitivity", name, reason=say("reason.no_zone"))
        yield from _own_zone(layout, site, device, zones)
        yield from _backup_zone(layout, site, device)


def _own_zone(layout: Layout, site: Site, device: SetDevice, zones: tuple[Zone, ...]) -> Iterator[Check]:
    worst: Worst[str, _Case] = Worst()
    by_voltage: Worst[float, _Case] = Worst()
    for zone in zones:
        phase_a, earth_a, alone = relied_on(zone, site.id)
        in_source = not zone.samples.unit and all(map(zone.topology.is_source, zone.region.nodes))
        for kv in np.unique(zone.samples.kv).tolist():
            for aspect, case in _cases(zone, device, phase_a, earth_a, zone.samples.kv == kv):
                if aspect in _SLIGHT and in_source:  # they are for the source's own protection
                    continue
                case = replace(case, opened=zone.others(site.id) if alone[case.column] else CLOSED)
                worst.offer(aspect, case.current_a / case.pickup_a, case)
                if case.function == "51N":
                    by_voltage.offer(kv, case.current_a, case)
    unearthed = next((zone.topology.scenario for zone in zones if zone.unearthed), None)
    for aspect, case in worst.case.items():
        if aspect == "unseen":
            unearthed = unearthed or case.zone.topology.scenario
            continue
        check = _measure(layout, "sensitivity", site, device, aspect, case)
        yield _with_resistance(layout, check, by_voltage.case.values()) if case.function == "51N" else check
    if unearthed:
        yield unchecked(
            "sensitivity", site.id, "unearthed", reason=say("reason.no_earth_path"), scenario=unearthed
        )


def _with_resistance(layout: Layout, check: Check, cases: Iterable[_Case]) -> Check:
    """Adds the fault resistance that it detects at the weakest place of every voltage level of its zone."""
    ohm, bus = min(
        (greatest_resistance_ohm(layout, case.fault, case.pickup_a / case.current_a) or 0.0, case.fault.bus)
        for case in cases
    )
    words = say("working.greatest_ohm", ohm=ohm, bus=bus)
    return replace(check, details={"greatest_ohm": ohm}, working=(*check.working, words)) if ohm else check


def _backup_zone(layout: Layout, site: Site, device: SetDevice) -> Iterator[Check]:
    """With the primary failed and its fellows open. A distribution unit's secondary needs no backup."""
    worst: Worst[str, _Case] = Worst()
    for zone in layout.watched[site.id]:
        for primary, backups in zone.guard.backups.items():
            if site.id in backups:
                opened = zone.others(primary)
                for aspect, case in _cases(
                    zone, device, *zone.flows(opened).of(site.id), ~zone.samples.secondary
                ):
                    if aspect not in _SLIGHT:
                        worst.offer(
                            aspect,
                            case.current_a / case.pickup_a,
                            replace(case, opened=opened, other=primary),
                        )
    for aspect, case in worst.case.items():
        yield _measure(layout, "backup-sensitivity", site, device, aspect, case)


def _measure(layout: Layout, check: str, site: Site, device: SetDevice, aspect: str, case: _Case) -> Check:
    criterion = "recloser_sensitivity" if device.kind == "recloser" and not case.other else "sensitivity"
    limit = getattr(layout.criteria, criterion)
    ratio = case.current_a / case.pickup_a
    if np.isinf(case.pickup_a):
        working = say("working.idle", device=site.id, current_a=case.current_a)
    else:
        working = say("working.sensitivity", current_a=case.current_a, pickup_a=case.pickup_a, ratio=ratio)
    return measured(
        check,
        site.id,
        aspect,
        other=case.other,
        value=ratio,
        limit=limit,
        unit="x",
        fault=case.fault,
        current_a=case.current_a,
        working=(working,),
        cure=_cure(site, aspect, case, case.current_a / limit),
        rests_on=tuple(filter(None, (site.id, case.other))),
        criteria=(criterion, "earth_fault_ohm"),
    )


def _cure(site: Site, aspect: str, case: _Case, needed_a: float) -> Message:
    values = {"device": site.id, "function": case.function, "current_a": needed_a, "other": case.other}
    if aspect == "faint":
        return say("cure.faint", at=case.fault.bus, **values)
    if case.other:
        return say("cure.backup", **values)
    if not case.function:
        return say("cure.smaller", **values)
    if case.function == "51N" and site.kind == "relay" and not site.core_ct_primary_a:
        return say("cure.lower_earth_pickup", **values)
    return say("cure.lower_pickup", **values)
