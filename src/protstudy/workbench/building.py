"""Builds the report in a process of its own, which leaves the page free meanwhile."""

import os
import subprocess
import sys
import threading
from collections.abc import Sequence
from pathlib import Path


class Build:
    """`lines` are what `protstudy report` has said so far, and `status` is its exit status once it ends.

    `reading` tells which reading of the project it is of.
    """

    def __init__(self, project: Path, out: Path, languages: Sequence[str], spoken: str, reading: int) -> None:
        self.out, self.spoken, self.reading = out, spoken, reading
        self.lines: list[str] = []
        self.status: int | None = None
        command = ["report", str(project), "--out", str(out), "--lang", ",".join(languages), "--if-changed"]
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", "protstudy", *command],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            encoding="utf-8",
            errors="replace",
            env={**os.environ, "LANGUAGE": spoken, "PYTHONIOENCODING": "utf-8"},
        )
        threading.Thread(target=self._follow, daemon=True).start()

    def _follow(self) -> None:
        with self._process as process:
            for line in process.stderr or ():
                self.lines.append(line.strip())
        self.status = self._process.returncode

    def stop(self) -> None:
        """A delivery that is stopped leaves the last results whole."""
        if self.status is None:
            self._process.terminate()

    def documents(self) -> dict[str, Path]:
        """The report and the labels in the language of the page, by file name. Only these are served."""
        names = (f"{kind}.{self.spoken}.{form}" for kind in ("report", "labels") for form in ("pdf", "html"))
        paths = (self.out / name for name in names) if self.status == 0 else ()
        return {path.name: path for path in paths if path.is_file() and not path.is_symlink()}
