"""Sets a line of working as mathematics, in a language's numbers. Its glyphs stay text in the SVG."""

import cmath
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from html import escape

from protstudy.figures.canvas import MM, document
from protstudy.figures.fonts import MATH_FAMILY
from protstudy.figures.typesetting import Run, typeset
from protstudy.findings import Step
from protstudy.language import Language

SIZE_PT = 10.0
LINE_MM = 128.0  # lines are broken here, which leaves room for a label beside them
WIDTH_MM = 160.0  # and what cannot be broken is shrunk to this
_LINE = LINE_MM * MM / SIZE_PT
_LINE_GAP, _MARGIN = 0.45, 0.08
_EM = 100  # in the SVG's own units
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


def _lines(first: str, others: Sequence[str]) -> list[Run]:
    """A side that is too wide for a line of its own is broken between its terms."""
    lines = [typeset(first)]
    indent = min(lines[0].width, _LINE / 4)
    for side in others:
        pieces = [typeset(f"{{}}{side}")]
        if indent + pieces[0].width > _LINE:
            pieces = [typeset(f"{{}}{term}") for term in _terms(side)]
        for index, piece in enumerate(pieces):
            if lines[-1].width + piece.width > _LINE and lines[-1].width > indent:
                lines.append(Run(indent + bool(index)))
            lines[-1].put(piece, lines[-1].width)
    return lines


def _set(first: str, others: Sequence[str]) -> Formula:
    lines, whole, y = _lines(first, others), Run(), _MARGIN - _LINE_GAP
    for line in lines:
        whole.put(line, _MARGIN, y + _LINE_GAP + line.height)
        y += _LINE_GAP + line.height + line.depth
    width, height = whole.width + _MARGIN, y + _MARGIN
    scale = min(SIZE_PT / MM, WIDTH_MM / width)
    size_mm = round(width * scale, 2), round(height * scale, 2)
    svg = document(_elements(whole), (width * _EM, height * _EM), size_mm, MATH_FAMILY)
    text = re.sub(r"\\text\{([^{}]*)\}|\\[,;]", lambda match: match[1] or " ", " ".join([first, *others]))
    return Formula(svg, *size_mm, round((height - _MARGIN - lines[0].height) * scale, 2), text)


def _elements(run: Run) -> Iterator[str]:
    """One text for each style and size, with the place of every glyph, and one path for all the rest."""
    styles: dict[tuple[bool, float], list[tuple[str, float, float]]] = {}
    for italic, size, character, x, y in run.glyphs:
        styles.setdefault((italic, size), []).append((character, x, y))
    for (italic, size), glyphs in styles.items():
        characters, xs, ys = zip(*glyphs, strict=True)
        across, down = (" ".join(f"{value * _EM:.0f}" for value in values) for values in (xs, ys))
        style = f'font-size="{size * _EM:.0f}"' + ' font-style="italic"' * italic
        yield f'<text {style} x="{across}" y="{down}">{escape("".join(characters), quote=False)}</text>'
    if run.shapes:
        paths = (
            path.format(*(f"{x * _EM:.1f} {y * _EM:.1f}" for x, y in points)) for path, points in run.shapes
        )
        yield f'<path d="{"".join(paths)}"/>'
