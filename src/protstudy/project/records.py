"""A row before it joins the project."""

from dataclasses import dataclass, field
from typing import Any

from protstudy.project.model import Cell, Origin


@dataclass(frozen=True)
class Record:
    """The values that could be read, and where they are. `typed` has the header of each filled cell."""

    values: dict[str, Any]
    typed: dict[str, str]
    file: str
    sheet: str
    row: int
    headers: dict[str, str] = field(default_factory=dict, repr=False)  # those of its table, by column
    lent: dict[str, Cell] = field(default_factory=dict)

    @property
    def source(self) -> Origin:
        return Origin(self.file, self.row, self.sheet, self.typed, self.lent)

    def lend(self, column: str, cell: Cell) -> None:
        """Note that a value was typed in another table."""
        if column not in self.typed:
            self.typed[column], self.lent[column] = cell.column, cell

    def cell(self, column: str) -> Cell:
        return Cell(
            self.file, self.row, self.typed.get(column) or self.headers.get(column, column), self.sheet
        )
