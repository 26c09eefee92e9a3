"""That every backup, and every device on a healthy feeder, waits for the primary by the grading margin."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from protstudy.checks.pair_tables import PairTables
from protstudy.checks.rules import Rule, Worst, doubted
from protstudy.checks.stalls import stall_margins
from protstudy.clearing import Interval, Mask, earliest_trip_s, timing, trip_working
from protstudy.coordination.pairs import CoordinationPairs, ZoneClearing
from protstudy.coordination.resistance import greatest_resistance_ohm
from protstudy.coordination.resistive import weakened
from protstudy.coordination.results import Grading, Margin, Pair
from protstudy.coordination.samples import POINT_RATIO, TWO_TO_EARTH
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.coordination.zone import Zone
from protstudy.devices import PHASE, RESIDUAL, Devices, Measurand, ProtectiveDevice
from protstudy.devices.grading_margin import GradingMargin, grading_margin, outrun_by_fast_shots
from protstudy.findings import Message, say
from protstudy.verdicts import FAIL, PASS, Check

TELLING_S = 10.0
_SHARES = POINT_RATIO ** -np.arange(180.0)


class _Case(NamedTuple):
    clearing: ZoneClearing
    pairs: CoordinationPairs
    upstream: str
    column: int
    upstream_s: float
    value: float
    required: GradingMargin
    shots: tuple[ProtectiveDevice, ProtectiveDevice]  # the two devices as they are compared, upstream first


class _Failing(NamedTuple):
    """The primary's least and greatest current among the `pairs` that lose their margin."""

    clearing: ZoneClearing
    pairs: CoordinationPairs
    least_a: float
    greatest_a: float


class MarginJudge:
    """Sets the upstream device's earliest time against the downstream one's latest, on their last shots."""

    def __init__(self, scheme: ProtectionScheme, devices: Devices) -> None:
        self.scheme, self.devices = scheme, devices
        self.ways: dict[tuple[str, str], dict[tuple[str, tuple[bool, ...]], None]] = defaultdict(dict)
        self.doubts: dict[tuple[str, str], Message] = {}
        self.closest: Worst[tuple[str, str, bool], _Case] = Worst()
        self.healthy: Worst[str, _Case] = Worst()
        self.fast: Worst[tuple[str, str], _Case] = Worst()
        self.tables = PairTables(scheme, devices)
        self.failing: dict[tuple[str, str], list[_Failing]] = defaultdict(list)
        self.checked: dict[tuple[str, str, bool], dict[Measurand, tuple[float, float]]] = defaultdict(dict)
        self._compared: list[tuple[Check, _Case]] = []
        self._stalls = list(stall_margins(scheme, devices))

    def add(self, clearing: ZoneClearing) -> None:
        zone, excused = clearing.zone, self.scheme.duties.goes_off_anyway
        for primary, backups in zone.protectors.backups.items():
            for backup, forward in (each for each in backups.items() if not excused(each[0], zone)):
                self.ways[backup, primary][zone.topology.scenario, (forward, zone.primaries[primary])] = None
                if lacking := self._lacks_curve(backup, primary):
                    self.doubts[backup, primary] = say("reason.no_curve", device=lacking)
                if zone.unbounded:
                    self.doubts[backup, primary] = say("reason.infinite_bus")
        to_earth = zone.samples.kind[clearing.points.first] >= TWO_TO_EARTH
        for pairs in clearing.pairs:
            for name in (each for each in pairs.upstream if not excused(each, zone)):
                if name not in zone.protectors.backups[pairs.downstream] and self._is_distant(
                    zone, pairs, name
                ):
                    continue
                lacking = self._lacks_curve(name, pairs.downstream)
                if self.tables.add_links(clearing, pairs, name):
                    continue
                if not (lacking and self.devices[lacking].kind.melts):  # a relay's other edge can still fail
                    self._add_pair(clearing, pairs, name, to_earth[pairs.columns])
                    if len(zone.primaries) == 1 and name in zone.protectors.backups[pairs.downstream]:
                        self._add_fast_shots(clearing, pairs, name)
            if clearing.many:
                clearing.release()

    def _is_distant(self, zone: Zone, pairs: CoordinationPairs, name: str) -> bool:
        """Whether a device on a healthy feeder has worse cases already than any of these faults can be.

        At best, its greatest current meets the primary's latest trip.
        """
        device, soonest_s = self.devices[name].last_shot, math.inf
        for stage in device.stages:
            if not stage.overcurrent:
                return False
            if (current_a := zone.greatest(name, stage.senses, pairs.states)) >= min(
                stage.starts_a, default=0.0
            ):
                soonest_s = min(soonest_s, float(stage.time(current_a, earliest=True)))
        if math.isinf(soonest_s) or not pairs.latest_s:
            return True
        if device.kind.has_trip_unit or name not in self.healthy.case:
            return False
        required = grading_margin(device.kind, self.devices[pairs.downstream], self.scheme.criteria_of(name))
        least = float(required.achieved(np.array(soonest_s), np.array(pairs.latest_s)))
        return _slack(least, required) > _slack(
            self.healthy.case[name].value, self.healthy.case[name].required
        )

    def _add_fast_shots(self, clearing: ZoneClearing, pairs: CoordinationPairs, name: str) -> None:
        """Of two reclosing devices in series, the one upstream must never trip on a fast curve."""
        device, primary = self.devices[name], self.devices[pairs.downstream]
        if not (primary.recloses and (fast := device.fast_shots)):
            return
        slowest = outrun_by_fast_shots(device.schedule, primary)
        upstream_s = fast.operating_s(pairs.readings.of(name), earliest=True)
        pairs = replace(pairs, trip_s=slowest.operating_s(pairs.readings.of(pairs.downstream)))
        if len(both := np.flatnonzero(np.isfinite(upstream_s) & np.isfinite(pairs.trip_s))):
            values = upstream_s[both] - pairs.trip_s[both]
            column, least = int(both[values.argmin()]), float(values.min())
            required = GradingMargin(self.scheme.criteria.fast_margin_s, "s", "fast_margin_s")
            at = clearing, pairs, name, column, float(upstream_s[column])
            self.fast.offer((name, pairs.downstream), least, _Case(*at, least, required, (fast, slowest)))

    def _lacks_curve(self, upstream: str, downstream: str) -> str:
        """The one of a pair, if either, whose curve the project does not give."""
        edges = (upstream, True), (downstream, False)
        return next((name for name, earliest in edges if not self.devices[name].knows(earliest)), "")

    def _add_pair(self, clearing: ZoneClearing, pairs: CoordinationPairs, name: str, to_earth: Mask) -> None:
        primary, device = pairs.downstream, self.devices[name]
        required = grading_margin(device.kind, self.devices[primary], self.scheme.criteria_of(name))
        shots = device.last_shot, self.devices[primary].last_shot
        upstream_s = earliest_trip_s(name, device.last_shot, pairs.before, pairs.readings)
        acts = np.isfinite(upstream_s)
        values = np.where(acts, required.achieved(np.where(acts, upstream_s, 0.0), pairs.trip_s), np.inf)

        slack = values - required.limit
        if device.kind.has_trip_unit or self.scheme.selective_a:
            tabled, undecided = self.tables.beyond_curves(clearing, pairs, name, upstream_s)
            values[tabled | undecided], slack[tabled], slack[undecided] = np.inf, 0.0, -1.0

        def worst(among: Mask) -> Iterator[_Case]:
            found = np.where(among, values, np.inf)
            if pairs.share is not None and (failing := found < required.limit - 1e-9).any():
                # Toward the primary's pickup the shortfall has no bound, and tells nothing.
                brief = failing & (pairs.trip_s <= max(TELLING_S, pairs.trip_s[failing].min()))
                found = np.where(brief, found, np.inf)
            if found[column := int((found <= found.min() + 1e-12).argmax())] < np.inf:
                yield _Case(
                    clearing, pairs, name, column, float(upstream_s[column]), found[column], required, shots
                )

        if name in clearing.zone.protectors.backups[primary]:
            failing_a = pairs.readings.read(primary)[slack < -1e-9]
            self.failing[name, primary].append(
                _Failing(clearing, pairs, failing_a.min(initial=np.inf), failing_a.max(initial=0))
            )
            for earth in (False, True):
                self._widen(self.checked[name, primary, earth], pairs, to_earth == earth)
                for case in worst(to_earth == earth):
                    self.closest.offer((name, primary, earth), case.value, case)
        else:  # a primary that never operates has failed its own checks, and another must clear the fault
            for case in worst(np.isfinite(pairs.trip_s)):
                self.healthy.offer(name, _slack(case.value, required), case)

    @staticmethod
    def _widen(checked: dict[Measurand, tuple[float, float]], pairs: CoordinationPairs, among: Mask) -> None:
        among = among & np.isfinite(pairs.trip_s)
        for measurand in (PHASE, RESIDUAL) if among.any() else ():
            currents_a = pairs.readings.read(pairs.downstream, measurand)[among]
            least, greatest = checked.get(measurand, (math.inf, 0.0))
            checked[measurand] = min(least, float(currents_a.min())), max(greatest, float(currents_a.max()))

    def gradings(self, checks: Iterable[Check]) -> dict[str, Grading]:
        """Of those of these checks whose value is a comparison of two times."""
        cases = {(check.id, check.value, check.fault): case for check, case in self._compared}
        found = ((check, cases.get((check.id, check.value, check.fault))) for check in checks)
        of_stalls = {check.id: grading for check, grading in self._stalls}
        return {check.id: _grading(case) for check, case in found if case} | of_stalls

    def _margin(self, case: _Case) -> Margin:
        pairs, at = case.pairs, case.clearing.at_column(case.pairs, case.column)

        def measured(name: str) -> dict[Measurand, float]:
            measurands = PHASE, RESIDUAL, *self.devices[name].knees
            return {each: float(at.read(name, each)) for each in measurands}

        fault = case.clearing.fault(int(pairs.columns[case.column]), pairs.opened)
        if pairs.share is not None:
            ohm = greatest_resistance_ohm(self.scheme, fault, float(pairs.share[case.column]))
            fault = replace(fault, ohm=float(f"{ohm:.6g}"))
        both = measured(case.upstream), measured(pairs.downstream)
        times_s = case.upstream_s, float(pairs.trip_s[case.column])
        return Margin(fault, *both, *times_s, float(case.value), case.required.limit, case.required.unit)

    def pairs(self) -> Iterator[Pair]:
        for pair, ways in self.ways.items():
            phase, earth = (
                replace(self._margin(self.closest.case[key]), checked=self.checked[key])
                if key in self.closest.case
                else None
                for key in ((*pair, False), (*pair, True))
            )
            yield Pair(*pair, tuple(ways), phase, earth)

    def checks(self) -> Iterator[Check]:
        for pair in self.ways:
            rule, lacking = Rule("margin", *pair, other=pair[1]), self._lacks_curve(*pair)
            if cases := [case for earth in (False, True) if (case := self.closest.case.get((*pair, earth)))]:
                check = self._check(rule, min(cases, key=lambda case: round(case.value, 12)))
                check = doubted(check, self.doubts.get(pair))
                failed = check.verdict == FAIL
                yield self._with_range(check) if failed else self._beyond_curves(pair, check, cases)
            else:
                by_tables = self.tables.verdict(pair, None)
                if by_tables and not lacking:
                    yield doubted(by_tables, self.doubts.get(pair))
                elif self.devices[pair[0]].kind.self_acting and pair not in self.doubts:
                    yield rule.show("unreached").at_most(0, 0, "")
                else:
                    yield rule.unchecked("no_curve" if lacking else "backup_idle", device=lacking or pair[0])
        yield from (check for check, _ in self._stalls)
        yield from self._healthy_checks()

    def _healthy_checks(self) -> Iterator[Check]:
        """Of the devices that are neither primary nor backup."""
        undecided = {pair[0]: pair for pair in self.tables.undecided_a if pair not in self.ways}
        for name in dict.fromkeys((*self.healthy.case, *undecided)):
            check = None
            if case := self.healthy.case.get(name):
                check = self._check(Rule("overreach", name, "healthy", other=case.pairs.downstream), case)
                lacking = self._lacks_curve(name, check.other)
                check = doubted(check, say("reason.no_curve", device=lacking) if lacking else None)
            if name in undecided and not (check and check.verdict == FAIL):
                rule = Rule("overreach", name, "healthy", other=undecided[name][1])
                check = rule.unchecked("both_at_once", current_a=self.tables.undecided_a[undecided[name]])
            yield from filter(None, [check])

    def _beyond_curves(self, pair: tuple[str, str], check: Check, cases: Sequence[_Case]) -> Check:
        """A pair whose last shots keep their margin may yet fail on its fast shots, or by the link tables."""
        if fast := self.fast.case.get(pair):
            coordinated = self.devices[pair[0]].schedule.coordinated
            rule = Rule("margin", *pair, other=pair[1]).show("in_step" if coordinated else "out_of_step")
            shots = self._check(rule, fast)
            if shots.verdict == FAIL:
                remedy = say("cure.out_of_step", device=pair[0], other=pair[1])
                return shots if coordinated else replace(shots, remedy=remedy)
            check = replace(check, working=(*check.working, *shots.working))
        below = self.devices[pair[1]].kind
        over_band = (below.melts or below.has_trip_unit) and self.devices[pair[0]].kind.adjustable
        if over_band and check.verdict == PASS and (from_a := max(map(_selective_from_a, cases))):
            words = say("working.selective_from", current_a=from_a)
            check = replace(check, working=(*check.working, words), details={"selective_from_a": from_a})
        return self.tables.verdict(pair, check) or check

    def _check(self, rule: Rule, case: _Case) -> Check:
        margin, name, other = self._margin(case), case.upstream, case.pairs.downstream
        (device, primary), at = case.shots, case.clearing.at_column(case.pairs, case.column)
        times = {"upstream_s": margin.upstream_s, "downstream_s": margin.downstream_s}
        rule.working.append(trip_working(other, primary, at))
        if margin.upstream_s < (start_s := float(case.pairs.start_s[case.column])):
            rule.show("earlier", time_s=margin.upstream_s)
        else:
            rule.working.append(trip_working(name, device, at, earliest=True))
        if case.pairs.before:
            rule.show("carried", opened=margin.fault.opened, start_s=start_s, **times)
        more: dict[str, Any] = {"criteria": (case.required.criterion, "curve_flat_above")}
        if math.isinf(margin.downstream_s):
            rule.remedy("primary_idle", current_a=margin.downstream_a)
            more["reason"] = say("reason.primary_idle", device=other)
        else:
            times["downstream_s"] += case.required.opening_s
            rule.show("margin" if margin.unit == "s" else "ratio", value=margin.value, **times)
            instantaneous = device.only(stage for stage in device.stages if stage.function.instantaneous)
            too_fast = instantaneous.operating_s(at.of(name), earliest=True) <= margin.upstream_s
            code = "fuse_margin" if device.kind.melts else "high_set" if too_fast else "delay"
            code = "release" if device.kind.self_acting else code
            code = "directional" if (other, name) in self.ways else code
            time_s = float(case.required.earliest_allowed_s(np.array(margin.downstream_s)))
            rule.remedy(code, current_a=margin.upstream_a, time_s=time_s)
        rule.at(margin.fault, margin.downstream_a)
        check = rule.at_least(margin.value, margin.limit, margin.unit, **more)
        self._compared.append((check, case))
        return check

    def _with_range(self, check: Check) -> Check:
        """Adds the current up to which a failed pair keeps its margin, or that it has none to begin with."""
        every = self.failing[check.subject, check.other]
        first_a, last_a = float(min(e.least_a for e in every)), float(max(e.greatest_a for e in every))
        currents_a = np.concatenate([each.pairs.readings.read(check.other) for each in every])
        for each in every:
            each.clearing.release()
        words, details = say("working.not_selective", first_a=first_a, last_a=last_a), {}
        if up_to_a := float(currents_a[currents_a < first_a * (1 - 1e-9)].max(initial=0)):
            words, details = say("working.selective", current_a=up_to_a), {"selective_up_to_a": up_to_a}
        return replace(check, working=(*check.working, words), details=details)


def _slack(value: float, required: GradingMargin) -> float:
    return (value - required.limit) / (required.limit if required.unit == "x" else 1.0)


def _grading(case: _Case) -> Grading:
    pairs, column = case.pairs, case.column
    intervals = [
        Interval(each.opened, case.clearing.at(pairs.columns[column], each.opened), each.duration_s[column])
        for each in pairs.before
    ]
    intervals.append(Interval(pairs.opened, case.clearing.at_column(pairs, column), np.array(np.inf)))
    return Grading(
        timing(pairs.downstream, case.shots[1], intervals, earliest=False),
        timing(case.upstream, case.shots[0], intervals, earliest=True),
        case.required.opening_s,
    )


def _selective_from_a(case: _Case) -> float:
    """The fuse's current below which a like fault through a resistance trips the relay too soon, or 0."""
    (relay, fuse), other = case.shots, case.pairs.downstream
    like = weakened(case.pairs.readings.at(np.full(len(_SHARES), case.column)), _SHARES)
    allowed_s = case.required.earliest_allowed_s(fuse.operating_s(like.of(other)))
    early = relay.operating_s(like.of(case.upstream), earliest=True) < allowed_s * (1 - 1e-9)
    return float(like.read(other)[max(0, int(early.argmax()) - 1)]) if early.any() else 0.0
