"""Reads the sheets of an .xlsx workbook as grids."""

import datetime
import io
import re
import shutil
import warnings
import zipfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from itertools import islice
from typing import Any

import openpyxl
from openpyxl.utils.cell import coordinate_to_tuple

from protstudy.project import limits
from protstudy.project.grids import Grid, check_size
from protstudy.project.header_rows import SEARCHED_ROWS, find_header
from protstudy.project.headers import Glossary
from protstudy.project.problems import BadValue
from protstudy.project.schema import Table
from protstudy.project.spelling import tidy
from protstudy.project.values import Percentage, Raw, Uncomputed

_SHEET_ROWS = 1_048_576
_PERCENT = re.compile(r'(?:[^"\\%]|"[^"]*"|\\.)*%')  # a per cent sign that is not quoted text
_MERGED = re.compile(rb'<(?:\w+:)?mergeCell ref="([A-Z]{1,3}\d{1,7}):([A-Z]{1,3}\d{1,7})"')
_ACROSS = re.compile(rb'<(?:\w+:)?mergeCell ref="([A-Z])(\d{1,7}):([A-Z])\2"')
_STRIKE = re.compile(rb'<(?:\w+:)?strike(?! val="(?:0|false)")')
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")


@contextmanager
def _reading() -> Iterator[None]:
    """A damaged workbook can make zipfile, the XML parser or openpyxl raise nearly anything."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        try:
            yield
        except BadValue:
            raise
        except Exception:
            raise BadValue("bad_workbook") from None


def _unpacked(data: bytes) -> bytes:
    """The archive without its compression. Copied piece by piece, no member yields more than it declares."""
    plain = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as packed, zipfile.ZipFile(plain, "w") as stored:
        if sum(member.file_size for member in packed.infolist()) > limits.UNPACKED_BYTES:
            raise BadValue("large_workbook", limit=limits.UNPACKED_BYTES / 1e6)
        for member in packed.infolist():
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise BadValue("bad_workbook")
            with packed.open(member) as source, stored.open(member.filename, "w") as target:
                shutil.copyfileobj(source, target)
    return plain.getvalue()


class Workbook:
    """An open workbook. `sheets` names its worksheets."""

    def __init__(self, file: str, data: bytes) -> None:
        self._file = file
        with _reading():
            self._data = _unpacked(data)
            self._archive = zipfile.ZipFile(io.BytesIO(self._data))
            self._book = self._open(results=True)
            self.sheets: list[str] = [sheet.title for sheet in self._book.worksheets]

    def _open(self, results: bool) -> Any:
        return openpyxl.load_workbook(
            io.BytesIO(self._data), read_only=True, data_only=results, keep_links=False
        )

    def is_empty(self, sheet: str) -> bool:
        """Whether a sheet shows nothing. A hidden one usually holds the lists of drop-down menus."""
        with _reading():
            return self._book[sheet].sheet_state != "visible" or not self.start(sheet)

    def sheet_of(self, table: Table, held: Mapping[str, str | None], glossary: Glossary) -> str | None:
        """The sheet, among those named after no table, with the most headers of this one."""
        free = [sheet for sheet in self.sheets if not held[sheet] and not self.is_empty(sheet)]
        with _reading():
            return max(
                free, key=lambda sheet: find_header(self.start(sheet), table, glossary)[1], default=None
            )

    def start(self, sheet: str) -> list[list[Raw]]:
        with _reading():
            return [row for cells in islice(_cells(self._book[sheet]), SEARCHED_ROWS) if (row := _row(cells))]

    def grid(self, sheet: str, table: Table) -> Grid:
        with _reading():
            xml = self._archive.read(self._book[sheet]._worksheet_path)
            check_size(table, 0, xml.count(b"<c "))
            rows: dict[int, list[Raw]] = {}
            count, shown_units = 0, dict[tuple[int, int], str]()
            styles = b"".join(
                self._archive.read(name) for name in self._archive.namelist() if name.endswith("styles.xml")
            )
            worded = bool(re.search(rb'formatCode="[^"]*(&quot;|\\[A-Za-z])', styles))
            for number, cells in enumerate(_cells(self._book[sheet]), 1):
                if row := _row(cells):
                    rows[number] = row
                shown_units |= {
                    (number, i): unit
                    for i, cell in enumerate(cells if worded else ())
                    if (unit := _shown_unit(cell))
                }
                count += len(cells)
                check_size(table, len(rows), count)
            if _FORMULA.search(xml):
                self._mark_uncomputed(sheet, rows)
            _fill_merged(xml, rows)
            return Grid(
                self._file,
                sheet,
                sorted(rows.items()),
                hidden_sheet=self._book[sheet].sheet_state != "visible",
                hidden_rows={int(row["r"]) for row in _hidden(xml, b"row", "ht") if "r" in row},
                hidden_columns={
                    index
                    for span in _hidden(xml, b"col", "width")
                    for index in range(int(span["min"]) - 1, min(int(span["max"]), limits.COLUMNS))
                },
                shown_units=shown_units,
                struck=self._struck(sheet, xml),
                banners={int(top) for left, top, right in _ACROSS.findall(xml) if right[0] - left[0] > 1},
            )

    def _struck(self, sheet: str, xml: bytes) -> set[tuple[int, int]]:
        """The cells that are struck through, in whole or in part."""
        names = (
            name for name in self._archive.namelist() if name.lower().endswith(("styles.xml", "strings.xml"))
        )
        if not any(_STRIKE.search(part) for part in (xml, *map(self._archive.read, names))):
            return set()
        book = openpyxl.load_workbook(io.BytesIO(self._data), read_only=True, data_only=True, rich_text=True)
        return {
            (number, index)
            for number, cells in enumerate(_cells(book[sheet]), 1)
            for index, cell in enumerate(cells)
            if cell.value is not None and _is_struck(cell)
        }

    def _mark_uncomputed(self, sheet: str, rows: dict[int, list[Raw]]) -> None:
        """A formula written by a program has no result until a spreadsheet saves it. It is not a blank."""
        both = zip(_cells(self._open(results=False)[sheet]), _cells(self._book[sheet]), strict=True)
        for number, (formulas, results) in enumerate(both, 1):
            for index, (formula, result) in enumerate(zip(formulas, results, strict=True)):
                if formula.data_type == "f" and result.value is None and result.data_type != "str":
                    _put(rows.setdefault(number, []), index, Uncomputed())


def _shown_unit(cell: Any) -> str:
    """The letters that a number's format prints after it."""
    code = cell.number_format.partition(";")[0] if isinstance(cell.value, int | float) else ""
    return "".join(a or b for a, b in re.findall(r'"([^"]*)"|\\(.)', code)).strip()


def _is_struck(cell: Any) -> bool:
    runs = cell.value if isinstance(cell.value, list) else ()
    return bool(cell.font.strike or any(run.font.strike for run in runs if not isinstance(run, str)))


def _hidden(xml: bytes, tag: bytes, extent: str) -> Iterator[dict[str, str]]:
    """The attributes of each row or column that is hidden, or has no height or width."""
    for text in re.findall(
        rb"<(?:\w+:)?%s ([^>]*(?:hidden=\"[1t]|%s=\"0\")[^>]*)>" % (tag, extent.encode()), xml
    ):
        found = dict(re.findall(r'(\w+)="([^"]*)"', text.decode()))
        if found.get("hidden") in ("1", "true") or found.get(extent) == "0":
            yield found


def _cells(sheet: Any) -> Iterator[tuple[Any, ...]]:
    sheet.reset_dimensions()  # the size that a sheet declares is often wrong
    return islice(sheet.iter_rows(), _SHEET_ROWS)


def _row(cells: tuple[Any, ...]) -> list[Raw]:
    row = [_raw(cell) for cell in cells]
    while row and row[-1] == "":
        row.pop()
    return row


def _raw(cell: Any) -> Raw:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        shown = cell.number_format
        return Percentage(float(value)) if "%" in shown and _PERCENT.match(shown) else float(value)
    if isinstance(value, datetime.timedelta):  # what a spreadsheet makes of the ratio 400:5
        hours, minutes = divmod(round(value.total_seconds() / 60), 60)
        return f"{hours}:{minutes}"
    if isinstance(value, datetime.datetime):
        return value.date()
    return value if isinstance(value, datetime.date) else tidy(str(value))


def _put(row: list[Raw], index: int, value: Raw) -> None:
    row += [""] * (index + 1 - len(row))
    row[index] = value


def _fill_merged(xml: bytes, rows: dict[int, list[Raw]]) -> None:
    """A cell merged down several rows stands for each of them."""
    spanned = 0
    for first, last in _MERGED.findall(xml) if b"mergeCell" in xml else ():
        (top, left), (bottom, _) = coordinate_to_tuple(first.decode()), coordinate_to_tuple(last.decode())
        spanned += max(0, bottom - top)
        if spanned > limits.CELLS:
            raise BadValue("too_many_cells", limit=limits.CELLS)
        if left <= min(len(rows.get(top, ())), limits.COLUMNS):
            for number in range(top + 1, bottom + 1):
                if number in rows:
                    _put(rows[number], left - 1, rows[top][left - 1])
