"""That generation on a grid is taken off an island, and before anything recloses onto it."""

from collections.abc import Iterable, Iterator
from typing import Any

from protstudy.checks.rules import Rule, Worst
from protstudy.coordination.islanding import Reclosure, reclosures
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.devices import Devices, Function, ProtectiveDevice, Stage
from protstudy.devices.functions import (
    NEUTRAL_OVERVOLTAGE,
    OVERFREQUENCY,
    PHASE_OVERVOLTAGE,
    UNDERFREQUENCY,
    UNDERVOLTAGE,
    first_stage_of,
)
from protstudy.devices.grid_codes import grid_code
from protstudy.findings import say
from protstudy.parameters.nameplate import LOW_VOLTAGE_KV
from protstudy.project.model import Device, Inverter
from protstudy.verdicts import PASS, Check

WIDEST, LONGEST_S = 2.0, 21.0  # the slowest undervoltage stage of IEEE 1547 takes 21 s
_HEALTHY_STRAYS = {
    UNDERVOLTAGE: 0.1,
    PHASE_OVERVOLTAGE: 0.06,
    UNDERFREQUENCY: 0.2,
    OVERFREQUENCY: 0.2,
    NEUTRAL_OVERVOLTAGE: 0.02,
}
_AGAINST_ISLANDS = tuple(_HEALTHY_STRAYS)


def generation_checks(scheme: ProtectionScheme, devices: Devices) -> Iterator[Check]:
    worst = Worst[str, Check]()
    for each in reclosures(scheme, devices):
        for check in (
            _reclosing(scheme, devices, each),
            *[_islanding(scheme, devices, each)] * each.of_source,
        ):
            worst.offer(check.id, check.rank, check)
    yield from worst.case.values()
    for name, device in devices.items():
        yield from _stays_in(scheme, name, device)


def _deviation(scheme: ProtectionScheme, function: Function, pickup: float) -> float:
    """How far a pickup lies from what a healthy network shows."""
    hz = scheme.project.options.frequency_hz
    return abs(pickup - (hz if function.measures.unit == "Hz" else float(function != NEUTRAL_OVERVOLTAGE)))


def _stays_in(scheme: ProtectionScheme, name: str, device: ProtectiveDevice) -> Iterator[Check]:
    worst = Worst[None, Check]()
    for function, limit in _HEALTHY_STRAYS.items() if device.auxiliary else ():
        for stage in device.stages_of(function):
            value, unit = round(_deviation(scheme, function, stage.pickup_a), 9), function.measures.unit
            rule = Rule("load", name, "normal").remedy("normal_band", function=stage.function.name)
            rule.show("normal_band", function=stage.function.name, value=value, limit=limit, unit=unit)
            worst.offer(None, value / limit, rule.at_least(value, limit, unit))
    yield from worst.case.values()


def _says(scheme: ProtectionScheme, names: Iterable[str], column: str) -> str:
    """The first of these devices that has a yes in a column."""
    rows = (scheme.locations[name].row for name in names)
    return next((row.id for row in rows if isinstance(row, Device) and getattr(row, column)), "")


def _counted_on(scheme: ProtectionScheme, device: ProtectiveDevice, function: Function) -> Stage | None:
    """A fault may move the voltage little, so its most sensitive stage; an island's drift has no bound."""
    every = device.stages_of(function)
    stages = [stage for stage in every if _within_reach(scheme, stage)] or every
    if function in (UNDERVOLTAGE, NEUTRAL_OVERVOLTAGE):
        return min(
            stages,
            key=lambda stage: (abs(stage.pickup_a - function.measures.healthy), stage.delay_s),
            default=None,
        )
    return min(stages, key=lambda stage: stage.delay_s or 0.0, default=None)


def _off_s(
    scheme: ProtectionScheme, devices: Devices, each: Reclosure
) -> tuple[list[tuple[float, str, str]], tuple[str, ...]]:
    """For each function, the soonest that a relay opens on it, with that relay; and those that none has."""
    above_1_kv = any(
        scheme.locations[name].kv > LOW_VOLTAGE_KV for name in each.relays if name in scheme.duties.interface
    )
    found, lacking = [], []
    for function in _AGAINST_ISLANDS[: 4 + above_1_kv]:
        stages = ((name, _counted_on(scheme, devices[name], function)) for name in each.relays)
        graded = (
            scheme.duties.residual_voltage.keys() - scheme.duties.interface.keys()
            if function == NEUTRAL_OVERVOLTAGE
            else ()
        )
        times = [
            ((stage.delay_s or 0.0) + devices[name].opening_s, name, stage.function.name)
            for name, stage in stages
            if stage and name not in graded
        ]
        found += [min(times)] if times else []
        lacking += [] if times else [function.name]
    return found, tuple(lacking)


def _code(scheme: ProtectionScheme) -> tuple[str, dict[str, tuple[float, float]]]:
    return grid_code(scheme.criteria, scheme.project.options.frequency_hz)


def _within_reach(scheme: ProtectionScheme, stage: Stage) -> bool:
    """Whether it picks up within `WIDEST` times the code's deviation, and soon enough."""
    function = first_stage_of(stage.function)
    pickup, time_s = _code(scheme)[1][function.name]
    near = (
        _deviation(scheme, function, stage.pickup_a) <= WIDEST * _deviation(scheme, function, pickup) + 1e-9
    )
    return near and (stage.delay_s or 0.0) <= max(LONGEST_S, time_s)


def _beyond_the_code(scheme: ProtectionScheme, devices: Devices, each: Reclosure) -> tuple[str, ...]:
    """The functions whose every stage is too far from normal, or too slow, to end an island."""
    stages = {
        one.name: [s for name in each.relays for s in devices[name].stages_of(one)]
        for one in _AGAINST_ISLANDS
    }
    return tuple(
        name for name, own in stages.items() if own and not any(_within_reach(scheme, s) for s in own)
    )


def _islanding(scheme: ProtectionScheme, devices: Devices, each: Reclosure) -> Check:
    """An inverter upsets an island by itself. A generator that matches its island's load does not."""
    rule = Rule(
        "islanding",
        each.generation,
        scenario=each.scenario,
        criteria=("grid_code",),
        rests_on=(each.generation, *each.relays),
    )
    found, lacking = _off_s(scheme, devices, each)
    if not found:
        return rule.unchecked("no_interface", each.scenario)
    relays = tuple(dict.fromkeys(name for _, name, _ in found))
    if lacking:
        rule.show("lacks_functions", devices=relays, functions=lacking).remedy("interface", functions=lacking)
        return rule.at_most(len(lacking), 0, "")
    if wide := _beyond_the_code(scheme, devices, each):
        rule.show("beyond_code", functions=wide, code=say(f"grid_code.{_code(scheme)[0]}"))
        return rule.remedy("within_code", functions=wide).at_most(len(wide), 0, "")
    rule.show("interface", devices=relays, functions=tuple(function for *_, function in found))
    if tripped := _says(scheme, each.relays, "transfer_trip"):
        rule.show("transfer_trip", relay=tripped)
    elif isinstance(scheme.project.element[each.generation], Inverter):
        rule.show("active_anti_islanding")
    else:
        return rule.unchecked("balanced_island", each.scenario, devices=relays)
    return rule.at_most(0, 0, "")


def _reclosing(scheme: ProtectionScheme, devices: Devices, each: Reclosure) -> Check:
    parts = (each.generation, "element") if each.of_source else (each.device, each.generation)
    fields: dict[str, Any] = {
        "scenario": each.scenario,
        "rests_on": (each.device, each.generation, *each.relays),
    }
    rule = Rule(
        "reclosing",
        *parts,
        other="" if each.of_source else each.generation,
        criteria=("reclosing_margin_s", "breaker_s"),
        **fields,
    )
    if not each.of_source and _says(scheme, [each.device], "dead_line_check"):
        return rule.show("dead_line_check").at_most(0, 0, "")
    if tripped := _says(scheme, each.relays, "transfer_trip"):
        time_s, lacking = scheme.criteria.instantaneous_s + devices[tripped].opening_s, tuple[str, ...]()
        rule.show("transfer_trip", relay=tripped)
    else:
        found, lacking = _off_s(scheme, devices, each)
        if not found:
            return rule.unchecked("no_interface", each.scenario)
        lacking += _beyond_the_code(scheme, devices, each)
        time_s, relay, function = max(found)
        rule.show("takes_off", relay=relay, function=function, generation=each.generation, time_s=time_s)
    needed_s = time_s + scheme.criteria.reclosing_margin_s
    if each.dead_time_s is None:
        return rule.unchecked("no_dead_time", each.scenario, source=each.device, time_s=needed_s)
    rule.show("recloses_after", recloser=each.device, dead_time_s=each.dead_time_s, needed_s=needed_s)
    check = rule.remedy("before_reclosure", recloser=each.device, time_s=needed_s).at_least(
        each.dead_time_s, needed_s, "s"
    )
    return (
        rule.unchecked("lacks_functions", each.scenario, functions=lacking)
        if lacking and check.verdict == PASS
        else check
    )
