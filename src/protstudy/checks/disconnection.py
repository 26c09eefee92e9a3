"""That every earth fault at low voltage is disconnected in time to protect people."""

import math
from collections.abc import Iterator

import numpy as np

from protstudy.checks.rules import Rule, Subject, Worst, doubted
from protstudy.coordination.disconnection import disconnection_s, is_final, low_voltage_earth_faults
from protstudy.devices import PHASE
from protstudy.findings import say
from protstudy.parameters.nameplate import LOW_VOLTAGE_KV
from protstudy.verdicts import Check


def disconnection_checks(subject: Subject) -> Iterator[Check]:
    name, device, worst = subject.name, subject.device.last_shot, Worst[None, Check]()
    final, unearthed = is_final(subject.location, subject.device.rating_a), ""
    for zone in (zone for zone in subject.scheme.own_zones[name] if name in zone.primaries):
        low_voltage = {place.area for place in zone.samples.places if place.kv <= LOW_VOLTAGE_KV}
        unearthed = unearthed or zone.topology.scenario * bool(low_voltage & zone.unearthed)
        if not len(columns := np.flatnonzero(low_voltage_earth_faults(zone))):
            continue
        readings = zone.readings(opened := zone.others(name))
        times_s = device.operating_s(readings.of(name))[columns] + device.opening_s
        column = int(columns[np.lexsort((readings.read(name)[columns], -times_s))[0]])
        at, limit_s = (
            readings.at(column).of(name),
            disconnection_s(subject.criteria, zone.samples.kv[column], final),
        )
        rule = Rule(
            "disconnection", name, criteria=("final_disconnection_s" if final else "disconnection_s",)
        )
        rule.at(zone.samples.fault(column, opened), current_a := float(at(PHASE)))
        rule.show("final_circuit" if final else "distribution_circuit", time_s=limit_s)
        rule.working += device.shot_working(name, at)
        rule.remedy("disconnection", current_a=current_a, time_s=limit_s)
        reason = say("reason.never_cleared") if math.isinf(time_s := float(times_s.max())) else None
        worst.offer(None, limit_s / time_s, rule.at_most(time_s, limit_s, "s", reason=reason))
    if worst.case and not device.knows(earliest=False):
        yield Rule("disconnection", name).unchecked("no_curve")
    elif worst.case:
        yield doubted(worst.case[None], say("reason.unearthed_system") if unearthed else None)
    elif unearthed:
        yield Rule("disconnection", name).unchecked("unearthed_system", unearthed)
