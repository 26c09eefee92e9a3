"""The faults of one zone: those that were solved, and the currents that lie between them.

A segment joins two solved faults between which every current is possible: the two ends of a stretch of
line, the greatest and least source level, a bolted fault and one through a resistance, or the two sides of a
transformer. A point is a solved fault or a place on a segment.
"""

import cmath
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from protstudy.clearing import Indices, Mask
from protstudy.devices import Array
from protstudy.faults.reference import FaultRef

KINDS = ("3ph", "ll", "llg", "lg")
THREE_PHASE, PHASE_PHASE, TWO_TO_EARTH, ONE_TO_EARTH = range(4)
CASES = ("max", "min")
POINT_RATIO = 1.04  # neighbouring points of a segment differ in current by at most this ratio
NOWHERE = -1  # the node of a point inside a transformer, which no conductor or damage curve answers for


class Place(NamedTuple):
    """Where faults were solved: its label, its nearest bus, and its node and area in the topology."""

    at: str
    bus: str
    kv: float
    node: int
    area: int


class Stretch(NamedTuple):
    """Part of a line, between two places that lie at these fractions of its length."""

    line: str
    node: int
    cable: bool
    places: tuple[int, int]
    fractions: tuple[float, float]


@dataclass(frozen=True, eq=False)
class Points:
    """Each is `weight` of the way from fault `first` to `second`, on a `segment` or on none (−1)."""

    first: Indices
    second: Indices
    weight: Array
    segment: Indices

    def __len__(self) -> int:
        return len(self.first)

    def __getitem__(self, chosen: Indices | int) -> "Points":
        return Points(self.first[chosen], self.second[chosen], self.weight[chosen], self.segment[chosen])

    def of(self, values: Array) -> Array:
        """Values given for each solved fault, at these points."""
        start = values.take(self.first, axis=-1)
        return start + (values.take(self.second, axis=-1) - start) * self.weight

    def joined(self, others: Sequence["Points"]) -> "Points":
        if not others:
            return self
        columns = zip(*((p.first, p.second, p.weight, p.segment) for p in (self, *others)), strict=True)
        return Points(*map(np.concatenate, columns))


@dataclass(frozen=True, eq=False)
class Samples:
    """The solved faults, as arrays of one length, and the segments between them.

    `total_a` is the phasor of the fault's greatest phase. A row of `segments` holds its two faults, its index
    in `stretches` or −1, and the node that it lies on. `unit` is the distribution transformer whose zone this
    is, and `secondary` marks the faults behind it.
    """

    scenario: str
    places: Sequence[Place]
    stretches: Sequence[Stretch]
    segments: Indices
    place: Indices
    case: Indices
    kind: Indices
    ohm: Array
    total_a: NDArray[np.complex128]
    secondary: Mask
    unit: str = ""

    def __len__(self) -> int:
        return len(self.place)

    @cached_property
    def area(self) -> Indices:
        return np.array([place.area for place in self.places], dtype=np.intp)[self.place]

    @cached_property
    def kv(self) -> Array:
        return np.array([place.kv for place in self.places])[self.place]

    @cached_property
    def on_cable(self) -> Mask:
        cable = np.array([*(stretch.cable for stretch in self.stretches), False])[self.segments[:, 2]]
        mask = np.zeros(len(self), dtype=bool)
        mask[self.segments[cable, :2]] = True
        return mask

    def grid(self, currents_a: Array) -> Points:
        """The solved faults, the start of each line, and enough points between to follow `currents_a`."""
        first, second, stretch, _ = self.segments.T
        low, high = currents_a[first] + 1e-3, currents_a[second] + 1e-3
        steps = np.clip(np.ceil(np.abs(np.log(high / low)) / math.log(POINT_RATIO)), 1, 250).astype(np.intp)
        segment = np.repeat(np.arange(len(steps)), steps)
        step = np.arange(len(segment)) - np.repeat(np.cumsum(steps) - steps, steps)
        keep = (step > 0) | (stretch[segment] >= 0)
        segment, step = segment[keep], step[keep]
        ratio = (high / low)[segment]
        weight = (ratio ** (step / steps[segment]) - 1) / np.where(step > 0, ratio - 1, 1.0)
        solved = np.arange(len(self))
        own = Points(solved, solved, np.zeros(len(self)), np.full(len(self), -1))
        return own.joined([Points(first[segment], second[segment], weight, segment)])

    def crossings(self, currents_a: Array, levels_a: Sequence[float]) -> Points:
        """The points just below and just above each level, on every segment that passes it."""
        first, second = self.segments[:, 0], self.segments[:, 1]
        start, span = currents_a[first], currents_a[second] - currents_a[first]
        levels = np.outer(levels_a, [1 - 1e-7, 1 + 1e-7]).reshape(-1, 1)
        weight = (levels - start) / np.where(span == 0, 1e-30, span)
        level, segment = np.nonzero((weight > 0) & (weight < 1))
        return Points(first[segment], second[segment], weight[level, segment], segment)

    def three_phase(self, points: Points) -> Mask:
        return (self.kind[points.first] == THREE_PHASE) & (self.kind[points.second] == THREE_PHASE)

    def nodes(self, points: Points) -> Indices:
        """The bus or element on which each point lies."""
        own = np.array([place.node for place in self.places], dtype=np.intp)[self.place[points.first]]
        return np.where(points.segment < 0, own, np.append(self.segments[:, 3], NOWHERE)[points.segment])

    def fault(self, sample: int, opened: Iterable[str] = (), at: str = "", between: bool = False) -> FaultRef:
        place = self.places[self.place[sample]]
        case, kind, ohm = CASES[self.case[sample]], KINDS[self.kind[sample]], float(self.ohm[sample])
        secondary = self.unit if self.secondary[sample] else ""
        where = at or place.at, place.bus
        return FaultRef(self.scenario, case, kind, *where, ohm, tuple(sorted(opened)), secondary, between)

    def fault_at(self, points: Points, index: int, opened: Iterable[str] = ()) -> FaultRef:
        first, second = int(points.first[index]), int(points.second[index])
        weight, segment = float(points.weight[index]), points.segment[index]
        nearer = second if weight > 0.5 else first
        if segment < 0 or self.segments[segment, 2] < 0:
            return self.fault(nearer, opened, between=bool(segment >= 0))
        stretch = self.stretches[self.segments[segment, 2]]
        start, end = stretch.fractions
        along = _position(self.total_a[first], self.total_a[second], weight) if end - start == 1 else weight
        percent = round(100 * (start + along * (end - start)), 3)
        return self.fault(nearer, opened, f"{stretch.line}@{percent:g}")


def _position(start_a: complex, end_a: complex, weight: float) -> float:
    """How far along a radial line the current is `weight` of the way from one end's to the other's.

    The impedance to the fault, 1/I, grows in a straight line in the complex plane.
    """
    near, far = 1 / start_a, 1 / end_a
    third = 2 * math.pi / 3  # the two ends may name different phases
    far *= cmath.rect(1, -third * round(cmath.phase(far / near) / third))
    target = 1 / (abs(start_a) + weight * (abs(end_a) - abs(start_a)))
    a, b, c = abs(far - near) ** 2, (near.conjugate() * (far - near)).real, abs(near) ** 2 - target**2
    if weight == 0 or a < 1e-12 * abs(near) ** 2:
        return weight
    root = math.sqrt(max(0.0, b * b - a * c))
    return min(1.0, max(0.0, (-b + (root if abs(far) > abs(near) else -root)) / a))
