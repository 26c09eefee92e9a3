"""Faults on one scenario and case of a project."""

from collections.abc import Iterable, Sequence
from copy import copy
from dataclasses import replace

import numpy as np
import pandas as pd

from protstudy.faults.components import Reals
from protstudy.faults.errors import FaultError
from protstudy.faults.grid import grid_of
from protstudy.faults.locations import Location, locate
from protstudy.faults.points import Equivalent, Points, equivalent, resolve
from protstudy.faults.result import FaultResult
from protstudy.faults.series import open_fault
from protstudy.faults.shunt import OPEN_FAULTS, SHUNT_FAULTS, require_fault
from protstudy.faults.single import shunt_fault
from protstudy.faults.state import State
from protstudy.faults.sweep import Sweep
from protstudy.findings import say
from protstudy.parameters import CASES
from protstudy.parameters.layout import Terminal
from protstudy.project.model import Line, Project, Switch

PLACES_KEPT = 500  # whose equivalents a solver keeps, for other terminals to be watched
BLINDED = "min-inverters"  # the minimum case, with the inverters running


class Solver:
    """The network of a scenario (by default the first) in the case `max` or `min`, by the project's method.

    Making one is cheap: its networks are factorised when first needed, and kept while it lives. It cannot be
    pickled once used. Raises `FaultError` for an unknown scenario or case, and `ProjectError` if the clock
    shifts round a loop disagree.
    """

    def __init__(self, project: Project, scenario: str | None = None, case: str = "max") -> None:
        if case not in (*CASES, BLINDED):
            raise FaultError(say("fault_error.unknown_case", case=str(case)))
        grid, iec = grid_of(project), project.options.method == "iec60909"
        conditions = "min" if case == BLINDED else case, iec, project.options.loads_in_faults and not iec
        self.state = State(grid, grid.arrangement(scenario), *conditions, with_inverters=case != "min")
        self.project, self.scenario, self.case = project, self.state.arrangement.name, case
        self._later: dict[str, Solver] = {}
        self._places: dict[tuple[Location, ...], tuple[Points, Equivalent]] = {}

    def opened(self, terminals: Iterable[Terminal]) -> "Solver":
        """The same network with these ends open too. Each element stays connected at its other ends."""
        return self._with(self.state.opening(self.state.ports(terminals).tolist()))

    def at_stage(self, stage: str) -> "Solver":
        """The same network with its machines at that stage of their decay."""
        if stage not in self._later:
            self._later[stage] = self._with(replace(self.state, stage=stage))
        return self._later[stage]

    def _with(self, state: State) -> "Solver":
        solver = copy(self)
        solver.state, solver._later, solver._places = state, {}, {}
        return solver

    def sweep(
        self, locations: Sequence[Location], terminals: Sequence[Terminal], directional: Sequence[int] = ()
    ) -> Sweep:
        """Faults at `locations` seen from `terminals`. `directional` indexes those that need a direction."""
        if (key := tuple(locations)) not in self._places:
            if sum(map(len, self._places)) > PLACES_KEPT:
                self._places.clear()
            self._places[key] = (points := resolve(self.state, locations)), equivalent(self.state, points)
        return Sweep(self.state, *self._places[key], self.state.ports(terminals), directional)

    def bow_of_lines(self, lines: Sequence[Line]) -> Reals:
        """By what share a fault's current halfway along each strays from the mean of those at its ends."""
        places = [Location("", line.id, fraction) for fraction in (0.0, 0.5, 1.0) for line in lines]
        z_ohm = equivalent(self.state, resolve(self.state, places)).z_ohm
        near, middle, far = np.split(1 / np.maximum(np.abs([z_ohm[1], z_ohm.sum(axis=0)]), 1e-12), 3, axis=1)
        return np.abs((near + far) / 2 / middle - 1).max(axis=0)

    def fault(self, kind: str, location: Location | str, ohm: float = 0.0) -> FaultResult:
        """One fault in full. An open conductor named by its line alone is at that line's `from_bus`."""
        require_fault(kind, ohm, (*SHUNT_FAULTS, *OPEN_FAULTS))
        if not isinstance(location, Location):
            line = self.project.element.get(str(location)) if kind in OPEN_FAULTS else None
            whole = isinstance(line, Line | Switch)
            location = locate(self.project, f"{location}@0" if whole else location)
        if kind in OPEN_FAULTS:
            return open_fault(self.state, kind, location)
        return shunt_fault(self.state, kind, location, float(ohm))


def fault(
    project: Project, kind: str, at: str, scenario: str | None = None, case: str = "max", ohm: float = 0.0
) -> pd.DataFrame:
    """One fault in full, as a table with the columns element, bus, quantity, value and angle_deg.

    `kind` is `3ph`, `ll`, `llg` or `lg`, and `at` a bus, `LINE@37.5` (per cent) or a terminal such as
    `T1@lv`; or it is `open1` or `open2`, and `at` a line. `ohm` is in each phase for `3ph`, between the
    phases for `ll`, and otherwise in the earth path. A dead place gives zero currents.

    Raises `FaultError`, a `ValueError`, for an unknown argument, an infinite bus, or a fault that needs
    phases which that place lacks.
    """
    return Solver(project, scenario, case).fault(kind, at, ohm).frame()
