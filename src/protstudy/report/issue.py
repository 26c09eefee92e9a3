"""What the report and the workbook share: the project's own wording, and the moment that they are dated."""

import datetime

from protstudy.language import Language
from protstudy.project import Project

_UNDATED = datetime.date(2000, 1, 1)


def language_of(project: Project, code: str) -> Language:
    """The language with the project's texts over it. Those of `es` serve `es-419` too."""
    own = {**project.texts.get(code.split("-")[0], {}), **project.texts.get(code, {})}
    return Language(code, own, project.options.scenario_titles)


def issued(project: Project) -> datetime.datetime:
    """For files' metadata, which must not depend on the clock: the project's date, or else a fixed one."""
    return datetime.datetime.combine(project.options.date or _UNDATED, datetime.time(), datetime.UTC)
