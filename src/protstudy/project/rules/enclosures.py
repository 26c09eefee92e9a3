"""An enclosure must be one that can exist, and the ANSI ratings of a breaker must fit its bus."""

from dataclasses import replace

from protstudy.criteria import Criteria
from protstudy.project.enclosures import OPEN_AIR, SIDES, TYPICAL, class_at, compartment
from protstudy.project.model import Bus, Enclosure, Project
from protstudy.project.problems import Problems

# Outside these, a length is in another unit than its header says.
POSSIBLE_MM = {
    "gap_mm": (3.0, 10_000.0),
    "distance_mm": (304.8, 20_000.0),  # any nearer, the worker is inside the arc's plasma
    "height_mm": (100.0, 20_000.0),
    "width_mm": (100.0, 50_000.0),
    "depth_mm": (40.0, 20_000.0),
}
FARTHEST_USUAL_MM = 2500.0  # the reach of a hot stick
_ANSI_COLUMNS = ("rated_kv", "range_factor", "construction", "total_current")


def check_enclosures(project: Project, problems: Problems) -> Project:
    """The project with its arc-flash study on, if it has enclosures and does not say otherwise."""
    first: dict[str, Enclosure] = {}
    for row in project.enclosures:
        if first.setdefault(row.bus, row) is not row:
            problems.error(
                row.cell("bus"), "enclosure.twice", bus=row.bus, row=str(first[row.bus].source.row)
            )
        elif row.bus in project.bus:
            _check(row, project.bus[row.bus], problems)
    options = project.options
    if options.criteria.arc_exposure_s < Criteria().arc_exposure_s:
        problems.warn(options.cells["criteria.arc_exposure_s"], "enclosure.short_exposure")
    if project.enclosures and "arc_flash" not in options.cells:
        return replace(project, options=replace(options, arc_flash=True))
    if project.enclosures and not options.arc_flash:
        problems.warn(options.cells["arc_flash"], "enclosure.unused")
    return project


def _check(row: Enclosure, bus: Bus, problems: Problems) -> None:
    sound = True
    for column, (least, greatest) in POSSIBLE_MM.items():
        if (value := getattr(row, column)) is not None and not least <= value <= greatest:
            problems.error(row.cell(column), "enclosure.impossible", value=value, low=least, high=greatest)
            sound = False
    typical = TYPICAL[class_at(row.class_, bus.kv)]
    if sound and bus.kv <= typical.up_to_kv and (row.distance_mm or 0) > FARTHEST_USUAL_MM:
        problems.warn(
            row.cell("distance_mm"), "enclosure.far", value=row.distance_mm, usual=typical.distance_mm
        )
    if row.class_ in TYPICAL and not typical.above_kv < bus.kv <= typical.up_to_kv:
        problems.error(row.cell("class_"), "enclosure.other_voltage", bus=bus.id, kv=bus.kv)
    elif bus.kv > typical.up_to_kv:
        unused = ("class_", "electrodes", "gap_mm", *SIDES)
        for column in list(filter(row.given, unused))[:1]:
            problems.warn(row.cell(column), "enclosure.only_distance")
    elif row.electrodes in OPEN_AIR:
        for column in list(filter(row.given, ("class_", *SIDES)))[-1:]:
            problems.warn(row.cell(column), "enclosure.open_air", electrodes=row.electrodes)
    elif sound and (box := compartment(bus, row)).gap_mm >= box.width_mm:
        cell = row.cell("gap_mm" if row.gap_mm else "width_mm")
        problems.error(cell, "enclosure.gap_wider", gap_mm=box.gap_mm, width_mm=box.width_mm)


def check_ansi_ratings(project: Project, problems: Problems) -> None:
    for row in project.devices:
        if project.options.duty != "ansi":
            for column in filter(row.given, _ANSI_COLUMNS):
                problems.warn(row.cell(column), "ansi.unused")
        elif row.rated_kv and row.bus in project.bus and row.rated_kv < project.bus[row.bus].kv:
            problems.error(row.cell("rated_kv"), "ansi.under_voltage", kv=project.bus[row.bus].kv)
        elif row.range_factor > 1 and not row.rated_kv:
            problems.error(row.cell("rated_kv"), "ansi.no_voltage")
