"""Phasor diagrams of a fault's currents and voltages, by phase and by sequence."""

import cmath
import math
from collections.abc import Mapping
from hashlib import sha256

import numpy as np

from protstudy.faults import OPEN_FAULTS, FaultResult
from protstudy.figures.canvas import GREY, INK, PAGE_WIDTH, SERIES, Box, Canvas, Figure, Font, Pen, wrap
from protstudy.figures.captions import fault_at
from protstudy.figures.placement import Placer
from protstudy.language import Language

_PANEL = (PAGE_WIDTH - 4) / 4
_RADIUS = 43.0
_VALUE = Font(6.6, indices=True)
_GUIDE = Pen("#aab1ba", 0.35, layer=1)


def phasors(result: FaultResult, language: Language) -> Figure:
    """Four diagrams. The two of each quantity share a scale."""
    canvas = Canvas()
    quantities = (
        ("I", "kA", result.fault_a, result.sequence_a, 0.0),
        ("U", "kV", result.fault_v, result.sequence_v, abs(result.prefault_v)),
    )
    for index, (letter, unit, phases, sequences, reference) in enumerate(quantities):
        circle = reference or max(map(abs, phases)) or 1.0
        full = max(circle, *map(abs, phases))
        groups = {
            "phase": dict(zip("ABC", phases, strict=True)),
            "sequence": {"1": sequences[1], "2": sequences[2], "0": sequences[0]},
        }
        for column, (group, values) in enumerate(groups.items(), 2 * index):
            named = {f"{letter}_{name}": complex(value) / 1000 for name, value in values.items()}
            panel = _panel(named, circle / full, full / 1000, unit, language)
            title = language(f"figure.phasors.{group}.{unit}")
            panel.label(0, -_PANEL / 2 - 11, wrap(title, Font(7, bold=True), _PANEL - 4, most=1), align=0.5)
            canvas.place(panel, (column + 0.5) * _PANEL, 0)
    code = "figure.phasors.open" if result.kind in OPEN_FAULTS else "figure.phasors.caption"
    caption = language(code, fault=fault_at(result.kind, result.at, language))
    which = sha256(repr((result.at, result.scenario, result.case, result.ohm)).encode()).hexdigest()[:6]
    return canvas.figure(f"phasors-{result.kind}-{which}", caption, [result.at])


def _panel(values: Mapping[str, complex], circle: float, full: float, unit: str, say: Language) -> Canvas:
    """One diagram about the origin, on which `full` is as long as the radius, with its values under it."""
    canvas, half = Canvas(), _PANEL / 2 - 1
    placer = Placer(canvas, Box(-half, -half, half, half))
    canvas.circle(0, 0, _RADIUS * circle, _GUIDE)
    canvas.line((-_RADIUS - 4, 0), (_RADIUS + 4, 0), pen=_GUIDE)
    canvas.line((0, -_RADIUS - 4), (0, _RADIUS + 4), pen=_GUIDE)
    tips: dict[complex, list[tuple[str, Pen]]] = {}  # phasors that are equal are drawn as one
    for row, ((name, value), pen) in enumerate(zip(values.items(), SERIES, strict=False)):
        size = abs(value) if abs(value) > 1e-6 * full else 0.0
        angle = f" ∠{say.number(math.degrees(cmath.phase(value)), '.1f')}°" if size else ""
        y = half + 5 + 9 * row
        canvas.line((-half + 7, y), (-half + 21, y), pen=pen._replace(width=1.1))
        canvas.text(-half + 24, y, f"{name} = {say.number(size)} {unit}{angle}", _VALUE)
        if size:
            tip = value.conjugate() * _RADIUS / full
            tips.setdefault(next((t for t in tips if abs(t - tip) < 1e-3), tip), []).append((name, pen))
    for tip, ((_, pen), *_) in tips.items():
        head = min(5.5, 0.7 * abs(tip))
        shaft = tip * (1 - 0.8 * head / abs(tip))
        canvas.line((0, 0), (shaft.real, shaft.imag), pen=pen._replace(width=1.1))
        canvas.arrowhead((0, 0), (tip.real, tip.imag), pen.stroke or INK, head)
        placer.avoid([(0, 0), (tip.real, tip.imag)])
    for tip, same in tips.items():
        colour = same[0][1].stroke if len(same) == 1 else INK
        text = " = ".join(name for name, _ in same)
        placer.label(
            [(text, Font(7.5, colour or GREY, italic=True, indices=True))],
            np.array([[tip.real, tip.imag]]),
            leader=False,
        )
    return canvas
