"""Names one fault, and puts it into words."""

import re
from dataclasses import dataclass

from protstudy.findings import Message, ScenarioName, say
from protstudy.project.model import UNNAMED_SCENARIO


@dataclass(frozen=True, slots=True)
class FaultRef:
    """One fault of the set. `at` is as `protstudy.fault` takes it, and `bus` is the nearest bus.

    `opened` names devices that have already opened. `secondary` names the distribution transformer behind
    whose fuse the fault lies, if it does. `between` marks a current between two solved faults, such as one
    between the greatest and the least source level; the other fields are then those of the nearer.
    """

    scenario: str
    case: str
    fault: str
    at: str
    bus: str
    ohm: float = 0.0
    opened: tuple[str, ...] = ()
    secondary: str = ""
    between: bool = False


def located(kind: Message | str, at: str, bus: str = "") -> Message:
    """A kind of fault with its place in words. `bus` is the nearest one, if that is known."""
    element, _, end = at.rpartition("@")
    if at == bus:
        return say("fault_phrase.bus", kind=kind, at=at)
    if element and end.lower() in ("hv", "mv", "lv"):
        return say("fault_phrase.terminal", kind=kind, at=element, side=say(f"fault_phrase.{end.lower()}"))
    if element and bus and end in ("0", "100"):
        return say("fault_phrase.end", kind=kind, at=element, bus=bus)
    if element and (number := re.fullmatch(r"\s*(\d+([.,]\d*)?(e-\d+)?)\s*%?", end)):
        percent = float(number[1].replace(",", "."))
        return say(
            "fault_phrase.percent",
            kind=kind,
            at=element,
            percent=round(percent, 0 if 1 < percent < 99 else 1),
        )
    return say("fault_phrase.along", kind=kind, at=at)


def placed(kind: Message | str, fault: FaultRef) -> Message:
    """The fault's kind, its place and its resistance."""
    phrase = located(kind, fault.at, fault.bus)
    if fault.secondary:
        phrase = say("fault_phrase.secondary", kind=kind, at=fault.secondary)
    return say("fault_phrase.through", fault=phrase, ohm=fault.ohm) if fault.ohm else phrase


def describe(fault: FaultRef) -> Message:
    """The fault as a phrase that can stand inside a sentence."""
    phrase = placed(say(f"fault_phrase.{fault.fault}"), fault)
    if fault.between:
        phrase = say("fault_phrase.between", fault=phrase)
    case = say(f"fault_phrase.{fault.case}")
    phrase = say("fault_phrase.case", fault=in_scenario(phrase, fault.scenario), case=case)
    return say("fault_phrase.opened", fault=phrase, opened=fault.opened) if fault.opened else phrase


def in_scenario(phrase: Message, scenario: str) -> Message:
    """The phrase with its scenario, unless that is the only one of a project that names none."""
    if scenario == UNNAMED_SCENARIO:
        return phrase
    return say("fault_phrase.scenario", phrase=phrase, scenario=ScenarioName(scenario))
