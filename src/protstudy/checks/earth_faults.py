"""That directional and residual-voltage earth stages stay in for faults that are another's."""

import math
from collections.abc import Iterator

import numpy as np

from protstudy.checks.rules import Rule, Subject, Worst
from protstudy.coordination.earth_backup import sooner
from protstudy.devices import RESIDUAL
from protstudy.devices.direction import LEAST_DELAY_S
from protstudy.devices.functions import NEUTRAL_OVERVOLTAGE
from protstudy.devices.grading_margin import grading_margin
from protstudy.verdicts import Check


def earth_fault_checks(subject: Subject) -> Iterator[Check]:
    if subject.location.projects:
        yield from _projecting(subject)
    if subject.name not in subject.scheme.duties.interface:  # generation is meant to go off for any fault
        yield from _residual_voltage(subject)


def _projecting(subject: Subject) -> Iterator[Check]:
    """Its angle error shows it a part of its own charging current, and a fault begins with a transient."""
    location, criteria, stages = subject.location, subject.criteria, subject.device.measuring(RESIDUAL)
    if not stages:
        return
    stage = min(stages, key=lambda each: each.pickup_a)
    error_a = location.returned_a * math.sin(math.radians(criteria.angle_error_deg))
    limit_a, function = criteria.instantaneous_factor * error_a, stage.function.name
    rule = Rule("overreach", subject.name, "angle", criteria=("angle_error_deg", "instantaneous_factor"))
    rule.show(
        "angle_error", current_a=location.returned_a, angle_deg=criteria.angle_error_deg, error_a=error_a
    )
    if error_a:
        yield rule.remedy("raise_pickup", function=function, current_a=limit_a).at_least(
            stage.pickup_a, limit_a, "A"
        )
    greatest_a = np.array(location.zone_earth.current_a if location.zone_earth else 0.0)
    time_s = min(
        float(each.time(np.maximum(greatest_a, 2 * each.pickup_a), earliest=True)) for each in stages
    )
    rule = Rule("overreach", subject.name, "transient").show("earth_transient", time_s=time_s)
    yield rule.remedy("earth_transient", time_s=LEAST_DELAY_S).at_least(time_s, LEAST_DELAY_S, "s")


def _residual_voltage(subject: Subject) -> Iterator[Check]:
    worst, name = Worst[None, Check](), subject.name
    for stage in subject.device.stages_of(NEUTRAL_OVERVOLTAGE):
        for other, time_s, scenario, fault in sooner(subject.scheme, subject.devices, name, stage):
            margin = grading_margin(
                subject.device.kind, subject.devices[other], subject.scheme.criteria_of(name)
            )
            delay_s, limit_s = stage.delay_s or 0.0, float(margin.earliest_allowed_s(np.array(time_s)))
            fields = {"scenario": scenario, "fault": fault, "criteria": (margin.criterion,)}
            rule = Rule("overreach", name, "voltage", other=other, **fields)
            rule.show("residual_voltage", delay_s=delay_s, time_s=time_s).remedy(
                "residual_voltage", time_s=limit_s
            )
            worst.offer(None, delay_s - limit_s, rule.at_least(delay_s, limit_s, "s"))
    yield from worst.case.values()
