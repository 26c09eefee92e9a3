"""Splits a command into its parameters as OpenDSS does, and spells out the names that it abbreviates."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cache
from typing import Any, NamedTuple

import opendssdirect

_QUOTES = {'"': '"', "'": "'", "(": ")", "[": "]", "{": "}"}
_TOKEN = re.compile(
    r"""\s*(?:(?:!|//).*|$|("[^"]*"?|'[^']*'?|\([^)]*\)?|\[[^]]*]?|{[^}]*}?|(?:(?!//)[^\s,=!])*)\s*([,=]?))"""
)


class Parameter(NamedTuple):
    """`name` is empty if it goes by its position. `typed` is its value, with any quotes or brackets."""

    name: str
    typed: str

    @property
    def value(self) -> str:
        return _unquoted(self.typed)

    def __str__(self) -> str:
        closing = _QUOTES.get(self.typed[:1], "")
        return f"{self.name}={self.typed[: bool(closing)]}{self.value}{closing}"


def _unquoted(token: str) -> str:
    return token[1:].removesuffix(_QUOTES[token[0]]) if token[:1] in _QUOTES else token


def parameters(line: str) -> list[Parameter]:
    found, name = [], None
    for token in _TOKEN.finditer(line):
        if token[1] is None:
            break
        if name is None and token[2] == "=":
            name = _unquoted(token[1]).lower()
        else:
            found.append(Parameter(name or "", token[1]))
            name = None
    return found


def spelt_out(typed: str, names: Sequence[str]) -> str:
    """The name itself, or else the first that begins with it. Empty if there is none."""
    typed = typed.lower()
    return typed if typed in names else next((n for n in names if typed and n.startswith(typed)), "")


def named(given: Iterable[Parameter], names: Sequence[str]) -> Iterator[Parameter]:
    """Each under its whole name. One with no name follows the one before, and an unknown one has none."""
    index = -1
    for name, typed in given:
        if not typed:
            return
        whole = spelt_out(name, names) if name else "".join(names[index + 1 : index + 2])
        index = names.index(whole) if whole else -1
        yield Parameter(whole, typed)


def engine() -> Any:
    """A new OpenDSS that opens no editor, runs no program and stays in our directory."""
    opendssdirect.Basic.AllowChangeDir(False)
    dss = opendssdirect.NewContext()
    dss.Basic.AllowEditor(False)
    dss.Basic.AllowDOScmd(False)
    return dss


class Vocabulary(NamedTuple):
    """The names of OpenDSS's commands, of its options, and of each class's properties, in its own order."""

    commands: tuple[str, ...]
    options: tuple[str, ...]
    properties: Mapping[str, tuple[str, ...]]


@cache
def vocabulary() -> Vocabulary:
    dss, properties = engine(), {}
    dss.Text.Command("new circuit.sample")
    for kind in dss.Basic.Classes():
        with suppress(opendssdirect.DSSException):  # a control complains that it controls nothing
            dss.Text.Command(f"new {kind}.sample")
        dss.Basic.SetActiveClass(kind)
        dss.ActiveClass.Name("sample")
        properties[kind.lower()] = tuple(name.lower() for name in dss.Element.AllPropertyNames())
    executive = dss.Executive
    return Vocabulary(
        tuple(executive.Command(n + 1).lower() for n in range(executive.NumCommands())),
        tuple(executive.Option(n + 1).lower() for n in range(executive.NumOptions())),
        properties,
    )
