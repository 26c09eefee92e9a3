"""Chooses a relay's instantaneous stages and a recloser's fast curves: 50 and 50N."""

from dataclasses import replace

from protstudy.devices import Catalogue, Function
from protstudy.devices.kinds import CT_GREATEST_HIGH_SET
from protstudy.devices.stages.definite_time import DEFINITE_TIME
from protstudy.project.model import GivenSetting
from protstudy.selection.constraints.bounds import Bound, bound, given_bound, highest, step_up, stepped
from protstudy.selection.constraints.pickups import InstantaneousRules, model_floor
from protstudy.selection.solver.choice import ChosenStage
from protstudy.selection.solver.time_overcurrent import time_bound


def as_given(catalogue: Catalogue, function: Function, given: GivenSetting, pickup: Bound) -> ChosenStage:
    """The stage with its given curve and time, or else as fast as it can be."""
    time_setting = catalogue.time_setting(curve := given.curve or DEFINITE_TIME)
    least, delay_s = catalogue.time_steps(curve, function).least, catalogue.criteria.instantaneous_s
    delay_s = least if least > catalogue.time_steps(curve).least else delay_s  # a named relay may be slower
    if (value := getattr(given, time_setting)) is not None:
        time = given_bound(catalogue.operating_value(function, curve, value), time_setting)
    elif time_setting == "dial":
        time = bound(least, "dial-min", "dial_min", value=least)
    else:
        time = bound(delay_s, "instantaneous", "instantaneous", delay_s=delay_s)
    stage = catalogue.stage(function, curve, pickup.value, delay_s=given.delay_s).timed(time.value)
    return ChosenStage(stage, [pickup, time])


def choose_instantaneous(rules: InstantaneousRules, function: Function, given: GivenSetting) -> ChosenStage:
    chosen = as_given(rules.catalogue, function, given, given_bound(given.pickup_a or 1.0, "pickup"))
    stage, (pickup, time), _ = chosen
    assert stage
    if given.pickup_a:
        blank_delay = stage.time_setting == "delay_s" and given.delay_s is None
        return (blank_delay and delayed(rules, function, pickup)) or chosen
    location, floor = rules.location, rules.floor(stage)
    greatest = location.zone_earth if stage.measures.earth else location.zone_phase
    worthwhile_a = rules.worthwhile_a(stage.measures)
    if location.relay and (own := location.pickup_steps(function, stage.curve)):
        floor, worthwhile_a = (
            highest(floor, model_floor(location.relay, own)),
            min(worthwhile_a, own.greatest),
        )
    elif location.row.given("ct_primary_a") and (inputs := location.inputs(function)):
        worthwhile_a = min(worthwhile_a, CT_GREATEST_HIGH_SET * inputs.primary_a)
    pickup = stepped(floor, own.step if location.relay and own else rules.pickups.step_a)
    if pickup.value < worthwhile_a:
        return ChosenStage(replace(stage, pickup_a=pickup.value), [pickup, time])
    values = {"pickup_a": pickup.value, "current_a": greatest.current_a if greatest else 0.0}
    key = "off_short" if greatest and pickup.value < greatest.current_a else "off"
    return ChosenStage(None, [bound(0, floor.rule, key, bound=floor.reason, **values)])


def delayed(rules: InstantaneousRules, function: Function, pickup: Bound) -> ChosenStage | None:
    """The definite-time stage at this pickup that waits for all that it overreaches, if anything."""
    stage = rules.catalogue.stage(function, DEFINITE_TIME, pickup.value)
    if not (waits := list(rules.delays(stage))):
        return None
    least, _, step = rules.catalogue.time_steps(DEFINITE_TIME, function)
    stage = stage.timed(max(least, step_up((wait := highest(*waits)).value, step)))
    return ChosenStage(stage, [pickup, time_bound(stage, wait, 0.0)])
