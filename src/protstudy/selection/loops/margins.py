"""The grading margins of a loop, as functions of the settings both of the primaries and of those that wait.

The simulator follows given devices. This follows the same switching intervals with the settings left open,
for the faults of all zones at once, so that it can be evaluated many times in a search.
"""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from protstudy.clearing import Indices, Mask
from protstudy.coordination.samples import POINT_RATIO
from protstudy.devices import Array
from protstudy.selection.loops.inequalities import (
    NEVER_S,
    SLACK,
    Columns,
    Inequalities,
    dial_excess,
    rate_of_travel,
)
from protstudy.selection.loops.stages import DIAL, PICKUP, FreeStages, Settings

# Toward a primary's pickup its time has no bound. Below this multiple, no relay upstream may pick up at all.
BARELY = 1.05
AT_ONCE = 4096  # margins whose arrays stay in the processor's cache


class Trips(NamedTuple):
    """Switching intervals × faults have a `state` and a `length_s`.

    `duration_s` is intervals × primaries × faults. Each primary's end when it trips: in its `last` interval,
    at a `multiple` of its pickup. All currents of a fault are raised by its `scale`, so that the sample just
    short of `sure_from` stands for that.
    """

    state: Indices
    length_s: Array
    duration_s: Array
    last: Indices
    multiple: Array
    scale: Array


def _in_state(by_state: Array, state: Indices) -> Array:
    """From values whose last axes are states × faults."""
    count = by_state.shape[-1]
    return by_state.reshape(*by_state.shape[:-2], by_state.shape[-2] * count).take(
        state * count + np.arange(count), axis=-1
    )


@dataclass(frozen=True, eq=False)
class Faults(Columns):
    """Faults with one number of primaries. A state has a bit for each primary that is open.

    `stages` is primaries × (51, 51N), `current_a` that × states, and `rest_s` primaries × states: the time
    of their other stages. A fault with a `sure_from` counts only from that multiple of the primary's pickup.
    `flat` is the multiple at which unnamed relays' curves are taken to turn flat.
    """

    stages: Indices
    current_a: Array
    rest_s: Array
    opening_s: Array
    flat: Array
    sure_from: Array

    def trips(self, free: FreeStages, own: Array) -> Trips:
        """`own` is pickups and dials × `stages`."""
        primaries, count = self.opening_s.shape
        flat = free.flat_from(self.stages, self.flat)
        state, durations_s = np.zeros((primaries, count), np.intp), np.zeros((primaries, primaries, count))
        now_s, travel, scale = np.zeros(count), np.zeros((primaries, 3, count)), np.ones(count)
        tripped_s, lengths_s = np.full((primaries, count), np.inf), np.zeros((primaries, count))
        last, last_multiple = np.zeros((primaries, count), np.intp), np.zeros((primaries, count))
        for interval in range(primaries):
            multiple = _in_state(self.current_a, state[interval]) / own[PICKUP]
            rest_s = _in_state(self.rest_s, state[interval])
            greatest = (multiple / free.starts_at[self.stages]).max(axis=1)
            if primaries == 1:
                scale = np.maximum(self.sure_from / np.maximum(greatest[0], 1e-9), 1.0)
                multiple, greatest = multiple * scale, greatest * scale
                scale *= scale <= np.where(
                    free.is_free[PICKUP, self.stages].any(axis=(0, 1)), POINT_RATIO, 1 + 1e-9
                )
            free_s = free.latest_s(self.stages, np.minimum(multiple, flat), own[DIAL])
            time_s = np.concatenate([free_s, rest_s[:, None]], axis=1)
            running = np.isinf(tripped_s) & (now_s < NEVER_S)
            due_s = np.where(running, now_s + (np.maximum(1 - travel, 1e-9) * time_s).min(axis=1), tripped_s)
            opens_s = np.where(state[interval] >> np.arange(primaries)[:, None] & 1, np.inf, due_s)
            opens_s += self.opening_s
            end_s = np.clip(opens_s.min(axis=0), now_s, NEVER_S)
            durations_s[interval] = running * (np.minimum(due_s, end_s) - now_s)
            lengths_s[interval], last = end_s - now_s, np.where(running, interval, last)
            last_multiple = np.where(running, np.where(np.isinf(rest_s), greatest, np.inf), last_multiple)
            tripped_s = np.where(due_s <= end_s, due_s, np.inf)
            travel, now_s = np.where(np.isinf(time_s), 0.0, travel + (end_s - now_s) / time_s), end_s
            if interval + 1 < primaries:
                state[interval + 1] = state[interval] | (end_s < NEVER_S) << opens_s.argmin(axis=0)
        return Trips(state, lengths_s, durations_s, last, last_multiple, scale)


@dataclass(frozen=True, eq=False)
class Waiters(Columns):
    """Each is a `stage` that waits `margin_s` beyond the trip of one `primary` of a `fault`.

    `current_a` is its own, by state. One that `backs_up` that primary must not act where it never does.
    """

    requirement: Indices
    fault: Indices
    primary: Indices
    stage: Indices
    current_a: Array
    margin_s: Array
    backs_up: Mask

    def trip(self, trips: Trips) -> Indices:
        """Of each one's primary and fault, among all of them in one row."""
        return self.primary * len(trips.scale) + self.fault


def _needed(
    free: FreeStages, trips: Trips, flat: Array, waiters: Waiters, pickup_a: Array
) -> tuple[Array, Array]:
    """The least dial of each stage that waits, and the multiple of its pickup when the primary trips."""
    fault, trip, count = waiters.fault, waiters.trip(trips), len(waiters.stage)
    last, scale = trips.last.take(trip) * count + np.arange(count), trips.scale[fault]
    multiple = _in_state(waiters.current_a, trips.state.take(fault, axis=1)) * (scale / pickup_a)
    rate = rate_of_travel(free, waiters.stage, multiple, flat[fault])
    needed = (trips.duration_s.reshape(len(rate), -1).take(trip, axis=1) * rate).sum(axis=0)
    return needed + waiters.margin_s * rate.take(last), multiple.take(last)


def _excess(free: FreeStages, trips: Trips, flat: Array, waiters: Waiters, own: Array) -> Array:
    """`own` is the pickups and dials of the stages that wait."""
    stage = waiters.stage
    needed, multiple = _needed(free, trips, flat, waiters, own[PICKUP])
    excess = dial_excess(free, stage, needed, own[DIAL])
    below = trips.multiple.take(waiters.trip(trips))
    barely = np.where(free.is_free[PICKUP, stage], BARELY, 1.0)
    if len(idle := np.flatnonzero(below < barely)):
        short = barely[idle] / np.maximum(below[idle], 1e-9)
        starts = multiple[idle] / free.starts_at[stage[idle]] * np.minimum(short, BARELY**2)
        counts = waiters.backs_up[idle] | (short < BARELY**2)
        excess[idle] = np.where(counts, np.log(np.maximum(starts, 1e-3)), SLACK)
    return excess


@dataclass(frozen=True, eq=False)
class Margins(Inequalities):
    """Some of an `AllMargins`, each with a fault of its own. The last of `stages` is the one that waits."""

    faults: Faults
    waiters: Waiters

    def only(self, chosen: Indices) -> "Margins":
        return AllMargins(self.faults, self.waiters).only(chosen)

    def excess_with(self, free: FreeStages, own: Array) -> Array:
        trips = self.faults.trips(free, own[:, :-1].reshape(2, *self.faults.stages.shape))
        return _excess(free, trips, self.faults.flat, self.waiters, own[:, -1])

    def dials_needed(self, free: FreeStages, settings: Settings) -> Array:
        """No dial waits for a primary that never trips."""
        values, waiters = np.exp(settings), self.waiters
        trips = self.faults.trips(free, values[:, self.faults.stages])
        needed, _ = _needed(free, trips, self.faults.flat, waiters, values[PICKUP, waiters.stage])
        return needed * (trips.multiple[waiters.primary, waiters.fault] > 1)


@dataclass(frozen=True, eq=False)
class AllMargins:
    """Many stages wait for each fault, whose sequence is followed once for them all."""

    faults: Faults
    waiters: Waiters

    @property
    def requirement(self) -> Indices:
        return self.waiters.requirement

    def excess(self, free: FreeStages, settings: Settings) -> Array:
        values = np.exp(settings)
        trips = self.faults.trips(free, values.take(self.faults.stages, axis=1))
        parts = self.waiters.in_parts(AT_ONCE)
        return np.concatenate(
            [_excess(free, trips, self.faults.flat, each, values.take(each.stage, axis=1)) for each in parts]
        )

    def narrowed(self, chosen: Indices) -> "AllMargins":
        waiters = self.waiters.only(chosen)
        faults, fault = np.unique(waiters.fault, return_inverse=True)
        return AllMargins(self.faults.only(faults), replace(waiters, fault=fault))

    def cut_to(self, margin_s: float) -> "AllMargins":
        return AllMargins(
            self.faults, replace(self.waiters, margin_s=np.minimum(self.waiters.margin_s, margin_s))
        )

    def only(self, chosen: Indices) -> Margins:
        waiters = self.waiters.only(chosen)
        faults = self.faults.only(waiters.fault)
        waiters.fault[:] = np.arange(len(chosen))
        stages = np.vstack([faults.stages.reshape(2 * len(faults.stages), len(chosen)), waiters.stage])
        return Margins(waiters.requirement, stages, faults, waiters)


@dataclass(frozen=True, eq=False)
class Heating(Inequalities):
    """An element stands a fault fed from several sides. Each second uses `rate[state]` of its withstand."""

    faults: Faults
    rate: Array

    def excess_with(self, free: FreeStages, own: Array) -> Array:
        trips = self.faults.trips(free, own.reshape(2, *self.faults.stages.shape))
        return np.log((trips.length_s * _in_state(self.rate, trips.state)).sum(axis=0) + 1e-9)
