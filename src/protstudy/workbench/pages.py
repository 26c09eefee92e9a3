"""The page and its parts, as HTML. The browser only puts them in place."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from protstudy.figures import Figure, single_line
from protstudy.figures.grips import gripped_plot
from protstudy.figures.paths import Path, path_along, paths_through
from protstudy.findings import Message
from protstudy.language import Language, available
from protstudy.project import place
from protstudy.report.assets import Assets
from protstudy.report.issue import language_of
from protstudy.report.writer import Content, Writer
from protstudy.resources import TEMPLATES
from protstudy.workbench import panels, verdicts
from protstudy.workbench.building import Build
from protstudy.workbench.session import Session

FILES = TEMPLATES / "workbench"
MOST_PROBLEMS = 20


class Wanted(NamedTuple):
    """What the page shows: a `device`, a `bus` or an `element` of that `name`, and the choices made on it."""

    lang: str = "en"
    kind: str = ""
    name: str = ""
    path: tuple[str, ...] = ()
    earth: bool = False
    fault: str = ""
    scenario: str = ""
    case: str = ""
    whole: bool = False

    @classmethod
    def of(cls, asked: Mapping[str, Any]) -> "Wanted":
        """Whatever is not of its field's type takes the default."""
        path = asked.get("path")
        asked = {**asked, "path": tuple(map(str, path)) if isinstance(path, list) else ()}
        fields = cls._field_defaults.items()
        return cls(
            **{name: asked[name] for name, usual in fields if isinstance(asked.get(name), type(usual))}
        )


class Pages:
    def __init__(self, session: Session) -> None:
        self._session = session
        self._templates = Environment(
            loader=FileSystemLoader(FILES),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
        )
        self._assets = Assets(session.project, inline=False)
        self._languages: dict[tuple[int, str], Language] = {}

    def language(self, code: str) -> Language:
        if (key := (self._session.reading, code)) not in self._languages:
            self._languages = {key: language_of(self._session.project, code)}
        return self._languages[key]

    def _writer(self, code: str) -> Writer:
        return Writer(self._session.trial.study, None, self.language(code), self._assets)

    def _render(self, name: str, code: str, /, **values: Any) -> str:
        language = self.language(code)

        def text(key: str, /, **more: Any) -> str:
            return language(f"workbench.{key}", **more)

        return self._templates.get_template(f"{name}.html").render(t=text, lang=code, **values)

    def frame(self, code: str) -> str:
        return self._render("page", code, title=self._title(code), languages=available())

    def _title(self, code: str) -> str:
        project = self._session.project
        return self.language(code).pick(project.options.title) or project.name

    def view(self, wanted: Wanted, notice: Message | None = None, refused: bool = False) -> Content:
        """All that a change of settings alters, but for the plot, which takes longer to draw."""
        session, writer, code = self._session, self._writer(wanted.lang), wanted.lang
        language, before = writer.language, session.previous.study if session.previous else None
        problems = [
            {"place": place(each.cell, language), "text": writer.sentences([each.message, each.fix])}
            for each in session.problems[:MOST_PROBLEMS]
        ]
        template, content = panels.panel(writer, session, wanted.kind, wanted.name, wanted)
        return {
            "revision": session.revision,
            "reading": session.reading,
            "title": self._title(code),
            "parts": {
                "status": self._render("status", code, **verdicts.status(writer, before), problems=problems),
                "panel": self._render(template, code, **content),
            },
            "marks": verdicts.marks(session.trial.study),
            "enabled": {
                "undo": bool(session.history),
                "redo": bool(session.undone),
                "choose": bool(session.trial.touched),
                "save": bool(session.unsaved),
                "build": not (session.unsaved or session.problems),
            },
            "unsaved": language("workbench.unsaved", count=len(session.unsaved)) if session.unsaved else "",
            "notice": writer.sentences([notice]),
            "refused": refused,
        }

    def diagram(self, wanted: Wanted) -> Content:
        study, language = self._session.trial.study, self.language(wanted.lang)
        sheets = [
            {"figure": figure, "svg": _inline(figure), "view": _view_box(figure)}
            for figure in single_line(study, language)
        ]
        names = [(kind, name) for kind, own in panels.names(study).items() for name in own]
        return {"html": self._render("diagram", wanted.lang, sheets=sheets, names=names)}

    def plot(self, wanted: Wanted) -> Content:
        """Of the path asked for, or else of the device's closest pair."""
        study, name = self._session.trial.study, wanted.name
        if not (study.protection and wanted.kind == "device" and name in study.protection.devices):
            return {"html": "", "path": []}
        choices = paths_through(study.protection, name)
        path: Path = (name in wanted.path and path_along(study.protection, wanted.path)) or choices[0]
        plot = gripped_plot(study, self.language(wanted.lang), path, wanted.earth)
        values = {
            "plot": plot,
            "svg": plot and _inline(plot.figure),
            "paths": sorted({path.devices, *(each.devices for each in choices)}),
            "path": path.devices,
            "earth": wanted.earth,
        }
        return {"html": self._render("plot", wanted.lang, **values), "path": path.devices}

    def build_status(self, build: Build | None, code: str) -> str:
        """A report is offered only while the page shows the project that it is of."""
        documents = list(build.documents()) if build else []
        stale = bool(build and (build.reading != self._session.reading or self._session.unsaved))
        return self._render("build", code, build=build, documents=documents, stale=stale)

    def progress(self, build: Build | None, code: str) -> str:
        return self._render("progress", code, build=build)


def _inline(figure: Figure) -> Markup:
    """A figure escapes its own texts."""
    return Markup(figure.svg[figure.svg.index("<svg") :])


def _view_box(figure: Figure) -> str:
    return figure.svg.partition('viewBox="')[2].partition('"')[0]
