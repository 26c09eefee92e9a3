"""Object, scope and method: how the study was made, its criteria, and all that stood in for data."""

from dataclasses import fields
from typing import Any

from protstudy.audit.input_changes import row_name
from protstudy.coordination.directions import looking
from protstudy.devices.grid_codes import grid_code
from protstudy.devices.kinds import binds
from protstudy.findings import say
from protstudy.hazards import HAZARDS, members
from protstudy.project.schema import TABLES
from protstudy.report.headings import split_unit
from protstudy.report.inputs import place_in_words
from protstudy.report.tables import Table, code, exact, given, number, symbol, words
from protstudy.report.writer import Content, Writer

MOST_WARNINGS = 100
_MOTOR_CRITERIA = ("motor_overload_factor", "start_asymmetry", "voltage_dip_pct")
_PRINCIPAL = (
    *("relay_margin_s", "fuse_margin_s", "fuse_ratio", "sensitivity", "recloser_sensitivity", "load_factor"),
    *("instantaneous_factor", "instantaneous_s", "breaker_s", "earth_fault_ohm", "relay_inrush", "grid_code"),
    *("band_sensitivity", "band_margin_s", "arc_limit_cal_cm2", "arc_exposure_s"),
)
_WHERE_CITED = (
    *("clearing_s", "sector_deg", "angle_error_deg", "polarising_pct"),
    *("differential_sensitivity", "reclosing_margin_s", "grid_code"),
    *("arc_limit_cal_cm2", "arc_exposure_s", "ac_decay", "supervised"),
)


def write(writer: Writer) -> Content:
    options, protected = writer.options, bool(writer.study.protection)
    covers = (
        *("parameters", "faults", *["ansi_duty"] * bool(writer.study.duty)),
        *("equipment", "settings", "damage") * protected,
        *["arc_flash"] * options.arc_flash,
    )
    objects = ("protection" if protected else "faults", *["arc_flash"] * options.arc_flash)
    limits = "arc_flash" if options.arc_flash else "protection" if protected else "faults"
    loads = "loads_in" if options.loads_in_faults else "loads_out"
    paragraphs = (
        ("components", "iec60909") if options.method == "iec60909" else ("components", "classical", loads)
    )
    values = {name: getattr(options, name) for name in ("fault_duration_s", "min_time_delay_s")}
    return {
        "name": writer.text(f"method.name.{options.method}"),
        "object": " ".join(writer.text(f"method.object_{key}") for key in objects),
        "notes": writer.language.pick(options.notes),
        "covers": [writer.text(f"method.cover.{key}") for key in covers],
        "hazards": _hazards(writer),
        "limits": writer.text(f"method.limits_{limits}"),
        "calculation": [
            writer.text(f"method.how.{key}", **values)
            for key in (*paragraphs, *["inverters"] * bool(writer.project.inverters), "peak")
        ],
        **_factors(writer),
        "criteria": _criteria(writer, principal=False) if protected else None,
        "principal_criteria": _criteria(writer, principal=True) if protected else None,
        "assumptions": writer.table(
            "assumptions",
            writer.study.assumptions,
            [
                words("assumption", lambda item: writer.sentences([item.message])),
                words("applies_to", lambda item: writer.names(item.subjects)),
            ],
            rest="manifest.json",
        ),
        "estimates": _estimates(writer),
        "warnings": writer.table(
            "warnings",
            writer.project.data_warnings,
            [
                words("place", lambda problem: place_in_words(writer, problem.cell)),
                words("warning", lambda problem: writer.sentences([problem.message, problem.fix])),
            ],
            most=MOST_WARNINGS,
        ),
    }


def _hazards(writer: Writer) -> Table | None:
    """Those of the equipment that the project has."""
    if not writer.study.protection:
        return None
    present, made = members(writer.project, writer.study.protection), {c.check for c in writer.study.findings}
    columns = [
        words("equipment", lambda hazard: writer.language(f"hazard.of.{hazard.of}")),
        words("hazard", lambda hazard: writer.language(f"hazard.name.{hazard.name}")),
        words("check", lambda hazard: writer.language(f"check.name.{hazard.check}")),
    ]
    rows = [hazard for hazard in HAZARDS if present[hazard.of] and hazard.check in made]
    return writer.table("hazards", rows, columns, merge=1)


def _factors(writer: Writer) -> dict[str, Table]:
    parameters = writer.study.fault_study.parameters
    bases = parameters.bases if writer.options.method == "iec60909" else ()
    voltage = [given("un_kv", "kv"), number("c_max", spec=".2f"), number("c_min", spec=".2f")]
    correction = [
        words("element"),
        symbol("factor", lambda f: f"K~{f.name[1:]}~"),
        number("value", spec=".4f"),
    ]
    return {
        "voltage_factors": writer.table("voltage_factors", bases, voltage),
        "corrections": writer.table("corrections", parameters.factors, correction, most=100),
    }


def _criteria(writer: Writer, principal: bool) -> Table:
    """All that bind the study, with their keys, or the `principal` ones and those that the project sets."""
    options, protection = writer.options, writer.study.protection
    kinds = {device.kind for device in protection.devices.values()} if protection else set()
    cited = {name for check in writer.study.findings for name in check.criteria}
    cited |= {"sector_deg", "polarising_pct"} if looking(writer.project) else set()
    cited |= {"arc_limit_cal_cm2", "arc_exposure_s"} if options.arc_flash else set()
    cited |= {"ac_decay", "supervised"} if options.duty == "ansi" else set()
    rows = [
        {
            "criterion": writer.text(f"criterion.{field.name}"),
            "value": _criterion(writer, field.name, getattr(options.criteria, field.name)),
            "origin": writer.text(
                "value.given" if f"criteria.{field.name}" in options.cells else "value.default"
            ),
            "key": field.name,
        }
        for field in fields(options.criteria)
        if binds(field.name, kinds)
        and (writer.project.motors or field.name not in _MOTOR_CRITERIA)
        and (field.name in cited or field.name not in _WHERE_CITED)
        and (not principal or field.name in _PRINCIPAL or f"criteria.{field.name}" in options.cells)
    ]
    rows += [
        {
            "criterion": writer.text("criterion.own_margin", device=device.id),
            "value": _criterion(writer, "margin_s", device.margin_s),
            "origin": writer.text("value.given"),
            "key": "margin_s",
        }
        for device in writer.project.devices
        if device.margin_s is not None
    ]
    columns = [words("criterion"), words("value"), words("origin")]
    return (
        writer.table("principal_criteria", rows, columns)
        if principal
        else writer.table("criteria", rows, [*columns, code("key")])
    )


def _criterion(writer: Writer, name: str, value: Any) -> str:
    if name == "grid_code":
        return writer.language(
            f"grid_code.{grid_code(writer.options.criteria, writer.options.frequency_hz)[0]}"
        )
    if value is None:
        return writer.text("value.by_voltage" if name == "final_disconnection_s" else "value.never")
    if isinstance(value, bool):
        return writer.text("yes" if value else "no")
    if isinstance(value, str):
        return writer.text(f"value.{value}") if name == "ac_decay" else value
    if name.endswith("inrush"):
        return "; ".join(writer.text("criterion.point", multiple=times, time_s=time) for times, time in value)
    numbers = value if isinstance(value, tuple) else (value,)
    return f"{'; '.join(exact(writer.language, item) for item in numbers)}\u00a0{split_unit(name)[1]}".strip()


def _estimates(writer: Writer) -> Table:
    marked = {
        writer.heading(say(f"workbook.table.{table}")): names
        for table in TABLES
        if (names := [row_name(row) for row in getattr(writer.project, table) if row.assumed])
    }
    columns = [
        words("data_of", lambda item: item[0]),
        words("applies_to", lambda item: writer.names(item[1], 40)),
    ]
    return writer.table("estimates", marked.items(), columns)
