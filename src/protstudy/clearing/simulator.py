"""Steps devices through permanent faults from one action to the next, for many faults at once.

A timer travels at 1/t(I) and acts when it has gone the whole way, so what it gained at one current carries
over to the next. A relay's timer returns to zero when its stage drops out, and a fuse cools. Faults on which
the devices act in the same order advance together, as the columns of one array.
"""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, field
from functools import reduce
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from protstudy.clearing.readings import CLOSED, Indices, Readings
from protstudy.clearing.timers import Timer, resets, spent_s
from protstudy.devices import Array, Devices, ProtectiveDevice, Stage

SAME_S = 1e-9
Solve = Callable[[frozenset[str]], Readings | None]
_Key = tuple[str, int, bool]  # a device, one of its stages, and whether it runs to the earliest time
_Due = tuple[str, str]  # a device, and what it is about to do


class Interval(NamedTuple):
    """A switching interval: a time with the same devices open.

    Where its readings decay, `by_epoch_s` has the part of it in each epoch.
    """

    opened: frozenset[str]
    readings: Readings
    duration_s: Array
    by_epoch_s: Array | None = None


class Action(NamedTuple):
    """What a device does for the faults in `columns`, with `opened` open and after the intervals `before`.

    `kind` is `trip`, `fail`, `melt` or `may-trip` (a band's earliest time), each with the `stage` that acts;
    `open`, `open-dead`, `lockout`, `reclose`, `clear` or `stays-melted`; or a sectionalizer's `count` or
    `isolate`.
    """

    kind: str
    device: str
    columns: Indices
    time_s: Array
    stage: Indices | None
    opened: frozenset[str]
    before: tuple[Interval, ...]


@dataclass
class _State:
    """`moving` tells what each device's contacts do next. One that is `primed` has melted, or will count."""

    before: tuple[Interval, ...] = ()
    opened: list[str] = field(default_factory=list)
    moving: dict[str, str] = field(default_factory=dict)
    shots: dict[str, int] = field(default_factory=dict)
    primed: set[str] = field(default_factory=set)
    stuck: set[str] = field(default_factory=set)

    def copy(self) -> "_State":
        return _State(self.before, *(part.copy() for part in list(vars(self).values())[1:]))

    def closed(self, name: str) -> bool:
        return name not in self.moving and name not in self.opened and name not in self.stuck


class Simulation:
    """`solve` gives the readings with some devices open, or `None` if the fault then has no supply.

    Devices act at their latest times. With `earliest`, the earliest edges of their bands are followed too,
    and each action names its stage. Those in `failing` stay closed. `actions` are in order of time for each
    fault. They end early at a device in `unknown`, which has acted and has no latest time.
    In a dead time, a device that is `unsupplied` with those devices open measures no voltage.
    `intervals` has the whole time in each state that feeds the faults: `inf` where nothing clears one.
    """

    def __init__(
        self,
        devices: Devices,
        solve: Solve,
        failing: Collection[str] = (),
        earliest: bool = False,
        unsupplied: Callable[[str, frozenset[str]], bool] = lambda *_: False,
    ) -> None:
        self._devices, self._solve, self._failing, self._earliest = devices, solve, failing, earliest
        self._unsupplied = unsupplied
        self.actions: list[Action] = []
        self.uncleared: list[Action] = []  # where each fault is left for ever
        self.unknown: set[str] = set()
        self._states: dict[frozenset[str], tuple[Interval, dict[_Key, Array]]] = {}
        readings = solve(CLOSED)
        self._count = count = len(readings.total_a) if readings else 1
        self._dead = Readings.of_devices({}, np.zeros(count))
        self._now_s, self._switched_s = np.zeros(count), np.zeros(count)
        self._travel: dict[_Key, Array] = defaultdict(lambda: np.zeros(count))
        self._moves_s: dict[str, Array] = defaultdict(lambda: np.zeros(count))
        steps = [(_State(), np.arange(count))]
        for state, columns in steps:
            if not self.unknown:
                steps.extend(self._step(state, columns))
        self.left_open = steps[-1][0].opened  # of a single fault, in the order in which they opened
        self.intervals = [each for each, _ in self._states.values() if each.readings is not self._dead]
        del self._solve, self._unsupplied, self._states, self._travel, self._moves_s

    def count(self, kind: str, device: str) -> NDArray[np.int8]:
        """How many times a device does that, for each fault."""
        columns = [action.columns for action in self.actions if action[:2] == (kind, device)]
        return np.bincount(np.concatenate([[], *columns]).astype(int), minlength=self._count).astype(np.int8)

    def _solved(self, opened: frozenset[str]) -> tuple[Interval, dict[_Key, Array]]:
        """A state of the switches, and the whole time of each timer that runs in it for some fault."""
        if opened not in self._states:
            readings, times = self._solve(opened) or self._dead, {}
            for name, device in self._devices.items():
                for index, stage in enumerate(device.stages):
                    if not stage.remote and (name not in readings.affected or _idle(stage, name, readings)):
                        continue
                    for earliest in (True, False) if self._earliest and stage.banded else (False,):
                        measured = readings.over_time(name) if readings.decay else readings.of(name)
                        if readings is self._dead and self._unsupplied(name, opened):
                            measured = self._nothing
                        time_s = stage.operating_s(measured, earliest)
                        if time_s.min(initial=np.inf) < np.inf:
                            times[name, index, earliest] = time_s
            by_epoch_s = np.zeros(readings.decay.fast.shape) if readings.decay else None
            self._states[opened] = Interval(opened, readings, np.zeros(self._count), by_epoch_s), times
        return self._states[opened]

    def _step(self, state: _State, columns: Indices) -> Iterator[tuple[_State, Indices]]:
        """Advance these faults to their next actions, and part them by what those are."""
        interval, times = self._solved(frozenset(state.opened))
        running = {timer: time_s[..., columns] for timer, time_s in times.items() if self._runs(timer, state)}
        if not (state.moving or state.primed) and interval.readings is self._dead:
            return
        timers: dict[_Due, dict[int, Array]] = defaultdict(dict)
        for (name, index, earliest), time_s in running.items():
            device = self._devices[name]
            again = device.recloses_after(device.stages[index], state.shots.get(name, 0))
            travel = self._travel[name, index, earliest][columns]
            if time_s.ndim > 1:
                wait_s = self._changing((name, index, earliest), time_s).wait_s(travel, self._now_s[columns])
            else:
                wait_s = np.maximum(1 - travel, 1e-12) * time_s
            timers[name, "prime" if earliest else "shot" if again else "trip"][index] = wait_s
        waits = {due: reduce(np.minimum, stages.values()) for due, stages in timers.items()}
        waits.update(self._untimed(state, interval.readings, columns))
        table = np.array([*waits.values(), np.full(len(columns), np.inf)])
        step_s = np.maximum(table.min(axis=0), 0.0)
        interval.duration_s[columns] += step_s
        if (by_epoch_s := interval.by_epoch_s) is not None:
            by_epoch_s[:, columns] += spent_s(
                len(by_epoch_s), self._now_s[columns], self._now_s[columns] + step_s
            )
        left_over, context = np.isfinite(step_s), (interval.opened, state.before)
        if (remaining := np.count_nonzero(left_over)) < len(columns):
            if interval.readings is not self._dead:
                self.uncleared.append(Action("", "", columns[~left_over], step_s[~left_over], None, *context))
            step_s[~left_over] = 0.0
        self._advance(columns, step_s, running)
        is_due = table[:-1] <= step_s + SAME_S
        while remaining:
            pattern = is_due[:, left_over.argmax()]
            alike = left_over & (is_due == pattern[:, None]).all(axis=0)
            left_over &= ~alike
            after, group = state.copy(), columns[alike]
            remaining -= len(group)
            for name, what in (due for due, now in zip(waits, pattern, strict=True) if now):
                stages, stage = timers.get((name, what)), None
                if stages and self._earliest:
                    stage = np.array(list(stages))[np.argmin(list(stages.values()), axis=0)[alike]]
                for kind in self._act(after, name, what, group):
                    self.actions.append(Action(kind, name, group, self._now_s[group], stage, *context))
            if after.opened != state.opened:
                after.before += (interval._replace(duration_s=self._now_s - self._switched_s),)
                self._switched_s[group] = self._now_s[group]
            yield after, group

    def _nothing(self, _: object) -> Array:
        return self._dead.total_a

    def _changing(self, timer: _Key, time_s: Array) -> Timer:
        return Timer(time_s, resets(self._devices[timer[0]].stages[timer[1]]))

    def _runs(self, timer: _Key, state: _State) -> bool:
        name, index, earliest = timer
        device, waiting = self._devices[name], state.closed(name) and not (earliest and name in state.primed)
        return waiting and device.acts_on(device.stages[index], state.shots.get(name, 0))

    def _untimed(self, state: _State, readings: Readings, columns: Indices) -> Iterator[tuple[_Due, Array]]:
        """The waits for moving contacts, for a current to count, and for a primed device's to stop."""
        for name, move in state.moving.items():
            yield (name, move), self._moves_s[name][columns] - self._now_s[columns]
        for name, device in self._devices.items():
            primed = name in state.primed
            if (primed or (device.kind.counts and name in readings.affected)) and state.closed(name):
                current_a = readings.read(name)[columns]
                now = current_a == 0 if primed else current_a >= device.counter.pickup_a
                if now.any():
                    yield (name, "interrupted" if primed else "prime"), np.where(now, 0.0, np.inf)

    def _advance(self, columns: Indices, step_s: Array, running: Mapping[_Key, Array]) -> None:
        self._now_s[columns] += step_s
        for timer, whole in self._travel.items() if step_s.any() else ():
            travel, time_s = whole[columns], running.get(timer, np.array(np.inf))
            if time_s.ndim > 1:
                end_s = self._now_s[columns]
                whole[columns] = self._changing(timer, time_s).travelled(travel, end_s - step_s, end_s)
                continue
            if (idle := (time_s == np.inf) & (travel * step_s > 0)).any():
                travel[idle] *= self._devices[timer[0]].stages[timer[1]].travel_kept(step_s[idle])
            whole[columns] = travel + step_s / time_s

    def _act(self, state: _State, name: str, what: str, columns: Indices) -> Iterator[str]:
        """Change the state by one thing that has fallen due, and tell the actions that it amounts to."""
        device = self._devices[name]
        if what in ("trip", "shot", "prime") and not state.closed(name):
            return  # another of its stages acted at the same instant
        if name in self._failing and (what in ("trip", "shot") or (what == "prime" and device.kind.melts)):
            state.stuck.add(name)
            yield "fail"
        elif what in ("trip", "shot"):
            state.shots[name] = state.shots.get(name, 0) + 1
            last = "clear" if device.kind.melts else "lockout" if device.recloses else "open"
            self._move(state, name, "open-dead" if what == "shot" else last, columns, device.opening_s)
            self.unknown.update([name] if self._earliest and not device.knows(earliest=False) else [])
            yield "trip"
            yield from () if device.opening_s else self._act(state, name, state.moving[name], columns)
        elif what == "prime":
            state.primed.add(name)
            if not device.knows(earliest=False):
                self.unknown.add(name)
            if not device.kind.counts:
                yield "melt" if device.kind.melts else "may-trip"
        elif what == "interrupted":
            yield from self._interrupted(state, name, device)
        else:
            del state.moving[name]
            state.primed.discard(name)
            (state.opened.remove if what == "reclose" else state.opened.append)(name)
            if what == "open-dead":
                self._move(state, name, "reclose", columns, device.schedule.dead_time_s)
                self._follow_sequence(state)
            yield what

    def _follow_sequence(self, state: _State) -> None:
        """Sequence coordination: a device that sees another interrupt the fault drops one fast shot."""
        for name, device in self._devices.items():
            shots = state.shots.get(name, 0)
            if device.schedule.coordinated and state.closed(name) and shots < device.schedule.fast_shots:
                state.shots[name] = shots + 1

    def _move(self, state: _State, name: str, move: str, columns: Indices, after_s: float) -> None:
        state.moving[name] = move
        self._moves_s[name][columns] = self._now_s[columns] + after_s

    def _interrupted(self, state: _State, name: str, device: ProtectiveDevice) -> Iterator[str]:
        """Where its current has stopped, a melted fuse stays open and a sectionalizer counts."""
        state.primed.discard(name)
        if device.kind.melts:
            state.opened.append(name)
            yield "stays-melted"
        elif device.kind.counts:
            state.shots[name] = state.shots.get(name, 0) + 1
            yield "count"
            if state.shots[name] >= device.counter.counts:
                (state.stuck.add if name in self._failing else state.opened.append)(name)
                yield "fail" if name in self._failing else "isolate"


def _idle(stage: Stage, name: str, readings: Readings) -> bool:
    """Whether it is an overcurrent stage that none of these faults starts."""
    return stage.overcurrent and readings.greatest(name, stage.senses) < min(stage.starts_a, default=0.0)
