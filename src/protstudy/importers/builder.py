"""Gathers an imported model's rows, and the remarks on them, into a draft."""

from collections import defaultdict
from typing import Any

from protstudy.findings import Message, say
from protstudy.project.draft import Draft

_NAMED = 6  # the subjects that a remark names; it counts them all
_Remarks = dict[tuple[str, str], list[str]]


class Builder:
    def __init__(self) -> None:
        self.tables: dict[str, list[dict[str, Any]]] = defaultdict(list)
        self.out_of_service: list[str] = []
        self._left_out: _Remarks = defaultdict(list)
        self._assumed: _Remarks = defaultdict(list)
        self._estimated: set[str] = set()

    def add(self, table: str, in_service: bool = True, /, **row: Any) -> None:
        self.tables[table].append(row)
        if not in_service:
            self.out_of_service.append(row["id"])

    def leave_out(self, code: str, subject: str, kind: str = "") -> None:
        self._left_out[code, kind].append(subject)

    def assume(self, code: str, subject: str, estimate: bool = True) -> None:
        """An `estimate` is a value that the model did not have: its row is marked as assumed."""
        self._assumed[code, ""].append(subject)
        if estimate:
            self._estimated.add(subject)

    def draft(self, **study: Any) -> Draft:
        for table, rows in self.tables.items():
            for row in rows:
                if table != "buses" and row["id"] in self._estimated:
                    row["assumed"] = True
        if self.out_of_service:
            study["scenarios"] = {"base": {"open": self.out_of_service}}
        return Draft(study, dict(self.tables), _said("lost", self._left_out), _said("taken", self._assumed))


def _said(group: str, remarks: _Remarks) -> list[Message]:
    said = []
    for (code, kind), subjects in remarks.items():
        names = ", ".join(subjects[:_NAMED]) + (", …" if len(subjects) > _NAMED else "")
        text = say(f"input.import.{group}.{code}", kind=kind)
        said.append(say("input.import.remark", text=text, number=len(subjects), names=names))
    return said
