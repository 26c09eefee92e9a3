"""Understands a header from its words, in any order, by the patterns of header_words.yaml."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from protstudy.project.equivalents.columns import readable
from protstudy.project.schema import TABLES, Column
from protstudy.project.spelling import YamlLoader, straightened, without_stops, words
from protstudy.project.units import CYCLES, UNITS

_AT = r"(?:(?:@|(?<!\()\b(?:a|at)\b) ?)"
_TEMPERATURE = re.compile(rf"(?i){_AT}?([0-9]{{2,3}}) ?(?:[°º] ?C?|C)(?![a-z])|(?<=\bR)([2579][05])\b")
_FREQUENCY = re.compile(rf"(?i){_AT}?[56]0 ?Hz")
_MOST_WORDS = 14
_REPEATABLE = {"any", "subject", "code", "bus", "zero", "positive", "pickup", "count", "ampacity"}
_SYMBOLS = "iprstuvxz"
_Words = tuple[str, ...]


class Match(NamedTuple):
    """`size` is that of the header's unit, and None if it names none. A lower `rank` is a plainer name."""

    column: Column
    size: float | None
    rank: int


def celsius(typed: str) -> int | None:
    """The temperature at which a header states its values."""
    match = _TEMPERATURE.search(typed)
    return int(match[1] or match[2]) if match else None


def spaced(typed: str) -> str:
    """With the spaces that `PhasePickup` and `xpu` leave out."""
    return re.sub(r"(?<=[A-Za-z][a-z])(?=[A-Z][a-z])|(?<=\b[rxzRXZ])(?=pu\b)", " ", typed)


def _words(text: str) -> _Words:
    return tuple(
        part
        for word in words(spaced(straightened(text)).replace("×", " x "))
        for part in re.findall(r"[0-9]+|[^0-9]+", word)
    )


@cache
def _grammar() -> dict[str, Any]:
    return yaml.load(Path(__file__).with_name("header_words.yaml").read_text(encoding="utf-8"), YamlLoader)


@cache
def _ideas(table: str) -> dict[_Words, set[str]]:
    """The ideas that each phrase may express."""
    ideas: dict[_Words, set[str]] = {}
    own = [
        ("subject", _grammar()["subjects"].get(table, "")),
        ("harmless", _grammar()["harmless"].get(table, "")),
    ]
    for idea, phrases in (*_grammar()["words"].items(), *own):
        for phrase in filter(None, phrases.split(" | ")):
            ideas.setdefault(_words(phrase), set()).add(idea)
    return ideas


@cache
def _known(table: str) -> set[str]:
    """Every word of a phrase or of a unit, which most texts that are no header soon fail on."""
    units = [*CYCLES, *(spelling for unit in UNITS.values() for spelling in unit.sizes)]
    pieces = {part for unit in units for part in re.findall(r"[0-9]+|[^0-9]+", unit)}
    return pieces | {word for phrase in _ideas(table) for word in phrase}


@cache
def _patterns(table: str) -> list[tuple[Column, frozenset[str], frozenset[str], int]]:
    """Each column with the ideas that a name of it needs, those that it allows, and that name's rank."""
    patterns, found = _grammar()["patterns"] | _grammar().get(f"patterns.{table}", {}), []
    for name, column in readable(TABLES[table]).items():
        for rank, pattern in enumerate(patterns[name].split(" | ") if name in patterns else ()):
            needed = frozenset(idea for idea in pattern.split() if not idea.endswith("?"))
            found.append((column, needed, frozenset(f"any subject {pattern}".replace("?", "").split()), rank))
    return found


def ideas_in(typed: str, table: str) -> set[str]:
    """Every idea that some run of its words expresses."""
    parts, ideas = _words(typed)[:_MOST_WORDS], _ideas(table)
    return {idea for start, end in _runs(parts) for idea in ideas.get(parts[start:end], ())}


def _runs(parts: Sequence[str]) -> Iterator[tuple[int, int]]:
    return ((start, end) for start in range(len(parts)) for end in range(start + 1, len(parts) + 1))


def matches(typed: str, table: str, hz: float) -> list[Match]:
    """The columns that a header may name. If it has the unit of some of them, only those."""
    text = _FREQUENCY.sub(" ", _TEMPERATURE.sub(" ", typed.replace("(?", "(ohm")))
    parts, respelt = _words(text), _symbols_apart(_words(without_stops(text)), table)
    return _matches(parts, table, hz) or (_matches(respelt, table, hz) if respelt != parts else [])


def _symbols_apart(parts: _Words, table: str) -> _Words:
    """A quantity's letter is often joined to its subscript: `Rzero`, `Idefecto`, `Tarranque`."""
    known = _known(table)
    return tuple(
        piece
        for word in parts
        for piece in (
            (word[0], word[1:])
            if word not in known and len(word) > 3 and word[0] in _SYMBOLS and word[1:] in known
            else (word,)
        )
    )


def _matches(parts: _Words, table: str, hz: float) -> list[Match]:
    if not 0 < len(parts) <= _MOST_WORDS or all(map(str.isdigit, parts)) or not _known(table) >= set(parts):
        return []
    readings: dict[str, list[tuple[float | None, _Words]]] = {}
    found: dict[str, Match] = {}
    for column, needed, allowed, rank in _patterns(table):
        symbol = column.unit.symbol if column.unit else ""
        if symbol not in readings:
            readings[symbol] = [*_without_unit(parts, column, hz), (None if column.unit else 1.0, parts)]
        for size, rest in readings[symbol]:
            if ("unit" not in needed or size) and _expresses(rest, needed - {"unit"}, allowed, _ideas(table)):
                found.setdefault(column.name, Match(column, size, rank))
                break
    stated = [match for match in found.values() if match.size and match.column.unit]
    return [match for match in found.values() if match.size or not stated]


def _without_unit(parts: _Words, column: Column, hz: float) -> Iterator[tuple[float, _Words]]:
    """The size of each run of words that is a unit of the column, longest and last first, and the rest."""
    for start, end in sorted(_runs(parts), key=lambda run: (run[0] - run[1], -run[0])) if column.unit else ():
        unit = "".join(parts[start:end])
        size = (
            1 / hz
            if column.unit is UNITS["s"] and unit in CYCLES
            else column.unit and column.unit.sizes.get(unit)
        )
        if size and (len(unit) > 1 or end == len(parts) or unit == "a"):  # else a letter is a symbol
            yield size, parts[:start] + parts[end:]


def _expresses(
    parts: _Words, needed: frozenset[str], allowed: frozenset[str], ideas: dict[_Words, set[str]]
) -> bool:
    """Whether the words divide into phrases that say all that is needed, and nothing that is not allowed."""
    if not parts:
        return not needed
    return any(
        _expresses(parts[end:], needed - {idea}, allowed - ({idea} - _REPEATABLE), ideas)
        for end in range(1, len(parts) + 1)
        for idea in sorted(ideas.get(parts[:end], set()) & allowed)
    )
