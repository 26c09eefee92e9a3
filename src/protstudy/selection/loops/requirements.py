"""What a loop's settings are asked to meet, and what each thing weighs where not all can be met."""

from typing import NamedTuple

from protstudy.findings import Message

# In seconds of summed operating time that are worth paying for a unit of excess.
WEIGHTS = {
    "withstand": 20000.0,
    "sequence": 20000.0,
    "start": 10000.0,
    "margin": 4000.0,
    "healthy": 2000.0,
    "backup": 60.0,
    "series": 30.0,
    "rating": 20.0,
    "ct": 20.0,
    "exposure": 10.0,  # of an element that no settings protect
}
GIVEN_UP = 15.0  # what a margin that cannot be met still weighs, so that it fails by no more than it must
MARGINS = ("margin", "healthy")  # these pass or fail whole, so a few are given up to save the rest


class Requirement(NamedTuple):
    """One of the kinds in `WEIGHTS`, for one stage. `other` is the device or the element concerned."""

    kind: str
    stage: int
    other: str = ""


class Requirements:
    """Numbers them as they are met. One that is a limit comes with its `reason`."""

    def __init__(self) -> None:
        self.numbers: dict[Requirement, int] = {}
        self.reasons: dict[Requirement, Message] = {}

    def number(self, requirement: Requirement, reason: Message | None = None) -> int:
        if reason:
            self.reasons.setdefault(requirement, reason)
        return self.numbers.setdefault(requirement, len(self.numbers))
