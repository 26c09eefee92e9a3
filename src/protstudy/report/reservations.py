"""What the study finds that no check fails on, and that the reader must still be told."""

import math
from collections.abc import Iterator, Mapping
from itertools import islice
from typing import Any, NamedTuple

from protstudy.clearing import steady_fault_s
from protstudy.coordination.results import Protection
from protstudy.faults.reference import describe
from protstudy.figures.damage import unprotected_below_a
from protstudy.report import checks
from protstudy.report.writer import Writer
from protstudy.topology.outages import outages
from protstudy.verdicts import FAIL, PASS, Check

MOST_NAMES = 6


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
        *_of_backups(writer),
        *_of_operations(writer),
        *_of_settings(writer, protection),
        *_of_passes(writer, protection),
        *_of_scope(writer, protection),
    ]


def _named(
    writer: Writer, key: str, topic: str, names: list[str], minor: bool = False, most: int = MOST_NAMES
) -> list[Reservation]:
    return [Reservation(key, topic, {"names": writer.listed(names, most)}, minor)] if names else []


def _of_backups(writer: Writer) -> Iterator[Reservation]:
    units = {unit.id for unit in writer.project.distribution_transformers}
    late = [check.subject for check in late_backups(writer)]
    yield from _named(writer, "late_backups", "backup", [name for name in late if name not in units])
    yield from _named(writer, "unit_backups", "backup", [name for name in late if name in units], minor=True)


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
            found.setdefault("healthy", Reservation("healthy", "selectivity", values))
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
    yield from _named(writer, "conflicts", "selectivity", conflicting)
    instantaneous_only = [
        name
        for name, each in protection.devices.items()
        if each.recloses and not each.kind.recloses_every_trip
    ]
    yield from _named(writer, "reclosing_reach", "selectivity", instantaneous_only, minor=True)
    interfaces = [row.device for row in protection.settings if "grid-code" in row.governed_by]
    yield from _named(writer, "interface", "generation", interfaces, minor=True)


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
    exposed = [below(check.subject, a) for check in passes if (a := unprotected_below_a(protection, check))]
    yield from _named(writer, "protected_from", "withstand", exposed, minor=True, most=3)
    estimated = {(row.upstream, row.downstream) for row in writer.project.selectivity if row.assumed}
    tabled = [
        checks.subjects(writer, c) for c, _ in shown("makers_limit") if (c.subject, c.other) in estimated
    ]
    yield from _named(writer, "estimated_table", "selectivity", tabled)
    inverters = [check.subject for check, _ in shown("active_anti_islanding")]
    yield from _named(writer, "anti_islanding", "generation", inverters, minor=True)
    least: dict[float, tuple[float, str]] = {}
    for check, values in (each for each in shown("greatest_ohm") if each[0].check == "sensitivity"):
        kv, found = writer.project.bus[values["bus"]].kv, (values["ohm"], check.subject)
        least[kv] = min(least.get(kv, found), found)
    reaches = [
        writer.text("reservation.reach", kv=kv, ohm=float(f"{ohm:.3g}"), device=name)
        for kv, (ohm, name) in sorted(least.items(), reverse=True)
    ]
    yield from _named(writer, "resistance", "detection", reaches, minor=True)
    in_neutral = [values["relay"] for check, values in shown("in_neutral") if check.check == "sensitivity"]
    yield from _named(writer, "neutral_only", "detection", in_neutral, minor=True)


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
