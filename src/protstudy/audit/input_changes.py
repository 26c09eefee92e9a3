"""Compares two projects value by value, so that row order, file format and spelling make no difference."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import fields, is_dataclass
from typing import Any

from protstudy.audit.changes import ADDED, CHANGED, REMOVED, InputChange
from protstudy.findings import say
from protstudy.project import Project
from protstudy.project.model import (
    Acceptance,
    Cell,
    CurvePoint,
    Enclosure,
    GivenSetting,
    ImportCheck,
    RelayParameter,
    Row,
    SelectivityLimit,
    Wire,
)
from protstudy.project.schema import TABLES

OPTIONS = "study.yaml"


def input_changes(old: Project, new: Project) -> Iterator[InputChange]:
    before, after = dict(_flatten(old.options)), dict(_flatten(new.options))
    for key in before | after:
        if not _same(before.get(key), after.get(key)):
            cell = new.options.cells.get(key) or old.options.cells.get(key)
            yield InputChange(CHANGED, OPTIONS, "", key, before.get(key), after.get(key), cell)
    for table in TABLES:
        yield from _table_changes(table, _rows(getattr(old, table)), _rows(getattr(new, table)))
    yield from file_changes(_own_files(old), _own_files(new))


def file_changes(old: Mapping[str, bytes], new: Mapping[str, bytes]) -> Iterator[InputChange]:
    for path in sorted({*old, *new}):
        if old.get(path) != new.get(path):
            kind = ADDED if path not in old else REMOVED if path not in new else CHANGED
            yield InputChange(kind, path, cell=Cell(path))


def _own_files(project: Project) -> dict[str, bytes]:
    """The logo and the templates, which have no values to compare."""
    files = project.files.items()
    return {
        path: data for path, data in files if path.startswith("templates/") or path == project.options.logo
    }


def _flatten(item: Any, key: str = "") -> Iterator[tuple[str, object]]:
    """Options as (dotted key, value). A scenario goes by its name, and other listed items by their place."""
    parts: Mapping[str, object]
    if is_dataclass(item):
        parts = {field.name: getattr(item, field.name) for field in fields(item) if field.compare}
    elif isinstance(item, Mapping):
        parts = item
    elif isinstance(item, tuple) and item and is_dataclass(item[0]):
        parts = {
            getattr(part, "name", "") if key == "scenarios" else str(n): part
            for n, part in enumerate(item, 1)
        }
    else:
        yield key, _option(key, item)
        return
    for name, part in parts.items():
        yield from _flatten(part, f"{key}.{name}" if key else name)


def _option(key: str, value: object) -> object:
    if not isinstance(value, tuple):
        return shown(value)
    return (tuple(sorted(value)) if key.startswith("scenarios.") else value) or None


def _rows(rows: tuple[Row, ...]) -> dict[str, Row]:
    """A table's rows by a name that lasts between editions."""
    seen: Counter[str] = Counter()
    named = {}
    for row in rows:
        name = row_name(row)
        seen[name] += 1
        named[name if seen[name] == 1 else f"{name} ({seen[name]})"] = row
    return named


def row_name(row: Row) -> str:
    if isinstance(row, GivenSetting):
        return f"{row.device} {row.function}"
    if isinstance(row, SelectivityLimit):
        return f"{row.upstream}/{row.downstream}"
    if isinstance(row, RelayParameter):
        return " ".join(filter(None, (row.id, row.function, row.setting, row.curves)))
    if isinstance(row, Acceptance):
        return row.check
    if isinstance(row, Enclosure):
        return row.bus
    if isinstance(row, ImportCheck):
        return row.label
    if isinstance(row, Wire):
        return f"{row.id} {row.phase}"
    if isinstance(row, CurvePoint):
        return " ".join(filter(None, (row.id, row.limit, f"{row.current_a:g}")))
    return str(vars(row)["id"])


def _table_changes(table: str, old: Mapping[str, Row], new: Mapping[str, Row]) -> Iterator[InputChange]:
    for name, row in new.items():
        if name not in old:
            yield InputChange(ADDED, table, name, cell=_cell(row, ""))
            continue
        for column in (field.name for field in fields(row) if field.compare):
            before, after = getattr(old[name], column), getattr(row, column)
            if not _same(before, after):
                values = shown(before), shown(after), _cell(row, column)
                yield InputChange(CHANGED, table, name, column.rstrip("_"), *values)
    for name, row in old.items():
        if name not in new:
            yield InputChange(REMOVED, table, name, cell=_cell(row, ""))


def _cell(row: Row, column: str) -> Cell | None:
    """A row of the built-in catalogue has no place in the project."""
    return row.cell(column) if row.source.row else None


def _same(old: object, new: object) -> bool:
    """Equal but for the rounding that a change of unit leaves."""
    if isinstance(old, float) and isinstance(new, float):
        return math.isclose(old, new, rel_tol=1e-12)
    return old == new


def shown(value: object) -> object:
    """A row's value as it is typed: a reclosing sequence as `2-2`."""
    if isinstance(value, bool):
        return say("audit.yes" if value else "audit.no")
    return "-".join(map(str, value)) if isinstance(value, tuple) else None if value == "" else value
