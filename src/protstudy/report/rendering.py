"""All the documents of a study, with its languages rendered side by side."""

from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from functools import partial

from protstudy.audit import Trail
from protstudy.findings import Message, Progress
from protstudy.report.issue import issued
from protstudy.report.pdf import can_make_pdf, make_pdf, pango_remedy
from protstudy.report.processes import cores, elsewhere
from protstudy.report.workbook import WORKBOOK, workbook
from protstudy.study import Study


@dataclass(frozen=True)
class Rendered:
    """`files` is by path in the result folder. `notices` tell the user what could not be done."""

    files: Mapping[str, bytes]
    notices: tuple[Message, ...] = ()


def render(
    study: Study,
    trail: Trail,
    languages: Sequence[str],
    progress: Progress | None = None,
    parallel: bool = True,
) -> Rendered:
    """The reports and their figures, and the workbook in the first language.

    Without Pango each report is an HTML page instead. A fault in the project's own templates or logo raises
    `ProjectError`.
    """

    if progress:
        progress("report")
    codes = list(dict.fromkeys(languages))
    as_pdf = can_make_pdf()
    jobs = [partial(_report, study, trail, code, as_pdf) for code in codes]
    jobs.append(partial(_workbook, study, trail, codes[0]))
    away = set(range(1, min(len(codes), cores()))) if parallel else set()
    with ExitStack() as children:
        waiting = {place: children.enter_context(elsewhere(jobs[place])) for place in away}
        done = {place: job() for place, job in enumerate(jobs) if place not in away}
        parts = [waiting[place]() if place in away else done[place] for place in range(len(jobs))]
    notices = [notice for part in parts for notice in part.notices]
    return Rendered(
        {name: data for part in parts for name, data in part.files.items()},
        tuple(notice for place, notice in enumerate(notices) if notice not in notices[:place]),
    )


def _workbook(study: Study, trail: Trail, code: str) -> Rendered:
    return Rendered({WORKBOOK: workbook(study, trail, code)})


def _report(study: Study, trail: Trail, code: str, as_pdf: bool) -> Rendered:
    # Imported late, so that the workbook alone needs neither the templates' engine nor the fonts.
    from protstudy.report.document import compose

    document = compose(study, trail, code, inline=not as_pdf)
    files = {f"figures/{name}.{code}.svg": svg.encode() for name, svg in document.figures.items()}
    if not as_pdf:
        return Rendered({f"report.{code}.html": document.html.encode(), **files}, (pango_remedy(),))
    pdf, notices = make_pdf(document.html, document.assets, trail.attachments, issued(study.project))
    return Rendered({f"report.{code}.pdf": pdf, **files}, notices)
