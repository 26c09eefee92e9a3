"""The arguments and help of the commands that study a project."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

FaultKind = StrEnum("FaultKind", {kind: kind for kind in ("3ph", "ll", "llg", "lg", "open1", "open2")})  # type: ignore[misc]
Case = StrEnum("Case", ("max", "min", "min-inverters"))

Projects = Annotated[list[Path], Argument(metavar="PROJECT", help="Project folders.")]
Project = Annotated[Path, Argument(metavar="PROJECT", help="A project folder.")]
Out = Annotated[
    Path | None,
    Option(
        "--out",
        metavar="DIR",
        help="The result folder, or their parent for several projects. By default output/<project name>.",
    ),
]
Strict = Annotated[bool, Option("--strict", help="Exit with 1 if a check fails.")]
Lang = Annotated[
    str | None, Option("--lang", metavar="CODE", help="The language to answer in: en, es or es-419.")
]
_EDITION = "A project, a result folder or a delivered PDF."


def report(
    projects: Projects,
    out: Out = None,
    lang: Annotated[
        str | None,
        Option("--lang", metavar="es,en", help="The reports' languages. By default the project's."),
    ] = None,
    strict: Strict = False,
    since: Annotated[
        Path | None,
        Option(
            "--since",
            metavar="OLD",
            help=f"Add a section on what has changed since this edition. {_EDITION} "
            "For several projects, the folder that holds each one's under its name.",
        ),
    ] = None,
    docx: Annotated[bool, Option("--docx", help="Also write each report as a Word document.")] = False,
    if_changed: Annotated[
        bool,
        Option(
            "--if-changed", help="Skip a project whose inputs, templates, code and results are as they were."
        ),
    ] = False,
) -> None:
    """Run every stage, and write the results and the PDF reports."""
    from protstudy.cli.batch import build_all

    status = build_all(
        projects, out, strict, reports=True, lang=lang, since=since, docx=docx, if_changed=if_changed
    )
    raise typer.Exit(status)


def run(projects: Projects, out: Out = None, strict: Strict = False) -> None:
    """Run every stage, and write the result files only."""
    from protstudy.cli.batch import build_all

    raise typer.Exit(build_all(projects, out, strict, reports=False))


def open_(
    project: Project,
    port: Annotated[
        int,
        Option("--port", metavar="N", min=0, max=65535, help="By default any free one.", show_default=False),
    ] = 0,
    no_browser: Annotated[bool, Option("--no-browser", help="Only print the address.")] = False,
    out: Annotated[
        Path | None,
        Option("--out", metavar="DIR", help="The result folder. By default output/<project name>."),
    ] = None,
    lang: Lang = None,
) -> None:
    """Try settings on a local page, and see every verdict at once."""
    from protstudy.cli.errors import attempt
    from protstudy.cli.workbench import serve

    attempt(lambda: serve(project, port, not no_browser, out, lang), lang)


def fault(
    project: Project,
    kind: Annotated[FaultKind, Option("--type", case_sensitive=False, help="The kind of fault.")],
    at: Annotated[
        str,
        Option("--at", metavar="BUS", help="A bus, LINE@50 (per cent), or the line of an open conductor."),
    ],
    scenario: Annotated[
        str | None, Option("--scenario", metavar="NAME", help="By default the first.")
    ] = None,
    case: Annotated[Case, Option("--case", case_sensitive=False, help="The source level.")] = Case.max,
    ohm: Annotated[float, Option("--ohm", metavar="R", help="The fault's resistance.")] = 0.0,
    lang: Lang = None,
) -> None:
    """Show one fault in full, and which devices operate when."""
    from protstudy.cli.errors import attempt
    from protstudy.cli.faults import show_fault

    attempt(lambda: show_fault(project, kind.value, at, scenario, case.value, ohm, lang), lang)


def explain(
    project: Project,
    name: Annotated[
        str, Argument(metavar="ID", help="A check's id, as the report prints it, or a device's.")
    ],
    lang: Lang = None,
) -> None:
    """Show how one setting or check came about."""
    from protstudy.cli.errors import attempt
    from protstudy.cli.explanations import show_explanation

    attempt(lambda: show_explanation(project, name, lang), lang)


def verify(
    path: Annotated[Path, Argument(metavar="PATH", help="A result folder, or a delivered PDF.")],
    lang: Lang = None,
) -> None:
    """Check a delivered study's hashes, and compute it again."""
    from protstudy.cli.errors import attempt
    from protstudy.cli.verifications import show_verification

    attempt(lambda: show_verification(path, lang), lang)


def diff(
    old: Annotated[Path, Argument(metavar="OLD", help=_EDITION)],
    new: Annotated[Path, Argument(metavar="NEW", help=_EDITION)],
    lang: Lang = None,
) -> None:
    """Show what changed between two editions of a study."""
    from protstudy.cli.differences import show_diff
    from protstudy.cli.errors import attempt

    attempt(lambda: show_diff(old, new, lang), lang)
