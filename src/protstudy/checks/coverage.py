"""The parts of the network that no device of the project covers."""

from collections.abc import Iterator

from protstudy.checks.verdicts import measured, unchecked
from protstudy.coordination.layout import Layout
from protstudy.coordination.results import Check
from protstudy.coordination.topology import Topology
from protstudy.findings import say

NAMED = 8  # the most ids listed in one sentence


def coverage_checks(layout: Layout) -> Iterator[Check]:
    """The way from a source to the first devices is the supplier's to protect, so it is not checked.

    A branch that leaves it with no device at all, neither ahead nor beyond, fails.
    """
    found: dict[str, Check] = {}
    for topology in layout.topologies:
        for check in _scenario(layout, topology):
            found.setdefault(check.id, check)
    yield from found.values()


def _toward_devices(layout: Layout, topology: Topology) -> set[int]:
    """The radial nodes that have a device at them or beyond."""
    nodes = {node for device in topology.devices.values() for node in topology.ends(device)}
    nodes |= {topology.bus_node[unit.bus] for unit in layout.project.distribution_transformers}
    for node, parent in topology.tail_parent.items():
        if node in nodes:
            nodes.add(parent)
    return nodes


def _scenario(layout: Layout, topology: Topology) -> Iterator[Check]:
    scenario, names = topology.scenario, topology.names
    leading = _toward_devices(layout, topology)
    bare = 0
    for zone in layout.all_zones:
        if zone.topology is not topology or zone.guard.covered:
            continue
        spurs = {n for n in zone.region.nodes if n in topology.tail_parent and n not in leading}
        for node in sorted(spurs):
            if (
                topology.tail_parent[node] not in spurs
                and topology.element(node)
                and len(topology.links[node]) > 1
            ):
                bare += 1
                values = {"element": names[node], "bus": names[topology.tail_parent[node]]}
                working, cure = say("working.uncovered", **values), say("cure.uncovered", **values)
                yield measured(
                    "coverage",
                    names[node],
                    value=0,
                    limit=1,
                    unit="",
                    scenario=scenario,
                    working=(working,),
                    cure=cure,
                )
        buses = tuple(names[n] for n in zone.region.nodes if not topology.element(n) and n not in spurs)
        sources = sorted(n for region in zone.guard.inside for n in region.nodes if topology.is_source(n))
        if buses:
            source = names[sources[0]]
            reason = say("reason.supply_side", source=source, buses=buses[:NAMED], count=len(buses))
            own = sources[0] in zone.region.nodes
            yield unchecked("coverage", source, "" if own else buses[0], reason=reason, scenario=scenario)
    if not bare:
        working = say("working.covered", scenario=scenario)
        yield measured(
            "coverage",
            scenario,
            "scenario",
            value=0,
            limit=0,
            unit="",
            at_most=True,
            scenario=scenario,
            working=(working,),
            cure=working,
            rests_on=(),
        )
