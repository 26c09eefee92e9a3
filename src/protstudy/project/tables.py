"""Reads a grid of cells as the records of one table."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import starmap, zip_longest
from typing import Any

from protstudy.project import limits
from protstudy.project.grids import Grid
from protstudy.project.headers import SEARCHED_ROWS, Header, find_header, is_unit_row, read_headers
from protstudy.project.model import Cell, Origin
from protstudy.project.numerals import Notation, is_ambiguous, notation_of
from protstudy.project.problems import BadValue, Problems
from protstudy.project.schema import Table
from protstudy.project.spelling import key
from protstudy.project.values import Raw, as_text, is_blank, read_value

_USUAL_MARK = {",": ".", ";": ","}
_COMMENT = re.compile(r"#+(\s+\D|\s*$)")  # `#4` and `# 4` are wire sizes
_Rows = Sequence[tuple[int, Sequence[Raw]]]


@dataclass(frozen=True)
class Record:
    """A row before it joins the project: the values that could be read, and where it is."""

    values: dict[str, Any]
    source: Origin

    def cell(self, column: str) -> Cell:
        place = self.source
        return Cell(place.file, place.row, place.columns.get(column, column), place.sheet)


def read_table(grid: Grid, table: Table, problems: Problems) -> list[Record] | None:
    """The records of a table, or None if its header cannot be used."""
    rows = [(number, row) for number, row in grid.rows if not _is_comment(row[0])]
    if not rows:
        if grid.separator:
            problems.warn(Cell(grid.file), "empty_file")
        return []
    index, named = find_header((row for _, row in rows[:SEARCHED_ROWS]), table)
    if not named:
        needed = tuple(column.name for column in table.columns.values() if column.required)
        problems.error(Cell(grid.file, rows[0][0], "", grid.sheet), "no_header", columns=needed)
        return None
    number, header_row = rows[index]
    place = Cell(grid.file, number, "", grid.sheet)
    typed = [" ".join(as_text(cell).split()) for cell in header_row]
    body = [(number, row) for number, row in rows[index + 1 :] if row != header_row]
    if body and is_unit_row(body[0][1]):
        typed = list(starmap(_with_unit, zip_longest(typed, body.pop(0)[1], fillvalue="")))
    if any(typed[limits.COLUMNS :]):
        problems.error(place, "too_many_columns", limit=limits.COLUMNS)
        return None
    if len(body) > (most := limits.ROWS.get(table.name, limits.OTHER_ROWS)):
        problems.error(place, "too_many_rows", limit=most)
        return None
    headers = read_headers(typed, table, place, problems)
    if headers is None:
        return None
    _check_title_rows(grid, rows[:index], table, problems)
    _check_widths(grid, typed, headers, body, problems)
    return _records(grid, table, headers, body, place, problems)


def _with_unit(header: str, below: Raw) -> str:
    unit = as_text(below).strip("()[]-")
    return header if not unit or header.endswith(f"_{key(unit)}") else f"{header} ({unit})"


def _is_comment(first: Raw) -> bool:
    return isinstance(first, str) and first.startswith("#") and bool(_COMMENT.match(first))


def _check_title_rows(grid: Grid, rows: _Rows, table: Table, problems: Problems) -> None:
    """Sorting a sheet with its header can leave data above the header."""
    needed = sum(column.required for column in table.columns.values())
    for number, row in rows:
        cells = [as_text(cell) for cell in row if cell != ""]
        if len(cells) >= needed and any(re.fullmatch(r"[0-9]+([.,][0-9]+)?", cell) for cell in cells):
            problems.warn(Cell(grid.file, number, "", grid.sheet), "above_header")


def _check_widths(
    grid: Grid, typed: Sequence[str], headers: Sequence[Header], body: _Rows, problems: Problems
) -> None:
    """Cells under no header are lost data, or the sign of a decimal comma that split a number in two."""
    nameless = [index for index, name in enumerate(typed) if not name]
    numeric = [header.index for header in headers if header.column.kind == "number"]
    uniform = len({len(row) for _, row in body}) == 1
    warned = False
    for number, row in body:
        if len(row) <= len(typed) and not nameless:
            continue
        cell = Cell(grid.file, number, "", grid.sheet)
        beyond = [value for value in row[len(typed) :] if value != ""]
        lost = beyond + [row[index] for index in nameless if index < len(row) and row[index] != ""]
        pairs = (f"{row[index]},{row[index + 1]}" for index in numeric if index + 1 < len(row))
        split = grid.separator == "," and next((p for p in pairs if re.fullmatch(r"-?\d+,\d+", p)), "")
        if split and len(row) > len(typed):
            report = problems.warn if uniform and not beyond else problems.error
            report(cell, "split_number", value=split)
        elif beyond and grid.separator:
            problems.error(cell, "extra_cells", value=as_text(beyond[0]))
        elif lost and not warned:
            problems.warn(cell, "no_column", value=as_text(lost[0]))
            warned = True


def _records(
    grid: Grid, table: Table, headers: Sequence[Header], body: _Rows, place: Cell, problems: Problems
) -> list[Record]:
    cells = {h.index: [row[h.index] if h.index < len(row) else "" for _, row in body] for h in headers}
    numeric = (h.index for h in headers if h.column.kind in ("number", "integer"))
    texts = {raw for index in numeric for raw in cells[index] if isinstance(raw, str)}
    notation = notation_of(texts, _USUAL_MARK.get(grid.separator, ""))
    filled: list[dict[str, str]] = [{} for _ in body]
    records = [
        Record({}, Origin(grid.file, number, grid.sheet, columns))
        for (number, _), columns in zip(body, filled, strict=True)
    ]
    for header in headers:
        raws = cells[header.index]
        _read_column(header, raws, notation, records, filled, problems, table.forgives(header.column.name))
        if header.size is None and header.column.unit and any(_is_bare(raw) for raw in raws):
            cell = Cell(place.file, place.row, header.typed, place.sheet)
            problems.warn(cell, "assumed_unit", header=header.typed, unit=header.column.unit.symbol)
    records = [record for record in records if record.source.columns]
    for header in headers:
        for record in records if header.column.required else ():
            if header.column.name not in record.source.columns:
                problems.error(Cell(grid.file, record.source.row, header.typed, grid.sheet), "blank")
    return records


def _is_bare(raw: Raw) -> bool:
    """Whether a number has no unit of its own."""
    return as_text(raw)[-1:].isdigit()


def _read_column(
    header: Header,
    raws: Sequence[Raw],
    notation: Notation,
    records: Sequence[Record],
    filled: Sequence[dict[str, str]],
    problems: Problems,
    forgiving: bool,
) -> None:
    column, name = header.column, header.column.name
    known: dict[Raw, Any] = {}
    for raw, record, columns in zip(raws, records, filled, strict=True):
        if raw == "" or (raw not in known and is_blank(raw, column)):
            continue
        earlier = columns.get(name)
        columns[name] = header.typed
        if raw not in known:
            try:
                known[raw] = read_value(raw, column, notation, header.size or 1.0)
            except BadValue as bad:
                if forgiving:
                    problems.warn(record.cell(name), "left_blank", value=as_text(raw))
                    del columns[name]
                else:
                    problems.refuse(record.cell(name), bad)
                continue
            if column.kind == "number" and not notation.shown and _is_doubtful(raw):
                problems.warn(
                    record.cell(name), "read_as_decimal", value=raw, whole=re.sub("[.,]", "", str(raw))
                )
        if earlier and record.values.get(name, known[raw]) != known[raw]:
            problems.error(record.cell(name), "given_twice", other=earlier)
        record.values[name] = known[raw]


def _is_doubtful(raw: Raw) -> bool:
    """Only the separator spoke for a decimal. No program writes 1.250 for 1.25, but any writes 2.125."""
    return isinstance(raw, str) and is_ambiguous(raw) and raw.endswith("0")
