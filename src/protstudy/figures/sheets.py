"""Single-line diagrams: a schematic's panels on as many sheets as they need, each with its key."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from protstudy.figures import symbols
from protstudy.figures.bays import ACCENT
from protstudy.figures.canvas import PAGE_HEIGHT, PAGE_WIDTH, Box, Canvas, Figure, Point
from protstudy.figures.key import key
from protstudy.figures.layout import Bay, Shape, free_place
from protstudy.figures.schematic import FEW_BUSES, Schematic
from protstudy.findings import ScenarioName
from protstudy.language import Language
from protstudy.study import Study

MOST_SHEETS = 16
_OVERVIEW_BUSES = (21, 15, 12, 9, 6, 3)
_ROOM = PAGE_WIDTH - 4, PAGE_HEIGHT - 50  # the key takes the rest
_LEAST_SCALE, _GREATEST_SCALE = 0.8, 1.15  # at which a diagram may be printed to fill a single sheet


@dataclass
class _Sheet:
    """`origins` has the place where each bay starts."""

    canvas: Canvas = field(default_factory=Canvas)
    panels: list[Box] = field(default_factory=list)
    origins: dict[Bay, Point] = field(default_factory=dict)

    def tag(self, bay: Bay) -> Box:
        """The room kept for a bay's reference."""
        (x, y), tag = self.origins[bay], bay.tag or Box(0, 0, 0, 0)
        return Box(x + tag.left, y + tag.top, x + tag.right, y + tag.bottom)


def single_line(study: Study, language: Language) -> tuple[Figure, ...]:
    """The network with its ratings, its devices, and the greatest fault currents at each bus."""
    return _diagram(study, language, "single_line", _schematic(study, language, False))


def overview(study: Study, language: Language, sheets: Sequence[Figure]) -> Figure | None:
    """Of a single-line diagram of several `sheets`: its trunk on one, with the sheet of each bus."""
    sheet_of = {bus: number for number, sheet in enumerate(sheets, 1) for bus in sheet.shows}
    for buses in _OVERVIEW_BUSES if len(sheets) > 1 else ():
        schematic = Schematic(study, language, False, _ROOM, True, buses, sheet_of)
        if schematic.fits(_LEAST_SCALE) or len(_sheets(schematic)) == 1:
            (figure,) = _diagram(study, language, "single_line", schematic)
            caption = language("figure.single_line.overview", sheets=len(sheets))
            return replace(figure, name="single-line-overview", caption=caption)
    return None


def protection_diagram(study: Study, language: Language) -> tuple[Figure, ...]:
    """The network with its relays and their functions, instrument transformers, fuse links and arresters."""
    if not study.protection:
        return ()
    return _diagram(study, language, "protection_diagram", _schematic(study, language, True))


def _schematic(study: Study, language: Language, protection: bool) -> Schematic:
    """A small network that would have to be shrunk or cut gets narrow labels, if they save it from that."""
    usual = Schematic(study, language, protection, _ROOM)
    if len(study.project.buses) > FEW_BUSES or usual.fits(0.95):
        return usual
    narrow = Schematic(study, language, protection, _ROOM, narrow=True)
    return narrow if narrow.fits(0.95) or (narrow.fits(_LEAST_SCALE) and not usual.fits(0.87)) else usual


def _diagram(study: Study, say: Language, kind: str, schematic: Schematic) -> tuple[Figure, ...]:
    sheets = _sheets(schematic)
    number_of = {bay: number for number, sheet in enumerate(sheets, 1) for bay in sheet.origins}
    bus_of = {bay: node.bus for bay, node in schematic.node_of.items() if node.bus and bay in number_of}
    drawn, buses = len(set(bus_of.values())), len(study.project.buses)
    figures = []
    for number, sheet in enumerate(sheets, 1):
        _refer(sheet, schematic, {bay: 0 if n == number else n for bay, n in number_of.items()}, say)
        name, caption = kind.replace("_", "-"), say(f"figure.{kind}.caption")
        if len(sheets) > 1:
            name += f"-{number:02}"
            caption = say("figure.on_sheet", caption=caption, sheet=number, sheets=len(sheets))
        if drawn < buses:
            caption = say("figure.in_outline", caption=caption, drawn=drawn, buses=buses)
        scale = _GREATEST_SCALE if len(sheets) == 1 else 1.0
        bounds = sheet.canvas.bounds
        width = max(bounds.width, _ROOM[0] / scale)
        used = {symbol for bay in sheet.origins for symbol in bay.symbols}
        note = say(f"figure.{kind}.note")
        if kind == "protection_diagram" and "distribution" in used:
            note += " " + say("figure.protection_diagram.arresters")
        if len(scenarios := study.project.options.scenarios) > 1:
            note += " " + say("figure.drawn_scenario", scenario=ScenarioName(scenarios[0].name))
        legend = key(used, note, ACCENT, width, say)
        sheet.canvas.place(legend, (bounds.left + bounds.right - width) / 2, bounds.bottom + 9)
        shows = (bus_of[bay] for bay in sheet.origins if bay in bus_of)
        figures.append(sheet.canvas.figure(name, caption, shows, scale))
    return tuple(figures)


def _sheets(schematic: Schematic) -> list[_Sheet]:
    layout, roots = schematic.layout, schematic.roots
    single = schematic.fits(_LEAST_SCALE)
    panels: Iterable[Shape] = [layout.whole(roots[0])] if single else layout.panels(roots)
    sheets: list[_Sheet] = []
    for panel in panels:
        size = panel.width, panel.height
        places = ((sheet, free_place(sheet.panels, size, _ROOM)) for sheet in (*sheets, _Sheet()))
        sheet, (x, y) = next((sheet, place) for sheet, place in places if place)
        if not sheet.panels:
            if len(sheets) == MOST_SHEETS:
                break
            sheets.append(sheet)
        sheet.panels.append(Box(x, y, x + size[0], y + size[1]))
        sheet.origins.update(panel.draw(sheet.canvas, x - float(panel.left.min()), y))
    return sheets


def _refer(sheet: _Sheet, schematic: Schematic, sheet_of: Mapping[Bay, int], say: Language) -> None:
    """Close the loops that a conductor can reach, and say where every other loose end goes on.

    `sheet_of` is 0 for this sheet.
    """
    tags = {bay: sheet.tag(bay) for bay in sheet.origins if bay in schematic.references}
    for ends in schematic.loops:
        if all(end in tags for end in ends):
            others = [tag for bay, tag in tags.items() if bay not in ends]
            start, stop = ((sheet.origins[end][0], tags[end].top) for end in ends)
            if _route(sheet.canvas, start, stop, others):
                del tags[ends[0]], tags[ends[1]]
    for bay, tag in tags.items():
        reference = schematic.references[bay]
        number = sheet_of.get(reference.target) if reference.target else None
        code = "figure.not_drawn" if number is None else "figure.sheet" if number else "figure.here"
        x = sheet.origins[bay][0]
        sheet.canvas.place(symbols.continuation(), x, tag.top)
        sheet.canvas.label(x + 6, tag.top, reference.rows(say(code, sheet=number)))


def _route(canvas: Canvas, start: Point, stop: Point, reserved: list[Box]) -> bool:
    """Join two loose ends by going down, across and up, if there is a way that touches nothing."""
    obstacles = [*canvas.boxes, *reserved]
    for drop in range(2, 90, 4):
        y = max(start[1], stop[1]) + drop
        corners = [(start[0], start[1] + 3), (start[0], y + 2), (stop[0], y + 2), (stop[0], stop[1] + 3)]
        legs = [
            Box(min(a[0], b[0]), min(a[1], b[1]), max(a[0], b[0]), max(a[1], b[1]))
            for a, b in pairwise(corners)
        ]
        if not any(leg.meets(box, 2.5) for leg in legs for box in obstacles):
            for a, b in pairwise([start, *corners[1:3], stop]):
                canvas.line(a, b)
            return True
    return False
