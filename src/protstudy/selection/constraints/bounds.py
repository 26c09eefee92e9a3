"""A bound on a setting, which carries the rule behind it."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from protstudy.devices import Function
from protstudy.devices.functions import FUSE
from protstudy.findings import Message, ScenarioName, say
from protstudy.project.model import GivenSetting

Given = Mapping[str, GivenSetting]  # one device's given rows, by function
AllGiven = Mapping[str, Given]


@dataclass(frozen=True)
class Bound:
    """A value, the rule that sets it (`margin:R8`), that rule in words, and its scenario."""

    value: float
    rule: str
    reason: Message
    scenario: str = ""
    wiring: bool = False  # it tells how a function is connected, which holds for given values too


def wired(key: str, /, **values: Any) -> Bound:
    return Bound(0, "", say(f"wiring.{key}", **values), wiring=True)


def bound(value: float, rule: str, key: str, scenario: str = "", /, **values: Any) -> Bound:
    """With the reason that is worded at `setting.<key>`."""
    return Bound(value, rule, say(f"setting.{key}", **values), scenario)


def given_bound(value: float, what: str) -> Bound:
    return bound(value, "", f"given_{what.removesuffix('_s')}", value=value)


def highest(*bounds: Bound | None) -> Bound:
    """The greatest. Of those that differ by rounding alone, the first."""
    found = list(filter(None, bounds))
    greatest = max(each.value for each in found)
    return next(each for each in found if each.value >= greatest * (1 - 1e-10))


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


def conflict(device: str, function: Function, low: Bound, high: Bound) -> Message:
    """Two rules that no value of one function meets together."""
    kind = "fuse" if function == FUSE else "relay"
    values = {"device": device, "function": function.name, "low": low.reason, "high": high.reason}
    if low.scenario and high.scenario and low.scenario != high.scenario:
        return say(
            f"conflict.{kind}_scenarios",
            first=ScenarioName(low.scenario),
            second=ScenarioName(high.scenario),
            **values,
        )
    return say(f"conflict.{kind}", **values)
