"""Chooses 51 or 51N: the least pickup at which some dial passes, and the least such dial."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from protstudy.coordination.results import RelayLocation
from protstudy.devices import Catalogue, Function, ProtectiveDevice, Stage, Steps
from protstudy.findings import Message, say
from protstudy.project.model import GivenSetting
from protstudy.selection.constraints.bounds import (
    Bound,
    bound,
    conflict,
    given_bound,
    step_down,
    step_up,
    stepped,
)
from protstudy.selection.constraints.no_trip import BRIEF_S, NoTripConstraints
from protstudy.selection.constraints.pickups import PickupRange
from protstudy.selection.constraints.withstand import WithstandLimits
from protstudy.selection.loops.plan import PlannedStage
from protstudy.selection.solver.choice import ChosenStage

LADDER = 1.15  # the ratio between the pickups tried when the least one will not do


class Trial(NamedTuple):
    """A curve and pickup, the dial `needed` by the no-trip constraints, and the `dial` that it can take."""

    stage: Stage
    needed: float
    dial: float
    safe: bool

    @property
    def passes(self) -> bool:
        return self.safe and self.needed <= self.dial * (1 + 1e-9)


class SearchResult(NamedTuple):
    """`graded` is the stage that would wait long enough, were there no equipment to protect."""

    chosen: ChosenStage
    graded: Stage
    met: bool
    conflicts: tuple[Message, ...]


@dataclass(frozen=True)
class TimeOvercurrentSearch:
    """`fit` gives the whole device with a stage in this function's place.

    `speed_priority` puts speed before sensitivity. Up to `backup_a` it still sees the zones that it backs up.
    A stage in a loop starts from the pickup that is `planned` for it. So that the loop comes to rest, it
    gets no faster than the one `kept` from an earlier round.
    """

    location: RelayLocation
    function: Function
    given: GivenSetting
    curves: Sequence[str]
    pickups: PickupRange
    no_trip: NoTripConstraints
    limits: WithstandLimits
    catalogue: Catalogue
    fit: Callable[[Stage], ProtectiveDevice]
    speed_priority: bool
    backup_a: float
    planned: PlannedStage | None = None
    kept: Stage | None = None

    def choose(self) -> SearchResult:
        first_a = self.given.pickup_a or (
            self.planned.stage.pickup_a if self.planned else self.pickups.least_a
        )
        fastest = [self.fit(self._stage(curve, first_a, self.dials(curve).least)) for curve in self.curves]
        no_trip = self.no_trip.above(self.function.measures, first_a)
        search = replace(self, no_trip=no_trip, limits=self.limits.within_reach(fastest))
        trials = search._best_of_each(first_a)
        met = any(trial.passes for trial in trials)
        # Short of that, wait for what is firm or brief, and then for what is firm alone.
        for brief_s in (BRIEF_S, 0.0):
            kept = search.no_trip.firm | (search.no_trip.duration_s.sum(axis=0) <= brief_s)
            if not any(trial.passes for trial in trials) and not kept.all():
                search = replace(search, no_trip=search.no_trip.only(kept))
                trials = search._best_of_each(first_a)
        passing = [trial for trial in trials if trial.passes]
        if self.location.row.traits.recloses_every_trip and not self.speed_priority:
            passing = passing[:1]  # its curves are in order of preference
        best = min(passing, key=search._slowness) if passing else max(trials, key=_nearness)
        outcome = search._outcome(best, trials, first_a, met)
        if met or outcome.conflicts or self._given_dial(best.stage.curve) is not None:
            return outcome
        return outcome._replace(conflicts=tuple(replace(search, no_trip=no_trip)._given_up(best.stage)))

    def _given_up(self, stage: Stage) -> Iterator[Message]:
        """The conflict that kept a stage from waiting for the weakest faults."""
        if wait := self.no_trip.governing(stage):
            dial = min(wait.value, self.dials(stage.curve).greatest)
            yield conflict(self.location.id, self.function, wait, self._limit(stage.timed(dial)))

    def _limit(self, graded: Stage) -> Bound:
        """What keeps a stage from being as slow as this."""
        found: dict[str, Bound] = {}
        for element, scenario, key, _ in self.limits.damaged(self.fit(graded)):
            found.setdefault(rule := f"{key}:{element}", bound(0, rule, key, scenario, element=element))
        if not found:
            return bound(0, "dial-max", "dial_max", dial=self.dials(graded.curve).greatest)
        first, *others = found.values()
        locked = [each.reason for each in others if each.rule.startswith("locked")]
        return (
            replace(first, reason=say("setting.limits", limits=(first.reason, *locked))) if locked else first
        )

    def _best_of_each(self, first_a: float) -> list[Trial]:
        """The best trial of each curve. A pickup is raised only if no curve will do at the least one."""
        trials = [self._trial(curve, first_a) for curve in self.curves]
        if any(trial.passes for trial in trials) and not self.speed_priority:
            return trials
        found = []
        for first in trials:
            raised = (self._trial(first.stage.curve, pickup_a) for pickup_a in self._ladder(first_a))
            passing = [trial for trial in (first, *raised) if trial.passes]
            backing = [trial for trial in passing if trial.stage.pickup_a <= self.backup_a]
            found.append(min(backing or passing, key=self._slowness) if passing else first)
        return found

    def _ladder(self, first_a: float) -> Iterator[float]:
        if self.given.pickup_a or not (
            ceiling := self.planned.ceiling if self.planned else self.pickups.ceiling
        ):
            return
        step_a, pickup_a = self.pickups.step_a, first_a
        top_a = step_down(min(ceiling.value, self.pickups.greatest_a), step_a)
        while pickup_a < top_a:
            pickup_a = min(top_a, step_up(pickup_a * LADDER, step_a))
            yield pickup_a

    def _given_dial(self, curve: str) -> float | None:
        """On a definite-time curve the delay stands for the dial, here and below."""
        value = getattr(self.given, self.catalogue.time_setting(curve))
        return None if value is None else self.catalogue.operating_value(self.function, curve, value)

    def dials(self, curve: str) -> Steps:
        fixed = self._given_dial(curve)
        return self.catalogue.time_steps(curve, self.function) if fixed is None else Steps(fixed, fixed, 1.0)

    def _stage(self, curve: str, pickup_a: float, dial: float) -> Stage:
        timing = {"delay_s": self.given.delay_s, self.catalogue.time_setting(curve): dial}
        return self.catalogue.stage(self.function, curve, pickup_a, **timing)

    def _trial(self, curve: str, pickup_a: float) -> Trial:
        """Protection comes before waiting: take the greatest dial that protects, up to the one needed."""
        least, greatest, step = self.dials(curve)
        needed = float(self.no_trip.time_settings(self._stage(curve, pickup_a, least)).max(initial=0))
        wanted, kept = needed, self.kept
        if kept and (kept.curve, kept.pickup_a) == (curve, pickup_a):
            wanted = max(needed, getattr(kept, kept.time_setting))
        top = round(min(step_up(wanted - least, step), step_down(greatest - least, step)) / step)

        def damages(steps: int) -> bool:
            return bool(self.limits.late(self.fit(self._stage(curve, pickup_a, least + steps * step))).any())

        steps = bisect_left(range(top), True, key=damages) - 1 if damages(top) else top
        dial = round(least + max(steps, 0) * step, 9)
        return Trial(self._stage(curve, pickup_a, dial), needed, dial, safe=steps >= 0)

    def _slowness(self, trial: Trial) -> float:
        return typical_time_s(self.location, trial.stage)

    def _outcome(self, best: Trial, trials: list[Trial], first_a: float, met: bool) -> SearchResult:
        stage, name, ceiling = best.stage, self.location.id, self.pickups.ceiling
        least, greatest, step = self.dials(stage.curve)
        graded = self._stage(stage.curve, stage.pickup_a, min(greatest, step_up(best.needed, step, least)))
        wait = self.no_trip.governing(stage)
        spare = best.dial > step_up(best.needed, step, least) + 1e-9
        bounds, conflicts = [self._pickup_bound(stage, first_a, wait)], []
        if self._given_dial(stage.curve) is not None:
            bounds.append(given_bound(best.dial, stage.time_setting))
        elif wait and not best.passes:
            limit = self._limit(graded)
            values = {"value": best.dial, "needed": best.needed, "bound": limit.reason}
            bounds.append(bound(0, limit.rule, "held", **values))
            conflicts.append(conflict(name, self.function, wait, limit))
        else:
            bounds.append(time_bound(stage, wait, least))
            bounds += [bound(0, "", "dial_loop")] * spare
        bounds += self._why_raised(stage, first_a)
        if ceiling and self.pickups.least_a > ceiling.value and not self.given.pickup_a:
            conflicts.append(conflict(name, self.function, self.pickups.floor, ceiling))
        if len(self.curves) > 1:
            bounds.append(bound(0, "", "curve", curve=stage.curve, curves=tuple(self.curves)))
        lower = say("rejected.dial", dial=best.dial - step, needed=best.needed)
        rejected = [lower] if best.passes and best.dial > least and not spare else []
        for trial in (trial for trial in trials if trial.stage.curve != stage.curve):
            code = "rejected.passed_over" if trial.passes else "rejected.curve"
            rejected.append(say(code, curve=trial.stage.curve, needed=trial.needed, dial=trial.dial))
        return SearchResult(ChosenStage(stage, bounds, tuple(rejected)), graded, met, tuple(conflicts))

    def _why_raised(self, stage: Stage, first_a: float) -> Iterator[Bound]:
        """What the same curve would have needed at the pickup first tried."""
        if stage.pickup_a == first_a:
            return
        first, (least, greatest, step) = self._trial(stage.curve, first_a), self.dials(stage.curve)
        fault = self.location.zone_earth if stage.measures.earth else self.location.zone_phase
        values = {"first_a": first_a, "needed": max(first.needed, least), "dial": first.dial}
        if first.passes and fault:
            first_s, time_s = (float(each.time(fault.current_a)) for each in (first.stage, stage))
            yield bound(
                0, "", "raised_for_speed", current_a=fault.current_a, first_s=first_s, time_s=time_s, **values
            )
        elif first.safe and self._given_dial(stage.curve) is not None:
            yield bound(0, "", "raised_for_given", **values)
        elif not first.passes:
            graded = self._stage(stage.curve, first_a, min(greatest, step_up(first.needed, step, least)))
            yield bound(0, "", "raised_for_limit", bound=self._limit(graded).reason, **values)

    def _pickup_bound(self, stage: Stage, first_a: float, wait: Bound | None) -> Bound:
        if self.given.pickup_a:
            return given_bound(stage.pickup_a, "pickup")
        if stage.pickup_a == self.pickups.least_a:
            return stepped(self.pickups.floor, self.pickups.step_a)
        if self.planned and stage.pickup_a == first_a:
            return self.planned.pickup
        values = {
            "least_a": self.pickups.least_a,
            "pickup_a": stage.pickup_a,
            "bound": self.pickups.floor.reason,
        }
        return bound(stage.pickup_a, wait.rule if wait else "margin", "pickup_raised", **values)


def time_bound(stage: Stage, wait: Bound | None, least: float) -> Bound:
    """Why a stage has its dial or delay: a no-trip constraint, or else it is the least."""
    value = getattr(stage, stage.time_setting)
    if not wait or wait.value <= least:
        return bound(value, "dial-min", "dial_min", value=value)
    key = stage.time_setting.removesuffix("_s")
    return bound(value, wait.rule, key, needed=wait.value, value=value, bound=wait.reason)


def typical_time_s(location: RelayLocation, stage: Stage) -> float:
    """The geometric mean of a stage's time over the currents of its own zone."""
    earth = location.least_earth, location.zone_earth
    least, greatest = earth if stage.measures.earth else (location.least_phase, location.zone_phase)
    if not least or not greatest:
        return 0.0
    least_a = min(greatest.current_a, max(least.current_a, 1.1 * stage.pickup_a))
    currents_a = least_a * (greatest.current_a / least_a) ** (np.arange(7) / 6)
    return round(float(np.exp(np.log(np.minimum(stage.time(currents_a), 1e4)).mean())), 9)


def _nearness(trial: Trial) -> tuple[bool, float]:
    """Among trials that fail: first protect the equipment, then come nearest to waiting long enough."""
    return trial.safe, round(min(1.0, trial.dial / trial.needed) if trial.needed else math.inf, 2)
