"""Chooses a low-voltage breaker: its model and rating if they are blank, and each release on its steps."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product
from typing import NamedTuple

import numpy as np

from protstudy.coordination.results import Setting
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.devices import PHASE, RESIDUAL, Devices, ProtectiveDevice, Stage, injected
from protstudy.devices.functions import EARTH_FAULT, LONG_TIME, MAGNETIC, SHORT_TIME, Function
from protstudy.devices.kinds import BREAKER
from protstudy.devices.stages.releases import AT_ONCE_S, ENERGY_BELOW_S
from protstudy.devices.trip_units import RAMP, TripUnit
from protstudy.findings import say
from protstudy.project.model import Device
from protstudy.selection.constraints.bounds import Bound, Given, bound
from protstudy.selection.constraints.breaker_sizes import BreakerSizes
from protstudy.selection.constraints.neighbours import Neighbours
from protstudy.selection.constraints.no_trip import NoTripConstraints, merged, ride_through
from protstudy.selection.constraints.starts import start_times
from protstudy.selection.constraints.withstand import Owner, withstand_limits
from protstudy.selection.solver.choice import Aims, Choice, ChosenStage, setting
from protstudy.selection.solver.relay_rules import BLANK

# The rules in order of weight, when not all can be met.
WEIGHTS = (
    "load",
    "damage",
    "disconnection",
    "clearing",
    "overload",
    "locked",
    "inrush",
    "motor-start",
    "cold-load",
    "margin",
)
USUAL_LONG_TIME_S = 4.0
_Stages = dict[Function, ChosenStage]


class _Trial(NamedTuple):
    unit: TripUnit
    stages: _Stages
    broken: list[Bound]

    @property
    def gravity(self) -> tuple[float, ...]:
        by_rule = {each.rule.partition(":")[0]: round(each.value, 6) for each in self.broken}
        return tuple(by_rule.get(rule, 0.0) for rule in WEIGHTS)


class BreakerChooser:
    """Each release takes the least step that waits for all it must, so the releases are chosen one by one."""

    kind, measurands = BREAKER, (PHASE, RESIDUAL)

    def __init__(self, scheme: ProtectionScheme, row: Device, given: Given, locked: Devices) -> None:
        self.scheme, self.row, self.location, self._given = scheme, row, scheme.locations[row.id], given
        self._sizes = BreakerSizes(scheme, row, given)
        _, usual = next(self._sizes.candidates(by_load=False))
        like = ProtectiveDevice(BREAKER, (), trip_unit=TripUnit("", usual.value))
        measured = [(row.id, each) for each in self.measurands]
        self._limits = withstand_limits(scheme, measured, (), lambda _: np.inf, locked, like)
        own = list(start_times(self.location))
        self._starts = merged(self.measurands, [ride_through(self.measurands, *each) for each in own])
        if load_a := self.location.load_a:
            cold_a, time_s = (
                scheme.criteria.cold_load_factor * load_a * (1 + 1e-8),
                scheme.criteria.cold_load_s,
            )
            own.append(
                (injected(cold_a), bound(time_s, "cold-load", "cold_wait", current_a=cold_a, time_s=time_s))
            )
        self._own = merged(self.measurands, [ride_through(self.measurands, *each) for each in own])

    def choose(self, near: Neighbours, aims: Aims) -> Choice:
        """Where speed comes first its long-time setting follows its load, to leave room upstream."""
        trials: list[_Trial] = []
        near = near._replace(no_trip=_never_at_once(near.no_trip))
        for unit, long_time in self._sizes.candidates(aims.speed_priority):
            trials.append(self._trial(unit, long_time, near))
            if not trials[-1].broken:
                break
        unit, stages, broken = best = min(trials, key=lambda trial: trial.gravity)
        if best is not trials[0]:
            _say_why_moved(best, trials[0])
        rows = tuple(self._setting(unit, function, chosen) for function, chosen in stages.items())
        unmet = any(each.rule.startswith("margin") for each in broken)
        open_to_choice = any(row.origin == "chosen" for row in rows) and not (
            unit.fixed and self.row.rating_a
        )
        values = {"device": self.row.id, "why": tuple({each.rule: each.reason for each in broken}.values())}
        conflicts = (say("conflict.breaker", **values),) if broken and open_to_choice else ()
        return Choice(_device(unit, stages), rows, int(unmet), conflicts)

    def _trial(self, unit: TripUnit, long_time: Bound, near: Neighbours) -> _Trial:
        """Protection comes before waiting: a release that would allow damage waits for no other device."""
        every = merged(self.measurands, [near.no_trip, self._own])
        stages = {each: self._release(unit, each, long_time, every, True) for each in unit.releases}
        if damaged := self._limits.damaged(_device(unit, stages)):
            fastest = {each: self._release(unit, each, long_time, self._own, False) for each in unit.releases}
            if (least := len(self._limits.damaged(_device(unit, fastest)))) < len(damaged):
                for function, graded in stages.items():
                    if len(self._limits.damaged(_device(unit, fastest | {function: graded}))) <= least:
                        fastest[function] = graded
                    else:
                        fastest[function].bounds.append(
                            bound(0, "", "hurried", bound=_limit(damaged[0]).reason)
                        )
                stages = fastest
        return _Trial(unit, stages, list(self._breaches(_device(unit, stages), near)))

    def _release(
        self, unit: TripUnit, function: Function, long_time: Bound, no_trip: NoTripConstraints, usual: bool
    ) -> ChosenStage:
        """The `usual` L takes some seconds, and the usual G over other devices is as high as it goes."""
        given = self._given.get(function.name) or BLANK
        if given.curve == "OFF":
            return ChosenStage(None, [])
        if function == EARTH_FAULT and given is BLANK and self._given:
            return ChosenStage(None, [] if self.row.locked else [bound(0, "not-fitted", "release_not_set")])
        ramp_to_a = 0.0
        if given.curve == RAMP:
            ramp_to_a = unit.rating_a if function == EARTH_FAULT else 10 * long_time.value
        pickups_a: Sequence[float] = (
            [given.pickup_a] if given.pickup_a else unit.pickups_a(function, long_time.value)
        )
        pickups_a = [long_time.value] if function == LONG_TIME else pickups_a
        limited: list[Bound] = []
        if not given.pickup_a:
            pickups_a, limited = self._open_steps(
                function, pickups_a, usual and len(no_trip) > len(self._own)
            )
        steps_s = unit.delays_s(function)
        if usual := usual and function == LONG_TIME:
            steps_s = tuple(step for step in steps_s if step >= USUAL_LONG_TIME_S)
        delays_s: Sequence[float | None] = (
            [given.delay_s] if steps_s and given.delay_s is not None else steps_s or [None]
        )
        refusals: dict[float | None, Bound] = {}  # what the highest pickup tried at each delay does not allow
        for delay_s, pickup_a in product(delays_s, pickups_a):
            stage = unit.stage(function, pickup_a, delay_s, ramp_to_a)
            if not (wait := _unmet(no_trip, stage)):
                break
            refusals[delay_s] = wait
        if wait and given is BLANK and self._may_be_off(unit, function):
            return ChosenStage(None, [bound(0, wait.rule, "release_off", bound=wait.reason)])
        bounds = [long_time] if function == LONG_TIME else []
        if wait and len(delays_s) * len(pickups_a) > 1:
            return ChosenStage(
                stage, [*bounds, bound(0, wait.rule, "release_greatest", bound=wait.reason), *limited]
            )
        by_pickup = refusals.pop(delay_s, None)
        bounds += [_step("pickup", by_pickup)] if len(pickups_a) > 1 else []
        bounds += limited
        if unit.fixed and function == MAGNETIC and long_time.rule and not given.pickup_a:
            bounds.append(bound(0, long_time.rule, "fixed_by_type"))
        if len(delays_s) > 1:
            by_delay = next(reversed(refusals.values()), None)
            usual_time = bound(0, "least-step", "usual_long_time")
            bounds.append(usual_time if usual and not by_delay else _step("delay", by_delay))
        return ChosenStage(stage, bounds)

    def _open_steps(
        self, function: Function, steps_a: Sequence[float], over_others: bool
    ) -> tuple[Sequence[float], list[Bound]]:
        """The pickups that it may take, and why any are left out."""
        if function == EARTH_FAULT and over_others:
            return steps_a[-1:], [bound(0, "", "earth_release_highest")]
        if function == EARTH_FAULT:
            least_a = self.scheme.criteria.unbalance_factor * self.location.unbalance_a
            kept = [each for each in steps_a if 0.9 * each >= least_a] or steps_a[-1:]
            why = bound(0, "", "earth_release_unbalance", current_a=least_a)
        elif function == MAGNETIC and self.row.icw_ka and not self._stands_every_fault():
            kept = [each for each in steps_a if 1.1 * each <= 1000 * self.row.icw_ka] or steps_a[:1]
            why = bound(0, "", "within_short_time", current_a=1000 * self.row.icw_ka)
        else:
            return steps_a, []
        return kept, [why] if len(kept) < len(steps_a) else []

    def _stands_every_fault(self) -> bool:
        greatest = self.location.greatest_phase
        return bool(greatest and 1000 * (self.row.icw_ka or 0.0) >= greatest.current_a)

    def _may_be_off(self, unit: TripUnit, function: Function) -> bool:
        """I may, if the breaker is known to stand the greatest fault until S trips."""
        short_time = SHORT_TIME in unit.releases and self._given.get(SHORT_TIME.name, BLANK).curve != "OFF"
        return function == EARTH_FAULT or bool(
            function == MAGNETIC and short_time and self._stands_every_fault()
        )

    def _breaches(self, device: ProtectiveDevice, near: Neighbours) -> Iterator[Bound]:
        """A bound's value is by how much. Where two breakers trip at once the curves decide nothing."""
        load_a, capacity = self.location.load_a or 0.0, self.location.capacity
        if (long_time := device.stage(LONG_TIME)) and long_time.pickup_a < load_a * (1 - 1e-9):
            yield bound(load_a / long_time.pickup_a, "load", "carried", current_a=load_a)
        if capacity and long_time and (excess := self._sizes.overload(device)) > 1 + 1e-9:
            yield bound(excess, f"overload:{capacity.element}", "overload_of", element=capacity.element)
        damaged = self._limits.damaged(device)
        yield from (replace(_limit(owner), value=len(damaged)) for owner in damaged)
        yield from (
            replace(floor, value=1)
            for floor in near.pickups.get(PHASE, ())
            if device.idle_up_to_a() < floor.value
        )
        lasting = near.no_trip.only(near.no_trip.duration_s.sum(axis=0) > ENERGY_BELOW_S * (1 + 1e-9))
        for stage in device.stages:
            at_once = stage.time(10 * stage.starts_a[-1], earliest=True) <= AT_ONCE_S
            own = self._starts if stage.function == LONG_TIME else self._own
            waits = _unmet(own, stage), _unmet(lasting if at_once else near.no_trip, stage)
            yield from (replace(wait, value=1) for wait in waits if wait)

    def _setting(self, unit: TripUnit, function: Function, chosen: ChosenStage) -> Setting:
        stage = chosen.stage
        values = {name: getattr(stage, name, None) for name in ("pickup_a", "delay_s")}
        return setting(
            self.row.id, function.name, chosen.bounds, curve=stage.curve if stage else "OFF", **values
        )


def _device(unit: TripUnit, stages: _Stages) -> ProtectiveDevice:
    return ProtectiveDevice(
        BREAKER, tuple(each.stage for each in stages.values() if each.stage), trip_unit=unit
    )


def _say_why_moved(best: _Trial, first: _Trial) -> None:
    """Words the long-time setting by the gravest rule that the first size meets less well."""
    rule = next(
        rule for rule, was, now in zip(WEIGHTS, first.gravity, best.gravity, strict=True) if now < was
    )
    kept = {each.rule for each in best.broken}
    why = min(
        (each for each in first.broken if each.rule.partition(":")[0] == rule),
        key=lambda each: each.rule in kept,
    )
    stage, bounds = first.stages[LONG_TIME].stage, best.stages[LONG_TIME].bounds
    if stage and bounds and bounds[0].rule:
        values = {"model": first.unit.model, "rating_a": first.unit.rating_a, "first_a": stage.pickup_a}
        bounds[0] = bound(bounds[0].value, why.rule, "long_time_moved", bound=why.reason, **values)


def _step(what: str, refused: Bound | None) -> Bound:
    """Why a pickup or a delay is no lower."""
    if refused:
        return bound(0, refused.rule, f"release_{what}", bound=refused.reason)
    return bound(0, "least-step", f"release_least_{what}")


def _never_at_once(no_trip: NoTripConstraints) -> NoTripConstraints:
    """However fast the device below, a release with no delay cannot be shown to wait for it."""
    duration_s = no_trip.duration_s.copy()
    duration_s[-1] += np.maximum(0.0, 1.01 * AT_ONCE_S - duration_s.sum(axis=0))
    return replace(no_trip, duration_s=duration_s)


def _unmet(no_trip: NoTripConstraints, stage: Stage) -> Bound | None:
    wait = no_trip.governing(stage) if len(no_trip) else None
    return wait if wait and wait.value > 1 + 1e-9 else None


def _limit(owner: Owner) -> Bound:
    return bound(1, f"{owner.rule}:{owner.name}", owner.rule, owner.scenario, element=owner.name)
