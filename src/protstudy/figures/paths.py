"""Chooses the paths of devices that the time-current plots show, so that every pair is on one of them."""

import math
from collections import defaultdict
from collections.abc import Collection, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from itertools import pairwise, product

from protstudy.coordination.results import Margin, Pair, Protection, Ways
from protstudy.project.model import DistributionTransformer
from protstudy.verdicts import FAIL, PASS, verdict_of

MOST_DEVICES = 4
MOST_SEEDS = 30


@dataclass(frozen=True)
class Path:
    """`devices` run from the source outward, and `pairs` join them. `alike` are others that it stands for.

    `forward` tells for each whether the current goes from its bus into its element.
    """

    devices: tuple[str, ...]
    pairs: tuple[Pair, ...]
    forward: tuple[bool, ...]
    alike: tuple[str, ...] = ()

    @property
    def slack(self) -> tuple[float, ...]:
        """That of each pair, the least first."""
        return tuple(sorted(map(slack, self.pairs))) or (math.inf,)


def fails(margin: Margin) -> bool:
    return not math.isnan(margin.value) and verdict_of(margin.value, margin.limit) != PASS


def slack(pair: Pair) -> float:
    """The least share by which a pair's margins exceed their limits: negative if one fails."""
    margins = [margin for margin in (pair.phase, pair.earth) if margin and not math.isnan(margin.value)]
    shares = [(margin.value - margin.limit) / max(margin.limit, 1e-3) for margin in margins]
    return min(
        (s if fails(m) else max(s, 0.0) for s, m in zip(shares, margins, strict=True)), default=math.inf
    )


def paths(protection: Protection) -> list[Path]:
    """Those with a failure first, then those that end at a load, each in the order of the devices."""
    order = {name: index for index, name in enumerate(protection.locations)}
    failed = {
        check.subject for check in protection.checks if check.verdict == FAIL and check.check != "margin"
    }
    paired = {name for pair in protection.pairs for name in (pair.upstream, pair.downstream)}
    alone = [
        Path((name,), (), (protection.locations[name].forward,))
        for name, device in protection.devices.items()
        if name not in paired and not device.kind.counts
    ]
    found = _shared(protection, [*_cover(_governing(protection)), *alone])
    return sorted(
        found,
        key=lambda path: (
            path.slack[0] >= 0,
            failed.isdisjoint(path.devices),
            protection.locations[path.devices[-1]].directional,
            [order[n] for n in path.devices],
        ),
    )


def _is_unit(protection: Protection, name: str) -> bool:
    return isinstance(protection.locations[name].row, DistributionTransformer)


def _governing(protection: Protection) -> list[Pair]:
    """Every pair, except that of the transformer fuses under one device only the closest is kept."""
    pairs, closest = [], dict[str, Pair]()
    for pair in protection.pairs:
        if not _is_unit(protection, pair.downstream):
            pairs.append(pair)
        elif pair.upstream not in closest or slack(pair) < slack(closest[pair.upstream]):
            closest[pair.upstream] = pair
    return [*pairs, *closest.values()]


def paths_through(protection: Protection, name: str) -> list[Path]:
    """One for each of a device's pairs, the closest first."""
    links = _Links(protection.pairs)
    seeds = sorted((*links.above[name], *links.below[name]), key=slack)[:MOST_SEEDS]
    chains = (links.chain(seed, (), beyond=seed.downstream == name) for seed in seeds)
    found = {path.devices: path for path in chains}
    return list(found.values()) or [Path((name,), (), (protection.locations[name].forward,))]


def path_along(protection: Protection, devices: Sequence[str]) -> Path | None:
    """`None` unless one current can pass through them all, in this order."""
    by_names = {(pair.upstream, pair.downstream): pair for pair in protection.pairs}
    if len(devices) < 2 or not all(each in by_names for each in pairwise(devices)):
        return None
    pairs = tuple(by_names[each] for each in pairwise(devices))
    ways = reduce(_joined, (pair.ways for pair in pairs))
    return Path(tuple(devices), pairs, max(forward for _, forward in ways)) if ways else None


class _Links:
    """The pairs `above` and `below` each device, the closest first."""

    def __init__(self, pairs: Iterable[Pair]) -> None:
        self.above: dict[str, list[Pair]] = defaultdict(list)
        self.below: dict[str, list[Pair]] = defaultdict(list)
        for pair in sorted(pairs, key=slack):
            self.above[pair.downstream].append(pair)
            self.below[pair.upstream].append(pair)

    def chain(self, seed: Pair, waiting: Collection[tuple[str, str]], beyond: bool = False) -> Path:
        """One that a current can follow, through as many of the `waiting` pairs as it can.

        It grows toward the source, after one step `beyond` the seed if that is asked, and then outward.
        """
        chain, devices, ways = [seed], [seed.upstream, seed.downstream], seed.ways
        for upward, most in ((False, 2 + beyond), (True, MOST_DEVICES), (False, MOST_DEVICES)):
            while len(devices) < most:
                options = self.above[devices[0]] if upward else self.below[devices[-1]]
                for pair in sorted(options, key=lambda pair: (pair.upstream, pair.downstream) not in waiting):
                    longer = _joined(pair.ways, ways) if upward else _joined(ways, pair.ways)
                    if longer and (pair.upstream if upward else pair.downstream) not in devices:
                        ways, chain = longer, [pair, *chain] if upward else [*chain, pair]
                        devices = [chain[0].upstream, *(pair.downstream for pair in chain)]
                        break
                else:
                    break
        return Path(tuple(devices), tuple(chain), max(forward for _, forward in ways))


def _cover(pairs: Iterable[Pair]) -> Iterator[Path]:
    """Chains that show every pair."""
    waiting = {(pair.upstream, pair.downstream): pair for pair in pairs}
    links = _Links(waiting.values())
    for seed in _from_the_ends(list(waiting.values()), links.above, links.below):
        if (seed.upstream, seed.downstream) in waiting:
            path = links.chain(seed, waiting)
            for pair in path.pairs:
                waiting.pop((pair.upstream, pair.downstream), None)
            yield path


def _joined(first: Ways, second: Ways) -> Ways:
    """The ways through two chains, of which the second starts at the device where the first ends."""
    return tuple((s, (*a, *b[1:])) for (s, a), (t, b) in product(first, second) if s == t and a[-1] == b[0])


def _from_the_ends(
    pairs: list[Pair], above: dict[str, list[Pair]], below: dict[str, list[Pair]]
) -> list[Pair]:
    """The pairs in order from the loads toward the source. Those on a closed loop come last."""
    ordered = [pair for pair in pairs if not below[pair.downstream]]
    reached = {pair.downstream for pair in ordered}
    for pair in ordered:
        if pair.upstream not in reached:
            reached.add(pair.upstream)
            ordered += above[pair.upstream]
    return [*ordered, *pairs]


def _shared(protection: Protection, found: Iterable[Path]) -> Iterator[Path]:
    """One path, that of least margin, for all that have the same curves and verdicts.

    The transformer fuses at their ends need not be the same.
    """

    def look(path: Path) -> Hashable:
        own = [name for name in path.devices if not _is_unit(protection, name)] or path.devices
        curves = tuple((protection.devices[name].signature, protection.locations[name].kv) for name in own)
        return curves, tuple(slack(pair) < 0 for pair in path.pairs)

    groups: dict[Hashable, list[Path]] = defaultdict(list)
    for path in found:
        groups[look(path)].append(path)
    for group in groups.values():
        worst = min(group, key=lambda path: path.slack)
        names = (name for path in group for name in path.devices if name not in worst.devices)
        alike = (name for name in names if len(worst.devices) == 1 or not _is_unit(protection, name))
        yield replace(worst, alike=tuple(dict.fromkeys(alike)))
