"""The sketch beside a time-current plot: its devices in order, with the buses and equipment between them."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import groupby, pairwise

from protstudy.coordination.results import Protection, RelayLocation
from protstudy.figures import symbols
from protstudy.figures.bays import Lane, shunt_symbol, transformer_symbol
from protstudy.figures.canvas import INK, SMALL, Canvas, Font, Pen, measure, wrap
from protstudy.language import Language
from protstudy.project import model

_WIDTH = 72.0  # of its labels
_BAR = Pen(width=2.2)
_LEFT_OUT = Pen(dash="2.5 2")

_Part = model.Bus | model.Element | model.DistributionTransformer | RelayLocation


class Sketcher:
    def __init__(self, project: model.Project, protection: Protection, language: Language) -> None:
        self._project, self._protection, self._say = project, protection, language

    def sketch(self, pens: Mapping[str, Pen], backward: Collection[str], height: float) -> Canvas:
        """`pens` has the devices from the source outward. Those in `backward` follow their element.

        Dashes stand for network that is left out.
        """
        parts = [next(same) for _, same in groupby(self._parts(pens, backward), key=id)]
        tight, loose = (self._drawn(parts, pens, gap).y for gap in (1, 2))
        return self._drawn(parts, pens, max(2.0, min(20.0, 1 + (height - tight) / (loose - tight)))).canvas

    def _parts(self, pens: Mapping[str, Pen], backward: Collection[str]) -> Iterator[_Part]:
        previous = None
        for name in pens:
            location = self._protection.locations[name]
            if previous and (unit := self._transformer_between(previous, location)):
                yield unit
            previous = location
            beyond = location.row if isinstance(location.row, model.DistributionTransformer) else None
            parts = (
                self._project.bus[location.bus],
                location,
                beyond or self._project.element[location.element],
            )
            yield from parts[::-1] if name in backward else parts

    def _transformer_between(self, upper: RelayLocation, lower: RelayLocation) -> model.Transformer | None:
        """The one in the upper device's zone that leads to the lower, unless either device is on it."""
        zones = (zone for zone in self._protection.zones if upper.id in zone.primaries)
        inside = {name for zone in zones for name in zone.elements}
        found = [
            unit
            for unit in self._project.transformers
            if unit.id in inside
            and [self._project.bus[bus].kv for bus in model.buses_of(unit)] == [upper.kv, lower.kv]
        ]
        return found[0] if len(found) == 1 and found[0].id not in (upper.element, lower.element) else None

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
        if isinstance(part, RelayLocation):
            self._device(lane, part, pens[part.id])
            return
        rows = wrap(part.id, SMALL, _WIDTH, most=3)
        if isinstance(part, model.Bus):
            rows = wrap(f"{part.id} · {self._say.number(part.kv)} kV", SMALL, _WIDTH, most=3)
            half = measure(rows)[1] / 2
            lane.wire(half * (joined != "bottom"))
            lane.canvas.line((-11, lane.y), (11, lane.y), pen=_BAR)
            lane.canvas.label(15, lane.y - half, rows)
            lane.wire(half * (joined != "top"))
        elif isinstance(part, model.DistributionTransformer):
            rows.append((f"{self._say.number(part.kva)} kVA", SMALL))
            lane.put("", symbols.voltage_transformer().scaled(1.6), rows, joined)
        elif isinstance(part, model.Transformer | model.Transformer3):
            fed_from = previous.bus if isinstance(previous, RelayLocation) else part.hv_bus
            lane.put("", transformer_symbol(part, fed_from), [*rows, (part.vector_group, SMALL)], joined)
        elif isinstance(part, model.Line | model.Switch):
            cable = isinstance(part, model.Line) and part.kind == "underground"
            lane.put("", symbols.cable() if cable else Canvas(), rows)
        else:
            lane.put("", shunt_symbol(part)[1], rows, joined)

    def _device(self, lane: Lane, location: RelayLocation, pen: Pen) -> None:
        """Its symbol, and its name over a sample of its curve."""
        kind = self._protection.devices[location.id].kind
        rows = wrap(location.id, Font(7, pen.stroke or INK, bold=True), _WIDTH, most=3)
        lane.canvas.label(10, lane.y, rows)
        y = lane.y + measure(rows)[1] + 3
        lane.canvas.line((10, y), (44, y), pen=pen if kind.adjustable else pen._replace(width=0.8))
        lane.put(kind.name, symbols.device(kind.name))
        lane.wire(y + 2 - lane.y)


def _touch(first: _Part, second: _Part) -> bool:
    """Whether nothing lies between two parts."""
    if isinstance(first, RelayLocation) or isinstance(second, RelayLocation):
        return True
    if isinstance(first, model.Line) and isinstance(second, model.Transformer):
        return second.hv_bus in model.buses_of(first)
    bus, other = (first, second) if isinstance(first, model.Bus) else (second, first)
    if not isinstance(bus, model.Bus) or isinstance(other, model.Bus | model.DistributionTransformer):
        return False
    return bus.id in model.buses_of(other)
