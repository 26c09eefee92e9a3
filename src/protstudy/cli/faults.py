"""`fault`."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from pathlib import Path

import pandas as pd

from protstudy import pipeline
from protstudy.cli import console
from protstudy.cli.errors import DONE
from protstudy.cli.phrases import heading, opened, stages
from protstudy.coordination.results import FaultRef, describe
from protstudy.faults import fault
from protstudy.language import Language
from protstudy.operation import Operation, operate, with_backup

Phasors = Mapping[str, tuple[float, float]]

_CURRENTS = {"ia_ka": "Ia", "ib_ka": "Ib", "ic_ka": "Ic", "ie_ka": "3·I0"}
_VOLTAGES = {"va_kv": "Va", "vb_kv": "Vb", "vc_kv": "Vc"}
_NONE = 0.00005  # what four decimals show as zero


def show_fault(
    path: Path, kind: str, at: str, scenario: str | None, case: str, ohm: float, lang: str | None
) -> int:
    project, words = opened(path, lang)
    table = fault(project, kind, at, scenario, case, ohm)
    operation = None
    if project.devices or project.distribution_transformers:
        with stages(words) as progress:
            protection = pipeline.run(project, progress).protection
        if protection:
            operation = with_backup(
                project, protection, operate(project, protection, kind, at, scenario, case, ohm)
            )
    title = words(describe(FaultRef(scenario or project.options.scenarios[0].name, case, kind, at, at, ohm)))
    console.out(title[:1].upper() + title[1:])
    _phasors(table, words)
    if operation:
        _operation(words("cli.fault.operation"), operation, words)
        if backup := operation.backup:
            _operation(words("cli.fault.backup", devices=backup.failing), backup, words)
    return DONE


def _phasors(table: pd.DataFrame, words: Language) -> None:
    places: dict[tuple[str, str], dict[str, tuple[float, float]]] = defaultdict(dict)
    columns = (table[name].tolist() for name in ("element", "bus", "quantity", "value", "angle_deg"))
    for element, bus, quantity, value, angle in zip(*columns, strict=True):
        places[element, bus][quantity] = value, angle
    for place in [place for place in places if place[0] == "fault"]:
        heading(words("cli.fault.at_fault"))
        rows = [
            (words(f"cli.fault.quantity.{name}"), words.number(value, ".4f"), _angle(value, angle, words))
            for name, (value, angle) in places.pop(place).items()
        ]
        console.table(("", "kA", "°"), rows, (1, 2))
    flowing = {place: values for place, values in places.items() if values.get("ik_ka", (0,))[0] >= _NONE}
    _section("currents", ("element", "bus"), flowing, _CURRENTS, words)
    if any("ik_ka" in values and place not in flowing for place, values in places.items()):
        console.out(words("cli.fault.no_current"))
    _section("neutrals", ("element", "bus"), places, {"vn_kv": "Vn"}, words)
    _section("voltages", ("bus",), places, _VOLTAGES, words)


def _section(
    title: str,
    labels: Sequence[str],
    places: Mapping[tuple[str, str], Phasors],
    symbols: Mapping[str, str],
    words: Language,
) -> None:
    rows = [
        (*place[-len(labels) :], *(_phasor(values.get(name), words) for name in symbols))
        for place, values in places.items()
        if values.keys() & symbols.keys()
    ]
    if rows:
        heading(words(f"cli.fault.{title}"))
        headings = [*(words(f"cli.column.{label}") for label in labels), *symbols.values()]
        console.table(headings, rows, range(len(labels), len(headings)))


def _phasor(phasor: tuple[float, float] | None, words: Language) -> str:
    if phasor is None:
        return ""
    angle = _angle(*phasor, words)
    return words.number(phasor[0], ".4f") + (f" ∠{angle:>6}" if angle else " " * 8)


def _angle(value: float, angle: float, words: Language) -> str:
    return words.number(angle, ".1f") if value >= _NONE and pd.notna(angle) else ""


def _operation(title: str, operation: Operation, words: Language) -> None:
    heading(title)
    if operation.events:
        rows = [(words.number(event.time_s, ".3f"), words(event.message)) for event in operation.events]
        console.table((words("cli.column.time"), words("cli.column.event")), rows, (0,))
    for message in operation.summary:
        console.out(words(message))
