"""A named relay must be known, and a project's own models must be whole."""

from collections.abc import Sequence
from dataclasses import replace

from protstudy.devices.relay_model import CURVE, DELAY, DIAL, FLAT, LABEL, PICKUP, START
from protstudy.project.model import Device, Project, RelayParameter
from protstudy.project.problems import Problems
from protstudy.project.relay_models import relay_names
from protstudy.project.rules.curves import Curves, spelt_as
from protstudy.project.spelling import meaning

_UNITS = {PICKUP: ("secondary", "ct", "primary"), DIAL: ("at-ten",), DELAY: ("s", "ms", "added")}


def check_relay_models(project: Project, curves: Curves, problems: Problems) -> Project:
    """The project with the names of its models properly spelt. An unknown one is kept as it was typed."""
    rows = tuple(_parameter(row, curves, problems) for row in project.relay_models)
    project = replace(project, relay_models=rows)
    names = relay_names(project)
    return replace(project, devices=tuple(_named(device, names, problems) for device in project.devices))


def _named(device: Device, names: Sequence[str], problems: Problems) -> Device:
    if device.relay is None:
        return device
    if not device.traits.has_cts:
        problems.warn(device.cell("relay"), "unused_value")
        return replace(device, relay=None)
    found = spelt_as(device.relay, names) or meaning(device.relay, "relay")
    if not found:
        problems.warn(device.cell("relay"), "unknown_relay", name=device.relay, known=tuple(names))
    return replace(device, relay=found or device.relay)


def _parameter(row: RelayParameter, curves: Curves, problems: Problems) -> RelayParameter:
    needed = {START: ["least"], FLAT: ["least"], LABEL: ["name", "curves"], CURVE: ["function", "name"]}
    for column in needed.get(row.setting, ["function", "least", "greatest"]):
        if not row.given(column):
            problems.error(row.cell(column), "parameter_blank", name=row.id)
    if row.least is not None and row.greatest is not None and row.greatest < row.least:
        problems.error(row.cell("greatest"), "below_other", other=row.cell("least").column)
    if row.setting in (START, FLAT) and row.least is not None and row.least < 1 + (row.setting == FLAT):
        problems.error(row.cell("least"), "parameter_multiple")
    if row.unit and row.unit not in _UNITS.get(row.setting, ()):
        problems.error(row.cell("unit"), "parameter_unit")
    whole_model = row.setting in (START, FLAT, LABEL)
    return replace(
        row,
        id=meaning(row.id, "relay") or row.id,
        function=None if whole_model else row.function,
        curves=" ".join(curves.relay(name, row.cell("curves")) for name in row.curves.split()),
    )
