"""The impedance from each star point to earth, through whatever resistors, reactors and wires lie between."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.cluster.hierarchy import DisjointSet
from scipy.sparse.linalg import splu

from protstudy.importers.builder import Builder
from protstudy.importers.opendss.circuit import Node

EARTH: Node = ("", 0)
OPEN_OHM = 1e6  # this much is how a script writes an open circuit
_LEAST_OHM = 1e-7

Wire = tuple[Node, Node, complex]


class Star(NamedTuple):
    """The star point of a winding, a machine or a source on `bus`, whose own Z0 is `z0_ohm`.

    It `supplies` the earth faults of that bus's network, if it is in service and not merely fed by it.
    """

    owner: str
    bus: str
    node: Node
    z0_ohm: float
    supplies: bool


def neutral_ohms(
    stars: Sequence[Star], wires: Iterable[Wire], joined: Callable[[str, str], bool], out: Builder
) -> dict[tuple[str, str], complex]:
    """By owner and bus, for the stars that are earthed.

    Those on `joined` buses that share an impedance each get as much as gives the same neutral voltage with
    their own part of the current: twice the resistor, for two equal transformers.
    """
    found = {(star.owner, star.bus): 0j for star in stars if not star.node[1]}
    branches = [
        (
            first if first[1] else EARTH,
            second if second[1] else EARTH,
            z if abs(z) > _LEAST_OHM else _LEAST_OHM,
        )
        for first, second, z in wires
        if abs(z) < OPEN_OHM
    ]
    connected = DisjointSet([EARTH, *(node for *ends, _ in branches for node in ends)])
    for first, second, _ in branches:
        connected.merge(first, second)
    index = {node: row for row, node in enumerate(sorted(connected.subset(EARTH) - {EARTH}))}
    earthed = [star for star in stars if star.node in index]
    if not earthed:
        return found
    y = sparse.lil_matrix((len(index), len(index)), dtype=complex)
    for first, second, z_ohm in (branch for branch in branches if branch[0] != branch[1]):
        rows = [index[node] for node in (first, second) if node in index]
        for row, column in ((row, column) for row in rows for column in rows):
            y[row, column] += (1 if row == column else -1) / z_ohm
    factors = splu(y.tocsc())
    for star in earthed:
        volts = factors.solve(np.eye(1, len(index), index[star.node], complex)[0])
        others = [
            other
            for other in earthed
            if other is not star and star.supplies and other.supplies and joined(star.bus, other.bus)
        ]
        shared = sum(volts[index[other.node]] * star.z0_ohm / other.z0_ohm for other in others)
        if abs(shared) > 0.01 * star.z0_ohm:
            out.assume("shared_neutral", star.owner, estimate=False)
        z_ohm = complex(volts[index[star.node]] + shared)
        found[star.owner, star.bus] = complex(
            *(max(0.0, round(part, 6)) for part in (z_ohm.real, z_ohm.imag))
        )
    return found
