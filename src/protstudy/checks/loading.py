"""That no device operates on load, cold load, inrush, or a fault that its high set must not reach."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from protstudy.checks.verdicts import measured, unchecked
from protstudy.checks.working import time_working
from protstudy.coordination.layout import Layout
from protstudy.coordination.results import Check, Site
from protstudy.coordination.sites import CT_LEAST_PICKUP
from protstudy.coordination.starting import Start, starting_currents
from protstudy.devices import FUNCTIONS, Fuse, Interrupter, Overcurrent
from protstudy.devices.reclosing import COIL_FACTOR
from protstudy.findings import say


def loading_checks(layout: Layout, devices: Mapping[str, Interrupter]) -> Iterator[Check]:
    for name, device in devices.items():
        site = layout.sites[name]
        if isinstance(device, Fuse):
            yield from _fuse_load(layout, site, device)
        else:
            yield from _phase_load(layout, site, device)
            yield from _earth_load(layout, site, device)
            yield from _overreach(layout, site, device)
        starts = list(starting_currents(layout.project, site, fuse=isinstance(device, Fuse)))
        if starts:
            yield _inrush(site, device, starts)


def _least_pickup(device: Overcurrent, *functions: str) -> float | None:
    return min((device.stages[f].pickup_a for f in functions if f in device.stages), default=None)


def _fuse_load(layout: Layout, site: Site, fuse: Fuse) -> Iterator[Check]:
    criteria, transformer = layout.criteria, layout.on_transformer(site.id)
    load_a = max(site.load_a or 0.0, site.rated_a or 0.0) if transformer else site.load_a
    if not load_a:
        yield from (
            unchecked(check, site.id, reason=say("reason.no_load")) for check in ("load", "cold-load")
        )
        return
    common = {"scenario": site.load_scenario, "unit": "A"}
    working = say("working.carries", link=fuse.name, carries_a=fuse.carries_a, load_a=load_a)
    cure = say("cure.larger_link", device=site.id, current_a=load_a)
    yield measured(
        "load",
        site.id,
        value=fuse.carries_a,
        limit=load_a,
        current_a=load_a,
        working=(working,),
        cure=cure,
        criteria=("utilization",),
        **common,
    )
    if transformer:
        return
    if not fuse.minimum_melt:
        yield unchecked("cold-load", site.id, reason=say("reason.no_curve", device=site.id))
        return
    cold_a, time_s = criteria.cold_load_factor * load_a, criteria.cold_load_s * criteria.cold_load_safety
    melts_a = fuse.minimum_melt.current_at(time_s)
    yield measured(
        "cold-load",
        site.id,
        value=melts_a,
        limit=cold_a,
        current_a=cold_a,
        working=(
            say("working.cold_load", factor=criteria.cold_load_factor, load_a=load_a, current_a=cold_a),
            say("working.melting_current", link=fuse.name, time_s=time_s, current_a=melts_a),
        ),
        cure=say("cure.slower_link", device=site.id, current_a=cold_a, time_s=time_s),
        criteria=("cold_load_factor", "cold_load_s", "cold_load_safety"),
        **common,
    )


def _above_load(check: str, site: Site, pickup_a: float, factor: float, criterion: str) -> Check:
    if site.load_a is None:
        return unchecked(check, site.id, reason=say("reason.no_load"))
    limit_a = factor * site.load_a
    return measured(
        check,
        site.id,
        value=pickup_a,
        limit=limit_a,
        unit="A",
        scenario=site.load_scenario,
        current_a=site.load_a,
        working=(
            say("working.above_load", pickup_a=pickup_a, factor=factor, load_a=site.load_a, limit_a=limit_a),
        ),
        cure=say(
            "cure.raise_pickup", device=site.id, function="51" if check == "load" else "50", current_a=limit_a
        ),
        criteria=(criterion, "utilization"),
    )


def _phase_load(layout: Layout, site: Site, device: Overcurrent) -> Iterator[Check]:
    criteria = layout.criteria
    if pickup_a := _least_pickup(device, "51", "50"):
        factor = max(criteria.load_factor, 2 * COIL_FACTOR if device.kind == "recloser" else 0.0)
        yield _above_load("load", site, pickup_a, factor, "load_factor")
    if pickup_a := _least_pickup(device, "50"):
        yield _above_load("cold-load", site, pickup_a, criteria.cold_load_factor, "cold_load_factor")


def _earth_load(layout: Layout, site: Site, device: Overcurrent) -> Iterator[Check]:
    pickup_a, factor = _least_pickup(device, "51N", "50N"), layout.criteria.unbalance_factor
    residual = device.kind == "relay" and not site.core_ct_primary_a
    ct_a = CT_LEAST_PICKUP * (site.ct_primary_a or 0.0) if residual else 0.0
    if not pickup_a:
        return
    limit_a = max(factor * site.unbalance_a, ct_a)
    if site.load_a is None and pickup_a >= limit_a * (1 - 1e-9):
        yield unchecked("load", site.id, "earth", reason=say("reason.no_load"))
        return
    working = [
        say(
            "working.unbalance",
            pickup_a=pickup_a,
            factor=factor,
            load_a=site.unbalance_a,
            limit_a=factor * site.unbalance_a,
        )
    ]
    if residual:
        working.append(say("working.ct_floor", ct_a=site.ct_primary_a, limit_a=ct_a))
    yield measured(
        "load",
        site.id,
        "earth",
        value=pickup_a,
        limit=limit_a,
        unit="A",
        scenario=site.load_scenario,
        current_a=site.unbalance_a,
        working=tuple(working),
        cure=say(
            "cure.core_ct" if limit_a == ct_a else "cure.raise_pickup",
            device=site.id,
            function="51N",
            current_a=limit_a,
        ),
        criteria=("unbalance_factor",),
    )


def _overreach(layout: Layout, site: Site, device: Overcurrent) -> Iterator[Check]:
    factor = layout.criteria.instantaneous_factor
    for function, quantity in (("50", "phase"), ("50N", "earth")):
        stage = device.stages.get(function) if device.kind == "relay" else None
        if not stage:
            continue
        reclosing = function not in device.final_functions
        reach = layout.reach(site.id, quantity, stage.definite_s, reclosing)
        if reach:
            limit_a = factor * reach.current_a
            values = {"function": function, "pickup_a": stage.pickup_a, "factor": factor, "limit_a": limit_a}
            yield measured(
                "overreach",
                site.id,
                quantity,
                value=stage.pickup_a,
                limit=limit_a,
                unit="A",
                fault=reach.fault,
                current_a=reach.current_a,
                working=(say("working.overreach", current_a=reach.current_a, **values),),
                cure=say("cure.overreach", device=site.id, function=function, current_a=limit_a),
                criteria=("instantaneous_factor",),
            )


def _inrush(site: Site, device: Interrupter, starts: list[Start]) -> Check:
    """The closest of the points. A motor's start of unknown length passes only below every pickup."""
    if isinstance(device, Fuse) and not device.minimum_melt:
        return unchecked("inrush", site.id, reason=say("reason.no_curve", device=site.id))
    checks = [_start(site, device, start) for start in starts]
    rank = {"fail": 0, "not-checked": 1, "pass": 2}
    return min(checks, key=lambda check: (rank[check.verdict], (check.value or 0.0) / (check.limit or 1.0)))


def _start(site: Site, device: Interrupter, start: Start) -> Check:
    current_a, time_s = start.current_a, start.time_s
    if isinstance(device, Fuse):
        operates_s = float(device.melt(current_a))
        idle_a = device.minimum_melt.first_a if device.minimum_melt else 0.0
    else:
        operates_s = float(device.time(current_a, 0.0))
        idle_a = _least_pickup(device, "51", "50") or current_a
    common: dict[str, Any] = {
        "current_a": current_a,
        "working": (
            say("working.start", start=start.words),
            time_working(site.id, device, current_a, 0.0, melting=True, functions=FUNCTIONS),
        ),
        "cure": say("cure.inrush", device=site.id, current_a=current_a, time_s=time_s),
        "rests_on": (site.id, site.element),
        "criteria": () if start.motor else ("inrush",) if isinstance(device, Fuse) else ("relay_inrush",),
    }
    if math.isinf(operates_s):
        return measured("inrush", site.id, value=max(idle_a, current_a), limit=current_a, unit="A", **common)
    if time_s is None:
        return unchecked(
            "inrush", site.id, reason=say("reason.no_start_time", current_a=current_a, time_s=operates_s)
        )
    return measured("inrush", site.id, value=operates_s, limit=time_s, unit="s", **common)
