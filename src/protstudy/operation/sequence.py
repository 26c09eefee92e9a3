"""Steps the devices through a permanent fault, from one event to the next.

A timer travels at 1/t(I) and acts when it has gone the whole way, so what it gained at one current carries
over to the next. A relay's timer returns to zero when its function drops out. A fuse cools in a dead time.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from typing import Any

from protstudy.devices import FAST, FUNCTIONS, Fuse, Overcurrent, Sectionalizer, SetDevice
from protstudy.devices.reclosing import DEFAULT_DEAD_TIME_S, fuse_saving_factor
from protstudy.findings import say
from protstudy.operation.results import Event

_SAME_S = 1e-9


@dataclass(frozen=True)
class Flow:
    """The fault's current, and the (phase, earth) amperes that act on each device that has any."""

    fault_a: float = 0.0
    seen: Mapping[str, tuple[float, float]] = field(default_factory=dict)


def heat_kept(dead_s: float) -> float:
    """The share of its heat that a fuse keeps over a dead time, as the fuse-saving factors imply."""
    return (fuse_saving_factor(2, dead_s) - 1) ** max(1.0, dead_s)


class Sequence:
    """`flow_with` solves the fault with the named devices open. Call `run`, then read the attributes.

    `unknown` names a fuse whose missing curve stopped the sequence.
    """

    def __init__(
        self,
        devices: Mapping[str, SetDevice],
        flow_with: Callable[[frozenset[str]], Flow],
        failing: Collection[str] = (),
    ) -> None:
        self._devices, self._flow_with, self._failing = devices, flow_with, failing
        self.events: list[Event] = []
        self.opened: list[str] = []
        self.flow = flow_with(frozenset())
        self.fault_s = self.stopped_s = self._now = 0.0
        self.unknown = ""
        self._travel: dict[tuple[str, str], float] = defaultdict(float)
        self._shots: dict[str, int] = defaultdict(int)
        self._opening: dict[str, tuple[float, bool]] = {}  # when, and whether it will reclose
        self._closing: dict[str, float] = {}
        self._stuck: set[str] = set()
        self._melted: set[str] = set()

    def run(self) -> "Sequence":
        while True:
            times = self._timers()
            waits = [(1 - self._travel[timer]) * time for timer, time in times.items()]
            waits += [when - self._now for when, _ in self._opening.values()]
            waits += [when - self._now for when in self._closing.values()]
            if self.unknown or not waits:
                return self
            self._advance(max(0.0, min(waits)), times)
            for (name, function), time in times.items():
                if (1 - self._travel[name, function]) * time <= _SAME_S:
                    self._act(name, function)
            self._switch()

    def _timers(self) -> dict[tuple[str, str], float]:
        """The whole time of each running timer, at the present currents."""
        times: dict[tuple[str, str], float] = {}
        for name, (phase_a, earth_a) in self.flow.seen.items():
            device = self._devices[name]
            if name in self._stuck or name in self._opening or name in self.opened:
                continue
            if isinstance(device, Overcurrent):
                early = device.trips > 1 and self._shots[name] < device.fast_trips
                for function in FUNCTIONS if early else device.final_functions:
                    if stage := device.stages.get(function):
                        current_a = earth_a if function.endswith("N") else phase_a
                        if current_a >= stage.pickup_a:
                            times[name, function] = float(stage.time(current_a))
            elif isinstance(device, Fuse):
                melt_s, clear_s = float(device.melt(phase_a)), float(device.clear(phase_a))
                if name not in self._melted:
                    times[name, "melt"] = melt_s
                times[name, "clear"] = clear_s
                if math.isnan(clear_s) and (name in self._melted or math.isnan(melt_s)):
                    self.unknown = name
        return {timer: time for timer, time in times.items() if math.isfinite(time)}

    def _advance(self, step_s: float, times: Mapping[tuple[str, str], float]) -> None:
        if not step_s:
            return
        self._now += step_s
        if self.flow.fault_a:
            self.fault_s += step_s
            self.stopped_s = self._now
        for timer in self._travel.keys() - times.keys():
            is_fuse = isinstance(self._devices[timer[0]], Fuse)
            self._travel[timer] *= heat_kept(step_s) if is_fuse else 0.0
        for timer, time in times.items():
            self._travel[timer] += step_s / time

    def _act(self, name: str, function: str) -> None:
        if name in self._opening or name in self._stuck:  # another of its functions acted at the same instant
            return
        device = self._devices[name]
        phase_a, earth_a = self.flow.seen[name]
        current_a = earth_a if function.endswith("N") else phase_a
        if name in self._failing:
            self._stuck.add(name)
            self._tell("fail", name, function if isinstance(device, Overcurrent) else "fuse", current_a)
        elif isinstance(device, Overcurrent):
            self._shots[name] += 1
            again = self._shots[name] < device.trips and (device.kind == "recloser" or function in FAST)
            self._opening[name] = self._now + device.opening_s, again
            self._tell("trip", name, function, current_a)
        elif function == "melt":
            self._melted.add(name)
            self._tell("melt", name, "fuse", current_a)
        else:
            self._opening[name] = self._now, False

    def _switch(self) -> None:
        """Move the contacts that are due, and solve again if any did."""
        due = self._now + _SAME_S
        opening = [name for name, (when, _) in self._opening.items() if when <= due]
        closing = [name for name, when in self._closing.items() if when <= due]
        for name in opening:
            self._open(name, again=self._opening.pop(name)[1])
        for name in closing:
            del self._closing[name]
            self.opened.remove(name)
            self._tell("reclose", name)
        if opening or closing:
            before = self.flow
            self.flow = self._flow_with(frozenset(self.opened))
            if self._follow(before):
                self.flow = self._flow_with(frozenset(self.opened))

    def _open(self, name: str, again: bool) -> None:
        device = self._devices[name]
        self.opened.append(name)
        if not isinstance(device, Overcurrent):
            self._tell("clear", name, "fuse", self.flow.seen[name][0])
        elif again:
            dead_s = device.dead_time_s or DEFAULT_DEAD_TIME_S
            self._closing[name] = self._now + dead_s
            self._tell("open", name, code="open-dead", dead_s=dead_s)
        else:
            self._tell("lockout" if device.trips > 1 else "open", name)

    def _follow(self, before: Flow) -> bool:
        """Where a current has stopped, sectionalizers count and melted fuses stay open. True if any opens."""
        were_open = len(self.opened)
        for name, (phase_a, _) in before.seen.items():
            device = self._devices[name]
            if name in self.flow.seen or name in self.opened or name in self._stuck:
                continue
            if name in self._melted:
                self.opened.append(name)
                self._tell("clear", name, "fuse", code="stays-melted")
            elif isinstance(device, Sectionalizer) and phase_a >= device.pickup_a:
                self._count(name, device, phase_a)
        return len(self.opened) > were_open

    def _count(self, name: str, device: Sectionalizer, current_a: float) -> None:
        self._shots[name] += 1
        self._tell("count", name, "sectionalizer", current_a, number=self._shots[name], of=device.counts)
        if self._shots[name] < device.counts:
            return
        if name in self._failing:
            self._stuck.add(name)
            self._tell("fail", name, "sectionalizer", current_a)
        else:
            self.opened.append(name)
            self._tell("isolate", name, "sectionalizer")

    def _tell(
        self, kind: str, name: str, function: str = "", current_a: float | None = None, **values: Any
    ) -> None:
        code = f"operation.event.{values.pop('code', kind)}"
        message = say(code, device=name, function=function, current_a=current_a, **values)
        self.events.append(
            Event(
                time_s=self._now,
                kind=kind,
                device=name,
                function=function,
                current_a=current_a,
                message=message,
            )
        )
