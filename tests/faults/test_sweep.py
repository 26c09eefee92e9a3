"""What devices see: currents beyond them, after others open, and directions. Values are by Ohm's law."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import protstudy
from protstudy.faults import Location, Solver
from protstudy.project.model import Generator, Switch
from tests.faults.small import PHASE_V, grid, line, project, scenarios, transformer
from tests.support import case

RING = (line("AB", 1 + 2j), line("BC", 1 + 2j), line("CA", 1 + 2j))


def amperes(solver, location, terminals, kind="3ph"):
    return np.abs(solver.sweep([location], terminals).solve(kind).current_a[0, :, 0]).tolist()


def test_a_fault_just_beyond_a_device_passes_through_it_and_one_on_its_bus_does_not():
    solver, ends = Solver(project("AB", grid("A"), line("AB"))), [("AB", "A"), ("AB", "B")]
    assert amperes(solver, Location("A", "AB"), ends) == approx([PHASE_V, 0])
    assert amperes(solver, Location("A"), ends) == approx([0, 0])
    assert amperes(solver, Location("B", "AB"), ends) == approx([PHASE_V / 2, 0])
    assert amperes(solver, Location("B"), ends) == approx([PHASE_V / 2] * 2)


def test_a_fault_stays_on_a_line_until_both_of_its_ends_are_open():
    solver, ends, place = (
        Solver(project("ABC", grid("A"), *RING)),
        [("AB", "A"), ("AB", "B")],
        Location("A", "AB"),
    )
    assert amperes(solver.opened(ends[:1]), place, ends) == approx([0, PHASE_V / abs(3 + 7j)])
    assert not solver.opened(ends[:1]).opened(ends[1:]).sweep([place], ends).solve("3ph").exists[0]
    assert amperes(solver, place, ends) == approx([PHASE_V, 0])


def test_a_generator_feeds_a_fault_on_its_side_of_its_open_breaker():
    network = project("A", grid("A"), Generator(id="G", bus="A", mva=40, kv=20, x1_pct=20))
    result = Solver(network).opened([("G", "A")]).fault("3ph", "G@0")
    assert result.ik_a == approx(PHASE_V / 2)
    assert not result.current_a.any()


def test_opening_the_earthed_winding_takes_away_the_earth_path():
    generator = Generator(id="G", bus="A", mva=40, kv=20, x1_pct=20)
    solver = Solver(project({"H": 110, "A": 20}, grid("H"), transformer("Dyn11"), generator))
    assert solver.opened([("T", "H")]).fault("lg", "A").ik_a == approx(3 * PHASE_V / 6)
    seen = solver.opened([("T", "A")]).sweep([Location("A")], [("G", "A")]).solve("lg")
    assert seen.exists[0]
    assert not seen.fault_a.any()


def test_an_element_out_of_service_has_no_current_and_no_fault():
    solver = Solver(project("ABC", grid("A"), *RING, scenarios=scenarios(cut=["AB"])))
    seen = solver.sweep([Location("B"), Location("A", "AB")], [("AB", "A"), ("AB", "B")]).solve("3ph")
    assert seen.exists.tolist() == [True, False]
    assert not seen.current_a.any()


def ahead(lag_deg, characteristic_deg):
    return np.cos(np.radians(lag_deg - characteristic_deg)) > 1e-7


def test_only_the_terminals_toward_a_fault_are_reached():
    solver = Solver(project("ABCD", grid("A"), line("AB"), line("BC"), line("AD")))
    sweep = solver.sweep([Location(bus) for bus in "ABCD"], [("AB", "A"), ("BC", "B"), ("AD", "A")])
    assert [sweep.reached([index]).tolist() for index in range(4)] == [[], [0], [0, 1], [2]]
    assert sweep.solve("lg", locations=[], terminals=[1]).current_a.shape == (3, 1, 0)


@pytest.mark.parametrize("method", ["classical", "iec60909"])
@pytest.mark.parametrize("earthing", [{}, {"lv_neutral_r_ohm": 30}, {"lv_neutral_x_ohm": 20}])
@pytest.mark.parametrize("kind", ["3ph", "ll", "llg", "lg"])
def test_round_a_ring_the_relays_that_face_a_fault_say_forward(method, earthing, kind):
    kv, tie = {"H": 110} | dict.fromkeys("ABCD", 20), Switch(id="W", from_bus="C", to_bus="D")
    elements = (grid("H", 1 + 10j), transformer("Dyn5", **earthing), *RING[:2], tie, line("DA", 1 + 2j))
    facing = [("AB", "A"), ("BC", "B"), ("BC", "C"), ("W", "D"), ("DA", "A")]
    away = [("AB", "B"), ("W", "C"), ("DA", "D"), ("T", "A")]
    solver = Solver(project(kv, *elements, method=method))
    seen = solver.sweep([Location(element="BC", fraction=0.3)], facing + away, range(9)).solve(kind)
    expected = [True] * 5 + [False] * 4
    assert ahead(seen.phase_angle, 45)[:, 0].tolist() == expected
    assert ahead(seen.earth_angle, 45)[:, 0].tolist() == (expected if "g" in kind else [False] * 9)


@pytest.mark.parametrize("method", ["classical", "iec60909"])
@pytest.mark.parametrize("scenario", ["isolated", "resonant", "resistor"])
@pytest.mark.parametrize("ohm", [0, 500])
def test_the_faulted_cable_says_forward_and_the_healthy_one_reverse(method, scenario, ohm):
    network = protstudy.load(case("earthing"))
    network = replace(network, options=replace(network.options, method=method))
    feeders = [("LA", "MV"), ("LB", "MV"), ("T", "MV")]
    seen = Solver(network, scenario).sweep([Location("A"), Location("B")], feeders, [0, 1]).solve("lg", ohm)
    assert ahead(seen.earth_angle[:2], -90 * (scenario == "isolated")).tolist() == [
        [True, False],
        [False, True],
    ]


def test_a_relay_on_an_infinite_bus_still_has_a_direction():
    solver = Solver(project("AB", grid("A", 0j), line("AB")))
    seen = solver.sweep([Location("B")], [("AB", "A"), ("GRID", "A")], [0, 1]).solve("lg")
    for angles in (seen.earth_angle, seen.phase_angle):
        assert ahead(angles, 45)[:, 0].tolist() == [True, False]


@pytest.mark.parametrize("kind", ["3ph", "ll", "llg", "lg"])
@pytest.mark.parametrize("name", ["plant", "earthing", "neutral-shift", "power-station", "iec-tr"])
def test_swept_voltages_are_those_of_each_fault_solved_in_full(name, kind):
    # Solver.fault is held to the published cases and to OpenDSS by the tests beside this one.
    network = protstudy.load(case(name))
    solver = Solver(network)
    places = [Location(bus.id) for bus in network.buses]
    places += [Location(element=row.id, fraction=0.3) for row in network.lines[:2]]
    terminals = list(solver.state.layout.terminals)
    seen = solver.sweep(places, terminals).solve(kind, 2.0)
    for column in np.flatnonzero(seen.exists):
        result = solver.fault(kind, places[column], 2.0)
        expected = result.voltage_v[:, [result.buses.index(bus) for _, bus in terminals]]
        assert seen.voltage_v[:, :, column] == approx(expected, abs=1e-3)


def test_a_neutral_carries_an_earth_fault_on_either_side_of_its_breaker():
    solver = Solver(project({"H": 110, "A": 20}, grid("H"), transformer("Dyn11")))
    seen = solver.sweep([Location("A"), Location("A", "T")], [("T", "A"), ("T", "H")]).solve("lg")
    fault_a = abs(seen.fault_a[0, 0])
    assert np.abs(seen.current_a[:, 0].sum(axis=0)) == approx([fault_a, 0], abs=1e-6)
    assert np.abs(seen.neutral_a) == approx(np.array([[fault_a, fault_a], [0, 0]]))
