"""A project that is yet to be written to a folder."""

from dataclasses import dataclass, field
from typing import Any

from protstudy.findings import Message


@dataclass
class Draft:
    """The keys of study.yaml and the rows of each table, under their English names. None is a blank cell.

    `left_out` and `assumed` say how it differs from the model that it was made from, and `compared` how
    well their fault levels agree.
    """

    study: dict[str, Any] = field(default_factory=dict)
    tables: dict[str, list[dict[str, Any]]] = field(default_factory=dict)
    left_out: list[Message] = field(default_factory=list)
    assumed: list[Message] = field(default_factory=list)
    compared: list[Message] = field(default_factory=list)
