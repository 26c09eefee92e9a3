"""A matplotlib plot in the report's style, whose labels keep clear of its curves.

Curves are given in the axes' own quantities. Labels, dimensions and keys are measured in points from the
page's top left, on a `Canvas` that matplotlib paints over the axes.
"""

import io
import math
import re
import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import matplotlib
import matplotlib.figure
import numpy as np
from matplotlib.lines import Line2D
from matplotlib.patches import PathPatch, Polygon
from matplotlib.path import Path
from matplotlib.text import Text
from matplotlib.ticker import MaxNLocator, NullLocator
from matplotlib.transforms import Affine2D
from numpy.typing import ArrayLike

from protstudy.devices import Array
from protstudy.figures.canvas import (
    INK,
    MM,
    PAGE_HEIGHT,
    PAGE_WIDTH,
    PLAIN,
    Box,
    Canvas,
    Figure,
    Font,
    Pen,
    Point,
    Row,
    marker,
)
from protstudy.figures.fonts import text_properties
from protstudy.figures.placement import Placer, along
from protstudy.language import Language

TICK = Font(6.8)
_MAJOR, _MINOR = Pen("#aab1ba", 0.4, layer=1), Pen("#dadee3", 0.3, layer=0)
_MOST_ANCHORS = 24
_SHORT = 16  # anchors on a curve that leaves its label little choice
_FAR = 1e6  # how many times the top of its axis stands for infinity
_STYLE = {
    "svg.fonttype": "none",
    "font.sans-serif": ["DejaVu Sans"],
    "text.parse_math": False,
    "text.hinting": "no_hinting",
    "lines.scale_dashes": False,
    "lines.solid_capstyle": "butt",
    "path.simplify_threshold": 0.06,
    "axes.linewidth": 0.6,
    "axes.edgecolor": INK,
}


@contextmanager
def house_style() -> Iterator[None]:
    """matplotlib's own defaults, whatever the user's settings: the same study gives the same bytes."""
    defaults = {key: value for key, value in matplotlib.rcParamsDefault.items() if key != "backend"}
    with matplotlib.rc_context({**defaults, **_STYLE}), warnings.catch_warnings():  # type: ignore[dict-item]
        warnings.filterwarnings("ignore", "Glyph .* missing")  # whatever shows the SVG finds a font for it
        yield


class NotebookFigure(matplotlib.figure.Figure):
    """A figure that a notebook shows without pyplot."""

    def _repr_png_(self) -> bytes:
        self.savefig(stream := io.BytesIO(), format="png", dpi=130)
        return stream.getvalue()


@dataclass(frozen=True)
class Axis:
    low: float
    high: float
    title: str
    major: tuple[float, ...]
    minor: tuple[float, ...] = ()
    logarithmic: bool = False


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


def _dashes(pen: Pen) -> Any:
    return (0, tuple(map(float, pen.dash.split()))) if pen.dash else "solid"


class Chart:
    """Labels wait until `place_labels`, so that they can keep clear of everything that was drawn."""

    def __init__(self, frame: Box, x: Axis, y: Axis, language: Language) -> None:
        self.canvas, self.frame, self.x_axis, self.y_axis = Canvas(), frame, x, y
        self.placer = Placer(self.canvas, frame)
        self._labels: list[tuple[Sequence[Row], Array, int]] = []
        self._figure = NotebookFigure()
        self.axes = axes = self._figure.add_axes((0, 0, 1, 1), frameon=False)
        axes.tick_params(length=0, pad=3.5, labelcolor=INK)
        widest = max(TICK.width(language.number(value)) for value in y.major)
        axes.set(xscale="log" if x.logarithmic else "linear", yscale="log" if y.logarithmic else "linear")
        for axis, own, place in (
            (axes.xaxis, x, (0.5, -14 / frame.height)),
            (axes.yaxis, y, (-(widest + 7) / frame.width, 0.5)),
        ):
            axis.set_minor_locator(NullLocator())
            labels = [language.number(value) for value in own.major]
            axis.set_ticks(own.major, labels, fontproperties=text_properties(TICK.size))
            axis.set_label_text(own.title, fontproperties=text_properties(PLAIN.size), color=INK)
            axis.set_label_coords(*place)
        axes.set(xlim=(x.low, x.high), ylim=(y.low, y.high))
        to_frame = Affine2D().scale(frame.width, -frame.height).translate(frame.left, frame.bottom)
        self._to_page: Any = (axes.transScale + axes.transLimits + to_frame).frozen()
        self._grid(_MINOR, x.minor, y.minor)
        self._grid(_MAJOR, x.major, y.major)
        self.canvas.rectangle(frame, Pen(width=0.6, layer=10))
        self.canvas.boxes.append(
            Box(frame.left - widest - 15, frame.top - 4, frame.right + 12, frame.bottom + 22)
        )

    def _grid(self, pen: Pen, xs: Sequence[float], ys: Sequence[float]) -> None:
        """As one line with gaps: matplotlib's own grid makes five artists for each line."""
        x, y, gap = self.x_axis, self.y_axis, (math.nan, math.nan)
        points = [point for at in xs for point in ((at, y.low), (at, y.high), gap)]
        points += [point for at in ys for point in ((x.low, at), (x.high, at), gap)]
        if points:
            self._line(np.array(points), pen).set_clip_on(False)

    def _line(self, points: Array, pen: Pen, name: str = "") -> Line2D:
        style = {"color": pen.stroke, "linewidth": pen.width, "linestyle": _dashes(pen), "zorder": pen.layer}
        return self.axes.add_line(Line2D(*points.T, label=name or "_", snap=False, **style))

    def x(self, value: float) -> float:
        """Where a value lies, or the frame's edge if it lies outside."""
        within = min(self.x_axis.high, max(self.x_axis.low, value))
        return float(self._to_page.transform((within, self.y_axis.low))[0])

    def y(self, value: float) -> float:
        within = min(self.y_axis.high, max(self.y_axis.low, value))
        return float(self._to_page.transform((self.x_axis.low, within))[1])

    def holds(self, x: float, y: float) -> bool:
        return self.x_axis.low <= x <= self.x_axis.high and self.y_axis.low <= y <= self.y_axis.high

    def _finite(self, xs: ArrayLike, ys: ArrayLike) -> Array:
        axis = self.y_axis
        least = axis.low / _FAR if axis.logarithmic else -math.inf
        points = np.column_stack([xs, np.clip(ys, least, _FAR * abs(axis.high))])
        return points[~np.isnan(points[:, 1])]

    def curve(self, xs: ArrayLike, ys: ArrayLike, pen: Pen, name: str = "") -> list[Point]:
        """Draw a curve that leaves the frame only at its ends, and give what the frame shows of it."""
        if shown := self.course(xs, ys):
            self._line(self._finite(xs, ys), pen, name)
            self.placer.avoid(shown)
        return shown

    def course(self, xs: ArrayLike, ys: ArrayLike) -> list[Point]:
        """What the frame would show of a curve."""
        if len(points := self._finite(xs, ys)) < 2:
            return []
        left, top, right, bottom = self.frame
        inside = (left + 0.99, top + 0.99, right - 0.99, bottom - 0.99)  # matplotlib clips one point outside
        cut = Path(self._to_page.transform(points)).cleaned(clip=inside)
        shown = [(x, y) for x, y in np.asarray(cut.vertices)[np.asarray(cut.codes) != Path.STOP].tolist()]
        return shown if len(shown) > 1 else []

    @property
    def view(self) -> Box:
        """The part of the page that its figure shows."""
        left, top, right, bottom = self.canvas.bounds
        return Box(left - 2, top - 2, right + 2, bottom + 2)

    def band(self, xs: ArrayLike, lower: ArrayLike, upper: ArrayLike, colour: str | None) -> None:
        """Tint the area between two curves."""
        edges = [self._finite(xs, ys) for ys in (lower, upper)]
        if all(map(len, edges)):
            outline = np.concatenate([edges[0], edges[1][::-1]])
            self.axes.add_artist(Polygon(outline, facecolor=colour, linewidth=0, alpha=0.2, zorder=3))
            on_page = (
                np.clip(self._to_page.transform(edge), self.frame[:2], self.frame[2:]) for edge in edges
            )
            first, second = (along(edge, 2.0) for edge in on_page)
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
            turn = (len(anchors) > 5) + (len(anchors) > _SHORT)
            ends = len(anchors) // 12  # which are left alone
            anchors = anchors[ends : len(anchors) - ends : len(anchors) // _MOST_ANCHORS + 1]
            order = np.abs(np.linspace(0, 1, len(anchors)) - best).argsort(kind="stable")
            self._labels.append((rows, anchors[order], turn))

    def key(self, pens: Mapping[str, Pen]) -> None:
        """Name the curves under the plot."""
        x, y = self.frame.left, self.frame.bottom + 32
        for text, pen in pens.items():
            if x + 22 + TICK.width(text) > self.frame.right:
                x, y = self.frame.left, y + 10
            self.canvas.line((x, y), (x + 18, y), pen=pen)
            self.canvas.text(x + 22, y, text, TICK)
            x += TICK.width(text) + 33

    def place_labels(self) -> None:
        """Points and short curves go first, having least choice. A label with no room keeps one line."""
        for rows, anchors, _ in sorted(self._labels, key=lambda label: label[2]):
            if not self.placer.label(rows, anchors):
                self.placer.label(rows[:1], anchors)
        self._labels.clear()

    def finish(self) -> matplotlib.figure.Figure:
        """The figure, cut to what was drawn."""
        self.place_labels()
        view, frame, figure = self.view, self.frame, self._figure
        figure.set_size_inches(view.width / 72, view.height / 72)
        to_figure = Affine2D().translate(-view.left, -view.bottom).scale(1 / view.width, -1 / view.height)
        corner = to_figure.transform((frame.left, frame.bottom)).tolist()
        self.axes.set_position((corner[0], corner[1], frame.width / view.width, frame.height / view.height))
        page: dict[str, Any] = {"transform": to_figure + figure.transFigure, "clip_on": False}
        for pen, path in self.canvas.paths():
            paint: dict[str, Any] = {"edgecolor": pen.stroke or "none", "facecolor": pen.fill or "none"}
            paint |= {"linewidth": pen.width, "linestyle": _dashes(pen), "joinstyle": "round", "snap": False}
            alpha = pen.opacity if pen.opacity < 1 else None
            self.axes.add_artist(PathPatch(path, zorder=pen.layer, alpha=alpha, **paint, **page))
        for x, y, text, font in self.canvas.texts:
            properties = text_properties(font.size, font.bold, font.italic)
            self.axes.add_artist(
                Text(x, y, text, color=font.colour, fontproperties=properties, zorder=20, **page)
            )
        return figure

    def figure(self, name: str, caption: str, shows: Iterable[str] = ()) -> Figure:
        """As SVG, with its words as text, and no larger than a page."""
        figure, stream = self.finish(), io.StringIO()
        with matplotlib.rc_context({"svg.hashsalt": name}):
            unsigned = dict.fromkeys(("Creator", "Date", "Format", "Type"))
            figure.savefig(stream, format="svg", metadata=unsigned, facecolor="none")
        width, height = (72 * figure.get_size_inches()).tolist()
        scale = min(1.0, PAGE_WIDTH / width, PAGE_HEIGHT / height) / MM
        svg = stream.getvalue()
        size_mm = round(width * scale, 2), round(height * scale, 2)
        return Figure(name, _plain(svg[svg.index("<svg") :]), *size_mm, caption, tuple(dict.fromkeys(shows)))


def _plain(svg: str) -> str:
    """matplotlib's SVG with attributes for its styles and with no idle groups, which prints sooner."""
    kept: list[bool] = []

    def attributes(style: re.Match[str]) -> str:
        return " ".join('{}="{}"'.format(*each.split(": ", 1)) for each in style[1].split("; "))

    def rewritten(found: re.Match[str]) -> str:
        tag = found[0]
        if tag.startswith("<g ") or tag == "<g>":
            idle = bool(re.fullmatch(r'<g id="\w[\w.]*"/?>', tag))
            kept.extend([not idle] * (not tag.endswith("/>")))
            return "" if idle else tag
        if tag == "</g>":
            return tag * kept.pop()
        return re.sub(r'style="([^"]+)"', attributes, re.sub(r' transform="rotate\(-0 [^"]*"', "", tag))

    svg = re.sub(r"<style.*?</style>", "", svg, count=1).replace("<svg ", '<svg stroke-linejoin="round" ', 1)
    return re.sub(r">\s*\n\s*<", ">\n<", re.sub(r"<[^>]*>", rewritten, svg))
