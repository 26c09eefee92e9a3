"""Turns what was typed in one cell into the value of its column."""

import datetime
import re
from dataclasses import dataclass
from typing import Any

from protstudy.project import limits
from protstudy.project.notation.functions import is_pair, read_function
from protstudy.project.numerals import Notation, read_number
from protstudy.project.problems import BadValue
from protstudy.project.schema import Column
from protstudy.project.spelling import fold, key, meaning, members
from protstudy.project.units import convert


@dataclass(frozen=True)
class Percentage:
    """A workbook's number that is displayed as a percentage: 0.083 shown as 8.3 %."""

    fraction: float


@dataclass(frozen=True)
class Uncomputed:
    """A workbook's formula that was saved without its result."""


Raw = str | float | datetime.date | Percentage | Uncomputed

_NOTHING = frozenset({"-", "--", "—", "–", "n/a", "N/A", "n.a.", "n/d", "N/D", "s/d"})
_SPREADSHEET_ERROR = re.compile(r"#(N/[AD]|[¡¿]?[A-Z/0]{3,8}[!?])")
# What may follow a number that has no unit.
_SUFFIXES = {
    "pf": "ind inductivo inductiva lag lagging atraso",
    "start_ratio": "x in xin pu veces xfla",
    "hp": "hp",
    "rpm": "rpm",
    "poles": "p polos poles",
}
_WHOLE = re.compile(r"([0-9]+)[.,]00?")
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def is_blank(raw: Raw, column: Column) -> bool:
    """Whether a cell is empty, or holds a dash where a dash cannot be a name."""
    return raw == "" or (raw in _NOTHING and column.name not in ("id", "name", "notes"))


def as_text(raw: Raw) -> str:
    """A cell as its user sees it."""
    if isinstance(raw, Percentage):
        return f"{raw.fraction * 100:.15g}%"
    if isinstance(raw, Uncomputed):
        return "="
    return f"{raw:.15g}" if isinstance(raw, float) else str(raw)


def sound_text(raw: Raw) -> str:
    """A cell's text, unless the spreadsheet has lost its value."""
    if isinstance(raw, Uncomputed):
        raise BadValue("uncomputed")
    text = as_text(raw)
    if len(text) > limits.CELL_CHARACTERS:
        raise BadValue("long_text", limit=limits.CELL_CHARACTERS)
    if _SPREADSHEET_ERROR.fullmatch(text):
        raise BadValue("spreadsheet_error", value=text)
    return text


def read_value(raw: Raw, column: Column, notation: Notation, size: float = 1.0) -> Any:
    """The value of a cell that is not blank. `size` is that of the unit in its header."""
    text = sound_text(raw)
    if column.kind == "text":
        return read_text(text)
    if isinstance(raw, datetime.date):
        raise BadValue("turned_into_date", value=text)
    if column.kind == "id":
        return read_id(text)
    if column.kind == "phases":
        return _phases(text)
    if column.choices:
        return _choice(read_id(text), column)
    return in_range(_quantity(raw, column, notation, size), text, column)


def read_text(text: str) -> str:
    """Text without the control characters that no PDF or workbook can hold."""
    return _CONTROL.sub(" ", text.replace("\r\n", "\n").replace("\r", "\n"))


def read_id(text: str) -> str:
    """An id with single spaces, and without the `.0` that a spreadsheet adds to a whole number."""
    if len(text) > limits.ID_CHARACTERS:
        raise BadValue("long_text", limit=limits.ID_CHARACTERS)
    whole = _WHOLE.fullmatch(text)
    name = whole[1] if whole else " ".join(text.split())
    if not name.replace("\u200d", "").isprintable():
        raise BadValue("unprintable", value=text)
    return name


def _choice(text: str, column: Column) -> str | bool:
    found = meaning(text, column.choices)
    if column.choices == "function":
        found = read_function(text)
        if not found and is_pair(text):
            raise BadValue("two_functions", value=text)
    if column.kind == "yes_no":
        found = found or meaning(text, "yes_no")
        if found is None or text.startswith("-"):
            raise BadValue("not_yes_no", value=text)
        return found == "yes"
    if found is None:
        raise BadValue("unknown_value", value=text, choices=members(column.choices))
    return found


def _quantity(raw: Raw, column: Column, notation: Notation, size: float) -> float:
    if isinstance(raw, float):
        return convert(raw, size)
    if isinstance(raw, Percentage):
        number, typed = convert(raw.fraction, 100), "%"
    else:
        number, typed = read_number(str(raw), notation, column.high / size)
    if not typed:
        return convert(number, size)
    if typed == "%" and column.unit is None:
        return convert(number, 0.01)
    if column.unit is None and key(typed) in _SUFFIXES.get(column.name, "").split():
        return number
    own_size = column.unit.size(typed) if column.unit and typed[0] not in "-/*+(" else None
    if own_size is None:
        raise BadValue("not_a_number", value=as_text(raw))
    return convert(number, own_size)


def in_range(number: float, text: str, column: Column) -> float | int:
    if abs(number) < limits.SMALLEST_NUMBER:
        number = 0.0
    if number < 0 <= column.low:
        raise BadValue("negative", value=text)
    if column.positive and number == 0:
        raise BadValue("zero", value=text)
    if not column.low <= number <= column.high:
        raise BadValue("out_of_range", value=text, low=column.low, high=column.high)
    if column.kind == "number":
        return number
    if not number.is_integer():
        raise BadValue("not_whole", value=text)
    return int(number)


def _phases(text: str) -> str:
    if meaning(text, "bank_connection") == "three-phase" or re.fullmatch(
        r"3 ?[fφøp]?( ?\+ ?n)?|iii", fold(text)
    ):
        return "ABC"
    wires = [meaning(part, "wire") for part in re.findall("l[123]|.", re.sub(r"[\W_]|\by\b", "", fold(text)))]
    letters = [wire for wire in wires if wire and wire != "N"]
    if None in wires or not letters or len(set(letters)) < len(letters):
        raise BadValue("bad_phases", value=text)
    return "".join(sorted(letters))
