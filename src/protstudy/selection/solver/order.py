"""Which devices wait for which, and the order in which that lets them be graded."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import product
from typing import NamedTuple

from protstudy.coordination.scheme import ProtectionScheme
from protstudy.findings import Message, ScenarioName, say
from protstudy.topology import searches

MOST_FUSES = 8  # in a loop that is worth trying to grade
PairNames = tuple[str, str]
"""A backup and its primary."""


class Infeed(NamedTuple):
    """The greatest fault power, as kV × A, through a primary in one direction, and its scenario."""

    strength: int
    backward: bool
    scenario: str


@dataclass(frozen=True)
class GradingOrder:
    """`given_up` holds the pairs no longer graded, with the reason, and `parted` their loops' devices.

    A `lesser` pair is one whose primary operates both ways, and here for the weaker of its two infeeds.
    The devices with `speed_priority` put speed before sensitivity. Those set `apart` ignore one another,
    and the `meshed_fuses` all but their own primaries.
    """

    names: tuple[str, ...]
    pairs: Mapping[PairNames, Infeed]
    lesser: frozenset[PairNames]
    given_up: Mapping[PairNames, Message] = field(default_factory=dict)
    parted: frozenset[str] = frozenset()
    speed_priority: frozenset[str] = frozenset()
    apart: frozenset[str] = frozenset()
    meshed_fuses: frozenset[str] = frozenset()

    @classmethod
    def of(cls, scheme: ProtectionScheme) -> "GradingOrder":
        pairs: dict[PairNames, Infeed] = {}
        ways: dict[str, dict[bool, Infeed]] = defaultdict(dict)
        for zone in scheme.zones:
            for primary, backups in zone.protectors.backups.items():
                power = zone.readings(zone.others(primary)).read(primary).max() * scheme.locations[primary].kv
                backward = not zone.primaries[primary]
                infeed = Infeed(round(power), backward, zone.topology.scenario)
                ways[primary][backward] = max(ways[primary].get(backward, infeed), infeed)
                for backup in (each for each in backups if not scheme.duties.goes_off_anyway(each, zone)):
                    pairs[backup, primary] = max(pairs.get((backup, primary), infeed), infeed)
        weak = {name: min(both.values()).backward for name, both in ways.items() if len(both) == 2}
        lesser = frozenset(pair for pair, infeed in pairs.items() if weak.get(pair[1]) == infeed.backward)
        order = cls(tuple(name for name in scheme.locations if name not in scheme.counting), pairs, lesser)
        strength = {name: (max(both.values()).strength, name) for name, both in ways.items()}
        return order._without_fused_meshes(scheme.fuses & _in_meshes(scheme), strength)

    def _without_fused_meshes(
        self, fuses: Collection[str], strength: Mapping[str, tuple[int, str]]
    ) -> "GradingOrder":
        """Many fuses in a loop cannot all wait for one another, so each waits for those of weaker infeed."""
        fused = [
            p
            for loop in self.loops
            if len({name for name, _ in loop if name in fuses}) > MOST_FUSES
            for p in loop
        ]
        given_up = {pair: self._why(*pair) for pair in fused if strength[pair[0]] < strength[pair[1]]}
        parted = frozenset(name for name, _ in fused)
        return replace(self, given_up=given_up, parted=parted, meshed_fuses=frozenset(fuses if fused else ()))

    @cached_property
    def _below(self) -> Mapping[str, list[str]]:
        below = defaultdict(list)
        for backup, primary in (pair for pair in self.pairs if pair not in self.given_up):
            below[backup].append(primary)
        return below

    def loads_first(self, roots: Iterable[str]) -> list[str]:
        """The roots and all that they back up, each after what lies below it, as far as loops allow."""
        return searches.far_ends_first(roots, self._below)

    @cached_property
    def ignored(self) -> frozenset[PairNames]:
        """The pairs given up. In a loop so opened, a device waits only for those that still lie below it."""
        above = {name: self.parted - set(self.loads_first([name])) for name in self.parted}
        opened = ((name, other) for name in above for other in above[name])
        distant = (pair for pair in product(self.meshed_fuses, self.names) if pair not in self.pairs)
        return frozenset({*opened, *distant, *self.given_up, *product(self.apart, self.apart)})

    @cached_property
    def loops(self) -> list[list[PairNames]]:
        """The pairs of each set of devices that wait for one another in a circle."""
        return searches.loops([pair for pair in self.pairs if pair not in self.given_up])

    @cached_property
    def in_loops(self) -> set[str]:
        return {backup for loop in self.loops for backup, _ in loop}

    def both_ways(self, names: Collection[str]) -> list[str]:
        """Those of these devices in whose loops some device operates for faults on either side of it."""
        loops = (loop for loop in self.loops if self.lesser.intersection(loop))
        return [backup for loop in loops for backup, _ in loop if backup in names]

    def with_speed_priority(self, names: Iterable[str]) -> "GradingOrder":
        return replace(self, speed_priority=self.speed_priority | set(names))

    def opened(self, ungraded: Collection[str]) -> "GradingOrder | None":
        """With the lesser pairs, or the weakest, given up in each loop that has an ungraded device."""
        given_up, parted = dict(self.given_up), set(self.parted)
        for loop in (loop for loop in self.loops if any(backup in ungraded for backup, _ in loop)):
            parted.update(backup for backup, _ in loop)
            weakest = min(loop, key=self.pairs.__getitem__)
            dropped = [pair for pair in loop if pair in self.lesser] or [weakest]
            given_up |= {pair: self._why(*pair) for pair in dropped}
        changed = replace(self, given_up=given_up, parted=frozenset(parted), speed_priority=frozenset())
        return changed if len(given_up) > len(self.given_up) else None

    def _why(self, backup: str, primary: str) -> Message:
        values = {
            "device": backup,
            "other": primary,
            "first": ScenarioName(self.pairs[backup, primary].scenario),
        }
        if reverse := self.pairs.get((primary, backup)):
            return say("conflict.mutual", second=ScenarioName(reverse.scenario), **values)
        return say("conflict.loop", **values)


def _in_meshes(scheme: ProtectionScheme) -> set[str]:
    """The devices that in some scenario lie in a loop, or between two sources."""
    rows = ((topology, row) for topology in scheme.topologies for row in topology.devices.values())
    return {
        row.id for topology, row in rows if topology.element_node[row.element] not in topology.tail_parent
    }
