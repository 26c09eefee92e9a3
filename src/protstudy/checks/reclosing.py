"""The rules that come with reclosing: fuse saving, critical buses and cables."""

from collections.abc import Iterator, Mapping

import numpy as np

from protstudy.checks.verdicts import Rule, Worst
from protstudy.coordination.results import Check
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.coordination.zone import Zone
from protstudy.devices import ProtectiveDevice
from protstudy.findings import say


def reclosing_checks(
    scheme: ProtectionScheme, name: str, devices: Mapping[str, ProtectiveDevice]
) -> Iterator[Check]:
    device = devices[name]
    if device.recloses and (buses := scheme.critical_buses(name)):
        reclosures, rule = (
            device.schedule.shots - 1,
            Rule("reclosing", name, "critical", scenario=next(iter(buses.values()))),
        )
        rule.show("critical", device=name, buses=tuple(buses)[:8], reclosures=reclosures)
        yield rule.at_most(reclosures, 1, "", say("cure.critical", device=name))
    if device.recloses:
        yield from _cables(scheme, name, devices)
    if device.kind.melts and not scheme.on_transformer(name):
        yield from _fuse_saving(scheme, name, devices)


def _fuse_saving(
    scheme: ProtectionScheme, name: str, devices: Mapping[str, ProtectiveDevice]
) -> Iterator[Check]:
    """The fuse heats until the current stops, so a relay's breaker counts toward the fast time."""
    worst: Worst[str, tuple[ProtectiveDevice, Zone, int]] = Worst()
    for zone, other in scheme.relays_above(name):
        if fast := devices[other].fast_shots:
            readings = zone.readings().mapped(zone.grid.of)
            fast_s = fast.operating_s(readings.of(other)) + fast.opening_s
            if len(reached := np.flatnonzero(np.isfinite(fast_s))):
                ratios = (
                    devices[name].operating_s(readings.of(name), earliest=True)[reached] / fast_s[reached]
                )
                worst.offer(other, float(ratios.min()), (fast, zone, int(reached[ratios.argmin()])))
    for other, (fast, zone, point) in worst.case.items():
        rule = Rule("fuse-saving", name, other, other=other, rests_on=(name, other))
        if not devices[name].knows(earliest=True):
            yield rule.unchecked(say("reason.no_curve", device=name))
        if np.isinf(
            ratio := worst.score[other]
        ):  # it melts at none of these currents, so there is none to save
            continue
        at = zone.readings().mapped(zone.grid.of).at(point)
        current_a, melt_s = float(at.read(name)), float(devices[name].operating_s(at.of(name), earliest=True))
        rule.at(zone.samples.fault_at(zone.grid, point), current_a).working.append(
            fast.working(other, at.of(other))
        )
        if fast.opening_s:
            rule.show("breaker", time_s=fast.opening_s)
        rule.working.append(devices[name].working(name, at.of(name), earliest=True))
        rule.show("ratio", upstream_s=melt_s, downstream_s=melt_s / ratio, value=ratio)
        factor = devices[other].schedule.fuse_saving_factor
        remedy = say(
            "cure.fuse_saving", device=name, other=other, current_a=current_a, time_s=factor * melt_s / ratio
        )
        yield rule.at_least(ratio, factor, "x", remedy, criteria=("instantaneous_s", "breaker_s"))


def _cables(scheme: ProtectionScheme, name: str, devices: Mapping[str, ProtectiveDevice]) -> Iterator[Check]:
    """It closes onto a cable fault if it trips before the zone's own device, until a sectionalizer opens."""
    device, worst = devices[name], Worst[None, tuple[Zone, int, int]]()
    for zone, between in scheme.cable_zones(name):
        readings, cleared_s = zone.readings(), np.full(len(zone.samples), np.inf)
        for other in zone.primaries if len(zone.primaries) == 1 else ():
            if other != name and devices[other].kind.adjustable:
                cleared_s = devices[other].operating_s(readings.of(other)) + devices[other].opening_s
        trips = zone.samples.on_cable & (
            device.reclosing.operating_s(readings.of(name), earliest=True) < cleared_s
        )
        counts = [devices[other].counter.counts for other in between]
        reclosures = min([device.schedule.shots, *counts]) - 1 if trips.any() else 0
        currents_a = readings.read(name) * (trips if trips.any() else zone.samples.on_cable)
        worst.offer(None, -reclosures - currents_a.max() / 1e7, (zone, int(currents_a.argmax()), reclosures))
    for zone, column, reclosures in worst.case.values():
        current_a = float(zone.readings().read(name)[column])
        rule = Rule("reclosing", name, "cable").at(zone.samples.fault(column), current_a)
        rule.show("cable", device=name, current_a=current_a, reclosures=reclosures)
        yield rule.at_most(reclosures, 0, "", say("cure.cable", device=name))
