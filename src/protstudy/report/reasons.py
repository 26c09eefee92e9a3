"""Why each setting is what it is, as a table: the criterion, the limit that it sets, and the value taken."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from protstudy.coordination.results import Setting
from protstudy.devices import function_named
from protstudy.devices.functions import FUSE, SECTIONALIZER
from protstudy.devices.stages.thermal_replica import THERMAL_CURVE
from protstudy.findings import Message
from protstudy.report import settings
from protstudy.report.headings import split_unit
from protstudy.report.tables import Column, exact, number, words
from protstudy.report.writer import Content, Writer

PICKUP, TIME, LINK = "pickup", "time", "link"


class _Reason(NamedTuple):
    """The `parameter` that it decides, and the value of its message that is the `least` for it."""

    parameter: str
    least: str = ""


_REASONS = {
    "pickup": _Reason(PICKUP, "needed_a"),
    **dict.fromkeys(("pickup_raised", "pickup_loop"), _Reason(PICKUP, "least_a")),
    **dict.fromkeys(("off", "off_short"), _Reason(PICKUP, "pickup_a")),
    **dict.fromkeys(("dial", "delay", "held"), _Reason(TIME, "needed")),
    "slope": _Reason("slope_pct", "error_pct"),
    "second_slope": _Reason("second_slope_pct"),
    "unrestrained": _Reason("high_set_pu"),
    "curve": _Reason("curve"),
    **dict.fromkeys(("counts", "counts_cable", "counts_alone", "given_counts"), _Reason("counts")),
    **dict.fromkeys(
        (
            *("rescue", "under_locked", "fast_pickup", "given_pickup"),
            *("long_time_load", "long_time_capacity", "long_time_rating", "long_time_moved"),
            *("release_pickup", "release_least_pickup", "release_off", "release_greatest"),
            *("earth_release_highest", "earth_release_unbalance", "within_short_time", "displacement"),
            *("small_displacement", "code_pickup", "usual_pickup", "differential_pickup"),
            *("restricted", "capacity_cost", "no_earth", "no_fast"),
            *("no_instantaneous_earth", "raised_for_limit", "raised_for_given", "raised_for_speed"),
        ),
        _Reason(PICKUP),
    ),
    **dict.fromkeys(
        (
            *("dial_min", "dial_loop", "least_time", "given_dial", "given_delay"),
            *("usual_long_time", "release_delay", "release_least_delay", "hurried"),
            *("displacement_delay", "after_earth", "code_time", "before_reclosure"),
        ),
        _Reason(TIME),
    ),
}
_MULTIPLES = ("load", "overreach", "cold_load", "cable", "charging", "backfeed")  # of a current
_SAID_ELSEWHERE = ("setting.instantaneous", "wiring.")


def columns() -> list[Column]:
    return [words("setting", "parameter"), words("criterion"), number("limit"), number("value")]


def rows(writer: Writer, chosen: Iterable[Setting], given: bool = False) -> Iterator[Content]:
    """Reasons that decide the same parameter share a line. A `given` setting has one if asked."""
    for setting in chosen:
        found: list[Content] = []
        for reason in setting.reasons:
            if reason.code.startswith(_SAID_ELSEWHERE) or (setting.origin == "given" and not given):
                continue
            row = _row(writer, setting, reason)
            earlier = next((each for each in found if each["parameter"] == row["parameter"]), None)
            if earlier and not row["limit"]:
                earlier["criterion"] += f" {row['criterion']}"
            else:
                found.append(row)
        yield from found


def _row(writer: Writer, setting: Setting, reason: Message) -> Content:
    name = reason.code.removeprefix("setting.")
    others = {FUSE.name: LINK, SECTIONALIZER.name: PICKUP}.get(setting.function, "")
    parameter, least = _REASONS.get(name, _Reason(others))
    field = _field(setting, parameter)
    unit = _unit(setting, field)
    own = f"report.reason.{name}" in writer.language.texts
    if name == "off" and not reason.values["current_a"]:
        reason, own = Message("report.reason.no_current"), False
    criterion = writer.heading(Message(f"report.reason.{name}", _plain(reason)) if own else reason)
    value = getattr(setting, field, None)
    if setting.curve == settings.OFF or isinstance(value, str):
        value = settings.curve_name(writer, setting.curve)
    elif value is not None:
        value = f"{exact(writer.language, round(value, 4))}{unit}"
    named = writer.text(f"parameter.{parameter if parameter in (PICKUP, LINK) else field}") if field else ""
    function = "" if others else settings.function_of(writer, setting)
    return {
        "device": setting.device,
        "parameter": ", ".join(filter(None, (function, named.lower() if function else named))),
        "criterion": writer.sentences([criterion]),
        "limit": _limit(writer, reason, least, unit) if least in reason.values else None,
        "value": value,
    }


def _plain(reason: Message) -> Content:
    """Its values, with no factor of 1 before a rating."""
    values, bound = dict(reason.values), reason.values.get("bound")
    if bound and bound.code == "setting.capacity" and bound.values["factor"] == 1:
        values["bound"] = Message("report.reason.whole_rating", bound.values)
    return values


def _limit(writer: Writer, reason: Message, least: str, unit: str) -> str:
    """The bound before it is taken to a step. A ceiling decides where the value goes as high as it can."""
    sign, value, bound = "≥", reason.values[least], reason.values.get("bound")
    if bound and bound.code == "fault_phrase.scenario":
        bound = bound.values["phrase"]
    rule, values = (bound.code.removeprefix("setting."), bound.values) if bound else ("", {})
    if rule == "capacity":
        wanted = values["factor"] * values["rated_a"]
        sign, value = "≤" if value < wanted * (1 - 1e-9) or values["factor"] == 1 else "≥", wanted
    elif rule in ("capacity_limited", "load_feeder", "thermal_capacity", "no_load"):
        sign, value = "≤", values.get("most_a", values.get("most", value))
    elif rule in _MULTIPLES:
        value = values["factor"] * values["current_a"]
    return f"{sign}\u00a0{writer.language.number(value)}{unit}"


def _field(setting: Setting, parameter: str) -> str:
    if parameter == PICKUP:
        return function_named(setting.function).pickup_column
    return {TIME: "dial" if setting.dial else "delay_s", LINK: "curve"}.get(parameter, parameter)


def _unit(setting: Setting, field: str) -> str:
    unit = "s" if field == "dial" and setting.curve == THERMAL_CURVE else split_unit(field)[1]
    return f"\u00a0{unit}" if unit else ""
