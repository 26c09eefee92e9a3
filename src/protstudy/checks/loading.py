"""That no device operates on load, cold load, inrush, or a fault beyond its instantaneous stages' reach."""

import math
from collections.abc import Iterable, Iterator, Mapping

from protstudy.checks.verdicts import Rule
from protstudy.coordination.results import (
    FAIL,
    NOT_CHECKED,
    PASS,
    Check,
    RelayLocation,
)
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.coordination.starting import Start, starting_currents
from protstudy.devices import (
    PHASE,
    RESIDUAL,
    ProtectiveDevice,
    Stage,
    injected,
)
from protstudy.devices.kinds import CT_LEAST_PICKUP
from protstudy.findings import say


def loading_checks(
    scheme: ProtectionScheme, name: str, devices: Mapping[str, ProtectiveDevice]
) -> Iterator[Check]:
    location, device = scheme.locations[name], devices[name]
    if device.kind.counts:
        return
    for rule in (_fuse_load,) if device.kind.melts else (_phase_load, _earth_load, _overreach):
        yield from rule(scheme, location, device)
    if starts := list(starting_currents(scheme.project, location, device.kind)):
        checks = (_start(location, device, start) for start in starts)
        rank = FAIL, NOT_CHECKED, PASS
        yield min(
            checks, key=lambda check: (rank.index(check.verdict), (check.value or 0) / (check.limit or 1))
        )


def _lowest_set(stages: Iterable[Stage]) -> Stage | None:
    return min(stages, key=lambda stage: stage.pickup_a, default=None)


def _fuse_load(scheme: ProtectionScheme, location: RelayLocation, fuse: ProtectiveDevice) -> Iterator[Check]:
    criteria, name, link, transformer = (
        scheme.criteria,
        location.id,
        fuse.link,
        scheme.on_transformer(location.id),
    )
    load_a = max(location.load_a or 0.0, location.rated_a or 0.0) if transformer else location.load_a
    if not load_a:
        yield from (Rule(check, name).unchecked(say("reason.no_load")) for check in ("load", "cold-load"))
        return
    rule = Rule("load", name, scenario=location.load_scenario, current_a=load_a, criteria=("utilization",))
    rule.show("carries", link=link.curve, carries_a=link.carries_a, load_a=load_a)
    yield rule.at_least(link.carries_a, load_a, "A", say("cure.larger_link", device=name, current_a=load_a))
    cold_a, time_s = criteria.cold_load_factor * load_a, criteria.cold_load_s * criteria.cold_load_safety
    keys = "cold_load_factor", "cold_load_s", "cold_load_safety"
    rule = Rule("cold-load", name, scenario=location.load_scenario, current_a=cold_a, criteria=keys)
    if link.minimum_melt and not transformer:
        melts_a = link.minimum_melt.current_at(time_s)
        rule.show("cold_load", factor=criteria.cold_load_factor, load_a=load_a, current_a=cold_a)
        rule.show("melting_current", link=link.curve, time_s=time_s, current_a=melts_a)
        yield rule.at_least(
            melts_a, cold_a, "A", say("cure.slower_link", device=name, current_a=cold_a, time_s=time_s)
        )
    elif not transformer:
        yield rule.unchecked(say("reason.no_curve", device=name))


def _phase_load(
    scheme: ProtectionScheme, location: RelayLocation, device: ProtectiveDevice
) -> Iterator[Check]:
    criteria, name, load_a, stages = scheme.criteria, location.id, location.load_a, device.measuring(PHASE)
    instantaneous = [stage for stage in stages if stage.function.instantaneous]
    for check, stage, criterion, factor in (
        (
            "load",
            _lowest_set(stages),
            "load_factor",
            max(criteria.load_factor, device.kind.least_load_factor),
        ),
        ("cold-load", _lowest_set(instantaneous), "cold_load_factor", criteria.cold_load_factor),
    ):
        rule = Rule(
            check,
            name,
            scenario=location.load_scenario,
            current_a=load_a,
            criteria=(criterion, "utilization"),
        )
        if stage and load_a is not None:
            rule.show(
                "above_load", pickup_a=stage.pickup_a, factor=factor, load_a=load_a, limit_a=factor * load_a
            )
            remedy = say(
                "cure.raise_pickup", device=name, function=stage.function.name, current_a=factor * load_a
            )
            yield rule.at_least(stage.pickup_a, factor * load_a, "A", remedy)
        elif stage:
            yield rule.unchecked(say("reason.no_load"))


def _earth_load(
    scheme: ProtectionScheme, location: RelayLocation, device: ProtectiveDevice
) -> Iterator[Check]:
    if not (stage := _lowest_set(device.measuring(RESIDUAL))):
        return
    factor, load_a, name = scheme.criteria.unbalance_factor, location.unbalance_a, location.id
    summed_cts = device.kind.has_cts and not location.core_ct_primary_a
    ct_a = CT_LEAST_PICKUP * (location.ct_primary_a or 0.0) if summed_cts else 0.0
    limit_a = max(factor * load_a, ct_a)
    rule = Rule(
        "load",
        name,
        "earth",
        scenario=location.load_scenario,
        current_a=load_a,
        criteria=("unbalance_factor",),
    )
    rule.show("unbalance", pickup_a=stage.pickup_a, factor=factor, load_a=load_a, limit_a=factor * load_a)
    if summed_cts:
        rule.show("ct_floor", ct_a=location.ct_primary_a, limit_a=ct_a)
    code = "cure.core_ct" if limit_a == ct_a else "cure.raise_pickup"
    check = rule.at_least(
        stage.pickup_a, limit_a, "A", say(code, device=name, function=stage.function.name, current_a=limit_a)
    )
    yield (
        rule.unchecked(say("reason.no_load")) if location.load_a is None and check.verdict == PASS else check
    )


def _overreach(
    scheme: ProtectionScheme, location: RelayLocation, device: ProtectiveDevice
) -> Iterator[Check]:
    factor, name = scheme.criteria.instantaneous_factor, location.id
    for stage in (*device.measuring(PHASE), *device.measuring(RESIDUAL)) if device.kind.has_cts else ():
        function, reclosing = stage.function, stage not in device.last_shot.stages
        if function.instantaneous and (
            reach := scheme.reach(name, stage.measures, stage.delay_s or 0.0, reclosing)
        ):
            parts = "earth" if stage.measures.earth else "phase", function.name if function.further else ""
            rule = Rule("overreach", name, *parts, criteria=("instantaneous_factor",)).at(
                reach.fault, reach.current_a
            )
            limit_a = factor * reach.current_a
            values = {
                "function": function.name,
                "pickup_a": stage.pickup_a,
                "factor": factor,
                "limit_a": limit_a,
            }
            remedy = say("cure.overreach", device=name, function=function.name, current_a=limit_a)
            yield rule.show("overreach", current_a=reach.current_a, **values).at_least(
                stage.pickup_a, limit_a, "A", remedy
            )


def _start(location: RelayLocation, device: ProtectiveDevice, start: Start) -> Check:
    """A motor's start of unknown length passes only below every pickup."""
    name, current_a, time_s = location.id, start.current_a, start.time_s
    keys = () if start.motor else (device.kind.inrush,)
    rule = Rule("inrush", name, current_a=current_a, rests_on=(name, location.element), criteria=keys)
    if not device.knows(earliest=True):
        return rule.unchecked(say("reason.no_curve", device=name))
    rule.show("start", start=start.words).working.append(
        device.working(name, injected(current_a), earliest=True)
    )
    operates_s = float(device.operating_s(injected(current_a), earliest=True))
    remedy = say("cure.inrush", device=name, current_a=current_a, time_s=time_s)
    if math.isinf(operates_s):
        idle_a = min((stage.starts_a[0] for stage in device.measuring(PHASE)), default=current_a)
        return rule.at_least(max(idle_a, current_a), current_a, "A", remedy)
    if time_s is None:
        return rule.unchecked(say("reason.no_start_time", current_a=current_a, time_s=operates_s))
    return rule.at_least(operates_s, time_s, "s", remedy)
