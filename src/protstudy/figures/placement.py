"""Finds a place on a plot for each label: never on another label, and off the curves if possible."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from protstudy.devices import Array
from protstudy.figures.canvas import WHITE, Box, Canvas, Pen, Point, Row, measure

_CELL = 2.0
_PAD = 1.5
_AROUND = 3.5
_TAKEN = 1e6  # the cost of covering any part of a label; that of covering a curve is 1 for each cell
_DISTANCES = np.array([6.0, 13.0, 22.0, 36.0, 58.0, 90.0, 150.0])
_DIRECTIONS = np.array(
    [(1, -1), (1, 0), (0, -1), (-1, 1), (-1, 0), (0, 1), (1, 1), (-1, -1), (-3, 1), (-3, -1), (3, -1)]
)
_MORE_DISTANCES = np.union1d(_DISTANCES, [17.0, 29.0, 46.0, 72.0, 108.0, 128.0, 180.0, 215.0])
_MORE_DIRECTIONS = np.vstack([_DIRECTIONS, [(3, 1), (1, -3), (-1, -3), (1, 3), (-1, 3)]])
_CLEAR = 0.5  # the ink under a label that hides no curve
_PAPER = Pen(None, fill=WHITE, layer=2)


def along(points: Sequence[Point] | Array, step: float) -> Array:
    """Points at even steps along a polyline."""
    xs, ys = np.array(points, dtype=float).T
    run = np.concatenate([[0.0], np.cumsum(np.hypot(np.diff(xs), np.diff(ys)))])
    at = np.linspace(0, run[-1], int(run[-1] / step) + 2)
    return np.column_stack([np.interp(at, run, xs), np.interp(at, run, ys)])


class Placer:
    """Keeps a map of the ink inside a frame."""

    def __init__(self, canvas: Canvas, frame: Box) -> None:
        self._canvas, self._frame = canvas, frame
        self._ink = np.zeros((int(frame.width / _CELL) + 1, int(frame.height / _CELL) + 1))

    def _cells(self, points: Array) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
        cells = ((points - self._frame[:2]) / _CELL).astype(int)
        cells = np.clip(cells, 0, np.array(self._ink.shape) - 1)
        return cells[..., 0], cells[..., 1]

    def avoid(self, points: Sequence[Point] | Array, weight: float = 1.0) -> None:
        """Keep labels off a polyline."""
        cells = self._cells(along(points, _CELL / 2))
        self._ink[cells] = np.maximum(self._ink[cells], weight)

    def reserve(self, box: Box) -> None:
        """Keep labels out of a box."""
        (left, right), (top, bottom) = self._cells(np.array([box[:2], box[2:]]))
        self._ink[left : right + 1, top : bottom + 1] = _TAKEN

    def label(self, rows: Sequence[Row], anchors: Array, leader: bool = True) -> bool:
        """Write a label near one of these points, the earlier the better. False if there is no room.

        Where the best of the usual places covers a curve, many more are tried.
        """
        return self._label(rows, anchors, leader, _DISTANCES, _DIRECTIONS, _CLEAR) or self._label(
            rows, anchors, leader, _MORE_DISTANCES, _MORE_DIRECTIONS, _TAKEN / 2
        )

    def _label(
        self,
        rows: Sequence[Row],
        anchors: Array,
        leader: bool,
        distances: Array,
        directions: Array,
        most: float,
    ) -> bool:
        """Unless the best place covers the `most` ink."""
        size = np.array(measure(rows)) + 2 * _PAD
        number, distance, direction = (
            grid.ravel()
            for grid in np.meshgrid(range(len(anchors)), distances, range(len(directions)), indexing="ij")
        )
        way = directions[direction]
        starts = anchors[number]
        ends = starts + way * (distance / np.hypot(*way.T))[:, None]
        corners = ends + (np.sign(way) - 1) / 2 * size
        inside = ((corners >= self._frame[:2]) & (corners + size <= self._frame[2:])).all(axis=1)

        summed = np.pad(self._ink.cumsum(axis=0).cumsum(axis=1), ((1, 0), (1, 0)))

        def ink_between(first: Array, last: Array) -> Array:
            (x0, y0), (x1, y1) = self._cells(first), self._cells(last)
            return summed[x1 + 1, y1 + 1] - summed[x0, y1 + 1] - summed[x1 + 1, y0] + summed[x0, y0]

        covered = ink_between(corners, corners + size)
        crowd = np.minimum(ink_between(anchors - _AROUND, anchors + _AROUND), 25)
        steps = np.linspace(0.15, 0.97, 12)[:, None, None]
        under_leader = self._ink[self._cells(starts + steps * (ends - starts))]
        crossed = np.where(under_leader >= _TAKEN, 40.0, np.minimum(under_leader, 1)).mean(axis=0) * distance
        cost = 40 * covered + 0.6 * distance + 5 * crossed + 14 * number / len(anchors) + 0.3 * direction
        cost += 0.5 * distance * (way == 0).any(axis=1)  # a long level leader would pass for a dimension
        cost += 4 * crowd[number]  # a leader should end where its curve is alone
        best = int(np.where(inside, cost, np.inf).argmin())
        if not inside[best] or covered[best] >= most:
            return False

        box = Box(*corners[best].tolist(), *(corners[best] + size).tolist())
        self._canvas.rectangle(box, _PAPER._replace(layer=9) if covered[best] > _CLEAR else _PAPER)
        self._canvas.label(box.left + _PAD, box.top + _PAD, rows)
        self.reserve(box)
        if leader or distance[best] > _DISTANCES[0]:
            line = [(float(x), float(y)) for x, y in (starts[best], ends[best])]
            self._canvas.line(*line, pen=Pen(rows[0][1].colour, 0.35))
            self.avoid(line)
        return True
