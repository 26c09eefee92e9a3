"""Works out which file or sheet of a folder holds each table."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import islice
from pathlib import PurePosixPath

from protstudy.project import limits
from protstudy.project.folder import Folder
from protstudy.project.grids import Grid, read_csv
from protstudy.project.header_rows import SEARCHED_ROWS
from protstudy.project.headers import Glossary
from protstudy.project.model import Cell, Problem
from protstudy.project.problems import BadValue, Problems, problem
from protstudy.project.schema import TABLES
from protstudy.project.spelling import meaning, other_names, spellings, words
from protstudy.project.tables import holds_rows
from protstudy.project.values import Raw

_TEXT = (".csv", ".tsv", ".txt")
_WORKBOOK = (".xlsx", ".xlsm")
_OTHER_SPREADSHEETS = (".xls", ".xlsb", ".ods", ".numbers")
_Rows = Sequence[Sequence[Raw]]


@dataclass
class Found:
    """The grid of each table that is present (None if unreadable), the study file, and what was left out."""

    grids: dict[str, Grid | None] = field(default_factory=dict)
    places: dict[str, Cell] = field(default_factory=dict)
    study: str | None = None
    strays: list[Problem] = field(default_factory=list)
    complete: bool = True


def find_study(folder: Folder, found: Found, problems: Problems) -> None:
    for name in (name for name in folder.names() if name.lower().endswith((".yaml", ".yml"))):
        if not meaning(PurePosixPath(name).stem, "study_file"):
            found.strays.append(problem(Cell(name), "stray_study"))
        elif found.study:
            problems.error(Cell(name), "duplicate_table", table="study.yaml", other=found.study)
        else:
            found.study = name


def discover(folder: Folder, found: Found, glossary: Glossary, problems: Problems) -> None:
    """Look through the top of the folder. Only the files that hold something of the project count as used."""
    search, names = _Search(folder, found, glossary, problems), folder.names()
    for name in names:
        path = PurePosixPath(name)
        suffix, table = path.suffix.lower(), _table_named(path.stem)
        if suffix in _TEXT and table:
            search.claim(table, Cell(name), search.csv(name, table))
        elif suffix in _WORKBOOK and not (name == "results.xlsx" and "manifest.json" in names):
            search.workbook(name, table)
        elif suffix in (".csv", ".tsv"):
            search.stray_csv(name)
    search.report_strays()
    for name in names:
        path = PurePosixPath(name)
        if path.suffix.lower() in _OTHER_SPREADSHEETS:
            table = _table_named(path.stem)
            if table and table not in found.grids:
                problems.error(Cell(name), "old_workbook")
                found.grids[table] = None
            else:
                found.strays.append(problem(Cell(name), "old_workbook"))


def _table_named(stem: str) -> str | None:
    """Windows hides extensions, so that `buses.csv` is easily saved as `buses.csv.csv`."""
    return meaning(stem.lower().removesuffix(".csv").removesuffix(".xlsx"), "tables")


class _Search:
    def __init__(self, folder: Folder, found: Found, glossary: Glossary, problems: Problems) -> None:
        self.folder, self.found, self.glossary, self.problems = folder, found, glossary, problems
        self.strays: list[
            tuple[Cell, str, _Rows]
        ] = []  # each with the code of its warning, and its first rows

    def claim(self, table: str, place: Cell, grid: Grid | None) -> None:
        """A table with no rows, as `init` leaves some, gives way to one that has them."""
        if (first := self.found.places.get(table)) is None or self._is_empty(table):
            self.found.places[table], self.found.grids[table] = place, grid
        elif grid is None or holds_rows(grid, TABLES[table], self.glossary):
            other = f"{first.file} [{first.sheet}]" if first.sheet else first.file
            self.problems.error(place, "duplicate_table", table=table, other=other)

    def _is_empty(self, table: str) -> bool:
        if table not in self.found.grids:
            return True
        grid = self.found.grids[table]
        return grid is not None and not holds_rows(grid, TABLES[table], self.glossary)

    def csv(self, name: str, table: str) -> Grid | None:
        data = self.folder.use(name)
        try:
            return None if data is None else read_csv(name, data, TABLES[table], self.glossary)
        except BadValue as bad:
            self.problems.refuse(Cell(name), bad)
            return None

    def stray_csv(self, name: str) -> None:
        try:
            start = b"\n".join(self.folder.peek(name).splitlines()[:SEARCHED_ROWS])
            rows = [row for _, row in read_csv(name, start, TABLES["lines"], self.glossary).rows]
        except BadValue:
            rows = []
        self.strays.append((Cell(name), "stray_file", rows))

    def workbook(self, name: str, table: str | None) -> None:
        """Its tables are its sheets by their names, or the one that its own name announces."""
        from protstudy.project.workbooks import Workbook  # slow to import, and most projects are CSV

        try:
            data = self.folder.read(name)
            book = Workbook(name, data)
            held = {sheet: meaning(sheet, "tables") for sheet in book.sheets}
            if (
                table
                and table not in held.values()
                and (own := book.sheet_of(TABLES[table], held, self.glossary))
            ):
                held[own] = table
        except BadValue as bad:
            self.problems.refuse(Cell(name), bad)
            self.found.complete = False
            return
        used = any(held.values())
        if used:
            self.folder.used[name] = data
        else:
            self.strays.append((Cell(name), "stray_workbook", []))
        for sheet, its_table in held.items():
            place = Cell(name, sheet=sheet)
            try:
                if its_table:
                    self.claim(its_table, place, book.grid(sheet, TABLES[its_table]))
                elif not book.is_empty(sheet):
                    self.strays.append((place, "stray_sheet" * used, book.start(sheet)))
            except BadValue as bad:
                if used:
                    self.problems.refuse(place, bad)
                if its_table:
                    self.claim(its_table, place, None)

    def report_strays(self) -> None:
        """One that seems to hold a table which the project lacks is a doubt, so its file joins the inputs."""
        absent = [table for table in TABLES if self._is_empty(table)] if self.strays else []
        for place, code, rows in self.strays:
            name = place.sheet or PurePosixPath(place.file).stem
            fix = self.problems.nearest(name, spellings("tables"))
            named = f"{PurePosixPath(place.file).stem} {name} {fix.values['name'] if fix else ''}"
            if table := next((table for table in absent if self._resembles(named, rows, table)), None):
                self.folder.use(place.file)
                spanish = f"{other_names(table, 'tables')[0]} ({table})"
                self.problems.warn(place, "unread_table", table={"en": table, "es": spanish})
            elif code == "stray_sheet":
                self.problems.warn(place, code, fix)
            elif code:
                self.found.strays.append(problem(place, code, fix))

    def _resembles(self, name: str, rows: _Rows, table: str) -> bool:
        """By a word of its name and two headers, or by all the headers that it requires, if it fits best."""
        called = any(meaning(word, "tables") == table for word in words(name))
        for row in islice(rows, min(10, len(rows) - 1) if rows else 0):
            named = self._named(row, table)
            if len(named) > 1 and called:
                return True
            required = {name for name, column in TABLES[table].columns.items() if column.required}
            if required <= named and all(
                len(self._named(row, other)) < len(named) for other in TABLES if other != table
            ):
                return True
        return False

    def _named(self, row: Sequence[Raw], table: str) -> set[str]:
        cells = (cell for cell in row[: limits.COLUMNS] if isinstance(cell, str))
        return {
            found[0].column.name for cell in cells if (found := self.glossary.meanings(cell, TABLES[table]))
        }
