"""The fault stage of a study: every bus, scenario and case."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from protstudy.faults.direction import ISOLATED, RESONANT, earthing_of
from protstudy.faults.grid import check, grid_of
from protstudy.faults.laterals import lateral_notes, listed
from protstudy.faults.levels import BusLevels
from protstudy.faults.loads import MOTOR_POWER_FACTOR, load_currents
from protstudy.faults.result import DEAD, INFINITE, NO_EARTH_PATH
from protstudy.faults.solver import Solver
from protstudy.faults.state import State
from protstudy.findings import Assumption, Message, ScenarioName, say
from protstudy.parameters import CASES, Factor, Parameters, compute_parameters
from protstudy.project.model import Inverter, Project


@dataclass(frozen=True, eq=False)
class FaultStudy:
    """No table holds a NaN or an infinity: what does not exist has no row.

    `levels` is `fault_levels` for every scenario and case. `thevenin` has scenario, case, bus, kv,
    prefault_kv, sequence (positive, negative, zero), r_ohm, x_ohm, r_pu and x_pu, with no zero row where
    there is no earth path. `loads` has scenario, element, bus, ia_a, ib_a, ic_a and ie_a for each terminal
    that carries load. `infinite_buses` pairs a scenario with a bus, and those have no rows in `levels`.
    """

    parameters: Parameters
    levels: pd.DataFrame
    thevenin: pd.DataFrame
    loads: pd.DataFrame
    infinite_buses: tuple[tuple[str, str], ...]
    assumptions: tuple[Assumption, ...]
    notes: tuple[Message, ...]

    @property
    def factors(self) -> tuple[Factor, ...]:
        """The IEC 60909 corrections that were used. The voltage factors are in `parameters.bases`."""
        return self.parameters.factors

    def tables(self) -> dict[str, pd.DataFrame]:
        """The result files, by name without the extension."""
        tables = {"parameters": self.parameters.table(), "faults": self.levels, "thevenin": self.thevenin}
        if self.parameters.project.options.method == "iec60909":
            rows = [
                ("", base.kv, name, value)
                for base in self.parameters.bases
                for name, value in (("cmax", base.c_max), ("cmin", base.c_min))
            ]
            kv = {row.element: row.kv for row in self.parameters.elements}
            rows += [
                (factor.element, kv[factor.element], factor.name, factor.value) for factor in self.factors
            ]
            tables["iec_factors"] = pd.DataFrame(rows, columns=["element", "kv", "factor", "value"])
        if len(self.loads):
            tables["load_currents"] = self.loads
        return tables


def study_faults(project: Project) -> FaultStudy:
    """Raises `ProjectError` if the clock shifts round a loop disagree."""
    check(project)
    levels, thevenin, loads, notes, infinite = [], [], [], [], []
    for scenario in (each.name for each in project.options.scenarios):
        for case in CASES:
            state = Solver(project, scenario, case).state
            buses = BusLevels(state)
            levels.append(_headed(buses.faults(), scenario=scenario, case=case))
            thevenin.append(_headed(buses.thevenin(), scenario=scenario, case=case))
            if case == "max":
                notes += [*_status_notes(buses, scenario), *lateral_notes(state), *_neutral_notes(state)]
                infinite += [(scenario, bus) for bus in buses.buses(INFINITE)]
        loads.append(_headed(_load_table(project, scenario), scenario=scenario))
    table = _joined(levels)
    first = ["scenario", "case", "fault", "bus"]
    parameters = compute_parameters(project, _inside_units(project))
    return FaultStudy(
        parameters,
        table[[*first, *(column for column in table.columns if column not in first)]],
        _joined(thevenin),
        _joined(loads),
        tuple(infinite),
        (*parameters.assumptions, *_machine_assumptions(project)),
        tuple(notes),
    )


def _inside_units(project: Project) -> list[tuple[str, bool]]:
    """The parts of power station units that have a bus, and so had factors of their own for its faults."""
    if project.options.method != "iec60909":
        return []
    units = (grid_of(project).arrangement(scenario.name).units for scenario in project.options.scenarios)
    return sorted({places[index] for where, places, _ in units for index in np.unique(where) if index})


def _headed(table: pd.DataFrame, **columns: str) -> pd.DataFrame:
    return table.assign(**columns)[[*columns, *table.columns]]


def _joined(tables: list[pd.DataFrame]) -> pd.DataFrame:
    return pd.concat([table for table in tables if len(table)] or tables[:1], ignore_index=True)


def _status_notes(levels: BusLevels, scenario: str) -> list[Message]:
    return [
        say(
            f"fault_note.buses.{status}",
            scenario=ScenarioName(scenario),
            buses=listed(buses),
            count=len(buses),
        )
        for status in (INFINITE, DEAD, NO_EARTH_PATH)
        if (buses := levels.buses(status))
    ]


def _neutral_notes(state: State) -> list[Message]:
    """Names the loads from phase to neutral whose network has no earthed neutral to return their current."""
    layout = state.layout
    loads = [
        load
        for load in layout.project.loads
        if len(load.phases) == 1 and state.arrangement.serving[layout.element_index[load.id]]
    ]
    nodes = np.array([layout.bus_index[load.bus] for load in loads], np.intp)
    earthings = zip(loads, earthing_of(state, nodes), state.phases[nodes], strict=True) if loads else ()
    names = tuple(load.id for load, earthing, live in earthings if live and earthing in (ISOLATED, RESONANT))
    scenario = ScenarioName(state.arrangement.name)
    return [say("fault_note.no_neutral", scenario=scenario, loads=listed(names))] if names else []


def _load_table(project: Project, scenario: str) -> pd.DataFrame:
    terminals = grid_of(project).layout.terminals
    currents = load_currents(project, scenario, terminals)
    table = pd.DataFrame(terminals, columns=["element", "bus"])
    table[["ia_a", "ib_a", "ic_a"]] = np.abs(currents).T
    earth_a = np.abs(currents.sum(axis=0))
    table["ie_a"] = np.where(earth_a > 1e-7 * np.abs(currents).max(axis=0), earth_a, 0.0)
    return table.iloc[np.flatnonzero(currents.any(axis=0))]


def _machine_assumptions(project: Project) -> tuple[Assumption, ...]:
    iec = project.options.method == "iec60909"
    found = (
        Assumption(say("assumed_parameter.generator_minimum"), tuple(g.id for g in project.generators)),
        Assumption(
            say("assumed_parameter.load_in_faults"),
            tuple(row.id for row in project.loads if row.phases != "ABC" and project.options.loads_in_faults),
        ),
        Assumption(say("assumed_parameter.inverter"), tuple(row.id for row in project.inverters)),
        Assumption(
            say("assumed_parameter.inverter_k", k=Inverter.k),
            tuple(row.id for row in project.inverters if not row.given("k")),
        ),
        Assumption(
            say("assumed_parameter.motor_pf", pf=MOTOR_POWER_FACTOR),
            tuple(m.id for m in project.motors if not m.pf),
        ),
        Assumption(
            say("assumed_parameter.motor_power"), tuple(m.id for m in project.motors if iec and not m.kw)
        ),
    )
    return tuple(assumption for assumption in found if assumption.subjects)
