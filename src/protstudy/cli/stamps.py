"""Tells whether a result folder already holds what a job would write, without loading the calculations.

The stamp is a file in the result folder. It has a digest of all that the results depend on, and one of each
file that was written.
"""

import hashlib
import json
import sys
from contextlib import suppress
from functools import cache
from importlib import metadata
from pathlib import Path

from protstudy.cli.job import Job, Outcome
from protstudy.project import Project, load
from protstudy.resources import TEMPLATES

STAMP = ".protstudy-stamp"
_PACKAGE = Path(__file__).parents[1]


def unchanged(job: Job) -> Outcome | None:
    """The last run's outcome, if it still holds. With any doubt, `None`: a build then says what is wrong."""
    with suppress(Exception):
        _product()  # as it stands before any build, since the code may be edited meanwhile
        stamp = json.loads((job.out / STAMP).read_bytes())
        project = load(job.project)
        if stamp["origin"] == _origin(job, project) and not job.since:
            files = {name: (job.out / name).read_bytes() for name in stamp["files"]}
            if {name: _digest(data) for name, data in files.items()} == stamp["files"]:
                return Outcome(project, None, files, (), stamp["verdicts"], stamp["unanswered"], skipped=True)
    return None


def record(job: Job, outcome: Outcome) -> None:
    """A report that lacks something, such as the PDF itself for want of Pango, gets no stamp."""
    assert outcome.project
    if job.since or any(notice.code.startswith("report.notice.") for notice in outcome.notices):
        return
    stamp = {
        "origin": _origin(job, outcome.project),
        "files": {name: _digest(data) for name, data in outcome.files.items()},
        "verdicts": outcome.verdicts,
        "unanswered": outcome.unanswered,
    }
    with suppress(OSError):  # without a stamp the next run only takes longer
        (job.out / STAMP).unlink(missing_ok=True)  # it might be a link to another file
        (job.out / STAMP).write_text(json.dumps(stamp, indent=1), encoding="utf-8")


def _origin(job: Job, project: Project) -> str:
    inputs = sorted((name, _digest(data)) for name, data in project.files.items())
    warnings = [warning.message.code for warning in project.warnings]
    return _digest(json.dumps([inputs, warnings, job.reports, job.languages, job.docx, _product()]).encode())


@cache
def _product() -> str:
    """A digest of the code, the templates, the interpreter's version and those of the installed libraries."""
    files = [
        (path.relative_to(root).as_posix(), _digest(path.read_bytes()))
        for root in (_PACKAGE, TEMPLATES)
        for path in sorted(root.rglob("*"))
        if path.is_file() and "__pycache__" not in path.parts
    ]
    libraries = sorted(f"{library.name} {library.version}" for library in metadata.distributions())
    return _digest(json.dumps([files, sys.version, libraries]).encode())


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()
