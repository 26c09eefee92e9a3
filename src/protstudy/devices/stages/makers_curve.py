"""A relay's or recloser's stage on one of the project's own curves: a band, or else a line."""

from dataclasses import dataclass

import numpy as np

from protstudy.criteria import Criteria
from protstudy.devices.kinds import Steps
from protstudy.devices.points import Array, PointCurve
from protstudy.devices.stage import Stage
from protstudy.findings import Message, say

MULTIPLES_UP_TO = 3.0  # a curve that starts at or below this is in multiples of pickup, and else in amperes


@dataclass(frozen=True, kw_only=True)
class MakersCurve(Stage):
    edges: tuple[PointCurve, PointCurve]  # the earliest and the latest
    given: tuple[bool, ...]  # an edge that is not given is drawn as the other, and passes no check
    generic: bool = False

    @classmethod
    def time_steps(cls, curve: str, criteria: Criteria) -> Steps:
        """It is kept as the maker drew it."""
        return Steps(1.0, 1.0, 1.0)

    @property
    def _base_a(self) -> float:
        return self.pickup_a if self.edges[0].first_a <= MULTIPLES_UP_TO else 1.0

    def unit_time(self, value: Array, earliest: bool = False) -> Array:
        time_s = np.min([edge(value / self._base_a) for edge in self.edges[not earliest :]], axis=0)
        return np.where(value >= self.pickup_a, time_s, np.inf)

    @property
    def banded(self) -> bool:
        return self.edges[0] is not self.edges[1]

    def knows(self, earliest: bool) -> bool:
        return self.given[not earliest]

    @property
    def starts_a(self) -> tuple[float, ...]:
        return tuple(sorted({max(self.pickup_a, edge.first_a * self._base_a) for edge in self.edges}))

    @property
    def knees_a(self) -> tuple[float, ...]:
        return tuple(
            sorted({*self.starts_a, *(a * self._base_a for edge in self.edges for a in edge.steps_a)})
        )

    def formula(self, value: float, earliest: bool) -> Message:
        form = "points" if not self.banded else "earliest" if earliest else "latest"
        return say(f"formula.{form}", dial=self.dial, unit_s=float(self.unit_time(np.array(value), earliest)))
