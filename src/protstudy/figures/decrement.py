"""A generator's current against time, with the curves of the device that must clear it."""

from collections.abc import Iterator

import numpy as np

from protstudy.devices.stage import LEAST_RESTRAINT
from protstudy.faults.decrement import at_terminals, excitation_of, has_decay_data
from protstudy.figures.canvas import GREY, PAGE_WIDTH, RED, SERIES, Box, Figure, Pen
from protstudy.figures.captions import with_remainder
from protstudy.figures.chart import Chart, house_style, log_axis
from protstudy.figures.curves import band, currents, knees, on_plots
from protstudy.language import Language
from protstudy.parameters.nameplate import ROOT3
from protstudy.project.model import Generator
from protstudy.study import Study

MOST = 4
_FRAME = Box(38, 4, PAGE_WIDTH - 14, 270)
_TIMES_S = np.geomspace(0.01, 100, 240)


@house_style()
def decrement_plots(study: Study, say: Language) -> tuple[Figure, ...]:
    known = [each for each in study.project.generators if has_decay_data(each)]
    figures = [_plot(study, each, number, say) for number, each in enumerate(known[:MOST], 1)]
    return with_remainder(figures, "figure.more_alike", len(known) - MOST, say)


def _plot(study: Study, generator: Generator, number: int, say: Language) -> Figure:
    rated_a = 1000 * generator.mva / (ROOT3 * generator.kv)
    across = log_axis(
        0.2 * rated_a, 150 * rated_a / generator.x1_pct, say("figure.decrement.current", kv=generator.kv)
    )
    plot = Chart(_FRAME, across, log_axis(_TIMES_S[0], _TIMES_S[-1], say("figure.decrement.time")), say)
    pens = {say("figure.decrement.rated"): Pen(GREY, 0.7, "1.2 1.5")}
    plot.curve([rated_a] * 2, _TIMES_S[[0, -1]], next(iter(pens.values())))
    for loaded, pen in ((False, Pen(RED, 1.4)), (True, Pen(RED, 1.0, "4 2"))):
        plot.curve(rated_a * at_terminals(generator, loaded).at(_TIMES_S), _TIMES_S, pen)
        pens[say("figure.decrement.loaded" if loaded else "figure.decrement.idle")] = pen
    pens |= _device_curves(plot, study, generator, say)
    plot.key(pens)
    excitation = say(f"figure.decrement.{excitation_of(generator)}")
    caption = say("figure.decrement.caption", generator=generator.id, excitation=excitation)
    return plot.figure(f"decrement-{number}", caption, [generator.id])


def _device_curves(
    plot: Chart, study: Study, generator: Generator, say: Language
) -> Iterator[tuple[str, Pen]]:
    """A voltage-restrained stage is drawn at full voltage, and with the voltage gone."""
    if not study.protection or not (name := study.protection.generator_relays.get(generator.id)):
        return
    stages = [
        each for each in on_plots(study.protection.devices[name], earth=False) if not each.function.motor
    ]
    ratio = study.protection.locations[name].kv / generator.kv
    restrained = [each for each in stages if each.function.restrained]
    for key, group, share, pen in (
        ("plain", [each for each in stages if each not in restrained], 1.0, SERIES[0]),
        ("full_voltage", restrained, 1.0, SERIES[1]),
        ("no_voltage", restrained, LEAST_RESTRAINT, SERIES[2]),
    ):
        if group:
            scale = ratio * share
            amperes = currents(plot.x_axis.low / scale, plot.x_axis.high / scale, knees(group))
            plot.curve(amperes * scale, band(group, amperes)[1], pen)
            yield (
                say(
                    f"figure.decrement.{key}",
                    device=name,
                    functions=tuple(each.function.name for each in group),
                ),
                pen,
            )
