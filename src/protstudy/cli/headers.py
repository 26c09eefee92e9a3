"""`validate --headers`: how each header of each table was understood."""

from collections.abc import Iterable
from itertools import groupby

from protstudy.cli import console
from protstudy.language import Language
from protstudy.project import place
from protstudy.project.model import Cell, HeaderReading
from protstudy.project.schema import TABLES
from protstudy.starter.wording import Wording


def show_headers(readings: Iterable[HeaderReading], language: Language) -> None:
    headings = [language(f"input.headers.{name}") for name in ("typed", "read_as", "unit", "how")]
    for cell, own in groupby(readings, lambda each: Cell(each.cell.file, each.cell.row, "", each.cell.sheet)):
        console.out(place(cell, language))
        rows = (
            [
                each.cell.column,
                _column(each, language),
                _unit(each, language),
                language(f"input.headers.{each.how}"),
            ]
            for each in own
        )
        console.table(headings, rows)
        console.out()


def _column(reading: HeaderReading, language: Language) -> str:
    table = TABLES["settings" if reading.function else reading.table]
    if column := table.columns.get(reading.column):
        name = Wording(language).header(table, column)
    else:
        name = reading.column and language(f"input.equivalent.{reading.column}")
    return f"{reading.function}: {name}" if reading.function else name


def _unit(reading: HeaderReading, language: Language) -> str:
    if not reading.unit or reading.size == 1:
        return reading.unit
    return language(
        "input.headers.scaled" if reading.size else "input.headers.assumed",
        size=reading.size,
        unit=reading.unit,
    )
