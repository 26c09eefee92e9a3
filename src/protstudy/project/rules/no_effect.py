"""Warns of values that change no result, since whoever typed them expects that they do."""

from collections import Counter
from collections.abc import Iterator

from protstudy.project.model import Project, Row
from protstudy.project.problems import Problems

_CT_COLUMNS = (
    "ct_primary_a",
    "ct_secondary_a",
    "ct_alf",
    "ct_va",
    "ct_burden_va",
    "ct_r_ohm",
    "core_ct_primary_a",
)


def check_effects(project: Project, problems: Problems) -> None:
    for row, columns, why in _unused(project):
        for column in (column for column in columns if row.given(column)):
            if getattr(row, column) != getattr(type(row), column):
                problems.warn(row.cell(column), f"no_effect.{why}")
    options, iec = project.options, project.options.method == "iec60909"
    for name in ("loads_in_faults",) if iec else ("lv_tolerance_pct", "min_time_delay_s"):
        if name in options.cells and getattr(options, name) != getattr(type(options), name):
            problems.warn(options.cells[name], f"no_effect.{'under_iec' if iec else 'only_iec'}")
    _lines_of_no_impedance(project, problems)


def _unused(project: Project) -> Iterator[tuple[Row, tuple[str, ...], str]]:
    iec = project.options.method == "iec60909"
    units = {generator.unit_transformer for generator in project.generators if iec}
    for line in project.lines:
        if not line.geometry:
            yield line, ("earth_ohm_m", "neutral_conductor"), "only_geometry"
        if not iec:
            yield line, ("end_temperature_c",), "only_iec"
    for source in project.sources:
        if iec:
            yield source, ("emf_kv",), "under_iec"
        if source.x1_ohm and not source.r1_ohm:
            yield source, ("r_x", "r0_x0"), "beside_ohms"
    for generator in project.generators:
        yield (generator, ("emf_kv",), "under_iec") if iec else (generator, ("regulation_pct",), "only_iec")
    relays = Counter(device.element for device in project.devices if device.traits.has_cts)
    for transformer in (each for each in project.transformers if each.id not in units):
        if relays[transformer.id] < 2:  # with CTs at both ends, it may be there for a differential's slope
            yield transformer, ("tap_range_pct",), "tap"
    for device in (each for each in project.devices if each.traits.melts):
        yield device, _CT_COLUMNS, "no_cts"


def _lines_of_no_impedance(project: Project, problems: Problems) -> None:
    """One of no length, or one that switches which no scenario opens bypass."""
    opened = {name for scenario in project.options.scenarios for name in scenario.open}
    closed = [switch for switch in project.switches if switch.closed and switch.id not in opened]
    group = _groups([(switch.from_bus, switch.to_bus) for switch in closed])
    for line in project.lines:
        if line.length_km == 0 and (line.r1_ohm_km or line.x1_ohm_km or line.geometry):
            problems.warn(line.cell("length_km"), "zero_length", name=line.id)
        elif line.kind != "busbar" and group.get(line.from_bus, -1) == group.get(line.to_bus, -2):
            names = tuple(switch.id for switch in closed if group[switch.from_bus] == group[line.from_bus])
            problems.warn(line.cell("id"), "bypassed", name=line.id, switches=names[:4])


def _groups(links: list[tuple[str, str]]) -> dict[str, int]:
    """A number for each bus, the same for those that these links join."""
    neighbours: dict[str, list[str]] = {}
    for first, second in links:
        neighbours.setdefault(first, []).append(second)
        neighbours.setdefault(second, []).append(first)
    group: dict[str, int] = {}
    for number, start in enumerate(neighbours):
        pending = [start]
        while pending:
            if (bus := pending.pop()) not in group:
                group[bus] = number
                pending += neighbours[bus]
    return group
