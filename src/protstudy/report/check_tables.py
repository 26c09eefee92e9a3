"""Tables of checks: those that govern for the body, and all of them, with their ids, for Annex F."""

import math
from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from typing import Any

from protstudy.findings import Message, say
from protstudy.profiles import NATIONAL_CODE
from protstudy.report.checks import (
    DAMAGE,
    DUTIES,
    by_kind,
    check_name,
    fault_in_brief,
    measures,
    severity,
    subject_in_full,
    tally,
)
from protstudy.report.tables import Column, Table, code, number, verdict, words
from protstudy.report.writer import Content, Writer
from protstudy.verdicts import PASS, Check

WHOLE_UP_TO = 45
CLOSEST_PASSES = 18, 12, 6  # of relays and breakers, of fuses on lines, and of distribution transformers
MOST_UNPASSED = 60
MOST_OF_A_KIND = 10
STEADY_SHARE = 0.9  # of a fault's duration: an equivalent time above it needs no remark
_QUALIFYING = tuple(
    f"working.{key}"
    for key in (
        "one_of_parallel",
        "displacement",
        "in_neutral",
        "left_at_trip",
        "unsaved",
        "by_voltage",
        "no_low_voltage_backup",
    )
)
_COMPARED = tuple(
    f"working.{key}"
    for key in (
        *(
            "above_load",
            "unbalance",
            "ct_floor",
            "carries",
            "cold_load",
            "melting_current",
            "start",
            "overreach",
        ),
        *("charging", "guarded", "short_time", "stall", "lost_phase", "no_differential", "ratio"),
    )
)
_DETAILS = {
    **{"greatest_ohm": ".1f", "selective_up_to_a": ".0f", "selective_from_a": ".0f"},
    **{"makers_limit_a": ".0f", "protected_from_a": ".1f"},
}


def check_tables(writer: Writer, kinds: Iterable[str]) -> dict[str, Content]:
    """For each of these kinds that the study has: its name, its rule, its count, its table and its ids."""
    found = by_kind(writer.study.findings)
    return {
        kind: {
            "name": check_name(writer, kind),
            "rule": writer.sentences([say(f"check.rule.{kind}")]),
            "count": _count_in_words(writer, found[kind]),
            "table": kind_table(writer, kind, with_ids=True),
            "ids": [check.id for check in selected(writer, found[kind])[0]],
        }
        for kind in kinds
        if kind in found
    }


def selected(writer: Writer, checks: Sequence[Check]) -> tuple[Sequence[Check], list[str]]:
    """All of them, or of many the least favourable with a note that says so.

    The passes of fuses, which are many and alike, do not crowd out those of relays.
    """
    if len(checks) <= WHOLE_UP_TO:
        return checks, []
    units = {unit.id for unit in writer.project.distribution_transformers}
    fuses = {row.id for row in writer.project.devices if not row.traits.adjustable}
    ranked = sorted(checks, key=severity)
    unpassed = [check for check in ranked if check.verdict != PASS]
    passes: list[list[Check]] = [[], [], []]
    for check in ranked[len(unpassed) :]:
        names = check.subject, check.other
        passes[2 if units.intersection(names) else 1 if fuses.intersection(names) else 0].append(check)
    shown = unpassed[:MOST_UNPASSED]
    shown += (check for own, most in zip(passes, CLOSEST_PASSES, strict=True) for check in own[:most])
    file = writer.text("the_workbook")
    return shown, [writer.text("checks.closest", shown=len(shown), total=len(checks), file=file)]


def kind_table(writer: Writer, kind: str, with_ids: bool = False) -> Table:
    checks = [check for check in writer.study.findings if check.check == kind]
    shown, notes = selected(writer, checks)
    if any(line.code == "working.guarded_by_fuse" for check in checks for line in check.working):
        notes.insert(0, writer.text("checks.fuse_overload"))
    if any("protected_from_a" in check.details for check in shown):
        notes.append(writer.text("checks.protected_from"))
    if kind in DAMAGE and any(_shares_fault(writer, check) for check in shown):
        notes.append(writer.text("checks.last_to_open"))
    below_an_ohm = any(0 < float(check.details.get("greatest_ohm", 1)) < 1 for check in shown)
    details = _DETAILS | ({"greatest_ohm": ".2f"} if below_an_ohm else {})
    amperes = ".1f" if any(0 < (check.current_a or 0) < 100 for check in shown) else ".0f"

    def heading(name: str) -> str:
        """A kind of check may have its own words for a column."""
        return f"of.{kind}.{name}" if f"column.of.{kind}.{name}" in writer.language.texts else name

    def detail(name: str) -> Any:
        return lambda check: check.details.get(name)

    def current_a(check: Check) -> float | None:
        repeats = kind in DUTIES or (check.unit == "A" and check.current_a == check.value)
        return None if repeats or shown_in(check, "displacement") else check.current_a

    columns = [
        words(heading("subject"), partial(subject_in_full, writer)),
        _worst_case(writer),
        number(heading("current_a"), current_a, amperes),
        number("operates_from_a", lambda check: shown_in(check, "sensitivity").get("pickup_a"), ".1f"),
        *_figures(writer, heading("value"), heading("limit")),
        *(number(name, detail(name), spec) for name, spec in details.items()),
        verdict(),
    ]
    if kind in ("coverage", "islanding", NATIONAL_CODE):  # they measure nothing
        columns = [columns[0], columns[-1]]
    columns += [code("check_id", "id")] * with_ids
    layout: Content = {"caption": check_name(writer, kind), "notes": notes, "remark": partial(remark, writer)}
    return writer.table(f"check.{kind}", shown, columns, **layout)


def _shares_fault(writer: Writer, check: Check) -> bool:
    zones = writer.study.protection.zones if writer.study.protection else ()
    return any(len(zone.primaries) > 1 and check.other in zone.primaries for zone in zones)


def governing(writer: Writer, key: str, kinds: Iterable[str]) -> Table:
    """Of each kind, those that do not pass, or else the closest pass."""
    found, rows, left_out = by_kind(writer.study.findings), list[Check](), False
    for ranked in (sorted(found[kind], key=severity) for kind in found if kind in kinds):
        unpassed = [check for check in ranked if check.verdict != PASS]
        rows += unpassed[:MOST_OF_A_KIND] or [check for check in ranked[:1] if check.check != "setting-range"]
        left_out |= len(unpassed) > MOST_OF_A_KIND
    columns = [
        words("check", lambda check: check_name(writer, check.check)),
        words("subject", partial(subject_in_full, writer)),
        _worst_case(writer),
        *_figures(writer, "value", "limit"),
        verdict(),
    ]
    notes = [writer.text("checks.governing"), *[writer.text("checks.more_unpassed")] * left_out]
    first = {check.check: check for check in reversed(rows)}

    def explained(check: Check) -> str:
        """The first of each kind says what its figures are."""
        own = first[check.check] is check and not _telling(check)
        compared = writer.sentences(line for line in check.working if own and line.code in _COMPARED)
        return f"{compared} {remark(writer, check)}".strip()

    return writer.table(key, rows, columns, notes=notes, merge=1, remark=explained)


def _worst_case(writer: Writer) -> Column:
    return words("worst_case", lambda check: fault_in_brief(writer, check.fault, check.scenario))


def _figures(writer: Writer, value: str, limit: str) -> list[Column]:
    return [
        number(value, lambda check: measures(writer, check)[0]),
        number(limit, lambda check: measures(writer, check)[1]),
    ]


def remark(writer: Writer, check: Check) -> str:
    accepted = say("report.checks.accepted") if check.accepted else None
    return writer.sentences([*_telling(check), check.reason, accepted])


def _telling(check: Check) -> tuple[Message, ...]:
    """The working of the checks whose figures say little without it."""
    codes = (
        "working.recloses_after",
        "working.dead_line_check",
        "working.supplier",
    )
    wordy = check.check in ("islanding", "clearing") or any(line.code in codes for line in check.working)
    heat_s, lasts_s = (shown_in(check, key).get("time_s", math.inf) for key in ("equivalent", "exposure"))
    equivalent = ("working.equivalent", "working.exposure") if heat_s < STEADY_SHARE * lasts_s else ()
    by_ansi = tuple(line.code for line in check.working if line.code.startswith(("ansi.", "working.nec_")))
    lines = tuple(
        line for line in check.working if wordy or line.code in (*_QUALIFYING, *equivalent, *by_ansi)
    )
    if (
        check.check == "fuse-saving"
        and (times := shown_in(check, "ratio"))
        and (melt := shown_in(check, "melt"))
    ):
        return (Message("report.checks.fuse_times", {**times, "current_a": melt["current_a"]}), *lines)
    return lines


def shown_in(check: Check, key: str) -> Mapping[str, Any]:
    """The values of the line `working.KEY` of a check, if it has one."""
    return next((line.values for line in check.working if line.code == f"working.{key}"), {})


def _count_in_words(writer: Writer, checks: Sequence[Check]) -> str:
    found = {key: count for key, count in tally(checks).items() if count}
    if len(found) == 1:
        return writer.text(f"checks.all_{next(iter(found))}", count=len(checks))
    parts = [writer.text(f"checks.{key}", count=count) for key, count in found.items()]
    return writer.text("checks.of", total=len(checks), parts=parts)
