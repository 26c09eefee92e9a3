"""A 50 or 50N set to reach beyond its zone, where the time-overcurrent stage alone would be too slow."""

from dataclasses import replace

from protstudy.devices import INSTANTANEOUS, Stage
from protstudy.devices.functions import Function
from protstudy.selection.constraints.bounds import bound, highest, step_down, stepped
from protstudy.selection.constraints.no_trip import merged
from protstudy.selection.constraints.pickups import PICKUP_TOLERANCE, InstantaneousRules
from protstudy.selection.solver.choice import ChosenStage
from protstudy.selection.solver.instantaneous import as_given, delayed
from protstudy.selection.solver.relay_rules import BLANK, ChosenStages, RelayRules
from protstudy.selection.solver.time_overcurrent import TimeOvercurrentSearch

CLEAR_OF_PICKUP = 2.0  # nearer to its pickup, a late curve calls for a lower pickup and not for a 50


def _is_free(relay: RelayRules, fast: Function) -> bool:
    return (
        not (relay.recloser or relay.schedule.fast_shots or relay.row.locked) and relay.given(fast) is BLANK
    )


def under_locked(
    relay: RelayRules, timed: Function, rules: InstantaneousRules, chosen: ChosenStages
) -> ChosenStage | None:
    """An undelayed one, where even the fastest 51 does not fit under a locked device."""
    fast, catalogue, step_a = INSTANTANEOUS[timed.measures], relay.catalogue, rules.pickups.step_a
    least_a = rules.pickups.least_a
    if not relay.locked or not _is_free(relay, fast):
        return None
    limits, curve = relay.withstand(timed, chosen).of_locked, relay.curves(timed)[0]
    fastest = catalogue.stage(timed, curve, least_a).timed(catalogue.time_steps(curve, timed).least)
    currents_a = limits.measured[relay.row.id, timed.measures]
    if not (
        late := limits.late(relay.device(chosen, fastest)) & (currents_a > CLEAR_OF_PICKUP * least_a)
    ).any():
        return None
    other, from_a = limits.owners[limits.owner[late][0]].name, float(currents_a[late].min())
    pickup_a = step_down(from_a / PICKUP_TOLERANCE, step_a)
    pickup = bound(
        pickup_a, f"locked:{other}", "under_locked", pickup_a=pickup_a, current_a=from_a, other=other
    )
    forced = as_given(catalogue, fast, BLANK, pickup).stage
    assert forced
    pickup, present = highest(pickup, stepped(rules.own_floor(forced), step_a)), chosen[fast].stage
    return None if present and present.pickup_a <= pickup.value else as_given(catalogue, fast, BLANK, pickup)


def against_damage(
    relay: RelayRules,
    search: TimeOvercurrentSearch,
    graded: Stage,
    rules: InstantaneousRules,
    chosen: ChosenStages,
) -> ChosenStage | None:
    """A delayed one, where a 51 that waits long enough is too slow for the greatest faults."""
    fast, limits = INSTANTANEOUS[graded.measures], search.limits
    if not _is_free(relay, fast) or not (late := limits.late(search.fit(graded))).any():
        return None
    least_a = float(limits.measured[relay.row.id, graded.measures][late].min())
    pickup_a = step_down(least_a / PICKUP_TOLERANCE, rules.pickups.step_a)
    element, _, rule, _ = limits.owners[limits.owner[late][0]]
    if rule != "damage" or pickup_a <= graded.pickup_a:
        return None
    pickup = bound(pickup_a, f"damage:{element}", "rescue", pickup_a=pickup_a, element=element)
    if not (rescue := delayed(rules, fast, pickup)) or not rescue.stage:
        return None
    too_low = pickup_a < replace(rules, no_trip=merged(relay.measurands)).floor(rescue.stage).value
    return None if too_low or limits.late(relay.device(chosen | {fast: rescue}, graded)).any() else rescue
