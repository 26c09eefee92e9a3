"""Warns of values that are possible but unlike real equipment's, which is usually a slip of units."""

import math
from collections.abc import Mapping

from protstudy.devices import PHASE, TIME_OVERCURRENT, function_named
from protstudy.devices.functions import LONG_TIME, UNBALANCE
from protstudy.devices.stages.inverse_time import EQUATIONS
from protstudy.findings import say
from protstudy.project.model import Cell, Conductor, GivenSetting, Line, Project, Row, Source, Transformer3
from protstudy.project.problems import Problems
from protstudy.project.rules.equipment import level_mva
from protstudy.project.rules.remarks import check_remarks
from protstudy.project.units import split_unit

Range = tuple[float, float]

# Each range is wide on purpose: it holds ordinary equipment from low voltage to transmission.
USUAL: Mapping[str, Mapping[str, Range]] = {
    "buses": {"kv": (0.1, 1200)},
    "sources": {"r_x": (0, 1.5), "r0_x0": (0, 50)},
    "lines": {
        "r1_ohm_km": (0, 15),
        "r0_ohm_km": (0, 60),
        "c0_uf_km": (0, 3),
        "earth_ohm_m": (1, 20_000),
        "parallel": (1, 24),
    },
    "conductors": {
        "section_mm2": (1, 10_000),
        "radius_mm": (0.5, 150),
        "gmr_mm": (0.3, 500),
        "ampacity_a": (10, 10_000),
    },
    "geometries": {"x_m": (-60, 60), "y_m": (-10, 150)},
    "transformers": {"mva": (0.005, 1500), "uk_pct": (1.5, 25), "uk0_pct": (0.1, 1000)},
    "transformers3": {
        **{f"{side}_mva": (0.05, 1500) for side in ("hv", "mv", "lv")},
        **{f"uk_{pair}_pct": (1.5, 60) for pair in ("hv_mv", "hv_lv", "mv_lv")},
    },
    "generators": {
        "mva": (0.005, 2000),
        "x1_pct": (5, 50),
        "x2_pct": (5, 60),
        "x0_pct": (1, 30),
        "r_pct": (0, 10),
    },
    "inverters": {"mva": (0.001, 1000), "k": (1, 2.5)},
    "motors": {"kva": (0.5, 100_000), "x_pct": (8, 50), "r_x": (0, 1.5), "start_s": (0.1, 120)},
    "distribution_transformers": {"kva": (1, 5000), "uk_pct": (1, 10)},
    "devices": {
        "ct_primary_a": (5, 40_000),
        "ct_secondary_a": (0.1, 5),
        "core_ct_secondary_a": (0.01, 5),
        "breaker_ka": (1, 200),
        "icw_ka": (0.3, 200),
        "dead_time_s": (0.1, 300),
    },
    "selectivity": {"limit_ka": (0.02, 200)},
    "settings": {"pickup_a": (0.2, 200_000), "dial": (0.01, 20), "delay_s": (0, 15)},
}
USUAL_OPTIONS: Mapping[str, Range] = {
    "frequency_hz": (50, 60),
    "fault_duration_s": (0.01, 10),
    "min_time_delay_s": (0.01, 2),
    "criteria.utilization": (0.1, 1.5),
    "criteria.load_factor": (1, 3),
    "criteria.cold_load_factor": (1, 10),
    "criteria.unbalance_factor": (1, 5),
    "criteria.sensitivity": (1, 5),
    "criteria.recloser_sensitivity": (1, 5),
    "criteria.fuse_ratio": (1, 3),
    "criteria.instantaneous_factor": (1, 3),
    "criteria.relay_margin_s": (0.1, 1),
    "criteria.fuse_margin_s": (0, 1),
    "criteria.instantaneous_s": (0, 0.5),
    "criteria.breaker_s": (0, 0.5),
    "criteria.terminal_fault_s": (0.25, 3),
    "criteria.disconnection_s": (0.1, 5),
    "criteria.final_disconnection_s": (0.04, 0.8),
}
X1_OHM_KM: Range = (0.03, 0.8)
X0_OHM_KM: Range = (0.02, 4.0)
SOURCE_KA: Range = (0.3, 100.0)
_LOW_VOLTAGE_SOURCE_KA = 250.0
_LEAST_PICKUP = {False: 0.045, True: 0.1}  # over the CT's rating, by whether the stage is instantaneous
_LEAST_EARTH_PICKUP = 0.01
_KM_PER_KV = 6.0  # a line is seldom longer in km than a few times its voltage in kV
_GREATEST_CURRENT_A = 8_000.0  # and twice that up to 1 kV
_OHM_MM2_KM: Range = (12.0, 65.0)  # copper has 17 and alloy 33 at 20 °C; heat and skin effect add to them


def check_plausibility(project: Project, problems: Problems) -> None:
    for table, ranges in USUAL.items():
        for row in getattr(project, table):
            for column, usual in ranges.items():
                if column in row.source.columns and not (column != "pickup_a" and _is_thermal(row)):
                    _check(row, column, getattr(row, column), usual, problems)
    options = project.options
    for path, usual in USUAL_OPTIONS.items():
        owner, _, name = path.rpartition(".")
        value = getattr(options.criteria if owner else options, name)
        if path in options.cells and value is not None:
            _warn_outside(options.cells[path], "unusual", value, usual, _symbol(name), problems)
    for line in project.lines:
        _line(line, project, problems)
    for conductor in project.conductors:
        _conductor(conductor, problems)
    for source in project.sources:
        _source(source, project, problems)
    for transformer in project.transformers3:
        _three_windings(transformer, problems)
    _ratings(project, problems)
    _pickups(project, problems)
    check_remarks(project, problems)


def _is_thermal(row: Row) -> bool:
    """The times of a motor's functions, a long-time release and a grid code's stages run to minutes."""
    function = function_named(row.function) if isinstance(row, GivenSetting) else None
    return bool(function and (function.motor or function.supplementary or function == LONG_TIME))


def _symbol(column: str) -> str:
    unit = split_unit(column)[1]
    return f" {unit.symbol}" if unit else ""


def _check(
    row: Row, column: str, value: float | None, usual: Range, problems: Problems, code: str = "unusual"
) -> None:
    if value is not None and not usual[0] <= value <= usual[1]:
        _warn_outside(row.cell(column), code, value, usual, _symbol(column), problems)


def _warn_outside(cell: Cell, code: str, value: float, usual: Range, unit: str, problems: Problems) -> None:
    low, high = usual
    if low <= value <= high:
        return
    fix = None
    if unit == " %" and value < 1 and low <= 100 * value <= high:
        fix = say("input.per_unit_for_percent", percent=100 * value)
    elif unit and _is_thousand_out(value, usual):
        fix = say("input.slip_of_thousand", unit=unit.strip())
    problems.warn(cell, code, fix, value=value, low=low, high=high, unit=unit)


def _is_thousand_out(value: float, usual: Range) -> bool:
    low, high = usual
    return (value > 5 * high and low <= value / 1000 <= high) or 5 * value < low <= value * 1000 <= high


def _line(line: Line, project: Project, problems: Problems) -> None:
    if line.length_km and line.from_bus in project.bus:
        longest = 1.0 if line.kind == "busbar" else max(3.0, _KM_PER_KV * project.bus[line.from_bus].kv)
        _check(line, "length_km", line.length_km, (0, min(longest, 1500)), problems, "unusual_length")
    for name, (low, high) in (("x1_ohm", X1_OHM_KM), ("x0_ohm", X0_OHM_KM)):
        column, value = f"{name}_km", getattr(line, f"{name}_km")
        if value is None and line.length_km and getattr(line, name):
            column, value = name, getattr(line, name) / line.length_km
        if value and value > 0 and not low <= value <= high and (value > high or line.kind != "busbar"):
            _warn_outside(line.cell(column), "unusual_reactance", value, (low, high), " Ω/km", problems)


def _conductor(conductor: Conductor, problems: Problems) -> None:
    if conductor.r_ohm_km and conductor.section_mm2 and conductor.source.file:
        low, high = (limit / conductor.section_mm2 for limit in _OHM_MM2_KM)
        _check(conductor, "r_ohm_km", conductor.r_ohm_km, (low, high), problems)
    if conductor.radius_mm and conductor.section_mm2 and conductor.insulation in (None, "bare"):
        solid = math.sqrt(conductor.section_mm2 / math.pi)
        if conductor.radius_mm > 2 * solid:
            problems.warn(conductor.cell("radius_mm"), "diameter_for_radius", value=conductor.radius_mm)


def _source(source: Source, project: Project, problems: Problems) -> None:
    if source.bus not in project.bus:
        return
    kv = project.bus[source.bus].kv
    low, high = SOURCE_KA[0], SOURCE_KA[1] if kv > 1 else _LOW_VOLTAGE_SOURCE_KA
    levels = [found for level in ("sc3", "sc3_min") if (found := level_mva(source, level, kv))]
    if ohm := math.hypot(source.r1_ohm or 0, source.x1_ohm or 0):
        levels.append((kv**2 / ohm, "x1_ohm"))
    for mva, column in levels:
        ka = mva / (math.sqrt(3) * kv)
        if not low <= ka <= high:
            slip = _is_thousand_out(ka, (low, high))
            fix = say("input.slip_of_thousand", unit=_symbol(column).strip()) if slip else None
            problems.warn(source.cell(column), "unusual_level", fix, ka=ka, kv=kv, low=low, high=high)


def _three_windings(transformer: Transformer3, problems: Problems) -> None:
    """On one base, the square roots of the three impedances of real windings form a triangle."""
    roots = {}
    for first, second in (("hv", "mv"), ("hv", "lv"), ("mv", "lv")):
        column = f"uk_{first}_{second}_pct"
        mva = min(getattr(transformer, f"{side}_mva") for side in (first, second))
        roots[column] = math.sqrt(getattr(transformer, column) / mva)
    longest = max(roots, key=lambda column: roots[column])
    if 2 * roots[longest] > sum(roots.values()):
        problems.warn(transformer.cell(longest), "no_triangle")


def _ratings(project: Project, problems: Problems) -> None:
    """A rating in kVA typed under MVA, or in VA under kVA, gives a current that no equipment carries."""
    ratings: list[tuple[Row, str, float, float]] = [
        (unit, "mva", 1000 * unit.mva, unit.hv_kv) for unit in project.transformers
    ]
    ratings += [
        (load, "kva", load.kva, project.bus[load.bus].kv) for load in project.loads if load.bus in project.bus
    ]
    for row, column, kva, kv in ratings:
        current_a = kva / (math.sqrt(3) * kv)
        if current_a > _GREATEST_CURRENT_A * (1 if kv > 1 else 2):
            problems.warn(row.cell(column), "unusual_rating", current_a=current_a, kv=kv)


def _pickups(project: Project, problems: Problems) -> None:
    """A pickup far under what a relay takes on its CT is probably in secondary amperes, or a multiple."""
    devices = {device.id: device for device in project.devices}
    low_sets = {
        row.device: row.pickup_a for row in project.settings if row.function == TIME_OVERCURRENT[PHASE].name
    }
    for row in project.settings:
        device, function = devices.get(row.device), function_named(row.function)
        if not device or row.curve == "OFF" or function.supplementary:
            continue
        earth = function.measures.earth
        rated_a = (earth and device.core_ct_primary_a) or device.ct_primary_a or device.rating_a
        least = (
            _LEAST_EARTH_PICKUP if earth or function == UNBALANCE else _LEAST_PICKUP[function.instantaneous]
        )
        if rated_a and row.pickup_a and row.pickup_a < least * rated_a:
            problems.warn(row.cell("pickup_a"), "secondary_pickup", value=row.pickup_a, rated_a=rated_a)
        elif (
            function.instantaneous
            and not earth
            and (row.pickup_a or math.inf) < 0.5 * (low_sets.get(row.device) or 0)
        ):
            problems.warn(
                row.cell("pickup_a"), "under_low_set", value=row.pickup_a, low_a=low_sets[row.device]
            )
        inverse = row.curve in EQUATIONS and row.dial is None and row.delay_s
        if inverse and row.cell("delay_s").column != "delay_s":
            problems.warn(row.cell("delay_s"), "delay_or_dial", name=row.curve)
