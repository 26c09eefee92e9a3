"""Accepted deviations, locked devices, tried remedies and doubtful input."""

import pytest

from protstudy.project import ProjectError
from tests.cli.running import protstudy
from tests.feeder import TABLES, check, failed, setting, study_of

HEAVY = "id,bus,kva,pf\nLA,A,3464.1,0.9\nLB,B,4156.9,0.9"  # 120 A through DOWN's CTs of 100 A
TOO_FAST = "DOWN,51,IEC-SI,100,0.1,, DOWN,50,OFF,,,, UP,51,IEC-SI,200,0.1,,"
LOCKED = "id,kind,element,bus,ct_primary_a,locked\nUP,relay,SA,S,400,yes\nDOWN,relay,AB,A,100,{}"


@pytest.mark.parametrize(("accepted", "status"), [("ct-rating:DOWN", 0), ("ct-rating:UP", 1)])
def test_strict_lets_an_accepted_failure_through(tmp_path, accepted, status):
    study = study_of(tmp_path / "p", loads=HEAVY, accepted=f"check,reason\n{accepted},New CTs are on order")
    assert failed(study) == {"ct-rating:DOWN"}
    assert set(study.checks.accepted) == ({""} if status else {"", "New CTs are on order"})
    protstudy("run", tmp_path / "p", "--strict", "--out", tmp_path / "out", status=status)


def test_an_acceptance_of_no_check_is_reported(tmp_path):
    study = study_of(tmp_path, accepted="check,reason\noverload:T9,Gone")
    assert check(study, "input:accepted:overload%3AT9").verdict == "not-checked"


def test_a_remedy_that_changes_settings_mends_the_failure(tmp_path):
    study = study_of(tmp_path / "a", settings=TOO_FAST)
    assert check(study, "margin:UP:DOWN").remedy.values == {"devices": ("UP",)}
    new = {(each.new.device, each.new.function): each.new for each in study.protection.proposals}
    rows = (new.get((row.device, row.function), row) for row in study.protection.settings)
    cells = ((r.device, r.function, r.curve, r.pickup_a, r.dial, r.delay_s, None) for r in rows)
    typed = " ".join(",".join(str(cell or "") for cell in row) for row in cells)
    assert not failed(study_of(tmp_path / "b", settings=typed))


def test_nothing_of_a_locked_device_is_chosen_or_proposed(tmp_path):
    study = study_of(tmp_path, devices=LOCKED.format("yes"), settings=TOO_FAST)
    assert [setting(study, "UP", name).curve for name in ("50", "51N", "50N")] == ["OFF"] * 3
    assert check(study, "margin:UP:DOWN").remedy.code == "cure.locked"
    assert not study.protection.proposals


def test_a_locked_device_must_be_given_whole(tmp_path):
    with pytest.raises(ProjectError, match="locked"):
        study_of(tmp_path, devices=LOCKED.format("no"), settings="UP,51,IEC-SI,200,,,")


def test_an_existing_motor_relay_gets_no_credit_for_functions_that_it_lacks(tmp_path):
    motors = "id,bus,kv,kva,start_ratio,start_s,stall_hot_s\nM,B,20,1732,6,5,12"
    tables = {"motors": motors, "loads": "id,bus,kva\nLA,A,3464"}
    study = study_of(tmp_path, settings="DOWN,51,IEC-SI,400,0.1,,", **tables)
    assert {"motor-stall:M", "overload-protection:M"} <= failed(study)
    assert {"49", "48", "46"} <= {proposal.new.function for proposal in study.protection.proposals}


def test_a_network_with_no_resistance_is_doubted(tmp_path):
    assert check(study_of(tmp_path / "a"), "input:lines:r1").verdict == "not-checked"
    study = study_of(tmp_path / "b", lines=TABLES["lines"].replace("BIG,0,", "BIG,0.5,"))
    assert "input" not in set(study.checks.check)


def test_an_unreadable_cell_that_release_1_0_left_unread_is_doubted_and_not_refused(tmp_path):
    study = study_of(tmp_path, sources="id,bus,x1_ohm,x0_ohm,clearing_s\nGRID,S,2,2,soon")
    assert check(study, "input:sources:GRID:clearing_s:left-blank").verdict == "not-checked"
    assert check(study, "coverage:GRID").verdict == "not-checked"
