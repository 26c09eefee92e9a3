"""Chooses a recloser's fast curves."""

from dataclasses import replace

from protstudy.devices import Stage
from protstudy.devices.functions import Function
from protstudy.devices.stages.definite_time import DELAYS_S
from protstudy.selection.constraints.bounds import bound, given_bound, highest, step_up, stepped
from protstudy.selection.constraints.neighbours import Neighbours
from protstudy.selection.constraints.pickups import cold_load_floor, inrush_floors, waiting_floor
from protstudy.selection.solver.choice import ChosenStage
from protstudy.selection.solver.instantaneous import as_given
from protstudy.selection.solver.relay_rules import RelayRules
from protstudy.selection.solver.time_overcurrent import time_bound


def choose_fast_curve(
    relay: RelayRules, function: Function, slow: Stage | None, near: Neighbours
) -> ChosenStage:
    """It starts at the pickup of its slow curve, or above the inrush and the cold load.

    Over another recloser it waits, if their sequences are coordinated, and else stops short of it.
    """
    given, waits, location = relay.given(function), near.fast_no_trip, relay.location
    if off := relay.off(function):
        return off
    if given.pickup_a:
        return as_given(relay.catalogue, function, given, given_bound(given.pickup_a, "pickup"))
    if not (slow and relay.schedule.fast_shots):
        return ChosenStage(None, [bound(0, "sequence", "no_fast")])
    pickup = bound(slow.pickup_a, "slow-pickup", "fast_pickup", pickup_a=slow.pickup_a)
    stage, (_, time), _ = as_given(relay.catalogue, function, given, pickup)
    assert stage
    if waits and relay.schedule.coordinated and time.rule and stage.time_setting == "delay_s":
        column = int(waits.duration_s[0].argmin())
        wait = waits.explain(column, stage.measures, float(waits.duration_s[0, column]))
        stage = stage.timed(step_up(max(time.value, wait.value), DELAYS_S.step))
        time = time_bound(stage, wait, time.value)
    if relay.row.coil_a and not stage.measures.earth:  # one coil starts both curves
        return ChosenStage(stage, [pickup, time])
    floors = list(inrush_floors(location, stage))
    floors += waiting_floor(waits, stage, relay.criteria) if waits else ()
    if location.load_a and not stage.measures.earth:
        floors.append(cold_load_floor(location, relay.criteria, earth=False))
    step_a = relay.ranges[stage.measures].step_a
    pickup = highest(pickup, *(stepped(floor, step_a) for floor in floors if floor.value > pickup.value))
    return ChosenStage(replace(stage, pickup_a=pickup.value), [pickup, time])
