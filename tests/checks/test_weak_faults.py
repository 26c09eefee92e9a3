"""Stalls, faults through a resistance and back-feeds, mostly on the feeder of tests/feeder.py."""

import math
from types import SimpleNamespace

import pytest

from protstudy.language import Language
from protstudy.report.annexes.schedules import least_memory_s
from protstudy.report.inputs import place_in_words
from tests.feeder import TABLES, check, setting, study_of
from tests.support import example

NO_EARTH = "UP,51N,OFF,,,, UP,50N,OFF,,,, DOWN,51N,OFF,,,, DOWN,50N,OFF,,,,"
TRANSFORMERS = "id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,vector_group"
MOTOR = {
    "motors": "id,bus,kv,kva,x_pct,r_x,start_s,stall_hot_s\nM,B,20,1000,20,0,5,15",
    "devices": TABLES["devices"] + "\nRM,relay,M,B,50",
}
MOTOR_RELAY = "RM,51,OFF,,,, RM,50,DT,400,,0.02, RM,48,DT,60,,10,"
# The motor's 80 Ω behind 8 Ω draw 131.2 A, and with the 45 − j21.8 A of the load at B, 159.5 A.
STALLED_A, WITH_LOAD_A = 131.2, 159.5


@pytest.mark.parametrize(("delay_s", "verdict"), [(10.1, "fail"), (10.3, "pass")])
def test_a_backup_that_sees_a_stall_only_with_the_running_load(tmp_path, delay_s, verdict):
    study = study_of(tmp_path, settings=f"{MOTOR_RELAY} DOWN,51,DT,150,,{delay_s},", **MOTOR)
    found = check(study, "margin:DOWN:RM:stall")
    assert (found.verdict, found.value) == (verdict, pytest.approx(delay_s - 10))
    assert found.current_a == pytest.approx(STALLED_A, rel=1e-3)
    assert found.working[0].values["current_a"] == pytest.approx(WITH_LOAD_A, rel=1e-3)


def test_a_chosen_dial_waits_for_the_stall_trip(tmp_path):
    """IEC very inverse: 10.3 s at 159.5 A over 100 A needs 10.3 × 0.595 / 13.5 = 0.454."""
    study = study_of(tmp_path, settings=f"{MOTOR_RELAY} DOWN,51,IEC-VI,100,,,", **MOTOR)
    assert setting(study, "DOWN", "51").dial == pytest.approx(0.46)
    assert check(study, "margin:DOWN:RM:stall").verdict == "pass"


def test_a_stall_that_only_the_backup_sees_fails(tmp_path):
    study = study_of(tmp_path, settings="RM,51,DT,140,,1, DOWN,51,DT,150,,10,", **MOTOR)
    found = check(study, "margin:DOWN:RM:stall")
    assert (found.verdict, found.value) == ("fail", None)


def test_a_phase_stage_gives_the_resistance_that_it_detects(tmp_path):
    """Ohm's law at B: 11,547 V over |R + j8 Ω| is the pickup of 100 A."""
    study = study_of(tmp_path, settings=f"{NO_EARTH} DOWN,51,IEC-SI,100,0.1,,")
    ohm = check(study, "sensitivity:DOWN:earth").details["greatest_ohm"]
    assert ohm == pytest.approx(math.sqrt(115.47**2 - 8**2), rel=1e-3)


def test_a_neutral_stage_gives_the_resistance_that_it_detects(tmp_path):
    """Ohm's law: 3,464 V over 30 A is 115.5 Ω, of which the neutral has 20 Ω. Reactances add under 0.1 %."""
    tables = {
        "buses": "id,kv\nS,20\nA,20\nB,6",
        "lines": "id,from_bus,to_bus,conductor,r1_ohm,x1_ohm,r0_ohm,x0_ohm\nSA,S,A,BIG,0,2,0,2",
        "transformers": f"{TRANSFORMERS},lv_neutral_r_ohm\nT,A,B,4,20,6,6,Dyn11,20",
        "devices": "id,kind,element,bus,ct_primary_a\nDOWN,relay,T,A,150",
    }
    study = study_of(tmp_path, settings="DOWN,51G,DT,30,,1,", **tables)
    assert check(study, "sensitivity:DOWN:faint").details["greatest_ohm"] == pytest.approx(95.47, rel=2e-3)


@pytest.mark.parametrize(("delay_s", "from_a"), [(8, 1200), (6, 1016)])
def test_a_conductor_is_protected_from_its_high_set(tmp_path, delay_s, from_a):
    """IEC 60949: k·S = 128.5 × 25 stands 1,200 A for 7.2 s, and 1,016 A for the 10 s at which it ends."""
    lines = TABLES["lines"].replace("AB,A,B,BIG", "AB,A,B,THIN")
    settings = f"{NO_EARTH} DOWN,51,DT,100,,{delay_s}, DOWN,50,DT,1200,,0.02,"
    found = check(study_of(tmp_path, settings=settings, lines=lines), "conductor-damage:AB")
    assert found.verdict == "pass"
    assert from_a * 0.999 <= found.details["protected_from_a"] <= from_a * 1.006


@pytest.mark.parametrize(("locked", "verdict"), [("yes", "pass"), ("no", "fail")])
def test_the_utility_is_no_backup_for_low_voltage_faults(tmp_path, locked, verdict):
    """Behind the 24 Ω of 1 MVA and 6 %, 11,547 V drive at most 412 A: under 1.5 × 300 A."""
    tables = {
        "buses": "id,kv\nS,20\nA,20\nB,0.4",
        "lines": "id,from_bus,to_bus,conductor,r1_ohm,x1_ohm,r0_ohm,x0_ohm\nSA,S,A,BIG,0,2,0,2",
        "transformers": f"{TRANSFORMERS}\nT,A,B,1,20,0.4,6,Dyn11",
        "loads": "id,bus,kva,pf\nLB,B,500,0.9",
        "devices": f"id,kind,element,bus,ct_primary_a,locked\nUP,relay,SA,S,400,{locked}\nDOWN,relay,T,A,50,",
    }
    study = study_of(tmp_path, settings="UP,51,IEC-SI,300,0.3,, UP,51N,IEC-SI,60,0.3,,", **tables)
    found = check(study, "backup-sensitivity:UP:phase")
    assert found.verdict == verdict
    assert (found.working[-1].code == "working.no_low_voltage_backup") == (locked == "yes")


@pytest.mark.parametrize(
    ("group", "settings", "factor", "vt"),
    [
        ("Dyn11", "", math.sqrt(3), (1.9, 30)),
        ("Dyn11", "DOWN,59N,OFF,,,, DOWN,27,DT,,,,", math.sqrt(3), (1.9, 8 * 3600)),
        ("YNd11", "", 1.0, (1.5, 30)),
    ],
)
def test_a_back_feed_through_a_delta_displaces_the_neutral(tmp_path, group, settings, factor, vt):
    """With no neutral a healthy phase rises by √3 (IEC 60071-2). IEC 61869-3 gives the voltage factors."""
    tables = {
        "buses": "id,kv\nS,20\nA,20\nB,0.69",
        "lines": "id,from_bus,to_bus,conductor,r1_ohm,x1_ohm,r0_ohm,x0_ohm\nSA,S,A,BIG,0,2,0,2",
        "transformers": f"{TRANSFORMERS}\nT,A,B,2,20,0.69,6,{group}",
        "loads": "id,bus,kva,pf\nLA,A,500,0.9",
        "inverters": "id,bus,mva\nPV,B,2",
        "devices": "id,kind,element,bus,ct_primary_a\nUP,relay,SA,S,400\nDOWN,relay,T,A,100",
    }
    equipment = study_of(tmp_path, settings=settings, **tables).equipment
    (arrester,) = (each for each in equipment.arresters if "A" in each.buses)
    assert arrester.earth_fault_factor == pytest.approx(factor, rel=0.05)
    assert arrester.cleared == (not settings)
    assert {(each.voltage_factor, each.voltage_factor_s) for each in equipment.vts if each.bus == "A"} == {vt}


def test_a_sectionalizer_remembers_the_trips_that_it_counts(tmp_path):
    """One fast trip of 0.05 s, two slow ones of 2 s and three dead times of 1 s: 1.1 × 7.05 s, rounded up."""
    devices = "id,kind,element,bus,sequence\nUP,recloser,SA,S,1-3\nDOWN,sectionalizer,AB,A,"
    settings = (
        "UP,51,DT,400,,2, UP,50,DT,400,,0.05, UP,51N,OFF,,,, UP,50N,OFF,,,, DOWN,sectionalizer,,100,,,3"
    )
    protection = study_of(tmp_path, settings=settings, devices=devices).protection
    assert least_memory_s(protection, protection.locations["DOWN"]) == 8


def test_a_recloser_s_normal_current_is_its_coil_s():
    """The published study of Cerro 8 gives it a coil of 125 A."""
    (breaker,) = (each for each in example("cerro8").equipment.breakers if each.device == "REC")
    assert breaker.carried_a < breaker.normal_a == 125


@pytest.mark.parametrize("key", ["disconnection_s", "final_disconnection_s", "terminal_fault_s"])
def test_a_lax_time_draws_a_warning_that_names_no_key(tmp_path, key):
    """IEC 60364-4-41 allows 5 s and 0.8 s at most, and IEC 60076-5 takes 2 s."""
    study = study_of(tmp_path, criteria=f"{key}: 30")
    (warning,) = (each for each in study.project.data_warnings if key in each.cell.column)
    writer = SimpleNamespace(options=study.project.options, language=Language("en"))
    writer.text = lambda name: writer.language(f"report.{name}")
    assert key not in place_in_words(writer, warning.cell)
