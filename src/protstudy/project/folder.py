"""The project's folder: the only place where its files are opened, and never anything outside it."""

import os
from collections.abc import Iterator
from pathlib import Path

from protstudy.project import limits
from protstudy.project.model import Cell
from protstudy.project.problems import BadValue, Problems

_PEEKED_BYTES = 100_000


class Folder:
    """Reads files by their relative POSIX path, and keeps in `used` those that make up the project."""

    def __init__(self, path: Path, problems: Problems) -> None:
        self.path = path
        self.problems = problems
        self.used: dict[str, bytes] = {}
        self._bytes = 0

    def names(self, inside: str = "") -> list[str]:
        """What a folder holds, less hidden files and the lock files of open workbooks."""
        try:
            names = sorted(entry.name for entry in (self.path / inside).iterdir())
        except OSError:
            self.problems.error(Cell(inside or self.path.name), "unreadable")
            return []
        return [name for name in names if not name.startswith((".", "~$")) and name.isprintable()]

    def holds(self, name: str) -> bool:
        """Whether a path stays inside the folder once its links are followed."""
        return Path(os.path.realpath(self.path / name)).is_relative_to(self.path)

    def is_folder(self, name: str) -> bool:
        return self.holds(name) and os.path.isdir(self.path / name)  # noqa: PTH112 (this one never raises)

    def read(self, name: str) -> bytes:
        if not self.holds(name):
            raise BadValue("outside")
        path = self.path / name
        try:
            if not path.is_file():
                raise BadValue("unreadable")
            if path.stat().st_size > limits.FILE_BYTES:
                raise BadValue("large_file", limit=limits.FILE_BYTES / 1e6)
            if self._bytes > limits.PROJECT_BYTES:
                raise BadValue("large_project", limit=limits.PROJECT_BYTES / 1e6)
            data = path.read_bytes()
        except OSError:
            raise BadValue("unreadable") from None
        self._bytes += len(data)
        return data

    def peek(self, name: str) -> bytes:
        """The start of a file that is no part of the project, and does not count towards its size."""
        try:
            if not (self.holds(name) and (self.path / name).is_file()):
                return b""
            with (self.path / name).open("rb") as file:
                return file.read(_PEEKED_BYTES)
        except OSError:
            return b""

    def use(self, name: str) -> bytes | None:
        """The bytes of a file that belongs to the project, or None once its problem is recorded."""
        try:
            if name not in self.used:
                self.used[name] = self.read(name)
        except BadValue as bad:
            self.problems.refuse(Cell(name), bad)
        return self.used.get(name)

    def walk(self, inside: str) -> Iterator[str]:
        """The files under a folder, at any depth."""
        pending, count = [inside], 0
        while pending:
            name = pending.pop()
            count += 1
            if count > limits.FILES or name.count("/") > limits.FOLDER_DEPTH:
                self.problems.error(
                    Cell(inside), "too_many_files", limit=limits.FILES, depth=limits.FOLDER_DEPTH
                )
                return
            if self.is_folder(name):
                pending += [f"{name}/{child}" for child in reversed(self.names(name))]
            else:
                yield name
