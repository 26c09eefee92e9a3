"""That each setting is one that a relay can take, and that its CTs carry the load."""

import math
from collections.abc import Iterator

from protstudy.checks.rules import Rule, Subject, Worst, doubted
from protstudy.devices import PHASE, Stage
from protstudy.devices.functions import EARTH_FAULT, LONG_TIME, SHORT_TIME
from protstudy.devices.kinds import (
    CORE_CT_LEAST_PICKUP,
    CT_FINEST_PICKUP,
    CT_GREATEST_HIGH_SET,
    CT_GREATEST_PICKUP,
)
from protstudy.devices.relay_model import DELAY, DIAL, PICKUP, Inputs
from protstudy.devices.trip_units import TripUnit
from protstudy.findings import Message, say
from protstudy.project.model import Device
from protstudy.verdicts import Check

LONGEST_DELAY_S = 300.0
STEP_TOLERANCE = 0.025
LONGEST_RELEASE_S = {
    SHORT_TIME: 0.8,
    EARTH_FAULT: 1.0,
    LONG_TIME: 36.0,
}  # of the makers' units that were read
_Range = tuple[str, float, float, float, str]  # a setting, its value, its least and greatest, and its unit


def range_checks(subject: Subject) -> Iterator[Check]:
    if subject.device.kind.adjustable:
        yield from _setting_range(subject)
    if subject.device.kind.has_cts:
        yield _ct_rating(subject)


def _setting_range(subject: Subject) -> Iterator[Check]:
    worst, unit, relay = Worst[None, Check](), subject.device.trip_unit, subject.location.relay
    for stage in (each for each in subject.device.stages if not each.function.supplementary):
        ranges = _of_release(subject, unit, stage) if unit else _of_relay(subject, stage)
        for setting, value, least, greatest, symbol in ranges:
            rule = Rule(
                "setting-range", subject.name, criteria=() if unit or relay else ("dial_min", "dial_max")
            )
            values = {"function": stage.function.name, "value": value, "least": least, "greatest": greatest}
            rule.working += [say("working.relay_model", model=relay.name)] if relay else []
            rule.show(f"range_{setting}", **values).remedy("range", function=stage.function.name)
            if least:
                worst.offer(None, value / least, rule.at_least(value, least, symbol))
            if math.isfinite(greatest):
                worst.offer(
                    None, greatest / value if value else math.inf, rule.at_most(value, greatest, symbol)
                )
        if (
            relay
            and stage.turns_flat
            and (curves := relay.curves(stage.function))
            and stage.curve not in curves
        ):
            values = {
                "model": relay.name,
                "function": stage.function.name,
                "curve": stage.curve,
                "curves": curves,
            }
            rule = Rule("setting-range", subject.name).show("no_such_curve", **values)
            worst.offer(None, -1, rule.remedy("range", function=stage.function.name).at_most(1, 0, ""))
        for check in _between_steps(subject, stage):
            worst.offer(None, 1.0 - 1e-6, check)
    yield from (doubted(check, _doubt(subject)) for check in worst.case.values())


def _between_steps(subject: Subject, stage: Stage) -> Iterator[Check]:
    """Fails a value that a named relay's nearest step misses by more than the relay's own accuracy."""
    relay, function = subject.location.relay, stage.function
    if not relay or not (inputs := subject.location.inputs(function, subject.criteria.instantaneous_s)):
        return
    timing = (DELAY, stage.delay_s, "s") if stage.time_setting == "delay_s" else (DIAL, stage.dial, "x")
    for setting, value, unit in ((PICKUP, stage.pickup_a, "A"), timing):
        steps = relay.steps(function, setting, stage.curve, inputs)
        if steps and value and abs((nearest := steps.nearest(value)) / value - 1) > STEP_TOLERANCE:
            rule = Rule("setting-range", subject.name).remedy("range", function=function.name)
            rule.show("between_steps", model=relay.name, function=function.name, value=value, nearest=nearest)
            yield rule.at_least(value, nearest, unit, at_most=value > nearest)


def _doubt(subject: Subject) -> Message | None:
    location, relay = subject.location, subject.location.relay
    if isinstance(location.row, Device) and location.row.relay and not relay:
        return say("reason.unknown_relay", model=location.row.relay)
    for stage in subject.device.stages:
        if (
            relay
            and not (stage.function.motor or stage.function.supplementary)
            and not relay.describes(stage)
        ):
            return say("reason.unknown_stage", model=relay.name, function=stage.function.name)
    return say("reason.locked") if relay and not location.ct_primary_a else None


def _of_release(subject: Subject, unit: TripUnit, stage: Stage) -> Iterator[_Range]:
    long_time = subject.device.stage(LONG_TIME)
    steps_a = unit.pickups_a(stage.function, long_time.pickup_a if long_time else 0.0)
    yield "release", stage.pickup_a, steps_a[0], steps_a[-1], "A"
    if stage.delay_s is not None and (steps_s := unit.delays_s(stage.function)):
        yield "delay", stage.delay_s, steps_s[0], LONGEST_RELEASE_S[stage.function], "s"


def _of_relay(subject: Subject, stage: Stage) -> Iterator[_Range]:
    """Those of its model, or else of a typical numerical relay. A maker's curve is taken as it is offered."""
    location, row, relay = subject.location, subject.location.row, subject.location.relay
    inputs = Inputs(1.0, 1.0, subject.criteria.instantaneous_s)
    if stage.dial and stage.generic:
        steps = relay and relay.steps(stage.function, DIAL, stage.curve, inputs)
        yield "dial", stage.dial, *(steps or subject.scheme.catalogue.time_steps(stage.curve))[:2], "x"
    if stage.delay_s is not None:
        steps = relay.steps(stage.function, DELAY, stage.curve, inputs) if relay and not stage.dial else None
        yield (
            "delay",
            stage.delay_s,
            steps.least if steps else 0.0,
            steps.greatest if steps else LONGEST_DELAY_S,
            "s",
        )
    core_a = location.core_ct_primary_a if stage.measures.earth else None
    ct_a, column = (core_a, "core_ct_primary_a") if core_a else (location.ct_primary_a, "ct_primary_a")
    if steps := location.pickup_steps(stage.function, stage.curve):
        yield "pickup", stage.pickup_a, steps.least, steps.greatest, "A"
    elif ct_a and stage.measures.is_current and row.given(column) and subject.device.kind.has_cts:
        most = CT_GREATEST_HIGH_SET if stage.high_set or stage.function.further else CT_GREATEST_PICKUP
        least = CORE_CT_LEAST_PICKUP if core_a else CT_FINEST_PICKUP
        yield "pickup", stage.pickup_a, least * ct_a, most * ct_a, "A"
    coil_a = row.coil_a if isinstance(row, Device) and subject.device.kind.recloses_every_trip else None
    if coil_a and stage.measures == PHASE and not stage.function.further:
        yield "coil", stage.pickup_a, 2 * coil_a, 2 * coil_a, "A"


def _ct_rating(subject: Subject) -> Check:
    ct_a, load_a = subject.location.ct_primary_a, subject.location.load_a
    rule = subject.load_rule("ct-rating", load_a, "utilization")
    if ct_a is None or load_a is None:
        return rule.unchecked("no_load" if ct_a else "locked")
    return (
        rule.show("ct_rating", load_a=load_a, ct_a=ct_a)
        .remedy("ct_rating", current_a=load_a)
        .at_most(load_a, ct_a, "A")
    )
