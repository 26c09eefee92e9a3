"""Dead, unearthed and infinite buses, laterals, zero impedances and bad arguments, by Ohm's law."""

import pickle

import numpy as np
import pytest
from pytest import approx

import protstudy
from protstudy.faults import (
    FaultError,
    Location,
    Solver,
    check,
    fault,
    fault_levels,
    label,
    locate,
    study_faults,
)
from protstudy.language import Language
from protstudy.project.model import Generator, Load, Motor, Switch
from tests.faults.small import PHASE_V, grid, line, project, scenarios, transformer
from tests.support import case


def unearthed():
    return project({"H": 110, "A": 20, "B": 20}, grid("H", 30.25j), transformer("YNd11"), line("AB"))


def test_a_dead_bus_is_a_result_and_a_motor_does_not_keep_it_alive():
    motor = Motor(id="M", bus="B", kva=1000, kv=20, x_pct=17)
    network = project("AB", grid("A"), line("AB"), motor, scenarios=scenarios(cut=["AB"]))
    levels = fault_levels(network).set_index("bus")
    assert set(levels.status["B"]) == {"dead"}
    assert not levels.loc["B", ["ik_ka", "ip_ka", "ith_ka", "sk_mva"]].to_numpy().any()
    result = Solver(network).fault("3ph", "B")
    assert (result.status, result.ik_a, result.thevenin_ohm) == ("dead", 0, (None, None, None))
    assert np.abs(result.voltage_v) == approx(np.array([[PHASE_V, 0]] * 3))


def test_with_no_earth_path_the_healthy_phases_rise_to_the_line_voltage():
    result = Solver(unearthed()).fault("lg", "B")
    assert (result.status, result.ik_a) == ("no-earth-path", 0)
    assert np.abs(result.voltage_v[:, 1]) == approx([0, 20_000, 20_000])
    assert np.abs(result.voltage_v[:, 0]) == approx([5.5 * PHASE_V] * 3)
    levels = fault_levels(unearthed()).set_index(["bus", "fault"]).loc["B"]
    assert levels.earth_fault_factor[["lg", "llg"]].tolist() == approx([3**0.5, 1.5])
    assert levels.ik_ka["llg"] == approx(levels.ik_ka["ll"]) == approx(20 / 8)
    assert levels.status.tolist() == ["ok", "ok", "no-earth-path", "no-earth-path"]


def test_an_infinite_bus_is_named_and_has_no_rows():
    network = project("AB", grid("A", 0j), line("AB", 2j))
    with pytest.raises(FaultError, match="A is an infinite bus"):
        fault(network, "lg", "A")
    levels = fault_levels(network)
    assert (set(levels.bus), levels.attrs["infinite_buses"]) == ({"B"}, ("A",))
    assert np.abs(Solver(network).fault("3ph", "B").contributions["GRID"]) == approx([PHASE_V / 2] * 3)
    seen = Solver(network).sweep([Location("A"), Location("B")], [("AB", "A")]).solve("3ph")
    assert (seen.infinite.tolist(), seen.exists.tolist()) == ([True, False], [False, True])
    assert not seen.current_a[:, :, 0].any()


@pytest.mark.parametrize("method", ["classical", "iec60909"])
def test_a_study_states_all_three_and_holds_only_finite_figures(method):
    elements = (grid("H", 0j), transformer("YNd11"), line("AB"))
    kv = {"H": 110, "A": 20, "B": 20}
    study = study_faults(project(kv, *elements, scenarios=scenarios(cut=["AB"], off=["GRID"]), method=method))
    assert study.infinite_buses == (("cut", "H"),)
    assert [Language("en")(note) for note in study.notes] == [
        "In the scenario “cut”, bus H is an infinite bus, so no fault level is given for it.",
        "In the scenario “cut”, no source feeds bus B, and its fault currents are zero.",
        "In the scenario “cut”, bus A has no path to earth, and its earth-fault current is zero.",
        "In the scenario “off”, no source feeds buses H, A, and B, and their fault currents are zero.",
    ]
    for table in pickle.loads(pickle.dumps(study)).tables().values():
        assert np.isfinite(table.select_dtypes("number")).all(axis=None)
        assert table.notna().all(axis=None)


def test_a_project_of_one_bus_and_one_generator():
    generator = Generator(id="G", bus="A", mva=40, kv=20, x1_pct=20)
    assert fault_levels(project("A", generator)).ik_ka.tolist() == approx([PHASE_V / 2000, 5, 5, 0])


def test_a_loop_whose_shifts_disagree_is_named_with_its_scenario():
    units = (
        transformer("Dyn11", "T1"),
        transformer("Dyn1", "T2", lv_bus="B"),
        transformer("Dyn5", "T3", lv_bus="C"),
    )
    kv = {"H": 110, "A": 20, "B": 20, "C": 20}
    network = project(kv, grid("H"), *units, line("AB"), scenarios=scenarios(apart=["AB"], tied=[]))
    assert fault_levels(network, "apart").ik_ka.min() > 0
    with pytest.raises(protstudy.ProjectError, match=r"scenario tied.* T1 and T2 disagree by 60°"):
        check(network)


@pytest.mark.parametrize(
    ("phases", "faults", "earthed"), [("B", ["lg"], 1), ("C", ["lg"], 2), ("AC", ["ll", "llg", "lg"], 0)]
)
def test_a_lateral_has_only_the_faults_of_its_phases(phases, faults, earthed):
    network = project("ABC", grid("A"), line("AB", phases=phases), line("BC"))
    assert fault_levels(network).query("bus == 'C'").fault.tolist() == faults
    result = Solver(network).fault("lg", "C")
    assert np.abs(result.through(("GRID", "A"))) == approx(np.eye(3)[earthed] * 3 * PHASE_V / 13)
    assert np.angle(result.fault_a[earthed], deg=True) == approx([-90, 150, 30][earthed])
    assert not result.notes
    with pytest.raises(FaultError, match="3ph cannot happen at C, which has only phase"):
        fault(network, "3ph", "C")


@pytest.mark.parametrize("phases", ["AB", "AC", "BC"])
def test_a_two_phase_lateral_has_the_same_faults_on_any_pair(phases):
    solver = Solver(project("AB", grid("A"), line("AB", phases=phases)))
    on_line = np.array([phase in phases for phase in "ABC"])
    assert np.abs(solver.fault("ll", "B").fault_a) == approx(on_line * 20_000 / 4)
    assert np.abs(solver.fault("llg", "B").fault_v[on_line]) == approx([0, 0])


def test_a_lateral_in_a_loop_is_said_to_be_approximate():
    network = project(
        "ABCD", grid("A"), line("AB"), line("AC"), line("BC", phases="A"), line("CD", phases="B")
    )
    (note,) = study_faults(network).notes
    assert (note.code, note.values["lines"]) == ("fault_note.inexact_laterals", ("BC",))


def test_zero_impedances_take_all_the_current_and_share_it_evenly():
    ties = (Switch(id="W", from_bus="A", to_bus="B"), line("AB", 0j), line("AB2", 1j))
    result = Solver(project("AB", grid("A"), *ties)).fault("3ph", "B")
    shares = [abs(result.through((name, "A"))[0]) / PHASE_V for name in ("W", "AB", "AB2")]
    assert shares == approx([0.5, 0.5, 0])


def test_a_token_impedance_does_not_swamp_a_small_capacitance():
    cable = line("AB", length_km=0.01, c0_uf_km=0.3)
    elements = (grid("H", 30.25j), transformer("YNd11"), cable, line("BC", 1e-12j))
    result = Solver(project({"H": 110} | dict.fromkeys("ABC", 20), *elements)).fault("lg", "C")
    assert result.ik_a == approx(3 * PHASE_V * 100 * np.pi * 0.003e-6, rel=1e-4)


def test_unlike_ratios_in_parallel_give_an_otherwise_unearthed_network_an_earth_path():
    kv, generator = {"H": 110, "A": 20}, Generator(id="G", bus="H", mva=100, kv=110, x1_pct=10)
    alike = project(kv, generator, transformer("YNyn0", "T1"), transformer("YNyn0", "T2"))
    unlike = project(kv, generator, transformer("YNyn0", "T1"), transformer("YNyn0", "T2", lv_kv=21))
    assert Solver(alike).fault("lg", "A").thevenin_ohm[0] is None
    # 1 V on the low side drives 1 − 21/20 V round the two impedances, 2 Ω each on their own ratings.
    assert Solver(unlike).fault("lg", "A").thevenin_ohm[0] == approx(2j * (2 * 1.05**2) / 0.05**2)


def test_an_open_conductor_with_no_load_changes_nothing_and_says_so():
    result = Solver(project("AB", grid("A"), line("AB"))).fault("open1", "AB")
    assert not result.current_a.any()
    assert [note.code for note in result.notes] == ["fault_note.open_unloaded"]


@pytest.mark.parametrize("method", ["classical", "iec60909"])
@pytest.mark.parametrize("z_ohm", [0j, 1j])
def test_an_open_conductor_leaves_an_unearthed_load_across_two_phases(method, z_ohm):
    load = Load(id="P", bus="B", kva=4000, pf=1)
    solver = Solver(project("AB", grid("A", 0j), line("AB", z_ohm), load, method=method))
    result = solver.fault("open1", "AB")
    assert np.abs(result.fault_a) == approx([0, *[10_000 / abs(100 + z_ohm)] * 2])
    assert result.voltage_v[0, 1] == approx(-PHASE_V / 2)
    assert not solver.fault("open2", "AB").current_a.any()


def test_places_are_read_and_written():
    plant = protstudy.load(case("plant"))
    places = {
        "4": Location("4"),
        "SALIDA@37.5": Location(element="SALIDA", fraction=0.375),
        "SALIDA@0": Location("8", "SALIDA"),
        "SALIDA@100": Location("7", "SALIDA"),
        "T1@lv": Location("3", "T1"),
        "RED@0": Location("0", "RED"),
    }
    assert {text: locate(plant, text) for text in places} == places
    assert [label(plant, location) for location in places.values()] == list(places)
    assert locate(plant, " SALIDA @ 37,5% ") == places["SALIDA@37.5"]


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        (("lg", "44"), "“44”. The nearest name is “4”"),
        (("lg", "SALID@5"), "nearest name is “SALIDA”"),
        (("lg", "SALIDA"), "SALIDA@50"),
        (("lg", "SALIDA@101"), "SALIDA@101"),
        (("lg", "SALIDA@nan"), "SALIDA@nan"),
        (("lg", "T1@50"), "T1@hv and T1@lv"),
        (("earth", "4"), "“earth”"),
        (("open1", "4"), "“4” is not one"),
        (("open2", "SALIDA@50"), "“SALIDA@50” is not one"),
        (("lg", "4", "winter"), "“winter”"),
        (("lg", "4", None, "mean"), "“mean”"),
        (("lg", "4", None, "max", -1), "not -1"),
        (("lg", "4", None, "max", float("nan")), "not nan"),
    ],
)
def test_a_bad_argument_is_named_in_every_language(arguments, named):
    with pytest.raises(FaultError, match=named) as raised:
        fault(protstudy.load(case("plant")), *arguments)
    assert Language("es")(raised.value.message) != str(pickle.loads(pickle.dumps(raised.value)))
