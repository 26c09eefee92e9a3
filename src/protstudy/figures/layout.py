"""Lays trees of bays out from the top down, and cuts them into panels that fit on sheets.

Neighbouring subtrees are pushed together until their outlines touch, as in Reingold and Tilford's method.
"""

import math
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from protstudy.devices import Array
from protstudy.figures.canvas import Box, Canvas, Pen, Point, Row, measure

_CELL = 2.0  # the step in y of an outline
_GAP = 9.0
_DETOUR = 40.0  # the width that it is worth to keep a bay out of a loop
_OVERHANG = 8.0
TWIG = 3  # a subtree of so few buses stays with the bus that feeds it
_SPRIG = 14  # and one of so few is not cut, if it can be helped
_MOST_IN_PANEL = 150


@dataclass(eq=False)
class Bay:
    """What hangs from a bus: `drawing` starts at y = 0, where it touches the bus at each of `taps`.

    If it leads to another `bus`, that is a `bar` at `height`, with a `label`, `side` at its right end and
    `bays` below; `buses` counts all that it leads to. `lean` keeps it on the left (−1) or the right (1) of
    its neighbours, and `arm` orders the bays that a loop joins. `tag` is room kept for a reference.
    """

    drawing: Canvas
    height: float
    taps: tuple[float, ...] = (0.0,)
    symbols: frozenset[str] = frozenset()
    bar: Pen | None = None
    centred: bool = False
    label: Sequence[Row] = ()
    side: Canvas | None = None
    bays: list["Bay"] = field(default_factory=list)
    reach: float = 0.0  # how far to the right the bar must run, whatever hangs from it
    buses: int = 0
    lean: int = 0
    arm: int | None = None
    tag: Box | None = None
    bus: str = ""


@dataclass(frozen=True, eq=False)
class Shape:
    """A bay with what is drawn beyond it, and its left and right outlines at each step of y."""

    bay: Bay
    left: Array
    right: Array
    span: Point = (0.0, 0.0)
    beyond: tuple[tuple[float, "Shape"], ...] = ()

    @property
    def width(self) -> float:
        return float(self.right.max() - self.left.min())

    @property
    def height(self) -> float:
        return len(self.left) * _CELL

    def draw(self, canvas: Canvas, x: float, y: float) -> Iterator[tuple[Bay, Point]]:
        """Draw it with its origin at (x, y), and give each bay with its own origin."""
        bay = self.bay
        canvas.place(bay.drawing, x, y)
        if bay.label:
            box = _label_box(bay, self.span[0])
            with canvas.showing("bus", bay.bus):
                canvas.label(x + box.right, y + box.top, bay.label, align=1)
        yield bay, (x, y)
        y += bay.height
        if bay.bar:
            with canvas.showing("bus", bay.bus):
                canvas.line((x + self.span[0], y), (x + self.span[1], y), pen=bay.bar)
        if bay.side:
            canvas.place(bay.side, x + self.span[1], y)
        for offset, shape in self.beyond:
            yield from shape.draw(canvas, x + offset, y)


def _label_box(bay: Bay, bar_left: float) -> Box:
    """A bus's label sits on its bar if that is long enough, and otherwise at its left end."""
    width, height = measure(bay.label)
    near = [box.left for box in bay.drawing.boxes if box.bottom > bay.height - 2 - height]
    right, bottom = min([0.0, *near]) - 3, bay.height - 2
    if right - width < bar_left:
        right, bottom = min(right, bar_left - 3), bay.height + 7
    return Box(right - width, bottom - height, right, bottom)


def _outline(boxes: Sequence[Box], cells: int = 1) -> tuple[Array, Array]:
    cells = max(cells, math.ceil(max((box.bottom for box in boxes), default=0) / _CELL) + 1)
    left, right = np.full(cells, np.inf), np.full(cells, -np.inf)
    for box in boxes:
        rows = slice(max(0, int(box.top / _CELL) - 1), int(box.bottom / _CELL) + 2)
        left[rows] = np.minimum(left[rows], box.left)
        right[rows] = np.maximum(right[rows], box.right)
    return left, right


def _clearance(first: Shape, second: Shape) -> float:
    """How far to the right of `first` the origin of `second` must be."""
    if first.bay.arm is not None and second.bay.arm is not None:  # leave a lane for the loop between them
        return float(first.right.max() - second.left.min()) + _GAP
    rows = min(len(first.right), len(second.left))
    return float((first.right[:rows] - second.left[:rows]).max()) + _GAP


def _pack(shapes: Sequence[Shape]) -> list[tuple[float, Shape]]:
    """Side by side: the largest first, then each on the side that is nearer and adds less width."""

    def order(shape: Shape) -> tuple[bool, bool, int]:
        bay = shape.bay
        return bool(bay.lean), bay.arm is None, -bay.buses if bay.arm is None else bay.arm

    placed: list[tuple[float, Shape]] = []
    away = -sum({shape.bay.lean for shape in shapes})  # from a loop that is to close on one side
    for shape in sorted(shapes, key=order):
        if not placed:
            placed.append((0.0, shape))
            continue
        on_right = max(x + _clearance(other, shape) for x, other in placed)
        on_left = min(x - _clearance(shape, other) for x, other in placed)
        grows_right = on_right + shape.right.max() - max(x + other.right.max() for x, other in placed)
        grows_left = min(x + other.left.min() for x, other in placed) - on_left - shape.left.min()
        dearer_right = max(0.0, grows_right) + on_right - max(0.0, grows_left) + on_left - _DETOUR * away
        side = shape.bay.lean or (1 if shape.bay.arm is not None or dearer_right <= 1 else -1)
        placed.append((on_right if side > 0 else on_left, shape))
    return placed


def _compose(bay: Bay, own: tuple[Array, Array], shapes: Sequence[Shape]) -> Shape:
    if not bay.bar:
        return Shape(bay, *own)
    placed = _pack(shapes)
    taps = [x + tap for x, shape in placed for tap in shape.bay.taps] or [0.0]
    shift = (bay.taps[0] + bay.taps[-1] - (min(taps) + max(taps) if bay.centred else 0.0)) / 2
    ends = [*bay.taps, bay.reach, *(tap + shift for tap in taps if placed)]
    overhang = _OVERHANG * max(0.0, bay.bar.width - 0.7) if bay.bar.width > 1 else 0.0
    span = min(ends) - overhang, max(ends) + overhang
    boxes = [Box(span[0], bay.height - 1, span[1], bay.height + 1)]
    if bay.label:
        boxes.append(_label_box(bay, span[0]))
    if bay.side:
        side = bay.side.bounds
        boxes.append(Box(span[1], bay.height + side.top, span[1] + side.right, bay.height + side.bottom))
    first = round(bay.height / _CELL)
    left, right = _outline(boxes, max([len(own[0]), *(first + len(shape.left) for shape in shapes)]))
    for start, x, outline in ((0, 0.0, own), *((first, x + shift, (s.left, s.right)) for x, s in placed)):
        rows = slice(start, start + len(outline[0]))
        left[rows] = np.minimum(left[rows], outline[0] + x)
        right[rows] = np.maximum(right[rows], outline[1] + x)
    return Shape(bay, left, right, span, tuple((x + shift, shape) for x, shape in placed))


class SheetLayout:
    """`stub` makes what stands for a bay that goes to another panel, and `resume` prepares the bay for it."""

    def __init__(self, room: Point, stub: Callable[[Bay], Bay], resume: Callable[[Bay], Bay]) -> None:
        self.room, self._stub, self._resume = room, stub, resume
        self._own: dict[Bay, tuple[Array, Array]] = {}
        self._whole: dict[Bay, Shape] = {}
        self._stubs: dict[Bay, Bay] = {}

    def whole(self, bay: Bay) -> Shape:
        """A bay with everything beyond it."""
        if bay not in self._whole:
            self._whole[bay] = self._shape(bay, [self.whole(other) for other in bay.bays])
        return self._whole[bay]

    def _shape(self, bay: Bay, shapes: Sequence[Shape]) -> Shape:
        if bay not in self._own:
            self._own[bay] = _outline([*bay.drawing.boxes, *([bay.tag] if bay.tag else [])])
        return _compose(bay, self._own[bay], shapes)

    def fits(self, bay: Bay, scale: float = 1.0) -> bool:
        """Whether it goes on one sheet, with everything beyond it."""
        return bay.buses <= _MOST_IN_PANEL and self._within(self.whole(bay), scale)

    def _within(self, shape: Shape, scale: float = 1.0) -> bool:
        return shape.width * scale <= self.room[0] and shape.height * scale <= self.room[1]

    def panels(self, roots: Sequence[Bay]) -> Iterator[Shape]:
        """Each panel, followed by those that go on from it, the smallest first."""
        waiting = deque([root] for root in roots)
        while waiting:
            panel, cut = self._grow(waiting.popleft())
            yield panel
            waiting.extendleft([self._resume(bay), bay] for bay in sorted(cut, key=lambda bay: -bay.buses))

    def _grow(self, stem: Sequence[Bay]) -> tuple[Shape, list[Bay]]:
        """As much as fits (loops, side branches, then the trunk), and the bays left for other panels.

        `stem` is drawn whether it fits or not, so that every panel makes headway.
        """
        root, opened, entire = stem[0], set(stem), set[Bay]()

        def shape(bay: Bay) -> Shape:
            if bay in opened:
                return self._shape(bay, [shape(other) for other in bay.bays])
            if bay.bar and bay not in entire:
                if bay not in self._stubs:
                    self._stubs[bay] = self._stub(bay)
                bay = self._stubs[bay]
            return self.whole(bay)

        def attempt(group: set[Bay], bay: Bay, twigs: Sequence[Bay] = ()) -> bool:
            group.add(bay)
            entire.update(twigs)
            if self._within(shape(root)):
                return True
            group.remove(bay)
            entire.difference_update(twigs)
            return False

        def onward(bay: Bay) -> list[Bay]:
            return sorted(
                (other for other in bay.bays if other.bar),
                key=lambda other: (other.arm is not None, -other.buses),
            )

        cut, stack = [], onward(stem[-1])
        while stack:
            bay = stack.pop()
            if bay in entire or (self.fits(bay) and attempt(entire, bay)):
                continue
            twigs = [other for other in onward(bay) if other.buses <= TWIG]
            if bay.buses <= _SPRIG and self.fits(bay):
                cut.append(bay)
            elif attempt(opened, bay, twigs) or (len(opened) == len(stem) and attempt(opened, bay)):
                stack += onward(bay)
            else:
                cut.append(bay)
        return shape(root), cut


def free_place(taken: Sequence[Box], size: Point, room: Point, gap: float = 14.0) -> Point | None:
    """The highest, then leftmost, place on a sheet for a panel. An empty sheet takes any."""
    for y in sorted({0.0, *(box.bottom + gap for box in taken)}):
        for x in sorted({0.0, *(box.right + gap for box in taken)}):
            box = Box(x, y, x + size[0], y + size[1])
            inside = not taken or (box.right <= room[0] and box.bottom <= room[1])
            if inside and not any(box.meets(other, gap - 1) for other in taken):
                return x, y
    return None
