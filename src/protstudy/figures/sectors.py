"""Where directional earth stages operate, with the residual current of a fault ahead and of one behind."""

import cmath
import math

import numpy as np

from protstudy.coordination.results import RelayLocation
from protstudy.devices import RESIDUAL, Stage
from protstudy.faults import Solver
from protstudy.faults.reference import FaultRef
from protstudy.figures.canvas import (
    BLUE,
    GREEN,
    GREY,
    INK,
    PAGE_WIDTH,
    RED,
    Canvas,
    Figure,
    Font,
    Pen,
    shorten,
)
from protstudy.figures.captions import with_remainder
from protstudy.language import Language
from protstudy.project.model import Project
from protstudy.study import Study

MOST, ACROSS = 12, 3
_PANEL, _RADIUS = PAGE_WIDTH / ACROSS, 52.0
_GUIDE, _TEXT = Pen("#aab1ba", 0.35, layer=1), Font(6.6)


def sector_plots(study: Study, say: Language) -> tuple[Figure, ...]:
    """Those that measure one component come first."""
    protection, found = study.protection, []
    for name, location in protection.locations.items() if protection else ():
        stage = protection.devices[name].most_sensitive(RESIDUAL) if protection else None
        if (
            stage
            and not stage.wiring
            and location.looking
            and location.looking.directs(RESIDUAL)
            and location.least_earth
        ):
            found.append((location, stage))
    shown, figures = sorted(found, key=lambda each: not each[0].projects)[:MOST], list[Figure]()
    for start in range(0, len(shown), 2 * ACROSS):
        canvas, some = Canvas(), shown[start : start + 2 * ACROSS]
        for index, (location, stage) in enumerate(some):
            row, column = divmod(index, ACROSS)
            canvas.place(
                _panel(study.project, location, stage, say), (column + 0.5) * _PANEL, row * (2 * _RADIUS + 62)
            )
        names = [location.id for location, _ in some]
        figures.append(canvas.figure(f"sectors-{len(figures) + 1}", say("figure.sectors.caption"), names))
    return with_remainder(figures, "figure.more_alike", len(found) - MOST, say)


def _residual_a(project: Project, location: RelayLocation, fault: FaultRef) -> complex:
    """3·I0, against −V0."""
    opened = [(row.element, row.bus) for row in project.devices if row.id in fault.opened]
    result = (
        Solver(project, fault.scenario, fault.case).opened(opened).fault(fault.fault, fault.at, fault.ohm)
    )
    polarising = -result.voltage_v[:, result.buses.index(location.bus)].sum()
    return complex(
        result.through((location.element, location.bus)).sum() * cmath.rect(1, -cmath.phase(polarising))
    )


def _panel(project: Project, location: RelayLocation, stage: Stage, say: Language) -> Canvas:
    """A sector's panel shows angles alone. A component's is to the scale of its greater phasor."""
    assert location.looking
    characteristic, criteria, canvas = location.looking.earth, project.options.criteria, Canvas()
    seen = {"ahead": location.least_earth, "behind": location.returned}
    phasors = {key: _residual_a(project, location, each.fault) for key, each in seen.items() if each}
    full_a = max(1.5 * stage.pickup_a, *map(abs, phasors.values()))
    canvas.circle(0, 0, _RADIUS, _GUIDE)
    canvas.line((0, -_RADIUS), (0, _RADIUS), pen=_GUIDE)
    canvas.line((-_RADIUS, 0), (_RADIUS, 0), pen=_GUIDE)
    canvas.text(_RADIUS + 2, 0, "−U_0", Font(7, GREY, italic=True, indices=True))
    half_deg, inner = criteria.sector_deg, [0j]
    if characteristic.projects:
        half_deg, inner = math.degrees(math.acos(stage.pickup_a / full_a)), []
    lags = np.radians(characteristic.angle_deg + np.linspace(-half_deg, half_deg, 40))
    outline = [*inner, *(_RADIUS * np.exp(1j * lags)).tolist()]  # the page's y runs downward, as a lag does
    canvas.polygon(*((z.real, z.imag) for z in outline), pen=Pen(BLUE, 0.7, fill=BLUE, layer=3, opacity=0.15))
    for row, (key, phasor) in enumerate(phasors.items()):
        colour = RED if key == "ahead" else GREEN
        tip = phasor.conjugate() * _RADIUS / (full_a if characteristic.projects else abs(phasor) or 1.0)
        canvas.line((0, 0), (tip.real, tip.imag), pen=Pen(colour, 1.1, "" if key == "ahead" else "3 1.5"))
        canvas.arrowhead((0, 0), (tip.real, tip.imag), colour, min(5.0, abs(tip)))
        text = say(
            f"figure.sectors.{key}", current_a=abs(phasor), angle_deg=-math.degrees(cmath.phase(phasor))
        )
        canvas.text(0, _RADIUS + 19 + 9 * row, text, _TEXT._replace(colour=colour), 0.5)
    canvas.text(
        0, -_RADIUS - 9, shorten(location.id, title := Font(7.5, INK, bold=True), _PANEL - 8), title, 0.5
    )
    setting = say(
        f"figure.sectors.{characteristic.polarisation}",
        pickup_a=stage.pickup_a,
        angle_deg=characteristic.angle_deg,
    )
    canvas.text(0, _RADIUS + 10, setting, _TEXT, 0.5)
    return canvas
