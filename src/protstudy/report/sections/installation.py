"""The installation: its diagram, its scenarios, and the project's tables as they were read."""

from collections import defaultdict
from collections.abc import Sequence
from functools import partial
from typing import Any

from protstudy.audit.input_changes import row_name
from protstudy.faults.decrement import excitation_of, has_decay_data
from protstudy.figures import overview, single_line
from protstudy.parameters.nameplate import unit_demand
from protstudy.project.import_checks import agreements
from protstudy.project.model import Bus, DistributionTransformer, Line, Load, Row, Transformer
from protstudy.report.inputs import rows_of
from protstudy.report.tables import Column, Table, exact, given, number, ratio, words
from protstudy.report.writer import Content, Writer

ALL_BUSES_UP_TO = 45
MOST_COLUMNS = 11
MOST_NOTES = 200
MOST_VOLTAGES = 8
_THREE = ("hv", "mv", "lv")
_PAIRS = ("hv_mv", "hv_lv", "mv_lv")


def write(writer: Writer) -> Content:
    sheets = single_line(writer.study, writer.language)
    general = overview(writer.study, writer.language, sheets)
    return {
        "outline": in_a_sentence(writer),
        "diagrams": [writer.figure(sheet) for sheet in sheets],
        "overview": general and writer.figure(general),
        "scenarios": _scenarios(writer),
        "tables": [
            table
            for table in (*_supply(writer), *_network(writer), *_demand(writer), _import(writer))
            if table
        ],
        "notes": _notes(writer),
    }


def in_a_sentence(writer: Writer) -> str:
    project = writer.project
    counted = ("buses", "sources", "generators", "inverters", "transformers", "lines", "motors", "loads")
    counts = {
        name: len(getattr(project, name)) for name in (*counted, "distribution_transformers", "devices")
    }
    counts["transformers"] += len(project.transformers3)
    inventory = [writer.text(f"count.{name}", count=count) for name, count in counts.items() if count]
    voltages = [
        f"{exact(writer.language, kv)}\u00a0kV" for kv in sorted({bus.kv for bus in project.buses})[::-1]
    ]
    if len(voltages) > MOST_VOLTAGES:
        voltages = [f"{voltages[-1]} – {voltages[0]}"]
    hz = writer.options.frequency_hz
    return writer.text("installation.lead", voltages=voltages, inventory=inventory, frequency_hz=hz)


def _scenarios(writer: Writer) -> Table | None:
    scenarios = writer.options.scenarios
    if len(scenarios) == 1 and not (scenarios[0].open or scenarios[0].close or scenarios[0].title):
        return None
    columns = [
        words("scenario", lambda scenario: writer.language.scenario(scenario.name)),
        words("out_of_service", lambda scenario: writer.names(scenario.open, 40)),
        words("switches_closed", lambda scenario: writer.names(scenario.close, 40)),
    ]
    return writer.table("scenarios", scenarios, columns)


def _input(writer: Writer, key: str, rows: Sequence[Row], columns: Sequence[Column], merge: int = 0) -> Table:
    """One of the project's tables, with its rows' ids and names."""
    file = rows[0].source.file if rows else ""
    name = words("name", lambda row: writer.language.pick(row.worded if isinstance(row, Bus) else row.name))
    return writer.table(key, rows, [words("id"), name, *columns], rest=file, sample=True, merge=merge)


def _numbers(*names: str, group: str = "") -> list[Column]:
    return [given(name, group=group) for name in names]


def _if_given(*names: str) -> list[Column]:
    """Columns that are printed only where the project filled them in."""

    def value(name: str, row: Row) -> Any:
        return getattr(row, name) if row.given(name) else None

    return [given(name, partial(value, name)) for name in names]


def _or_worked_out(name: str) -> Column:
    """As it was given, or else to four figures."""

    def value(row: Row) -> float | None:
        found = getattr(row, name)
        return found if found is None or row.given(name) else float(f"{found:.4g}")

    return given(name, value)


def _choice(writer: Writer, name: str, heading: str = "") -> Column:
    return words(heading or name, lambda row: (value := getattr(row, name)) and writer.text(f"value.{value}"))


def _neutral(side: str = "") -> Column:
    def impedance(row: Row) -> complex | None:
        return complex(getattr(row, f"{side}neutral_r_ohm"), getattr(row, f"{side}neutral_x_ohm")) or None

    return given(f"{side}neutral_ohm", impedance)


def _phases(rows: Sequence[Line | Transformer | Load]) -> list[Column]:
    """Printed only where some row has fewer than three. A load that names none has those of its bus."""

    def value(row: Line | Transformer | Load) -> str | None:
        return None if isinstance(row, Load) and not row.given("phases") else row.phases

    return [words("phases", value)] * any(row.phases != "ABC" for row in rows)


def _buses(writer: Writer) -> Table:
    """The diagram has every bus and its voltage, so a large network lists only those with more to say."""
    buses = writer.project.buses
    telling = [bus for bus in buses if any(bus.worded.values()) or bus.critical or bus.assumed]
    whole = bool(telling) and len(buses) <= ALL_BUSES_UP_TO
    columns = [given("kv"), *[words("critical")] * any(bus.critical for bus in buses)]
    return _input(writer, "buses" if whole else "named_buses", buses if whole else telling, columns)


def _supply(writer: Writer) -> list[Table]:
    project = writer.project
    levels = [
        f"sc{phases}{case}_{unit}" for case in ("", "_min") for phases in "31" for unit in ("mva", "ka")
    ]
    r_x = given("r_x", lambda source: None if source.x1_ohm is not None else source.r_x)
    ohms = _numbers("r0_x0", "r1_ohm", "x1_ohm", "r0_ohm", "x0_ohm", "emf_kv", "clearing_s", "dead_time_s")
    machine = [words("bus"), *_numbers("mva", "kv"), given("x_subtransient_pct", "x1_pct")]
    machine += [*_numbers("x2_pct", "x0_pct", "r_pct"), words("earthed"), _neutral(), given("emf_kv")]
    decay = _numbers("x_transient_pct", "x_synchronous_pct", "t_subtransient_s", "t_transient_s")
    decay += [
        words(
            "excitation",
            lambda row: writer.text(f"further.{excitation_of(row)}") if has_decay_data(row) else None,
        )
    ]
    decay += [*_if_given("sustained_pu", "pf", "regulation_pct"), words("unit_transformer")]
    with_more = [row for row in project.generators if any(column.get(row) for column in decay)]
    return [
        _buses(writer),
        _input(writer, "sources", project.sources, [words("bus"), *_numbers(*levels), r_x, *ohms]),
        _input(writer, "generators", project.generators, machine),
        writer.table("generators_more", with_more, [words("id"), *decay]),
        _input(
            writer, "inverters", project.inverters, [words("bus"), given("mva"), given("fault_ratio", "k")]
        ),
    ]


def _transformers(writer: Writer) -> list[Table]:
    project = writer.project
    two = [words("hv_bus"), words("lv_bus"), *_numbers("mva", "hv_kv", "lv_kv", "uk_pct", "ur_pct")]
    two += [*_numbers("uk0_pct", "ur0_pct"), words("vector_group"), _neutral("hv_"), _neutral("lv_")]
    two += [*_phases(project.transformers), *_if_given("on_load_taps", "tap_range_pct", "dry")]
    windings = [
        {
            **{name: getattr(unit, name) for name in ("id", "name", "vector_group", "assumed")},
            **{name: getattr(unit, f"{side}_{name}") for name in ("bus", "mva", "kv")},
            **{f"{name}_pct": getattr(unit, f"{name}_{pair}_pct") for name in ("uk", "ur", "uk0", "ur0")},
            "winding": writer.text(f"value.{side}"),
            "neutral_ohm": _neutral(f"{side}_").get(unit),
            "pair": "–".join(writer.text(f"value.{end}") for end in pair.split("_")),
        }
        for unit in project.transformers3
        for side, pair in zip(_THREE, _PAIRS, strict=True)
    ]
    three = [words("id"), words("vector_group"), words("name"), words("winding"), words("bus")]
    three += [*_numbers("mva", "kv", "neutral_ohm"), words("pair")]
    three += _numbers("uk_pct", "ur_pct", "uk0_pct", "ur0_pct")
    return [
        _input(writer, "transformers", project.transformers, two),
        writer.table("transformers3", windings, three, merge=2),
        _input(
            writer, "earthing", project.earthing, [words("bus"), *_numbers("r0_ohm", "x0_ohm"), _neutral()]
        ),
    ]


def _network(writer: Writer) -> list[Table]:
    project = writer.project
    ends = [words("from_bus"), words("to_bus")]
    route = [*ends, _choice(writer, "kind")]
    route += _phases(project.lines)
    route += [
        given("length_km"),
        words("conductor"),
        *_if_given("parallel"),
        words("geometry"),
        words("neutral_conductor"),
    ]
    route.append(given("earth_ohm_m", lambda line: line.earth_ohm_m if line.geometry else None))
    parts = [f"{name}_ohm{per}" for per in ("_km", "") for name in ("r1", "x1", "r0", "x0")]
    impedances = [*_numbers(*parts), *_if_given("c0_uf_km", "end_temperature_c", "screen_mm2")]
    typed = [line for line in project.lines if any(column.get(line) is not None for column in impedances)]
    wire = [_choice(writer, "material"), _choice(writer, "insulation")]
    wire.append(given("section_mm2", lambda row: row.section_mm2 and round(row.section_mm2, 2)))
    wire += _numbers("r_ohm_km", "radius_mm", "gmr_mm", "ampacity_a", "screen_mm2", "c0_uf_km")
    filled = [
        column for column in route + impedances if any(column.get(line) is not None for line in project.lines)
    ]
    if len(filled) < MOST_COLUMNS:
        route, typed = route + impedances, []
    file = project.lines[0].source.file if project.lines else ""
    return [
        *_transformers(writer),
        _input(writer, "lines", project.lines, route),
        writer.table("line_data", typed, [words("id"), *impedances], rest=file, sample=True),
        _input(writer, "conductors", project.conductors, wire),
        _input(writer, "geometries", project.geometries, [words("phase"), *_numbers("x_m", "y_m")], merge=1),
        _input(writer, "switches", project.switches, [*ends, words("closed")]),
    ]


def _demand(writer: Writer) -> list[Table]:
    project = writer.project
    motor = [
        words("bus"),
        given("count"),
        _or_worked_out("kva"),
        given("kv"),
        _or_worked_out("x_pct"),
        *_if_given("r_x"),
        _or_worked_out("kw"),
        *_numbers("pf", "efficiency"),
        words("synchronous", lambda row: row.synchronous or None),
    ]
    starting = [
        words("id"),
        _choice(writer, "starter"),
        *_numbers("start_ratio", "start_s", "stall_hot_s", "stall_cold_s"),
    ]
    own = [
        words("relay"),
        *_numbers("rating_a", "icw_ka", "margin_s"),
        words("final_circuit"),
        given("opening_s", "breaker_s"),
        *_numbers("curve_flat_above", "coil_a"),
        _choice(writer, "restraint"),
        *_if_given("rated_kv", "range_factor"),
        _choice(writer, "construction"),
        words("total_current", lambda row: row.total_current or None),
    ]
    own += [
        words("dead_line_check", lambda row: row.dead_line_check or None),
        words("transfer_trip", lambda row: row.transfer_trip or None),
        words("locked", lambda row: row.locked or None),
        words("sequence_coordination", lambda row: row.sequence_coordination or None),
    ]
    with_more = [row for row in project.devices if any(column.get(row) is not None for column in own)]
    load = [words("bus"), *_numbers("kva", "pf"), *_phases(project.loads), words("connection"), _neutral()]
    device = [words("kind", lambda row: writer.language(f"kind.{row.kind}")), words("element"), words("bus")]
    device += [
        words("model", lambda row: row.model or row.relay),
        *[words("directional")] * any(row.directional for row in project.devices),
    ]
    device += [words("ct_a", lambda row: ratio(writer.language, row.ct_primary_a, row.ct_secondary_a))]
    device += [
        given("breaking_capacity_ka", "breaker_ka"),
        words("sequence", _sequence),
        given("dead_time_s"),
    ]
    return [
        _input(writer, "motors", project.motors, [*motor, *_if_given("pole_pairs")]),
        writer.table("motor_starts", project.motors, starting),
        _input(writer, "loads", project.loads, load),
        _distribution(writer),
        _input(writer, "devices", project.devices, device),
        writer.table(
            "let_through",
            project.let_through,
            [words("id"), *_numbers("prearcing_i2t", "total_i2t", "least_breaking_a")],
        ),
        writer.table(
            "selectivity", project.selectivity, [words("upstream"), words("downstream"), given("limit_ka")]
        ),
        writer.table(
            "relay_models",
            project.relay_models,
            [
                words("relay", "id"),
                words("function"),
                words("parameter", "name"),
                *_numbers("least", "greatest", "step"),
            ],
        ),
        writer.table("devices_more", with_more, [words("id"), *own], sample=True),
        _makers_curves(writer),
    ]


def _import(writer: Writer) -> Table:
    """For each kind of fault, how an imported project agreed with its own tool."""
    rows: list[dict[str, Any]] = []
    for each in agreements(writer.project.import_checks):
        rows.append({"fault": writer.language(f"input.import.fault.{each.fault}"), "tool": each.tool})
        rows[-1] |= {"buses_compared": len(each.compared)}
        if each.compared:
            worst, pct = each.compared[0]
            rows[-1] |= {"mean_difference_pct": each.mean_pct, "worst_difference_pct": pct, "bus": worst.id}
            rows[-1] |= {"imported_ka": worst.imported_ka, "tool_result_ka": worst.tool_ka}
    columns = [words("fault"), words("tool"), given("buses_compared")]
    columns += [
        number("mean_difference_pct", spec=".1f"),
        number("worst_difference_pct", spec="+.1f"),
        words("bus"),
    ]
    columns += [number("imported_ka", spec=".3f"), number("tool_result_ka", spec=".3f")]
    return writer.table("import_checks", rows, columns)


def _makers_curves(writer: Writer) -> Table:
    currents: dict[tuple[str, str | None], list[float]] = {}
    for point in writer.project.curves:
        currents.setdefault((point.id, point.limit), []).append(point.current_a)
    rows = [
        {"id": name, "limit": limit and writer.text(f"case.{limit}"), "points": len(found)}
        | {"first_current": min(found), "last_current": max(found)}
        for (name, limit), found in currents.items()
    ]
    columns = [words("id"), words("limit"), *_numbers("points", "first_current", "last_current")]
    return writer.table("makers_curves", rows, columns, sample=True, merge=1)


def _sequence(device: Any) -> str | None:
    return device.sequence and "{}-{}".format(*device.sequence)


def _demand_kva(units: Sequence[DistributionTransformer], utilization: float) -> float | None:
    """Their whole demand, if any of them gives its own."""
    if all(unit.demand_kva is None for unit in units):
        return None
    return round(sum(unit.kva * unit_demand(unit, utilization) for unit in units), 1)


def _distribution(writer: Writer) -> Table:
    units = defaultdict(list)
    for unit in writer.project.distribution_transformers:
        units[unit.connection, unit.kva, unit.uk_pct or 0.0, unit.assumed].append(unit)
    rows = [
        {
            "connection": writer.text(f"value.{connection}"),
            **{"kva": kva, "uk_pct": uk_pct or None, "count": len(alike), "installed_kva": kva * len(alike)},
            "demand_kva": _demand_kva(alike, writer.options.criteria.utilization),
            "assumed": assumed,
        }
        for (connection, kva, uk_pct, assumed), alike in sorted(units.items())
    ]
    columns = [words("connection"), *_numbers("kva", "uk_pct", "count", "installed_kva", "demand_kva")]
    return writer.table("distribution_transformers", rows, columns, merge=1)


def _notes(writer: Writer) -> Content:
    """Each note once, with the rows that carry it. A note may be too long for a table's cell."""
    notes: dict[str, list[str]] = {}
    for row in rows_of(writer.project):
        if row.notes:
            notes.setdefault(row.notes, []).append(row_name(row))
    shown = [{"about": writer.names(names), "text": text} for text, names in list(notes.items())[:MOST_NOTES]]
    return {
        "shown": shown,
        "rest": writer.shortened(MOST_NOTES, len(notes)) if len(notes) > MOST_NOTES else "",
    }
