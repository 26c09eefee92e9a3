"""The summary: one page that says whether the installation is protected, and what to do next."""

from collections.abc import Sequence

from protstudy.report import checks, levels
from protstudy.report.advice import next_steps
from protstudy.report.sections.installation import in_a_sentence
from protstudy.report.tables import KILO, Column, Table, given, number, words
from protstudy.report.widths import HALF_WIDTH_MM, TEXT_WIDTH_MM, count_lines
from protstudy.report.writer import Content, Writer
from protstudy.verdicts import FAIL, NOT_CHECKED, PASS, Check

MOST_VOLTAGES = 5
MOST_FAILURES = 12
# In mm, as the stylesheet sets them: the page, a heading, a line of small type, and a row of a table.
PAGE_HEIGHT = {"A4": 250, "letter": 241}
_HEADING, _SMALL_LINE, _ROW = 8.7, 3.95, 4.6
_FRAME = 56
"""The title, the box of the verdict without its text, the headings of the tables, and some to spare."""
_SAFETY = (
    "coverage",
    *checks.DUTIES,
    "disconnection",
    "clearing",
    "islanding",
    "sensitivity",
    "motor-stall",
    *checks.OVERLOADS,
    *checks.DAMAGE,
)


def write(writer: Writer) -> Content:
    findings = writer.study.findings
    kinds = [
        {"check": checks.check_name(writer, kind), **checks.tally(found)}
        for kind, found in checks.by_kind(findings).items()
    ]
    columns = [words("check"), *(_count(name) for name in ("passed", "failed", "unchecked"))]
    unchecked = checks.listed(writer, NOT_CHECKED, 3)
    page = {
        **_verdict(writer, findings),
        "checks": writer.halves("tally", kinds, columns),
        "levels": _levels(writer),
        "unchecked": unchecked if _small_height(unchecked) < 5 * _SMALL_LINE else "",
        "steps": next_steps(writer),
    }
    room = PAGE_HEIGHT[writer.options.paper] - _height(writer, page)
    shown = _failures(writer, findings, room - _HEADING - _SMALL_LINE)
    open_failures = checks.unanswered(findings, FAIL)
    kinds_shown = {failure["name"] for failure in shown}
    rest = [checks.check_name(writer, kind) for kind in checks.by_kind(open_failures)]
    rest = [name for name in rest if name not in kinds_shown]
    return {**page, "failures": shown, "more": writer.text("summary.more", kinds=rest) if rest else ""}


def _height(writer: Writer, page: Content) -> float:
    """Of all but the failures, which take the room that is left."""
    own = writer.language.pick(writer.options.sections.get("summary"))
    prose = [in_a_sentence(writer), page["statement"], *own.splitlines()]
    prose += [f"{step['text']} (section 0.0)." for step in page["steps"]]
    parts = (
        sum(4.25 * count_lines(text, 9, 160) + 1 for text in prose),
        sum(_HEADING for key in ("checks", "levels", "unchecked", "steps") if page[key]),
        max((_table_height(half, HALF_WIDTH_MM) for half in page["checks"]), default=0),
        _table_height(page["levels"], TEXT_WIDTH_MM),
        _small_height(page["unchecked"]),
    )
    return _FRAME + sum(parts)


def _small_height(text: str) -> float:
    return _SMALL_LINE * count_lines(text, 8.3, 160) + 0.8 if text else 0.0


def _table_height(table: Table, width_mm: float) -> float:
    rooms = [column.width_pct * width_mm / 100 - 2 for column in table.columns]
    lines = (
        max(count_lines(text, 7.4, room) for (_, text), room in zip(row.cells, rooms, strict=True))
        for row in table.rows
    )
    return sum(_ROW + 3.5 * (count - 1) for count in lines) + 4 * bool(table.notes)


def _count(name: str) -> Column:
    return number(name, lambda row: row[name] or "–")


def _verdict(writer: Writer, findings: Sequence[Check]) -> Content:
    if not findings:
        statement = writer.text("summary.no_devices", count=len(writer.project.buses))
        return {"verdict": "", "headline": writer.text("summary.headline.faults"), "statement": statement}
    failed = {check.check for check in findings if check.verdict == FAIL}
    unchecked = any(check.verdict == NOT_CHECKED for check in findings)
    verdict = FAIL if failed else NOT_CHECKED if unchecked else PASS
    state = "unsafe" if failed.intersection(_SAFETY) else verdict
    accepted = sum(bool(check.accepted) for check in findings)
    if failed and not checks.unanswered(findings, FAIL):
        state = "accepted"
    origins = {row.origin for row in writer.study.protection.settings} if writer.study.protection else set()
    basis = origins.pop() if len(origins) == 1 else "mixed"
    sentences = (
        writer.text(f"summary.basis.{basis}", scenarios=_scenarios(writer)),
        checks.count_in_words(writer, findings),
        writer.text(f"summary.meaning.{state}"),
        *([writer.text("summary.accepted", count=accepted)] if accepted else []),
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
    layout: Content = {"caption": "", "most": MOST_VOLTAGES, "notes": levels.infinite_note(writer)}
    return writer.table("extremes", pairs, columns, rest=levels.FAULTS_FILE, **layout)


def _failures(writer: Writer, findings: Sequence[Check], room: float) -> list[Content]:
    """As many failures as fit, the worst of each kind first, with a count of the others."""
    failed = checks.by_kind(checks.unanswered(findings, FAIL))
    for most in range(min(MOST_FAILURES, sum(map(len, failed.values()))), 0, -1):
        listed = []
        for kind, shown in checks.by_kind(checks.failures(findings, most)).items():
            left = len(failed[kind]) - len(shown)
            listed += [{**checks.finding(writer, check), "others": ""} for check in shown]
            listed[-1]["others"] = writer.text("summary.others", count=left) if left else ""
        if most == 1 or sum(_small_height(_text(failure)) for failure in listed) <= room:
            return listed
    return []


def _text(failure: Content) -> str:
    said = (failure[key] for key in ("name", "subject", "others", "measure"))
    return " ".join((*said, failure["cure"] or failure["reason"]))
