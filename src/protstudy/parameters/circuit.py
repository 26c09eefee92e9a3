"""What an element is to the three sequence networks: a few impedances between its terminals and earth."""

import math
from typing import NamedTuple

from protstudy.parameters.working import Working
from protstudy.project.model import Project

SQRT3 = math.sqrt(3)
EARTH = -1
STAR = -2


class Conditions(NamedTuple):
    """What an impedance depends on besides the equipment.

    IEC 60909 corrects a power station unit differently for faults inside it. `unit` is then the id of its
    transformer, and `auxiliaries` says that the fault is behind a further transformer.
    """

    case: str = "max"
    iec: bool = False
    unit: str = ""
    auxiliaries: bool = False


class Branch(NamedTuple):
    """V(start) · `start_ratio` − V(end) · `end_ratio` = `z_ohm` · I, with the clock shifts left out.

    An end is the number of one of the element's terminals, `EARTH`, or the `STAR` point of three windings.
    """

    start: int
    end: int
    z_ohm: complex
    start_ratio: float = 1.0
    end_ratio: float = 1.0


class Impedance(NamedTuple):
    """Sequence impedances seen from the first terminal, neutral impedances included. None is an open circuit.

    `part` is empty, or names one of several: `hv`, `mv` or `lv`.
    """

    part: str
    z1_ohm: complex | None
    z2_ohm: complex | None
    z0_ohm: complex | None


class Circuit(NamedTuple):
    """One element. `neutral_ohm` pairs each terminal that has an earthed neutral with its impedance.

    `negative_ohm` and `peak_ohm` are set on a generator, whose one branch has other values in the negative
    sequence and for the peak factor.
    """

    impedances: tuple[Impedance, ...]
    positive: tuple[Branch, ...]
    zero: tuple[Branch, ...] = ()
    neutral_ohm: tuple[tuple[int, complex], ...] = ()
    negative_ohm: complex | None = None
    peak_ohm: complex | None = None


def shunt(z1_ohm: complex, z0_ohm: complex | None, neutral_ohm: complex | None = None) -> Circuit:
    """An element with one terminal."""
    return Circuit(
        (Impedance("", z1_ohm, z1_ohm, z0_ohm),),
        (Branch(0, EARTH, z1_ohm),),
        () if z0_ohm is None else (Branch(0, EARTH, z0_ohm),),
        () if neutral_ohm is None else ((0, neutral_ohm),),
    )


def with_neutral(z0_ohm: complex, neutral_ohm: complex, work: Working, symbol: str = "Z_0") -> complex:
    """A neutral impedance carries the zero-sequence current of three phases."""
    if not neutral_ohm:
        return z0_ohm
    formula = rf"{symbol} + 3\,Z_N"
    total = z0_ohm + 3 * neutral_ohm
    return work.step(
        "with_neutral", symbol + "'", formula, r"<z> + 3 \cdot <n>", total, "Ω", z=z0_ohm, n=neutral_ohm
    )


def base_ohm(project: Project, kv: float, work: Working) -> float:
    mva = project.options.base_mva
    return work.step(
        "base_impedance", "Z_b", r"\frac{U_b^2}{S_b}", r"\frac{<u>^2}{<s>}", kv**2 / mva, "Ω", u=kv, s=mva
    )


def base_ka(project: Project, kv: float, work: Working) -> float:
    mva = project.options.base_mva
    formula, numbers = r"\frac{S_b}{\sqrt{3}\,U_b}", r"\frac{<s>}{\sqrt{3} \cdot <u>}"
    return work.step("base_current", "I_b", formula, numbers, mva / (SQRT3 * kv), "kA", u=kv, s=mva)
