"""Chooses the stages of a relay or a recloser."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import product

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
from protstudy.project.model import Device, GivenSetting
from protstudy.selection.constraints.bounds import (
    AllGiven,
    Bound,
    bound,
    given_bound,
    highest,
    step_down,
    step_up,
    stepped,
)
from protstudy.selection.constraints.neighbours import Neighbours
from protstudy.selection.constraints.no_trip import NoTripConstraints, merged, ride_through
from protstudy.selection.constraints.pickups import (
    InstantaneousRules,
    PickupRange,
    inrush_floors,
    pickup_range,
)
from protstudy.selection.constraints.shots import shots_of
from protstudy.selection.constraints.withstand import WithstandLimits, withstand_limits
from protstudy.selection.solver.choice import Choice, ChosenStage, setting
from protstudy.selection.solver.instantaneous import as_given, choose_instantaneous, delayed
from protstudy.selection.solver.time_overcurrent import TimeOvercurrentSearch, time_bound

_Chosen = dict[Function, ChosenStage]
_BLANK = GivenSetting(device="", function="")


class RelayChooser:
    """`above` names the devices in series upstream that may have fast shots."""

    def __init__(self, scheme: ProtectionScheme, row: Device, given: AllGiven, above: list[str]) -> None:
        self.scheme, self.row, self.location, self._every_given = scheme, row, scheme.locations[row.id], given
        self.kind, self.recloser = row.traits, row.traits.recloses_every_trip
        self.schedule, self._why_schedule = shots_of(scheme, row, given[row.id])
        self.further = [function for function in map(function_named, given[row.id]) if function.further]
        self.measurands = list(dict.fromkeys([*TIME_OVERCURRENT, *(each.measures for each in self.further)]))
        self._measured = [*product([row.id], self.measurands), *product(above, INSTANTANEOUS)]
        self._ranges = {each: pickup_range(self.location, scheme.criteria, each) for each in TIME_OVERCURRENT}
        self._limits: dict[tuple[float, ...], WithstandLimits] = {}

    def choose(self, near: Neighbours, speed_priority: bool = False, held: Choice | None = None) -> Choice:
        """The pickups of `held`, an earlier choice, are not undercut."""
        chosen, outcomes = {each: self._off(each) or self._further(each, near) for each in self.further}, []
        for measurand, timed in TIME_OVERCURRENT.items():
            fast, pickups = INSTANTANEOUS[measurand], self._pickups(measurand, near, held)
            recloses = self.schedule.fast_shots and self.schedule.slow_shots
            rules = InstantaneousRules(
                self.scheme, self.location, pickups, None if recloses else near.no_trip
            )
            if not self.recloser:
                chosen[fast] = self._off(fast) or choose_instantaneous(rules, fast, self._given(fast))
            if not (result := self._off(timed)):
                outcome = (search := self._search(timed, pickups, near, chosen, speed_priority)).choose()
                if not outcome.met and (rescue := self._rescue(search, outcome.graded, rules, chosen)):
                    chosen[fast] = rescue
                    outcome = self._search(timed, pickups, near, chosen, speed_priority).choose()
                outcomes.append(outcome)
                result = outcome.chosen
            chosen[timed] = result
            if self.recloser:
                chosen[fast] = self._fast_curve(fast, result.stage)
        rows = tuple(self._setting(each, chosen[each]) for each in sorted(chosen, key=sheet_order))
        conflicts = tuple(conflict for outcome in outcomes for conflict in outcome.conflicts)
        return Choice(self._device(chosen), rows, sum(not outcome.met for outcome in outcomes), conflicts)

    def _given(self, function: Function) -> GivenSetting:
        return self._every_given[self.row.id].get(function.name) or _BLANK

    def _pickups(self, measurand: Measurand, near: Neighbours, held: Choice | None) -> PickupRange:
        pickups = self._ranges[measurand].raised(*near.pickups.get(measurand, ()))
        stage = held and held.device.stage(TIME_OVERCURRENT[measurand])
        return pickups.raised(bound(stage.pickup_a, "loop", "loop")) if stage else pickups

    def _device(self, chosen: _Chosen, *more: Stage | None) -> ProtectiveDevice:
        stages = filter(None, (*(each.stage for each in chosen.values()), *more))
        return ProtectiveDevice.adjusted(self.kind, stages, self.schedule, self.scheme.criteria.breaker_s)

    def _off(self, function: Function) -> ChosenStage | None:
        """The reasons, if a function is not used."""
        if (given := self._given(function)).curve == "OFF":
            return ChosenStage(None, [])
        if function == TIME_OVERCURRENT[RESIDUAL] and not self.location.least_earth and not given.pickup_a:
            return ChosenStage(None, [bound(0, "no-earth-current", "no_earth")])
        return None

    def _further(self, function: Function, near: Neighbours) -> ChosenStage:
        """Its pickup is given. A blank time is the least that meets the no-trip constraints."""
        given = replace(self._given(function), curve=self._curves(function, whole_family=False)[0])
        catalogue, no_trip = self.scheme.catalogue, self._no_trip(near)
        if function.measures in self._ranges and given.curve == DEFINITE_TIME:
            rules = InstantaneousRules(self.scheme, self.location, self._ranges[function.measures], no_trip)
            return choose_instantaneous(rules, function, given)
        stage, bounds, _ = as_given(catalogue, function, given, given_bound(given.pickup_a or 0.0, "pickup"))
        if stage and bounds[1].rule:
            (least, greatest, step), wait = catalogue.time_steps(stage.curve), no_trip.governing(stage)
            stage = stage.timed(min(greatest, step_up(wait.value if wait else 0, step, least)))
            bounds[1] = time_bound(stage, wait, least)
        return ChosenStage(stage, bounds)

    def _fast_curve(self, function: Function, slow: Stage | None) -> ChosenStage:
        """A recloser's starts at the pickup of its slow curve, or above the inrush."""
        given, delay_s = self._given(function), self.scheme.criteria.instantaneous_s
        if given.pickup_a:
            pickup = given_bound(given.pickup_a, "pickup")
        elif slow and self.schedule.fast_shots:
            floors = inrush_floors(self.scheme.project, self.location, delay_s, earth=False)
            steps = (stepped(each, self._ranges[PHASE].step_a) for each in floors if not slow.measures.earth)
            pickup = highest(
                bound(slow.pickup_a, "slow-pickup", "fast_pickup", pickup_a=slow.pickup_a), *steps
            )
        else:
            return self._off(function) or ChosenStage(None, [bound(0, "sequence", "no_fast")])
        return self._off(function) or as_given(self.scheme.catalogue, function, given, pickup)

    def _counts(self, sectionalizer: str) -> float:
        row = self._every_given[sectionalizer].get(SECTIONALIZER.name) or _BLANK
        return row.counts or max(1, self.schedule.shots - 1 if self.recloser else self.schedule.fast_shots)

    def _withstand(self, function: Function, chosen: _Chosen) -> WithstandLimits:
        """51 answers for the faults that 51N, which is chosen after it, cannot be counted on to see."""
        known = [each.stage for f, each in chosen.items() if each.stage and (f.instantaneous or f.further)]
        if (key := tuple(stage.pickup_a for stage in known)) not in self._limits:
            self._limits[key] = withstand_limits(self.scheme, self._measured, known, self._counts)
        limits, sure_a = self._limits[key], self._ranges[RESIDUAL].least_a * self.scheme.criteria.sensitivity
        if function.measures.earth or self._off(TIME_OVERCURRENT[RESIDUAL]):
            return limits
        return limits.only(limits.measured[self.row.id, RESIDUAL] < sure_a)

    def _search(
        self,
        function: Function,
        pickups: PickupRange,
        near: Neighbours,
        chosen: _Chosen,
        speed_priority: bool,
    ) -> TimeOvercurrentSearch:
        def fit(stage: Stage) -> ProtectiveDevice:
            fast = self._fast_curve(INSTANTANEOUS[function.measures], stage).stage if self.recloser else None
            return self._device(chosen, stage, fast)

        field = "least_backup_earth" if function.measures.earth else "least_backup_phase"
        backup = self.scheme.extremes.through_fault(self.row.id, field)
        backup_a = backup.current_a / self.scheme.criteria.sensitivity if backup else 0.0
        curves = self._curves(function, self.recloser or near.over_fuses_or_reclosers)
        stage = self.location, function, self._given(function), curves, pickups
        rules = self._no_trip(near), self._withstand(function, chosen).under(near.fast_shots)
        return TimeOvercurrentSearch(*stage, *rules, self.scheme.catalogue, fit, speed_priority, backup_a)

    def _no_trip(self, near: Neighbours) -> NoTripConstraints:
        """With its own starting currents, and a recloser's slow curves no faster than its fast ones."""
        starts = starting_currents(self.scheme.project, self.location, self.kind)
        own = [(injected(s.current_a), Bound(s.time_s, "inrush", s.words)) for s in starts if s.time_s]
        if self.recloser and (greatest := self.location.zone_phase):
            time_s = self.scheme.criteria.instantaneous_s
            slower = bound(time_s, "fast-curve", "slower_than_fast", time_s=time_s)
            own.append((injected(greatest.current_a, "lg"), slower))
        return merged(self.measurands, [near.no_trip, *(ride_through(self.measurands, *one) for one in own)])

    def _curves(self, function: Function, whole_family: bool) -> Sequence[str]:
        """A given dial means little on another curve, so only a blank one lets the curve be chosen."""
        given, usual = self._given(function), self.scheme.criteria.relay_curve
        if not given.curve and given.delay_s is not None and given.dial is None:
            return [DEFINITE_TIME]
        if named := given.curve or function.curve or self.row.model:
            return [named]
        curves = list(dict.fromkeys([usual, *(family_of(usual) if whole_family and not given.dial else ())]))
        return curves[::-1] if self.recloser else curves  # the steepest follows fuses best, above and below

    def _rescue(
        self, search: TimeOvercurrentSearch, graded: Stage, rules: InstantaneousRules, chosen: _Chosen
    ) -> ChosenStage | None:
        """A delayed 50, where a 51 that waits long enough is too slow for the greatest faults."""
        fast, limits = INSTANTANEOUS[graded.measures], search.limits
        if self.recloser or self.schedule.fast_shots or self._given(fast) is not _BLANK:
            return None
        if not (late := limits.late(search.fit(graded))).any():
            return None
        least_a = float(limits.measured[self.row.id, graded.measures][late].min())
        pickup_a = step_down(least_a / 1.05, rules.pickups.step_a)
        element, _ = limits.owners[limits.owner[late][0]]
        pickup = bound(pickup_a, f"damage:{element}", "rescue", pickup_a=pickup_a, element=element)
        if pickup_a <= graded.pickup_a or not (rescue := delayed(rules, fast, pickup)) or not rescue.stage:
            return None
        too_low = pickup_a < replace(rules, no_trip=merged(self.measurands)).floor(rescue.stage).value
        return None if too_low or limits.late(self._device(chosen | {fast: rescue}, graded)).any() else rescue

    def _setting(self, function: Function, chosen: ChosenStage) -> Setting:
        stage, bounds, rejected = chosen
        fast, slow = INSTANTANEOUS[PHASE], TIME_OVERCURRENT[PHASE]
        shots = {fast: self.schedule.fast_shots, slow: self.schedule.slow_shots}
        values = {name: getattr(stage, name, None) for name in ("pickup_a", "dial", "delay_s")}
        values |= {"curve": stage.curve if stage else "OFF", "rejected": rejected}
        values["counts"] = shots.get(function) if self.recloser or shots[fast] else None
        return setting(self.row.id, function.name, bounds + self._why_schedule * (function == slow), **values)
