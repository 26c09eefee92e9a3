"""Devices must sit where they can, and curves and settings must fit the devices that take them."""

import math
import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise

from protstudy.devices import Kind, function_named
from protstudy.devices.functions import FUSE, SECTIONALIZER
from protstudy.devices.links import FUSE_TYPES, STANDARD_LINKS, curve_family
from protstudy.devices.stage import STAGE_KINDS
from protstudy.devices.stages.definite_time import DEFINITE_TIME
from protstudy.project.model import Cell, CurvePoint, Device, GivenSetting, Project, buses_of
from protstudy.project.problems import Problems
from protstudy.project.spelling import key, meaning

_SETTING_VALUES = ("curve", "pickup_a", "dial", "delay_s", "counts")


class Curves:
    """The curves that a project can name. `complete` is false if some of its own could not be read."""

    def __init__(self, project: Project, complete: bool, problems: Problems) -> None:
        self.problems, self.complete = problems, complete
        self.limits: dict[str, dict[str, list[CurvePoint]]] = defaultdict(lambda: defaultdict(list))
        for point in project.curves:
            for limit in [point.limit] if point.limit else ["min", "max"]:
                self.limits[point.id][limit].append(point)
        self.own = tuple(self.limits)

    def relay(self, typed: str, cell: Cell, also: Sequence[str] = ()) -> str:
        """The name of a relay's or recloser's curve, properly spelt."""
        names = (*self.own, *STAGE_KINDS, *also)
        found = _spelt(typed, names) or _spelt(meaning(typed, "curve") or "", names)
        self._warn_of_one_limit([found] if found and found in self.own else [], "one_edge")
        return found or self._unknown(typed, cell, "unknown_curve", names)

    def fuse(self, typed: str, cell: Cell) -> str:
        """The name of a fuse, or of a type or family of fuses."""
        stems = [re.sub(r"[-_ ]?[\d.,]+ ?[A-Za-z]?$", "", name) for name in self.own]
        kinds = [*FUSE_TYPES, *(stem for stem in stems if stem and curve_family(stem, self.own))]
        names = (*self.own, *STANDARD_LINKS, *kinds)
        found = _spelt(typed, names) or _spelt(re.sub(r"^(\d+) ?A?[ -]?([KTkt])$", r"\2\1", typed), names)
        if found is None:
            return self._unknown(typed, cell, "unknown_fuse", names)
        self._warn_of_one_limit(curve_family(found, self.own), "one_limit")
        return found

    def _warn_of_one_limit(self, names: Iterable[str], code: str) -> None:
        for name in names:
            if len(self.limits[name]) < 2 and self.complete:
                point = next(iter(self.limits[name].values()))[0]
                self.problems.warn(point.cell("limit"), code, name=name)

    def _unknown(self, typed: str, cell: Cell, code: str, names: Sequence[str]) -> str:
        if self.complete:
            self.problems.error(cell, code, self.problems.nearest(typed, names), name=typed)
        return typed


def _spelt(typed: str, names: Sequence[str]) -> str | None:
    if typed in names:
        return typed
    wanted = _spelling(typed)
    return next((name for name in names if _spelling(name) == wanted), None)


def _spelling(name: str) -> str:
    """Punctuation does not count, except inside a number: HH-6.3 is not HH-63."""
    return key(re.sub(r"(?<=\d)[.,](?=\d)", "point", name))


def check_protection(project: Project, complete: bool, problems: Problems) -> Project:
    """The project with the names of its curves properly spelt, and without settings that set nothing."""
    curves = Curves(project, complete, problems)
    for name, by_limit in curves.limits.items():
        _check_curve(name, by_limit, complete, problems)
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
        devices=tuple(_device(device, curves, problems) for device in project.devices),
        distribution_transformers=tuple(units),
        settings=tuple(_settings(project, curves, problems)),
    )
    for device in (device for device in project.devices if device.locked):
        _check_locked(device, [row for row in project.settings if row.device == device.id], curves, problems)
    return project


def _check_locked(device: Device, rows: Sequence[GivenSetting], curves: Curves, problems: Problems) -> None:
    """Nothing of a locked device is chosen, so the project must give all of it."""
    link = next((row.curve for row in rows if row.function == FUSE.name), None) or device.model
    if device.traits.melts and link in (*STANDARD_LINKS, *curves.own):
        return
    working = [row for row in rows if row.curve != "OFF" and row.function != FUSE.name]
    if not working or (
        device.traits.recloses_every_trip and not (device.sequence or any(r.counts for r in rows))
    ):
        problems.error(device.cell("locked"), "locked_blank", name=device.id)
    for row in working:
        function = function_named(row.function)
        curve = row.curve or function.curve or device.model
        needed = ["pickup_a"]
        if function == SECTIONALIZER:
            needed.append("counts")
        elif curve == DEFINITE_TIME or (not row.curve and row.delay_s is not None and row.dial is None):
            needed += [] if function.instantaneous else ["delay_s"]
        elif curve not in curves.own:
            needed += ["dial"] if curve else ["curve"]
        for column in (column for column in needed if getattr(row, column) is None):
            problems.error(row.cell(column), "locked_blank", name=device.id)


def _check_curve(
    name: str, by_limit: dict[str, list[CurvePoint]], complete: bool, problems: Problems
) -> None:
    for points in by_limit.values():
        points.sort(key=lambda point: (point.current_a, -point.time_s))
        if points[0].current_a == points[-1].current_a and complete:
            problems.error(points[0].cell("current_a"), "few_points", name=name)
        for before, after in pairwise(points):
            if after.time_s > before.time_s:
                problems.error(after.cell("time_s"), "rising_curve", name=name, current_a=before.current_a)
    fastest = by_limit.get("min", [])
    currents = [point.current_a for point in fastest]
    for point in by_limit.get("max", []):
        index = bisect_left(currents, point.current_a * (1 + 1e-12))
        if (
            0 < index < len(fastest)
            and point.limit
            and point.time_s < 0.98 * _time_s(fastest[index - 1], fastest[index], point)
        ):
            problems.error(point.cell("limit"), "limits_swapped", name=name)
            break


def _time_s(before: CurvePoint, after: CurvePoint, at: CurvePoint) -> float:
    """The time at a current, on the straight line between two points on log-log axes."""
    along = math.log(at.current_a / before.current_a) / math.log(after.current_a / before.current_a)
    return before.time_s * (after.time_s / before.time_s) ** along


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


def _device(device: Device, curves: Curves, problems: Problems) -> Device:
    tripped = device.traits.adjustable
    unused = [] if tripped else ["directional", "sequence", "dead_time_s", "margin_s", "curve_flat_above"]
    unused += [] if tripped else ["sequence_coordination", "restraint"]
    unused += ["breaker_s"] * (not device.traits.has_cts) + ["coil_a"] * (
        not device.traits.recloses_every_trip
    )
    for column in unused:
        if getattr(device, column):
            problems.warn(device.cell(column), "unused_value")
    if device.ct_primary_a and device.ct_secondary_a and device.ct_secondary_a > device.ct_primary_a:
        problems.error(device.cell("ct_primary_a"), "below_other", other=device.cell("ct_secondary_a").column)
    if device.model is None:
        return device
    if not (tripped or device.traits.melts):
        problems.warn(device.cell("model"), "unused_value")
        return replace(device, model=None)
    return replace(
        device, model=(curves.relay if tripped else curves.fuse)(device.model, device.cell("model"))
    )


def _settings(project: Project, curves: Curves, problems: Problems) -> Iterable[GivenSetting]:
    kinds: dict[str, Kind] = {unit.id: unit.traits for unit in project.distribution_transformers}
    kinds.update((device.id, device.traits) for device in project.devices)
    seen: dict[tuple[str, str], GivenSetting] = {}
    for setting in project.settings:
        kind = kinds.get(setting.device)
        if kind is None:
            continue
        function = function_named(setting.function)
        if not kind.takes(function):
            problems.error(
                setting.cell("function"), "wrong_function", name=setting.device, known=kind.functions
            )
        elif any(map(setting.given, _SETTING_VALUES)):
            first = seen.setdefault((setting.device, setting.function if kind.adjustable else ""), setting)
            if first is not setting:
                code = "duplicate_setting" if first.function == setting.function else "fuse_and_sectionalizer"
                problems.error(setting.cell("function"), code, name=setting.device, row=str(first.source.row))
            curve = _setting_curve(setting, curves, problems)
            if function.further and not function.motor and curve != "OFF" and not setting.given("pickup_a"):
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
    return curves.relay(setting.curve, cell, also=["OFF"])
