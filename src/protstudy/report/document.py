"""One language's report as HTML."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from textwrap import shorten
from typing import Any

from markupsafe import Markup

from protstudy.audit import Trail
from protstudy.figures import FACES, TEXT_FAMILY
from protstudy.report import annexes, sections
from protstudy.report.assets import Assets
from protstudy.report.headings import subscripts, unbroken
from protstudy.report.issue import issued, language_of
from protstudy.report.labels import labels
from protstudy.report.outline import Outline
from protstudy.report.sandbox import source_of, template_runner
from protstudy.report.writer import Content, Writer
from protstudy.study import Study

PARTS: Mapping[str, Callable[[Writer], Content | None]] = {**sections.PARTS, **annexes.PARTS}
"""What each template is given, under its own name. `None` is a section with nothing to say."""


@dataclass(frozen=True)
class Document:
    """`assets` has the files that `html` links to, and `figures` the SVG of each figure by name.

    `labels` is the page of arc-flash labels, if the study has any.
    """

    html: str
    assets: Assets
    figures: Mapping[str, str]
    labels: str = ""


def compose(study: Study, trail: Trail, code: str, *, inline: bool = False) -> Document:
    """The report. With `inline` it carries its fonts and figures, and needs no other file."""
    assets = Assets(study.project, inline=inline)
    writer = Writer(study, trail, language_of(study.project, code), assets)
    outline = Outline()
    names = {"labels": labels(writer), **{name: write(writer) for name, write in PARTS.items()}}
    run = template_runner(assets, {**names, **_tools(writer), "outline": outline, "study": _identity(writer)})
    run("report.html")
    outline.restart()
    return Document(run("report.html"), assets, writer.figures, run("labels.html") if names["labels"] else "")


def _identity(writer: Writer) -> Content:
    """What identifies the study, for the cover, the running heads and the PDF's metadata."""
    options, language = writer.options, writer.language
    scope = "arc_flash" if options.arc_flash else "protection" if writer.study.protection else "faults"
    kind = writer.text(f"kind.{scope}")
    title = language.pick(options.title) or kind
    return {
        "language": language.code,
        "paper": options.paper,
        "kind": kind,
        "title": title,
        "cover_title": unbroken(title),
        "short_title": _clip(title, 95),
        "client": language.pick(options.client),
        "firm": language.pick(options.firm),
        "short_firm": _clip(language.pick(options.firm), 40),
        "author": options.prepared_by or language.pick(options.firm),
        "revision": options.revision,
        "short_revision": _clip(options.revision, 14),
        "date": language.date(options.date) if options.date else "",
        "timestamp": issued(writer.project).strftime("%Y-%m-%dT%H:%M:%SZ"),
        "fingerprint": writer.trail.fingerprint,
        "product": "{} {}".format(*next(iter(writer.trail.versions.items()))),
        "logo": writer.assets.logo,
        "own_text": {key: language.pick(text) for key, text in options.sections.items()},
    }


def _clip(text: str, width: int) -> str:
    clipped = shorten(text, width, placeholder="…")
    return text[: width - 1] + "…" if clipped == "…" else clipped


def _tools(writer: Writer) -> dict[str, Any]:
    """The functions that templates may call. Plain functions, through which nothing else can be reached."""
    assets = writer.assets

    def text(key: str, /, **values: Any) -> str:
        return writer.text(key, **values)

    def stylesheet(name: str) -> Markup:
        return Markup((source_of(assets, name) or "").replace("</", "<\\/"))

    def url(name: str) -> str:
        return assets.url(name)

    def paragraphs(source: str) -> list[str]:
        return [part.strip() for part in source.replace("\r\n", "\n").split("\n\n") if part.strip()]

    fonts = [
        {**vars(face), "path": None, "url": assets.add(f"fonts/{face.path.name}", face.path.read_bytes())}
        for face in FACES
    ]
    functions = {"t": text, "subscripts": subscripts, "stylesheet": stylesheet, "url": url}
    return {**functions, "paragraphs": paragraphs, "fonts": fonts, "font_family": Markup(TEXT_FAMILY)}
