"""What a header may mean: by the firm's own map, by the lists of names.yaml, or by the grammar of headers."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cache, lru_cache

from protstudy.project import limits
from protstudy.project.equivalents.columns import PICKUPS, readable
from protstudy.project.header_grammar import matches, spaced
from protstudy.project.notation.functions import find_function
from protstudy.project.schema import TABLES, Column, Table
from protstudy.project.spelling import fold, key, meaning, straightened, words
from protstudy.project.units import split_unit

LISTED, INFERRED, MAPPED = "listed", "inferred", "mapped"
PICKUP_COLUMNS = (*PICKUPS, "pickup_pu", "pickup_hz")
STAGE_COLUMNS = (*PICKUP_COLUMNS, "curve", "dial", "delay_s", "direction")
_CT_RATIO = re.compile(r"(?i)r\.?t\.?[ci]\.?|ctr")  # the same letters as "R del TC", the CT's resistance


@dataclass(frozen=True)
class Header:
    """One meaning of a header. `size` is that of its unit, and None if it names no unit.

    `function` is set where the header names one, in a table with a row for each relay.
    """

    typed: str
    column: Column
    size: float | None
    how: str = LISTED
    rank: int = 0
    function: str = ""
    own_measure: bool = True
    index: int = 0

    @property
    def inferred(self) -> bool:
        return self.how == INFERRED


@dataclass(frozen=True)
class Glossary:
    """`own` maps the firm's headers to ours, by `TABLE.header` or by `header` for any table.

    With `listed_only`, nothing is inferred from a header's words.
    """

    own: Mapping[str, str] = field(default_factory=dict)
    hz: float = 50.0
    listed_only: bool = False

    def meanings(self, typed: str, table: Table) -> list[Header]:
        """The likeliest first."""
        if not typed or len(typed) > limits.ID_CHARACTERS:
            return []
        if self.is_ignored(typed, table):
            return []
        if ours := self._mapped(typed, table):
            found = _meanings(ours, table.name, self.hz, False)
            return [replace(header, typed=typed, how=MAPPED) for header in found]
        return list(_meanings(typed, table.name, self.hz, self.listed_only))

    def is_ignored(self, typed: str, table: Table) -> bool:
        """By the firm's map, or as a column that results/settings.csv has beyond those of the input."""
        if ours := self._mapped(typed, table):
            return bool(meaning(ours, "ignore"))
        return table.name == "settings" and bool(meaning(typed, "ignored.settings"))

    def _mapped(self, typed: str, table: Table) -> str | None:
        """An entry for any table counts only in those that have such a column."""
        if not self.own:
            return None
        ours = self.own.get(f"{table.name}.{own_key(typed)}") or self.own.get(own_key(typed))
        return ours if ours and understands(ours, table) else None


def own_key(typed: str) -> str:
    """Unlike `key`, it keeps punctuation, which tells `I>` from `I>>`."""
    return "".join(fold(straightened(typed)).split())


def understands(ours: str, table: Table) -> bool:
    return bool(meaning(ours, "ignore") or _meanings(ours, table.name, 50.0, False))


@lru_cache(maxsize=20_000)
def _meanings(typed: str, table_name: str, hz: float, listed_only: bool) -> tuple[Header, ...]:
    table = TABLES[table_name]
    if typed in table.columns:
        return (Header(typed, table.columns[typed], 1.0),)
    listed = [Header(typed, *found) for found in _listed(typed, table)]
    bare = stems(table_name).get(key(without_brackets(typed)), ())
    qualified = [Header(typed, column, 1.0) for column in bare if column.kind not in ("number", "integer")]
    if listed_only:
        return tuple(listed or qualified)
    if typed in readable(table):
        return (*listed, Header(typed, readable(table)[typed], 1.0, INFERRED))
    if straightened(typed) != typed:
        listed = [Header(typed, *found, INFERRED) for found in _listed(straightened(typed), table)]
    inferred = sorted(
        (
            Header(typed, each.column, each.size, INFERRED, each.rank)
            for each in matches(typed, table_name, hz)
        ),
        key=lambda header: header.rank,
    )
    if table_name == "devices" and _CT_RATIO.fullmatch(without_brackets(typed).strip()) and inferred:
        return (*inferred, *listed)
    if words(typed) == ["t", "ms"] and inferred:  # the same letters as TMS
        return tuple(header for header in inferred if header.column.unit)
    may_be_stage = table_name in ("settings", "devices") and (not listed or re.search("[<>]", typed))
    if may_be_stage and (stage := _of_stage(typed, hz, bool(listed or inferred))):
        return (stage,)
    named = {header.column.name for header in listed or qualified}
    others = [header for header in inferred if header.column.name not in named]
    if listed or len(others) < len(inferred):
        return (*(listed or qualified), *others)
    return tuple(others or qualified)  # the brackets of `Conexión (BT)` matter


def _of_stage(typed: str, hz: float, has_other_meaning: bool) -> Header | None:
    """A header that names a function and one of its settings: `51 Pickup (A)`, `tI>>`, `Tierra Dial`."""
    named = find_function(spaced(typed))
    if not named or (has_other_meaning and not named.explicit):
        return None
    settings, rest = TABLES["settings"], named.rest.strip(" -_./:,")
    plain = _plain_meanings(rest, hz) if key(rest) and len(rest) < len(typed) else []
    found = [header for header in plain if header.column.name in STAGE_COLUMNS]
    if named.column:
        column = readable(settings)[named.column]
        found = [header for header in found if header.column == column]
        found += [Header(typed, column, None if column.unit else 1.0)] * (not key(rest))
    elif not key(rest) and named.explicit:
        found = [Header(typed, settings.columns["pickup_a"], None)]
    if not found:
        return None
    return replace(
        found[0], typed=typed, how=INFERRED, function=named.function, own_measure=named.own_measure
    )


def _plain_meanings(text: str, hz: float) -> list[Header]:
    return [header for header in _meanings(text, "settings", hz, False) if not header.function]


@cache
def stems(table_name: str) -> dict[str, list[Column]]:
    """The columns that each name may stand for, before its unit is known."""
    table = TABLES[table_name]
    found: dict[str, list[Column]] = {}
    for column in table.columns.values():
        own = split_unit(column.name)[0] if column.unit else column.name
        for stem in dict.fromkeys(key(name) for name in (own, *table.other_names(column.name))):
            found.setdefault(stem, []).append(column)
    return found


def _listed(typed: str, table: Table) -> list[tuple[Column, float | None]]:
    """The columns that have this name in names.yaml, each with the size of the header's unit."""
    known, parts = stems(table.name), words(typed.replace("(?", "(ohm"))
    if parts[:1] == ["pct"]:
        parts = [*parts[1:], "pct"]
    whole = "".join(parts)
    if not whole:
        return []
    named = [column for column in table.columns.values() if key(column.name) == whole]
    if named:
        return [(named[0], 1.0)]
    if whole in known:
        return [(column, None if column.unit else 1.0) for column in known[whole]]
    for cut in reversed(range(len(parts))):
        unit = " ".join(parts[cut:])
        if cut == 0 and len(unit) < 2:  # a lone letter is a symbol, not a unit
            break
        for column in known.get("".join(parts[:cut]), ()):
            if column.unit and (size := column.unit.size(unit)):
                return [(column, size)]
    return []


def without_brackets(typed: str) -> str:
    return re.sub(r"[(\[].*", "", typed, flags=re.DOTALL)
