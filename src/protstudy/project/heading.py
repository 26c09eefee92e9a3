"""A table's headers as they were typed."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from protstudy.findings import Message
from protstudy.project.headers import Glossary, without_brackets
from protstudy.project.model import Cell
from protstudy.project.problems import Problems
from protstudy.project.schema import Table
from protstudy.project.values import Raw, as_text


@dataclass(frozen=True)
class Heading:
    """A table's headers as typed, the cells under each, and the place of their row."""

    table: Table
    typed: Sequence[str]
    cells: Sequence[Sequence[Raw]]
    place: Cell
    glossary: Glossary
    set_aside: Collection[Cell] = ()

    def cell(self, index: int) -> Cell:
        return replace(self.place, column=self.typed[index])

    def texts(self, index: int) -> list[str]:
        return [as_text(raw) for raw in self.cells[index] if raw not in ("", "-")]

    def suggestion(self, index: int, read: Collection[str], problems: Problems) -> Message | None:
        """The absent column of which an unknown header is a misspelling."""
        absent = (name for name in self.table.columns if name not in read)
        names = [other for name in absent for other in (name, *self.table.other_names(name))]
        typed = self.typed[index]
        return problems.nearest(typed, names) or problems.nearest(without_brackets(typed), names)
