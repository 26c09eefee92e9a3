"""Reads numbers written with a decimal point or comma, with or without thousands separators."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from protstudy.project.problems import BadValue

_NUMBER = re.compile(
    r"([+-]?) ?([0-9.,](?:[0-9.,]|[ '](?=[0-9]{3}))*)([eE][+-]?[0-9]{1,3})?\s*(.*)", re.DOTALL
)
_MARKS = str.maketrans({"−": "-", "–": "-", "’": "'", "\u202f": " ", "\u2009": " "})
_EITHER = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_WRITTEN = {
    mark: re.compile(rf"(?:[0-9]*|[1-9][0-9]{{0,2}}(?:[{other} '][0-9]{{3}})+)(?:[{mark}][0-9]*)?")
    for mark, other in (".,", ",.")
}


@dataclass(frozen=True)
class Notation:
    """How a file writes decimals. `mark` is empty if nothing tells; `shown` if its own numbers prove it."""

    mark: str = ""
    shown: bool = False


def _split(text: str) -> tuple[str, str, str, str]:
    """Sign, digits, exponent and whatever follows."""
    match = _NUMBER.fullmatch(text if text.isascii() else text.translate(_MARKS))
    if not match or not match[2].strip(".,"):
        raise BadValue("not_a_number", value=text)
    return match[1], match[2], match[3] or "", match[4]


def _marks(digits: str, exponent: str) -> list[str]:
    """The decimal marks with which these digits make sense."""
    if exponent and _EITHER.fullmatch(digits):
        return [digits[-4]]
    return [mark for mark, pattern in _WRITTEN.items() if pattern.fullmatch(digits)]


def notation_of(texts: Iterable[str], usual: str) -> Notation:
    """What a file's numbers show. Failing that, the `usual` mark of its kind of file."""
    shown = set()
    for text in texts:
        if "." in text or "," in text:
            try:
                marks = _marks(*_split(text)[1:3])
            except BadValue:
                continue
            if len(marks) == 1:
                shown.add(marks[0])
    if not shown:
        return Notation(usual)
    return Notation(shown.pop(), True) if len(shown) == 1 else Notation()


def is_ambiguous(text: str) -> bool:
    """Whether the text alone could mean a number or a thousand times that number."""
    return bool(_EITHER.fullmatch(text))


def read_number(text: str, notation: Notation, most: float) -> tuple[float, str]:
    """The number, and the unit typed after it. That it cannot be above `most` is a last clue to its mark."""
    sign, digits, exponent, unit = _split(text)
    marks = _marks(digits, exponent)
    if not marks:
        raise BadValue("not_a_number", value=text)
    mark = marks[0]
    if len(marks) == 2 and is_ambiguous(digits):
        mark, large = notation.mark if notation.shown else digits[-4], digits[:-4] + digits[-3:]
        if mark != notation.mark and (unit or int(large) <= most):
            raise BadValue("ambiguous_number", value=text, small=f"{digits}0", large=large)
    plain = re.sub(f"[^0-9{mark}]", "", digits).replace(mark, ".")
    return float(sign + plain + exponent), unit
