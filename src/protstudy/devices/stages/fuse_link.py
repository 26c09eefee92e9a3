"""A fuse link: a band from its minimum melting time to its total clearing time."""

from dataclasses import dataclass

import numpy as np

from protstudy.devices.measurands import Measurement
from protstudy.devices.points import Array, PointCurve
from protstudy.devices.reclosing import heat_kept
from protstudy.devices.stage import Stage
from protstudy.findings import Message, say


@dataclass(frozen=True, kw_only=True)
class FuseLink(Stage):
    """`curve` is the link's name, and `pickup_a` the least current that it is known to clear."""

    rating_a: float
    carries_a: float
    edges: tuple[PointCurve | None, ...]  # minimum melt and total clearing, where they are given
    generic: bool = False

    banded, knees_a = True, ()

    def unit_time(self, value: Array, earliest: bool = False) -> Array:
        return edge(value) if (edge := self.edges[not earliest]) else np.full(value.shape, np.inf)

    def knows(self, earliest: bool) -> bool:
        return bool(self.edges[not earliest])

    def travel_kept(self, idle_s: Array) -> Array:
        return heat_kept(idle_s)

    @property
    def starts_a(self) -> tuple[float, ...]:
        return tuple(edge.first_a for edge in self.edges if edge)

    def working(self, device: str, measured: Measurement, earliest: bool = False) -> Message:
        current_a, time_s = float(measured(self.measures)), float(self.operating_s(measured, earliest))
        code = "working.melt" if earliest else "working.clear"
        return say(code, device=device, link=self.curve, current_a=current_a, time_s=time_s)

    @property
    def label(self) -> Message:
        return say("figure.link", link=self.curve)
