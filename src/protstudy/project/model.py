"""The immutable project. Every row knows where its values were read."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from protstudy.criteria import Criteria
from protstudy.devices import KINDS, Kind
from protstudy.findings import Message

Text = str | Mapping[str, str]
"""One string, or one for each language."""

UNNAMED_SCENARIO = "base"
SIGNERS = ("prepared_by", "checked_by", "approved_by")


@dataclass(frozen=True)
class Cell:
    """A place in the project's files. `row` counts from 1 as a spreadsheet does; `column` is as typed."""

    file: str
    row: int | None = None
    column: str = ""
    sheet: str = ""


@dataclass(frozen=True)
class Problem:
    """An error or a warning about the input."""

    cell: Cell
    message: Message
    fix: Message | None = None


@dataclass(frozen=True)
class HeaderReading:
    """How a header was understood. `size` is that of its unit in the column's `unit`, and None if assumed."""

    cell: Cell
    table: str
    how: str
    column: str = ""
    function: str = ""
    size: float | None = None
    unit: str = ""


@dataclass(frozen=True)
class Origin:
    """Where a row was read. `columns` maps each field that was filled in to its header as typed.

    `lent` has the cell of each value that another table gave.
    """

    file: str = ""
    row: int | None = None
    sheet: str = ""
    columns: Mapping[str, str] = field(default_factory=dict)
    lent: Mapping[str, Cell] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class Row:
    name: str = ""
    notes: str = ""
    assumed: bool = False
    source: Origin = field(default=Origin(), compare=False, repr=False)

    def given(self, column: str) -> bool:
        """Whether the user filled this field in."""
        return column in self.source.columns

    def cell(self, column: str) -> Cell:
        place = self.source
        return place.lent.get(column) or Cell(
            place.file, place.row, place.columns.get(column, column), place.sheet
        )


@dataclass(frozen=True, kw_only=True)
class Bus(Row):
    id: str
    kv: float
    critical: bool = False
    name_es: str = ""
    name_en: str = ""

    @property
    def worded(self) -> dict[str, str]:
        """Its name by language. `name` serves any that has none of its own."""
        return {"es": self.name_es or self.name, "en": self.name_en or self.name}


@dataclass(frozen=True, kw_only=True)
class Source(Row):
    id: str
    bus: str
    sc3_mva: float | None = None
    sc3_ka: float | None = None
    sc1_mva: float | None = None
    sc1_ka: float | None = None
    sc3_min_mva: float | None = None
    sc3_min_ka: float | None = None
    sc1_min_mva: float | None = None
    sc1_min_ka: float | None = None
    r_x: float = 0.1
    r0_x0: float | None = None
    r1_ohm: float | None = None
    x1_ohm: float | None = None
    r0_ohm: float | None = None
    x0_ohm: float | None = None
    emf_kv: float | None = None
    clearing_s: float | None = None
    dead_time_s: float | None = None


@dataclass(frozen=True, kw_only=True)
class Line(Row):
    id: str
    from_bus: str
    to_bus: str
    kind: str = "overhead"
    phases: str = "ABC"
    length_km: float | None = None
    parallel: int = 1
    conductor: str | None = None
    r1_ohm_km: float | None = None
    x1_ohm_km: float | None = None
    r0_ohm_km: float | None = None
    x0_ohm_km: float | None = None
    r1_ohm: float | None = None
    x1_ohm: float | None = None
    r0_ohm: float | None = None
    x0_ohm: float | None = None
    geometry: str | None = None
    neutral_conductor: str | None = None
    earth_ohm_m: float = 100.0
    c0_uf_km: float = 0.0
    end_temperature_c: float = 80.0
    screen_mm2: float | None = None

    @property
    def is_capacitor(self) -> bool:
        return (self.x1_ohm or 0.0) < 0


@dataclass(frozen=True, kw_only=True)
class Conductor(Row):
    id: str
    material: str | None = None
    insulation: str | None = None
    section_mm2: float | None = None
    r_ohm_km: float | None = None
    radius_mm: float | None = None
    gmr_mm: float | None = None
    ampacity_a: float | None = None
    screen_mm2: float | None = None
    c0_uf_km: float | None = None


@dataclass(frozen=True, kw_only=True)
class Wire(Row):
    """One wire of a geometry."""

    id: str
    phase: str
    x_m: float
    y_m: float


@dataclass(frozen=True, kw_only=True)
class Switch(Row):
    id: str
    from_bus: str
    to_bus: str
    closed: bool = True


@dataclass(frozen=True, kw_only=True)
class Transformer(Row):
    id: str
    hv_bus: str
    lv_bus: str
    mva: float
    hv_kv: float
    lv_kv: float
    uk_pct: float
    ur_pct: float = 0.0
    uk0_pct: float | None = None
    ur0_pct: float | None = None
    vector_group: str
    hv_neutral_r_ohm: float = 0.0
    hv_neutral_x_ohm: float = 0.0
    lv_neutral_r_ohm: float = 0.0
    lv_neutral_x_ohm: float = 0.0
    on_load_taps: bool = False
    tap_range_pct: float = 0.0
    dry: bool = False
    frequent_faults: bool = True
    phases: str = "ABC"


@dataclass(frozen=True, kw_only=True)
class Transformer3(Row):
    id: str
    hv_bus: str
    mv_bus: str
    lv_bus: str
    hv_mva: float
    mv_mva: float
    lv_mva: float
    hv_kv: float
    mv_kv: float
    lv_kv: float
    uk_hv_mv_pct: float
    uk_hv_lv_pct: float
    uk_mv_lv_pct: float
    ur_hv_mv_pct: float = 0.0
    ur_hv_lv_pct: float = 0.0
    ur_mv_lv_pct: float = 0.0
    uk0_hv_mv_pct: float | None = None
    uk0_hv_lv_pct: float | None = None
    uk0_mv_lv_pct: float | None = None
    ur0_hv_mv_pct: float | None = None
    ur0_hv_lv_pct: float | None = None
    ur0_mv_lv_pct: float | None = None
    vector_group: str
    hv_neutral_r_ohm: float = 0.0
    hv_neutral_x_ohm: float = 0.0
    mv_neutral_r_ohm: float = 0.0
    mv_neutral_x_ohm: float = 0.0
    lv_neutral_r_ohm: float = 0.0
    lv_neutral_x_ohm: float = 0.0
    frequent_faults: bool = True


@dataclass(frozen=True, kw_only=True)
class Earthing(Row):
    id: str
    bus: str
    r0_ohm: float = 0.0
    x0_ohm: float = 0.0
    neutral_r_ohm: float = 0.0
    neutral_x_ohm: float = 0.0


@dataclass(frozen=True, kw_only=True)
class Generator(Row):
    id: str
    bus: str
    mva: float
    kv: float
    x1_pct: float
    x2_pct: float | None = None
    x0_pct: float | None = None
    r_pct: float = 0.0
    earthed: bool = False
    neutral_r_ohm: float = 0.0
    neutral_x_ohm: float = 0.0
    emf_kv: float | None = None
    pf: float = 0.8
    unit_transformer: str | None = None
    regulation_pct: float = 0.0
    x_transient_pct: float | None = None
    x_synchronous_pct: float | None = None
    t_subtransient_s: float | None = None
    t_transient_s: float | None = None
    excitation: str = "constant"
    sustained_pu: float | None = None


@dataclass(frozen=True, kw_only=True)
class Inverter(Row):
    """A full converter, which feeds a fault with `k` times its rated current."""

    id: str
    bus: str
    mva: float
    k: float = 1.2


@dataclass(frozen=True, kw_only=True)
class Motor(Row):
    id: str
    bus: str
    kva: float
    kv: float
    x_pct: float
    r_x: float = 0.0
    count: int = 1
    kw: float | None = None
    pole_pairs: int = 1
    start_s: float | None = None
    hp: float | None = None
    pf: float | None = None
    efficiency: float | None = None
    start_ratio: float | None = None
    stall_hot_s: float | None = None
    stall_cold_s: float | None = None
    starter: str = "direct"
    synchronous: bool = False


@dataclass(frozen=True, kw_only=True)
class Load(Row):
    id: str
    bus: str
    kva: float
    pf: float = 0.9
    connection: str | None = None
    neutral_r_ohm: float = 0.0
    neutral_x_ohm: float = 0.0
    phases: str = "ABC"


@dataclass(frozen=True, kw_only=True)
class DistributionTransformer(Row):
    id: str
    bank: str | None = None
    bus: str
    kva: float
    phases: str = "ABC"
    connection: str
    uk_pct: float | None = None
    fuse_model: str = "T"
    breaker_ka: float | None = None
    demand_kva: float | None = None
    pf: float = 1.0

    @property
    def traits(self) -> Kind:
        """Those of the device that protects it."""
        return KINDS["fuse"]


@dataclass(frozen=True, kw_only=True)
class Device(Row):
    id: str
    kind: str
    element: str
    bus: str
    model: str | None = None
    directional: bool = False
    ct_primary_a: float | None = None
    ct_secondary_a: float | None = None
    ct_alf: float | None = None
    ct_va: float | None = None
    ct_burden_va: float | None = None
    ct_r_ohm: float | None = None
    core_ct_primary_a: float | None = None
    core_ct_secondary_a: float | None = None
    breaker_ka: float | None = None
    sequence: tuple[int, int] | None = None
    dead_time_s: float | None = None
    locked: bool = False
    margin_s: float | None = None
    breaker_s: float | None = None
    curve_flat_above: float | None = None
    sequence_coordination: bool = False
    coil_a: float | None = None
    restraint: str | None = None
    relay: str | None = None
    rating_a: float | None = None
    icw_ka: float | None = None
    final_circuit: bool | None = None
    dead_line_check: bool = False
    transfer_trip: bool = False
    rated_kv: float | None = None
    range_factor: float = 1.0
    construction: str | None = None
    total_current: bool = False

    @property
    def traits(self) -> Kind:
        return KINDS[self.kind].with_coil() if self.coil_a else KINDS[self.kind]


PLAIN_VALUES = ("curve", "pickup_a", "dial", "delay_s", "counts")
FURTHER_VALUES = (
    *("direction", "angle_deg", "polarisation", "pickup_pu", "pickup_hz"),
    *("slope_pct", "second_slope_pct", "knee_pu", "high_set_pu"),
)
SETTING_VALUES = PLAIN_VALUES + FURTHER_VALUES


@dataclass(frozen=True, kw_only=True)
class GivenSetting(Row):
    device: str
    function: str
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
class CurvePoint(Row):
    id: str
    limit: str | None = None
    current_a: float
    time_s: float


@dataclass(frozen=True, kw_only=True)
class LetThrough(Row):
    """A maker's figures for a fuse link, a breaker's model, or one breaker. Energies are in A²s."""

    id: str
    prearcing_i2t: float | None = None
    total_i2t: float | None = None
    least_breaking_a: float | None = None


@dataclass(frozen=True, kw_only=True)
class SelectivityLimit(Row):
    upstream: str
    downstream: str
    limit_ka: float


@dataclass(frozen=True, kw_only=True)
class RelayParameter(Row):
    """One setting of a relay model. Its `name` is the maker's."""

    id: str
    function: str | None = None
    setting: str
    curves: str = ""
    least: float | None = None
    greatest: float | None = None
    step: float | None = None
    unit: str | None = None
    input_a: float | None = None
    core_name: str = ""


@dataclass(frozen=True, kw_only=True)
class Enclosure(Row):
    """The equipment at a bus, for its arc flash. The column of `class_` is `class`."""

    bus: str
    class_: str | None = None
    electrodes: str | None = None
    gap_mm: float | None = None
    distance_mm: float | None = None
    height_mm: float | None = None
    width_mm: float | None = None
    depth_mm: float | None = None
    main_isolated: bool = False


@dataclass(frozen=True, kw_only=True)
class Acceptance(Row):
    """A check that failed or was not made, and for which an engineer answers."""

    check: str
    reason: str
    by: str = ""
    reason_es: str = ""
    reason_en: str = ""

    @property
    def worded(self) -> dict[str, str]:
        """Its reason by language. `reason` serves any that has no wording of its own."""
        return {"es": self.reason_es or self.reason, "en": self.reason_en or self.reason}


@dataclass(frozen=True, kw_only=True)
class ImportCheck(Row):
    """A fault at the bus `id`, as the tool of an imported model gave it and as the new project did."""

    id: str
    fault: str
    tool: str
    tool_ka: float | None = None
    imported_ka: float | None = None

    @property
    def label(self) -> str:
        return f"{self.id} {self.fault}"


Element = Source | Line | Switch | Transformer | Transformer3 | Earthing | Generator | Inverter | Motor | Load


def buses_of(element: Element) -> tuple[str, ...]:
    """The bus at each terminal of an element: from and to, or high voltage first."""
    if isinstance(element, Line | Switch):
        return element.from_bus, element.to_bus
    if isinstance(element, Transformer):
        return element.hv_bus, element.lv_bus
    if isinstance(element, Transformer3):
        return element.hv_bus, element.mv_bus, element.lv_bus
    return (element.bus,)


@dataclass(frozen=True, kw_only=True)
class Scenario:
    name: str
    title: Text = ""
    open: tuple[str, ...] = ()
    close: tuple[str, ...] = ()

    def in_service(self, element: Element) -> bool:
        if element.id in self.open:
            return False
        return not isinstance(element, Switch) or element.closed or element.id in self.close


@dataclass(frozen=True, kw_only=True)
class Detail:
    """A fault to print in full."""

    fault: str
    at: str
    scenario: str | None = None
    case: str = "max"
    ohm: float = 0.0


@dataclass(frozen=True, kw_only=True)
class Revision:
    revision: str
    date: datetime.date | None = None
    description: Text = ""
    by: str = ""


@dataclass(frozen=True, kw_only=True)
class Signer:
    name: str = ""
    licence: str = ""


@dataclass(frozen=True, kw_only=True)
class Signature:
    role: Text = ""
    name: str = ""
    detail: Text = ""


@dataclass(frozen=True, kw_only=True)
class Options:
    """study.yaml. `cells` has the place of each key that was given, by dotted name: `criteria.breaker_s`."""

    format: int = 1
    title: Text = ""
    client: Text = ""
    firm: Text = ""
    revision: str = ""
    date: datetime.date | None = None
    prepared_by: str = ""
    checked_by: str = ""
    approved_by: str = ""
    logo: str | None = None
    paper: str = "A4"
    languages: tuple[str, ...] = ("es", "en")
    frequency_hz: float = 50.0
    base_mva: float = 100.0
    method: str = "classical"
    profile: str | None = None
    duty: str = "iec"
    arc_flash: bool = False
    units: str = "si"
    loads_in_faults: bool = False
    lv_tolerance_pct: float = 10.0
    fault_duration_s: float = 1.0
    min_time_delay_s: float = 0.1
    notes: Text = ""
    criteria: Criteria = field(default_factory=Criteria)
    details: tuple[Detail, ...] = ()
    scenarios: tuple[Scenario, ...] = (Scenario(name=UNNAMED_SCENARIO),)
    revisions: tuple[Revision, ...] = ()
    signatures: tuple[Signature, ...] = ()
    sections: Mapping[str, Text] = field(default_factory=dict)
    headers: Mapping[str, str] = field(default_factory=dict)
    licences: Mapping[str, str] = field(default_factory=dict)  # by the key of each of the `SIGNERS`
    cells: Mapping[str, Cell] = field(default_factory=dict, compare=False, repr=False)

    @property
    def scenario_titles(self) -> dict[str, Text]:
        return {scenario.name: scenario.title for scenario in self.scenarios}


@dataclass(frozen=True, kw_only=True, eq=False)
class Project:
    """A validated project.

    `files` holds the bytes of every input file, the logo and own templates included, by relative POSIX
    path, so that no later stage reads the folder again. `texts` holds the project's own wording by language.
    `conductors` has the project's rows and the catalogue's rows that its lines use. `strays` warns of
    files that hold no table of the study, so no result repeats them. `headers` says how each was understood.
    """

    name: str
    folder: Path | None = None
    options: Options = Options()
    buses: tuple[Bus, ...]
    sources: tuple[Source, ...] = ()
    lines: tuple[Line, ...] = ()
    conductors: tuple[Conductor, ...] = ()
    geometries: tuple[Wire, ...] = ()
    switches: tuple[Switch, ...] = ()
    transformers: tuple[Transformer, ...] = ()
    transformers3: tuple[Transformer3, ...] = ()
    earthing: tuple[Earthing, ...] = ()
    generators: tuple[Generator, ...] = ()
    inverters: tuple[Inverter, ...] = ()
    motors: tuple[Motor, ...] = ()
    loads: tuple[Load, ...] = ()
    distribution_transformers: tuple[DistributionTransformer, ...] = ()
    devices: tuple[Device, ...] = ()
    settings: tuple[GivenSetting, ...] = ()
    curves: tuple[CurvePoint, ...] = ()
    let_through: tuple[LetThrough, ...] = ()
    selectivity: tuple[SelectivityLimit, ...] = ()
    relay_models: tuple[RelayParameter, ...] = ()
    enclosures: tuple[Enclosure, ...] = ()
    accepted: tuple[Acceptance, ...] = ()
    import_checks: tuple[ImportCheck, ...] = ()
    warnings: tuple[Problem, ...] = ()
    strays: tuple[Problem, ...] = ()
    headers: tuple[HeaderReading, ...] = field(default=(), repr=False)
    files: Mapping[str, bytes] = field(default_factory=dict, repr=False)
    texts: Mapping[str, Mapping[str, str]] = field(default_factory=dict, repr=False)

    @property
    def data_warnings(self) -> tuple[Problem, ...]:
        """The warnings that a report repeats. Which texts a translation lacks is no concern of its reader."""
        return tuple(item for item in self.warnings if item.message.code != "input.untranslated.says")

    @cached_property
    def bus(self) -> Mapping[str, Bus]:
        return {bus.id: bus for bus in self.buses}

    @cached_property
    def conductor(self) -> Mapping[str, Conductor]:
        return {conductor.id: conductor for conductor in self.conductors}

    @cached_property
    def element(self) -> Mapping[str, Element]:
        """Branches, sources, machines and loads, which share one namespace."""
        tables: tuple[tuple[Element, ...], ...] = (
            self.sources,
            self.generators,
            self.inverters,
            self.transformers,
            self.transformers3,
            self.lines,
            self.switches,
            self.earthing,
            self.motors,
            self.loads,
        )
        return {element.id: element for table in tables for element in table}
