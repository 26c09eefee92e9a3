"""Sets a line of working as mathematics: matplotlib's mathtext lays the glyphs out, and they stay text."""

import cmath
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from html import escape
from pathlib import Path
from typing import Any, NamedTuple

from matplotlib import rc_context, rcParamsDefault
from matplotlib.font_manager import FontProperties
from matplotlib.mathtext import MathTextParser
from matplotlib.path import Path as Outline

from protstudy.figures.canvas import MM, document
from protstudy.figures.fonts import MATH, MATH_FAMILY, MATH_ITALIC
from protstudy.findings import Step
from protstudy.language import Language

SIZE_PT = 10.0
WIDTH_MM = 160.0
_EM = 100.0  # glyphs are laid out this large, since mathtext rounds its measures to whole units
_WIDTH = WIDTH_MM * MM * _EM / SIZE_PT
_SPACE, _LINE_GAP, _MARGIN = 0.12 * _EM, 0.45 * _EM, 0.08 * _EM
_STYLES = {face.path: face.style for face in (MATH, MATH_ITALIC)}
_PHASOR_UNITS = ("A", "kA", "V", "kV")
_SEGMENTS = {Outline.MOVETO: "M", Outline.LINETO: "L", Outline.CURVE4: "C"}
_TYPOGRAPHY = (
    (r"(?<![_^]\{)\\frac", r"\\dfrac"),  # fractions at full size, except in an index
    (r"^-", r"\\text{−}"),  # a sign, and no subtraction
    (r"(?<![a-zA-Z{_−])j(?![a-zA-Z])", r"\\text{j}"),  # the imaginary unit is upright
    (r"('+)(_\w|_\{\w+\})", r"\2\1"),  # primes stand over an index, and not before it
)
_PARSER = MathTextParser("path")

Values = Mapping[str, float | complex]


@dataclass(frozen=True)
class Formula:
    """`depth_mm` is how far it hangs below its first baseline, and `text` is its TeX."""

    svg: str
    width_mm: float
    height_mm: float
    depth_mm: float
    text: str


class _Piece(NamedTuple):
    """A run of mathematics that is never broken, with y downward from its baseline."""

    glyphs: tuple[tuple[str, float, str, float, float], ...]  # style, size, character, x, y
    shapes: tuple[tuple[str, tuple[tuple[float, float], ...]], ...]  # path commands and their points
    width: float
    height: float
    depth: float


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
    return _set(first, [rf"=\,{side}" for side in others])


def mathematics(tex: str, language: Language, values: Values | None = None) -> Formula:
    """Any mathtext, without its `$`. `<name>` stands for `values[name]`."""
    return _set(_localised(tex, values or {}, language), [])


def _upright(text: str) -> str:
    """Mathtext reads this as one token, which is also many times faster than a digit at a time."""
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
    sign = ("-" if imaginary < 0 else "+") if real else _upright("−" if imaginary < 0 else "")
    text = (digits(real) if real else "") + sign + _upright("j") + digits(abs(imaginary))
    return text.replace(r"}\text{", "")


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
    for pattern, replacement in _TYPOGRAPHY:
        filled = re.sub(pattern, replacement, filled)
    return filled


def _terms(tex: str) -> Iterator[str]:
    """The TeX cut before each sum or product that lies outside every group."""
    depth = start = 0
    for token in re.finditer(r"\\[a-zA-Z]+|\\.|.", tex):
        depth += (token[0] in ("{", "(", r"\left")) - (token[0] in ("}", ")", r"\right"))
        if not depth and token[0] in ("+", "-", r"\cdot") and token.start() > start + 3:
            yield tex[start : token.start()]
            start = token.start()
    yield tex[start:]


@lru_cache(maxsize=2048)
def _piece(tex: str) -> _Piece:
    font = FontProperties(family="STIXGeneral", style="normal", weight=400, size=_EM, math_fontfamily="stix")
    with rc_context({"mathtext.default": rcParamsDefault["mathtext.default"], "text.hinting": "no_hinting"}):
        parsed: Any = _PARSER.parse(f"${tex}$" if tex else "", 72, font)
    glyphs, shapes = [], []
    for face, size, code, *_, x, y in parsed.glyphs:
        if chr(code) == "′":  # the glyph is small and raised already, and mathtext does both again
            glyphs.append(("normal", 1.4 * float(size), "′", float(x) - 0.05 * size, 0.55 * size - float(y)))
        elif style := _STYLES.get(Path(face.fname)):
            glyphs.append((style, float(size), chr(code), float(x), -float(y)))
        else:  # a tall bracket or root, from a font that the report does not carry
            shapes.append(_outline(face, size, code, x, y))
    shapes += [
        ("M{}L{}L{}L{}Z", ((x, -y), (x + w, -y), (x + w, -y - h), (x, -y - h))) for x, y, w, h in parsed.rects
    ]
    return _Piece(tuple(glyphs), tuple(shapes), parsed.width, parsed.height - parsed.depth, parsed.depth)


def _outline(face: Any, size: float, code: int, x: float, y: float) -> tuple[str, tuple[Any, ...]]:
    face.clear()
    face.set_size(size, 72)
    face.load_char(code)
    pattern, points, pen = "", [], (0.0, 0.0)
    for flat, kind in Outline(*face.get_path()).iter_segments(simplify=False):
        run = [(x + u, -y - v) for u, v in flat.reshape(-1, 2)]
        if kind == Outline.CLOSEPOLY:
            pattern += "Z"
            continue
        if kind == Outline.CURVE3:  # as a cubic, which every renderer draws alike
            (u, v), end = run
            run = [*(((px + 2 * u) / 3, (py + 2 * v) / 3) for px, py in (pen, end)), end]
        pattern += _SEGMENTS.get(kind, "C") + " ".join(["{}"] * len(run))
        points += run
        pen = run[-1]
    return pattern, tuple(points)


def _lines(first: str, others: Sequence[str]) -> list[list[tuple[float, _Piece]]]:
    """Each line's pieces with their x. A side that is too wide for a line is broken between its terms."""
    head = _piece(first)
    indent = min(head.width, _WIDTH / 4) + _SPACE
    lines, x = [[(0.0, head)]], head.width + _SPACE
    for side in others:
        whole = _piece(side)
        pieces = (
            [whole] if indent + whole.width <= _WIDTH else [_piece(f"{{}}{term}") for term in _terms(side)]
        )
        for index, piece in enumerate(pieces):
            if x + (piece if index else whole).width > _WIDTH and x > indent:
                lines.append([])
                x = indent + (_EM if index else 0.0)
            lines[-1].append((x, piece))
            x += piece.width + _SPACE
    return lines


def _set(first: str, others: Sequence[str]) -> Formula:
    runs: dict[tuple[str, float], list[tuple[str, float, float]]] = {}
    paths, baselines, y, width = [], [], _MARGIN - _LINE_GAP, 0.0
    for line in _lines(first, others):
        y += _LINE_GAP + max(piece.height for _, piece in line)
        baselines.append(y)
        for start, piece in line:
            x = start + _MARGIN
            for style, size, character, u, v in piece.glyphs:
                if not character.isspace():
                    runs.setdefault((style, size), []).append((character, x + u, y + v))
            for pattern, points in piece.shapes:
                paths.append(pattern.format(*(f"{x + u:.1f} {y + v:.1f}" for u, v in points)))
            width = max(width, x + piece.width + _MARGIN)
        y += max(piece.depth for _, piece in line)
    height = y + _MARGIN
    body = [_run(style, size, glyphs) for (style, size), glyphs in runs.items()]
    if paths:
        body.append(f'<path d="{"".join(paths)}"/>')
    scale = min(SIZE_PT / _EM / MM, WIDTH_MM / width)
    size_mm = round(float(width * scale), 2), round(float(height * scale), 2)
    svg = document(body, (width, height), size_mm, MATH_FAMILY)
    text = re.sub(r"\\text\{([^{}]*)\}|\\[,;]", lambda match: match[1] or " ", " ".join([first, *others]))
    return Formula(svg, *size_mm, round(float((height - baselines[0]) * scale), 2), text)


def _run(style: str, size: float, glyphs: Sequence[tuple[str, float, float]]) -> str:
    characters, xs, ys = zip(*glyphs, strict=True)
    x, y = (" ".join(f"{value:.1f}" for value in values) for values in (xs, ys))
    text = escape("".join(characters), quote=False)
    return f'<text font-size="{size:g}" font-style="{style}" x="{x}" y="{y}">{text}</text>'
