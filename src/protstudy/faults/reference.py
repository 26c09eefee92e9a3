"""Names one fault, and puts it into words."""

from dataclasses import dataclass

from protstudy.findings import Message, say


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


def describe(fault: FaultRef) -> Message:
    """The fault as a phrase that can stand inside a sentence."""
    form = "secondary" if fault.secondary else "along" if fault.at != fault.bus else "bus"
    kind, case = say(f"fault_phrase.{fault.fault}"), say(f"fault_phrase.{fault.case}")
    phrase = say(f"fault_phrase.{form}", kind=kind, at=fault.secondary or fault.at)
    if fault.ohm:
        phrase = say("fault_phrase.through", fault=phrase, ohm=fault.ohm)
    if fault.between:
        phrase = say("fault_phrase.between", fault=phrase)
    phrase = say("fault_phrase.case", fault=in_scenario(phrase, fault.scenario), case=case)
    return say("fault_phrase.opened", fault=phrase, opened=fault.opened) if fault.opened else phrase


def in_scenario(phrase: Message, scenario: str) -> Message:
    """The phrase with its scenario, unless that is the only one of a project that names none."""
    return phrase if scenario == "base" else say("fault_phrase.scenario", phrase=phrase, scenario=scenario)
