"""Makes a `Check` out of a value and its limit, and keeps the worst of many cases."""

import math
from collections.abc import Hashable
from dataclasses import replace
from typing import Any, Generic, Self, TypeVar

from protstudy.coordination.scheme import ProtectionScheme
from protstudy.devices import Devices
from protstudy.faults.reference import FaultRef
from protstudy.findings import Message, say
from protstudy.verdicts import FAIL, NOT_CHECKED, PASS, Check, check_id, verdict_of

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
    """One rule as it applies to one subject. `parts` complete its id, and `fields` are those of `Check`.

    Its working and its remedy can name the subject as `device`, and the `other` party.
    """

    def __init__(self, check: str, subject: str, *parts: str, other: str = "", **fields: Any) -> None:
        self._names, rests_on = {"device": subject, "other": other}, (subject, other)[: 1 + bool(other)]
        self._known: dict[str, Any] = {"id": check_id(check, subject, *parts), "check": check}
        self._known |= {"subject": subject, "other": other, "rests_on": rests_on}
        self._fields, self.working = fields, list[Message]()

    def at(self, fault: FaultRef, current_a: float) -> Self:
        self._fields |= {"fault": fault, "scenario": fault.scenario, "current_a": current_a}
        return self

    def show(self, key: str, /, **values: Any) -> Self:
        """Add a line of working."""
        self.working.append(say(f"working.{key}", **self._names | values))
        return self

    def remedy(self, key: str, /, **values: Any) -> Self:
        self._fields["remedy"] = say(f"cure.{key}", **self._names | values)
        return self

    def at_least(self, value: float, limit: float, unit: str, **more: Any) -> Check:
        """A value that is not finite is left out, and so is the remedy for a check that passes."""
        verdict = verdict_of(value, limit, more.get("at_most", False))
        more |= {"value": float(value) if math.isfinite(value) else None, "limit": float(limit), "unit": unit}
        more |= {} if verdict == FAIL else {"remedy": None}
        return Check(verdict=verdict, working=tuple(self.working), **self._known | self._fields | more)

    def at_most(self, value: float, limit: float, unit: str, **more: Any) -> Check:
        return self.at_least(value, limit, unit, at_most=True, **more)

    def unchecked(self, reason: str, scenario: str = "", **values: Any) -> Check:
        why = say(f"reason.{reason}", **self._names | values)
        known = self._known | {"rests_on": self._fields.get("rests_on", self._known["rests_on"])}
        return Check(verdict=NOT_CHECKED, reason=why, scenario=scenario, **known)


class Subject:
    """One device to be judged, among all the others."""

    def __init__(self, scheme: ProtectionScheme, devices: Devices, name: str) -> None:
        self.scheme, self.criteria, self.devices = scheme, scheme.criteria, devices
        self.name, self.device, self.location = name, devices[name], scheme.locations[name]

    def load_rule(self, check: str, current_a: float | None, *criteria: str, part: str = "") -> Rule:
        scenario = self.location.load_scenario
        return Rule(check, self.name, part, scenario=scenario, current_a=current_a, criteria=criteria)


def doubted(check: Check, reason: Message | None) -> Check:
    """A check that passed on the faults that could be solved is no pass if others could not."""
    if reason is None or check.verdict != PASS:
        return check
    blank: dict[str, Any] = dict.fromkeys(("value", "limit", "fault", "current_a"))
    return replace(check, verdict=NOT_CHECKED, reason=reason, working=(), details={}, **blank)
