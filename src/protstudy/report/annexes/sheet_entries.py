"""A named relay's settings under its own names and in its own units, each with its range."""

from collections import defaultdict

from protstudy.coordination.results import RelayLocation
from protstudy.devices import ProtectiveDevice, Stage, function_named
from protstudy.devices.relay_model import CURVE, DELAY, DIAL, PICKUP, Entry
from protstudy.report import settings
from protstudy.report.tables import Table, exact, words
from protstudy.report.writer import Writer


def entries(writer: Writer, location: RelayLocation, device: ProtectiveDevice) -> Table:
    by_function = defaultdict(list)
    for entry in writer.study.protection.relay_entries[location.id] if writer.study.protection else ():
        by_function[entry.function].append(entry)
    rows = [
        {
            "function": stage.name if stage else name,
            "relay_parameters": ";\u2003".join(_typed(writer, location, stage, entry) for entry in own),
        }
        for name, own in by_function.items()
        for stage in [device.stage(function_named(name))]
    ]
    return writer.table("relay_entries", rows, [words("function"), words("relay_parameters")], caption="")


def _typed(writer: Writer, location: RelayLocation, stage: Stage | None, entry: Entry) -> str:
    if not entry.parameter:
        return writer.text("sheet.not_described")
    if not stage:
        return writer.text("sheet.switch_off", parameter=entry.parameter)
    value = entry.value if isinstance(entry.value, str) else exact(writer.language, entry.value)
    unit = entry.unit and writer.text(f"sheet.unit.{entry.unit}")
    typed, aside = f"{entry.parameter} = {value} {unit}".strip(), _aside(writer, location, stage, entry)
    return " ".join(part.replace(" ", "\u00a0") for part in (typed, *[f"[{aside}]"] * bool(aside)))


def _aside(writer: Writer, location: RelayLocation, stage: Stage, entry: Entry) -> str | None:
    """The range of a number, or the curve that a code stands for."""
    relay, inputs = location.relay, location.inputs(stage.function)
    assert relay and inputs
    for setting in (CURVE, PICKUP, DIAL, DELAY):
        found = relay.parameter(entry.function, setting, stage.curve)
        if found and entry.parameter in (found.name, found.core_name):
            if setting == CURVE:
                return settings.curve_name(writer, stage.curve) if entry.value != stage.curve else None
            size = inputs.primary_a if found.unit == "primary" else 1.0
            size *= inputs.secondary_a / found.input_a if found.input_a else 1.0
            return " … ".join(exact(writer.language, size * each) for each in (found.least, found.greatest))
    return None
