"""The rules that come with reclosing: fuse saving, critical buses and cables."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from protstudy.checks.rules import Rule, Subject, Worst, doubted
from protstudy.coordination.zone import Zone
from protstudy.devices import ProtectiveDevice
from protstudy.findings import say
from protstudy.verdicts import Check


def reclosing_checks(subject: Subject) -> Iterator[Check]:
    name, device, reclosures = subject.name, subject.device, subject.device.schedule.shots - 1
    if device.recloses and (buses := subject.scheme.critical_buses(name)):
        rule = Rule("reclosing", name, "critical", scenario=next(iter(buses.values()))).remedy("critical")
        yield rule.show("critical", buses=tuple(buses)[:8], reclosures=reclosures).at_most(reclosures, 1, "")
    if device.recloses:
        yield from _cables(subject)
    if device.kind.melts and not subject.scheme.on_transformer(name):
        yield from _fuse_saving(subject)


def _fuse_saving(subject: Subject) -> Iterator[Check]:
    """The fuse heats until the current stops, so a relay's breaker counts toward the fast time."""
    name, fuse, worst = subject.name, subject.device, Worst[str, tuple[ProtectiveDevice, Zone, int]]()
    missed_a: dict[str, float] = defaultdict(float)
    for zone, other in subject.scheme.relays_above(name):
        if fast := subject.devices[other].fast_shots:
            fast_s = fast.operating_s(zone.on_grid().of(other)) + fast.opening_s
            missed = zone.on_grid().read(name)[np.isinf(fast_s)]
            missed_a[other] = max(missed_a[other], float(missed[missed > fuse.sure_from_a].max(initial=0)))
            if len(reached := np.flatnonzero(np.isfinite(fast_s))):
                ratios = fuse.operating_s(zone.on_grid().of(name), earliest=True)[reached] / fast_s[reached]
                worst.offer(other, float(ratios.min()), (fast, zone, int(reached[ratios.argmin()])))
    for other in dict.fromkeys(
        other for _, other in subject.scheme.relays_above(name) if other not in worst.case
    ):
        if subject.devices[other].fast_shots and subject.devices[other].kind.recloses_every_trip:
            yield Rule("fuse-saving", name, other, other=other).unchecked("fast_curves_short")
    for other, (fast, zone, point) in worst.case.items():
        rule, ratio = Rule("fuse-saving", name, other, other=other), worst.score[other]
        if not fuse.knows(earliest=True):
            yield rule.unchecked("no_curve")
        if np.isinf(ratio):  # it melts at none of these currents, so there is none to save
            continue
        at, factor = zone.on_grid().at(point), subject.devices[other].schedule.fuse_saving_factor
        current_a, melt_s = float(at.read(name)), float(fuse.operating_s(at.of(name), earliest=True))
        rule.working += *fast.shot_working(other, at.of(other)), fuse.working(name, at.of(name), True)
        rule.show("ratio", upstream_s=melt_s, downstream_s=melt_s / ratio, value=ratio)
        rule.remedy("fuse_saving", current_a=current_a, time_s=factor * melt_s / ratio)
        rule.at(zone.samples.fault_at(zone.grid, point), current_a)
        if missed_a[other]:
            rule.show("unsaved", current_a=missed_a[other])
        check = rule.at_least(ratio, factor, "x", criteria=("instantaneous_s", "breaker_s"))
        yield doubted(check, None if fast.knows(earliest=False) else say("reason.no_curve", device=other))


def _cables(subject: Subject) -> Iterator[Check]:
    """It closes onto a cable fault if it trips before the zone's own device, until a sectionalizer opens."""
    name, device, devices, worst = subject.name, subject.device, subject.devices, Worst[None, Check]()
    for zone, between in subject.scheme.cable_zones(name):
        readings, cleared_s = zone.readings(), np.full(len(zone.samples), np.inf)
        for other in zone.primaries if len(zone.primaries) == 1 else ():
            if other != name and devices[other].kind.adjustable:
                cleared_s = devices[other].operating_s(readings.of(other)) + devices[other].opening_s
        trips = zone.samples.on_cable & (device.reclosing.operating_s(readings.of(name), True) < cleared_s)
        counts = [devices[other].counter.counts for other in between]
        reclosures = min([device.schedule.shots, *counts]) - 1 if trips.any() else 0
        column = int((readings.read(name) * (trips if trips.any() else zone.samples.on_cable)).argmax())
        current_a = float(readings.read(name)[column])
        rule = Rule("reclosing", name, "cable").at(zone.samples.fault(column), current_a).remedy("cable")
        check = rule.show("cable", current_a=current_a, reclosures=reclosures).at_most(reclosures, 0, "")
        worst.offer(None, -reclosures - current_a / 1e7, check)
    yield from worst.case.values()
