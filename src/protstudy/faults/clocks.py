"""How many hours of the clock each bus lags the source that feeds it."""

from collections import defaultdict, deque

import numpy as np

from protstudy.faults.components import Flags, Indices
from protstudy.faults.network import groups
from protstudy.findings import say
from protstudy.parameters.layout import Layout
from protstudy.project import ProjectError
from protstudy.project.model import Generator, Line, Problem, Source, Switch, Transformer, Transformer3
from protstudy.project.vector_group import parse


def voltage_levels(layout: Layout, serving: Flags) -> Indices:
    """A label for each bus, the same for those that lines and switches connect."""
    first = layout.first_terminal[serving & layout.is_kind(Line, Switch)]
    return groups(len(layout.kv), layout.terminal_bus[first], layout.terminal_bus[first + 1])


def bus_clocks(layout: Layout, serving: Flags, scenario: str) -> tuple[Indices, Indices]:
    """Each bus's clock number, and the buses by which supply enters each voltage level, nearest first.

    Raises `ProjectError` if the shifts round a loop disagree.
    """
    level = voltage_levels(layout, serving).tolist()
    links = defaultdict(list)
    for index in np.flatnonzero(serving & layout.is_kind(Transformer, Transformer3)).tolist():
        unit = layout.elements[index]
        assert isinstance(unit, Transformer | Transformer3)
        windings, first = parse(unit.vector_group), layout.first_terminal[index]
        high, *lows = layout.terminal_bus[first : first + len(windings)].tolist()
        for low, winding in zip(lows, windings[1:], strict=True):
            links[level[high]].append((low, winding.clock, unit))
            links[level[low]].append((high, -winding.clock, unit))
    feeding = layout.first_terminal[serving & layout.is_kind(Source, Generator)]
    roots = [*layout.terminal_bus[feeding].tolist(), *(bus for ends in links.values() for bus, _, _ in ends)]
    clock: dict[int, int] = {}
    came_by: dict[int, tuple[int, str]] = {}
    entries, problems = [], {}
    for root in roots:
        if level[root] in clock:
            continue
        clock[level[root]], queue = 0, deque([level[root]])
        entries.append(root)
        while queue:
            here = queue.popleft()
            for bus, hours, unit in links[here]:
                there, expected = level[bus], (clock[here] + hours) % 12
                if there not in clock:
                    clock[there], came_by[there] = expected, (here, unit.id)
                    queue.append(there)
                    entries.append(bus)
                elif clock[there] != expected and unit.id not in problems:
                    loop = {unit.id, *(name for _, name in _path(came_by, here) ^ _path(came_by, there))}
                    gap = (clock[there] - expected) % 12
                    values = {"transformers": tuple(sorted(loop)), "degrees": 30 * min(gap, 12 - gap)}
                    message = say("fault_error.shifts_disagree", scenario=scenario, **values)
                    problems[unit.id] = Problem(
                        unit.cell("vector_group"), message, say("fault_error.shifts_fix")
                    )
    if problems:
        raise ProjectError(problems.values(), layout.project.options.languages)
    by_level = np.zeros(len(level), np.intp)
    by_level[list(clock)] = list(clock.values())
    return by_level[level], np.array(entries, np.intp)


def _path(came_by: dict[int, tuple[int, str]], level: int) -> set[tuple[int, str]]:
    """The transformers between a voltage level and the root of its search."""
    crossed = set()
    while level in came_by:
        crossed.add((level, came_by[level][1]))
        level = came_by[level][0]
    return crossed
