"""Two and three windings, of any vector group. Ohms are referred to the high-voltage winding."""

import math
from typing import NamedTuple

from protstudy.parameters.circuit import EARTH, STAR, Branch, Circuit, Conditions, Impedance
from protstudy.parameters.iec60909 import network_transformer_factor, transformer_factor
from protstudy.parameters.nameplate import winding_rating
from protstudy.parameters.working import Working
from protstudy.project.model import Project, Transformer, Transformer3
from protstudy.project.vector_group import lone_earthed_star, parse

SIDES = ("hv", "mv", "lv")
_PAIRS = ((0, 1), (0, 2), (1, 2))
_LETTERS = "HML"


class _Side(NamedTuple):
    """`ratio` takes this winding's volts to the high-voltage winding's."""

    terminal: int
    letter: str
    earthed: bool
    ratio: float
    neutral_ohm: complex

    @property
    def passes_zero(self) -> bool:
        """Only an earthed star couples its zero-sequence current to the other windings."""
        return self.earthed and self.letter == "Y"


def transformer_circuit(
    project: Project, unit: Transformer, conditions: Conditions, work: Working
) -> Circuit:
    high, low = sides = _sides(unit, ("hv", "lv"))
    factor = transformer_factor(project, unit, conditions, work)
    rating = (unit.hv_kv, winding_rating(unit, unit.hv_bus)[0], factor)
    z1 = _pair_ohm("positive_impedance", "Z_1", unit.uk_pct, unit.ur_pct, rating, work)
    if high.passes_zero and low.passes_zero:
        paths = [[high, low]]
    else:
        # With no winding to balance an earthed star, its flux returns by the tank, and only a test gives Z0.
        paths = [
            [side]
            for side, other in ((high, low), (low, high))
            if side.earthed and (side.letter == "Z" or other.letter == "D" or _has_tested_tank(unit))
        ]
        if not paths and (high.earthed or low.earthed):
            work.assume("unbalanced_star", unit.id)
    zero = []
    if paths:
        z0 = _pair_ohm("zero_impedance", "Z_0", *_zero_percentages(unit, "", work), rating, work)
    for path in paths:
        total = _with_neutrals(z0, "Z_0", path, work)
        end, end_ratio = (low.terminal, low.ratio) if len(path) == 2 else (EARTH, 1.0)
        zero.append(Branch(path[0].terminal, end, total, path[0].ratio, end_ratio))
    if len(zero) == 2:
        impedances = tuple(Impedance(n, z1, z1, b.z_ohm) for n, b in zip(("hv", "lv"), zero, strict=True))
    else:
        impedances = (Impedance("", z1, z1, zero[0].z_ohm if zero else None),)
    return Circuit(impedances, (Branch(0, 1, z1, 1.0, low.ratio),), tuple(zero), _neutrals(sides))


def _has_tested_tank(unit: Transformer) -> bool:
    return unit.uk0_pct is not None and lone_earthed_star(unit.vector_group) is not None


def transformer3_circuit(
    project: Project, unit: Transformer3, conditions: Conditions, work: Working
) -> Circuit:
    """Each pair of windings is corrected first, and the star is formed afterwards."""
    sides = _sides(unit, SIDES)
    earthed = any(side.earthed for side in sides)
    pairs1, pairs0 = [], []
    for first, second in _PAIRS:
        pair, mark = f"_{SIDES[first]}_{SIDES[second]}", _LETTERS[first] + _LETTERS[second]
        uk_pct, ur_pct = getattr(unit, f"uk{pair}_pct"), getattr(unit, f"ur{pair}_pct")
        factor = 1.0
        if conditions.iec and conditions.case == "max":
            bus = getattr(unit, f"{SIDES[second]}_bus")
            factor = network_transformer_factor(project, bus, uk_pct, ur_pct, work, f"K_{{T,{mark}}}")
            work.factor(unit.id, f"KT,{mark}", factor)
        mva = min(getattr(unit, f"{SIDES[first]}_mva"), getattr(unit, f"{SIDES[second]}_mva"))
        rating = (unit.hv_kv, mva, factor)
        pairs1.append(_pair_ohm("pair_impedance", f"Z_{{1,{mark}}}", uk_pct, ur_pct, rating, work))
        if earthed:
            percentages = _zero_percentages(unit, pair, work)
            pairs0.append(_pair_ohm("pair_zero_impedance", f"Z_{{0,{mark}}}", *percentages, rating, work))
    arms1 = _star(pairs1, 1, work)
    arms0 = _star(pairs0, 0, work) if earthed else []
    zero = [_zero_arm(side, arms0, pairs0, work) if earthed else None for side in sides]
    return Circuit(
        tuple(
            Impedance(name, z1, z1, branch.z_ohm if branch else None)
            for name, z1, branch in zip(SIDES, arms1, zero, strict=True)
        ),
        tuple(Branch(side.terminal, STAR, z1, side.ratio) for side, z1 in zip(sides, arms1, strict=True)),
        tuple(branch for branch in zero if branch),
        _neutrals(sides),
    )


def _sides(unit: Transformer | Transformer3, names: tuple[str, ...]) -> list[_Side]:
    return [
        _Side(
            terminal,
            winding.letter,
            winding.earthed,
            unit.hv_kv / getattr(unit, f"{name}_kv"),
            complex(getattr(unit, f"{name}_neutral_r_ohm"), getattr(unit, f"{name}_neutral_x_ohm")),
        )
        for terminal, (name, winding) in enumerate(zip(names, parse(unit.vector_group), strict=True))
    ]


def _neutrals(sides: list[_Side]) -> tuple[tuple[int, complex], ...]:
    return tuple((side.terminal, side.neutral_ohm) for side in sides if side.earthed)


def _zero_percentages(unit: Transformer | Transformer3, pair: str, work: Working) -> tuple[float, float]:
    uk0_pct, ur0_pct = getattr(unit, f"uk0{pair}_pct"), getattr(unit, f"ur0{pair}_pct")
    if uk0_pct is None:
        work.assume("transformer_zero", unit.id)
        uk0_pct = getattr(unit, f"uk{pair}_pct")
    return uk0_pct, min(uk0_pct, getattr(unit, f"ur{pair}_pct") if ur0_pct is None else ur0_pct)


def _pair_ohm(
    label: str, symbol: str, uk_pct: float, ur_pct: float, rating: tuple[float, float, float], work: Working
) -> complex:
    """The short-circuit impedance of two windings. `rating` is (kV, MVA, correction factor)."""
    kv, mva, factor = rating
    formula = r"\frac{u_R + j\sqrt{u_k^2 - u_R^2}}{100}\,\frac{U_r^2}{S_r}"
    numbers = r"\frac{<r> + j\sqrt{<z>^2 - <r>^2}}{100} \cdot \frac{<u>^2}{<s>}"
    if factor != 1:
        formula, numbers = r"K\," + formula, r"<k> \cdot " + numbers
    z = factor * complex(ur_pct, math.sqrt(uk_pct**2 - ur_pct**2)) / 100 * kv**2 / mva
    return work.step(label, symbol, formula, numbers, z, "Ω", r=ur_pct, z=uk_pct, u=kv, s=mva, k=factor)


def _with_neutrals(z_ohm: complex, symbol: str, sides: list[_Side], work: Working) -> complex:
    for side in sides:
        if side.neutral_ohm:
            z_ohm = work.step(
                "with_neutral",
                symbol + "'",
                symbol + r" + 3\,Z_N\,t^2",
                r"<z> + 3 \cdot <n> \cdot <t>^2",
                z_ohm + 3 * side.neutral_ohm * side.ratio**2,
                "Ω",
                z=z_ohm,
                n=side.neutral_ohm,
                t=side.ratio,
            )
            symbol += "'"
    return z_ohm


def _star(pairs: list[complex], sequence: int, work: Working) -> list[complex]:
    """The arms of the equivalent star. One of them may well be negative."""
    marks = [f"Z_{{{sequence},{_LETTERS[first]}{_LETTERS[second]}}}" for first, second in _PAIRS]
    # An arm of exactly zero would tie two voltages together; this much changes no printed figure.
    least = 1e-7 * min(abs(z) for z in pairs)
    arms = []
    for letter, (a, b, c) in zip(_LETTERS, ((0, 1, 2), (0, 2, 1), (1, 2, 0)), strict=True):
        arm = work.step(
            "star_arm",
            f"Z_{{{sequence},{letter}}}",
            rf"\frac{{{marks[a]} + {marks[b]} - {marks[c]}}}{{2}}",
            r"\frac{<a> + <b> - <c>}{2}",
            (pairs[a] + pairs[b] - pairs[c]) / 2,
            "Ω",
            a=pairs[a],
            b=pairs[b],
            c=pairs[c],
        )
        arms.append(arm if abs(arm) > least else complex(0, least))
    return arms


def _zero_arm(side: _Side, arms: list[complex], pairs: list[complex], work: Working) -> Branch | None:
    """A delta shorts its arm. A zigzag earths its own side alone, through the least of its pairs."""
    if side.letter == "D":
        return Branch(STAR, EARTH, arms[side.terminal])
    if not side.earthed:
        return None
    z0, end = arms[side.terminal], STAR
    if side.letter == "Z":
        z0, end = min((z for z, p in zip(pairs, _PAIRS, strict=True) if side.terminal in p), key=abs), EARTH
    symbol = f"Z_{{0,{_LETTERS[side.terminal]}}}"
    return Branch(side.terminal, end, _with_neutrals(z0, symbol, [side], work), side.ratio)
