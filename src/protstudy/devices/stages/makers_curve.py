"""A relay's or recloser's stage on one of the project's own curves: a band, or a line if one limit is given."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Self

import numpy as np

from protstudy.criteria import Criteria
from protstudy.devices.functions import Function
from protstudy.devices.kinds import Steps
from protstudy.devices.points import Array, PointCurve
from protstudy.devices.stage import Stage
from protstudy.findings import Message, say

if TYPE_CHECKING:
    from protstudy.devices.catalogue import Catalogue

MULTIPLES_UP_TO = 3.0  # a curve that starts at or below this is in multiples of pickup, and else in amperes


@dataclass(frozen=True, kw_only=True)
class MakersCurve(Stage):
    latest: PointCurve
    earliest: PointCurve

    @classmethod
    def made(cls, catalogue: "Catalogue", function: Function, curve: str, **values: Any) -> Self:
        earliest, latest = catalogue.edges(curve)
        return cls(function, curve, earliest=earliest, latest=latest, **values)

    @classmethod
    def time_steps(cls, curve: str, criteria: Criteria) -> Steps:
        """It is kept as the maker drew it."""
        return Steps(1.0, 1.0, 1.0)

    @property
    def _base_a(self) -> float:
        return self.pickup_a if self.earliest.first_a <= MULTIPLES_UP_TO else 1.0

    def unit_time(self, value: Array, earliest: bool = False) -> Array:
        time_s = self.latest(value / self._base_a)
        if earliest and self.banded:
            time_s = np.minimum(time_s, self.earliest(value / self._base_a))
        return np.where(value >= self.pickup_a, time_s, np.inf)

    @property
    def banded(self) -> bool:
        return self.earliest is not self.latest

    @property
    def starts_a(self) -> tuple[float, ...]:
        edges = self.earliest, self.latest
        return tuple(sorted({max(self.pickup_a, edge.first_a * self._base_a) for edge in edges}))

    @property
    def knees_a(self) -> tuple[float, ...]:
        steps_a = (*self.earliest.steps_a, *self.latest.steps_a)
        return tuple(sorted({*self.starts_a, *(step_a * self._base_a for step_a in steps_a)}))

    def formula(self, value: float, earliest: bool) -> Message:
        form = "points" if not self.banded else "earliest" if earliest else "latest"
        return say(f"formula.{form}", dial=self.dial, unit_s=float(self.unit_time(np.array(value), earliest)))

    @property
    def generic(self) -> bool:
        return False
