"""What the study finds that no check fails on, and that the reader must still be told."""

import math
from collections.abc import Iterator, Mapping
from itertools import islice
from typing import Any, NamedTuple

from protstudy.clearing import steady_fault_s
from protstudy.coordination.results import Protection
from protstudy.faults.reference import describe
from protstudy.figures.damage import unprotected_below_a
from protstudy.parameters.nameplate import LOW_VOLTAGE_KV
from protstudy.report import checks, settings
from protstudy.report.arc_reservations import arc_reservations
from protstudy.report.check_tables import shown_in
from protstudy.report.writer import Writer
from protstudy.topology.outages import outages
from protstudy.verdicts import FAIL, PASS, Check

MOST_NAMES = 6
_PROTECTED_FROM = {
    "protected_from": "transformer-damage",
    "conductor_from": "conductor-damage",
    "screen_from": "screen-damage",
}


class Reservation(NamedTuple):
    """Worded at `reservation.<key>`, in `brief` and in `full`. A `minor` one leaves its topic adequate."""

    key: str
    topic: str
    values: dict[str, Any]
    minor: bool = False


def late_backups(writer: Writer) -> list[Check]:
    return [check for check in writer.study.findings if check.details.get("backup_verdict") == FAIL]


def reservations(writer: Writer) -> list[Reservation]:
    protection = writer.study.protection
    if not protection:
        return []
    return [
        *_of_ratings(writer, protection),
        *_of_backups(writer),
        *_of_operations(writer),
        *_of_settings(writer, protection),
        *_of_passes(writer, protection),
        *_of_earth_faults(writer, protection),
        *_of_reclosing(writer, protection),
        *_of_scope(writer, protection),
        *_of_arcs(writer),
    ]


def _named(
    writer: Writer, key: str, topic: str, names: list[str], minor: bool = False, most: int = MOST_NAMES
) -> list[Reservation]:
    return [Reservation(key, topic, {"names": writer.listed(names, most)}, minor)] if names else []


def _of_ratings(writer: Writer, protection: Protection) -> Iterator[Reservation]:
    """A breaking capacity that the study chose is a requirement, and says nothing of a device on site."""
    existing = {
        row.device for row in protection.settings if row.origin == "given" or settings.is_mixed(row)
    } | {row.id for row in writer.project.devices if row.coil_a}
    needed = [
        writer.text("reservation.needs", device=name, breaking_ka=breaking_ka)
        for name, breaking_ka in specified_ka(writer).items()
        if name in existing
    ]
    yield from _named(writer, "nameplates", "ratings", needed)


def specified_ka(writer: Writer) -> dict[str, float]:
    """The breaking capacity of each device whose own was not given."""
    breakers = writer.study.equipment.breakers if writer.study.equipment else ()
    return {row.device: row.breaking_ka for row in breakers if row.origin == "chosen" and row.breaking_ka}


def _of_backups(writer: Writer) -> Iterator[Reservation]:
    units = {unit.id for unit in writer.project.distribution_transformers}
    late = [check.subject for check in late_backups(writer)]
    yield from _named(writer, "late_backups", "backup", [name for name in late if name not in units])
    yield from _named(writer, "unit_backups", "backup", [name for name in late if name in units], minor=True)
    lines = (line for check in writer.study.findings for line in check.working)
    alone = dict.fromkeys(
        line.values["primary"] for line in lines if line.code == "working.no_low_voltage_backup"
    )
    yield from _named(writer, "low_voltage_backup", "backup", list(alone))


def _ungraded(writer: Writer) -> set[str]:
    """The devices whose margin fails. What follows from that is a minor matter beside it."""
    return {
        check.subject for check in writer.study.findings if check.check == "margin" and check.verdict == FAIL
    }


def _of_operations(writer: Writer) -> Iterator[Reservation]:
    """The sequences of operation that end badly: the first of each kind."""
    found: dict[str, Reservation] = {}
    failing = {c.subject for c in writer.study.findings if c.check == "overreach" and c.verdict == FAIL}
    for operation in writer.study.operations:
        fault, backup = describe(operation.fault), operation.backup
        if operation.outcome == "uncleared":
            found.setdefault("uncleared", Reservation("uncleared", "detection", {"fault": fault}))
        if set(operation.healthy) - failing:
            values = {"fault": fault, "names": writer.listed(operation.healthy)}
            told = set(operation.healthy) <= _ungraded(writer)
            found.setdefault("healthy", Reservation("healthy", "selectivity", values, minor=told))
        if backup and backup.outcome == "uncleared" and operation.outcome == "cleared":
            values = {"fault": fault, "names": writer.listed(backup.failing)}
            found.setdefault("unbacked", Reservation("unbacked", "backup", values))
    yield from found.values()


def _of_settings(writer: Writer, protection: Protection) -> Iterator[Reservation]:
    costs = (
        (row, each)
        for row in protection.settings
        for each in row.reasons
        if each.code == "setting.capacity_cost"
    )
    shares = [
        writer.text(
            "reservation.share_from" if row.direction else "reservation.share",
            device=row.device,
            bus=protection.locations[row.device].bus,
            **cost.values,
        )
        for row, cost in costs
    ]
    yield from _named(writer, "capacity", "service", shares)
    conflicting = [
        conflict.values["device"] for conflict in protection.conflicts if "device" in conflict.values
    ]
    yield from _named(
        writer, "conflicts", "selectivity", conflicting, minor=set(conflicting) <= _ungraded(writer)
    )
    instantaneous_only = [
        name
        for name, each in protection.devices.items()
        if each.recloses and not each.kind.recloses_every_trip
    ]
    yield from _named(writer, "reclosing_reach", "selectivity", instantaneous_only, minor=True)
    interfaces = [row.device for row in protection.settings if "grid-code" in row.governed_by]
    yield from _named(writer, "interface", "generation", interfaces)


def _of_passes(writer: Writer, protection: Protection) -> Iterator[Reservation]:
    """Where a pass ends, or what it relies on."""
    passes = [check for check in writer.study.findings if check.verdict == PASS]

    def shown(key: str) -> list[tuple[Check, Mapping[str, Any]]]:
        return [
            (check, line.values)
            for check in passes
            for line in check.working
            if line.code == f"working.{key}"
        ]

    def below(subject: str, current_a: float) -> str:
        return writer.text("reservation.below", subject=subject, current_a=current_a)

    for key in ("selective_from", "unsaved"):
        ranked = sorted(shown(key), key=lambda each: -each[1]["current_a"])
        named = [below(checks.subjects(writer, check), values["current_a"]) for check, values in ranked]
        yield from _named(writer, key, "selectivity", named, minor=True, most=3)
    for key, kind in _PROTECTED_FROM.items():
        found = (
            (check.subject, unprotected_below_a(check) or 0.0) for check in passes if check.check == kind
        )
        exposed = [below(*each) for each in sorted(found, key=lambda each: -each[1]) if each[1]]
        yield from _named(writer, key, "withstand", exposed, most=3)
    estimated = {(row.upstream, row.downstream) for row in writer.project.selectivity if row.assumed}
    tabled = [
        checks.subjects(writer, c) for c, _ in shown("makers_limit") if (c.subject, c.other) in estimated
    ]
    yield from _named(writer, "estimated_table", "selectivity", tabled)
    inverters = [check.subject for check, _ in shown("active_anti_islanding")]
    yield from _named(writer, "anti_islanding", "generation", inverters)


def _of_earth_faults(writer: Writer, protection: Protection) -> Iterator[Reservation]:
    """The least fault resistance detected at each voltage, and the zones that only phase stages see."""
    passes = [c for c in writer.study.findings if c.check == "sensitivity" and c.verdict == PASS]
    least: dict[float, tuple[float, str]] = {}
    for check in writer.study.findings:
        for line in check.working:
            if line.code in ("working.greatest_ohm", "working.no_greatest_ohm"):
                kv, found = writer.project.bus[line.values["bus"]].kv, (line.values["ohm"], check.subject)
                least[kv] = min(least.get(kv, found), found)
    reaches = [
        writer.text("reservation.reach", kv=kv, ohm=float(f"{ohm:.3g}"), device=name)
        for kv, (ohm, name) in sorted(least.items(), reverse=True)
    ]
    key = "resistance_without_87" if protection.differentials else "resistance"
    yield from _named(writer, key, "detection", reaches, minor=True)
    in_differential = {side.device for unit in protection.differentials for side in unit.stage.sides}
    through_delta = [
        writer.text("reservation.at_kv", device=check.subject, kv=kv)
        for check in passes
        if (fault := check.fault) and fault.fault == "lg" and check.id.endswith(":phase")
        if LOW_VOLTAGE_KV < (kv := writer.project.bus[fault.bus].kv) < protection.locations[check.subject].kv
        if check.subject not in in_differential
    ]
    yield from _named(writer, "phase_only", "detection", through_delta)


def _of_reclosing(writer: Writer, protection: Protection) -> Iterator[Reservation]:
    """What a pass leaves out: an inverter's own time to end an island, and a recloser's fast trips."""
    passes = [check for check in writer.study.findings if check.verdict == PASS]
    relied_on = {check.subject for check in passes if shown_in(check, "active_anti_islanding")}
    dead_times = [
        (values["dead_time_s"], values["recloser"], off["generation"])
        for check in passes
        if (values := shown_in(check, "recloses_after")) and (off := shown_in(check, "takes_off"))
        if off["generation"] in relied_on
    ]
    if dead_times:
        dead_time_s, recloser, _ = min(dead_times)
        within_s = dead_time_s - writer.options.criteria.reclosing_margin_s
        names = writer.listed(dict.fromkeys(name for *_, name in dead_times), MOST_NAMES)
        yield Reservation(
            "island_time", "generation", {"names": names, "other": recloser, "time_s": within_s}
        )
    devices = protection.devices
    outrun = [
        f"{pair.upstream}\u00a0/ {pair.downstream}"
        for pair in protection.pairs
        if (upper := devices[pair.upstream]).kind.recloses_every_trip and upper.fast_shots
        if (lower := devices[pair.downstream]).kind.adjustable and not lower.recloses
    ]
    yield from _named(writer, "fast_trips", "selectivity", outrun)


def _of_arcs(writer: Writer) -> Iterator[Reservation]:
    for key, values, minor in arc_reservations(writer):
        yield Reservation(key, "arc_flash", values, minor)


def _of_scope(writer: Writer, protection: Protection) -> Iterator[Reservation]:
    project = writer.project
    sources = {source.id for source in project.sources}
    supplied = {bus for zone in protection.zones if sources & {*zone.elements} for bus in zone.buses}
    backed_up = {pair.downstream for pair in protection.pairs}
    first = [
        name
        for name, location in protection.locations.items()
        if (location.element in sources or location.bus in supplied)
        and not (name in backed_up or location.locked)
    ]
    outrun = list(islice(_outrun(writer, protection, first), 1))
    yield from outrun
    yield from _named(
        writer,
        "utility",
        "selectivity",
        [name for name in first if not outrun or name != outrun[0].values["names"]],
    )
    yield from _named(writer, "outages", "scenarios", list(outages(project).unstudied))


def _outrun(writer: Writer, protection: Protection, first: list[str]) -> Iterator[Reservation]:
    """The utility cannot tell a fault just past the first device from one just ahead of it."""
    for location in (protection.locations[name] for name in first):
        zones = (zone for zone in protection.zones if location.bus in zone.buses and not zone.primaries)
        ahead = {location.element, *(name for zone in zones for name in zone.elements)}
        device, fault = protection.devices[location.id].last_shot, location.zone_phase
        for source in (each for each in writer.project.sources if each.id in ahead):
            if fault and source.clearing_s and writer.project.bus[source.bus].kv == location.kv:
                time_s = float(steady_fault_s(device, fault.current_a, "3ph")[0])
                if source.clearing_s <= time_s < math.inf:
                    values = {"names": location.id, "time_s": time_s, "clearing_s": source.clearing_s}
                    yield Reservation("outrun", "selectivity", values)
