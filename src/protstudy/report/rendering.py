"""All the documents of a study, with its languages rendered side by side."""

import gc
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from functools import partial

from protstudy.audit import Trail
from protstudy.findings import Message, Progress
from protstudy.report.issue import issued, language_of
from protstudy.report.pdf import can_make_pdf, make_pdf, pango_remedy
from protstudy.report.processes import cores, elsewhere
from protstudy.report.workbook import WORKBOOK, workbook
from protstudy.study import Study

_FEW_BUSES = 50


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
    docx: bool = False,
) -> Rendered:
    """Each language's sealed report, figures, workbook and any labels, and with `docx` its Word document.

    Without Pango each report is an HTML page instead. A fault in the project's own templates or logo raises
    `ProjectError`.
    """

    if progress:
        progress("report")
    codes = list(dict.fromkeys(languages))
    jobs = [partial(_language, study, trail, code, docx) for code in codes]
    # The first language goes to the process that is ready soonest, since it is often the longest.
    away = set(range(min(len(codes), cores()) - 1)) if parallel else set()
    with ExitStack() as children:
        waiting = {place: children.enter_context(elsewhere(jobs[place])) for place in away}
        done = {place: job() for place, job in enumerate(jobs) if place not in away}
        parts = [waiting[place]() if place in away else done[place] for place in range(len(jobs))]
    notices = [notice for part in parts for notice in part.notices]
    files = {name: data for part in parts for name, data in part.files.items()}
    return Rendered(
        {**files, WORKBOOK: files[_workbook_name(codes[0])]},
        tuple(notice for place, notice in enumerate(notices) if notice not in notices[:place]),
    )


def _workbook_name(code: str) -> str:
    return WORKBOOK.replace(".", f".{code}.")


@contextmanager
def _rare_collection(buses: int) -> Iterator[None]:
    """A report makes millions of objects that live to its end, and looking for garbage among them is slow.

    That of a small network can keep all its garbage until it is done.
    """
    thresholds = gc.get_threshold()
    gc.set_threshold(0 if buses <= _FEW_BUSES else 200_000, 50, 50)
    try:
        yield
    finally:
        gc.freeze()  # and back, as old objects, which wait for the next full collection
        gc.unfreeze()
        gc.set_threshold(*thresholds)


def _language(study: Study, trail: Trail, code: str, docx: bool) -> Rendered:
    with _rare_collection(len(study.project.buses)):
        return _documents(study, trail, code, docx)


def _documents(study: Study, trail: Trail, code: str, docx: bool) -> Rendered:
    # Imported late, so that the other languages' processes are on their way meanwhile.
    from protstudy.audit.seal import seal
    from protstudy.report.document import compose

    as_pdf, moment = can_make_pdf(), issued(study.project)
    document = compose(study, trail, code, inline=not as_pdf)
    files = {f"figures/{name}.{code}.svg": svg.encode() for name, svg in document.figures.items()}
    files[_workbook_name(code)] = workbook(study, trail, code)
    if len(study.project.buses) > _FEW_BUSES:
        gc.collect()  # the workbook's cells, before the pages take their room
    if docx:
        from protstudy.report.word import make_docx

        linked = document if as_pdf else compose(study, trail, code)
        language = language_of(study.project, code)
        files[f"report.{code}.docx"] = make_docx(linked.html, linked.assets, language, moment)
    if document.labels and as_pdf:
        files[f"labels.{code}.pdf"] = make_pdf(document.labels, document.assets, (), moment)[0]
    elif document.labels:
        files[f"labels.{code}.html"] = document.labels.encode()
    if not as_pdf:
        return Rendered({f"report.{code}.html": document.html.encode(), **files}, (pango_remedy(),))
    pdf, notices = make_pdf(document.html, document.assets, trail.attachments, moment)
    return Rendered({f"report.{code}.pdf": seal(pdf, trail.manifest({})), **files}, notices)
