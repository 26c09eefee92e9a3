"""The key at the foot of a single-line diagram."""

from collections.abc import Collection

from protstudy.figures import symbols
from protstudy.figures.canvas import BLUE, GREY, SMALL, Canvas, Font, Pen, wrap
from protstudy.language import Language
from protstudy.project.vector_group import Winding

_ROW = 17.0


def _arrow() -> Canvas:
    canvas = Canvas()
    canvas.line((0, 0), (0, 8), pen=Pen(BLUE, 0.6))
    canvas.arrowhead((0, 0), (0, 10), BLUE)
    return canvas


def _entries() -> dict[str, Canvas]:
    return {
        "grid": symbols.grid(),
        "generator": symbols.machine("G"),
        "inverter": symbols.inverter(),
        "motor": symbols.machine("M"),
        "transformer": symbols.transformer([Winding("D", False, 0), Winding("Y", False, 0)]),
        "earthing": symbols.earthing_transformer(),
        "distribution": symbols.fused_transformer(),
        "cable": symbols.cable(),
        "load": symbols.load(),
        "switch": symbols.switch(closed=False),
        **{kind: symbols.device(kind) for kind in ("relay", "recloser", "sectionalizer", "fuse")},
        "ct": symbols.current_transformer(),
        "vt": symbols.voltage_transformer(),
        "arrester": symbols.arrester(),
        "directional": _arrow(),
    }


def key(used: Collection[str], note: str, font: Font, width: float, language: Language) -> Canvas:
    """A rule, the symbols that the sheet uses with their names, and a note on its labels."""
    canvas = Canvas()
    canvas.line((0, 0), (width, 0), pen=Pen(GREY, 0.4))
    x, y = 0.0, 3 + _ROW / 2
    for name, symbol in _entries().items():
        if name not in used:
            continue
        bounds, text = symbol.bounds, language(f"figure.symbol.{name}")
        scale = min(0.85, (_ROW - 3) / bounds.height)
        length = bounds.width * scale + 3 + SMALL.width(text)
        if x and x + length > width:
            x, y = 0.0, y + _ROW
        canvas.place(symbol.scaled(scale), x - bounds.left * scale, y - bounds.bottom * scale / 2)
        canvas.text(x + bounds.width * scale + 3, y, text, SMALL)
        x += length + 11
    canvas.label(0, y + _ROW / 2 if x else 3, wrap(note, font, width))
    return canvas
