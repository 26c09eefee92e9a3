"""The files of a result folder, in memory."""

from collections.abc import Sequence

from protstudy.audit import Diff, trail
from protstudy.audit.manifest import MANIFEST
from protstudy.findings import Message, Progress
from protstudy.report.rendering import WORKBOOK, render
from protstudy.report.workbook import workbook
from protstudy.study import Study


def contents(
    study: Study,
    languages: Sequence[str] = (),
    since: Diff | None = None,
    progress: Progress | None = None,
    parallel: bool = True,
) -> tuple[dict[str, bytes], tuple[Message, ...]]:
    """Every file by its path, and what the user should be told. With no languages there is no report."""
    own = trail(study, since)
    notices: tuple[Message, ...] = ()
    if languages:
        from protstudy.audit.seal import seal  # `run` has no use for a PDF library

        rendered = render(study, own, languages, progress, parallel)
        notices = rendered.notices
        documents = {
            path: seal(data, own.manifest({})) if path.endswith(".pdf") else data
            for path, data in rendered.files.items()
        }
    else:
        documents = {WORKBOOK: workbook(study, own, study.project.options.languages[0])}
    return {**own.files, **documents, MANIFEST: own.manifest(documents)}, notices
