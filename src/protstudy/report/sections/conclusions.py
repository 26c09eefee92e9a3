"""Conclusions and recommendations, written from the findings; then the references and the symbols."""

from collections import defaultdict
from collections.abc import Sequence

from protstudy.devices.grid_codes import grid_code
from protstudy.devices.limiting_links import LIMITING_LINKS
from protstudy.profiles import NATIONAL_CODE
from protstudy.report import checks, levels
from protstudy.report.advice import next_steps, overstressed_generators
from protstudy.report.judgement import topics
from protstudy.report.reservations import reservations
from protstudy.report.tables import Table, number, symbol, words
from protstudy.report.writer import Content, Writer
from protstudy.verdicts import FAIL, NOT_CHECKED, Check

IN_FULL = 30
MOST_FAILURES = 250
_SYMBOLS = (
    *("3ph", "ll", "llg", "lg", "along", "cases", "un", "ik", "ie", "ip", "ith", "sk", "z"),
    *("kappa", "uk", "pu", "a"),
)
_IEC_SYMBOLS = ("c", "ib", "corrections")
_PROTECTION_SYMBOLS = ("51", "50", "51n", "67", "dial", "curves", "ct", "alf", "um", "uc")
_FUNCTION_SYMBOLS = {
    "motor": ("49", "48", "46"),
    "releases": ("L", "S", "I", "G"),
    "voltage": ("27", "59", "59N", "81U", "81O"),
    "further": ("51V", "51G"),
    "differential": ("87T", "87N"),
}


def write(writer: Writer) -> Content:
    findings, reserved = writer.study.findings, reservations(writer)
    in_full = checks.failures(findings, IN_FULL)
    return {
        "levels": _on_fault_levels(writer) + _on_generators(writer) + levels.infinite_note(writer),
        "checks": topics(writer, reserved),
        "steps": next_steps(writer, reserved),
        "failures": [checks.finding(writer, check) for check in in_full],
        "other_failures": _other_failures(writer, {check.id for check in in_full}),
        "unchecked": _unchecked(writer),
        "accepted": _accepted(writer),
        "references": _references(writer),
        "symbols": _symbols(writer),
    }


def _on_fault_levels(writer: Writer) -> list[str]:
    ranges = [
        writer.text(
            "conclusions.range", kv=high["kv"], least_ka=low and low["ik_ka"], greatest_ka=high["ik_ka"]
        )
        for high, low in levels.extremes(writer.study.fault_study.levels)[:8]
    ]
    return [writer.text("conclusions.ranges", ranges="; ".join(ranges))] if ranges else []


def _on_generators(writer: Writer) -> list[str]:
    solid = overstressed_generators(writer)
    return [writer.text("conclusions.solid_neutral", names=writer.listed(solid))] if solid else []


def _other_failures(writer: Writer, told: set[str]) -> Table:
    rest = [check for check in checks.unanswered(writer.study.findings, FAIL) if check.id not in told]
    columns = [
        words("check", lambda check: checks.check_name(writer, check.check)),
        words("subject", lambda check: checks.subject_in_full(writer, check)),
        number("value", lambda check: checks.measures(writer, check)[0]),
        number("limit", lambda check: checks.measures(writer, check)[1]),
        words("cure", lambda check: writer.sentences([check.remedy or check.reason])),
    ]
    shown = checks.failures(rest, MOST_FAILURES)
    notes = [writer.shortened(len(shown), len(rest), checks.CHECKS_FILE)] * (len(shown) < len(rest))
    return writer.table("other_failures", shown, columns, notes=notes, merge=1)


def _unchecked(writer: Writer) -> Table:
    """Checks that lack the same thing share a row, which words the first of them."""
    alike: dict[tuple[str, str], list[Check]] = defaultdict(list)
    for kind, found in checks.by_kind(writer.study.findings).items():
        for check in found:
            if check.verdict == NOT_CHECKED and not check.accepted:
                rule = check.working[0].code if kind == NATIONAL_CODE else check.id * (kind == "input")
                alike[kind, rule + (check.reason.code if check.reason else "")].append(check)

    def why(found: Sequence[Check]) -> str:
        reasons = {writer.sentences([check.reason]) for check in found}
        rule = found[0].working if found[0].check == NATIONAL_CODE else ()
        first = writer.sentences([*rule, found[0].reason])
        return first if len(reasons) == 1 else writer.text("conclusions.likewise", reason=first)

    columns = [
        words("check", lambda found: checks.check_name(writer, found[0].check)),
        words("subject", lambda found: writer.names(checks.subjects(writer, check) for check in found)),
        words("reason", why),
    ]
    return writer.table("unchecked", alike.values(), columns, merge=1, rest=checks.CHECKS_FILE)


def _accepted(writer: Writer) -> list[Content]:
    """Each reason once and in full, with the checks that it answers for."""
    rows = {row.check: row for row in writer.project.accepted}
    alike: dict[tuple[str, str], list[Check]] = defaultdict(list)
    for check in (check for check in writer.study.findings if check.accepted):
        alike[writer.language.pick(rows[check.id].worded), rows[check.id].by].append(check)

    def finding(check: Check) -> str:
        found = checks.finding(writer, check)
        verdict = writer.language(f"verdict.{check.verdict}")
        detail = found["measure"] or found["reason"] or found["working"]
        return f"{found['name']}, {found['subject']}: {verdict}. {detail}"

    return [
        {
            "reason": reason if reason.endswith((".", "!", "?")) else f"{reason}.",
            "by": writer.text("conclusions.accepted_by", by=name) if name else "",
            "checks": [{"id": check.id, "text": finding(check)} for check in found],
        }
        for (reason, name), found in alike.items()
    ]


def _references(writer: Writer) -> list[str]:
    """The standards and books that this study's own calculations follow."""
    study = writer.study
    kinds = {check.check for check in study.findings}
    curves = {row.curve or "" for row in study.protection.settings} if study.protection else set()
    equipment, ansi = study.equipment, writer.options.duty == "ansi"
    arc_methods = {bus.model.method for bus in study.arc_flash.buses.values()} if study.arc_flash else set()
    used = {
        "iec60909": True,
        "anderson": True,
        "carson": any(line.geometry for line in writer.project.lines),
        "ieee242": study.protection,
        "iec60255": any(curve.startswith("IEC-") for curve in curves),
        "c37_112": any(curve.startswith("IEEE-") for curve in curves),
        "c37_42": any(curve[:1] in "KT" and curve[1:].isdigit() for curve in curves),
        "iec60364": "disconnection" in kinds,
        "iec60269": any(curve in LIMITING_LINKS for curve in curves),
        "iec60947": any(device.traits.has_trip_unit for device in writer.project.devices),
        "ieee1547": "islanding" in kinds
        and grid_code(writer.options.criteria, writer.options.frequency_hz)[0] == "ieee1547",
        "c57_109": "transformer-damage" in kinds,
        "iec60076": "transformer-damage" in kinds and writer.options.method == "iec60909",
        "iec60949": "conductor-damage" in kinds,
        "iec62271": equipment and equipment.switchgear and not ansi,
        "iec61869": equipment and (equipment.cts or equipment.vts) and not ansi,
        "c37_010": ansi,
        "c57_13": equipment and (equipment.cts or equipment.vts) and ansi,
        "nec": ansi and "overload-protection" in kinds,
        "ieee1584": arc_methods,
        "lee": "lee" in arc_methods,
        "nfpa70e": arc_methods,
        "iec60099": equipment and equipment.arresters,
        "iec60617": True,
        "es-rat": writer.options.profile == "es-rat",
        "co-eacp": writer.options.profile == "co-eacp",
    }
    return [writer.text(f"reference.{key}") for key, applies in used.items() if applies]


def _symbols(writer: Writer) -> list[Table]:
    keys = [*_SYMBOLS, *_IEC_SYMBOLS * (writer.options.method == "iec60909")]
    keys += _PROTECTION_SYMBOLS * bool(writer.study.protection)
    settings = writer.study.protection.settings if writer.study.protection else ()
    in_use = {row.function for row in settings}
    keys += [key for key, functions in _FUNCTION_SYMBOLS.items() if in_use.intersection(functions)]
    keys += ["arc_currents"] * writer.options.arc_flash
    rows = [writer.text(f"symbol.{key}").partition(" = ") for key in keys]
    columns = [symbol("symbol", lambda row: row[0]), symbol("meaning", lambda row: row[2])]
    return writer.halves("symbols", rows, columns)
