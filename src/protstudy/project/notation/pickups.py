"""A pickup as the relay shows it: `300 A`, `3.75 A sec`, `0.75 xIn`, `8 x Ir`, `80 %`, `OFF`."""

import re

from protstudy.project.notation.curves import read_curve
from protstudy.project.notation.grammar import Reading
from protstudy.project.numerals import Notation, read_number
from protstudy.project.problems import BadValue
from protstudy.project.spelling import key, meaning
from protstudy.project.units import UNITS, convert

_TIMES = "(x|veces|times)?"
_BASES = {
    r"(a|amps?)?(p|pri|prim|primary|primarios?)(a|amps?)?|a|amps?|amperios|amperes": ("pickup_a", 1.0),
    r"ka": ("pickup_a", 1e3),
    r"(a|amps?)?(sec|secondary|secundarios?)(a|amps?)?|as": ("pickup_secondary", 1.0),
    rf"{_TIMES}(in[0o]?|i[0oe]n|inom|ict|ct|t[ic]|[uv]n)|pu|iin": ("pickup_multiple", 1.0),
    r"pct(in|ct|t[ic]|[uv]n)?": ("pickup_multiple", 0.01),
    rf"{_TIMES}(ir|ip|i[0oe]?|is)": ("pickup_stage_multiple", 1.0),
    r"hz": ("pickup_hz", 1.0),
}
_SWITCHED_OFF = ("no", "∞", "inf", "infinito", "none")
_DISABLED = re.compile(
    r"off|(anul|inhabilit|desconect|no(habilit|activ|utiliz|us|ajust))ad[oa]|inhibid[oa]|(in|no)activ[oae]|sinuso"
    r"|disable|inhibited|unused|not(enabled|inuse|active)|outservice"
)
_LARGEST = 1e9


def is_off(text: str) -> bool:
    return text.lower() in _SWITCHED_OFF or is_disabled(text)


def is_disabled(text: str) -> bool:
    """The words that mean nothing else, even as a curve."""
    return bool(_DISABLED.fullmatch(key(text))) or meaning(text, "curve") == "OFF"


def read_pickup(text: str, column: str, size: float, notation: Notation) -> Reading:
    """`column` and `size` are what its header says of a bare number. A cell may give two forms."""
    if is_off(text):
        return Reading({"curve": "OFF"})
    pieces = [piece.strip(" )") for piece in re.split(r"[(/](?= ?[0-9])", text)]
    found = [_pickup(piece, column, size, notation) for piece in pieces]
    if len(found) == 2 and found[0][0] == found[1][0] == "pickup_a" and "a" in text.lower():
        secondary, primary = sorted(value for _, value in found)
        return Reading({"pickup_a": primary, "pickup_secondary": secondary})
    if len(dict(found)) < len(found):
        raise BadValue("bad_pickup", value=text)
    unnamed = column == "pickup_a" and re.search(r"(?i)[0-9] ?(x|×|veces|times)$", text)
    return Reading(dict(found), "multiple_of_what" if unnamed else "", {"value": text})


def _pickup(text: str, column: str, size: float, notation: Notation) -> tuple[str, float]:
    number, typed = read_number(text, notation, _LARGEST)
    if not typed:
        return column, convert(number, size)
    unit = key(typed.replace("×", "x").replace("*", "x").replace("·", "x"))
    if unit in ("x", "veces", "times"):
        return column if column.endswith("multiple") else "pickup_multiple", number
    if column == "pickup_secondary" and UNITS["a"].size(unit) == 1:
        return column, number
    for pattern, (base, own_size) in _BASES.items():
        if re.fullmatch(pattern, unit):
            return base, convert(number, own_size)
    raise BadValue("bad_pickup", value=text)


def read_stage(text: str, column: str, size: float, notation: Notation) -> Reading:
    """A whole stage in one cell, its pickup first: `300 A, IEC VI, TMS 0.2`, `2400 A / 50 ms`."""
    first, *others = re.split(r", | ?[;@|\n] ?| / | - ", text)
    values = dict(read_pickup(first, column, size, notation).values)
    for piece in others:
        label = re.fullmatch(r"(?i)(tms|td|dial|k|t)? ?[=:]? ?([0-9.,].*)", piece)
        if label:
            number, unit = read_number(label[2], notation, _LARGEST)
            seconds = UNITS["s"].size(unit)
            name = "delay_s" if seconds or (label[1] or "").lower() == "t" else "" if unit else "dial"
            value: float | str = convert(number, seconds or 1.0)
        else:
            name, value = "curve" if read_curve(piece) else "", piece
        if not name or name in values:
            raise BadValue("bad_pickup", value=text)
        values[name] = value
    return Reading(values)
