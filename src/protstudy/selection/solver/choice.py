"""A chosen device, and the record of why each of its values is what it is."""

from collections.abc import Mapping
from dataclasses import dataclass
from types import MappingProxyType
from typing import Any, NamedTuple

from protstudy.coordination.results import Setting
from protstudy.devices import Function, ProtectiveDevice, Stage
from protstudy.findings import Message, say
from protstudy.selection.constraints.bounds import Bound
from protstudy.selection.loops.plan import PlannedStage


class ChosenStage(NamedTuple):
    """`stage` is `None` for a function that is off."""

    stage: Stage | None
    bounds: list[Bound]
    rejected: tuple[Message, ...] = ()


class Aims(NamedTuple):
    """How a relay is to be chosen in one round. `speed_priority` puts speed before sensitivity.

    In a loop its stages may be `planned`, and it undercuts neither the pickups nor the times of `held`.
    """

    speed_priority: bool = False
    planned: Mapping[Function, PlannedStage] = MappingProxyType({})
    held: ProtectiveDevice | None = None


@dataclass(frozen=True)
class Choice:
    """`unmet` counts the functions that could not both wait for others and protect their own equipment.

    `unsaved_by` names the reclosing device whose fast trips do not save a fuse.
    """

    device: ProtectiveDevice
    settings: tuple[Setting, ...]
    unmet: int = 0
    conflicts: tuple[Message, ...] = ()
    unsaved_by: tuple[str, ...] = ()

    @property
    def values(self) -> tuple[tuple[Any, ...], ...]:
        return tuple((s.function, s.curve, s.pickup_a, s.dial, s.delay_s, s.counts) for s in self.settings)


def setting(device: str, function: str, bounds: list[Bound], **values: Any) -> Setting:
    """A row that counts as given if no rule had a hand in it."""
    rules = list(dict.fromkeys(bound.rule for bound in bounds if bound.rule))
    wiring = [bound.reason for bound in bounds if bound.wiring]
    reasons = tuple(bound.reason for bound in bounds) if rules else (say("setting.given"), *wiring)
    values |= {"origin": "chosen" if rules else "given", "governed_by": " + ".join(rules) or "given"}
    return Setting(device=device, function=function, reasons=reasons, **values)
