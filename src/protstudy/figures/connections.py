"""How the three sequence networks are joined for each shunt fault."""

from protstudy.figures import symbols
from protstudy.figures.canvas import BLUE, GREY, SMALL, SOLID, WHITE, Box, Canvas, Figure, Font, Pen, Point
from protstudy.language import Language

_WIDTH, _HEIGHT, _STEP = 100.0, 58.0, 146.0  # of one network, and from each to the next
_ABOVE, _BELOW = -16.0, _HEIGHT + 16
_SEQUENCES = (("positive", "1"), ("negative", "2"), ("zero", "0"))
_SYMBOL = Font(9, italic=True, indices=True)
_LINK = Pen(BLUE, 1.2)
_PART = Pen(fill=WHITE, layer=6)
_TERMINAL = Pen(fill=WHITE, layer=9)


def sequence_connection(kind: str, language: Language, resistance: bool = False) -> Figure:
    """`kind` is 3ph, ll, llg or lg. With `resistance` the fault's own is drawn too."""
    canvas = Canvas()
    networks = {"3ph": 1, "ll": 2, "llg": 3, "lg": 3}[kind]
    for index in range(networks):
        _network(canvas, index, language)
    first, second, third = (index * _STEP + _WIDTH for index in range(3))
    if kind == "3ph":
        _link(canvas, (first, 0), (first + 40, 0), (first + 40, _HEIGHT), (first, _HEIGHT))
        resistor = first + 20, 0.0, "R"
    elif kind == "lg":
        for x in (first, second):  # each network's fault point goes to the next one's neutral
            _link(canvas, (x, 0), (x + 22, 0), (x + 22, _HEIGHT), (x + _STEP - _WIDTH, _HEIGHT))
        _link(canvas, (third, 0), (third + 22, 0), (third + 22, _BELOW), (first, _BELOW), (first, _HEIGHT))
        resistor = (second + third) / 2, _BELOW, "3R"
    else:
        last = second if kind == "ll" else third
        for y, rail in ((0.0, _ABOVE), (_HEIGHT, _BELOW)):
            _link(canvas, (first, y), (first, rail), (last, rail), (last, y))
            if kind == "llg":
                _link(canvas, (second, y), (second, rail))
                canvas.circle(second, rail, 1.8, SOLID._replace(fill=BLUE))
        resistor = last - _STEP / 2, _ABOVE, "R" if kind == "ll" else "3R"
    if resistance:
        x, y, name = resistor
        canvas.rectangle(Box(x - 10, y - 3.5, x + 10, y + 3.5), _PART)
        canvas.text(x, y + (11 if y > 0 else -11), name, _SYMBOL, 0.5)
    caption = language("figure.connection", fault=language(f"figure.fault.{kind}"))
    return canvas.figure(f"connection-{kind}" + "-resistance" * resistance, caption)


def _link(canvas: Canvas, *points: Point) -> None:
    canvas.line(*points, pen=_LINK)


def _network(canvas: Canvas, index: int, language: Language) -> None:
    """A Thévenin equivalent, with the fault point above and the neutral below, both on its right."""
    name, digit = _SEQUENCES[index]
    left = index * _STEP
    right, middle = left + _WIDTH, _HEIGHT / 2
    canvas.rectangle(Box(left - 13, -10, right - 24, _HEIGHT + 10), Pen(None, fill="#f0f2f5", layer=0))
    canvas.line((right, 0), (left, 0), (left, _HEIGHT), (right, _HEIGHT))
    canvas.rectangle(Box(left + 22, -4, left + 50, 4), _PART)
    canvas.text(left + 36, 12, f"Z_{digit}", _SYMBOL, 0.5)
    if not index:
        canvas.circle(left, middle, 9, _PART)
        symbols.sine(canvas, left, middle, 5)
        canvas.text(left + 13, middle, "E", _SYMBOL)
    canvas.arrowhead((left, 0), (left + 68, 0), size=6)
    canvas.text(left + 65, 10, f"I_{digit}", _SYMBOL, 0.5)
    canvas.line((right, _HEIGHT - 7), (right, 10), pen=Pen(GREY, 0.5))
    canvas.arrowhead((right, _HEIGHT), (right, 7), GREY)
    canvas.text(right - 4, middle, f"U_{digit}", _SYMBOL, align=1)
    canvas.text(left + 4, _HEIGHT - 7, language(f"figure.sequence.{name}"), SMALL)
    for y in (0, _HEIGHT):
        canvas.circle(right, y, 2, _TERMINAL)
