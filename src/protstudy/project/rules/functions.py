"""Settings beyond plain overcurrent: what their names mean, and the values that each one takes."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from protstudy.devices import PHASE, RESIDUAL, TIME_OVERCURRENT, Kind, function_named
from protstudy.devices.functions import (
    DIFFERENTIAL,
    GRADED,
    NEUTRAL_OVERCURRENT,
    NEUTRAL_OVERVOLTAGE,
    OVERFREQUENCY,
    PHASE_OVERVOLTAGE,
    RESTRICTED_EARTH,
    UNDERFREQUENCY,
    UNDERVOLTAGE,
    Function,
    first_stage_of,
    undirected,
)
from protstudy.devices.measurands import FORWARD
from protstudy.devices.stages.definite_time import DEFINITE_TIME
from protstudy.project.model import FURTHER_VALUES, Element, GivenSetting, Project
from protstudy.project.problems import Problems
from protstudy.project.spelling import meaning

_OF_DIFFERENTIAL = ("slope_pct", "second_slope_pct", "knee_pu", "high_set_pu")
_NEUTRALS = [f"{side}neutral_{part}_ohm" for side in ("", "hv_", "mv_", "lv_") for part in "rx"]


def as_meant(project: Project, problems: Problems) -> Iterator[GivenSetting]:
    """67 and 67N are a forward 51 and 51N. Many relays call their residual stage 51G, so that may be 51N."""
    residual = TIME_OVERCURRENT[RESIDUAL].name
    with_residual = {
        row.device for row in project.settings if (undirected(row.function) or row.function) == residual
    }
    elements = {device.id: project.element.get(device.element) for device in project.devices}
    for row in project.settings:
        if plain := undirected(row.function):
            row = replace(row, function=plain, direction=row.direction or FORWARD)
        elif first_stage_of(function_named(row.function)) == NEUTRAL_OVERCURRENT:
            first = row.function == NEUTRAL_OVERCURRENT.name
            if not first or (
                row.device not in with_residual and not _earthed_by_impedance(elements.get(row.device))
            ):
                row = replace(row, function=row.function.replace(NEUTRAL_OVERCURRENT.name, residual))
            elif row.device not in with_residual:
                problems.warn(row.cell("function"), "neutral_stage", name=row.device)
        hz = project.options.frequency_hz
        yield _in_its_column(row, function_named(row.function), hz, problems)


def _earthed_by_impedance(element: Element | None) -> bool:
    return any(getattr(element, column, 0.0) for column in _NEUTRALS)


def _in_its_column(row: GivenSetting, function: Function, hz: float, problems: Problems) -> GivenSetting:
    """A voltage or a frequency typed under the amperes is taken, if it can be one."""
    column, first = function.pickup_column, first_stage_of(function)
    if column == "pickup_a":
        return row
    value, cell = getattr(row, column), row.cell(column)
    if row.pickup_a is not None and value is None:
        value, cell = row.pickup_a, row.cell("pickup_a")
    ranges = {
        UNDERVOLTAGE: (0, 1),
        NEUTRAL_OVERVOLTAGE: (0, 1),
        PHASE_OVERVOLTAGE: (1, 2),
        UNDERFREQUENCY: (0.7 * hz, hz),
        OVERFREQUENCY: (hz, 1.3 * hz),
    }
    low, high = ranges.get(first, (0, 2))
    if value is not None and not low < value < high:
        problems.error(
            cell, "threshold", function=function.name, low=low, high=high, unit=function.measures.unit
        )
    values: dict[str, Any] = {"pickup_a": None, column: value}
    return replace(row, **values)


def checked_values(row: GivenSetting, kind: Kind, problems: Problems) -> GivenSetting:
    """Without the values that its function has no use for, each of which draws a warning."""
    function = function_named(row.function)
    used = [function.pickup_column, *_OF_DIFFERENTIAL * (function == DIFFERENTIAL)]
    if (
        kind.has_curves
        and function.measures in (PHASE, RESIDUAL)
        and not (function.motor or function.supplementary)
    ):
        used += ["direction", "angle_deg", *["polarisation"] * function.measures.earth]
    if (first := first_stage_of(function)) != function and first in (*GRADED, DIFFERENTIAL, RESTRICTED_EARTH):
        problems.error(row.cell("function"), "one_stage", function=first.name)
    if (
        function.supplementary
        and function not in GRADED
        and (meaning(row.curve or "", "curve") or row.curve) not in (None, DEFINITE_TIME, "OFF")
    ):
        problems.error(row.cell("curve"), "wrong_release_curve", known=(DEFINITE_TIME, "OFF"))
    unused: dict[str, Any] = {
        name: None for name in FURTHER_VALUES if name not in used and getattr(row, name) is not None
    }
    for name in unused:
        problems.warn(row.cell(name), "unused_value")
    return replace(row, **unused) if unused else row


def with_directions(project: Project) -> Project:
    """A device whose 51 and every other overcurrent stage look forward is a directional one."""
    forward: dict[str, dict[str, bool]] = defaultdict(dict)
    for row in project.settings:
        function = function_named(row.function)
        if row.curve != "OFF" and not (function.motor or function.supplementary):
            forward[row.device][row.function] = row.direction == FORWARD
    names = {
        name for name, own in forward.items() if TIME_OVERCURRENT[PHASE].name in own and all(own.values())
    }
    return replace(
        project,
        devices=tuple(replace(row, directional=True) if row.id in names else row for row in project.devices),
    )
