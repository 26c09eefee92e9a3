"""The study's judgement, topic by topic: what is adequate, what is not, and what is still open."""

from collections.abc import Iterator, Sequence

from protstudy.profiles import NATIONAL_CODE
from protstudy.report import checks
from protstudy.report.reservations import MOST_NAMES, Reservation
from protstudy.report.writer import Content, Writer
from protstudy.topology.outages import outages
from protstudy.verdicts import FAIL, NOT_CHECKED, PASS, Check

ACCEPTED, RESERVED = "accepted", "reserved"
TOPICS = {
    "ratings": (*checks.DUTIES, "ct-saturation", "ct-rating", "setting-range"),
    "detection": ("sensitivity", "disconnection", "coverage", "differential"),
    "selectivity": ("margin", "overreach", "fuse-saving", "sectionalizer", "reclosing"),
    "withstand": (*checks.DAMAGE, *checks.OVERLOADS),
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
    wanting = [text for verdict in (FAIL, NOT_CHECKED) for text in _wanting(writer, kinds, verdict)]

    def reserved(form: str) -> list[str]:
        return [writer.text(f"reservation.{each.key}.{form}", **each.values) for each in reservations]

    state = _state([check for own in kinds.values() for check in own], reservations)
    leads = bool(kinds) and next(iter(kinds)) in passed
    return {
        "name": writer.text(f"topic.{name}"),
        "state": state,
        "verdict": writer.text(f"state.{state}"),
        "brief": writer.sentences([*adequate[: leads or not wanting], *wanting, *reserved("brief")]),
        "text": writer.sentences([*wanting, *adequate, *reserved("full")]),
    }


def _state(found: Sequence[Check], reservations: Sequence[Reservation]) -> str:
    for verdict in (FAIL, NOT_CHECKED):
        if checks.unanswered(found, verdict):
            return verdict
    if any(check.accepted for check in found):
        return ACCEPTED
    return PASS if all(each.minor for each in reservations) else RESERVED


def _adequate(writer: Writer, kind: str, found: Sequence[Check]) -> str:
    measured = [check for check in found if check.unit and check.value is not None and check.limit]
    statement = writer.text(f"judgement.pass.{kind}")
    # Settings are chosen just inside the limits of the other kinds, so their closest pass tells nothing.
    if f"report.judgement.closest.{kind}" not in writer.language.texts or not measured:
        return statement
    closest = min(
        measured, key=lambda check: (check.unit == "x" and kind == "margin", checks.severity(check))
    )
    value, limit = (checks.quantity(writer, each, closest.unit) for each in (closest.value, closest.limit))
    values = {"subject": closest.subject, "other": closest.other, "value": value, "limit": limit}
    return f"{statement}: {writer.text(f'judgement.closest.{kind}', **values)}"


def _wanting(writer: Writer, kinds: dict[str, list[Check]], verdict: str) -> Iterator[str]:
    for kind, found in kinds.items():
        for accepted in (False, True):
            own = [check for check in found if check.verdict == verdict and bool(check.accepted) == accepted]
            named = (checks.subjects(writer, check) for check in sorted(own, key=checks.severity))
            if names := writer.listed(named, MOST_NAMES - 2):
                key = f"judgement.fail.{kind}" if verdict == FAIL else "judgement.unchecked"
                statement = writer.text(key, names=names, check=checks.check_name(writer, kind))
                yield writer.text("judgement.accepted", statement=statement) if accepted else statement
