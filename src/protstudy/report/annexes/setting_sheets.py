"""Annex G: the protection diagram, a sheet for each relay and recloser, and the fuse schedules."""

from collections import defaultdict
from collections.abc import Sequence

from protstudy.coordination.results import Protection, RelayLocation, Setting
from protstudy.devices import ProtectiveDevice, function_named
from protstudy.devices.functions import first_stage_of
from protstudy.devices.relay_model import Inputs
from protstudy.figures import protection_diagram
from protstudy.project.model import Device, DistributionTransformer
from protstudy.report import further_functions, settings
from protstudy.report.annexes.schedules import schedules
from protstudy.report.tables import Table, exact, given, number, ratio, to_fill, words
from protstudy.report.writer import Content, Writer
from protstudy.verdicts import FAIL

MOST_SHEETS = 60
_WIRING = "wiring."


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
    for pair in protection.pairs:
        found[pair.downstream]["backed_up_by"].append(pair.upstream)
        found[pair.upstream]["backs_up"].append(pair.downstream)
    for bay in writer.study.equipment.bays if writer.study.equipment else ():
        found[bay.device]["functions"] += bay.functions
    for new in (proposal.new for proposal in protection.proposals):
        found[new.device]["proposed"].append(f"{new.function}: {settings.setting_in_brief(writer, new)}")
    for check in writer.study.findings:
        if check.verdict == FAIL and not check.accepted:
            for name in {check.subject, check.other}:
                found[name]["failed"].append(check.id)
    return found


def _sheet(
    writer: Writer,
    location: RelayLocation,
    device: ProtectiveDevice,
    rows: Sequence[Setting],
    near: dict[str, list[str]],
) -> Content:
    language = writer.language

    def inputs(function: str) -> Inputs | None:
        named = function_named(function)
        return location.inputs(named) if named.measures.is_current and not named.measures.remote else None

    def share(function: str, primary_a: float | None) -> float | None:
        return primary_a / ct.primary_a if primary_a and (ct := inputs(function)) else None

    def secondary(function: str, primary_a: float | None) -> float | None:
        ct = inputs(function)
        return primary_a / ct.primary_a * ct.secondary_a if primary_a and ct else None

    function, curve, _, *timing = settings.value_columns(writer)
    pickup = [
        given("primary_a", "pickup_a", "pickup"),
        number("secondary_a", lambda row: secondary(row.function, row.pickup_a), ".3f", "pickup"),
        number("times_in", lambda row: share(row.function, row.pickup_a), ".3f", "pickup"),
    ]
    points = [
        {
            **{"function": stage.function.name, "multiple": multiple, "primary_a": multiple * stage.pickup_a},
            "secondary_a": secondary(stage.function.name, multiple * stage.pickup_a),
            "earliest_s": float(stage.time(multiple * stage.pickup_a, True)) if stage.banded else None,
            "expected_s": float(stage.time(multiple * stage.pickup_a)),
        }
        for stage in device.stages
        for multiple in stage.test_multiples
    ]
    test = [words("function"), given("multiple"), number("primary_a", spec=".1f")]
    test += [number("secondary_a", spec=".2f")]
    test += [number("earliest_s", spec=".3f")] if any(stage.banded for stage in device.stages) else []
    test += [number("expected_s", spec=".3f"), to_fill("measured_s")]
    facts = {
        "place": writer.text("sheet.place_value", element=location.element, bus=location.bus),
        "model": location.row.relay if isinstance(location.row, Device) else None,
        "voltage": f"{exact(language, location.kv)} kV",
        "ct": _ct(writer, location, "ct_primary_a"),
        "core_ct": _ct(writer, location, "core_ct_primary_a"),
        "direction": writer.text(
            f"sheet.{'forward' if location.directional else 'both_ways'}", element=location.element
        ),
        "motor": (feeder := location.motor)
        and writer.text("sheet.motor_value", motor=feeder.motor.id, rated_a=feeder.rated_a),
        "reclosing": _reclosing(writer, device),
        **_own_features(writer, location.row),
        "functions": ", ".join(near["functions"]),
        "backed_up_by": writer.names(near["backed_up_by"]),
        "backs_up": writer.names(near["backs_up"]),
    }
    origin = settings.origin_column(writer)
    return {
        "title": writer.text(f"sheet.{device.kind.name}", device=location.id),
        "name": location.row.name,
        "facts": {writer.text(f"sheet.{key}"): value for key, value in facts.items() if value},
        "settings": writer.table(
            "sheet",
            [row for row in rows if not further_functions.is_further(row)],
            [function, curve, *pickup, *timing, origin],
            caption="",
        ),
        "further": [table for table in _further(writer, location, rows) if table],
        "further_notes": _further_notes(writer, rows),
        "entries": _entries(writer, location),
        "tests": writer.table("test_points", points, test, caption="", merge=1),
        "motor_notes": writer.text("sheet.motor_notes")
        * any(stage.function.motor for stage in device.stages),
        "proposed": writer.sentences(near["proposed"]),
        "failed": writer.names(near["failed"], 6),
    }


def _further(writer: Writer, location: RelayLocation, rows: Sequence[Setting]) -> list[Table]:
    protection = writer.study.protection
    assert protection
    named = {row.function for row in rows}
    units = [
        unit
        for unit in protection.differentials
        if unit.stage.function.name in named and any(side.device == location.id for side in unit.stage.sides)
    ]
    return [
        further_functions.directions(writer, rows, on_sheet=True),
        further_functions.functions(writer, rows, on_sheet=True),
        *further_functions.differentials(writer, protection, units),
    ]


def _further_notes(writer: Writer, rows: Sequence[Setting]) -> list[str]:
    """What each of its further functions measures, and where."""
    notes: dict[str, str] = {}
    for row in (row for row in rows if further_functions.is_further(row) and row.curve != settings.OFF):
        first = first_stage_of(function_named(row.function)).name
        wiring = writer.sentences(each for each in row.reasons if each.code.startswith(_WIRING))
        notes.setdefault(first, f"{first}: {writer.text(f'further.note.{first}')} {wiring}".strip())
    return list(notes.values())


def _entries(writer: Writer, location: RelayLocation) -> Table:
    """The settings under the relay's own names, and in its units."""
    entries = writer.study.protection.relay_entries[location.id] if writer.study.protection else ()
    by_function = defaultdict(list)
    for entry in entries:
        value = entry.value if isinstance(entry.value, str) else exact(writer.language, entry.value)
        unit = entry.unit and writer.text(f"sheet.unit.{entry.unit}")
        typed = f"{entry.parameter} = {value} {unit}".strip().replace(" ", "\u00a0")
        by_function[entry.function].append(typed if entry.parameter else writer.text("sheet.not_described"))
    rows = [{"function": name, "relay_parameters": ";\u2003".join(own)} for name, own in by_function.items()]
    return writer.table("relay_entries", rows, [words("function"), words("relay_parameters")], caption="")


def _own_features(writer: Writer, row: Device | DistributionTransformer) -> dict[str, str]:
    """What the checks count on, beside the stages."""
    if not isinstance(row, Device):
        return {}
    return {
        "restraint": writer.text(f"sheet.restraint_by.{row.restraint}") if row.restraint else "",
        "sequence_coordination": writer.text("sheet.in_service") * row.sequence_coordination,
        "coil": f"{exact(writer.language, row.coil_a)} A" if row.coil_a else "",
        "locked": writer.text("sheet.locked_value") * row.locked,
    }


def _ct(writer: Writer, location: RelayLocation, column: str) -> str | None:
    """A given core-balance CT of no given secondary says that this is assumed."""
    core, row = column == "core_ct_primary_a", location.row
    own_a = row.core_ct_secondary_a if core and isinstance(row, Device) else None
    amperes = ratio(writer.language, getattr(location, column), own_a or location.ct_secondary_a)
    origin = "chosen" if not row.given(column) else "like_phases" if core and not own_a else "given"
    return amperes and writer.text(f"sheet.ratio.{origin}", ratio=amperes)


def _reclosing(writer: Writer, device: ProtectiveDevice) -> str:
    if not device.recloses:
        return writer.text("sheet.no_reclosing")
    fast, slow = device.schedule.fast_shots, device.schedule.slow_shots
    return writer.text("sheet.sequence", fast=fast, slow=slow, dead_time_s=device.schedule.dead_time_s)
