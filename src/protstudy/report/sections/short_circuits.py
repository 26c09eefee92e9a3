"""Short circuits: the greatest and the least currents at each bus, and the scenario that governs."""

import math
from collections.abc import Mapping
from typing import Any

from protstudy.faults import X_R_LIMIT
from protstudy.figures import fault_profiles
from protstudy.report import levels
from protstudy.report.levels import Level
from protstudy.report.tables import Column, given, number, words
from protstudy.report.writer import Content, Writer

MOST_BUSES = 36
MOST_NOTES = 30


def write(writer: Writer) -> Content:
    study = writer.study.fault_study
    chosen = levels.notable_buses(writer.project, study.levels, MOST_BUSES)
    table = study.levels[study.levels["bus"].isin(chosen)]
    high, low = levels.greatest(table, ["bus"]), levels.least(table, ["bus"])
    buses = [writer.project.bus[name] for name in chosen if name in high]
    total = len(writer.project.buses)
    notes = [writer.text("short_circuits.notable", shown=len(buses), total=total)] * (len(chosen) < total)
    name = [
        words("bus", "id"),
        words("name", lambda bus: writer.language.pick(bus.worded)),
        given("un_kv", "kv"),
    ]

    def of(rows: Mapping[Any, Level], name: str, spec: str = ".3f") -> Column:
        return number(name, lambda bus: rows[bus.id][name], spec)

    duties = ["ip_ka", "ith_ka", *["ibreak_ka"] * (writer.options.method == "iec60909")]
    greatest = [*name, *_by_fault(writer, levels.greatest(table, ["bus", "fault"]))]
    greatest += [of(levels.greatest(table, ["bus"], duty), duty) for duty in duties]
    greatest += [of(high, "sk_mva", ".1f"), number("x_r", lambda bus: _x_r(high[bus.id]), ".1f")]
    greatest.append(_scenario(writer, high))
    least = [*name, *_by_fault(writer, levels.least(table, ["bus", "fault"])), _scenario(writer, low)]
    undamped = [writer.text("short_circuits.undamped")] * any(math.isinf(_x_r(high[bus.id])) for bus in buses)
    idle = levels.inverters_note(writer)
    return {
        "greatest": writer.table("greatest", buses, greatest, notes=[*notes, *undamped]),
        "least": writer.table("least", [bus for bus in buses if bus.id in low], least, notes=[*notes, *idle]),
        "notes": [writer.sentences([note]) for note in study.notes[:MOST_NOTES]],
        "profiles": [writer.figure(figure) for figure in fault_profiles(writer.study, writer.language)],
    }


def _by_fault(writer: Writer, rows: Mapping[Any, Level]) -> list[Column]:
    return levels.fault_columns(writer, lambda bus, fault: rows.get((bus.id, fault)), "ik")


def _scenario(writer: Writer, rows: Mapping[Any, Level]) -> Column:
    return words("governing", lambda bus: writer.scenario(rows[bus.id]["scenario"]))


def _x_r(level: Level) -> float:
    return float("inf") if level["x_r"] >= X_R_LIMIT else level["x_r"]
