"""Turns whatever stops a command into words and an exit status."""

import os
from collections.abc import Callable

import typer

from protstudy.audit.refusal import Refusal
from protstudy.cli import console
from protstudy.cli.inputs import print_error, require_language, user_language
from protstudy.cli.statuses import BAD_INPUT, DEFECT
from protstudy.faults import FaultError
from protstudy.findings import say
from protstudy.project import ProjectError

Failure = ProjectError | Refusal


class Defect(Refusal):
    """A failure of the product itself."""


def failure_of(error: Exception) -> Failure:
    """The error in a form that can be worded, and sent from one process to another."""
    if isinstance(error, Failure):
        return error
    if isinstance(error, FaultError):
        return Refusal(error.message)
    if isinstance(error, OSError):
        return Refusal(say("cli.system", path=str(error.filename or ""), reason=error.strerror or str(error)))
    if os.environ.get("PROTSTUDY_TRACEBACK"):
        raise error
    return Defect(say("cli.defect", error=f"{type(error).__name__}: {error}"))


def tell(failure: Failure, lang: str | None) -> int:
    """Print a failure, and give its exit status."""
    if isinstance(failure, ProjectError):
        print_error(failure, lang)
    else:
        console.err(user_language(lang)(failure.message))
    return DEFECT if isinstance(failure, Defect) else BAD_INPUT


def attempt(command: Callable[[], int], lang: str | None) -> None:
    """Run a command and exit with its status, or with that of its failure."""
    require_language(lang)
    try:
        status = command()
    except BrokenPipeError:
        raise  # as with `| head`, which typer ends quietly
    except Exception as error:
        status = tell(failure_of(error), lang)
    raise typer.Exit(status)
