"""Tries faster settings for the buses that fail, and finds what selectivity each costs."""

import math
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache

import numpy as np

from protstudy.arc_flash.arcs import follow
from protstudy.arc_flash.buses import Struck
from protstudy.arc_flash.faster import can_be_set, faster_stage, is_delayed, with_stage
from protstudy.arc_flash.places import ArcZone
from protstudy.arc_flash.results import UNKNOWN, Arc, Remedy
from protstudy.arc_flash.verdicts import failing
from protstudy.checks.loading import loading_checks
from protstudy.checks.margins import MarginJudge
from protstudy.checks.ranges import range_checks
from protstudy.checks.rules import Subject
from protstudy.checks.starts import start_checks
from protstudy.coordination.pairs import ZoneClearing
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.devices import PHASE, Devices, Stage
from protstudy.verdicts import FAIL, PASS, Check

DELAYS_S = tuple(np.arange(1.0, -0.01, -0.05).round(2).tolist())  # the longest first, down to none
SETTLED_S = 0.1  # when a device's arcing current is read, after the motors' share has gone
ROOM = 0.8  # the share of the limit that a permanent setting aims at
WORTH_HAVING = 0.9  # of the energy, for a setting that does not reach the limit
_OF_GRADING, _OF_STARTS = ("margin", "overreach"), ("inrush", "motor-start", "cold-load")


def remedies(
    scheme: ProtectionScheme,
    devices: Devices,
    checks: Sequence[Check],
    zones: Sequence[ArcZone],
    unsafe: Mapping[str, Struck],
) -> Iterator[Remedy]:
    """The buses that hang on the same devices share their remedies, since a device has one setting."""
    zones_of: dict[str, dict[ArcZone, None]] = defaultdict(dict)
    for zone in zones:
        for place in zone.places:
            zones_of[place.bus][zone] = None
    groups: dict[tuple[str, ...], dict[str, dict[str, float]]] = defaultdict(dict)
    for bus, struck in unsafe.items():
        if least_a := _least_currents_a(scheme, devices, bus, struck):
            groups[tuple(sorted(least_a))][bus] = least_a
    before = {check.id: check for check in checks}
    for names, buses in groups.items():
        currents_a = {name: min(own[name] for own in buses.values()) for name in names}
        now = {bus: max(arc.energy_cal_cm2 for _, arc in unsafe[bus]) for bus in buses}
        own = list(dict.fromkeys(zone for bus in buses for zone in zones_of[bus]))
        yield from _Search(scheme, devices, before, own, now, currents_a).remedies()


def _least_currents_a(
    scheme: ProtectionScheme, devices: Devices, bus: str, struck: Struck
) -> dict[str, float]:
    """Of the devices that could end a bus's failing arcs sooner: primaries, or the backups of fixed ones."""
    found: dict[str, float] = {}
    for zone in dict.fromkeys(zone for zone, _ in struck):
        readings, protectors = zone.readings(), zone.zone.protectors
        assert readings
        columns = np.array([case.place.bus == bus for case in zone.cases])
        for primary, backups in protectors.backups.items():
            for name in [primary] if can_be_set(scheme, devices, primary) else backups:
                current_a = float(readings.held_at(SETTLED_S).read(name)[columns].min())
                found[name] = min(found.get(name, math.inf), current_a)
    return {
        name: least_a for name, least_a in found.items() if faster_stage(scheme, devices, name, least_a, 0.0)
    }


class _Search:
    """For some buses, whose energy is `now`, and the devices that see their arcs at these least currents."""

    def __init__(
        self,
        scheme: ProtectionScheme,
        devices: Devices,
        before: Mapping[str, Check],
        zones: Sequence[ArcZone],
        now: Mapping[str, float],
        currents_a: Mapping[str, float],
    ) -> None:
        self.scheme, self.devices, self.before = scheme, devices, before
        self.zones, self.now, self.currents_a = zones, now, currents_a
        self.arcs = cache(self._arcs)

    def remedies(self) -> Iterator[Remedy]:
        """The longest delay that meets the limit, and then no delay at all while the work lasts."""
        arcs = self.arcs(0.0, True)
        mended = [bus for bus in self.now if not failing(arcs[bus], self.scheme.criteria)]
        helped = [bus for bus, energy in self.now.items() if _energy(arcs[bus]) < WORTH_HAVING * energy]

        def meets(delay_s: float) -> bool:
            tried, aim = self.arcs(delay_s, False), ROOM * self.scheme.criteria.arc_limit_cal_cm2
            return all(
                not failing(tried[bus], self.scheme.criteria)
                and _energy(tried[bus]) <= max(aim, _energy(self.arcs(0.0, False)[bus]))
                for bus in mended
            )

        if mended and (place := bisect_left(DELAYS_S, True, key=meets)) < len(DELAYS_S):
            yield from self._judged(DELAYS_S[place], False, mended)
        if mended or helped:
            yield from self._judged(0.0, True, [bus for bus in self.now if bus in mended or bus in helped])

    def _stages(self, delay_s: float) -> dict[str, Stage]:
        found = (
            (name, faster_stage(self.scheme, self.devices, name, current_a, delay_s))
            for name, current_a in self.currents_a.items()
        )
        return {name: stage for name, stage in found if stage}

    def _changed(self, delay_s: float, maintenance: bool) -> Devices:
        stages = self._stages(delay_s).items()
        return {**self.devices, **{n: with_stage(self.devices[n], stage, maintenance) for n, stage in stages}}

    def _arcs(self, delay_s: float, maintenance: bool) -> dict[str, list[Arc]]:
        """Those that count, and whose length is known."""
        found, changed = defaultdict(list), self._changed(delay_s, maintenance)
        for zone in self.zones:
            for arc in follow(zone, changed, self.scheme.project.options, self.now):
                if arc.outcome != UNKNOWN and not (arc.main and zone.models[arc.fault.bus].box.main_isolated):
                    found[arc.fault.bus].append(arc)
        return found

    def _judged(self, delay_s: float, maintenance: bool, buses: Sequence[str]) -> Iterator[Remedy]:
        """No remedy, if a device cannot take it, or if in normal service it would trip on a start."""
        stages, changed = self._stages(delay_s), self._changed(delay_s, maintenance)
        subjects = [Subject(self.scheme, changed, name) for name in stages]
        own = (
            c for rules in (loading_checks, start_checks, range_checks) for s in subjects for c in rules(s)
        )
        worse = list(filter(self._is_worse, own))
        trips_on = tuple(check for check in worse if check.check in _OF_STARTS)
        barred = any(
            check.verdict == FAIL and check.check not in (*_OF_GRADING, *_OF_STARTS) for check in worse
        )
        if barred or (trips_on and not maintenance):
            return
        margins = filter(self._is_worse, self._margins(stages, changed))
        yield Remedy(
            maintenance=maintenance,
            stages=stages,
            delayed=tuple(name for name, stage in stages.items() if is_delayed(self.scheme, name, stage)),
            energy_cal_cm2={bus: _energy(self.arcs(delay_s, maintenance)[bus]) for bus in buses},
            selectivity=(*margins, *(check for check in worse if check.check in _OF_GRADING)),
            trips_on=trips_on,
        )

    def _is_worse(self, check: Check) -> bool:
        old = self.before.get(check.id)
        return check.verdict != PASS and (check.rank < old.rank if old else check.verdict == FAIL)

    def _margins(self, stages: Mapping[str, Stage], changed: Devices) -> Iterator[Check]:
        """Those of the changed devices over the zones whose faults reach their new stages."""
        judge = MarginJudge(self.scheme, changed)
        for name, stage in stages.items():
            for zone in self.scheme.backup_zones[name]:
                states = [opened for opened, _ in zone.usual_readings()]
                if zone.greatest(name, PHASE, states) >= stage.starts_a[0]:
                    taking_part = {each: changed[each] for each in (*zone.primaries, name)}
                    clearing = ZoneClearing(zone, taking_part, self.scheme.criteria)
                    clearing.pairs = [
                        replace(p, upstream=(name,)) for p in clearing.pairs if name in p.upstream
                    ]
                    judge.add(clearing)
        compared = {(name, other) for name, other, _ in judge.closest.case} | judge.tables.undecided_a.keys()
        for check in judge.checks():
            if check.subject in stages and (
                check.check != "margin" or (check.subject, check.other) in compared
            ):
                yield check


def _energy(arcs: Sequence[Arc]) -> float:
    return max(arc.energy_cal_cm2 for arc in arcs)
