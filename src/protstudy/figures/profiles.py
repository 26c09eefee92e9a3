"""The fault currents from bus to bus, along the longest feeders."""

from collections.abc import Sequence
from itertools import accumulate

from protstudy.figures.canvas import GREY, PAGE_WIDTH, SERIES, SMALL, Box, Figure, Pen, Point, shorten
from protstudy.figures.captions import with_remainder
from protstudy.figures.chart import TICK, Axis, Chart, house_style, linear_axis, log_axis
from protstudy.figures.levels import extremes
from protstudy.figures.tree import Node, spanning_trees
from protstudy.language import Language
from protstudy.lengths import FEET_PER_KM
from protstudy.project.model import Line, Project, Switch
from protstudy.study import Study

MOST_FEEDERS = 4
_FEEDER_BUSES = 6  # a shorter run of lines is no feeder
_FRAME = Box(38, 4, PAGE_WIDTH - 10, 214)
_SERIES = (("3ph", "max"), ("lg", "max"), ("ll", "min"), ("lg", "min"))


@house_style()
def fault_profiles(study: Study, language: Language) -> tuple[Figure, ...]:
    """One for each of the largest feeders. A network with none gets its longest path instead."""
    roots = spanning_trees(study.project)[0]
    routes = _feeders(study.project, roots) or [
        max((node for root in roots for node in root.walk()), key=lambda n: n.depth).path()
    ]
    levels = {case: extremes(study, case) for case in ("max", "min")}
    figures = []
    for number, route in enumerate(routes[:MOST_FEEDERS], 1):
        nodes = [node for node in route if node.bus]
        currents = {
            (fault, case): [levels[case].get((node.bus, fault), 0.0) for node in nodes]
            for fault, case in _SERIES
        }
        if max(sum(ka > 0 for ka in series) for series in currents.values()) >= 3:
            figures.append(_profile(study.project, nodes, currents, number, language))
    return with_remainder(figures, "figure.profile.left_out", len(routes) - MOST_FEEDERS, language)


def _on_line(node: Node) -> bool:
    return bool(node.feeds) and isinstance(node.feeds[0], Line | Switch)


def _feeders(project: Project, roots: Sequence[Node]) -> list[list[Node]]:
    """From each station, by each line that leaves it, to the furthest bus; then through each recloser."""
    nodes = [node for root in roots for node in root.walk()]
    reach: dict[
        Node, tuple[tuple[float, int], Node]
    ] = {}  # kilometres and buses beyond, and the last of them
    for node in reversed(nodes):
        (km, buses), end = max(
            (reach[c] for c in node.children if _on_line(c)), key=lambda r: r[0], default=((0.0, 0), node)
        )
        reach[node] = (km + (_length_km(node) or 0.0), buses + 1), end
    heads = [node for node in nodes if _on_line(node) and node.parent and not _on_line(node.parent)]
    heads = [head for head in heads if reach[head][0][1] + 1 >= _FEEDER_BUSES]
    heads.sort(key=lambda head: -head.size)
    reclosing = {device.element for device in project.devices if device.traits.recloses_every_trip}
    routes = {reach[head][1]: head for head in heads}
    for head in heads[:MOST_FEEDERS]:
        for node in head.walk():
            if node.feeds[0].id in reclosing and all(map(_on_line, node.path()[head.depth :])):
                routes.setdefault(reach[node][1], head)
    return [end.path()[head.depth - 1 :] for end, head in routes.items()]


def _length_km(node: Node) -> float | None:
    """Of the branch that feeds a bus: unknown for a transformer, and nothing for a switch or a busbar."""
    feed = node.feeds[0] if node.feeds else None
    if isinstance(feed, Line):
        return feed.length_km or (0.0 if feed.kind == "busbar" else None)
    return 0.0 if isinstance(feed, Switch) else None


def _profile(
    project: Project,
    nodes: Sequence[Node],
    currents: dict[tuple[str, str], list[float]],
    number: int,
    say: Language,
) -> Figure:
    lengths = [_length_km(node) for node in nodes[1:]]
    measured = None not in lengths and any(lengths)
    in_feet = project.options.units == "us"
    steps = ((km or 0.0) * (FEET_PER_KM if in_feet else 1) for km in lengths)
    places = list(accumulate(steps, initial=0.0)) if measured else list(range(len(nodes)))
    shown = [ka for series in currents.values() for ka in series if ka > 0]
    one_voltage = len({project.bus[node.bus].kv for node in nodes}) == 1
    title = say("figure.profile.current" if one_voltage else "figure.profile.own_current")
    wide = max(shown) > 25 * min(shown)
    current = (
        log_axis(min(shown) / 1.1, 1.5 * max(shown), title)
        if wide
        else linear_axis(0, 1.12 * max(shown), title)
    )
    margin = 0.03 * places[-1]
    if measured:
        distance = say("figure.profile.distance_ft" if in_feet else "figure.profile.distance")
        across = linear_axis(-margin, places[-1] + margin, distance, widen=False)
    else:
        across = Axis(-margin, places[-1] + margin, say("figure.profile.buses"), ())
    plot = Chart(_FRAME, across, current, say)
    _name_buses(plot, project, nodes, places, measured, say)
    pens = {}
    for ((fault, case), series), pen in zip(currents.items(), SERIES, strict=False):
        _draw(plot, nodes, places, series, pen._replace(width=1.2))
        if any(series):
            text = say(f"figure.profile.{case}", fault=say(f"figure.fault.{fault}"))
            pens[text[:1].upper() + text[1:]] = pen._replace(width=1.2)
    plot.key(pens)
    _mark_breakers(plot, project, nodes, places)
    caption = say("figure.profile.caption", first=nodes[0].bus, last=nodes[-1].bus)
    return plot.figure(f"fault-profile-{number}", caption, (node.bus for node in nodes))


def _draw(
    plot: Chart, nodes: Sequence[Node], places: Sequence[float], series: Sequence[float], pen: Pen
) -> None:
    """A curve for each run of lines: the current does not change by degrees across a transformer."""
    runs: list[list[Point]] = [[]]
    for node, place, ka in zip(nodes, places, series, strict=True):
        if not ka or not _on_line(node):
            runs.append([])
        runs[-1] += [(place, ka)] if ka else []
    for run in filter(None, runs):
        points = plot.curve([place for place, _ in run], [ka for _, ka in run], pen)
        if not points:  # a lone bus gets enough of a line to show its dashes
            x, y = plot.x(run[0][0]), plot.y(run[0][1])
            plot.line((x - 11, y), (x + 11, y), pen=pen)
        for place, ka in run if len(nodes) <= 50 else ():
            plot.mark(place, ka, "dot", pen.stroke)


def _name_buses(
    plot: Chart, project: Project, nodes: Sequence[Node], places: Sequence[float], above: bool, say: Language
) -> None:
    """As many as fit, the last among them: under the plot, or `above` it if the distances are there."""
    y = _FRAME.top - 6 if above else _FRAME.bottom + 8
    several = len({project.bus[node.bus].kv for node in nodes}) > 1
    taken: list[Box] = []
    for index in (0, len(nodes) - 1, *range(1, len(nodes) - 1)):
        bus, x = project.bus[nodes[index].bus], plot.x(places[index])
        text = shorten(bus.id, TICK, 44) + (f" ({say.number(bus.kv)} kV)" if several else "")
        half = TICK.width(text) / 2
        middle = min(max(x, half), PAGE_WIDTH - 5 - half)
        box = Box(middle - half, 0, middle + half, 1)
        if not any(box.meets(other, 4) for other in taken):
            taken.append(box)
            plot.canvas.text(middle, y, text, TICK, 0.5)
            bottom = _FRAME.top + 3 if above else _FRAME.bottom
            plot.canvas.line(
                (x, _FRAME.top), (x, bottom), pen=Pen(GREY if above else "#dadee3", 0.3, layer=0)
            )


def _mark_breakers(plot: Chart, project: Project, nodes: Sequence[Node], places: Sequence[float]) -> None:
    """A line at each device on the way, if they are few."""
    place = {node.bus: x for node, x in zip(nodes, places, strict=True)}
    branches = {feed.id for node in nodes[1:] for feed in node.feeds}
    at: dict[str, list[str]] = {}
    for device in project.devices:
        if device.element in branches and device.bus in place:
            at.setdefault(device.bus, []).append(device.id)
    for bus, names in at.items() if len(at) <= 12 else ():
        x = plot.x(place[bus])
        plot.line((x, _FRAME.top), (x, _FRAME.bottom), pen=Pen(GREY, 0.5, "3 2", layer=1), weight=0.3)
        plot.label(
            [(shorten(name, SMALL, 60), SMALL) for name in names],
            [(x, _FRAME.bottom - 2), (x, _FRAME.bottom - 40)],
            0,
        )
