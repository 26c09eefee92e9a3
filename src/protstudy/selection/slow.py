"""Chooses 51 or 51N: the least pickup at which some dial passes, and the least such dial."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from protstudy.coordination.results import Site
from protstudy.devices import Array, Catalogue, Overcurrent, Stage
from protstudy.findings import Message, say
from protstudy.project.model import GivenSetting
from protstudy.selection.choice import Bound, given_bound, step_down, step_up, stepped
from protstudy.selection.demands import Demands
from protstudy.selection.duty import Duty
from protstudy.selection.pickups import Range

_SPREAD = np.linspace(0, 1, 7)
BRIEF_S = 2.0
LADDER = 1.15  # the ratio between the pickups tried when the least one will not do


@dataclass(frozen=True)
class Trial:
    """A curve and pickup, the dial `needed` by the demands, and the `dial` that it can take."""

    stage: Stage
    needed: float
    dial: float
    safe: bool

    @property
    def passes(self) -> bool:
        return self.safe and self.needed <= self.dial * (1 + 1e-9)


@dataclass(frozen=True)
class Outcome:
    """`graded` is the stage that would wait long enough, were there no equipment to protect."""

    stage: Stage
    graded: Stage
    met: bool
    bounds: list[Bound]
    rejected: tuple[Message, ...]
    conflicts: tuple[Message, ...]


@dataclass(frozen=True)
class Search:
    """`fit` gives the whole device with a stage in this function's place.

    `hurry` puts speed before sensitivity. Up to a pickup of `backup_a` it still sees the zones that it backs
    up.
    """

    site: Site
    function: str
    given: GivenSetting | None
    curves: Sequence[str]
    pickups: Range
    demands: Demands
    duty: Duty
    catalogue: Catalogue
    fit: Callable[[Stage], Overcurrent]
    hurry: bool
    backup_a: float

    @property
    def quantity(self) -> int:
        return int(self.function.endswith("N"))

    def choose(self) -> Outcome:
        first_a = self.given.pickup_a if self.given and self.given.pickup_a else self.pickups.least_a
        fastest = [self.fit(self._stage(curve, first_a, self._dials(curve)[0])) for curve in self.curves]
        search = replace(
            self, demands=self.demands.above(self.quantity, first_a), duty=self.duty.within_reach(fastest)
        )
        trials = search._best_of_each(first_a)
        met = any(trial.passes for trial in trials)
        # Short of that, wait for what is firm or brief, and then for what is firm alone.
        for brief_s in (BRIEF_S, 0.0):
            kept = search.demands.firm | (search.demands.duration_s.sum(axis=0) <= brief_s)
            if not any(trial.passes for trial in trials) and not kept.all():
                search = replace(search, demands=search.demands.only(kept))
                trials = search._best_of_each(first_a)
        passing = [trial for trial in trials if trial.passes]
        in_turn = self.site.kind == "recloser" and not self.hurry
        passing = passing[:1] if in_turn else passing
        best = min(passing, key=search._slowness) if passing else max(trials, key=_nearness)
        return search._outcome(best, trials, first_a, met)

    def _best_of_each(self, first_a: float) -> list[Trial]:
        """The best trial of each curve. A pickup is raised only if no curve will do at the least one."""
        trials = [self._trial(curve, first_a) for curve in self.curves]
        if any(trial.passes for trial in trials) and not self.hurry:
            return trials
        found = []
        for first in trials:
            ladder = [
                first,
                *(self._trial(first.stage.curve, pickup_a) for pickup_a in self._ladder(first_a)),
            ]
            passing = [trial for trial in ladder if trial.passes]
            backing = [trial for trial in passing if trial.stage.pickup_a <= self.backup_a]
            found.append(min(backing or passing, key=self._slowness) if passing else first)
        return found

    def _ladder(self, first_a: float) -> Iterator[float]:
        if (self.given and self.given.pickup_a) or not self.pickups.ceiling:
            return
        step_a, pickup_a = self.pickups.step_a, first_a
        top_a = step_down(self.pickups.ceiling.value, step_a)
        while pickup_a < top_a:
            pickup_a = min(top_a, step_up(pickup_a * LADDER, step_a))
            yield pickup_a

    def _dials(self, curve: str) -> tuple[float, float, float]:
        """A given dial, or definite time, is the only one."""
        fixed = self.given and (self.given.delay_s if curve == "DT" else self.given.dial)
        return (fixed, fixed, 1.0) if isinstance(fixed, float | int) else self.catalogue.dials(curve)

    def _stage(self, curve: str, pickup_a: float, dial: float) -> Stage:
        if curve == "DT":
            return self.catalogue.stage(curve, pickup_a, delay_s=dial)
        return self.catalogue.stage(curve, pickup_a, dial, self.given.delay_s if self.given else None)

    def _travel(self, stage: Stage) -> Array:
        sharp = stage.curve == "DT" or stage.points
        knees_a = (
            [stage.least_a] if sharp else [stage.flat_above * stage.pickup_a] if stage.flat_above else []
        )
        return self.demands.travel(stage.unit_time, self.quantity, knees_a)

    def _trial(self, curve: str, pickup_a: float) -> Trial:
        least, greatest, step = self._dials(curve)
        needed = float(self._travel(self._stage(curve, pickup_a, least)).max(initial=0))
        # Protection comes before waiting: take the greatest step that protects, up to the one needed.
        top = round(
            (min(step_up(needed, step, least), least + step_down(greatest - least, step)) - least) / step
        )

        def damages(steps: int) -> bool:
            return bool(self.duty.late(self.fit(self._stage(curve, pickup_a, least + steps * step))).any())

        steps = bisect_left(range(top), True, key=damages) - 1 if damages(top) else top
        dial = round(least + max(steps, 0) * step, 9)
        return Trial(self._stage(curve, pickup_a, dial), needed, dial, safe=steps >= 0)

    def _slowness(self, trial: Trial) -> float:
        return typical_time_s(self.site, trial.stage, bool(self.quantity))

    def _outcome(self, best: Trial, trials: list[Trial], first_a: float, met: bool) -> Outcome:
        stage, given = best.stage, self.given
        least, greatest, step = self._dials(stage.curve)
        graded = self._stage(stage.curve, stage.pickup_a, min(greatest, step_up(best.needed, step, least)))
        demand = None
        if best.needed > 0:
            demand = self.demands.explain(int(self._travel(stage).argmax()), self.quantity, best.needed)
        bounds, conflicts = [self._pickup_bound(stage, first_a, demand)], []
        if given and (given.delay_s if stage.curve == "DT" else given.dial) is not None:
            bounds.append(given_bound(best.dial, "delay" if stage.curve == "DT" else "dial"))
        elif demand and not best.passes:
            damaged = self.duty.damaged(self.fit(graded))
            element, scenario = damaged[0] if damaged else ("", "")
            limit = (
                say("setting.damage", element=element) if element else say("setting.dial_max", dial=greatest)
            )
            reason = say("setting.held", value=best.dial, needed=best.needed, bound=limit)
            bounds.append(Bound(best.dial, f"damage:{element}" if element else "dial-max", reason))
            conflicts.append(conflict(self.site.id, self.function, demand, Bound(0, "", limit, scenario)))
        elif demand and best.needed > least:
            code = "setting.delay" if stage.curve == "DT" else "setting.dial"
            bounds.append(
                replace(demand, reason=say(code, needed=best.needed, value=best.dial, bound=demand.reason))
            )
        else:
            bounds.append(Bound(best.dial, "dial-min", say("setting.dial_min", value=best.dial)))
        ceiling = self.pickups.ceiling
        if ceiling and first_a > ceiling.value and not (given and given.pickup_a):
            conflicts.append(conflict(self.site.id, self.function, self.pickups.floor, ceiling))
        if len(self.curves) > 1:
            bounds.append(Bound(0, "", say("setting.curve", curve=stage.curve, curves=tuple(self.curves))))
        return Outcome(
            stage, graded, met, bounds, tuple(self._rejections(best, trials, least, step)), tuple(conflicts)
        )

    def _pickup_bound(self, stage: Stage, first_a: float, demand: Bound | None) -> Bound:
        if self.given and self.given.pickup_a:
            return given_bound(stage.pickup_a, "pickup")
        floor = self.pickups.floor
        if stage.pickup_a > first_a:
            reason = say(
                "setting.pickup_raised", least_a=first_a, pickup_a=stage.pickup_a, bound=floor.reason
            )
            return Bound(stage.pickup_a, demand.rule if demand else "margin", reason)
        return stepped(floor, self.pickups.step_a)

    def _rejections(self, best: Trial, trials: list[Trial], least: float, step: float) -> Iterator[Message]:
        if best.passes and best.dial > least:
            yield say("rejected.dial", dial=best.dial - step, needed=best.needed)
        for trial in trials:
            if trial.stage.curve != best.stage.curve:
                code = "rejected.passed_over" if trial.passes else "rejected.curve"
                yield say(code, curve=trial.stage.curve, needed=trial.needed, dial=trial.dial)


def typical_time_s(site: Site, stage: Stage, earth: bool) -> float:
    """The geometric mean of a stage's time over the currents of its own zone."""
    least, greatest = (site.least_earth, site.zone_earth) if earth else (site.least_phase, site.zone_phase)
    if not least or not greatest:
        return 0.0
    least_a = min(greatest.current_a, max(least.current_a, 1.1 * stage.pickup_a))
    currents_a = least_a * (greatest.current_a / least_a) ** _SPREAD
    return round(float(np.exp(np.log(np.minimum(stage.time(currents_a), 1e4)).mean())), 9)


def _nearness(trial: Trial) -> tuple[bool, float]:
    """Among trials that fail: first protect the equipment, then come nearest to waiting long enough."""
    return trial.safe, round(min(1.0, trial.dial / trial.needed) if trial.needed else math.inf, 2)


def conflict(device: str, function: str, low: Bound, high: Bound) -> Message:
    """Two rules that no value of one function meets together."""
    kind = "fuse" if function == "fuse" else "relay"
    values = {"device": device, "function": function, "low": low.reason, "high": high.reason}
    if low.scenario and high.scenario and low.scenario != high.scenario:
        return say(f"conflict.{kind}_scenarios", first=low.scenario, second=high.scenario, **values)
    return say(f"conflict.{kind}", **values)
