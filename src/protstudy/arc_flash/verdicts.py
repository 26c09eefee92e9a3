"""The `arc-flash` check of one bus, with its working and its remedies."""

from collections.abc import Iterator, Sequence

from protstudy.arc_flash import ieee1584
from protstudy.arc_flash.buses import place_of
from protstudy.arc_flash.ieee1584 import J_PER_CAL
from protstudy.arc_flash.model import LEE
from protstudy.arc_flash.nfpa70e import stated_cal_cm2
from protstudy.arc_flash.results import ARC_FLASH, UNCLEARED, UNKNOWN, Arc, BusArcFlash, Remedy, worst_of
from protstudy.criteria import Criteria
from protstudy.faults.reference import in_scenario
from protstudy.findings import Message, say
from protstudy.verdicts import FAIL, NOT_CHECKED, PASS, Check, check_id, verdict_of

UNIT = "cal/cm²"
MOST_NAMED = 6


def failing(arcs: Sequence[Arc], criteria: Criteria) -> tuple[Arc, ...]:
    """Those that the project's devices do not clear, or clear too late. One of unknown length is neither."""
    return tuple(
        arc
        for arc in arcs
        if arc.outcome == UNCLEARED
        or (
            arc.outcome != UNKNOWN
            and verdict_of(arc.energy_cal_cm2, criteria.arc_limit_cal_cm2, at_most=True) == FAIL
        )
    )


def check_bus(bus: BusArcFlash, remedies: Sequence[Remedy], criteria: Criteria) -> Check:
    named = {"id": check_id(ARC_FLASH, bus.bus), "check": ARC_FLASH, "subject": bus.bus}
    if not (worst := bus.worst):
        return Check(verdict=NOT_CHECKED, reason=bus.outside, **named)  # type: ignore[arg-type]
    failed = failing(bus.arcs, criteria)
    # A device whose curve is not given might clear the arc.
    failed = () if any(doubt.code == "reason.no_curve" for doubt in bus.doubts) else failed
    uncleared = worst_of(tuple(arc for arc in failed if arc.outcome == UNCLEARED))
    verdict = FAIL if failed else NOT_CHECKED if bus.doubts else PASS
    reasons = [*bus.doubts]
    if uncleared:
        values = {"place": place_of(uncleared), "case": case_of(uncleared), "iarc_ka": uncleared.iarc_ka}
        reasons.insert(0, say("arc.uncleared", **values))
    known = worst_of(failed)
    if known and not uncleared and known is not worst:
        values = {"place": place_of(known), "case": case_of(known), "energy": _stated(known)}
        reasons.insert(0, say("arc.exceeds", **values))
    return Check(
        **named,  # type: ignore[arg-type]
        verdict=verdict,
        value=worst.energy_cal_cm2,
        limit=criteria.arc_limit_cal_cm2,
        unit=UNIT,
        at_most=True,
        fault=worst.fault,
        scenario=worst.fault.scenario,
        current_a=1000 * worst.iarc_ka,
        working=tuple(_working(bus, worst)),
        reason=_joined(reasons),
        remedy=_joined(list(_remedies(bus, remedies, criteria))) if failed else None,
        rests_on=tuple(dict.fromkeys(filter(None, (worst.device, *worst.opened, *bus.through_a)))),
        criteria=("arc_limit_cal_cm2", "arc_exposure_s", "breaker_s"),
    )


def case_of(arc: Arc) -> Message:
    """Its scenario, its case and its arcing current, in words."""
    current = say("arc.current.reduced" if arc.reduced else "arc.current.full")
    return in_scenario(
        say("arc.case", case=say(f"fault_phrase.{arc.fault.case}"), current=current), arc.fault.scenario
    )


def _stated(arc: Arc) -> float:
    return stated_cal_cm2(arc.energy_cal_cm2)


def _joined(sentences: Sequence[Message]) -> Message | None:
    if len(sentences) < 2:
        return sentences[0] if sentences else None
    return say("arc.then", first=sentences[0], then=_joined(sentences[1:]))


def _working(bus: BusArcFlash, arc: Arc) -> Iterator[Message]:
    model, box = bus.model, bus.model.box
    yield say("arc.working.case", place=place_of(arc), case=case_of(arc), ibf_ka=arc.ibf_ka)
    if model.method == LEE:
        yield say("arc.working.lee", kv=model.kv, distance_mm=box.distance_mm)
    else:
        sizes = {"gap_mm": box.gap_mm, "distance_mm": box.distance_mm, "electrodes": box.electrodes}
        yield say("arc.working.electrodes", **sizes)
        if box.enclosed:
            sides = {"height_mm": box.height_mm, "width_mm": box.width_mm, "depth_mm": box.depth_mm}
            yield say("arc.working.box", size_in=model.size_in, factor=model.enclosure_factor, **sides)
        full_ka = arc.iarc_ka / (model.reduction if arc.reduced else 1.0)
        yield say("arc.working.current", iarc_ka=full_ka)
        if arc.reduced:
            variation = ieee1584.variation(box.electrodes, model.kv)
            yield say("arc.working.reduced", variation=variation, full_ka=full_ka, iarc_ka=arc.iarc_ka)
    yield from bus.timing
    if arc.cut:
        yield say("arc.working.cut", time_s=arc.time_s)
    for each in arc.intervals:
        energy = model.at_voltage(each.energies_j_cm2)
        yield say("arc.working.interval", energy=energy, **each._asdict())
    yield say("arc.working.energy", joules=arc.energy_j_cm2, factor=J_PER_CAL, calories=arc.energy_cal_cm2)
    yield say("arc.working.boundary", boundary_mm=bus.boundary_mm)


def _remedies(bus: BusArcFlash, remedies: Sequence[Remedy], criteria: Criteria) -> Iterator[Message]:
    """What was tried and works, or else what is left to do."""
    own = [remedy for remedy in remedies if bus.bus in remedy.energy_cal_cm2]
    for remedy in own:
        code = "maintenance" if remedy.maintenance else "permanent"
        yield say(
            f"arc.remedy.{code}",
            settings=settings_of(remedy),
            energy=stated_cal_cm2(remedy.energy_cal_cm2[bus.bus]),
        )
        yield from costs_of(remedy)
    on_bus, line_side = tuple(arc for arc in bus.arcs if not arc.main), bus.line_side
    isolates = line_side and bus.bus_side and not failing(on_bus, criteria)
    if isolates and line_side and bus.bus_side:
        yield say("arc.remedy.isolate", device=line_side.main, energy=_stated(bus.bus_side))
    if not isolates and all(each.energy_cal_cm2[bus.bus] > criteria.arc_limit_cal_cm2 for each in own):
        yield say("arc.remedy.none")


def settings_of(remedy: Remedy) -> tuple[Message, ...]:
    return tuple(
        say(
            "arc.remedy.delayed" if name in remedy.delayed else "arc.remedy.instantaneous",
            device=name,
            function=stage.function.name,
            pickup_a=stage.pickup_a,
            delay_s=stage.delay_s,
        )
        for name, stage in remedy.stages.items()
    )


def costs_of(remedy: Remedy) -> Iterator[Message]:
    when = "maintenance" if remedy.maintenance else "permanent"
    lost = tuple(dict.fromkeys(check.other for check in remedy.selectivity if check.other))
    if lost:
        yield say(f"arc.cost.{when}", devices=lost[:MOST_NAMED], more=_more(len(lost) - MOST_NAMED))
    else:
        yield say("arc.cost.reach" if remedy.selectivity else "arc.cost.none")
    if remedy.trips_on:
        kinds = dict.fromkeys(check.check for check in remedy.trips_on)
        yield say("arc.cost.trips_on", events=tuple(say(f"arc.event.{kind}") for kind in kinds))


def _more(count: int) -> Message | str:
    return say("arc.cost.more", number=count) if count > 0 else ""
