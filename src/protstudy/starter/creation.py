"""Puts a new project's files in their folder, whole or not at all, and over nothing."""

from collections.abc import Mapping
from pathlib import Path

from protstudy.project.model import Cell
from protstudy.project.problems import ProjectError, problem

_PROJECT_FILES = (".csv", ".tsv", ".xlsx", ".xlsm", ".yaml", ".yml")


def create(folder: Path, files: Mapping[str, bytes]) -> None:
    """Raises `ProjectError` if the folder holds anything that could be part of a project."""
    written: list[Path] = []
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for entry in sorted(folder.iterdir()):
            if entry.name in files or (entry.suffix.lower() in _PROJECT_FILES and entry.name[0] != "."):
                raise ProjectError([problem(Cell(folder.name), "folder_in_use", name=entry.name)])
        for name, data in files.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            with (folder / name).open("xb") as file:
                written.append(folder / name)
                file.write(data)
    except OSError as error:
        for path in written:
            path.unlink(missing_ok=True)
        raise ProjectError([problem(Cell(folder.name), "cannot_write", reason=error.strerror)]) from None
