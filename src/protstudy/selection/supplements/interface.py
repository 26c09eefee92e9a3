"""Chooses the voltage and frequency stages of generation's interface with the grid."""

from collections.abc import Iterator

from protstudy.coordination.islanding import reclosures
from protstudy.devices import Function, function_named
from protstudy.devices.functions import NEUTRAL_OVERVOLTAGE, first_stage_of
from protstudy.devices.grid_codes import grid_code
from protstudy.devices.stages.thresholds import threshold
from protstudy.findings import say
from protstudy.parameters.nameplate import LOW_VOLTAGE_KV
from protstudy.project.model import GivenSetting
from protstudy.selection.constraints.bounds import bound, step_down
from protstudy.selection.supplements.bay import Bay, Supplement, given_or


def interface_functions(bay: Bay) -> Iterator[Function]:
    if bay.name in bay.scheme.duties.interface:
        functions = map(function_named, grid_code(bay.criteria, bay.scheme.project.options.frequency_hz)[1])
        yield from (
            each for each in functions if each != NEUTRAL_OVERVOLTAGE or bay.location.kv > LOW_VOLTAGE_KV
        )


def choose_threshold(bay: Bay, function: Function, given: GivenSetting) -> Supplement:
    """As the grid code has it, but a first stage is soon enough for the shortest dead time upstream."""
    criteria, first = bay.criteria, first_stage_of(function)
    name, stages = grid_code(criteria, bay.scheme.project.options.frequency_hz)
    value, total_s = stages.get(function.name) or stages[first.name]
    code, unit = say(f"grid_code.{name}"), function.measures.unit
    origin = "usual_pickup" if first == NEUTRAL_OVERVOLTAGE else "code_pickup"
    pickup = given_or(
        getattr(given, function.pickup_column),
        bound(value, "grid-code", origin, value=value, unit=unit, code=code),
    )
    delay_s = max(criteria.instantaneous_s, step_down(total_s - criteria.breaker_s, 0.01))
    delay = bound(delay_s, "grid-code", "code_time", total_s=total_s, breaker_s=criteria.breaker_s)
    for each in reclosures(bay.scheme, bay.devices) if function == first else ():
        blind = each.of_source or not getattr(bay.scheme.locations[each.device].row, "dead_line_check", False)
        if bay.name in each.relays and each.dead_time_s and blind:
            room_s = step_down(each.dead_time_s - criteria.reclosing_margin_s - criteria.breaker_s, 0.01)
            if (room_s := max(criteria.instantaneous_s, room_s)) < delay.value:
                values = {"other": each.device, "dead_time_s": each.dead_time_s, "total_s": total_s}
                delay = bound(room_s, f"reclosing:{each.device}", "before_reclosure", **values)
    delay = given_or(given.delay_s, delay)
    return Supplement(threshold(function, pickup.value, delay.value), [pickup, delay])
