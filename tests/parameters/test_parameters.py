"""Sequence impedances and the defaults behind them. Values are derived here unless a source is named."""

import math

import pytest
from pytest import approx

from protstudy.language import Language
from protstudy.parameters import compute_parameters
from protstudy.project.model import Conductor, Generator, Line, Source, Wire
from protstudy.project.vector_group import parse
from tests.faults.small import grid, project, transformer

MILE_KM, FOOT_M = 1.609344, 0.3048


def worked(*elements, buses="AB", **options):
    """The last element's parameters by case, and the defaults that it took."""
    parameters = compute_parameters(project(buses, *elements, **options))
    name = elements[-1].id
    taken = [each.message for each in parameters.assumptions if name in each.subjects]
    assert all(Language("es")(message) for message in taken)
    rows = {row.case: row for row in parameters.elements if row.element == name}
    return rows, {message.code.removeprefix("assumed_parameter.") for message in taken}


def cable(**columns):
    return Line(id="L", from_bus="A", to_bus="B", **columns)


def test_a_grid_from_its_levels():
    rows, taken = worked(Source(id="S", bus="A", sc3_mva=400, sc1_ka=300 / 20 / 3**0.5, r_x=0), base_mva=10)
    assert (rows["max"].z1_ohm, rows["max"].z0_ohm, rows["max"].z1_pu) == approx((1j, 2j, 0.025j))
    assert (list(rows), taken) == (["max"], {"source_minimum"})


def test_a_grid_with_its_own_zero_sequence_angle_keeps_its_earth_fault_level():
    rows, _ = worked(Source(id="S", bus="A", sc3_mva=400, sc1_mva=100, r0_x0=2))
    z1, z0 = rows["max"].z1_ohm, rows["max"].z0_ohm
    assert (abs(2 * z1 + z0), z0.real / z0.imag) == approx((12, 2))


def test_a_weaker_grid_keeps_its_ratio_of_impedances_if_its_earth_fault_level_is_not_given():
    rows, taken = worked(Source(id="S", bus="A", sc3_mva=400, sc1_mva=300, sc3_min_mva=100, r_x=0))
    assert (rows["min"].z1_ohm, rows["min"].z0_ohm, taken) == (
        approx(4j),
        approx(8j),
        {"source_minimum_earth"},
    )


def test_cables_in_parallel():
    ohms = {"r1_ohm_km": 0.2, "x1_ohm_km": 0.1, "r0_ohm_km": 0.8, "x0_ohm_km": 0.4}
    rows, taken = worked(cable(length_km=3, parallel=2, c0_uf_km=0.25, **ohms))
    row = rows["max"]
    assert (row.z1_ohm, row.z0_ohm, row.b0_us) == approx((0.3 + 0.15j, 1.2 + 0.6j, 150 * math.pi))
    assert not taken


def test_a_line_takes_its_conductors_resistance_and_says_what_it_assumed():
    rows, taken = worked(Conductor(id="C", r_ohm_km=0.3), cable(length_km=2, conductor="C", x1_ohm_km=0.4))
    assert (rows["max"].z1_ohm, rows["max"].z0_ohm) == approx((0.6 + 0.8j, 1.8 + 2.4j))
    assert taken == {"line_zero"}


def test_whole_ohms_and_ohms_per_km_may_be_mixed():
    rows, taken = worked(cable(length_km=2, r1_ohm=1, x1_ohm=2, r0_ohm_km=3, x0_ohm_km=4))
    assert (rows["max"].z1_ohm, rows["max"].z0_ohm, taken) == (1 + 2j, 6 + 8j, set())
    rows, taken = worked(cable(length_km=2, r1_ohm=1, x1_ohm_km=2, r0_ohm_km=3, x0_ohm=4))
    assert (rows["max"].z1_ohm, rows["max"].z0_ohm, taken) == (1 + 4j, 6 + 4j, set())


def overhead(phases, wires):
    """A mile of 1/0 ACSR with a neutral of the same, and wires at (phase, x, y) in feet."""
    conductor = Conductor(id="C", r_ohm_km=1.12 / MILE_KM, gmr_mm=4.46 * FOOT_M)
    geometry = [Wire(id="G", phase=phase, x_m=x * FOOT_M, y_m=y * FOOT_M) for phase, x, y in wires]
    line = cable(length_km=MILE_KM, phases=phases, geometry="G", conductor="C", neutral_conductor="C")
    row = worked(conductor, *geometry, line, frequency_hz=60)[0]["max"]
    return (row.z0_ohm + 2 * row.z1_ohm) / 3, (row.z0_ohm - row.z1_ohm) / 3


@pytest.mark.parametrize("drawn_for", "AC")
def test_a_single_phase_line(drawn_for):
    """Configuration 605 of the IEEE 13-node test feeder."""
    own, _ = overhead("C", [(drawn_for, 0.5, 29), ("N", 0, 24)])
    assert own == approx(1.3292 + 1.3475j, abs=2e-4)


def test_a_two_phase_line():
    """Configuration 603 of the IEEE 13-node test feeder, with its two self impedances averaged."""
    own, mutual = overhead("BC", [("C", 0, 28), ("B", 7, 28), ("N", 4, 24)])
    assert own == approx((1.3294 + 1.3471j + 1.3238 + 1.3569j) / 2, abs=2e-4)
    assert mutual == approx(0.2066 + 0.4591j, abs=2e-4)


def test_a_transformer_is_seen_from_its_high_side_with_both_neutrals():
    unit = transformer("YNyn0", ur_pct=6, hv_neutral_x_ohm=10, lv_neutral_r_ohm=2)
    rows, taken = worked(grid("H"), unit, buses={"H": 110, "A": 20})
    z1 = 605 * (0.06 + 0.08j)
    assert (rows["max"].z1_ohm, rows["max"].z0_ohm) == approx((z1, z1 + 30j + 6 * 5.5**2))
    assert taken == {"transformer_zero"}


def test_a_generator_says_which_reactances_it_lacked():
    rows, taken = worked(Generator(id="G", bus="A", mva=40, kv=20, x1_pct=20, earthed=True, neutral_r_ohm=5))
    assert (rows["max"].z2_ohm, rows["max"].z0_ohm) == approx((2j, 15 + 2j))
    assert taken == {"generator_x2", "generator_x0"}


@pytest.mark.parametrize(
    ("text", "windings"),
    [
        ("Dyn11", [("D", False, 0), ("Y", True, 11)]),
        ("yzn 5", [("Y", False, 0), ("Z", True, 5)]),
        ("DZN0", [("D", False, 0), ("Z", True, 0)]),
        ("YNyn0d11", [("Y", True, 0), ("Y", True, 0), ("D", False, 11)]),
    ],
)
def test_vector_groups(text, windings):
    assert list(parse(text)) == windings


@pytest.mark.parametrize("text", ["", "Dyn", "Dyn0", "Yy1", "Dd5", "Dz1", "Dyn13", "DNy1", "Yy0d1d1", "Xy0"])
def test_impossible_vector_groups(text):
    with pytest.raises(ValueError, match=r"vector group|clock number"):
        parse(text)
