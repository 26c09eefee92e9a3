"""Finds the name that a misspelt one stands for. One that differs in more than spelling is another thing."""

import re
from collections.abc import Iterable

from protstudy.project.spelling import fold

# Words that are spelt right, however like one another they are.
_DISTINCT = {
    "min",
    "max",
    "kva",
    "mva",
    "kvar",
    "mvar",
    "sec",
    "icc",
    "scc",
    "ucc",
    "icu",
    "ics",
    "icw",
    "vcc",
}
_DISTINCT |= {
    "east",
    "west",
    "este",
    "oeste",
    "alta",
    "baja",
    "iec",
    "iac",
    "ieee",
    "lti",
    "sti",
    "ltei",
    "ltvi",
}
_DISTINCT |= {"aac", "aaac", "acar", "acsr", "acss", "aacsr", "accc", "accr"}
_DISTINCT |= {
    "mcc",
    "pcc",
    "ccm",
    "msb",
    "mdb",
    "mdp",
    "pdb",
    "smdb",
    "emdb",
    "ats",
    "ups",
    "mcb",
    "acb",
    "vcb",
}
_LEVEL = re.compile(r"[hml](?=v)|[amb](?=t)")  # HVBUS is not LVBUS, nor is CGBT CGMT


def misspelt(typed: str, names: Iterable[str], of_equipment: bool = False) -> str | None:
    """The only name that it differs from by a slip of the keys.

    Numbers and words of one or two letters must agree, and so must the last letter of a piece of equipment.
    """
    own = _words(typed)
    found = {name: slips for name in names if (slips := _slips(own, _words(name), of_equipment)) is not None}
    nearest = [name for name, slips in found.items() if slips == min(found.values())]
    return nearest[0] if nearest and (len(nearest) == 1 or not of_equipment) else None


def _words(text: str) -> list[str]:
    return re.findall(r"[0-9]+(?:[.,/][0-9]+)?|[^\W\d_]+", fold(text))


def _slips(typed: list[str], name: list[str], of_equipment: bool) -> int | None:
    if len(typed) != len(name):
        same_numbers = [word for word in typed if word[0].isdigit()] == [
            word for word in name if word[0].isdigit()
        ]
        return 0 if same_numbers and "".join(typed) == "".join(name) else None
    differing = [(first, second) for first, second in zip(typed, name, strict=True) if first != second]
    if len(differing) != 1:
        return None if differing else 0
    first, second = differing[0]
    if first[0].isdigit() or min(len(first), len(second)) < 3 or first in _DISTINCT:
        return None
    if of_equipment and (first.startswith(second) or second.startswith(first) or first[:-1] == second[:-1]):
        return None
    if of_equipment and _LEVEL.sub("*", first) == _LEVEL.sub("*", second):
        return None
    allowed = 1 if of_equipment or min(len(first), len(second)) < 8 else 2
    return next((slips for slips in range(1, allowed + 1) if _within(first, second, slips)), None)


def _within(first: str, second: str, slips: int) -> bool:
    """Whether so many letters added, dropped, changed or exchanged with the next make one word the other."""
    if first == second:
        return True
    if not slips or abs(len(first) - len(second)) > slips:
        return False
    while first[:1] == second[:1]:
        first, second = first[1:], second[1:]
    tails = [(first[1:], second), (first, second[1:]), (first[1:], second[1:])]
    tails += [(first[2:], second[2:])] * (first[:2] == second[1::-1])
    return any(_within(*pair, slips - 1) for pair in tails)
