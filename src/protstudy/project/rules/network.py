"""The pieces must fit together: voltages that agree, and phases that can be traced from a supply."""

import math
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace

from protstudy.findings import say
from protstudy.project.model import (
    DistributionTransformer,
    Element,
    Generator,
    Line,
    Load,
    Motor,
    Project,
    Row,
    Source,
    Switch,
    Transformer,
    Transformer3,
    buses_of,
)
from protstudy.project.problems import Problems

Supplied = Mapping[str, frozenset[str]]
"""The phases that reach each bus. A bus with no path to a supply is absent."""

_USUAL_DEVIATION, _GREATEST_DEVIATION = 0.125, 0.2


def terminal_columns(element: Element) -> tuple[str, ...]:
    """The columns that name an element's buses, in the order of `buses_of`."""
    names = ("from_bus", "to_bus", "hv_bus", "mv_bus", "lv_bus", "bus")
    return tuple(name for name in names if hasattr(element, name))


def check_voltages(project: Project, problems: Problems) -> None:
    for element in project.element.values():
        ends = buses_of(element)
        if len(set(ends)) < len(ends):
            problems.error(element.cell(terminal_columns(element)[-1]), "same_bus", name=element.id)
        elif isinstance(element, Line | Switch):
            _one_voltage(element, project, problems)
        elif isinstance(element, Transformer | Transformer3):
            _windings(element, project, problems)
        else:
            columns = ["kv"] * isinstance(element, Generator | Motor)
            for column in columns + ["emf_kv"] * isinstance(element, Generator | Source):
                _near_bus(element, column, element.bus, project, problems)


def _one_voltage(branch: Line | Switch, project: Project, problems: Problems) -> None:
    first, second = project.bus.get(branch.from_bus), project.bus.get(branch.to_bus)
    if first and second and not math.isclose(first.kv, second.kv, rel_tol=1e-6):
        values = {"first": first.id, "first_kv": first.kv, "second": second.id, "second_kv": second.kv}
        problems.error(branch.cell("to_bus"), "two_voltages", name=branch.id, **values)


def _windings(transformer: Transformer | Transformer3, project: Project, problems: Problems) -> None:
    high, low = project.bus.get(transformer.hv_bus), project.bus.get(transformer.lv_bus)
    if high and low and high.kv < low.kv:
        problems.error(transformer.cell("hv_bus"), "sides_swapped", high=high.id, low=low.id)
        return
    for column, bus in zip(terminal_columns(transformer), buses_of(transformer), strict=True):
        _near_bus(transformer, column.replace("bus", "kv"), bus, project, problems)


def _near_bus(row: Row, column: str, bus: str, project: Project, problems: Problems) -> None:
    kv = getattr(row, column)
    if kv is None or bus not in project.bus:
        return
    ratio = kv / project.bus[bus].kv
    if abs(ratio - 1) <= _USUAL_DEVIATION:
        return
    fix = None
    if math.isclose(ratio, 1 / math.sqrt(3), rel_tol=0.08):
        fix = say("input.phase_to_phase")
    elif math.isclose(abs(math.log10(ratio)), 3, abs_tol=0.05):
        fix = say("input.volts_for_kilovolts")
    report = problems.error if abs(ratio - 1) > _GREATEST_DEVIATION else problems.warn
    report(row.cell(column), "far_from_bus", fix, kv=kv, bus=bus, bus_kv=project.bus[bus].kv)


def is_connected_as_typed(project: Project, problems: Problems) -> bool:
    """Whether every element's buses exist and every line's phases could be read."""
    return not problems.errors or (
        all(bus in project.bus for element in project.element.values() for bus in buses_of(element))
        and not any(problems.is_faulty(line.cell("phases")) for line in project.lines)
    )


def _phases_of(element: Element) -> str:
    return element.phases if isinstance(element, Line | Transformer) else "ABC"


def with_sound_banks(project: Project, problems: Problems) -> Project:
    """Only units from phase to earth on both sides make a transformer of fewer than three phases."""

    def sound(unit: Transformer) -> Transformer:
        if unit.phases == "ABC" or unit.vector_group == "YNyn0":
            return unit
        problems.warn(unit.cell("phases"), "bank_phases", phases=unit.phases, group=unit.vector_group)
        return replace(unit, phases="ABC")

    return replace(project, transformers=tuple(map(sound, project.transformers)))


def with_sound_loads(project: Project, supplied: Supplied, problems: Problems) -> Project:
    """A load whose phases do not reach its bus is put on those that do."""

    def sound(load: Load) -> Load:
        has = supplied.get(load.bus)
        if not has or not load.given("phases") or has.issuperset(load.phases):
            return load
        values = {"needed": load.phases, "bus": load.bus, "has": "".join(sorted(has))}
        problems.warn(load.cell("phases"), "load_phases", **values)
        return replace(load, phases="ABC")

    return replace(project, loads=tuple(map(sound, project.loads)))


def supplied_phases(project: Project) -> Supplied:
    """The phases that reach each bus from a source or generator, with everything in service."""
    links: dict[str, list[tuple[str, frozenset[str]]]] = defaultdict(list)
    every = frozenset("ABC")
    for element in project.element.values():
        first, *others = buses_of(element)
        phases = every if _phases_of(element) == "ABC" else frozenset(_phases_of(element))
        for other in others:
            links[first].append((other, phases))
            links[other].append((first, phases))
    supplied = {supply.bus: every for table in (project.sources, project.generators) for supply in table}
    pending = list(supplied)
    while pending:
        bus = pending.pop()
        for other, phases in links[bus]:
            reached = supplied.get(other, frozenset()) | (supplied[bus] & phases)
            if supplied.get(other) != reached:
                supplied[other] = reached
                pending.append(other)
    return supplied


def check_phases(project: Project, supplied: Supplied, problems: Problems) -> None:
    """Report each break where it begins, and not at everything beyond it."""
    three_phase = (Transformer, Transformer3, Motor)
    for element in project.element.values():
        if not isinstance(element, (Line, *three_phase)):
            continue
        needed = _phases_of(element)
        ends = [bus for bus in buses_of(element) if supplied.get(bus)]
        if ends and not any(supplied[bus].issuperset(needed) for bus in ends):
            bus = max(ends, key=lambda end: len(supplied[end]))
            column = (
                "phases" if isinstance(element, Line) or needed != "ABC" else terminal_columns(element)[0]
            )
            _missing_phases(element, column, needed, bus, supplied[bus], problems)
    for unit in project.distribution_transformers:
        present = supplied.get(unit.bus)
        if present and not present.issuperset(unit.phases):
            _missing_phases(unit, "phases", unit.phases, unit.bus, present, problems)


def _missing_phases(
    row: Row, column: str, needed: str, bus: str, has: frozenset[str], problems: Problems
) -> None:
    problems.error(row.cell(column), "missing_phases", needed=needed, bus=bus, has="".join(sorted(has)))


def check_supply(project: Project, supplied: Supplied, problems: Problems) -> None:
    dead = [bus for bus in project.buses if bus.id not in supplied]
    if dead:
        names = tuple(bus.id for bus in dead[:5])
        problems.warn(dead[0].cell("id"), "unsupplied", count=len(dead), names=names)


def complete_units(project: Project, supplied: Supplied, problems: Problems) -> Project:
    """Fill in a distribution transformer's blank phases from its bus, and its connection from its phases."""
    units = [_complete(unit, supplied.get(unit.bus), problems) for unit in project.distribution_transformers]
    return replace(project, distribution_transformers=tuple(units))


def _complete(
    unit: DistributionTransformer, has: frozenset[str] | None, problems: Problems
) -> DistributionTransformer:
    phases = unit.phases if unit.given("phases") or not has else "".join(sorted(has))
    connection = unit.connection or ("three-phase" if phases == "ABC" else "single")
    if (connection == "three-phase") != (phases == "ABC") and (
        has or unit.given("phases") or not problems.errors
    ):
        problems.error(unit.cell("phases"), "unit_phases", phases=phases, connection=connection)
    return (
        unit
        if (phases, connection) == (unit.phases, unit.connection)
        else replace(unit, phases=phases, connection=connection)
    )
