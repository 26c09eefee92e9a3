"""Chooses 51V, 51G and 59N, each of which waits for the devices that see a fault better."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from protstudy.clearing import earliest_trip_s
from protstudy.coordination.earth_backup import sooner
from protstudy.coordination.extremes import relied_on, share_out
from protstudy.coordination.pairs import CoordinationPairs, ZoneClearing
from protstudy.coordination.samples import ONE_TO_EARTH
from protstudy.devices import RESIDUAL, Array, Function, Measurand, Stage
from protstudy.devices.functions import NEUTRAL_OVERCURRENT, NEUTRAL_OVERVOLTAGE, VOLTAGE_RESTRAINED
from protstudy.devices.grading_margin import grading_margin
from protstudy.devices.stages.definite_time import DEFINITE_TIME
from protstudy.devices.stages.thresholds import threshold
from protstudy.faults.reference import describe
from protstudy.findings import say
from protstudy.parameters.nameplate import ROOT3
from protstudy.project.model import GivenSetting
from protstudy.selection.constraints.bounds import Bound, bound, highest, step_down, step_up, stepped, wired
from protstudy.selection.constraints.no_trip import FIRM_S
from protstudy.selection.supplements.bay import Bay, Supplement, given_or

RESTRAINED_PICKUP = 1.5  # of the generators' rated current, at full voltage
NEUTRAL_PICKUP = 0.1  # of the bolted earth fault
DISPLACEMENT_PU = 0.05, 0.15  # the least and the usual pickup of 59N
LEAST_DISPLACEMENT_S = 0.5
_Wait = tuple[ZoneClearing, CoordinationPairs, Array]  # with the time before which it may not trip


def choose_restrained(bay: Bay, given: GivenSetting) -> Supplement:
    location, generators = bay.location, bay.scheme.duties.generators.get(bay.name, ())
    rated_a = 1000 * sum(each.mva for each in generators) / (ROOT3 * location.kv) or location.load_a or 0.0
    if not (rated_a or given.pickup_a):
        return Supplement(None, [bound(0, "no-generator", "no_generator")])
    usual = bound(
        RESTRAINED_PICKUP * rated_a, "rating", "restrained", factor=RESTRAINED_PICKUP, current_a=rated_a
    )
    step_a = location.row.traits.pickup_steps(False, location.ct_primary_a or 1.0, False).step
    return _graded(bay, VOLTAGE_RESTRAINED, given, given_or(given.pickup_a, stepped(usual, step_a)))


def choose_neutral(bay: Bay, given: GivenSetting) -> Supplement:
    terminal = bay.scheme.duties.neutral_of(bay.name)
    if not terminal:
        return Supplement(None, [bound(0, "no-neutral", "no_neutral")])
    wiring, criteria = NEUTRAL_OVERCURRENT.measures._replace(terminals=(terminal,)), bay.criteria
    seen = [
        zone.readings().read(bay.name, wiring)[zone.samples.kind == ONE_TO_EARTH]
        for zone in bay.scheme.own_zones[bay.name]
    ]
    bolted_a = max((float(each.max(initial=0)) for each in seen), default=0.0)
    floors = [bound(max(1.0, NEUTRAL_PICKUP * bolted_a), "rating", "neutral", current_a=bolted_a)]
    kv = bay.scheme.project.bus[terminal[1]].kv
    for other in {other: None for zone in bay.scheme.backup_zones[bay.name] for other in zone.primaries}:
        if (below := bay.devices[other].most_sensitive(RESIDUAL)) and bay.scheme.locations[other].kv == kv:
            values = {"factor": criteria.pickup_ratio, "current_a": below.pickup_a, "other": other}
            floors.append(
                bound(criteria.pickup_ratio * below.pickup_a, f"pickup:{other}", "above_earth", **values)
            )
    ceiling_a = _least_limited(bay, wiring) / criteria.sensitivity
    floor = highest(
        *(each for each in floors if each.value <= ceiling_a),
        bound(1.0, "least-step", "least_step", current_a=1),
    )
    found = _graded(bay, NEUTRAL_OVERCURRENT, given, given_or(given.pickup_a, stepped(floor, 1.0)), wiring)
    found.bounds.append(wired("in_neutral", element=terminal[0], bus=terminal[1]))
    return found


def _least_limited(bay: Bay, wiring: Measurand) -> float:
    """The least that it measures of the earth faults which send the relay no residual current."""
    found = [np.inf]
    for zone in bay.scheme.own_zones[bay.name]:
        shares = share_out(zone, *relied_on(zone, bay.name)[:2])
        if (among := shares["limited"] | shares["unseen"]).any():
            values = zone.readings().read(bay.name, wiring)[among]
            found.append(float(values[values > 1e-3].min(initial=np.inf)))
    return min(found)


def _graded(
    bay: Bay, function: Function, given: GivenSetting, pickup: Bound, wiring: Measurand | None = None
) -> Supplement:
    """With the least time that waits for every primary, or else for those that are not themselves slow."""
    definite = given.delay_s is not None and given.dial is None
    curve = given.curve or (DEFINITE_TIME if definite else bay.criteria.relay_curve)
    catalogue = bay.scheme.catalogue.under(bay.criteria, False, None)
    stage = replace(catalogue.stage(function, curve, pickup.value, delay_s=given.delay_s), wiring=wiring)
    if (value := getattr(given, stage.time_setting)) is not None:
        return Supplement(stage.timed(value), [pickup, given_or(value, pickup)])
    least, greatest, step = catalogue.time_steps(curve)
    values = [round(least + index * step, 9) for index in range(round((greatest - least) / step) + 1)]
    waits = list(_waits(bay, stage.timed(least)))
    for within_s in (np.inf, FIRM_S, 2.0):
        if not _too_soon(bay, stage.timed(values[-1]), waits, within_s):
            break
    index = bisect_left(
        values, True, key=lambda value: not _too_soon(bay, stage.timed(value), waits, within_s)
    )
    value = values[min(index, len(values) - 1)]
    why = _too_soon(bay, stage.timed(values[index - 1]), waits, within_s) if index else None
    time = (
        bound(value, why.rule, "least_time", value=value, bound=why.reason)
        if why
        else bound(value, "dial-min", "dial_min", value=value)
    )
    return Supplement(stage.timed(value), [pickup, time])


def _waits(bay: Bay, stage: Stage) -> Iterator[_Wait]:
    own = bay.devices[bay.name].only([stage])
    for zone in bay.scheme.backup_zones[bay.name]:
        clearing = ZoneClearing(
            zone, {name: bay.devices[name] for name in zone.primaries} | {bay.name: own}, bay.criteria
        )
        for pairs in (each for each in clearing.pairs if bay.name in each.upstream):
            margin = grading_margin(own.kind, bay.devices[pairs.downstream], bay.criteria)
            yield clearing, pairs, margin.earliest_allowed_s(pairs.trip_s)


def _too_soon(bay: Bay, stage: Stage, waits: list[_Wait], within_s: float) -> Bound | None:
    """The first wait that a stage does not meet, of those for a trip within that time."""
    for clearing, pairs, allowed_s in waits:
        time_s = earliest_trip_s(bay.name, bay.devices[bay.name].only([stage]), pairs.before, pairs.readings)
        if (early := (time_s < allowed_s) & (pairs.trip_s < within_s)).any():
            column, other = int(early.argmax()), pairs.downstream
            fault = describe(clearing.fault(int(pairs.columns[column]), pairs.opened))
            if pairs.before or pairs.readings.decay or stage.function.restrained:
                fault = say("fault_phrase.integrated", fault=fault)
            values = {
                "wait_s": allowed_s[column],
                "other_s": pairs.trip_s[column],
                "margin_s": allowed_s[column] - pairs.trip_s[column],
                "other": other,
                "fault": fault,
            }
            return bound(
                0,
                f"margin:{other}",
                "margin",
                current_a=pairs.readings.read(bay.name, stage.senses)[column],
                **values,
            )
    return None


def choose_residual_voltage(bay: Bay, given: GivenSetting) -> Supplement:
    """It cannot tell where a fault is, so it waits for every device that can."""
    terminal = bay.scheme.duties.residual_voltage.get(bay.name, (bay.location.element, bay.location.bus))
    wiring, criteria = NEUTRAL_OVERVOLTAGE.measures._replace(terminals=(terminal,)), bay.criteria
    least_pu, usual_pu = DISPLACEMENT_PU
    pickup = bound(usual_pu, "displacement", "displacement", value=usual_pu)
    if (seen_pu := _least_limited(bay, wiring)) < criteria.sensitivity * usual_pu:
        value = max(least_pu, step_down(seen_pu / criteria.sensitivity, 0.01))
        pickup = bound(value, "sensitivity", "small_displacement", value=value, seen_pu=seen_pu)
    pickup = given_or(given.pickup_pu, pickup)
    stage = threshold(NEUTRAL_OVERVOLTAGE, pickup.value, LEAST_DISPLACEMENT_S, wiring)
    delays = [bound(LEAST_DISPLACEMENT_S, "transient", "displacement_delay", time_s=LEAST_DISPLACEMENT_S)]
    for other, time_s, *_ in sooner(bay.scheme, bay.devices, bay.name, stage):
        margin = grading_margin(bay.location.row.traits, bay.devices[other], criteria)
        wait_s = step_up(float(margin.earliest_allowed_s(np.array(time_s))), 0.05)
        delays.append(
            bound(wait_s, f"margin:{other}", "after_earth", time_s=wait_s, other=other, other_s=time_s)
        )
    delay = given_or(given.delay_s, highest(*delays))
    breakers = (row.id for row in bay.scheme.project.devices if (row.element, row.bus) == terminal)
    where = wired("at_bus", bus=terminal[1])
    if other := next((name for name in breakers if name != bay.name), ""):
        where = wired("past_breaker", other=other, element=terminal[0])
    return Supplement(stage.timed(delay.value), [pickup, delay, where])
