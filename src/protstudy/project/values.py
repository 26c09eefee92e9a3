"""Turns what was typed in one cell into the value of its column."""

import datetime
import re
from dataclasses import dataclass
from typing import Any

from protstudy.devices import functions
from protstudy.project import limits
from protstudy.project.dates import month_number
from protstudy.project.numerals import Notation, read_number
from protstudy.project.problems import BadValue
from protstudy.project.schema import Column
from protstudy.project.spelling import fold, key, meaning, members
from protstudy.project.units import convert
from protstudy.project.vector_group import parse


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
_WHOLE = re.compile(r"([0-9]+)[.,]00?")
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_MOST_TRIPS = 4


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


def read_value(raw: Raw, column: Column, notation: Notation, size: float = 1.0) -> Any:
    """The value of a cell that is not blank. `size` is that of the unit in its header."""
    if isinstance(raw, Uncomputed):
        raise BadValue("uncomputed")
    text = as_text(raw)
    if len(text) > limits.CELL_CHARACTERS:
        raise BadValue("long_text", limit=limits.CELL_CHARACTERS)
    if _SPREADSHEET_ERROR.fullmatch(text):
        raise BadValue("spreadsheet_error", value=text)
    if column.name == "vector_group":
        return _vector_group(read_id(text))
    if column.kind == "text":
        return read_text(text)
    if column.kind == "sequence":
        return _sequence(raw)
    if isinstance(raw, datetime.date):
        raise BadValue("turned_into_date", value=text)
    if column.kind == "id":
        return read_id(text)
    if column.kind == "phases":
        return _phases(text)
    if column.choices:
        return _choice(read_id(text), column)
    return _in_range(_quantity(raw, column, notation, size), text, column)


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
        found = functions.spelt(text, lambda name: meaning(name, "function"))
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
    own_size = column.unit.size(typed) if column.unit and typed[0] not in "-/*+(" else None
    if own_size is None:
        raise BadValue("not_a_number", value=as_text(raw))
    return convert(number, own_size)


def _in_range(number: float, text: str, column: Column) -> float | int:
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


def _vector_group(text: str) -> str:
    """A group in its usual letter case. An impossible one is left for the transformer's rules to report."""
    try:
        windings = parse(text)
    except ValueError:
        return text
    first, *others = (winding.letter + "N" * winding.earthed for winding in windings)
    return first + "".join(f"{name.lower()}{w.clock}" for name, w in zip(others, windings[1:], strict=True))


def _phases(text: str) -> str:
    if meaning(text, "bank_connection") == "three-phase":
        return "ABC"
    wires = [meaning(part, "wire") for part in re.findall("l[123]|.", re.sub(r"[\W_]|\by\b", "", fold(text)))]
    letters = [wire for wire in wires if wire and wire != "N"]
    if None in wires or not letters or len(set(letters)) < len(letters):
        raise BadValue("bad_phases", value=text)
    return "".join(sorted(letters))


def _sequence(raw: Raw) -> tuple[int, int]:
    """Fast and slow trips. A spreadsheet makes 2 February of 2-2, which is safe to undo, unlike 1-3."""
    text = fold(as_text(raw))
    if match := re.fullmatch(r"'?([0-9]) ?[a-z]* ?[-+/ ] ?([0-9]) ?[a-z]*", text):
        fast, slow = int(match[1]), int(match[2])
    elif dated := _day_and_month(raw):
        fast, slow = dated
        if fast != slow:
            raise BadValue("turned_into_date", value=as_text(raw))
    else:
        raise BadValue("bad_sequence", value=as_text(raw), limit=_MOST_TRIPS)
    if not 1 <= fast + slow <= _MOST_TRIPS:
        raise BadValue("bad_sequence", value=as_text(raw), limit=_MOST_TRIPS)
    return fast, slow


def _day_and_month(raw: Raw) -> tuple[int, int] | None:
    if isinstance(raw, datetime.date):
        return raw.day, raw.month
    text = as_text(raw)
    for pattern in (r"(\d\d?)/(\d\d?)/\d{4}", r"\d{4}-(\d\d)-(\d\d)(?: 00:00:00)?"):
        if match := re.fullmatch(pattern, text):
            return int(match[1]), int(match[2])
    named = re.fullmatch(r"([0-9]{0,2})([a-z]+)([0-9]{0,2})", key(text))
    month = month_number(named[2]) if named else None
    return (int(named[1] or named[3] or 0), month) if named and month else None
