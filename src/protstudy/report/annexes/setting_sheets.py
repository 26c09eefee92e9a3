"""Annex G: the protection diagram, a sheet for each relay and recloser, and the fuse schedules."""

from collections import defaultdict
from collections.abc import Sequence

from protstudy.coordination.results import MotorFeeder, Protection, RelayLocation, Setting
from protstudy.devices import ProtectiveDevice, Stage, function_named
from protstudy.devices.kinds import CT_FINEST_PICKUP, CT_GREATEST_HIGH_SET, CT_GREATEST_PICKUP
from protstudy.devices.stages.differential import BiasedDifferential
from protstudy.figures import protection_diagram
from protstudy.project.model import Device
from protstudy.report import checks, further_functions, settings
from protstudy.report.annexes.schedules import schedules
from protstudy.report.annexes.sheet_conditions import conditions
from protstudy.report.annexes.sheet_entries import entries
from protstudy.report.annexes.sheet_tests import (
    ct_ratio,
    is_voltage,
    measuring_bus,
    secondary_v,
    side_currents,
    tests,
    voltage_transformer,
)
from protstudy.report.instruments import ct_class, functions_of, vt_ratio
from protstudy.report.reservations import specified_ka
from protstudy.report.tables import Table, exact, given, number, ratio
from protstudy.report.writer import Content, Writer
from protstudy.verdicts import FAIL

MOST_SHEETS = 60


def write(writer: Writer) -> Content | None:
    protection = writer.study.protection
    if not protection:
        return None
    of = settings.by_device(protection)
    locations = settings.locations_of(protection, settings.RELAYS)
    neighbours = _neighbours(writer, protection)
    return {
        "diagrams": [writer.figure(sheet) for sheet in protection_diagram(writer.study, writer.language)],
        "sheets": [
            _sheet(
                writer, location, protection.devices[location.id], of[location.id], neighbours[location.id]
            )
            for location in locations[:MOST_SHEETS]
        ],
        "rest": writer.shortened(MOST_SHEETS, len(locations), settings.SETTINGS_FILE)
        * (len(locations) > MOST_SHEETS),
        "schedules": [table for table in schedules(writer, protection) if table],
    }


def _neighbours(writer: Writer, protection: Protection) -> dict[str, dict[str, list[str]]]:
    """For each device: its backups, those that it backs up, its functions, proposals and failed checks."""
    found: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    units = {unit.id for unit in writer.project.distribution_transformers}
    for pair in sorted(protection.pairs, key=lambda each: each.downstream in units):
        found[pair.downstream]["backed_up_by"].append(pair.upstream)
        found[pair.upstream]["backs_up"].append(pair.downstream)
    for bay in writer.study.equipment.bays if writer.study.equipment else ():
        found[bay.device]["functions"] += functions_of(writer, bay)[1]
    for new in (proposal.new for proposal in protection.proposals):
        found[new.device]["proposed"].append(
            f"{settings.function_of(writer, new)}: {settings.setting_in_brief(writer, new)}"
        )
    for check in writer.study.findings:
        if check.verdict == FAIL:
            for name in {check.subject, check.other}:
                found[name]["accepted" if check.accepted else "failed"].append(checks.title(writer, check))
    return found


def _sheet(
    writer: Writer,
    location: RelayLocation,
    device: ProtectiveDevice,
    rows: Sequence[Setting],
    near: dict[str, list[str]],
) -> Content:
    language = writer.language

    def share(row: Setting) -> float | None:
        ct = location.ct_of(row.function)
        return row.pickup_a / ct.primary_a if row.pickup_a and ct else None

    def secondary(row: Setting) -> float | None:
        ct = location.ct_of(row.function)
        return row.pickup_a / ct.primary_a * ct.secondary_a if row.pickup_a and ct else None

    function, curve, _, *timing = settings.value_columns(writer)
    pickup = [
        given("primary_a", "pickup_a", "pickup"),
        number("secondary_a", secondary, ".3f", "pickup"),
        number("times_in", share, ".3f", "pickup"),
    ]
    row = location.row
    facts = {
        "place": writer.text("sheet.place_at", element=location.element, bus=location.bus, kv=location.kv),
        "model": _model(writer, location, device),
        "locked": writer.text("sheet.locked_value") * location.locked,
        "ct": _phase_cts(writer, location),
        "core_ct": _ct(writer, location, "core_ct_primary_a"),
        "vt": _vts(writer, location, device, rows),
        "breaking": (needed_ka := specified_ka(writer).get(location.id))
        and writer.text("sheet.breaking_value", breaking_ka=needed_ka),
        "coil": isinstance(row, Device) and row.coil_a and f"{exact(language, row.coil_a)}\u00a0A",
        "motor": location.motor and _motor(writer, location.motor),
        "reclosing": _reclosing(writer, location, device),
        "backed_up_by": writer.names(near["backed_up_by"]),
        "backs_up": writer.names(near["backs_up"]),
        "functions": ", ".join(near["functions"]),
    }
    origin = settings.origin_column(writer)
    return {
        "title": writer.text(f"sheet.{device.kind.name}", device=location.id),
        "name": location.row.name,
        "device": location.id,
        "locked": location.locked,
        "facts": {writer.text(f"sheet.{key}"): value for key, value in facts.items() if value},
        "settings": writer.table(
            "sheet",
            [row for row in rows if not further_functions.is_further(row)],
            [function, curve, *pickup, *timing, origin],
            caption="",
        ),
        "further": [table for table in _further(writer, location, device, rows) if table],
        "conditions": conditions(writer, location, device, rows),
        "entries": None if location.locked else entries(writer, location, device),
        **tests(writer, location, device, rows),
        "motor_notes": writer.text("sheet.motor_notes")
        * any(stage.function.motor for stage in device.stages),
        "proposed": writer.sentences(near["proposed"]),
        "failed": writer.names(near["failed"], 6),
        "accepted": writer.names(near["accepted"], 3),
    }


def _further(
    writer: Writer, location: RelayLocation, device: ProtectiveDevice, rows: Sequence[Setting]
) -> list[Table]:
    protection = writer.study.protection
    assert protection
    named = {row.function for row in rows}
    units = [
        unit
        for unit in protection.differentials
        if unit.stage.function.name in named and any(side.device == location.id for side in unit.stage.sides)
    ]

    def secondary(row: Setting) -> str | None:
        stage = device.stage(function_named(row.function))
        if stage and stage.measures.unit == "A" and (ratio := ct_ratio(writer, location, stage)):
            return f"{writer.language.number(stage.pickup_a / ratio, '.3f')}\u00a0A"
        if isinstance(stage, BiasedDifferential):
            return side_currents(writer, stage, stage.pickup_a, [location.id])
        volts = secondary_v(writer, location, stage) if stage and is_voltage(stage) else None
        return f"{writer.language.number(stage.pickup_a * volts, '.1f')}\u00a0V" if stage and volts else None

    return [
        further_functions.directions(writer, rows, on_sheet=True),
        further_functions.functions(writer, rows, number("secondary", secondary)),
        *further_functions.differentials(writer, protection, units, on_sheet=True),
    ]


def _model(writer: Writer, location: RelayLocation, device: ProtectiveDevice) -> str | None:
    """A relay of no known model must offer the ranges that the study took."""
    named = location.row.relay if isinstance(location.row, Device) else None
    if location.relay or location.locked:
        return named
    if not device.kind.has_cts:
        return named or writer.text("sheet.any_recloser")
    criteria = writer.options.criteria
    dials = {name: getattr(criteria, name) for name in ("dial_min", "dial_max", "dial_step")}
    pickups = {"least": CT_FINEST_PICKUP, "greatest": CT_GREATEST_PICKUP, "high_set": CT_GREATEST_HIGH_SET}
    key = "any_model"
    if american := [each for each in device.stages if each.turns_flat and not each.curve.startswith("IEC-")]:
        key, steps = "any_ansi_model", american[0].time_steps(american[0].curve, criteria)
        dials = dict(zip(dials, (steps.least, steps.greatest, steps.step), strict=True))
    return writer.text(f"sheet.{key}", model=named or writer.text("sheet.no_model"), **dials, **pickups)


def _phase_cts(writer: Writer, location: RelayLocation) -> str | None:
    cts = writer.study.equipment.cts if writer.study.equipment else ()
    ct, amperes = (
        next((each for each in cts if each.device == location.id), None),
        _ct(writer, location, "ct_primary_a"),
    )
    if not (ct and ct.va and (accuracy := ct_class(writer, ct))):
        return amperes
    key = "sheet.ct_given" if ct.origin == "given" else "sheet.ct_required"
    return writer.text(key, ratio=amperes, va=ct.va, accuracy=accuracy, burden_va=ct.burden_va)


def _vts(writer: Writer, location: RelayLocation, device: ProtectiveDevice, rows: Sequence[Setting]) -> str:
    """Those that its directional, voltage and frequency stages measure with."""
    apart = {
        row.function: each.values
        for row in rows
        for each in row.reasons
        if each.code == "wiring.past_breaker"
    }

    def said(stage: Stage) -> str:
        bus = measuring_bus(location, stage)
        vt = voltage_transformer(writer, bus)
        if place := apart.get(stage.function.name):
            volts = vt_ratio(writer, vt) if vt else 1e3 * writer.project.bus[bus].kv
            return writer.text("sheet.vt_apart", ratio=volts, function=stage.name, **place)
        if vt:
            return writer.text("sheet.vt_at", ratio=vt_ratio(writer, vt), bus=bus)
        return writer.text("sheet.vt_needed", bus=bus)

    stages = (
        stage
        for stage in device.whole.stages
        if stage.directional or stage.function.restrained or is_voltage(stage) or stage.measures.unit == "Hz"
    )
    return "; ".join(dict.fromkeys(map(said, stages)))


def _ct(writer: Writer, location: RelayLocation, column: str) -> str | None:
    """A given core-balance CT of no given secondary says that this is assumed."""
    core, row = column == "core_ct_primary_a", location.row
    own_a = row.core_ct_secondary_a if core and isinstance(row, Device) else None
    amperes = ratio(writer.language, getattr(location, column), own_a or location.ct_secondary_a)
    origin = "chosen" if not row.given(column) else "like_phases" if core and not own_a else "given"
    return amperes and writer.text(f"sheet.ratio.{origin}", ratio=amperes)


def _motor(writer: Writer, feeder: MotorFeeder) -> str:
    motor = feeder.motor
    said = [writer.text("sheet.motor_value", motor=motor.id, rated_a=feeder.rated_a)]
    if motor.start_s:
        starter = writer.text(f"value.{motor.starter or 'direct'}")
        said.append(
            writer.text("sheet.start", starter=starter, current_a=feeder.start_a[1], time_s=motor.start_s)
        )
    if feeder.stall_s:
        said.append(writer.text("sheet.stall", current_a=feeder.locked_a, time_s=feeder.stall_s))
    return "; ".join(said)


def _reclosing(writer: Writer, location: RelayLocation, device: ProtectiveDevice) -> str:
    if not device.recloses:
        return writer.text("sheet.reclosing_unknown" if location.locked else "sheet.no_reclosing")
    fast, slow = device.schedule.fast_shots, device.schedule.slow_shots
    return writer.text("sheet.sequence", fast=fast, slow=slow, dead_time_s=device.schedule.dead_time_s)
