"""A project's network as trees of bays, ready to be laid out, with the references between their parts."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from protstudy.figures import symbols
from protstudy.figures.bays import ACCENT, Draftsman, Lane
from protstudy.figures.canvas import LINE, SMALL, Box, Canvas, Font, Pen, Point, Row, measure, printable, wrap
from protstudy.figures.layout import TWIG, Bay, SheetLayout
from protstudy.figures.levels import extremes
from protstudy.figures.tree import Chord, Node, reduce_to_outline, spanning_trees
from protstudy.language import Language
from protstudy.project import vector_group
from protstudy.project.model import Element, Generator, Line, Source, Transformer3, buses_of
from protstudy.study import Study

MOST_BUSES = 300  # a larger network is drawn in outline
OUTLINE_BUSES = 180
FEW_BUSES = 40  # up to here every bus is labelled with its voltage
_BUSBAR, _POLE = Pen(width=2.6), Pen(width=1.3)
_BUS, _REFERENCE = Font(7.5, bold=True), SMALL._replace(italic=True)
_NAME_WIDTH = 78.0


@dataclass(frozen=True)
class Reference:
    """Where a conductor goes on: at the bay `target`, which may be on another sheet or not drawn at all."""

    words: str
    target: Bay | None

    def rows(self, place: str) -> list[Row]:
        return wrap(self.words, _REFERENCE, _NAME_WIDTH, most=3) + wrap(
            place, _REFERENCE, _NAME_WIDTH, most=1
        )


class Schematic:
    """`loops` has the two loose ends of each branch that closes a loop.

    An `overview` is of about that many buses, each labelled with the sheet that `sheet_of` gives it.
    """

    def __init__(
        self,
        study: Study,
        language: Language,
        protection: bool,
        room: Point,
        narrow: bool = False,
        overview: int = 0,
        sheet_of: Mapping[str, int] | None = None,
    ) -> None:
        self._project, self._say = study.project, language
        self._sheet_of = sheet_of or {}
        self._draftsman = Draftsman(study, language, protection, narrow)
        self._levels = None if protection else extremes(study, "max")
        self._infinite = {bus for _, bus in study.fault_study.infinite_buses}
        self._leads_to: dict[Bay, Node] = {}
        self._parent_of: dict[Bay, Bay] = {}
        self.layout = SheetLayout(room, self._stub, self._resume)
        self.node_of: dict[Bay, Node] = {}
        self.references: dict[Bay, Reference] = {}
        self.loops: list[tuple[Bay, Bay]] = []

        roots, chords = spanning_trees(study.project)
        if overview or len(study.project.buses) > MOST_BUSES:
            reduce_to_outline(study.project, roots, overview or OUTLINE_BUSES)
        nodes = list(islice((node for root in roots for node in root.walk()), 2 * MOST_BUSES))
        self._bays = {node: self._bay(node) for node in nodes}
        for node in nodes:
            self._bays[node].bays += [self._bays[child] for child in node.children if child in self._bays]
        drawn = (chord for chord in chords if any(end in self._bays for end in chord.ends))
        for index, chord in enumerate(islice(drawn, 2 * MOST_BUSES)):
            self._close(chord, index)
        for node in reversed(nodes):
            if node.star:
                self._wind(node, node.star)
            self._fold(self._bays[node])
        self.roots = [self._bays[root] for root in roots if root in self._bays]

    def fits(self, scale: float) -> bool:
        """Whether it is one piece that goes on one sheet, at this scale."""
        return len(self.roots) == 1 and self.layout.fits(self.roots[0], scale)

    def _bay(self, node: Node) -> Bay:
        """The branches that feed a bus, its label, and all that hangs from it and leads to no other."""
        draftsman, supply = self._draftsman, None
        if node.parent:
            lanes = [draftsman.branch(feed, node.parent.bus, node.bus, node.skipped) for feed in node.feeds]
        else:
            shunts = draftsman.shunts.get(node.bus, ())
            supply = next((element for element in shunts if isinstance(element, Source | Generator)), None)
            lanes = [draftsman.supply(supply, node.bus)] if supply else []
        if node.star:
            draftsman.star_label(lanes[0], node.star)
            bay = replace(lanes[0].bay(), bar=LINE, centred=True)
        else:
            bay = _above_bus(lanes, self._bus_label(node), draftsman.apparatus(node.bus))
            bay.bus, bay.side = node.bus, draftsman.side(node.bus)
            bay.symbols |= {"distribution"} if bay.side else set()
            feeds = (*node.feeds, *(feed for child in node.children for feed in child.feeds))
            pole = node.parent and all(map(_is_overhead, feeds)) and not draftsman.has_relay(node.bus)
            bay.bar, bay.centred = (_POLE, False) if pole else (_BUSBAR, _is_balanced(node))
        bay.bays = draftsman.terminals(node, supply)
        self.node_of[bay] = self._leads_to[bay] = node
        return bay

    def _bus_label(self, node: Node) -> list[Row]:
        bus = self._project.bus[node.bus]
        name = "" if self._levels is None else printable(self._say.pick(bus.worded))
        along_line = node.parent and node.parent.bus and self._project.bus[node.parent.bus].kv == bus.kv
        rows = wrap(bus.id, _BUS, _NAME_WIDTH, most=5) + wrap(name, SMALL, _NAME_WIDTH, most=5)
        if not along_line or len(self._project.buses) <= FEW_BUSES:
            voltage = f"{self._say.number(bus.kv)} kV"
            if name and SMALL.width(rows[-1][0] + voltage) < _NAME_WIDTH:
                voltage = f"{rows.pop()[0]} · {voltage}"
            rows.append((voltage, SMALL))
        if self._levels is not None:
            currents = [self._levels.get((bus.id, fault)) for fault in ("3ph", "lg")]
            currents = [math.inf] if bus.id in self._infinite else currents
            rows.append((" / ".join(self._say.number(ka, _decimals(ka)) for ka in currents), ACCENT))
        if sheet := self._sheet_of.get(bus.id):
            rows.append((self._say("figure.sheet", sheet=sheet), _REFERENCE))
        return rows

    def _name(self, node: Node) -> str:
        return node.name if node.star else self._say("figure.bus", bus=node.bus)

    def _tagged(self, lane: Lane, reference: Reference) -> Bay:
        """A lane that ends in a reference, with room for the longest that it can be."""
        places = self._say("figure.sheet", sheet=88), self._say("figure.not_drawn"), self._say("figure.here")
        width, height = measure(reference.rows(max(places, key=_REFERENCE.width)))
        bay = lane.bay()
        bay.tag = Box(-4, bay.height, 6 + width, bay.height + height)
        self.references[bay] = reference
        return bay

    def _close(self, chord: Chord, index: int) -> None:
        """Hang both ends of a loop's last branch, and turn the two arms of the loop toward each other."""
        stubs: list[Bay] = []
        for end, other in (chord.ends, chord.ends[::-1]):
            if end not in self._bays:
                continue
            if stubs:
                lane, words = Lane(), self._name(other)
                words = words if other.star else f"{chord.element.id} → {words}"
                self._draftsman.devices(lane, chord.element, end.bus)
            else:
                lane, words = self._draftsman.branch(chord.element, end.bus, ""), self._name(other)
            lane.wire(3)
            stubs.append(self._tagged(lane, Reference(words, self._bays.get(other))))
            self._bays[end].bays.append(stubs[-1])
            self._leads_to[stubs[-1]] = other
        if len(stubs) < 2:
            return
        self.loops.append((stubs[0], stubs[1]))
        paths = [end.path() for end in chord.ends]
        shared = sum(a is b for a, b in zip(*paths, strict=False))
        arms = [
            [*(self._bays[node] for node in path[shared:]), stub]
            for path, stub in zip(paths, stubs, strict=True)
        ]
        arms.sort(key=lambda arm: math.inf if arm[0].arm is None else arm[0].arm)
        for side, (first, *rest) in enumerate(arms):
            first.arm = 2 * index + side if first.arm is None else first.arm
            for bay in rest:
                bay.lean = bay.lean or 1 - 2 * side

    def _wind(self, node: Node, unit: Transformer3) -> None:
        """Draw a three-winding transformer, now that the loops have said which way each winding leaves it."""
        bay = self._bays[node]
        bay.bays.sort(key=lambda leg: (leg.lean, leg.arm or 0))
        for place, leg in enumerate(bay.bays):
            leg.lean, leg.arm = 0, place
        ends = [node.parent.bus if node.parent else "", *(self._leads_to[leg].bus for leg in bay.bays)]
        windings = zip(buses_of(unit), vector_group.parse(unit.vector_group), strict=True)
        order = sorted(windings, key=lambda winding: [*ends, winding[0]].index(winding[0]))
        symbol = symbols.transformer([winding._replace(earthed=False) for _, winding in order])
        bay.drawing.place(symbol, 0, bay.height - symbols.STAR_LENGTH)

    def _fold(self, bay: Bay) -> None:
        """Carry the bays that a sheet's width cannot take down to further lengths of the same bar."""
        bars, rows, width, height = [bay], [list[Bay]()], 0.0, 20.0
        for other in sorted(bay.bays, key=lambda other: (other.arm is not None, other.buses)):
            shape = self.layout.whole(other) if other.buses <= TWIG and other.arm is None else None
            needs = min(shape.width, 260.0) if shape else 70.0
            if width + needs > self.layout.room[0] - 30 and not self.node_of[bay].star:
                label = wrap(self.node_of[bay].name, _BUS, _NAME_WIDTH, most=1)
                bars.append(replace(_above_bus([Lane(min(height, 200) + 6)], label), bar=bay.bar))
                self.node_of[bars[-1]] = self.node_of[bay]
                rows[-1].append(bars[-1])
                bay.centred = False
                rows.append([])
                width, height = 0.0, 20.0
            rows[-1].append(other)
            width, height = width + needs, max(height, shape.height if shape else 0.0)
        for bar, row in zip(bars[::-1], rows[::-1], strict=True):
            bar.bays, bar.buses = row, 1 + sum(other.buses for other in row)
            self._parent_of |= dict.fromkeys(row, bar)

    def _stub(self, bay: Bay) -> Bay:
        stub = self._tagged(Lane(12), Reference(self._name(self.node_of[bay]), bay))
        stub.lean, stub.arm = bay.lean, bay.arm
        return stub

    def _resume(self, bay: Bay) -> Bay:
        """The bay again, under a reference to the bus that it hangs from."""
        parent = self._parent_of[bay]
        head = self._tagged(Lane(0), Reference(self._name(self.node_of[parent]), parent))
        head.height = 2 * math.ceil((head.tag.bottom if head.tag else 0) / 2)
        head.drawing.line((0, 9), (0, head.height))
        head.bar, head.bays = LINE, [bay]
        return head


def _is_overhead(element: Element) -> bool:
    return isinstance(element, Line) and element.kind == "overhead"


def _is_balanced(node: Node) -> bool:
    """Whether no branch beyond a bus is so much the largest that it should run straight on."""
    sizes = sorted(child.size for child in node.children)
    return len(sizes) > 1 and sizes[-1] <= 2 * sizes[-2] + 4


def _decimals(current_ka: float | None) -> str:
    return "" if not current_ka else ".3f" if current_ka < 0.1 else ".2f" if current_ka < 100 else ".0f"


def _above_bus(lanes: Sequence[Lane], label: Sequence[Row], riser: Lane | None = None) -> Bay:
    """Lanes side by side that end on one bus, tall enough for its label and for a riser on its right."""
    height = 2 * math.ceil(
        max([measure(label)[1] + 12, 14 - (riser.y if riser else 0), *(lane.y + 8 for lane in lanes)]) / 2
    )
    canvas, taps = Canvas(), list[float]()
    for lane in lanes:
        lane.wire(height - lane.y)
        taps.append(canvas.bounds.right - lane.canvas.bounds.left + 8 if taps else 0.0)
        canvas.place(lane.canvas, taps[-1], 0)
    bay = Bay(canvas, height, tuple(taps) or (0.0,), label=label)
    if riser:
        bay.reach = 7 + max([0.0, *(box.right for box in canvas.boxes if box.bottom > height + riser.y - 6)])
        canvas.place(riser.canvas, bay.reach, height)
    bay.symbols = frozenset(symbol for lane in (*lanes, riser) if lane for symbol in lane.symbols)
    return bay
