"""A check and its verdict, whichever stage makes it."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from protstudy.faults.reference import FaultRef
from protstudy.findings import Message

PASS, FAIL, NOT_CHECKED = "pass", "fail", "not-checked"


@dataclass(frozen=True, kw_only=True)
class Check:
    """The worst case of one rule. `value` must be at least `limit`, or at most if `at_most`.

    `value` is `None` where there is no finite one, as when a device never operates; `reason` then says why,
    as it does for every check that was not made.
    `unit` is `s`, `A`, `kA`, `MVA`, `%`, `x` (a ratio) or empty (a count).
    `working` is the rule with its numbers, a line at a time, and `remedy` what would mend a failure.
    `details` may hold `selective_up_to_a`, `selective_from_a`, `protected_from_a`, `backup_s`,
    `makers_limit_a`, `backup_verdict` and `greatest_ohm`.
    `accepted` is the reason for which an engineer answers for it.
    `rests_on` names the devices and elements whose rows it uses, and `criteria` the keys of study.yaml.
    `in_series` names those of them that interrupt a fault without being its primaries.
    """

    id: str
    check: str
    subject: str
    other: str = ""
    verdict: str
    value: float | None = None
    limit: float | None = None
    unit: str = ""
    at_most: bool = False
    fault: FaultRef | None = None
    scenario: str = ""
    current_a: float | None = None
    working: tuple[Message, ...] = ()
    reason: Message | None = None
    remedy: Message | None = None
    details: Mapping[str, float | str] = field(default_factory=dict)
    rests_on: tuple[str, ...] = ()
    criteria: tuple[str, ...] = ()
    in_series: tuple[str, ...] = ()
    accepted: str = ""

    @property
    def rank(self) -> int:
        """Of its verdict, the gravest first."""
        return (FAIL, NOT_CHECKED, PASS).index(self.verdict)


def check_id(check: str, *parts: str) -> str:
    """An id made of names alone, so that it lasts from one revision to the next: `margin:R4:R8`."""
    return ":".join([check, *(part.replace("%", "%25").replace(":", "%3A") for part in parts if part)])


def verdict_of(value: float, limit: float, at_most: bool = False) -> str:
    """Pass or fail, forgiving floating-point noise alone."""
    slack = limit - value if at_most else value - limit
    return PASS if slack >= -1e-9 * max(1.0, abs(limit)) else FAIL
