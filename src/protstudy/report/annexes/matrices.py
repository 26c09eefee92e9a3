"""Annex B: the incidence and admittance matrices of a small network, and the Thévenin impedances."""

import math
from collections import defaultdict
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from protstudy.faults import Matrices, network_matrices
from protstudy.language import Language
from protstudy.report import levels
from protstudy.report.tables import FIGURES, Column, Table, given, number, significant, words
from protstudy.report.writer import SAMPLE_ROWS, Content, Writer

MOST_BUSES = 12
MOST_THEVENIN_ROWS = 200
_SEQUENCES = {"positive": "1", "negative": "2", "zero": "0"}
_SHORT_NAME = 7


def write(writer: Writer) -> Content | None:
    thevenin = _thevenin(writer)
    if not thevenin:
        return None
    small = len(writer.project.buses) <= MOST_BUSES
    worked = levels.worked_bus(writer.project, writer.study.fault_study.levels)
    scenario = worked["scenario"] if worked else writer.options.scenarios[0].name
    networks = list(network_matrices(writer.project, scenario)) if small else []
    same = bool(networks) and np.allclose(networks[0].admittance_pu, networks[1].admittance_pu, rtol=1e-9)
    return {
        "most_buses": MOST_BUSES,
        "scenario": writer.scenario(scenario),
        "formula": writer.mathematics(r"Y = A^{T} \cdot \mathrm{diag}(1/z) \cdot A \qquad Z = Y^{-1}"),
        "networks": [
            _network(writer, network, "both" if same and network.sequence == "positive" else network.sequence)
            for network in networks
            if not (same and network.sequence == "negative")
        ],
        "thevenin": thevenin,
    }


def _network(writer: Writer, network: Matrices, title: str) -> Content:
    """Nodes with long names are numbered, so that the columns stay narrow."""
    numbered = any(len(node) > _SHORT_NAME for node in network.nodes)
    heads = [f"({place})" if numbered else node for place, node in enumerate(network.nodes, 1)]
    names = [f"{head} {node}" if numbered else node for head, node in zip(heads, network.nodes, strict=True)]

    def matrix(cell: Callable[[int, int], str]) -> list[Column]:
        return [
            Column("", partial(cell, place), "number stacked", title=head) for place, head in enumerate(heads)
        ]

    def incidence(column: int, row: int) -> str:
        value = network.incidence[row, column]
        return writer.language.number(value) if value else " "

    branch = [
        words("branch", network.branches.__getitem__),
        number("r_pu", network.branch_pu.real.tolist().__getitem__, FIGURES),
        number("x_pu", network.branch_pu.imag.tolist().__getitem__, FIGURES),
    ]
    admittance = matrix(
        lambda column, row: _stacked(writer.language, complex(network.admittance_pu[row, column]))
    )
    return {
        "title": writer.text(f"annex_b.sequence.{title}"),
        "left_out": writer.names(network.left_out),
        "incidence": writer.table("incidence", range(len(network.branches)), branch + matrix(incidence)),
        "admittance": writer.table(
            "admittance", range(len(names)), [words("bus", names.__getitem__), *admittance]
        ),
    }


def _stacked(language: Language, value: complex) -> str:
    """The real part over the imaginary one."""
    if not value:
        return " "
    imaginary = f"{'−' if value.imag < 0 else '+'}j{significant(language, abs(value.imag))}"
    return f"{significant(language, value.real)}\n{imaginary}" if value.real else imaginary.removeprefix("+")


def _thevenin(writer: Writer) -> Table:
    study, scenarios = writer.study.fault_study, len(writer.options.scenarios)
    whole = scenarios * len(writer.project.buses) <= MOST_THEVENIN_ROWS
    most = (MOST_THEVENIN_ROWS if whole else 2 * SAMPLE_ROWS) // scenarios
    buses = levels.notable_buses(writer.project, study.levels, max(5, most))
    found: dict[tuple[str, str, str], dict[str, Any]] = defaultdict(dict)
    for row in levels.records(study.thevenin[study.thevenin["bus"].isin(buses)]):
        mark = _SEQUENCES[row["sequence"]]
        impedance = {f"r{mark}_ohm": row["r_ohm"], f"x{mark}_ohm": row["x_ohm"], "un_kv": row["kv"]}
        found[row["scenario"], row["case"], row["bus"]] |= impedance
    rows = [
        {"r0_ohm": math.inf, "x0_ohm": math.inf, **values, "scenario": writer.scenario(scenario), "bus": bus}
        for (scenario, case, bus), values in found.items()
        if case == "max"
    ]
    same = all(math.isclose(row["x1_ohm"], row["x2_ohm"], rel_tol=1e-9) for row in rows)
    columns = [words("scenario")] * (scenarios > 1) + [words("bus"), given("un_kv")]
    for mark in "10" if same else "120":
        group = "sequence_12" if same and mark == "1" else f"sequence_{mark}"
        columns += [number(f"{part}{mark}_ohm", spec=FIGURES, group=group) for part in "rx"]
    total = len(writer.project.buses)
    notes = [writer.text("annex_b.notable", shown=len(buses), total=total)] * (len(buses) < total)
    return writer.table(
        "thevenin", rows, columns, notes=notes, merge=int(scenarios > 1), rest="results/thevenin.csv"
    )
