"""The equivalents of devices and settings: CT ratios, and pickups that are not in primary amperes."""

from collections.abc import Collection, Mapping, Sequence

from protstudy.devices import (
    INSTANTANEOUS,
    KINDS,
    PHASE,
    RESIDUAL,
    TIME_OVERCURRENT,
    Function,
    function_named,
)
from protstudy.devices.functions import (
    EARTH_FAULT,
    LONG_TIME,
    MAGNETIC,
    NEUTRAL_OVERCURRENT,
    THERMAL,
    undirected,
)
from protstudy.devices.trip_units import miniature
from protstudy.project.equivalents.columns import PICKUPS
from protstudy.project.equivalents.conversion import Conversion
from protstudy.project.notation.sequences import MOST_TRIPS

_USUAL_SECONDARY_A = 5.0
_LONG_HIGH_SET_S, _LONG_LOW_SET_S = 2.0, 10.0
_AS_RELEASE = {
    TIME_OVERCURRENT[PHASE].name: LONG_TIME.name,
    INSTANTANEOUS[PHASE].name: MAGNETIC.name,
    TIME_OVERCURRENT[RESIDUAL].name: EARTH_FAULT.name,
}
_CTS = ("ct", "core_ct")
_CT_VALUES = ("ct_primary_a", "ct_secondary_a", "ct_alf", "ct_va", "core_ct_primary_a", "core_ct_secondary_a")


def convert_device(row: Conversion) -> None:
    _turns(row, row)
    _ansi_class(row, row)
    if row["fast_trips"] is not None or row["slow_trips"] is not None:
        origin = "fast_trips" if row["fast_trips"] is not None else "slow_trips"
        trips = row["fast_trips"], row["slow_trips"]
        if None in trips or not 1 <= sum(trips) <= MOST_TRIPS:
            row.refuse(origin, "bad_sequence", value=f"{trips[0] or 0}-{trips[1] or 0}", limit=MOST_TRIPS)
        else:
            row.put("sequence", trips, origin)


def _ansi_class(row: Conversion, device: Conversion) -> None:
    """The class of IEEE C57.13 is the terminal voltage at the accuracy limit."""
    if row["ct_volts"] and "ct_va" not in row.record.typed:
        secondary_a = row["ct_secondary_a"] or device["ct_secondary_a"] or _USUAL_SECONDARY_A
        row.record.values["ct_va"] = row["ct_volts"] * secondary_a / row["ct_alf"]
        row.record.typed["ct_va"] = row.record.typed["ct_volts"]


def _turns(row: Conversion, device: Conversion) -> None:
    """A ratio typed as one number is taken as the turns ratio, though it may be the primary rating."""
    for ct in (ct for ct in _CTS if row[f"{ct}_turns"]):
        origin, turns = f"{ct}_turns", row[f"{ct}_turns"]
        primary_a, secondary_a = device[f"{ct}_primary_a"], device[f"{ct}_secondary_a"] or _USUAL_SECONDARY_A
        if primary_a not in (turns, turns * secondary_a):
            row.warn(
                origin, "turns_ratio", value=turns, primary_a=turns * secondary_a, secondary_a=secondary_a
            )
            for name, value in ((f"{ct}_primary_a", turns * secondary_a), (f"{ct}_secondary_a", secondary_a)):
                row.record.values.setdefault(name, value)
                row.record.typed.setdefault(name, row.record.typed[origin])


def convert_settings(
    settings: Sequence[Conversion], devices: Mapping[str, Conversion], with_neutral: Collection[str]
) -> None:
    """`with_neutral` are the elements earthed through an impedance, whose 51G has a CT of its own.

    Multiples of another stage come last, since they need that stage in amperes.
    """
    known = [(row, devices.get(row["device"])) for row in settings if row["function"]]
    residual = TIME_OVERCURRENT[RESIDUAL]
    with_residual = {row["device"] for row, _ in known if _function(row) == residual}
    for row, device in known:
        own_ct = row["device"] in with_residual or not device or device["element"] in with_neutral
        if row["function"] == NEUTRAL_OVERCURRENT.name and not own_ct:
            row.record.values["function"] = residual.name
    for row, device in known:
        if device:
            _lend_ct(row, device)
        if device and device["kind"] in KINDS and KINDS[device["kind"]].has_trip_unit:
            row.record.values["function"] = _AS_RELEASE.get(row["function"], row["function"])
        may_be_off = _function(row).instantaneous or _function(row).measures.earth
        if row["dash"] and may_be_off and row["curve"] != "OFF" and not any(row[name] for name in PICKUPS):
            row.warn("dash", "dash_for_pickup")
        if row["no_time_unit"] and _is_long(row["delay_s"], _function(row)):
            row.warn("delay_s", "time_without_unit", value=row["delay_s"])
    for row, device in known:
        _relative_pickup(row, device)
    stages = {(row["device"], undirected(row["function"]) or row["function"]): row for row, _ in known}
    for row, _ in known:
        if multiple := row["pickup_stage_multiple"]:
            function = _function(row)
            low_set = (
                LONG_TIME
                if (row["device"], LONG_TIME.name) in stages
                else TIME_OVERCURRENT.get(function.measures)
            )
            base = stages.get((row["device"], low_set.name)) if low_set else None
            if base and base is not row and base["pickup_a"]:
                row.put("pickup_a", multiple * base["pickup_a"], "pickup_stage_multiple")
            elif not row["pickup_a"]:
                row.refuse("pickup_stage_multiple", "no_low_set")


def _function(row: Conversion) -> Function:
    return function_named(undirected(row["function"]) or row["function"])


def _is_long(delay_s: float, function: Function) -> bool:
    """Whether so many seconds are less likely than so many cycles or milliseconds."""
    if function.motor or function.supplementary or function == LONG_TIME:
        return False
    return delay_s >= (_LONG_HIGH_SET_S if function.instantaneous else _LONG_LOW_SET_S)


def _lend_ct(row: Conversion, device: Conversion) -> None:
    """A setting table may give the CT. That of an earth stage, if not the phases', is a core-balance one."""
    _turns(row, device)
    _ansi_class(row, device)
    own = {name: row[name] for name in _CT_VALUES if row[name]}
    earth = _function(row).measures.earth and "core_ct_primary_a" not in own
    core = earth and device["ct_primary_a"] not in (None, own.get("ct_primary_a"))
    for name, value in own.items():
        target = f"core_{name}" if core else name
        if target in _CT_VALUES and device.record.values.setdefault(target, value) != value:
            row.refuse(name, "other_ct", name=row["device"])
        elif target in _CT_VALUES:
            device.record.lend(target, row.record.cell(name))


def _relative_pickup(row: Conversion, device: Conversion | None) -> None:
    function = _function(row)
    if row["curve"] == "OFF":
        return
    if function.pickup_column != "pickup_a":
        if row["pickup_multiple"] and function.pickup_column == "pickup_pu":
            row.put("pickup_pu", row["pickup_multiple"], "pickup_multiple")
        elif origin := next((name for name in ("pickup_secondary", "pickup_multiple") if row[name]), None):
            row.refuse(origin, "no_pickup_base", function=function.name)
        return
    multiple = "pickup_pu" if row["pickup_pu"] else "pickup_multiple"
    rated_a, secondary_a = _base(function, device)
    for origin, scale in (
        ("pickup_secondary", secondary_a and rated_a and rated_a / secondary_a),
        (multiple, rated_a),
    ):
        if row[origin] and scale:
            row.put("pickup_a", row[origin] * scale, origin)
            if origin == multiple and function == THERMAL:
                row.warn(origin, "multiple_of_what", value=f"{row[origin]:g}")
        elif row[origin] and not row["pickup_a"] and (device or not row.problems.errors):
            row.refuse(origin, "no_ct_for_pickup", name=row["device"])
    if row["pickup_pu"] and row["pickup_a"]:
        del row.record.values["pickup_pu"], row.record.typed["pickup_pu"]


def _base(function: Function, device: Conversion | None) -> tuple[float | None, float | None]:
    """The rated primary and secondary currents that a stage's setting refers to."""
    if not device or device["kind"] not in KINDS:
        return None, None
    if KINDS[device["kind"]].has_trip_unit:
        named = miniature(device["model"] or "")
        return device["rating_a"] or (named[1] if named else None), None
    if function.measures.earth and device["core_ct_primary_a"]:
        return device["core_ct_primary_a"], device["core_ct_secondary_a"] or device["ct_secondary_a"]
    if function.measures.earth and function.supplementary:  # a neutral's own CT, which no table gives
        return None, None
    return device["ct_primary_a"], device["ct_secondary_a"]
