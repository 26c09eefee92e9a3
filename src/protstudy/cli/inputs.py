"""The commands that check and make projects, and how any command words a project's problems."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer
from typer import Argument, Option

from protstudy.cli import console
from protstudy.cli.commands import Lang
from protstudy.cli.commands import Project as ProjectFolder

if TYPE_CHECKING:
    from protstudy.language import Language
    from protstudy.project import Project, ProjectError
    from protstudy.project.model import Problem

NewFolder = Annotated[Path, Argument(metavar="DIR", help="The new project's folder.")]
Xlsx = Annotated[
    bool, Option("--xlsx", help="Write one workbook, with drop-down lists and notes, and no CSV.")
]
_LATIN_AMERICA = "419 AR BO CL CO CR CU DO EC GT HN MX NI PA PE PR PY SV US UY VE"


def user_language(lang: str | None, project_languages: Iterable[str] = ()) -> "Language":
    """The language of `--lang`, else the locale's, else the project's first, else English."""
    from protstudy.language import Language, available

    variables = ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")
    locale = next(filter(None, map(os.environ.get, variables)), "")
    for wanted in (*(lang or "").split(","), *locale.split(":"), *project_languages):
        code = _shipped_code(wanted)
        if code in available():
            return Language(code)
    return Language("en")


def _shipped_code(wanted: str) -> str:
    """`es_MX.UTF-8` is es-419, and `en_GB` is en."""
    from protstudy.language import available
    from protstudy.project.options import language_code

    code = language_code(wanted.strip().split(".")[0].split("@")[0])
    base, _, region = code.partition("-")
    if base == "es" and region in _LATIN_AMERICA.split():
        return "es-419"
    return code if code in available() else base


def print_warnings(project: "Project", language: "Language") -> None:
    _print_problems("warning", (*project.strays, *project.warnings), language)


def print_error(error: "ProjectError", lang: str | None) -> None:
    """Every warning and then every error, on standard error."""
    language = user_language(lang, error.languages)
    _print_problems("warning", error.warnings, language)
    _print_problems("error", error.problems, language)
    console.err(language("input.cli.errors", count=len(error.problems)))


def _print_problems(kind: str, problems: Iterable["Problem"], language: "Language") -> None:
    from protstudy.project import describe

    for problem in problems:
        console.err(language(f"input.cli.{kind}", problem=describe(problem, language)))


def require_language(lang: str | None) -> None:
    """Refuse a `--lang` in which the commands cannot answer."""
    from protstudy.language import available

    if lang is not None and _shipped_code(lang.split(",")[0]) not in available():
        raise typer.BadParameter(f"choose among {', '.join(available())}.", param_hint="--lang")


def project_language(project: "Project", lang: str | None) -> "Language":
    """The language in which to answer about a project."""
    from protstudy.language import Language

    code = user_language(lang, _listed_languages(project)).code
    return Language(code, titles=project.options.scenario_titles)


def _listed_languages(project: "Project") -> tuple[str, ...]:
    return project.options.languages if "languages" in project.options.cells else ()


@contextmanager
def _refusing(lang: str | None) -> Iterator[None]:
    """Ends the command with status 2 on bad input."""
    from protstudy.project import ProjectError

    require_language(lang)
    try:
        yield
    except ProjectError as error:
        print_error(error, lang)
        raise typer.Exit(2) from None


def _checked(folder: Path, lang: str | None) -> tuple["Project", "Language"]:
    """The project, once its network too is known to be sound. Prints its warnings."""
    from protstudy.project import ProjectError, load

    project = load(folder)
    from protstudy.faults import check  # the numerical libraries load only for a project that can be read

    try:
        check(project)
    except ProjectError as error:
        warnings = (*project.strays, *project.warnings)
        raise ProjectError(error.problems, _listed_languages(project), warnings, project.headers) from None
    language = project_language(project, lang)
    print_warnings(project, language)
    return project, language


def validate(
    project: ProjectFolder,
    lang: Lang = None,
    headers: Annotated[bool, Option("--headers", help="Also show how each header was understood.")] = False,
) -> None:
    """List every error and warning in a project's input, without making the study."""
    from protstudy.cli.headers import show_headers
    from protstudy.project import ProjectError
    from protstudy.project.schema import TABLES

    with _refusing(lang):
        try:
            found, language = _checked(project, lang)
        except ProjectError as error:
            show_headers(error.headers if headers else (), user_language(lang, error.languages))
            raise
    filled = {(row.source.file, row.source.sheet) for table in TABLES for row in getattr(found, table)}
    show_headers(
        (each for each in found.headers if headers and (each.cell.file, each.cell.sheet) in filled), language
    )
    sizes = {"buses": len(found.buses), "elements": len(found.element), "devices": len(found.devices)}
    console.out(language("input.cli.valid", warnings=len(found.warnings) + len(found.strays), **sizes))


def init(
    folder: NewFolder,
    example: Annotated[
        str | None, Option("--example", metavar="NAME", help="Copy an example, such as plant or cerro8.")
    ] = None,
    xlsx: Xlsx = False,
    lang: Annotated[
        str | None,
        Option("--lang", metavar="CODE", help="The language of its names and comments: en, es, es-419."),
    ] = None,
) -> None:
    """Start a project: a small commented one, or a copy of an example. Nothing is ever overwritten."""
    from protstudy import starter

    language = user_language(lang)
    with _refusing(lang):
        if example is None:
            files = starter.starter_files(language, xlsx)
        else:
            files = starter.example_files(example, language if lang or xlsx else None, xlsx)
        starter.create(folder, files)
    console.out(language("input.cli.created", folder=str(folder)))


def import_(
    file: Annotated[
        Path, Argument(metavar="FILE", help="A pandapower .json file, or an OpenDSS .dss script.")
    ],
    folder: NewFolder,
    xlsx: Xlsx = False,
    lang: Lang = None,
) -> None:
    """Make a project from another tool's model, list what was left out or assumed, and compare the two."""
    from protstudy import importers, starter

    language = user_language(lang)
    with _refusing(lang):
        draft = importers.read_model(file)
        starter.create(folder, starter.draft_files(draft, language if lang else None, xlsx))
        said = {"left_out": draft.left_out, "assumed": draft.assumed, "compared": draft.compared}
        for heading, remarks in said.items():
            if remarks:
                console.out(language(f"input.import.{heading}"))
            for remark in remarks:
                console.out(f"  {language(remark)}")
        console.out(language("input.cli.created", folder=str(folder)))
        _checked(folder, lang or language.code)
