"""What is asked for one project, and how it ended."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from protstudy.findings import Message
from protstudy.project import Project

if TYPE_CHECKING:
    from protstudy.cli.errors import Failure


@dataclass(frozen=True)
class Job:
    """`languages` overrides the project's. `parallel` lets the reports use more than one core."""

    project: Path
    out: Path
    reports: bool
    languages: tuple[str, ...] = ()
    since: Path | None = None
    parallel: bool = True
    docx: bool = False


@dataclass(frozen=True)
class Outcome:
    """`project` is there once it has loaded, and `verdicts` counts the checks.

    `unanswered` counts the failures that nobody has accepted. With `skipped`, `files` were already there.
    """

    project: Project | None = None
    failure: "Failure | None" = None
    files: Mapping[str, bytes] = field(default_factory=dict)
    notices: tuple[Message, ...] = ()
    verdicts: Mapping[str, int] = field(default_factory=dict)
    unanswered: int = 0
    skipped: bool = False
