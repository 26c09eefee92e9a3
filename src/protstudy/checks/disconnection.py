"""That every earth fault at low voltage is disconnected in time to protect people."""

import math
from collections.abc import Iterator

import numpy as np

from protstudy.checks.rules import Rule, Subject, Worst, doubted
from protstudy.clearing import shot_working, trip_s
from protstudy.coordination.disconnection import (
    SOCKETS_UP_TO_A,
    disconnection_s,
    is_final,
    low_voltage_earth_faults,
)
from protstudy.coordination.resistive import weakened
from protstudy.devices import PHASE
from protstudy.devices.functions import LONG_TIME
from protstudy.findings import say
from protstudy.parameters.nameplate import LOW_VOLTAGE_KV
from protstudy.project.model import Device, Project
from protstudy.verdicts import Check

HOT_SHARE = 0.95 / 1.28  # IEC 60909's least voltage, over the resistance at 90 °C
THIN_SHARE = 5 / 9  # a loop with Z0 = 3·Z1, over one whose protective conductor has half the section
NAMED = 4


def disconnection_checks(subject: Subject) -> Iterator[Check]:
    name, device, worst = subject.name, subject.device.last_shot, Worst[None, Check]()
    long_time = device.stage(LONG_TIME)
    rating_a = long_time.pickup_a if long_time else subject.device.rating_a
    final, unearthed, doubt = is_final(subject.location, rating_a), "", None
    for zone in (zone for zone in subject.scheme.own_zones[name] if name in zone.primaries):
        low_voltage = {place.area for place in zone.samples.places if place.kv <= LOW_VOLTAGE_KV}
        unearthed = unearthed or zone.topology.scenario * bool(low_voltage & zone.unearthed)
        if not len(columns := np.flatnonzero(low_voltage_earth_faults(zone))):
            continue
        readings = zone.readings(opened := zone.others(name))
        times_s = trip_s(name, device, readings)[columns] + device.opening_s
        column = int(columns[np.lexsort((readings.read(name)[columns], -times_s))[0]])
        at, limit_s = (
            readings.at(column).of(name),
            disconnection_s(subject.criteria, zone.samples.kv[column], final),
        )
        for share, key, lines in _weaker_loops(subject.scheme.project):
            weaker = weakened(readings.at(columns), np.full(len(columns), share))
            if (device.operating_s(weaker.of(name)) + device.opening_s).max() > limit_s * (1 + 1e-9):
                doubt = doubt or say(f"reason.{key}", current_a=float(weaker.read(name).min()), lines=lines)
        if _may_feed_sockets(subject, rating_a) and times_s.max() > disconnection_s(
            subject.criteria, zone.samples.kv[column], True
        ):
            doubt = doubt or say("reason.maybe_final", time_s=float(times_s.max()))
        rule = Rule(
            "disconnection", name, criteria=("final_disconnection_s" if final else "disconnection_s",)
        )
        rule.at(zone.samples.fault(column, opened), current_a := float(at(PHASE)))
        rule.show("final_circuit" if final else "distribution_circuit", time_s=limit_s)
        rule.working += shot_working(name, device, readings.at(column))
        rule.remedy("disconnection", current_a=current_a, time_s=limit_s)
        reason = say("reason.never_cleared") if math.isinf(time_s := float(times_s.max())) else None
        worst.offer(None, limit_s / time_s, rule.at_most(time_s, limit_s, "s", reason=reason))
    if worst.case and not device.knows(earliest=False):
        yield Rule("disconnection", name).unchecked("no_curve")
    elif worst.case:
        yield doubted(worst.case[None], say("reason.unearthed_system") if unearthed else doubt)
    elif unearthed:
        yield Rule("disconnection", name).unchecked("unearthed_system", unearthed)


def _weaker_loops(project: Project) -> Iterator[tuple[float, str, tuple[str, ...]]]:
    """The shares of the fault current that may be all that flows, for what the calculation leaves out."""
    share = 1.0
    if project.options.method != "iec60909":
        yield (share := HOT_SHARE), "cold_loop", ()
    low_voltage = (line for line in project.lines if project.bus[line.from_bus].kv <= LOW_VOLTAGE_KV)
    assumed = [
        line.id
        for line in low_voltage
        if line.r0_ohm_km is None and line.r0_ohm is None and not line.geometry
    ]
    if assumed:
        yield share * THIN_SHARE, "assumed_loop", tuple(assumed[:NAMED])


def _may_feed_sockets(subject: Subject, rating_a: float | None) -> bool:
    """Nothing says that it does not, and no device lies beyond it."""
    row = subject.location.row
    unsaid = isinstance(row, Device) and row.final_circuit is None and subject.location.kv <= LOW_VOLTAGE_KV
    return (
        unsaid
        and (rating_a or math.inf) <= SOCKETS_UP_TO_A
        and not subject.scheme.backup_zones.get(subject.name)
    )
