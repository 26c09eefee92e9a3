"""Damage plots: a transformer's or a conductor's curve, with that of the device that protects it."""

import math
from collections import Counter, defaultdict
from collections.abc import Hashable, Sequence
from functools import partial
from itertools import product
from typing import NamedTuple

import numpy as np

from protstudy.clearing import Readings, fault_duration_s
from protstudy.coordination.results import Protection, RelayLocation
from protstudy.damage import ConductorLimit, TransformerLimit, Withstand
from protstudy.devices import Array, ProtectiveDevice, Stage, injected
from protstudy.figures import curves
from protstudy.figures.canvas import GREY, INK, PAGE_WIDTH, RED, SERIES, Box, Figure, Font, Pen, shorten
from protstudy.figures.captions import listed, with_remainder
from protstudy.figures.chart import Chart, house_style, log_axis
from protstudy.language import Language
from protstudy.project.model import DistributionTransformer, Project
from protstudy.study import Study
from protstudy.verdicts import FAIL, NOT_CHECKED, Check

MOST_PLOTS = 18
LEAST_USE = 0.25
_FRAME = Box(38, 4, PAGE_WIDTH - 18, 232)
_CHECKS = ("transformer-damage", "conductor-damage")
_TINT = Pen(None, fill="#eceef1", layer=-1)
_DURATION = Pen(GREY, 0.7, "1.2 1.4")


@house_style()
def damage_plots(study: Study, language: Language) -> tuple[Figure, ...]:
    """Failures first, and transformers before lines. The worst case stands for all that look like it."""
    if not study.protection:
        return ()
    groups = _telling(_groups(study.protection))
    figures = [
        _figure(study.project, study.protection, group, number, language)
        for number, group in enumerate(_chosen(groups), 1)
    ]
    return with_remainder(figures, "figure.damage.left_out", len(groups) - MOST_PLOTS, language)


def unprotected_below_a(check: Check) -> float | None:
    """The current under which an element's protection is too slow, if its damage curve reaches so low."""
    shown = (line.values for line in check.working if line.code == "working.protected_from")
    return next((each["current_a"] for each in shown if each["current_a"] > 1.01 * each["least_a"]), None)


def _use(check: Check) -> float:
    """The share of its withstand that the fault takes."""
    if check.value is None or not check.limit:
        return math.inf if check.verdict == FAIL else 0.0
    return check.value / check.limit


def _groups(protection: Protection) -> list[list[Check]]:
    """Checks with the same damage curve, device curves and verdict, the worst first."""
    groups: dict[Hashable, list[Check]] = defaultdict(list)
    for check in protection.checks:
        if (
            check.check in _CHECKS
            and check.verdict != NOT_CHECKED
            and check.other
            and check.subject in protection.withstands
        ):
            look = tuple(protection.devices[name].signature for name in _devices(protection, check))
            groups[_limit(protection, check), look, check.verdict].append(check)
    ordered = [sorted(group, key=_use, reverse=True) for group in groups.values()]
    return sorted(ordered, key=lambda g: (g[0].verdict != FAIL, _CHECKS.index(g[0].check), -_use(g[0])))


def _telling(groups: Sequence[list[Check]]) -> list[list[Check]]:
    """Without the conductors that lie far from their limit, but for the closest of all."""
    closest = next((group for group in groups if group[0].check == _CHECKS[1]), None)
    return [g for g in groups if g is closest or g[0].check == _CHECKS[0] or _use(g[0]) >= LEAST_USE]


def _chosen(groups: Sequence[list[Check]]) -> list[list[Check]]:
    """Those that get a plot: every failure if it can be, then two transformers for each line."""
    taken: Counter[str] = Counter()
    turns = []
    for check, *_ in groups:
        taken[check.check] += 1 + _CHECKS.index(check.check)
        turns.append((check.verdict != FAIL, taken[check.check]))
    first = sorted(range(len(groups)), key=turns.__getitem__)[:MOST_PLOTS]
    return [groups[index] for index in sorted(first)]


class _Primary(NamedTuple):
    location: RelayLocation
    device: ProtectiveDevice


def _limit(protection: Protection, check: Check) -> Withstand:
    """That of one of a line's parallel conductors, if a fault inside it is the worst."""
    limit = protection.withstands[check.subject]
    inside = any(line.code == "working.one_of_parallel" for line in check.working)
    return limit.single if inside and isinstance(limit, ConductorLimit) else limit


def _devices(protection: Protection, check: Check) -> list[str]:
    """The last primary to open, the others, and the devices in series that act on the governing fault."""
    return [name for name in dict.fromkeys((check.other, *check.rests_on[1:])) if name in protection.devices]


def _primaries(protection: Protection, check: Check) -> list[_Primary]:
    names = (name for name in _devices(protection, check) if name not in check.in_series)
    return [_Primary(protection.locations[name], protection.devices[name]) for name in names]


def _stages(device: ProtectiveDevice, earth: bool) -> list[Stage]:
    return curves.on_plots(device, earth=False) + curves.on_plots(device, earth=True) * earth


def _figure(
    project: Project, protection: Protection, group: Sequence[Check], number: int, say: Language
) -> Figure:
    check = group[0]
    limit, primaries = _limit(protection, check), _primaries(protection, check)[: len(SERIES)]
    kv = curves.withstand_kv(project, check.subject, limit)
    share, earth = (
        1.0,
        bool(check.fault and check.fault.fault == "lg") and not isinstance(limit, TransformerLimit),
    )
    if len(primaries) == 1 and check.current_a:
        share, earth = _seen_by(protection, limit, check, check.current_a * kv / primaries[0].location.kv)
    range_a = curves.damage_range_a(limit, check.current_a)
    plot = _axes(check, limit, range_a, primaries, earth, kv, say)

    if check.current_a and check.limit:
        _verdict(plot, check, check.current_a * share, say)
    curves.draw_damage(plot, say, check.subject, limit, 1.0, range_a)
    for (location, device), pen in zip(primaries, SERIES, strict=False):
        own_side = math.isclose(location.kv, kv, rel_tol=0.1)
        greatest_a = location.greatest_phase.current_a if location.greatest_phase else math.inf
        drawer = curves.CurveDrawer(plot, say, location.id, pen, location.kv / kv, greatest_a)
        drawer.draw(
            device, _stages(device, earth), [] if own_side else [say("figure.set_at", kv=location.kv)]
        )
        if len(primaries) == 1 and (device.opening_s or device.recloses or check.in_series):
            text = _duration_text(protection, check, say)
            drawer.duration(
                _stages(device, earth), partial(_duration_s, protection, check, earth), text, _DURATION
            )
        if isinstance(limit, TransformerLimit) and own_side and location.inrush_a:
            inrush = [start for start in location.starts if not start.motor]
            curves.draw_starts(plot, say, inrush, location.kv / kv, pen.stroke or INK, set())
    _rating(plot, limit, say)
    of_line = len(primaries) == 1 and not isinstance(limit, TransformerLimit)
    across = of_line and not math.isclose(primaries[0].location.kv, kv, rel_tol=0.1)
    if of_line and not across:
        _fault_range(plot, primaries[0].location, kv, say)
    others = [other.subject for other in group[1:]]
    caption = _caption(check.subject, primaries, others, say)
    if check.verdict != FAIL and (from_a := unprotected_below_a(check)):
        key = "figure.crossing.damage" if share < 1 else "figure.crossing.damage_unshifted"
        key = key if isinstance(limit, TransformerLimit) else "figure.crossing.conductor"
        (shown,) = (line.values for line in check.working if line.code == "working.protected_from")
        line_a = shown["device_a"] * protection.locations[check.other].kv / kv
        caption += " " + say(key, name=check.subject, from_a=from_a, line_a=line_a)
    if across:
        caption += " " + say("figure.crossing.across", name=check.subject, device=check.other)
    return plot.figure(f"damage-{number:02}", caption, [check.subject, *others])


def _axes(
    check: Check,
    limit: Withstand,
    range_a: tuple[float, float],
    primaries: Sequence[_Primary],
    earth: bool,
    kv: float,
    say: Language,
) -> Chart:
    """They hold the governing fault, the devices' curves, and a transformer's whole curve."""
    reach = [check.current_a, range_a[0], 3 * range_a[0]]
    if isinstance(limit, TransformerLimit):
        reach += [limit.rated_a, range_a[1]]
    for location, device in primaries:
        own = (
            min(curves.knees(_stages(device, earth)), default=None),
            location.greatest_phase.current_a if location.greatest_phase else 0,
        )
        reach += [current_a * location.kv / kv for current_a in own if current_a]
    shown = [current_a for current_a in reach if current_a]
    times = [time_s for time_s in (check.value, check.limit, 1.0) if time_s]
    current = log_axis(min(shown) / 1.1, 1.3 * max(shown), say("figure.current_at", kv=kv))
    return Chart(_FRAME, current, curves.time_axis(say, min(times), max(times)), say)


def _caption(subject: str, primaries: Sequence[_Primary], others: Sequence[str], say: Language) -> str:
    code = ("alone", "protected", "shared")[min(len(primaries), 2)]
    caption = say(
        f"figure.damage.{code}", name=subject, devices=tuple(primary.location.id for primary in primaries)
    )
    for location, device in primaries:
        if isinstance(location.row, DistributionTransformer) and device.kind.melts:
            caption = say("figure.damage.fused", name=subject, kva=location.row.kva, link=device.link.curve)
    return say("figure.damage.alike", caption=caption, others=listed(others, say)) if others else caption


def _duration_s(protection: Protection, check: Check, earth: bool, amperes: Array) -> Array:
    """How long each current through the only primary lasts, with the devices in series that act."""
    devices = {
        name: protection.devices[name].fast_shots or protection.devices[name] for name in check.in_series
    }
    devices[check.other], kv = protection.devices[check.other], protection.locations[check.other].kv
    measured = {
        n: injected(amperes * kv / protection.locations[n].kv, "lg" if earth else "3ph") for n in devices
    }
    return fault_duration_s(devices, Readings.of_devices(measured, amperes))


def _duration_text(protection: Protection, check: Check, say: Language) -> str:
    others = [protection.devices[name] for name in check.in_series]
    if counts := [other.counter.counts for other in others if other.kind.counts]:
        return say("figure.damage.sectionalized", count=min(counts))
    if others:
        return say("figure.damage.fast_shots", devices=check.in_series)
    return say(
        "figure.damage.sequence" if protection.devices[check.other].recloses else "figure.damage.breaker"
    )


def _seen_by(protection: Protection, limit: Withstand, check: Check, fault_a: float) -> tuple[float, bool]:
    """The share of that current which passes through the primary, and whether it does so as earth current."""
    if not (check.value and check.fault and check.fault.fault in ("lg", "llg")):
        return 1.0, False

    def error(way: tuple[float, bool]) -> float:
        time_s = _duration_s(protection, check, way[1], np.array([fault_a * way[0]]))[0]
        return round(abs(math.log(time_s / (check.value or 1))), 6)

    shares = (1.0, limit.shift) if isinstance(limit, TransformerLimit) else (1.0,)
    return min(product(shares, (False, True)), key=error)


def _verdict(plot: Chart, check: Check, current_a: float, say: Language) -> None:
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


def _fault_range(plot: Chart, location: RelayLocation, kv: float, say: Language) -> None:
    """Tint the currents of the faults in a device's zone, which are those that were checked."""
    seen = (location.least_phase, location.least_earth, location.zone_phase)
    if xs := [plot.x(one.current_a * location.kv / kv) for one in seen if one]:
        plot.canvas.rectangle(Box(min(xs), _FRAME.top, max(xs), _FRAME.bottom), _TINT)
        middle = (min(xs) + max(xs)) / 2
        plot.label(
            [(say("figure.damage.faults", name=shorten(location.id, curves.NOTE, 60)), curves.NOTE)],
            [(middle, _FRAME.top + 22)],
        )


def _rating(plot: Chart, limit: Withstand, say: Language) -> None:
    rated_a = limit.rated_a if isinstance(limit, TransformerLimit) else limit.ampacity_a
    if rated_a and plot.holds(rated_a, 1):
        line = (plot.x(rated_a), _FRAME.top), (plot.x(rated_a), _FRAME.bottom)
        plot.line(*line, pen=Pen(GREY, 0.6, "5 2", layer=1), weight=0.3)
        plot.label([(say("figure.damage.rated", rated_a=rated_a), curves.NOTE)], line, 0.95)
