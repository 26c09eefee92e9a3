"""Draws the time-current curves of devices and the damage curves of equipment, referred to one voltage."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence

import numpy as np

from protstudy.coordination.motors import FIRST_CYCLES_S
from protstudy.coordination.results import MotorFeeder, Start
from protstudy.damage import TransformerLimit, Withstand
from protstudy.devices import PHASE, RESIDUAL, Array, Measurand, ProtectiveDevice, Stage
from protstudy.devices.measurands import per_ampere
from protstudy.figures.canvas import GREY, INK, RED, Font, Pen, Point, Row, shorten, wrap
from protstudy.figures.chart import Axis, Chart, log_axis
from protstudy.language import Language
from protstudy.project.model import Project, buses_of

_WIDTH, _NAME_WIDTH = 118.0, 76.0
NOTE = Font(6.3, GREY)
DAMAGE = Pen(RED, 0.9, "3 1.3", layer=4)


def name_rows(name: str, pen: Pen) -> list[Row]:
    """A long name is cut short here, and is whole in the sketch or the caption."""
    return wrap(name, Font(7, pen.stroke or INK, bold=True), _NAME_WIDTH, most=1)


def detail_rows(texts: Iterable[str], pen: Pen) -> list[Row]:
    return [row for text in texts for row in wrap(text, Font(6.3, pen.stroke or INK), _WIDTH, most=2)]


def time_axis(say: Language, shortest_s: float, longest_s: float = 1000.0) -> Axis:
    """From 0.01 s, or from 0.001 s if something must be shown there."""
    return log_axis(
        0.001 if shortest_s < 0.01 else 0.01, max(1000.0, min(longest_s, 1e5)), say("figure.time_s")
    )


def currents(low_a: float, high_a: float, knees_a: Iterable[float] = ()) -> Array:
    """Where to draw a curve: on both sides of each knee, and closely spaced above it."""
    near = 1 + np.concatenate([[-1e-6, 1e-6], np.geomspace(1e-4, 0.3, 18)])
    found = np.concatenate([np.geomspace(low_a, high_a, 110), *(knee * near for knee in knees_a)])
    return np.unique(found[(found >= low_a) & (found <= high_a)])


def plotted_fault(measurand: Measurand) -> str:
    """The kind of fault against whose phase current a stage is drawn."""
    return "lg" if measurand.earth else "ll"


def on_plots(device: ProtectiveDevice, earth: bool) -> list[Stage]:
    """Its earth stages, or its others, leaving out those that answer to no current of its own."""
    stages = (stage for stage in device.stages if stage.measures.earth == earth)
    return [stage for stage in stages if per_ampere(stage.senses, plotted_fault(stage.measures))]


def plotted_a(stage: Stage, value: float) -> float:
    """The phase current at which a stage measures this much."""
    return value / per_ampere(stage.measures, plotted_fault(stage.measures))


def knees(stages: Iterable[Stage]) -> list[float]:
    """Where their curves start or step."""
    found = (
        (stage, {*stage.starts_a, *stage.knees_a} - {stage.flat_from_a} | {stage.starts_a[0]})
        for stage in stages
    )
    return [plotted_a(stage, value) for stage, values in found for value in values]


def band(stages: Sequence[Stage], amperes: Array) -> Array:
    """The earliest and the latest times of these stages together."""
    bands = [stage.band(amperes, plotted_fault(stage.measures)) for stage in stages]
    return np.min(bands, axis=0) if bands else np.full((2, *amperes.shape), np.inf)


class CurveDrawer:
    """Draws one device, up to `greatest_a`. The plot shows `ratio` amperes for each of its own."""

    def __init__(
        self, plot: Chart, say: Language, name: str, pen: Pen, ratio: float, greatest_a: float
    ) -> None:
        self._plot, self._say, self._name, self._pen, self._ratio = plot, say, name, pen, ratio
        self._range_a = plot.x_axis.low / ratio, min(greatest_a, plot.x_axis.high / ratio)

    def draw(
        self, device: ProtectiveDevice, stages: Sequence[Stage], notes: Sequence[str] = (), thin: bool = False
    ) -> None:
        """Stages that measure the same make one curve. A reclosing device's fast curves make another."""
        if self._range_a[1] <= self._range_a[0]:
            return
        if device.kind.counts:
            x, frame = self._plot.x(device.counter.pickup_a * self._ratio), self._plot.frame
            line = (x, frame.top), (x, frame.bottom)
            self._plot.line(*line, pen=self._pen._replace(width=0.8))
            self._label([self._say(device.counter.label), *notes], line, 0.85)
            return
        if unit := device.trip_unit:
            notes = [self._say("figure.breaker", model=unit.model, rating_a=unit.rating_a), *notes]
        groups: dict[Measurand, list[Stage]] = defaultdict(list)
        for stage in stages:
            groups[PHASE if stage.measures == RESIDUAL else stage.measures].append(stage)
        for index, (measurand, group) in enumerate(groups.items()):
            final = [stage for stage in group if stage in device.last_shot.stages]
            fast = [stage for stage in group if stage not in final]
            schedule, amperes = device.schedule, currents(*self._range_a, knees(group))
            shots = [self._say("figure.slow", count=schedule.slow_shots)] * device.recloses
            shots += [] if measurand == PHASE or measurand.earth else [self._say("figure.between_phases")]
            self._curve(final, amperes, band(final, amperes), [*shots, *notes], thin or index > 0, 0.25)
            first = max(
                0, int(np.isfinite(band(fast, amperes)[0]).argmax()) - 1
            )  # it rises only to the slow curve
            shots = [self._say("figure.fast", count=schedule.fast_shots)] * device.recloses
            self._curve(fast, amperes[first:], band(group, amperes[first:]), [*shots, *notes], True, 0.85)

    def duration(
        self, stages: Sequence[Stage], time_s: Callable[[Array], Array], text: str, pen: Pen
    ) -> None:
        """How long the current flows in all, over every shot and with the breaker's time."""
        if self._range_a[1] > self._range_a[0]:
            amperes = currents(*self._range_a, knees(stages))
            points = self._plot.curve(amperes * self._ratio, time_s(amperes), pen)
            self._plot.label(detail_rows([text], pen), points[-len(points) // 4 :], 0.9)

    def _label(self, texts: Iterable[str], points: Sequence[Point], best: float = 0.25) -> None:
        self._plot.label(name_rows(self._name, self._pen) + detail_rows(texts, self._pen), points, best)

    def _curve(
        self,
        stages: Sequence[Stage],
        amperes: Array,
        times_s: Array,
        notes: Sequence[str],
        thin: bool,
        best: float,
    ) -> None:
        if min(knees(stages), default=math.inf) >= self._range_a[1]:
            return
        texts, plotted = [*(self._say(stage.label) for stage in stages), *notes], amperes * self._ratio
        if any(stage.banded for stage in stages):
            self._plot.band(plotted, times_s[0], times_s[1], self._pen.stroke)
            edges = [
                self._plot.curve(plotted, edge, self._pen._replace(width=0.7), self._name)
                for edge in times_s[::-1]
            ]
            self._label(texts, edges[0] or edges[1], best)
            return
        pen = self._pen._replace(width=0.8) if thin else self._pen
        points = self._plot.curve(plotted, times_s[1], pen, self._name)
        self._label(texts, points, best)
        if points and math.isclose(points[-1][0], self._plot.x(self._range_a[1] * self._ratio)):
            (x, y) = points[-1]
            self._plot.line((x, y - 2.5), (x, y + 2.5), pen=pen._replace(dash=""))


def draw_starts(
    plot: Chart, say: Language, starts: Sequence[Start], ratio: float, colour: str, named: set[str]
) -> None:
    """The points of inrush and of motors' starts that a device must lie above. Each kind is `named` once."""
    for motor, key in ((False, "figure.inrush"), (True, "figure.start")):
        timed = [(s.current_a * ratio, s.time_s) for s in starts if s.time_s and bool(s.motor) == motor]
        points = [plot.mark(*point, "diamond", colour) for point in timed if plot.holds(*point)]
        if points and key not in named:
            named.add(key)
            plot.label([(say(key), Font(6.3, colour))], points[-1:] if motor else points[:1])


def draw_motor(plot: Chart, say: Language, feeder: MotorFeeder, ratio: float, asymmetry: float) -> None:
    """Its starting curve, if its time is known, and its stall limits at constant I²t."""
    motor, start_a, pen = feeder.motor, feeder.start_a[1], Pen(GREY, 0.9)
    if motor.start_s:
        amperes = np.repeat([feeder.rated_a, start_a, asymmetry * start_a], 2) * ratio
        times_s = plot.y_axis.high, *np.repeat([motor.start_s, FIRST_CYCLES_S], 2), plot.y_axis.low
        points = [
            (plot.x(current_a), plot.y(time_s)) for current_a, time_s in zip(amperes, times_s, strict=True)
        ]
        plot.line(*points, pen=pen)
        middle = (points[2][0], (points[2][1] + points[3][1]) / 2)
        plot.label(name_rows(motor.id, pen) + detail_rows([say("figure.start")], pen), [middle], 0.5)
    amperes = currents(feeder.locked_a / 2, 1.1 * feeder.locked_a)
    for key, stall_s in (("hot", motor.stall_hot_s), ("cold", motor.stall_cold_s)):
        if stall_s:
            points = plot.curve(amperes * ratio, stall_s * (feeder.locked_a / amperes) ** 2, DAMAGE)
            plot.label(
                name_rows(motor.id, DAMAGE) + detail_rows([say(f"figure.stall.{key}")], DAMAGE), points, 0.4
            )


def withstand_kv(project: Project, name: str, limit: Withstand) -> float:
    """The voltage at which a damage curve's amperes flow."""
    if isinstance(limit, TransformerLimit):
        return limit.kv
    return project.bus[buses_of(project.element[name])[0]].kv


def damage_range_a(limit: Withstand, fault_a: float | None = None) -> tuple[float, float]:
    """The currents over which a damage curve means something, widened to take in a fault's."""
    if isinstance(limit, TransformerLimit):
        greatest_a = max(limit.greatest_pu, 1.5 * limit.least_pu) * limit.rated_a
        return limit.least_pu * limit.rated_a, max(greatest_a, fault_a or 0.0)
    return min(limit.least_a, 0.8 * (fault_a or math.inf)), math.sqrt(limit.i2t / 1e-3)


def draw_damage(
    plot: Chart, say: Language, name: str, limit: Withstand, ratio: float, range_a: tuple[float, float]
) -> None:
    """A transformer also gets the curve that its primary sees for the worst unbalanced fault."""
    low_a, high_a = range_a
    if isinstance(limit, TransformerLimit):
        steps_a = [limit.mechanical_from_pu * limit.rated_a] if limit.mechanical_from_pu else []
        steps_a += [limit.terminal[0] * limit.rated_a] if limit.terminal else []
        amperes = currents(low_a * (1 + 1e-9), high_a, steps_a)
        category = ("I", "II", "III", "IV")[limit.category - 1]
        text = say("figure.damage.dry" if limit.dry else "figure.damage.transformer", category=category)
    else:
        amperes = currents(low_a, max(low_a, min(high_a, plot.x_axis.high / ratio)))
        text = say("figure.damage.conductor", conductor=shorten(limit.conductor, NOTE, _NAME_WIDTH))
    points = plot.curve(amperes * ratio, limit.time(amperes), DAMAGE)
    plot.label(name_rows(name, DAMAGE) + detail_rows([text], DAMAGE), points, 0.4)
    if isinstance(limit, TransformerLimit) and limit.shift < 1:
        pen = DAMAGE._replace(width=0.6, dash="1.2 1.2")
        unbalanced_s = limit.time_pu(amperes / limit.rated_a, three_phase=False)
        points = plot.curve(amperes * ratio * limit.shift, unbalanced_s, pen)
        plot.label(
            detail_rows(
                [say("figure.damage.shifted", name=shorten(name, NOTE, _NAME_WIDTH), shift=limit.shift)], pen
            ),
            points,
            0.2,
        )


def dimension(plot: Chart, low: Point, high: Point, rows: Sequence[Row]) -> None:
    """A dimension line between two (current, time) points, at the first one's current, with its label."""
    colour = rows[0][1].colour
    pen = Pen(colour, 0.6, layer=11)
    (x, start), (other_x, stop) = ((plot.x(current), plot.y(time)) for current, time in (low, high))
    for point in (low, high):
        if plot.holds(*point):
            plot.mark(*point, "dot", colour)
    if abs(other_x - x) > 1:
        plot.line((other_x, stop), (x + math.copysign(3, x - other_x), stop), pen=pen._replace(width=0.35))
    way = math.copysign(1.0, stop - start)
    inward = abs(stop - start) >= 13  # or else the arrows stand outside, as on any drawing
    reach = 0.0 if inward else 8.0
    ends = [min(plot.frame.bottom, max(plot.frame.top, y)) for y in (start - way * reach, stop + way * reach)]
    plot.line((x, ends[0]), (x, ends[1]), pen=pen, weight=4)
    for y, outward in ((start, -way), (stop, way)):
        sign = outward if inward else -outward
        if plot.frame.top + 5 < y - 5 * sign < plot.frame.bottom - 1:
            plot.canvas.arrowhead((x, y - 5 * sign), (x, y - sign), colour, 4)
    middle, reach = (start + stop) / 2, min(16.0, abs(stop - start) / 4)
    plot.label(rows, [(x, middle - reach), (x, middle + reach)] if inward else [(x, middle)], 0.5)
