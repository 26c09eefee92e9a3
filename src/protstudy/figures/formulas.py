"""Sets a line of working as mathematics, in a language's numbers. matplotlib's mathtext lays it out."""

import cmath
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from html import escape
from pathlib import Path
from typing import NamedTuple

import numpy as np
from matplotlib.font_manager import FontProperties
from matplotlib.mathtext import MathTextParser
from matplotlib.textpath import TextPath

from protstudy.figures.canvas import MM, document
from protstudy.figures.fonts import MATH, MATH_FAMILY, MATH_ITALIC
from protstudy.findings import Step
from protstudy.language import Language

SIZE_PT = 10.0
LINE_MM = 128.0  # lines are broken here, which leaves room for a label beside them
WIDTH_MM = 160.0  # and what cannot be broken is shrunk to this
_EM = 100  # the size of the type in the SVG's own units, which all lengths below are in
_LINE = _EM * LINE_MM * MM / SIZE_PT
_LINE_GAP, _MARGIN = 45.0, 8.0
_FONT = FontProperties(family="STIXGeneral", size=_EM, math_fontfamily="stix")
_AS_TEXT = {MATH.path.name: False, MATH_ITALIC.path.name: True}
_ANY_DIGIT = "#"  # as wide as every digit
_PHASOR_UNITS = ("A", "kA", "V", "kV")

Values = Mapping[str, float | complex]


@dataclass(frozen=True)
class Formula:
    """`depth_mm` is how far it hangs below its first baseline, and `text` is its TeX."""

    svg: str
    width_mm: float
    height_mm: float
    depth_mm: float
    text: str


def formula(step: Step, language: Language) -> Formula:
    """symbol = formula = numbers = result, on as many lines as it needs, aligned on the first sign."""
    sides = [_localised(tex, step.values, language) for tex in (step.symbol, step.formula, step.numbers)]
    unit = rf"\;{_upright(step.unit)}" if step.unit not in ("", "°") else _upright(step.unit)
    result = _number(step.result, language)
    if sides[-1] == result:
        sides.pop()
    sides.append((f"({result})" if unit and _is_sum(step.result) else result) + unit)
    if isinstance(step.result, complex) and step.result.imag and step.unit in _PHASOR_UNITS:
        angle = language.number(math.degrees(cmath.phase(step.result)), ".1f")
        sides.append(_number(abs(step.result), language) + _upright(f"∠{angle}°") + unit)
    first, *others = dict.fromkeys(side for side in sides if side)
    return _set(first, [f"={side}" for side in others])


def mathematics(tex: str, language: Language, values: Values | None = None) -> Formula:
    """Any formula, without its `$`. `<name>` stands for `values[name]`."""
    return _set(_localised(tex, values or {}, language), [])


def _upright(text: str) -> str:
    return rf"\text{{{text}}}" if text else ""


def _parts(value: float | complex) -> tuple[float, float]:
    """The real and imaginary parts, without rounding noise."""
    noise = 1e-9 * abs(value) if cmath.isfinite(value) else 0.0
    real, imaginary = (0.0 if abs(part) < noise else part for part in (value.real, value.imag))
    return real, imaginary


def _is_sum(value: float | complex) -> bool:
    return all(_parts(value))


def _number(value: float | complex, language: Language) -> str:
    def digits(number: float) -> str:
        if not number or not math.isfinite(number) or 1e-4 <= abs(number) < 1e7:
            return _upright(language.number(number))
        mantissa, exponent = f"{number:.3e}".split("e")
        power = _upright(language.number(int(exponent)))
        return _upright(f"{language.number(float(mantissa))}·10") + f"^{{{power}}}"

    real, imaginary = _parts(value)
    if not imaginary:
        return digits(real)
    sign = "-" if imaginary < 0 else "+" * bool(real)
    return (digits(real) if real else "") + sign + _upright("j") + digits(abs(imaginary))


def _localised(tex: str, values: Values, language: Language) -> str:
    """The TeX with its numbers in the language, in brackets wherever they could be misread without."""

    def fill(match: re.Match[str]) -> str:
        if match[1] not in values:
            return match[0] if match[1] else _upright(match[0].replace(".", language.decimal))
        value = values[match[1]]
        text = _number(value, language)
        before, after = tex[: match.start()].rstrip(), tex[match.end() :].lstrip()
        opens = not before or before.endswith(("(", "[", "{", "|", "=", ","))
        closes = not after or after.startswith((")", "]", "}", "|", ",", r"\right"))
        real, imaginary = _parts(value)
        if after.startswith("^"):
            bracket = bool(imaginary) or real < 0 or "^" in text
        elif _is_sum(value):
            bracket = not (opens and closes)
        else:
            bracket = (real or imaginary) < 0 and not opens
        return f"({text})" if bracket else text

    filled = re.sub(r"<(\w+)>|\d+\.\d+", fill, tex)
    return re.sub(r"(?<![a-zA-Z{_])j(?![a-zA-Z])", r"\\text{j}", filled)  # the imaginary unit is upright


def _terms(tex: str) -> Iterator[str]:
    """The TeX cut before each sum or product that lies outside every group."""
    depth = start = 0
    for token in re.finditer(r"\\[a-zA-Z]+|\\.|.", tex):
        depth += (token[0] in ("{", "(", "[", r"\left")) - (token[0] in ("}", ")", "]", r"\right"))
        if not depth and token[0] in ("+", "-", r"\cdot") and token.start() > start + 3:
            yield tex[start : token.start()]
            start = token.start()
    yield tex[start:]


class _Glyph(NamedTuple):
    font_file: str
    size: float
    character: str
    x: float
    y: float  # downward from the baseline


class _Piece(NamedTuple):
    """`rules` are the bars of fractions and roots, each as left, top, width and height."""

    width: float
    height: float
    depth: float
    glyphs: tuple[_Glyph, ...]
    rules: tuple[tuple[float, ...], ...]


_Line = list[tuple[float, _Piece]]
"""Pieces, each with the place where it starts."""


@lru_cache(maxsize=4096)
def _laid_out(tex: str) -> _Piece:
    try:
        parsed = MathTextParser("path").parse(f"${tex}$", 72, _FONT)
    except ValueError as error:
        raise ValueError(f"cannot typeset {tex!r}") from error
    glyphs = (_Glyph(str(font.fname), size, chr(code), x, -y) for font, size, code, *_, x, y in parsed.glyphs)
    rules = tuple((x, -y - height, width, height) for x, y, width, height in parsed.rects)
    return _Piece(parsed.width, parsed.height - parsed.depth, parsed.depth, tuple(glyphs), rules)


def _typeset(tex: str) -> _Piece:
    """mathtext is slow, so formulas that differ only in their digits are laid out once."""
    digits: list[str] = []

    def blank(match: re.Match[str]) -> str:
        digits.extend(re.findall("[0-9]", match[0]))
        return re.sub("[0-9]", _ANY_DIGIT, match[0])

    piece = _laid_out(re.sub(r"\\text\{[^{}]*\}", blank, tex.replace(r"\frac", r"\dfrac")))
    own = iter(digits)
    glyphs = (
        each._replace(character=next(own)) if each.character == _ANY_DIGIT else each for each in piece.glyphs
    )
    return piece._replace(glyphs=tuple(glyphs))


def _lines(first: str, others: Sequence[str]) -> list[_Line]:
    """A side that is too wide for a line of its own is broken between its terms."""
    head = _typeset(first)
    lines, x, indent = [[(0.0, head)]], head.width, min(head.width, _LINE / 4)
    for side in others:
        pieces = [_typeset(side)]
        if indent + pieces[0].width > _LINE:
            pieces = [_typeset(rf"\,{term}") for term in _terms(side)]
        for index, piece in enumerate(pieces):
            if x + piece.width > _LINE and x > indent:
                lines.append([])
                x = indent + _EM * bool(index)
            lines[-1].append((x, piece))
            x += piece.width
    return lines


def _set(first: str, others: Sequence[str]) -> Formula:
    placed, y = [], _MARGIN - _LINE_GAP
    for line in _lines(first, others):
        y += _LINE_GAP + max(piece.height for _, piece in line)
        placed += [(_MARGIN + x, y, piece) for x, piece in line]
        y += max(piece.depth for _, piece in line)
    width, height = max(x + piece.width for x, _, piece in placed) + _MARGIN, y + _MARGIN
    scale = min(SIZE_PT / MM / _EM, WIDTH_MM / width)
    size_mm = round(width * scale, 2), round(height * scale, 2)
    svg = document(_elements(placed), (width, height), size_mm, MATH_FAMILY)
    text = re.sub(r"\\text\{([^{}]*)\}|\\[,;]", lambda match: match[1] or " ", " ".join([first, *others]))
    return Formula(svg, *size_mm, round((height - placed[0][1]) * scale, 2), text)


def _elements(placed: Sequence[tuple[float, float, _Piece]]) -> Iterator[str]:
    """One text for each style and size, with the place of every glyph, and one path for all the rest."""
    styles: dict[tuple[bool, float], list[tuple[str, float, float]]] = {}
    shapes = []
    for x, y, piece in placed:
        shapes += [f"M{x + u:.0f} {y + v:.0f}h{w:.0f}v{h:.1f}h{-w:.0f}z" for u, v, w, h in piece.rules]
        for file, size, character, u, v in piece.glyphs:
            if (italic := _AS_TEXT.get(Path(file).name)) is None:
                shapes.append(_outline(file, size, character, x + u, y + v))
            elif not character.isspace():
                styles.setdefault((italic, size), []).append((character, x + u, y + v))
    for (italic, size), glyphs in styles.items():
        characters, xs, ys = zip(*glyphs, strict=True)
        across, down = (" ".join(f"{value:.0f}" for value in values) for values in (xs, ys))
        style = f'font-size="{size:.0f}"' + ' font-style="italic"' * italic
        yield f'<text {style} x="{across}" y="{down}">{escape("".join(characters), quote=False)}</text>'
    if shapes:
        yield f'<path d="{"".join(shapes)}"/>'


def _outline(font_file: str, size: float, character: str, x: float, y: float) -> str:
    """Tall brackets and roots come from fonts that the report does not carry."""
    path = TextPath((0, 0), character, size, FontProperties(fname=font_file))
    polygons = (np.asarray(polygon).tolist() for polygon in path.to_polygons())
    return "".join("M" + "L".join(f"{x + u:.1f} {y - v:.1f}" for u, v in each) + "Z" for each in polygons)
