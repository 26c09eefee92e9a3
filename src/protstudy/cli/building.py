"""Calculates projects, on as many cores as there are, and writes each one's results as it ends."""

import os
from collections.abc import Generator, Sequence
from contextlib import closing, suppress
from dataclasses import replace
from pathlib import Path

from protstudy import delivery
from protstudy.cli import console
from protstudy.cli.calculation import carry_out
from protstudy.cli.errors import failure_of
from protstudy.cli.inputs import project_language, user_language
from protstudy.cli.job import Job, Outcome
from protstudy.report.processes import cores


def build(
    jobs: Sequence[Job], projects: Sequence[Path], lang: str | None
) -> Generator[tuple[Job, Outcome], None, None]:
    """Each job with its outcome, once it is delivered. No result may land in any of the `projects`."""
    ready, sources = [], [Path(os.path.realpath(project)) for project in projects]
    for job in jobs:
        try:
            delivery.protect_inputs(job.out, sources)
            delivery.recover(job.out)
            ready.append(job)
        except Exception as error:
            yield job, Outcome(failure=failure_of(error))
    with closing(_outcomes(ready, lang)) as outcomes:
        for job, outcome in outcomes:
            yield job, _deliver(job, outcome)


def _outcomes(jobs: list[Job], lang: str | None) -> Generator[tuple[Job, Outcome], None, None]:
    """Where reports must queue for the cores, the first named has them all, so that it can be read soon."""
    if len(jobs) > 2 and jobs[0].reports and len(jobs) > cores():
        first, *jobs = jobs
        yield first, _watched(first, lang)
    if len(jobs) > 1 and cores() > 1:
        from protstudy.cli.workers import in_parallel

        workers = min(cores(), len(jobs))
        console.err(user_language(lang)("cli.starting", projects=len(jobs), workers=workers))
        shared = {replace(job, parallel=len(jobs) < cores()): job for job in jobs}
        queue = sorted(shared, key=_bulk, reverse=True)
        with closing(in_parallel(queue, workers)) as ended:
            yield from ((shared[job], outcome) for job, outcome in ended)
        return
    for job in jobs:
        yield job, _watched(job, lang)


def _watched(job: Job, lang: str | None) -> Outcome:
    with console.status() as show:
        return carry_out(
            job, lambda project, stage: show(project_language(project, lang)(f"cli.stage.{stage}"))
        )


def _bulk(job: Job) -> int:
    """Starting the largest projects first keeps the cores busy to the end."""
    with suppress(OSError):
        return sum(path.stat().st_size for path in job.project.glob("*.*"))
    return 0


def _deliver(job: Job, outcome: Outcome) -> Outcome:
    if outcome.failure:
        return outcome
    try:
        return replace(outcome, notices=(*outcome.notices, *delivery.write(job.out, outcome.files)))
    except Exception as error:
        return replace(outcome, failure=failure_of(error))
