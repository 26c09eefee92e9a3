"""Tells the simulator's actions for one fault as the events of a sequence of operation."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any

from protstudy.clearing import Action, Readings
from protstudy.devices import ProtectiveDevice
from protstudy.findings import say
from protstudy.operation.results import Event

_KINDS = {"open-dead": "open", "stays-melted": "clear"}


def events_of(
    actions: Iterable[Action],
    devices: Mapping[str, ProtectiveDevice],
    readings: Callable[[frozenset[str]], Readings | None],
) -> Iterator[Event]:
    counted: Counter[str] = Counter()
    for action in actions:
        kind, name, device = action.kind, action.device, devices[action.device]
        if kind == "trip" and device.kind.melts:  # it clears in the same instant
            continue
        stage = (
            device.stages[action.stage[0]]
            if action.stage is not None
            else None
            if device.kind.adjustable
            else device.stages[0]
        )
        acted_on = action.before[-1].readings if device.kind.counts else readings(action.opened)
        acted_on = None if kind in ("stays-melted", "isolate") else acted_on
        values: dict[str, Any] = {"device": name, "function": stage.function.name if stage else ""}
        values["current_a"] = float(acted_on.read(name, stage.measures)[0]) if stage and acted_on else None
        counted[name] += kind == "count"
        more = {"number": counted[name], "of": device.counter.counts} if device.kind.counts else {}
        message = say(f"operation.event.{kind}", dead_s=device.schedule.dead_time_s, **values, **more)
        yield Event(time_s=float(action.time_s[0]), kind=_KINDS.get(kind, kind), message=message, **values)
