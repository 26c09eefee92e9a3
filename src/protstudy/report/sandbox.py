"""Runs the templates. They are given finished words and numbers, never the study, and reach no file."""

import traceback
from collections.abc import Callable, Mapping
from typing import Any

from jinja2 import FunctionLoader, StrictUndefined, TemplateSyntaxError
from jinja2.sandbox import ImmutableSandboxedEnvironment

from protstudy.findings import say
from protstudy.project import ProjectError
from protstudy.project.model import Cell, Problem
from protstudy.report.assets import OWN_FOLDER, Assets


def source_of(assets: Assets, name: str) -> str | None:
    """A template or a stylesheet as text."""
    data = assets.read(name)
    try:
        return None if data is None else data.decode("utf-8-sig")
    except UnicodeDecodeError as error:
        raise ProjectError((Problem(Cell(OWN_FOLDER + name), say("report.error.encoding")),)) from error


def template_runner(assets: Assets, names: Mapping[str, Any]) -> Callable[[str], str]:
    """A function that runs one template with `names` in scope."""

    def load(name: str) -> tuple[str, str, None] | None:
        source = source_of(assets, name)
        return None if source is None else (source, OWN_FOLDER + name, None)

    environment = ImmutableSandboxedEnvironment(
        loader=FunctionLoader(load),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    # The same project must give the same bytes.
    del environment.globals["lipsum"], environment.filters["random"]
    environment.globals.update(names)

    def run(name: str) -> str:
        try:
            return environment.get_template(name).render()
        except ProjectError:
            raise
        except Exception as error:
            if (cell := _place_in_own_template(error, assets)) is None:
                raise
            detail = error.message if isinstance(error, TemplateSyntaxError) else str(error)
            message = say("report.error.template", detail=f"{type(error).__name__}: {detail}")
            raise ProjectError((Problem(cell, message),)) from error

    return run


def _place_in_own_template(error: Exception, assets: Assets) -> Cell | None:
    """The last line of the project's own templates that was running. `None` if the fault is the package's."""
    places = [(frame.filename, frame.lineno) for frame in traceback.extract_tb(error.__traceback__)]
    own = {OWN_FOLDER + name for name in assets.own if name.endswith(".html")}
    found = [Cell(file, line) for file, line in places if file in own]
    return found[-1] if found else Cell(min(own)) if own else None
