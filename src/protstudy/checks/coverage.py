"""The parts of the network that no device of the project covers."""

from collections.abc import Iterator
from itertools import chain
from typing import Any

from protstudy.checks.rules import Rule
from protstudy.checks.supply import supplier_s
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.findings import ScenarioName
from protstudy.topology import Topology
from protstudy.verdicts import PASS, Check

NAMED = 8  # the most ids listed in one sentence


def coverage_checks(scheme: ProtectionScheme) -> Iterator[Check]:
    """The way from a source to the first devices is the supplier's to protect: without its time, not checked.

    A branch that leaves it with no device at all, neither ahead nor beyond, fails.
    """
    found: dict[str, Check] = {}
    for topology in scheme.topologies:
        for check in _scenario(scheme, topology):
            if found.setdefault(check.id, check).verdict == PASS and check.verdict != PASS:
                found[check.id] = check
    yield from found.values()


def _scenario(scheme: ProtectionScheme, topology: Topology) -> Iterator[Check]:
    scenario, names, parent = topology.scenario, topology.names, topology.tail_parent
    units = (topology.bus_node[unit.bus] for unit in scheme.project.distribution_transformers)
    leading = topology.and_upstream(chain(*map(topology.ends, topology.devices), units))
    bare = 0
    for zone in (z for z in scheme.all_zones if z.topology is topology and not z.protectors.covered):
        spurs = {node for node in zone.region.nodes if node in parent and node not in leading}
        for node in sorted(spurs):
            if parent[node] not in spurs and topology.element(node) and len(topology.links[node]) > 1:
                bare += 1
                values = {"element": names[node], "bus": names[parent[node]]}
                rule = Rule("coverage", names[node], scenario=scenario).show("uncovered", **values)
                yield rule.remedy("uncovered", **values).at_least(0, 1, "")
        buses = tuple(names[n] for n in zone.region.nodes if not topology.element(n) and n not in spurs)
        if buses:
            source = min(filter(topology.is_source, chain(*(part.nodes for part in zone.protectors.inside))))
            supply: dict[str, Any] = {"source": names[source], "buses": buses[:NAMED], "count": len(buses)}
            rule = Rule("coverage", names[source], "" if source in zone.region.nodes else buses[0])
            one_voltage = (
                len({topology.area[topology.bus_node[bus]] for bus in buses} | {topology.area[source]}) == 1
            )
            if one_voltage and (time_s := supplier_s(zone)):
                yield rule.show("supplier", time_s=time_s).at_most(0, 0, "", scenario=scenario)
            else:
                yield rule.unchecked("supply_side", scenario, **supply)
    if not bare:
        rule = Rule("coverage", scenario, "scenario", scenario=scenario, rests_on=())
        yield rule.show("covered", scenario=ScenarioName(scenario)).at_most(0, 0, "")
