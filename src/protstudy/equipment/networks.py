"""The shape of the network, as far as the choice of equipment depends on it."""

from protstudy.project.model import Project, Source
from protstudy.topology import Graph


def galvanic_networks(project: Project) -> list[list[str]]:
    """The groups of buses that lines and switches join, each with one earthing and one voltage."""
    groups: list[list[str]] = []
    for bus, before, _ in Graph(project, (*project.lines, *project.switches)).outward(project.bus):
        if not before:
            groups.append([])
        groups[-1].append(bus)
    return groups


def depths(project: Project) -> dict[str, int]:
    """How many branches lie between each bus and the grid connections, or else the generators."""
    supplies = [row.bus for table in (project.sources, project.generators) for row in table]
    depth: dict[str, int] = {}
    for bus, before, _ in Graph(project, project.element.values()).outward(supplies):
        depth[bus] = depth[before] + 1 if before else 0
    return depth


def generators_on_a_grid(project: Project) -> list[str]:
    """The generators and inverters that some scenario joins to a source."""
    units = [row.id for table in (project.generators, project.inverters) for row in table]
    joined: set[str] = set()
    for scenario in project.options.scenarios if units else ():
        graph = Graph(project, filter(scenario.in_service, project.element.values()))
        sources = (node for node in graph.element_node.values() if isinstance(graph.element(node), Source))
        joined.update(graph.names[node] for node in graph.reach(sources) if graph.element(node))
    return [name for name in units if name in joined]
