"""Gathers an imported model's rows, and the remarks on them, into a draft."""

from collections import defaultdict
from typing import Any

from protstudy.findings import Message, say
from protstudy.project.draft import Draft

_NAMED = 6  # the subjects that a remark names; it counts them all
_NO_RATING_A = 50_000  # a huge ampacity stands for none
_Remarks = dict[tuple[str, str], dict[str, None]]


class Builder:
    def __init__(self) -> None:
        self.tables: dict[str, list[dict[str, Any]]] = defaultdict(list)
        self.out_of_service: list[str] = []
        self._left_out: _Remarks = defaultdict(dict)
        self._assumed: _Remarks = defaultdict(dict)
        self._estimated: set[str] = set()
        self._conductors: dict[tuple[str, float], str] = {}
        self.kv: dict[str, float] = {}

    def add(self, table: str, in_service: bool = True, /, **row: Any) -> None:
        """Numbers keep six figures, as the report prints every one that it is given."""
        row = {name: float(f"{v:.6g}") + 0.0 if isinstance(v, float) else v for name, v in row.items()}
        self.tables[table].append(row)
        if not in_service:
            self.out_of_service.append(row["id"])
        if table == "buses":
            self.kv[row["id"]] = row["kv"]

    def behind_open_switch(self, element: str, bus: str) -> str:
        """A bus for an end of an element that is open, so that it stays energised from the others."""
        own = f"{element}-{bus}"
        self.add("buses", id=own, kv=self.kv[bus])
        self.add("switches", id=f"switch-{own}", from_bus=bus, to_bus=own, closed=False)
        return own

    def conductor(self, kind: str, ampacity_a: float, section_mm2: float | None = None) -> str | None:
        """One for each type of line and ampacity. No tool says what it is made of."""
        if not 0 < ampacity_a < _NO_RATING_A:
            return None
        if (kind, ampacity_a) not in self._conductors:
            is_new = kind and kind not in self._conductors.values()
            name = self._conductors[kind, ampacity_a] = (
                kind if is_new else f"{kind} {ampacity_a:.10g} A".strip()
            )
            self.add("conductors", id=name, section_mm2=section_mm2, ampacity_a=ampacity_a)
            self.leave_out("material", name)
        return self._conductors[kind, ampacity_a]

    def demand(self, name: str, kva: complex) -> tuple[float, float | None]:
        """A load's apparent power and its power factor."""
        if kva.imag < 0:
            self.assume("lagging", name, estimate=False)
        return abs(kva), kva.real / abs(kva) if kva else None

    def leave_out(self, code: str, subject: str, kind: str = "") -> None:
        self._left_out[code, kind][subject] = None

    def assume(self, code: str, subject: str, estimate: bool = True) -> None:
        """An `estimate` is a value that the model did not have: its row is marked as assumed."""
        self._assumed[code, ""][subject] = None
        if estimate:
            self._estimated.add(subject)

    def draft(self, **study: Any) -> Draft:
        for table, rows in self.tables.items():
            for row in rows:
                if table != "buses" and row.get("id") in self._estimated:
                    row["assumed"] = True
        if self.out_of_service:
            study["scenarios"] = {"base": {"open": self.out_of_service}}
        return Draft(study, dict(self.tables), _said("lost", self._left_out), _said("taken", self._assumed))


def sequence_ohms(z1: complex, z0: complex | None) -> dict[str, float]:
    """The columns of whole impedances, without the rounding that a matrix's inversion leaves."""
    given = {"1": z1} if z0 is None else {"1": z1, "0": z0}
    parts = {f"{p}{n}_ohm": v for n, z in given.items() for p, v in (("r", z.real), ("x", z.imag))}
    return {name: round(value, 9) + 0.0 for name, value in parts.items()}


def _said(group: str, remarks: _Remarks) -> list[Message]:
    said = []
    for (code, kind), subjects in remarks.items():
        names = ", ".join(list(subjects)[:_NAMED]) + (", …" if len(subjects) > _NAMED else "")
        text = say(f"input.import.{group}.{code}", kind=kind)
        said.append(say("input.import.remark", text=text, number=len(subjects), names=names))
    return said
