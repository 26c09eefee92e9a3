"""Finds a table's header, which may take two rows and a third of units."""

import re
from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise, starmap, zip_longest
from typing import NamedTuple

from protstudy.project import limits
from protstudy.project.header_grammar import ideas_in
from protstudy.project.headers import Glossary
from protstudy.project.notation.functions import read_function
from protstudy.project.schema import Table
from protstudy.project.spelling import key, words
from protstudy.project.units import UNITS
from protstudy.project.values import Raw, as_text

SEARCHED_ROWS = 100
_QUALIFIERS = {"secondary", "least", "zero", "earth", "one_phase", "multiple"}
_NUMBER = re.compile(r"[-+]?[0-9.,]+")


class HeaderRows(NamedTuple):
    """The indexes of its first row and of the first one below it, and the text of each header."""

    first: int
    body: int
    typed: list[str]
    dropped: Mapping[int, str] = {}  # by column, a heading that might have changed its meaning


def find_header(rows: Iterable[Sequence[Raw]], table: Table, glossary: Glossary) -> tuple[int, int]:
    """The index of the row that names the most columns, and how many it names."""
    best, most = 0, 0
    for index, row in enumerate(rows):
        cells = [cell for cell in row[: limits.COLUMNS] if isinstance(cell, str) and cell]
        if len(cells) <= most:
            continue
        count = _score(cells, table, glossary)[0]
        if count > most:
            best, most = index, count
        if count >= 2 and count == len(cells):
            break
    return best, most


def _score(typed: Sequence[str], table: Table, glossary: Glossary) -> tuple[int, int]:
    """How many different columns are named, and how many of them with their unit."""
    found = [meanings[0] for text in typed if (meanings := glossary.meanings(text, table))]
    names = [(header.function, header.column.name) for header in found]
    return len(set(names)), len({name for name, header in zip(names, found, strict=True) if header.size})


def _texts(row: Sequence[Raw]) -> list[str]:
    return [" ".join(as_text(cell).split()) for cell in row]


def header_rows(rows: Sequence[Sequence[Raw]], table: Table, glossary: Glossary) -> HeaderRows | None:
    index, named = find_header(rows[:SEARCHED_ROWS], table, glossary)
    if not named:
        return None
    best = single = _with_units(HeaderRows(index, index + 1, _texts(rows[index])), rows)
    for top in () if glossary.listed_only else (index - 1, index):
        upper, lower = map(_texts, rows[top : top + 2]) if 0 <= top < len(rows) - 1 else ([], [])
        if not any(upper[1:]) or not _could_be_header(lower) or upper == lower:
            continue
        double = _with_units(HeaderRows(top, top + 2, _joined(upper, lower, table, glossary)), rows)
        score, to_beat = (_score(each.typed, table, glossary) for each in (double, best))
        merged = any(above and above == below for above, below in zip(upper, lower, strict=False))
        qualifies = top < index and _columns(double.typed, table, glossary) != _columns(
            lower, table, glossary
        )
        if score > to_beat or (score == to_beat and best is single and (merged or qualifies)):
            best = double
    if glossary.listed_only or not index or best.first == index < best.body - 1:
        return best
    return best._replace(dropped=_dropped(_texts(rows[index - 1]), _texts(rows[index]), best.typed, table))


def _dropped(
    upper: Sequence[str], lower: Sequence[str], typed: Sequence[str], table: Table
) -> dict[int, str]:
    """The headings, such as `Minimum` or `Secondary`, that no header below them took up."""
    dropped = {}
    starts = [index for index, text in enumerate(upper[: len(lower)]) if text]
    for start, end in pairwise([*starts, len(lower)]):
        long_words = " ".join(word for word in words(upper[start]) if len(word) > 2)
        ideas = ideas_in(long_words, table.name) & _QUALIFIERS - ideas_in(
            " ".join(lower[start:end][:3]), table.name
        )
        if start and ideas and lower[start] and not any(upper[start] in text for text in typed[start:end]):
            dropped[start] = upper[start]
    return dropped


def _columns(typed: Sequence[str], table: Table, glossary: Glossary) -> set[tuple[str, str]]:
    return {
        (each.function, each.column.name) for text in typed for each in glossary.meanings(text, table)[:1]
    }


def _could_be_header(row: Sequence[str]) -> bool:
    """A function's number, such as 51, may head a column."""
    return not any(_NUMBER.fullmatch(cell) and not read_function(cell) for cell in row)


def _joined(upper: Sequence[str], lower: Sequence[str], table: Table, glossary: Glossary) -> list[str]:
    """A heading spans the columns to its right that have none, as a merged cell does."""
    typed, heading = [], ""
    for above, below in zip_longest(upper, lower, fillvalue=""):
        heading = above or heading
        if not below or below == above:
            typed.append(above)
            heading = ""
            continue
        both = (
            _with_unit(heading, below)
            if heading and _is_unit(below) and not _is_symbol(below)
            else f"{heading} {below}".strip()
        )
        forms = (both, f"{below} {heading}".strip(), below)
        typed.append(next((form for form in forms if glossary.meanings(form, table)), both))
    return typed


def _is_unit(text: str) -> bool:
    return any(unit.size(text) for unit in UNITS.values())


def _is_symbol(text: str) -> bool:
    return len(text) == 1 and text.isalpha()


def _with_units(header: HeaderRows, rows: Sequence[Sequence[Raw]]) -> HeaderRows:
    """With the row below it, if that holds only units."""
    body = header.body
    while body < len(rows) and rows[body] == rows[header.body - 1]:
        body += 1
    below = rows[body] if body < len(rows) else ()
    cells = [as_text(cell) for cell in below if cell not in ("", "-")]
    if not cells or below[0] not in ("", "-") or not all(map(_is_unit, cells)):
        return header
    typed = list(starmap(_with_unit, zip_longest(header.typed, below, fillvalue="")))
    return HeaderRows(header.first, body + 1, typed)


def _with_unit(header: str, below: Raw) -> str:
    unit = as_text(below).strip("()[]-")
    return header if not unit or header.endswith(f"_{key(unit)}") else f"{header} ({unit})"
