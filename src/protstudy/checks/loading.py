"""That no device operates on load, cold load, or a fault beyond its instantaneous stages' reach."""

import math
from collections.abc import Iterable, Iterator
from typing import Any

from protstudy.checks.rules import Rule, Subject
from protstudy.devices import PHASE, RESIDUAL, Stage
from protstudy.devices.functions import NEUTRAL_OVERCURRENT
from protstudy.devices.kinds import CT_LEAST_PICKUP
from protstudy.verdicts import PASS, Check


def loading_checks(subject: Subject) -> Iterator[Check]:
    kind = subject.device.kind
    if kind.counts:
        return
    of_stages = _phase_load, _motor_load, _earth_load, _neutral_load, _overreach, _charging
    for rule in (_fuse_load,) if kind.melts else of_stages:
        yield from rule(subject)


def _lowest_set(stages: Iterable[Stage]) -> Stage | None:
    return min(stages, key=lambda stage: min(stage.pickup_a, stage.starts_a[0]), default=None)


def _fuse_load(subject: Subject) -> Iterator[Check]:
    criteria, location, link = subject.criteria, subject.location, subject.device.link
    transformer = subject.scheme.on_transformer(subject.name)
    load_a = max(location.load_a or 0.0, location.rated_a or 0.0) if transformer else location.load_a
    if not load_a:
        yield from (Rule(check, subject.name).unchecked("no_load") for check in ("load", "cold-load"))
        return
    rule = subject.load_rule("load", load_a, "utilization").remedy("larger_link", current_a=load_a)
    rule.show("carries", link=link.curve, carries_a=link.carries_a, load_a=load_a)
    yield rule.at_least(link.carries_a, load_a, "A")
    cold_a, time_s = criteria.cold_load_factor * load_a, criteria.cold_load_s * criteria.cold_load_safety
    rule = subject.load_rule("cold-load", cold_a, "cold_load_factor", "cold_load_s", "cold_load_safety")
    if (minimum_melt := link.edges[0]) and not transformer:
        melts_a = minimum_melt.current_at(time_s)
        rule.show("cold_load", factor=criteria.cold_load_factor, load_a=load_a, current_a=cold_a)
        rule.show("melting_current", link=link.curve, time_s=time_s, current_a=melts_a)
        yield rule.remedy("slower_link", current_a=cold_a, time_s=time_s).at_least(melts_a, cold_a, "A")
    elif not transformer:
        yield rule.unchecked("no_curve")


def _phase_load(subject: Subject) -> Iterator[Check]:
    criteria, load_a, stages = subject.criteria, subject.location.load_a, subject.device.measuring(PHASE)
    kind = subject.device.kind
    brief = (stage for stage in stages if stage.high_set and (stage.delay_s or 0.0) < criteria.cold_load_s)
    instantaneous = [*brief, *(stage for stage in stages if stage.function.fast_curve)]
    for check, among, key, factor in (
        (
            "load",
            stages,
            "load_factor",
            1.0 if kind.has_trip_unit else max(criteria.load_factor, kind.least_load_factor),
        ),
        ("cold-load", instantaneous, "cold_load_factor", criteria.cold_load_factor),
    ):
        rule, stage = subject.load_rule(check, load_a, key, "utilization"), _lowest_set(among)
        if stage and load_a is not None:
            rule.remedy("raise_pickup", function=stage.function.name, current_a=(limit_a := factor * load_a))
            pickup_a = min(stage.pickup_a, stage.starts_a[0])
            rule.show("above_load", pickup_a=pickup_a, factor=factor, load_a=load_a, limit_a=limit_a)
            yield rule.at_least(pickup_a, limit_a, "A")
        elif stage:
            yield rule.unchecked("no_load")


def _motor_load(subject: Subject) -> Iterator[Check]:
    """49 and 48 lie close above the rated current, so they need only carry it."""
    stages = (stage for stage in subject.device.stages if stage.function.motor and stage.measures == PHASE)
    if (stage := _lowest_set(stages)) and (load_a := subject.location.load_a):
        rule = subject.load_rule("load", load_a, part="motor")
        rule.remedy("raise_pickup", function=stage.function.name, current_a=load_a)
        rule.show("above_load", pickup_a=stage.pickup_a, factor=1, load_a=load_a, limit_a=load_a)
        yield rule.at_least(stage.pickup_a, load_a, "A")


def _charging(subject: Subject) -> Iterator[Check]:
    """With an assumed capacitance, only a pickup above all that its cables can return is sure to be safe."""
    stage, current_a = _lowest_set(subject.device.measuring(RESIDUAL)), subject.location.charging_a
    if not stage or current_a is None:
        return
    factor, uf_km = subject.criteria.instantaneous_factor, subject.criteria.cable_uf_km
    rule = Rule("overreach", subject.name, "charging", criteria=("instantaneous_factor", "cable_uf_km"))
    values: dict[str, Any] = {"function": stage.function.name, "pickup_a": stage.pickup_a}
    values |= {"current_a": current_a, "uf_km": uf_km}
    if math.isinf(current_a):
        yield rule.unchecked("no_cable_length")
    elif stage.pickup_a < factor * current_a * (1 - 1e-9):
        yield rule.unchecked("no_capacitance", **values)
    else:
        yield rule.show("charging", factor=factor, **values).at_least(stage.pickup_a, factor * current_a, "A")


def _earth_load(subject: Subject) -> Iterator[Check]:
    if not (stage := _lowest_set(subject.device.measuring(RESIDUAL))):
        return
    location, factor = subject.location, subject.criteria.unbalance_factor
    load_a, ct_a = location.unbalance_a, 0.0
    rule = subject.load_rule("load", load_a, "unbalance_factor", part="earth")
    rule.show("unbalance", pickup_a=stage.pickup_a, factor=factor, load_a=load_a, limit_a=factor * load_a)
    if subject.device.kind.has_cts and not location.core_ct_primary_a:
        ct_a = CT_LEAST_PICKUP * (location.ct_primary_a or 0.0)
        rule.show("ct_floor", ct_a=location.ct_primary_a, limit_a=ct_a)
    limit_a, function = max(factor * load_a, ct_a), stage.function.name
    rule.remedy("core_ct" if limit_a == ct_a else "raise_pickup", function=function, current_a=limit_a)
    check = rule.at_least(stage.pickup_a, limit_a, "A")
    yield rule.unchecked("no_load") if location.load_a is None and check.verdict == PASS else check


def _neutral_load(subject: Subject) -> Iterator[Check]:
    """51G sits in a neutral, which returns the unbalance of all the loads on its winding."""
    stage, duties = _lowest_set(subject.device.stages_of(NEUTRAL_OVERCURRENT)), subject.scheme.duties
    if (
        stage
        and (terminal := duties.neutral_of(subject.name))
        and (load_a := duties.standing_neutral_a(terminal))
    ):
        limit_a = (factor := subject.criteria.unbalance_factor) * load_a
        rule = subject.load_rule("load", load_a, "unbalance_factor", part="neutral")
        rule.show("unbalance", pickup_a=stage.pickup_a, factor=factor, load_a=load_a, limit_a=limit_a)
        rule.remedy("raise_pickup", function=stage.function.name, current_a=limit_a)
        yield rule.at_least(stage.pickup_a, limit_a, "A")


def _overreach(subject: Subject) -> Iterator[Check]:
    factor, name, device = subject.criteria.instantaneous_factor, subject.name, subject.device
    for stage in (*device.measuring(PHASE), *device.measuring(RESIDUAL)) if device.kind.has_cts else ():
        function, reclosing = stage.function, stage not in device.last_shot.stages
        reach = subject.scheme.reach(name, stage.measures, stage.delay_s or 0.0, reclosing)
        if stage.high_set and reach:
            parts = "earth" if stage.measures.earth else "phase", function.name if function.further else ""
            rule = Rule("overreach", name, *parts, criteria=("instantaneous_factor",))
            limit_a, values = factor * reach.current_a, {"function": stage.name, "factor": factor}
            rule.at(reach.fault, reach.current_a).remedy("overreach", current_a=limit_a, **values)
            rule.show(
                "overreach", current_a=reach.current_a, pickup_a=stage.pickup_a, limit_a=limit_a, **values
            )
            yield rule.at_least(stage.pickup_a, limit_a, "A")
