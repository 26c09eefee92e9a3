"""The rules that come with reclosing: fuse saving, sectionalizers, critical buses and cables."""

from collections.abc import Iterator, Mapping
from functools import reduce

import numpy as np

from protstudy.checks.verdicts import Worst, measured, unchecked
from protstudy.checks.working import time_working
from protstudy.coordination.layout import Layout
from protstudy.coordination.results import Check
from protstudy.coordination.samples import Points
from protstudy.coordination.zone import Zone
from protstudy.devices import FAST, FUNCTIONS, Array, Fuse, Overcurrent, Sectionalizer, SetDevice
from protstudy.devices.reclosing import (
    DEFAULT_DEAD_TIME_S,
    SECTIONALIZER_LOAD_FACTOR,
    SECTIONALIZER_RANGE_A,
    SECTIONALIZER_SHARE,
    fuse_saving_factor,
)
from protstudy.findings import say


def reclosing_checks(layout: Layout, devices: Mapping[str, SetDevice]) -> Iterator[Check]:
    for name, device in devices.items():
        if isinstance(device, Sectionalizer):
            yield from _sectionalizer(layout, name, device, devices)
        elif isinstance(device, Overcurrent):
            if device.trips > 1:
                yield from _critical(layout, name, device)
                yield from _cables(layout, name, device, devices)
        elif not layout.on_transformer(name):
            yield from _fuse_saving(layout, name, device, devices)


def _reclosing_functions(device: Overcurrent) -> tuple[str, ...]:
    return FUNCTIONS if device.kind == "recloser" else FAST


def _fuse_saving(layout: Layout, name: str, fuse: Fuse, devices: Mapping[str, SetDevice]) -> Iterator[Check]:
    """The fuse heats until the current stops, so a relay's breaker counts toward the fast time."""
    worst: Worst[str, tuple[Overcurrent, Zone, Points, int]] = Worst()
    for zone, other in layout.relays_above(name):
        upstream = devices[other]
        if isinstance(upstream, Overcurrent) and upstream.trips > 1 and upstream.fast_trips:
            flows = zone.flows().at(zone.grid)
            fast_s = upstream.time(*flows.of(other), FAST) + upstream.opening_s
            reached = np.flatnonzero(np.isfinite(fast_s))
            if len(reached):
                ratios = np.fmin(fuse.melt(flows.of(name)[0][reached]), np.inf) / fast_s[reached]
                worst.offer(
                    other, float(ratios.min()), (upstream, zone, zone.grid, int(reached[ratios.argmin()]))
                )
    for other, (upstream, zone, points, point) in worst.case.items():
        if not fuse.minimum_melt:
            yield unchecked(
                "fuse-saving", name, other, other=other, reason=say("reason.no_curve", device=name)
            )
        if np.isinf(
            ratio := worst.score[other]
        ):  # it melts at none of these currents, so there is none to save
            continue
        flows = zone.flows().at(points)
        current_a, phase_a, earth_a = (float(a[point]) for a in (flows.of(name)[0], *flows.of(other)))
        melt_s = float(fuse.melt(current_a))
        factor = fuse_saving_factor(upstream.fast_trips, upstream.dead_time_s or DEFAULT_DEAD_TIME_S)
        yield measured(
            "fuse-saving",
            name,
            other,
            other=other,
            value=ratio,
            limit=factor,
            unit="x",
            fault=zone.samples.fault_at(points, point),
            current_a=current_a,
            working=(
                time_working(other, upstream, phase_a, earth_a, functions=FAST),
                *([say("working.breaker", time_s=upstream.opening_s)] if upstream.opening_s else []),
                time_working(name, fuse, current_a, 0.0, melting=True),
                say("working.ratio", upstream_s=melt_s, downstream_s=melt_s / ratio, value=ratio),
            ),
            cure=say(
                "cure.fuse_saving",
                device=name,
                other=other,
                current_a=current_a,
                time_s=factor * melt_s / ratio,
            ),
            rests_on=(name, other),
            criteria=("instantaneous_s", "breaker_s"),
        )


def _critical(layout: Layout, name: str, device: Overcurrent) -> Iterator[Check]:
    if buses := layout.critical_buses(name):
        yield measured(
            "reclosing",
            name,
            "critical",
            value=device.trips - 1,
            limit=1,
            unit="",
            at_most=True,
            scenario=next(iter(buses.values())),
            working=(
                say("working.critical", device=name, buses=tuple(buses)[:8], reclosures=device.trips - 1),
            ),
            cure=say("cure.critical", device=name),
        )


def _cables(
    layout: Layout, name: str, device: Overcurrent, devices: Mapping[str, SetDevice]
) -> Iterator[Check]:
    """It closes onto a cable fault if it trips before the zone's own device, until a sectionalizer opens."""
    worst: Worst[None, tuple[Zone, int, int]] = Worst()
    for zone, between in layout.cable_zones(name):
        flows = zone.flows()
        cleared_s: Array = np.full(len(zone.samples), np.inf)
        others = [(other, devices[other]) for other in zone.guard.primaries]
        if (
            name not in zone.guard.backups
            and len(others) == 1
            and isinstance(own := others[0][1], Overcurrent)
        ):
            cleared_s = own.time(*flows.of(others[0][0])) + own.opening_s
        trips = zone.samples.on_cable & (
            device.time(*flows.of(name), _reclosing_functions(device)) < cleared_s
        )
        counts = [d.counts for other in between if isinstance(d := devices[other], Sectionalizer)]
        reclosures = min([device.trips, *counts]) - 1 if trips.any() else 0
        currents_a = flows.of(name)[0] * (trips if trips.any() else zone.samples.on_cable)
        worst.offer(None, -reclosures - currents_a.max() / 1e7, (zone, int(currents_a.argmax()), reclosures))
    for zone, column, reclosures in worst.case.values():
        current_a = float(zone.flows().of(name)[0][column])
        yield measured(
            "reclosing",
            name,
            "cable",
            value=reclosures,
            limit=0,
            unit="",
            at_most=True,
            fault=zone.samples.fault(column),
            current_a=current_a,
            working=(say("working.cable", device=name, current_a=current_a, reclosures=reclosures),),
            cure=say("cure.cable", device=name),
        )


def _sectionalizer(
    layout: Layout, name: str, device: Sectionalizer, devices: Mapping[str, SetDevice]
) -> Iterator[Check]:
    site, (least_a, greatest_a) = layout.sites[name], SECTIONALIZER_RANGE_A
    if site.load_a is None:
        yield unchecked("sectionalizer", name, "load", reason=say("reason.no_load"))
    else:
        limit_a = max(least_a, SECTIONALIZER_LOAD_FACTOR * site.load_a)
        values = {"pickup_a": device.pickup_a, "factor": SECTIONALIZER_LOAD_FACTOR, "load_a": site.load_a}
        yield measured(
            "sectionalizer",
            name,
            "load",
            value=device.pickup_a,
            limit=limit_a,
            unit="A",
            scenario=site.load_scenario,
            current_a=site.load_a,
            working=(say("working.sectionalizer_load", least_a=least_a, limit_a=limit_a, **values),),
            cure=say("cure.sectionalizer_load", device=name, current_a=limit_a),
        )
    above = list(layout.relays_above(name))
    if not above and layout.counted[name]:
        words = say("working.no_recloser", device=name)
        cure = say("cure.no_recloser", device=name)
        yield measured(
            "sectionalizer",
            name,
            "counts",
            value=device.counts,
            limit=0,
            unit="",
            at_most=True,
            working=(words,),
            cure=cure,
        )
    worst: Worst[str, Check] = Worst()
    for zone, other in above:
        if isinstance(upstream := devices[other], Overcurrent):
            for check in _behind(zone, name, device, other, upstream, devices, greatest_a):
                worst.offer(
                    check.id,
                    ((check.value or 0.0) - (check.limit or 0.0)) * (-1 if check.at_most else 1),
                    check,
                )
    yield from worst.case.values()


def _behind(
    zone: Zone,
    name: str,
    device: Sectionalizer,
    other: str,
    upstream: Overcurrent,
    devices: Mapping[str, SetDevice],
    greatest_a: float,
) -> Iterator[Check]:
    """A sectionalizer against the device upstream, for one of its zones."""
    common = {"other": other, "rests_on": (name, other), "scenario": zone.topology.scenario}
    stages = {f: upstream.stages[f] for f in _reclosing_functions(upstream) if f in upstream.stages}
    phase_a = min((stage.least_a for f, stage in stages.items() if not f.endswith("N")), default=np.inf)
    limit_a = min(greatest_a, SECTIONALIZER_SHARE * phase_a)
    words = say(
        "working.sectionalizer_pickup",
        pickup_a=device.pickup_a,
        other=other,
        share=SECTIONALIZER_SHARE,
        greatest_a=greatest_a,
        limit_a=limit_a,
    )
    cure = say("cure.sectionalizer_pickup", device=name, current_a=limit_a)
    yield measured(
        "sectionalizer",
        name,
        "pickup",
        value=device.pickup_a,
        limit=limit_a,
        unit="A",
        at_most=True,
        working=(words,),
        cure=cure,
        **common,
    )

    path = zone.guard.sectionalizers
    ahead = [d.counts for s in path[path.index(name) + 1 :] if isinstance(d := devices[s], Sectionalizer)]
    # A fuse in between would blow with no reclosure, which leaves nothing to count.
    limit = min([upstream.trips if other in zone.guard.backups else 1, *ahead]) - 1
    words = say("working.counts", counts=device.counts, other=other, trips=upstream.trips, limit=limit)
    cure = say("cure.counts", device=name, counts=limit) if limit else say("cure.no_recloser", device=name)
    yield measured(
        "sectionalizer",
        name,
        "counts",
        value=device.counts,
        limit=limit,
        unit="",
        at_most=True,
        working=(words,),
        cure=cure,
        **common,
    )

    currents = zone.flows().of(other)
    ratios = reduce(
        np.maximum, (currents[f.endswith("N")] / s.least_a for f, s in stages.items()), 0 * currents[0]
    )
    column = int(ratios.argmin())
    current_a = float(currents[0][column])
    yield measured(
        "sectionalizer",
        name,
        "reach",
        value=float(ratios[column]),
        limit=1.0,
        unit="x",
        fault=zone.samples.fault(column),
        current_a=current_a,
        working=(say("working.reach", other=other, current_a=current_a, ratio=float(ratios[column])),),
        cure=say("cure.reach", device=name, other=other),
        **common,
    )
