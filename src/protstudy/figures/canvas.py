"""A drawing in points, with y downward, and its SVG.

WeasyPrint pays far more for an element than for a segment, so all the shapes of one pen become one path.
Text is aligned here, from the fonts' own widths, and the SVG has no ids, styles or links.
"""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from html import escape
from typing import NamedTuple

from matplotlib.path import Path

from protstudy.figures.fonts import TEXT_FAMILY, text_width

Point = tuple[float, float]

MM = 72 / 25.4
PAGE_WIDTH = 170 * MM  # with PAGE_HEIGHT, what A4 and letter both leave for a figure above its caption
PAGE_HEIGHT = 215 * MM
LEADING = 1.2

INK, GREY, WHITE = "#1b1f24", "#59616b", "#fff"
BLUE, RED, GREEN, PURPLE, OCHRE = "#17508c", "#b3261e", "#1c7048", "#6a3d9a", "#9a6200"

_UNPRINTABLE = re.compile(r"[\s\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]+")
_CODES = {"M": [Path.MOVETO], "L": [Path.LINETO], "C": [Path.CURVE4] * 3, "Z": [Path.CLOSEPOLY]}
_ARC = 0.5523  # the handle of a cubic that draws a quarter circle


@dataclass(frozen=True)
class Figure:
    """`name` is a safe file name, the same in every language. `shows` has the ids that it stands for.

    `places` tells where in its view box it draws each device, bus and element.
    """

    name: str
    svg: str
    width_mm: float
    height_mm: float
    caption: str
    shows: tuple[str, ...] = ()
    places: tuple["Place", ...] = ()


class Pen(NamedTuple):
    """How a shape is painted. Higher layers cover lower ones, and text covers all."""

    stroke: str | None = INK
    width: float = 0.7
    dash: str = ""
    fill: str | None = None
    layer: int = 5
    opacity: float = 1.0


class Font(NamedTuple):
    """With `indices`, the letter after each underscore is a subscript: never for a project's own text."""

    size: float = 7.0
    colour: str = INK
    bold: bool = False
    italic: bool = False
    indices: bool = False

    def runs(self, text: str) -> list[tuple[str, "Font", float]]:
        """The parts of a line, each with its font and how far it is lowered."""
        plain = self._replace(indices=False)
        if not self.indices:
            return [(text, plain, 0.0)]
        index = plain._replace(size=round(0.8 * self.size, 1), italic=False)
        parts = enumerate(re.split(r"_(\w)", text))
        return [(p, index, 0.28 * self.size) if n % 2 else (p, plain, 0.0) for n, p in parts if p]

    def width(self, text: str) -> float:
        return sum(text_width(run, font.size, self.bold) for run, font, _ in self.runs(text))


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    def meets(self, other: "Box", gap: float = 0.0) -> bool:
        across = self.left - gap < other.right and other.left < self.right + gap
        return across and self.top - gap < other.bottom and other.top < self.bottom + gap


class Place(NamedTuple):
    """Where a `device`, a `bus` or an `element` is drawn."""

    kind: str
    name: str
    box: Box

    def moved(self, x: float, y: float) -> "Place":
        left, top, right, bottom = self.box
        return self._replace(box=Box(left + x, top + y, right + x, bottom + y))


class _Text(NamedTuple):
    x: float
    y: float
    text: str
    font: Font


Row = tuple[str, Font]
"""One line of a label."""

LINE = Pen()
SOLID = Pen(None, fill=INK, layer=8)
PLAIN, STRONG, SMALL = Font(), Font(bold=True), Font(6.3, GREY)
# Each differs from the others in its dashes too, for a grey printer.
SERIES = (
    Pen(BLUE, 1.4),
    Pen(OCHRE, 1.4, "6 2"),
    Pen(GREEN, 1.4, "7 1.8 1.6 1.8"),
    Pen(PURPLE, 1.4, "2.6 1.6"),
    Pen(INK, 1.4, "10 1.8 1.6 1.8 1.6 1.8"),
)


def printable(text: str) -> str:
    """One line, without the characters that XML cannot hold."""
    return _UNPRINTABLE.sub(" ", text).strip()


def shorten(text: str, font: Font, width: float) -> str:
    """The text, or its two ends if it is too wide: long names often differ only in their last letters."""
    text = printable(text)
    if font.width(text) <= width:
        return text
    keep = min(len(text) // 2, int(width / font.size * 2))
    while keep > 1 and font.width(f"{text[:keep]}…{text[-keep:]}") > width:
        keep -= 1
    return f"{text[:keep]}…{text[-keep:]}"


def wrap(text: str, font: Font, width: float, most: int = 4) -> list[Row]:
    """Lines no wider than `width`, broken at spaces where there are any."""
    rest, lines = printable(text), list[str]()
    while len(lines) < most - 1 and font.width(rest) > width:
        fits = next(n for n in range(1, len(rest) + 1) if font.width(rest[: n + 1]) > width)
        cut = space if (space := rest.rfind(" ", 0, fits + 1)) > 0 else fits
        lines.append(rest[:cut])
        rest = rest[cut:].lstrip()
    return [(line, font) for line in (*lines, shorten(rest, font, width)) if line]


def measure(rows: Sequence[Row]) -> Point:
    """The width and height of a label."""
    width = max((font.width(text) for text, font in rows), default=0.0)
    return width, sum(font.size * LEADING for _, font in rows)


def _around(boxes: Sequence[Box]) -> Box:
    left, top, right, bottom = zip(*boxes or [Box(0, 0, 0, 0)], strict=True)
    return Box(min(left), min(top), max(right), max(bottom))


class Canvas:
    """`boxes` has the bounds of everything drawn, for those who must keep clear of it."""

    def __init__(self) -> None:
        self._shapes: list[tuple[Pen, str, Sequence[Point]]] = []
        self.texts: list[_Text] = []
        self.boxes: list[Box] = []
        self.places: list[Place] = []

    @property
    def bounds(self) -> Box:
        return _around(self.boxes)

    @contextmanager
    def showing(self, kind: str, name: str) -> Iterator[None]:
        """Note that what is drawn meanwhile stands for this thing."""
        first = len(self.boxes)
        yield
        if name and self.boxes[first:]:
            self.places.append(Place(kind, name, _around(self.boxes[first:])))

    def _add(self, pen: Pen, pattern: str, points: Sequence[Point]) -> None:
        xs, ys = zip(*points, strict=True)
        self._shapes.append((pen, pattern, points))
        self.boxes.append(Box(min(xs), min(ys), max(xs), max(ys)))

    def line(self, *points: Point, pen: Pen = LINE) -> None:
        self._add(pen, "M{}" + "L{}" * (len(points) - 1), points)

    def polygon(self, *points: Point, pen: Pen = LINE) -> None:
        self._add(pen, "M{}" + "L{}" * (len(points) - 1) + "Z", points)

    def rectangle(self, box: Box, pen: Pen = LINE) -> None:
        left, top, right, bottom = box
        self.polygon((left, top), (right, top), (right, bottom), (left, bottom), pen=pen)

    def circle(self, x: float, y: float, radius: float, pen: Pen = LINE) -> None:
        points = [(x + radius, y)]
        for c, s in ((1, 0), (0, 1), (-1, 0), (0, -1)):
            quarter = ((1, _ARC), (_ARC, 1), (0, 1))
            points += [(x + radius * (u * c - v * s), y + radius * (u * s + v * c)) for u, v in quarter]
        self._add(pen, "M{}" + "C{} {} {}" * 4 + "Z", points)

    def arrowhead(self, tail: Point, tip: Point, colour: str = INK, size: float = 4.5) -> None:
        length = math.dist(tail, tip) or 1.0
        dx, dy = (tip[0] - tail[0]) * size / length, (tip[1] - tail[1]) * size / length
        x, y = tip[0] - dx, tip[1] - dy
        self.polygon(tip, (x + dy / 3, y - dx / 3), (x - dy / 3, y + dx / 3), pen=SOLID._replace(fill=colour))

    def text(self, x: float, y: float, text: str, font: Font = PLAIN, align: float = 0.0) -> None:
        """One line whose middle is at `y`. `align` is 0 to start at `x`, 0.5 to centre and 1 to end there."""
        text = printable(text)
        if not text:
            return
        width, half = font.width(text), font.size / 2
        left = x - align * width
        self.boxes.append(Box(left, y - half, left + width, y + half))
        for run, own, lowered in font.runs(text):
            start = left + own.width(run) - own.width(run.lstrip()) + 0.2 * bool(lowered)
            self.texts.append(_Text(start, y + 0.35 * font.size + lowered, run.strip(), own))
            left += own.width(run)

    def label(self, x: float, top: float, rows: Iterable[Row], align: float = 0.0) -> None:
        for text, font in rows:
            self.text(x, top + font.size * LEADING / 2, text, font, align)
            top += font.size * LEADING

    def place(self, other: "Canvas", x: float, y: float, sideways: bool = False) -> None:
        """Copy another drawing, with its origin at (x, y). `sideways` lays its shapes' y along x."""
        for pen, pattern, points in other._shapes:
            self._add(pen, pattern, [(x + v, y + u) if sideways else (x + u, y + v) for u, v in points])
        self.places += (each.moved(x, y) for each in other.places)
        for text in other.texts:
            self.texts.append(text._replace(x=x + text.x, y=y + text.y))
            width, size = text.font.width(text.text), text.font.size
            left, top = x + text.x, y + text.y - 0.85 * size
            self.boxes.append(Box(left, top, left + width, top + size))

    def scaled(self, factor: float) -> "Canvas":
        """A copy of another size, with the same pens."""
        copy = Canvas()
        for pen, pattern, points in self._shapes:
            copy._add(pen, pattern, [(x * factor, y * factor) for x, y in points])
        for x, y, text, font in self.texts:
            copy.texts.append(_Text(x * factor, y * factor, text, font._replace(size=font.size * factor)))
        return copy

    def paths(self) -> Iterator[tuple[Pen, Path]]:
        """For matplotlib: all the shapes of each pen."""
        by_pen: dict[Pen, list[Path]] = {}
        for pen, pattern, points in self._shapes:
            codes = [code for letter in pattern for code in _CODES.get(letter, ())]
            by_pen.setdefault(pen, []).append(Path([*points, points[0]][: len(codes)], codes))
        return ((pen, Path.make_compound_path(*paths)) for pen, paths in by_pen.items())

    def figure(
        self, name: str, caption: str, shows: Iterable[str] = (), scale: float = 1.0, view: Box | None = None
    ) -> Figure:
        """The finished drawing, at `scale` or as much smaller as the page needs."""
        if view is None:
            left, top, right, bottom = self.bounds
            view = Box(left - 2, top - 2, right + 2, bottom + 2)
        scale = min(scale, PAGE_WIDTH / view.width, PAGE_HEIGHT / view.height)
        paths: dict[Pen, list[str]] = {}
        for pen, pattern, points in self._shapes:
            places = (f"{x - view.left:.1f} {y - view.top:.1f}" for x, y in points)
            paths.setdefault(pen, []).append(pattern.format(*places))
        body = [_path(pen, "".join(paths[pen])) for pen in sorted(paths, key=lambda pen: pen.layer)]
        body += [_text(text, view) for text in self.texts]
        width_mm, height_mm = round(view.width * scale / MM, 2), round(view.height * scale / MM, 2)
        svg = document(body, (view.width, view.height), (width_mm, height_mm), TEXT_FAMILY)
        drawn = tuple(each.moved(-view.left, -view.top) for each in self.places)
        return Figure(name, svg, width_mm, height_mm, caption, tuple(dict.fromkeys(shows)), drawn)


def marker(canvas: Canvas, x: float, y: float, shape: str, colour: str | None) -> None:
    """A `dot`, a `ring`, a `diamond` or a `triangle`."""
    pen = Pen(colour, 0.7, fill=WHITE if shape in ("ring", "triangle") else colour, layer=11)
    if shape == "diamond":
        canvas.polygon((x - 2.4, y), (x, y - 2.4), (x + 2.4, y), (x, y + 2.4), pen=pen)
    elif shape == "triangle":
        canvas.polygon((x - 2.8, y + 2.2), (x, y - 2.8), (x + 2.8, y + 2.2), pen=pen)
    else:
        canvas.circle(x, y, 1.3 if shape == "dot" else 2.0, pen)


def document(body: Iterable[str], view: Point, size_mm: Point, family: str) -> str:
    head = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{size_mm[0]:.2f}mm" height="{size_mm[1]:.2f}mm" '
        f'viewBox="0 0 {view[0]:.2f} {view[1]:.2f}" font-family="{family}" fill="{INK}" '
        'stroke-linejoin="round">'
    )
    return "\n".join([head, *body, "</svg>\n"])


def _path(pen: Pen, data: str) -> str:
    paint = f'fill="{pen.fill or "none"}"'
    if pen.opacity < 1:
        paint += f' fill-opacity="{pen.opacity:g}"'
    if pen.stroke:
        paint += f' stroke="{pen.stroke}" stroke-width="{pen.width:g}"'
    if pen.dash:
        paint += f' stroke-dasharray="{pen.dash}"'
    return f'<path {paint} d="{data}"/>'


def _text(text: _Text, view: Box) -> str:
    x, y, font = text.x - view.left, text.y - view.top, text.font
    style = f'x="{x:.1f}" y="{y:.1f}" font-size="{font.size:g}"'
    if font.colour != INK:
        style += f' fill="{font.colour}"'
    if font.bold:
        style += ' font-weight="700"'
    if font.italic:
        style += ' font-style="italic"'
    return f"<text {style}>{escape(text.text, quote=False)}</text>"
