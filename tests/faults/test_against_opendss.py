"""Seeded random networks, solved here in sequences and by OpenDSS in phases. Angles are compared too."""

import random
from dataclasses import replace

import numpy as np
import pytest
from opendssdirect import dss

from benchmarks import opendss_model
from protstudy.faults import SHUNT_FAULTS, Location, Solver
from protstudy.project.model import Bus, Line, buses_of
from tests.faults.random_networks import random_network

CLASSES = {"Line": "line", "Switch": "line", "Generator": "vsource", "Load": "reactor"}
BOLTED_OHM = 1e-7
# Of the fault's power, and of the nominal voltage.
TOLERANCE = 1e-4


def place_fault(kind, bus, ohm):
    ohm = ohm or BOLTED_OHM
    links = {
        "3ph": [(1, 0, ohm), (2, 0, ohm), (3, 0, ohm)],
        "ll": [(2, 3, ohm)],
        "llg": [(2, 3, BOLTED_OHM), (3, 0, ohm)],
        "lg": [(1, 0, ohm)],
    }
    for number, (start, end, r_ohm) in enumerate(links[kind]):
        dss.Text.Command(
            f"new reactor.fault{number} phases=1 bus1={bus}.{start} bus2={bus}.{end} r={r_ohm} x=0"
        )


def build(project, clocks):
    opendss_model.build(project, {unit.id: -30 * clocks[unit.bus] for unit in project.generators})


def worst_difference(project, result, renamed=None):
    """Over every terminal's currents and every bus's voltages."""
    dss.Text.Command("solve mode=direct")
    currents, kv = [], []
    for name, bus in result.terminals:
        element = project.element[name]
        kind = CLASSES.get(type(element).__name__, "transformer")
        theirs = "vsource.source" if name == "GRID" else f"{kind}.{(renamed or {}).get((name, bus), name)}"
        absent = kind == "reactor" and not project.options.loads_in_faults
        currents.append(
            np.zeros(3) if absent else opendss_model.terminal_currents(theirs, buses_of(element).index(bus))
        )
        kv.append(project.bus[bus].kv)
    currents = np.array(currents).T
    voltages = np.array([opendss_model.bus_voltages(bus) for bus in result.buses]).T
    phase_v = np.array([project.bus[bus].kv for bus in result.buses]) * 1000 / 3**0.5
    return max(
        (np.abs(result.current_a - currents) * kv).max() / (np.abs(currents) * kv).max(),
        (np.abs(result.voltage_v - voltages) / phase_v).max(),
    )


@pytest.mark.parametrize("seed", range(20))
def test_faults_at_buses(seed):
    project, clocks = random_network(seed, loads_in_faults=seed % 2 == 1)
    solver, rng = Solver(project), random.Random(seed)
    for kind in SHUNT_FAULTS:
        for ohm in (0, 5):
            bus = rng.choice(project.buses).id
            build(project, clocks)
            place_fault(kind, bus, ohm)
            assert worst_difference(project, solver.fault(kind, Location(bus), ohm)) < TOLERANCE


@pytest.mark.parametrize("seed", range(8))
def test_faults_along_a_line_against_that_line_cut_in_two(seed):
    project, clocks = random_network(seed)
    rng = random.Random(seed)
    line, fraction = replace(rng.choice(project.lines), c0_uf_km=0), rng.uniform(0.05, 0.95)
    others = [other for other in project.lines if other.id != line.id]
    project = replace(project, lines=(*others, line))
    near = replace(line, to_bus="CUT", length_km=line.length_km * fraction)
    far = replace(line, id="FAR", from_bus="CUT", length_km=line.length_km * (1 - fraction))
    cut = replace(project, buses=(*project.buses, Bus(id="CUT", kv=1)), lines=(*others, near, far))
    for kind in SHUNT_FAULTS:
        build(cut, clocks)
        place_fault(kind, "CUT", 2)
        result = Solver(project).fault(kind, Location(element=line.id, fraction=fraction), 2)
        assert worst_difference(project, result, {(line.id, line.to_bus): "FAR"}) < TOLERANCE


@pytest.mark.parametrize("seed", range(10))
@pytest.mark.parametrize(("kind", "conductors"), [("open1", [1]), ("open2", [2, 3])])
def test_open_conductors(seed, kind, conductors):
    project, clocks = random_network(seed, loads_in_faults=True)
    solver = Solver(project)
    loaded = solver.fault("ll", Location("H0"), 1e12)
    carrying = [
        element
        for element in (*project.lines, *project.switches)
        if np.abs(loaded.through((element.id, element.from_bus))).min() > 1
    ]
    for element in random.Random(seed).sample(carrying, 3):
        nodes = ".".join(str(phase + 20 * (phase in conductors)) for phase in (1, 2, 3))
        moved = replace(element, from_bus=f"{element.from_bus}.{nodes}")
        table = "lines" if isinstance(element, Line) else "switches"
        rows = tuple(moved if row is element else row for row in getattr(project, table))
        build(replace(project, **{table: rows}), clocks)
        assert worst_difference(project, solver.fault(kind, element.id)) < TOLERANCE
