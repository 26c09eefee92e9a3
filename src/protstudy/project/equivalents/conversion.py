"""Turns the equivalent columns of one record into the model's."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from protstudy.project.problems import BadValue, Problems
from protstudy.project.records import Record
from protstudy.project.schema import Table
from protstudy.project.values import in_range

_AGREEMENT = 0.05  # how far two statements of one quantity may differ without a doubt


@dataclass(frozen=True)
class Conversion:
    """A record, and what its conversion may need to know."""

    record: Record
    table: Table
    bus_kv: Mapping[str, float]
    hz: float
    problems: Problems

    def __getitem__(self, name: str) -> Any:
        return self.record.values.get(name)

    def kv(self, column: str = "bus") -> float | None:
        return self.bus_kv.get(self[column])

    def put(self, name: str, value: Any, origin: str) -> None:
        """Give a column the value that follows from the column `origin`, unless it has one of its own."""
        record = self.record
        if isinstance(value, float):
            value = float(f"{value:.6g}")
        if name in record.typed:
            own = record.values.get(name, value)
            if not (
                math.isclose(own, value, rel_tol=_AGREEMENT) if isinstance(value, float) else own == value
            ):
                self.warn(origin, "disagrees", other=record.typed[name])
            return
        record.typed[name] = record.typed[origin]
        try:
            column = self.table.columns[name]
            numeric = column.kind in ("number", "integer")
            record.values[name] = in_range(float(value), f"{value:g}", column) if numeric else value
        except BadValue as bad:
            self.problems.refuse(record.cell(origin), bad)

    def warn(self, column: str, code: str, **values: Any) -> None:
        self.problems.warn(self.record.cell(column), code, **values)

    def refuse(self, column: str, code: str, **values: Any) -> None:
        self.problems.error(self.record.cell(column), code, **values)
