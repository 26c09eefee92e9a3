"""The protection functions that settings can name. No other module reads meaning into a function's name."""

import re
from collections.abc import Callable
from typing import NamedTuple

from protstudy.devices.measurands import (
    DISPLACEMENT,
    EITHER,
    FREQUENCY,
    LINE_VOLTAGE,
    NEGATIVE_SEQUENCE,
    NEUTRAL,
    OVERVOLTAGE,
    PHASE,
    RESIDUAL,
    Measurand,
    nothing,
)

_NUMBERED = re.compile(r"(.+?)(?:[-‐-―_ .]|(?<=[A-Za-z]))([1-9])([NGPngp]?)")  # 50-2, 50N2, 50-2N


class Function(NamedTuple):
    """`curve` is its curve when the project names none. A `fast_curve` is blocked after the fast shots.

    A `further` function exists only where the project gives its pickup, or if it is a `motor`'s, on a new
    device that feeds one motor. A motor's function is not counted on to detect faults. A `supplementary` one
    goes beyond plain overcurrent: a relay has it where its bay calls for it.
    """

    name: str
    measures: Measurand
    instantaneous: bool = False
    curve: str | None = None
    fast_curve: bool = False
    further: bool = True
    motor: bool = False
    supplementary: bool = False
    restrained: bool = False  # its pickup falls with the voltage

    @property
    def pickup_column(self) -> str:
        """The column of `settings` that holds its pickup."""
        return f"pickup_{self.measures.unit.lower()}" if self.supplementary else "pickup_a"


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


def _supplementary(name: str, measures: Measurand, curve: str | None = "DT") -> Function:
    return register(Function(name, measures, curve=curve, supplementary=True))


VOLTAGE_RESTRAINED = register(Function("51V", PHASE, supplementary=True, restrained=True))
NEUTRAL_OVERCURRENT = _supplementary("51G", NEUTRAL, None)
NEUTRAL_OVERVOLTAGE, UNDERVOLTAGE = _supplementary("59N", DISPLACEMENT), _supplementary("27", LINE_VOLTAGE)
PHASE_OVERVOLTAGE = _supplementary("59", OVERVOLTAGE)
UNDERFREQUENCY, OVERFREQUENCY = _supplementary("81U", FREQUENCY), _supplementary("81O", FREQUENCY)
DIFFERENTIAL = _supplementary("87T", Measurand(nothing, unit="pu", direction=EITHER))
RESTRICTED_EARTH = _supplementary("87N", Measurand(nothing, earth=True, direction=EITHER))
GRADED = (VOLTAGE_RESTRAINED, NEUTRAL_OVERCURRENT)  # those that wait for other devices as a 51 does
DIRECTIONAL = {"67": TIME_OVERCURRENT[PHASE], "67N": TIME_OVERCURRENT[RESIDUAL]}  # read as forward stages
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


def first_stage_of(function: Function) -> Function:
    return function_named(function.name.partition("-")[0])


def undirected(name: str) -> str | None:
    """The function that `67N` or `67-2` is the forward form of."""
    first, dash, number = name.partition("-")
    return DIRECTIONAL[first].name + dash + number if first in DIRECTIONAL else None


def ansi_name(name: str, directional: bool) -> str:
    """A directional 51 is a 67, and a directional 50 its instantaneous stage: `67N`, `67N-I`, `67-I2`."""
    first, _, number = name.partition("-")
    if not directional or first not in ("51", "50", "51N", "50N"):
        return name
    stage = "I" * first.startswith("50") + number
    return f"67{first[2:]}{'-' * bool(stage)}{stage}"


def spelt(typed: str, meaning: Callable[[str], str | None]) -> str | None:
    """The proper name of a function, given `meaning`, which knows the other names of first stages."""

    def first_stage(text: str) -> str | None:
        return meaning(text) or (text.upper() if text.upper() in FUNCTIONS else None)

    numbered = _NUMBERED.fullmatch(typed)
    if (
        first_stage(typed)
        or not numbered
        or (name := first_stage(numbered[1] + numbered[3])) not in (*FUNCTIONS, *DIRECTIONAL)
    ):
        return first_stage(typed)
    return name if numbered[2] == "1" else f"{name}-{numbered[2]}"


def sheet_order(function: Function) -> tuple[bool, bool, str]:
    """51, 50, 51N, 50N, and then the further stages."""
    order = "" if function.further else str(int(function.instantaneous))
    return function.further, function.measures.earth, order or function.name
