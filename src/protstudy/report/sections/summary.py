"""The summary: one page that says whether the installation is protected, and what to do next."""

from collections.abc import Sequence

from protstudy.coordination.results import FAIL, NOT_CHECKED, PASS, Check
from protstudy.report import checks, levels
from protstudy.report.advice import next_steps
from protstudy.report.tables import Column, Table, given, number, words
from protstudy.report.writer import Content, Writer

MOST_VOLTAGES = 5
# What the page has left for failures, in lines of about LINE_CHARACTERS, before its tables and steps.
PAGE_LINES = {"A4": 44, "letter": 42}
LINE_CHARACTERS = 112
_SAFETY = ("coverage", "breaking", "making", "sensitivity", *checks.DAMAGE)


def write(writer: Writer) -> Content:
    findings = writer.study.findings
    kinds = [
        {"check": checks.check_name(writer, kind), **checks.tally(found)}
        for kind, found in checks.by_kind(findings).items()
    ]
    columns = [words("check"), *(_count(name) for name in ("passed", "failed", "unchecked"))]
    fault_levels, steps = _levels(writer), next_steps(writer)
    taken = 1.2 * ((len(kinds) + 1) // 2 + 1.5 * len(fault_levels.rows)) + 1.3 * len(steps) + 8
    unchecked = checks.listed(writer, NOT_CHECKED, 3)
    unchecked *= len(unchecked) < 4 * LINE_CHARACTERS  # a longer list is left to the conclusions
    taken += 3 + len(unchecked) / LINE_CHARACTERS if unchecked else 0
    return {
        **_verdict(writer, findings),
        "checks": writer.halves("tally", kinds, columns),
        "levels": fault_levels,
        "failures": _failures(writer, findings, PAGE_LINES[writer.options.paper] - taken),
        "unchecked": unchecked,
        "steps": steps,
    }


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
    origins = {row.origin for row in writer.study.protection.settings} if writer.study.protection else set()
    basis = origins.pop() if len(origins) == 1 else "mixed"
    sentences = (
        writer.text(f"summary.basis.{basis}", scenarios=_scenarios(writer)),
        checks.count_in_words(writer, findings),
        writer.text(f"summary.meaning.{state}"),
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

        current = number("ik_ka", lambda pair: pair[place] and pair[place]["ik_ka"], ".3f", group)
        return [current, words("where", where, group)]

    columns = [given("un_kv", lambda pair: pair[0]["kv"]), *side(0, "greatest"), *side(1, "least")]
    pairs = levels.extremes(writer.study.fault_study.levels)
    return writer.table("extremes", pairs, columns, caption="", most=MOST_VOLTAGES, rest=levels.FAULTS_FILE)


def _failures(writer: Writer, findings: Sequence[Check], room: float) -> list[Content]:
    """As many failures as fit, the worst of each kind first, with a count of the others."""
    failed = checks.by_kind(check for check in findings if check.verdict == FAIL)
    for most in range(min(12, sum(map(len, failed.values()))), 0, -1):
        listed = []
        for kind, shown in checks.by_kind(checks.failures(findings, most)).items():
            left = len(failed[kind]) - len(shown)
            listed += [{**checks.finding(writer, check), "others": ""} for check in shown]
            listed[-1]["others"] = writer.text("summary.others", count=left) if left else ""
        if most == 1 or sum(map(_lines, listed)) <= room:
            return listed
    return []


def _lines(failure: Content) -> float:
    printed = [failure[key] for key in ("name", "subject", "others", "measure")]
    return (len("".join(printed)) + len(failure["cure"] or failure["reason"])) // LINE_CHARACTERS + 1.2
