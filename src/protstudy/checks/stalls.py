"""That every device upstream of a motor's relay waits for its trip on a stall, on top of the running load."""

import math
from collections.abc import Iterator

import numpy as np

from protstudy.checks.rules import Rule, Worst
from protstudy.clearing import CLOSED, Interval, Readings, timing
from protstudy.coordination.results import Grading, Stall
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.devices import Devices, injected
from protstudy.devices.grading_margin import grading_margin
from protstudy.findings import say
from protstudy.verdicts import Check


def stall_margins(scheme: ProtectionScheme, devices: Devices) -> Iterator[tuple[Check, Grading]]:
    """The closest stall of each pair whose upstream device picks up on one."""
    closest = Worst[tuple[str, str], tuple[Check, Grading]]()
    for name, stalls in scheme.stalls.items():
        device = devices[name].last_shot
        if device.kind.counts or not device.knows(earliest=True):  # its `motor-start` is then not checked
            continue
        for stall in stalls:
            if math.isfinite(device.operating_s(injected(stall.current_a), earliest=True)):
                check, grading = _compared(scheme, devices, name, stall)
                closest.offer(
                    (name, stall.relay), -math.inf if check.value is None else check.value, (check, grading)
                )
    return iter(closest.case.values())


def _compared(scheme: ProtectionScheme, devices: Devices, name: str, stall: Stall) -> tuple[Check, Grading]:
    other = stall.relay
    device, relay = devices[name].last_shot, devices[other].last_shot
    required = grading_margin(device.kind, relay, scheme.criteria_of(name))
    measured = {name: injected(stall.current_a), other: injected(stall.motor_a)}
    steady = [Interval(CLOSED, Readings.of_devices(measured, np.array(stall.motor_a)), np.array(np.inf))]
    first, second = timing(other, relay, steady, earliest=False), timing(name, device, steady, earliest=True)
    rule = Rule(
        "margin",
        name,
        other,
        "stall",
        other=other,
        scenario=stall.scenario,
        current_a=stall.motor_a,
        criteria=(required.criterion,),
        rests_on=(name, other, stall.motor),
    )
    rule.show("stalled", motor=stall.motor, motor_a=stall.motor_a, current_a=stall.current_a)
    rule.working += relay.working(other, measured[other]), device.working(name, measured[name], earliest=True)
    value, reason = float(required.achieved(np.array(second.time_s), np.array(first.time_s))), None
    if math.isinf(first.time_s):
        reason = say("reason.stall_unseen", other=other, current_a=stall.motor_a)
        rule.remedy(
            "stall", current_a=stall.motor_a, time_s=float(required.latest_allowed_s(np.array(second.time_s)))
        )
    else:
        times = {"upstream_s": second.time_s, "downstream_s": first.time_s + required.opening_s}
        rule.show("margin" if required.unit == "s" else "ratio", value=value, **times)
        code = "release" if device.kind.self_acting else "fuse_margin" if device.kind.melts else "delay"
        rule.remedy(
            code, current_a=stall.current_a, time_s=float(required.earliest_allowed_s(np.array(first.time_s)))
        )
    check = rule.at_least(value, required.limit, required.unit, reason=reason)
    return check, Grading(first, second, required.opening_s)
