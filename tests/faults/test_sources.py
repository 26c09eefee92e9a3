"""Inverters and generators' decrement. N1 to N3, G1 and G2 are worked examples: G1 is Glover, Sarma and
Overbye's 8.2, and the others follow from the formulas of IEC 60909-0 and IEEE 242, as pandapower confirms.
"""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import protstudy
from benchmarks.networks import write_network
from protstudy.faults import Location, Solver
from protstudy.faults.decrement import at_terminals
from protstudy.project.model import Generator, Inverter
from tests.support import write_project

IEC = "format: 1\nfrequency_hz: 50\nmethod: iec60909\n"
LINES = "id,from_bus,to_bus,length_km,r1_ohm_km,x1_ohm_km,r0_ohm_km,x0_ohm_km\n"


@pytest.fixture(scope="module")
def feeder(tmp_path_factory):
    tables = {
        "buses": "id,kv\n1,20\n2,20\n3,20",
        "sources": "id,bus,sc3_mva,r_x\nU,1,250,0.1",
        "lines": LINES + "L1,1,2,5,0.2,0.4,0.6,1.2\nL2,2,3,3,0.2,0.4,0.6,1.2",
        "inverters": "id,bus,mva\nPV,2,10",
    }
    return protstudy.load(write_project(tmp_path_factory.mktemp("n1"), study=IEC, **tables))


@pytest.mark.parametrize(
    ("fault", "column", "expected_ka"),
    [
        ("3ph", "ik_ka", [7.5633, 3.5776, 2.6737]),
        ("3ph", "ip_ka", [18.3100, 6.9005, 4.9911]),
        ("ll", "ik_ka", [6.5500, 3.0983, 2.3155]),
        ("lg", "ik_ka", [7.5633, 2.6005, 1.8424]),
    ],
)
def test_n1(feeder, fault, column, expected_ka):
    levels = protstudy.fault_levels(feeder)
    assert levels[levels.fault == fault][column].tolist() == approx(expected_ka, abs=1e-4)


def test_n3_a_mesh(tmp_path):
    spans = (("1", "2", 100), ("1", "3", 50), ("2", "3", 50), ("3", "4", 25))
    tables = {
        "buses": "id,kv\n" + "".join(f"{bus},110\n" for bus in "1234"),
        "sources": "id,bus,sc3_ka,r_x\nU,1,20,0.1",
        "lines": LINES + "".join(f"L{a}{b},{a},{b},{km},0.12,0.393,0.36,1.2\n" for a, b, km in spans),
        "inverters": "id,bus,mva\nA,2,100\nB,3,50\nC,4,50",
    }
    levels = protstudy.fault_levels(protstudy.load(write_project(tmp_path, study=IEC, **tables)))
    assert levels.query("fault == '3ph'").ik_ka.tolist() == approx(
        [21.2597, 3.9032, 4.7948, 3.2148], abs=2e-4
    )


@pytest.mark.parametrize("method", ["classical", "iec60909"])
@pytest.mark.parametrize("kind", ["3ph", "ll", "llg", "lg"])
def test_branch_currents_keep_kirchhoffs_law_and_a_sweep_agrees(feeder, method, kind):
    solver = Solver(replace(feeder, options=replace(feeder.options, method=method)))
    result, at_bus = solver.fault(kind, "3"), [("L1", "2"), ("L2", "2"), ("PV", "2")]
    assert sum(map(result.through, at_bus)) == approx(np.zeros(3), abs=1e-6)
    assert result.through(("L2", "2")) == approx(result.fault_a, abs=1e-6)
    assert np.abs(result.through(("PV", "2"))) == approx([346.41] * 3, rel=1e-5)  # 1.2 × 10 MVA at 20 kV
    seen = solver.sweep([Location("3")], at_bus).solve(kind)
    assert approx(np.array(list(map(result.through, at_bus))), abs=1e-6) == seen.current_a[..., 0].T
    assert seen.voltage_v[:, 0, 0] == approx(result.voltage_v[:, 1], abs=1e-6)


@pytest.mark.parametrize("meshed", [False, True])
def test_many_inverters_in_linear_time_agree_with_the_matrix(tmp_path, meshed):
    """A fault along a line takes whole columns of Z, and one at a bus the sums over the tails."""
    write_network(tmp_path, 200, meshed=meshed)
    project = protstudy.load(tmp_path)
    units = (Inverter(id=f"PV{n}", bus=bus.id, mva=0.5) for n, bus in enumerate(project.buses[5::4]))
    project = replace(project, inverters=tuple(units))
    levels = protstudy.fault_levels(project).query("fault == '3ph'").set_index("bus").ik_ka
    ends = [Location(element=line.id, fraction=1.0) for line in project.lines]
    by_columns_ka = np.abs(Solver(project).sweep(ends, []).solve("3ph").fault_a[0]) / 1000
    assert levels[[line.to_bus for line in project.lines]].to_numpy() == approx(by_columns_ka, rel=1e-9)


def test_g1():
    decay = {"x_transient_pct": 24, "x_synchronous_pct": 110, "t_subtransient_s": 0.035, "t_transient_s": 2}
    machine = Generator(id="G", bus="A", mva=500, kv=20, x1_pct=15, emf_kv=21, **decay)
    current_ka = at_terminals(machine, loaded=False).at(np.array([0, 0.05])) * 500 / (np.sqrt(3) * 20)
    assert current_ka == approx([101.04, 71.01], rel=1e-4)


@pytest.mark.parametrize(
    ("loaded", "excitation", "expected_pu"),
    [
        (False, "constant", [6.667, 4.254, 2.252, 0.887, 0.405, 0.400]),
        (False, "shunt", [6.667, 4.204, 2.057, 0.541, 0.005, 0.000]),
        (True, "constant", [7.267, 4.889, 2.988, 1.730, 1.285, 1.281]),
        (True, "forced", [7.267, 5.103, 3.825, 3.217, 3.002, 3.000]),
    ],
)
def test_g2(loaded, excitation, expected_pu):
    decay = {
        "x_transient_pct": 25,
        "x_synchronous_pct": 250,
        "t_subtransient_s": 0.015,
        "t_transient_s": 0.15,
    }
    machine = Generator(id="G", bus="A", mva=1, kv=0.4, x1_pct=15, excitation=excitation, **decay)
    assert at_terminals(machine, loaded).at(np.array([0, 0.02, 0.1, 0.3, 1, 3])) == approx(
        expected_pu, abs=1e-3
    )
