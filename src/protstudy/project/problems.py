"""Collects what is wrong with the input, and puts it into words."""

from collections import Counter
from collections.abc import Collection, Iterable
from typing import Any

from protstudy.findings import Message, say
from protstudy.language import Language
from protstudy.project import limits
from protstudy.project.model import Cell, HeaderReading, Problem
from protstudy.project.suggestions import misspelt

_QUOTED_CHARACTERS = 160
_LISTED_WARNINGS = 20
_COMPARISONS = 300_000  # spent on finding near names, so that a large broken project is still refused quickly


class ProjectError(ValueError):
    """A project that cannot be studied. `problems` has every error, and `warnings` what else was noticed."""

    def __init__(
        self,
        problems: Iterable[Problem],
        languages: Iterable[str] = (),
        warnings: Iterable[Problem] = (),
        headers: Iterable[HeaderReading] = (),
    ) -> None:
        self.problems = tuple(problems)
        self.languages = tuple(languages)
        self.warnings = tuple(warnings)
        self.headers = tuple(headers)
        super().__init__(self.problems, self.languages, self.warnings, self.headers)

    def __str__(self) -> str:
        english = Language("en")
        return "\n".join(describe(problem, english) for problem in self.problems)


class BadValue(Exception):
    """Something that cannot be read. Whoever catches it knows the place, except perhaps for the `row`."""

    def __init__(self, code: str, /, *, row: int | None = None, **values: Any) -> None:
        super().__init__(code)
        self.code, self.row, self.values = code, row, values


def _is_yaml(cell: Cell) -> bool:
    return cell.file.lower().endswith((".yaml", ".yml"))


def place(cell: Cell, language: Language) -> str:
    """`lines.csv, row 4, column to_bus`."""
    return ", ".join(map(language.value, place_parts(cell)))


def place_parts(cell: Cell) -> tuple[str | Message, ...]:
    row, column = (
        ("line", "key") if _is_yaml(cell) or cell.file.lower().endswith(".dss") else ("row", "column")
    )
    parts = (("sheet", cell.sheet), (row, str(cell.row or "")), (column, cell.column))
    said = (say(f"input.place.{key}", name=_quotable(name)) for key, name in parts if name)
    return tuple(filter(None, [_quotable(cell.file), *said]))


def describe(problem: Problem, language: Language) -> str:
    """One line: the place, what is wrong there, and the likely fix."""
    words = " ".join(language(part) for part in (problem.message, problem.fix) if part)
    where = place(problem.cell, language)
    return f"{where}: {words}" if where else words


def _quotable(value: Any) -> Any:
    """The user's text, short and with nothing that a terminal would obey."""
    if not isinstance(value, str):
        return value
    short = value if len(value) <= _QUOTED_CHARACTERS else value[: _QUOTED_CHARACTERS - 1] + "…"
    return "".join(character if character.isprintable() else " " for character in short)


def problem(cell: Cell, code: str, fix: Message | None = None, /, **values: Any) -> Problem:
    """The problem worded at `input.<code>.says`, with the fix at `input.<code>.fix` unless one is given."""
    values = {name: _quotable(value) for name, value in values.items()}
    return Problem(cell, say(f"input.{code}.says", **values), fix or say(f"input.{code}.fix", **values))


class Problems:
    """Errors and warnings as they are found. A cell keeps its first error: later ones only follow from it.

    `set_aside` has the cells of an earlier reading's errors, where inferred columns are now left unread.
    """

    def __init__(self, set_aside: Collection[Cell] = ()) -> None:
        self.set_aside = set_aside
        self.headers: list[HeaderReading] = []
        self.errors: list[Problem] = []
        self.warnings: list[Problem] = []
        self.languages: tuple[str, ...] = ()
        self._faulty: set[Cell] = set()
        self._warned: Counter[tuple[Cell, str]] = Counter()
        self._unlisted: dict[tuple[Cell, str], Cell] = {}
        self._comparisons = 0

    def error(self, cell: Cell, code: str, fix: Message | None = None, /, **values: Any) -> None:
        found = problem(cell, code, fix, **values)
        in_list = _is_yaml(cell) and found not in self.errors  # one key may list several unknown ids
        if cell in self._faulty and not in_list:
            return
        if cell.row and cell.column:
            self._faulty.add(cell)
        self.errors.append(found)
        if len(self.errors) >= limits.ERRORS:
            last = problem(Cell(""), "too_many_errors", limit=limits.ERRORS)
            raise ProjectError([*_in_order(self.errors), last], self.languages)

    def warn(self, cell: Cell, code: str, fix: Message | None = None, /, **values: Any) -> None:
        """Of one warning down a column, only the first few are listed and the rest are counted."""
        if cell not in self._faulty:
            kind = (Cell(cell.file, None, cell.column, cell.sheet), code)
            self._warned[kind] += 1
            if self._warned[kind] <= _LISTED_WARNINGS:
                self.warnings.append(problem(cell, code, fix, **values))
            elif kind not in self._unlisted:
                self._unlisted[kind] = cell

    def refuse(self, cell: Cell, bad: BadValue) -> None:
        """Record a value that could not be read, with the nearest of its `choices` if it had some."""
        fix = self.nearest(bad.values["value"], bad.values["choices"]) if "choices" in bad.values else None
        self.error(Cell(cell.file, bad.row or cell.row, cell.column, cell.sheet), bad.code, fix, **bad.values)

    def is_faulty(self, cell: Cell) -> bool:
        return cell in self._faulty

    def nearest(self, typed: str, names: Collection[str], of_equipment: bool = False) -> Message | None:
        """The fix "did you mean ...?", if it is a misspelling of one of the names."""
        if self._comparisons > _COMPARISONS:
            return None
        self._comparisons += len(names) * (1 + len(typed) // 16)
        name = misspelt(typed[: limits.ID_CHARACTERS], names, of_equipment)
        return say("input.did_you_mean", name=_quotable(name)) if name else None

    def raise_errors(self, strays: Iterable[Problem]) -> None:
        if self.errors:
            warnings = (*strays, *self.ordered_warnings())
            raise ProjectError(_in_order(self.errors), self.languages, warnings, self.headers)

    def ordered_warnings(self) -> tuple[Problem, ...]:
        more = (
            problem(cell, "more_warnings", number=self._warned[kind] - _LISTED_WARNINGS, of=kind[1])
            for kind, cell in self._unlisted.items()
        )
        return _in_order([*self.warnings, *more])


def _in_order(problems: Iterable[Problem]) -> tuple[Problem, ...]:
    return tuple(sorted(problems, key=lambda item: (item.cell.file, item.cell.sheet, item.cell.row or 0)))
