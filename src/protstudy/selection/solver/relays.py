"""Chooses the stages of a relay or a recloser."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from protstudy.coordination.results import Setting
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.coordination.starting import starting_currents
from protstudy.devices import (
    INSTANTANEOUS,
    PHASE,
    RESIDUAL,
    TIME_OVERCURRENT,
    Function,
    Measurand,
    ProtectiveDevice,
    Stage,
    function_named,
    injected,
)
from protstudy.devices.functions import SECTIONALIZER, sheet_order
from protstudy.devices.stages.definite_time import DEFINITE_TIME
from protstudy.devices.stages.inverse_time import family_of
from protstudy.findings import say
from protstudy.project.model import Device
from protstudy.selection.constraints.bounds import Bound, Given, given_bound, step_down, step_up, stepped
from protstudy.selection.constraints.no_trip import NoTripConstraints, merged, ride_through
from protstudy.selection.constraints.pickups import inrush_floors, instantaneous_floor, pickup_range
from protstudy.selection.constraints.shots import reclosing_sequence
from protstudy.selection.constraints.withstand import WithstandLimits, withstand_limits
from protstudy.selection.solver.choice import Choice, ChosenStage, setting
from protstudy.selection.solver.instantaneous import InstantaneousChooser, given_timing, recloser_fast_curve
from protstudy.selection.solver.time_overcurrent import Outcome, TimeOvercurrentSearch, time_bound


class Downstream(NamedTuple):
    """What the devices below ask: waits, and pickups for the time-overcurrent stages to stay above."""

    no_trip: NoTripConstraints
    pickups: Mapping[Measurand, Sequence[Bound]]
    fuses_or_reclosers: bool = False


class RelayChooser:
    """`upstream` names the devices in series above it that may have fast shots."""

    def __init__(
        self, scheme: ProtectionScheme, row: Device, given: Mapping[str, Given], upstream: Sequence[str]
    ) -> None:
        self.scheme, self.row, self.location, self._every_given = scheme, row, scheme.locations[row.id], given
        self.given, self.recloser = given[row.id], row.traits.recloses_every_trip
        self.sequence, self._why_sequence = reclosing_sequence(scheme, row, self.given)
        self.further = [function for function in map(function_named, self.given) if function.further]
        self.measurands = list(
            dict.fromkeys([*TIME_OVERCURRENT, *(function.measures for function in self.further)])
        )
        self._measured = [(row.id, each) for each in self.measurands] + [
            (n, each) for n in upstream for each in INSTANTANEOUS
        ]
        self._ranges = {each: pickup_range(self.location, scheme.criteria, each) for each in TIME_OVERCURRENT}
        self._limits: dict[tuple[float, ...], WithstandLimits] = {}

    def choose(
        self,
        below: Downstream,
        upstream: Mapping[str, ProtectiveDevice],
        speed_priority: bool = False,
        held: Choice | None = None,
    ) -> Choice:
        """The pickups of `held`, an earlier choice, are not undercut."""
        below = below._replace(pickups={each: self._floors(each, below, held) for each in TIME_OVERCURRENT})
        chosen = {function: self._further(function, below) for function in self.further}
        outcomes = []
        for measurand, timed in TIME_OVERCURRENT.items():
            fast = INSTANTANEOUS[measurand]
            instantaneous = self._instantaneous(fast, below)
            if not self.recloser:
                chosen[fast] = instantaneous.choose(self.given.get(fast.name))
            if not (result := self._off(timed)):
                search = self._search(timed, below, chosen, upstream, speed_priority)
                if not (outcome := search.choose()).met and (
                    rescue := self._rescue(search, outcome, instantaneous, chosen)
                ):
                    chosen[fast] = rescue
                    outcome = self._search(timed, below, chosen, upstream, speed_priority).choose()
                outcomes.append(outcome)
                result = outcome.chosen
            chosen[timed] = result
            if self.recloser:
                chosen[fast] = self._fast_curve(fast, result.stage)
        rows = tuple(
            self._setting(function, chosen[function]) for function in sorted(chosen, key=sheet_order)
        )
        conflicts = tuple(conflict for outcome in outcomes for conflict in outcome.conflicts)
        return Choice(
            self._device(_stages(chosen)), rows, sum(not outcome.met for outcome in outcomes), conflicts
        )

    def _floors(self, measurand: Measurand, below: Downstream, held: Choice | None) -> Sequence[Bound]:
        floors, stage = (
            below.pickups.get(measurand, ()),
            held and held.device.stage(TIME_OVERCURRENT[measurand]),
        )
        if stage and stage.pickup_a > self._ranges[measurand].raised(*floors).least_a:
            return [*floors, Bound(stage.pickup_a, "loop", say("setting.loop"))]
        return floors

    def _device(self, stages: Iterable[Stage]) -> ProtectiveDevice:
        return ProtectiveDevice.adjusted(
            self.row.traits, stages, self.sequence, self.row.dead_time_s, self.scheme.criteria.breaker_s
        )

    def _instantaneous(self, function: Function, below: Downstream) -> InstantaneousChooser:
        pickups = self._ranges[function.measures].raised(*below.pickups[function.measures])
        recloses = function.fast_curve and all(self.sequence)
        return InstantaneousChooser(
            self.scheme, self.location, function, pickups, None if recloses else below.no_trip
        )

    def _further(self, function: Function, below: Downstream) -> ChosenStage:
        """Its pickup is given. A blank time is the least that meets the no-trip constraints."""
        given = self.given[function.name]
        if given.curve == "OFF" or not given.pickup_a:
            return ChosenStage(None, [])
        named = replace(given, curve=self._curves(function, whole_family=False)[0])
        if function.instantaneous and function.measures in self._ranges and named.curve == DEFINITE_TIME:
            return self._instantaneous(function, below._replace(no_trip=self._no_trip(below))).choose(named)
        stage, timing = given_timing(self.scheme, function, named, given.pickup_a)
        if timing.rule:
            least, greatest, step = self.scheme.catalogue.time_steps(stage.curve)
            wait = self._no_trip(below).governing(stage)
            stage = stage.timed(min(greatest, step_up(wait.value if wait else 0, step, least)))
            timing = time_bound(stage, wait, least)
        return ChosenStage(stage, [given_bound(given.pickup_a, "pickup"), timing])

    def _fast_curve(self, function: Function, slow: Stage | None) -> ChosenStage:
        delay_s, step_a = self.scheme.criteria.instantaneous_s, self._ranges[PHASE].step_a
        floors = () if function.measures.earth else inrush_floors(self.scheme.project, self.location, delay_s)
        steps, given = [stepped(floor, step_a) for floor in floors], self.given.get(function.name)
        return recloser_fast_curve(self.scheme, function, given, slow if self.sequence[0] else None, steps)

    def _off(self, function: Function) -> ChosenStage | None:
        """The reasons, if a time-overcurrent function is not used."""
        given = self.given.get(function.name)
        if given and given.curve == "OFF":
            return ChosenStage(None, [])
        if function.measures.earth and not self.location.least_earth and not (given and given.pickup_a):
            return ChosenStage(None, [Bound(0, "no-earth-current", say("setting.no_earth"))])
        return None

    def _counts(self, sectionalizer: str) -> float:
        row, (fast, slow) = self._every_given[sectionalizer].get(SECTIONALIZER.name), self.sequence
        return (row and row.counts) or max(1, fast + (slow if self.recloser else 1) - 1)

    def _withstand(self, function: Function, stages: Sequence[Stage]) -> WithstandLimits:
        """51 answers for the faults that 51N, which is chosen after it, cannot be counted on to see."""
        known = [stage for stage in stages if stage.function.instantaneous or stage.function.further]
        if (key := tuple(stage.pickup_a for stage in known)) not in self._limits:
            self._limits[key] = withstand_limits(
                self.scheme, self.row.id, self._measured, known, self._counts
            )
        limits, sure_a = self._limits[key], self._ranges[RESIDUAL].least_a * self.scheme.criteria.sensitivity
        if function.measures.earth or self._off(TIME_OVERCURRENT[RESIDUAL]):
            return limits
        return limits.only(limits.measured[self.row.id, RESIDUAL] < sure_a)

    def _search(
        self,
        function: Function,
        below: Downstream,
        chosen: Mapping[Function, ChosenStage],
        upstream: Mapping[str, ProtectiveDevice],
        speed_priority: bool,
    ) -> TimeOvercurrentSearch:
        measurand, stages = function.measures, _stages(chosen)
        backup = self.scheme.extremes.through_fault(
            self.row.id, f"least_backup_{'earth' if measurand.earth else 'phase'}"
        )

        def fit(stage: Stage) -> ProtectiveDevice:
            fast = self._fast_curve(INSTANTANEOUS[measurand], stage).stage if self.recloser else None
            return self._device(filter(None, [*stages, stage, fast]))

        return TimeOvercurrentSearch(
            self.location,
            function,
            self.given.get(function.name),
            self._curves(function, self.recloser or below.fuses_or_reclosers),
            self._ranges[measurand].raised(*below.pickups[measurand]),
            self._no_trip(below),
            self._withstand(function, stages).under(upstream),
            self.scheme.catalogue,
            fit,
            speed_priority,
            backup.current_a / self.scheme.criteria.sensitivity if backup else 0.0,
        )

    def _no_trip(self, below: Downstream) -> NoTripConstraints:
        """With its own starting currents, and a recloser's slow curves no faster than its fast ones."""
        starts = starting_currents(self.scheme.project, self.location, self.row.traits)
        own = [
            (injected(start.current_a), Bound(start.time_s, "inrush", start.words))
            for start in starts
            if start.time_s
        ]
        if self.recloser and (greatest := self.location.zone_phase):
            time_s = self.scheme.criteria.instantaneous_s
            own.append(
                (
                    injected(greatest.current_a, "lg"),
                    Bound(time_s, "fast-curve", say("setting.slower_than_fast", time_s=time_s)),
                )
            )
        return merged(
            self.measurands, [below.no_trip, *(ride_through(self.measurands, *each) for each in own)]
        )

    def _curves(self, function: Function, whole_family: bool) -> Sequence[str]:
        """A given dial means little on another curve, so only a blank one lets the curve be chosen."""
        given, usual = self.given.get(function.name), self.scheme.criteria.relay_curve
        if given and not given.curve and given.delay_s is not None and given.dial is None:
            return [DEFINITE_TIME]
        if named := (given and given.curve) or function.curve or self.row.model:
            return [named]
        curves = list(
            dict.fromkeys([usual, *family_of(usual) * (whole_family and not (given and given.dial))])
        )
        return curves[::-1] if self.recloser else curves  # the steepest follows fuses best, above and below

    def _rescue(
        self,
        search: TimeOvercurrentSearch,
        outcome: Outcome,
        chooser: InstantaneousChooser,
        chosen: Mapping[Function, ChosenStage],
    ) -> ChosenStage | None:
        """A delayed instantaneous stage, where a 51 that waits long enough is too slow for the greatest faults."""
        if self.recloser or self.sequence[0] or chooser.function.name in self.given:
            return None
        limits, late = search.limits, search.limits.late(search.fit(outcome.graded))
        currents_a = limits.measured[self.row.id, search.function.measures][late]
        pickup_a = step_down(float(currents_a.min()) / 1.05, chooser.pickups.step_a) if late.any() else 0.0
        if pickup_a <= outcome.graded.pickup_a or not (delayed := chooser.delayed(pickup_a)):
            return None
        element = limits.owners[limits.owner[late][0]][0]
        bound = Bound(
            pickup_a, f"damage:{element}", say("setting.rescue", pickup_a=pickup_a, element=element)
        )
        rescue = ChosenStage(delayed[0], [bound, delayed[1]])
        floor = instantaneous_floor(
            self.scheme, self.location, delayed[0], chooser.pickups, merged(self.measurands)
        )
        device = self._device([*_stages({**chosen, chooser.function: rescue}), outcome.graded])
        return None if pickup_a < floor.value or limits.late(device).any() else rescue

    def _setting(self, function: Function, chosen: ChosenStage) -> Setting:
        (stage, bounds, rejected), counted = chosen, (INSTANTANEOUS[PHASE], TIME_OVERCURRENT[PHASE])
        counts = (
            dict(zip(counted, self.sequence, strict=True)).get(function)
            if self.recloser or self.sequence[0]
            else None
        )
        bounds = [*bounds, self._why_sequence] if self._why_sequence and function == counted[1] else bounds
        values = (
            {name: getattr(stage, name) for name in ("curve", "pickup_a", "dial", "delay_s")}
            if stage
            else {"curve": "OFF"}
        )
        return setting(self.row.id, function.name, bounds, counts=counts, rejected=rejected, **values)


def _stages(chosen: Mapping[Function, ChosenStage]) -> list[Stage]:
    return [each.stage for each in chosen.values() if each.stage]
