"""`fault`."""

import cmath
import math
from collections.abc import Sequence
from pathlib import Path

from protstudy import pipeline
from protstudy.cli import console
from protstudy.cli.phrases import heading, opened, stages
from protstudy.cli.statuses import DONE
from protstudy.faults import FaultResult, Solver
from protstudy.faults.reference import FaultRef, describe
from protstudy.language import Language
from protstudy.operation import Operation, operate, unit_fault, with_backup

_NONE = 0.05  # the amperes or volts that four decimals of kA or kV show as zero


def show_fault(
    path: Path, kind: str, at: str, scenario: str | None, case: str, ohm: float, lang: str | None
) -> int:
    project, words = opened(path, lang)
    result = None if unit_fault(project, at) else Solver(project, scenario, case).fault(kind, at, ohm)
    operation = None
    if project.devices or project.distribution_transformers:
        with stages(words) as progress:
            protection = pipeline.run(project, progress).protection
        if protection:
            operation = operate(project, protection, kind, at, scenario, case, ohm)
            operation = with_backup(project, protection, operation)
    if result:
        _title(FaultRef(result.scenario, case, kind, at, result.location.bus, ohm), words)
        for note in result.notes:
            console.out(words(note))
        _at_the_fault(result, words)
        _in_the_network(result, words)
    elif operation:  # a distribution transformer is no branch of the fault network, so it has no phasors
        _title(operation.fault, words)
    if operation:
        _operation(words("cli.fault.operation"), operation, words)
        if backup := operation.backup:
            _operation(words("cli.fault.backup", devices=backup.failing), backup, words)
    return DONE


def _title(fault: FaultRef, words: Language) -> None:
    title = words(describe(fault))
    console.out(title[:1].upper() + title[1:])


def _at_the_fault(result: FaultResult, words: Language) -> None:
    heading(words("cli.fault.at_fault"))
    names = ("a", "b", "c", "zero", "positive", "negative")
    currents, voltages = [*result.fault_a, *result.sequence_a], [*result.fault_v, *result.sequence_v]
    impedances = [None, None, None, *result.thevenin_ohm]
    rows = [
        (
            words(f"cli.fault.part.{name}"),
            _phasor(i, words),
            _phasor(v, words),
            "" if z is None else words.value(z, ".4f"),
        )
        for name, i, v, z in zip(names, currents, voltages, impedances, strict=True)
    ]
    console.table(("", "I (kA∠°)", "V (kV∠°)", "Z (Ω)"), rows, (1, 2, 3))
    console.out()
    for name in ("ik_a", "ie_a", "ip_a", "ith_a", "ibreak_a"):
        if (amperes := getattr(result, name)) is not None:
            console.out(f"{words(f'cli.fault.quantity.{name}')} = {words.number(amperes / 1000, '.4f')} kA")


def _in_the_network(result: FaultResult, words: Language) -> None:
    terminal = (words("cli.column.element"), words("cli.column.bus"))
    flowing = [
        (place, (*phases, sum(phases)))
        for place, phases in zip(result.terminals, result.current_a.T.tolist(), strict=True)
        if max(map(abs, phases)) >= _NONE
    ]
    _section("currents", (*terminal, "Ia", "Ib", "Ic", "3·I0"), flowing, words)
    if 0 < len(flowing) < len(result.terminals):
        console.out(words("cli.fault.no_current"))
    _section("neutrals", (*terminal, "Vn"), [(place, (v,)) for place, v in result.neutral_v.items()], words)
    voltages = [
        ((bus,), phases) for bus, phases in zip(result.buses, result.voltage_v.T.tolist(), strict=True)
    ]
    _section("voltages", (terminal[1], "Va", "Vb", "Vc"), voltages, words)


def _section(
    title: str,
    headings: Sequence[str],
    rows: Sequence[tuple[Sequence[str], Sequence[complex]]],
    words: Language,
) -> None:
    if rows:
        heading(words(f"cli.fault.{title}"))
        lines = [(*place, *(_phasor(value, words) for value in values)) for place, values in rows]
        console.table(headings, lines, range(len(rows[0][0]), len(headings)))


def _phasor(value: complex, words: Language) -> str:
    """Amperes or volts, as kA or kV and degrees."""
    angle = f" ∠{words.number(math.degrees(cmath.phase(value)), '.1f'):>6}" if abs(value) >= _NONE else ""
    return f"{words.number(abs(value) / 1000, '.4f')}{angle:8}"


def _operation(title: str, operation: Operation, words: Language) -> None:
    heading(title)
    if operation.events:
        rows = [(words.number(event.time_s, ".3f"), words(event.message)) for event in operation.events]
        console.table((words("cli.column.time"), words("cli.column.event")), rows, (0,))
    for message in operation.summary:
        console.out(words(message))
