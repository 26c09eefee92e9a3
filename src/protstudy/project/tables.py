"""Reads a grid of cells as the records of one table."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from protstudy.project import limits
from protstudy.project.body_rows import (
    Rows,
    check_marks,
    check_notes_of_unit,
    check_title_rows,
    check_widths,
    is_comment,
    without_totals,
)
from protstudy.project.cells import CellReader
from protstudy.project.columns import Columns, read_columns
from protstudy.project.equivalents.columns import EQUIVALENTS
from protstudy.project.grids import Grid
from protstudy.project.header_rows import SEARCHED_ROWS, HeaderRows, find_header, header_rows
from protstudy.project.headers import Glossary, Header
from protstudy.project.heading import Heading
from protstudy.project.model import Cell, HeaderReading
from protstudy.project.notation.grammar import Reading
from protstudy.project.numerals import Notation, is_ambiguous, notation_of
from protstudy.project.problems import BadValue, Problems
from protstudy.project.records import Record
from protstudy.project.schema import TABLES, Table
from protstudy.project.values import Raw, as_text, in_range

_ALWAYS_AMPERES = ("rated_a", "start_a")
_BARE_NUMBER = re.compile(r"[-+0-9.,' eE]*[0-9]")
_USUAL_MARK = {",": ".", ";": ","}


@dataclass
class ReadTable:
    """`stages` are the settings given in columns that name a function. An empty table has no `heading`."""

    records: list[Record] = field(default_factory=list)
    stages: list[Record] = field(default_factory=list)
    heading: Heading | None = None
    columns: Columns = field(default_factory=Columns)


def holds_rows(grid: Grid, table: Table, glossary: Glossary) -> bool:
    """Whether it has anything but comments and a header."""
    rows = [row for _, row in grid.rows if not is_comment(row)]
    header = header_rows(rows, table, glossary)
    return len(rows) > (header.body if header else 0)


def read_table(grid: Grid, table: Table, glossary: Glossary, problems: Problems) -> ReadTable | None:
    """None if its header cannot be used."""
    rows = [
        (number, row)
        for number, row in grid.rows
        if not is_comment(row) or _is_numbered_header(row, table, glossary)
    ]
    if not rows:
        if grid.separator:
            problems.warn(Cell(grid.file), "empty_file")
        return ReadTable()
    found = header_rows([row for _, row in rows], table, glossary)
    if _is_transposed([row for _, row in rows], found, table, glossary):
        problems.error(Cell(grid.file, rows[0][0], "", grid.sheet), "transposed")
        return None
    if not found:
        needed = tuple(column.name for column in table.columns.values() if column.required)
        problems.error(Cell(grid.file, rows[0][0], "", grid.sheet), "no_header", columns=needed)
        return None
    place = Cell(grid.file, rows[found.first][0], "", grid.sheet)
    repeated = [row for _, row in rows[found.first : found.body]]
    body: Rows = [(number, row) for number, row in rows[found.body :] if row not in repeated]
    if any(found.typed[limits.COLUMNS :]):
        problems.error(place, "too_many_columns", limit=limits.COLUMNS)
        return None
    if len(body) > (most := limits.ROWS.get(table.name, limits.OTHER_ROWS)):
        problems.error(place, "too_many_rows", limit=most)
        return None
    typed = found.typed[: limits.COLUMNS]
    heading = Heading(table, typed, _by_column(typed, body), place, glossary, problems.set_aside)
    columns, usable = read_columns(heading, problems)
    problems.headers += _understood(heading, columns)
    if not usable:
        return None
    if len(data := without_totals(grid, columns.headers, body, problems)) < len(body):
        body, heading = data, replace(heading, cells=_by_column(typed, data))
    for index, above in found.dropped.items():
        problems.warn(heading.cell(index), "heading_unread", value=above)
    check_title_rows(grid, rows[: found.first], table, problems)
    check_notes_of_unit(grid, columns.headers, [*rows[: found.first], *rows[found.body :]], problems)
    check_widths(grid, found.typed, columns.headers, body, problems)
    check_marks(grid, columns.headers, body, place, problems)
    return _TableReader(grid, heading, columns, body, problems).read()


def _is_numbered_header(row: Sequence[Raw], table: Table, glossary: Glossary) -> bool:
    """A lone `#` before the headers is no comment: it heads the rows' numbers."""
    return row[0] == "#" and not glossary.listed_only and find_header([row], table, glossary)[1] > 1


def _is_transposed(
    rows: Sequence[Sequence[Raw]], found: HeaderRows | None, table: Table, glossary: Glossary
) -> bool:
    """Whether its first column names more of the table's columns than its header, which lacks some."""
    across = find_header([found.typed], table, glossary)[1] if found else 0
    if across >= sum(column.required for column in table.columns.values()):
        return False
    return find_header([[row[0] for row in rows[:SEARCHED_ROWS]]], table, glossary)[1] > max(across, 1)


def _by_column(typed: Sequence[str], body: Rows) -> list[list[Raw]]:
    return [
        [row[index] if index < len(row) else "" for _, row in body] if text else []
        for index, text in enumerate(typed)
    ]


def _understood(heading: Heading, columns: Columns) -> list[HeaderReading]:
    read = {header.index: header for header in columns.headers}
    return [
        HeaderReading(
            heading.cell(index),
            heading.table.name,
            header.how,
            header.column.name,
            header.function,
            header.size,
            header.column.unit.symbol if header.column.unit else "",
        )
        if (header := read.get(index))
        else HeaderReading(heading.cell(index), heading.table.name, columns.unread.get(index, "unknown"))
        for index, text in enumerate(heading.typed)
        if text
    ]


class _TableReader:
    def __init__(
        self, grid: Grid, heading: Heading, columns: Columns, body: Rows, problems: Problems
    ) -> None:
        self.grid, self.heading, self.columns, self.body, self.problems = (
            grid,
            heading,
            columns,
            body,
            problems,
        )
        numeric = (header.index for header in columns.headers if header.column.kind in ("number", "integer"))
        texts = {raw for index in numeric for raw in heading.cells[index] if isinstance(raw, str)}
        self.notation: Notation = notation_of(texts, _USUAL_MARK.get(grid.separator, ""))
        self.inferred = {header.typed for header in columns.headers if header.inferred}

    def read(self) -> ReadTable:
        headers, table = self.columns.headers, self.heading.table
        plain = self._records([header for header in headers if not header.function], table)
        stages = []
        for function in dict.fromkeys(header.function for header in headers if header.function):
            own = [header for header in headers if header.function == function]
            for shared, stage in zip(plain, self._records(own, TABLES["settings"]), strict=True):
                stages += [_stage_of(shared, stage, function, table)] if stage.typed else []
        is_wide = table.name == "settings" and all(header.column.name != "function" for header in headers)
        records = [] if is_wide else [record for record in plain if record.typed.keys() - {"dash"}]
        return ReadTable(records, sorted(stages, key=lambda stage: stage.row), self.heading, self.columns)

    def _records(self, headers: Sequence[Header], table: Table) -> list[Record]:
        typed = {header.column.name: header.typed for header in reversed(headers)}
        records = [Record({}, {}, self.grid.file, self.grid.sheet, number, typed) for number, _ in self.body]
        for header in headers:
            self._read_column(header, records, table.forgives(header.column.name))
            unit_unsaid = header.size is None and header.column.name not in _ALWAYS_AMPERES
            texts = map(as_text, self.heading.cells[header.index])
            if unit_unsaid and header.column.unit and any(map(_BARE_NUMBER.fullmatch, texts)):
                unit = header.column.unit.symbol
                self.problems.warn(
                    self.heading.cell(header.index), "assumed_unit", header=header.typed, unit=unit
                )
        return records

    def _set_aside(self, header: Header) -> set[int | None]:
        """The rows in which it is left unread: its own cell is at fault, or one that is not inferred."""
        place = self.grid.file, self.grid.sheet
        cells = (
            cell for cell in self.problems.set_aside if (cell.file, cell.sheet) == place and header.inferred
        )
        return {cell.row for cell in cells if cell.column == header.typed or cell.column not in self.inferred}

    def _possible(self, reading: Reading, text: str) -> Reading:
        """Whatever its notation, each number must lie in the range of the column that it stands for."""
        table = self.heading.table
        for name, value in reading.values.items():
            column = table.columns.get(name) or EQUIVALENTS[table.name].get(name)
            if column and column.kind == "number" and isinstance(value, float):
                in_range(value, text, column)
        return reading

    def _read_column(self, header: Header, records: Sequence[Record], forgiving: bool) -> None:
        read, problems = CellReader(header, self.notation, self.heading.glossary.hz), self.problems
        known: dict[Raw, Reading] = {}
        set_aside = self._set_aside(header)
        for raw, record in zip(self.heading.cells[header.index], records, strict=True):
            if raw == "" or record.row in set_aside:
                continue
            if (reading := known.get(raw)) is None:
                cell = Cell(record.file, record.row, header.typed, record.sheet)
                try:
                    reading = known[raw] = self._possible(read(raw), as_text(raw))
                except BadValue as bad:
                    if forgiving:
                        problems.warn(cell, "left_blank", value=as_text(raw))
                    else:
                        record.typed[header.column.name] = header.typed
                        problems.refuse(cell, bad)
                    continue
                if header.column.kind == "number" and not self.notation.shown and _is_doubtful(raw):
                    problems.warn(cell, "read_as_decimal", value=raw, whole=re.sub("[.,]", "", str(raw)))
            if reading.remark:
                problems.warn(
                    Cell(record.file, record.row, header.typed, record.sheet), reading.remark, **reading.said
                )
            for name, value in reading.values.items():
                if record.values.get(name, value) != value and "OFF" not in (value, record.values[name]):
                    cell = Cell(record.file, record.row, header.typed, record.sheet)
                    problems.error(cell, "given_twice", other=record.typed[name])
                if record.values.get(name) != "OFF":
                    record.values[name], record.typed[name] = value, header.typed


def _is_shared(column: str) -> bool:
    return column in ("device", "direction", "assumed") or column.startswith(("ct_", "core_ct_"))


def _stage_of(shared: Record, stage: Record, function: str, table: Table) -> Record:
    """One function's cells as a row of settings, with what its row gives for every function."""
    names = (
        {"id": "device"}
        if table.name == "devices"
        else {name: name for name in shared.typed if _is_shared(name)}
    )
    for name, own_name in (each for each in names.items() if each[0] in shared.values):
        stage.values.setdefault(own_name, shared.values[name])
        stage.typed.setdefault(own_name, shared.typed[name])
    stage.headers.setdefault("device", shared.headers.get("device") or shared.headers["id"])
    stage.values["function"], stage.typed["function"] = function, next(iter(stage.typed.values()))
    return stage


def _is_doubtful(raw: Raw) -> bool:
    """Only the separator spoke for a decimal. No program writes 1.250 for 1.25, but any writes 2.125."""
    return isinstance(raw, str) and is_ambiguous(raw) and raw.endswith("0")
