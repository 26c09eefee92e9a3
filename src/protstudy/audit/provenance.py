"""Finds the input cells that a result rests on."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, fields

from protstudy.audit.input_changes import row_name, shown
from protstudy.coordination.results import Protection, RelayLocation
from protstudy.faults.reference import FaultRef
from protstudy.project import Project
from protstudy.project.model import (
    Cell,
    Device,
    DistributionTransformer,
    Earthing,
    Element,
    Generator,
    GivenSetting,
    Inverter,
    Line,
    Load,
    Motor,
    Row,
    Scenario,
    Source,
    Transformer,
    Transformer3,
    buses_of,
)
from protstudy.project.vector_group import parse
from protstudy.topology import Graph

_DESCRIPTIVE = {"id", "name", "notes", "assumed"}


@dataclass(frozen=True)
class Value:
    """`cell` is `None` for a default. `name` is the schema's, and gives the unit of `value`."""

    name: str
    value: object
    cell: Cell | None


@dataclass(frozen=True)
class Basis:
    """A row and the values given in it. `place` is `None` for a row of the built-in catalogue."""

    name: str
    place: Cell | None
    values: tuple[Value, ...]
    assumed: bool


def bases(project: Project, rows: Iterable[Row]) -> tuple[Basis, ...]:
    """These rows and the conductors, geometries and curves that they name, each once, in the files' order."""
    found = {id(row): row for given in rows for row in (given, *_named_by(project, given))}
    in_order = sorted(
        found.values(), key=lambda row: (row.source.file, row.source.sheet, row.source.row or 0)
    )
    return tuple(map(_basis, in_order))


def _basis(row: Row) -> Basis:
    names = [field.name for field in fields(row) if field.compare and field.name not in _DESCRIPTIVE]
    if row.source.row is None:
        known = (Value(name, value, None) for name in names if (value := getattr(row, name)) is not None)
        return Basis(row_name(row), None, tuple(known), False)
    values = (
        Value(name.rstrip("_"), shown(getattr(row, name)), row.cell(name))
        for name in names
        if row.given(name)
    )
    return Basis(row_name(row), row.cell(""), tuple(values), row.assumed)


def _named_by(project: Project, row: Row) -> Iterator[Row]:
    if isinstance(row, Line):
        yield from (project.conductor[name] for name in (row.conductor, row.neutral_conductor) if name)
        yield from (wire for wire in project.geometries if wire.id == row.geometry)
    elif isinstance(row, Device | GivenSetting | DistributionTransformer):
        named = {getattr(row, column, None) for column in ("model", "curve", "fuse_model")}
        yield from (point for point in project.curves if point.id in named)
    if isinstance(row, Device):
        yield from (each for each in project.relay_models if each.id == row.relay)


def rows_named(project: Project, names: Iterable[str]) -> Iterator[Row]:
    """The devices and elements with these ids, and the settings given for them."""
    wanted = set(names)
    protected: tuple[Device | DistributionTransformer, ...] = (
        *project.devices,
        *project.distribution_transformers,
    )
    yield from (row for row in protected if row.id in wanted)
    yield from (row for row in project.settings if row.device in wanted)
    yield from (row for name, row in project.element.items() if name in wanted)
    yield from (row for row in project.import_checks if row.label in wanted)


def makers_rows(project: Project, protection: Protection, devices: Iterable[str]) -> Iterator[Row]:
    """The energies, curves and selectivity limits given for these devices, as they are set."""
    wanted = set(devices)
    models = {setting.curve for setting in protection.settings if setting.device in wanted}
    models |= {unit.name for name in wanted if (unit := protection.devices[name].trip_unit)}
    yield from (row for row in project.let_through if row.id in wanted | models)
    yield from (point for point in project.curves if point.id in models)
    for limit in project.selectivity:
        pair = {limit.upstream, limit.downstream}
        if pair <= wanted or wanted < pair:
            yield limit


def option_values(project: Project, criteria: Iterable[str], faults: Iterable[FaultRef]) -> tuple[Value, ...]:
    """The criteria, and the keys of study.yaml that shape these faults."""
    options = project.options
    keys = [(f"criteria.{key}", getattr(options.criteria, key)) for key in criteria]
    for fault in faults:
        keys += [(key, getattr(options, key)) for key in ("method", "frequency_hz", "loads_in_faults")]
        keys += [("duty", options.duty)] * (options.duty == "ansi")
        scenario = _scenario(project, fault.scenario)
        keys += [(f"scenarios.{scenario.name}.{key}", getattr(scenario, key)) for key in ("open", "close")]
    return tuple(
        Value(key, value if isinstance(value, tuple) else shown(value), options.cells.get(key))
        for key, value in dict(keys).items()
        if value != ()
    )


def _scenario(project: Project, name: str) -> Scenario:
    scenarios = project.options.scenarios
    return next((scenario for scenario in scenarios if scenario.name == name), scenarios[0])


def feeding_rows(project: Project, fault: FaultRef) -> Iterator[Row]:
    """Every element and bus that lies on some way from a source, or from an earthed neutral, to the fault."""
    graph = _graph(project, fault.scenario)
    feeders = (
        graph.element_node[element.id] for element in graph.elements if _feeds(project, element, fault)
    )
    line = "" if fault.at in project.bus else fault.at.rpartition("@")[0] or fault.at
    for node in graph.on_paths(feeders, graph.element_node.get(line, graph.bus_node[fault.bus])):
        yield graph.element(node) or project.buses[node]
    if fault.secondary:
        yield from rows_named(project, [fault.secondary])


def _feeds(project: Project, element: Element, fault: FaultRef) -> bool:
    to_earth = fault.fault not in ("3ph", "ll")
    if isinstance(element, Source | Generator):
        return True
    if isinstance(element, Inverter):
        return fault.case != "min"
    if isinstance(element, Motor):
        return fault.case == "max"
    if isinstance(element, Load):
        return project.options.loads_in_faults
    if isinstance(element, Transformer | Transformer3):
        return to_earth and _could_earth(project, element, fault)
    return to_earth and (
        isinstance(element, Earthing) or (isinstance(element, Line) and element.c0_uf_km > 0)
    )


def _could_earth(project: Project, transformer: Transformer | Transformer3, fault: FaultRef) -> bool:
    """Whether it has an earthed winding at the fault's voltage."""
    windings = parse(transformer.vector_group)
    earthed = [bus for bus, winding in zip(buses_of(transformer), windings, strict=True) if winding.earthed]
    return any(project.bus[bus].kv == project.bus[fault.bus].kv for bus in earthed)


def loading_rows(project: Project, location: RelayLocation) -> Iterator[Row]:
    """The loads that can be reached through a device without coming back through it."""
    graph = _graph(project, location.load_scenario)
    if (start := graph.element_node.get(location.element)) is None:
        return
    reached = graph.reach([start], {(graph.bus_node[location.bus], start)})
    loads: tuple[Load | Motor, ...] = (*project.loads, *project.motors)
    yield from (row for row in loads if graph.element_node.get(row.id) in reached)
    yield from (row for row in project.distribution_transformers if graph.bus_node[row.bus] in reached)


def _graph(project: Project, scenario: str) -> Graph:
    return Graph(project, filter(_scenario(project, scenario).in_service, project.element.values()))
