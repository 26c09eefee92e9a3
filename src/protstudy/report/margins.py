"""The table of grading margins, from each of whose rows the margin can be worked out again."""

import math
from collections.abc import Iterator
from itertools import zip_longest

from protstudy.clearing import Timing, Travel
from protstudy.coordination.results import Grading, Protection
from protstudy.faults.reference import describe
from protstudy.report import check_tables, checks
from protstudy.report.tables import Table, number, verdict, words
from protstudy.report.writer import Content, Writer
from protstudy.verdicts import PASS, Check

_CLOSE = 1.2
_SIDES = ("backup", "primary")
_BY_TABLES = (
    *("link_pair", "rating_ratio", "makers_limit", "unreached", "in_step", "out_of_step"),
    *("selective", "not_selective", "selective_from", "stalled"),
)


def margin_table(writer: Writer, protection: Protection) -> Table:
    pairs = {(pair.upstream, pair.downstream) for pair in protection.pairs}
    margins = [  # a stall's margin further back than the next backup is left to the annex if it passes
        check
        for check in writer.study.findings
        if check.check == "margin" and (check.verdict != PASS or (check.subject, check.other) in pairs)
    ]
    shown, notes = check_tables.selected(writer, margins)
    shown = [*shown, *_further_back(writer, protection)]
    rows = [row for check in shown for row in _rows(writer, check, protection.gradings.get(check.id))]
    columns = [words("of.margin.subject", "pair")]
    for side in _SIDES:
        group = f"{side}_device"
        columns += [words("setting", f"{side}_setting", group), number("current_a", f"{side}_a", group=group)]
        columns.append(number("time_s", f"{side}_s", group=group))
    columns += [number("margin_found", "value"), number("required_margin", "limit"), verdict()]
    gradings = [each for check in shown if (each := protection.gradings.get(check.id))]
    timings = [timing for each in gradings for timing in (each.downstream, each.upstream)]
    wanted = {
        "intervals": any(len(timing.travels) > 1 for timing in timings),
        "decay": any(travel.decays for timing in timings for travel in timing.travels),
        "ratio": any(check.unit == "x" for check in shown),
    }
    notes = [*(writer.text(f"margins.{key}") for key, applies in wanted.items() if applies), *notes]
    layout: Content = {"notes": notes, "remark": lambda row: row.get("remark"), "most": len(rows), "merge": 1}
    return writer.table("margins", rows, columns, **layout)


def _further_back(writer: Writer, protection: Protection) -> list[Check]:
    """Margins of devices that are not primary and next backup, where they are close to their limit."""
    close = (
        check
        for check in writer.study.findings
        if check.check == "overreach" and check.id in protection.gradings and check.unit == "s"
        if check.value is not None and check.limit and check.value < _CLOSE * check.limit
    )
    return sorted(close, key=checks.severity)[: check_tables.MOST_OF_A_KIND]


def _rows(writer: Writer, check: Check, grading: Grading | None) -> Iterator[Content]:
    """The pair's own row and, if a breaker opens before they trip, one for each switching interval."""
    value, limit = checks.measures(writer, check)
    pair = checks.subjects(writer, check)
    rows: list[Content] = [{"pair": pair, "value": value, "limit": limit, "verdict": check.verdict}]
    if grading:
        timings = dict(zip(_SIDES, (grading.upstream, grading.downstream), strict=True))
        several = any(len(timing.travels) > 1 for timing in timings.values())
        for side, timing in timings.items():
            rows[0] |= {
                f"{side}_setting": _setting(writer, timing),
                f"{side}_s": _seconds(writer, timing.time_s),
            }
            rows[0][f"{side}_a"] = "" if several else _amperes(writer, timing.travels[-1].current_a)
        for travels in zip_longest(*(timing.travels for timing in timings.values())) if several else ():
            rows.append({"pair": pair, "value": "", "limit": "", "verdict": ""})
            for side, travel in zip(_SIDES, travels, strict=True):
                rows[-1] |= _interval(writer, side, travel)
    rows[-1]["remark"] = _remark(writer, check, grading)
    yield from rows


def _interval(writer: Writer, side: str, travel: Travel | None) -> Content:
    if travel is None:
        return dict.fromkeys((f"{side}_setting", f"{side}_a", f"{side}_s"), "")
    key = "margins.after" if travel.start_s else "margins.at_first"
    return {
        f"{side}_setting": writer.text(key, start_s=travel.start_s, devices=travel.opened),
        f"{side}_a": _amperes(writer, travel.current_a),
        f"{side}_s": f"({_seconds(writer, travel.curve_s)})",
    }


def _setting(writer: Writer, timing: Timing) -> str:
    return writer.language(timing.stage.label) if timing.stage else writer.text("margins.idle")


def _amperes(writer: Writer, current_a: float) -> str:
    return writer.language.number(current_a, ".0f" if current_a >= 1000 else ".1f")


def _seconds(writer: Writer, time_s: float) -> str:
    return writer.language.number(time_s, ".3f" if time_s >= 0.01 or not math.isfinite(time_s) else ".5f")


def _remark(writer: Writer, check: Check, grading: Grading | None) -> str:
    said: list[object] = [writer.heading(describe(check.fault))] if check.fault else []
    if check_tables.shown_in(check, "stalled"):
        said.append(writer.scenario(check.scenario))
    if check.check == "overreach":
        said.append(writer.text("margins.further_back", device=check.subject, other=check.other))
    flat: dict[float | None, list[str]] = {}
    for timing in (grading.upstream, grading.downstream) if grading else ():
        said += (
            writer.text("margins.decays", device=timing.device, first_a=each.first_a, last_a=each.last_a)
            for each in timing.travels
            if each.decays
        )
        stage = timing.stage
        if stage and stage.function.restrained:
            said.append(writer.text("margins.restrained", device=timing.device))
        if stage and stage.turns_flat and any(each.current_a > stage.flat_from_a for each in timing.travels):
            flat.setdefault(stage.flat_above, []).append(timing.device)
    said += (writer.text("margins.flat", devices=names, multiple=each) for each, names in flat.items())
    if grading and check.verdict == PASS and check.value == check.limit == 0:
        said.append(writer.text("margins.touching"))
    if grading and grading.opening_s:
        said.append(writer.text("margins.opening", device=check.other, time_s=grading.opening_s))
    told = {f"working.{key}" for key in _BY_TABLES}
    said += (line for line in check.working if not grading or line.code in told)
    return writer.sentences([*said, check_tables.remark(writer, check)])
