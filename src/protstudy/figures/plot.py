"""A frame with linear or logarithmic axes, in which curves are drawn and then labelled."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from matplotlib.ticker import MaxNLocator
from numpy.typing import ArrayLike

from protstudy.devices import Array
from protstudy.figures.canvas import (
    BLUE,
    GREEN,
    INK,
    OCHRE,
    PLAIN,
    PURPLE,
    WHITE,
    Box,
    Canvas,
    Font,
    Pen,
    Point,
    Row,
)
from protstudy.figures.placement import Placer, along
from protstudy.language import Language

# Each differs from the others in its dashes too, for a grey printer.
SERIES = (
    Pen(BLUE, 1.4),
    Pen(OCHRE, 1.4, "6 2"),
    Pen(GREEN, 1.4, "7 1.8 1.6 1.8"),
    Pen(PURPLE, 1.4, "2.6 1.6"),
    Pen(INK, 1.4, "10 1.8 1.6 1.8 1.6 1.8"),
)
TICK = Font(6.8)
_MAJOR, _MINOR = Pen("#aab1ba", 0.4, layer=1), Pen("#dadee3", 0.3, layer=0)
_MOST_ANCHORS = 24
_FAR = 1e4  # where infinity is drawn to, before the frame cuts it off


@dataclass(frozen=True)
class Axis:
    low: float
    high: float
    title: str
    major: tuple[float, ...]
    minor: tuple[float, ...] = ()
    logarithmic: bool = False

    def share(self, values: ArrayLike) -> Array:
        """0 at `low` and 1 at `high`."""
        values = np.asarray(values, dtype=float)
        if self.logarithmic:
            return np.log(np.maximum(values, 1e-30) / self.low) / math.log(self.high / self.low)
        return (values - self.low) / (self.high - self.low)


def log_axis(low: float, high: float, title: str) -> Axis:
    """From the last 1, 2 or 5 below `low` to the first above `high`, and at least a decade long."""
    powers = range(math.floor(math.log10(low)) - 1, math.ceil(math.log10(max(high, 10 * low))) + 1)
    lines = {digit * 10.0**power: digit for power in powers for digit in range(1, 10)}
    ends = [value for value, digit in lines.items() if digit in (1, 2, 5)]
    low = max(value for value in ends if value <= low * (1 + 1e-9))
    high = min(value for value in ends if value >= max(high, 10 * low) * (1 - 1e-9))
    named = (1, 2, 5) if high <= 4001 * low else (1,)
    major, minor = (
        tuple(value for value, digit in lines.items() if low <= value <= high and (digit in named) == wanted)
        for wanted in (True, False)
    )
    return Axis(low, high, title, major, minor, logarithmic=True)


def linear_axis(low: float, high: float, title: str, widen: bool = True) -> Axis:
    """With round ticks. It is widened to the next tick at each end, if that is asked for."""
    ticks = [float(tick) for tick in MaxNLocator(8, steps=[1, 2, 5, 10]).tick_values(low, high)]
    if widen:
        low, high = ticks[0], ticks[-1]
    slack = 1e-9 * (high - low)
    return Axis(low, high, title, tuple(round(t, 9) for t in ticks if low - slack <= t <= high + slack))


class Plot:
    """Labels wait until `finish`, so that they can keep clear of everything that was drawn."""

    def __init__(self, frame: Box, x: Axis, y: Axis, language: Language) -> None:
        self.canvas, self.frame, self.x_axis, self.y_axis = Canvas(), frame, x, y
        self.placer = Placer(self.canvas, frame)
        self._labels: list[tuple[Sequence[Row], Array]] = []
        canvas = self.canvas
        for pen, xs, ys in ((_MINOR, x.minor, y.minor), (_MAJOR, x.major, y.major)):
            for value in xs:
                canvas.line((self.x(value), frame.top), (self.x(value), frame.bottom), pen=pen)
            for value in ys:
                canvas.line((frame.left, self.y(value)), (frame.right, self.y(value)), pen=pen)
        canvas.rectangle(frame, Pen(width=0.6, layer=10))
        for value in x.major:
            canvas.text(self.x(value), frame.bottom + 7, language.number(value), TICK, 0.5)
        for value in y.major:
            canvas.text(frame.left - 3, self.y(value), language.number(value), TICK, 1)
        widest = max(TICK.width(language.number(value)) for value in y.major)
        canvas.upright_text(frame.left - widest - 10, (frame.top + frame.bottom) / 2, y.title, PLAIN)
        canvas.text((frame.left + frame.right) / 2, frame.bottom + 18, x.title, PLAIN, 0.5)

    def x(self, value: float) -> float:
        """Where a value lies, or the frame's edge if it lies outside."""
        return self.frame.left + self.frame.width * min(1.0, max(0.0, float(self.x_axis.share(value))))

    def y(self, value: float) -> float:
        return self.frame.bottom - self.frame.height * min(1.0, max(0.0, float(self.y_axis.share(value))))

    def holds(self, x: float, y: float) -> bool:
        return self.x_axis.low <= x <= self.x_axis.high and self.y_axis.low <= y <= self.y_axis.high

    def _points(self, xs: ArrayLike, ys: ArrayLike) -> list[Point]:
        """The points inside the frame's width, with one more wherever the curve crosses its top or bottom."""
        frame = self.frame
        across = frame.left + frame.width * self.x_axis.share(xs)
        down = np.clip(frame.bottom - frame.height * self.y_axis.share(ys), -_FAR, _FAR)
        kept = (across >= frame.left - 1e-6) & (across <= frame.right + 1e-6) & ~np.isnan(down)
        points = list(zip(across[kept].tolist(), down[kept].tolist(), strict=True))
        crossed = points[:1]
        for (x0, y0), (x1, y1) in pairwise(points):
            edges = (frame.top, frame.bottom)[:: 1 if y0 < y1 else -1]
            crossed += [(x0 + (x1 - x0) * (y - y0) / (y1 - y0), y) for y in edges if (y0 - y) * (y1 - y) < 0]
            crossed.append((x1, y1))
        return crossed

    def curve(self, xs: ArrayLike, ys: ArrayLike, pen: Pen) -> list[Point]:
        """Draw what the frame shows of a curve, which may leave it only at its ends."""
        frame = self.frame
        points = [(x, y) for x, y in self._points(xs, ys) if frame.top - 1e-6 <= y <= frame.bottom + 1e-6]
        if len(points) < 2:
            return []
        self.line(*_simplified(points), pen=pen)
        return points

    def band(self, xs: ArrayLike, lower: ArrayLike, upper: ArrayLike, colour: str | None) -> None:
        """Tint the area between two curves."""
        top, bottom = self.frame.top, self.frame.bottom
        edges = [[(x, min(bottom, max(top, y))) for x, y in self._points(xs, ys)] for ys in (lower, upper)]
        if all(edges):
            outline = _simplified(edges[0]) + _simplified(edges[1])[::-1]
            self.canvas.polygon(*outline, pen=Pen(None, fill=colour, layer=3, opacity=0.2))
            first, second = (along(edge, 2.0) for edge in edges)
            for share in (0.25, 0.5, 0.75):
                between = share * np.interp(second[:, 0], *first.T) + (1 - share) * second[:, 1]
                self.placer.avoid(np.column_stack([second[:, 0], between]), 0.5)

    def line(self, *points: Point, pen: Pen, weight: float = 1.0) -> None:
        """A line in the page's own points, which labels then avoid."""
        self.canvas.line(*points, pen=pen)
        self.placer.avoid(points, weight)

    def mark(self, x: float, y: float, shape: str, colour: str | None) -> Point:
        point = self.x(x), self.y(y)
        marker(self.canvas, *point, shape, colour)
        self.placer.reserve(Box(point[0] - 1.5, point[1] - 1.5, point[0] + 1.5, point[1] + 1.5))
        return point

    def label(self, rows: Sequence[Row], points: Sequence[Point], best: float = 0.3) -> None:
        """Name a point, or a polyline, if possible near the share `best` of its length."""
        if points and rows:
            anchors = along(points, 9.0) if len(points) > 1 else np.array(points)
            ends = len(anchors) // 12  # which are left alone
            anchors = anchors[ends : len(anchors) - ends : len(anchors) // _MOST_ANCHORS + 1]
            order = np.abs(np.linspace(0, 1, len(anchors)) - best).argsort(kind="stable")
            self._labels.append((rows, anchors[order]))

    def key(self, pens: Mapping[str, Pen]) -> None:
        """Name the curves under the plot."""
        x, y = self.frame.left, self.frame.bottom + 32
        for text, pen in pens.items():
            if x + 22 + TICK.width(text) > self.frame.right:
                x, y = self.frame.left, y + 10
            self.canvas.line((x, y), (x + 18, y), pen=pen)
            self.canvas.text(x + 22, y, text, TICK)
            x += TICK.width(text) + 33

    def finish(self) -> Canvas:
        """Labels of points go first, having least choice. One that fits nowhere keeps its first line."""
        for rows, anchors in sorted(self._labels, key=lambda label: len(label[1]) > 5):
            if not self.placer.label(rows, anchors):
                self.placer.label(rows[:1], anchors)
        return self.canvas


def marker(canvas: Canvas, x: float, y: float, shape: str, colour: str | None) -> None:
    """A `dot`, a `ring`, a `diamond` or a `triangle`."""
    pen = Pen(colour, 0.7, fill=WHITE if shape in ("ring", "triangle") else colour, layer=11)
    if shape == "diamond":
        canvas.polygon((x - 2.4, y), (x, y - 2.4), (x + 2.4, y), (x, y + 2.4), pen=pen)
    elif shape == "triangle":
        canvas.polygon((x - 2.8, y + 2.2), (x, y - 2.8), (x + 2.8, y + 2.2), pen=pen)
    else:
        canvas.circle(x, y, 1.3 if shape == "dot" else 2.0, pen)


def _simplified(points: Sequence[Point], tolerance: float = 0.06) -> list[Point]:
    """Without the points that lie on a straight line between their neighbours (Douglas and Peucker)."""
    table = np.array(points)
    kept, spans = {0, len(points) - 1}, [(0, len(points) - 1)]
    while spans:
        first, last = spans.pop()
        if last - first < 2:
            continue
        (dx, dy), offsets = table[last] - table[first], table[first + 1 : last] - table[first]
        strays = np.abs(offsets[:, 0] * dy - offsets[:, 1] * dx)
        if strays.max() > tolerance * math.hypot(dx, dy):
            kept.add(middle := first + 1 + int(strays.argmax()))
            spans += [(first, middle), (middle, last)]
    return [points[index] for index in sorted(kept)]
