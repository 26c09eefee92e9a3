"""The files of a result folder, in memory."""

from collections.abc import Sequence

from protstudy.audit import Diff, trail
from protstudy.audit.manifest import MANIFEST
from protstudy.findings import Message, Progress
from protstudy.report.workbook import WORKBOOK, workbook
from protstudy.study import Study


def contents(
    study: Study,
    languages: Sequence[str] = (),
    since: Diff | None = None,
    progress: Progress | None = None,
    parallel: bool = True,
    docx: bool = False,
) -> tuple[dict[str, bytes], tuple[Message, ...]]:
    """Every file by its path, and notices for the user. With no languages there is no report."""
    own = trail(study, since)
    if not languages:
        documents = {WORKBOOK: workbook(study, own, study.project.options.languages[0])}
        return {**own.files, **documents, MANIFEST: own.manifest(documents)}, ()
    from protstudy.report.rendering import render  # `run` has no use for the PDF and image libraries

    rendered = render(study, own, languages, progress, parallel, docx)
    return {**own.files, **rendered.files, MANIFEST: own.manifest(rendered.files)}, rendered.notices
