"""ITC-RAT 13: the earth current and the clearing time that the design of an earthing system starts from."""

from bisect import bisect_left
from collections.abc import Iterator
from functools import cache, partial
from typing import Any

from protstudy.coordination.results import Protection
from protstudy.faults import FaultStudy
from protstudy.operation import Operation
from protstudy.operation.fault import Network, PermanentFault
from protstudy.operation.stage import follow
from protstudy.parameters.nameplate import LOW_VOLTAGE_KV
from protstudy.profiles.results import TouchVoltage
from protstudy.project.model import Element, Project, buses_of

# Table 1 of section 1.1, without its 0.05 s, which is for justified exceptions.
_TIMES_S = (0.1, 0.2, 0.3, 0.4, 0.5, 1.0, 2.0, 5.0, 10.0)
_TOUCH_V = (633.0, 528.0, 420.0, 310.0, 204.0, 107.0, 90.0, 81.0, 80.0, 50.0)
_FAST_RECLOSING_S = 0.5


def allowed_touch_v(time_s: float) -> float:
    """Uca. Between two times of the table it is that of the longer."""
    return _TOUCH_V[bisect_left(_TIMES_S, time_s - 1e-9)]


def exposure_s(operation: Operation) -> float | None:
    """The longest time of one shot, or of several with no more than 0.5 s between them."""
    if operation.cleared_s is None:
        return None
    starts_s = [0.0, *(event.time_s for event in operation.events if event.kind == "reclose")]
    stops_s = [event.time_s for event in operation.events if event.kind in ("open", "lockout", "clear")]
    longest_s = run_s = last_s = 0.0
    for start_s, next_s in zip(starts_s, [*starts_s[1:], operation.cleared_s + 1e-9], strict=True):
        stop_s = max((each for each in stops_s if start_s <= each < next_s), default=next_s)
        run_s = stop_s - start_s + (run_s if start_s - last_s <= _FAST_RECLOSING_S + 1e-9 else 0.0)
        longest_s, last_s = max(longest_s, run_s), stop_s
    return longest_s


def touch_voltages(
    project: Project, fault_study: FaultStudy, protection: Protection
) -> Iterator[TouchVoltage]:
    """At each high-voltage bus with a transformer, a machine or a relay."""
    plant: tuple[Element, ...] = (
        *project.transformers,
        *project.transformers3,
        *project.generators,
        *project.motors,
    )
    sites = {bus for element in plant for bus in buses_of(element)}
    sites |= {device.bus for device in project.devices if device.traits.adjustable}
    sites |= {unit.bus for unit in project.distribution_transformers}
    levels = fault_study.levels
    to_earth = levels["fault"].isin(("lg", "llg")) & (levels["case"] == "max") & (levels["ie_ka"] > 0)
    rows = levels[to_earth & levels["bus"].isin(sites) & (levels["kv"] > LOW_VOLTAGE_KV)]
    greatest = rows.sort_values("ie_ka", ascending=False, kind="stable", key=lambda ka: ka.round(9))
    network = cache(partial(Network, project))
    row: Any
    for row in greatest.drop_duplicates("bus").sort_index().itertuples():
        operation = follow(PermanentFault(network(row.scenario, "max"), row.fault, row.bus, 0.0), protection)
        time_s = exposure_s(operation) or _supplier_s(project, protection, row.scenario, row.bus)
        devices = operation.opened if operation.cleared_s else ()
        yield TouchVoltage(
            operation.fault, 1e3 * row.ie_ka, devices, time_s, time_s and allowed_touch_v(time_s)
        )


def _supplier_s(project: Project, protection: Protection, scenario: str, bus: str) -> float | None:
    """For a bus ahead of the first device, at the supply's own voltage, that nothing else feeds."""
    zone = next((each for each in protection.zones if each.scenario == scenario and bus in each.buses), None)
    sources = [each for each in project.sources if zone and each.id in zone.elements and not zone.primaries]
    times_s = [each.clearing_s for each in sources if project.bus[each.bus].kv == project.bus[bus].kv]
    return max(filter(None, times_s)) if times_s and all(times_s) else None
