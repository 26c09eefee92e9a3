"""IEC 60617 symbols. Each is drawn down the line x = 0 from y = 0, with its own length of conductor."""

import math
from collections.abc import Sequence
from functools import cache

from protstudy.figures.canvas import LINE, SOLID, WHITE, Box, Canvas, Font, Pen
from protstudy.project.vector_group import Winding

THIN = Pen(width=0.5, layer=7)
_MASK = Pen(None, fill=WHITE, layer=6)
_OVER = Pen(layer=7)
_LETTER = Font(8, bold=True)
WINDING_RADIUS = 8.5
STAR_LENGTH = 20.0  # from the top of a three-winding transformer to the centres of its lower windings


def _blade(closed: bool = False) -> Canvas:
    """A contact. Switching devices are drawn open, as the standard does, unless their state matters."""
    canvas = Canvas()
    canvas.line((0, 0), (0, 3))
    canvas.line((0, 16), (0, 13), (-1.8, 2.6) if closed else (-5.5, 4))
    return canvas


@cache
def breaker() -> Canvas:
    canvas = _blade()
    canvas.line((-2, 1), (2, 5))
    canvas.line((2, 1), (-2, 5))
    return canvas


@cache
def switch(closed: bool) -> Canvas:
    canvas = _blade(closed)
    canvas.line((-2.4, 3), (2.4, 3))
    return canvas


def _framed(contact: Canvas) -> Canvas:
    canvas = Canvas()
    canvas.place(contact, 0, 1)
    canvas.line((0, 0), (0, 1))
    canvas.rectangle(Box(-7.5, 0, 5.5, 17))
    return canvas


@cache
def recloser() -> Canvas:
    """A breaker in one enclosure with its control."""
    return _framed(breaker())


@cache
def sectionalizer() -> Canvas:
    """A disconnector in one enclosure with its control."""
    return _framed(switch(closed=False))


@cache
def fuse() -> Canvas:
    canvas = Canvas()
    canvas.line((0, 0), (0, 11))
    canvas.rectangle(Box(-2.2, 0, 2.2, 11))
    return canvas


def device(kind: str) -> Canvas:
    """The symbol of a device's interrupter."""
    return {"relay": breaker, "breaker": breaker, "recloser": recloser, "sectionalizer": sectionalizer}.get(
        kind, fuse
    )()


@cache
def current_transformer() -> Canvas:
    canvas = Canvas()
    canvas.line((0, 0), (0, 9))
    canvas.circle(0, 4.5, 3.6)
    canvas.line((3.6, 4.5), (11, 4.5), pen=THIN)
    for x in (5.5, 7.3):
        canvas.line((x - 1, 6.5), (x + 1, 2.5), pen=THIN)
    return canvas


def winding(
    canvas: Canvas, x: float, y: float, kind: Winding, shift: tuple[float, float], impedance: bool = False
) -> None:
    """One circle of a transformer. Its connection is drawn `shift` away from the centre.

    An earthed neutral is drawn solid, or through an `impedance`.
    """
    canvas.circle(x, y, WINDING_RADIUS, _MASK)
    canvas.circle(x, y, WINDING_RADIUS, _OVER)
    x, y = x + shift[0], y + shift[1]
    arms = [(math.sin(turn * math.tau / 3), math.cos(turn * math.tau / 3)) for turn in range(3)]
    if kind.letter == "D":
        canvas.polygon(*((x + 3.6 * u, y + 0.5 - 3.6 * v) for u, v in arms), pen=THIN)
        return
    for u, v in arms:
        if kind.letter == "Y":
            canvas.line((x, y), (x + 3.5 * u, y + 3.5 * v), pen=THIN)
        else:
            canvas.line(
                (x, y), (x + 2.2 * u, y + 2.2 * v), (x + 3.3 * u + 2 * v, y + 3.3 * v - 2 * u), pen=THIN
            )
    if kind.earthed:
        end = x - (23 if impedance else 13)
        canvas.line((x, y), (end, y), (end, y + 2.5), pen=THIN)
        canvas.place(earth(), end, y + 2.5)
        if impedance:
            canvas.rectangle(Box(x - 19.5, y - 1.7, x - 11.5, y + 1.7), THIN._replace(fill=WHITE, layer=8))


@cache
def earth() -> Canvas:
    canvas = Canvas()
    for step, half in enumerate((3.0, 1.9, 0.8)):
        canvas.line((-half, 1.4 * step), (half, 1.4 * step), pen=THIN)
    return canvas


def transformer(windings: Sequence[Winding], impedances: Sequence[bool] = (False, False)) -> Canvas:
    """The first winding is on top. With three, the others lie side by side, joined at their centres."""
    canvas = Canvas()
    winding(canvas, 0, WINDING_RADIUS, windings[0], (0, -1.8), impedances[0])
    if len(windings) == 2:
        winding(canvas, 0, WINDING_RADIUS + 12, windings[1], (0, 1.2), impedances[1])
    else:
        for side, kind in zip((-1, 1), windings[1:], strict=True):
            winding(canvas, 6.5 * side, STAR_LENGTH, kind, (1.5 * side, 1.2))
    return canvas


@cache
def voltage_transformer() -> Canvas:
    canvas = Canvas()
    canvas.circle(0, 3.4, 3.4)
    canvas.circle(0, 7.8, 3.4)
    return canvas


@cache
def fused_transformer() -> Canvas:
    """A distribution transformer with its fuse."""
    canvas = Canvas()
    canvas.line((0, 0), (0, 10.5))
    canvas.rectangle(Box(-1.7, 0, 1.7, 8))
    canvas.place(voltage_transformer(), 0, 10.5)
    return canvas


@cache
def earthing_transformer(impedance: bool = False) -> Canvas:
    canvas = Canvas()
    winding(canvas, 0, WINDING_RADIUS, Winding("Z", earthed=True, clock=0), (0, 0), impedance)
    return canvas


@cache
def grid() -> Canvas:
    """A network feeder, as IEC 60909 draws it."""
    canvas = Canvas()
    canvas.rectangle(Box(-9, 0, 9, 18))
    canvas.polygon((0, 0), (9, 9), (0, 18), (-9, 9), pen=THIN)
    canvas.line((-9, 0), (9, 18), pen=THIN)
    canvas.line((9, 0), (-9, 18), pen=THIN)
    return canvas


def sine(canvas: Canvas, x: float, y: float, half: float) -> None:
    steps = [step / 6 - 1 for step in range(13)]
    canvas.line(*((x + half * u, y + 0.38 * half * math.sin(math.pi * u)) for u in steps), pen=THIN)


@cache
def machine(letter: str) -> Canvas:
    """G for a generator and M for a motor."""
    canvas = Canvas()
    canvas.circle(0, 9, 9)
    canvas.text(0, 7, letter, _LETTER, 0.5)
    sine(canvas, 0, 13.3, 3.6)
    return canvas


@cache
def inverter() -> Canvas:
    canvas = Canvas()
    canvas.rectangle(Box(-9, 0, 9, 18))
    canvas.line((-9, 0), (9, 18))
    sine(canvas, 3.5, 5, 3)
    for y in (12.5, 14.5):
        canvas.line((-6.5, y), (-1, y))
    return canvas


@cache
def load() -> Canvas:
    canvas = Canvas()
    canvas.line((0, 0), (0, 4))
    canvas.polygon((-3.2, 3), (3.2, 3), (0, 11), pen=SOLID)
    return canvas


@cache
def arrester() -> Canvas:
    canvas = Canvas()
    canvas.rectangle(Box(-3, 0, 3, 12))
    canvas.line((0, 0), (0, 5))
    canvas.arrowhead((0, 0), (0, 9))
    canvas.line((0, 12), (0, 15))
    canvas.place(earth(), 0, 15)
    return canvas


@cache
def cable() -> Canvas:
    """The sealing ends of an underground line."""
    canvas = Canvas()
    canvas.line((0, 0), (0, 12))
    canvas.polygon((-2.4, 0), (2.4, 0), (0, 4))
    canvas.polygon((-2.4, 12), (2.4, 12), (0, 8))
    return canvas


@cache
def continuation() -> Canvas:
    """The conductor goes on elsewhere."""
    canvas = Canvas()
    canvas.polygon((-3.5, 0), (3.5, 0), (3.5, 5), (0, 9), (-3.5, 5), pen=LINE)
    return canvas
