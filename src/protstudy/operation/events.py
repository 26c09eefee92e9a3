"""Tells the simulator's actions for one fault as the events of a sequence of operation."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any

from protstudy.clearing import Action
from protstudy.clearing.simulator import Solve
from protstudy.devices import Devices
from protstudy.findings import say
from protstudy.operation.results import Event

_KINDS = {"open-dead": "open", "stays-melted": "clear"}


def events_of(actions: Iterable[Action], devices: Devices, readings: Solve) -> Iterator[Event]:
    counted: Counter[str] = Counter()
    for kind, name, _, time_s, index, opened, before in actions:
        device, values, named = devices[name], dict[str, Any](device=name), {}
        if kind == "trip" and device.kind.melts:  # it clears in the same instant
            continue
        if index is not None or not device.kind.adjustable:
            stage = device.stages[0 if index is None else index[0]]
            acted_on = before[-1].readings if device.kind.counts else readings(opened)
            values["function"], named = stage.function.name, {"function": stage.name}
            if acted_on and kind not in ("stays-melted", "isolate"):
                measurand = stage.senses
                value = float(acted_on.when(name, time_s)(measurand)[0])
                values["current_a" if measurand.is_current else "value_pu"] = value
            elif not stage.senses.is_current:
                values["value_pu"] = 0.0
        counted[name] += kind == "count"
        more = {"number": counted[name], "of": device.counter.counts} if device.kind.counts else {}
        code = f"operation.event.{kind}{'-pu' * ('value_pu' in values)}"
        message = say(code, dead_s=device.schedule.dead_time_s, **values | named, **more)
        values.pop("value_pu", None)
        yield Event(time_s=float(time_s[0]), kind=_KINDS.get(kind, kind), message=message, **values)
