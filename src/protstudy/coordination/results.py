"""What the protection stages find. Amperes are primary, at the device's own voltage."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from protstudy.damage import Withstand
from protstudy.devices import PHASE, Measurand, ProtectiveDevice
from protstudy.findings import Assumption, Message, say
from protstudy.project.model import Device, DistributionTransformer

PASS, FAIL, NOT_CHECKED = "pass", "fail", "not-checked"
Ways = tuple[tuple[str, tuple[bool, ...]], ...]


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


@dataclass(frozen=True, slots=True)
class ThroughFault:
    """A current through a device, and the fault that drives it."""

    current_a: float
    fault: FaultRef


@dataclass(frozen=True, kw_only=True)
class RelayLocation:
    """A device's place and the currents there, whatever its settings.

    A distribution transformer's fuse has that unit as `element` and as `row`.
    `load_a` is the greatest phase of any scenario, and `None` if the project has no load beyond it.
    `rated_a` is the rating of the transformer, machine or conductor that it feeds. `least_*` and `zone_*`
    are the least and greatest currents of its own zone, and `greatest_*` the greatest for any fault, in
    either direction (`None` on an infinite bus). `ct_primary_a` and `core_ct_primary_a` are the project's, or
    else the chosen ones. `inrush_a` is the summed rated current of the transformers that it energises in its
    own zone.
    """

    id: str
    element: str
    bus: str
    kv: float
    phases: str
    directional: bool
    row: Device | DistributionTransformer
    load_a: float | None
    load_scenario: str
    load_phases_a: tuple[float, float, float]
    unbalance_a: float
    rated_a: float | None
    inrush_a: float
    least_phase: ThroughFault | None
    least_earth: ThroughFault | None
    zone_phase: ThroughFault | None
    zone_earth: ThroughFault | None
    greatest_phase: ThroughFault | None
    greatest_earth: ThroughFault | None
    ct_primary_a: float | None = None
    ct_secondary_a: float | None = None
    core_ct_primary_a: float | None = None
    both_ways: bool = False  # sources can feed a fault through it in either direction
    forward: bool = True  # its element lies further from the sources than its bus


@dataclass(frozen=True, kw_only=True)
class Setting:
    """A row of settings.csv.

    `governed_by` names the rule behind each value chosen, as in `load + margin:R8`, and `reasons` puts them
    in words. `rejected` tells what else was tried and why it lost. On a reclosing device `counts` is the
    number of fast trips (50) or of slow ones (51).
    """

    device: str
    function: str
    curve: str | None = None
    pickup_a: float | None = None
    dial: float | None = None
    delay_s: float | None = None
    counts: int | None = None
    origin: str = "chosen"
    governed_by: str = ""
    reasons: tuple[Message, ...] = ()
    rejected: tuple[Message, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Check:
    """The worst case of one rule. `value` must be at least `limit`, or at most if `at_most`.

    `value` is `None` where there is no finite one, as when a device never operates; `reason` then says why,
    as it does for every check that was not made. `unit` is `s`, `A`, `kA`, `x` (a ratio) or empty (a count).
    `working` is the rule with its numbers, a line at a time, and `remedy` what would mend a failure.
    `details` may hold `selective_up_to_a`, `backup_s`, `backup_verdict` and `greatest_ohm`.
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


def check_id(check: str, *parts: str) -> str:
    """An id made of names alone, so that it lasts from one revision to the next: `margin:R4:R8`."""
    return ":".join([check, *(part.replace("%", "%25").replace(":", "%3A") for part in parts if part)])


def verdict_of(value: float, limit: float, at_most: bool = False) -> str:
    """Pass or fail, forgiving floating-point noise alone."""
    slack = limit - value if at_most else value - limit
    return PASS if slack >= -1e-9 * max(1.0, abs(limit)) else FAIL


@dataclass(frozen=True, kw_only=True)
class Margin:
    """Where a pair is closest. The upstream time is its earliest, the other its latest, and `inf` is never."""

    fault: FaultRef
    upstream: Mapping[Measurand, float]
    downstream: Mapping[Measurand, float]
    upstream_s: float
    downstream_s: float
    value: float
    limit: float
    unit: str

    @property
    def upstream_a(self) -> float:
        return self.upstream[PHASE]

    @property
    def downstream_a(self) -> float:
        return self.downstream[PHASE]


@dataclass(frozen=True, kw_only=True)
class Pair:
    """A device and its backup, with their least margin for phase faults and for earth faults.

    `ways` has each scenario in which they are a pair, and whether the fault lies forward of each.
    """

    upstream: str
    downstream: str
    ways: Ways
    phase: Margin | None
    earth: Margin | None

    @property
    def scenarios(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(scenario for scenario, _ in self.ways))


@dataclass(frozen=True, kw_only=True)
class ZoneOutline:
    """A part of the network between devices, in one scenario, and the devices that clear its faults.

    `behind` names the sectionalizers between it and them. It is not `covered` if a source feeds it freely.
    """

    scenario: str
    buses: tuple[str, ...]
    elements: tuple[str, ...]
    primaries: tuple[str, ...]
    behind: tuple[str, ...]
    covered: bool


@dataclass(frozen=True, kw_only=True)
class Proposal:
    """A new value for a given setting, the failed checks that it remedies, and why it is that value."""

    old: Setting
    new: Setting
    cures: tuple[str, ...]


@dataclass(frozen=True, kw_only=True, eq=False)
class Protection:
    """`devices` holds each one as set, `auto` resolved. `withstands` is by line or transformer id.

    `conflicts` tells where no setting meets two rules at once, and in which scenarios.
    """

    locations: Mapping[str, RelayLocation]
    devices: Mapping[str, ProtectiveDevice]
    settings: tuple[Setting, ...]
    checks: tuple[Check, ...]
    pairs: tuple[Pair, ...]
    zones: tuple[ZoneOutline, ...]
    withstands: Mapping[str, Withstand]
    proposals: tuple[Proposal, ...]
    conflicts: tuple[Message, ...]
    assumptions: tuple[Assumption, ...]
