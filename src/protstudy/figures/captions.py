"""What captions say of a fault, of the things that a figure stands for, and of those that no figure shows."""

from collections.abc import Sequence
from dataclasses import replace

from protstudy.faults import OPEN_FAULTS
from protstudy.faults.reference import located
from protstudy.figures.canvas import Figure
from protstudy.language import Language

_MOST_NAMES = 12


def fault_at(kind: str, at: str, say: Language) -> str:
    """`three-phase fault at bus 4`."""
    bus = "" if kind in OPEN_FAULTS or "@" in at else at
    return say(located(say(f"figure.fault.{kind}"), at, bus))


def listed(names: Sequence[str], say: Language) -> str:
    """`a, b and c`, or the first few and how many more."""
    if len(names) <= _MOST_NAMES:
        return say.join(names)
    return say(
        "figure.and_more", names=", ".join(names[: _MOST_NAMES - 2]), count=len(names) - _MOST_NAMES + 2
    )


def with_remainder(figures: Sequence[Figure], code: str, left_out: int, say: Language) -> tuple[Figure, ...]:
    """The figures, of which the last says how many more were not drawn."""
    if left_out <= 0 or not figures:
        return tuple(figures)
    last = figures[-1]
    return (*figures[:-1], replace(last, caption=f"{last.caption} {say(code, count=left_out)}"))
