"""Buses and elements, joined at the elements' terminals."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from functools import cached_property
from itertools import permutations

from protstudy.project.model import Element, Generator, Project, Source, Transformer, Transformer3, buses_of
from protstudy.topology import searches

Edge = tuple[int, int]
"""A terminal, as the nodes of its bus and of its element."""


class Graph:
    """The nodes are the project's buses, and then these elements."""

    def __init__(self, project: Project, elements: Iterable[Element]) -> None:
        self.elements = list(elements)
        self.names = [bus.id for bus in project.buses] + [element.id for element in self.elements]
        self.bus_node = {bus.id: node for node, bus in enumerate(project.buses)}
        self.element_node = {e.id: node for node, e in enumerate(self.elements, len(project.buses))}

    @cached_property
    def links(self) -> list[list[int]]:
        links: list[list[int]] = [[] for _ in self.names]
        for node, element in enumerate(self.elements, len(self.bus_node)):
            for bus in buses_of(element):
                links[node].append(self.bus_node[bus])
                links[self.bus_node[bus]].append(node)
        return links

    def element(self, node: int) -> Element | None:
        """The element at a node, or `None` at a bus."""
        index = node - len(self.bus_node)
        return self.elements[index] if index >= 0 else None

    def is_transformer(self, node: int) -> bool:
        return isinstance(self.element(node), Transformer | Transformer3)

    def is_source(self, node: int) -> bool:
        return isinstance(self.element(node), Source | Generator)

    def islands(self, cuts: Collection[Edge] = ()) -> list[int]:
        """For each node, a number shared by all that it reaches with these terminals open."""
        edges = ((bus, node) for node in self.element_node.values() for bus in self.links[node])
        return searches.components(len(self.names), [edge for edge in edges if edge not in cuts])

    def reach(self, starts: Iterable[int], cuts: Collection[Edge] = ()) -> set[int]:
        island = self.islands(cuts)
        reached = {island[start] for start in starts}
        return {node for node, number in enumerate(island) if number in reached}

    def on_paths(self, feeders: Iterable[int], target: int) -> list[int]:
        """The nodes through which a current can pass from any of the `feeders` to the target."""
        links, supply = list(self.links), len(self.links)
        for node in feeders:
            links[node] = [*links[node], supply]
        return searches.between(links, supply, target)

    def outward(self, roots: Iterable[str]) -> Iterator[tuple[str, str, str]]:
        """(bus, the bus before it, the element between), from these buses, for which both are empty."""
        links: dict[str, list[tuple[str, str]]] = defaultdict(list)
        for element in self.elements:
            for near, far in permutations(buses_of(element), 2):
                links[near].append((element.id, far))
        steps = searches.outward(roots, links)
        return ((bus, before or "", name or "") for before, name, bus, new in steps if new)

    @cached_property
    def area(self) -> list[int]:
        """For each node, a number shared by all that it reaches without crossing a transformer."""
        transformers = filter(self.is_transformer, self.element_node.values())
        return self.islands({(bus, node) for node in transformers for bus in self.links[node]})

    @cached_property
    def tail_parent(self) -> dict[int, int]:
        """The radial parts with no source beyond: each node's neighbour toward the source, far ends first."""
        degree = [len(links) for links in self.links]
        parent: dict[int, int] = {}
        leaves = [node for node, count in enumerate(degree) if count == 1 and not self.is_source(node)]
        for node in leaves:
            toward = next((other for other in self.links[node] if other not in parent), None)
            if toward is not None:
                parent[node] = toward
                degree[toward] -= 1
                if degree[toward] == 1 and not self.is_source(toward):
                    leaves.append(toward)
        return parent

    def series_run(self, start: int, first: int, taps: Collection[int] = ()) -> Iterator[tuple[int, int]]:
        """The steps from a node through its neighbour, until a current branches off, as at `taps`."""
        here, there = start, first
        while True:
            yield here, there
            if there == start or len(self.links[there]) != 2 or there in taps:
                return
            here, there = there, sum(self.links[there]) - here

    def and_upstream(self, nodes: Iterable[int]) -> set[int]:
        """These nodes, and those on the radial way from each toward the source."""
        found = set(nodes)
        for node, parent in self.tail_parent.items():
            if node in found:
                found.add(parent)
        return found
