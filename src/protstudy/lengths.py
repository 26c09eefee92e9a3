"""Lengths as a report prints them: in metres, or in feet and inches for a project with `units: us`."""

import math

from protstudy.language import Language

MM_PER_INCH, FEET_PER_KM = 25.4, 1000 / 0.3048
# By the unit that it replaces: the US unit, and how many of it one of those is.
US_UNITS = {
    "km": ("ft", FEET_PER_KM),
    "m": ("ft", FEET_PER_KM / 1000),
    "mm": ("in", 1 / MM_PER_INCH),
    "Ω/km": ("Ω/kft", 1000 / FEET_PER_KM),
    "µF/km": ("µF/kft", 1000 / FEET_PER_KM),
}


def line_length(language: Language, km: float, us: bool) -> str:
    if us:
        return f"{language.number(km * FEET_PER_KM)} ft"
    return f"{language.number(km)} km" if km >= 1 else f"{language.number(1000 * km)} m"


def working_distance(language: Language, mm: float, us: bool) -> str:
    return f"{language.number(mm / MM_PER_INCH)}\u00a0in" if us else f"{language.number(mm, '.0f')}\u00a0mm"


def boundary(language: Language, mm: float, us: bool) -> str:
    """Rounded up, to an inch or a centimetre."""
    if not us:
        return f"{language.number(math.ceil(mm / 10 - 1e-6) / 100, '.2f')}\u00a0m"
    feet, inches = divmod(math.ceil(mm / MM_PER_INCH - 1e-6), 12)
    return "\u00a0".join(f"{count}\u00a0{unit}" for count, unit in ((feet, "ft"), (inches, "in")) if count)
