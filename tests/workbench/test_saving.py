"""Saving writes the settings whole or not at all, keeps the former file, and loses nothing else."""

import io
import zipfile
from pathlib import Path

import openpyxl
import pandas as pd
import pytest
import xlsxwriter

from protstudy.audit.refusal import Refusal
from tests.workbench.opening import FEEDER, contents, feeder, run, session_of, value

GIVEN = "device,function,curve,pickup_a,dial,notes\nDOWN,51,IEC-SI,80,0.1,=as found on site\n"


def changed(folder, device="DOWN", dial="0.3"):
    session = session_of(folder)
    session.type((device, "51"), "dial", dial, ".")
    session.refresh()
    return session


def test_the_next_run_has_the_settings_and_the_verdicts_that_were_shown(tmp_path):
    folder = feeder(tmp_path, settings=GIVEN)
    before, session = contents(folder), changed(folder)
    shown = session.trial.study
    session.save()
    after, whole = contents(folder), run(folder)
    assert value(whole, "DOWN", "51", "dial") == 0.3
    assert "fail" in set(shown.checks.verdict)  # so a free UP would be chosen otherwise
    pd.testing.assert_frame_equal(shown.checks, whole.checks)
    assert whole.project.settings[0].notes == "=as found on site"
    (former,) = after.keys() - before.keys()
    assert former.startswith("former/settings ")
    assert after[former] == before["settings.csv"]
    assert [name for name in before if before[name] != after[name]] == ["settings.csv"]
    assert (session.unsaved, session.refresh()) == ([], None)
    session.undo()
    session.save()
    assert value(run(folder), "DOWN", "51", "dial") == 0.1


def test_a_device_that_would_be_chosen_alike_stays_open_to_choice(tmp_path):
    changed(feeder(tmp_path), "UP", "0.5").save()
    assert {row.device for row in run(tmp_path).project.settings} == {"UP"}


def test_a_file_that_changed_meanwhile_is_not_overwritten(tmp_path):
    session = changed(feeder(tmp_path, settings=GIVEN))
    (tmp_path / "settings.csv").write_text(GIVEN.replace("80", "90"))
    before = contents(tmp_path)
    with pytest.raises(Refusal, match="changed"):
        session.save()
    assert contents(tmp_path) == before


def test_a_failed_write_leaves_every_file_as_it_was(tmp_path, monkeypatch):
    def in_use(*_):
        raise PermissionError(13, "in use")

    session, before = changed(feeder(tmp_path, settings=GIVEN)), contents(tmp_path)
    monkeypatch.setattr(Path, "replace", in_use)
    with pytest.raises(PermissionError):
        session.save()
    assert contents(tmp_path) == before
    assert session.unsaved


def test_a_doubt_about_the_table_is_not_written_away(tmp_path):
    settings = "device,function,curve,pickup_a,dial\nDOWN,51,Very inverse,80,2\n"  # IEC's or IEEE's?
    changed(feeder(tmp_path / "rows", settings=settings), "UP").save()
    assert "input" in set(run(tmp_path / "rows").checks.check)
    wide = "device,51 curve,51 pickup (A),51 dial\nDOWN,Very inverse,80,2\n"
    with pytest.raises(Refusal, match="doubt"):
        changed(feeder(tmp_path / "wide", settings=wide), "UP").save()


def test_the_users_own_rows_columns_and_units_stay(tmp_path):
    lines = [
        "Device;Function;Curve;Pickup secondary (A);Dial;Time (ms);Test sheet",
        '# the "utility" letter; do not alter',
        "DOWN;51;IEC-SI;4;0,1;;TS-7",
        "DOWN;50;DT;100;;50;TS-8",
    ]
    devices = "id,kind,element,bus,ct\nUP,relay,L1,A,200/5\nDOWN,relay,L2,B,100/5"
    session = changed(feeder(tmp_path, devices=devices, settings="\n".join(lines)))
    session.type(("DOWN", "51"), "pickup_a", "90", ".")
    session.type(("DOWN", "50"), "delay_s", "0.08", ".")
    assert session.save().code.endswith("saved_over")
    now = (tmp_path / "settings.csv").read_text("utf-8-sig").splitlines()
    assert (now[0].startswith(lines[0]), now[1]) == (True, lines[1])
    assert now[2:4] == ["DOWN;51;IEC-SI;;0,3;;TS-7;90", "DOWN;50;DT;100;;80;TS-8"]
    assert value(run(tmp_path), "DOWN", "50", "pickup_a") == 2000


def test_a_file_that_is_laid_out_anew_says_so(tmp_path):
    session = changed(feeder(tmp_path, settings="device,51 pickup (A),51 dial\nDOWN,80,0.1"))
    assert session.save().code.endswith("saved_anew")
    assert value(run(tmp_path), "DOWN", "51", "dial") == 0.3


def test_a_setting_among_the_devices_columns_is_left_to_its_own_table(tmp_path):
    devices = "id,kind,element,bus,51 pickup (A),51 dial\nUP,relay,L1,A,,\nDOWN,relay,L2,B,80,0.1"
    with pytest.raises(Refusal, match="elsewhere"):
        changed(feeder(tmp_path, devices=devices)).save()
    changed(tmp_path, "UP", "0.5").save()
    assert value(run(tmp_path), "UP", "51", "dial") == 0.5


def test_in_a_workbook_the_other_sheets_keep_their_formulas_and_values(tmp_path):
    (tmp_path / "study.yaml").write_text("frequency_hz: 50")
    with xlsxwriter.Workbook(tmp_path / "data.xlsx", {"strings_to_formulas": False}) as book:
        for name, text in {**FEEDER, "settings": GIVEN.replace("\n", "\n# ours\n", 1)}.items():
            sheet = book.add_worksheet(name)
            for number, line in enumerate(text.splitlines()):
                sheet.write_row(number, 0, line.split(","))
        book.get_worksheet_by_name("loads").write_formula("C2", "=2*1000", None, 2000)
    before = zipfile.ZipFile(io.BytesIO((tmp_path / "data.xlsx").read_bytes()))
    changed(tmp_path).save()
    after, whole = zipfile.ZipFile(tmp_path / "data.xlsx"), run(tmp_path)
    assert (value(whole, "DOWN", "51", "dial"), whole.project.loads[0].kva) == (0.3, 2000)
    assert [name for name in before.namelist() if before.read(name) != after.read(name)] == [
        "xl/worksheets/sheet6.xml"
    ]
    sheet = openpyxl.load_workbook(tmp_path / "data.xlsx")["settings"]
    assert [sheet[each].value for each in ("A2", "E3", "F3")] == ["# ours", 0.3, "=as found on site"]
