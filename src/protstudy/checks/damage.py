"""That every transformer and conductor stands each fault for as long as the sequence of operation lasts."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

import numpy as np

from protstudy.checks.verdicts import Rule, Worst, doubted
from protstudy.clearing import (
    CLOSED,
    Indices,
    Readings,
    fault_duration_s,
    let_through_a2s,
)
from protstudy.coordination.conductors import Conductors
from protstudy.coordination.limits import withstood_s
from protstudy.coordination.pairs import ZoneClearing
from protstudy.coordination.results import (
    NOT_CHECKED,
    Check,
    verdict_of,
)
from protstudy.coordination.samples import NOWHERE
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.coordination.zone import Zone
from protstudy.damage import ConductorLimit, Withstand
from protstudy.devices import (
    Array,
    ProtectiveDevice,
)
from protstudy.findings import Message, say


class _Case(NamedTuple):
    """A fault takes the share `used` of an element's withstand, at a greatest current of `current`."""

    clearing: ZoneClearing
    point: int
    current: float
    used: float


class _Heat(NamedTuple):
    """Each point's node, greatest total current and I²t."""

    clearing: ZoneClearing
    nodes: Indices
    current_a: Array
    i2t: Array


class _Story(NamedTuple):
    """How one fault is cleared: the last primary to open, the other devices that act, and the backups' time."""

    last: str
    in_series: tuple[str, ...]
    working: list[Message]
    backups_s: dict[str, float]


class DamageJudge:
    def __init__(self, scheme: ProtectionScheme, devices: Mapping[str, ProtectiveDevice]) -> None:
        self.scheme, self.devices = scheme, devices
        self.worst: Worst[str, _Case] = Worst()
        self.heats: dict[str, list[_Heat]] = defaultdict(list)
        self.doubts = {
            name: why for zone in scheme.all_zones if (why := self._doubt(zone)) for name in zone.elements
        }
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
        intervals, through = clearing.intervals(), zone.damage_nodes(clearing.points) != NOWHERE
        for name in dict.fromkeys(name for interval in intervals for name in interval.readings.heating):
            used, greatest = np.zeros(len(through)), np.zeros(len(through))
            for _, readings, duration_s in intervals:
                current = np.where(through & (duration_s > 0), readings.heating.get(name, 0.0), 0.0)
                time_s = withstood_s(self.scheme.withstands[name], current)
                used += np.where(np.isfinite(time_s), duration_s, 0.0) / time_s
                greatest = np.maximum(greatest, current)
            point = int((used >= used.max() * (1 - 1e-9)).argmax())
            if used[point] > 0:
                self.worst.offer(
                    name, -used[point], _Case(clearing, point, float(greatest[point]), float(used[point]))
                )
        conductors = self.scheme.conductors[zone.topology.scenario]
        nodes = conductors.nodes(zone, clearing.points)
        greatest_a = np.max(
            [readings.total_a * (duration_s > 0) for _, readings, duration_s in intervals], axis=0
        )
        i2t = let_through_a2s(intervals, conductors.harmless_a[conductors.weakest[nodes]])
        self.heats[zone.topology.scenario].append(_Heat(clearing, nodes, greatest_a, i2t))

    def _add_radial(self, conductors: Conductors, heats: list[_Heat]) -> None:
        """A radial line carries every fault beyond it, so the greatest I²t is passed on toward the source."""
        nodes, current_a, i2t = (
            np.concatenate([getattr(h, field) for h in heats]) for field in ("nodes", "current_a", "i2t")
        )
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
        units = (project.transformers, project.transformers3, project.distribution_transformers)
        for name in (row.id for table in units for row in table):
            yield self._verdict("transformer-damage", name, say("reason.no_impedance"))
        for line in project.lines:
            yield self._verdict("conductor-damage", line.id, say("reason.no_conductor"))

    def _verdict(self, check: str, name: str, no_limit: Message) -> Check:
        limit, doubt, rule = self.scheme.withstands.get(name), self.doubts.get(name), Rule(check, name)
        if limit is None or name not in self.worst.case:
            return rule.unchecked(doubt or say("reason.no_through_fault") if limit else no_limit)
        return doubted(self._check(rule, name, limit, self.worst.case[name]), doubt)

    def _check(self, rule: Rule, name: str, limit: Withstand, case: _Case) -> Check:
        if case[:2] not in self._stories:
            self._stories[case[:2]] = self._story(case.clearing, case.point)
        story, primaries = self._stories[case[:2]], case.clearing.primaries
        limit_s, current_a = float(withstood_s(limit, np.array(case.current))), case.current
        time_s, criteria, code, section_mm2 = case.used * limit_s, ["breaker_s"], "cure.faster", None
        if isinstance(limit, ConductorLimit):
            rule.show(
                "adiabatic", k=limit.k, section_mm2=limit.section_mm2, current_a=current_a, time_s=limit_s
            )
            criteria.append("bare_conductor_c")
            if math.isfinite(case.used):
                code, section_mm2 = "cure.conductor", math.ceil(limit.section_mm2 * math.sqrt(case.used))
        else:
            current_a, category = case.current * limit.rated_a, ("I", "II", "III", "IV")[limit.category - 1]
            rule.show(
                "through_fault",
                category=category,
                multiple=case.current,
                rated_a=limit.rated_a,
                time_s=limit_s,
            )
        rule.at(case.clearing.fault(case.point), current_a).working += story.working
        if cleared := math.isfinite(time_s):
            rule.show("exposure" if len(primaries) == 1 else "equivalent", time_s=time_s)
        values = {"element": name, "device": story.last, "current_a": current_a, "time_s": limit_s}
        fields = {
            "other": story.last,
            "rests_on": (name, *primaries, *story.in_series),
            "in_series": story.in_series,
        }
        details = _backup(rule, story.backups_s, limit_s)
        more = {
            "reason": None if cleared else say("reason.never_cleared"),
            "criteria": tuple(criteria),
            "details": details,
        }
        return rule.at_most(
            time_s, limit_s, "s", say(code, section_mm2=section_mm2, **values), **fields, **more
        )

    def _story(self, clearing: ZoneClearing, point: int) -> _Story:
        zone, at, working = clearing.zone, clearing.readings().at(point), []
        done = clearing.sequence.done(point) if clearing.in_series else Counter()
        for name, device in clearing.in_series.items():
            if shots := done["trip", name]:
                working += [say("working.fast_shots", device=name, count=shots), *_shot(name, device, at)]
        for name, device in clearing.primaries.items():
            if device.recloses:
                schedule, first = device.schedule, device.working(name, at.of(name))
                working.append(
                    say("working.sequence", device=name, fast=schedule.fast_shots, slow=schedule.slow_shots)
                )
                working += [first] if first != device.last_shot.working(name, at.of(name)) else []
            working += _shot(name, device.last_shot, at)
        isolating = [name for name in clearing.in_series if done["isolate", name]]
        working += [say("working.sectionalized", counts=done["count", name]) for name in isolating[:1]]
        opened = [interval.opened for interval in clearing.intervals() if interval.duration_s[point] > 0]
        last = next(
            name for name in clearing.primaries if name not in max(opened[::-1], key=len, default=CLOSED)
        )
        backups_s = {
            name: float(fault_duration_s({name: self.devices[name]}, alone.at(np.array([point])))[0])
            for primary, backups in zone.protectors.backups.items()
            for alone in [clearing.readings(zone.others(primary))]
            for name in backups
        }
        acting = tuple(name for name in clearing.in_series if done["trip", name] or name in isolating)
        return _Story(last, acting, working, {} if self._without_curve(backups_s) else backups_s)


def _shot(name: str, device: ProtectiveDevice, at: Readings) -> list[Message]:
    breaker = [say("working.breaker", time_s=device.opening_s)] if device.opening_s else []
    return [device.working(name, at.of(name)), *breaker]


def _backup(rule: Rule, times_s: Mapping[str, float], limit_s: float) -> dict[str, float | str]:
    """The time of the slowest backup, beside the same limit. It does not decide the verdict."""
    if not times_s:
        rule.show("no_backup")
        return {"backup_verdict": NOT_CHECKED}
    name = max(times_s, key=times_s.__getitem__)
    operates = math.isfinite(time_s := times_s[name])
    rule.show("backup" if operates else "backup_idle", device=name, time_s=time_s)
    return {
        "backup_verdict": verdict_of(time_s, limit_s, at_most=True),
        **({"backup_s": time_s} if operates else {}),
    }
