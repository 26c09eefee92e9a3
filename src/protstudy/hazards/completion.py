"""Gives a row to each hazard and each doubtful input that no stage judged, and marks what is accepted."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import reduce

from protstudy.checks.rules import Rule
from protstudy.coordination.duties import DIFFERENTIAL_FROM_MVA
from protstudy.coordination.results import Protection, ZoneOutline
from protstudy.findings import Message, say
from protstudy.hazards.table import HAZARDS, OWN, PRIMARIES, members
from protstudy.parameters.nameplate import winding_rating
from protstudy.project.doubts import doubts
from protstudy.project.model import Line, Project, Transformer, Transformer3
from protstudy.project.problems import place_parts
from protstudy.verdicts import NOT_CHECKED, PASS, Check, check_id

NAMED = 8
_ELEMENTS = ("line", "cable", "transformer", "power-transformer", "motor", "generator", "parallel-generator")
_OF_DEVICES = ("reclosing", "sensitivity", "inrush", "motor-start")  # an element's id may be a device's too


def completed(project: Project, protection: Protection | None, checks: Sequence[Check]) -> tuple[Check, ...]:
    """With no protection there are no hazards to judge, only the input."""
    found = [*(_with_hazards(project, protection, checks) if protection else ()), *_doubtful_input(project)]
    found += _stale(project, {check.id for check in found if check.verdict != PASS})
    reasons = {row.check: row.reason for row in project.accepted}
    return tuple(
        replace(check, accepted=reasons[check.id]) if check.id in reasons and check.verdict != PASS else check
        for check in found
    )


def _with_hazards(project: Project, protection: Protection, checks: Sequence[Check]) -> list[Check]:
    zones: dict[str, list[ZoneOutline]] = defaultdict(list)
    for zone in protection.zones:
        for name in zone.elements:
            zones[name].append(zone)
    transformers: tuple[Transformer | Transformer3, ...] = (*project.transformers, *project.transformers3)
    compared = {check.id for check in checks}
    plain = (row for row in transformers if check_id("differential", row.id) not in compared)
    found = [*checks, *(_inside_fault(row, zones[row.id]) for row in plain)]
    judged = {(check.check, check.subject) for check in found}
    judged |= {(check.check, name) for check in found if check.check == "clearing" for name in check.rests_on}
    judged |= {
        (check.check, f"{check.subject}:element")
        for check in found
        if check.id == check_id(check.check, check.subject, "element")
    }
    return [*found, *_missing(project, protection, zones, judged)]


def _inside_fault(transformer: Transformer | Transformer3, zones: Sequence[ZoneOutline]) -> Check:
    """A small unit's are left to the overcurrent devices of its zone."""
    mva, rule = winding_rating(transformer, transformer.hv_bus)[0], Rule("differential", transformer.id)
    if mva >= DIFFERENTIAL_FROM_MVA:
        return rule.unchecked("no_differential", mva=mva, from_mva=DIFFERENTIAL_FROM_MVA)
    if not zones or not all(zone.covered for zone in zones):
        return rule.unchecked("uncovered" if zones else "not_supplied")
    devices = tuple(dict.fromkeys(name for zone in zones for name in zone.primaries))
    rule.show("no_differential", from_mva=DIFFERENTIAL_FROM_MVA, devices=devices)
    return rule.at_most(mva, DIFFERENTIAL_FROM_MVA, "MVA")


def _missing(
    project: Project,
    protection: Protection,
    zones: Mapping[str, Sequence[ZoneOutline]],
    judged: Collection[tuple[str, str]],
) -> Iterator[Check]:
    of = members(project, protection)
    breakers = {row.element: row.id for row in project.devices if row.element in of["generator"]}
    for hazard in HAZARDS:
        for name in of[hazard.of] if hazard.row in (OWN, PRIMARIES) else ():
            reason, is_device = hazard.unchecked, name in protection.devices and hazard.of not in _ELEMENTS
            if hazard.row == PRIMARIES:
                own = zones.get(name, ())
                if own and all(
                    z.covered and any((hazard.check, p) in judged for p in z.primaries) for z in own
                ):
                    continue
                reason = "uncovered" if own else reason
            elif (
                hazard.check,
                name if is_device or hazard.check not in _OF_DEVICES else f"{name}:element",
            ) in judged:
                continue
            subject = breakers.get(name, name) if hazard.check == "clearing" else name
            part = "element" if hazard.check in _OF_DEVICES and not is_device else ""
            yield Rule(hazard.check, subject, part, rests_on=(name,)).unchecked(reason, element=name)


def _doubt(subject: str, parts: Sequence[str], reason: Message) -> Check:
    return Check(
        id=check_id("input", *parts), check="input", subject=subject, verdict=NOT_CHECKED, reason=reason
    )


def _doubtful_input(project: Project) -> Iterator[Check]:
    if bare := tuple(line.id for line in project.lines if _lacks_resistance(project, line)):
        reason = say("reason.no_resistance", count=len(bare), lines=bare[:NAMED])
        yield replace(_doubt("r1", ("lines", "r1"), reason), rests_on=bare[:NAMED])
    found: dict[str, Check] = {}
    for problem, names, row in doubts(project):
        cell = problem.cell
        subject = " · ".join(filter(None, (cell.sheet or cell.file, row, cell.column)))
        parts = place_parts(replace(cell, file="" if cell.sheet else cell.file))
        place = reduce(lambda whole, part: say("input.place.then", first=whole, then=part), parts)
        form = "row" if row and names[0] != "import_checks" else "input"  # whose message names the bus
        reason = say(f"reason.doubtful_{form}", place=place, name=row, what=problem.message)
        check = replace(_doubt(subject, names, reason), remedy=problem.fix, rests_on=(row,) if row else ())
        found.setdefault(check.id, check)
    yield from found.values()


def _lacks_resistance(project: Project, line: Line) -> bool:
    """With none, the least faults come out too great, and every sensitivity with them."""
    if line.kind == "busbar" or line.is_capacitor or not (line.x1_ohm or line.x1_ohm_km):
        return False
    conductor = project.conductor.get(line.conductor or "")
    by_conductor = conductor and conductor.r_ohm_km and line.x1_ohm is None and line.r1_ohm_km is None
    return not (line.r1_ohm or line.r1_ohm_km or by_conductor)


def _stale(project: Project, known: Collection[str]) -> Iterator[Check]:
    for name in dict.fromkeys(row.check for row in project.accepted if row.check not in known):
        yield _doubt(name, ("accepted", name), say("reason.unknown_acceptance", name=name))
