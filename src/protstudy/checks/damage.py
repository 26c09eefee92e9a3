"""That every transformer and conductor stands each fault for as long as the primaries take to clear it."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from protstudy.checks.verdicts import Worst, doubted, measured, unchecked
from protstudy.checks.working import time_working
from protstudy.coordination.clearing import Clearing
from protstudy.coordination.conductors import Conductors
from protstudy.coordination.layout import Layout
from protstudy.coordination.limits import withstood_s
from protstudy.coordination.results import NOT_CHECKED, Check, verdict_of
from protstudy.coordination.samples import NOWHERE, Indices
from protstudy.damage import ConductorLimit, Withstand
from protstudy.devices import FUNCTIONS, Array, Fuse, Interrupter, Overcurrent, Sectionalizer
from protstudy.findings import Message, say


@dataclass(frozen=True)
class _Case:
    """A fault takes the share `used` of an element's withstand, at a greatest current of `current`."""

    clearing: Clearing
    point: int
    current: float
    used: float


@dataclass(frozen=True)
class _Heat:
    """Each point's node, greatest total current and I²t."""

    clearing: Clearing
    nodes: Indices
    current_a: Array
    i2t: Array


class DamageJudge:
    def __init__(
        self, layout: Layout, devices: Mapping[str, Interrupter], counters: Mapping[str, Sectionalizer]
    ) -> None:
        self.layout, self.devices, self.counters = layout, devices, counters
        self.worst: Worst[str, _Case] = Worst()
        self.heats: dict[str, list[_Heat]] = defaultdict(list)
        self.doubts: dict[str, Message] = {}
        for zone in layout.all_zones:
            if reason := self._doubt(zone.guard.covered, bool(zone.unbounded), zone.guard.primaries):
                own = (
                    [zone.samples.unit]
                    if zone.samples.unit
                    else [zone.topology.names[n] for n in zone.region.nodes if zone.topology.element(n)]
                )
                self.doubts |= dict.fromkeys(own, reason)

    def _doubt(self, covered: bool, unbounded: bool, primaries: tuple[str, ...]) -> Message | None:
        """Why the time for which a zone's faults last is not wholly known."""
        if not covered:
            return say("reason.uncovered")
        if unknown := self._without_curve(primaries):
            return say("reason.no_curve", device=unknown)
        return say("reason.infinite_bus") if unbounded else None

    def _without_curve(self, names: tuple[str, ...]) -> str:
        return next(
            (n for n in names if isinstance(fuse := self.devices[n], Fuse) and not fuse.total_clearing), ""
        )

    def add(self, clearing: Clearing) -> None:
        zone, legs = clearing.zone, clearing.legs(clearing.most_trips(self.counters))
        if self._without_curve(zone.guard.primaries):
            return
        through = zone.damage_nodes(clearing.points) != NOWHERE
        for name in dict.fromkeys(name for leg in legs for name in leg.flows.parts):
            used, greatest = np.zeros(len(through)), np.zeros(len(through))
            for leg in legs:
                current = np.where(through & (leg.duration_s > 0), leg.flows.parts.get(name, 0.0), 0.0)
                time_s = withstood_s(self.layout.withstands[name], current)
                used += np.where(np.isfinite(time_s), leg.duration_s, 0.0) / time_s
                greatest = np.maximum(greatest, current)
            point = int((used >= used.max() * (1 - 1e-9)).argmax())
            if used[point] > 0:
                self.worst.offer(
                    name, -used[point], _Case(clearing, point, float(greatest[point]), float(used[point]))
                )
        conductors = self.layout.conductors[zone.topology.scenario]
        nodes = conductors.nodes(zone, clearing.points)
        harmless_a = conductors.harmless_a[conductors.weakest[nodes]]
        totals = [leg.flows.total_a * (leg.duration_s > 0) for leg in legs]
        i2t = sum(
            a**2 * np.where(a > harmless_a, leg.duration_s, 0.0) for a, leg in zip(totals, legs, strict=True)
        )
        self.heats[zone.topology.scenario].append(
            _Heat(clearing, nodes, np.max(totals, axis=0), np.asarray(i2t))
        )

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
        project = self.layout.project
        for scenario, heats in self.heats.items():
            self._add_radial(self.layout.conductors[scenario], heats)
        units = (project.transformers, project.transformers3, project.distribution_transformers)
        for name in (row.id for table in units for row in table):
            yield self._verdict("transformer-damage", name, say("reason.no_impedance"))
        for line in project.lines:
            yield self._verdict("conductor-damage", line.id, say("reason.no_conductor"))

    def _verdict(self, check: str, name: str, no_limit: Message) -> Check:
        limit, doubt = self.layout.withstands.get(name), self.doubts.get(name)
        if limit is None:
            return unchecked(check, name, reason=no_limit)
        if name not in self.worst.case:
            return unchecked(check, name, reason=doubt or say("reason.no_through_fault"))
        return doubted(self._check(check, name, limit, self.worst.case[name]), doubt)

    def _check(self, check: str, name: str, limit: Withstand, case: _Case) -> Check:
        clearing, point = case.clearing, case.point
        limit_s = float(withstood_s(limit, np.array(case.current)))
        time_s = case.used * limit_s
        if isinstance(limit, ConductorLimit):
            current_a = case.current
            withstand = say(
                "working.adiabatic",
                k=limit.k,
                section_mm2=limit.section_mm2,
                current_a=current_a,
                time_s=limit_s,
            )
        else:
            current_a = case.current * limit.rated_a
            category = ("I", "II", "III", "IV")[limit.category - 1]
            withstand = say(
                "working.through_fault",
                category=category,
                multiple=case.current,
                rated_a=limit.rated_a,
                time_s=limit_s,
            )
        currents = {
            other: [float(a[point]) for a in clearing.flows().of(other)] for other in clearing.primaries
        }
        legs = clearing.legs(clearing.most_trips(self.counters)) if len(currents) > 1 else []
        opened = [leg.opened for leg in legs if leg.duration_s[point] > 0]
        last = next(other for other in currents if not opened or other not in opened[-1])
        working = [
            withstand,
            *(line for other in currents for line in self._clearing_working(other, *currents[other])),
        ]
        if clearing.zone.guard.sectionalizers and len(currents) == 1:
            counts = float(clearing.most_trips(self.counters)[point])
            working += [say("working.sectionalized", counts=counts)] if math.isfinite(counts) else []
        cleared = math.isfinite(time_s)
        if cleared:
            working.append(
                say("working.exposure" if len(currents) == 1 else "working.equivalent", time_s=time_s)
            )
        details, backup = self._backup(clearing, point, limit_s)
        return measured(
            check,
            name,
            other=last,
            value=time_s,
            limit=limit_s,
            unit="s",
            at_most=True,
            fault=clearing.fault(point),
            current_a=current_a,
            working=(*working, backup),
            reason=None if cleared else say("reason.never_cleared"),
            cure=self._cure(name, last, limit, current_a, limit_s, case.used),
            details=details,
            rests_on=(name, *currents),
            criteria=("breaker_s", "bare_conductor_c")
            if isinstance(limit, ConductorLimit)
            else ("breaker_s",),
        )

    def _clearing_working(self, name: str, phase_a: float, earth_a: float) -> Iterator[Message]:
        device = self.devices[name]
        if isinstance(device, Overcurrent) and device.trips > 1:
            yield say(
                "working.sequence", device=name, fast=device.fast_trips, slow=device.trips - device.fast_trips
            )
            first = time_working(name, device, phase_a, earth_a, functions=FUNCTIONS)
            if first != time_working(name, device, phase_a, earth_a):
                yield first
        yield time_working(name, device, phase_a, earth_a)
        if device.opening_s:
            yield say("working.breaker", time_s=device.opening_s)

    def _backup(
        self, clearing: Clearing, point: int, limit_s: float
    ) -> tuple[dict[str, float | str], Message]:
        """The time of the slowest backup, beside the same limit. It does not decide the verdict."""
        times = {}
        for primary, backups in clearing.zone.guard.backups.items():
            flows = clearing.flows(clearing.zone.others(primary))
            for name in backups:
                times[name] = float(self.devices[name].exposure(*(a[point] for a in flows.of(name))))
        if not times or any(map(math.isnan, times.values())):
            return {"backup_verdict": NOT_CHECKED}, say("working.no_backup")
        name = max(times, key=lambda backup: times[backup])
        details: dict[str, float | str] = {"backup_verdict": verdict_of(times[name], limit_s, at_most=True)}
        if math.isinf(times[name]):
            return details, say("working.backup_idle", device=name)
        return details | {"backup_s": times[name]}, say("working.backup", device=name, time_s=times[name])

    @staticmethod
    def _cure(
        name: str, device: str, limit: Withstand, current_a: float, limit_s: float, used: float
    ) -> Message:
        values = {"element": name, "device": device, "current_a": current_a, "time_s": limit_s}
        if isinstance(limit, ConductorLimit) and math.isfinite(used):
            return say("cure.conductor", section_mm2=math.ceil(limit.section_mm2 * math.sqrt(used)), **values)
        return say("cure.faster", **values)
