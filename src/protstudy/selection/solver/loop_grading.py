"""Grades a network with loops: the optimiser plans their relays, and a pass then holds each to its pairs."""

from collections.abc import Iterator
from dataclasses import replace

from protstudy.coordination.samples import POINT_RATIO
from protstudy.selection.loops.plan import LoopPlan, optimised
from protstudy.selection.loops.problem import LoopProblem
from protstudy.selection.solver.order import GradingOrder
from protstudy.selection.solver.passes import Choosers, GradingPass
from protstudy.selection.solver.relays import RelayChooser


def graded_with_loops(choosers: Choosers, order: GradingOrder) -> GradingPass:
    """First as if no relay of a loop waited for another, which settles all that lies below the loops."""
    relays = _relays_involved(choosers, order)
    if not relays:
        return GradingPass(choosers, order, {}, LoopPlan())
    apart = GradingPass(choosers, replace(order, apart=frozenset(relays)), {}, LoopPlan())
    devices = {name: choice.device for name, choice in apart.choices.items()}
    rules = [
        each for name, own in relays.items() for each in own.loop_rules(apart.neighbours(own), devices[name])
    ]
    plan = optimised(LoopProblem(choosers.scheme, devices, rules, order.ignored)) if rules else LoopPlan()
    zones = (zone for name in relays for zone in choosers.scheme.own_zones[name])
    return apart.again(order, {*relays, *(name for zone in zones for name in zone.must_wait)}, plan)


def _relays_involved(choosers: Choosers, order: GradingOrder) -> dict[str, RelayChooser]:
    """Those in loops, and those that wait for any of them, however indirectly."""
    relays = {name: each for name, each in choosers.of.items() if isinstance(each, RelayChooser)}
    found = [name for name in relays if name in order.in_loops]
    for name in found:
        found += dict.fromkeys(each for each in _waiting_for(choosers, name, relays) if each not in found)
    return {name: each for name, each in relays.items() if name in found}


def _waiting_for(choosers: Choosers, name: str, relays: dict[str, RelayChooser]) -> Iterator[str]:
    for zone in choosers.scheme.own_zones[name]:
        for other in (each for each in zone.must_wait if each in relays):
            states, ranges = (readings for _, readings in zone.usual_readings()), relays[other].relay.ranges
            reached = (
                POINT_RATIO * at.read(other, m).max() > own.least_a
                for at in states
                for m, own in ranges.items()
            )
            if other in zone.protectors.backups.get(name, ()) or any(reached):
                yield other
