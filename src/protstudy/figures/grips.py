"""A time-current plot, with the line by which each stage's curve can be taken hold of."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from protstudy.figures import curves
from protstudy.figures.canvas import INK, Box, Figure, Point
from protstudy.figures.chart import Chart, house_style
from protstudy.figures.paths import Path
from protstudy.figures.time_current import Plotter, Trace
from protstudy.language import Language
from protstudy.study import Study


class Grip(NamedTuple):
    device: str
    function: str
    colour: str
    points: list[Point]


class GrippedPlot(NamedTuple):
    """Its grips and its `frame` are in the points of `view`. `decade` is the length of one on each axis."""

    figure: Figure
    view: Box
    frame: Box
    decade: Point
    grips: list[Grip]


@house_style()
def gripped_plot(study: Study, language: Language, path: Path, earth: bool) -> GrippedPlot | None:
    """`None` if the path has no curve for these faults."""
    assert study.protection
    if not (plotted := Plotter(study, study.protection, language).figure(path, 1, earth)):
        return None
    figure, (plot, _, _, traces) = plotted
    across, up = (math.log10(axis.high / axis.low) for axis in (plot.x_axis, plot.y_axis))
    grips = [grip for trace in traces if not trace.location.locked for grip in _grips(plot, trace)]
    return GrippedPlot(
        figure, plot.view, plot.frame, (plot.frame.width / across, plot.frame.height / up), grips
    )


def _grips(plot: Chart, trace: Trace) -> Iterator[Grip]:
    """Each stage is held where it is the one drawn, along its latest time and down its step."""
    low_a = plot.x_axis.low / trace.ratio
    high_a = min(trace.greatest_a or math.inf, plot.x_axis.high / trace.ratio)
    if high_a <= low_a or trace.device.kind.counts:
        return
    amperes, last_shot = curves.currents(low_a, high_a, curves.knees(trace.stages)), trace.device.last_shot
    for stage in trace.stages:
        alike = [each for each in trace.stages if each.measures == stage.measures]
        alike = [each for each in alike if each in last_shot.stages or stage not in last_shot.stages]
        own_s, drawn_s = (curves.band(stages, amperes)[1] for stages in ([stage], alike))
        if len(held := np.flatnonzero(np.isfinite(own_s) & (own_s <= drawn_s))):
            part = slice(max(0, held[0] - 1), held[-1] + 1)
            if points := plot.course(amperes[part] * trace.ratio, drawn_s[part]):
                yield Grip(trace.location.id, stage.function.name, trace.pen.stroke or INK, points)
