"""The characteristic of a transformer's 87T, with the faults by which it was judged."""

import numpy as np

from protstudy.coordination.results import Differential
from protstudy.figures.canvas import GREEN, PAGE_WIDTH, RED, SERIES, Box, Figure, Font
from protstudy.figures.captions import with_remainder
from protstudy.figures.chart import Chart, house_style, linear_axis
from protstudy.language import Language
from protstudy.study import Study

MOST = 6
_FRAME = Box(38, 4, PAGE_WIDTH - 14, 230)


@house_style()
def differential_plots(study: Study, say: Language) -> tuple[Figure, ...]:
    every = study.protection.differentials if study.protection else ()
    figures = [_plot(each, number, say) for number, each in enumerate(every[:MOST], 1)]
    return with_remainder(figures, "figure.more_alike", len(every) - MOST, say)


def _plot(unit: Differential, number: int, say: Language) -> Figure:
    stage = unit.stage
    right_pu = 1.15 * max(2 * stage.knee_pu, unit.outside_pu[0].max(initial=0))
    top_pu = 1.15 * max(stage.high_set_pu, float(stage.threshold_pu(np.array(right_pu))))
    axes = (
        linear_axis(0, high, say(f"figure.differential.{key}"))
        for high, key in ((right_pu, "restraint"), (top_pu, "differential"))
    )
    plot = Chart(_FRAME, next(axes), next(axes), say)
    restraint_pu = np.linspace(0, plot.x_axis.high, 400)
    plot.curve(restraint_pu, stage.threshold_pu(restraint_pu), SERIES[0])
    plot.curve(restraint_pu[[0, -1]], [stage.high_set_pu] * 2, SERIES[1])
    for key, points, shape, colour in (
        ("inside", unit.inside_pu, "diamond", RED),
        ("outside", unit.outside_pu, "ring", GREEN),
    ):
        within = [point for point in np.unique(points.round(1), axis=1).T.tolist() if plot.holds(*point)]
        marks = [plot.mark(x, y, shape, colour) for x, y in within]
        plot.label([(say(f"figure.differential.{key}"), Font(6.8, colour, bold=True))], marks[-1:])
    values = {name: getattr(stage, name) for name in ("slope_pct", "second_slope_pct", "knee_pu")}
    biased = say("figure.differential.biased", pickup_pu=stage.pickup_a, **values)
    plot.key({biased: SERIES[0], say("figure.differential.unrestrained", value=stage.high_set_pu): SERIES[1]})
    caption = say("figure.differential.caption", transformer=unit.transformer)
    return plot.figure(f"differential-{number}", caption, [unit.transformer])
