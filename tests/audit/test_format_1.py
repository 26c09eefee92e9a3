"""What version 1.0.0 delivered stays readable. Never make format-1.zip again: add a file for a new format.

It is the result folder of a project of two buses, with an accent in a file's name and a two-page template.
"""

import shutil
from pathlib import Path

import pytest

from protstudy.audit.verification import verify
from tests.cli.running import change_rules, edit, protstudy


@pytest.fixture
def folder(tmp_path):
    shutil.unpack_archive(Path(__file__).with_name("format-1.zip"), tmp_path / "old")
    return tmp_path / "old"


@pytest.mark.parametrize("name", [".", "report.en.pdf"])
def test_its_hashes_and_pages_hold_and_its_inputs_can_be_computed(folder, name):
    found = verify(folder / name)
    assert found.fingerprint == "6c08190f3aa8da74c0837d594d3a4f5c"
    assert found.altered == ()
    assert found.problems == ()


@pytest.mark.parametrize("name", [".", "report.en.pdf"])
def test_it_verifies_with_its_settings_as_delivered(folder, name):
    assert verify(folder / name).departures == ()
    assert "Verified" in protstudy("verify", folder / name).stdout


@pytest.mark.parametrize("name", [".", "report.en.pdf"])
def test_a_stricter_rule_fails_the_setting_that_was_delivered(folder, name, monkeypatch):
    # The delivered 50 is 73 A, chosen for 2.5 × 28.87 A of cold load. At 4 × it needs 115.5 A, which a new
    # choice would meet.
    change_rules(monkeypatch, cold_load_factor=4.0)
    text = " ".join(protstudy("verify", folder / name).stdout.split())
    assert "cold-load:R pass fail 73 A 73 A 115.5 A" in text
    assert "Verified as a study of version 1.0.0" in text


def test_it_can_be_compared_with_a_later_revision(folder, tmp_path):
    later = shutil.copytree(folder / "inputs", tmp_path / "later")
    edit(later / "settings.csv", "60,0.1", "60,0.25")
    text = protstudy("diff", folder / "report.en.pdf", later, status=1).stdout
    assert "settings.csv, row 2, column dial" in text
    assert "IEC-SI, 60 A, dial 0.1 IEC-SI, 60 A, dial 0.25" in " ".join(text.split())


def test_a_new_run_replaces_it(folder, tmp_path):
    protstudy("run", shutil.copytree(folder / "inputs", tmp_path / "later"), "--out", folder)
    assert sorted(path.name for path in folder.iterdir()) == [
        "inputs",
        "manifest.json",
        "results",
        "results.xlsx",
    ]
