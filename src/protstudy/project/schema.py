"""The one description of a project's tables and keys.

Names, types and defaults come from the model, and the unit from the end of each name. This adds ranges,
choices and references. The reader, the starter project and the reference page are all driven by it.
"""

import dataclasses
import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, get_args

from protstudy.project import limits, model
from protstudy.project.spelling import other_names
from protstudy.project.units import Unit, split_unit

FORMAT = 1


@dataclass(frozen=True)
class Column:
    """A column of a table, or a key of study.yaml.

    `kind` is number, integer, yes_no, choice, id, text, phases or sequence. `choices` names a group of
    names.yaml, and `refers` the table (or `elements`, or `protected`) whose ids it holds.
    """

    name: str
    kind: str
    required: bool = False
    default: Any = None
    unit: Unit | None = None
    low: float = 0.0
    positive: bool = False
    high: float = limits.LARGEST_NUMBER
    choices: str = ""
    refers: str = ""

    @property
    def header(self) -> str:
        """Its name in a table. The model's `class_` avoids a word of Python."""
        return self.name.removesuffix("_")


@dataclass(frozen=True)
class Table:
    name: str
    row: type[model.Row]
    columns: Mapping[str, Column]

    def forgives(self, column: str) -> bool:
        """Whether a cell that cannot be read is taken as blank, with a warning."""
        return column in _ADDED.get(self.row, "").split()

    def other_names(self, column: str) -> list[str]:
        return other_names(column, f"columns.{self.name}", "columns")


# A number may be zero unless it is named here, and is never negative unless `_RANGES` says so.
_POSITIVE = re.compile(
    r"(.*_)?(kv|mva|kva|kw|ka|a|mm|mm2|factor|sensitivity)|uk.*|x.*_pct|t_.*|dial.*|earth_ohm_m|ct_va|ct_alf"
    r"|(time|start|dead_time|cold_load|fault_duration|min_time_delay)_s|utilization|cold_load_safety|fuse_ratio"
    r"|.*_pu|k|pickup_hz|.*slope_pct|hp|efficiency|.*_i2t|step|((final_)?disconnection|clearing|stall_hot|stall_cold|recloser_fast|terminal_fault|contact_parting)_s"
)
_MAY_BE_ZERO = re.compile(r"Load\.kva|.*\.demand_kva|Source\.sc1_.*|ImportCheck\..*")
_RANGES = {
    "Line.x1_ohm": (-limits.LARGEST_NUMBER, limits.LARGEST_NUMBER),
    "Line.x0_ohm": (-limits.LARGEST_NUMBER, limits.LARGEST_NUMBER),
    "x_m": (-1e3, 1e3),
    "y_m": (-1e3, 1e3),
    "pf": (0, 1),
    "k": (0, 10),
    "sustained_pu": (0, 10),
    "angle_deg": (-180, 180),
    "sector_deg": (10, 90),
    "angle_error_deg": (0, 20),
    "parallel": (1, 1000),
    "count": (1, 100_000),
    "counts": (0, 10),
    "pole_pairs": (1, 100),
    "tap_range_pct": (-50, 50),
    "regulation_pct": (0, 50),
    "end_temperature_c": (20, 1100),
    "bare_conductor_c": (80, 1100),
    "curve_flat_above": (2, 1e6),
    "dial_step": (1e-4, 1),
    "dial_min": (1e-3, 100),
    "dial_max": (1e-3, 100),
    "frequency_hz": (10, 1000),
    "base_mva": (1e-3, 1e6),
    "efficiency": (0, 100),
    "start_ratio": (1, 30),
    "start_asymmetry": (1, 3),
    "pickup_ratio": (1, 3),
    "voltage_dip_pct": (0, 100),
    "ct_error": (0, 1),
    "range_factor": (1, 4),
    "arc_limit_cal_cm2": (0.1, 1000),
    "arc_exposure_s": (0.1, 1000),
    "instantaneous_reach": (0, 1),
    "prearcing_i2t": (0, 1e12),
    "total_i2t": (0, 1e12),
    "format": (1, limits.LARGEST_NUMBER),
}
_CHOICES = {
    "Line.kind": "line_kind",
    "Conductor.material": "material",
    "Conductor.insulation": "insulation",
    "Wire.phase": "wire",
    "Load.connection": "load_connection",
    "DistributionTransformer.connection": "bank_connection",
    "Device.kind": "device_kind",
    "Device.restraint": "restraint",
    "Generator.excitation": "excitation",
    "GivenSetting.direction": "direction",
    "GivenSetting.polarisation": "polarisation",
    "Criteria.grid_code": "grid_code",
    "Motor.starter": "starter",
    "GivenSetting.function": "function",
    "RelayParameter.function": "function",
    "RelayParameter.setting": "relay_setting",
    "RelayParameter.unit": "relay_unit",
    "CurvePoint.limit": "limit",
    "Options.paper": "paper",
    "Options.method": "method",
    "Options.profile": "profile",
    "Options.duty": "duty",
    "Options.units": "units",
    "Criteria.ac_decay": "ac_decay",
    "Device.construction": "construction",
    "Enclosure.class_": "equipment_class",
    "Enclosure.electrodes": "electrodes",
    "Detail.fault": "fault",
    "ImportCheck.fault": "fault",
    "Detail.case": "case",
}
_REFERS = {
    "conductor": "conductors",
    "neutral_conductor": "conductors",
    "geometry": "geometries",
    "unit_transformer": "transformers",
    "element": "elements",
    "device": "protected",
    "upstream": "protected",
    "downstream": "protected",
}
_KINDS = {"phases": "phases", "sequence": "sequence", "id": "id", "bank": "id", "at": "id", "scenario": "id"}
# Required by the model, but known from the phases or from the nameplate.
_WORKED_OUT = {"DistributionTransformer.connection", "Motor.kva", "Motor.x_pct"}
# Release 1.0.0 left such columns unread, and what it accepted is never refused: a bad cell is a warning.
_ADDED: dict[type, str] = {
    model.Bus: "name_es name_en",
    model.Source: "clearing_s dead_time_s",
    model.Generator: "excitation sustained_pu",
    model.GivenSetting: " ".join(model.FURTHER_VALUES),
    model.Line: "screen_mm2",
    model.Conductor: "screen_mm2 c0_uf_km",
    model.Motor: "hp pf efficiency start_ratio stall_hot_s stall_cold_s starter synchronous",
    model.Transformer: "phases",
    model.Load: "phases",
    model.DistributionTransformer: "breaker_ka demand_kva pf",
    model.Device: "locked margin_s breaker_s curve_flat_above sequence_coordination coil_a restraint "
    "relay rating_a icw_ka final_circuit core_ct_secondary_a dead_line_check transfer_trip "
    "rated_kv range_factor construction total_current",
}


def _column(owner: type, field: "dataclasses.Field[Any]") -> Column:
    name, path = field.name, f"{owner.__name__}.{field.name}"
    types = get_args(field.type) or (field.type,)
    default = None if field.default is dataclasses.MISSING else field.default
    required = field.default is field.default_factory is dataclasses.MISSING and path not in _WORKED_OUT
    refers = "buses" if name == "bus" or name.endswith("_bus") else _REFERS.get(name, "")
    if refers or name in _KINDS:
        return Column(name, _KINDS.get(name, "id"), required, default, refers=refers)
    if path in _CHOICES:
        return Column(name, "choice", required, default, choices=_CHOICES[path])
    if bool in types:
        return Column(name, "yes_no", required, default, choices="closed" if name == "closed" else "yes_no")
    if float not in types and int not in types:
        return Column(name, "text", required, default)
    low, high = _RANGES.get(path) or _RANGES.get(name, (0, limits.LARGEST_NUMBER))
    kind = "number" if float in types else "integer"
    positive = (bool(_POSITIVE.fullmatch(name)) and not _MAY_BE_ZERO.fullmatch(path)) or path == "Motor.pf"
    return Column(name, kind, required, default, split_unit(name)[1], low, positive, high)


def columns_of(owner: type) -> dict[str, Column]:
    """The columns of a class of the model: its own, then those that any row may have."""
    common = [field.name for field in dataclasses.fields(model.Row)] if issubclass(owner, model.Row) else []
    fields = sorted(dataclasses.fields(owner), key=lambda field: field.name in common)
    return {
        field.name: _column(owner, field)
        for field in fields
        if field.name not in ("source", "cells", "licences")
    }


def _tables() -> dict[str, Table]:
    rows = {field.name: get_args(field.type)[:1] for field in dataclasses.fields(model.Project)}
    return {
        name: Table(name, held[0], columns_of(held[0]))
        for name, held in rows.items()
        if held and issubclass(held[0], model.Row)
    }


TABLES = _tables()
ELEMENTS = tuple(name for name, table in TABLES.items() if table.row in get_args(model.Element))
PROTECTED = ("devices", "distribution_transformers")
ADDED_TABLES = (
    "inverters",
    "let_through",
    "selectivity",
    "relay_models",
    "accepted",
    "import_checks",
    "enclosures",
)
