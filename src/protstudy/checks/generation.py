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
)
from protstudy.parameters.nameplate import LOW_VOLTAGE_KV
from protstudy.project.model import Device, Inverter
from protstudy.verdicts import FAIL, NOT_CHECKED, PASS, Check

_AGAINST_ISLANDS = (UNDERVOLTAGE, PHASE_OVERVOLTAGE, UNDERFREQUENCY, OVERFREQUENCY, NEUTRAL_OVERVOLTAGE)


def generation_checks(scheme: ProtectionScheme, devices: Devices) -> Iterator[Check]:
    worst = Worst[str, Check]()
    for each in reclosures(scheme, devices):
        for check in (
            _reclosing(scheme, devices, each),
            *[_islanding(scheme, devices, each)] * each.of_source,
        ):
            worst.offer(check.id, (FAIL, NOT_CHECKED, PASS).index(check.verdict), check)
    yield from worst.case.values()


def _says(scheme: ProtectionScheme, names: Iterable[str], column: str) -> str:
    """The first of these devices that has a yes in a column."""
    rows = (scheme.locations[name].row for name in names)
    return next((row.id for row in rows if isinstance(row, Device) and getattr(row, column)), "")


def _counted_on(device: ProtectiveDevice, function: Function) -> Stage | None:
    """A fault may move the voltage little, so its most sensitive stage; an island's drift has no bound."""
    stages = device.stages_of(function)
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
        stages = ((name, _counted_on(devices[name], function)) for name in each.relays)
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
