"""`report` and `run`: builds each project into its result folder, and ends with a table of verdicts."""

import os
from collections import Counter
from collections.abc import Generator, Mapping, Sequence
from contextlib import closing, suppress
from dataclasses import replace
from pathlib import Path

from protstudy import delivery
from protstudy.cli import console
from protstudy.cli.errors import DONE, FOUND, failure_of, tell
from protstudy.cli.inputs import print_warnings, project_language, user_language
from protstudy.cli.job import Job, Outcome, carry_out
from protstudy.language import Language, available
from protstudy.report.processes import cores
from protstudy.verdicts import FAIL, NOT_CHECKED, PASS


def build_all(
    projects: Sequence[Path],
    out: Path | None,
    strict: bool,
    reports: bool,
    lang: str | None = None,
    since: Path | None = None,
) -> int:
    """Returns the exit status, which is that of the worst project."""
    languages = tuple((lang or "").replace(",", " ").split())
    spoken = languages[0] if len(languages) == 1 and languages[0] in available() else None
    words = user_language(spoken)
    names = folder_names(projects)
    several = len(projects) > 1
    jobs = [
        Job(
            project,
            out if out and not several else (out or Path("output")) / name,
            reports,
            languages,
            _edition(since, name) if since and several else since,
            parallel=len(names) < cores(),
        )
        for project, name in names.items()
    ]
    status = DONE
    ended: dict[Job, Outcome] = {}
    with closing(_outcomes(jobs, spoken)) as outcomes:
        for job, made in outcomes:
            outcome = _deliver(job, made)
            if several:
                console.err(words("cli.ended", done=len(ended) + 1, all=len(jobs), name=names[job.project]))
            elif outcome.project:
                words = project_language(outcome.project, spoken)
            status = max(status, _tell(outcome, spoken, strict))
            ended[job] = Outcome(failure=outcome.failure, verdicts=outcome.verdicts)
    if several or not ended[jobs[0]].failure:
        _print_verdicts({names[job.project]: (job, ended[job]) for job in jobs}, words)
    return status


def folder_names(projects: Sequence[Path]) -> dict[Path, str]:
    """Each distinct project's name. Those of one name take their parents' too, as in `north-feeder`."""
    places = {Path(os.path.realpath(project)): project for project in projects}
    depths = dict.fromkeys(places, 1)
    while True:
        names = {place: "-".join(place.parts[1:][-depth:]) or "project" for place, depth in depths.items()}
        uses = Counter(name.casefold() for name in names.values())
        shared = [place for place, name in names.items() if uses[name.casefold()] > 1]
        if not shared:
            return {places[place]: name for place, name in names.items()}
        if all(depths[place] >= len(place.parts) for place in shared):
            numbered = {place: f"{names[place]}-{number}" for number, place in enumerate(shared, 1)}
            return {places[place]: name for place, name in (names | numbered).items()}
        for place in shared:
            depths[place] += 1


def _edition(since: Path, name: str) -> Path:
    pdf = since / f"{name}.pdf"
    return pdf if pdf.is_file() else since / name


def _outcomes(jobs: Sequence[Job], lang: str | None) -> Generator[tuple[Job, Outcome], None, None]:
    ready, sources = [], [Path(os.path.realpath(job.project)) for job in jobs]
    for job in jobs:
        try:
            delivery.protect_inputs(job.out, sources)
            delivery.recover(job.out)
            ready.append(job)
        except Exception as error:
            yield job, Outcome(failure=failure_of(error))
    if len(ready) > 1 and cores() > 1:
        from protstudy.cli.workers import in_parallel

        workers = min(cores(), len(ready))
        console.err(user_language(lang)("cli.starting", projects=len(ready), workers=workers))
        yield from in_parallel(sorted(ready, key=_bulk, reverse=True), workers)
        return
    for job in ready:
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


def _tell(outcome: Outcome, lang: str | None, strict: bool) -> int:
    """Print one project's warnings or errors, and give its exit status."""
    words = project_language(outcome.project, lang) if outcome.project else user_language(lang)
    if outcome.project:
        print_warnings(outcome.project, words)
    if outcome.failure:
        return tell(outcome.failure, lang)
    for notice in outcome.notices:
        console.err(words(notice))
    return FOUND if strict and outcome.unanswered else DONE


def _print_verdicts(ended: Mapping[str, tuple[Job, Outcome]], words: Language) -> None:
    verdicts = (PASS, FAIL, NOT_CHECKED)
    rows = [
        (name, *["—"] * len(verdicts), words("cli.table.not_built"))
        if outcome.failure
        else (name, *(str(outcome.verdicts.get(verdict, 0)) for verdict in verdicts), str(job.out))
        for name, (job, outcome) in ended.items()
    ]
    headings = [words(f"cli.table.{key}") for key in ("project", *verdicts, "results")]
    console.table(headings, rows, numeric=(1, 2, 3))
