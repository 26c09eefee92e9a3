"""Settings as the report shows them."""

from collections import defaultdict
from collections.abc import Callable
from functools import partial
from operator import attrgetter

from protstudy.audit.changes import IN_BRIEF
from protstudy.coordination.results import Protection, RelayLocation, Setting, SettingValues
from protstudy.devices import KINDS, Kind
from protstudy.devices.functions import ansi_name, function_named
from protstudy.devices.relay_model import DELAY
from protstudy.devices.stages.definite_time import DEFINITE_TIME
from protstudy.devices.stages.thermal_replica import THERMAL_CURVE
from protstudy.project.model import DistributionTransformer
from protstudy.report.tables import Column, exact, given, number, words
from protstudy.report.writer import Writer

SETTINGS_FILE = "results/settings.csv"
OFF = "OFF"
ADJUSTABLE, MELTING, COUNTING = map(attrgetter, ("adjustable", "melts", "counts"))
RELAYS, BREAKERS = attrgetter("has_curves"), attrgetter("has_trip_unit")


def by_device(protection: Protection) -> dict[str, list[Setting]]:
    found = defaultdict(list)
    for setting in protection.settings:
        found[setting.device].append(setting)
    return found


def locations_of(protection: Protection, wanted: Callable[[Kind], bool]) -> list[RelayLocation]:
    """The devices of the kinds wanted, other than the fuses of distribution transformers."""
    return [
        location
        for location in protection.locations.values()
        if wanted(protection.devices[location.id].kind)
        and not isinstance(location.row, DistributionTransformer)
    ]


def transformer_fuses(protection: Protection) -> list[RelayLocation]:
    return [
        location
        for location in protection.locations.values()
        if isinstance(location.row, DistributionTransformer)
    ]


def function_name(writer: Writer, function: str) -> str:
    return writer.language(f"kind.{function}") if function in KINDS else function


def function_of(writer: Writer, setting: Setting) -> str:
    """With a directional stage as a 67."""
    protection = writer.study.protection
    off = setting.curve == OFF and protection and protection.locations[setting.device].directional
    return function_name(writer, ansi_name(setting.function, bool(setting.direction or off)))


def curve_name(writer: Writer, curve: str | None) -> str | None:
    return writer.text(f"curve.{curve}") if curve in (OFF, DEFINITE_TIME, THERMAL_CURVE) else curve


def _dial(setting: SettingValues) -> float | None:
    """A relay that is set by its time at 10 times pickup has a dial of endless decimals."""
    return setting.dial and round(setting.dial, 4)


def setting_in_brief(writer: Writer, setting: SettingValues | None) -> str | None:
    """`IEC-SI; 120 A; dial 0.15`."""
    if setting is None:
        return None
    values = {name: getattr(setting, name) for name in IN_BRIEF} | {"dial": _dial(setting)}
    parts = [
        writer.text(f"setting.{name}", value=exact(writer.language, value))
        for name, value in values.items()
        if value is not None and setting.curve != OFF
    ]
    parts += [writer.text(f"further.{setting.direction}")] if setting.direction else []
    return "; ".join(filter(None, [curve_name(writer, setting.curve), *parts]))


def own_time_s(writer: Writer, setting: Setting) -> float:
    """How long its device takes when it is given no delay."""
    criteria, protection = writer.options.criteria, writer.study.protection
    recloser = protection and protection.devices[setting.device].kind.recloses_every_trip
    return criteria.recloser_fast_s if recloser else criteria.instantaneous_s


def intentional_delay_s(writer: Writer, setting: Setting) -> float | None:
    """What is set on the timer: nothing for an instantaneous stage, whose time is the device's own."""
    assert writer.study.protection
    if setting.curve != DEFINITE_TIME or setting.delay_s is None:
        return setting.delay_s
    location = writer.study.protection.locations[setting.device]
    if location.locked:  # its owner gave operating times, and what is on its timers is not known
        return None
    relay, own_s = location.relay, own_time_s(writer, setting)
    timer = relay.parameter(setting.function, DELAY, DEFINITE_TIME) if relay else None
    if setting.delay_s <= own_s:
        return 0.0
    return round(setting.delay_s - own_s, 6) if timer and timer.unit == "added" else setting.delay_s


def value_columns(writer: Writer) -> list[Column]:
    """The columns of a `Setting`."""

    def shots(setting: Setting) -> str | None:
        """A slow curve is in service on every trip, for the faults that the fast one does not reach."""
        assert writer.study.protection
        device, function = writer.study.protection.devices[setting.device], function_named(setting.function)
        if not device.recloses or function.further or setting.curve == OFF:
            return None
        last = device.schedule.fast_shots if function.fast_curve else device.schedule.shots
        return f"1–{last}" if last > 1 else str(last)

    def dial(setting: Setting) -> float | str | None:
        thermal = setting.curve == THERMAL_CURVE
        return f"τ\u00a0=\u00a0{exact(writer.language, setting.dial)}\u00a0s" if thermal else _dial(setting)

    return [
        words("function", partial(function_of, writer)),
        words("curve", lambda setting: curve_name(writer, setting.curve)),
        given("pickup_a"),
        given("dial", dial),
        given("intentional_delay_s", partial(intentional_delay_s, writer)),
        given("operating_s", lambda setting: setting.delay_s if setting.curve == DEFINITE_TIME else None),
        number("on_trips", shots),
    ]


def is_mixed(setting: Setting) -> bool:
    """Whether the project gave some of its values, and the study chose the others."""
    return setting.origin == "chosen" and any(
        each.code.startswith("setting.given_") for each in setting.reasons
    )


def origin_column(writer: Writer) -> Column:
    def origin(setting: Setting) -> str:
        return writer.text(f"origin.{'mixed' if is_mixed(setting) else setting.origin}")

    return words("origin", origin)
