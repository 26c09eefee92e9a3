"""What governs among the fault levels: the greatest and the least, at each bus and at each voltage."""

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import replace
from itertools import chain
from typing import Any

import pandas as pd

from protstudy.faults import SHUNT_FAULTS
from protstudy.faults.reference import FaultRef, describe
from protstudy.findings import Message, say
from protstudy.project import Project
from protstudy.project.model import Element, buses_of
from protstudy.report.tables import KILO, Column, number
from protstudy.report.writer import Writer

FAULTS_FILE = "results/faults.csv"
NO_CURRENT_KA = 1e-9

Level = dict[str, Any]
"""A row of faults.csv."""


def records(table: pd.DataFrame) -> list[Level]:
    return [{str(name): value for name, value in row.items()} for row in table.to_dict("records")]


def greatest(levels: pd.DataFrame, by: list[str], of: str = "ik_ka") -> dict[Any, Level]:
    """In each group, the row of the maximum case with the greatest value. Of equals, the first."""
    rows = levels[(levels["case"] == "max") & levels[of].notna()]
    return _first(rows.sort_values(of, ascending=False, kind="stable", key=lambda v: v.round(9)), by)


def least(levels: pd.DataFrame, by: list[str]) -> dict[Any, Level]:
    """In each group, the row of the minimum case with the least current, among those that draw any."""
    rows = levels[(levels["case"] == "min") & (levels["ik_ka"] > NO_CURRENT_KA)]
    return _first(rows.sort_values("ik_ka", kind="stable", key=lambda values: values.round(9)), by)


def _first(rows: pd.DataFrame, by: list[str]) -> dict[Any, Level]:
    found = records(rows.drop_duplicates(by))
    return {row[by[0]] if len(by) == 1 else tuple(row[name] for name in by): row for row in found}


def extremes(levels: pd.DataFrame) -> list[tuple[Level, Level | None]]:
    """The greatest and the least fault of each live voltage, from the highest voltage down."""
    high, low = greatest(levels, ["kv"]), least(levels, ["kv"])
    return [(high[kv], low.get(kv)) for kv in sorted(high, reverse=True) if high[kv]["ik_ka"] > NO_CURRENT_KA]


def inverters_note(writer: Writer) -> list[str]:
    return [writer.text("short_circuits.no_inverters")] * bool(writer.project.inverters)


def infinite_note(writer: Writer) -> list[str]:
    """That the extremes leave out the infinite buses, if there are any."""
    buses = [bus for _, bus in writer.study.fault_study.infinite_buses]
    return [writer.text("infinite_buses", buses=writer.names(buses, 4))] if buses else []


def in_words(level: Level, ohm: float = 0.0) -> Message:
    return describe(
        FaultRef(level["scenario"], level["case"], level["fault"], level["bus"], level["bus"], ohm)
    )


def in_brief(writer: Writer, level: Level) -> str:
    """The fault, its bus and, if there are several, its scenario."""
    fault = writer.text(
        "brief.bus", fault=writer.heading(say(f"fault_kind.{level['fault']}")), bus=level["bus"]
    )
    return " · ".join(filter(None, (fault, writer.scenario(level["scenario"]))))


def fault_columns(writer: Writer, level: Callable[[Any, str], Level | None], group: str) -> list[Column]:
    """A column of I″k for each kind of fault. `level` finds it from the table's row and the kind."""

    def column(fault: str) -> Column:
        current = number("ik_ka", lambda row: (found := level(row, fault)) and found["ik_ka"], KILO, group)
        return replace(current, title=writer.text(f"fault.{fault}"))

    return [column(fault) for fault in SHUNT_FAULTS]


def notable_buses(project: Project, levels: pd.DataFrame, most: int) -> list[str]:
    """Every bus, or in a large network those that a reader looks for first. In the project's order."""
    names = [bus.id for bus in project.buses]
    if len(names) <= most:
        return names
    plant: list[Element] = [
        *project.sources,
        *project.generators,
        *project.inverters,
        *project.transformers,
        *project.transformers3,
    ]
    switched = sorted(project.devices, key=lambda device: not device.traits.adjustable)
    wanted: Iterable[str] = chain(
        (level["bus"] for pair in extremes(levels) for level in pair if level),
        (bus.id for bus in project.buses if bus.critical),
        chain.from_iterable(map(buses_of, plant)),
        (device.bus for device in switched),
        names[:: max(1, len(names) // most)],
    )
    chosen = set(list(dict.fromkeys(wanted))[:most])
    return [name for name in names if name in chosen]


def main_voltage(levels: pd.DataFrame) -> float | None:
    """The nominal voltage with the most live buses. Of equals, the highest."""
    live = levels[levels["ik_ka"] > NO_CURRENT_KA].drop_duplicates("bus")
    counts = Counter(live["kv"].tolist())
    return max(counts, key=lambda kv: (counts[kv], kv), default=None)


def worked_bus(project: Project, levels: pd.DataFrame) -> Level | None:
    """The fault that the annexes work in full: the greatest three-phase one at the first bus named under
    `details`, or else at the main voltage.
    """
    at_bus = greatest(levels[(levels["fault"] == "3ph") & (levels["ik_ka"] > NO_CURRENT_KA)], ["bus"])
    named = (at_bus[detail.at] for detail in project.options.details if detail.at in at_bus)
    kv = main_voltage(levels)
    return next(chain(named, (row for row in at_bus.values() if row["kv"] == kv), at_bus.values()), None)
