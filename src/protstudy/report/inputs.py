"""The project's rows, whatever their table, and the places of its values."""

from dataclasses import replace
from typing import Any

from protstudy.project import Project, place
from protstudy.project.model import Cell
from protstudy.project.schema import TABLES
from protstudy.report.writer import Writer


def rows_of(project: Project) -> list[Any]:
    return [row for name in TABLES for row in getattr(project, name)]


def place_in_words(writer: Writer, cell: Cell) -> str:
    """A criterion goes by its name in the report, and another option of the study by its line."""
    path = next((path for path, own in writer.options.cells.items() if own == cell), None)
    if path is None:
        return place(cell, writer.language)
    key = f"criterion.{path.removeprefix('criteria.')}"
    named = path.startswith("criteria.") and f"report.{key}" in writer.language.texts
    return writer.text(key) if named else place(replace(cell, column=""), writer.language)
