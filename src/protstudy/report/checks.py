"""Checks as the report shows them: counted, ranked, tabulated, and told in full when they fail."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from functools import partial
from itertools import chain, zip_longest
from typing import Any

from protstudy.faults.reference import FaultRef, describe
from protstudy.findings import Message, say
from protstudy.language import UNKNOWN
from protstudy.report.tables import code, number, verdict, words
from protstudy.report.writer import Content, Writer
from protstudy.verdicts import FAIL, NOT_CHECKED, PASS, Check

CHECKS_FILE = "results/checks.csv"
DUTIES = ("breaking", "making", "short-time")
EQUIPMENT = (*DUTIES, "ct-saturation")
DAMAGE = ("transformer-damage", "conductor-damage", "screen-damage")
MOTORS = ("motor-start", "motor-stall", "motor-unbalance", "voltage-dip")
OVERLOADS = ("overload", "overload-protection")
_ORDER = (
    *(
        "coverage",
        *DUTIES,
        "clearing",
        "islanding",
        "disconnection",
        *DAMAGE,
        "sensitivity",
        *OVERLOADS,
        *MOTORS,
        "setting-range",
    ),
    *("ct-rating", "load", "cold-load", "inrush", "margin"),
    *("overreach", "backup-sensitivity", "fuse-saving", "sectionalizer", "reclosing", "ct-saturation"),
    *("differential", "input"),
)
"""The gravest first: safety, then security of supply."""

WHOLE_UP_TO = 45
CLOSEST_PASSES = 18
MOST_UNPASSED = 60
_DECIMALS = {"s": 3, "A": 1, "%": 1, "": 0}


def by_kind(checks: Iterable[Check]) -> dict[str, list[Check]]:
    kinds = defaultdict(list)
    for check in checks:
        kinds[check.check].append(check)
    return {kind: kinds[kind] for kind in (*_ORDER, *sorted(kinds)) if kind in kinds}


def tally(checks: Iterable[Check]) -> dict[str, int]:
    counts = Counter(check.verdict for check in checks)
    return {"passed": counts[PASS], "failed": counts[FAIL], "unchecked": counts[NOT_CHECKED]}


def unanswered(checks: Iterable[Check], wanted: str) -> list[Check]:
    """Those with this verdict that nobody has accepted."""
    return [check for check in checks if check.verdict == wanted and not check.accepted]


def severity(check: Check) -> tuple[int, float]:
    """Sorts failures first and passes last, each from the least slack to the most."""
    rank = check.rank
    if check.value is None or check.limit is None:
        return rank, math.inf if check.verdict == PASS else -math.inf
    slack = check.limit - check.value if check.at_most else check.value - check.limit
    return rank, slack / (abs(check.limit) or 1.0)


def failures(checks: Iterable[Check], most: int) -> list[Check]:
    """The worst of every kind of failure before the second worst of any, then put back in kinds."""
    kinds = by_kind(unanswered(checks, FAIL))
    turns = chain.from_iterable(zip_longest(*(sorted(found, key=severity) for found in kinds.values())))
    chosen = [check for check in turns if check][:most]
    return list(chain.from_iterable(by_kind(chosen).values()))


def quantity(writer: Writer, value: float | None, unit: str, more_decimals: int = 0) -> str | None:
    if value is None:
        return None
    spec = f".{(0 if abs(value) >= 1000 else _DECIMALS.get(unit, 2)) + more_decimals}f"
    return f"{writer.language.number(value, spec)}\u00a0{'' if unit == 'x' else unit}".strip()


def measures(writer: Writer, check: Check) -> tuple[str | None, str | None]:
    """The value and the limit. A failure gets the decimals that it takes to tell them apart."""
    for more in range(7):
        value, limit = (quantity(writer, amount, check.unit, more) for amount in (check.value, check.limit))
        if check.verdict != FAIL or value != limit:
            break
    return value, limit and f"{'≤' if check.at_most else '≥'}\u00a0{limit}"


def fault_in_brief(writer: Writer, fault: FaultRef | None, scenario: str = "") -> str | None:
    """A fault in a table's cell. The list of symbols explains it."""
    several = len(writer.options.scenarios) > 1
    if fault is None:
        return scenario if several and scenario else None
    kind = writer.text(f"fault.{fault.fault}")
    place = "secondary" if fault.secondary else "near" if fault.between else "at"
    parts = (
        writer.text(f"brief.{place}", fault=kind, at=fault.secondary or fault.at),
        fault.ohm and f"{writer.language.number(fault.ohm)}\u00a0Ω",
        several and fault.scenario,
        writer.text(f"case.{fault.case}"),
        fault.opened and writer.text("brief.opened", devices=writer.names(fault.opened, 3)),
    )
    return ", ".join(str(part) for part in parts if part)


def subjects(check: Check) -> str:
    return f"{check.subject} / {check.other}" if check.other not in ("", check.subject) else check.subject


def subject_in_full(writer: Writer, check: Check) -> str:
    """With what tells apart two checks of one device: `R1 (earth)`."""
    if any(line.code == "working.guarded_together" for line in check.working):
        return writer.text("qualifier.together", subject=check.subject)
    last = check.id.rpartition(":")[2]
    key = f"qualifier.{last}"
    qualified = last not in (check.subject, check.other) and f"report.{key}" in writer.language.texts
    return writer.text(key, subject=subjects(check)) if qualified else subjects(check)


def check_name(writer: Writer, kind: str) -> str:
    return writer.language(f"check.name.{kind}")


def check_tables(writer: Writer, kinds: Iterable[str]) -> dict[str, Content]:
    """For each of these kinds that the study has: its name, its rule, its count and its table."""
    found = by_kind(writer.study.findings)
    return {kind: _check_table(writer, kind, found[kind]) for kind in kinds if kind in found}


def _check_table(writer: Writer, kind: str, checks: Sequence[Check]) -> Content:
    shown, notes = checks, []
    if any(line.code == "working.guarded_by_fuse" for check in checks for line in check.working):
        notes.append(writer.text("checks.fuse_overload"))
    if len(checks) > WHOLE_UP_TO:
        shown = _least_favourable(writer, checks)
        notes.append(writer.text("checks.closest", shown=len(shown), total=len(checks), file=CHECKS_FILE))

    amperes = ".1f" if any(0 < (check.current_a or 0) < 100 for check in shown) else ".0f"

    def heading(name: str) -> str:
        """A kind of check may have its own words for a column."""
        return f"of.{kind}.{name}" if f"column.of.{kind}.{name}" in writer.language.texts else name

    def detail(name: str) -> Any:
        return lambda check: check.details.get(name)

    columns = [
        words(heading("subject"), partial(subject_in_full, writer)),
        words("worst_case", lambda check: fault_in_brief(writer, check.fault, check.scenario)),
        number("current_a", lambda check: None if kind in DUTIES else check.current_a, amperes),
        number(heading("value"), lambda check: measures(writer, check)[0]),
        number(heading("limit"), lambda check: measures(writer, check)[1]),
        number("greatest_ohm", detail("greatest_ohm"), ".1f"),
        number("selective_up_to_a", detail("selective_up_to_a"), ".0f"),
        number("selective_from_a", detail("selective_from_a"), ".0f"),
        number("makers_limit_a", detail("makers_limit_a"), ".0f"),
        number("protected_from_a", detail("protected_from_a"), ".1f"),
        number("backup_s", lambda check: _backup(writer, check)),
        verdict(),
        code("check_id", "id"),
    ]
    if kind in ("coverage", "islanding"):  # they measure nothing
        columns = [columns[0], *columns[-2:]]
    name = check_name(writer, kind)
    return {
        "name": name,
        "rule": writer.sentences([say(f"check.rule.{kind}")]),
        "count": count_in_words(writer, checks),
        "table": writer.table(
            f"check.{kind}",
            shown,
            columns,
            caption=name,
            notes=notes,
            remark=lambda check: writer.sentences(
                [*_telling(check), check.reason, say("report.checks.accepted") if check.accepted else None]
            ),
        ),
    }


def _telling(check: Check) -> tuple[Message, ...]:
    """The working of the checks whose figures say little without it."""
    of_generation = any(
        line.code in ("working.recloses_after", "working.dead_line_check") for line in check.working
    )
    return check.working if check.check in ("islanding", "clearing") or of_generation else ()


def _least_favourable(writer: Writer, checks: Sequence[Check]) -> list[Check]:
    """The passes of distribution transformers, which are many and alike, do not crowd out the others."""
    units = {unit.id for unit in writer.project.distribution_transformers}
    ranked = sorted(checks, key=severity)
    unpassed = [check for check in ranked if check.verdict != PASS]
    passes: dict[bool, list[Check]] = {False: [], True: []}
    for check in ranked[len(unpassed) :]:
        passes[check.subject in units or check.other in units].append(check)
    return unpassed[:MOST_UNPASSED] + passes[False][:CLOSEST_PASSES] + passes[True][: CLOSEST_PASSES // 3]


def _backup(writer: Writer, check: Check) -> str | None:
    """The backup's time, marked if it is too slow."""
    seconds, outcome = check.details.get("backup_s"), check.details.get("backup_verdict")
    if seconds is None and outcome != FAIL:
        return None
    time = (
        UNKNOWN
        if seconds is None
        else writer.language.value(seconds, ".2f" if float(seconds) < 100 else ".0f")
    )
    return f"✗\u00a0{time}" if outcome == FAIL else time


def count_in_words(writer: Writer, checks: Sequence[Check]) -> str:
    found = {key: count for key, count in tally(checks).items() if count}
    if len(found) == 1:
        return writer.text(f"checks.all_{next(iter(found))}", count=len(checks))
    parts = [writer.text(f"checks.{key}", count=count) for key, count in found.items()]
    return writer.text("checks.of", total=len(checks), parts=parts)


def listed(writer: Writer, wanted: str, most: int) -> str:
    """The checks with this verdict: each kind, with its first subjects."""
    kinds = by_kind(unanswered(writer.study.findings, wanted))
    return writer.sentences(
        f"{check_name(writer, kind)}: {writer.names(map(subjects, checks), most)}"
        for kind, checks in kinds.items()
    )


def finding(writer: Writer, check: Check) -> Content:
    """One failure in full."""
    value, bound = measures(writer, check)
    measure = "checks.ratio" if check.unit == "x" else "checks.measure"
    up_to = check.details.get("selective_up_to_a")
    return {
        "id": check.id,
        "name": check_name(writer, check.check),
        "subject": subject_in_full(writer, check),
        "measure": writer.text(measure, value=value, limit=bound) if value and bound else "",
        "fault": writer.text("checks.worst_case", fault=describe(check.fault)) if check.fault else "",
        "working": writer.sentences(check.working),
        "reason": writer.sentences([check.reason]),
        "selective": writer.text("checks.selective_up_to", current_a=up_to) if up_to else "",
        "cure": writer.sentences([check.remedy]),
    }
