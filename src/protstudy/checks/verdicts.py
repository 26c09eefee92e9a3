"""Makes a `Check` out of a value and its limit, and keeps the worst of many cases."""

import math
from collections.abc import Hashable
from dataclasses import replace
from typing import Any, Generic, TypeVar

from protstudy.coordination.results import FAIL, NOT_CHECKED, PASS, Check, check_id, verdict_of
from protstudy.findings import Message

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


def measured(
    check: str, subject: str, *parts: str, value: float, limit: float, unit: str, cure: Message, **more: Any
) -> Check:
    """A rule met or broken. `parts` complete its id. A value that is not finite is left out."""
    verdict = verdict_of(value, limit, more.get("at_most", False))
    fault = more.get("fault")
    return Check(
        id=check_id(check, subject, *parts),
        check=check,
        subject=subject,
        verdict=verdict,
        value=float(value) if math.isfinite(value) else None,
        limit=float(limit),
        unit=unit,
        cure=cure if verdict == FAIL else None,
        **{"scenario": fault.scenario if fault else "", "rests_on": (subject,), **more},
    )


def unchecked(check: str, subject: str, *parts: str, reason: Message, **more: Any) -> Check:
    name = check_id(check, subject, *parts)
    return Check(
        id=name,
        check=check,
        subject=subject,
        verdict=NOT_CHECKED,
        reason=reason,
        **{"rests_on": (subject,), **more},
    )


def doubted(check: Check, reason: Message | None) -> Check:
    """A check that passed on the faults that could be solved is no pass if others could not."""
    if reason is None or check.verdict != PASS:
        return check
    return replace(
        check,
        verdict=NOT_CHECKED,
        reason=reason,
        value=None,
        limit=None,
        fault=None,
        current_a=None,
        working=(),
        details={},
    )
