"""The relay models that a project can name: the built-in catalogue, with the project's own rows over it."""

import csv
import math
from functools import cache
from pathlib import Path
from typing import Any

from protstudy.devices.relay_model import DELAY, DIAL, PICKUP, Parameter, RelayModel
from protstudy.devices.stages.inverse_time import EQUATIONS
from protstudy.project.model import Project, RelayParameter
from protstudy.project.schema import TABLES


@cache
def built_in() -> tuple[RelayParameter, ...]:
    lines = Path(__file__).with_name("relay_models.csv").read_text(encoding="utf-8").splitlines()
    columns, rows = TABLES["relay_models"].columns, []
    for row in csv.DictReader(lines):
        values: dict[str, Any] = {
            name: float(text) if columns[name].kind == "number" else text
            for name, text in row.items()
            if text
        }
        values["assumed"] = bool(row["assumed"])
        rows.append(RelayParameter(**values))
    return tuple(rows)


def relay_names(project: Project) -> tuple[str, ...]:
    return tuple(dict.fromkeys(row.id for row in (*project.relay_models, *built_in())))


def relay_model(project: Project, name: str | None) -> RelayModel | None:
    """A project's row replaces the catalogue's for its function and setting, on the curves that it names."""
    parameters: list[Parameter] = []
    for row in (row for row in (*project.relay_models, *built_in()) if row.id == name):
        found = _parameter(row)
        earlier = [each for each in parameters if each[:2] == found[:2]]
        if row.source.file or not any(each.curves == found.curves for each in earlier):
            parameters.append(found)
    return RelayModel(name, tuple(parameters)) if name and parameters else None


def _parameter(row: RelayParameter) -> Parameter:
    curves = tuple(row.curves.split())
    if row.setting == DIAL and not curves:  # a dial that names no curve serves those of the standards
        curves = tuple(name for name in EQUATIONS if name.startswith(("IEC", "IEEE")))
    unit = row.unit or {PICKUP: "secondary", DELAY: "s"}.get(row.setting, "")
    span = row.least or 0.0, row.greatest or math.inf, row.step or 0.01
    return Parameter(
        row.function or "",
        row.setting,
        row.name or f"{row.function} {row.setting}",
        curves,
        *span,
        unit,
        row.input_a,
        row.assumed,
        row.core_name,
    )
