"""That each device sees the least fault of its own zone, and of the zones that it backs up."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from protstudy.checks.rules import Rule, Subject, Worst
from protstudy.clearing import CLOSED, Mask, Readings, trip_s
from protstudy.coordination.directions import earthings
from protstudy.coordination.earth_backup import watched_area
from protstudy.coordination.extremes import overcurrents, relied_on, share_out
from protstudy.coordination.measuring import NEGLIGIBLE_A
from protstudy.coordination.resistance import greatest_resistance_ohm
from protstudy.coordination.samples import ONE_TO_EARTH
from protstudy.coordination.zone import Zone
from protstudy.devices import PHASE, RESIDUAL, TIME_OVERCURRENT, Array, Stage
from protstudy.devices.functions import (
    NEUTRAL_OVERCURRENT,
    NEUTRAL_OVERVOLTAGE,
    UNDERVOLTAGE,
    VOLTAGE_RESTRAINED,
)
from protstudy.devices.measurands import RESIDUAL_EITHER_WAY
from protstudy.faults.direction import ISOLATED, RESONANT
from protstudy.faults.reference import FaultRef
from protstudy.faults.solver import BLINDED
from protstudy.findings import say
from protstudy.parameters.nameplate import LOW_VOLTAGE_KV
from protstudy.verdicts import Check

_IMPEDANCE_LIMITED = ("limited", "unseen")
_Watcher = tuple[str, Stage]  # a device, and one of its stages


class _Case(NamedTuple):
    """The least of a share of faults, and the stage that sees it best. `other` is a failed primary.

    `value` is what that stage, of the device `by`, has left when it trips, and `first` what it began with.
    """

    zone: Zone
    share: str
    column: int
    value: float
    first: float
    by: str
    stage: Stage | None
    opened: frozenset[str] = CLOSED
    other: str = ""
    blinded: bool = False

    @property
    def fault(self) -> FaultRef:
        fault = self.zone.samples.fault(self.column, self.opened)
        return replace(fault, case=BLINDED) if self.blinded else fault

    @property
    def ratio(self) -> float:
        return self.value / self.stage.starts_a[-1] if self.stage else 0.0

    @property
    def by_residual(self) -> bool:
        return bool(self.stage and self.stage.measures == RESIDUAL)


def sensitivity_checks(subject: Subject) -> Iterator[Check]:
    if not subject.device.knows(earliest=False):
        yield Rule("sensitivity", subject.name).unchecked("no_curve")
        return
    if not subject.scheme.own_zones[subject.name]:
        yield Rule("sensitivity", subject.name).unchecked("no_zone")
    yield from (*_own_zones(subject), *_blinded(subject), *_backup_zones(subject))


def _without_residual(subject: Subject, zone: Zone) -> list[_Watcher]:
    """Its 51G and 59N, and those that take its supply off, for earth faults that send it no residual."""
    duties = subject.scheme.duties
    above = (
        name
        for name in (*duties.neutral, *duties.residual_voltage)
        if name != subject.name and zone.in_series(name)
    )
    interface = duties.interface if duties.fed_by_generation(subject.name, zone) else ()
    names = dict.fromkeys(
        (subject.name, *above, *(name for name in interface if name in zone.topology.devices))
    )
    functions = NEUTRAL_OVERCURRENT, NEUTRAL_OVERVOLTAGE
    return [
        (name, stage)
        for name in names
        for each in functions
        for stage in subject.devices[name].stages_of(each)
    ]


def _left_to_generators(subject: Subject, zone: Zone) -> bool:
    """Whether generators alone feed it, and their own relays watch the voltage: `clearing` then judges it."""
    duties, name = subject.scheme.duties, subject.name
    if name in duties.generators or not duties.fed_by_generation(name, zone):
        return False
    relays = [subject.devices[each] for each in (*duties.generators, *duties.interface)]
    return any(each.stages_of(UNDERVOLTAGE) or each.stage(VOLTAGE_RESTRAINED) for each in relays)


def _values(subject: Subject, zone: Zone, readings: Readings, watchers: Sequence[_Watcher]) -> Array:
    """(Left at the trip, first) × watchers × faults."""
    first = np.array([stage.value(readings.of(name)) for name, stage in watchers])
    if not readings.decay or _left_to_generators(subject, zone):
        return np.array([first, first])
    time_s = trip_s(subject.name, subject.device.last_shot, readings)
    later = np.array([stage.value(readings.when(name, time_s)) for name, stage in watchers])
    return np.array([np.minimum(first, later), first])


def _cases(
    subject: Subject,
    zone: Zone,
    among: Mask,
    currents_a: Sequence[Array],
    states: Sequence[tuple[Readings, Mask]],
) -> Iterator[_Case]:
    """The least of each share, each fault in its own state. Without an earth stage, phase stages take all."""
    device, name = subject.device.last_shot, subject.name
    for share, mask in share_out(zone, *currents_a).items():
        if not (mask := mask & among).any():
            continue
        stages = device.measuring(RESIDUAL) if share == "earth" else []
        stages = sorted(stages or device.measuring(PHASE), key=lambda stage: stage.starts_a[-1])
        watchers = [
            (name, stage)
            for stage in stages
            if stage is stages[0] or stage.wiring or stages[0].wiring or stage.function.restrained
        ]
        if share in _IMPEDANCE_LIMITED or (
            share == "earth" and subject.scheme.duties.fed_by_generation(name, zone)
        ):
            areas = zone.samples.area[mask]
            further = [
                each
                for each in _without_residual(subject, zone)
                if watched_area(zone.topology, *each) in areas
            ]
            share, watchers = "limited" if further and share != "earth" else share, watchers + further
        share = share if device.kind.adjustable or share in _IMPEDANCE_LIMITED else ""
        if not watchers:
            column = zone.weakest(currents_a[0], mask)
            current_a = float(currents_a[0][column])
            yield _Case(zone, share, column, current_a, current_a, name, None)
            continue
        values = np.sum(
            [
                _values(subject, zone, readings, watchers) * own
                for readings, own in states
                if (own & mask).any()
            ],
            axis=0,
        )
        ratios = values[0] / np.array([[stage.starts_a[-1]] for _, stage in watchers])
        column = zone.weakest(ratios.max(axis=0), mask)
        best = int(ratios[:, column].argmax())
        left, first = values[:, best, column].tolist()
        yield _Case(zone, share, column, left, first, *watchers[best])


def _own_zones(subject: Subject) -> Iterator[Check]:
    worst, to_earth = Worst[str, _Case](), Worst[tuple[str, float], _Case]()
    for zone in (zones := subject.scheme.own_zones[subject.name]):
        *currents_a, alone = relied_on(zone, subject.name)
        states = (zone.readings(), ~alone), (zone.readings(zone.others(subject.name)), alone)
        in_source = not zone.samples.unit and all(map(zone.topology.is_source, zone.region.nodes))
        for kv in sorted({place.kv for place in zone.samples.places}):
            here = zone.samples.kv == kv
            single = here & (zone.samples.kind == ONE_TO_EARTH) & (not zone.samples.unit)
            for among in (here, single):
                for case in _cases(subject, zone, among, currents_a, states):
                    if case.share in _IMPEDANCE_LIMITED and in_source:  # for the source's own protection
                        continue
                    case = case._replace(opened=zone.others(subject.name) if alone[case.column] else CLOSED)
                    if among is here:
                        worst.offer(case.share, case.ratio, case)
                    if case.by_residual or (among is single and _draws_current(case)):
                        to_earth.offer((case.share, kv), _resistive_ratio(case), case)
    unseen = worst.case.pop("unseen", None)
    for case in worst.case.values():
        yield _check(subject, case, [each for each in to_earth.case.values() if each.share == case.share])
    if unseen:
        yield Rule("sensitivity", subject.name, "unearthed").unchecked(
            "no_earth_path", unseen.zone.topology.scenario
        )
    elif unearthed := [zone for zone in zones if zone.unearthed]:
        yield _unearthed(subject, unearthed)


def _draws_current(case: _Case) -> bool:
    """Where none flows, a resistance takes nothing from the neutral's displacement."""
    return bool(case.zone.readings(case.opened).total_a[case.column] > NEGLIGIBLE_A)


def _resistive_ratio(case: _Case) -> float:
    """A fault through a resistance may leave the voltage healthy, so a 51V has no help from it."""
    if case.stage and case.stage.function.restrained:
        current_a = float(case.zone.readings(case.opened).read(case.by)[case.column])
        return min(case.ratio, current_a / case.stage.starts_a[-1])
    return case.ratio


def _unearthed(subject: Subject, zones: Sequence[Zone]) -> Check:
    """An earth fault that draws no current displaces the neutral wholly."""
    worst = Worst[None, Check]()
    for zone in zones:
        topology = zone.topology
        stages = [each for each in _without_residual(subject, zone) if not each[1].senses.is_current]
        for area in sorted(zone.unearthed):
            seeing = [each for each in stages if watched_area(topology, *each) == area]
            rule = Rule(
                "sensitivity",
                subject.name,
                "unearthed",
                scenario=topology.scenario,
                rests_on=(subject.name, *(name for name, _ in seeing)),
            )
            if not seeing:
                return rule.unchecked("no_earth_path", topology.scenario)
            name, stage = seeing[0]
            rule.show(
                "displacement",
                relay=name,
                value_pu=1.0,
                pickup_pu=stage.pickup_a,
                ratio=(ratio := 1 / stage.pickup_a),
            )
            worst.offer(
                None, ratio, rule.remedy("displacement").at_least(ratio, subject.criteria.sensitivity, "x")
            )
    return worst.case[None]


def _blinded(subject: Subject) -> Iterator[Check]:
    """Inverters between a device and a fault hold up the voltage, so that less passes the device."""
    worst, name = Worst[None, _Case](), subject.name
    for zone in (zone for zone in subject.scheme.own_zones[name] if zone.has_inverters):
        readings = zone.variant(opened := zone.others(name), BLINDED)
        currents_a = readings.read(name), readings.read(name, RESIDUAL)
        fewer = zone.least_case & (currents_a[0] < (1 - 1e-6) * zone.readings(opened).read(name))
        for case in _cases(subject, zone, fewer, currents_a, [(readings, fewer)]):
            if case.share not in _IMPEDANCE_LIMITED:
                worst.offer(None, case.ratio, case._replace(share="blinded", opened=opened, blinded=True))
    return (_check(subject, case) for case in worst.case.values())


def _backup_zones(subject: Subject) -> Iterator[Check]:
    """With the primary failed and the others open. A distribution unit's secondary needs no backup.

    Nor is a low-voltage breaker or a current-limiting fuse asked to be one, nor a device whose infeed is
    generation's with an undervoltage stage. Another owner's high-voltage device is not asked to see the
    low-voltage faults of a customer's high-voltage primary, and its check says where it does not.
    """
    name, worst, unbacked = subject.name, Worst[str, _Case](), dict[str, None]()
    for zone in () if subject.device.kind.self_acting else subject.scheme.backup_zones[name]:
        watches = subject.device.stages_of(UNDERVOLTAGE) and subject.scheme.duties.fed_by_generation(
            name, zone
        )
        if watches or _left_to_generators(subject, zone):
            continue
        for primary in (primary for primary, backups in zone.protectors.backups.items() if name in backups):
            opened = zone.others(primary)
            shares = share_out(zone, *(currents_a := overcurrents(zone, name, opened)))
            among = ~(zone.samples.secondary | shares["limited"] | shares["unseen"])
            states, low = [(zone.readings(opened), among)], zone.samples.kv <= LOW_VOLTAGE_KV
            if _is_utility_over(subject, primary) and (among & ~low).any():
                beyond = _cases(subject, zone, among & low, currents_a, states)
                if any(case.ratio < subject.criteria.sensitivity for case in beyond):
                    among, unbacked[primary] = among & ~low, None
            for case in _cases(subject, zone, among, currents_a, states):
                worst.offer(case.share, case.ratio, case._replace(opened=opened, other=primary))
    left_out = tuple(say("working.no_low_voltage_backup", device=name, primary=each) for each in unbacked)
    for check in (_check(subject, case) for case in worst.case.values()):
        yield replace(check, working=(*check.working, *left_out))


def _is_utility_over(subject: Subject, primary: str) -> bool:
    own, below = subject.location, subject.scheme.locations[primary]
    return own.locked and not below.locked and min(own.kv, below.kv) > LOW_VOLTAGE_KV


def _greatest_ohm(subject: Subject, case: _Case) -> float:
    """Whatever a stage measures of an earth fault falls in step with the fault's current."""
    ratio = _resistive_ratio(case)
    return greatest_resistance_ohm(subject.scheme, case.fault, 1 / ratio) if ratio else 0.0


def _check(subject: Subject, case: _Case, weakest: Iterable[_Case] = ()) -> Check:
    """`weakest` has an earth fault for each voltage of the zone, for the resistance detected there."""
    kind, limited = subject.device.kind, case.share == "limited"
    check, key = ("backup-sensitivity", "sensitivity") if case.other else ("sensitivity", kind.sensitivity)
    rule = Rule(check, subject.name, "faint" if limited else case.share, other=case.other)
    stage, in_amperes = case.stage, not case.stage or case.stage.senses.is_current
    if not stage:
        rule.show("idle", current_a=case.value)
    elif not in_amperes:
        rule.show(
            "displacement", relay=case.by, value_pu=case.value, pickup_pu=stage.pickup_a, ratio=case.ratio
        )
    else:
        if stage.function.supplementary:
            rule.show("by_voltage" if stage.function.restrained else "in_neutral", relay=case.by)
        if case.value < 0.97 * case.first:
            rule.show("left_at_trip", first_a=case.first, last_a=case.value)
        if case.by_residual and subject.location.projects:
            rule.show(
                "component",
                current_a=float(
                    case.zone.readings(case.opened).read(case.by, RESIDUAL_EITHER_WAY)[case.column]
                ),
            )
        rule.show("sensitivity", current_a=case.value, pickup_a=stage.starts_a[-1], ratio=case.ratio)
    ohms = sorted((_greatest_ohm(subject, each), each.fault.bus) for each in weakest)
    for ohm, bus in ohms:
        rule.show("greatest_ohm" if ohm else "no_greatest_ohm", ohm=ohm, bus=bus)
    ohm = ohms[0][0] if ohms else 0.0
    summed_cts = case.by_residual and kind.has_cts and not subject.location.core_ct_primary_a
    code = "smaller" if not kind.adjustable else "lower_earth_pickup" if summed_cts else "lower_pickup"
    code, limit = "faint" if limited else "backup" if case.other else code, getattr(subject.criteria, key)
    function = case.stage.function if case.stage else TIME_OVERCURRENT[PHASE]
    rule.remedy(code, function=function.name, at=case.fault.bus, current_a=case.value / limit)
    if not in_amperes:
        rule.remedy("displacement")
    elif case.by_residual and earthings(subject.scheme.project).get(subject.location.bus) in (
        ISOLATED,
        RESONANT,
    ):
        rule.remedy("component" if subject.location.projects else "directional_earth")
    more: dict[str, Any] = {
        "criteria": (key, "earth_fault_ohm"),
        "details": {"greatest_ohm": ohm} if ohm else {},
    }
    current_a = case.value if in_amperes else float(case.zone.readings(case.opened).total_a[case.column])
    more |= {"rests_on": (subject.name, case.by)} if case.by != subject.name else {}
    return rule.at(case.fault, current_a).at_least(case.ratio, limit, "x", **more)
