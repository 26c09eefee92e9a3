"""Reads a transformer's vector group, such as Dyn11 or YNyn0d5."""

import re
from functools import lru_cache
from typing import NamedTuple

_GROUP = re.compile(r"(D|[YZ]N?)((?:(?:D|[YZ]N?)[0-9]{1,2}){1,2})")
_LOWER_WINDING = re.compile(r"(D|[YZ]N?)([0-9]+)")


class Winding(NamedTuple):
    """`letter` is Y, D or Z. The winding lags the high-voltage one by `clock` × 30°."""

    letter: str
    earthed: bool
    clock: int


@lru_cache(maxsize=256)
def parse(text: str) -> tuple[Winding, ...]:
    """The two or three windings of a group, high voltage first. Letter case and spaces do not matter.

    Raises `ValueError` if the text is no vector group, or names one that cannot be wound.
    """
    group = _GROUP.fullmatch(re.sub(r"[\s,-]", "", text).upper())
    if not group:
        raise ValueError(f"not a vector group: {text!r}")
    named = [(group[1], "0"), *_LOWER_WINDING.findall(group[2])]
    windings = tuple(Winding(name[0], name.endswith("N"), int(clock)) for name, clock in named)
    for winding in windings:
        # A delta or a zigzag is an odd number of hours away from a star.
        odd = (winding.letter == "Y") != (windings[0].letter == "Y")
        if winding.clock > 11 or winding.clock % 2 != odd:
            raise ValueError(f"impossible clock number in {text!r}")
    return windings


def lone_earthed_star(text: str) -> int | None:
    """The winding, of two, that is an earthed star and faces an unearthed one: 1 in Yyn0, and 0 in YNy0."""
    windings = parse(text)
    earthed = [index for index, winding in enumerate(windings) if winding.earthed]
    return earthed[0] if len(earthed) == 1 and [each.letter for each in windings] == ["Y", "Y"] else None


def spelt(text: str) -> str:
    """A group in its usual letter case. Raises `ValueError` as `parse` does."""
    high, *others = parse(text)
    lower = (f"{each.letter.lower()}{'n' * each.earthed}{each.clock}" for each in others)
    return high.letter + "N" * high.earthed + "".join(lower)
