"""Result tables as the bytes of CSV files, and back."""

import csv
import io
import re
from typing import Any

import numpy as np
import pandas as pd

Row = dict[str, str]

FAULTS, SETTINGS, CHECKS = "results/faults.csv", "results/settings.csv", "results/checks.csv"
KEYS = {FAULTS: ("scenario", "case", "fault", "bus"), SETTINGS: ("device", "function"), CHECKS: ("id",)}
"""The columns that name a row from one edition to the next."""
ARC_FLASH = "results/arc_flash.csv"

# A spreadsheet would run such a cell as a formula. Apostrophes before one are guarded too, so that taking
# one apostrophe off always gives the text back.
_FORMULA = re.compile(r"'*[=+\-@\t\r]")


def to_csv(table: pd.DataFrame) -> bytes:
    """UTF-8, commas, line feeds and unrounded numbers. A missing value is an empty cell."""
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(table.columns)
    writer.writerows(zip(*(_cells(column) for _, column in table.items()), strict=True))
    return text.getvalue().encode()


def _cells(column: "pd.Series[Any]") -> list[object]:
    if column.dtype == float:
        numbers = column.to_numpy() + 0.0
        return np.where(np.isnan(numbers), "", numbers.astype(object)).tolist()
    values, missing = column.tolist(), column.isna().tolist()
    texts = {value: _cell(value) for value in set(values) if isinstance(value, str)}
    return [
        "" if blank else texts.get(value) or _cell(value)
        for value, blank in zip(values, missing, strict=True)
    ]


def _cell(value: object) -> object:
    if isinstance(value, str):
        return f"'{value}" if _FORMULA.match(value) else value
    if isinstance(value, bool):
        return "yes" if value else "no"
    return value + 0.0 if isinstance(value, float) else value  # adding zero turns −0.0 into 0.0


def from_csv(data: bytes) -> list[Row]:
    """The rows of a result file, as text by column. Raises `csv.Error` if it is no table."""
    text = io.StringIO(data.decode("utf-8-sig", errors="replace"), newline="")
    rows = csv.reader(text)
    header = next(rows, [])
    blanks = [""] * len(header)
    return [dict(zip(header, [*map(_unguarded, row), *blanks], strict=False)) for row in rows]


def _unguarded(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell


def number(cell: str | None) -> float | None:
    """The number in a cell, if it holds one."""
    try:
        return float(cell or "")
    except ValueError:
        return None
