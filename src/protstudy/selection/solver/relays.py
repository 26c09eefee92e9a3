"""Chooses the stages of a relay or a recloser."""

import math
from collections.abc import Iterator
from dataclasses import replace

from protstudy.coordination.directions import earthings
from protstudy.coordination.results import Setting
from protstudy.devices import INSTANTANEOUS, PHASE, TIME_OVERCURRENT, Measurand, ProtectiveDevice, Stage
from protstudy.devices.functions import Function, sheet_order
from protstudy.faults.direction import ISOLATED, RESONANT
from protstudy.findings import say
from protstudy.selection.constraints.bounds import Bound, bound, highest
from protstudy.selection.constraints.neighbours import Neighbours
from protstudy.selection.constraints.pickups import PickupRange, clear_of
from protstudy.selection.constraints.ratings import capacity_cost, of_a_line
from protstudy.selection.loops.problem import StageRules
from protstudy.selection.solver.choice import Aims, Choice, ChosenStage, setting
from protstudy.selection.solver.fast_curves import choose_fast_curve
from protstudy.selection.solver.further_stages import choose_further
from protstudy.selection.solver.instantaneous import choose_instantaneous
from protstudy.selection.solver.overreaching import against_damage, under_locked
from protstudy.selection.solver.relay_rules import ChosenStages, RelayRules
from protstudy.selection.solver.time_overcurrent import SearchResult, TimeOvercurrentSearch


class RelayChooser:
    """`rated` is the phase pickup that its equipment's rating asks for."""

    def __init__(self, relay: RelayRules, rated: Bound | None) -> None:
        self.relay, self._rated = relay, rated
        self.kind, self.location, self.measurands = relay.kind, relay.location, relay.measurands

    def choose(self, near: Neighbours, aims: Aims) -> Choice:
        relay, outcomes = self.relay, []
        chosen = {each: relay.off(each) or choose_further(relay, each, near) for each in relay.further}
        recloses = relay.schedule.fast_shots and relay.schedule.slow_shots
        for measurand, timed in TIME_OVERCURRENT.items():
            planned = aims.planned.get(timed)
            fast, pickups = (
                INSTANTANEOUS[measurand],
                self._pickups(measurand, near, None if planned else aims.held),
            )
            rated = self._as_rated(timed, pickups, aims.speed_priority)
            from_51 = rated.raised(replace(planned.pickup, reason=say("setting.loop"))) if planned else rated
            rules = relay.instantaneous(from_51, None if recloses else near.no_trip)
            if not relay.recloser:
                chosen[fast] = relay.off(fast) or choose_instantaneous(rules, fast, relay.given(fast))
            if not (result := relay.off(timed)):
                if forced := under_locked(relay, timed, rules, chosen):
                    chosen[fast] = forced
                search = self._search(timed, rated, near, chosen, aims)
                search, outcome = self._best(search, rated if planned else pickups, chosen)
                if not outcome.met and (
                    rescue := against_damage(relay, search, outcome.graded, rules, chosen)
                ):
                    chosen[fast] = rescue
                    outcome = self._search(timed, search.pickups, near, chosen, aims).choose()
                outcomes.append(outcome)
                result = outcome.chosen
            chosen[timed] = result
            if relay.recloser:
                chosen[fast] = choose_fast_curve(relay, fast, result.stage, near)
        rows = tuple(self._setting(each, chosen[each]) for each in sorted(chosen, key=sheet_order))
        conflicts = tuple(conflict for outcome in outcomes for conflict in outcome.conflicts)
        return Choice(relay.device(chosen), rows, sum(not outcome.met for outcome in outcomes), conflicts)

    def loop_rules(self, near: Neighbours, device: ProtectiveDevice) -> Iterator[StageRules]:
        """Of its 51 and 51N, for the optimiser. `device` is its choice against these neighbours."""
        chosen = {each.function: ChosenStage(each, []) for each in device.stages if each.function.further}
        for measurand, timed in TIME_OVERCURRENT.items():
            chosen[INSTANTANEOUS[measurand]] = ChosenStage(device.stage(INSTANTANEOUS[measurand]), [])
            if stage := device.stage(timed):
                pickups = self._pickups(measurand, near, None)
                search, rated = (
                    self._search(timed, pickups, near, chosen, Aims()),
                    self._as_rated(timed, pickups, False),
                )
                dials, given = search.dials(stage.curve), bool(search.given.pickup_a)
                fastest = replace(
                    stage.timed(dials.least), pickup_a=stage.pickup_a if given else pickups.least_a
                )
                limits = search.limits.within_reach([search.fit(fastest)])
                wish = replace(rated.floor, value=rated.least_a) if rated != pickups else None
                yield StageRules(self.location.id, stage, pickups, given, wish, dials, search.no_trip, limits)
                chosen[timed] = ChosenStage(stage, [])

    def _pickups(self, measurand: Measurand, near: Neighbours, held: ProtectiveDevice | None) -> PickupRange:
        below = near.pickups.get(measurand, ())
        clear = (clear_of(each, self.relay.criteria) for each in below if each.rule.startswith("pickup"))
        pickups = self.relay.ranges[measurand].raised(*below).raised_within(*clear)
        if earthings(self.relay.scheme.project).get(self.location.bus) in (ISOLATED, RESONANT):
            # A healthy feeder's own charging current must never trip it, whatever that costs in sensitivity.
            returned = (each for each in below if each.rule.startswith("backfeed"))
            pickups = replace(pickups, floor=highest(pickups.floor, *returned))
        stage = held and held.stage(TIME_OVERCURRENT[measurand])
        return pickups.raised(bound(stage.pickup_a, "loop", "loop")) if stage else pickups

    def _as_rated(self, function: Function, pickups: PickupRange, speed_priority: bool) -> PickupRange:
        """From the equipment's rating. A line's capacity yields where speed comes first."""
        yields = function.measures.earth or (speed_priority and of_a_line(self.relay.scheme, self.location))
        return pickups.raised(self._rated) if self._rated and not yields else pickups

    def _best(
        self, rated: TimeOvercurrentSearch, lower: PickupRange, chosen: ChosenStages
    ) -> tuple[TimeOvercurrentSearch, SearchResult]:
        """The search from the rating, unless a lower pickup protects more of the equipment."""

        def damaged(outcome: SearchResult) -> int:
            return len(rated.limits.damaged(self.relay.device(chosen | {rated.function: outcome.chosen})))

        outcome = rated.choose()
        if lower != rated.pickups and (count := damaged(outcome)):
            search = replace(rated, pickups=lower)
            if damaged(other := search.choose()) < count:
                return search, other
        return rated, outcome

    def _search(
        self,
        function: Function,
        pickups: PickupRange,
        near: Neighbours,
        chosen: ChosenStages,
        aims: Aims,
    ) -> TimeOvercurrentSearch:
        relay, fast = self.relay, INSTANTANEOUS[function.measures]

        def fit(stage: Stage) -> ProtectiveDevice:
            fast_curve = choose_fast_curve(relay, fast, stage, near).stage if relay.recloser else None
            return relay.device(chosen, stage, fast_curve)

        field = "least_backup_earth" if function.measures.earth else "least_backup_phase"
        backup = relay.scheme.extremes.through_fault(self.location.id, field)
        backup_a = backup.current_a / relay.criteria.sensitivity / self.location.starts_at if backup else 0.0
        curves = relay.curves(function, relay.recloser or near.over_other_curves)
        planned, kept = aims.planned.get(function), aims.held.stage(function) if aims.held else None
        stage = (
            self.location,
            function,
            relay.given(function),
            [planned.stage.curve] if planned else curves,
            pickups,
        )
        limits = relay.withstand(function, chosen).without(planned.beyond_saving if planned else ())
        rules = relay.no_trip(near), limits.under(near.fast_shots)
        return TimeOvercurrentSearch(
            *stage, *rules, relay.catalogue, fit, aims.speed_priority, backup_a, planned, kept
        )

    def _setting(self, function: Function, chosen: ChosenStage) -> Setting:
        (stage, bounds, rejected), relay = chosen, self.relay
        fast, slow = INSTANTANEOUS[PHASE], TIME_OVERCURRENT[PHASE]
        shots = {fast: relay.schedule.fast_shots, slow: relay.schedule.slow_shots}
        values = {name: getattr(stage, name, None) for name in ("pickup_a", "dial", "delay_s")}
        values |= {"curve": stage.curve if stage else "OFF", "rejected": rejected}
        values["counts"] = shots.get(function) if relay.recloser or shots[fast] else None
        if function == slow:
            chosen_a = stage.pickup_a if stage and not relay.given(slow).pickup_a else math.inf
            bounds = [*bounds, *capacity_cost(relay.scheme, self.location, chosen_a), *relay.why_schedule]
        return setting(self.location.id, function.name, bounds, **values)
