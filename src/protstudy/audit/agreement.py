"""Whether a delivered table agrees with the same table computed again."""

import csv
import math
from collections.abc import Iterator

from protstudy.audit.tables import KEYS, Row, from_csv, number
from protstudy.findings import Message, say

# Another processor or library may round differently. No instrument or relay resolves a part in a million.
RELATIVE = 1e-6
ABSOLUTE = 1e-8

_WORST_CASE = ("scenario", "case", "fault", "at", "ohm", "opened", "secondary", "between")
_FOLLOWS_WORST_CASE = {*_WORST_CASE, "current_a", "backup_s"}


def agree(old: str, new: str) -> bool:
    if old == new:
        return True
    a, b = number(old), number(new)
    return a is not None and b is not None and math.isclose(a, b, rel_tol=RELATIVE, abs_tol=ABSOLUTE)


def compare(path: str, delivered: bytes, computed: bytes, same_version: bool) -> Iterator[Message]:
    """Each disagreement. Another version may have added columns or ordered the rows differently.

    `audit.tie` is no disagreement: of two equally bad faults, rounding decides which one a check names.
    """
    if delivered == computed:
        return
    try:
        old_rows, new_rows = from_csv(delivered), from_csv(computed)
    except csv.Error:
        yield say("audit.differs.unreadable", file=path)
        return
    if old_rows and new_rows and same_version and list(old_rows[0]) != list(new_rows[0]):
        yield say("audit.differs.columns", file=path)
    key = KEYS.get(path, ())
    remaining = {_label(row, key, line): row for line, row in enumerate(new_rows, 2)}
    for line, old in enumerate(old_rows, 2):
        label = _label(old, key, line)
        place = say(
            "audit.place.keyed" if key else "audit.place.row", file=path, row=line, id=" ".join(label)
        )
        if (new := remaining.pop(label, None)) is None:
            yield say("audit.differs.only_delivered", place=place)
            continue
        columns = [name for name in new if name in old and not agree(old[name], new[name])]
        if "verdict" in new and _is_tie(set(columns), new):
            yield say("audit.tie", place=place)
            continue
        for name in columns:
            yield say(
                "audit.differs.cell", place=place, column=name, old=old[name] or None, new=new[name] or None
            )
    for label in remaining:
        yield say("audit.differs.only_computed", file=path, id=" ".join(label))


def _label(row: Row, key: tuple[str, ...], line: int) -> tuple[str, ...]:
    return tuple(row.get(name, "") for name in key) if key else (str(line),)


def _is_tie(differing: set[str], row: Row) -> bool:
    return bool(row.get("value") and differing & set(_WORST_CASE)) and differing <= _FOLLOWS_WORST_CASE
