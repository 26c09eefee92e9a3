"""The sketch beside a time-current plot: its devices in order, with the buses and equipment between them."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby, pairwise

from protstudy.coordination.results import Protection, Site
from protstudy.figures import symbols
from protstudy.figures.bays import Lane, shunt_symbol
from protstudy.figures.canvas import INK, SMALL, Canvas, Font, Pen, measure, wrap
from protstudy.figures.tree import spanning_trees
from protstudy.language import Language
from protstudy.project import model, vector_group

WIDTH = 72.0  # of its labels
_BAR = Pen(width=2.2)
_LEFT_OUT = Pen(dash="2.5 2")

_Part = model.Bus | model.Element | model.DistributionTransformer | Site


class Sketcher:
    def __init__(self, project: model.Project, protection: Protection, language: Language) -> None:
        self._project, self._protection, self._say = project, protection, language
        self._depth = {node.bus: node.depth for root in spanning_trees(project)[0] for node in root.walk()}

    def sketch(self, pens: Mapping[str, Pen], height: float) -> Canvas:
        """`pens` has the devices from the source outward. Dashes stand for network that is left out."""
        sites = [self._protection.sites[name] for name in pens]
        parts = [next(same) for _, same in groupby(self._parts(sites), key=id)]
        tight, loose = (self._drawn(parts, pens, gap).y for gap in (1, 2))
        return self._drawn(parts, pens, max(2.0, min(16.0, 1 + (height - tight) / (loose - tight)))).canvas

    def _parts(self, sites: Sequence[Site]) -> Iterator[_Part]:
        for index, site in enumerate(sites):
            bus = self._project.bus[site.bus]
            if isinstance(site.row, model.DistributionTransformer):
                yield from (bus, site, site.row)
                continue
            parts = bus, site, self._project.element[site.element]
            before, after = sites[max(0, index - 1) : index], sites[index + 1 : index + 2]
            yield from parts[::-1] if self._feeds_its_bus(site, before, after) else parts

    def _ends(self, site: Site) -> set[str]:
        """The other buses of a device's element."""
        if isinstance(site.row, model.DistributionTransformer):
            return set()
        return set(model.buses_of(self._project.element[site.element])) - {site.bus}

    def _feeds_its_bus(self, site: Site, before: Sequence[Site], after: Sequence[Site]) -> bool:
        """Whether the path's current comes out of the device's element, as it does in an incomer."""
        if site.directional:
            return False
        if isinstance(self._project.element[site.element], model.Source | model.Generator):
            return not before
        ends = self._ends(site)
        if any(other.element == site.element for other in before) or any(o.bus == site.bus for o in after):
            return True
        if any(site.bus in {o.bus, *self._ends(o)} for o in before) or any(o.bus in ends for o in after):
            return False
        return any(self._depth[end] < self._depth[site.bus] for end in ends)

    def _drawn(self, parts: Sequence[_Part], pens: Mapping[str, Pen], gap: float) -> Lane:
        lane = Lane(0)
        self._part(lane, parts[0], None, pens, "bottom")
        for previous, part in pairwise(parts):
            lane.wire(gap)
            if not _touch(previous, part):
                lane.wire(13, _LEFT_OUT)
                lane.wire(gap)
            self._part(lane, part, previous, pens, "top" if part is parts[-1] else "both")
        return lane

    def _part(
        self, lane: Lane, part: _Part, previous: _Part | None, pens: Mapping[str, Pen], joined: str
    ) -> None:
        if isinstance(part, Site):
            self._device(lane, part, pens[part.id])
            return
        rows = wrap(part.id, SMALL, WIDTH, most=3)
        if isinstance(part, model.Bus):
            bar = Canvas()
            bar.line((-11, 0), (11, 0), pen=_BAR)
            lane.put(
                "", bar, wrap(f"{part.id} · {self._say.number(part.kv)} kV", SMALL, WIDTH, most=3), joined
            )
        elif isinstance(part, model.DistributionTransformer):
            rows.append((f"{self._say.number(part.kva)} kVA", SMALL))
            lane.put("", symbols.voltage_transformer().scaled(1.6), rows, joined)
        elif isinstance(part, model.Transformer | model.Transformer3):
            windings = list(vector_group.parse(part.vector_group))
            fed_from = previous.bus if isinstance(previous, Site) else part.hv_bus
            top = windings.pop(model.buses_of(part).index(fed_from))
            lane.put("", symbols.transformer([top, windings[0]]), [*rows, (part.vector_group, SMALL)], joined)
        elif isinstance(part, model.Line | model.Switch):
            cable = isinstance(part, model.Line) and part.kind == "underground"
            lane.put("", symbols.cable() if cable else Canvas(), rows)
        else:
            lane.put("", shunt_symbol(part)[1], rows, joined)

    def _device(self, lane: Lane, site: Site, pen: Pen) -> None:
        """Its symbol, and its name over a sample of its curve."""
        kind = self._protection.devices[site.id].kind
        rows = wrap(site.id, Font(7, pen.stroke or INK, bold=True), WIDTH, most=3)
        lane.canvas.label(10, lane.y, rows)
        y = lane.y + measure(rows)[1] + 3
        lane.canvas.line(
            (10, y), (44, y), pen=pen._replace(width=0.8) if kind in ("fuse", "sectionalizer") else pen
        )
        lane.put(kind, symbols.device(kind))
        lane.wire(y + 2 - lane.y)


def _touch(first: _Part, second: _Part) -> bool:
    """Whether nothing lies between two parts."""
    if isinstance(first, Site) or isinstance(second, Site):
        return True
    bus, other = (first, second) if isinstance(first, model.Bus) else (second, first)
    if not isinstance(bus, model.Bus) or isinstance(other, model.Bus | model.DistributionTransformer):
        return False
    return bus.id in model.buses_of(other)
