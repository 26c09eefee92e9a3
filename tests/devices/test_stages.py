"""Further stages and bands, from the settings table to the verdicts. tests/feeder.py derives the currents."""

import re

import pytest

import protstudy
from protstudy.project import ProjectError
from tests.feeder import check, failed, setting, study_of

DOWN = "DOWN,51,DT,100,,0.3, DOWN,50,OFF,,,, DOWN,51N,OFF,,,, DOWN,50N,OFF,,,,"
UP = "UP,51,DT,300,,0.9, UP,50,OFF,,,, UP,51N,OFF,,,, UP,50N,OFF,,,,"


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("50-2", "50-2"),
        ("50P2", "50-2"),
        ("50p_3", "50-3"),
        ("51G-2", "51N-2"),
        ("50N2", "50N-2"),
        ("50–3", "50-3"),
        ("50.3", "50-3"),
        ("50-3N", "50N-3"),
        ("51-9", "51-9"),
    ],
)
def test_a_further_stage_is_read_as_relays_name_it(tmp_path, typed, name):
    study = study_of(tmp_path, settings=f"{DOWN} {UP} UP,{typed},DT,4000,,0.7,")
    row = setting(study, "UP", name)
    assert (row.pickup_a, row.delay_s, row.origin) == (4000, 0.7, "given")


@pytest.mark.parametrize(
    ("row", "column", "code"),
    [
        ("UP,50-2,DT,,,0.4,", "pickup_a", "further_pickup"),
        ("UP,52-2,DT,900,,0.4,", "function", "unknown_value"),
        ("UP,fuse-2,K10,,,,", "function", "unknown_value"),
        ("UP,50-1,DT,900,,0.4, UP,50,DT,900,,0.4,", "function", "duplicate_setting"),
    ],
)
def test_a_further_stage_that_cannot_be_set_is_refused(tmp_path, row, column, code):
    with pytest.raises(ProjectError) as refused:
        study_of(tmp_path, settings=row)
    (problem,) = refused.value.problems
    assert (problem.cell.file, problem.cell.column) == ("settings.csv", column)
    assert code in problem.message.code


@pytest.mark.parametrize(
    ("function", "pickup_a"), [("50-2", 2000), ("51-2", 2000), ("50N-2", 2000), ("51N-3", 100)]
)
def test_any_stage_takes_part_in_a_margin(tmp_path, function, pickup_a):
    study = study_of(tmp_path, settings=f"{DOWN} {UP} UP,{function},DT,{pickup_a},,0.4,")
    margin = check(study, "margin:UP:DOWN")
    assert (margin.verdict, margin.value) == ("fail", pytest.approx(0.4 - 0.3))
    assert margin.working[1].values["function"] == function


@pytest.mark.parametrize("function", ["50-2", "51-2"])
def test_a_blank_time_is_chosen_to_keep_the_margin(tmp_path, function):
    study = study_of(tmp_path, settings=f"{DOWN} {UP} UP,{function},DT,2000,,,")
    row = setting(study, "UP", function)
    assert (row.delay_s, row.governed_by) == (pytest.approx(0.3 + 0.3), "margin:DOWN")
    assert check(study, "margin:UP:DOWN").verdict == "pass"


def test_a_further_stage_is_held_to_the_load_and_to_its_reach(tmp_path):
    study = study_of(tmp_path, settings=f"{DOWN} {UP} UP,51-2,DT,160,,5, UP,50-2,DT,3000,,0.02,")
    assert {"load:UP", "overreach:UP:phase:50-2"} <= failed(study)
    assert check(study, "load:UP").limit == pytest.approx(1.2 * 150, rel=1e-4)
    assert check(study, "overreach:UP:phase:50-2").limit == pytest.approx(1.2 * 2886.75, rel=1e-4)


def test_a_proposal_keeps_a_further_stage_and_mends_its_time(tmp_path):
    study = study_of(tmp_path, settings=f"{DOWN} {UP} UP,50-2,DT,2000,,0.4,")
    (new,) = [each.new for each in study.protection.proposals if each.new.function == "50-2"]
    assert (new.pickup_a, new.delay_s) == (2000, pytest.approx(0.6))


def test_the_chosen_settings_can_be_frozen_with_their_further_stages(tmp_path):
    first = study_of(tmp_path, settings="UP,50-2,,2000,,,")
    first.settings.to_csv(tmp_path / "settings.csv", index=False)
    second = protstudy.run(protstudy.load(tmp_path))
    assert set(second.settings.origin) == {"given"}
    assert second.checks[["id", "verdict"]].equals(first.checks[["id", "verdict"]])


def test_a_band_waits_by_its_fast_edge_and_protects_by_its_slow_one(tmp_path):
    curves = "id,limit,current_a,time_s\nB,min,1.1,0.5\nB,min,40,0.5\nB,max,1.3,0.8\nB,max,40,0.8"
    study = study_of(tmp_path, curves=curves, settings=f"{DOWN} {UP.replace('DT,300,,0.9', 'B,300,1,')}")
    assert check(study, "margin:UP:DOWN").value == pytest.approx(0.5 - 0.3)
    assert check(study, "conductor-damage:SA").value == pytest.approx(0.8 + 0.06)
    assert check(study, "sensitivity:UP:phase").value == pytest.approx(2500 / (1.3 * 300), rel=1e-4)


@pytest.mark.parametrize(
    ("device", "limit", "time_s", "verdict"),
    [
        ("UP", "max", 0.8, "not-checked"),
        ("UP", "max", 0.5, "fail"),
        ("UP", "min", 0.8, "pass"),
        ("DOWN", "min", 0.3, "not-checked"),
    ],
)
def test_a_band_with_one_edge_passes_nothing_that_needs_the_other(tmp_path, device, limit, time_s, verdict):
    curves = f"id,limit,current_a,time_s\nB,{limit},1.1,{time_s}\nB,{limit},40,{time_s}"
    settings = re.sub(rf"{device},51,DT,(\d+),,[\d.]+", rf"{device},51,B,\1,1,", f"{DOWN} {UP}")
    study = study_of(tmp_path, curves=curves, settings=settings)
    assert check(study, "margin:UP:DOWN").verdict == verdict
    assert any("one_edge" in warning.message.code for warning in study.project.warnings)


@pytest.mark.parametrize("function", ["50-2", "51-2"])
def test_a_further_definite_time_stage_stands_the_cold_load_whatever_its_name(tmp_path, function):
    study = study_of(tmp_path, settings=f"{DOWN} {UP} UP,{function},DT,200,,2.5,")
    cold = check(study, "cold-load:UP")
    assert (cold.verdict, cold.value, cold.limit) == ("fail", 200, pytest.approx(2.5 * 150, rel=1e-4))


@pytest.mark.parametrize(("delay_s", "verdict"), [(0.02, "fail"), (0.1, "pass")])
def test_a_further_stage_must_not_lock_out_over_a_sectionalizer(tmp_path, delay_s, verdict):
    devices = "id,kind,element,bus,sequence\nUP,relay,SA,S,2-1\nDOWN,sectionalizer,AB,A,"
    study = study_of(tmp_path, devices=devices, settings=f"UP,50,DT,600,,0.02, UP,50-2,DT,2000,,{delay_s},")
    lockout = check(study, "sectionalizer:DOWN:lockout")
    assert (lockout.verdict, lockout.limit) == (verdict, pytest.approx(0.02 + 0.06))


@pytest.mark.parametrize(
    ("row", "column"), [("UP,50-2,DT,4000,0.6,,", "dial"), ("UP,50-2,DT,4000,,0.6,1", "counts")]
)
def test_a_value_that_a_stage_cannot_use_is_warned_of(tmp_path, row, column):
    assert column in [warning.cell.column for warning in study_of(tmp_path, settings=row).project.warnings]


def test_the_reason_for_a_delay_names_a_current_at_which_the_stage_picks_up(tmp_path):
    row = setting(study_of(tmp_path, settings=f"{DOWN} {UP} UP,50-2,DT,2000,,,"), "UP", "50-2")
    assert row.reasons[1].values["bound"].values["current_a"] >= 2000
