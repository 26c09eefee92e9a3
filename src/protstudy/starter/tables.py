"""Writes a draft's tables as CSV files or as one workbook."""

import csv
import datetime
import io
from collections.abc import Mapping, Sequence
from typing import Any

import xlsxwriter
from xlsxwriter.utility import xl_col_to_name

from protstudy.project.schema import TABLES, Column, Table
from protstudy.starter.wording import Wording

Rows = Sequence[Mapping[str, Any]]
_SPARE_ROWS = 2_000  # below the data, that keep their drop-down lists
_GUARDED = ("=", "+", "-", "@")


def csv_files(tables: Mapping[str, Rows], wording: Wording, blank: bool) -> dict[str, bytes]:
    """A file for each table. `blank` adds the empty tables and columns, and a comment on each column."""
    return {
        f"{wording.name(name, 'tables')}.csv": csv_file(table, tables.get(name, ()), wording, blank)
        for name, table in TABLES.items()
        if blank or tables.get(name)
    }


def csv_file(table: Table, rows: Rows, wording: Wording, blank: bool = False, delimiter: str = "") -> bytes:
    columns = [c for c in table.columns.values() if blank or any(row.get(c.name) is not None for row in rows)]
    decimal = wording.language.decimal
    text = io.StringIO()
    writer = csv.writer(text, delimiter=delimiter or (";" if decimal == "," else ","), lineterminator="\n")
    if blank:
        writer.writerow([f"# {wording.language(f'input.table.{table.name}')}"])
        writer.writerows([f"# {wording.header(table, c)}: {wording.note(table, c)}"] for c in columns)
    writer.writerow([wording.header(table, column) for column in columns])
    for row in rows:
        writer.writerow([csv_cell(wording.value(row.get(c.name), c), decimal) for c in columns])
    return csv_bytes(text.getvalue())


def csv_bytes(text: str) -> bytes:
    """Without the byte-order mark, Excel takes a file for Windows-1252."""
    return text.encode("ascii" if text.isascii() else "utf-8-sig")


def csv_cell(value: str | float, decimal: str) -> str:
    if isinstance(value, float):
        return f"{value:.10g}".replace(".", decimal)
    return f"'{value}" if value.startswith(_GUARDED) else value


def workbook_file(tables: Mapping[str, Rows], wording: Wording) -> dict[str, bytes]:
    """One workbook with a sheet for every table, a note on every header, and drop-down lists."""
    data = io.BytesIO()
    with xlsxwriter.Workbook(data, {"in_memory": True}) as book:
        book.set_properties({"created": datetime.datetime(2000, 1, 1)})
        for name, table in TABLES.items():
            _sheet(book, table, tables, wording, tables.get(name, ()))
    return {f"{wording.language('input.starter.workbook')}.xlsx": data.getvalue()}


def _sheet(book: Any, table: Table, tables: Mapping[str, Rows], wording: Wording, rows: Rows) -> None:
    sheet = book.add_worksheet(wording.name(table.name, "tables"))
    as_text = book.add_format({"num_format": "@"})  # or Excel makes a date of 2-2, and 4 of 04
    sheet.freeze_panes(1, 1)
    for index, column in enumerate(table.columns.values()):
        header, numeric = wording.header(table, column), column.kind in ("number", "integer")
        shade = "#F6D58E" if column.required else "#E4E9EF"
        sheet.set_column(index, index, max(12, len(header) + 3), None if numeric else as_text)
        sheet.write_string(0, index, header, book.add_format({"bold": True, "bg_color": shade, "bottom": 1}))
        about = [wording.language(f"input.table.{table.name}")] if index == 0 else []
        sheet.write_comment(
            0, index, "\n\n".join([*about, wording.note(table, column)]), {"width": 320, "height": 150}
        )
        if menu := _menu(column, tables, wording):
            sheet.data_validation(1, index, len(rows) + _SPARE_ROWS, index, {"validate": "list", **menu})
        for number, row in enumerate(rows, 1):
            value = wording.value(row.get(column.name), column)
            if isinstance(value, float):
                sheet.write_number(number, index, float(f"{value:.10g}"))
            elif value:
                sheet.write_string(number, index, value, as_text)


def _menu(column: Column, tables: Mapping[str, Rows], wording: Wording) -> dict[str, Any] | None:
    """A column's drop-down list. Those of ids and of functions only suggest, as `50-2` is in none."""
    if column.choices:
        return {"source": wording.choices(column), "show_error": column.choices != "function"}
    if column.kind == "phases":
        return {"source": ["ABC", "A", "B", "C", "AB", "BC", "AC"]}
    if column.refers not in TABLES:
        return None
    letter = xl_col_to_name(list(TABLES[column.refers].columns).index("id"))
    last = len(tables.get(column.refers, ())) + _SPARE_ROWS
    source = f"='{wording.name(column.refers, 'tables')}'!${letter}$2:${letter}${last}"
    return {"source": source, "show_error": False}
