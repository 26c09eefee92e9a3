"""What all the faults of a project share, worked out once: its numbering, its branches and its scenarios."""

from functools import cached_property, lru_cache

import numpy as np

from protstudy.faults.clocks import bus_clocks, voltage_levels
from protstudy.faults.components import Indices, Reals
from protstudy.faults.errors import FaultError
from protstudy.faults.network import groups
from protstudy.findings import say
from protstudy.parameters.branches import SequenceBranches, sequence_branches
from protstudy.parameters.circuit import SQRT3, Conditions
from protstudy.parameters.iec60909 import voltage_factor
from protstudy.parameters.layout import Layout
from protstudy.project import ProjectError
from protstudy.project.model import Problem, Project, Scenario, Transformer


class Arrangement:
    """One scenario. `rank` puts first the buses by which supply enters each voltage level."""

    def __init__(self, layout: Layout, scenario: Scenario) -> None:
        self.layout, self.name = layout, scenario.name
        self.serving = layout.in_service(scenario)
        self.clock, entries = bus_clocks(layout, self.serving, scenario.name)
        self.rank = np.full(len(layout.kv), len(entries))
        self.rank[entries] = np.arange(len(entries))

    @cached_property
    def units(self) -> tuple[Indices, list[tuple[str, bool]], Reals]:
        """Where faults are inside a power station unit, in IEC 60909's sense.

        Gives each bus's index into a list of (unit transformer, among the auxiliaries), whose first item
        stands for outside every unit, and the kV of each bus's equivalent source.
        """
        layout, project = self.layout, self.layout.project
        where, places, kv = np.zeros(len(layout.kv), np.intp), [("", False)], layout.kv.copy()
        generators = [
            g for g in project.generators if g.unit_transformer and self.serving[layout.element_index[g.id]]
        ]
        if not generators:
            return where, places, kv
        level = voltage_levels(layout, self.serving)
        unit_transformers = [layout.element_index[g.unit_transformer or ""] for g in generators]
        linking = self.serving[layout.terminal_element] & ~np.isin(layout.terminal_element, unit_transformers)
        first_bus = layout.terminal_bus[layout.first_terminal[layout.terminal_element]]
        side = groups(len(kv), first_bus[linking], layout.terminal_bus[linking])
        for generator in generators:
            transformer, bus = (
                project.element[generator.unit_transformer or ""],
                layout.bus_index[generator.bus],
            )
            assert isinstance(transformer, Transformer)
            if side[bus] != side[layout.bus_index[transformer.hv_bus]]:
                where[(side == side[bus]) & (where == 0)] = len(places)
                places.append((transformer.id, True))
            where[level == level[bus]], kv[level == level[bus]] = len(places), generator.kv
            places.append((transformer.id, False))
        return where, places, kv

    def equivalent_source_v(self, case: str) -> Reals:
        """c·Un/√3 at every bus."""
        tolerance_pct = self.layout.project.options.lv_tolerance_pct
        voltages, which = np.unique(self.layout.kv, return_inverse=True)
        factors = np.array([voltage_factor(kv, case, tolerance_pct) for kv in voltages])
        return factors[which] * self.units[2] * 1000 / SQRT3


class Grid:
    def __init__(self, project: Project) -> None:
        self.layout = Layout(project)
        self._branches: dict[Conditions, SequenceBranches] = {}
        self._arrangements: dict[str, Arrangement] = {}

    def branches(self, conditions: Conditions) -> SequenceBranches:
        if conditions not in self._branches:
            self._branches[conditions] = sequence_branches(self.layout, conditions)
        return self._branches[conditions]

    def arrangement(self, scenario: str | None) -> Arrangement:
        scenarios = {each.name: each for each in self.layout.project.options.scenarios}
        name = next(iter(scenarios)) if scenario is None else str(scenario)
        if name not in scenarios:
            raise FaultError(say("fault_error.unknown_scenario", scenario=name, known=tuple(scenarios)))
        if name not in self._arrangements:
            self._arrangements[name] = Arrangement(self.layout, scenarios[name])
        return self._arrangements[name]


@lru_cache(maxsize=2)
def grid_of(project: Project) -> Grid:
    """A project is immutable and is hashed by identity, so the last ones studied can keep their arrays."""
    return Grid(project)


def check(project: Project) -> None:
    """Raise `ProjectError` if, in any scenario, the transformers' shifts round a loop disagree."""
    problems: dict[object, Problem] = {}
    for scenario in project.options.scenarios:
        try:
            grid_of(project).arrangement(scenario.name)
        except ProjectError as error:
            for problem in error.problems:
                problems.setdefault((problem.cell, problem.message.values["transformers"]), problem)
    if problems:
        raise ProjectError(problems.values(), project.options.languages, project.warnings)
