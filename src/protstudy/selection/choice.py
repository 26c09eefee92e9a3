"""A chosen device, and the record of why each of its values is what it is."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from protstudy.coordination.results import Setting
from protstudy.devices import SetDevice
from protstudy.findings import Message, say
from protstudy.project.model import GivenSetting

Given = Mapping[str, GivenSetting]
"""One device's given rows, by function."""


@dataclass(frozen=True)
class Bound:
    """A value, the rule that sets it (`margin:R8`), that rule in words, and its scenario."""

    value: float
    rule: str
    reason: Message
    scenario: str = ""


def given_bound(value: float, what: str) -> Bound:
    return Bound(value, "", say(f"setting.given_{what}", value=value))


@dataclass(frozen=True)
class Choice:
    """`unmet` counts the functions that could not both wait for others and protect their own equipment."""

    device: SetDevice
    settings: tuple[Setting, ...]
    unmet: int = 0
    conflicts: tuple[Message, ...] = ()

    @property
    def values(self) -> tuple[tuple[Any, ...], ...]:
        return tuple((s.function, s.curve, s.pickup_a, s.dial, s.delay_s, s.counts) for s in self.settings)


def setting(device: str, function: str, bounds: list[Bound], **values: Any) -> Setting:
    """A row that counts as given if no rule had a hand in it."""
    rules = list(dict.fromkeys(bound.rule for bound in bounds if bound.rule))
    return Setting(
        device=device,
        function=function,
        origin="chosen" if rules else "given",
        governed_by=" + ".join(rules) or "given",
        reasons=tuple(bound.reason for bound in bounds) if rules else (say("setting.given"),),
        **values,
    )


def highest(*bounds: Bound | None) -> Bound:
    """The greatest. Of those that differ by rounding alone, the first."""
    found = list(filter(None, bounds))
    greatest = max(bound.value for bound in found)
    return next(bound for bound in found if bound.value >= greatest * (1 - 1e-10))


def step_up(value: float, step: float, start: float = 0.0) -> float:
    """The least of start, start + step, ... that is not below `value`."""
    return round(start + max(0, math.ceil((value - start) / step - 1e-9)) * step, 9)


def stepped(floor: Bound, step_a: float) -> Bound:
    """The first pickup that the device can take from a floor."""
    pickup_a = step_up(floor.value, step_a)
    reason = say("setting.pickup", needed_a=floor.value, pickup_a=pickup_a, step_a=step_a, bound=floor.reason)
    return replace(floor, value=pickup_a, reason=reason)


def step_down(value: float, step: float) -> float:
    return round(math.floor(value / step + 1e-9) * step, 9)
