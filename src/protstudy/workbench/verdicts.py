"""The checks as the workbench words them: their count, those that just changed, and each one's working."""

import math
from collections.abc import Iterator, Sequence

from protstudy.arc_flash.results import ARC_FLASH
from protstudy.faults.reference import describe
from protstudy.findings import say
from protstudy.report import checks
from protstudy.report.writer import Content, Writer
from protstudy.study import Study
from protstudy.verdicts import FAIL, NOT_CHECKED, PASS, Check

MOST_CHANGES, MOST_LISTED = 6, 40
ACCEPTED = "accepted"
_GRAVITY = (FAIL, NOT_CHECKED, ACCEPTED)


def concerns(study: Study, check: Check) -> Iterator[tuple[str, str]]:
    """The kind and the name of each thing that a check is about, its subject first."""
    devices = study.protection.devices if study.protection else {}
    if check.check == ARC_FLASH:
        yield "bus", check.subject
    elif check.check != "input":
        for name in filter(None, (check.subject, check.other)):
            yield from [("device", name)] * (name in devices)
            yield from [("element", name)] * (name in study.project.element)


def _state(check: Check) -> str:
    return ACCEPTED if check.accepted else check.verdict


def marks(study: Study) -> list[tuple[str, str, str]]:
    """The gravest state of each thing that has a check that does not pass. A bank bears its units' marks."""
    units, found = study.project.distribution_transformers, dict[tuple[str, str], str]()
    for check in sorted(
        (c for c in study.findings if c.verdict != PASS), key=lambda c: _GRAVITY.index(_state(c))
    ):
        for kind, name in concerns(study, check):
            bus = next((unit.bus for unit in units if unit.id == name), None)
            for each in (name, *(unit.id for unit in units if unit.bus == bus)):
                found.setdefault((kind, each), _state(check))
    return [(*thing, state) for thing, state in found.items()]


def status(writer: Writer, before: Study | None) -> Content:
    """`before` is the study as it was one change ago."""
    findings = writer.study.findings
    was = {check.id: check for check in before.findings} if before else {}
    flipped = sorted((c for c in findings if before and _is_news(c, was.get(c.id))), key=checks.severity)
    return {
        "counts": {state: sum(_state(check) == state for check in findings) for state in (*_GRAVITY, PASS)},
        "changes": [_headline(writer, check) for check in flipped[:MOST_CHANGES]],
        "more": max(0, len(flipped) - MOST_CHANGES),
    }


def _is_news(check: Check, was: Check | None) -> bool:
    """A new verdict, or a failure that has grown worse, which its acceptance may no longer cover."""
    if check.verdict != (was.verdict if was else PASS):
        return True
    if not (was and check.accepted) or check.value is None or was.value is None:
        return False
    return (check.value > was.value) == check.at_most and not math.isclose(
        check.value, was.value, rel_tol=1e-3
    )


def _headline(writer: Writer, check: Check) -> Content:
    value, limit = checks.measures(writer, check)
    return {
        "id": check.id,
        "state": _state(check),
        "verdict": writer.language(
            "workbench.mark.accepted" if check.accepted else f"verdict.{check.verdict}"
        ),
        "name": checks.check_name(writer, check.check),
        "subject": checks.subject_in_full(writer, check),
        "value": value or "",
        "limit": limit or "",
        "things": list(concerns(writer.study, check)),
    }


def listed(writer: Writer, found: Sequence[Check], whole: bool) -> Content:
    """Those that do not pass come first. Of many, the closest, unless the `whole` list is wanted."""
    order = {kind: place for place, kind in enumerate(checks.by_kind(found))}
    shown = sorted(found, key=checks.severity)[: None if whole else MOST_LISTED]
    shown.sort(
        key=lambda check: (
            check.rank,
            bool(check.accepted),
            check.check != "margin",
            order[check.check],
            check.id,
        )
    )
    return {"rows": [_in_full(writer, check) for check in shown], "hidden": len(found) - len(shown)}


def _in_full(writer: Writer, check: Check) -> Content:
    rule = f"check.rule.{check.check}"
    return {
        **_headline(writer, check),
        "rule": writer.sentences([say(rule)]) if rule in writer.language.texts else "",
        "fault": writer.text("checks.worst_case", fault=describe(check.fault)) if check.fault else "",
        "working": [writer.sentences([line]) for line in check.working],
        "reason": writer.sentences([check.reason]),
        "remedy": writer.sentences([check.remedy]),
        "accepted": check.accepted,
    }
