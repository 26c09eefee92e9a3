"""Gathers one bus's arcs, and says how far their figures can be relied on."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from protstudy.arc_flash import ieee1584
from protstudy.arc_flash.arcs import credited, supplier_recloses
from protstudy.arc_flash.model import ArcModel
from protstudy.arc_flash.places import ArcPlace, ArcZone
from protstudy.arc_flash.results import (
    CLEARED,
    SUPPLIER,
    UNCLEARED,
    UNKNOWN,
    Arc,
    ArcingCurrents,
    BusArcFlash,
    worst_of,
)
from protstudy.checks.supply import supplier_s_at, unguarded_sources
from protstudy.clearing import CLOSED, Interval, shot_working, timing
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.devices import PHASE, Devices
from protstudy.devices.measurands import THROUGH
from protstudy.faults.reference import describe
from protstudy.findings import Message, say
from protstudy.project.model import Generator, Line, Switch
from protstudy.verdicts import FAIL, NOT_CHECKED, Check

WIDE = 1.1  # a pickup any nearer the least current adds little to that case's energy
MOST_WORKED = 3  # devices whose times are worked out. Of more, the last to open is
Struck = Sequence[tuple[ArcZone, Arc]]


class Reliance:
    """What the other checks say of the devices that end arcs."""

    def __init__(self, scheme: ProtectionScheme, devices: Devices, checks: Sequence[Check]) -> None:
        self.scheme, self.devices = scheme, devices
        self.overdutied = {c.subject for c in checks if (c.check, c.verdict) == ("breaking", FAIL)}
        self.unknown_decay = {c.subject for c in checks if (c.check, c.verdict) == ("clearing", NOT_CHECKED)}
        relays = (row for row in scheme.project.devices if not row.traits.recloses_every_trip)
        self.slow_reclosing = {row.id for row in relays if row.sequence and row.sequence[1] > 1}
        self.infinite = {bus for zone in scheme.all_zones for bus in zone.unbounded}
        self.live = {zone.topology.names[node] for zone in scheme.all_zones for node in zone.region.nodes}


def bus_arc_flash(bus: str, model: ArcModel, struck: Struck, reliance: Reliance) -> BusArcFlash:
    """A bus with a current above the model's range gets no figure: its other cases would understate it."""
    outside = model.outside()
    if bus in reliance.infinite:
        outside = say("arc.outside.infinite")
    elif not (outside or struck):
        outside = say("arc.outside.phases" if bus in reliance.live else "arc.outside.dead")
    beyond = [
        arc for _, arc in struck if model.within_range(arc.ibf_ka) != arc.ibf_ka and not _rounds(model, arc)
    ]
    within = [(zone, arc) for zone, arc in struck if arc not in beyond]
    out_of_range = _out_of_range(model, max(beyond, key=lambda arc: arc.ibf_ka)) if beyond else None
    if beyond and (not within or any(arc.ibf_ka > model.within_range(arc.ibf_ka) for arc in beyond)):
        outside = outside or out_of_range
    if outside:
        return BusArcFlash(bus=bus, model=model, outside=outside)
    counted = [(zone, arc) for zone, arc in within if not (arc.main and model.box.main_isolated)]
    arcs = tuple(arc for _, arc in counted)
    zone, worst = next(each for each in counted if each[1] is worst_of(arcs))
    ending = dict.fromkeys(name for arc in arcs for name in arc.opened)
    adjoining = tuple(_adjoining(bus, within, reliance.scheme))
    doubts = (*filter(None, [out_of_range]), *_doubts(model, counted, reliance))
    rows = (row for row in reliance.scheme.project.enclosures if row.bus == bus)
    if any(row.given("main_isolated") and not row.main_isolated for row in rows):
        doubts += tuple(say("arc.doubt.adjoining", device=name) for name in adjoining)
    return BusArcFlash(
        bus=bus,
        model=model,
        arcs=arcs,
        isolated=tuple(arc for _, arc in within if arc.main and model.box.main_isolated),
        doubts=tuple(each for place, each in enumerate(doubts) if each not in doubts[:place]),
        generic=tuple(name for name in ending if any(reliance.devices[name].caveats())),
        timing=tuple(_timing(zone, worst, reliance.devices)),
        through_a=_through_a(zone, worst),
        adjoining=adjoining,
        stepping=tuple(dict.fromkeys(_stepping(bus, counted, reliance.devices))),
    )


def _adjoining(bus: str, struck: Struck, scheme: ProtectionScheme) -> Iterator[str]:
    """One of these may well be its main, typed at the other end of its switch."""
    for name in dict.fromkeys(name for zone, arc in struck if not arc.main for name in zone.zone.primaries):
        location = scheme.locations[name]
        link = scheme.project.element.get(location.element)
        if isinstance(link, Switch) or (
            isinstance(link, Line) and link.kind == "busbar" and not link.length_km
        ):
            yield from [name] * (bus != location.bus and bus in (link.from_bus, link.to_bus))


def _stepping(bus: str, struck: Struck, devices: Devices) -> Iterator[str]:
    """A supply between the two cases could hold an arc just under such a pickup, with more energy."""
    for zone in dict.fromkeys(zone for zone, _ in struck):
        closed, columns = zone.readings(), defaultdict[tuple[ArcPlace, bool], list[int]](list)
        assert closed
        for column, case in enumerate(zone.cases):
            columns[case.place, case.reduced] += [column] * (case.place.bus == bus)
        for name in zone.zone.primaries:
            currents_a = closed.read(name, THROUGH)
            spans = [(currents_a[own].min(), currents_a[own].max()) for own in columns.values() if own]
            fast = (each for each in devices[name].stages if each.high_set and each.senses == PHASE)
            if any(WIDE * low < each.starts_a[-1] < high for each in fast for low, high in spans):
                yield name


def _rounds(model: ArcModel, arc: Arc) -> bool:
    """Whether its current is off the edge of the range by floating-point noise alone."""
    return abs(model.within_range(arc.ibf_ka) / arc.ibf_ka - 1) < 1e-6


def _out_of_range(model: ArcModel, arc: Arc) -> Message:
    least_ka, greatest_ka = ieee1584.current_range_ka(model.kv)
    limits = {"least_ka": least_ka, "greatest_ka": greatest_ka}
    return say("arc.outside.current", ibf_ka=arc.ibf_ka, fault=describe(arc.fault), **limits)


def _doubts(model: ArcModel, struck: Struck, reliance: Reliance) -> Iterator[Message]:
    if model.narrow:
        yield say("arc.doubt.narrow", width_mm=model.box.width_mm, gap_mm=model.box.gap_mm)
    for zone, arc in struck:
        if arc.outcome == UNKNOWN:
            source = reliance.scheme.project.element[arc.device]
            kind = "generator" if isinstance(source, Generator) else "supplier"
            kind = "transformer" if getattr(source, "clearing_s", None) else kind
            yield say(f"arc.doubt.{kind}", source=arc.device, place=place_of(arc), time_s=arc.time_s)
        for name in zone.zone.primaries:
            if not reliance.devices[name].knows(earliest=False):
                yield say("reason.no_curve", device=name)
        for name in (name for name in arc.opened if name in zone.feeding):
            if name in reliance.overdutied:
                yield say("arc.doubt.overdutied", device=name)
            if name in reliance.slow_reclosing:
                yield say("arc.doubt.slow_reclosing", device=name)
            if name in reliance.unknown_decay:
                yield say("arc.doubt.decay", device=name)


def place_of(arc: Arc) -> Message:
    return say("arc.place.line_side", device=arc.main) if arc.main else say("arc.place.bus")


def _column(zone: ArcZone, arc: Arc) -> int:
    return next(
        n for n, case in enumerate(zone.cases) if (case.fault, case.reduced) == (arc.fault, arc.reduced)
    )


def _timing(zone: ArcZone, arc: Arc, devices: Devices) -> Iterator[Message]:
    """How each device that opens comes to do so. With none, how the primaries see the arc."""
    column, closed = _column(zone, arc), zone.readings()
    assert closed
    share = float(closed.total_a[column] / zone.bolted(CLOSED).total_a[column])
    openers = [name for name in arc.opened if name in zone.feeding or name == arc.device]
    openers = openers if len(openers) <= MOST_WORKED else [arc.device or openers[-1]]
    idle = [name for name in zone.zone.primaries if name not in openers and arc.outcome == UNCLEARED]
    for name in filter(devices.__contains__, (*openers, *idle)):
        device, bolted_a = credited(devices[name]), float(zone.bolted(CLOSED).read(name, THROUGH)[column])
        yield say(
            "arc.working.through", device=name, bolted_a=bolted_a, share=share, current_a=share * bolted_a
        )
        earlier = dict.fromkeys(each.opened for each in arc.intervals if name not in each.opened)
        if len(earlier) > 1 and not device.recloses:
            yield from _carried(zone, column, arc, name, devices)
        else:
            yield from shot_working(name, device.last_shot, closed.at(column))
        if device.recloses and name in openers:
            yield say("arc.working.shots", device=name, time_s=arc.clearing_s)
    if arc.outcome == SUPPLIER:
        source, own_s = unguarded_sources(zone.zone)[0], supplier_s_at(zone.zone, arc.fault.bus) or 0.0
        yield say("arc.working.supplier", source=source, time_s=own_s)
        if supplier_recloses(zone.zone):
            yield say("arc.working.supplier_recloses")
        if arc.device != source:
            yield say("arc.working.others_feed", device=arc.device)


def _carried(zone: ArcZone, column: int, arc: Arc, name: str, devices: Devices) -> Iterator[Message]:
    """The travel of a timer whose current changes as other devices open."""
    starts_s = {each.opened: each.start_s for each in reversed(arc.intervals) if name not in each.opened}
    states = sorted(starts_s, key=starts_s.__getitem__)
    ends_s = [*(starts_s[state] for state in states[1:]), np.inf]
    intervals = [
        Interval(frozenset(state), readings.at(column), np.array(end_s - starts_s[state]))
        for state, end_s in zip(states, ends_s, strict=True)
        if (readings := zone.readings(frozenset(state)))
    ]
    device = credited(devices[name])
    found = timing(name, device, intervals, earliest=False)
    if not found.stage:
        yield say("working.idle", device=name, current_a=found.travels[0].current_a)
        return
    for travel in found.travels:
        values = {"start_s": travel.start_s, "current_a": travel.current_a, "curve_s": travel.curve_s}
        yield say("arc.working.travel", device=name, function=found.stage.name, **values)
    yield say("arc.working.opens", device=name, trip_s=found.time_s, time_s=found.time_s + device.opening_s)


def _through_a(zone: ArcZone, worst: Arc) -> dict[str, ArcingCurrents]:
    closed = zone.readings()
    assert closed
    alike = np.array([case.fault.at == worst.fault.at for case in zone.cases])
    names = [worst.device] if worst.outcome == CLEARED else list(zone.zone.primaries)
    currents, column = {name: closed.read(name, THROUGH) for name in names}, _column(zone, worst)
    return {
        name: ArcingCurrents(float(each[alike].min()), float(each[alike].max()), float(each[column]))
        for name, each in currents.items()
        if each[alike].min() > 0
    }
