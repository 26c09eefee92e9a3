"""Checks that ids are unique, and ties each mention of an id to the row that has it."""

import re
from collections.abc import Iterable, Mapping, Sequence

from protstudy.project import catalogue
from protstudy.project.model import Cell
from protstudy.project.problems import Problems
from protstudy.project.records import Record
from protstudy.project.schema import ELEMENTS, PROTECTED, TABLES
from protstudy.project.spelling import fold

Records = Mapping[str, Sequence[Record] | None]
"""The records of each table that is present. None where it could not be read."""

_UNIQUE = (("buses",), ("conductors",), ELEMENTS, PROTECTED)


def _likeness(name: str) -> str:
    """A spreadsheet shows the id 04 as 4, and 4000 perhaps as 4E+03."""
    if re.fullmatch(r"[0-9](\.[0-9]+)?[eE]\+[0-9]{1,2}", name):
        return f"{float(name):.15g}"
    return name.lstrip("0") if name.isdigit() else fold(name)


class Names:
    """The ids of one kind of thing. If a table of them was unreadable, no mention is called unknown."""

    def __init__(self, kind: str, ids: Iterable[str], complete: bool = True) -> None:
        self.kind, self.complete = kind, complete
        self.ids = dict.fromkeys(ids)
        self._folded: dict[str, list[str]] = {}

    def match(self, typed: str) -> str | None:
        """The id itself, or the only one that differs from it in case, accents or number format alone."""
        if typed in self.ids:
            return typed
        if not self._folded:
            for name in self.ids:
                self._folded.setdefault(_likeness(name), []).append(name)
        alike = self._folded.get(_likeness(typed), [])
        return alike[0] if len(alike) == 1 else None

    def resolve(self, typed: str, cell: Cell, problems: Problems) -> str:
        """The id that was meant. An unknown one is reported and returned as typed."""
        found = self.match(typed)
        if found is None and self.complete:
            problems.error(
                cell, f"unknown_id.{self.kind}", problems.nearest(typed, self.ids, True), name=typed
            )
        return found or typed


def link(records: Records, complete: bool, problems: Problems) -> dict[str, Names]:
    """Spell each reference as its id is spelt, but those to conductors. Gives the ids of each kind."""
    for tables in _UNIQUE:
        _check_unique([record for table in tables for record in records.get(table) or ()], problems)
    kinds = {"elements": ELEMENTS, "protected": PROTECTED} | {name: (name,) for name in TABLES}
    names = {kind: _names(kind, tables, records, complete) for kind, tables in kinds.items()}
    own = {fold(name) for name in names["conductors"].ids}
    names["conductors"].ids.update((name, None) for name in catalogue.conductors() if fold(name) not in own)
    for table, rows in records.items():
        for column in TABLES[table].columns.values():
            for record in (rows or ()) if column.refers not in ("", "conductors") else ():
                typed = record.values.get(column.name)
                if typed is not None and typed not in names[column.refers].ids:
                    meant = names[column.refers].resolve(typed, record.cell(column.name), problems)
                    record.values[column.name] = meant
    return names


def _names(kind: str, tables: Sequence[str], records: Records, complete: bool) -> Names:
    held = [records.get(table, ()) for table in tables]
    ids = [record.values["id"] for rows in held for record in rows or () if "id" in record.values]
    return Names(kind, ids, complete and None not in held and bool(ids or kind != "buses"))


def _check_unique(records: Sequence[Record], problems: Problems) -> None:
    first: dict[str, Record] = {}
    for record in records:
        name = record.values.get("id")
        if name is not None and first.setdefault(name, record) is not record:
            other = first[name]
            where = other.sheet or other.file
            problems.error(record.cell("id"), "duplicate_id", name=name, file=where, row=str(other.row))
            del record.values["id"]
