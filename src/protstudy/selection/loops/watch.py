"""Of a loop's many constraints, a search works with the few that have come nearest to failing."""

from dataclasses import dataclass, replace

import numpy as np

from protstudy.clearing import Indices
from protstudy.devices import Array
from protstudy.selection.loops.inequalities import Inequalities
from protstudy.selection.loops.margins import AllMargins
from protstudy.selection.loops.stages import FreeStages, Settings

REACH = -0.55  # a constraint with less excess than this is not soon going to fail


@dataclass(frozen=True, eq=False)
class Watch:
    """Of `every` constraint of a kind, those at `places` are `watched`, and at `reached` are `near`."""

    every: AllMargins | Inequalities
    places: Indices
    watched: Inequalities
    reached: Indices
    near: AllMargins | Inequalities

    @classmethod
    def of(cls, every: AllMargins | Inequalities) -> "Watch":
        none = np.empty(0, np.intp)
        return cls(every, none, every.only(none), none, every.only(none))

    def surveyed(self, free: FreeStages, settings: Settings, worst: Array, whole: bool) -> "Watch":
        """Watching each requirement's worst constraint too, whose excess it enters in `worst`."""
        reached, near = self.reached, self.near
        if whole:
            excess = self.every.excess(free, settings)
            reached = np.flatnonzero(excess > REACH)
            near, excess = _some(self.every, reached), excess[reached]
        else:
            excess = near.excess(free, settings)
        own = np.full(len(worst), -np.inf)
        np.maximum.at(own, near.requirement, excess)
        np.maximum(worst, own, out=worst)
        greatest = np.flatnonzero(excess == own[near.requirement])
        first = np.unique(near.requirement[greatest], return_index=True)[1]
        places = np.union1d(self.places, reached[greatest[first]])
        return Watch(self.every, places, self.every.only(places), reached, near)

    def cut_to(self, margin_s: float) -> "Watch":
        """Itself, unless it holds a grading margin above this."""
        if not isinstance(self.every, AllMargins) or (self.every.waiters.margin_s <= margin_s).all():
            return self
        every = self.every.cut_to(margin_s)
        return replace(self, every=every, watched=every.only(self.places), near=_some(every, self.reached))


def _some(every: AllMargins | Inequalities, places: Indices) -> AllMargins | Inequalities:
    return every.narrowed(places) if isinstance(every, AllMargins) else every.only(places)
