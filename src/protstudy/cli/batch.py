"""`report` and `run`: builds each project into its result folder, and ends with a table of verdicts."""

import os
from collections import Counter
from collections.abc import Generator, Mapping, Sequence
from contextlib import ExitStack, closing
from pathlib import Path

from protstudy.cli import console, stamps
from protstudy.cli.inputs import print_warnings, project_language, user_language
from protstudy.cli.job import Job, Outcome
from protstudy.cli.statuses import DONE, FOUND
from protstudy.language import Language, available
from protstudy.report.processes import cores, spare


def build_all(
    projects: Sequence[Path],
    out: Path | None,
    strict: bool,
    reports: bool,
    lang: str | None = None,
    since: Path | None = None,
    docx: bool = False,
    if_changed: bool = False,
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
            docx=docx,
        )
        for project, name in names.items()
    ]
    status = DONE
    ended: dict[Job, Outcome] = {}
    with closing(_outcomes(jobs, spoken, if_changed)) as outcomes:
        for job, outcome in outcomes:
            if several:
                console.err(words("cli.ended", done=len(ended) + 1, all=len(jobs), name=names[job.project]))
            elif outcome.project:
                words = project_language(outcome.project, spoken)
            status = max(status, _tell(job, outcome, spoken, strict))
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


def _outcomes(
    jobs: Sequence[Job], lang: str | None, if_changed: bool
) -> Generator[tuple[Job, Outcome], None, None]:
    """The calculations are imported only if some project needs them, since that alone takes seconds."""
    pending = []
    for job in jobs:
        if if_changed and (outcome := stamps.unchanged(job)):
            yield job, outcome
        else:
            pending.append(job)
    if not pending:
        return
    with ExitStack() as stack:
        if pending[0].reports and len(pending[0].languages) != 1 and cores() > 1:
            stack.enter_context(spare("protstudy.report.document", "protstudy.audit.seal", "weasyprint"))
        from protstudy.cli.building import build

        for job, outcome in stack.enter_context(closing(build(pending, [job.project for job in jobs], lang))):
            if if_changed and not outcome.failure:
                stamps.record(job, outcome)
            yield job, outcome


def _tell(job: Job, outcome: Outcome, lang: str | None, strict: bool) -> int:
    """Print one project's warnings or errors and the names of its reports, and give its exit status."""
    words = project_language(outcome.project, lang) if outcome.project else user_language(lang)
    if outcome.project:
        print_warnings(outcome.project, words)
    if outcome.failure:
        from protstudy.cli.errors import tell

        return tell(outcome.failure, lang)
    for notice in outcome.notices:
        console.err(words(notice))
    for name in outcome.files:
        if name.startswith(("report.", "labels.")):
            console.err(words("cli.unchanged" if outcome.skipped else "cli.ready", path=str(job.out / name)))
    return FOUND if strict and outcome.unanswered else DONE


def _print_verdicts(ended: Mapping[str, tuple[Job, Outcome]], words: Language) -> None:
    verdicts = ("pass", "fail", "not-checked")
    rows = [
        (name, *["—"] * len(verdicts), words("cli.table.not_built"))
        if outcome.failure
        else (name, *(str(outcome.verdicts.get(verdict, 0)) for verdict in verdicts), str(job.out))
        for name, (job, outcome) in ended.items()
    ]
    headings = [words(f"cli.table.{key}") for key in ("project", *verdicts, "results")]
    console.table(headings, rows, numeric=(1, 2, 3))
