"""The names by which a project refers to curves."""

import re
from collections.abc import Iterable

RELAY_CURVES = (
    *("IEC-SI", "IEC-VI", "IEC-EI", "IEC-LTI", "IEC-STI"),
    *("IEEE-MI", "IEEE-VI", "IEEE-EI"),
    *("US-U1", "US-U2", "US-U3", "US-U4", "US-U5"),
    *("IAC-I", "IAC-VI", "IAC-EI", "IAC-STI"),
)
FUSE_TYPES = ("K", "T")
LINK_RATINGS = (1, 2, 3, 6, 8, 10, 12, 15, 20, 25, 30, 40, 50, 65, 80, 100, 140, 200)


def curve_family(model: str, curve_ids: Iterable[str]) -> tuple[str, ...]:
    """The project's curves that `model` names: itself, or all that add a rating to it (HH → HH-25, HH-40)."""
    ids = tuple(dict.fromkeys(curve_ids))
    if model in ids:
        return (model,)
    member = re.compile(re.escape(model) + r"[-_ ]?\d+([.,]\d+)? ?[A-Za-z]?")
    return tuple(name for name in ids if member.fullmatch(name))
