"""What follows from the simulator's intervals: let-through I²t, a fault's duration, and the earliest trip."""

from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import ArrayLike

from protstudy.clearing.readings import Readings
from protstudy.clearing.simulator import SAME_S, Interval, Simulation
from protstudy.devices import Array, ProtectiveDevice, injected


def let_through_a2s(intervals: Sequence[Interval], harmless_a: Array | float = 0.0) -> Array:
    """The I²t of each fault's own current, counting only currents above `harmless_a`."""
    heats = (r.total_a**2 * np.where(r.total_a > harmless_a, time_s, 0.0) for _, r, time_s in intervals)
    return np.sum(list(heats), axis=0)


def fault_duration_s(devices: Mapping[str, ProtectiveDevice], readings: Readings) -> Array:
    """How long permanent faults are fed through devices in series, over all of their shots."""
    (name, device), *others = devices.items()
    if others:
        return Simulation(devices, lambda opened: None if opened else readings).intervals[0].duration_s
    # A lone device's timers start afresh at each shot, so the simulator's steps come to a plain sum.
    if not device.recloses:
        return device.last_shot.operating_s(readings.of(name)) + device.opening_s
    times = [(stage, stage.operating_s(readings.of(name))) for stage in device.stages]
    total_s, closed = np.zeros(readings.total_a.shape), np.ones(readings.total_a.shape, dtype=bool)
    for shot in range(device.schedule.shots):
        first_s, again = np.full(total_s.shape, np.inf), closed
        for stage, time_s in (each for each in times if device.acts_on(each[0], shot)):
            again = np.where(time_s < first_s - SAME_S, device.recloses_after(stage, shot), again)
            first_s = np.minimum(first_s, time_s)
        total_s, closed = total_s + np.where(closed, first_s + device.opening_s, 0.0), closed & again
    return total_s


def steady_fault_s(device: ProtectiveDevice, current_a: ArrayLike, fault: str) -> Array:
    """How long one device lets each of these phase currents flow, in a `3ph`, `ll` or `lg` fault."""
    amperes = np.atleast_1d(np.asarray(current_a, dtype=float))
    return fault_duration_s({"": device}, Readings.of_devices({"": injected(amperes, fault)}, amperes))


def earliest_trip_s(name: str, device: ProtectiveDevice, before: Sequence[Interval], now: Readings) -> Array:
    """When a device could first act, were the readings `now` to last for ever after these intervals.

    Its timers are taken not to reset, as an induction disc hardly does, which errs toward an early trip.
    """
    found = np.full(now.total_a.shape, np.inf)
    for stage in device.stages:
        left, start_s = np.ones(found.shape), np.zeros(found.shape)
        for _, earlier, duration_s in before:
            time_s = stage.operating_s(earlier.of(name), earliest=True)
            found = np.minimum(found, np.where(left * time_s <= duration_s, start_s + left * time_s, np.inf))
            left, start_s = np.maximum(left - duration_s / time_s, 1e-12), start_s + duration_s
        found = np.minimum(found, start_s + left * stage.operating_s(now.of(name), earliest=True))
    return found
