"""Damage plots: a transformer's or a conductor's curve, with that of the device that protects it."""

import math
from collections import defaultdict
from collections.abc import Hashable, Sequence
from itertools import product

import numpy as np

from protstudy.coordination.results import FAIL, NOT_CHECKED, Check, Protection
from protstudy.damage import TransformerLimit, Withstand
from protstudy.devices import FUNCTIONS, Fuse, Interrupter, Overcurrent
from protstudy.figures import curves
from protstudy.figures.canvas import GREY, INK, PAGE_WIDTH, RED, Box, Figure, Font, Pen
from protstudy.figures.captions import listed, with_remainder
from protstudy.figures.plot import SERIES, Plot, log_axis
from protstudy.language import Language
from protstudy.project.model import Project
from protstudy.study import Study

MOST_PLOTS = 14
_FRAME = Box(38, 4, PAGE_WIDTH - 18, 232)
_CHECKS = ("transformer-damage", "conductor-damage")
_EXPOSURE = Pen(GREY, 0.7, "1.2 1.4")


def damage_plots(study: Study, language: Language) -> tuple[Figure, ...]:
    """Failures first, and transformers before lines. The worst case stands for all that look like it."""
    if not study.protection:
        return ()
    groups = _groups(study.protection)
    figures = [
        _figure(study.project, study.protection, group, number, language)
        for number, group in enumerate(groups[:MOST_PLOTS], 1)
    ]
    return with_remainder(figures, "figure.damage.left_out", len(groups) - MOST_PLOTS, language)


def _use(check: Check) -> float:
    """The share of its withstand that the fault takes."""
    if check.value is None or not check.limit:
        return math.inf if check.verdict == FAIL else 0.0
    return check.value / check.limit


def _groups(protection: Protection) -> list[list[Check]]:
    """Checks with the same damage curve, device curves and verdict, the worst first."""
    groups: dict[Hashable, list[Check]] = defaultdict(list)
    for check in protection.checks:
        if check.check in _CHECKS and check.verdict != NOT_CHECKED and check.subject in protection.withstands:
            device = _protector(protection, check)
            look = curves.signature(protection.devices[device]) if device else None
            groups[protection.withstands[check.subject], look, check.verdict].append(check)
    ordered = [sorted(group, key=_use, reverse=True) for group in groups.values()]
    return sorted(ordered, key=lambda g: (g[0].verdict != FAIL, _CHECKS.index(g[0].check), -_use(g[0])))


def _protector(protection: Protection, check: Check) -> str:
    """The device that clears the governing fault, if one does."""
    names = [check.other] if check.other else [check.subject] * (check.check == _CHECKS[0])
    return next((name for name in names if isinstance(protection.devices.get(name), Overcurrent | Fuse)), "")


def _figure(
    project: Project, protection: Protection, group: Sequence[Check], number: int, say: Language
) -> Figure:
    check = group[0]
    limit, name = protection.withstands[check.subject], _protector(protection, check)
    site, device = protection.sites.get(name), protection.devices.get(name)
    kv = curves.withstand_kv(project, check.subject, limit)
    ratio = site.kv / kv if site else 1.0
    fault_a = check.current_a
    greatest_a = site.greatest_phase.current_a if site and site.greatest_phase else math.inf

    functions: Sequence[str] = ()
    share = 1.0
    if isinstance(device, Overcurrent | Fuse):
        share, earth = _seen_by(device, limit, check, fault_a and fault_a / ratio)
        functions = FUNCTIONS if earth else FUNCTIONS[:2]
    pickup_a = curves.least_current_a(device, functions) if device else None
    longest_s = max(curves.CONDUCTOR_S, 1.5 * (check.limit or 0.0))
    low_a, high_a = curves.damage_range_a(limit, longest_s)
    reach = [
        a for a in (fault_a, pickup_a and pickup_a * ratio, greatest_a * ratio) if a and math.isfinite(a)
    ]
    if isinstance(limit, TransformerLimit):
        reach += [limit.rated_a, high_a]
    reach += [low_a, 3 * low_a]
    current = log_axis(min(reach) / 1.1, 1.3 * max(reach), say("figure.current_at", kv=kv))
    times = [time_s for time_s in (check.value, check.limit) if time_s]
    plot = Plot(_FRAME, current, curves.time_axis(say, min(times, default=1), max(times, default=1)), say)

    if fault_a and check.limit:
        _verdict(plot, check, fault_a * share, say)
    curves.draw_damage(plot, say, check.subject, limit, 1.0, longest_s)
    if site and isinstance(device, Overcurrent | Fuse):
        notes = [say("figure.set_at", kv=site.kv)] if abs(ratio - 1) > 0.1 else []
        drawer = curves.CurveDrawer(plot, say, name, SERIES[0], ratio, greatest_a)
        drawer.draw(device, functions, notes)
        if isinstance(device, Overcurrent):
            drawer.exposure(device, functions, _EXPOSURE)
    _rating(plot, limit, say)
    if isinstance(limit, TransformerLimit) and device:
        curves.draw_inrush(plot, say, project.options.criteria, device, limit.rated_a, INK)

    caption = say(f"figure.damage.{'protected' if name else 'alone'}", name=check.subject, device=name)
    others = list(dict.fromkeys(other.subject for other in group if other.subject != check.subject))
    if others:
        caption = say("figure.damage.alike", caption=caption, others=listed(others, say))
    return plot.finish().figure(f"damage-{number:02}", caption, [check.subject, *others])


def _seen_by(
    device: Interrupter, limit: Withstand, check: Check, fault_a: float | None
) -> tuple[float, bool]:
    """The share of that current which passes through the device, and whether it does so as earth current."""
    if not (fault_a and check.value and check.fault and check.fault.fault in ("lg", "llg")):
        return 1.0, False

    def error(way: tuple[float, bool]) -> float:
        seen_a = np.array([fault_a * way[0]])
        return round(
            abs(math.log(float(device.exposure(seen_a, seen_a * way[1])[0]) / (check.value or 1))), 6
        )

    shares = (1.0, limit.shift) if isinstance(limit, TransformerLimit) else (1.0,)
    return min(product(shares, (False, True)), key=error)


def _verdict(plot: Plot, check: Check, current_a: float, say: Language) -> None:
    """A dimension line from the time that the governing fault lasts to the time that can be withstood."""
    failed = check.verdict == FAIL
    font = Font(6.5, RED if failed else INK, bold=True)
    lasts = "figure.damage.never" if check.value is None else "figure.damage.lasts"
    rows = [
        (say(lasts, time_s=check.value), font),
        (
            say(f"figure.damage.{'exceeds' if failed else 'within'}", time_s=check.limit),
            font._replace(bold=False),
        ),
    ]
    curves.dimension(plot, (current_a, check.value or math.inf), (current_a, check.limit or math.inf), rows)


def _rating(plot: Plot, limit: Withstand, say: Language) -> None:
    rated_a = limit.rated_a if isinstance(limit, TransformerLimit) else limit.ampacity_a
    if rated_a and plot.holds(rated_a, 1):
        line = (plot.x(rated_a), _FRAME.top), (plot.x(rated_a), _FRAME.bottom)
        plot.line(*line, pen=Pen(GREY, 0.6, "5 2", layer=1), weight=0.3)
        plot.label([(say("figure.damage.rated", rated_a=rated_a), curves.NOTE)], line, 0.95)
