"""Which buses a source reaches, and which devices have to open to isolate a fault."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable

from protstudy.coordination.results import Site
from protstudy.project.model import Generator, Project, Scenario, Source, buses_of

Node = tuple[str, str]
"""("bus", id) or ("element", id)."""


class Topology:
    """The buses and the elements in service of one scenario, joined at terminals where devices sit."""

    def __init__(self, project: Project, scenario: Scenario, sites: Iterable[Site]) -> None:
        at = defaultdict(list)
        for site in sites:
            at[site.element, site.bus].append(site)
        self._links: dict[Node, list[tuple[Node, list[Site]]]] = defaultdict(list)
        self._sources: list[Node] = []
        self._live: dict[frozenset[str], set[Node]] = {}
        for element in filter(scenario.in_service, project.element.values()):
            node = "element", element.id
            if isinstance(element, Source | Generator):
                self._sources.append(node)
            for bus in buses_of(element):
                devices = at.get((element.id, bus), [])
                self._links[node].append((("bus", bus), devices))
                self._links["bus", bus].append((node, devices))

    def _reach(self, starts: Iterable[Node], stops: Callable[[Node, Site], bool]) -> set[Node]:
        seen = set(starts)
        stack = list(seen)
        while stack:
            node = stack.pop()
            for far, devices in self._links[node]:
                if far not in seen and not any(stops(node, site) for site in devices):
                    seen.add(far)
                    stack.append(far)
        return seen

    def live(self, opened: frozenset[str]) -> set[Node]:
        """All that a grid connection or a generator reaches. Motors keep nothing alive."""
        if opened not in self._live:
            self._live[opened] = self._reach(self._sources, lambda _, site: site.id in opened)
        return self._live[opened]

    def isolators(self, fault: Node, failing: Collection[str]) -> set[str]:
        """The nearest devices that face the fault, can open, and have a source behind them."""

        def stops(node: Node, site: Site) -> bool:
            return site.id not in failing and not (site.directional and node[0] == "bus")

        zone = self._reach([fault], stops)
        border = [
            (site.id, far)
            for node in zone
            for far, devices in self._links[node]
            for site in devices
            if far not in zone and stops(node, site)
        ]
        outside = [source for source in self._sources if source not in zone]
        names = {name for name, _ in border}
        live = self._reach(outside, lambda _, site: site.id in names)
        return {name for name, far in border if far in live}
