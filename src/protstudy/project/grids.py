"""Decodes text files, and splits a CSV file into cells whatever its encoding and separator."""

import codecs
import csv
import io
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice

from protstudy.project import limits
from protstudy.project.header_rows import SEARCHED_ROWS, find_header
from protstudy.project.headers import Glossary
from protstudy.project.problems import BadValue
from protstudy.project.schema import Table
from protstudy.project.spelling import tidy
from protstudy.project.values import Raw

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_UTF8 = re.compile("[\udc80-\udcff]")
# What Cyrillic, Chinese, DOS and Macintosh text looks like when it is read as Windows-1252.
_OTHER_CODE_PAGE = re.compile("[¡-ÿ]{3}[À-ÿ][¡-ÿ]|[a-z][¢£¤‚‡Ž][a-z]")
_SEPARATORS = ",;\t|"
# The two ways in which a program keeps a spreadsheet from converting or running a text: ="04" and '=Q1.
_GUARDED = re.compile(r"=\"(.*)\"|'([=+\-@].*)", re.DOTALL)


@dataclass(frozen=True)
class Grid:
    """The rows of a file or sheet that are not empty, each with its number. A sheet has no `separator`.

    The rest is how a sheet looks. `struck` holds (row, index of column), and `banners` the rows with a cell
    merged across the table.
    """

    file: str
    sheet: str
    rows: Sequence[tuple[int, Sequence[Raw]]]
    separator: str = ""
    hidden_sheet: bool = False
    hidden_rows: Collection[int] = ()
    hidden_columns: Collection[int] = ()
    struck: Collection[tuple[int, int]] = ()
    banners: Collection[int] = ()
    shown_units: Mapping[tuple[int, int], str] = field(default_factory=dict)  # what a number's format adds


def decode(data: bytes) -> str:
    """The text of a file in UTF-8, UTF-16 or Windows-1252."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    start = data[:200]
    if encoding is None and start.count(0) > len(start) / 4:
        encoding = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    try:
        text = data.decode(encoding) if encoding else _decode_bytes(data.removeprefix(codecs.BOM_UTF8))
    except UnicodeError:
        raise BadValue("not_text") from None
    text = text.rstrip("\x00\x1a")
    if "\x00" in text:
        raise BadValue("not_text")
    return text


def _decode_bytes(data: bytes) -> str:
    """UTF-8, except for the lines that a Windows program wrote."""
    try:
        return data.decode()
    except UnicodeError:
        return "".join(_decode_line(line, row) for row, line in enumerate(data.splitlines(keepends=True), 1))


def _decode_line(line: bytes, row: int) -> str:
    text = line.decode(errors="surrogateescape")
    strays = _NOT_UTF8.findall(text)
    if not strays or 2 * len(strays) <= len(text) - len(text.encode("ascii", "ignore")):
        return _NOT_UTF8.sub(lambda stray: bytes([ord(stray[0]) & 0xFF]).decode("cp1252"), text)
    text = line.decode("cp1252")
    if _OTHER_CODE_PAGE.search(text):
        raise BadValue("not_text", row=row)
    return text


def check_size(table: Table, rows: int, cells: int) -> None:
    """Refuse a table as soon as it outgrows the limits."""
    most = limits.ROWS.get(table.name, limits.OTHER_ROWS)
    if rows > most + SEARCHED_ROWS:
        raise BadValue("too_many_rows", limit=most)
    if cells > limits.CELLS:
        raise BadValue("too_many_cells", limit=limits.CELLS)


def read_csv(file: str, data: bytes, table: Table, glossary: Glossary) -> Grid:
    """The cells of a CSV file. Its separator is the one with which most headers are recognised."""
    if data.count(b"\n") > limits.CELLS / 5 or sum(map(data.count, _SEPARATORS.encode())) > limits.CELLS:
        raise BadValue("too_many_cells", limit=limits.CELLS)
    text = decode(data)
    start = [line[:20_000] for line in text[:500_000].splitlines() if line.strip(" " + _SEPARATORS)]
    separator = max(_SEPARATORS, key=lambda mark: find_header(_roughly(start, mark), table, glossary)[1])
    try:
        rows = _rows(text, separator, table)
    except BadValue as bad:
        if bad.code != "bad_quotes":
            raise
        rows = _rows(re.sub(rf'" +(?=[{separator}\r\n]|\Z)', '"', text), separator, table)
    return Grid(file, "", rows, separator)


def _roughly(lines: Sequence[str], separator: str) -> Iterator[list[str]]:
    if any(separator in line for line in islice(lines, SEARCHED_ROWS)):
        for line in islice(lines, SEARCHED_ROWS):
            yield [cell.strip(' "') for cell in line.split(separator)]


def _rows(text: str, separator: str, table: Table) -> list[tuple[int, list[str]]]:
    reader = csv.reader(
        io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=True
    )
    rows: list[tuple[int, list[str]]] = []
    number = cells = 0
    guarded = '="' in text or "'" in text
    try:
        for number, record in enumerate(reader, 1):
            row = [tidy(cell) if cell else cell for cell in record]
            if any(row):
                if guarded:
                    row = [
                        match[1] or match[2] or "" if (match := _GUARDED.fullmatch(cell)) else cell
                        for cell in row
                    ]
                rows.append((number, row))
                cells += len(row)
                check_size(table, len(rows), cells)
    except csv.Error as error:
        if "field limit" in str(error):
            raise BadValue("long_text", row=number + 1, limit=limits.CELL_CHARACTERS) from None
        raise BadValue("bad_quotes", row=number + 1) from None
    return rows
