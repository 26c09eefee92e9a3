"""Low-voltage breakers must have settings that their model takes, and makers' figures must name something."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from protstudy.devices import function_named
from protstudy.devices.functions import EARTH_FAULT, FUSE, LONG_TIME, MAGNETIC
from protstudy.devices.limiting_links import LIMITING_LINKS, LIMITING_TYPES
from protstudy.devices.links import curve_family
from protstudy.devices.stages.definite_time import DEFINITE_TIME
from protstudy.devices.trip_units import (
    MAGNETIC_MULTIPLES,
    MINIATURE_A,
    RAMP,
    THERMAL_MAGNETIC,
    TripUnit,
    miniature,
    releases_of,
)
from protstudy.project.model import Cell, Device, GivenSetting, LetThrough, Project
from protstudy.project.problems import Problems
from protstudy.project.rules.curves import Curves, spelt_as
from protstudy.project.spelling import meaning

LEAST_LET_THROUGH_A2S = 500.0


def checked_breaker(project: Project, device: Device, curves: Curves, problems: Problems) -> Device:
    """With its model properly spelt, and the rating that a name such as C32 holds."""
    if (bus := project.bus.get(device.bus)) and bus.kv > 1:
        problems.error(device.cell("kind"), "breaker_voltage", name=device.id, kv=bus.kv)
    model = device.model and curves.breaker(device.model, device.cell("model"))
    if model and model not in curves.own and (parts := miniature(model)):
        if device.rating_a not in (None, parts[1]):
            problems.error(device.cell("rating_a"), "two_ratings", name=model)
        return replace(device, model=parts[0], rating_a=parts[1])
    return replace(device, model=model)


def release_curve(setting: GivenSetting, curves: Curves, problems: Problems) -> str | None:
    """That of L is the breaker's model. The others are on definite time, or S and G at constant I²t."""
    if setting.curve is None or meaning(setting.curve, "curve") == "OFF":
        return setting.curve and "OFF"
    function = function_named(setting.function)
    if function == LONG_TIME:
        return curves.breaker(setting.curve, setting.cell("curve"))
    known = (DEFINITE_TIME, "OFF") if function == MAGNETIC else (DEFINITE_TIME, RAMP, "OFF")
    if not (found := spelt_as(meaning(setting.curve, "curve") or setting.curve, known)):
        problems.error(setting.cell("curve"), "wrong_release_curve", known=known)
    return found


def check_releases(device: Device, rows: Sequence[GivenSetting], curves: Curves, problems: Problems) -> None:
    named = next(
        (row for row in rows if row.function == LONG_TIME.name and row.curve not in (None, "OFF")), None
    )
    model = named.curve if named else device.model
    model = parts[0] if model and model not in curves.own and (parts := miniature(model)) else model
    if named and device.model not in (None, model):
        problems.error(named.cell("curve"), "two_models", name=device.id, model=device.model)
    known = (LONG_TIME,) if model in curves.own else releases_of(model or "LSIG")
    unit = TripUnit(model or "LSIG", 1.0)
    for row in rows:
        function = function_named(row.function)
        if function not in known and row.curve != "OFF":
            names = tuple(each.name for each in known)
            problems.error(row.cell("function"), "wrong_function", name=device.id, known=names)
        elif (
            row.curve == "OFF"
            and (model in (*MAGNETIC_MULTIPLES, THERMAL_MAGNETIC) or model in curves.own)
            and function in known
        ):
            problems.error(row.cell("curve"), "fixed_release", name=device.id)
        timed = model not in curves.own and unit.delays_s(function)
        for column in ("dial", "counts", *(() if timed else ("delay_s",))):
            if row.given(column):
                problems.warn(row.cell(column), "unused_value")
    given = {row.function: row for row in rows}
    if device.locked and not _is_whole(device, model, given, model in curves.own):
        problems.error(device.cell("locked"), "locked_blank", name=device.id)


def _is_whole(device: Device, model: str | None, given: Mapping[str, GivenSetting], makers: bool) -> bool:
    if not (model and device.rating_a):
        return False
    unit = TripUnit(model, device.rating_a)
    for function in () if makers or unit.fixed else unit.releases:
        row = given.get(function.name)
        if row is None and function != EARTH_FAULT:
            return False
        if (
            row
            and row.curve != "OFF"
            and (not row.pickup_a or (row.delay_s is None and unit.delays_s(function)))
        ):
            return False
    return True


def check_makers_figures(project: Project, curves: Curves, problems: Problems) -> Project:
    """The project with the names in its table of let-through energies properly spelt."""
    breakers = [device.id for device in project.devices if device.traits.has_trip_unit]
    miniatures = (f"{kind}{rating}" for kind in MAGNETIC_MULTIPLES for rating in MINIATURE_A)
    names, rows = (*breakers, *curves.own, *LIMITING_LINKS, *miniatures), dict[str, LetThrough]()
    for row in project.let_through:
        if not (name := spelt_as(row.id, names)) and curves.complete:
            problems.error(row.cell("id"), "unknown_let_through", name=row.id)
        if row.prearcing_i2t and row.total_i2t and row.total_i2t < row.prearcing_i2t:
            problems.error(row.cell("total_i2t"), "below_other", other=row.cell("prearcing_i2t").column)
        if row.total_i2t and name and row.total_i2t < (least := _least_let_through(name)):
            problems.warn(row.cell("total_i2t"), "small_let_through", name=name, least=least)
        if first := rows.get(name or row.id):
            where = first.source.sheet or first.source.file
            problems.error(row.cell("id"), "duplicate_id", name=row.id, file=where, row=str(first.source.row))
        rows[name or row.id] = replace(row, id=name or row.id)
    return replace(project, let_through=tuple(rows.values()))


def _least_let_through(name: str) -> float:
    """In A²s, far under any maker's figure: less is a slip of units."""
    kind = LIMITING_LINKS.get(name)
    return 0.3 * LIMITING_TYPES[kind][name] ** 2 if kind else LEAST_LET_THROUGH_A2S


def check_fuse_links(project: Project, curves: Curves, problems: Problems) -> None:
    """gG and aM links are for low voltage, and a link named among the settings overrides the device's own."""
    fuses = {device.id: device for device in project.devices if device.traits.melts}
    units = {unit.id: unit for unit in project.distribution_transformers}
    named: list[tuple[str, str | None, Cell]] = [
        (row.bus, row.model, row.cell("model")) for row in fuses.values()
    ]
    named += [(row.bus, row.fuse_model, row.cell("fuse_model")) for row in units.values()]
    for row in (row for row in project.settings if row.function == FUSE.name):
        if owner := fuses.get(row.device) or units.get(row.device):
            named.append((owner.bus, row.curve, row.cell("curve")))
        fuse = fuses.get(row.device)
        if fuse and fuse.model in LIMITING_LINKS and row.curve not in (None, fuse.model):
            problems.warn(row.cell("curve"), "other_link", name=fuse.id, model=fuse.model)
    for bus, model, cell in named:
        low_voltage = LIMITING_LINKS.get(model or "", model) in ("gG", "aM") and not curve_family(
            model or "", curves.own
        )
        if low_voltage and bus in project.bus and project.bus[bus].kv > 1:
            problems.error(cell, "link_voltage", name=model, kv=project.bus[bus].kv)
