"""Puts settings into the user's own table, whose other cells, rows and columns stay where they are."""

import csv
import io
import re
from collections.abc import Mapping, Sequence
from itertools import count

from protstudy.project import Project
from protstudy.project.grids import decode, read_csv
from protstudy.project.headers import Glossary
from protstudy.project.model import SETTING_VALUES, Cell, GivenSetting, HeaderReading
from protstudy.project.values import as_text
from protstudy.starter.tables import csv_bytes, csv_cell
from protstudy.workbench.settings_table import (
    SETTINGS,
    Cells,
    as_kept,
    cells_of,
    key_of,
    place_of,
    wording_of,
)
from protstudy.workbench.worksheets import Edits, rows_of, with_cells

_NAMES = ("device", "function", *SETTING_VALUES)
Rows = Mapping[int, Sequence[str]]  # by number, from 1


def edited(project: Project, settings: Sequence[Cells]) -> bytes | None:
    """The file with these settings. None unless it has one row of headers, and a row for each stage."""
    place = place_of(project)
    headers = [
        each
        for each in project.headers
        if each.table == "settings" and (each.cell.file, each.cell.sheet) == (place.file, place.sheet)
    ]
    if "function" not in (each.column for each in headers) or any(each.function for each in headers):
        return None
    data = project.files[place.file]
    if place.sheet:
        edits = _edits(project, place, headers, rows_of(data, place.sheet), settings)
        return with_cells(data, place.sheet, edits) if edits else None
    grid = read_csv(place.file, data, SETTINGS, Glossary({}, project.options.frequency_hz, False))
    rows = {number: list(map(as_text, row)) for number, row in grid.rows}
    edits = _edits(project, place, headers, rows, settings)
    return (
        _with_fields(decode(data), grid.separator, _decimal(rows, grid.separator), edits) if edits else None
    )


def _edits(
    project: Project, place: Cell, headers: Sequence[HeaderReading], rows: Rows, settings: Sequence[Cells]
) -> Edits | None:
    """A value goes in its plain column, which is added if need be. Any other cell that gave it is cleared."""
    top, wording = headers[0].cell.row or 1, wording_of(project)
    typed = list(rows.get(top, ()))
    if any(typed.count(each.cell.column) != 1 for each in headers if each.column):
        return None
    plain = {
        each.column: (typed.index(each.cell.column), each.size or 1.0) for each in headers if each.column
    }
    free_rows = count(max(rows) + 1)
    free_columns = count(max(index + 1 for row in rows.values() for index, text in enumerate(row) if text))
    edits: dict[tuple[int, int], str | float] = {}

    def write(row: int, name: str, value: object) -> None:
        if name not in plain:
            plain[name] = next(free_columns), 1.0
            edits[top, plain[name][0]] = wording.header(SETTINGS, SETTINGS.columns[name])
        cell, (index, size) = wording.value(value, SETTINGS.columns[name]), plain[name]
        edits[row, index] = cell / size if isinstance(cell, float) else cell

    wanted = {(each["device"], each["function"]): each for each in settings}
    for old in project.settings:
        if (old.source.file, old.source.sheet) == (place.file, place.sheet) and (row := old.source.row):
            new = wanted.pop(key_of(old), {})
            for name in (names := _to_write(old, new)):
                if (header := old.source.columns.get(name)) in typed:
                    edits[row, typed.index(header)] = ""
            for name in (each for each in names if new.get(each) is not None):
                write(row, name, new[name])
    for row, new in zip(free_rows, wanted.values(), strict=False):
        edits[row, len(typed) - 1] = ""  # so that it is as wide as the others
        for name in (each for each in _NAMES if new.get(each) is not None):
            write(row, name, new[name])
    return edits


def _to_write(old: GivenSetting, new: Cells) -> list[str]:
    """The values that differ, and any other that was typed in one cell with them."""
    was, headers = cells_of(old), old.source.columns
    differing = [name for name in _NAMES if as_kept(was[name]) != as_kept(new.get(name))]
    shared = {headers[name] for name in differing if name in headers}
    return [name for name in _NAMES if name in differing or headers.get(name) in shared]


def _decimal(rows: Rows, separator: str) -> str:
    marks = [
        found[1] for row in rows.values() for text in row if (found := re.fullmatch(r"\d+([.,])\d+", text))
    ]
    return max(sorted(marks), key=marks.count) if marks else "," if separator == ";" else "."


def _with_fields(text: str, separator: str, decimal: str, edits: Edits) -> bytes:
    """A line with no edit is kept as it was typed."""
    lines, end = io.StringIO(text, newline="").readlines(), "\r\n" if "\r\n" in text else "\n"
    lines[-1] += "" if lines[-1].endswith(("\r", "\n")) else end
    lines += [end] * max(row for row, _ in edits)
    reader, out, start = csv.reader(lines, delimiter=separator, skipinitialspace=True), io.StringIO(), 0
    for number, fields in enumerate(reader, 1):
        if own := {index: value for (row, index), value in edits.items() if row == number}:
            fields += [""] * (max(own) + 1 - len(fields))
            for index, value in own.items():
                fields[index] = csv_cell(value, decimal)
            csv.writer(out, delimiter=separator, lineterminator=end).writerow(fields)
        else:
            out.writelines(lines[start : reader.line_num])
        start = reader.line_num
    return csv_bytes(out.getvalue().rstrip("\r\n") + end)
