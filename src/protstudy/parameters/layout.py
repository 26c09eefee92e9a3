"""Numbers a project's buses, elements and terminals, so that the networks can be built from arrays."""

from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from protstudy.project import model
from protstudy.project.model import Element, Project, Scenario, buses_of

Terminal = tuple[str, str]
"""One end of an element: (element id, bus id)."""

PHASES = "ABC"
ALL_PHASES = 0b111


def phase_bits(phases: str) -> int:
    """A is 1, B is 2 and C is 4."""
    return sum(1 << PHASES.index(phase) for phase in set(phases))


class Layout:
    """Branches end on *ports*: the terminals, then the star points of three-winding transformers, then earth.

    Ports lie on *nodes*: the buses, then those star points, then earth. `port_node` maps one to the other
    with every terminal closed. An element's terminals are consecutive, from `first_terminal`.
    """

    def __init__(self, project: Project) -> None:
        self.project = project
        self.bus_index = {bus.id: index for index, bus in enumerate(project.buses)}
        self.kv = np.array([bus.kv for bus in project.buses], float)
        tables: dict[type, tuple[tuple[Element, ...], tuple[str, ...]]] = {
            model.Source: (project.sources, ("bus",)),
            model.Generator: (project.generators, ("bus",)),
            model.Inverter: (project.inverters, ("bus",)),
            model.Transformer: (project.transformers, ("hv_bus", "lv_bus")),
            model.Transformer3: (project.transformers3, ("hv_bus", "mv_bus", "lv_bus")),
            model.Line: (project.lines, ("from_bus", "to_bus")),
            model.Switch: (project.switches, ("from_bus", "to_bus")),
            model.Earthing: (project.earthing, ("bus",)),
            model.Motor: (project.motors, ("bus",)),
            model.Load: (project.loads, ("bus",)),
        }
        self.elements = tuple(element for table, _ in tables.values() for element in table)
        sizes = [len(table) for table, _ in tables.values()]
        stops = np.cumsum(sizes).tolist()
        self._span = {
            kind: slice(stop - size, stop) for kind, size, stop in zip(tables, sizes, stops, strict=True)
        }
        counts = np.repeat([len(columns) for _, columns in tables.values()], sizes)
        self.first_terminal = np.cumsum(counts) - counts
        self.terminal_element = np.repeat(np.arange(len(self.elements)), counts)
        self.terminal_bus = np.array(
            [
                self.bus_index[getattr(row, c)]
                for table, columns in tables.values()
                for row in table
                for c in columns
            ],
            np.intp,
        )
        stars = np.flatnonzero(self.is_kind(model.Transformer3)).tolist()
        self.star_port = {element: len(self.terminal_bus) + number for number, element in enumerate(stars)}
        self.earth_port = len(self.terminal_bus) + len(stars)
        self.earth_node = len(self.kv) + len(stars)
        self.port_node = np.concatenate([self.terminal_bus, np.arange(len(self.kv), self.earth_node + 1)])
        # A star point's volts are those of its high-voltage winding.
        self.node_bus = np.concatenate(
            [np.arange(len(self.kv)), self.terminal_bus[self.first_terminal[stars]], [0]]
        ).astype(np.intp)
        self.element_phases = np.full(len(self.elements), ALL_PHASES)
        self.element_phases[self._span[model.Transformer]] = [
            phase_bits(unit.phases) for unit in project.transformers
        ]
        bits = {phases: phase_bits(phases) for phases in {line.phases for line in project.lines}}
        self.element_phases[self._span[model.Line]] = [bits[line.phases] for line in project.lines]

    def is_kind(self, *kinds: type) -> NDArray[np.bool_]:
        """Which elements are of any of these classes."""
        chosen = np.zeros(len(self.elements), bool)
        for kind in kinds:
            chosen[self._span[kind]] = True
        return chosen

    def in_service(self, scenario: Scenario) -> NDArray[np.bool_]:
        serving = np.ones(len(self.elements), bool)
        serving[self._span[model.Switch]] = [scenario.in_service(switch) for switch in self.project.switches]
        serving[[self.element_index[element] for element in scenario.open]] = False
        return serving

    @cached_property
    def element_index(self) -> dict[str, int]:
        return {element.id: index for index, element in enumerate(self.elements)}

    @cached_property
    def terminals(self) -> tuple[Terminal, ...]:
        return tuple((element.id, bus) for element in self.elements for bus in buses_of(element))

    @cached_property
    def terminal_index(self) -> dict[Terminal, int]:
        return {terminal: index for index, terminal in enumerate(self.terminals)}
