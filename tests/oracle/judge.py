"""The rules of docs/protection-methods.md, applied one fault at a time.

Each function yields (key, slack, where): the rule holds if the slack is not negative.
"""

import math
from itertools import combinations

import numpy as np

from protstudy.faults import load_currents
from tests.oracle.curves import Fuse, Recloser, Relay

CLOSED = frozenset()
# k of IEC 60949 for aluminium in XLPE, from 90 to 250 °C.
K_AL_XLPE = 148 * math.sqrt(math.log((250 + 228) / (90 + 228)))


def follow(fault, devices):
    """The fault as it runs when only its primaries open: (start, end, the devices open) of each interval."""
    intervals, opened, start = [], CLOSED, 0.0
    while waiting := [name for name in fault.protectors if name not in opened]:
        so_far = [*intervals, (start, math.inf, opened)]
        ends = {n: trip_time(fault, n, devices[n], so_far, "latest") + devices[n].opening_s for n in waiting}
        end = min(ends.values())
        intervals.append((start, end, opened))
        if math.isinf(end):
            break
        start, opened = end, opened | {name for name in waiting if ends[name] <= end + 1e-9}
    return intervals


def trip_time(fault, name, device, intervals, edge="earliest"):
    """When the first of a device's timers completes its travel."""
    timers = (
        [f.time for f in device.functions.values()] if isinstance(device, Relay) else [getattr(device, edge)]
    )
    first = math.inf
    for timer in timers:
        travel = 0.0
        for start, end, opened in intervals:
            whole = timer(*fault.seen(opened)[name])
            if math.isinf(whole):
                travel = 0.0
            elif start + (1 - travel) * whole <= end:
                first = min(first, start + (1 - travel) * whole)
                break
            else:
                travel += (end - start) / whole
    return first


def _slack(up, up_s, down, down_s, criteria):
    if math.isinf(up_s):
        return math.inf
    if isinstance(up, Fuse):
        return up_s / (down_s + down.opening_s) - criteria.fuse_ratio
    return up_s - down_s - (criteria.fuse_margin_s if isinstance(down, Fuse) else criteria.relay_margin_s)


def _is_sure(device, phase_a, earth_a, factor):
    return math.isfinite(device.latest(phase_a / factor, earth_a / factor))


def margins(fault, devices, criteria):
    primaries = frozenset(fault.protectors)
    intervals = follow(fault, devices) if len(primaries) > 1 else []
    for name, backups in fault.protectors.items():
        down, states = devices[name], [primaries - {name}]
        if intervals and _is_sure(down, *fault.seen(CLOSED)[name], criteria.sensitivity):
            states.append(CLOSED)
        down_s = trip_time(fault, name, down, intervals, "latest")
        until = [interval for interval in intervals if interval[0] <= down_s]
        until = [*until[:-1], *((start, math.inf, opened) for start, _, opened in until[-1:])]
        for backup in backups:
            up, key = devices[backup], ("margin", backup, name)
            for opened in states:
                seen = fault.seen(opened)
                slack = _slack(up, up.earliest(*seen[backup]), down, down.latest(*seen[name]), criteria)
                yield key, slack, (fault, opened)
            if intervals:
                yield (
                    key,
                    _slack(up, trip_time(fault, backup, up, until), down, down_s, criteria),
                    (fault, "run"),
                )


def needless_trips(fault, devices):
    """Any other device that trips before the primaries have cleared the fault, and so cuts off a load."""
    net, primaries = fault.arrangement, frozenset(fault.protectors)
    intervals = follow(fault, devices)
    if not intervals or math.isinf(intervals[-1][1]):
        return
    loads = {("element", row.id) for row in (*net.project.loads, *net.project.motors)}
    for name, device in devices.items():
        lost = loads & (net.live(primaries) - net.live(primaries | {name}))
        if lost and math.isfinite(trip_time(fault, name, device, intervals)):
            yield name


def sensitivities(fault, devices, criteria):
    primaries, net = frozenset(fault.protectors), fault.arrangement
    power = {n: fault.seen(CLOSED)[n][0] * net.project.bus[net.device[n].bus].kv for n in primaries}
    for name in primaries:
        device = devices[name]
        for opened in {primaries - {name}} | ({CLOSED} if power[name] == max(power.values()) else set()):
            phase_a, earth_a = fault.seen(opened)[name]
            if not fault.solved(opened):
                continue
            if isinstance(device, Fuse):
                part, ratio = "phase", phase_a / device.clear[0][0]
            else:
                part = "earth" if fault.kind == "lg" and earth_a else "phase"
                functions = [
                    f for f in device.functions.values() if f.name.endswith("N") == (part == "earth")
                ]
                ratio = max((f.current(phase_a, earth_a) / f.pickup_a for f in functions), default=0.0)
            least = criteria.recloser_sensitivity if isinstance(device, Recloser) else criteria.sensitivity
            yield ("sensitivity", name, part), ratio - least, (fault, opened)


def overreaches(fault, devices, criteria):
    """An undelayed 50 or 50N against a fault that is another device's, or behind a transformer."""
    net, primaries = fault.arrangement, list(fault.protectors)
    states = [
        frozenset(some) for count in range(len(primaries) or 1) for some in combinations(primaries, count)
    ]
    beyond_fuse = any(isinstance(devices[name], Fuse) for name in primaries)
    for name, device in devices.items():
        if isinstance(device, Fuse) or (
            name in primaries and net.project.bus[net.device[name].bus].kv == fault.kv
        ):
            continue
        for function, part in (("50", "phase"), ("50N", "earth")):
            stage = device.functions.get(function)
            if stage and stage.delay_s < (criteria.fuse_margin_s if beyond_fuse else criteria.relay_margin_s):
                for opened in states:
                    most_a = criteria.instantaneous_factor * stage.current(*fault.seen(opened)[name])
                    yield ("overreach", name, part), 1 - most_a / stage.pickup_a, (fault, opened)


def _transformer_s(unit, current_pu, source_pu):
    """IEEE C57.109 for three-phase liquid-filled units with frequent faults, categories II and III."""
    if current_pu < 2:
        return math.inf
    greatest_pu = 1 / (unit.uk_pct / 100 + (source_pu if unit.mva > 5 else 0))
    if current_pu >= greatest_pu * (0.5 if unit.mva > 5 else 0.7):
        return min(1250, 2 * greatest_pu**2) / current_pu**2
    if current_pu >= 4.75:
        return 1250 / current_pu**2
    points = np.log([(2, 1800), (3, 300), (4, 100), (4.75, 1250 / 4.75**2)])
    return math.exp(np.interp(math.log(current_pu), *points.T))


def damages(fault, devices):
    """The share of its withstand that each element has left when the primaries have cleared the fault."""
    project = fault.arrangement.project
    if not fault.covered:
        return
    flows = [(end - start, r) for start, end, opened in follow(fault, devices) if (r := fault.solved(opened))]
    for name in fault.protectors:
        if isinstance(devices[name], Recloser):  # the networks have reclosers on radial feeders only
            flows = [(devices[name].whole_sequence(*fault.seen(CLOSED)[name]), result) for _, result in flows]
    for line in project.lines:
        conductor, used = project.conductor[line.conductor], 0.0
        for seconds, result in flows:
            current_a = max(max(abs(result.through((line.id, bus)))) for bus in (line.from_bus, line.to_bus))
            if current_a > conductor.ampacity_a:
                used += seconds * (current_a / (K_AL_XLPE * conductor.section_mm2)) ** 2
        yield ("conductor-damage", line.id, ""), 1 - used, (fault, "run")
    for unit in project.transformers:
        if fault.node == ("element", unit.id) and not fault.at.endswith("lv"):
            continue
        source_pu, used = unit.mva / project.sources[0].sc3_mva, 0.0
        for seconds, result in flows:
            winding = result.through((unit.id, unit.lv_bus))
            if fault.node == ("element", unit.id):
                winding = winding - result.fault_a
            limit_s = _transformer_s(
                unit, max(abs(winding)) * 3**0.5 * unit.lv_kv / unit.mva / 1000, source_pu
            )
            used += seconds / limit_s if math.isfinite(limit_s) else 0.0
        yield ("transformer-damage", unit.id, ""), 1 - used, (fault, "run")


def loads(project, devices):
    criteria = project.options.criteria
    terminals = [(row.element, row.bus) for row in project.devices]
    currents = [
        abs(load_currents(project, scenario.name, terminals, generating=generating)).max(axis=0)
        for scenario in project.options.scenarios
        for generating in (False, True)
    ]
    for row, load_a in zip(project.devices, np.max(currents, axis=0), strict=True):
        device = devices[row.id]
        if isinstance(device, Fuse):
            carried_a = device.rating_a
        else:
            pickups = [f.pickup_a for f in device.functions.values() if not f.name.endswith("N")]
            carried_a = min(pickups, default=math.inf) / (
                2.6 if isinstance(device, Recloser) else criteria.load_factor
            )
        yield ("load", row.id, ""), 1 - load_a / carried_a, "load"
