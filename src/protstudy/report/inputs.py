"""The project's rows, whatever their table."""

from typing import Any

from protstudy.project import Project
from protstudy.project.schema import TABLES


def rows_of(project: Project) -> list[Any]:
    return [row for name in TABLES for row in getattr(project, name)]
