"""Reclosers, sectionalizers and fuse saving on a radial feeder, followed shot by shot for one fault."""

import math

from tests.oracle.curves import Fuse, Recloser, Sectionalizer

CLOSED = frozenset()
HEAT_KEPT = 0.35  # by a fuse over the networks' dead time of 1 s


def in_series(fault, devices):
    """The devices whose opening takes a fault off, nearest first."""
    net = fault.arrangement
    alive = {name: net.live(frozenset([name])) for name in net.device}
    names = sorted((name for name in alive if fault.node not in alive[name]), key=lambda n: -len(alive[n]))
    return {
        name: devices[name]
        for name in dict.fromkeys([*(n for n in fault.protectors if n not in alive), *names])
    }


def sequence_s(fault, devices):
    """How long a permanent fault is fed. Devices upstream of its primary make their fast trips alone."""
    (name,), seen, path = fault.protectors, fault.seen(CLOSED), in_series(fault, devices)
    primary, nearer = devices[name], list(path)[: list(path).index(name)]
    counts = [path[other].counts for other in nearer if seen[other][0] >= path[other].pickup_a]
    shots = {other: 0 for other, device in path.items() if isinstance(device, Recloser)}
    total_s = heat = interruptions = 0
    while True:
        ends = {n: path[n].fast_s(*seen[n]) for n, made in shots.items() if made < path[n].sequence[0]}
        own_s = (1 - heat) * primary.latest(*seen[name])
        ends[name] = min(ends.get(name, math.inf), own_s + primary.opening_s)
        total_s, interruptions = total_s + (shot_s := min(ends.values())), interruptions + 1
        if math.isinf(shot_s) or (name not in shots and own_s <= shot_s) or interruptions in counts:
            return total_s
        for other in shots:
            follows = path[other].coordinated and shots[other] < path[other].sequence[0]
            shots[other] += follows or ends.get(other, math.inf) <= shot_s + 1e-9
        if name in shots and shots[name] == sum(primary.sequence):
            return total_s
        if isinstance(primary, Fuse):
            heat = (heat + shot_s / primary.latest(*seen[name])) * HEAT_KEPT


def fast_curve_slack(up, up_currents, down, down_currents, criteria):
    """Out of step, the fast curve upstream meets the slow curve below."""
    up_s, down_s = up.fast_s(*up_currents), down.latest(*down_currents)
    if up.coordinated and up.sequence[0] <= down.sequence[0]:
        down_s = min(down_s, down.fast_s(*down_currents))
    return up_s - down_s - criteria.fast_margin_s if math.isfinite(up_s + down_s) else math.inf


def reclosing_rules(fault, devices):
    """A line fuse outlasts the next recloser's fast trips, and a sectionalizer counts every trip of it."""
    if not any(isinstance(device, Recloser) for device in devices.values()) or not fault.covered:
        return
    seen, path = fault.seen(CLOSED), in_series(fault, devices)
    name, device = next(iter(path.items()))
    other, above = next(((n, d) for n, d in path.items() if not isinstance(d, Fuse | Sectionalizer)))
    if not isinstance(above, Recloser) or not fault.solved(CLOSED):
        return
    if isinstance(device, Fuse) and math.isfinite(fast_s := above.fast_s(*seen[other])):
        factor = {1: 1.2, 2: 1.35}[above.sequence[0]]
        yield ("fuse-saving", name, other), device.earliest(*seen[name]) / fast_s - factor, fault
    if isinstance(device, Sectionalizer):
        stages = [*above.functions.values(), *above.fast.values()]
        least_a = min(stage.pickup_a for stage in stages if not stage.name.endswith("N"))
        yield ("sectionalizer", name, "pickup"), 1 - device.pickup_a / min(215, 0.8 * least_a), fault
        yield ("sectionalizer", name, "counts"), sum(above.sequence) - 0.5 - device.counts, fault
        reach = max(stage.current(*seen[other]) / stage.pickup_a for stage in stages)
        yield ("sectionalizer", name, "reach"), reach - 1, fault
