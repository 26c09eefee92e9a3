"""That each device sees the least fault of its own zone, and of the zones that it backs up."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from protstudy.checks.verdicts import Rule, Worst
from protstudy.clearing import CLOSED, Mask
from protstudy.coordination.extremes import overcurrents, relied_on, share_out
from protstudy.coordination.resistance import greatest_resistance_ohm
from protstudy.coordination.results import Check, FaultRef
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.coordination.zone import Zone
from protstudy.devices import PHASE, RESIDUAL, TIME_OVERCURRENT, Array, ProtectiveDevice, Stage
from protstudy.findings import say

_IMPEDANCE_LIMITED = ("limited", "unseen")


class _Case(NamedTuple):
    """The least current of some faults, and the stage that must see it. `other` is a primary that has failed."""

    zone: Zone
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


def sensitivity_checks(
    scheme: ProtectionScheme, name: str, devices: Mapping[str, ProtectiveDevice]
) -> Iterator[Check]:
    if not devices[name].knows(earliest=False):
        yield Rule("sensitivity", name).unchecked(say("reason.no_curve", device=name))
        return
    if not scheme.own_zones[name]:
        yield Rule("sensitivity", name).unchecked(say("reason.no_zone"))
    yield from _own_zones(scheme, name, devices[name].last_shot)
    yield from _backup_zones(scheme, name, devices[name].last_shot)


def _cases(
    zone: Zone, device: ProtectiveDevice, phase_a: Array, earth_a: Array, among: Mask
) -> Iterator[tuple[str, _Case]]:
    """The least current of each share of the faults. Without an earth stage, the phase ones take its faults too."""
    for share, mask in share_out(zone, phase_a, earth_a).items():
        by_residual = share == "earth" and device.measuring(RESIDUAL)
        currents_a = np.where(mask & among, earth_a if by_residual else phase_a, np.inf)
        if np.isfinite(currents_a[column := int(currents_a.argmin())]):
            case = _Case(
                zone,
                column,
                float(currents_a[column]),
                device.most_sensitive(RESIDUAL if by_residual else PHASE),
            )
            yield share if device.kind.adjustable or share in _IMPEDANCE_LIMITED else "", case


def _own_zones(scheme: ProtectionScheme, name: str, device: ProtectiveDevice) -> Iterator[Check]:
    worst: Worst[str, _Case] = Worst()
    by_voltage: Worst[float, _Case] = Worst()
    for zone in scheme.own_zones[name]:
        phase_a, earth_a, alone = relied_on(zone, name)
        in_source = not zone.samples.unit and all(map(zone.topology.is_source, zone.region.nodes))
        for kv in np.unique(zone.samples.kv).tolist():
            for share, case in _cases(zone, device, phase_a, earth_a, zone.samples.kv == kv):
                if share in _IMPEDANCE_LIMITED and in_source:  # they are for the source's own protection
                    continue
                case = case._replace(opened=zone.others(name) if alone[case.column] else CLOSED)
                worst.offer(share, case.ratio, case)
                if case.by_residual:
                    by_voltage.offer(kv, case.current_a, case)
    unearthed = [zone for zone in scheme.own_zones[name] if zone.unearthed]
    unearthed += [worst.case.pop("unseen").zone] if "unseen" in worst.case else []
    for share, case in worst.case.items():
        check = _check(scheme, name, device, share, case)
        yield _with_resistance(scheme, check, by_voltage.case.values()) if case.by_residual else check
    for zone in unearthed[:1]:
        yield Rule("sensitivity", name, "unearthed").unchecked(
            say("reason.no_earth_path"), scenario=zone.topology.scenario
        )


def _with_resistance(scheme: ProtectionScheme, check: Check, cases: Iterable[_Case]) -> Check:
    """Adds the fault resistance that it detects at the weakest place of every voltage level of its zone."""
    ohm, bus = min((greatest_resistance_ohm(scheme, c.fault, 1 / c.ratio) or 0.0, c.fault.bus) for c in cases)
    words = say("working.greatest_ohm", ohm=ohm, bus=bus)
    return replace(check, details={"greatest_ohm": ohm}, working=(*check.working, words)) if ohm else check


def _backup_zones(scheme: ProtectionScheme, name: str, device: ProtectiveDevice) -> Iterator[Check]:
    """With the primary failed and the other primaries open. A distribution unit's secondary needs no backup."""
    worst: Worst[str, _Case] = Worst()
    for zone in scheme.backup_zones[name]:
        for primary in (primary for primary, backups in zone.protectors.backups.items() if name in backups):
            opened = zone.others(primary)
            for share, case in _cases(
                zone, device, *overcurrents(zone, name, opened), ~zone.samples.secondary
            ):
                if share not in _IMPEDANCE_LIMITED:
                    worst.offer(share, case.ratio, case._replace(opened=opened, other=primary))
    return (_check(scheme, name, device, share, case) for share, case in worst.case.items())


def _check(scheme: ProtectionScheme, name: str, device: ProtectiveDevice, share: str, case: _Case) -> Check:
    check, criterion = (
        ("backup-sensitivity", "sensitivity") if case.other else ("sensitivity", device.kind.sensitivity)
    )
    rule = Rule(check, name, "faint" if share == "limited" else share, other=case.other).at(
        case.fault, case.current_a
    )
    if case.stage:
        rule.show("sensitivity", current_a=case.current_a, pickup_a=case.stage.starts_a[-1], ratio=case.ratio)
    else:
        rule.show("idle", device=name, current_a=case.current_a)
    summed_cts = case.by_residual and device.kind.has_cts and not scheme.locations[name].core_ct_primary_a
    remedies = {"faint": share == "limited", "backup": case.other, "smaller": not device.kind.adjustable}
    code = next(
        (key for key, fits in remedies.items() if fits),
        "lower_earth_pickup" if summed_cts else "lower_pickup",
    )
    limit, function = (
        getattr(scheme.criteria, criterion),
        case.stage.function if case.stage else TIME_OVERCURRENT[PHASE],
    )
    values = {"device": name, "function": function.name, "other": case.other, "at": case.fault.bus}
    more = {"rests_on": tuple(filter(None, (name, case.other))), "criteria": (criterion, "earth_fault_ohm")}
    return rule.at_least(
        case.ratio, limit, "x", say(f"cure.{code}", current_a=case.current_a / limit, **values), **more
    )
