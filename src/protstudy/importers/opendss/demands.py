"""The most that each load draws, with its multiplier, growth and shapes, and each battery as it charges."""

import math
from collections.abc import Iterator
from functools import cache, partial

from protstudy.importers.builder import Builder
from protstudy.importers.opendss.circuit import Circuit, Part

_SHAPES = ("daily", "yearly", "duty")


def demands(circuit: Circuit, out: Builder) -> Iterator[tuple[Part, complex]]:
    """In kVA."""
    growth, peak = cache(partial(_growth, circuit)), cache(partial(_peak, circuit))
    for part in circuit.parts("load"):
        name, status = part.name, circuit.text(part.name, "status")
        factor = growth(circuit.text(name, "growth"))
        factor *= circuit.dss.Solution.LoadMult() if status == "variable" else 1.0
        shapes = [circuit.text(name, key) for key in _SHAPES if status != "fixed"]
        if (greatest := max(map(peak, shapes), default=1.0)) > 1:
            out.assume("peak", name, estimate=False)
            factor *= greatest
        if not circuit.states(name, "kw", "kva", "xfkva", "kwh"):
            out.assume("default_load", name)
        yield part, factor * complex(circuit.number(name, "kw"), circuit.number(name, "kvar"))
    for part in circuit.parts("storage"):
        if kw := circuit.number(part.name, "kwrated") * circuit.number(part.name, "%charge") / 100:
            out.assume("charging", part.name, estimate=False)
            yield part, complex(min(kw, circuit.number(part.name, "kva")))


def _growth(circuit: Circuit, shape: str) -> float:
    """By the script's `year`. Each rate of a shape holds from its own year until the next one's."""
    solution = circuit.dss.Solution
    if not (year := solution.Year()):
        return 1.0
    if not shape:
        return float((1 + solution.PctGrowth() / 100) ** (year - 1))
    years, rates = (circuit.numbers(f"growthshape.{shape}", key) for key in ("year", "mult"))
    ends = [min(end, year) for end in (*years[1:], year)]
    return math.prod(
        rate ** max(0, end - start) for start, end, rate in zip(years, ends, rates, strict=False)
    )


def _peak(circuit: Circuit, shape: str) -> float:
    """A shape's greatest multiplier. One that is in kW has already given its greatest value to the load."""
    if not shape or circuit.text(f"loadshape.{shape}", "useactual").startswith(("y", "t")):
        return 1.0
    return round(float(max(circuit.dss.LoadShape.PMult())), 6)
