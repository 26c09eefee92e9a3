"""Adds the rows of large tables to a workbook whose sheets, headings and styles xlsxwriter has written.

xlsxwriter takes about 10 µs a cell, which for a large network is longer than the study itself. Made a
column at a time, the same cells cost under a third of that.
"""

import io
import re
import zipfile
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any
from xml.sax.saxutils import escape

from xlsxwriter.utility import xl_col_to_name

LONGEST_TEXT = 32_767
_BATCH_ROWS = 20_000
_UNWRITABLE = re.compile(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")


@dataclass(frozen=True)
class Column:
    """Cells from the second row down, with the format of its numbers and those of particular texts.

    Each format must be in use in the workbook and have no twin there, or xlsxwriter gives it no index.
    """

    values: Sequence[str | float | None]
    number_format: Any
    text_formats: Mapping[str, Any]


def with_rows(book: bytes, sheets: Mapping[int, Sequence[Column]]) -> bytes:
    """The workbook with these columns under the headings of its sheets, which are numbered from 1."""
    parts = {f"xl/worksheets/sheet{number}.xml": columns for number, columns in sheets.items()}
    stream = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(book)) as old,
        zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as new,
    ):
        for name in old.namelist():
            with new.open(name, "w") as part:  # undated, so the bytes repeat
                if columns := parts.get(name):
                    head, end, tail = old.read(name).partition(b"</sheetData>")
                    count = len(columns[0].values)
                    extent = f'<dimension ref="A1:{xl_col_to_name(len(columns) - 1)}{count + 1}"/>'
                    part.write(re.sub(rb"<dimension [^>]*/>", extent.encode(), head, count=1))
                    for start in range(0, count, _BATCH_ROWS):
                        part.write(_rows(columns, start, min(count, start + _BATCH_ROWS)).encode())
                    part.write(end + tail)
                else:
                    part.write(old.read(name))
    return stream.getvalue()


def _rows(columns: Sequence[Column], start: int, end: int) -> str:
    numbers = list(map(str, range(start + 2, end + 2)))
    cells = []
    for index, column in enumerate(columns):
        letter, values = xl_col_to_name(index), column.values[start:end]
        bodies = {value: _body(value, column) for value in set(values) if value is not None}
        cells.append(
            [
                "" if value is None else f'<c r="{letter}{row}"{bodies[value]}'
                for row, value in zip(numbers, values, strict=True)
            ]
        )
    return "".join(
        f'<row r="{row}">{"".join(rest)}</row>' for row, *rest in zip(numbers, *cells, strict=True)
    )


def _body(value: str | float, column: Column) -> str:
    """A cell after its reference. A text is always an inline string, so it can never be a formula."""
    if not isinstance(value, str):
        return f' s="{column.number_format.xf_index or 0}"><v>{value + 0!r}</v></c>'
    style = column.text_formats.get(value)
    text = escape(_UNWRITABLE.sub(lambda found: f"_x{ord(found[0]):04X}_", value[:LONGEST_TEXT]))
    return (
        f' s="{style.xf_index if style else 0}" t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>'
    )
