"""Chooses the time of a further stage, whose pickup is given, and the whole of a motor's 49, 48 and 46."""

import math
from dataclasses import replace

from protstudy.devices.functions import Function
from protstudy.devices.kinds import CT_FINEST_PICKUP, CT_LEAST_PICKUP
from protstudy.devices.stages.definite_time import DEFINITE_TIME
from protstudy.selection.constraints.bounds import given_bound, highest, step_up, stepped
from protstudy.selection.constraints.neighbours import Neighbours
from protstudy.selection.constraints.starts import motor_pickup, motor_times
from protstudy.selection.solver.choice import ChosenStage
from protstudy.selection.solver.instantaneous import as_given, choose_instantaneous
from protstudy.selection.solver.relay_rules import RelayRules
from protstudy.selection.solver.time_overcurrent import time_bound


def choose_further(relay: RelayRules, function: Function, near: Neighbours) -> ChosenStage:
    """A blank time is the least that meets the no-trip constraints."""
    given, no_trip = replace(relay.given(function), curve=relay.curves(function)[0]), relay.no_trip(near)
    if not function.motor and function.measures in relay.ranges and given.curve == DEFINITE_TIME:
        rules = relay.instantaneous(relay.ranges[function.measures], no_trip)
        return choose_instantaneous(rules, function, given)
    pickup, feeder = given_bound(given.pickup_a or 0.0, "pickup"), relay.location.motor
    if function.motor and feeder and not given.pickup_a:
        least_a, _, step_a = relay.kind.pickup_steps(False, relay.location.ct_primary_a or 1.0, False)
        pickup = stepped(motor_pickup(function, feeder, least_a * CT_FINEST_PICKUP / CT_LEAST_PICKUP), step_a)
    stage, bounds, _ = as_given(relay.catalogue, function, given, pickup)
    if stage and bounds[1].rule:
        least, greatest, step = relay.catalogue.time_steps(stage.curve, function)
        greatest = math.inf if function.motor else greatest  # a start may last longer than any grading time
        waits = [*filter(None, [no_trip.governing(stage)]), *motor_times(stage, feeder, step)]
        wait = highest(*waits) if waits else None
        stage = stage.timed(min(greatest, step_up(wait.value if wait else 0, step, least)))
        bounds[1] = time_bound(stage, wait, least)
    return ChosenStage(stage, bounds)
