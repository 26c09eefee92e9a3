"""That every backup, and every device on a healthy branch, waits for the primary by the margin."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from protstudy.checks.verdicts import Worst, doubted, measured, unchecked
from protstudy.checks.working import time_working
from protstudy.coordination.clearing import Clearing, Race, spacing
from protstudy.coordination.layout import Layout
from protstudy.coordination.results import FAIL, Check, Margin, Pair
from protstudy.coordination.samples import TWO_TO_EARTH, Mask
from protstudy.devices import FAST, Array, Fuse, Interrupter, Overcurrent
from protstudy.findings import Message, say


@dataclass(frozen=True)
class _Case:
    clearing: Clearing
    race: Race
    column: int
    rival_s: float
    value: float
    limit: float
    unit: str


def rival_times(race: Race, name: str, device: Interrupter) -> Array:
    """When a device would act, with each of its timers carried over from the earlier spells."""
    final = np.array(device.earliest_timers(*race.currents(name)))
    if not race.before:
        return final.min(axis=0)
    left, acted, clock = np.ones_like(final), np.full_like(final, np.inf), np.zeros(len(race.columns))
    for phase_a, earth_a, duration_s in race.history(name):
        timers = np.array(device.earliest_timers(phase_a, earth_a))
        acted = np.minimum(acted, np.where(left * timers <= duration_s, clock + left * timers, np.inf))
        left, clock = np.maximum(left - duration_s / timers, 1e-12), clock + duration_s
    return np.minimum(acted, race.start_s + left * final).min(axis=0)


class MarginJudge:
    def __init__(self, layout: Layout, devices: Mapping[str, Interrupter]) -> None:
        self.layout, self.devices = layout, devices
        self.scenarios: dict[tuple[str, str], dict[str, None]] = defaultdict(dict)
        self.doubts: dict[tuple[str, str], Message] = {}
        self.closest: Worst[tuple[str, str, bool], _Case] = Worst()
        self.healthy: Worst[str, _Case] = Worst()
        self.outcomes: dict[tuple[str, str], list[tuple[Array, Array]]] = defaultdict(list)

    def add(self, clearing: Clearing) -> None:
        zone = clearing.zone
        for primary, backups in zone.guard.backups.items():
            for backup in backups:
                self.scenarios[backup, primary][zone.topology.scenario] = None
                if zone.unbounded:
                    self.doubts[backup, primary] = say("reason.infinite_bus")
        to_earth = zone.samples.kind[clearing.points.first] >= TWO_TO_EARTH
        for race in clearing.races:
            for name in race.rivals if len(race.columns) else ():
                if name in self.devices and not self._lacks_curve(name, race.primary):
                    self._add_race(clearing, race, name, to_earth[race.columns])

    def _lacks_curve(self, upstream: str, downstream: str) -> str:
        """The one of a pair, if either, whose curve the project does not give."""
        above, below = self.devices[upstream], self.devices[downstream]
        if isinstance(above, Fuse) and not above.minimum_melt:
            return upstream
        return downstream if isinstance(below, Fuse) and not below.total_clearing else ""

    def _add_race(self, clearing: Clearing, race: Race, name: str, to_earth: Mask) -> None:
        primary = self.devices[race.primary]
        margin_s, ratio = spacing(self.devices[name].kind, primary, self.layout.criteria)
        rival_s = rival_times(race, name, self.devices[name])
        acts = np.isfinite(rival_s)
        held_s = np.where(acts, rival_s, 0.0)
        values = held_s - race.trip_s if ratio is None else held_s / (race.trip_s + primary.opening_s)
        values[~acts] = np.inf
        limit, unit = (margin_s, "s") if ratio is None else (ratio, "x")

        def case(among: Array) -> _Case:
            column = int((among <= among.min() + 1e-12).argmax())
            return _Case(clearing, race, column, float(rival_s[column]), float(among[column]), limit, unit)

        if name not in clearing.zone.guard.backups[race.primary]:
            # A primary that never operates has failed its own checks, and someone must then clear the fault.
            worst = case(np.where(np.isfinite(race.trip_s), values, np.inf))
            if worst.value < np.inf:
                self.healthy.offer(name, (worst.value - limit) / (ratio or 1.0), worst)
            return
        self.outcomes[name, race.primary].append((race.currents(race.primary)[0], values - limit))
        for earth in (False, True):
            worst = case(np.where(to_earth == earth, values, np.inf))
            if worst.value < np.inf:
                self.closest.offer((name, race.primary, earth), worst.value, worst)

    def _margin(self, name: str, case: _Case) -> Margin:
        race, column = case.race, case.column
        above, below = (
            np.array(race.currents(device))[:, column].tolist() for device in (name, race.primary)
        )
        return Margin(
            fault=case.clearing.fault(int(race.columns[column]), race.opened),
            upstream_a=above[0],
            downstream_a=below[0],
            upstream_earth_a=above[1],
            downstream_earth_a=below[1],
            upstream_s=case.rival_s,
            downstream_s=float(race.trip_s[column]),
            value=case.value,
            limit=case.limit,
            unit=case.unit,
        )

    def pairs(self) -> tuple[Pair, ...]:
        found = []
        for (upstream, downstream), scenarios in self.scenarios.items():
            cases = (self.closest.case.get((upstream, downstream, earth)) for earth in (False, True))
            phase, earth = (self._margin(upstream, case) if case else None for case in cases)
            found.append(
                Pair(
                    upstream=upstream,
                    downstream=downstream,
                    scenarios=tuple(scenarios),
                    phase=phase,
                    earth=earth,
                )
            )
        return tuple(found)

    def checks(self) -> Iterator[Check]:
        for pair in self.scenarios:
            upstream, downstream = pair
            cases = [case for earth in (False, True) if (case := self.closest.case.get((*pair, earth)))]
            if not cases:
                lacking = self._lacks_curve(*pair)
                reason = (
                    say("reason.no_curve", device=lacking)
                    if lacking
                    else say("reason.backup_idle", device=upstream)
                )
                yield unchecked(
                    "margin", upstream, downstream, other=downstream, reason=reason, rests_on=pair
                )
                continue
            check = self._check(
                "margin", upstream, downstream, min(cases, key=lambda case: round(case.value, 12))
            )
            yield self._with_range(check) if check.verdict == FAIL else doubted(check, self.doubts.get(pair))
        for name, case in self.healthy.case.items():
            yield self._check("overreach", name, "healthy", case)

    def _check(self, check: str, name: str, part: str, case: _Case) -> Check:
        margin, other = self._margin(name, case), case.race.primary
        primary = self.devices[other]
        working = [
            time_working(other, primary, margin.downstream_a, margin.downstream_earth_a),
            time_working(name, self.devices[name], margin.upstream_a, margin.upstream_earth_a, melting=True),
        ]
        if margin.upstream_s < case.race.start_s[case.column]:
            working[1] = say("working.earlier", device=name, time_s=margin.upstream_s)
        if case.race.before:
            start_s = float(case.race.start_s[case.column])
            working.append(
                say(
                    "working.carried",
                    opened=margin.fault.opened,
                    start_s=start_s,
                    device=name,
                    other=other,
                    upstream_s=margin.upstream_s,
                    downstream_s=margin.downstream_s,
                )
            )
        operates = math.isfinite(margin.downstream_s)
        if operates and case.unit == "s":
            working.append(
                say(
                    "working.margin",
                    upstream_s=margin.upstream_s,
                    downstream_s=margin.downstream_s,
                    value=case.value,
                )
            )
        elif operates:
            cleared_s = margin.downstream_s + primary.opening_s
            working.append(
                say("working.ratio", upstream_s=margin.upstream_s, downstream_s=cleared_s, value=case.value)
            )
        criterion = (
            "fuse_ratio"
            if case.unit == "x"
            else "fuse_margin_s"
            if isinstance(primary, Fuse)
            else "relay_margin_s"
        )
        return measured(
            check,
            name,
            part,
            other=other,
            value=case.value,
            limit=case.limit,
            unit=case.unit,
            fault=margin.fault,
            current_a=margin.downstream_a,
            working=tuple(working),
            reason=None if operates else say("reason.primary_idle", device=other),
            cure=self._cure(name, other, margin),
            rests_on=(name, other),
            criteria=(criterion, "curve_flat_above"),
        )

    def _cure(self, name: str, other: str, margin: Margin) -> Message:
        device = self.devices[name]
        values = {"device": name, "other": other, "current_a": margin.upstream_a}
        if math.isinf(margin.downstream_s):
            return say("cure.primary_idle", **values | {"current_a": margin.downstream_a})
        if (other, name) in self.scenarios:
            return say("cure.directional", **values)
        if not isinstance(device, Overcurrent):
            time_s = margin.limit * (margin.downstream_s + self.devices[other].opening_s)
            return say("cure.fuse_margin", time_s=time_s, **values)
        fast = [function for function in FAST if function in device.final_functions]
        by_fast = device.time(margin.upstream_a, margin.upstream_earth_a, fast) <= margin.upstream_s
        return say(
            "cure.high_set" if by_fast else "cure.delay", time_s=margin.downstream_s + margin.limit, **values
        )

    def _with_range(self, check: Check) -> Check:
        """Adds the current up to which a failed pair keeps its margin, or that it has none to begin with."""
        currents_a, slack = np.concatenate(self.outcomes[check.subject, check.other], axis=1)
        short = slack < -1e-9
        first_a, last_a = float(currents_a[short].min()), float(currents_a[short].max())
        below = currents_a[(currents_a < first_a * (1 - 1e-9)) & (currents_a > 0)]
        if not len(below):
            words, details = say("working.not_selective", first_a=first_a, last_a=last_a), {}
        else:
            up_to_a = float(below.max())
            words, details = say("working.selective", current_a=up_to_a), {"selective_up_to_a": up_to_a}
        return replace(check, working=(*check.working, words), details=details)
