"""What a single-line diagram draws for each branch, machine and load, with its devices and labels."""

import math
from collections import defaultdict
from collections.abc import Sequence

from protstudy.figures import symbols
from protstudy.figures.canvas import (
    BLUE,
    LINE,
    PLAIN,
    SMALL,
    STRONG,
    Box,
    Canvas,
    Font,
    Pen,
    Row,
    measure,
    wrap,
)
from protstudy.figures.layout import Bay
from protstudy.figures.tree import Node
from protstudy.language import Language
from protstudy.lengths import line_length
from protstudy.project import model, vector_group
from protstudy.study import Study

_LABEL_WIDTH = 104.0
ACCENT = Font(6.5, BLUE)
_LEAD = 9.0  # bare conductor next to a bus, which leaves room for what is drawn at the bar's end
_TEXT = Font(6.3)
_FRAME = Pen(BLUE, 0.6)
_SKIPPED = Pen(dash="3 2")
_MOST_BANKS = 4

Bank = Sequence[model.DistributionTransformer]


class Lane:
    """Symbols strung down one conductor, each with its label on the right."""

    def __init__(self, lead: float = _LEAD) -> None:
        self.canvas, self.y, self.symbols = Canvas(), 0.0, set[str]()
        self.wire(lead)

    def wire(self, length: float, pen: Pen = LINE) -> None:
        if length > 0:
            self.canvas.line((0, self.y), (0, self.y + length), pen=pen)
            self.y += length

    def put(self, name: str, symbol: Canvas, rows: Sequence[Row] = (), joined: str = "both") -> None:
        """`joined` is `both`, or the only end of the symbol that has a conductor: `top` or `bottom`."""
        bounds, height = symbol.bounds, measure(rows)[1]
        spare = max(0.0, height - bounds.bottom)
        above = {"both": spare / 2, "top": 0.0, "bottom": spare}[joined]
        self.canvas.label(bounds.right + 4, self.y + max(0.0, bounds.bottom - height) / 2, rows)
        if joined == "bottom":
            self.y += above
        else:
            self.wire(above)
        self.canvas.place(symbol, 0, self.y)
        self.y += bounds.bottom
        if joined == "both":
            self.wire(spare - above)
        self.symbols |= {name} - {""}

    def bay(self) -> Bay:
        return Bay(self.canvas, self.y, symbols=frozenset(self.symbols))


def neutrals_ohm(element: model.Element) -> list[complex]:
    """The impedance in the neutral of each winding, from the high-voltage one down."""
    sides = {model.Transformer: ("hv_", "lv_"), model.Transformer3: ("hv_", "mv_", "lv_")}
    return [
        complex(*(getattr(element, f"{side}neutral_{part}_ohm", 0.0) for part in "rx"))
        for side in sides.get(type(element), ("",))
    ]


def transformer_symbol(unit: model.Transformer | model.Transformer3, fed_from: str) -> Canvas:
    """With two windings, of which the upper is on that bus."""
    sides = list(zip(vector_group.parse(unit.vector_group), map(bool, neutrals_ohm(unit)), strict=True))
    top = sides.pop(model.buses_of(unit).index(fed_from))
    return symbols.transformer((top[0], sides[0][0]), (top[1], sides[0][1]))


def shunt_symbol(element: model.Element) -> tuple[str, Canvas]:
    """The name in the key, and the symbol, of an element that has one terminal."""
    return {
        model.Source: ("grid", symbols.grid()),
        model.Generator: ("generator", symbols.machine("G")),
        model.Inverter: ("inverter", symbols.inverter()),
        model.Motor: ("motor", symbols.machine("M")),
        model.Load: ("load", symbols.load()),
        model.Earthing: ("earthing", symbols.earthing_transformer(any(neutrals_ohm(element)))),
    }[type(element)]


class Draftsman:
    """Draws the bays of one diagram: with the equipment's ratings, or else with its `protection`.

    If they are to be `narrow`, their labels take more and shorter lines.
    """

    def __init__(self, study: Study, language: Language, protection: bool, narrow: bool) -> None:
        self.study, self.say, self.protection = study, language, protection
        self._narrow = narrow
        project = study.project
        self._scenario = project.options.scenarios[0]
        self._devices: dict[tuple[str, str], list[model.Device]] = defaultdict(list)
        for device in project.devices:
            self._devices[device.element, device.bus].append(device)
        self._relay_buses = {device.bus for device in project.devices if device.traits.has_cts}
        self.shunts: dict[str, list[model.Element]] = defaultdict(list)
        for element in project.element.values():
            if len(buses := model.buses_of(element)) == 1:
                self.shunts[buses[0]].append(element)
        self._banks: dict[str, dict[str, list[model.DistributionTransformer]]] = defaultdict(dict)
        for unit in project.distribution_transformers:
            self._banks[unit.bus].setdefault(unit.bank or unit.id, []).append(unit)
        equipment = study.equipment if protection else None
        self._breaking = {row.device: row.breaking_ka for row in equipment.breakers} if equipment else {}
        self._vts = {row.bus: row for row in equipment.vts} if equipment else {}
        self._arresters = {bus: row for row in equipment.arresters for bus in row.buses} if equipment else {}

    def has_relay(self, bus: str) -> bool:
        return bus in self._relay_buses

    def branch(self, element: model.Element, near: str, far: str, skipped: int = 0) -> Lane:
        """From the bus `near` to the bus `far`, either of which is empty if that end is not drawn."""
        lane = Lane(_LEAD if near else 2 * _LEAD)
        self.devices(lane, element, near)
        if not isinstance(element, model.Transformer3):
            with lane.canvas.showing("element", element.id):
                self._body(lane, element, near)
        if skipped:
            lane.canvas.label(
                4, lane.y + 6, wrap(self.say("figure.through", count=skipped), SMALL, _LABEL_WIDTH)
            )
            lane.wire(20, _SKIPPED)
        else:
            self.devices(lane, element, far, upward=True)
        return lane

    def devices(self, lane: Lane, element: model.Element, bus: str, upward: bool = False) -> None:
        """Those at one end of an element. They look down the lane, or else `upward`."""
        for device in self._devices.get((element.id, bus), ()):
            lane.wire(3 * upward)
            with lane.canvas.showing("device", device.id):
                self._device(lane, device, upward)
            lane.wire(3 * (not upward))

    def _device(self, lane: Lane, device: model.Device, upward: bool) -> None:
        chosen = self.study.protection.devices.get(device.id) if self.study.protection else None
        kind = chosen.kind if chosen else device.traits
        rows = wrap(device.id, STRONG if self.protection else PLAIN, _LABEL_WIDTH)
        if self.protection and kind.has_cts:
            self._relay(lane, device, rows, upward)
            return
        if self.protection:
            rows += wrap(self._setting(device.id), ACCENT, _LABEL_WIDTH)
        lane.put(kind.name, symbols.device(kind.name), rows)

    def _setting(self, name: str) -> str:
        """A fuse's link, a sectionalizer's setting, or a relay's or a recloser's functions in service."""
        device = self.study.protection.devices.get(name) if self.study.protection else None
        if device is None:
            return ""
        if unit := device.trip_unit:
            return (
                unit.name
                if unit.fixed
                else self.say("figure.breaker", model=unit.name, rating_a=unit.rating_a)
            )
        if device.kind.adjustable:
            return ", ".join((*device.functions, *["79"] * device.recloses))
        return device.link.curve if device.kind.melts else self.say(device.counter.label)

    def _relay(self, lane: Lane, device: model.Device, rows: list[Row], upward: bool) -> None:
        """The breaker next to the bus, then the CT, and the relay that joins them."""
        rows += wrap(self._setting(device.id), ACCENT, 37 if self._narrow else 62, most=12)
        notes = self._details(self._ratings(device), SMALL)
        width, height = measure(rows)
        top, bottom = lane.y, lane.y + max(25.0, height + 3)
        parts = [("relay", symbols.breaker()), ("ct", symbols.current_transformer())]
        for index, (name, symbol) in enumerate(parts[::-1] if upward else parts):
            lane.wire(index * (bottom - top - 25))
            lane.put(name, symbol)
        ct_y, breaker_y = (top + 4.5, bottom - 7.5) if upward else (bottom - 4.5, top + 8.5)
        lane.canvas.line((-2.7, breaker_y), (11, breaker_y), pen=symbols.THIN._replace(dash="1.6 1.2"))
        lane.canvas.rectangle(Box(11, top, 17 + width, bottom), _FRAME)
        lane.canvas.label(14, (top + bottom - height) / 2, rows)
        if device.directional:
            tail, tip = ((-8, ct_y + 5), (-8, ct_y - 5))[:: 1 if upward else -1]
            lane.canvas.line(tail, (-8, ct_y), (-8, (ct_y + tip[1]) / 2), pen=_FRAME)
            lane.canvas.arrowhead(tail, tip, BLUE)
            lane.symbols.add("directional")
        lane.canvas.label(11, bottom + 1, notes)
        lane.wire(measure(notes)[1] + 1)

    def _ratings(self, device: model.Device) -> str:
        location = self.study.protection.locations.get(device.id) if self.study.protection else None
        parts = []
        if location and location.ct_primary_a and location.ct_secondary_a:
            parts.append(
                self.say("figure.ct", primary_a=location.ct_primary_a, secondary_a=location.ct_secondary_a)
            )
        if breaking_ka := self._breaking.get(device.id) or device.breaker_ka:
            parts.append(self.say("figure.breaking", breaking_ka=breaking_ka))
        return " · ".join(parts)

    def _details(self, text: str, font: Font) -> list[Row]:
        parts = text.split(" · ") if self._narrow else [text]
        return [row for part in parts for row in wrap(part, font, _LABEL_WIDTH, most=6)]

    def _label(self, element: model.Element, *details: str) -> list[Row]:
        rows = wrap(element.id, PLAIN if self.protection else STRONG, _LABEL_WIDTH)
        if not self.protection:
            rows += wrap(element.name, SMALL, _LABEL_WIDTH, most=3)
        for text in details[: 1 if self.protection else None]:
            rows += self._details(text, _TEXT)
        for ohm in filter(None, neutrals_ohm(element)):
            size = ohm.real if not ohm.imag else ohm if ohm.real else f"j{self.say.number(ohm.imag)}"
            rows += wrap(self.say("figure.neutral", ohm=size), _TEXT, _LABEL_WIDTH)
        if isinstance(element, model.Generator) and element.earthed and not any(neutrals_ohm(element)):
            rows += wrap(self.say("figure.solid_neutral"), _TEXT, _LABEL_WIDTH)
        if len(model.buses_of(element)) != 2 and not self._scenario.in_service(element):
            rows += wrap(self.say("figure.out_of_service"), STRONG, _LABEL_WIDTH)
        return rows

    def _body(self, lane: Lane, element: model.Element, near: str) -> None:
        if isinstance(element, model.Transformer):
            fed_from = element.hv_bus if near == element.hv_bus else element.lv_bus
            lane.put("transformer", transformer_symbol(element, fed_from), self._nameplate(element))
        elif isinstance(element, model.Switch):
            closed = self._scenario.in_service(element)
            state = "" if closed else self.say("figure.open" if element.closed else "figure.normally_open")
            lane.put("switch", symbols.switch(closed), self._label(element, state))
            return
        elif isinstance(element, model.Line):
            cable = element.kind == "underground"
            rows = self._details(self._line_text(element), SMALL)
            lane.put("cable" if cable else "", symbols.cable() if cable else Canvas(), rows)
        if not self._scenario.in_service(element):
            lane.put("", symbols.switch(closed=False), wrap(self.say("figure.open"), STRONG, _LABEL_WIDTH))

    def _line_text(self, line: model.Line) -> str:
        parts = [line.id, line.phases if len(line.phases) < 3 else ""]
        if not self.protection:
            if line.conductor:
                parts.append(f"{line.parallel}×{line.conductor}" if line.parallel > 1 else line.conductor)
            if km := line.length_km:
                parts.append(line_length(self.say, km, self.study.project.options.units == "us"))
        return " · ".join(filter(None, parts))

    def _power(self, kva: float) -> str:
        return f"{self.say.number(kva / 1000)} MVA" if kva >= 2000 else f"{self.say.number(kva)} kVA"

    def _nameplate(self, unit: model.Transformer | model.Transformer3) -> list[Row]:
        number = self.say.number
        if isinstance(unit, model.Transformer3):
            power = "/".join(map(number, (unit.hv_mva, unit.mv_mva, unit.lv_mva))) + " MVA"
            ratio = "/".join(map(number, (unit.hv_kv, unit.mv_kv, unit.lv_kv)))
            return self._label(unit, f"{power} · {unit.vector_group}", f"{ratio} kV")
        ratio = f"{number(unit.hv_kv)}/{number(unit.lv_kv)} kV · uk {number(unit.uk_pct)} %"
        group = unit.vector_group + _on_phases(unit.phases)
        return self._label(unit, f"{self._power(1000 * unit.mva)} · {group}", ratio)

    def star_label(self, lane: Lane, unit: model.Transformer3) -> None:
        """Label a three-winding transformer, and end the lane where its two lower windings leave it."""
        rows = self._nameplate(unit)
        lane.wire(measure(rows)[1] - 12)
        lane.wire(-lane.y % 2)
        with lane.canvas.showing("element", unit.id):
            lane.canvas.label(15, lane.y + 12 - measure(rows)[1], rows)
        lane.y += symbols.STAR_LENGTH
        lane.symbols.add("transformer")

    def _shunt(self, element: model.Element) -> tuple[str, Canvas, list[Row]]:
        number, rating = self.say.number, ""
        if isinstance(element, model.Source) and (element.sc3_mva or element.sc3_ka):
            rating = f"{number(element.sc3_mva)} MVA" if element.sc3_mva else f"{number(element.sc3_ka)} kA"
        elif isinstance(element, model.Generator):
            rating = f"{self._power(1000 * element.mva)} · {number(element.kv)} kV"
        elif isinstance(element, model.Inverter):
            rating = self._power(1000 * element.mva)
        elif isinstance(element, model.Motor):
            rating = (f"{element.count} × " if element.count > 1 else "") + self._power(element.kva)
        elif isinstance(element, model.Load):
            rating = self._power(element.kva) + _on_phases(element.phases)
        return *shunt_symbol(element), self._label(element, rating)

    def supply(self, element: model.Element, bus: str) -> Lane:
        """A source above its bus."""
        lane = Lane(0)
        with lane.canvas.showing("element", element.id):
            lane.put(*self._shunt(element), joined="bottom")
        lane.wire(4)
        self.devices(lane, element, bus, upward=True)
        return lane

    def terminals(self, node: Node, supply: model.Element | None) -> list[Bay]:
        """What hangs from a bus and leads to no other."""
        lanes = []
        for element in self.shunts.get(node.bus, ()):
            if element is not supply:
                lanes.append(Lane())
                self.devices(lanes[-1], element, node.bus)
                with lanes[-1].canvas.showing("element", element.id):
                    lanes[-1].put(*self._shunt(element), joined="top")
        if node.hidden:
            lanes.append(Lane())
            rows = wrap(self.say("figure.hidden", count=node.hidden), SMALL, 46)
            lanes[-1].put("", symbols.continuation(), rows, joined="top")
        for bank in self._banks_at(node.bus)[1:]:
            lanes.append(Lane())
            with lanes[-1].canvas.showing("device", bank[0].id):
                lanes[-1].put(
                    "distribution", symbols.fused_transformer(), self._bank_label(bank), joined="top"
                )
        return [lane.bay() for lane in lanes]

    def apparatus(self, bus: str) -> Lane | None:
        """A bus's voltage transformer and surge arrester, on a riser that stands on its bar at the origin."""
        items = []
        # Every distribution transformer has an arrester, which the key says once.
        if (arrester := self._arresters.get(bus)) and (bus not in self._banks or self.has_relay(bus)):
            rating = f"{self.say.number(arrester.ur_kv)} kV" if arrester.ur_kv else ""
            items.append(("arrester", symbols.arrester(), rating))
        if vt := self._vts.get(bus):
            ratio = self.say("figure.vt", primary_kv=vt.primary_v / 1000, secondary_v=vt.secondary_v)
            items.append(("vt", symbols.voltage_transformer(), ratio))
        lane = Lane(0)
        lane.y = -3.0
        for name, symbol, text in items:
            lane.y -= 10
            lane.canvas.line((0, lane.y), (4, lane.y))
            lane.canvas.place(symbol, 4, lane.y, sideways=True)
            lane.canvas.text(7 + symbol.bounds.bottom, lane.y, text, SMALL)
            lane.symbols.add(name)
        lane.canvas.line((0, 0), (0, lane.y))
        return lane if items else None

    def _banks_at(self, bus: str) -> list[Bank]:
        """Too many to draw one by one are drawn as one."""
        banks: list[Bank] = list(self._banks.get(bus, {}).values())
        return banks if len(banks) <= _MOST_BANKS else [[unit for bank in banks for unit in bank]]

    def _bank_label(self, bank: Bank) -> list[Row]:
        if len(bank) > 3:
            name, text = (
                self.say("figure.units", count=len(bank)),
                self._power(math.fsum(u.kva for u in bank)),
            )
        elif self.protection:
            name, text = " · ".join(u.id for u in bank), " · ".join(self._setting(u.id) or "—" for u in bank)
        else:
            name = bank[0].bank or bank[0].id
            name += "" if len(bank[0].phases) == 3 else f" ({', '.join(unit.phases for unit in bank)})"
            text = " + ".join(self.say.number(unit.kva) for unit in bank) + " kVA"
        font = ACCENT if self.protection else _TEXT
        return wrap(name, _TEXT, _LABEL_WIDTH, most=1) + wrap(text, font, _LABEL_WIDTH, most=1)

    def side(self, bus: str) -> Canvas | None:
        """A bus's first bank of distribution transformers, at the end of its bar."""
        if not (banks := self._banks_at(bus)):
            return None
        canvas, symbol, rows = Canvas(), symbols.fused_transformer(), self._bank_label(banks[0])
        canvas.line((0, 0), (3, 0))
        with canvas.showing("device", banks[0][0].id):
            canvas.place(symbol, 3, 0, sideways=True)
            canvas.label(symbol.bounds.bottom + 5.5, -measure(rows)[1] / 2, rows)
        return canvas


def _on_phases(phases: str) -> str:
    return f" · {phases}" if len(phases) < 3 else ""
