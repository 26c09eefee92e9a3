"""That no device operates on the inrush of the transformers that it energises, or on a motor's start."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from protstudy.checks.rules import Rule, Subject
from protstudy.coordination.results import Start
from protstudy.devices import PHASE, RESIDUAL, ProtectiveDevice
from protstudy.verdicts import Check, check_id


def start_checks(subject: Subject) -> Iterator[Check]:
    location, device = subject.location, subject.device
    if device.kind.counts:
        return
    if inrush := [start for start in location.starts if not start.motor]:
        free = device.only(stage for stage in device.stages if not location.restrains(stage))
        yield _closest(subject, "inrush", free, inrush)
    if motors := [start for start in location.starts if start.motor]:
        yield (check := _closest(subject, "motor-start", device, motors))
        on_motor = location.element in subject.scheme.motors
        if on_motor and not inrush:  # programs may rely on `inrush:D` for the start of its own motor
            yield replace(check, id=check_id("inrush", subject.name), check="inrush")


def _closest(subject: Subject, check: str, device: ProtectiveDevice, starts: Sequence[Start]) -> Check:
    """A motor's start of unknown length passes only below every pickup."""

    def idle(start: Start) -> tuple[float, float]:
        """The pickup that it comes nearest to, and its own current."""
        both = (device.idle_up_to_a(PHASE), start.current_a), (device.idle_up_to_a(RESIDUAL), start.earth_a)
        known = [(pickup_a, current_a) for pickup_a, current_a in both if current_a and pickup_a < math.inf]
        return min(known, key=lambda each: each[0] / each[1], default=(start.current_a, start.current_a))

    def spare(start: Start, operates_s: float) -> float:
        """Below 1 it fails. One that cannot be judged comes after those, and before any that passes."""
        if math.isinf(operates_s):
            return max(1.0, idle(start)[0] / idle(start)[1])
        return operates_s / start.time_s if start.time_s else 1 - 1e-9

    timed = ((start, float(device.operating_s(start.measured, earliest=True))) for start in starts)
    start, operates_s = min(timed, key=lambda point: spare(*point))
    name, keys = subject.name, ("start_asymmetry" if start.motor else device.kind.inrush, "ct_error")
    fields = {"current_a": start.current_a, "scenario": start.scenario, "criteria": keys}
    rule = Rule(
        check, name, other=start.motor, rests_on=(name, start.motor or subject.location.element), **fields
    )
    if not device.knows(earliest=True):
        return rule.unchecked("no_curve")
    rule.show("start", start=start.words)
    rule.remedy("motor_start" if start.motor else "inrush", current_a=start.current_a, time_s=start.time_s)
    if start.earth_a and device.measuring(RESIDUAL):
        rule.show("start_residual", current_a=start.earth_a)
    if held := [stage.function.name for stage in subject.device.stages if stage not in device.stages]:
        rule.show("restrained", functions=tuple(held))
    rule.working.append(device.working(name, start.measured, earliest=True))
    if math.isinf(operates_s):
        return rule.at_least(max(idle(start)), idle(start)[1], "A")
    if start.time_s is None:
        return rule.unchecked("no_start_time", current_a=start.current_a, time_s=operates_s)
    return rule.at_least(operates_s, start.time_s, "s")
