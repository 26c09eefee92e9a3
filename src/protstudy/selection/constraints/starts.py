"""The starts and stalls that a device rides through, and the pickups of a motor's own functions."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from protstudy.coordination.results import MotorFeeder, RelayLocation, Stall
from protstudy.devices import Function, Measurand, Measurement, ProtectiveDevice, Stage, injected
from protstudy.devices.functions import LONG_START, THERMAL, UNBALANCE
from protstudy.devices.grading_margin import GradingMargin
from protstudy.selection.constraints.bounds import Bound, bound, highest, step_down
from protstudy.selection.constraints.no_trip import FIRM_S, NoTripConstraints, ride_through

# Usual settings, recalled by a model. The pickups are over the motor's rated current.
START_ALLOWANCE = 1.1
PROVISIONAL_START_S = 10.0
THERMAL_FACTOR, LONG_START_FACTOR, UNBALANCE_FACTOR = 1.1, 2.0, 0.2
UNBALANCE_S = 5.0
STALL_SHARE = 0.9


def start_times(location: RelayLocation) -> Iterator[tuple[Measurement, Bound]]:
    """A motor's start is given a tenth more, or half of what its stall time leaves.

    Its own relay must have some time setting, so there a start of unknown length gets a provisional one.
    """
    feeder = location.motor
    for start in location.starts:
        if not start.motor:
            yield start.measured, Bound(start.time_s or 0.0, "inrush", start.words)
        elif start.time_s:
            time_s = START_ALLOWANCE * start.time_s
            if feeder and start.time_s < (stall_s := _stall_s(feeder)):
                time_s = min(time_s, (start.time_s + stall_s) / 2)
            yield start.measured, bound(time_s, "motor-start", "start_time", start=start.words, time_s=time_s)
        elif feeder:
            time_s = min(PROVISIONAL_START_S, (feeder.stall_s or float("inf")) / START_ALLOWANCE**2)
            wait = bound(time_s, "motor-start", "provisional_start", start=start.words, time_s=time_s)
            yield start.measured, wait


def stall_wait(
    stall: Stall, relay: ProtectiveDevice, margin: GradingMargin, measurands: Sequence[Measurand]
) -> NoTripConstraints | None:
    """The grading margin over a motor's relay, if that trips on this stall."""
    if math.isinf(trip_s := float(relay.last_shot.operating_s(injected(stall.motor_a)))):
        return None
    wait_s = float(margin.earliest_allowed_s(np.array(trip_s)))
    at = {"other_s": trip_s, "wait_s": wait_s, "margin_s": wait_s - trip_s, "current_a": stall.current_a}
    why = bound(
        wait_s, f"margin:{stall.relay}", "margin", stall.scenario, other=stall.relay, fault=stall.words, **at
    )
    wait = ride_through(measurands, injected(stall.current_a), why)
    return replace(wait, firm=np.array([trip_s <= FIRM_S]))


def _stall_s(feeder: MotorFeeder) -> float:
    """At the most that it draws on the real network."""
    return min(feeder.withstood_s(feeder.stall_a[1], False), feeder.withstood_s(feeder.start_a[1], True))


def motor_pickup(function: Function, feeder: MotorFeeder, least_a: float) -> Bound:
    """48 lies between the load and the least starting current. `least_a` is the least that the CTs allow."""
    factor, rated_a = THERMAL_FACTOR if function == THERMAL else UNBALANCE_FACTOR, feeder.rated_a
    if function == LONG_START:
        halfway = (1 + feeder.start_a[0] / rated_a) / 2
        factor = round(max(THERMAL_FACTOR, min(LONG_START_FACTOR, halfway)), 2)
    rated = bound(
        factor * rated_a, "rating", "capacity", factor=factor, element=feeder.motor.id, rated_a=rated_a
    )
    return highest(rated, bound(least_a, "ct", "least_step", current_a=least_a))


def motor_times(stage: Stage, feeder: MotorFeeder | None, step: float) -> Iterator[Bound]:
    """46 outlasts the network's own unbalances, and 49 leaves the motor most of what it stands from cold."""
    if stage.function == UNBALANCE and stage.time_setting == "delay_s":
        yield bound(UNBALANCE_S, "unbalance", "unbalance_time")
    if stage.function == THERMAL and feeder and (stall_s := feeder.motor.stall_cold_s or feeder.stall_s):
        time_s, current_a = STALL_SHARE * stall_s, feeder.locked_a
        most = time_s / float(stage.unit_time(np.array(current_a)))
        values = {"time_s": time_s, "current_a": current_a, "stall_s": stall_s, "most": most}
        yield bound(step_down(most, step), "motor-stall", "thermal_capacity", **values)
