"""What follows from the simulator's intervals: let-through I²t, a fault's duration, and the earliest trip."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import reduce

import numpy as np
from numpy.typing import ArrayLike

from protstudy.clearing.readings import Readings
from protstudy.clearing.simulator import SAME_S, Interval, Simulation
from protstudy.clearing.timers import Timer, spent_s
from protstudy.devices import PHASE, Array, ProtectiveDevice, Stage, injected
from protstudy.findings import Message, say


def let_through_a2s(intervals: Sequence[Interval], harmless_a: Array | float = 0.0) -> Array:
    """The I²t of each fault's own current, counting only currents above `harmless_a`."""
    currents = ((each.readings.total_a, each.duration_s) for each in intervals)
    heats = (current_a**2 * np.where(current_a > harmless_a, time_s, 0.0) for current_a, time_s in currents)
    return np.sum(list(heats), axis=0)


def steady_intervals(intervals: Iterable[Interval]) -> Iterator[Interval]:
    """With those that decay cut into their epochs. One with no `by_epoch_s` begins with the fault."""
    for opened, readings, duration_s, by_epoch_s in intervals:
        epochs = readings.by_epoch()
        if by_epoch_s is None:
            by_epoch_s = spent_s(len(epochs), np.zeros(duration_s.shape), duration_s)
        for index, (steady, time_s) in enumerate(zip(epochs, by_epoch_s, strict=True)):
            if not index or time_s.any():
                yield Interval(opened, steady, time_s)


def trip_s(name: str, device: ProtectiveDevice, readings: Readings, earliest: bool = False) -> Array:
    """When a device operates on faults that nothing else clears."""
    if not readings.decay:
        return device.operating_s(readings.of(name), earliest)
    zero = np.zeros(readings.total_a.shape)
    times = (Timer.of(stage, name, readings, earliest).wait_s(zero, zero) for stage in device.stages)
    return reduce(np.minimum, times, zero + np.inf)


def trip_working(name: str, device: ProtectiveDevice, at: Readings, earliest: bool = False) -> Message:
    """That of one fault: its formula, or the two ends of a current that changes meanwhile."""
    time_s, steady_s = trip_s(name, device, at, earliest), device.operating_s(at.of(name), earliest)
    if np.isclose(time_s, steady_s, rtol=1e-3, atol=0):
        return device.working(name, at.of(name), earliest)
    stage = min(device.stages, key=lambda each: float(trip_s(name, device.only([each]), at, earliest)))
    measurand = stage.senses if stage.senses.is_current and np.isfinite(time_s) else PHASE
    first_a, last_a = (float(each(measurand)) for each in (at.of(name), at.when(name, time_s)))
    function = say("kind.fuse") if device.kind.melts else stage.function.name
    values = {"device": name, "function": function, "first_a": first_a, "last_a": last_a}
    return say(
        "working.decaying" if np.isfinite(time_s) else "working.decayed", time_s=float(time_s), **values
    )


def shot_working(name: str, device: ProtectiveDevice, at: Readings) -> list[Message]:
    return [trip_working(name, device, at), *device.shot_working(name, at.of(name))[1:]]


def fault_duration_s(devices: Mapping[str, ProtectiveDevice], readings: Readings) -> Array:
    """How long permanent faults are fed through devices in series, over all of their shots."""
    (name, device), *others = devices.items()
    if others or readings.decay:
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
    if now.decay or any(each.readings.decay for each in before):
        return reduce(
            np.minimum, (_earliest_decaying_s(name, each, before, now) for each in device.stages), found
        )
    for stage in device.stages:
        left, start_s = np.ones(found.shape), np.zeros(found.shape)
        for _, earlier, duration_s, _ in before:
            time_s = stage.operating_s(earlier.of(name), earliest=True)
            found = np.minimum(found, np.where(left * time_s <= duration_s, start_s + left * time_s, np.inf))
            left, start_s = np.maximum(left - duration_s / time_s, 1e-12), start_s + duration_s
        found = np.minimum(found, start_s + left * stage.operating_s(now.of(name), earliest=True))
    return found


def _earliest_decaying_s(name: str, stage: Stage, before: Sequence[Interval], now: Readings) -> Array:
    travel, start_s = np.zeros((2, *now.total_a.shape))
    found = np.full(now.total_a.shape, np.inf)
    for _, earlier, duration_s, _ in before:
        wait_s = (timer := Timer.of(stage, name, earlier, earliest=True)).wait_s(travel, start_s)
        found = np.minimum(found, np.where(wait_s <= duration_s, start_s + wait_s, np.inf))
        travel, start_s = timer.travelled(travel, start_s, start_s + duration_s), start_s + duration_s
    return np.minimum(found, start_s + Timer.of(stage, name, now, earliest=True).wait_s(travel, start_s))
