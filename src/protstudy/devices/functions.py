"""The protection functions that settings can name. No other module reads meaning into a function's name."""

import re
from collections.abc import Callable
from typing import NamedTuple

from protstudy.devices.measurands import NEGATIVE_SEQUENCE, PHASE, RESIDUAL, Measurand

_NUMBERED = re.compile(r"(.+?)(?:[-‐-―_ .]|(?<=[A-Za-z]))([1-9])([NGPngp]?)")  # 50-2, 50N2, 50-2N


class Function(NamedTuple):
    """`curve` is its curve when the project names none. A `fast_curve` is blocked after the fast shots.

    A `further` function exists only where the project gives its pickup, or if it is a `motor`'s, on a new
    device that feeds one motor. A motor's function is not counted on to detect faults.
    """

    name: str
    measures: Measurand
    instantaneous: bool = False
    curve: str | None = None
    fast_curve: bool = False
    further: bool = True
    motor: bool = False


FUNCTIONS: dict[str, Function] = {}  # those of a relay or a recloser, in the order of a settings sheet


def register(function: Function) -> Function:
    FUNCTIONS[function.name] = function
    return function


TIME_OVERCURRENT: dict[Measurand, Function] = {}
INSTANTANEOUS: dict[Measurand, Function] = {}
for _measurand, _suffix in ((PHASE, ""), (RESIDUAL, "N")):
    TIME_OVERCURRENT[_measurand] = register(Function(f"51{_suffix}", _measurand, further=False))
    INSTANTANEOUS[_measurand] = register(Function(f"50{_suffix}", _measurand, True, "DT", True, False))
THERMAL = register(Function("49", PHASE, curve="THERMAL", motor=True))
LONG_START = register(Function("48", PHASE, curve="DT", motor=True))
UNBALANCE = register(Function("46", NEGATIVE_SEQUENCE, curve="DT", motor=True))
MOTOR_FUNCTIONS = (THERMAL, LONG_START, UNBALANCE)
LONG_TIME = Function("L", PHASE, further=False)
SHORT_TIME = Function("S", PHASE, instantaneous=True, further=False)
MAGNETIC = Function("I", PHASE, instantaneous=True, further=False)
EARTH_FAULT = Function("G", RESIDUAL, further=False)
RELEASES = {each.name: each for each in (LONG_TIME, SHORT_TIME, MAGNETIC, EARTH_FAULT)}  # of a trip unit
FUSE = Function("fuse", PHASE, further=False)
SECTIONALIZER = Function("sectionalizer", PHASE, further=False)


def function_named(name: str) -> Function:
    """`50-2` is a second stage like `50`, except that it acts on every shot of a reclosing sequence."""
    first = {**FUNCTIONS, **RELEASES, FUSE.name: FUSE, SECTIONALIZER.name: SECTIONALIZER}
    return first.get(name) or FUNCTIONS[name[:-2]]._replace(name=name, fast_curve=False, further=True)


def spelt(typed: str, meaning: Callable[[str], str | None]) -> str | None:
    """The proper name of a function, given `meaning`, which knows the other names of first stages."""

    def first_stage(text: str) -> str | None:
        return meaning(text) or (text.upper() if text.upper() in FUNCTIONS else None)

    numbered = _NUMBERED.fullmatch(typed)
    if (
        first_stage(typed)
        or not numbered
        or (name := first_stage(numbered[1] + numbered[3])) not in FUNCTIONS
    ):
        return first_stage(typed)
    return name if numbered[2] == "1" else f"{name}-{numbered[2]}"


def sheet_order(function: Function) -> tuple[bool, bool, str]:
    """51, 50, 51N, 50N, and then the further stages."""
    order = "" if function.further else str(int(function.instantaneous))
    return function.further, function.measures.earth, order or function.name
