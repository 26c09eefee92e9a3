"""Lays out the TeX that formulas are written in, by TeX's own rules of spacing, with the STIX fonts.

It reads groups, indices, primes, fractions, roots, bars, growing brackets, upright text, spaces and named
signs. matplotlib's mathtext reads the same, but twenty times more slowly, which a report feels.
"""

import re
import unicodedata
from collections import deque
from dataclasses import dataclass, field
from functools import cache

from protstudy.figures.canvas import Point
from protstudy.figures.fonts import MATH, MATH_ITALIC, glyph_metrics

_TOKEN = re.compile(r"\\(?:text|mathrm|operatorname)\{[^{}]*\}|\\[a-zA-Z]+|\\.|'+|\S")
_SIZES = (1.0, 0.72, 0.58)  # of the text, an index, and an index's index
_AXIS, _RULE = 0.255, 0.05  # the height of a minus sign, and the thickness of a fraction's bar
_SPACES = {",": 0.17, ":": 0.22, ";": 0.28, " ": 0.25, "!": -0.17, "quad": 1.0, "qquad": 2.0}
_FUNCTIONS = ("ln", "log", "exp", "sin", "cos", "tan", "arccos", "arcsin", "arctan", "arg", "max", "min")
_SIGNS = {
    **{"cdot": "⋅", "times": "×", "pm": "±", "approx": "≈", "neq": "≠", "to": "→", "parallel": "∥"},
    **{"le": "≤", "leq": "≤", "ge": "≥", "geq": "≥", "infty": "∞", "angle": "∠", "sum": "∑", "circ": "∘"},
    **{
        "varphi": "φ",
        "phi": "ϕ",
        "varepsilon": "ε",
        "lambda": "λ",
        "ldots": "…",
        "%": "%",
        "{": "{",
        "}": "}",
    },
}
_KINDS = {"sum": "+−±⋅×∥", "relation": "=≈≠<>≤≥→", "open": "([{", "close": ")]}", "comma": ",;"}


@dataclass
class Run:
    """A piece of mathematics, in ems, with y downward from its baseline.

    `glyphs` are (italic, size, character, x, y), and `shapes` are filled paths with their points. `slant` is
    how far its last letter leans out of its width.
    """

    width: float = 0.0
    height: float = 0.0
    depth: float = 0.0
    kind: str = "plain"
    slant: float = 0.0
    glyphs: list[tuple[bool, float, str, float, float]] = field(default_factory=list)
    shapes: list[tuple[str, list[Point]]] = field(default_factory=list)

    def put(self, other: "Run", x: float, y: float = 0.0) -> None:
        self.glyphs += [(italic, size, sign, x + u, y + v) for italic, size, sign, u, v in other.glyphs]
        self.shapes += [(path, [(x + u, y + v) for u, v in points]) for path, points in other.shapes]
        self.width = max(self.width, x + other.width)
        self.height, self.depth = max(self.height, other.height - y), max(self.depth, other.depth + y)

    def fill(self, *points: Point, path: str = "") -> None:
        """A polygon, or any path through these points."""
        self.shapes.append((path or "M{}" + "L{}" * (len(points) - 1) + "Z", list(points)))
        xs, ys = zip(*points, strict=True)
        self.width, self.height, self.depth = (
            max(self.width, *xs),
            max(self.height, -min(ys)),
            max(self.depth, *ys),
        )

    def rule(self, left: float, top: float, width: float, height: float) -> None:
        self.fill((left, top), (left + width, top), (left + width, top + height), (left, top + height))


def typeset(tex: str) -> Run:
    """Raises `ValueError` for TeX that it cannot read."""
    tokens = deque(_TOKEN.findall(tex))
    try:
        return _row(tokens, 0, "")
    except (IndexError, KeyError) as error:
        raise ValueError(f"cannot typeset {tex!r}") from error


def _row(tokens: deque[str], level: int, end: str) -> Run:
    """Atoms side by side, up to the token `end`, which it takes. With no `end`, to the last."""
    row, previous, x = Run(), "open", 0.0
    while (tokens[0] != end) if end else tokens:
        atom = _with_indices(_atom(tokens, level), tokens, level)
        if atom.kind == "sum" and previous not in ("plain", "close"):
            atom.kind = "open"  # a sign, and no operation
        if atom.kind != "space":
            x += 0.0 if level else _gap(previous, atom.kind)
            previous = atom.kind
        row.put(atom, x)
        x += atom.width + atom.slant
    row.width = x
    if end:
        tokens.popleft()
    return row


def _gap(first: str, second: str) -> float:
    if "relation" in (first, second):
        return 0.28
    if "sum" in (first, second):
        return 0.22
    named = (first == "function" and second != "open") or (second == "function" and first != "open")
    return 0.17 if named or first == "comma" else 0.0


def _atom(tokens: deque[str], level: int) -> Run:
    size = _SIZES[min(level, 2)]
    if tokens[0][0] in "^_'":
        return Run()
    token = tokens.popleft()
    if token == "{":
        return _row(tokens, level, "}")
    if token == "}":
        raise KeyError(token)
    if not token.startswith("\\"):
        return _text(token.replace("-", "−").replace("*", "∗"), size, italic=token.isalpha())
    name, _, argument = token[1:].partition("{") if len(token) > 2 else (token[1:], "", "")
    if argument:
        return _text(argument[:-1].replace("\\,", " "), size, kind="plain")
    if name in ("frac", "dfrac"):
        return _fraction(_atom(tokens, level), _atom(tokens, level), size)
    if name == "sqrt":
        degree = _row(tokens, 2, "]") if tokens[0] == "[" and tokens.popleft() else Run()
        return _root(_atom(tokens, level), degree, size)
    if name in ("overline", "bar", "underline"):
        body = _atom(tokens, level)
        top = body.depth + 0.1 * size if name == "underline" else -body.height - 0.15 * size
        body.rule(0, top, body.width + body.slant, _RULE * size)
        return body
    if name == "left":
        return _bracketed(tokens.popleft(), _row(tokens, level, r"\right"), tokens.popleft(), size)
    if name in _SPACES:
        return Run(_SPACES[name] * size, kind="space")
    if name in _FUNCTIONS:
        return _text(name, size, kind="function")
    case = "SMALL" if name.islower() else "CAPITAL"
    sign = _SIGNS.get(name) or unicodedata.lookup(f"GREEK {case} LETTER {name.upper()}")
    return _text(sign, size, italic=sign.islower())


@cache
def _kind(text: str) -> str:
    return next((kind for kind, signs in _KINDS.items() if text in list(signs)), "plain")


def _text(text: str, size: float, italic: bool = False, kind: str = "") -> Run:
    run = Run(kind=kind or _kind(text))
    for character in text:
        advance, left, right, height, depth = glyph_metrics(MATH_ITALIC if italic else MATH, character)
        run.width += size * max(0.0, -left - 0.03) * italic  # the tail of an f
        if not character.isspace():
            run.glyphs.append((italic, size, character, run.width, 0.0))
        run.width += size * advance
        run.slant = size * (max(0.0, right - advance) + 0.02) * italic
        run.height, run.depth = max(run.height, size * height), max(run.depth, size * depth)
    return run


def _with_indices(base: Run, tokens: deque[str], level: int) -> Run:
    size, found = _SIZES[min(level, 2)], dict[str, Run]()
    while tokens and tokens[0][0] in "^_'":
        token = tokens.popleft()
        found[token[0]] = _text("′" * len(token), size) if token[0] == "'" else _atom(tokens, level + 1)
    if not found:
        return base
    run, x = Run(kind=base.kind), base.width + base.slant
    run.put(base, 0)
    if "'" in found:  # the prime's glyph is raised already
        run.put(found["'"], x, -0.05 * size)
        x = run.width
    if "^" in found:
        run.put(found["^"], x + 0.02 * size, -max(0.4 * size, base.height - 0.35 * size))
    if "_" in found:
        run.put(
            found["_"], base.width + 0.02 * size, max((0.25 if len(found) > 1 else 0.18) * size, base.depth)
        )
    run.width += 0.05 * size
    return run


def _fraction(above: Run, below: Run, size: float) -> Run:
    run, width = Run(), max(above.width, below.width) + 0.4 * size
    clear = (_RULE / 2 + 0.13) * size
    run.put(above, (width - above.width) / 2, -max(0.66 * size, _AXIS * size + clear + above.depth))
    run.put(below, (width - below.width) / 2, max(0.68 * size, clear + below.height - _AXIS * size))
    run.rule(0.1 * size, -(_AXIS + _RULE / 2) * size, width - 0.2 * size, _RULE * size)
    run.width = width
    return run


def _root(body: Run, degree: Run, size: float) -> Run:
    run, thick = Run(), _RULE * size
    top, bottom = -max(body.height, 0.66 * size) - 0.17 * size, max(body.depth, 0.05 * size) + 0.04 * size
    hook, start = bottom - min(0.5 * (bottom - top), 0.6 * size), max(0.0, degree.width - 0.36 * size)
    end = 0.72 + (body.width + body.slant) / size + 0.06
    outline = [
        *((0.05, hook + 0.06 * size), (0.2, hook - 0.04 * size), (0.39, bottom - 0.17 * size)),
        *((0.63, top), (end, top), (end, top + thick), (0.665, top + thick)),
        *((0.385, bottom), (0.355, bottom), (0.135, hook + 0.05 * size), (0.065, hook + 0.09 * size)),
    ]
    run.fill(*((start + x * size, y) for x, y in outline))
    run.put(degree, 0.05 * size, hook - 0.12 * size)
    run.put(body, start + 0.72 * size)
    run.width += 0.05 * size
    return run


def _bracketed(left: str, body: Run, right: str, size: float) -> Run:
    half = max(body.height - _AXIS * size, body.depth + _AXIS * size)
    run = Run()
    for part in (_bracket(left, half, size), body, _bracket(right, half, size)):
        run.put(part, run.width)
    return run


def _bracket(sign: str, half: float, size: float) -> Run:
    """A round or square bracket, or a bar, that reaches `half` above and below the axis."""
    if sign == ".":
        return Run()
    if half <= 0.62 * size:
        return _text(sign.lstrip("\\"), size)
    thick = _RULE * size
    top, bottom = -_AXIS * size - half, half - _AXIS * size
    run = Run(0.46 * size)
    tip, back = (0.4 * size, 0.08 * size) if sign in "([" else (0.06 * size, 0.38 * size)
    way = 1 if tip > back else -1
    if sign in "()":
        outer, inner = back - way * 0.1 * size, back + way * 0.01 * size
        down = [(outer, top + half / 2), (outer, bottom - half / 2), (tip, bottom)]
        up = [(tip + way * thick / 2, bottom), (inner, bottom - half / 2), (inner, top + half / 2)]
        run.fill((tip, top), *down, *up, (tip + way * thick / 2, top), path="M{}C{} {} {}L{}C{} {} {}Z")
    else:
        x = {"[": back + thick, "]": back - 2 * thick, "|": 0.2 * size}[sign]
        run.rule(x, top, thick, 2 * half)
        for y in (top, bottom - thick) if sign != "|" else ():
            run.rule(min(x, tip), y, abs(tip - x), thick)
    return run
