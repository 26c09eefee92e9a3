"""Why the curves of a pair that keeps its margin may yet cross on a plot."""

import math
from typing import NamedTuple

import numpy as np

from protstudy.coordination.results import Margin
from protstudy.devices import PHASE, RESIDUAL, Array, ProtectiveDevice
from protstudy.figures import curves
from protstudy.findings import Message, say


class Plotted(NamedTuple):
    """A device on a plot: by its `earth` stages or its others, `ratio` amperes for each of its own."""

    name: str
    device: ProtectiveDevice
    earth: bool
    ratio: float
    greatest_a: float

    def band(self, plotted_a: Array) -> Array:
        return curves.band(curves.on_plots(self.device.last_shot, self.earth), plotted_a / self.ratio)

    def checked_a(self, margin: Margin) -> tuple[float, float] | None:
        """The plotted currents over which it was compared with the device upstream."""
        own = margin.checked.get(RESIDUAL if self.earth else PHASE)
        return (own[0] * self.ratio, own[1] * self.ratio) if own and own[1] else None


def crossings(
    upper: Plotted, lower: Plotted, margin: Margin, axis_a: tuple[float, float], top_s: float
) -> list[Message]:
    """A sentence for each place where the upstream curve lies under the downstream one."""
    high_a = min(axis_a[1], *(each.greatest_a * each.ratio for each in (upper, lower)))
    if high_a <= axis_a[0] or not (checked_a := lower.checked_a(margin)):
        return []
    amperes = np.geomspace(axis_a[0], high_a, 600)
    upper_s = upper.band(amperes)[0]
    crossed = amperes[(upper_s < lower.band(amperes)[1]) & (upper_s < top_s)]
    same = math.isclose(margin.upstream_a * upper.ratio, margin.downstream_a * lower.ratio, rel_tol=0.02)
    self_acting = lower.device.kind.self_acting or lower.device.kind.melts
    inside = "shared" if not same or upper.earth != lower.earth else "tabled" if self_acting else "shared"
    places = {
        "below": crossed[crossed < checked_a[0]],
        inside: crossed[(crossed >= checked_a[0]) & (crossed <= checked_a[1])],
        "above": crossed[crossed > checked_a[1]],
    }
    names = {"upstream": upper.name, "downstream": lower.name}
    return [
        say(f"figure.crossing.{place}", **names, from_a=_rounded(found[0]), to_a=_rounded(found[-1]))
        for place, found in places.items()
        if len(found) > 1
    ]


def _rounded(current_a: float) -> float:
    return float(f"{current_a:.3g}")
