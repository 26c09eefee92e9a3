"""The schedules of Annex G: breakers, sectionalizers and fuses, a row for each."""

import math
from collections.abc import Iterator, Sequence
from itertools import chain

from protstudy.clearing import steady_fault_s
from protstudy.coordination.results import Protection, RelayLocation
from protstudy.devices import Devices, Stage
from protstudy.devices.functions import LONG_TIME, RELEASES, SHORT_TIME, Function
from protstudy.devices.trip_units import RAMP
from protstudy.report import settings
from protstudy.report.tables import Column, Getter, Table, exact, given, number, to_fill, words
from protstudy.report.writer import Content, Writer

MOST_ROWS = 600
MEMORY_FACTOR = 1.1


def schedules(writer: Writer, protection: Protection) -> list[Table]:
    of = settings.by_device(protection)

    def value(name: str) -> Getter:
        return lambda location: getattr(of[location.id][0], name)

    def schedule(key: str, locations: Sequence[RelayLocation], columns: Sequence[Column]) -> Table:
        return writer.table(key, locations, columns, rest=settings.SETTINGS_FILE, most=MOST_ROWS, sample=True)

    on_line = [words("device", "id"), words("element"), words("bus"), words("phases")]
    on_line += [number("load_a", spec=".1f")]
    counting = [given("pickup_a", value("pickup_a")), given("sectionalizer_counts", value("counts"))]
    counting.append(given("least_memory_s", lambda location: least_memory_s(protection, location)))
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


def least_memory_s(protection: Protection, location: RelayLocation) -> float | None:
    """A tenth over the trips that a sectionalizer counts and the dead time after each, in whole seconds.

    The trips are timed at the least faults of its section, and at twice each pickup upstream.
    """
    counts, found = protection.devices[location.id].counter.counts, []
    above = {name for zone in protection.zones if location.id in zone.behind for name in zone.primaries}
    for name in (each for each in above if protection.devices[each].recloses):
        device, ratio = (
            protection.devices[name].first_shots(counts),
            location.kv / protection.locations[name].kv,
        )
        weakest = (location.least_phase, "ll"), (location.least_earth, "lg")
        faults = [(ratio * seen.current_a, kind) for seen, kind in weakest if seen]
        faults += [
            (2 * each.pickup_a, "lg" if each.measures.earth else "3ph") for each in device.reclosing.stages
        ]
        trips_s = (float(steady_fault_s(device, *fault)[0]) for fault in faults)
        found += [each + counts * device.schedule.dead_time_s for each in trips_s if math.isfinite(each)]
    return math.ceil(MEMORY_FACTOR * max(found)) if found else None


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
