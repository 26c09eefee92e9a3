"""That every backup, and every device on a healthy feeder, waits for the primary by the grading margin."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from protstudy.checks.verdicts import Rule, Worst, doubted
from protstudy.clearing import (
    Mask,
    earliest_trip_s,
)
from protstudy.coordination.pairs import CoordinationPairs, ZoneClearing
from protstudy.coordination.results import (
    FAIL,
    Check,
    Margin,
    Pair,
)
from protstudy.coordination.samples import TWO_TO_EARTH
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.devices import (
    PHASE,
    RESIDUAL,
    Array,
    Measurand,
    ProtectiveDevice,
)
from protstudy.devices.grading_margin import GradingMargin, grading_margin
from protstudy.findings import Message, say


class _Case(NamedTuple):
    clearing: ZoneClearing
    pairs: CoordinationPairs
    column: int
    upstream_s: float
    value: float
    required: GradingMargin


class MarginJudge:
    """It sets the upstream device's earliest time against the downstream one's latest, both on their last shot."""

    def __init__(self, scheme: ProtectionScheme, devices: Mapping[str, ProtectiveDevice]) -> None:
        self.scheme, self.devices = scheme, devices
        self.ways: dict[tuple[str, str], dict[tuple[str, tuple[bool, ...]], None]] = defaultdict(dict)
        self.doubts: dict[tuple[str, str], Message] = {}
        self.closest: Worst[tuple[str, str, bool], _Case] = Worst()
        self.healthy: Worst[str, _Case] = Worst()
        self.slack: dict[tuple[str, str], list[tuple[Array, Array]]] = defaultdict(list)

    def add(self, clearing: ZoneClearing) -> None:
        zone = clearing.zone
        for primary, backups in zone.protectors.backups.items():
            for backup, forward in backups.items():
                self.ways[backup, primary][zone.topology.scenario, (forward, zone.primaries[primary])] = None
                if zone.unbounded:
                    self.doubts[backup, primary] = say("reason.infinite_bus")
        to_earth = zone.samples.kind[clearing.points.first] >= TWO_TO_EARTH
        for pairs in clearing.pairs:
            for name in pairs.upstream:
                if not self._lacks_curve(name, pairs.downstream):
                    self._add_pair(clearing, pairs, name, to_earth[pairs.columns])

    def _lacks_curve(self, upstream: str, downstream: str) -> str:
        """The one of a pair, if either, whose curve the project does not give."""
        edges = (upstream, True), (downstream, False)
        return next((name for name, earliest in edges if not self.devices[name].knows(earliest)), "")

    def _add_pair(self, clearing: ZoneClearing, pairs: CoordinationPairs, name: str, to_earth: Mask) -> None:
        primary, device = pairs.downstream, self.devices[name]
        required = grading_margin(device.kind, self.devices[primary], self.scheme.criteria)
        upstream_s = earliest_trip_s(name, device.last_shot, pairs.before, pairs.readings)
        acts = np.isfinite(upstream_s)
        values = np.where(acts, required.achieved(np.where(acts, upstream_s, 0.0), pairs.trip_s), np.inf)

        def worst(among: Mask) -> Iterator[_Case]:
            found = np.where(among, values, np.inf)
            if found[column := int((found <= found.min() + 1e-12).argmax())] < np.inf:
                yield _Case(
                    clearing, pairs, column, float(upstream_s[column]), float(found[column]), required
                )

        if name in clearing.zone.protectors.backups[primary]:
            self.slack[name, primary].append((pairs.readings.read(primary), values - required.limit))
            for earth in (False, True):
                for case in worst(to_earth == earth):
                    self.closest.offer((name, primary, earth), case.value, case)
        else:  # a primary that never operates has failed its own checks, and someone must then clear the fault
            for case in worst(np.isfinite(pairs.trip_s)):
                self.healthy.offer(
                    name,
                    (case.value - required.limit) / (required.limit if required.unit == "x" else 1),
                    case,
                )

    def _margin(self, name: str, case: _Case) -> Margin:
        def measured(device: str) -> dict[Measurand, float]:
            measurands = PHASE, RESIDUAL, *(stage.measures for stage in self.devices[device].stages)
            return {
                each: float(case.pairs.readings.read(device, each)[case.column])
                for each in dict.fromkeys(measurands)
            }

        return Margin(
            fault=case.clearing.fault(int(case.pairs.columns[case.column]), case.pairs.opened),
            upstream=measured(name),
            downstream=measured(case.pairs.downstream),
            upstream_s=case.upstream_s,
            downstream_s=float(case.pairs.trip_s[case.column]),
            value=case.value,
            limit=case.required.limit,
            unit=case.required.unit,
        )

    def pairs(self) -> tuple[Pair, ...]:
        found = []
        for (upstream, downstream), ways in self.ways.items():
            cases = (self.closest.case.get((upstream, downstream, earth)) for earth in (False, True))
            phase, earth = (self._margin(upstream, case) if case else None for case in cases)
            found.append(
                Pair(upstream=upstream, downstream=downstream, ways=tuple(ways), phase=phase, earth=earth)
            )
        return tuple(found)

    def checks(self) -> Iterator[Check]:
        for pair in self.ways:
            rule = Rule("margin", *pair, other=pair[1], rests_on=pair)
            if cases := [case for earth in (False, True) if (case := self.closest.case.get((*pair, earth)))]:
                check = self._check(rule, pair[0], min(cases, key=lambda case: round(case.value, 12)))
                yield (
                    self._with_range(check)
                    if check.verdict == FAIL
                    else doubted(check, self.doubts.get(pair))
                )
            else:
                lacking = self._lacks_curve(*pair)
                yield rule.unchecked(
                    say("reason.no_curve" if lacking else "reason.backup_idle", device=lacking or pair[0])
                )
        for name, case in self.healthy.case.items():
            pair = name, case.pairs.downstream
            yield self._check(Rule("overreach", name, "healthy", other=pair[1], rests_on=pair), name, case)

    def _check(self, rule: Rule, name: str, case: _Case) -> Check:
        margin, other, at = (
            self._margin(name, case),
            case.pairs.downstream,
            case.pairs.readings.at(case.column),
        )
        times = {"upstream_s": margin.upstream_s, "downstream_s": margin.downstream_s}
        rule.at(margin.fault, margin.downstream_a).working.append(
            self.devices[other].last_shot.working(other, at.of(other))
        )
        if margin.upstream_s < (start_s := float(case.pairs.start_s[case.column])):
            rule.show("earlier", device=name, time_s=margin.upstream_s)
        else:
            rule.working.append(self.devices[name].last_shot.working(name, at.of(name), earliest=True))
        if case.pairs.before:
            rule.show(
                "carried", opened=margin.fault.opened, start_s=start_s, device=name, other=other, **times
            )
        if operates := math.isfinite(margin.downstream_s):
            times["downstream_s"] += case.required.opening_s
            rule.show("margin" if margin.unit == "s" else "ratio", value=margin.value, **times)
        reason = None if operates else say("reason.primary_idle", device=other)
        remedy, criteria = (
            self._remedy(name, other, margin, case),
            (case.required.criterion, "curve_flat_above"),
        )
        return rule.at_least(
            margin.value, margin.limit, margin.unit, remedy, reason=reason, criteria=criteria
        )

    def _remedy(self, name: str, other: str, margin: Margin, case: _Case) -> Message:
        device, values = self.devices[name].last_shot, {"device": name, "other": other}
        if math.isinf(margin.downstream_s):
            return say("cure.primary_idle", current_a=margin.downstream_a, **values)
        instantaneous = device.only(stage for stage in device.stages if stage.function.instantaneous)
        too_fast = (
            instantaneous.operating_s(case.pairs.readings.at(case.column).of(name), True) <= margin.upstream_s
        )
        code = "fuse_margin" if device.kind.melts else "high_set" if too_fast else "delay"
        time_s = float(case.required.earliest_allowed_s(np.array(margin.downstream_s)))
        code = "directional" if (other, name) in self.ways else code
        return say(f"cure.{code}", current_a=margin.upstream_a, time_s=time_s, **values)

    def _with_range(self, check: Check) -> Check:
        """Adds the current up to which a failed pair keeps its margin, or that it has none to begin with."""
        currents_a, slack = np.concatenate(self.slack[check.subject, check.other], axis=1)
        short_a = currents_a[slack < -1e-9]
        below_a = currents_a[(currents_a < short_a.min() * (1 - 1e-9)) & (currents_a > 0)]
        if not len(below_a):
            words = say("working.not_selective", first_a=float(short_a.min()), last_a=float(short_a.max()))
            return replace(check, working=(*check.working, words))
        words = say("working.selective", current_a=float(below_a.max()))
        return replace(
            check, working=(*check.working, words), details={"selective_up_to_a": float(below_a.max())}
        )
