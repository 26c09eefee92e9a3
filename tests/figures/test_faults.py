"""The figures of one fault, and the profile along a feeder."""

import math
import re

import pytest

from protstudy import faults, figures, load
from protstudy.figures.canvas import SERIES
from protstudy.language import Language
from tests.figures.reading import assert_legible, faults_only, network, strokes, texts, words
from tests.support import case, example, write_project

EN, ES = Language("en"), Language("es")


@pytest.fixture
def project(tmp_path):
    """A source of j1 Ω in every sequence, with 10 kV from phase to earth."""
    return load(
        write_project(
            tmp_path,
            buses=f"id,kv\nA,{10 * math.sqrt(3)}",
            sources="id,bus,r1_ohm,x1_ohm,r0_ohm,x0_ohm\nG,A,0,1,0,1",
        )
    )


def test_phasors_of_an_earth_fault(project):
    # Ia = 3E/(Z0 + Z1 + Z2) = −j10 kA, and each sequence carries a third.
    figure = figures.phasors(faults.Solver(project, None, "max").fault("lg", "A", 0.0), ES)
    for value in ("I A = 10 kA ∠−90,0°", "I B = 0 kA", "I 0 = 3,333 kA ∠−90,0°", "I 1 = I 2 = I 0"):
        assert value in words(figure)
    (x0, y0), (x1, y1) = next(
        line for line in strokes(figure, stroke=SERIES[0].stroke) if line[0][1] != line[1][1]
    )
    assert x1 == x0 and y1 > y0  # a lagging current points down the page
    assert figure.caption.startswith("Diagramas fasoriales de la falta monofásica en el nudo A.")


@pytest.mark.parametrize(
    ("kind", "at"), [*((kind, "7") for kind in faults.SHUNT_FAULTS), ("open1", "SALIDA"), ("lg", "SALIDA@50")]
)
def test_phasors_are_legible_for_every_kind_of_fault(kind, at):
    assert_legible(figures.phasors(faults.Solver(load(case("plant")), None, "max").fault(kind, at, 0.0), ES))


@pytest.mark.parametrize(
    ("kind", "impedances", "resistor"),
    [("3ph", "1", "R"), ("ll", "12", "R"), ("llg", "120", "3R"), ("lg", "120", "3R")],
)
def test_a_connection_has_the_networks_that_carry_current(kind, impedances, resistor):
    figure = figures.sequence_connection(kind, ES, resistance=True)
    assert re.findall(r"Z (\d)", words(figure)) == list(impedances)
    assert resistor in texts(figure) and resistor not in texts(figures.sequence_connection(kind, ES))
    assert_legible(figure)


def test_the_waveform_marks_its_peak(project):
    # With no resistance the peak is 2·√2 × 10 kA, half a cycle in.
    figure = figures.waveform(faults.waveform(project, "3ph", "A"), EN)
    assert "Peak of 28.28 kA at 10.0 ms" in texts(figure)
    assert "R.m.s." not in words(figure)
    assert_legible(figure)


def test_the_waveform_near_a_generator_shows_the_decay():
    figure = figures.waveform(faults.waveform(load(case("ring")), "3ph", "G"), EN, name="near")
    assert figure.name == "near" and "R.m.s." in words(figure)
    assert_legible(figure)


def test_a_profile_falls_with_the_distance(tmp_path):
    (figure,) = figures.fault_profiles(faults_only(network(tmp_path, 12, reach=1)), EN)
    assert figure.shows == tuple(f"N{bus}" for bus in range(12))
    assert "Distance (km)" in texts(figure)
    curve = max(strokes(figure, stroke=SERIES[0].stroke), key=len)
    assert len(curve) > 5 and curve == sorted(curve) == sorted(curve, key=lambda point: point[1])


def test_a_feeder_without_lengths_goes_by_buses_and_its_recloser_gets_a_profile():
    trunk, branch = figures.fault_profiles(example("cerro8"), EN)
    assert trunk.shows[0] == branch.shows[0] == "SE"
    assert "REC" in texts(branch) and "Distance (km)" not in texts(trunk)


def test_one_bus_has_no_profile(project):
    assert figures.fault_profiles(faults_only(project.folder), EN) == ()
