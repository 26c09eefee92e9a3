"""A device's time at one fault, with its formula and numbers, so that a reviewer can redo it."""

import math
from collections.abc import Iterable

from protstudy.devices import Fuse, Interrupter, Stage
from protstudy.devices.relay_curves import EQUATIONS, PowerCurve
from protstudy.findings import Message, say


def time_working(
    name: str,
    device: Interrupter,
    phase_a: float,
    earth_a: float,
    melting: bool = False,
    functions: Iterable[str] | None = None,
) -> Message:
    """A fuse's melting or clearing, or the fastest of a relay's `functions`: by default, its final ones."""
    if isinstance(device, Fuse):
        time_s = float(device.melt(phase_a) if melting else device.clear(phase_a))
        if math.isfinite(time_s):
            code = "working.melt" if melting else "working.clear"
            return say(code, device=name, link=device.name, current_a=phase_a, time_s=time_s)
        return say("working.idle", device=name, current_a=phase_a)
    times = [
        (float(stage.time(current_a)), function, stage, current_a)
        for function in (device.final_functions if functions is None else functions)
        if (stage := device.stages.get(function))
        for current_a in [earth_a if function.endswith("N") else phase_a]
    ]
    if not times or math.isinf(min(entry[0] for entry in times)):
        return say("working.idle", device=name, current_a=phase_a)
    time_s, function, stage, current_a = min(times, key=lambda entry: entry[0])
    values = {"device": name, "function": function, "current_a": current_a, "pickup_a": stage.pickup_a}
    return say(
        "working.stage", **values, curve=stage.curve, formula=_formula(stage, current_a), time_s=time_s
    )


def _formula(stage: Stage, current_a: float) -> Message:
    if stage.curve == "DT":
        return say("formula.definite")
    multiple = min(current_a / stage.pickup_a, stage.flat_above or math.inf)
    if stage.points:
        formula = say("formula.points", dial=stage.dial, unit_s=float(stage.unit_time(current_a)))
    else:
        equation = EQUATIONS[stage.curve]
        form = "five" if not isinstance(equation, PowerCurve) else "power_b" if equation.b else "power"
        formula = say(f"formula.{form}", dial=stage.dial, m=multiple, **vars(equation))
        if multiple < current_a / stage.pickup_a:
            formula = say("formula.flat", formula=formula, m=multiple)
    return say("formula.delayed", formula=formula, delay_s=stage.delay_s) if stage.delay_s else formula
