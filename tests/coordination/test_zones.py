"""Expected zones are read off the single-line diagrams; tests/feeder.py derives the currents."""

import numpy as np
import pytest

import protstudy
from protstudy.topology import Topology
from tests.feeder import check, study_of
from tests.support import case


def protectors(scenario, bus):
    project = protstudy.load(case("plant"))
    topology = Topology(project, next(s for s in project.options.scenarios if s.name == scenario))
    found = topology.protectors(topology.region[topology.bus_node[bus]], ())
    return {primary: set(backups) for primary, backups in found.backups.items()}, found.covered


@pytest.mark.parametrize(
    ("scenario", "bus", "expected"),
    [
        ("normal", "7", {"R8": {"R2A"}}),
        ("normal", "4", {"R2A": {"R1"}}),  # R3A looks the other way
        ("normal", "3", {"R2A": {"R1"}}),  # and has no source behind it
        ("parallel", "7", {"R8": {"R2A", "R4"}}),
        ("parallel", "3", {"R2A": {"R1"}, "R3A": {"R4"}}),
        ("parallel", "6", {"R2B": {"R1"}, "R4": {"R2A"}}),
        ("one-transformer", "4", {"R4": {"R2B"}}),
    ],
)
def test_the_plants_primaries_and_backups(scenario, bus, expected):
    assert protectors(scenario, bus) == (expected, True)


def test_the_supply_side_is_not_covered():
    assert protectors("parallel", "1") == ({}, False)


def test_each_devices_currents(tmp_path):
    location = study_of(tmp_path).protection.locations["UP"]
    assert location.load_a == pytest.approx(150, rel=1e-4)
    assert location.zone_phase.current_a == pytest.approx(5773.5, rel=1e-4)
    assert location.zone_phase.fault.at == "SA@0"
    assert location.least_phase.current_a == pytest.approx(2500, rel=1e-4)
    assert location.least_earth.current_a == pytest.approx(2886.75, rel=1e-4)


def test_a_point_between_buses_names_a_fault_that_can_be_solved_again(tmp_path):
    lines = "id,from_bus,to_bus,r1_ohm,x1_ohm,r0_ohm,x0_ohm\nSA,S,A,0,2,0,2\nAB,A,B,6,1,6,1"
    settings = """DOWN,50,DT,2000,,0.02, DOWN,51,IEC-SI,60,0.1,, DOWN,51N,OFF,,,, DOWN,50N,OFF,,,,
        UP,51,IEC-SI,200,0.2,, UP,51N,OFF,,,,"""
    study = study_of(tmp_path, lines=lines, settings=settings)
    margin = check(study, "margin:UP:DOWN")
    assert margin.current_a == pytest.approx(2000)  # just short of the instantaneous stage
    assert margin.fault.at.startswith("AB@")
    frame = protstudy.fault(study.project, margin.fault.fault, margin.fault.at, case=margin.fault.case)
    solved = frame[(frame.element == "AB") & (frame.bus == "A") & (frame.quantity == "ik_ka")].value
    assert 1000 * solved.item() == pytest.approx(2000, rel=1e-4)


def test_the_greatest_resistance_detected(tmp_path):
    found = check(study_of(tmp_path), "sensitivity:UP:earth")
    assert found.details["greatest_ohm"] == pytest.approx(np.sqrt((11547 / 40) ** 2 - 4**2), rel=1e-4)
