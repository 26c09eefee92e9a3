"""What the protection stages find. Amperes are primary, at the device's own voltage."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from protstudy.clearing import Timing
from protstudy.coordination.directions import Looking
from protstudy.damage import Withstand
from protstudy.devices import PHASE, RESIDUAL, Array, Measurand, ProtectiveDevice, Stage, injected
from protstudy.devices.direction import COSINE
from protstudy.devices.functions import Function, function_named
from protstudy.devices.kinds import Steps
from protstudy.devices.relay_model import PICKUP, Entry, Inputs, RelayModel
from protstudy.devices.stages.differential import BiasedDifferential
from protstudy.faults.motor_starts import winding_share
from protstudy.faults.reference import FaultRef
from protstudy.findings import Assumption, Message, say
from protstudy.project.model import Device, DistributionTransformer, Motor
from protstudy.verdicts import Check

Ways = tuple[tuple[str, tuple[bool, ...]], ...]


@dataclass(frozen=True, slots=True)
class ThroughFault:
    """A current through a device, and the fault that drives it."""

    current_a: float
    fault: FaultRef


@dataclass(frozen=True)
class Start:
    """A current to ride through: transformers' inrush, or a `motor`'s start, with its residual.

    `time_s` is `None` for a motor whose starting time the project does not give.
    """

    current_a: float
    time_s: float | None
    words: Message
    earth_a: float = 0.0
    motor: str = ""
    scenario: str = ""

    def measured(self, measurand: Measurand) -> Array:
        return np.array(self.earth_a) if measurand == RESIDUAL else injected(self.current_a)(measurand)


@dataclass(frozen=True)
class Stall:
    """A stalled `motor` draws `motor_a` through its own `relay`, and `current_a` through a device upstream.

    The latter includes the running load.
    """

    motor: str
    relay: str
    motor_a: float
    current_a: float
    scenario: str

    @property
    def words(self) -> Message:
        return say("start.stalled", motor=self.motor)


@dataclass(frozen=True, kw_only=True)
class MotorFeeder:
    """A motor, the `devices` that feed it alone, nearest first, and its currents at standstill.

    `locked_a` is at its rated voltage. `stall_a` and `start_a` are the least and the greatest on the real
    network, without its starter and through it. `dip` is the deepest, in `scenario`.
    """

    motor: Motor
    devices: tuple[str, ...]
    rated_a: float
    locked_a: float
    stall_a: tuple[float, float]
    start_a: tuple[float, float]
    dip: float
    scenario: str

    def withstood_s(self, current_a: float, starting: bool) -> float:
        """Its hot stall time at constant I²t, at a current that flows through its starter if `starting`."""
        heating_a = current_a * (winding_share(self.motor) if starting else 1.0)
        return (self.stall_s or np.inf) * (self.locked_a / heating_a) ** 2

    @property
    def stall_s(self) -> float | None:
        """The shorter of its stall times."""
        return min(filter(None, (self.motor.stall_hot_s, self.motor.stall_cold_s)), default=None)


@dataclass(frozen=True)
class Capacity:
    """The pickup that lets an `element` carry its rating, and the most that still protects it."""

    element: str
    rated_a: float
    pickup_a: float
    greatest_a: float


@dataclass(frozen=True, kw_only=True)
class RelayLocation:
    """A device's place and the currents there, whatever its settings.

    A distribution transformer's fuse has that unit as `element` and as `row`.
    `load_a` is the greatest phase of any scenario, and `None` if the project has no load beyond it.
    `rated_a` is the rating of the transformer, machine or conductor that it feeds. `least_*` and `zone_*`
    are the least and greatest currents of its own zone, and `greatest_*` the greatest for any fault, in
    either direction (`None` on an infinite bus). `ct_primary_a` and `core_ct_primary_a` are the project's, or
    else the chosen ones. `inrush_a` is the summed rated current of the transformers that it energises.
    `motor` is set for the relay of one motor. `charging_a` is what the cables beyond it return to an earth
    fault elsewhere, if the capacitance of any is assumed, and infinite if a length is not known.
    """

    id: str
    element: str
    bus: str
    kv: float
    phases: str
    directional: bool = False
    looking: Looking | None = None
    returned: ThroughFault | None = None  # the greatest residual that it carries for a fault behind it
    row: Device | DistributionTransformer
    load_a: float | None
    load_scenario: str
    load_phases_a: tuple[float, float, float]
    unbalance_a: float
    rated_a: float | None
    inrush_a: float
    starts: tuple[Start, ...] = ()
    motor: MotorFeeder | None = None
    relay: RelayModel | None = None
    capacity: Capacity | None = None
    charging_a: float | None = None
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
    reclosed_upon: bool = False  # a device upstream may energise it again, and it does not reclose itself
    forward: bool = True  # its element lies further from the sources than its bus

    @property
    def locked(self) -> bool:
        return isinstance(self.row, Device) and self.row.locked

    @property
    def returned_a(self) -> float:
        """The charging current that an angle error shows a cos φ stage. A sin φ one faces away from it."""
        across = self.looking and self.looking.earth.polarisation == COSINE
        return self.returned.current_a if self.returned and across else 0.0

    @property
    def projects(self) -> bool:
        """Whether its earth stages measure one component of the residual current."""
        return bool(self.looking and self.looking.directs(RESIDUAL) and self.looking.earth.projects)

    @property
    def starts_at(self) -> float:
        """The multiple of pickup from which its inverse curves run."""
        return self.relay.starts_at if self.relay else 1.0

    def inputs(self, function: Function, own_s: float = 0.0) -> Inputs | None:
        """The CT that feeds a function, if it is known."""
        secondary_a = self.ct_secondary_a or 5.0
        if function.measures.earth and self.core_ct_primary_a:
            own_a = self.row.core_ct_secondary_a if isinstance(self.row, Device) else None
            return Inputs(self.core_ct_primary_a, own_a or secondary_a, own_s, core_balance=True)
        return Inputs(self.ct_primary_a, secondary_a, own_s) if self.ct_primary_a else None

    def ct_of(self, name: str) -> Inputs | None:
        """The CT of the function of that name, if it measures a current at this place."""
        function = function_named(name)
        return (
            self.inputs(function) if function.measures.is_current and not function.measures.remote else None
        )

    def pickup_steps(self, function: Function, curve: str = "") -> Steps | None:
        """Those of its named relay."""
        inputs = self.inputs(function)
        return self.relay.steps(function, PICKUP, curve, inputs) if self.relay and inputs else None

    def restrains(self, stage: Stage) -> bool:
        """Whether a stage is kept from tripping on transformers' inrush."""
        restraint = self.row.restraint if isinstance(self.row, Device) else None
        if restraint == "closing" and self.reclosed_upon:
            return False
        return bool(restraint) and (stage.function.fast_curve or (restraint == "harmonic" and stage.high_set))


@dataclass(frozen=True)
class SettingValues:
    """What a technician sets."""

    curve: str | None = None
    pickup_a: float | None = None
    dial: float | None = None
    delay_s: float | None = None
    counts: int | None = None
    direction: str | None = None
    angle_deg: float | None = None
    polarisation: str | None = None
    pickup_pu: float | None = None
    pickup_hz: float | None = None
    slope_pct: float | None = None
    second_slope_pct: float | None = None
    knee_pu: float | None = None
    high_set_pu: float | None = None


@dataclass(frozen=True, kw_only=True)
class Setting(SettingValues):
    """A row of settings.csv.

    `governed_by` names the rule behind each value chosen, as in `load + margin:R8`, and `reasons` puts them
    in words. `rejected` tells what else was tried and why it lost. On a reclosing device `counts` is the
    number of fast trips (50) or of slow ones (51).
    """

    device: str
    function: str
    origin: str = "chosen"
    governed_by: str = ""
    reasons: tuple[Message, ...] = ()
    rejected: tuple[Message, ...] = ()


@dataclass(frozen=True)
class Margin:
    """Where a pair is closest: the upstream earliest time and the downstream latest. `inf` is never.

    `checked` has the least and the greatest current of the downstream device at which the two were compared.
    """

    fault: FaultRef
    upstream: Mapping[Measurand, float]
    downstream: Mapping[Measurand, float]
    upstream_s: float
    downstream_s: float
    value: float
    limit: float
    unit: str
    checked: Mapping[Measurand, tuple[float, float]] = field(default_factory=dict)

    @property
    def upstream_a(self) -> float:
        return self.upstream[PHASE]

    @property
    def downstream_a(self) -> float:
        return self.downstream[PHASE]


@dataclass(frozen=True)
class Grading:
    """The two times behind a check of a margin. `opening_s` is added to the downstream one."""

    downstream: Timing
    upstream: Timing
    opening_s: float


@dataclass(frozen=True)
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


@dataclass(frozen=True, eq=False)
class Differential:
    """A transformer's 87T. The arrays are (restraint, differential) × faults, the latter with every error."""

    transformer: str
    stage: BiasedDifferential
    inside_pu: Array
    outside_pu: Array


@dataclass(frozen=True, kw_only=True)
class Proposal:
    """A new value for a given setting, the failed checks that it remedies, and why it is that value."""

    old: Setting
    new: Setting
    remedies: tuple[str, ...]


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
    gradings: Mapping[str, Grading]  # by the id of each check that compares two times
    zones: tuple[ZoneOutline, ...]
    withstands: Mapping[str, Withstand]
    bus_heat_a2s: Mapping[str, float]  # of a three-phase fault on a bus, until its primaries clear it
    motors: Mapping[str, MotorFeeder]
    relay_entries: Mapping[str, tuple[Entry, ...]]  # what is typed into each named relay
    differentials: tuple[Differential, ...]
    generator_relays: Mapping[str, str]  # the device that carries all of each generator's infeed
    proposals: tuple[Proposal, ...]
    conflicts: tuple[Message, ...]
    assumptions: tuple[Assumption, ...]
