"""The shape of the network, as far as the choice of equipment depends on it."""

from collections import defaultdict, deque
from collections.abc import Iterable, Iterator

from protstudy.project.model import Element, Project, buses_of


def walk(roots: Iterable[str], elements: Iterable[Element]) -> Iterator[tuple[str, str, str]]:
    """(bus, the bus before it, the element between), outward from the roots, where both are empty."""
    neighbours: dict[str, list[tuple[str, str]]] = defaultdict(list)
    for element in elements:
        ends = buses_of(element)
        for near in ends:
            neighbours[near] += [(far, element.id) for far in ends if far != near]
    seen = set()
    for root in roots:
        if root in seen:
            continue
        seen.add(root)
        queue: deque[tuple[str, str, str]] = deque([(root, "", "")])
        while queue:
            step = queue.popleft()
            yield step
            for far, name in neighbours[step[0]]:
                if far not in seen:
                    seen.add(far)
                    queue.append((far, step[0], name))


def supply_buses(project: Project) -> list[str]:
    """The buses of the grid connections, then those of the generators."""
    return [row.bus for table in (project.sources, project.generators) for row in table]


def networks(project: Project) -> list[list[str]]:
    """The groups of buses that lines and switches join, each with one earthing and one voltage."""
    groups: list[list[str]] = []
    for bus, before, _ in walk(project.bus, (*project.lines, *project.switches)):
        if not before:
            groups.append([])
        groups[-1].append(bus)
    return groups


def depths(project: Project) -> dict[str, int]:
    """How many branches lie between each bus and the supply."""
    depth: dict[str, int] = {}
    for bus, before, _ in walk(supply_buses(project), project.element.values()):
        depth[bus] = depth[before] + 1 if before else 0
    return depth
