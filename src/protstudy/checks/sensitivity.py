"""That each device sees the least fault of its own zone, and of the zones that it backs up."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from protstudy.checks.rules import Rule, Subject, Worst
from protstudy.clearing import CLOSED, Mask
from protstudy.coordination.extremes import overcurrents, relied_on, share_out
from protstudy.coordination.resistance import greatest_resistance_ohm
from protstudy.coordination.zone import Zone
from protstudy.devices import PHASE, RESIDUAL, TIME_OVERCURRENT, Array, Stage
from protstudy.faults.reference import FaultRef
from protstudy.verdicts import Check

_IMPEDANCE_LIMITED = ("limited", "unseen")


class _Case(NamedTuple):
    """The least current of a share of faults, and the stage that must see it. `other` is a failed primary."""

    zone: Zone
    share: str
    column: int
    current_a: float
    stage: Stage | None
    opened: frozenset[str] = CLOSED
    other: str = ""

    @property
    def fault(self) -> FaultRef:
        return self.zone.samples.fault(self.column, self.opened)

    @property
    def ratio(self) -> float:
        return self.current_a / self.stage.starts_a[-1] if self.stage else 0.0

    @property
    def by_residual(self) -> bool:
        return bool(self.stage and self.stage.measures.earth)


def sensitivity_checks(subject: Subject) -> Iterator[Check]:
    if not subject.device.knows(earliest=False):
        yield Rule("sensitivity", subject.name).unchecked("no_curve")
        return
    if not subject.scheme.own_zones[subject.name]:
        yield Rule("sensitivity", subject.name).unchecked("no_zone")
    yield from (*_own_zones(subject), *_backup_zones(subject))


def _cases(subject: Subject, zone: Zone, among: Mask, phase_a: Array, earth_a: Array) -> Iterator[_Case]:
    """The least current of each share. Without an earth stage, the phase stages take its faults too."""
    device = subject.device.last_shot
    for share, mask in share_out(zone, phase_a, earth_a).items():
        if not (mask := mask & among).any():
            continue
        measurand = RESIDUAL if share == "earth" and device.measuring(RESIDUAL) else PHASE
        column = int((currents_a := np.where(mask, earth_a if measurand.earth else phase_a, np.inf)).argmin())
        share = share if device.kind.adjustable or share in _IMPEDANCE_LIMITED else ""
        yield _Case(zone, share, column, float(currents_a[column]), device.most_sensitive(measurand))


def _own_zones(subject: Subject) -> Iterator[Check]:
    worst, by_voltage = Worst[str, _Case](), Worst[float, _Case]()
    for zone in (zones := subject.scheme.own_zones[subject.name]):
        phase_a, earth_a, alone = relied_on(zone, subject.name)
        in_source = not zone.samples.unit and all(map(zone.topology.is_source, zone.region.nodes))
        for kv in sorted({place.kv for place in zone.samples.places}):
            for case in _cases(subject, zone, zone.samples.kv == kv, phase_a, earth_a):
                if case.share in _IMPEDANCE_LIMITED and in_source:  # they are for the source's own protection
                    continue
                case = case._replace(opened=zone.others(subject.name) if alone[case.column] else CLOSED)
                worst.offer(case.share, case.ratio, case)
                if case.by_residual:
                    by_voltage.offer(kv, case.current_a, case)
    unearthed = [zone.topology.scenario for zone in zones if zone.unearthed]
    unearthed += [worst.case.pop("unseen").zone.topology.scenario] if "unseen" in worst.case else []
    for case in worst.case.values():
        yield _check(subject, case, by_voltage.case.values() if case.by_residual else ())
    if unearthed:
        yield Rule("sensitivity", subject.name, "unearthed").unchecked("no_earth_path", unearthed[0])


def _backup_zones(subject: Subject) -> Iterator[Check]:
    """With the primary failed and the others open. A distribution unit's secondary needs no backup.

    Nor is a low-voltage breaker or a current-limiting fuse asked to be one.
    """
    name, worst = subject.name, Worst[str, _Case]()
    for zone in () if subject.device.kind.self_acting else subject.scheme.backup_zones[name]:
        for primary in (primary for primary, backups in zone.protectors.backups.items() if name in backups):
            opened = zone.others(primary)
            for case in _cases(subject, zone, ~zone.samples.secondary, *overcurrents(zone, name, opened)):
                if case.share not in _IMPEDANCE_LIMITED:
                    worst.offer(case.share, case.ratio, case._replace(opened=opened, other=primary))
    return (_check(subject, case) for case in worst.case.values())


def _check(subject: Subject, case: _Case, weakest: Iterable[_Case] = ()) -> Check:
    """`weakest` has an earth fault for each voltage of the zone, for the resistance detected there."""
    kind, limited = subject.device.kind, case.share == "limited"
    check, key = ("backup-sensitivity", "sensitivity") if case.other else ("sensitivity", kind.sensitivity)
    rule = Rule(check, subject.name, "faint" if limited else case.share, other=case.other)
    if case.stage:
        rule.show("sensitivity", current_a=case.current_a, pickup_a=case.stage.starts_a[-1], ratio=case.ratio)
    else:
        rule.show("idle", current_a=case.current_a)
    ohms = ((greatest_resistance_ohm(subject.scheme, c.fault, 1 / c.ratio), c.fault.bus) for c in weakest)
    ohm, bus = min(ohms, default=(0.0, ""))
    if ohm:
        rule.show("greatest_ohm", ohm=ohm, bus=bus)
    summed_cts = case.by_residual and kind.has_cts and not subject.location.core_ct_primary_a
    code = "smaller" if not kind.adjustable else "lower_earth_pickup" if summed_cts else "lower_pickup"
    code, limit = "faint" if limited else "backup" if case.other else code, getattr(subject.criteria, key)
    function = case.stage.function if case.stage else TIME_OVERCURRENT[PHASE]
    rule.remedy(code, function=function.name, at=case.fault.bus, current_a=case.current_a / limit)
    more = {"criteria": (key, "earth_fault_ohm"), "details": {"greatest_ohm": ohm} if ohm else {}}
    return rule.at(case.fault, case.current_a).at_least(case.ratio, limit, "x", **more)
