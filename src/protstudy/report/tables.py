"""Tables as the templates get them: every cell already worded, and every column given its width."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from operator import attrgetter
from typing import Any

from markupsafe import Markup, escape

from protstudy.language import Language
from protstudy.lengths import US_UNITS
from protstudy.report.headings import column_title, split_unit, subscripts, unbroken
from protstudy.report.widths import TEXT_WIDTH_MM, fit, need
from protstudy.verdicts import FAIL, NOT_CHECKED, PASS

Getter = Callable[[Any], Any]
ASSUMED_MARK = "†"
AS_GIVEN = "given"
FIGURES = "figures"
"""A `spec` for values of very different sizes: each is printed by `significant`."""
KILO = "kilo"
"""A `spec` for kA: three decimals, and more where a small current needs them for three figures."""
_MARKS = {PASS: "✓", FAIL: "✗", NOT_CHECKED: "?"}
LONGEST_IN_BODY = 36
KEPT_TOGETHER = 12
"""The most rows that are kept on one page because they share their first cell."""


@dataclass(frozen=True)
class Column:
    """How to fill a column. `kind` is a class of the stylesheet.

    `name` gives its title and its unit, unless it has a `title`, which is printed as typed, or a `unit`.
    """

    name: str
    get: Getter
    kind: str
    spec: str = ""
    group: str = ""
    title: str = ""
    unit: str = ""

    @property
    def printed_unit(self) -> str:
        return self.unit or split_unit(self.name)[1]

    def in_us_units(self) -> "Column":
        if self.kind != "number" or self.printed_unit not in US_UNITS:
            return self
        unit, factor = US_UNITS[self.printed_unit]

        def converted(row: Any) -> Any:
            value = self.get(row)
            if not isinstance(value, int | float):
                return value
            return float(f"{factor * value:.{4 if unit == 'in' else 5}g}")

        return replace(self, get=converted, unit=unit, spec=AS_GIVEN if self.spec == AS_GIVEN else "")


def _getter(name: str, get: Getter | str | None) -> Getter:
    if callable(get):
        return get
    field_name = get or name
    return lambda row: row.get(field_name) if isinstance(row, dict) else attrgetter(field_name)(row)


def words(name: str, get: Getter | str | None = None, group: str = "") -> Column:
    """A column of text. `get` is a function of the row, or its attribute or key: by default `name`."""
    return Column(name, _getter(name, get), "text", group=group)


def symbol(name: str, get: Getter | str | None = None) -> Column:
    """A column of the product's own texts, whose subscripts are set."""
    return Column(name, _getter(name, get), "symbol")


def code(name: str, get: Getter | str | None = None) -> Column:
    """A column of check ids, keys or hashes, in small type."""
    return Column(name, _getter(name, get), "code")


def number(name: str, get: Getter | str | None = None, spec: str = "", group: str = "") -> Column:
    """A column of numbers. With no `spec`, all take the decimals that give the least three figures."""
    return Column(name, _getter(name, get), "number", spec, group)


def given(name: str, get: Getter | str | None = None, group: str = "") -> Column:
    """A column of inputs, ratings or settings, with every digit that they have."""
    return number(name, get, AS_GIVEN, group)


def verdict(get: Getter | str | None = None, group: str = "") -> Column:
    return Column("verdict", _getter("verdict", get), "verdict", group=group)


def to_fill(name: str) -> Column:
    """A column left blank, to be filled in by hand."""
    return Column(name, lambda _: "\u00a0" * 24, "blank")


@dataclass(frozen=True)
class Heading:
    title: Markup
    unit: str = ""
    kind: str = ""
    width_pct: float = 0.0
    span: int = 1


@dataclass(frozen=True)
class Row:
    """`cells` are (class, text). `remark` runs across the table under them."""

    cells: tuple[tuple[str, str], ...]
    joined: bool = False
    remark: str = ""


@dataclass(frozen=True)
class Table:
    """False if it has no rows. `groups` are headings that span several columns."""

    key: str
    caption: str = ""
    density: str = "normal"
    groups: tuple[Heading, ...] = ()
    columns: tuple[Heading, ...] = ()
    rows: tuple[Row, ...] = ()
    notes: tuple[str, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.rows)

    @property
    def long(self) -> bool:
        """Whether it is too long for the body."""
        return len(self.rows) > LONGEST_IN_BODY


def exact(language: Language, value: float | None) -> str:
    """A number as it was typed or chosen, to eight figures."""
    if value is None or not math.isfinite(value) or value == 0:
        return language.number(value)
    decimals = max(0, 7 - math.floor(math.log10(abs(value))))
    return language.number(value, f".{len(f'{value:.{decimals}f}'.partition('.')[2].rstrip('0'))}f")


def significant(language: Language, value: float) -> str:
    """Four significant figures, with seven decimals at most."""
    if not 5e-8 < abs(value) < math.inf:
        return language.number(value, ".0f")
    return language.number(value, f".{max(0, min(7, 3 - math.floor(math.log10(abs(value)))))}f")


def ratio(language: Language, primary: float | None, secondary: float | None) -> str | None:
    """`300/5`."""
    return "/".join(exact(language, side) for side in (primary, secondary) if side) if primary else None


def is_assumed(row: Any) -> bool:
    return bool(row.get("assumed") if isinstance(row, dict) else getattr(row, "assumed", False))


def build_table(
    language: Language,
    key: str,
    caption: str,
    items: Sequence[Any],
    columns: Sequence[Column],
    *,
    notes: Sequence[str] = (),
    remark: Getter | None = None,
    merge: int = 0,
    width_mm: float = TEXT_WIDTH_MM,
) -> Table:
    """A table without the columns that are empty. The first `merge` columns do not repeat the row above."""
    if not items:
        return Table(key)
    filled = [(column, [column.get(item) for item in items]) for column in columns]
    filled = [
        (c, values) for i, (c, values) in enumerate(filled) if i < merge or not all(map(_blank, values))
    ]
    cells = [_cells(language, column, values) for column, values in filled]
    cells[0] = [
        (kind, f"{text}\u00a0{ASSUMED_MARK}" if is_assumed(item) else text)
        for (kind, text), item in zip(cells[0], items, strict=True)
    ]
    titles = [escape(c.title) or subscripts(unbroken(column_title(language, c.name))) for c, _ in filled]
    needs = [
        need(
            title.striptags(),
            [column.printed_unit, *(t.striptags() if isinstance(t, Markup) else t for _, t in found)],
            wraps=column.kind in ("text", "symbol", "code"),
            scale={"code": 0.86, "verdict": 1.06}.get(column.kind, 1.0),
        )
        for title, (column, _), found in zip(titles, filled, cells, strict=True)
    ]
    density, widths = fit(needs, width_mm)
    headings = tuple(
        Heading(title, column.printed_unit, column.kind, width)
        for title, (column, _), width in zip(titles, filled, widths, strict=True)
    )
    remarks = [language.value(remark(item) or "") if remark else "" for item in items]
    rows = _rows(list(zip(*cells, strict=True)), remarks, merge)
    return Table(
        key, caption, density, _groups(language, [c for c, _ in filled]), headings, rows, tuple(notes)
    )


def _blank(value: Any) -> bool:
    return math.isnan(value) if isinstance(value, float) else value in (None, "", ())


def _cells(language: Language, column: Column, values: list[Any]) -> list[tuple[str, str]]:
    if column.kind == "verdict":
        return [
            (v, f"{_MARKS[v]}\u00a0{language(f'verdict.{v}')}") if v else ("text", language.value(v))
            for v in values
        ]
    spec = column.spec or (_common_decimals(values) if column.kind == "number" else "")
    texts = [_word(language, value, spec) for value in values]
    return [(column.kind, subscripts(text) if column.kind == "symbol" else text) for text in texts]


def _word(language: Language, value: Any, spec: str) -> str:
    if isinstance(value, bool):
        return language("report.yes" if value else "report.no")
    if spec == AS_GIVEN and isinstance(value, int | float):
        return exact(language, value)
    if spec == AS_GIVEN and isinstance(value, complex):
        parts = (value.real and exact(language, value.real), value.imag and f"j{exact(language, value.imag)}")
        return " + ".join(str(part) for part in parts if part)
    if spec == KILO and value is not None:
        return language.number(
            value, ".3f" if value < 5e-7 or value >= 0.1 else ".4f" if value >= 0.01 else ".5f"
        )
    if spec == FIGURES and isinstance(value, float):
        return significant(language, value)
    return unbroken(language.value(value, "" if spec in (AS_GIVEN, FIGURES) else spec))


def _common_decimals(values: list[Any]) -> str:
    sizes = [abs(v) for v in values if isinstance(v, int | float | complex) and 1e-12 < abs(v) < math.inf]
    if not sizes or all(isinstance(size, int) for size in sizes):
        return ".0f"
    wanted = max(2 - math.floor(math.log10(min(sizes))), 3 - math.floor(math.log10(max(sizes))))
    return f".{max(0, min(wanted, 6))}f"


def _groups(language: Language, columns: Sequence[Column]) -> tuple[Heading, ...]:
    if not any(column.group for column in columns):
        return ()
    return tuple(
        Heading(subscripts(column_title(language, group) if group else ""), span=len(list(members)))
        for group, members in groupby(columns, attrgetter("group"))
    )


def _rows(cells: list[tuple[tuple[str, str], ...]], remarks: list[str], merge: int) -> tuple[Row, ...]:
    rows = []
    lines = zip(cells, remarks, strict=True)
    for _, run in groupby(lines, lambda line: line[0][:merge]):
        members = list(run)
        size = math.ceil(len(members) / math.ceil(len(members) / KEPT_TOGETHER))
        for place, (line, remark) in enumerate(members):
            joined = bool(merge and place % size)
            rows.append(Row((("text", ""),) * merge + line[merge:] if joined else line, joined, remark))
    return tuple(rows)
