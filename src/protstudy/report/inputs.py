"""The project's rows, whatever their table."""

from typing import Any

from protstudy.project import Project
from protstudy.project.schema import TABLES


def rows_of(project: Project) -> list[Any]:
    return [row for name in TABLES for row in getattr(project, name)]


def row_name(row: Any) -> str:
    """A row's id. A setting goes by its device and function, and an acceptance by its check."""
    return getattr(row, "id", None) or getattr(row, "check", None) or f"{row.device} {row.function}"
