"""The national code that the project names: each requirement with its verdict, and what it has computed."""

from protstudy.faults.reference import located
from protstudy.profiles import NATIONAL_CODE, Compliance, FaultCase
from protstudy.report import checks
from protstudy.report.tables import Table, given, number, verdict, words
from protstudy.report.writer import Content, Writer
from protstudy.verdicts import FAIL, PASS

MOST_SITES = 40
MOST_CASES = 240


def write(writer: Writer) -> Content | None:
    compliance = writer.study.compliance
    if not compliance:
        return None
    return {
        "lead": writer.text(f"national_code.{writer.options.profile}"),
        "requirements": _requirements(writer),
        "touch": _touch(writer, compliance),
        "cases": _cases(writer, compliance),
    }


def _requirements(writer: Writer) -> Table:
    """Subjects with the same finding share a row."""
    alike: dict[tuple[str, str, str], list[str]] = {}
    found = [check for check in writer.study.findings if check.check == NATIONAL_CODE]
    order = list(dict.fromkeys(check.working[0].code for check in found))
    for check in sorted(found, key=lambda check: order.index(check.working[0].code)):
        accepted = writer.text("checks.accepted") if check.accepted else None
        finding = writer.sentences([check.reason or check.working[-1], accepted])
        key = writer.sentences(check.working[:1]), finding, check.verdict
        alike.setdefault(key, []).append(checks.subjects(writer, check))
    rows = [
        {"requirement": rule, "subject": writer.names(names), "finding": finding, "verdict": outcome}
        for (rule, finding, outcome), names in alike.items()
    ]
    columns = [words("requirement"), words("subject"), words("finding"), verdict()]
    return writer.table("requirements", rows, columns, merge=1, rest=checks.CHECKS_FILE)


def _touch(writer: Writer, compliance: Compliance) -> Table:
    columns = [
        words("fault", lambda row: checks.fault_in_brief(writer, row.fault)),
        number("ie_a", "earth_a", ".0f"),
        words(
            "primaries",
            lambda row: writer.names(row.devices, 4) or (row.time_s and writer.text("national_code.utility")),
        ),
        number("clearing_s", "time_s", ".2f"),
        given("touch_v"),
        given("step_v"),
    ]
    notes = [writer.text("national_code.no_time")] * any(row.time_s is None for row in compliance.touch)
    return writer.table(
        "touch", compliance.touch, columns, notes=notes, most=MOST_SITES, rest="results/touch_voltages.csv"
    )


def _cases(writer: Writer, compliance: Compliance) -> Table:
    """A row for each fault, with its maximum and its minimum case side by side."""
    rows: dict[tuple[str, str, str, float], Content] = {}

    def outcome(case: FaultCase) -> str:
        operation = case.operation
        cleared = operation.outcome == "cleared"
        return (
            writer.names(operation.opened, 4)
            if cleared
            else writer.language(f"operation.outcome.{operation.outcome}")
        )

    for case in sorted(compliance.cases, key=lambda case: case.verdict != FAIL):
        fault = case.operation.fault
        place = writer.language(located(writer.text(f"fault.{fault.fault}"), fault.at, fault.bus))
        row = rows.setdefault((fault.scenario, fault.fault, fault.at, fault.ohm), {"verdict": case.verdict})
        row |= {"fault": place, "ohm": fault.ohm, fault.case: outcome(case)}
        row[f"{fault.case}_s"] = case.operation.cleared_s
        row["verdict"] = row["verdict"] and (case.verdict if row["verdict"] == PASS else row["verdict"])
    columns = [words("fault"), given("ohm")]
    for case_name in ("max", "min"):
        group = f"case_{case_name}"
        columns += [words("primaries", case_name, group), number("time_s", f"{case_name}_s", ".3f", group)]
    return writer.table(
        "fault_cases",
        rows.values(),
        [*columns, verdict()],
        most=MOST_CASES,
        merge=1,
        rest="results/fault_cases.csv",
    )
