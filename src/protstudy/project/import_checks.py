"""How well an imported project agreed with the tool that it came from."""

from collections.abc import Iterator, Sequence
from statistics import mean
from typing import NamedTuple

from protstudy.findings import Message, say
from protstudy.project.model import ImportCheck
from protstudy.project.problems import Problems

TOLERANCE_PCT = 10.0
_NEGLIGIBLE_KA = 0.001


def difference_pct(own_ka: float, tool_ka: float) -> float:
    """Two currents under 1 A are equal, as a tool leaks that much to keep an isolated network solvable."""
    if max(own_ka, tool_ka) < _NEGLIGIBLE_KA:
        return 0.0
    return 100 * (own_ka - tool_ka) / max(tool_ka, _NEGLIGIBLE_KA)


class Agreement(NamedTuple):
    """On one kind of fault. `compared` has each row with its difference, the worst first."""

    fault: str
    tool: str
    compared: list[tuple[ImportCheck, float]]
    uncompared: list[ImportCheck]

    @property
    def mean_pct(self) -> float:
        return mean(abs(pct) for _, pct in self.compared)

    @property
    def beyond(self) -> list[str]:
        return [row.id for row, pct in self.compared if abs(pct) > TOLERANCE_PCT]

    @property
    def summary(self) -> Message:
        fault = say(f"input.import.fault.{self.fault}")
        if not self.compared:
            return say("input.import.not_compared", fault=fault, tool=self.tool)
        row, pct = self.compared[0]
        values = {"number": len(self.compared), "mean_pct": self.mean_pct, "worst_pct": pct, "bus": row.id}
        return say("input.import.agreement", fault=fault, tool=self.tool, **values)


def agreements(rows: Sequence[ImportCheck]) -> Iterator[Agreement]:
    for fault in dict.fromkeys(row.fault for row in rows):
        own = [row for row in rows if row.fault == fault]
        compared = [
            (row, difference_pct(row.imported_ka, row.tool_ka))
            for row in own
            if row.imported_ka is not None and row.tool_ka is not None
        ]
        blank = [row for row in own if row.imported_ka is None or row.tool_ka is None]
        yield Agreement(fault, own[0].tool, sorted(compared, key=lambda each: -round(abs(each[1]), 3)), blank)


def check_agreement(rows: Sequence[ImportCheck], problems: Problems) -> None:
    """For each kind of fault, a doubt at its worst bus, and one at the first that was not compared."""
    for each in agreements(rows):
        values = {"fault": say(f"input.import.fault.{each.fault}"), "tool": each.tool}
        if beyond := each.beyond:
            row, pct = each.compared[0]
            currents = {"own_ka": row.imported_ka, "tool_ka": row.tool_ka, "pct": pct}
            extent = {"number": len(beyond), "of_all": len(each.compared), "limit": TOLERANCE_PCT}
            problems.warn(row.cell(""), "import_differs", bus=row.id, **values, **currents, **extent)
        if each.uncompared:
            problems.warn(each.uncompared[0].cell(""), "not_compared", number=len(each.uncompared), **values)
