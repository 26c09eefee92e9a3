"""The study's judgement, topic by topic: what is adequate, what is not, and what is still open."""

from collections.abc import Iterator, Sequence
from functools import partial

from protstudy.arc_flash.results import ARC_FLASH
from protstudy.profiles import NATIONAL_CODE
from protstudy.report import checks
from protstudy.report.check_tables import shown_in
from protstudy.report.reservations import MOST_NAMES, Reservation, specified_ka
from protstudy.report.writer import Content, Writer
from protstudy.topology.outages import outages
from protstudy.verdicts import FAIL, NOT_CHECKED, PASS, Check

ACCEPTED, RESERVED = "accepted", "reserved"
MOST_REASONS = 3
MOST_IN_BRIEF = 4
_QUALIFIED = {"working.equivalent": "equivalent", "equipment.breaking.asymmetry": "asymmetry"}
TOPICS = {
    "ratings": (*checks.DUTIES, "ct-saturation", "ct-rating", "setting-range"),
    "detection": ("sensitivity", "disconnection", "coverage", "differential"),
    "selectivity": ("margin", "overreach", "fuse-saving", "sectionalizer", "reclosing"),
    "withstand": (*checks.DAMAGE, *checks.OVERLOADS),
    "arc_flash": (ARC_FLASH,),
    "service": ("load", "inrush", "cold-load"),
    "motors": checks.MOTORS,
    "generation": ("islanding", "clearing"),
    "backup": ("backup-sensitivity",),
    "scenarios": (),
    "code": (NATIONAL_CODE,),
    "data": ("input",),
}


def topics(writer: Writer, reservations: Sequence[Reservation]) -> list[Content]:
    """Each with its `state`, in `brief` for the summary and as `text` for the conclusions."""
    found = checks.by_kind(writer.study.findings)
    judged = (
        _topic(
            writer,
            name,
            {kind: found[kind] for kind in kinds if kind in found},
            [each for each in reservations if each.topic == name],
        )
        for name, kinds in TOPICS.items()
    )
    return [topic for topic in judged if topic["text"]]


def _topic(
    writer: Writer, name: str, kinds: dict[str, list[Check]], reservations: Sequence[Reservation]
) -> Content:
    passed = [kind for kind, own in kinds.items() if all(check.verdict == PASS for check in own)]
    adequate = [_adequate(writer, kind, kinds[kind]) for kind in passed]
    if name == "scenarios" and writer.study.protection and (studied := outages(writer.project).studied):
        adequate.append(writer.text("judgement.outages", names=writer.listed(studied, MOST_NAMES)))
    wanting = [text for accepted in (False, True) for text in _wanting(writer, kinds, accepted)]

    def reserved(form: str, minor: bool) -> list[str]:
        own = (each for each in reservations if each.minor == minor)
        return [writer.text(f"reservation.{each.key}.{form}", **each.values) for each in own]

    state = _state([check for own in kinds.values() for check in own], reservations)
    leads = bool(kinds) and next(iter(kinds)) in passed
    first, minor = (
        [*wanting, *reserved("brief", False), *adequate[: leads or not wanting]],
        reserved("brief", True),
    )
    if wanting and len(minor) > 1 and len(first) + len(minor) > MOST_IN_BRIEF:
        minor = [writer.text("judgement.more_reservations")]
    return {
        "name": writer.text(f"topic.{name}"),
        "state": state,
        "verdict": writer.text(f"state.{state}"),
        "brief": writer.sentences([*first, *minor]),
        "text": writer.sentences([*wanting, *reserved("full", False), *adequate, *reserved("full", True)]),
    }


def _state(found: Sequence[Check], reservations: Sequence[Reservation]) -> str:
    for verdict in (FAIL, NOT_CHECKED):
        if checks.unanswered(found, verdict):
            return verdict
    if any(check.accepted for check in found):
        return ACCEPTED
    return PASS if all(each.minor for each in reservations) else RESERVED


def _adequate(writer: Writer, kind: str, found: Sequence[Check]) -> str:
    specified = specified_ka(writer) if kind in ("breaking", "making") else {}
    if not (rated := [check for check in found if check.subject not in specified]):
        return writer.text(f"judgement.specified.{kind}")
    measured = [check for check in rated if check.unit and check.value is not None and check.limit]
    statement = writer.text(f"judgement.pass.{kind}")
    if len(rated) < len(found):
        statement = writer.text("judgement.where_given", statement=statement)
    elif any(shown_in(check, "guarded_by_fuse") for check in found):
        statement = writer.text("judgement.behind_fuse", statement=statement)
    elif all(shown_in(check, "no_differential") for check in found):
        statement = writer.text("judgement.no_differential")
    # Settings are chosen just inside the limits of the other kinds, so their closest pass tells nothing.
    if f"report.judgement.closest.{kind}" not in writer.language.texts or not measured:
        return statement
    closest = min(measured, key=partial(_closeness, kind))
    value, limit = (checks.quantity(writer, each, closest.unit) for each in (closest.value, closest.limit))
    values = {"subject": closest.subject, "other": closest.other, "value": value, "limit": limit}
    codes = {line.code for line in closest.working}
    key = next((key for code, key in _QUALIFIED.items() if code in codes), kind)
    return f"{statement}: {writer.text(f'judgement.closest.{key}', current_a=closest.current_a, **values)}"


def _closeness(kind: str, check: Check) -> tuple[int, float]:
    """Of margins, the shortest in seconds, so that one with a reduced limit is told."""
    return (int(check.unit == "x"), check.value or 0.0) if kind == "margin" else checks.severity(check)


def _wanting(writer: Writer, kinds: dict[str, list[Check]], accepted: bool) -> Iterator[str]:
    """A sentence for each kind that fails, and one for all that is not checked."""
    statements, unchecked = [], list[str]()
    for kind, found in kinds.items():
        own = sorted((check for check in found if bool(check.accepted) == accepted), key=checks.severity)
        if failed := [checks.subjects(writer, check) for check in own if check.verdict == FAIL]:
            statements.append(
                writer.text(f"judgement.fail.{kind}", names=writer.listed(failed, MOST_NAMES - 2))
            )
        open_points = [check for check in own if check.verdict == NOT_CHECKED]
        if kind == "input" or (kind == NATIONAL_CODE and len(open_points) == 1):
            said = ([*check.working[: kind != "input"], check.reason] for check in open_points[:MOST_REASONS])
            statements += [writer.sentences(each).removesuffix(".") for each in said]
            open_points = open_points[MOST_REASONS:]
        if open_points and kind == NATIONAL_CODE:
            statements.append(writer.text("judgement.code_open"))
        elif open_points:
            names = writer.listed((checks.subjects(writer, check) for check in open_points), MOST_NAMES - 2)
            name = checks.check_name(writer, kind)
            name = name if name[1:2].isupper() else name[0].lower() + name[1:]
            unchecked.append(writer.text("judgement.point", check=name, names=names))
    statements += [writer.text("judgement.not_checked", points=unchecked)] if unchecked else []
    return (writer.text("judgement.accepted", statement=each) if accepted else each for each in statements)
