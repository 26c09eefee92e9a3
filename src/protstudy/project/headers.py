"""Finds a table's header row, and the column and unit that each header names."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache

from protstudy.project import limits
from protstudy.project.model import Cell
from protstudy.project.problems import Problems
from protstudy.project.schema import TABLES, Column, Table
from protstudy.project.spelling import key, other_names, words
from protstudy.project.units import UNITS, split_unit
from protstudy.project.values import Raw, as_text

SEARCHED_ROWS = 100
_NO_USUAL_UNIT = ("length_km",)  # metres and kilometres are equally likely


@dataclass(frozen=True)
class Header:
    """A recognised header. `size` is that of its unit, and None if it names no unit."""

    index: int
    typed: str
    column: Column
    size: float | None


@cache
def _stems(table_name: str) -> dict[str, list[Column]]:
    """The columns that each name may stand for, before its unit is known."""
    table = TABLES[table_name]
    stems: dict[str, list[Column]] = {}
    for column in table.columns.values():
        own = split_unit(column.name)[0] if column.unit else column.name
        for stem in dict.fromkeys(key(name) for name in (own, *table.other_names(column.name))):
            stems.setdefault(stem, []).append(column)
    return stems


def _readings(typed: str, table: Table) -> list[tuple[Column, float | None]]:
    """Every column that a header may name, with the size of its unit."""
    if typed in table.columns:
        return [(table.columns[typed], 1.0)]
    if len(typed) > limits.ID_CHARACTERS:
        return []
    stems, parts = _stems(table.name), words(typed.replace("(?", "(ohm"))
    if parts[:1] == ["pct"]:
        parts = [*parts[1:], "pct"]
    whole = "".join(parts)
    if not whole:
        return []
    named = [column for column in table.columns.values() if key(column.name) == whole]
    if named:
        return [(named[0], 1.0)]
    if whole in stems:
        return [(column, None if column.unit else 1.0) for column in stems[whole]]
    for cut in reversed(range(len(parts))):
        unit = " ".join(parts[cut:])
        if cut == 0 and len(unit) < 2:  # a lone letter is a symbol, not a unit
            break
        for column in stems.get("".join(parts[:cut]), ()):
            if column.unit and (size := column.unit.size(unit)):
                return [(column, size)]
    bare = stems.get(key(_without_brackets(typed)), ())
    return [(column, 1.0) for column in bare if column.kind not in ("number", "integer")]


def _without_brackets(typed: str) -> str:
    return re.sub(r"[(\[].*", "", typed, flags=re.DOTALL)


def find_header(rows: Iterable[Sequence[Raw]], table: Table) -> tuple[int, int]:
    """The index of the row that names the most columns, and how many it names."""
    best, most = 0, 0
    for index, row in enumerate(rows):
        readings = [
            _readings(cell, table) for cell in row[: limits.COLUMNS] if isinstance(cell, str) and cell
        ]
        count = len({found[0][0].name for found in readings if found})
        if count > most:
            best, most = index, count
        if count >= 2 and count == len(readings):
            break
    return best, most


def is_unit_row(row: Sequence[Raw]) -> bool:
    """Whether a row holds only the units of the headers above it."""
    cells = [as_text(cell) for cell in row if cell not in ("", "-")]
    units = all(any(unit.size(cell) for unit in UNITS.values()) for cell in cells)
    return bool(cells) and units and row[0] in ("", "-")


def read_headers(typed: Sequence[str], table: Table, place: Cell, problems: Problems) -> list[Header] | None:
    """The recognised headers, or None if the rows cannot be read with them."""
    errors = len(problems.errors)
    headers: dict[str, Header] = {}
    unknown: list[Cell] = []
    doubtful: set[str] = set()
    for index, text in enumerate(typed):
        cell = Cell(place.file, place.row, text, place.sheet)
        readings = _readings(text, table)
        if not readings:
            unknown += [cell] if text and not _is_ignored(text, table) else []
            continue
        column, size = readings[0]
        if size is None and (len(readings) > 1 or column.name in _NO_USUAL_UNIT):
            problems.error(cell, "no_unit", examples=_with_units(text, [found for found, _ in readings]))
            doubtful.update(found.name for found, _ in readings)
        elif column.name in headers and not _is_twin(headers[column.name], size):
            problems.error(cell, "duplicate_column", other=headers[column.name].typed)
        else:
            headers[column.name + "'" * (column.name in headers)] = Header(index, text, column, size)
    for cell in unknown:
        doubtful |= _report_unknown(cell, table, headers, problems)
    for column in table.columns.values():
        if column.required and column.name not in headers and column.name not in doubtful:
            named = {"en": column.name, "es": f"{table.other_names(column.name)[0]} ({column.name})"}
            problems.error(place, "missing_column", column=named)
    return list(headers.values()) if len(problems.errors) == errors else None


def _is_twin(first: Header, size: float | None) -> bool:
    """`length_km` beside `length_m`: each row fills in one of them."""
    return first.column.unit is not None and None not in (first.size, size) and first.size != size


def _is_ignored(text: str, table: Table) -> bool:
    """The columns that results/settings.csv has beyond those of the input."""
    extra = ("origin", "governed_by") if table.name == "settings" else ()
    return any(
        key(text) == key(other) for name in extra for other in (name, *other_names(name, "ignored.settings"))
    )


def _with_units(text: str, columns: Sequence[Column]) -> tuple[str, ...]:
    symbols = [column.unit.symbol for column in columns if column.unit]
    return tuple(f"{text} ({symbol})" for symbol in symbols + ["m"] * (symbols == ["km"]))


def _report_unknown(cell: Cell, table: Table, headers: dict[str, Header], problems: Problems) -> set[str]:
    """Warn of an unknown column. A needed one in an unknown unit is an error: its names are returned."""
    stem = _without_brackets(cell.column).strip()
    meant = _stems(table.name).get(key(stem), []) if key(stem) else []
    if meant and not any(column.name in headers for column in meant):
        problems.error(cell, "unknown_unit", examples=_with_units(stem, meant) or (stem,))
        return {column.name for column in meant}
    absent = [name for name in table.columns if name not in headers]
    names = [other for name in absent for other in (name, *table.other_names(name))]
    fix = problems.nearest(cell.column, names) or problems.nearest(stem, names)
    problems.warn(cell, "unknown_column", fix)
    return set()
