"""The rules of docs/protection-methods.md, applied one fault at a time.

Each function yields (key, slack, where): the rule holds if the slack is not negative.
"""

import math
from itertools import combinations

import numpy as np

from protstudy.faults import load_currents
from protstudy.project.model import buses_of
from tests.oracle.curves import Fuse, Recloser, Relay, Sectionalizer
from tests.oracle.reclosing import fast_curve_slack, sequence_s

CLOSED = frozenset()
NEVER_CLEARED = "by a fault of another zone that is never cleared"
# k of IEC 60949 for aluminium in XLPE, from 90 to 250 °C.
K_AL_XLPE = 148 * math.sqrt(math.log((250 + 228) / (90 + 228)))
K_CU_SCREEN = 226 * math.sqrt(math.log((250 + 234.5) / (90 + 234.5)))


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


def _is_sure(device, currents, factor):
    return math.isfinite(device.latest(*(each / factor for each in currents)))


def crossings(fault, devices, criteria):
    """The margins of a fault through any resistance, between relays and reclosers that both detect it."""
    (name,) = fault.protectors
    if math.isfinite(devices[name].latest(*fault.seen(CLOSED)[name])):
        yield from (
            each for each in margins(fault, devices, criteria) if isinstance(devices[each[0][1]], Relay)
        )


def _left_in_an_island(fault, name):
    """A generator's own relay need not wait for primaries that part it from the grid."""
    net = fault.arrangement
    if net.device[name].element not in {row.id for row in net.project.generators}:
        return False
    opened = {(net.device[each].element, net.device[each].bus) for each in fault.protectors}
    buses = [row.bus for row in net.project.sources if all(element != row.id for element, _ in opened)]
    for bus in buses:
        for row in (row for row in net.elements if bus in buses_of(row)):
            ends = [end for end in buses_of(row) if (row.id, end) not in opened]
            buses += [end for end in ends if bus in ends and end not in buses]
    return net.device[name].bus not in buses


def margins(fault, devices, criteria):
    primaries = frozenset(fault.protectors)
    intervals = follow(fault, devices) if len(primaries) > 1 else []
    for name, backups in fault.protectors.items():
        down, states = devices[name], [primaries - {name}]
        if intervals and _is_sure(down, fault.seen(CLOSED)[name], criteria.sensitivity):
            states.append(CLOSED)
        down_s = trip_time(fault, name, down, intervals, "latest")
        until = [interval for interval in intervals if interval[0] <= down_s]
        until = [*until[:-1], *((start, math.inf, opened) for start, _, opened in until[-1:])]
        for backup in (each for each in backups if not _left_in_an_island(fault, each)):
            up, key = devices[backup], ("margin", backup, name)
            for opened in states:
                seen = fault.seen(opened)
                slack = _slack(up, up.earliest(*seen[backup]), down, down.latest(*seen[name]), criteria)
                yield key, slack, (fault, opened)
                if isinstance(up, Recloser) and isinstance(down, Recloser):
                    yield key, fast_curve_slack(up, seen[backup], down, seen[name], criteria), (fault, "fast")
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
        if name not in net.device or isinstance(device, Sectionalizer) or _left_in_an_island(fault, name):
            continue
        lost = loads & (net.live(primaries) - net.live(primaries | {name}))
        if lost and math.isfinite(trip_time(fault, name, device, intervals)):
            yield name


def sensitivities(fault, devices, criteria):
    primaries, net = frozenset(fault.protectors), fault.arrangement
    power = {n: fault.seen(CLOSED)[n][0] * net.project.bus[net.device[n].bus].kv for n in primaries}
    for name in primaries:
        device = devices[name]
        for opened in {primaries - {name}} | ({CLOSED} if power[name] == max(power.values()) else set()):
            phase_a, earth_a, _ = currents = fault.seen(opened)[name]
            if not fault.solved(opened):
                continue
            if isinstance(device, Fuse):
                part, ratio = "phase", phase_a / device.clear[0][0]
            else:
                part = "earth" if fault.kind == "lg" and earth_a else "phase"
                functions = device.detecting(part == "earth")
                ratio = max((f.current(*currents) / f.pickup_a for f in functions), default=0.0)
                if fault.kind == "lg" and not earth_a:  # a neutral of its zone then carries the whole fault
                    ratio = max(ratio, fault.total_a / getattr(device, "neutral_a", math.inf))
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
        if not isinstance(device, Relay) or (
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
    return _thermal_s(current_pu)


def _thermal_s(current_pu):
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
    if any(isinstance(device, Recloser) for device in devices.values()):  # such networks are radial
        flows = [(sequence_s(fault, devices), result) for _, result in flows]
    for line in project.lines:
        conductor, used, screen_used = project.conductor[line.conductor], 0.0, 0.0
        inside = fault.node == ("element", line.id)
        own_zone = fault.arrangement.protectors(("element", line.id)) == fault.protectors
        for seconds, result in flows:
            ends = [result.through((line.id, bus)) for bus in (line.from_bus, line.to_bus)]
            current_a, sharing = max(max(abs(end)) for end in ends), 1 if inside else line.parallel
            if current_a > conductor.ampacity_a * sharing:
                used += seconds * (current_a / (K_AL_XLPE * conductor.section_mm2 * sharing)) ** 2
            earth_a = max(abs(end.sum()) for end in ends)
            if line.screen_mm2 and own_zone and earth_a > line.screen_mm2:
                screen_used += seconds * (earth_a / (K_CU_SCREEN * line.screen_mm2)) ** 2
        elsewhere = math.isinf(used) and not own_zone
        yield ("conductor-damage", line.id, NEVER_CLEARED * elsewhere), 1 - used, (fault, "run")
        yield ("screen-damage", line.id, ""), 1 - screen_used, (fault, "run")
    for unit in project.transformers:
        if fault.node == ("element", unit.id) and not fault.at.endswith("lv"):
            continue
        level_a = fault.arrangement.fault("max", "3ph", unit.hv_bus, 0.0).total_a
        source_pu, used = 1000 * unit.mva / (3**0.5 * unit.hv_kv * level_a), 0.0
        for seconds, result in flows:
            winding = result.through((unit.id, unit.lv_bus))
            if fault.node == ("element", unit.id):
                winding = winding - result.fault_a
            winding_pu = max(abs(winding)) * 3**0.5 * unit.lv_kv / unit.mva / 1000
            limit_s = _transformer_s(unit, winding_pu, source_pu)
            if (
                project.options.method == "iec60909"
                and fault.kind == "3ph"
                and winding_pu * (unit.uk_pct / 100 + source_pu) >= 0.85
            ):
                limit_s = min(limit_s, 2.0)
            used += seconds / limit_s if math.isfinite(limit_s) else 0.0
        yield ("transformer-damage", unit.id, ""), 1 - used, (fault, "run")


def unit_damages(faults, devices):
    """A distribution transformer is of category I, and has the thermal limit alone."""
    for fault in (fault for fault in faults if fault.winding_pu):
        used = sequence_s(fault, devices) / _thermal_s(fault.winding_pu)
        yield ("transformer-damage", fault.unit.id, ""), 1 - used, fault


def loads(project, devices):
    criteria = project.options.criteria
    terminals = [(row.element, row.bus) for row in project.devices]
    currents = [
        abs(load_currents(project, scenario.name, terminals, generating=generating, drawing=drawing)).max(
            axis=0
        )
        for scenario in project.options.scenarios
        for generating, drawing in ((False, True), (True, True), (True, False))
    ]
    for row, load_a in zip(project.devices, np.max(currents, axis=0), strict=True):
        device = devices[row.id]
        if isinstance(device, Sectionalizer):
            yield ("sectionalizer", row.id, "load"), device.pickup_a / max(6, 1.6 * load_a) - 1, "load"
            continue
        if isinstance(device, Fuse):
            carried_a = device.rating_a
        else:
            functions = [
                *device.detecting(False),
                *(f for f in getattr(device, "fast", {}).values() if f.name == "50"),
            ]
            carried_a = min((f.pickup_a for f in functions), default=math.inf) / criteria.load_factor
        yield ("load", row.id, ""), 1 - load_a / carried_a, "load"
        if row.ct_primary_a:
            yield ("ct-rating", row.id, ""), 1 - load_a / row.ct_primary_a, "load"
