"""Reads dates as people type them in English and Spanish."""

import datetime
import re

from protstudy.project.problems import BadValue
from protstudy.project.spelling import fold

_MONTHS = (
    "january enero",
    "february febrero",
    "march marzo",
    "april abril",
    "may mayo",
    "june junio",
    "july julio",
    "august agosto",
    "september septiembre setiembre",
    "october octubre",
    "november noviembre",
    "december diciembre",
)
_WEEKDAY = re.compile(
    r"^((mon|tues|wednes|thurs|fri|satur|sun)day|mon|tue|wed|thu|fri|sat|sun"
    r"|lunes|martes|miercoles|jueves|viernes|sabado|domingo)\b"
)
_TIME = re.compile(r"[t ]\d{1,2}:\d\d.*")
_FILLERS = frozenset({"de", "del", "of", "the", "st", "nd", "rd", "th", "o", "ro"})


def month_number(word: str) -> int | None:
    """The month with this folded name or abbreviation."""
    for number, names in enumerate(_MONTHS, 1):
        if len(word) >= 3 and any(name.startswith(word) for name in names.split()):
            return number
    return None


def read_date(text: str) -> datetime.date:
    """A date. One whose day and month could be exchanged is refused."""
    plain = _TIME.sub("", _WEEKDAY.sub("", fold(text)))
    parts = [part for part in re.findall(r"[0-9]+|[a-z]+", plain) if part not in _FILLERS]
    if len(parts) == 1 and re.fullmatch("[0-9]{8}", parts[0]):
        parts = [parts[0][:4], parts[0][4:6], parts[0][6:]]
    readings = sorted({day for order in _orders(parts) if (day := _date(*order))})
    if len(readings) > 1:
        first, second = readings
        raise BadValue("ambiguous_date", value=text, first=first, second=second, iso=first.isoformat())
    if not readings:
        raise BadValue("not_a_date", value=text)
    return readings[0]


def _orders(parts: list[str]) -> list[tuple[str, str, str]]:
    """Each way to take the parts as year, month and day."""
    if len(parts) != 3:
        return []
    a, b, c = parts
    return [(a, b, c)] if len(a) == 4 and a.isdigit() else [(c, b, a), (c, a, b)]


def _date(year: str, month: str, day: str) -> datetime.date | None:
    if len(year) not in (2, 4):
        return None
    try:
        return datetime.date(int(year) + 2000 * (len(year) == 2), month_number(month) or int(month), int(day))
    except (ValueError, OverflowError):
        return None
