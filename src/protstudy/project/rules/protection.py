"""Devices must sit where they can, and curves and settings must fit the devices that take them."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from protstudy.devices import Kind, function_named
from protstudy.devices.functions import FUSE, SECTIONALIZER
from protstudy.devices.limiting_links import LIMITING_LINKS, LIMITING_TYPES
from protstudy.devices.links import STANDARD_LINKS, curve_family
from protstudy.devices.stages.definite_time import DEFINITE_TIME
from protstudy.project.model import SETTING_VALUES, Device, GivenSetting, Project, buses_of
from protstudy.project.problems import Problems
from protstudy.project.rules.breakers import (
    check_fuse_links,
    check_makers_figures,
    check_releases,
    checked_breaker,
    release_curve,
)
from protstudy.project.rules.curves import Curves, check_curve
from protstudy.project.rules.functions import as_meant, checked_values, with_directions
from protstudy.project.rules.relay_models import check_relay_models


def check_protection(project: Project, complete: bool, problems: Problems) -> Project:
    """The project with the names of its curves properly spelt, and without settings that set nothing."""
    curves = Curves(project, complete, problems)
    for name, by_limit in curves.limits.items():
        check_curve(name, by_limit, complete, problems)
    _check_places(project, problems)
    options, criteria = project.options, project.options.criteria
    if cell := options.cells.get("criteria.relay_curve"):
        options = replace(
            options, criteria=replace(criteria, relay_curve=curves.relay(criteria.relay_curve, cell))
        )
    if "criteria.instantaneous_s" in options.cells and "criteria.recloser_fast_s" not in options.cells:
        options = replace(
            options, criteria=replace(options.criteria, recloser_fast_s=criteria.instantaneous_s)
        )
    units = [
        replace(unit, fuse_model=curves.fuse(unit.fuse_model, unit.cell("fuse_model")))
        if unit.given("fuse_model")
        else unit
        for unit in project.distribution_transformers
    ]
    project = replace(
        project,
        options=options,
        devices=tuple(_device(project, device, curves, problems) for device in project.devices),
        distribution_transformers=tuple(units),
        settings=tuple(_settings(project, curves, problems)),
    )
    project = with_directions(project)
    check_fuse_links(project, curves, problems)
    given = defaultdict(list)
    for row in project.settings:
        given[row.device].append(row)
    for device in project.devices:
        if device.traits.has_trip_unit:
            check_releases(device, given[device.id], curves, problems)
        elif device.locked:
            _check_locked(device, given[device.id], curves, problems)
    return check_makers_figures(check_relay_models(project, curves, problems), curves, problems)


def _check_locked(device: Device, rows: Sequence[GivenSetting], curves: Curves, problems: Problems) -> None:
    """Nothing of a locked device is chosen, so the project must give all of it."""
    link = next((row.curve for row in rows if row.function == FUSE.name), None) or device.model
    if device.traits.melts and link in (*STANDARD_LINKS, *LIMITING_LINKS, *curves.own):
        return
    working = [row for row in rows if row.curve != "OFF" and row.function != FUSE.name]
    if not working or (
        device.traits.recloses_every_trip and not (device.sequence or any(r.counts for r in rows))
    ):
        problems.error(device.cell("locked"), "locked_blank", name=device.id)
    for row in working:
        function = function_named(row.function)
        curve = row.curve or function.curve or device.model
        needed = [function.pickup_column]
        if function == SECTIONALIZER:
            needed.append("counts")
        elif curve == DEFINITE_TIME or (not row.curve and row.delay_s is not None and row.dial is None):
            needed += [] if function.instantaneous else ["delay_s"]
        elif curve not in curves.own:
            needed += ["dial"] if curve else ["curve"]
        for column in (column for column in needed if getattr(row, column) is None):
            problems.error(row.cell(column), "locked_blank", name=device.id)


def _check_places(project: Project, problems: Problems) -> None:
    taken: dict[tuple[str, str], Device] = {}
    for device in project.devices:
        element = project.element.get(device.element)
        if element is None or not all(bus in project.bus for bus in (device.bus, *buses_of(element))):
            continue
        if device.bus not in buses_of(element):
            values = {"bus": device.bus, "element": element.id, "ends": buses_of(element)}
            problems.error(device.cell("bus"), "not_at_end", **values)
        elif (first := taken.setdefault((device.element, device.bus), device)) is not device:
            problems.error(device.cell("bus"), "same_place", other=first.id, element=element.id)


def _device(project: Project, device: Device, curves: Curves, problems: Problems) -> Device:
    kind, tripped = device.traits, device.traits.has_curves
    unused = [] if tripped else ["directional", "sequence", "dead_time_s", "curve_flat_above"]
    unused += [] if tripped else ["sequence_coordination", "restraint"]
    unused += ["breaker_s"] * (not kind.has_cts) + ["coil_a"] * (not kind.recloses_every_trip)
    unused += ["margin_s"] * (not kind.adjustable) + ["rating_a"] * (not (kind.has_trip_unit or kind.melts))
    unused += ["ct_primary_a", "core_ct_primary_a"] if kind.has_trip_unit else ["icw_ka"]
    for column in unused:
        if getattr(device, column):
            problems.warn(device.cell(column), "unused_value")
    if device.ct_primary_a and device.ct_secondary_a and device.ct_secondary_a > device.ct_primary_a:
        problems.error(device.cell("ct_primary_a"), "below_other", other=device.cell("ct_secondary_a").column)
    if kind.has_trip_unit:
        plain: dict[str, Any] = {"directional": False, "ct_primary_a": None, "core_ct_primary_a": None}
        return checked_breaker(
            project, replace(device, sequence=None, restraint=None, **plain), curves, problems
        )
    if kind.melts and device.rating_a:
        return _rated_fuse(device, curves, problems)
    if device.model is None:
        return device
    if not (tripped or device.traits.melts):
        problems.warn(device.cell("model"), "unused_value")
        return replace(device, model=None)
    return replace(
        device, model=(curves.relay if tripped else curves.fuse)(device.model, device.cell("model"))
    )


def _rated_fuse(device: Device, curves: Curves, problems: Problems) -> Device:
    """A type of current-limiting fuse and a rating name one link. Else the rating is unused."""
    model = device.model and curves.fuse(device.model, device.cell("model"))
    if model not in LIMITING_TYPES or curve_family(model, curves.own):
        if LIMITING_TYPES.get(LIMITING_LINKS.get(model or "", ""), {}).get(model or "") != device.rating_a:
            problems.warn(device.cell("rating_a"), "unused_value")
        return replace(device, model=model)
    sizes = {rating_a: name for name, rating_a in LIMITING_TYPES[model].items()}
    if device.rating_a not in sizes:
        problems.error(
            device.cell("rating_a"),
            "unknown_fuse",
            name=f"{model} {device.rating_a:g}",
            known=tuple(sizes.values()),
        )
    return replace(device, model=sizes.get(device.rating_a or 0.0, model))


def _settings(project: Project, curves: Curves, problems: Problems) -> Iterable[GivenSetting]:
    kinds: dict[str, Kind] = {unit.id: unit.traits for unit in project.distribution_transformers}
    kinds.update((device.id, device.traits) for device in project.devices)
    seen: dict[tuple[str, str], GivenSetting] = {}
    for setting in as_meant(project, problems):
        kind = kinds.get(setting.device)
        if kind is None:
            continue
        function = function_named(setting.function)
        if not kind.takes(function):
            problems.error(
                setting.cell("function"), "wrong_function", name=setting.device, known=kind.functions
            )
        elif any(map(setting.given, SETTING_VALUES)) or function.supplementary:  # which a blank row asks for
            first = seen.setdefault((setting.device, setting.function if kind.adjustable else ""), setting)
            if first is not setting:
                code = "duplicate_setting" if first.function == setting.function else "fuse_and_sectionalizer"
                problems.error(setting.cell("function"), code, name=setting.device, row=str(first.source.row))
            setting = checked_values(setting, kind, problems)
            if kind.has_trip_unit:
                yield replace(setting, curve=release_curve(setting, curves, problems))
                continue
            curve = _setting_curve(setting, curves, problems)
            if (
                function.further
                and not (function.motor or function.supplementary)
                and curve != "OFF"
                and not setting.given("pickup_a")
            ):
                problems.error(setting.cell("pickup_a"), "further_pickup", function=function.name)
            definite = (curve or function.curve) == DEFINITE_TIME
            if definite and setting.dial is not None:
                problems.warn(setting.cell("dial"), "dial_on_definite_time")
            if setting.counts is not None and (function.further or function.measures.earth):
                problems.warn(setting.cell("counts"), "counts_unused", function=function.name)
            yield replace(setting, curve=curve)


def _setting_curve(setting: GivenSetting, curves: Curves, problems: Problems) -> str | None:
    cell = setting.cell("curve")
    if setting.function == SECTIONALIZER.name and setting.counts == 0:
        problems.error(setting.cell("counts"), "zero", value="0")
    if setting.curve is None:
        return None
    if setting.function == SECTIONALIZER.name:
        problems.warn(cell, "unused_value")
        return None
    if setting.function == FUSE.name:
        return curves.fuse(setting.curve, cell)
    return curves.relay(setting.curve, cell, ["OFF"], setting.dial)
