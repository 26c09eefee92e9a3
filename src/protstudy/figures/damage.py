"""Damage plots: a transformer's or a conductor's curve, with that of the device that protects it."""

import math
from collections import Counter, defaultdict
from collections.abc import Hashable, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from protstudy.coordination.results import FAIL, NOT_CHECKED, Check, Protection, Site
from protstudy.damage import TransformerLimit, Withstand
from protstudy.devices import FUNCTIONS, Fuse, Interrupter, Overcurrent
from protstudy.figures import curves
from protstudy.figures.canvas import GREY, INK, PAGE_WIDTH, RED, Box, Figure, Font, Pen, shorten
from protstudy.figures.captions import listed, with_remainder
from protstudy.figures.plot import SERIES, Plot, log_axis
from protstudy.language import Language
from protstudy.project.model import DistributionTransformer, Project
from protstudy.study import Study

MOST_PLOTS = 18
_FRAME = Box(38, 4, PAGE_WIDTH - 18, 232)
_CHECKS = ("transformer-damage", "conductor-damage")
_TINT = Pen(None, fill="#eceef1", layer=-1)
_EXPOSURE = Pen(GREY, 0.7, "1.2 1.4")


def damage_plots(study: Study, language: Language) -> tuple[Figure, ...]:
    """Failures first, and transformers before lines. The worst case stands for all that look like it."""
    if not study.protection:
        return ()
    groups = _groups(study.protection)
    figures = [
        _figure(study.project, study.protection, group, number, language)
        for number, group in enumerate(_chosen(groups), 1)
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
            look = tuple(curves.signature(guard.device) for guard in _guards(protection, check))
            groups[protection.withstands[check.subject], look, check.verdict].append(check)
    ordered = [sorted(group, key=_use, reverse=True) for group in groups.values()]
    return sorted(ordered, key=lambda g: (g[0].verdict != FAIL, _CHECKS.index(g[0].check), -_use(g[0])))


def _chosen(groups: Sequence[list[Check]]) -> list[list[Check]]:
    """Those that get a plot: every failure if it can be, then two transformers for each line."""
    taken: Counter[str] = Counter()
    turns = []
    for check, *_ in groups:
        taken[check.check] += 1 + _CHECKS.index(check.check)
        turns.append((check.verdict != FAIL, taken[check.check]))
    first = sorted(range(len(groups)), key=turns.__getitem__)[:MOST_PLOTS]
    return [groups[index] for index in sorted(first)]


class _Guard(NamedTuple):
    site: Site
    device: Interrupter


def _guards(protection: Protection, check: Check) -> list[_Guard]:
    """The devices that clear the governing fault: several, if it is fed from several sides."""
    names = dict.fromkeys((check.other, *check.rests_on[1:]))
    devices = ((name, protection.devices.get(name)) for name in names)
    return [_Guard(protection.sites[n], d) for n, d in devices if isinstance(d, Overcurrent | Fuse)]


def _figure(
    project: Project, protection: Protection, group: Sequence[Check], number: int, say: Language
) -> Figure:
    check = group[0]
    limit, guards = protection.withstands[check.subject], _guards(protection, check)[: len(SERIES)]
    kv = curves.withstand_kv(project, check.subject, limit)
    share, earth = (
        1.0,
        bool(check.fault and check.fault.fault == "lg") and not isinstance(limit, TransformerLimit),
    )
    if len(guards) == 1 and check.current_a:
        share, earth = _seen_by(guards[0].device, limit, check, check.current_a * kv / guards[0].site.kv)
    functions = FUNCTIONS if earth else FUNCTIONS[:2]
    range_a = curves.damage_range_a(limit, check.current_a)
    plot = _axes(check, limit, range_a, guards, functions, kv, say)

    if check.current_a and check.limit:
        _verdict(plot, check, check.current_a * share, say)
    curves.draw_damage(plot, say, check.subject, limit, 1.0, range_a)
    for (site, device), pen in zip(guards, SERIES, strict=False):
        own_side = math.isclose(site.kv, kv, rel_tol=0.1)
        greatest_a = site.greatest_phase.current_a if site.greatest_phase else math.inf
        drawer = curves.CurveDrawer(plot, say, site.id, pen, site.kv / kv, greatest_a)
        drawer.draw(device, functions, [] if own_side else [say("figure.set_at", kv=site.kv)])
        if isinstance(device, Overcurrent) and len(guards) == 1:
            drawer.exposure(device, functions, _most_trips(check), _EXPOSURE)
        if isinstance(limit, TransformerLimit) and own_side and site.inrush_a:
            curves.draw_inrush(plot, say, project.options.criteria, device, limit.rated_a, pen.stroke or INK)
    _rating(plot, limit, say)
    if len(guards) == 1 and not isinstance(limit, TransformerLimit):
        _fault_range(plot, guards[0].site, kv, say)
    others = [other.subject for other in group[1:]]
    caption = _caption(check.subject, guards, others, say)
    return plot.finish().figure(f"damage-{number:02}", caption, [check.subject, *others])


def _axes(
    check: Check,
    limit: Withstand,
    range_a: tuple[float, float],
    guards: Sequence[_Guard],
    functions: Sequence[str],
    kv: float,
    say: Language,
) -> Plot:
    """They hold the governing fault, the devices' curves, and a transformer's whole curve."""
    reach = [check.current_a, range_a[0], 3 * range_a[0]]
    if isinstance(limit, TransformerLimit):
        reach += [limit.rated_a, range_a[1]]
    for site, device in guards:
        own = (
            curves.least_current_a(device, functions),
            site.greatest_phase.current_a if site.greatest_phase else 0,
        )
        reach += [current_a * site.kv / kv for current_a in own if current_a]
    shown = [current_a for current_a in reach if current_a]
    times = [time_s for time_s in (check.value, check.limit, 1.0) if time_s]
    current = log_axis(min(shown) / 1.1, 1.3 * max(shown), say("figure.current_at", kv=kv))
    return Plot(_FRAME, current, curves.time_axis(say, min(times), max(times)), say)


def _caption(subject: str, guards: Sequence[_Guard], others: Sequence[str], say: Language) -> str:
    code = ("alone", "protected", "shared")[min(len(guards), 2)]
    caption = say(f"figure.damage.{code}", name=subject, devices=tuple(guard.site.id for guard in guards))
    for site, device in guards:
        if isinstance(site.row, DistributionTransformer) and isinstance(device, Fuse):
            caption = say("figure.damage.fused", name=subject, kva=site.row.kva, link=device.name)
    return say("figure.damage.alike", caption=caption, others=listed(others, say)) if others else caption


def _most_trips(check: Check) -> float:
    """The trips after which a sectionalizer takes the element out of the fault, if one does."""
    counted = (line.values["counts"] for line in check.working if line.code == "working.sectionalized")
    return next(counted, math.inf)


def _seen_by(device: Interrupter, limit: Withstand, check: Check, fault_a: float) -> tuple[float, bool]:
    """The share of that current which passes through the device, and whether it does so as earth current."""
    if not (check.value and check.fault and check.fault.fault in ("lg", "llg")):
        return 1.0, False

    def error(way: tuple[float, bool]) -> float:
        seen_a = np.array([fault_a * way[0]])
        return round(
            abs(
                math.log(
                    float(device.exposure(seen_a, seen_a * way[1], _most_trips(check))[0])
                    / (check.value or 1)
                )
            ),
            6,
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


def _fault_range(plot: Plot, site: Site, kv: float, say: Language) -> None:
    """Tint the currents of the faults in a device's zone, which are those that were checked."""
    seen = (site.least_phase, site.least_earth, site.zone_phase)
    if xs := [plot.x(one.current_a * site.kv / kv) for one in seen if one]:
        plot.canvas.rectangle(Box(min(xs), _FRAME.top, max(xs), _FRAME.bottom), _TINT)
        middle = (min(xs) + max(xs)) / 2
        plot.label(
            [(say("figure.damage.faults", name=shorten(site.id, curves.NOTE, 60)), curves.NOTE)],
            [(middle, _FRAME.top + 22)],
        )


def _rating(plot: Plot, limit: Withstand, say: Language) -> None:
    rated_a = limit.rated_a if isinstance(limit, TransformerLimit) else limit.ampacity_a
    if rated_a and plot.holds(rated_a, 1):
        line = (plot.x(rated_a), _FRAME.top), (plot.x(rated_a), _FRAME.bottom)
        plot.line(*line, pen=Pen(GREY, 0.6, "5 2", layer=1), weight=0.3)
        plot.label([(say("figure.damage.rated", rated_a=rated_a), curves.NOTE)], line, 0.95)
