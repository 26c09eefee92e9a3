"""Gives each relay the functions that its bay calls for, or that the project names, and their directions."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from typing import Any

from protstudy.coordination.directions import characteristic_of
from protstudy.coordination.results import Setting
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.devices import PHASE, RESIDUAL, Devices, ProtectiveDevice, Stage, function_named
from protstudy.devices.functions import (
    DIFFERENTIAL,
    GRADED,
    NEUTRAL_OVERCURRENT,
    NEUTRAL_OVERVOLTAGE,
    RESTRICTED_EARTH,
    VOLTAGE_RESTRAINED,
    Function,
    sheet_order,
)
from protstudy.devices.measurands import EITHER, FORWARD
from protstudy.project.model import GivenSetting
from protstudy.selection.constraints.bounds import AllGiven, bound
from protstudy.selection.solver.choice import setting
from protstudy.selection.solver.relay_rules import BLANK
from protstudy.selection.supplements.backups import choose_neutral, choose_residual_voltage, choose_restrained
from protstudy.selection.supplements.bay import Bay, Supplement
from protstudy.selection.supplements.interface import choose_threshold, interface_functions
from protstudy.selection.supplements.units import choose_differential, choose_restricted, unit_functions


def supplemented(
    scheme: ProtectionScheme,
    given: AllGiven,
    graded: Devices,
    settings: Collection[Setting],
    refitted: Collection[str],
    asked: Collection[tuple[str, str]],
) -> tuple[Devices, tuple[Setting, ...]]:
    """An existing relay, one with given settings, gets no function that it lacks unless it is `refitted`.

    `asked` has the device and the function of each row of the project's that has no value.
    """
    devices, rows = dict(graded), {name: list[Setting]() for name in graded}
    for each in settings:
        rows[each.device].append(each)
    for name in (name for name, location in scheme.locations.items() if location.looking):
        devices[name], rows[name] = _directed(scheme, name, devices[name], rows[name], given)
    relays = (row.id for row in scheme.project.devices if row.traits.has_curves)
    for name in sorted(relays, key=lambda name: -min(each.hops(name) for each in scheme.topologies)):
        bay, existing = Bay(scheme, name, devices), bool(given.get(name)) and name not in refitted
        named = {function_named(function) for device, function in asked if device == name}
        wanted = {*_functions(bay, given), *(each for each in named if each.supplementary)}
        for function in sorted(wanted, key=sheet_order):
            row = given[name].get(function.name) or BLANK
            if row is BLANK and bay.location.locked:
                continue
            found = Supplement(None, [])
            if row is BLANK and existing and function not in named:
                found = Supplement(None, [bound(0, "not-fitted", "not_fitted")])
            elif row.curve != "OFF":
                found = _choose(bay, function, row)
            rows[name].append(_setting(name, function, found))
            for owner in found.trips or (name,) if found.stage else ():
                devices[owner] = _with(devices[owner], found.stage)
    return devices, tuple(row for own in rows.values() for row in own)


def _functions(bay: Bay, given: AllGiven) -> Iterator[Function]:
    duties, name = bay.scheme.duties, bay.name
    yield from (each for each in map(function_named, given.get(name, ())) if each.supplementary)
    if bay.location.row.traits.has_cts:
        called: tuple[Collection[str], ...] = duties.generators, duties.neutral, duties.residual_voltage
        functions = VOLTAGE_RESTRAINED, NEUTRAL_OVERCURRENT, NEUTRAL_OVERVOLTAGE
        yield from (function for function, relays in zip(functions, called, strict=True) if name in relays)
        yield from (*interface_functions(bay), *unit_functions(bay, given))


def _choose(bay: Bay, function: Function, row: GivenSetting) -> Supplement:
    if function == NEUTRAL_OVERVOLTAGE and bay.name not in bay.scheme.duties.interface:
        return choose_residual_voltage(bay, row)
    choosers = {
        VOLTAGE_RESTRAINED: choose_restrained,
        NEUTRAL_OVERCURRENT: choose_neutral,
        DIFFERENTIAL: choose_differential,
        RESTRICTED_EARTH: choose_restricted,
    }
    return choosers[function](bay, row) if function in choosers else choose_threshold(bay, function, row)


def _with(device: ProtectiveDevice, stage: Stage | None) -> ProtectiveDevice:
    if stage is None:
        return device
    if stage.function in GRADED:
        return replace(device, stages=(*device.stages, stage))
    return replace(device, auxiliary=(*device.auxiliary, stage))


def _setting(name: str, function: Function, found: Supplement) -> Setting:
    if not (stage := found.stage):
        return setting(name, function.name, found.bounds, curve="OFF")
    values = {function.pickup_column: stage.pickup_a, "dial": stage.dial, "delay_s": stage.delay_s}
    return setting(name, function.name, found.bounds, curve=stage.curve, **values, **found.values or {})


def _directed(
    scheme: ProtectionScheme, name: str, device: ProtectiveDevice, rows: Collection[Setting], given: AllGiven
) -> tuple[ProtectiveDevice, list[Setting]]:
    """A stage that the project gives has the direction given. The others follow their 51 or 51N."""
    location, stages, values = scheme.locations[name], [], dict[str, dict[str, Any]]()
    looking = location.looking
    for stage in device.stages:
        base, row = stage.measures, given[name].get(stage.function.name)
        if looking and base in (PHASE, RESIDUAL) and not stage.function.motor:
            usual = FORWARD if looking.directs(base) else EITHER, looking.of(base)
            direction = (
                usual[0] if row is None else row.direction or (FORWARD if location.directional else EITHER)
            )
            own = characteristic_of(row, looking.of(base))
            if (direction, own) != usual:
                wiring = base._replace(
                    direction=direction, characteristic=None if direction == EITHER else own
                )
                stage = replace(stage, wiring=wiring)
            if direction != EITHER:
                polarisation = own.polarisation if base.earth else None
                values[stage.function.name] = {
                    "direction": direction,
                    "angle_deg": own.angle_deg,
                    "polarisation": polarisation,
                }
        stages.append(stage)
    return replace(device, stages=tuple(stages)), [
        replace(row, **values.get(row.function, {})) for row in rows
    ]
