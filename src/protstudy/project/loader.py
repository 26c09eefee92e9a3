"""Reads a project's folder, step by step."""

import os
from dataclasses import replace
from pathlib import Path
from typing import Any

from protstudy.project import catalogue
from protstudy.project.discovery import discover
from protstudy.project.folder import Folder
from protstudy.project.model import Cell, Options, Project
from protstudy.project.options import read_options
from protstudy.project.problems import Problems
from protstudy.project.references import link
from protstudy.project.schema import TABLES
from protstudy.project.tables import read_table


def load(path: str | os.PathLike[str]) -> Project:
    """Read and validate the project in a folder. Raises `ProjectError`, which lists every problem."""
    problems = Problems()
    root = Path(os.path.realpath(path))
    if not root.is_dir():
        problems.error(Cell(root.name), "no_folder")
        problems.raise_errors()
    folder = Folder(root, problems)
    found = discover(folder, problems)
    data = folder.use(found.study) if found.study else None
    options = read_options(found.study, data, problems) if found.study and data is not None else Options()
    records = {name: grid and read_table(grid, TABLES[name], problems) for name, grid in found.grids.items()}
    link(records, found.complete, problems)
    problems.raise_errors()
    rows: dict[str, Any] = {
        name: tuple(TABLES[name].row(**r.values, source=r.source) for r in held or ())
        for name, held in records.items()
    }
    for name in folder.walk("templates") if (root / "templates").is_dir() else ():
        folder.use(name)
    if options.logo:
        folder.use(options.logo)
    project = Project(name=root.name, folder=root, options=options, **rows, files=folder.used)
    used = {name for line in project.lines for name in (line.conductor, line.neutral_conductor)}
    extra = [
        row for name, row in catalogue.conductors().items() if name in used and name not in project.conductor
    ]
    return replace(project, conductors=(*project.conductors, *extra), warnings=problems.ordered_warnings())
