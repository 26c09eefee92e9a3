"""The names and explanations of tables, columns and values, as a new project shows them in one language."""

import re
from typing import Any

from protstudy.findings import say
from protstudy.language import Language
from protstudy.project.schema import Column, Table
from protstudy.project.spelling import members, other_names

_SIDE = re.compile(r"(?<![a-z])(hv|mv|lv)_")


class Wording:
    """Names are Spanish for any kind of Spanish, and otherwise English."""

    def __init__(self, language: Language) -> None:
        self.language = language
        self.spanish = language.code.split("-")[0] == "es"

    def name(self, name: str, group: str) -> str:
        return other_names(name, group)[0] if self.spanish else name

    def header(self, table: Table, column: Column) -> str:
        if not self.spanish:
            return column.header
        name = table.other_names(column.name)[0]
        return f"{name} ({column.unit.symbol})" if column.unit else name

    def choices(self, column: Column) -> list[str]:
        return [self.name(choice, column.choices) for choice in members(column.choices)]

    def value(self, value: Any, column: Column) -> str | float:
        """A value as its cell holds it."""
        if value is None:
            return ""
        if column.kind == "yes_no":
            return self.name("yes" if value else "no", column.choices)
        if column.kind == "choice":
            return self.name(value, column.choices)
        if column.kind == "sequence":
            return "-".join(map(str, value))
        return float(value) if column.kind in ("number", "integer") else str(value)

    def meaning(self, table: Table, column: Column) -> str:
        """What a column holds. One text serves the same column of every winding, or pair of windings."""
        sides = tuple(say(f"input.side.{side}") for side in _SIDE.findall(column.name))
        name = _SIDE.sub("", column.name)
        keys = (f"input.column.{group}.{name}" for group in ("winding" if sides else table.name, "any"))
        key = next(key for key in keys if key in self.language.texts)
        if len(sides) == 2:
            return self.language("input.column.pair", text=say(key, side=""), sides=sides)
        return self.language(key, side=sides)

    def note(self, table: Table, column: Column) -> str:
        """Its meaning, then its choices, and whether it is required or else its default."""
        parts = [self.meaning(table, column)]
        if column.kind == "choice":
            parts.append(self.language("input.starter.choices", choices=", ".join(self.choices(column))))
        if column.required:
            parts.append(self.language("input.starter.required"))
        elif column.default not in (None, ""):
            parts.append(self.language("input.starter.default", value=self.value(column.default, column)))
        return " ".join(parts)
