"""A fuse link: a band from its minimum melting time to its total clearing time."""

import math
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from protstudy.devices.measurands import Measurement
from protstudy.devices.points import Array, PointCurve
from protstudy.devices.reclosing import heat_kept
from protstudy.devices.stage import Stage
from protstudy.findings import Message, say

CURVES_END_S = 0.01


@dataclass(frozen=True, kw_only=True)
class FuseLink(Stage):
    """`curve` is the link's name, and `pickup_a` the least current that it is known to clear.

    Past its curves, a current-limiting link has the times in which the prospective current would give its
    pre-arcing and its let-through energy. So one comparison of times serves for energies too.
    """

    rating_a: float
    carries_a: float
    edges: tuple[PointCurve | None, ...]  # minimum melt and total clearing, where they are given
    generic: bool = False
    family: str = ""  # of a generic current-limiting link
    prearcing_a2s: float | None = None
    let_through_a2s: float | None = None

    banded, knees_a = True, ()

    def limited(
        self, prearcing_a2s: float | None, let_through_a2s: float | None, least_breaking_a: float | None
    ) -> Self:
        """With whichever of these are given."""
        first_a = self.edges[1].first_a if self.edges[1] else math.inf
        return replace(
            self,
            prearcing_a2s=prearcing_a2s or self.prearcing_a2s,
            let_through_a2s=let_through_a2s or self.let_through_a2s,
            pickup_a=max(first_a, least_breaking_a) if least_breaking_a else self.pickup_a,
        )

    def unit_time(self, value: Array, earliest: bool = False) -> Array:
        if not (edge := self.edges[not earliest]):
            return np.full(value.shape, np.inf)
        time_s = edge(value)
        if energy := self.prearcing_a2s if earliest else self.let_through_a2s:
            past = (value >= edge.current_a[-1]) | (time_s <= CURVES_END_S)
            most_s = max(CURVES_END_S, edge.time_s[-1])
            time_s = np.where(past, np.minimum(most_s, energy / np.maximum(value, 1e-9) ** 2), time_s)
        return (
            time_s
            if earliest or self.pickup_a <= edge.first_a
            else np.where(value >= self.pickup_a, time_s, np.inf)
        )

    def knows(self, earliest: bool) -> bool:
        return bool(self.edges[not earliest])

    def travel_kept(self, idle_s: Array) -> Array:
        return heat_kept(idle_s)

    @property
    def starts_a(self) -> tuple[float, ...]:
        melt, clear = self.edges
        return (*([melt.first_a] if melt else []), *([self.pickup_a] if clear else []))

    def working(self, device: str, measured: Measurement, earliest: bool = False) -> Message:
        current_a, time_s = float(measured(self.measures)), float(self.operating_s(measured, earliest))
        energy = self.prearcing_a2s if earliest else self.let_through_a2s
        if energy and math.isclose(time_s * current_a**2, energy):
            code = "working.prearcing" if earliest else "working.let_through"
            return say(
                code, device=device, link=self.curve, current_a=current_a, time_s=time_s, energy=energy
            )
        code = "working.melt" if earliest else "working.clear"
        return say(code, device=device, link=self.curve, current_a=current_a, time_s=time_s)

    @property
    def label(self) -> Message:
        return say("figure.link", link=self.curve)
