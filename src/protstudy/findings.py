"""What a stage says without using any language: codes with their numbers."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True, slots=True)
class Message:
    """A sentence to be: `code` is a key of templates/texts, and `values` fill its placeholders."""

    code: str
    values: Mapping[str, Any] = field(default_factory=dict)


def say(code: str, /, **values: Any) -> Message:
    """A `Message`. A value may be a number, a string, a date, another message or a tuple of these."""
    return Message(code, values)


class ScenarioName(str):
    """A value of a message that is printed as its scenario's title, where the project gives one."""

    __slots__ = ()


@dataclass(frozen=True, slots=True)
class Step:
    """One line of working: symbol = formula = the formula with its numbers = result.

    `symbol`, `formula` and `numbers` are in the TeX that matplotlib's mathtext reads, with no word and no
    text from the project. In `numbers`, `<name>` stands for `values[name]`.
    """

    label: Message
    symbol: str
    formula: str
    numbers: str
    values: Mapping[str, float | complex]
    result: float | complex
    unit: str


@dataclass(frozen=True, slots=True)
class Assumption:
    """A default that stood in for missing data, and the ids of the rows that took it."""

    message: Message
    subjects: tuple[str, ...] = ()


Progress = Callable[[str], None]
"""Told the name of each stage as it starts."""
