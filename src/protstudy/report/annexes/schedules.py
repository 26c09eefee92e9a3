"""The schedules of Annex G: breakers, sectionalizers and fuses, a row for each."""

from collections.abc import Iterator, Sequence
from itertools import chain

from protstudy.coordination.results import Protection, RelayLocation
from protstudy.devices import Devices, Stage
from protstudy.devices.functions import LONG_TIME, RELEASES, SHORT_TIME, Function
from protstudy.devices.trip_units import RAMP
from protstudy.report import settings
from protstudy.report.tables import Column, Getter, Table, exact, given, number, to_fill, words
from protstudy.report.writer import Content, Writer

MOST_ROWS = 600


def schedules(writer: Writer, protection: Protection) -> list[Table]:
    of = settings.by_device(protection)

    def value(name: str) -> Getter:
        return lambda location: getattr(of[location.id][0], name)

    def schedule(key: str, locations: Sequence[RelayLocation], columns: Sequence[Column]) -> Table:
        return writer.table(key, locations, columns, rest=settings.SETTINGS_FILE, most=MOST_ROWS, sample=True)

    on_line = [words("device", "id"), words("element"), words("bus"), words("phases")]
    on_line += [number("load_a", spec=".1f")]
    counting = [given("pickup_a", value("pickup_a")), given("sectionalizer_counts", value("counts"))]
    link = words("link", value("curve"))
    of_unit = [words("transformer", "id"), words("bank", "row.bank"), words("bus"), words("phases")]
    duties = {row.device: row for row in writer.study.equipment.breakers} if writer.study.equipment else {}
    capacity = given("icu_ka", lambda location: (duty := duties.get(location.id)) and duty.breaking_ka)

    def limiting(name: str) -> Getter:
        def get(location: RelayLocation) -> float | None:
            device = protection.devices[location.id]
            return getattr(device.link, name) if device.kind.limits_current else None

        return get

    energies = [
        number("least_breaking_a", limiting("pickup_a"), ".0f"),
        number("total_i2t", limiting("let_through_a2s"), ".0f"),
    ]
    breakers, devices = settings.locations_of(protection, settings.BREAKERS), protection.devices
    ratings = [words("model", lambda location: (unit := devices[location.id].trip_unit) and unit.name)]
    ratings += [
        given("rating_a", lambda location: devices[location.id].rating_a),
        capacity,
        given("icw_ka", "row.icw_ka"),
    ]
    return [
        schedule("breaker_schedule", breakers, [*on_line[:3], on_line[-1], *ratings]),
        releases(writer, protection),
        _release_tests(writer, protection),
        schedule(
            "sectionalizer_schedule", settings.locations_of(protection, settings.COUNTING), on_line + counting
        ),
        schedule(
            "fuse_schedule",
            settings.locations_of(protection, settings.MELTING),
            [*on_line, link, given("breaking_capacity_ka", capacity.get), *energies],
        ),
        schedule(
            "transformer_schedule",
            settings.transformer_fuses(protection),
            [*of_unit, given("kva", "row.kva"), link, given("breaking_capacity_ka", capacity.get)],
        ),
    ]


def _adjustable(protection: Protection) -> list[RelayLocation]:
    breakers = settings.locations_of(protection, settings.BREAKERS)
    return [each for each in breakers if (unit := protection.devices[each.id].trip_unit) and not unit.fixed]


def releases(writer: Writer, protection: Protection) -> Table:
    columns = [words("device", "id"), *_releases(writer, protection.devices)]
    layout: Content = {"rest": settings.SETTINGS_FILE, "most": MOST_ROWS, "sample": True}
    return writer.table("release_schedule", _adjustable(protection), columns, **layout)


def _release_tests(writer: Writer, protection: Protection) -> Table:
    """One current for each release, well inside its band, with the times between which it must trip."""
    rows = [
        {"device": location.id, "function": stage.function.name, "current_a": current_a}
        | {"earliest_s": float(stage.time(current_a, True)), "latest_s": float(stage.time(current_a))}
        for location in _adjustable(protection)
        for stage in protection.devices[location.id].stages
        if (current_a := round((3 if stage.function == LONG_TIME else 1.5) * stage.pickup_a))
    ]
    columns = [words("device"), words("function"), given("current_a")]
    columns += [number("earliest_s", spec=".3f"), number("latest_s", spec=".3f"), to_fill("measured_s")]
    return writer.table("release_tests", rows, columns, most=MOST_ROWS, merge=1)


def _releases(writer: Writer, devices: Devices) -> Iterator[Column]:
    """In amperes and as its dial shows it: S over the long-time setting, the others over the rating."""

    def columns(function: Function) -> Iterator[Column]:
        def stage(location: RelayLocation) -> Stage | None:
            return devices[location.id].stage(function)

        def amperes(location: RelayLocation) -> str | None:
            unit, own = devices[location.id].trip_unit, stage(location)
            off = settings.curve_name(writer, settings.OFF) if unit and function in unit.releases else None
            return exact(writer.language, own.pickup_a) if own else off

        def multiple(location: RelayLocation) -> float | None:
            device, own = devices[location.id], stage(location)
            long_time = device.stage(LONG_TIME) if function == SHORT_TIME else None
            base_a = long_time.pickup_a if long_time else device.rating_a
            return round(own.pickup_a / base_a, 3) if own and base_a else None

        def delay(location: RelayLocation) -> str | None:
            own = stage(location)
            return (
                exact(writer.language, own.delay_s) + " I²t" * (own.curve == RAMP)
                if own and own.delay_s is not None
                else None
            )

        group = f"release_{function.name.lower()}_"
        yield number("setting_a", amperes, group=group)
        yield given("times_ir" if function == SHORT_TIME else "times_in", multiple, group)
        yield number("delay_s", delay, group=group)

    return chain.from_iterable(map(columns, RELEASES.values()))
