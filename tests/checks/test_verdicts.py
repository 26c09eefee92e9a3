"""Given settings on the feeder of tests/feeder.py. Expected values follow from its currents."""

import math

import pytest

from protstudy.devices import function_named
from tests.feeder import TABLES, check, failed, standard_inverse, study_of

NO_EARTH = "UP,51N,OFF,,,, UP,50N,OFF,,,, DOWN,51N,OFF,,,, DOWN,50N,OFF,,,,"
NO_HIGH_SET = "UP,50,OFF,,,, DOWN,50,OFF,,,,"


def graded(dial):
    return f"{NO_EARTH} {NO_HIGH_SET} DOWN,51,IEC-SI,100,0.1,, UP,51,IEC-SI,200,{dial},,"


@pytest.mark.parametrize(("dial", "verdict"), [(0.2, "pass"), (0.19, "fail")])
def test_margin_at_the_greatest_current(tmp_path, dial, verdict):
    margin = check(study_of(tmp_path, settings=graded(dial)), "margin:UP:DOWN")
    assert margin.value == pytest.approx(
        standard_inverse(dial, 14.4338) - standard_inverse(0.1, 28.8675), abs=1e-4
    )
    assert (margin.verdict, margin.subject, margin.other) == (verdict, "UP", "DOWN")


def test_a_failed_pair_says_up_to_where_it_is_selective(tmp_path):
    settings = f"{NO_EARTH} {NO_HIGH_SET} DOWN,51,DT,100,,0.2, UP,51,IEC-VI,200,0.3,,"
    margin = check(study_of(tmp_path, settings=settings), "margin:UP:DOWN")
    crossing = 200 * (1 + 0.3 * 13.5 / 0.5)
    assert crossing / 1.04 <= margin.details["selective_up_to_a"] <= crossing
    assert margin.remedy.code == "cure.proposed"


def test_an_overreaching_high_set_fails_twice_unless_it_is_delayed(tmp_path):
    base = f"{NO_EARTH} DOWN,50,OFF,,,, DOWN,51,IEC-SI,100,0.1,, UP,51,IEC-SI,200,0.3,,"
    study = study_of(tmp_path / "a", settings=f"{base} UP,50,DT,2500,,0.02,")
    assert failed(study) == {"margin:UP:DOWN", "overreach:UP:phase"}
    assert check(study, "overreach:UP:phase").limit == pytest.approx(1.2 * 2886.75, rel=1e-4)
    assert check(study, "margin:UP:DOWN").value == pytest.approx(0.02 - standard_inverse(0.1, 25), abs=1e-4)
    assert not failed(study_of(tmp_path / "b", settings=f"{base} UP,50,DT,2500,,0.52,"))


def test_a_primary_that_misses_a_fault_which_its_backup_clears(tmp_path):
    settings = f"{NO_EARTH} {NO_HIGH_SET} DOWN,51,IEC-SI,1400,0.05,, UP,51,IEC-SI,200,0.3,,"
    study = study_of(tmp_path, settings=settings)
    assert failed(study) == {
        "margin:UP:DOWN",
        "setting-range:DOWN",  # 14 times its CTs' rating
        "sensitivity:DOWN:phase",
        "sensitivity:DOWN:earth",
        "conductor-damage:AB",
    } | {"conductor-damage:SA"}
    assert check(study, "sensitivity:DOWN:phase").value == pytest.approx(1250 / 1400, rel=1e-4)
    assert check(study, "margin:UP:DOWN").value is None
    assert check(study, "conductor-damage:AB").reason.code == "reason.never_cleared"


def test_conductor_damage_is_worst_just_short_of_the_high_set(tmp_path):
    lines = TABLES["lines"].replace("AB,A,B,BIG", "AB,A,B,THIN")
    settings = f"{NO_EARTH} UP,50,OFF,,,, DOWN,50,DT,2800,,0.02, DOWN,51,DT,100,,1.3, UP,51,DT,200,,1.6,"
    damage = check(study_of(tmp_path, lines=lines, settings=settings), "conductor-damage:AB")
    assert (damage.verdict, damage.value) == ("fail", pytest.approx(1.36))
    assert damage.limit == pytest.approx((128.5 * 25 / 2800) ** 2, rel=2e-3)
    assert damage.details == {"backup_verdict": "fail", "backup_s": pytest.approx(1.66)}


def test_missing_data_is_not_checked(tmp_path):
    lines = "id,from_bus,to_bus,r1_ohm,x1_ohm,r0_ohm,x0_ohm\nSA,S,A,0,2,0,2\nAB,A,B,0,4,0,4"
    study = study_of(tmp_path, lines=lines, loads="id,bus,kva,pf\nLA,A,3464.1,0.9")
    for name in ("conductor-damage:SA", "load:DOWN", "cold-load:DOWN", "coverage:GRID"):
        found = check(study, name)
        assert (found.verdict, found.value) == ("not-checked", None)
        assert found.reason


def test_a_fuse_with_one_curve_is_not_passed_on_the_other(tmp_path):
    devices = "id,kind,element,bus,model\nUP,relay,SA,S,\nDOWN,fuse,AB,A,X-63"
    study = study_of(
        tmp_path, devices=devices, curves="id,limit,current_a,time_s\nX-63,min,150,300\nX-63,min,900,0.01"
    )
    for name in ("margin:UP:DOWN", "sensitivity:DOWN", "conductor-damage:AB"):
        assert check(study, name).verdict == "not-checked"
    assert check(study, "cold-load:DOWN").verdict == "pass"


def test_an_infinite_bus_leaves_its_zone_unchecked(tmp_path):
    study = study_of(tmp_path, sources="id,bus,r1_ohm,x1_ohm,r0_ohm,x0_ohm\nGRID,S,0,0,0,0")
    assert check(study, "conductor-damage:SA").verdict == "not-checked"
    assert check(study, "breaking:UP").verdict == "not-checked"
    assert check(study, "margin:UP:DOWN").verdict == "pass"


def test_a_branch_with_no_device_fails_coverage(tmp_path):
    study = study_of(
        tmp_path, buses=TABLES["buses"] + "\nC,20", lines=TABLES["lines"] + "    SC,S,C,BIG,0,1,0,1"
    )
    assert failed(study) == {"coverage:SC"}
    assert check(study, "conductor-damage:SC").verdict == "not-checked"


CABLES = {
    "buses": "id,kv\nH,66\nS,20\nA,20\nB,20",
    "sources": "id,bus,sc3_mva\nGRID,H,1500",
    "transformers": "id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,vector_group\nT,H,S,25,66,20,10,YNd11",
    "earthing": "id,bus,x0_ohm,neutral_r_ohm\nE,S,30,38",
    "lines": """
        id,from_bus,to_bus,kind,length_km,r1_ohm_km,x1_ohm_km,r0_ohm_km,x0_ohm_km,c0_uf_km
        SA,S,A,underground,6,0.16,0.1,0.9,0.35,0.3
        SB,S,B,underground,14,0.16,0.1,0.9,0.35,0.3
    """,
}
FEEDERS = "id,kind,element,bus,ct_primary_a,directional\nRA,relay,SA,S,200,no\nRB,relay,SB,S,200,{}"
CHARGING_A = 3 * 2 * math.pi * 50 * 0.3e-6 * 14 * 11547  # what the longer cable returns to a full earth fault


@pytest.mark.parametrize(("directional", "trips"), [("no", True), ("yes", False)])
def test_a_healthy_feeder_trips_on_its_own_capacitance(tmp_path, directional, trips):
    settings = "RA,51N,DT,40,,0.5, RA,50N,OFF,,,, RB,51N,DT,20,,0.2, RB,50N,OFF,,,,"
    study = study_of(tmp_path, devices=FEEDERS.format(directional), settings=settings, **CABLES)
    assert ("overreach:RB:healthy" in failed(study)) == trips


def test_a_chosen_earth_pickup_clears_that_capacitance(tmp_path):
    study = study_of(tmp_path, devices=FEEDERS.format("no"), **CABLES)
    assert study.protection.devices["RB"].stage(function_named("51N")).pickup_a == pytest.approx(
        1.2 * CHARGING_A, rel=0.06
    )
    assert not failed(study)


RECLOSING = "id,kind,element,bus,sequence,dead_time_s\nUP,recloser,SA,S,2-2,1\nDOWN,{},AB,A,,"


def test_reclosing_onto_a_hospital_and_a_cable(tmp_path):
    tables = {
        "buses": "id,kv,critical\nS,20,no\nA,20,no\nB,20,yes",
        "lines": "id,from_bus,to_bus,kind,x1_ohm,x0_ohm\nSA,S,A,overhead,2,2\nAB,A,B,underground,4,4",
    }
    study = study_of(tmp_path / "a", devices=RECLOSING.format("fuse"), **tables)
    assert {"reclosing:UP:critical", "reclosing:UP:cable"} <= failed(study)
    assert check(study, "reclosing:UP:critical").value == 3
    study = study_of(tmp_path / "b", devices=RECLOSING.format("sectionalizer"), **tables)
    assert study.protection.devices["DOWN"].counter.counts == 1
    assert failed(study) == {"reclosing:UP:critical"}


def test_a_sectionalizer_needs_something_that_recloses(tmp_path):
    devices = "id,kind,element,bus\nUP,relay,SA,S\nDOWN,sectionalizer,AB,A"
    assert "sectionalizer:DOWN:counts" in failed(study_of(tmp_path, devices=devices))


def test_fuse_saving_counts_the_relays_breaker(tmp_path):
    devices = "id,kind,element,bus,model,sequence\nUP,relay,SA,S,,1-1\nDOWN,fuse,AB,A,K140,"
    saving = check(study_of(tmp_path, devices=devices), "fuse-saving:DOWN:UP")
    melt_s = 0.1 * (2470 / 2886.75) ** 2  # adiabatic from the standard's 2,470 A at 0.1 s
    assert (saving.verdict, saving.limit) == ("fail", 1.2)
    assert saving.value == pytest.approx(melt_s / 0.08, rel=0.02)


def test_the_winding_carries_an_earth_fault_ahead_of_its_own_breaker(tmp_path):
    tables = {
        "buses": "id,kv\nS,20\nA,20\nB,0.4",
        "lines": "id,from_bus,to_bus,x1_ohm,x0_ohm\nSA,S,A,2,2",
        "transformers": "id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,vector_group\nT,A,B,1,20,0.4,6,Dyn11",
        "loads": "id,bus,kva\nLB,B,500",
        "devices": "id,kind,element,bus\nHV,relay,T,A\nLV,relay,T,B",
    }
    damage = check(study_of(tmp_path, settings="HV,51,IEC-VI,50,0.5,,", **tables), "transformer-damage:T")
    winding_pu = 3 / (2 * 0.07 + 0.06)  # the grid adds 0.01 to Z1 and Z2
    assert (damage.verdict, damage.fault.fault, damage.fault.at) == ("pass", "lg", "T@lv")
    assert damage.current_a == pytest.approx(winding_pu * 28.8675, rel=1e-4)
    assert damage.value == pytest.approx(
        0.5 * 13.5 / (winding_pu * 28.8675 / math.sqrt(3) / 50 - 1) + 0.06, rel=1e-4
    )
