"""Settles which column each header of a table names, from all its headers and what lies under them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice, pairwise

from protstudy.project.cells import CellReader
from protstudy.project.equivalents.columns import STAND_INS
from protstudy.project.header_grammar import celsius, ideas_in
from protstudy.project.headers import (
    INFERRED,
    Header,
    stems,
    without_brackets,
)
from protstudy.project.heading import Heading
from protstudy.project.model import Cell
from protstudy.project.notation.cables import read_designation
from protstudy.project.numerals import Notation
from protstudy.project.problems import BadValue, Problems
from protstudy.project.schema import Column, Table
from protstudy.project.spelling import key, meaning, words
from protstudy.project.stage_columns import with_functions
from protstudy.project.values import Raw, as_text

# Metres and kilometres are equally likely, as are watts and kilowatts.
_NO_USUAL_UNIT = ("length_km", "load_loss_kw")
_SAMPLED_CELLS = 50
_ROOM_C = 25
_LEAST_NUMBERED = 3


@dataclass
class Columns:
    """The headers that are read, and the indexes of those that are not, with the reason for each."""

    headers: list[Header] = field(default_factory=list)
    unread: dict[int, str] = field(default_factory=dict)


def read_columns(heading: Heading, problems: Problems) -> tuple[Columns, bool]:
    """The columns, and whether the rows can be read with them."""
    errors, columns = len(problems.errors), Columns()
    named: set[str] = set()
    found: list[Header] = []
    every: dict[int, list[Header]] = {}
    for index, text in enumerate(heading.typed):
        meanings = [replace(each, index=index) for each in heading.glossary.meanings(text, heading.table)]
        meanings = [each for each in meanings if not _is_other_text(each, heading)]
        if heading.cell(index) in heading.set_aside:
            columns.unread[index] = "set_aside"
        elif meanings:
            every[index] = meanings
            named.update(each.column.name for each in meanings)
            found += filter(None, [_chosen(meanings, heading, problems)])
        elif text:
            columns.unread[index] = (
                "ignored" if heading.glossary.is_ignored(text, heading.table) else "unknown"
            )
    found = _without_numbering(with_functions(found, heading, problems), heading, columns, problems)
    for header in sorted(found, key=lambda each: (each.inferred, each.rank, celsius(each.typed) or 0)):
        columns.unread.pop(header.index, None)
        _add(_free(header, every.get(header.index, ()), heading, columns), heading, columns, problems)
    _find_id(heading, columns, every)
    accounted = {header.index for header in columns.headers} | columns.unread.keys()
    columns.unread |= {i: "unknown" for i, text in enumerate(heading.typed) if text and i not in accounted}
    columns.headers.sort(key=lambda header: header.index)
    read = {header.column.name for header in columns.headers}
    for index in (index for index, why in columns.unread.items() if why == "unknown"):
        named |= _unknown_unit(heading.cell(index), heading.table, read, problems)
    _check_required(
        heading, columns.headers, read | (named if len(problems.errors) > errors else set()), problems
    )
    for index in (index for index, why in columns.unread.items() if why == "unknown"):
        if len(problems.errors) > errors and heading.cell(index) not in {
            each.cell for each in problems.errors
        }:
            problems.warn(heading.cell(index), "unknown_column", heading.suggestion(index, read, problems))
    return columns, len(problems.errors) == errors


def _sample(heading: Heading, index: int) -> list[Raw]:
    return list(islice(dict.fromkeys(raw for raw in heading.cells[index] if raw != ""), _SAMPLED_CELLS))


def _is_other_text(header: Header, heading: Heading) -> bool:
    """A word as broad as `Tipo` may head words of quite another kind than the column's."""
    if not header.inferred or "type" not in ideas_in(header.typed, heading.table.name):
        return False
    sample = _sample(heading, header.index)
    if header.column.name == "conductor" and len(words(header.typed)) == 1:
        return not any(read_designation(as_text(raw)[:200], heading.glossary.hz) for raw in sample)
    return header.column.name == "cooling" and not _reads(header, sample, heading)


def _chosen(meanings: Sequence[Header], heading: Heading, problems: Problems) -> Header | None:
    """The first meaning under which its cells can be read. Where the header has no unit, they may."""
    first = meanings[0]
    sample = _sample(heading, first.index)
    fitting = [each for each in meanings if len(meanings) == 1 or _reads(each, sample, heading)] or meanings
    chosen = fitting[0]
    rivals = [each for each in fitting if each.how == chosen.how and each.column.unit and not each.function]
    bare = not sample or any(as_text(raw)[-1:].isdigit() for raw in sample)
    unusual = chosen.column.name in _NO_USUAL_UNIT or (chosen.inferred and "neutral" in chosen.column.name)
    if chosen.size is None and bare and (len(rivals) > 1 or unusual):
        examples = _with_units(chosen.typed, [each.column for each in rivals])
        problems.error(heading.cell(chosen.index), "no_unit", examples=examples)
        return None
    if chosen.column.name == "ct_r_ohm" and chosen is not first:
        problems.warn(heading.cell(chosen.index), "ratio_or_resistance")
    return chosen


def _reads(header: Header, sample: Sequence[Raw], heading: Heading) -> bool:
    """Whether its cells fit. Any text fits a model or a conductor, so those give way to a closer fit."""
    read, name, good = CellReader(header, Notation("."), heading.glossary.hz), header.column.name, 0
    if name == "model" and heading.table.name == "devices":
        return not sample or not all(meaning(as_text(raw), "relay") for raw in sample)
    if name == "conductor":
        return not sample or not all(meaning(as_text(raw), "line_kind") for raw in sample)
    for raw in sample:
        try:
            good += bool(read(raw))
        except BadValue as bad:
            good += bad.code == "ambiguous_number"
    return 2 * good >= len(sample) if header.inferred else good > 0 or not sample


def _without_numbering(
    found: Sequence[Header], heading: Heading, columns: Columns, problems: Problems
) -> list[Header]:
    """`Número` over 1, 2, 3 numbers the rows, and is no count."""
    kept = []
    for header in found:
        texts = heading.texts(header.index) if key(header.typed) in ("numero", "number") else []
        numbers = [float(text) for text in texts if text.isdecimal()]
        rising = len(numbers) == len(texts) > 1 and all(a < b for a, b in pairwise(numbers))
        if header.column.name == "count" and rising:
            if len(numbers) >= _LEAST_NUMBERED and numbers[-1] - numbers[0] == len(numbers) - 1:
                columns.unread[header.index] = "numbering"
                continue
            problems.warn(heading.cell(header.index), "count_or_numbering")
        kept.append(header)
    return kept


def _add(header: Header, heading: Heading, columns: Columns, problems: Problems) -> None:
    """Of two headers for one column, one that is inferred gives way, as does one that 1.0.0 left unread."""
    same = [
        each for each in columns.headers if (each.function, each.column) == (header.function, header.column)
    ]
    if not same or (len(same) == 1 and _is_twin(same[0], header)):
        columns.headers.append(header)
        warm = (celsius(header.typed) or 0) > _ROOM_C and header.column.name.startswith(("r1", "r0", "r_"))
        if warm:
            problems.warn(heading.cell(header.index), "warm_resistance", celsius=celsius(header.typed))
    elif not (header.inferred or heading.table.forgives(header.column.name)):
        problems.error(heading.cell(header.index), "duplicate_column", other=same[0].typed)
    elif header.column.kind == "id" or heading.texts(header.index) in ([], heading.texts(same[0].index)):
        texts = heading.texts(header.index)
        numbering = texts == [str(number) for number in range(1, len(texts) + 1)]
        columns.unread[header.index] = "repeated" if not texts else "numbering" if numbering else "unknown"
    elif celsius(header.typed):
        columns.unread[header.index] = "repeated"
        problems.warn(heading.cell(header.index), "other_temperature", other=same[0].typed)
    else:
        columns.unread[header.index] = "repeated"
        problems.warn(heading.cell(header.index), "same_quantity", other=same[0].typed)


def _is_twin(first: Header, second: Header) -> bool:
    """`length_km` beside `length_m`: each row fills in one of them."""
    sized = first.column.unit is not None and None not in (first.size, second.size)
    return sized and first.size != second.size and celsius(first.typed) == celsius(second.typed)


def _free(header: Header, meanings: Sequence[Header], heading: Heading, columns: Columns) -> Header:
    """`Code` beside `Tag` is no second id, but a motor's code letter."""
    taken = {each.column.name for each in columns.headers}
    if header.column.name != "id" or "id" not in taken:
        return header
    letters = all(len(text) == 1 and text.isalpha() for text in heading.texts(header.index))
    return next((each for each in meanings if each.column.name == "code_letter" and letters), header)


def _find_id(heading: Heading, columns: Columns, meanings: Mapping[int, Sequence[Header]]) -> None:
    """Where no header is plainly the id, one that may be serves, or the names, or a column of labels."""
    identity = heading.table.columns.get("id") or heading.table.columns.get("device")
    if not identity or any(header.column == identity for header in columns.headers):
        return
    free = [header for header in columns.headers if not header.column.required and not header.function]
    unknown = (index for index, why in sorted(columns.unread.items()) if why == "unknown")
    labels = [
        Header(heading.typed[index], identity, 1.0, index=index)
        for index in unknown
        if _are_labels(heading.texts(index))
    ]
    candidates = (
        *(header for header in free if any(each.column == identity for each in meanings[header.index])),
        *(header for header in labels if "id" in words(header.typed)),
        *(header for header in free if header.column.name == "name"),
        *(header for header in labels if header.index == 0),
    )
    for header in () if heading.glossary.listed_only else candidates[:1]:
        columns.unread.pop(header.index, None)
        columns.headers = [each for each in columns.headers if each.index != header.index]
        columns.headers.append(replace(header, column=identity, how=INFERRED))


def _are_labels(texts: Sequence[str]) -> bool:
    return (
        bool(texts) and len(set(texts)) == len(texts) and all(any(map(str.isalpha, text)) for text in texts)
    )


def _check_required(heading: Heading, headers: Sequence[Header], named: set[str], problems: Problems) -> None:
    table = heading.table
    named |= {"function"} if any(header.function for header in headers) else set()
    named |= {name for stand_in in named for name in STAND_INS.get(f"{table.name}.{stand_in}", ())}
    for column in table.columns.values():
        if column.required and column.name not in named:
            names = {"en": column.name, "es": f"{table.other_names(column.name)[0]} ({column.name})"}
            problems.error(heading.place, "missing_column", column=names)


def _with_units(text: str, columns: Sequence[Column]) -> tuple[str, ...]:
    symbols = list(dict.fromkeys(column.unit.symbol for column in columns if column.unit))
    symbols += {"km": ["m"], "kW": ["W"]}.get("".join(symbols), [])
    return tuple(f"{text} ({symbol})" for symbol in symbols)


def _unknown_unit(cell: Cell, table: Table, read: set[str], problems: Problems) -> set[str]:
    """A column that is needed, in a unit that does not fit it, is an error. Gives its names."""
    stem = without_brackets(cell.column).strip()
    meant = stems(table.name).get(key(stem), []) if key(stem) else []
    released = [column for column in meant if not table.forgives(column.name)]
    if not released or any(column.name in read for column in meant):
        return set()
    problems.error(cell, "unknown_unit", examples=_with_units(stem, meant) or (stem,))
    return {column.name for column in meant}
