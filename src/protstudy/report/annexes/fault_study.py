"""Annex E: the currents in the branches and the voltages at the buses, for the faults that govern."""

import cmath
import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from protstudy.faults import SHUNT_FAULTS, FaultError, FaultResult, Solver
from protstudy.faults.reference import FaultRef, describe
from protstudy.project.model import Detail, Line, Switch, buses_of
from protstudy.report import levels
from protstudy.report.tables import Column, Table, given, number, words
from protstudy.report.writer import Content, Writer

MOST_VOLTAGES = 3
MOST_DETAILS = 40
GOVERNING_ROWS = 20
DETAIL_ROWS = 1500
"""Shared among the faults under `details`, for each of their two tables."""

NO_CURRENT_A = 0.05


def write(writer: Writer) -> Content | None:
    asked = writer.options.details[:MOST_DETAILS]
    first = writer.options.scenarios[0].name
    faults = dict.fromkeys((replace(each, scenario=each.scenario or first) for each in asked), "asked")
    for detail, why in _governing(writer):
        faults.setdefault(detail, why)
    solver = cache(lambda scenario, case: Solver(writer.project, scenario, case))
    in_full = min(300, DETAIL_ROWS // max(1, len(asked)))
    studies = [
        _study(
            writer,
            solver(detail.scenario, detail.case),
            detail,
            why,
            in_full if why == "asked" else GOVERNING_ROWS,
        )
        for detail, why in faults.items()
    ]
    total = len(writer.options.details)
    rest = writer.text("annex_e.rest", shown=len(asked), total=total) if total > len(asked) else ""
    return {"faults": studies, "rest": rest} if studies else None


def _governing(writer: Writer) -> Iterator[tuple[Detail, str]]:
    """The greatest fault of each voltage; at the main one, the greatest to earth and the least too."""
    table = writer.study.fault_study.levels
    main = levels.main_voltage(table)
    to_earth = levels.greatest(table[table["fault"] == "lg"], ["kv"])
    pairs = levels.extremes(table)
    kept = sorted(pairs, key=lambda pair: pair[0]["kv"] != main)[:MOST_VOLTAGES]
    for high, low in (pair for pair in pairs if pair in kept):
        wanted = {"greatest": high, **({"earth": to_earth[main], "least": low} if high["kv"] == main else {})}
        for why, row in wanted.items():
            if row:
                yield (
                    Detail(fault=row["fault"], at=row["bus"], scenario=row["scenario"], case=row["case"]),
                    why,
                )


def _study(writer: Writer, solver: Solver, detail: Detail, why: str, most: int) -> Content:
    bus = detail.at if detail.at in writer.project.bus and detail.fault in SHUNT_FAULTS else ""
    fault = FaultRef(solver.scenario, detail.case, detail.fault, detail.at, bus, detail.ohm)
    title = writer.heading(describe(fault))
    try:
        result = solver.fault(detail.fault, detail.at, detail.ohm)
    except FaultError as error:
        return {"title": title, "lead": writer.sentences([error.message]), "tables": []}
    lead = [writer.text(f"annex_e.why.{why}", kv=result.kv), *result.notes]
    if result.ip_a:
        lead.insert(1, writer.text("annex_e.peak", ip_ka=result.ip_a / 1e3))
    collapsed = result.ik_a and np.abs(result.voltage_v).max() < 0.5
    lead += [writer.text("annex_e.collapsed")] if collapsed else []
    tables = (
        _currents(writer, result, most),
        _neutrals(writer, result, most),
        None if collapsed else _voltages(writer, result, most),
    )
    return {"title": title, "lead": writer.sentences(lead), "tables": [table for table in tables if table]}


def _phasor(name: str, get: Callable[[Any], complex], unit: str) -> list[Column]:
    """A size in A or kV, and an angle wherever that size prints as more than zero."""
    scale, decimals = (1.0, 1) if unit == "a" else (1e3, 3)

    def angle(row: Any) -> float | str:
        degrees = round(math.degrees(cmath.phase(get(row))), 1)
        return (
            ""
            if round(abs(get(row)) / scale, decimals) == 0
            else abs(degrees)
            if abs(degrees) == 180
            else degrees
        )

    size = number(f"{name}_{unit}", lambda row: abs(get(row)) / scale, f".{decimals}f")
    return [size, number("angle_deg", angle, ".1f")]


def _phases(letter: str, get: Callable[[Any], Any], unit: str) -> list[Column]:
    def phase(index: int) -> list[Column]:
        return _phasor(letter + "abc"[index], lambda row: get(row)[index], unit)

    return [*phase(0), *phase(1), *phase(2)]


def _currents(writer: Writer, result: FaultResult, most: int) -> Table:
    """The fault itself, then each terminal with current. A line's far end is left out if it is the same."""
    project = writer.project
    sizes = np.abs(result.current_a).max(axis=0)
    rows = []
    for index in np.flatnonzero(sizes > NO_CURRENT_A).tolist():
        name, bus = result.terminals[index]
        element, current = project.element[name], result.current_a[:, index]
        far_end = isinstance(element, Line | Switch) and bus == element.to_bus
        if not (
            far_end and np.allclose(current, -result.through((name, buses_of(element)[0])), atol=NO_CURRENT_A)
        ):
            rows.append(
                {"element": name, "bus": bus, "a": current, "power": sizes[index] * project.bus[bus].kv}
            )
    greatest = {id(row) for row in sorted(rows, key=lambda row: -round(row["power"], 3))[:most]}
    notes = [writer.text("annex_e.greatest", shown=most, total=len(rows))] * (len(rows) > most)
    place = writer.text("annex_e.break" if result.kind.startswith("open") else "annex_e.fault")
    shown = [
        {"element": place, "bus": result.at if result.at in project.bus else None, "a": result.fault_a},
        *(r for r in rows if id(r) in greatest),
    ]
    columns = [words("element"), words("bus")]
    columns += _phases("i", lambda row: row["a"], "a")
    columns += _phasor("ie", lambda row: row["a"].sum(), "a")
    return writer.table("branch_currents", shown, columns, notes=notes, most=most + 1, merge=1)


def _neutrals(writer: Writer, result: FaultResult, most: int) -> Table:
    rows = [
        {"element": terminal[0], "bus": terminal[1], "a": result.through(terminal).sum(), "v": volts}
        for terminal, volts in result.neutral_v.items()
    ]
    rows = [row for row in rows if abs(row["v"]) >= 0.5]
    columns = [words("element"), words("bus"), *_phasor("ie", lambda row: row["a"], "a")]
    return writer.table("neutrals", rows, [*columns, *_phasor("vn", lambda row: row["v"], "kv")], most=most)


def _voltages(writer: Writer, result: FaultResult, most: int) -> Table:
    project = writer.project
    column = {bus: index for index, bus in enumerate(result.buses)}
    names = levels.notable_buses(project, writer.study.fault_study.levels, most)
    if result.at in column and result.at not in names:
        names = [result.at, *names[:-1]]
    columns = [words("bus", "id"), given("un_kv", "kv")]
    columns += _phases("v", lambda bus: result.voltage_v[:, column[bus.id]], "kv")
    notes = [writer.text("annex_e.notable", shown=len(names), total=len(column))] * (len(names) < len(column))
    return writer.table(
        "bus_voltages", [project.bus[name] for name in names], columns, notes=notes, most=most
    )
