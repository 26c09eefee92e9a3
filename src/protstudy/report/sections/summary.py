"""The summary: one page that says whether the installation is protected, and what to do next."""

from collections.abc import Sequence

from protstudy.report import checks, levels
from protstudy.report.advice import next_steps
from protstudy.report.arc_reservations import unconfirmed_excess
from protstudy.report.judgement import ACCEPTED, RESERVED, topics
from protstudy.report.reservations import reservations
from protstudy.report.tables import KILO, Column, Table, given, number, words
from protstudy.report.writer import Content, Writer
from protstudy.verdicts import FAIL, NOT_CHECKED, PASS, Check

MOST_VOLTAGES = 5
MOST_FAILURES = 3
_SAFETY = (
    "coverage",
    *checks.DUTIES,
    "disconnection",
    "clearing",
    "arc-flash",
    "islanding",
    "sensitivity",
    "motor-stall",
    "motor-unbalance",
    "differential",
    *checks.OVERLOADS,
    *checks.DAMAGE,
)


def write(writer: Writer) -> Content:
    findings, reserved = writer.study.findings, reservations(writer)
    kinds = [
        {"check": checks.check_name(writer, kind), **checks.tally(found)}
        for kind, found in checks.by_kind(findings).items()
    ]
    columns = [words("check"), *(_count(name) for name in ("passed", "failed", "unchecked"))]
    accepted = sum(bool(check.accepted) for check in findings)
    shown = _failures(writer, findings)
    failed = (checks.check_name(writer, kind) for kind in checks.by_kind(checks.unanswered(findings, FAIL)))
    rest = [name for name in failed if name not in {failure["name"] for failure in shown}]
    return {
        **_verdict(writer, findings, not all(each.minor for each in reserved)),
        "accepted": writer.text("summary.accepted", count=accepted) if accepted else "",
        "topics": topics(writer, reserved),
        "levels": _levels(writer),
        "failures": shown,
        "more": writer.text("summary.more", kinds=rest) if rest else "",
        "steps": next_steps(writer, reserved),
        "checks": writer.halves("tally", kinds, columns),
        "unchecked": checks.listed(writer, NOT_CHECKED, 3),
    }


def _count(name: str) -> Column:
    return number(name, lambda row: row[name] or "–")


def _verdict(writer: Writer, findings: Sequence[Check], reserved: bool) -> Content:
    if not writer.study.protection:
        statement = writer.text("summary.no_devices", count=len(writer.project.buses))
        return {"verdict": "", "headline": writer.text("summary.headline.faults"), "statement": statement}
    failed = {check.check for check in findings if check.verdict == FAIL}
    unchecked = any(check.verdict == NOT_CHECKED for check in findings)
    verdict = FAIL if failed else NOT_CHECKED if unchecked else PASS
    state = "unsafe" if failed.intersection(_SAFETY) else verdict
    if failed and not checks.unanswered(findings, FAIL):
        state = ACCEPTED
    elif state == PASS and reserved:
        state = RESERVED
    if state in (NOT_CHECKED, ACCEPTED) and unconfirmed_excess(writer):
        state = "arc"
    origins = {row.origin for row in writer.study.protection.settings} if writer.study.protection else set()
    basis = origins.pop() if len(origins) == 1 else "mixed"
    arcs_alone = state == "unsafe" and failed == {"arc-flash"}
    sentences = (
        *[writer.text(f"summary.basis.{basis}", scenarios=_scenarios(writer))]
        * bool(writer.study.protection.settings),
        writer.text(f"summary.meaning.{'arc' if arcs_alone else state}"),
        *([writer.text("summary.meaning.not-checked")] if unchecked and state != NOT_CHECKED else []),
    )
    headline = writer.text(f"summary.headline.{state}")
    return {"verdict": verdict, "headline": headline, "statement": " ".join(sentences)}


def _scenarios(writer: Writer) -> str:
    return writer.text("count.scenarios", count=len(writer.options.scenarios))


def _levels(writer: Writer) -> Table:
    def side(place: int, group: str) -> list[Column]:
        def where(pair: Sequence[levels.Level | None]) -> str | None:
            level = pair[place]
            return levels.in_brief(writer, level) if level else None

        current = number("ik_ka", lambda pair: pair[place] and pair[place]["ik_ka"], KILO, group)
        return [current, words("where", where, group)]

    columns = [given("un_kv", lambda pair: pair[0]["kv"]), *side(0, "greatest"), *side(1, "least")]
    pairs = levels.extremes(writer.study.fault_study.levels)
    notes = levels.infinite_note(writer) + levels.inverters_note(writer)
    layout: Content = {"caption": "", "most": MOST_VOLTAGES, "notes": notes}
    return writer.table("extremes", pairs, columns, rest=levels.FAULTS_FILE, **layout)


def _failures(writer: Writer, findings: Sequence[Check]) -> list[Content]:
    """The worst of the gravest kinds, with a count of the others of each."""
    failed, listed = checks.by_kind(checks.unanswered(findings, FAIL)), []
    for kind, shown in checks.by_kind(checks.failures(findings, MOST_FAILURES)).items():
        left = len(failed[kind]) - len(shown)
        listed += [{**checks.finding(writer, check), "others": ""} for check in shown]
        listed[-1]["others"] = writer.text("summary.others", count=left) if left else ""
    return listed
