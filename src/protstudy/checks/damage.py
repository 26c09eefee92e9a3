"""That every transformer and conductor stands each fault for as long as the sequence of operation lasts."""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from protstudy.checks.rules import Rule, Worst, doubted
from protstudy.checks.supply import supplier_s, supply_checks
from protstudy.clearing import Indices, fault_duration_s, let_through_a2s, shot_working
from protstudy.coordination.cables import cable_parts
from protstudy.coordination.conductors import Conductors
from protstudy.coordination.limits import is_screened, withstood_s
from protstudy.coordination.pairs import ZoneClearing
from protstudy.coordination.resistive import weakened
from protstudy.coordination.samples import NOWHERE, THREE_PHASE
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.coordination.zone import Zone
from protstudy.damage import ConductorLimit, Withstand
from protstudy.devices import Array, Devices
from protstudy.devices.stages.releases import ENERGY_BELOW_S
from protstudy.findings import Message, say
from protstudy.verdicts import NOT_CHECKED, Check, check_id, verdict_of


class _Case(NamedTuple):
    """A fault takes the share `used` of an element's withstand, at a greatest current of `current`."""

    clearing: ZoneClearing
    point: int
    current: float
    used: float
    part: ConductorLimit | None = None  # its screen, or one of its parallel conductors

    @property
    def three_phase(self) -> bool:
        kinds, points = self.clearing.zone.samples.kind, self.clearing.points
        return bool(kinds[points.first[self.point]] == kinds[points.second[self.point]] == THREE_PHASE)


class _Heat(NamedTuple):
    """Each point's node, greatest total current and I²t."""

    clearing: ZoneClearing
    nodes: Indices
    current_a: Array
    i2t: Array


class _Story(NamedTuple):
    """How one fault is cleared: the last primary to open, the others that act, and the backups' times."""

    last: str
    in_series: tuple[str, ...]
    working: list[Message]
    backups_s: dict[tuple[str, str], float]


class DamageJudge:
    """`from_a` keeps the currents from which elements are protected, by all that each depends on."""

    def __init__(self, scheme: ProtectionScheme, devices: Devices, from_a: dict[Hashable, float]) -> None:
        self.scheme, self.devices, self._from_a = scheme, devices, from_a
        self.worst: Worst[str, _Case] = Worst()
        self.screens: Worst[str, _Case] = Worst()
        self.supplied: Worst[str, Check] = Worst()  # by the id of the check
        self.heats: dict[str, list[_Heat]] = defaultdict(list)
        self.doubts: dict[str, Message] = {}
        self.bus_heat_a2s: dict[str, float] = {}  # of a three-phase fault on each, in the maximum case
        for zone in scheme.all_zones:
            time_s = None if zone.protectors.covered or not len(zone.samples) else supplier_s(zone)
            judged = list(supply_checks(scheme, zone, time_s)) if time_s else []
            for check in judged:
                self.supplied.offer(check.id, -_used(check), check)
            if why := self._doubt(zone):
                self.doubts |= dict.fromkeys(set(zone.elements) - {check.subject for check in judged}, why)
        self._stories: dict[tuple[ZoneClearing, int], _Story] = {}

    def _doubt(self, zone: Zone) -> Message | None:
        """Why the time for which a zone's faults last is not wholly known."""
        if not zone.protectors.covered:
            return say("reason.uncovered")
        if unknown := self._without_curve(zone.primaries):
            return say("reason.no_curve", device=unknown)
        return say("reason.infinite_bus") if zone.unbounded else None

    def _without_curve(self, names: Iterable[str]) -> str:
        return next((name for name in names if not self.devices[name].knows(earliest=False)), "")

    def add(self, clearing: ZoneClearing) -> None:
        zone = clearing.zone
        if self._without_curve(zone.primaries):
            return
        intervals, through = clearing.intervals, zone.damage_nodes(clearing.points) != NOWHERE
        three_phase = zone.samples.three_phase(clearing.points)
        for name in dict.fromkeys(name for interval in intervals for name in interval.readings.heating):
            used, greatest = np.zeros(len(through)), np.zeros(len(through))
            for _, readings, duration_s, _ in intervals:
                current = np.where(through & (duration_s > 0), readings.heating.get(name, 0.0), 0.0)
                time_s = withstood_s(self.scheme.withstands[name], current, three_phase)
                used += np.where(np.isfinite(time_s), duration_s, 0.0) / time_s
                greatest = np.maximum(greatest, current)
            point = int((used >= used.max() * (1 - 1e-9)).argmax())
            if used[point] > 0:
                self.worst.offer(name, -used[point], _Case(clearing, point, greatest[point], used[point]))
        for part in cable_parts(self.scheme, zone, clearing.points):
            currents_a = np.array([part.current_a(each.readings) for each in intervals])
            durations_s = np.where(currents_a > 0, [each.duration_s for each in intervals], 0.0)
            used = (currents_a**2 * durations_s).sum(axis=0) / part.limit.i2t
            if used[point := int((used >= used.max() * (1 - 1e-9)).argmax())] > 0:
                current_a = currents_a[durations_s[:, point] > 0, point].max()
                case = _Case(clearing, point, current_a, used[point], part.limit)
                (self.screens if part.screen else self.worst).offer(part.line, -used[point], case)
        conductors = self.scheme.conductors[zone.topology.scenario]
        nodes = conductors.nodes(zone, clearing.points)
        greatest_a = np.max([each.total_a * (duration_s > 0) for _, each, duration_s, _ in intervals], axis=0)
        i2t = let_through_a2s(intervals, conductors.harmless_a[conductors.weakest[nodes]])
        self.heats[zone.topology.scenario].append(_Heat(clearing, nodes, greatest_a, i2t))
        self._add_buses(clearing)

    def _add_buses(self, clearing: ZoneClearing) -> None:
        samples, points = clearing.zone.samples, clearing.points
        greatest = (samples.kind == THREE_PHASE) & (samples.case == 0) & ~samples.secondary
        i2t = let_through_a2s(clearing.intervals, np.zeros(len(points)))
        for point in np.flatnonzero(greatest[points.first] & (points.segment < 0) & np.isfinite(i2t)):
            if (place := samples.places[samples.place[points.first[point]]]).at == place.bus:
                self.bus_heat_a2s[place.bus] = max(self.bus_heat_a2s.get(place.bus, 0.0), float(i2t[point]))

    def _add_radial(self, conductors: Conductors, heats: list[_Heat]) -> None:
        """A radial line carries every fault beyond it, so the greatest I²t is passed on toward the source."""
        nodes, current_a, i2t = map(np.concatenate, list(zip(*heats, strict=True))[1:])
        starts = np.cumsum([0, *(len(heat.nodes) for heat in heats)])
        order = np.argsort(-i2t.round(3), kind="stable")
        order = order[(nodes[order] != NOWHERE) & (i2t[order] > 0)]
        least_a = current_a[order].min(initial=np.inf)
        groups: dict[float, list[int]] = defaultdict(list)  # lines that ignore the same small currents
        for node, limit in conductors.limits.items():
            groups[limit.harmless_a if limit.harmless_a >= least_a else 0.0].append(node)
        for harmless_a, lines in groups.items():
            ranked = order[current_a[order] > harmless_a]
            found, first = np.unique(nodes[ranked], return_index=True)
            rank: dict[int, int] = dict(zip(found.tolist(), first.tolist(), strict=True))
            for node, parent in conductors.toward.items():
                if node in rank:
                    rank[parent] = min(rank[node], rank.get(parent, len(ranked)))
            for node in (line for line in lines if line in rank):
                index = int(ranked[rank[node]])
                zone = int(np.searchsorted(starts, index, side="right")) - 1
                used = float(i2t[index]) / conductors.limits[node].i2t
                case = _Case(heats[zone].clearing, index - int(starts[zone]), float(current_a[index]), used)
                self.worst.offer(conductors.topology.names[node], -used, case)

    def checks(self) -> Iterator[Check]:
        project = self.scheme.project
        for scenario, heats in self.heats.items():
            self._add_radial(self.scheme.conductors[scenario], heats)
        points: dict[ZoneClearing, set[int]] = defaultdict(set)
        for case in (*self.worst.case.values(), *self.screens.case.values()):
            points[case.clearing].add(case.point)
        self._backups_s = {clearing: _backups_at(clearing, sorted(own)) for clearing, own in points.items()}
        units = (project.transformers, project.transformers3, project.distribution_transformers)
        for name in (row.id for table in units for row in table):
            yield self._verdict("transformer-damage", name, "no_impedance")
        yield from (self._verdict("conductor-damage", line.id, "no_conductor") for line in project.lines)
        for line in (line for line in project.lines if is_screened(project, line)):
            yield self._verdict("screen-damage", line.id, "no_screen")

    def _verdict(self, check: str, name: str, no_limit: str) -> Check:
        screen, doubt, rule = check == "screen-damage", self.doubts.get(name), Rule(check, name)
        limit = (self.scheme.screens if screen else self.scheme.withstands).get(name)
        found = [supplied] if (supplied := self.supplied.case.get(check_id(check, name))) else []
        if limit and (case := (self.screens if screen else self.worst).case.get(name)):
            if case.part:
                rule.show("screen" if screen else "one_of_parallel")
            found.append(self._check(rule, name, case.part or limit, case))
        if found:
            return doubted(max(found, key=_used), doubt)
        unchecked = rule.unchecked("no_through_fault" if limit else no_limit)
        return replace(unchecked, reason=doubt) if limit and doubt else unchecked

    def _check(self, rule: Rule, name: str, limit: Withstand, case: _Case) -> Check:
        clearing, point, current, used = case.clearing, case.point, float(case.current), float(case.used)
        if (clearing, point) not in self._stories:
            self._stories[clearing, point] = self._story(clearing, point)
        last, in_series, working, backups_s = self._stories[clearing, point]
        limit_s, criteria = float(withstood_s(limit, np.array(current), case.three_phase)), ["breaker_s"]
        current_a = current if isinstance(limit, ConductorLimit) else current * limit.rated_a
        values = {"element": name, "device": last, "current_a": current_a, "time_s": limit_s}
        rule.at(clearing.fault(point), current_a).remedy("faster", **values)
        if isinstance(limit, ConductorLimit):
            rule.show("adiabatic", k=limit.k, section_mm2=limit.section_mm2, **values)
            criteria.append("bare_conductor_c")
            if math.isfinite(used):
                code = "screen" if limit is self.scheme.screens.get(name) else "conductor"
                at_once = self.devices[last].kind.has_trip_unit and used * limit_s <= ENERGY_BELOW_S
                code = "let_through" if at_once else code
                rule.remedy(code, section_mm2=math.ceil(limit.section_mm2 * math.sqrt(used)), **values)
        else:
            category = ("I", "II", "III", "IV")[limit.category - 1]
            rule.show("through_fault", category=category, multiple=current, rated_a=limit.rated_a, **values)
        rule.working += working
        more: dict[str, Any] = {"other": last, "in_series": in_series, "criteria": tuple(criteria)}
        if math.isfinite(used):
            lasts_s = sum(float(each.duration_s[point]) for each in clearing.intervals)
            steady = math.isclose(lasts_s, used * limit_s, rel_tol=0.005)
            rule.show("exposure" if steady else "equivalent", time_s=used * limit_s)
            if not steady and math.isfinite(lasts_s):
                rule.show("exposure", time_s=lasts_s)
        else:
            more["reason"] = say("reason.never_cleared")
        more["details"], rests_on = _backup(rule, backups_s, limit_s), (name, *clearing.primaries, *in_series)
        if from_a := self._protected_from_a(case, limit):
            device_a = float(clearing.at(point).read(last)) * from_a / current_a
            rule.show("protected_from", current_a=from_a, least_a=_least_a(limit), device_a=device_a)
            more["details"]["protected_from_a"] = from_a
        return rule.at_most(used * limit_s, limit_s, "s", rests_on=rests_on, **more)

    def _protected_from_a(self, case: _Case, limit: Withstand) -> float | None:
        """The current below which its only primary is too slow, for a like fault through a resistance.

        For a conductor, the fast shots upstream add to the time, and a sectionalizer cuts it short.
        """
        clearing, of_line = case.clearing, isinstance(limit, ConductorLimit)
        unit_a = 1.0 if isinstance(limit, ConductorLimit) else limit.rated_a
        if len(clearing.primaries) > 1 or case.used > 1 or case.current * unit_a <= _least_a(limit):
            return None
        acting = {**clearing.primaries, **(clearing.in_series if of_line else {})}
        fault = clearing.zone, clearing.fault(case.point), case.three_phase, float(case.current)
        settings = ((name, each.stages, each.auxiliary, each.schedule) for name, each in acting.items())
        if (key := (*fault, limit, *settings)) not in self._from_a:
            currents = np.geomspace(case.current, _least_a(limit) / unit_a, 200)
            like = weakened(clearing.at(np.full(len(currents), case.point)), currents / case.current)
            lasts_s = fault_duration_s(acting, like)
            late = lasts_s > withstood_s(limit, currents, case.three_phase) * (1 + 1e-9)
            self._from_a[key] = float(currents[max(0, int(late.argmax()) - 1) if late.any() else -1]) * unit_a
        return self._from_a[key]

    def _story(self, clearing: ZoneClearing, point: int) -> _Story:
        at, working = clearing.at(point), []
        acting = {name: self.devices[name] for name, acts in clearing.acts.items() if acts[point]}
        for name in (name for name, device in acting.items() if device.recloses):
            working.append(say("working.fast_shots", device=name, count=int(clearing.acts[name][point])))
            working += shot_working(name, clearing.in_series[name], at)
        working += _bounded(clearing, point) if clearing.many else ()
        for name, device in () if clearing.many else clearing.primaries.items():
            last, fast, slow = device.last_shot, device.schedule.fast_shots, device.schedule.slow_shots
            if device.recloses:
                working.append(say("working.sequence", device=name, fast=fast, slow=slow))
            if device.recloses and device.fastest(at.of(name)) is not last.fastest(at.of(name)):
                working.append(device.working(name, at.of(name)))
            working += shot_working(name, last, at)
        backups_s = self._backups_s[clearing][point]
        if counts := [device.counter.counts for device in acting.values() if device.kind.counts]:
            working.append(say("working.sectionalized", counts=min(counts)))
        states = [each.opened for each in clearing.intervals if each.duration_s[point] > 0]
        closed = (name for name in clearing.primaries if name not in max(states[::-1], key=len))
        unknown = self._without_curve(backup for _, backup in backups_s)
        return _Story(next(closed), tuple(acting), working, {} if unknown else backups_s)


def _backups_at(clearing: ZoneClearing, points: list[int]) -> dict[int, dict[tuple[str, str], float]]:
    times_s = {pair: each.tolist() for pair, each in clearing.backups_s(np.array(points)).items()}
    return {point: {pair: each[n] for pair, each in times_s.items()} for n, point in enumerate(points)}


def _bounded(clearing: ZoneClearing, point: int) -> Iterator[Message]:
    """The working of a fault that has too many primaries to follow."""
    parts = [
        {"current_a": float(e.readings.total_a[point]), "time_s": float(e.duration_s[point])}
        for e in clearing.steps
    ]
    yield say("working.too_many", count=len(clearing.primaries), **parts[0])
    for name, part in zip(clearing.primaries, parts[1:], strict=True):
        yield say(
            "working.alone" if math.isfinite(part["time_s"]) else "working.alone_idle", device=name, **part
        )


def _used(check: Check) -> float:
    if check.verdict == NOT_CHECKED:
        return 0.0
    return math.inf if check.value is None or not check.limit else check.value / check.limit


def _least_a(limit: Withstand) -> float:
    return limit.least_a if isinstance(limit, ConductorLimit) else limit.least_pu * limit.rated_a


def _backup(rule: Rule, times_s: Mapping[tuple[str, str], float], limit_s: float) -> dict[str, float | str]:
    """The time of the slowest backup, beside the same limit. It does not decide the verdict."""
    if not times_s:
        rule.show("no_backup")
        return {"backup_verdict": NOT_CHECKED}
    (primary, name), time_s = max(times_s.items(), key=lambda item: item[1])
    rule.show(
        "backup" if math.isfinite(time_s) else "backup_idle", device=name, time_s=time_s, primary=primary
    )
    details: dict[str, float | str] = {"backup_verdict": verdict_of(time_s, limit_s, at_most=True)}
    return details | {"backup_s": time_s} if math.isfinite(time_s) else details
