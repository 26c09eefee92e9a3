"""Blank settings on the feeder of tests/feeder.py. Expected values follow from its currents."""

import math

import pytest

from protstudy.devices import function_named, injected
from tests.feeder import TABLES, check, failed, setting, standard_inverse, study_of


def test_pickups_and_dials_are_the_first_steps_that_pass(tmp_path):
    study = study_of(tmp_path)
    values = {(row.device, row.function): row.pickup_a for row in study.protection.settings}
    assert values["DOWN", "51"] == 100  # its CTs, which carry less than the conductor
    assert values["UP", "51"] == 400  # likewise
    assert values["UP", "51N"] == 40  # 10 % of the CT
    assert values["UP", "50"] == 3468  # 1.2 × 2,886.75 A, in steps of 4 A
    assert values["DOWN", "50"] == math.ceil(1.05 / (1 / (12 * 50) + 1 / 1443.4))  # the load's inrush
    needed = (0.02 + 0.3) / standard_inverse(1, 2886.75 / 400)
    assert setting(study, "UP", "51").dial == math.ceil(100 * needed) / 100
    assert setting(study, "UP", "51").governed_by == "ct + margin:DOWN"
    assert not failed(study)


def test_blanks_are_chosen_around_what_is_given(tmp_path):
    study = study_of(tmp_path, settings="DOWN,51,DT,80,,0.5, DOWN,50,OFF,,,, UP,51,IEEE-VI,300,,,")
    assert setting(study, "DOWN", "51").origin == "given"
    row = setting(study, "UP", "51")
    needed = 0.8 / (19.61 / ((2886.75 / 300) ** 2 - 1) + 0.491)
    assert (row.curve, row.pickup_a, row.dial) == ("IEEE-VI", 300, math.ceil(10 * needed) / 10)


def test_definite_time_and_a_given_high_set_get_their_delays(tmp_path):
    devices = "id,kind,element,bus,model,ct_primary_a\nUP,relay,SA,S,DT,400\nDOWN,relay,AB,A,DT,100"
    study = study_of(tmp_path, devices=devices, settings="DOWN,51,,,,0.25, DOWN,50,OFF,,,, UP,50,,2000,,,")
    assert setting(study, "UP", "51").delay_s == setting(study, "UP", "50").delay_s == 0.55
    assert not failed(study)


THIN = TABLES["lines"].replace("SA,S,A,BIG", "SA,S,A,THIN")


def test_equipment_comes_before_selectivity(tmp_path):
    study = study_of(tmp_path, lines=THIN, settings="DOWN,51,DT,80,,1.2, DOWN,50,OFF,,,,")
    assert (
        study.protection.devices["UP"].operating_s(injected(3467)) + 0.06 <= (128.6 * 25 / 3467) ** 2
    )  # short of its 50
    assert check(study, "conductor-damage:SA").other == "DOWN"  # only DOWN's slow clearing now harms it
    assert setting(study, "UP", "51").governed_by.endswith("damage:SA")
    assert "margin:UP:DOWN" in failed(study)
    assert study.protection.conflicts


def test_a_delayed_high_set_saves_a_pair_that_the_curve_alone_cannot(tmp_path):
    lines = """
        id,from_bus,to_bus,conductor,r1_ohm,x1_ohm,r0_ohm,x0_ohm
        SA,S,A,THIN,0,0.2,0,0.2
        AB,A,B,BIG,0,8,0,8
    """
    conductors = TABLES["conductors"].replace("bare,25", "bare,32")
    settings = "DOWN,51,IEC-SI,60,0.2,, DOWN,50,DT,1800,,0.02,"
    study = study_of(tmp_path, lines=lines, conductors=conductors, settings=settings)
    # The conductor stands (128.5 × 32 / 5,773)² = 0.51 s, and DOWN takes 0.4 s just short of its 50.
    assert setting(study, "UP", "50").delay_s == 0.32 or setting(study, "UP", "51").pickup_a > 180
    assert not failed(study)


def test_scenarios_that_no_one_pickup_serves_are_named(tmp_path):
    tables = {
        "sources": TABLES["sources"] + "\nWEAK,S,0,60,0,60",
        "scenarios": "strong: {open: [WEAK]}, weak: {open: [GRID, LA]}",
    }
    study = study_of(tmp_path, **tables)
    conflict = study.protection.conflicts[0]
    assert (conflict.values["device"], conflict.values["first"], conflict.values["second"]) == (
        "UP",
        "strong",
        "weak",
    )
    assert "sensitivity:UP:phase" in failed(study)  # 0.866 × 11,547 / 62 = 161 A, under a pickup of 180 A


def test_failing_settings_get_proposals_that_pass(tmp_path):
    study = study_of(
        tmp_path / "a", settings="DOWN,51,IEC-SI,100,0.1,, DOWN,50,OFF,,,, UP,51,IEC-SI,200,0.1,,"
    )
    assert failed(study) == {"margin:UP:DOWN"}
    (proposal,) = study.protection.proposals
    needed = (standard_inverse(0.1, 20) + 0.3) / standard_inverse(1, 2886.75 / 400)  # DOWN may be flat
    assert (proposal.old.dial, proposal.new.dial) == (0.1, math.ceil(100 * needed) / 100)
    assert (proposal.new.device, proposal.remedies) == ("UP", ("margin:UP:DOWN",))


AUTO = "id,kind,element,bus,sequence,dead_time_s\nUP,recloser,SA,S,2-2,1\nDOWN,auto,AB,A,,"


def test_auto_is_a_fuse_only_where_one_fits(tmp_path):
    assert study_of(tmp_path / "a", devices=AUTO).protection.devices["DOWN"].kind.name == "sectionalizer"
    study = study_of(tmp_path / "b", devices=AUTO, settings="UP,51,IEC-VI,400,0.5,, UP,51N,IEC-VI,400,0.5,,")
    # It must stand 1.35 × 0.05 s at 2,887 A, which is 2,372 A at 0.1 s: K140 melts there at 2,470 A.
    assert setting(study, "DOWN", "fuse").curve == "K140"
    assert not failed(study)


def test_a_reclosers_sequence_is_chosen_for_a_hospital(tmp_path):
    devices = "id,kind,element,bus,coil_a\nUP,recloser,SA,S,200"
    study = study_of(tmp_path, devices=devices, buses="id,kv,critical\nS,20,no\nA,20,no\nB,20,yes")
    assert [setting(study, "UP", function).counts for function in ("50", "51")] == [1, 1]
    assert setting(study, "UP", "51").pickup_a == 400  # twice its coil


def test_a_makers_family_gives_its_smallest_fuse_that_passes(tmp_path):
    rows = [
        f"HH-{size},{limit},{size * multiple * scale},{time}"
        for size in (40, 63, 100)
        for limit, scale in (("min", 1), ("max", 1.3))
        for multiple, time in ((2, 300), (3, 10), (7, 0.1), (14, 0.01))
    ]
    devices = "id,kind,element,bus,model\nUP,relay,SA,S,\nDOWN,fuse,AB,A,HH"
    study = study_of(tmp_path, devices=devices, curves="\n".join(["id,limit,current_a,time_s", *rows]))
    assert setting(study, "DOWN", "fuse").curve == "HH-100"  # HH-63 carries 50 A, and melts on its inrush
    assert not failed(study)


@pytest.mark.parametrize(("start_s", "verdict"), [("8", "pass"), ("", "not-checked")])
def test_a_motors_relay_rides_through_its_start(tmp_path, start_s, verdict):
    study = study_of(
        tmp_path,
        motors=f"id,bus,kva,kv,x_pct,start_s\nM,A,692.82,20,20,{start_s}",  # 20 A, and 100 A to start
        devices="id,kind,element,bus,ct_primary_a\nUP,relay,SA,S,400\nRM,relay,M,A,50",
    )
    device = study.protection.devices["RM"]
    assert device.stage(function_named("50")).pickup_a > 160
    assert not start_s or device.operating_s(injected(100)) >= 8
    assert check(study, "inrush:RM").verdict == verdict


def test_a_loop_of_plain_relays_is_opened_and_said_to_be(tmp_path):
    tables = {
        "sources": TABLES["sources"] + "\nFAR,B,0,2.5,0,2.5",
        "devices": "id,kind,element,bus\nUP,relay,SA,S\nBACK,relay,SA,A\nDOWN,relay,AB,A\nEND,relay,AB,B",
    }
    study = study_of(tmp_path / "a", **tables)
    assert any(name.startswith("margin") for name in failed(study))
    assert any(message.code == "conflict.mutual" for message in study.protection.conflicts)
    assert max(row.dial or 0 for row in study.protection.settings) < 0.8
    tables["devices"] = (
        tables["devices"].replace("\n", ",yes\n").replace("bus,yes", "bus,directional") + ",yes"
    )
    assert not failed(study_of(tmp_path / "b", **tables))


def test_an_incomer_is_not_hurried_by_damage_that_it_cannot_stop(tmp_path):
    study = study_of(
        tmp_path,
        buses=TABLES["buses"] + "\nH,66",
        sources="id,bus,sc3_mva\nGRID,H,2000",
        transformers="id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,vector_group\nT,H,S,25,66,20,10,Dyn11",
        generators="id,bus,mva,kv,x1_pct\nG,B,2,20,20",
        devices="id,kind,element,bus,directional\nIN,relay,T,S,no\nUP,relay,SA,S,yes\nRG,relay,G,B,no",
        settings="UP,51,DT,200,,0.8, UP,50,OFF,,,, RG,51,DT,90,,6,",
    )
    # For a fault at T@lv the grid heats the transformer whatever IN does about the generator's 250 A.
    assert check(study, "margin:IN:UP").verdict == "pass"
    assert check(study, "transformer-damage:T").verdict == "not-checked"
