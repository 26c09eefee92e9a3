"""Settings as the report shows them."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from operator import attrgetter

from protstudy.audit.changes import IN_BRIEF
from protstudy.coordination.results import Protection, RelayLocation, Setting, SettingValues
from protstudy.devices import KINDS, Kind
from protstudy.devices.stages.definite_time import DEFINITE_TIME
from protstudy.devices.stages.thermal_replica import THERMAL_CURVE
from protstudy.project.model import DistributionTransformer
from protstudy.report.tables import Column, exact, given, words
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


def value_columns(writer: Writer) -> list[Column]:
    """The columns of a `Setting`."""
    return [
        words("function", lambda setting: function_name(writer, setting.function)),
        words("curve", lambda setting: curve_name(writer, setting.curve)),
        given("pickup_a"),
        given("dial", _dial),
        given("delay_s"),
        given("counts"),
    ]


def origin_column(writer: Writer) -> Column:
    return words("origin", lambda setting: writer.text(f"value.{setting.origin}"))


def grounds(writer: Writer, settings: Iterable[Setting]) -> str:
    """What governed these settings."""
    return writer.sentences(reason for setting in settings for reason in setting.reasons)
