"""Load currents. Values are published, or are kVA over kV."""

import numpy as np
import pytest
from pytest import approx

import protstudy
from protstudy.criteria import Criteria
from protstudy.faults import load_currents
from protstudy.project.model import DistributionTransformer, Generator, Load, Motor
from tests.faults.small import grid, line, project, scenarios, transformer
from tests.support import case

A_PER_KVA = 1 / (20 * 3**0.5)
LOAD = Load(id="P", bus="B", kva=3000, pf=0.8)
GENERATOR = Generator(id="G", bus="B", mva=5, kv=20, x1_pct=15, pf=0.8)


def amperes(network, *terminals, scenario=None, **options):
    return np.abs(load_currents(network, scenario, terminals, **options)).T.squeeze()


def unit(phases, connection="single", kva=100):
    return DistributionTransformer(id=f"U{phases}", bus="B", kva=kva, phases=phases, connection=connection)


def test_the_recloser_of_cerro_8():
    """Segovia Albarrasín (2010), who cuts the figures off at one decimal."""
    currents = load_currents(protstudy.load(case("cerro8")), None, [("43-44", "43")])[:, 0]
    assert [*np.abs(currents), abs(currents.sum())] == approx([81.2, 39.9, 27.4, 48.7], abs=0.1)


@pytest.mark.parametrize(
    ("units", "expected"),
    [
        ([unit("B")], [0, 3, 0]),
        ([unit("AC")], [3**0.5, 0, 3**0.5]),
        ([unit("ABC", "three-phase")], [1, 1, 1]),
        ([unit("A", "open-wye"), unit("B", "open-wye", 50)], [3, 1.5, 0]),
    ],
)
@pytest.mark.parametrize("group", ["Dyn5", "YNd11"])
def test_each_unit_draws_on_its_own_phases_whatever_the_earthing(units, expected, group):
    elements = (grid("H"), transformer(group), line("AB"), *units)
    network = project({"H": 110, "B": 20, "A": 20}, *elements, criteria=Criteria(utilization=0.7))
    assert amperes(network, ("AB", "A")) == approx(np.array(expected) * 70 * A_PER_KVA)


def test_a_single_phase_load_crosses_a_delta_in_two_lines():
    network = project({"H": 110, "A": 20, "B": 20}, grid("H"), transformer("Dyn11"), line("AB"), unit("A"))
    assert amperes(network, ("T", "H")) == approx([100 / 110, 100 / 110, 0])


def test_a_load_on_a_lateral_is_wholly_on_its_phase():
    network = project("AB", grid("A"), line("AB", phases="C"), LOAD)
    assert amperes(network, ("AB", "A"), ("P", "B")) == approx(np.array([[0, 0, 9000 * A_PER_KVA]] * 2))


def test_a_loop_shares_by_impedance_and_a_dead_load_draws_nothing():
    motor = Motor(id="M", bus="B", kva=500, count=2, kv=20, x_pct=17)
    lines = (line("AB", 1j), line("AB2", 3j))
    network = project("AB", grid("A"), *lines, motor, scenarios=scenarios(both=[], none=["AB", "AB2"]))
    terminals = (("AB", "A"), ("AB2", "A"), ("M", "B"))
    assert amperes(network, *terminals)[:, 0] == approx(np.array([750, 250, 1000]) * A_PER_KVA)
    assert not amperes(network, *terminals, scenario="none").any()


def test_a_generator_is_idle_or_at_its_rating_or_carries_its_island():
    network = project(
        "AB", grid("A"), line("AB"), LOAD, GENERATOR, scenarios=scenarios(tied=[], alone=["AB"])
    )
    terminals = (("AB", "A"), ("G", "B"))
    assert amperes(network, *terminals)[:, 0] == approx([3000 * A_PER_KVA, 0])
    assert amperes(network, *terminals, generating=True)[:, 0] == approx([2000 * A_PER_KVA, 5000 * A_PER_KVA])
    assert amperes(network, *terminals, scenario="alone")[:, 0] == approx([0, 3000 * A_PER_KVA])
