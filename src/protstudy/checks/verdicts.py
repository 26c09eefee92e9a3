"""Makes a `Check` out of a value and its limit, and keeps the worst of many cases."""

import math
from collections.abc import Hashable
from dataclasses import replace
from typing import Any, Generic, TypeVar

from protstudy.coordination.results import FAIL, NOT_CHECKED, PASS, Check, FaultRef, check_id, verdict_of
from protstudy.findings import Message, say

Key = TypeVar("Key", bound=Hashable)
Case = TypeVar("Case")


class Worst(Generic[Key, Case]):
    """The case of least score under each key. Of equals, the first."""

    def __init__(self) -> None:
        self.score: dict[Key, float] = {}
        self.case: dict[Key, Case] = {}

    def offer(self, key: Key, score: float, case: Case) -> None:
        if key not in self.score or score < self.score[key] - 1e-12:
            self.score[key], self.case[key] = score, case


class Rule:
    """One rule as it applies to one subject. `parts` complete its id, and `fields` are those of `Check`."""

    def __init__(self, check: str, subject: str, *parts: str, **fields: Any) -> None:
        self._name: dict[str, Any] = {
            "id": check_id(check, subject, *parts),
            "check": check,
            "subject": subject,
        }
        self._fields = {"rests_on": (subject,), **fields}
        self.working: list[Message] = []

    def at(self, fault: FaultRef, current_a: float) -> "Rule":
        self._fields |= {"fault": fault, "scenario": fault.scenario, "current_a": current_a}
        return self

    def show(self, key: str, /, **values: Any) -> "Rule":
        """Add a line of working."""
        self.working.append(say(f"working.{key}", **values))
        return self

    def at_least(self, value: float, limit: float, unit: str, remedy: Message, **more: Any) -> Check:
        """A value that is not finite is left out."""
        verdict = verdict_of(value, limit, more.get("at_most", False))
        more |= {"value": float(value) if math.isfinite(value) else None, "limit": float(limit), "unit": unit}
        more |= {"working": tuple(self.working), "remedy": remedy if verdict == FAIL else None}
        return Check(verdict=verdict, **self._name | self._fields | more)

    def at_most(self, value: float, limit: float, unit: str, remedy: Message, **more: Any) -> Check:
        return self.at_least(value, limit, unit, remedy, at_most=True, **more)

    def unchecked(self, reason: Message, **more: Any) -> Check:
        kept = {name: self._fields[name] for name in ("other", "rests_on") if name in self._fields}
        return Check(verdict=NOT_CHECKED, reason=reason, **self._name | kept | more)


def doubted(check: Check, reason: Message | None) -> Check:
    """A check that passed on the faults that could be solved is no pass if others could not."""
    if reason is None or check.verdict != PASS:
        return check
    blank: dict[str, Any] = dict.fromkeys(("value", "limit", "fault", "current_a"))
    return replace(check, verdict=NOT_CHECKED, reason=reason, working=(), details={}, **blank)
