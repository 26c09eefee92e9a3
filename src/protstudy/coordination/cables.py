"""The parts of a cable that a fault heats by themselves: one of several conductors, and the screen."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from protstudy.clearing import Mask, Readings
from protstudy.coordination.samples import ONE_TO_EARTH, TWO_TO_EARTH, Points
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.coordination.zone import Zone
from protstudy.damage import ConductorLimit
from protstudy.devices import RESIDUAL, Array


class CablePart(NamedTuple):
    """It carries the `whole` current of some points, and of others the `residual` of those `feeding`."""

    line: str
    limit: ConductorLimit
    screen: bool
    whole: Mask
    residual: Mask
    feeding: tuple[str, ...] = ()

    def current_a(self, readings: Readings) -> Array:
        earth_a = sum(readings.read(name, RESIDUAL) for name in self.feeding)
        current_a = readings.total_a * self.whole + earth_a * self.residual
        return np.where(current_a > self.limit.harmless_a, current_a, 0.0)


def cable_parts(scheme: ProtectionScheme, zone: Zone, points: Points) -> Iterator[CablePart]:
    """A screen returns the earth current of each fault of its zone that lies on its cable or beyond it."""
    topology, conductors = zone.topology, scheme.conductors[zone.topology.scenario]
    if zone.samples.unit or not (scheme.screens or conductors.parallel):
        return
    nodes, kind = zone.damage_nodes(points), zone.samples.kind[points.first]
    beyond: dict[int, list[int]] = defaultdict(list)
    for start in np.unique(nodes[nodes >= 0]).tolist():
        if start in conductors.parallel:
            inside = nodes == start
            yield CablePart(
                topology.names[start], conductors.limits[start].single, False, inside, inside & False
            )
        node: int | None = start
        while node is not None and topology.region[node] is zone.region:
            if topology.element(node) and topology.names[node] in scheme.screens:
                beyond[node].append(start)
            node = conductors.toward.get(node)
    for cable, starts in beyond.items():
        name, on = topology.names[cable], np.isin(nodes, starts)
        feeding = tuple(
            p for p in zone.primaries if topology.area[topology.ends(p)[0]] == topology.area[cable]
        )
        faults = on & (kind == ONE_TO_EARTH), on & (kind == TWO_TO_EARTH)
        yield CablePart(name, scheme.screens[name], True, *faults, feeding)
