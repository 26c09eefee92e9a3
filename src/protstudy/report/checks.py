"""Checks as the report words them: ranked, named, and told in full when they fail."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable
from itertools import chain, zip_longest

from protstudy.arc_flash.nfpa70e import stated_cal_cm2
from protstudy.faults.reference import FaultRef, describe, placed
from protstudy.profiles import NATIONAL_CODE
from protstudy.report.writer import Content, Writer
from protstudy.verdicts import FAIL, NOT_CHECKED, PASS, Check, check_id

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
        "arc-flash",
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
    *("differential", NATIONAL_CODE, "input"),
)
"""The gravest first: safety, then security of supply."""

_COUNTED = ("reclosing", "sectionalizer")  # of the kinds with no unit, those whose figures mean something
_BY_WORKING = {"working.in_neutral": "neutral", "working.displacement": "voltage"}
_DECIMALS = {"s": 3, "A": 1, "%": 1, "cal/cm²": 1, "": 0}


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
    value = stated_cal_cm2(value) if unit == "cal/cm²" and not more_decimals else value
    spec = f".{(0 if abs(value) >= 1000 else _DECIMALS.get(unit, 2)) + more_decimals}f"
    return f"{writer.language.number(value, spec)}\u00a0{'' if unit == 'x' else unit}".strip()


def measures(writer: Writer, check: Check) -> tuple[str | None, str | None]:
    """The value and the limit. A failure gets the decimals that it takes to tell them apart."""
    nothing = check.value == check.limit == 0 and check.check != "margin"
    if nothing or not (check.unit or check.check in _COUNTED):
        return None, None
    for more in range(7):
        value, limit = (quantity(writer, amount, check.unit, more) for amount in (check.value, check.limit))
        if check.verdict != FAIL or value != limit:
            break
    return value, limit and f"{'≤' if check.at_most else '≥'}\u00a0{limit}"


def fault_in_brief(writer: Writer, fault: FaultRef | None, scenario: str = "") -> str | None:
    """A fault in a table's cell. The list of symbols explains its letters."""
    if fault is None:
        return writer.scenario(scenario)
    place = writer.language(placed(writer.text(f"fault.{fault.fault}"), fault))
    parts = (
        writer.text("brief.like", fault=place) if fault.between else place,
        writer.text(f"brief.{fault.case}"),
        fault.opened and writer.text("brief.opened", devices=writer.names(fault.opened, 3)),
    )
    return " · ".join(
        filter(None, (", ".join(str(part) for part in parts if part), writer.scenario(fault.scenario)))
    )


def subjects(writer: Writer, check: Check) -> str:
    if check.id == check_id("coverage", check.subject, "scenario"):
        return writer.language.scenario(check.subject)
    if check.id == check_id("input", "lines", "r1"):
        return writer.names(check.rests_on)
    if check.other in ("", check.subject):
        return check.subject or writer.text("checks.the_study")
    return f"{check.subject}\u00a0/ {check.other}"


def subject_in_full(writer: Writer, check: Check) -> str:
    """With what tells apart two checks of one device: `R1 (earth)`."""
    codes = {line.code for line in check.working}
    if "working.guarded_together" in codes:
        return writer.text("qualifier.together", subject=check.subject)
    last = next((key for code, key in _BY_WORKING.items() if code in codes), check.id.rpartition(":")[2])
    key = f"qualifier.{last}"
    qualified = last not in (check.subject, check.other) and f"report.{key}" in writer.language.texts
    qualified &= check.check != NATIONAL_CODE
    return writer.text(key, subject=subjects(writer, check)) if qualified else subjects(writer, check)


def check_name(writer: Writer, kind: str) -> str:
    return writer.language(f"check.name.{kind}")


def title(writer: Writer, check: Check) -> str:
    return f"{check_name(writer, check.check)} ({subjects(writer, check)})"


def listed(writer: Writer, wanted: str, most: int) -> str:
    """The checks with this verdict: each kind, with its first subjects."""
    kinds = by_kind(unanswered(writer.study.findings, wanted))
    return writer.sentences(
        f"{check_name(writer, kind)}: {writer.names((subjects(writer, check) for check in checks), most)}"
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
        "fault": writer.text("checks.worst_case", fault=describe(check.fault))
        if check.fault and check.check != NATIONAL_CODE
        else "",
        "working": writer.sentences(check.working),
        "reason": writer.sentences([check.reason]),
        "selective": writer.text("checks.selective_up_to", current_a=up_to) if up_to else "",
        "cure": writer.sentences([check.remedy]),
    }
