"""What the study finds under a national code."""

from dataclasses import dataclass
from typing import Any

import pandas as pd

from protstudy.faults.reference import FaultRef
from protstudy.findings import Message, say
from protstudy.operation import Operation
from protstudy.verdicts import FAIL, NOT_CHECKED, PASS, Check, check_id

NATIONAL_CODE = "national-code"


@dataclass(frozen=True)
class TouchVoltage:
    """The greatest earth fault at a bus, how long it lasts, and the voltage allowed across the body."""

    fault: FaultRef
    earth_a: float
    devices: tuple[str, ...]
    time_s: float | None
    touch_v: float | None

    @property
    def step_v(self) -> float | None:
        return self.touch_v and 10 * self.touch_v


@dataclass(frozen=True)
class FaultCase:
    """A fault that the code prescribes for an `element`. It has no `verdict` if its resistance hides it."""

    element: str
    operation: Operation
    verdict: str


@dataclass(frozen=True)
class Compliance:
    checks: tuple[Check, ...]
    cases: tuple[FaultCase, ...] = ()
    touch: tuple[TouchVoltage, ...] = ()

    def tables(self) -> dict[str, pd.DataFrame]:
        """The files of results/, by name."""
        cases = [
            {"element": case.element, **_named(case.operation.fault), "ohm": case.operation.fault.ohm}
            | {"opened": " ".join(case.operation.opened), "clearing_s": case.operation.cleared_s}
            | {"verdict": case.verdict}
            for case in self.cases
        ]
        touch = [
            {**_named(row.fault), "ie_a": row.earth_a, "primaries": " ".join(row.devices)}
            | {"clearing_s": row.time_s, "touch_v": row.touch_v, "step_v": row.step_v}
            for row in self.touch
        ]
        found = {"fault_cases": cases, "touch_voltages": touch}
        return {
            name: pd.DataFrame(rows).astype({"clearing_s": float}) for name, rows in found.items() if rows
        }


def _named(fault: FaultRef) -> dict[str, str]:
    return {name: getattr(fault, name) for name in ("scenario", "case", "fault", "at")}


class Requirement:
    """One requirement, worded at `code.<name>`, as it applies to one subject."""

    def __init__(self, name: str, subject: str, *devices: str) -> None:
        self._name, self._subject, self._devices = name, subject, devices

    def _check(self, verdict: str, finding: Message, **more: Any) -> Check:
        return Check(
            id=check_id(NATIONAL_CODE, self._subject, self._name.replace("_", "-")),
            check=NATIONAL_CODE,
            subject=self._subject,
            verdict=verdict,
            working=(say(f"code.{self._name}"), *[finding] * (verdict == PASS)),
            reason=None if verdict == PASS else finding,
            rests_on=tuple(filter(None, (self._subject, *self._devices))),
            **more,
        )

    def met(self, key: str, /, **values: Any) -> Check:
        return self._check(PASS, say(f"code.found.{key}", **values))

    def unmet(self, key: str, fault: FaultRef | None = None, /, **values: Any) -> Check:
        finding, remedy = (say(f"code.{part}.{key}", **values) for part in ("found", "remedy"))
        return self._check(FAIL, finding, remedy=remedy, fault=fault)

    def unchecked(self, key: str, /, **values: Any) -> Check:
        return self._check(NOT_CHECKED, say(f"code.found.{key}", **values))
