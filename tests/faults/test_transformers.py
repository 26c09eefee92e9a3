"""Currents through every vector group, against what the windings' ampere-turns require."""

import numpy as np
import pytest
from pytest import approx

from protstudy.faults import Solver
from protstudy.project.model import Transformer3
from tests.faults.small import PHASE_V, grid, project, transformer

RATIO = 5.5


def behind(group, **more):
    return Solver(project({"H": 110, "A": 20}, grid("H", 0j), transformer(group, **more)))


def high_side(result):
    return result.through(("T", "H")) * RATIO / result.fault_a[0]


@pytest.mark.parametrize("clock", range(12))
def test_the_low_side_lags_by_its_clock_number(clock):
    result = behind(f"{'D' if clock % 2 else 'YN'}yn{clock}").fault("3ph", "A")
    assert high_side(result)[0] == approx(np.exp(1j * np.radians(30 * clock)))


@pytest.mark.parametrize(
    ("clock", "lines"),
    [(1, [1, 0, -1]), (3, [0, 1, -1]), (5, [-1, 1, 0]), (7, [-1, 0, 1]), (9, [0, -1, 1]), (11, [1, -1, 0])],
)
def test_an_earth_fault_behind_a_delta_is_in_the_two_lines_of_that_limb(clock, lines):
    """In Dyn11, for one, the voltage of a is that from A to B."""
    assert high_side(behind(f"Dyn{clock}").fault("lg", "A")) == approx(np.array(lines) / 3**0.5)


@pytest.mark.parametrize(
    ("clock", "lines"),
    [(0, [1, 0, 0]), (2, [0, 0, -1]), (4, [0, 1, 0]), (6, [-1, 0, 0]), (8, [0, 0, 1]), (10, [0, -1, 0])],
)
def test_an_earth_fault_behind_two_earthed_stars_is_in_the_one_line_of_that_limb(clock, lines):
    assert high_side(behind(f"YNyn{clock}").fault("lg", "A")) == approx(np.array(lines))


@pytest.mark.parametrize("group", ["Yzn5", "YNzn11", "Dzn0", "ZNzn0"])
def test_a_zigzag_earths_its_own_side_and_passes_no_earth_current(group):
    result = behind(group, uk0_pct=1, lv_neutral_r_ohm=4).fault("lg", "A")
    assert result.ik_a == approx(3 * PHASE_V / abs(2j + 2j + 0.2j + 12))
    assert result.through(("T", "H")).sum() == approx(0, abs=1e-6)
    assert abs(result.neutral_v["T", "A"]) == approx(4 * result.ik_a)


@pytest.mark.parametrize("group", ["Yyn0", "YNy0", "Dy11", "Dd0", "YNd5", "Yz5", "ZNyn11"])
def test_groups_that_give_the_low_side_no_earth_path(group):
    assert behind(group).fault("lg", "A").status == "no-earth-path"


def test_a_star_arm_of_zero():
    """10 %, 16 % and 6 % leave the middle arm nothing, so a fault there holds the tertiary at zero volts."""
    unit = Transformer3(
        id="T",
        vector_group="YNyn0d11",
        **{"hv_bus": "H", "mv_bus": "A", "lv_bus": "B", "hv_mva": 20, "mv_mva": 20, "lv_mva": 20},
        **{"hv_kv": 110, "mv_kv": 20, "lv_kv": 10, "uk_hv_mv_pct": 10, "uk_hv_lv_pct": 16, "uk_mv_lv_pct": 6},
    )
    solver = Solver(project({"H": 110, "A": 20, "B": 10}, grid("H", 0j), unit))
    result = solver.fault("3ph", "A")
    assert result.ik_a == approx(PHASE_V / 2)
    assert np.abs(result.voltage_v[:, 2]).max() < 0.01
    assert solver.fault("lg", "A").thevenin_ohm[0] == approx(1j * 2 * 1.2 / 3.2)
