"""What is too large is refused by name, before the work that it would cause."""

import zipfile

import pytest

from protstudy.project import limits
from tests.project.helpers import errors, small, write_workbook


def codes(folder):
    return [(file, code) for file, _, _, code in errors(folder)]


def test_more_buses_than_the_limit(tmp_path):
    rows = "".join(f"\n{number},20" for number in range(limits.ROWS["buses"] + 1))
    assert codes(small(tmp_path, buses="id,kv" + rows)) == [("buses.csv", "too_many_rows")]


def test_a_file_larger_than_the_limit(tmp_path):
    with (small(tmp_path) / "loads.csv").open("wb") as file:
        file.truncate(limits.FILE_BYTES + 1)
    assert codes(tmp_path) == [("loads.csv", "large_file")]


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("id,bus,kva" + ",x" * limits.COLUMNS, "too_many_columns"),
        ("id,bus,kva\n" + "," * limits.CELLS, "too_many_cells"),
        ("id,bus,kva\n" + "x" * 201 + ",MV,1", "long_text"),
        ("id,bus,kva,notes\nC,MV,1," + "x" * 200_000, "long_text"),
    ],
    ids=["columns", "cells", "id", "cell"],
)
def test_a_table_beyond_a_limit(tmp_path, text, code):
    assert codes(small(tmp_path, loads=text)) == [("loads.csv", code)]


def test_a_workbook_that_unpacks_beyond_the_limit(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 1_000_000)
    write_workbook(small(tmp_path) / "loads.xlsx", {"loads": [["id", "bus", "kva"]]})
    with zipfile.ZipFile(tmp_path / "loads.xlsx", "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings2.xml", bytes(2_000_000))
    assert codes(tmp_path) == [("loads.xlsx", "large_workbook")]


def test_an_alias_bomb(tmp_path):
    levels = "".join(f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]\n" for n in range(12))
    assert codes(small(tmp_path, study="a0: &a0 [x]\n" + levels)) == [("study.yaml", "large_yaml")]


@pytest.mark.parametrize(
    ("study", "code"),
    [
        ("notes: " + "[" * 50_000 + "]" * 50_000, "deep_yaml"),
        ("a: &a [*a]", "bad_yaml"),
        ("notes: " + "x" * limits.YAML_BYTES, "large_file"),
        ("scenarios:\n" + "".join(f"  s{n}:\n" for n in range(limits.SCENARIOS + 1)), "too_many_scenarios"),
    ],
    ids=["depth", "loop", "size", "scenarios"],
)
def test_a_study_file_beyond_a_limit(tmp_path, study, code):
    assert codes(small(tmp_path, study=study)) == [("study.yaml", code)]


def test_the_list_of_errors_has_an_end(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "ERRORS", 10)
    rows = "".join(f"\nC{number},NOWHERE,1" for number in range(30))
    found = codes(small(tmp_path, loads="id,bus,kva" + rows))
    assert found == [("loads.csv", "unknown_id.buses")] * 10 + [("", "too_many_errors")]
