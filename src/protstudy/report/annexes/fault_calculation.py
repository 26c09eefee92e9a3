"""Annex C: one bus worked through the four faults, from the sequence connection to the phase values."""

from protstudy.faults import SHUNT_FAULTS, Solver, work_fault
from protstudy.figures import phasors, sequence_connection
from protstudy.findings import say
from protstudy.report import levels
from protstudy.report.tables import FIGURES, Column, number, words
from protstudy.report.writer import Content, Writer


def write(writer: Writer) -> Content | None:
    project, language = writer.project, writer.language
    level = levels.worked_bus(project, writer.study.fault_study.levels)
    if level is None:
        return None
    solver = Solver(project, level["scenario"], "max")
    results = [solver.fault(kind, level["bus"]) for kind in SHUNT_FAULTS]
    z0, z1, z2 = results[-1].thevenin_ohm
    impedances = [
        {"sequence": language(f"column.sequence_{mark}"), "z": complex("inf+infj") if z is None else z}
        for mark, z in (("1", z1), ("2", z2), ("0", z0))
    ]
    columns = [words("network", "sequence"), *(_part(*part) for part in (("r", "real"), ("x", "imag")))]
    return {
        "bus": level["bus"],
        "kv": level["kv"],
        "scenario": writer.scenario(level["scenario"]),
        "impedances": writer.table("worked_impedances", impedances, columns),
        "faults": [
            {
                "title": writer.heading(say(f"fault_phrase.{result.kind}")),
                "conditions": writer.text(f"annex_c.conditions.{result.kind}"),
                "notes": writer.sentences(result.notes),
                "connection": writer.figure(sequence_connection(result.kind, language)),
                "steps": writer.working(work_fault(result, project)),
                "phasors": writer.figure(phasors(result, language)),
            }
            for result in results
        ],
    }


def _part(letter: str, part: str) -> Column:
    return number(f"{letter}_ohm", lambda row: getattr(row["z"], part), FIGURES)
