"""What the workbench shows after a change is what a whole run of those settings gives."""

import pandas as pd
import pytest

from protstudy.audit.refusal import Refusal
from protstudy.workbench.steps import CURRENT, TIME
from tests.support import write_project
from tests.workbench.opening import FEEDER, contents, copy_of, feeder, run, session_of, value

CHANGES = {
    "plant": [("R8", "51", TIME, 0.3), ("R4", "51N", CURRENT, 3.0), ("R7", "50", CURRENT, 0.3)],
    "cerro8": [("RELE", "51", TIME, 0.5), ("F14-17", "fuse", CURRENT, 0.5), ("REC", "51N", CURRENT, 2.0)],
    "us-plant": [("QM", "S", TIME, 3.0), ("FE", "fuse", CURRENT, 1.5), ("RM1", "48", TIME, 3.0)],
}


def assert_as_a_whole_run(session, base, folder):
    shown = session.trial.study
    whole = run(write_project(folder, base=base, settings=shown.settings.to_csv(index=False)))
    pd.testing.assert_frame_equal(shown.checks, whole.checks)
    for name in {"arc_flash", "breakers", "current_transformers"} & shown.tables().keys():
        columns = shown.tables()[name].columns.drop("proposed_cal_cm2", errors="ignore")
        pd.testing.assert_frame_equal(shown.tables()[name][columns], whole.tables()[name][columns])


@pytest.mark.parametrize("name", CHANGES)
def test_the_verdicts_equal_a_whole_runs_and_the_project_is_untouched(name, tmp_path):
    folder = copy_of(name, tmp_path)
    before, session = contents(folder), session_of(folder)
    for device, function, axis, factor in CHANGES[name]:
        session.move((device, function), axis, factor)
    assert set(session.unsaved) == {change[:2] for change in CHANGES[name]}
    failures = [(each.study.checks.verdict == "fail").sum() for each in (session.opened, session.trial)]
    assert failures[1] > failures[0]
    assert_as_a_whole_run(session, name, tmp_path / "whole")
    assert contents(folder) == before


@pytest.mark.parametrize(
    ("key", "column", "text"),
    [
        (("UP", "51"), "curve", "IEEE-VI"),
        (("UP", "51"), "curve", "DT"),
        (("DOWN", "50"), "curve", "OFF"),
        (("DOWN", "51"), "pickup_a", ""),
        (("DOWN", "51"), "direction", "reverse"),
        (("DOWN", "50"), "pickup_a", "20"),  # under its 51, which is a doubt
    ],
)
def test_so_do_they_after_a_change_that_is_no_mere_number(key, column, text, tmp_path):
    session = session_of(feeder(tmp_path / "open"))
    session.type(key, column, text, ".")
    shown = session.trial.study
    whole = run(feeder(tmp_path / "whole", settings=shown.settings.to_csv(index=False)))
    pd.testing.assert_frame_equal(shown.checks, whole.checks)
    assert len(session.history) == 1


@pytest.fixture
def session(tmp_path):
    settings = "device,function,curve,pickup_a,dial\nDOWN,51,IEC-SI,80,0.1"
    return session_of(feeder(tmp_path, settings=settings))


def test_a_drag_lands_on_the_devices_steps_and_is_undone_as_one(session):
    """An unnamed relay has dials in steps of 0.01, and pickups in 1 % of its CT, up to 5 times that."""
    for factor in (1.5, 2.07, 2.34):
        session.move(("DOWN", "51"), TIME, factor, gesture="first")
    assert value(session.trial.study, "DOWN", "51", "dial") == 0.23
    session.move(("DOWN", "51"), CURRENT, 1.234, gesture="second")
    assert value(session.trial.study, "DOWN", "51", "pickup_a") == 99
    session.move(("DOWN", "51"), CURRENT, 100)
    assert value(session.trial.study, "DOWN", "51", "pickup_a") == 500
    session.move(("DOWN", "51"), TIME, 1, -1)
    assert value(session.trial.study, "DOWN", "51", "dial") == 0.22
    for _ in range(4):
        session.undo()
    assert session.trial is session.opened
    session.redo()
    assert value(session.trial.study, "DOWN", "51", "dial") == 0.23


def test_the_others_are_held_until_they_are_chosen_again(session):
    def margin():
        return session.trial.study.checks.set_index("id").verdict["margin:UP:DOWN"]

    session.type(("DOWN", "51"), "dial", "0,3", ",")
    assert (session.unsaved, margin()) == ([("DOWN", "51")], "fail")
    session.choose_rest()
    assert (value(session.trial.study, "DOWN", "51", "dial"), margin()) == (0.3, "pass")
    assert ("UP", "51") in session.unsaved


@pytest.mark.parametrize("text", ["abc", "1,200", "-3", "0", "1e999", "nan", "=1+1", "12 A; 5"])
def test_a_value_that_cannot_be_is_refused_and_changes_nothing(session, text):
    with pytest.raises(Refusal):
        session.type(("DOWN", "51"), "pickup_a", text, ".")
    assert session.trial is session.opened


def test_a_locked_device_cannot_be_changed(tmp_path):
    devices = "id,kind,element,bus,locked\nUP,relay,L1,A,yes\nDOWN,relay,L2,B,"
    settings = "device,function,curve,pickup_a,dial\nUP,51,IEC-SI,200,0.3"
    session = session_of(feeder(tmp_path, devices=devices, settings=settings))
    with pytest.raises(Refusal, match="locked"):
        session.move(("UP", "51"), TIME, 2)


def test_a_saved_table_is_read_again_and_unsaved_settings_stay(session):
    session.type(("DOWN", "51"), "dial", "0.2", ".")
    (session.folder / "loads.csv").write_text("id,bus,kva\nP,C,1000")
    assert session.refresh().code == "workbench.notice.kept"
    assert session.project.loads[0].kva == 1000
    assert value(session.trial.study, "DOWN", "51", "dial") == 0.2

    (session.folder / "settings.csv").write_text(
        "device,function,curve,pickup_a,dial\nDOWN,51,IEC-SI,80,0.15"
    )
    assert session.refresh().code == "workbench.notice.dropped"
    assert value(session.trial.study, "DOWN", "51", "dial") == 0.15


def test_an_input_error_names_its_cell_and_leaves_the_last_study_to_work_on(session):
    good = (session.folder / "loads.csv").read_text()
    (session.folder / "loads.csv").write_text("id,bus,kva\nP,NOWHERE,1000")
    session.refresh()
    assert [(each.cell.file, each.cell.row, each.cell.column) for each in session.problems] == [
        ("loads.csv", 2, "bus")
    ]
    session.type(("DOWN", "51"), "dial", "0.2", ".")
    (session.folder / "loads.csv").write_text(good)
    session.refresh()
    assert (session.problems, session.unsaved) == ((), [("DOWN", "51")])


def test_a_stage_that_the_study_leaves_off_can_be_switched_on(tmp_path):
    """L1 is so short that no pickup tells its faults from those beyond it."""
    lines = FEEDER["lines"].replace("L1,A,B,1,2,3,6", "L1,A,B,0.01,0.02,0.03,0.06")
    session = session_of(feeder(tmp_path, lines=lines))
    assert session.trial.settings["UP", "50"].curve == "OFF"
    session.type(("UP", "50"), "curve", "DT", ".")
    settings = session.trial.settings
    assert (settings["UP", "50"].curve, len(session.history)) == ("DT", 1)
    assert settings["UP", "50"].pickup_a == pytest.approx(10 * settings["UP", "51"].pickup_a)


def test_an_unsaved_setting_gives_way_when_its_device_is_locked(session, tmp_path):
    session.type(("DOWN", "51"), "dial", "0.3", ".")
    devices = "id,kind,element,bus,ct_primary_a,locked\nUP,relay,L1,A,200,\nDOWN,relay,L2,B,100,yes"
    (tmp_path / "devices.csv").write_text(devices)
    assert session.refresh().code.endswith("dropped")
    assert (session.unsaved, value(session.trial.study, "DOWN", "51", "dial")) == ([], 0.1)
