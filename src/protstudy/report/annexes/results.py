"""Annex F: every bus, scenario, case and fault."""

from typing import Any

from protstudy.project.model import Scenario
from protstudy.report import levels
from protstudy.report.tables import KILO, Column, Table, given, number, words
from protstudy.report.writer import SAMPLE_ROWS, Content, Writer

MOST_ROWS = 500
LEAST_BUSES = 25


def write(writer: Writer) -> Content | None:
    table, scenarios = writer.study.fault_study.levels, writer.options.scenarios
    shown = scenarios[: MOST_ROWS // min(LEAST_BUSES, len(writer.project.buses))]
    fits = len(shown) * len(writer.project.buses) <= MOST_ROWS
    most = MOST_ROWS if fits else max(LEAST_BUSES, 4 * SAMPLE_ROWS // len(shown))
    buses = levels.notable_buses(writer.project, table, most)
    rows = levels.records(table[table["bus"].isin(buses)])
    found = {(row["scenario"], row["case"], row["fault"], row["bus"]): row for row in rows}
    tables = list(filter(None, (_table(writer, scenario, buses, found) for scenario in shown)))
    counts = {"buses": len(buses), "all_buses": len(writer.project.buses), "scenarios": len(shown)}
    whole = len(buses) == counts["all_buses"] and len(shown) == len(scenarios)
    rest = "" if whole else writer.text("annex_f.rest", **counts, all_scenarios=len(scenarios))
    return {"tables": tables, "rest": rest} if tables else None


def _table(writer: Writer, scenario: Scenario, names: list[str], found: dict[Any, levels.Level]) -> Table:
    def case_columns(case: str) -> list[Column]:
        def level(bus: Any, fault: str) -> levels.Level | None:
            return found.get((scenario.name, case, fault, bus.id))

        earth = number(
            "ie_llg_ka", lambda bus: (row := level(bus, "llg")) and row["ie_ka"], KILO, f"case_{case}"
        )
        return [*levels.fault_columns(writer, level, f"case_{case}"), earth]

    buses = [writer.project.bus[name] for name in names if (scenario.name, "max", "lg", name) in found]
    columns = [words("bus", "id"), given("un_kv", "kv"), *case_columns("max"), *case_columns("min")]
    title = writer.scenario(scenario.name)
    named = title if title == scenario.name else writer.text("annex_f.named", title=title, name=scenario.name)
    caption = writer.text("annex_f.scenario", scenario=named) if title else None
    return writer.table("all_levels", buses, columns, caption=caption, most=MOST_ROWS)
