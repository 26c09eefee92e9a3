"""Which single outages (N-1) leave every bus supplied, and which of them the scenarios take in."""

from typing import NamedTuple

from protstudy.project.model import Line, Project, Switch, buses_of
from protstudy.topology.graph import Graph


class Outages(NamedTuple):
    """Lines and transformers that the network can do without: out of service in some scenario, or in none."""

    studied: tuple[str, ...]
    unstudied: tuple[str, ...]


def outages(project: Project) -> Outages:
    """Over all the branches that any scenario has in service, with the grid connections as one."""
    scenarios = project.options.scenarios
    used = [each for each in project.element.values() if any(s.in_service(each) for s in scenarios)]
    branches = [each for each in used if len(buses_of(each)) > 1]
    roots = [source.bus for source in project.sources] or [each.bus for each in project.generators[:1]]
    fed_by = {bus: (before, name) for bus, before, name in Graph(project, branches).outward(roots)}

    def way_back(bus: str) -> set[str]:
        found = set()
        while fed_by[bus][1]:
            bus, name = fed_by[bus]
            found.add(name)
        return found

    in_loops: set[str] = set()
    for branch in (each for each in branches if buses_of(each)[0] in fed_by):
        ends = buses_of(branch)
        if sum(fed_by[bus][1] == branch.id for bus in ends) < len(ends) - 1:  # it closes a loop
            ways = [way_back(bus) for bus in ends]
            in_loops |= {branch.id} | (set.union(*ways) - set.intersection(*ways))
    spare = [
        each
        for each in branches
        if each.id in in_loops
        and not isinstance(each, Switch)
        and not (isinstance(each, Line) and each.kind == "busbar")
    ]
    out = {each.id for each in spare if not all(scenario.in_service(each) for scenario in scenarios)}
    return Outages(
        tuple(each.id for each in spare if each.id in out),
        tuple(each.id for each in spare if each.id not in out),
    )
