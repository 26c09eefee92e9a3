"""What must hold on any network, whatever its figures."""

import random
from dataclasses import fields, replace

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from protstudy.faults import SHUNT_FAULTS, Location, Solver, fault_levels, load_currents, network_matrices
from protstudy.project.model import Row
from tests.faults.random_networks import random_network


@st.composite
def networks(draw):
    return random_network(
        draw(st.integers(0, 10_000)),
        motors=draw(st.booleans()),
        capacitance=draw(st.booleans()),
        method=draw(st.sampled_from(["classical", "iec60909"])),
        loads_in_faults=draw(st.booleans()),
    )[0]


kinds = st.sampled_from(SHUNT_FAULTS)
cases = st.sampled_from(["max", "min"])
ohms = st.sampled_from([0.0, 0.5, 40.0])
seeds = st.integers(0, 1000)


def leaving(project, terminals, currents):
    """Phases × buses: the sum of the currents into the elements."""
    at_bus = np.array([[bus.id == end for bus in project.buses] for _, end in terminals])
    return currents @ at_bus


@given(networks(), kinds, cases, ohms, seeds)
def test_kirchhoffs_current_law_holds_at_every_bus(project, kind, case, ohm, seed):
    index = seed % len(project.buses)
    result = Solver(project, case=case).fault(kind, project.buses[index].id, ohm)
    total = leaving(project, result.terminals, result.current_a)
    total[:, index] += result.fault_a
    assert np.abs(total).max() < 1e-2


@given(networks(), st.booleans())
def test_load_currents_obey_it_too(project, generating):
    terminals = Solver(project).fault("3ph", "H0").terminals
    currents = load_currents(project, None, terminals, generating=generating)
    assert np.abs(currents).max() > 10
    assert np.abs(leaving(project, terminals, currents)).max() < 1e-4


@given(networks(), kinds, ohms, seeds)
def test_the_voltages_at_a_fault_are_those_across_its_resistance(project, kind, ohm, seed):
    index = seed % len(project.buses)
    result = Solver(project).fault(kind, project.buses[index].id, ohm)
    (va, vb, vc), (ia, ib, ic) = result.voltage_v[:, index], result.fault_a
    conditions = {
        "3ph": [va - ohm * ia, vb - ohm * ib, vc - ohm * ic],
        "ll": [ia, ib + ic, vb - vc - ohm * ib],
        "llg": [ia, vb - vc, vb - ohm * (ib + ic)],
        "lg": [ib, ic, va - ohm * ia],
    }
    assert np.abs(conditions[kind]).max() < 1e-2
    np.testing.assert_allclose(result.fault_v, [va, vb, vc], atol=1e-2)


@given(networks(), st.floats(0.01, 5000))
def test_the_base_changes_per_unit_values_only(project, base_mva):
    other = replace(project, options=replace(project.options, base_mva=base_mva))
    assert fault_levels(other).equals(fault_levels(project))
    for ours, theirs in zip(network_matrices(project), network_matrices(other), strict=True):
        np.testing.assert_allclose(
            theirs.impedance_pu, ours.impedance_pu * base_mva / 100, rtol=1e-6, atol=1e-9
        )


@given(networks(), kinds, seeds)
def test_the_order_of_rows_changes_nothing(project, kind, seed):
    rng = random.Random(seed)
    tables = {field.name: getattr(project, field.name) for field in fields(project)}
    tables = {name: t for name, t in tables.items() if isinstance(t, tuple) and t and isinstance(t[0], Row)}
    shuffled = replace(project, **{name: tuple(rng.sample(rows, len(rows))) for name, rows in tables.items()})
    first, second = (fault_levels(p).set_index(["bus", "fault"]).sort_index() for p in (project, shuffled))
    np.testing.assert_allclose(
        first.drop(columns="status"), second.drop(columns="status"), rtol=1e-6, atol=1e-7
    )
    bus = rng.choice(project.buses).id
    first, second = (Solver(p).fault(kind, bus) for p in (project, shuffled))
    np.testing.assert_allclose(first.current_a.T, [second.through(t) for t in first.terminals], atol=1e-2)


@given(networks(), kinds, cases, ohms, seeds)
def test_a_sweep_gives_what_single_faults_give(project, kind, case, ohm, seed):
    """By terminal and by location alike, on a network with two terminals open."""
    rng, solver = random.Random(seed), Solver(project, case=case)
    terminals = solver.fault("3ph", "H0").terminals
    solver = solver.opened(rng.sample(terminals[1:], 2))
    locations = [
        *(Location(bus.id) for bus in project.buses),
        *(Location(bus, element) for element, bus in terminals),
        *(Location(element=line.id, fraction=rng.random()) for line in project.lines),
    ]
    some = rng.sample(range(len(locations)), 3)
    by_terminal = solver.sweep(locations, terminals).solve(kind, ohm, some)
    by_location = solver.sweep([locations[index] for index in some], terminals).solve(kind, ohm)
    np.testing.assert_allclose(by_terminal.current_a, by_location.current_a, atol=0.1)
    for column, index in enumerate(some):
        result = solver.fault(kind, locations[index], ohm)
        assert by_terminal.exists[column] == (result.status != "dead")
        np.testing.assert_allclose(by_terminal.fault_a[:, column], result.fault_a, atol=1e-2)
        expected = result.current_a * by_terminal.exists[column]
        np.testing.assert_allclose(by_terminal.current_a[:, :, column], expected, atol=0.1)
