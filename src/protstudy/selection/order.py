"""The order in which devices are graded: each after those that it backs up, as far as loops allow."""

from collections import defaultdict
from typing import NamedTuple

from protstudy.coordination.layout import Layout


class Infeed(NamedTuple):
    """The greatest fault power, as kV × A, for which one device backs up another, and its scenario."""

    strength: int
    scenario: str


Backing = dict[str, dict[str, Infeed]]


def backed_up(layout: Layout) -> Backing:
    """For each device, those of which it is a backup."""
    below: Backing = defaultdict(dict)
    for zone in layout.zones:
        for primary, backups in zone.guard.backups.items():
            power = zone.flows().of(primary)[0].max() * layout.sites[primary].kv
            infeed = Infeed(round(power), zone.topology.scenario)
            for backup in backups:
                below[backup][primary] = max(below[backup].get(primary, infeed), infeed)
    return below


def loads_first(roots: list[str], below: Backing) -> list[str]:
    """The roots and all that they back up, each after what lies below it."""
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
            stack.append((following, iter(below.get(following, ()))))
    return order[:-1]
