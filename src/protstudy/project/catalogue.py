"""The built-in conductors. Resistances are at 20 °C; each row's origin is worded at `input.catalogue`."""

import csv
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from protstudy.findings import Message, say
from protstudy.project.model import Conductor
from protstudy.project.schema import TABLES


@cache
def _rows() -> dict[str, dict[str, str]]:
    lines = Path(__file__).with_name("conductors.csv").read_text(encoding="utf-8").splitlines()
    return {row["id"]: row for row in csv.DictReader(lines)}


@cache
def conductors() -> Mapping[str, Conductor]:
    """The catalogue by id. Its rows have no `source`, since no file of the project holds them."""
    return {name: Conductor(**_values(row)) for name, row in _rows().items()}


def _values(row: Mapping[str, str]) -> dict[str, Any]:
    columns = TABLES["conductors"].columns
    given = {name: text for name, text in row.items() if text and name in columns}
    return {name: float(text) if columns[name].kind == "number" else text for name, text in given.items()}


def catalogue_origin(conductor: Conductor) -> Message | None:
    """Where a built-in conductor's figures come from. None for one of the project's own."""
    row = None if conductor.source.file else _rows().get(conductor.id)
    return say(f"input.catalogue.{row['origin']}") if row else None
