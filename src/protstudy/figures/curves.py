"""Draws the time-current curves of devices and the damage curves of equipment, referred to one voltage."""

import math
from collections.abc import Hashable, Iterable, Sequence

import numpy as np

from protstudy.damage import TransformerLimit, Withstand
from protstudy.devices import FAST, Array, Fuse, Overcurrent, Sectionalizer, SetDevice, Stage
from protstudy.figures.canvas import GREY, INK, RED, Font, Pen, Point, Row, shorten, wrap
from protstudy.figures.plot import Axis, Plot, log_axis
from protstudy.language import Language
from protstudy.project.model import Criteria, Project, buses_of

_WIDTH, _NAME_WIDTH = 118.0, 76.0
NOTE = Font(6.3, GREY)
DAMAGE = Pen(RED, 0.9, "3 1.3", layer=4)
_CONDUCTOR_S = 10.0  # heating is taken as adiabatic, which is far from true for longer


def signature(device: SetDevice) -> Hashable:
    """The same for two devices that have the same curves."""
    if isinstance(device, Overcurrent):
        stages = ((n, s.curve, s.pickup_a, s.dial, s.delay_s) for n, s in sorted(device.stages.items()))
        return device.kind, device.fast_trips, device.slow_trips, *stages
    return device.name if isinstance(device, Fuse) else device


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


def least_current_a(device: SetDevice, functions: Sequence[str]) -> float | None:
    """Where its curve starts, with these functions if it has any."""
    if isinstance(device, Sectionalizer):
        return device.pickup_a
    return min(knees(device, functions), default=None)


def knees(device: Overcurrent | Fuse, functions: Sequence[str]) -> list[float]:
    if isinstance(device, Fuse):
        return [curve.first_a for curve in (device.minimum_melt, device.total_clearing) if curve]
    return [device.stages[name].least_a for name in functions if name in device.stages]


def stage_text(name: str, stage: Stage, say: Language) -> str:
    values = {"function": name, "pickup_a": stage.pickup_a, "delay_s": stage.delay_s or 0.0}
    if stage.curve == "DT":
        return say("figure.stage.definite", **values)
    text = say("figure.stage.inverse", curve=stage.curve, dial=stage.dial or 1.0, **values)
    return f"{text} + {say.number(stage.delay_s)} s" if stage.delay_s else text


class CurveDrawer:
    """Draws one device, up to `greatest_a`. The plot shows `ratio` amperes for each of its own."""

    def __init__(
        self, plot: Plot, say: Language, name: str, pen: Pen, ratio: float, greatest_a: float
    ) -> None:
        self._plot, self._say, self._name, self._pen, self._ratio = plot, say, name, pen, ratio
        self._range_a = plot.x_axis.low / ratio, min(greatest_a, plot.x_axis.high / ratio)

    def draw(
        self, device: SetDevice, functions: Sequence[str], notes: Sequence[str] = (), thin: bool = False
    ) -> None:
        """`functions` are those of a relay or a recloser that are drawn."""
        if self._range_a[1] <= self._range_a[0]:
            return
        if isinstance(device, Fuse):
            self._fuse(device, notes)
        elif isinstance(device, Sectionalizer):
            x, frame = self._plot.x(device.pickup_a * self._ratio), self._plot.frame
            line = (x, frame.top), (x, frame.bottom)
            self._plot.line(*line, pen=self._pen._replace(width=0.8))
            text = self._say("figure.sectionalizer", pickup_a=device.pickup_a, count=device.counts)
            self._label([text, *notes], line, 0.85)
        else:
            self._overcurrent(device, [name for name in functions if name in device.stages], notes, thin)

    def exposure(self, device: Overcurrent, functions: Sequence[str], most_trips: float, pen: Pen) -> None:
        """How long the current flows in all, breaker included, over at most `most_trips`."""
        if self._range_a[1] <= self._range_a[0] or not (device.opening_s or device.trips > 1):
            return
        amperes = currents(*self._range_a, knees(device, functions))
        earth_a = amperes * any(name.endswith("N") for name in functions)
        points = self._plot.curve(amperes * self._ratio, device.exposure(amperes, earth_a, most_trips), pen)
        text = self._say("figure.damage.sequence" if device.trips > 1 else "figure.damage.breaker")
        if most_trips < device.trips:
            text = self._say("figure.damage.sectionalized", count=int(most_trips))
        self._plot.label(detail_rows([text], pen), points[-len(points) // 4 :], 0.9)

    def _label(self, texts: Iterable[str], points: Sequence[Point], best: float = 0.25) -> None:
        self._plot.label(name_rows(self._name, self._pen) + detail_rows(texts, self._pen), points, best)

    def _fuse(self, fuse: Fuse, notes: Sequence[str]) -> None:
        amperes = currents(*self._range_a, knees(fuse, ()))
        melt, clear = fuse.melt(amperes), fuse.clear(amperes)
        self._plot.band(amperes * self._ratio, melt, clear, self._pen.stroke)
        edges = [
            self._plot.curve(amperes * self._ratio, t, self._pen._replace(width=0.7)) for t in (clear, melt)
        ]
        self._label([self._say("figure.link", link=fuse.name), *notes], edges[0] or edges[1])

    def _overcurrent(
        self, device: Overcurrent, functions: Sequence[str], notes: Sequence[str], thin: bool
    ) -> None:
        """A reclosing device has two curves, since its fast functions take no part in its last trip."""
        final = [name for name in functions if name in device.final_functions]
        fast = [name for name in functions if name not in final and name in FAST]
        light = self._pen._replace(width=0.8)
        for group, pen, best in ((final, light if thin else self._pen, 0.25), (fast, light, 0.85)):
            if min(knees(device, group), default=math.inf) >= self._range_a[1]:
                continue
            amperes = currents(*self._range_a, knees(device, functions))
            times = device.time(amperes, amperes, group)
            if group is fast:  # it rises only as far as the slow curve
                times = np.minimum(times, device.time(amperes, amperes, final))
                first = max(0, int(np.isfinite(device.time(amperes, amperes, fast)).argmax()) - 1)
                amperes, times = amperes[first:], times[first:]
            points = self._plot.curve(amperes * self._ratio, times, pen)
            texts = [stage_text(name, device.stages[name], self._say) for name in group]
            if device.trips > 1:
                trips = device.fast_trips if group is fast else device.trips - device.fast_trips
                texts.append(self._say("figure.fast" if group is fast else "figure.slow", count=trips))
            self._label([*texts, *notes], points, best)
            if points and math.isclose(points[-1][0], self._plot.x(self._range_a[1] * self._ratio)):
                (x, y) = points[-1]
                self._plot.line((x, y - 2.5), (x, y + 2.5), pen=pen._replace(dash=""))


def draw_inrush(
    plot: Plot, say: Language, criteria: Criteria, device: SetDevice, rated_a: float, colour: str
) -> None:
    """The points that a device must lie above, to energise transformers of this rated current."""
    multiples = criteria.inrush if isinstance(device, Fuse) else criteria.relay_inrush
    inrush = [(multiple * rated_a, time_s) for multiple, time_s in multiples]
    points = [plot.mark(*point, "diamond", colour) for point in inrush if plot.holds(*point)]
    plot.label([(say("figure.inrush"), Font(6.3, colour))], points[:1])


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
    least_a = math.sqrt(limit.i2t / _CONDUCTOR_S)
    return min(least_a, 0.8 * (fault_a or math.inf)), math.sqrt(limit.i2t / 1e-3)


def draw_damage(
    plot: Plot, say: Language, name: str, limit: Withstand, ratio: float, range_a: tuple[float, float]
) -> None:
    """A transformer also gets the curve that its primary sees for the worst unbalanced fault."""
    low_a, high_a = range_a
    if isinstance(limit, TransformerLimit):
        steps_a = [limit.mechanical_from_pu * limit.rated_a] if limit.mechanical_from_pu else []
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
        points = plot.curve(amperes * ratio * limit.shift, limit.time(amperes), pen)
        plot.label(
            detail_rows(
                [say("figure.damage.shifted", name=shorten(name, NOTE, _NAME_WIDTH), shift=limit.shift)], pen
            ),
            points,
            0.2,
        )


def dimension(plot: Plot, low: Point, high: Point, rows: Sequence[Row]) -> None:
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
