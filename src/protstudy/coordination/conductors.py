"""Which conductors carry a fault's whole current: the line that it lies on, and the radial way back."""

from collections.abc import Mapping

import numpy as np

from protstudy.clearing import Indices
from protstudy.coordination.samples import NOWHERE, Points
from protstudy.coordination.zone import Zone
from protstudy.damage import ConductorLimit, Withstand
from protstudy.topology import Topology


class Conductors:
    """`toward` leads from each radial node to the next one at its voltage, far ends first.

    `weakest[node]` is the node of the line of least I²t on that way, or `NOWHERE`. The arrays by node have
    one entry more, so that `NOWHERE` can index them.
    """

    def __init__(self, topology: Topology, withstands: Mapping[str, Withstand]) -> None:
        self.topology = topology
        limits = ((node, withstands.get(name)) for name, node in topology.element_node.items())
        self.limits = {node: limit for node, limit in limits if isinstance(limit, ConductorLimit)}
        self.parallel = {node for node, limit in self.limits.items() if limit.parallel > 1}
        area, tails = topology.area, topology.tail_parent
        self.toward = {node: up for node, up in tails.items() if area[node] == area[up] and up in tails}
        size = len(topology.names) + 1
        self.i2t, self.harmless_a = np.full(size, np.inf), np.zeros(size)
        self.weakest = np.full(size, NOWHERE, dtype=np.intp)
        for node, limit in self.limits.items():
            self.i2t[node], self.harmless_a[node], self.weakest[node] = limit.i2t, limit.harmless_a, node
        for node, parent in reversed(self.toward.items()):
            if self.i2t[self.weakest[parent]] < self.i2t[self.weakest[node]]:
                self.weakest[node] = self.weakest[parent]

    def nodes(self, zone: Zone, points: Points) -> Indices:
        """Where each point's whole current flows. A watched line in a mesh has its own share instead."""
        nodes, topology = zone.damage_nodes(points), self.topology
        watched = (topology.element_node.get(name, NOWHERE) for name in zone.readings().heating)
        shared = [node for node in watched if node in self.limits and node not in topology.tail_parent]
        return np.where(np.isin(nodes, shared), NOWHERE, nodes) if shared else nodes
