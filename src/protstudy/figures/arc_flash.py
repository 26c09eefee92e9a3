"""The incident energy of each bus, and the curves that decide it."""

from collections.abc import Sequence

from protstudy.arc_flash import BusArcFlash
from protstudy.arc_flash.faster import with_stage
from protstudy.arc_flash.nfpa70e import BOUNDARY_CAL_CM2, HOOD_ABOVE_CAL_CM2, stated_cal_cm2
from protstudy.arc_flash.results import most_exposed
from protstudy.clearing import steady_fault_s
from protstudy.devices import ProtectiveDevice
from protstudy.figures import curves
from protstudy.figures.canvas import (
    BLUE,
    GREY,
    INK,
    PAGE_WIDTH,
    RED,
    SERIES,
    SMALL,
    Box,
    Figure,
    Font,
    Pen,
    shorten,
)
from protstudy.figures.captions import with_remainder
from protstudy.figures.chart import TICK, Axis, Chart, house_style, log_axis
from protstudy.language import Language
from protstudy.study import Study
from protstudy.verdicts import FAIL

MOST_BARS, MOST_PLOTS = 24, 4
_ROW, _NAMES = 12.0, 74.0
_THRESHOLD, _LIMIT = Pen(GREY, 0.7, "3 2", layer=6), Pen(RED, 1.0, "5 2", layer=6)


@house_style()
def energy_bars(study: Study, say: Language) -> tuple[Figure, ...]:
    """The buses of greatest energy, against the thresholds of NFPA 70E and the project's limit."""
    ranked = most_exposed(study.arc_flash.buses.values()) if study.arc_flash else []
    arcs = [(bus.bus, bus.worst) for bus in ranked[:MOST_BARS] if bus.worst]
    if len(arcs) < 2:
        return ()
    limit = study.project.options.criteria.arc_limit_cal_cm2
    energies = [arc.energy_cal_cm2 for _, arc in arcs]
    across = log_axis(
        max(0.01, min(*energies, 1.0) / 1.5), 2 * max(*energies, limit), say("figure.arc.energy")
    )
    frame = Box(_NAMES, 12, PAGE_WIDTH - 34, 12 + _ROW * (len(arcs) + 0.5))
    plot = Chart(frame, across, Axis(0, 1, "", (0,)), say)
    plot.axes.set_yticks([])
    for row, (name, arc) in enumerate(arcs):
        y, right = frame.top + _ROW * (row + 0.75), plot.x(arc.energy_cal_cm2)
        fill = Pen(None, fill=INK if arc.energy_cal_cm2 > limit else "#8fa6bf", layer=4)
        plot.canvas.rectangle(Box(frame.left, y - 3.6, max(right, frame.left + 1), y + 3.6), fill)
        plot.canvas.text(frame.left - 4, y, shorten(name, TICK, _NAMES - 6), TICK, align=1)
        text = say.number(stated_cal_cm2(arc.energy_cal_cm2), ".1f") + " *" * arc.cut
        plot.canvas.text(frame.right + 4, y, text, Font(6.5, INK, bold=True))
    thresholds = {BOUNDARY_CAL_CM2: _THRESHOLD, HOOD_ABOVE_CAL_CM2: _THRESHOLD, limit: _LIMIT}
    for value, pen in thresholds.items():
        plot.canvas.line((plot.x(value), frame.top), (plot.x(value), frame.bottom), pen=pen)
        text = say("figure.arc.limit", value=value) if value == limit else say.number(value)
        plot.canvas.text(plot.x(value), frame.top - 6, text, Font(6.5, pen.stroke or INK), align=0.5)
    caption = say("figure.arc.bars") + f" {say('figure.arc.cut')}" * any(arc.cut for _, arc in arcs)
    figure = plot.figure("arc-flash-energy", caption, (name for name, _ in arcs))
    return with_remainder([figure], "figure.arc.left_out", len(ranked) - MOST_BARS, say)


@house_style()
def arc_plots(study: Study, say: Language) -> tuple[Figure, ...]:
    """For the buses that fail, and then those of greatest energy, one for each device that ends an arc."""
    if not study.arc_flash:
        return ()
    failed = {check.subject for check in study.arc_flash.checks if check.verdict == FAIL}
    ranked = sorted(most_exposed(study.arc_flash.buses.values()), key=lambda bus: bus.bus not in failed)
    first: dict[str, BusArcFlash] = {}
    for bus in ranked:
        for name in list(bus.through_a)[:1]:
            first.setdefault(name, bus)
    shown = list(first.items())[:MOST_PLOTS]
    return tuple(_plot(study, bus, name, number, say) for number, (name, bus) in enumerate(shown, 1))


def _plot(study: Study, bus: BusArcFlash, name: str, number: int, say: Language) -> Figure:
    """Amperes are at the bus's voltage."""
    assert study.protection and study.arc_flash and bus.through_a and bus.worst
    protection, kv, arc = study.protection, bus.model.kv, bus.worst
    least_a, most_a, own_a = (protection.locations[name].kv / kv * each for each in bus.through_a[name])
    across = log_axis(least_a / 8, 3 * most_a, say("figure.current_at", kv=kv))
    times = log_axis(0.01, max(10.0, min(1000.0, 2 * arc.clearing_s)), say("figure.time_s"))
    plot = Chart(Box(44, 4, PAGE_WIDTH - 14, 190), across, times, say)
    plot.band([least_a / 1.003, most_a * 1.003], [times.low] * 2, [times.high] * 2, GREY)
    plot.label(
        [(say("figure.arc.currents", device=shorten(name, SMALL, 60)), SMALL)],
        [(plot.x(most_a), plot.frame.bottom - 12)],
    )
    limit = study.project.options.criteria.arc_limit_cal_cm2
    allowed_s = arc.time_s * limit / arc.energy_cal_cm2
    if allowed_s < min(times.high, study.project.options.criteria.arc_exposure_s):
        points = plot.curve([least_a / 2, 2 * most_a], [allowed_s] * 2, _LIMIT)
        plot.label(
            curves.detail_rows([say("figure.arc.allowed", value=limit, time_s=allowed_s)], _LIMIT),
            points,
            0.9,
        )

    def draw(device_name: str, device: ProtectiveDevice, texts: Sequence[str], pen: Pen, best: float) -> None:
        ratio = protection.locations[device_name].kv / kv
        knees_a = [ratio * knee for knee in curves.knees(curves.on_plots(device, earth=False))]
        amperes = curves.currents(across.low, across.high, knees_a)
        points = plot.curve(amperes, steady_fault_s(device, amperes / ratio, "3ph"), pen, device_name)
        plot.label(curves.name_rows(device_name, pen) + curves.detail_rows(texts, pen), points, best)

    draw(name, protection.devices[name], [say("figure.arc.as_set")], SERIES[0], 0.3)
    remedies = (each for each in study.arc_flash.remedies if bus.bus in each.energy_cal_cm2)
    for remedy, pen in zip(remedies, SERIES[1:], strict=False):
        for other, stage in list(remedy.stages.items())[:1]:
            text = say("figure.arc.maintenance" if remedy.maintenance else "figure.arc.proposed")
            draw(other, with_stage(protection.devices[other], stage, remedy.maintenance), [text], pen, 0.9)
    if plot.holds(own_a, arc.clearing_s):
        text = say("figure.arc.worst", energy=stated_cal_cm2(arc.energy_cal_cm2), time_s=arc.clearing_s)
        plot.label([(text, Font(6.5, INK, bold=True))], [plot.mark(own_a, arc.clearing_s, "dot", BLUE)])
    caption = say("figure.arc.plot", bus=bus.bus, device=name)
    return plot.figure(f"arc-flash-{number}", caption, (bus.bus, name))
