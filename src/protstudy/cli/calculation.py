"""One project, from its folder to the files of its results. A job prints nothing and writes nothing."""

import gc
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from protstudy import pipeline
from protstudy.audit.comparison import Snapshot, diff, of_study, snapshot
from protstudy.audit.refusal import Refusal
from protstudy.cli.errors import failure_of
from protstudy.cli.job import Job, Outcome
from protstudy.delivery import contents
from protstudy.findings import say
from protstudy.language import available
from protstudy.project import Project, ProjectError, load
from protstudy.verdicts import FAIL


def carry_out(job: Job, watch: Callable[[Project, str], None] | None = None) -> Outcome:
    """`watch` is told the project and each stage as it starts."""
    gc.collect()  # what the last job's report left
    outcome = Outcome()
    try:
        project = load(job.project)
        outcome = Outcome(project)
        progress = partial(watch, project) if watch else None
        languages = _languages(job, project)
        old = _earlier(job.since) if job.since else None
        study = pipeline.run(project, progress)
        since = diff(old, of_study(study)) if old else None
        files, notices = contents(study, languages, since, progress, job.parallel, job.docx)
        unanswered = sum(check.verdict == FAIL and not check.accepted for check in study.findings)
        return Outcome(
            project, None, files, notices, Counter(check.verdict for check in study.findings), unanswered
        )
    except Exception as error:
        return replace(outcome, failure=failure_of(error))


def _languages(job: Job, project: Project) -> tuple[str, ...]:
    known = {code.lower(): code for code in (*available(), *project.texts, *project.options.languages)}
    for code in job.languages:
        if code.lower() not in known:
            raise Refusal(say("cli.unknown_language", code=code, known=tuple(known.values())))
    chosen = tuple(known[code.lower()] for code in job.languages) or project.options.languages
    return chosen if job.reports else ()


def _earlier(path: Path) -> Snapshot:
    """A report quotes the earlier edition under its fingerprint, so that edition must be whole."""
    try:
        old = snapshot(path)
    except ProjectError as error:
        raise Refusal(say("cli.since.not_edition", path=str(path), count=len(error.problems))) from error
    if old.altered:
        raise Refusal(say("cli.since.altered", path=str(path), what=old.altered[0]))
    return old
