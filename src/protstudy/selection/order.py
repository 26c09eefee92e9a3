"""Who waits for whom, and the order in which that lets devices be graded."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from protstudy.coordination.layout import Layout
from protstudy.findings import Message, say

Link = tuple[str, str]
"""A backup and its primary."""


class Infeed(NamedTuple):
    """The greatest fault power, as kV × A, through a primary in one direction, and its scenario."""

    strength: int
    backward: bool
    scenario: str


@dataclass(frozen=True)
class Order:
    """`given_up` holds the links no longer graded, with the reason, and `parted` their loops' devices.

    A `lesser` link is one whose primary operates both ways, and here for the weaker of its two infeeds.
    The `hurried` devices put speed before sensitivity.
    """

    names: tuple[str, ...]
    links: Mapping[Link, Infeed]
    lesser: frozenset[Link]
    given_up: Mapping[Link, Message] = field(default_factory=dict)
    parted: frozenset[str] = frozenset()
    hurried: frozenset[str] = frozenset()

    @classmethod
    def of(cls, layout: Layout) -> "Order":
        links: dict[Link, Infeed] = {}
        ways: dict[str, dict[bool, Infeed]] = defaultdict(dict)
        for zone in layout.zones:
            for primary, backups in zone.guard.backups.items():
                power = zone.flows(zone.others(primary)).of(primary)[0].max() * layout.sites[primary].kv
                backward = primary in zone.guard.backward
                infeed = Infeed(round(power), backward, zone.topology.scenario)
                ways[primary][backward] = max(ways[primary].get(backward, infeed), infeed)
                for backup in backups:
                    links[backup, primary] = max(links.get((backup, primary), infeed), infeed)
        weak = {name: min(both.values()).backward for name, both in ways.items() if len(both) == 2}
        lesser = frozenset(link for link, infeed in links.items() if weak.get(link[1]) == infeed.backward)
        return cls(tuple(name for name in layout.sites if name not in layout.counting), links, lesser)

    @cached_property
    def _below(self) -> Mapping[str, list[str]]:
        below = defaultdict(list)
        for backup, primary in self.links:
            if (backup, primary) not in self.given_up:
                below[backup].append(primary)
        return below

    def loads_first(self, roots: Iterable[str]) -> list[str]:
        """The roots and all that they back up, each after what lies below it, as far as loops allow."""
        order: list[str] = []
        seen: set[str] = set()
        stack = [("", iter(roots))]
        while stack:
            name, rest = stack[-1]
            following = next((other for other in rest if other not in seen), None)
            if following is None:
                stack.pop()
                order.append(name)
            else:
                seen.add(following)
                stack.append((following, iter(self._below[following])))
        return order[:-1]

    @cached_property
    def ignored(self) -> frozenset[Link]:
        """The links given up. In a loop so opened, a device waits only for those that still lie below it."""
        below = {name: set(self.loads_first([name])) for name in self.parted}
        others = {(name, other) for name in below for other in self.parted - below[name]}
        return frozenset(others | set(self.given_up))

    @cached_property
    def loops(self) -> list[list[Link]]:
        """The links of each set of devices that wait for one another in a circle."""
        links = [link for link in self.links if link not in self.given_up]
        if not links:
            return []
        index = {name: number for number, name in enumerate(self.names)}
        rows, columns = zip(*((index[backup], index[primary]) for backup, primary in links), strict=True)
        graph = coo_array(([1] * len(links), (rows, columns)), shape=(len(index), len(index)))
        circle = connected_components(graph, connection="strong")[1]
        found = defaultdict(list)
        for link, row, column in zip(links, rows, columns, strict=True):
            if circle[row] == circle[column]:
                found[circle[row]].append(link)
        return list(found.values())

    def hurrying(self, names: Iterable[str]) -> "Order":
        return replace(self, hurried=self.hurried | set(names))

    def opened(self, stuck: Collection[str]) -> "Order | None":
        """With links given up in each loop that has a stuck device: the lesser ones, or the weakest."""
        dropped: dict[Link, Message] = {}
        parted = set(self.parted)
        for loop in self.loops:
            if any(backup in stuck for backup, _ in loop):
                parted.update(backup for backup, _ in loop)
                lesser = [link for link in loop if link in self.lesser]
                dropped |= {
                    link: self._why(*link) for link in lesser or [min(loop, key=self.links.__getitem__)]
                }
        return (
            replace(self, given_up={**self.given_up, **dropped}, parted=frozenset(parted))
            if dropped
            else None
        )

    def _why(self, backup: str, primary: str) -> Message:
        values = {"device": backup, "other": primary, "first": self.links[backup, primary].scenario}
        if reverse := self.links.get((primary, backup)):
            return say("conflict.mutual", second=reverse.scenario, **values)
        return say("conflict.loop", **values)
