"""Picks the few faults whose sequences of operation a report shows."""

from collections.abc import Iterator
from itertools import chain, count, islice

from protstudy.coordination.results import Protection, RelayLocation
from protstudy.faults.reference import FaultRef
from protstudy.findings import Message, say
from protstudy.project.model import Detail, Device, Line, Project
from protstudy.verdicts import FAIL, PASS, Check

MOST = 8
_MOST_FAILED, _LEAST_TIGHT = 3, 2
_EVERY_PHASE = "ABC"

Candidates = Iterator[tuple[Detail, Message]]


def worth_showing(project: Project, protection: Protection) -> dict[Detail, Message]:
    """Each fault with why: failed margins, reclosing, a zone fed from two ends, the tightest margins."""
    chosen: dict[Detail, Message] = {}
    for candidates, most in (
        (_margins(protection, FAIL), _MOST_FAILED),
        (_reclosing(protection), 2),
        (_two_ended(project, protection), 1),
        (_margins(protection, PASS), _LEAST_TIGHT + 2),
        (_own_zones(protection), 0 if protection.pairs else 2),
    ):
        fresh = (candidate for candidate in candidates if candidate[0] not in chosen)
        for detail, why in islice(fresh, min(most, MOST - len(chosen))):
            chosen[detail] = why
    first = project.options.scenarios[0].name
    for asked in project.options.details:
        detail = Detail(**{**vars(asked), "scenario": asked.scenario or first})
        chosen.setdefault(detail, say("operation.why.asked"))
    return chosen


def _detail(fault: FaultRef, primary: RelayLocation) -> Detail:
    at = fault.at if isinstance(primary.row, Device) else f"{primary.id}@{'lv' if fault.secondary else 'hv'}"
    return Detail(fault=fault.fault, at=at, scenario=fault.scenario, case=fault.case, ohm=fault.ohm)


def _margins(protection: Protection, verdict: str) -> Candidates:
    """The least slack first, but faults that were solved before currents that lie between two of them."""

    def order(check: Check) -> tuple[bool, float, str]:
        slack = (check.value - check.limit) / abs(check.limit or 1.0) if check.value and check.limit else -1.0
        return bool(check.fault and check.fault.between), round(slack, 9), check.id

    units = count()  # one transformer's fuse stands for them all
    checks = (check for check in protection.checks if check.check == "margin" and check.verdict == verdict)
    for check in sorted(checks, key=order):
        if check.fault and (isinstance(protection.locations[check.other].row, Device) or next(units) == 0):
            code = "near" if check.fault.between else verdict
            why = say(f"operation.why.margin.{code}", upstream=check.subject, downstream=check.other)
            yield _detail(check.fault, protection.locations[check.other]), why


def _greatest(protection: Protection, name: str) -> Iterator[Detail]:
    seen = protection.locations[name].zone_phase
    if seen:
        yield _detail(seen.fault, protection.locations[name])


def _reclosing(protection: Protection) -> Candidates:
    """A fault behind the first sectionalizer, then in the zone of each device that recloses."""
    devices = protection.devices.items()
    counting = [name for name, device in devices if device.kind.counts][:1]
    reclosing = [name for name, device in devices if device.recloses]
    for name in chain(counting, reclosing):
        code = "operation.why.sectionalizer" if name in counting else "operation.why.reclosing"
        for detail in _greatest(protection, name):
            yield detail, say(code, device=name)


def _two_ended(project: Project, protection: Protection) -> Candidates:
    """The middle of a line with more than one primary, or else a bus of such a zone."""
    zones = [zone for zone in protection.zones if zone.covered and len(zone.primaries) > 1]
    lines = (
        (zone, f"{line.id}@50")
        for zone in zones
        for name in zone.elements
        if isinstance(line := project.element.get(name), Line)
        and line.phases == _EVERY_PHASE
        and line.kind != "busbar"
    )
    buses = (
        (zone, bus)
        for zone in zones
        for bus in zone.buses
        if all(protection.locations[name].phases == _EVERY_PHASE for name in zone.primaries)
    )
    for zone, at in chain(lines, buses):
        why = say("operation.why.two-ended", devices=zone.primaries)
        yield Detail(fault="3ph", at=at, scenario=zone.scenario), why


def _own_zones(protection: Protection) -> Candidates:
    for name in protection.locations:
        for detail in _greatest(protection, name):
            yield detail, say("operation.why.zone", device=name)
