"""Joins a zone's solved faults into the segments along which its currents are continuous."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from protstudy.clearing import Indices
from protstudy.coordination.places import Plan
from protstudy.coordination.samples import NOWHERE, PHASE_PHASE, THREE_PHASE
from protstudy.devices import Array


class Layer(NamedTuple):
    """One kind of fault, solved at every place. `case` and `kind` are indices of `CASES` and `KINDS`."""

    case: int
    kind: int
    ohm: float


def join(plan: Plan, layers: Sequence[Layer], kept: Indices, total_a: Array) -> Indices:
    """`Samples.segments`. `kept` picks the faults that exist out of all layers × places."""
    sample: Indices = np.full(len(total_a), -1, dtype=np.intp)
    sample[kept] = np.arange(len(kept))
    sample, total_a = sample.reshape(len(layers), -1), total_a.reshape(len(layers), -1)
    node, area = np.array([(place.node, place.area) for place in plan.places], dtype=np.intp).T
    found = [np.empty((4, 0), dtype=np.intp)]

    def add(first: Indices, second: Indices, stretch: Indices | int, on: Indices | int) -> None:
        found.append(np.array(np.broadcast_arrays(first, second, stretch, on)).reshape(4, -1))

    if plan.stretches:
        near, far, line = np.array([(*stretch.places, stretch.node) for stretch in plan.stretches]).T
        add(sample[:, near], sample[:, far], np.arange(len(line)), line)
    if plan.windings:
        high, low = np.array(plan.windings).T
        balanced = sample[[layer.kind == THREE_PHASE for layer in layers]]
        add(balanced[:, high], balanced[:, low], -1, NOWHERE)
    for index, layer in enumerate(layers):
        for other in map(layers.index, _neighbours(layer, layers)):
            both = np.flatnonzero((sample[index] >= 0) & (sample[other] >= 0))
            places = _extremes(both, area, total_a[index])
            add(sample[other, places], sample[index, places], -1, node[places])
    segments = np.concatenate(found, axis=1).T
    return segments[(segments[:, :2] >= 0).all(axis=1)]


def _neighbours(layer: Layer, layers: Sequence[Layer]) -> list[Layer]:
    """The layers of greater current from which this one is reached by degrees."""
    if layer.ohm:
        return [layer._replace(ohm=max(other.ohm for other in layers if other.ohm < layer.ohm))]
    if layer.case:
        return [layer._replace(case=0)]
    return [layer._replace(kind=THREE_PHASE)] if layer.kind == PHASE_PHASE else []


def _extremes(places: Indices, area: Indices, total_a: Array) -> Indices:
    """The places of least and of greatest current in each area; the lines cover what lies between."""
    if len(places) <= 2:
        return places
    ordered = places[np.lexsort((total_a[places], area[places]))]
    edge = np.diff(area[ordered], prepend=-1, append=-1) != 0
    return ordered[edge[:-1] | edge[1:]]
