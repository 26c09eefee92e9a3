"""Time-current plots: one path of devices at one voltage, for phase faults or for earth faults."""

import math
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import cycle
from typing import NamedTuple

import matplotlib.figure
import numpy as np

from protstudy.coordination.results import Margin, Pair, Protection, RelayLocation, ThroughFault, ZoneOutline
from protstudy.damage import ConductorLimit, TransformerLimit, Withstand
from protstudy.devices import PHASE, RESIDUAL, Measurand, ProtectiveDevice, Stage
from protstudy.devices.functions import NEUTRAL_OVERCURRENT
from protstudy.figures import curves
from protstudy.figures.canvas import (
    GREY,
    INK,
    PAGE_WIDTH,
    RED,
    SERIES,
    SMALL,
    Box,
    Canvas,
    Figure,
    Font,
    Pen,
    marker,
    shorten,
)
from protstudy.figures.captions import listed, with_remainder
from protstudy.figures.chart import Chart, house_style, log_axis
from protstudy.figures.crossings import Plotted, crossings
from protstudy.figures.damage import unprotected_below_a
from protstudy.figures.paths import Path, fails, paths
from protstudy.figures.sketch import Sketcher
from protstudy.findings import Message
from protstudy.language import Language
from protstudy.project.model import DistributionTransformer
from protstudy.study import Study
from protstudy.verdicts import NOT_CHECKED, PASS, check_id

MOST_PATHS = 14
_LEFT, _HEIGHT = 44.0, 470.0
_BESIDE = 86.0  # the least room to the right of the frame
_TO_SKETCH = 31.0
_ROW = 11.0
_MOST_DAMAGE_CURVES = 4
_SUPPLIER = Pen(GREY, 1.2, "4 1.5")
_CHECKED = Pen("#c9ced6", 5.0, layer=2)


@dataclass(frozen=True)
class Trace:
    """A device on a plot, which shows `ratio` amperes for each of its own."""

    location: RelayLocation
    device: ProtectiveDevice
    pen: Pen
    ratio: float
    earth: bool  # whether it is shown by its earth stages
    least: ThroughFault | None
    most: ThroughFault | None
    greatest_a: float | None
    also: list[Stage] = field(default_factory=list)  # stages of the other kind that set a margin
    # A 51G that does, with its own ratio and the greatest current in its neutral.
    in_neutral: list[tuple[Stage, float, float]] = field(default_factory=list)

    @property
    def stages(self) -> list[Stage]:
        return curves.on_plots(self.device, self.earth)

    @property
    def plotted(self) -> Plotted:
        return Plotted(self.location.id, self.device, self.earth, self.ratio, self.greatest_a or math.inf)


@house_style()
def time_current_plots(study: Study, language: Language) -> tuple[Figure, ...]:
    """For each path, failures first: its phase plot, then its earth plot if that adds anything."""
    if not study.protection:
        return ()
    plotter, found = Plotter(study, study.protection, language), paths(study.protection)
    figures = [
        plotted[0]
        for number, path in enumerate(found[:MOST_PATHS], 1)
        for earth in (False, True)
        if (plotted := plotter.figure(path, number, earth))
    ]
    return with_remainder(figures, "figure.time_current.left_out", len(found) - MOST_PATHS, language)


@house_style()
def time_current(
    study: Study, devices: str | Iterable[str], *, earth: bool = False, language: str = "en"
) -> matplotlib.figure.Figure:
    """The curves of these devices on one plot, for phase faults or for `earth` faults.

    Currents are referred to the voltage of most of them, and the margin of each pair among them is marked.
    Raises `ValueError` for a device that the study does not have.
    """
    names = list(dict.fromkeys([devices] if isinstance(devices, str) else devices))
    protection, known = study.protection, study.protection.devices if study.protection else {}
    if unknown := [name for name in names if name not in known]:
        raise ValueError(f"The study has no device {unknown[0]!r}. It has: {', '.join(known) or 'none'}.")
    if not (protection and names):
        raise ValueError("Name at least one device.")
    pairs = [pair for pair in protection.pairs if pair.upstream in names and pair.downstream in names]
    drawn = Plotter(study, protection, Language(language)).draw(names, pairs, earth)
    if not drawn:
        raise ValueError(f"None of {', '.join(names)} has a curve for these faults.")
    return drawn.plot.finish()


class Drawn(NamedTuple):
    plot: Chart
    kv: float
    remarks: list[Message]
    traces: list[Trace]


class Plotter:
    def __init__(self, study: Study, protection: Protection, language: Language) -> None:
        self._project, self._protection, self._say = study.project, protection, language
        self._sketcher = Sketcher(study.project, protection, language)
        self._verdicts = {check.id: check.verdict for check in protection.checks}
        self._conductors = {c.subject: c for c in protection.checks if c.check == "conductor-damage"}
        self._zones: dict[str, list[ZoneOutline]] = defaultdict(list)
        for zone in protection.zones:
            for name in zone.primaries:
                self._zones[name].append(zone)

    def figure(self, path: Path, number: int, earth: bool) -> tuple[Figure, Drawn] | None:
        names = list(self._with_sectionalizers(path))
        backward = {name for name, forward in zip(path.devices, path.forward, strict=True) if not forward}
        sketch = self._sketcher.sketch(dict(zip(names, cycle(SERIES))), backward, _HEIGHT - 8)
        if not (drawn := self.draw(names, path.pairs, earth, sketch)):
            return None
        kind = "earth" if earth else "phase"
        caption = " ".join([self._caption(path, kind, drawn.kv), *map(self._say, drawn.remarks)])
        return drawn.plot.figure(f"time-current-{number:02}-{kind}", caption, (*names, *path.alike)), drawn

    def draw(
        self, names: Sequence[str], pairs: Sequence[Pair], earth: bool, sketch: Canvas | None = None
    ) -> Drawn | None:
        """`None` if the plot would show nothing, or for earth faults nothing new."""
        locations = [self._protection.locations[name] for name in names]
        kv = Counter(location.kv for location in reversed(locations)).most_common(1)[0][0]
        margins = [(pair, margin) for pair in pairs if (margin := pair.earth if earth else pair.phase)]
        traces = {
            location.id: self._trace(location, pen, kv, earth, margins)
            for location, pen in zip(locations, cycle(SERIES))
        }
        if (
            earth
            and sketch
            and not (any(t.earth for t in traces.values()) or any(fails(m) for _, m in margins))
        ):
            return None
        frame = Box(
            _LEFT,
            0,
            PAGE_WIDTH - 5 - max(_BESIDE, _TO_SKETCH + sketch.bounds.right if sketch else 0),
            _HEIGHT,
        )
        plot = self._plot(frame, list(traces.values()), margins, kv, earth)
        if not plot:
            return None
        remarks = []
        for pair, margin in margins:
            upper, lower = traces[pair.upstream], traces[pair.downstream]
            self._margin(plot, upper, lower, margin)
            if upper.earth and upper.ratio != lower.ratio and margin.upstream[RESIDUAL] <= 1e-3:
                names_of = {"upstream": pair.upstream, "downstream": pair.downstream}
                remarks.append(Message("figure.crossing.other_network", names_of))
                continue
            _mark_checked(plot, lower, margin)
            remarks += self._crossings(plot, upper, lower, margin)
        for trace in traces.values():
            self._curve(plot, trace, kv)
        remarks += self._supplier(plot, traces[names[0]])
        if not earth:
            remarks += self._equipment(plot, list(traces.values()), kv)
        plot.place_labels()
        _currents(plot, list(traces.values()), earth, bool(margins), self._say)
        if sketch:
            plot.canvas.place(sketch, frame.right + _TO_SKETCH, frame.top + 3)
        return Drawn(plot, kv, remarks, list(traces.values()))

    def _crossings(self, plot: Chart, upper: Trace, lower: Trace, margin: Margin) -> list[Message]:
        """A pair that fails needs explaining only where it was not checked."""
        names = {"upstream": upper.location.id, "downstream": lower.location.id}
        if self._verdicts.get(check_id("margin", *names.values())) == NOT_CHECKED:
            return [Message("figure.crossing.undecided", names)]
        axis_a = plot.x_axis.low, plot.x_axis.high
        found = crossings(upper.plotted, lower.plotted, margin, axis_a, plot.y_axis.high)
        if fails(margin):
            found = [each for each in found if each.code == "figure.crossing.below"]
        if upper.device.fast_shots and lower.device.kind.melts:
            saved = self._verdicts.get(check_id("fuse-saving", lower.location.id, upper.location.id)) == PASS
            found.append(Message("figure.crossing.fast" if saved else "figure.crossing.unsaved", names))
        return found

    def _supplier(self, plot: Chart, first: Trace) -> Iterator[Message]:
        """The time in which the utility clears a fault just ahead of the first device."""
        zones = (zone for zone in self._protection.zones if first.location.bus in zone.buses)
        ahead = {name for zone in zones if not zone.primaries for name in zone.elements}
        for source in (each for each in self._project.sources if each.id in ahead):
            if source.clearing_s and first.greatest_a:
                amperes = first.ratio * first.greatest_a * np.array([0.4, 1.0])
                points = plot.curve(amperes, [source.clearing_s] * 2, _SUPPLIER)
                text = self._say("figure.supplier", time_s=source.clearing_s)
                plot.label(
                    curves.name_rows(source.id, _SUPPLIER) + curves.detail_rows([text], _SUPPLIER), points
                )
                yield Message("figure.crossing.supplier", {"source": source.id, "device": first.location.id})

    def _caption(self, path: Path, kind: str, kv: float) -> str:
        caption = self._say(f"figure.time_current.{kind}", devices=" → ".join(path.devices), kv=kv)
        if not path.alike:
            return caption
        others = listed(path.alike, self._say)
        return self._say("figure.time_current.alike", caption=caption, others=others)

    def _with_sectionalizers(self, path: Path) -> Iterator[str]:
        yield path.devices[0]
        for pair in path.pairs:
            bus = self._protection.locations[pair.downstream].bus
            zone = next((zone for zone in self._zones[pair.upstream] if bus in zone.buses), None)
            yield from zone.behind[:1] if zone else ()
            yield pair.downstream

    def _trace(
        self,
        location: RelayLocation,
        pen: Pen,
        kv: float,
        earth: bool,
        margins: Sequence[tuple[Pair, Margin]],
    ) -> Trace:
        """In an earth fault, a device that sees no residual current works on its phase current."""
        device = self._protection.devices[location.id]
        residual_a = [margin.upstream[RESIDUAL] for pair, margin in margins if pair.upstream == location.id]
        residual_a += [
            margin.downstream[RESIDUAL] for pair, margin in margins if pair.downstream == location.id
        ]
        own_network = location.least_earth and any(pair.downstream == location.id for pair, _ in margins)
        sees = earth and bool(location.greatest_earth and (own_network or max(residual_a, default=1) > 1e-3))
        by_earth = sees and bool(curves.on_plots(device, earth=True))
        greatest = location.greatest_earth if by_earth else location.greatest_phase
        least, most = (
            (location.least_earth, location.zone_earth)
            if earth
            else (location.least_phase, location.zone_phase)
        )
        if earth and not sees:  # its own earth faults are in another network
            least = most = None
        return Trace(
            location,
            device,
            pen,
            location.kv / kv,
            by_earth,
            least,
            most,
            greatest.current_a if greatest else None,
        )

    def _plot(
        self,
        frame: Box,
        traces: Sequence[Trace],
        margins: Sequence[tuple[Pair, Margin]],
        kv: float,
        earth: bool,
    ) -> Chart | None:
        """Axes that hold every pickup and every fault current. None if no device has a curve."""
        pickups = [a * t.ratio for t in traces if (a := min(curves.knees(t.stages), default=None))]
        if not pickups:
            return None
        faults = [seen.current_a * t.ratio for t in traces for seen in (t.least, t.most) if seen]
        faults += [t.greatest_a * t.ratio for t in traces if t.greatest_a]
        ratio = {trace.location.id: trace.ratio for trace in traces}
        for pair, margin in margins:
            faults += [margin.upstream_a * ratio[pair.upstream], margin.downstream_a * ratio[pair.downstream]]
        loads = [t.location.load_a * t.ratio for t in traces if t.location.load_a and not earth]
        low_a = max(min(pickups) / 5, min(*faults, *loads, *pickups, math.inf) / 1.1)
        high_a = 1.4 * max(*faults, 3 * max(pickups), low_a)
        times = [
            time for _, margin in margins for time in (margin.upstream_s, margin.downstream_s) if time > 0
        ]
        current = log_axis(low_a, high_a, self._say("figure.current_at", kv=kv))
        return Chart(frame, current, curves.time_axis(self._say, min(times, default=1.0)), self._say)

    def _curve(self, plot: Chart, trace: Trace, kv: float) -> None:
        location, say = trace.location, self._say
        notes = [say("figure.set_at", kv=location.kv)] if location.kv != kv else []
        notes += [say("figure.locked")] if location.locked else []
        drawer = curves.CurveDrawer(
            plot, say, location.id, trace.pen, trace.ratio, trace.greatest_a or math.inf
        )
        drawer.draw(trace.device, trace.stages, notes)
        if trace.also:
            seen = location.greatest_earth if not trace.earth else location.greatest_phase
            drawer = curves.CurveDrawer(
                plot, say, location.id, trace.pen, trace.ratio, seen.current_a if seen else 0.0
            )
            drawer.draw(trace.device, trace.also, notes, thin=True)
        for stage, ratio, greatest_a in trace.in_neutral:
            drawer = curves.CurveDrawer(plot, say, location.id, trace.pen, ratio, greatest_a)
            drawer.draw(trace.device.only([stage]), [stage], [say("figure.in_neutral")], thin=True)
        if trace.most and not trace.device.kind.counts:
            final = curves.on_plots(trace.device.last_shot, trace.earth)
            time_s = curves.band(final, np.array(trace.most.current_a))[1]
            x, y = plot.x(trace.most.current_a * trace.ratio), plot.y(float(time_s))
            plot.line((x, y), (x, plot.frame.bottom), pen=Pen(trace.pen.stroke, 0.5, "1 1.6"), weight=0.1)

    def _margin(self, plot: Chart, upper: Trace, lower: Trace, margin: Margin) -> None:
        """A dimension line from one curve to the other, each at the current that its own device sees."""
        finite = [math.isfinite(time_s) for time_s in (margin.downstream_s, margin.upstream_s)]
        if math.isnan(margin.value) or not finite[1]:
            return
        low_a = self._timed_by(lower, margin.downstream, earliest=False)
        high_a = self._timed_by(upper, margin.upstream, earliest=True)
        code = "never" if not finite[0] else "seconds" if margin.unit == "s" else "ratio"
        font = Font(6.5, RED if fails(margin) else INK, bold=True)
        upstream, name = (shorten(trace.location.id, font, 44) for trace in (upper, lower))
        rows = [
            (self._say(f"figure.margin.{code}", value=margin.value, name=name), font),
            (f"{upstream} / {name}", font._replace(size=6.3, bold=False)),
        ]
        if fails(margin) and finite[0]:
            rows.append((self._say(f"figure.fails.{code}", limit=margin.limit), font._replace(bold=False)))
        curves.dimension(plot, (low_a, margin.downstream_s), (high_a, margin.upstream_s), rows)

    def _timed_by(self, trace: Trace, measured: Mapping[Measurand, float], earliest: bool) -> float:
        """The plotted current that times a device. If its other stages are the faster, they are noted."""
        own, other = (
            curves.on_plots(trace.device.last_shot, earth) for earth in (trace.earth, not trace.earth)
        )
        neutral = trace.device.stages_of(NEUTRAL_OVERCURRENT)
        plotted = trace.device.only([*own, *other, *neutral])
        stage = plotted.fastest(lambda each: np.array(measured.get(each, each.healthy)), earliest)
        if stage and stage in neutral:
            bus = stage.senses.terminals[0][1]
            ratio = trace.ratio * self._project.bus[bus].kv / trace.location.kv
            seen = (each.greatest_earth for each in self._protection.locations.values() if each.bus == bus)
            greatest_a = max((each.current_a for each in seen if each), default=math.inf)
            trace.in_neutral[:] = [
                (replace(stage, wiring=None), ratio, max(greatest_a, measured[stage.senses]))
            ]
            return ratio * measured[stage.senses]
        if stage in other:
            trace.also[:] = other
        if stage := stage or next(iter(trace.stages), None):
            return trace.ratio * curves.plotted_a(stage, measured[stage.senses])
        return trace.ratio * measured[PHASE]

    def _equipment(self, plot: Chart, traces: Sequence[Trace], kv: float) -> list[Message]:
        """For each device, the starts that it must ride through, and the weakest things that it protects.

        Returns what explains a conductor's curve that its device crosses.
        """
        remarks = []
        criteria, shown = self._project.options.criteria, set[tuple[Withstand, float]]()
        greatest_a = max(trace.ratio * (trace.greatest_a or 0.0) for trace in traces)
        named: set[str] = set()
        for trace in reversed(traces):
            name, starts = trace.location.id, trace.location.starts
            for feeder in (each for each in self._protection.motors.values() if name in each.devices):
                starts = ()
                if name == feeder.devices[0]:
                    curves.draw_motor(plot, self._say, feeder, trace.ratio, criteria.start_asymmetry)
            if not trace.device.kind.counts:
                curves.draw_starts(plot, self._say, starts, trace.ratio, trace.pen.stroke or INK, named)
            for name in self._weakest(trace.location, {each.location.element for each in traces}):
                limit = self._protection.withstands[name]
                ratio = curves.withstand_kv(self._project, name, limit) / kv
                range_a = curves.damage_range_a(limit)
                reached = range_a[0] * ratio < greatest_a
                if reached and (limit, ratio) not in shown and len(shown) < _MOST_DAMAGE_CURVES:
                    shown.add((limit, ratio))
                    curves.draw_damage(plot, self._say, name, limit, ratio, range_a)
                    check = self._conductors.get(name)
                    if check and (from_a := unprotected_below_a(check)):
                        remarks.append(
                            Message("figure.crossing.conductor", {"name": name, "from_a": from_a * ratio})
                        )
        return remarks

    def _weakest(self, location: RelayLocation, sketched: Collection[str]) -> list[str]:
        """The smallest transformer and thinnest conductor of a device's zones. Of equals, one sketched."""
        withstands = self._protection.withstands
        if isinstance(location.row, DistributionTransformer):
            return [location.id] if location.id in withstands else []
        names = dict.fromkeys(
            name for zone in self._zones[location.id] for name in zone.elements if name in withstands
        )
        limits = [(name, withstands[name]) for name in names]
        transformers = [(x.rated_a * x.kv, name) for name, x in limits if isinstance(x, TransformerLimit)]
        conductors = [(x.i2t, name) for name, x in limits if isinstance(x, ConductorLimit)]
        groups = filter(None, (transformers, conductors))
        return [min(group, key=lambda item: (item[0], item[1] not in sketched))[1] for group in groups]


def _mark_checked(plot: Chart, lower: Trace, margin: Margin) -> None:
    """A broad grey stroke under the downstream curve, over the currents at which the pair was compared."""
    if checked_a := lower.plotted.checked_a(margin):
        knees_a = [lower.ratio * knee for knee in curves.knees(lower.stages)]
        low_a, high_a = max(plot.x_axis.low, checked_a[0] / 1.01), min(plot.x_axis.high, 1.01 * checked_a[1])
        amperes = curves.currents(low_a, max(low_a, high_a), knees_a)
        plot.curve(amperes, lower.plotted.band(amperes)[1], _CHECKED)


def _currents(plot: Chart, traces: Sequence[Trace], earth: bool, margins: bool, say: Language) -> None:
    """Under the plot and to its scale, each device's load and the range of the faults in its zone."""
    canvas, frame, y = plot.canvas, plot.frame, plot.frame.bottom + 32
    for trace in (trace for trace in traces if trace.most or not earth):
        colour = trace.pen.stroke or INK
        font, texts = Font(6.3, colour), []
        canvas.text(frame.left - 3, y, shorten(trace.location.id, font, frame.left - 3), font, align=1)
        canvas.line((frame.left, y), (frame.right, y), pen=Pen(GREY, 0.2, layer=0))
        load_a = trace.location.unbalance_a if trace.earth else None if earth else trace.location.load_a
        if load_a := trace.ratio * (load_a or 0.0):
            texts.append(say("figure.load_a", load_a=load_a))
            if load_a >= plot.x_axis.low:
                marker(canvas, plot.x(load_a), y, "triangle", colour)
        if trace.least and trace.most:
            least_a, most_a = (seen.current_a * trace.ratio for seen in (trace.least, trace.most))
            _range(canvas, plot.x(least_a), plot.x(most_a), y, colour)
            texts.append(say("figure.range_a", least_a=least_a, most_a=most_a))
        canvas.text(frame.right + 4, y, shorten(" · ".join(texts), font, _BESIDE - 4), font)
        y += _ROW
    x, y = frame.left + 3, y + 1
    if not earth or any(trace.earth and trace.location.unbalance_a > 0.05 for trace in traces):
        marker(canvas, x, y, "triangle", GREY)
        canvas.text(x + 6, y, text := say("figure.key.unbalance" if earth else "figure.key.load"), SMALL)
        x += SMALL.width(text) + 16
    _range(canvas, x, x + 14, y, GREY)
    canvas.text(x + 18, y, say("figure.key.faults"), SMALL)
    if margins:
        marker(canvas, frame.left + 3, y + 9, "dot", GREY)
        canvas.text(frame.left + 9, y + 9, say("figure.key.margin"), SMALL)
        canvas.line((frame.left - 1, y + 18), (frame.left + 6, y + 18), pen=_CHECKED)
        canvas.text(frame.left + 9, y + 18, say("figure.key.checked"), SMALL)
    if not earth and any(trace.location.starts for trace in traces):
        marker(canvas, frame.left + 3, y := y + (27 if margins else 9), "diamond", GREY)
        canvas.text(frame.left + 9, y, say("figure.key.starts"), SMALL)


def _range(canvas: Canvas, left: float, right: float, y: float, colour: str) -> None:
    canvas.line((left, y), (right, y), pen=Pen(colour, 2.2))
    for x in (left, right):
        canvas.line((x, y - 3), (x, y + 3), pen=Pen(colour))
