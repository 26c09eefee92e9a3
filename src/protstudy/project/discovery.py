"""Works out which file or sheet of a folder holds each table."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import PurePosixPath

from protstudy.project.folder import Folder
from protstudy.project.grids import Grid, read_csv
from protstudy.project.model import Cell, Problem
from protstudy.project.problems import BadValue, Problems, problem
from protstudy.project.schema import TABLES
from protstudy.project.spelling import meaning, spellings

_TEXT = (".csv", ".tsv", ".txt")
_WORKBOOK = (".xlsx", ".xlsm")
_OTHER_SPREADSHEETS = (".xls", ".xlsb", ".ods", ".numbers")


@dataclass
class Found:
    """The grid of each table that is present (None if unreadable), the study file, and what was left out."""

    grids: dict[str, Grid | None] = field(default_factory=dict)
    places: dict[str, Cell] = field(default_factory=dict)
    study: str | None = None
    strays: list[Problem] = field(default_factory=list)
    complete: bool = True


def discover(folder: Folder, problems: Problems) -> Found:
    """Look through the top of the folder. Only the files that hold something of the project count as used."""
    found = Found()
    names = folder.names()
    for name in names:
        path = PurePosixPath(name)
        suffix, table = path.suffix.lower(), _table_named(path.stem)
        if suffix in (".yaml", ".yml"):
            _study_file(name, found, problems)
        elif suffix in _TEXT and table:
            _claim(table, Cell(name), _csv(name, table, folder, problems), found, problems)
        elif suffix in _WORKBOOK and not (name == "results.xlsx" and "manifest.json" in names):
            for held, place, grid in _sheets(name, table, folder, found, problems):
                _claim(held, place, grid, found, problems)
        elif suffix in (".csv", ".tsv"):
            found.strays.append(_stray(Cell(name), path.stem, "stray_file", problems))
    for name in names:
        path = PurePosixPath(name)
        if path.suffix.lower() in _OTHER_SPREADSHEETS:
            table = _table_named(path.stem)
            if table and table not in found.grids:
                problems.error(Cell(name), "old_workbook")
                found.grids[table] = None
            else:
                found.strays.append(problem(Cell(name), "old_workbook"))
    return found


def _table_named(stem: str) -> str | None:
    """Windows hides extensions, so that `buses.csv` is easily saved as `buses.csv.csv`."""
    return meaning(stem.lower().removesuffix(".csv").removesuffix(".xlsx"), "tables")


def _stray(place: Cell, name: str, code: str, problems: Problems) -> Problem:
    return problem(place, code, problems.nearest(name, spellings("tables")))


def _study_file(name: str, found: Found, problems: Problems) -> None:
    if not meaning(PurePosixPath(name).stem, "study_file"):
        found.strays.append(problem(Cell(name), "stray_study"))
    elif found.study:
        problems.error(Cell(name), "duplicate_table", table="study.yaml", other=found.study)
    else:
        found.study = name


def _claim(table: str, place: Cell, grid: Grid | None, found: Found, problems: Problems) -> None:
    if first := found.places.get(table):
        other = f"{first.file} [{first.sheet}]" if first.sheet else first.file
        problems.error(place, "duplicate_table", table=table, other=other)
    else:
        found.places[table], found.grids[table] = place, grid


def _csv(name: str, table: str, folder: Folder, problems: Problems) -> Grid | None:
    data = folder.use(name)
    try:
        return None if data is None else read_csv(name, data, TABLES[table])
    except BadValue as bad:
        problems.refuse(Cell(name), bad)
        return None


def _sheets(
    name: str, table: str | None, folder: Folder, found: Found, problems: Problems
) -> Iterator[tuple[str, Cell, Grid | None]]:
    """The tables of a workbook: its sheets by their names, or the one that its own name announces."""
    from protstudy.project.workbooks import Workbook  # slow to import, and most projects are CSV

    try:
        data = folder.read(name)
        book = Workbook(name, data)
    except BadValue as bad:
        problems.refuse(Cell(name), bad)
        found.complete = False
        return
    held = {sheet: meaning(sheet, "tables") for sheet in book.sheets}
    if table and table not in held.values() and (sheet := book.sheet_of(TABLES[table], held)):
        held[sheet] = table
    if not any(held.values()):
        found.strays.append(_stray(Cell(name), PurePosixPath(name).stem, "stray_workbook", problems))
        return
    folder.used[name] = data
    for sheet, its_table in held.items():
        place = Cell(name, sheet=sheet)
        try:
            if its_table:
                yield its_table, place, book.grid(sheet, TABLES[its_table])
            elif not book.is_empty(sheet):
                fix = problems.nearest(sheet, spellings("tables"))
                problems.warn(place, "stray_sheet", fix)
        except BadValue as bad:
            problems.refuse(place, bad)
            if its_table:
                yield its_table, place, None
