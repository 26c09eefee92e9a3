"""Traces each phase from the sources, conductor by conductor, and parts the phases that only share a pole."""

import heapq
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from protstudy.importers.opendss.circuit import Node


class Link(NamedTuple):
    """Carries the phase of each node of one end to the same position of the others.

    A transformer's link conducts only once every node of an end is live.
    """

    ends: tuple[tuple[Node, ...], ...]
    in_service: bool
    transforms: bool = False


class Phases:
    """`letter` has the phase of every node that a source can reach. The others are neutrals, or are dead.

    A sequence network has one node for a whole bus. So where a bus's phases come by different ways or lie on
    different loops, and nothing three-phase or `tied` needs them together, each gets its own: m.1 and m.2.
    """

    def __init__(
        self, supplies: Iterable[Link], links: Sequence[Link], tied: Iterable[Sequence[Node]]
    ) -> None:
        self.letter: dict[Node, str] = {}
        self._feeder: dict[Node, Node] = {}
        self._level: dict[Node, int] = {}  # how many transformers lie ahead of it
        supplies = list(supplies)
        self._trace(supplies, links)
        self.order = {node: index for index, node in enumerate(self.letter)}  # in which they were reached
        self.loops = loops = self._loops(links)
        lines = {end[0][0] for link in links for end in link.ends if len(self.live(end)) > 2}
        equipment = [end for link in links if link.transforms for end in link.ends]
        whole = {each[0][0] for each in (*equipment, *tied) if len(self.live(each)) > 1}
        whole |= {supply.ends[0][0][0] for supply in supplies} | lines - self._of_several_supplies(loops)
        self.bus = self._buses(whole, loops)
        self.nodes: dict[str, list[Node]] = defaultdict(list)
        for node, bus in self.bus.items():
            self.nodes[bus].append(node)

    def live(self, nodes: Iterable[Node]) -> list[Node]:
        return [node for node in dict.fromkeys(nodes) if node in self.letter]

    def letters(self, nodes: Iterable[Node]) -> str:
        return "".join(sorted({self.letter[node] for node in self.live(nodes)}))

    def three_phase_bus(self, node: Node) -> str:
        """The nearest, on the way to the source."""
        return next(bus for each in self._way_up(node) if len(self.nodes[bus := self.bus[each]]) > 2)

    def _trace(self, supplies: Iterable[Link], links: Sequence[Link]) -> None:
        """Nearest first, through what is in service before what is not, and a voltage level at a time."""
        touching: dict[Node, list[tuple[Link, tuple[Node, ...]]]] = defaultdict(list)
        for link in links:
            for end in link.ends:
                for node in end:
                    touching[node].append((link, end))
        pending = [
            ((int(not supply.in_service), 0, 0), node, letter, node)
            for supply in supplies
            for node, letter in zip(supply.ends[0], "ABC", strict=True)
        ]
        heapq.heapify(pending)
        while pending:
            (switches, levels, hops), node, letter, feeder = heapq.heappop(pending)
            if node in self.letter or not node[1]:
                continue
            self.letter[node], self._level[node] = letter, levels
            if feeder != node:
                self._feeder[node] = feeder
            for link, end in touching[node]:
                if link.transforms and any(each not in self.letter for each in end if each[1]):
                    continue
                distance = (switches + (not link.in_service), levels + link.transforms, hops + 1)
                for other in link.ends:
                    for near, far in zip(end, other, strict=True):
                        if far not in self.letter and (near == node or (link.transforms and near[1])):
                            heapq.heappush(pending, (distance, far, self.letter[near], near))

    def _loops(self, links: Iterable[Link]) -> dict[Node, set[frozenset[str]]]:
        """The loops in service that each node lies on, each named by the two buses where it closes."""
        loops = defaultdict(set)
        for link in (link for link in links if link.in_service and len(link.ends) == 2):
            closing = [
                (near, far)
                for near, far in zip(*link.ends, strict=True)
                if len(self.live((near, far))) == 2
                and near != self._feeder.get(far)
                and far != self._feeder.get(near)
            ]
            for near, far in closing if len(closing) < 3 else ():
                for node in set(self._way_up(near)) ^ set(self._way_up(far)):
                    loops[node].add(frozenset((near[0], far[0])))
        return loops

    def _of_several_supplies(self, looped: Collection[Node]) -> set[str]:
        """The buses whose phases come from different transformers or sources, and not by way of a loop."""
        origin: dict[Node, str] = {}
        origins = defaultdict(set)
        for node in self.letter:
            feeder = self._feeder.get(node, node)
            starts = feeder == node or self._level[node] > self._level[feeder]
            origin[node] = "" if node in looped else node[0] if starts else origin[feeder]
            origins[node[0]].add(origin[node])
        return {bus for bus, found in origins.items() if len(found) > 1 and "" not in found}

    def rejoined(self) -> list[str]:
        """The buses whose phases come from different buses, and that could not be parted."""
        feeders = (
            {self.bus[self._feeder.get(node, node)] for node in nodes} for nodes in self.nodes.values()
        )
        return [bus for bus, found in zip(self.nodes, feeders, strict=True) if len(found) > 1]

    def _way_up(self, node: Node) -> Iterator[Node]:
        yield node
        while node in self._feeder:
            yield (node := self._feeder[node])

    def _buses(self, whole: Collection[str], loops: Mapping[Node, set[frozenset[str]]]) -> dict[Node, str]:
        copies = Counter((node[0], letter) for node, letter in self.letter.items())
        circuits = {bus for (bus, _), count in copies.items() if count > 1}  # several, on one pole
        ways: dict[object, int] = {}
        way: dict[Node, int] = {}
        seen: Counter[object] = Counter()
        numbers: dict[str, dict[int, list[int]]] = defaultdict(lambda: defaultdict(list))
        for node, letter in self.letter.items():  # each comes after its feeder
            bus, before = node[0], way.get(self._feeder.get(node, node))
            key = (bus, None) if bus in whole and bus not in circuits else (bus, before)
            on_loops = frozenset(() if bus in whole else loops.get(node, ()))
            seen[key, letter] += 1
            way[node] = ways.setdefault((key, on_loops, seen[key, letter]), len(ways))
            numbers[bus][way[node]].append(node[1])
        return {
            (bus, number): bus if len(groups) == 1 else ".".join([bus, *map(str, sorted(group))])
            for bus, groups in numbers.items()
            for group in groups.values()
            for number in group
        }
