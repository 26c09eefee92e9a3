"""Equipment of the examples, and of a feeder whose duties follow from Ohm's law."""

import math
import pickle

import pytest

import protstudy
from protstudy.language import Language, available
from tests.support import example, write_project

# 10 kA at 20 kV with R/X = 0.1, so κ = 1.02 + 0.98·exp(−0.3).
PEAK_KA = (1.02 + 0.98 * math.exp(-0.3)) * math.sqrt(2) * 10
LINES = "id,from_bus,to_bus,kind,r1_ohm,x1_ohm,r0_ohm,x0_ohm\n"


def feeder(folder, tables=None, **columns):
    """One relay with 51 alone, from 400 A: it must measure the whole 10 kA."""
    row = {"id": "R", "kind": "relay", "element": "L", "bus": "S", **columns}
    tables = {
        "buses": "id,kv\nS,20\nA,20",
        "sources": "id,bus,sc3_ka,r_x\nGRID,S,10,0.1",
        "lines": LINES + "L,S,A,overhead,1,2,3,6",
        "loads": "id,bus,kva,pf\nP,A,3000,0.9",
        "devices": ",".join(row) + "\n" + ",".join(map(str, row.values())),
        "settings": "device,function,curve,pickup_a,dial\nR,51,IEC-SI,400,0.1\n"
        "R,50,OFF,,\nR,51N,OFF,,\nR,50N,OFF,,",
        **(tables or {}),
    }
    return protstudy.run(protstudy.load(write_project(folder, **tables))).equipment


def check(equipment, name):
    (found,) = (each for each in equipment.checks if each.check == name)
    for language in map(Language, available()):
        assert all(language(message) for message in (*found.working, found.reason, found.remedy) if message)
    return found


def by(rows, key):
    return {getattr(row, key): row for row in rows}


@pytest.mark.parametrize(("given_ka", "verdict"), [(8, "fail"), (12.5, "pass")])
def test_a_given_breaker_against_its_duty(tmp_path, given_ka, verdict):
    equipment = feeder(tmp_path, breaker_ka=given_ka)
    breaking, making = check(equipment, "breaking"), check(equipment, "making")
    assert (breaking.verdict, breaking.limit) == (verdict, given_ka)
    assert (making.verdict, making.limit) == (verdict, 2.5 * given_ka)
    assert breaking.value == pytest.approx(10)
    assert making.value == pytest.approx(PEAK_KA, rel=1e-3)
    assert equipment.breakers[0].duty_mva == pytest.approx(math.sqrt(3) * 20 * 10)
    assert (breaking.remedy is None) == (verdict == "pass")


def test_the_dc_component_counts_toward_breaking_and_making(tmp_path):
    equipment = feeder(tmp_path, {"sources": "id,bus,sc3_ka,r_x\nGRID,S,9.2,0.001"}, breaker_ka=10)
    assert check(equipment, "making").verdict == "fail"  # 2.82 × 9.2 kA against 2.5 × 10 kA
    real, rated = math.exp(-0.05 * 100 * math.pi * 0.001), math.exp(-50 / 45)
    duty_ka = 9.2 * math.sqrt((1 + 2 * real**2) / (1 + 2 * rated**2))
    assert check(equipment, "breaking").value == pytest.approx(duty_ka, rel=1e-3)
    assert check(equipment, "making").remedy.values["needed_ka"] == 16


def test_a_breaker_is_chosen_when_none_is_given(tmp_path):
    (breaker,) = feeder(tmp_path).breakers
    assert (breaker.origin, breaker.breaking_ka, breaker.normal_a, breaker.um_kv) == ("chosen", 10, 400, 24)


def test_a_duty_beyond_every_rating_fails(tmp_path):
    breaking = check(feeder(tmp_path, {"sources": "id,bus,sc3_ka\nGRID,S,100"}), "breaking")
    assert (breaking.verdict, breaking.limit, breaking.remedy.code) == ("fail", None, "equipment.cure.limit")


def test_a_breaker_that_no_fault_reaches_is_not_checked(tmp_path):
    study = "format: 1\nfrequency_hz: 50\nscenarios: {cut: {open: [L]}}"
    assert check(feeder(tmp_path, {"study": study}, breaker_ka=16), "breaking").verdict == "not-checked"


def test_a_breaker_on_an_infinite_bus_is_not_checked(tmp_path):
    equipment = feeder(
        tmp_path, {"sources": "id,bus,r1_ohm,x1_ohm,r0_ohm,x0_ohm\nGRID,S,0,0,0,0"}, breaker_ka=16
    )
    assert check(equipment, "breaking").verdict == check(equipment, "making").verdict == "not-checked"


def test_a_fuse_is_checked_for_breaking_alone_and_passes_only_with_a_rating(tmp_path):
    tables = {"settings": "device,function,curve\nR,fuse,K100"}
    assert [(c.check, c.verdict) for c in feeder(tmp_path / "blank", tables, kind="fuse").checks] == [
        ("breaking", "not-checked")
    ]
    (found,) = feeder(tmp_path / "given", tables, kind="fuse", breaker_ka=8).checks
    assert (found.check, found.verdict) == ("breaking", "fail")


@pytest.mark.parametrize(
    ("columns", "verdict", "value"),
    [  # 10 kA on 400/5 A needs a factor of 25; 0.2 Ω dissipates 5 VA
        ({"ct_alf": 20, "ct_va": 15, "ct_burden_va": 5, "ct_r_ohm": 0.2}, "pass", 20 * 20 / 10),
        ({"ct_alf": 20, "ct_va": 15, "ct_burden_va": 15, "ct_r_ohm": 0.2}, "fail", 20),
        ({"ct_alf": 30, "ct_va": 5, "ct_burden_va": 15, "ct_r_ohm": 0.2}, "fail", 30 * 10 / 20),
        ({"ct_alf": 30}, "pass", 30),
        ({"ct_alf": 20}, "not-checked", None),
        ({"ct_alf": 20, "ct_va": 15, "ct_burden_va": 5}, "not-checked", None),
        ({"ct_alf": 10, "ct_va": 10, "ct_burden_va": 5}, "fail", 20),
        ({"ct_alf": 30, "ct_va": 5, "ct_burden_va": 15}, "not-checked", None),
        ({}, "not-checked", None),
    ],
)
def test_saturation_is_judged_only_as_far_as_the_data_go(tmp_path, columns, verdict, value):
    found = check(feeder(tmp_path, ct_primary_a=400, ct_secondary_a=5, **columns), "ct-saturation")
    assert (found.verdict, found.value, found.limit) == (verdict, pytest.approx(value), pytest.approx(25))
    assert (found.remedy is None) == (verdict == "pass")


def test_a_high_set_stage_bounds_the_current_that_matters(tmp_path):
    settings = "device,function,curve,pickup_a,dial,delay_s\nR,51,IEC-SI,400,0.1,\nR,50,DT,3000,,0.02\n"
    equipment = feeder(tmp_path, {"settings": settings + "R,51N,OFF,,,\nR,50N,OFF,,,"}, ct_primary_a=400)
    assert check(equipment, "ct-saturation").current_a == 2 * 3000


def test_a_chosen_ct_is_specified_to_pass(tmp_path):
    equipment = feeder(tmp_path)
    (ct,) = equipment.cts
    winding_va = ct.r_ohm * ct.secondary_a**2
    assert ct.alf * (ct.va + winding_va) / (ct.burden_va + winding_va) * ct.primary_a >= 10_000
    assert (ct.origin, check(equipment, "ct-saturation").verdict) == ("chosen", "pass")
    assert equipment.assumptions


def test_the_plants_arresters_and_switchgear_are_the_published_ones():
    # Mbira Abogo (2018): 52 and 7.2 kV; Uc 33 and 4.6 kV; Ur 41.25 and 5.7 kV. The thesis takes the
    # switchgear's 7.2 kV for the 5.5 kV system, whose highest voltage is 6.05 kV.
    equipment = example("plant").equipment
    arresters = by(equipment.arresters, "kv")
    assert {(row.kv, row.um_kv) for row in equipment.switchgear} == {(45, 52), (5.5, 7.2)}
    for kv, published in {45: (33, 41.25), 5.5: (4.6 * 6.05 / 7.2, 5.7 * 6.05 / 7.2)}.items():
        assert (arresters[kv].least_uc_kv, arresters[kv].least_ur_kv) == pytest.approx(published, abs=0.05)


def test_the_plants_bays():
    equipment = example("plant").equipment
    bays = by(equipment.bays, "device")
    roles = {"R1": "incomer", "R2A": "transformer", "R3A": "incomer", "R4": "tie", "R8": "line"}
    assert {name: bays[name].role for name in roles} == roles
    assert {name for name, bay in bays.items() if "87T" in bay.functions} == {"R2A", "R2B", "R3A", "R3B"}
    assert {"67", "67N"} <= set(bays["R3B"].functions)
    assert bays["R8"].functions == ("50/51", "50N/51N")
    served = {name for vt in equipment.vts for name in vt.devices}
    assert served >= {"R1", "R3A", "R3B"}


def test_an_isolated_network_needs_arresters_and_vts_for_a_lasting_earth_fault(tmp_path):
    equipment = feeder(
        tmp_path,
        {
            "buses": "id,kv\nHV,66\nS,20\nA,20",
            "sources": "id,bus,sc3_ka\nGRID,HV,10",
            "transformers": "id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,vector_group\nT,HV,S,20,66,20,10,YNd11",
        },
    )
    arrester, (vt,) = by(equipment.arresters, "kv")[20], equipment.vts
    assert (arrester.cleared, arrester.least_uc_kv) == (False, pytest.approx(24))
    assert (vt.voltage_factor, vt.voltage_factor_s) == (1.9, 8 * 3600)


def test_where_a_recloser_may_go(tmp_path):
    lines = ("L,S,A,overhead", "LB,A,B,overhead", "LH,A,H,overhead", "LC,A,C,overhead", "K,C,D,underground")
    equipment = feeder(
        tmp_path,
        {
            "buses": "id,kv,critical\nS,20,\nA,20,\nB,20,\nH,20,yes\nC,20,\nD,20,",
            "sources": "id,bus,r1_ohm,x1_ohm,r0_ohm,x0_ohm\nGRID,S,0,2,0,2",
            "lines": LINES + "\n".join(f"{line},0,2,0,2" for line in lines),
            "loads": "id,bus,kva,pf\nPA,A,100,1\nPB,B,200,1\nPH,H,300,1\nPD,D,400,1",
            "settings": "device,function,curve,pickup_a,delay_s\nR,50,DT,1800,0.02",
        },
    )
    found = [(site.line, site.kva, site.share_pct, site.reclosures) for site in equipment.recloser_sites]
    assert found == [("LB", 200, 20, 3), ("LH", 300, 30, 1)]
    # 2887 A at A and 1925 A at B and H: a 50 above 1.2 × 2887 A loses all three.
    assert equipment.recloser_sites[0].instantaneous_a == pytest.approx(1.2 * 20_000 / math.sqrt(3) / 4)
    assert equipment.recloser_sites[0].reach_lost_pct == 100


@pytest.mark.parametrize("name", ["plant", "ring", "cerro8"])
def test_the_examples_have_words_in_every_language_and_whole_tables(name):
    equipment = pickle.loads(pickle.dumps(example(name).equipment))
    messages = [
        *(message for each in equipment.checks for message in (*each.working, each.reason, each.remedy)),
        *(message for bay in equipment.bays for message in bay.reasons.values()),
        *(message for arrester in equipment.arresters for message in arrester.working),
        *(assumption.message for assumption in equipment.assumptions),
        *(f"equipment.function.{function}" for bay in equipment.bays for function in bay.functions),
        *(f"equipment.role.{bay.role}" for bay in equipment.bays),
    ]
    for language in map(Language, available()):
        assert all("—" not in language(message) for message in messages if message)
    assert equipment.tables()["breakers"][["duty_ka", "breaking_ka"]].notna().all(axis=None)


def test_the_ring_fails_no_check():
    assert [each.id for each in example("ring").findings if each.verdict == "fail"] == []
