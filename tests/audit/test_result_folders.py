"""The manifest, `verify` and `diff` on result folders."""

import getpass
import json
import shutil
from hashlib import sha256

import pytest

from protstudy import __version__
from tests.cli.running import edit, edit_cell, held, protstudy, rehash, rows
from tests.support import ROOT, case, write_project

both = pytest.mark.parametrize("name", ["plant", "cerro8"])


@pytest.fixture(scope="session")
def computed(tmp_path_factory):
    out = tmp_path_factory.mktemp("computed")
    for name in ("plant", "cerro8"):
        protstudy("run", case(name), "--out", out / name)
    return out


@pytest.fixture
def copy(computed, tmp_path):
    return lambda name: shutil.copytree(computed / name, tmp_path / name)


def manifest_of(folder):
    return json.loads((folder / "manifest.json").read_bytes())


@both
def test_the_manifest_has_the_hash_of_every_file_and_nothing_of_this_machine(computed, copy, name):
    manifest, files = manifest_of(computed / name), held(computed / name)
    listed = {f"inputs/{entry['path']}": entry["sha256"] for entry in manifest["inputs"]}
    listed |= {entry["path"]: entry["sha256"] for entry in manifest["outputs"]}
    text = files.pop("manifest.json").decode()
    assert listed == {path: sha256(data).hexdigest() for path, data in files.items()}
    assert held(computed / name / "inputs") == held(case(name))
    assert manifest["format"] == 1
    assert manifest["versions"]["protstudy"] == __version__
    assert {"numpy", "scipy", "pandas", "weasyprint"} <= set(manifest["versions"])
    assert manifest["criteria"]["breaker_s"] == 0.06
    assert "breaker_s" in manifest["default_criteria"]
    assert all(item["code"] and item["text"] for item in manifest["assumptions"])
    for private in (ROOT.as_posix(), computed.as_posix(), f'"{getpass.getuser()}"', f"/{getpass.getuser()}/"):
        assert private not in text
    rehash(again := copy(name))
    assert manifest_of(again) == manifest


def test_the_manifest_tells_defaults_from_what_was_given(computed):
    manifest = manifest_of(computed / "plant")
    assert "relay_margin_s" not in manifest["default_criteria"]
    columns = {
        (item["table"], item["column"]): (item["value"], item["rows"]) for item in manifest["default_columns"]
    }
    assert columns["lines", "phases"] == ("ABC", 7)
    assert ("sources", "r_x") not in columns


@both
def test_the_copy_of_the_inputs_gives_the_same_bytes_again(computed, tmp_path, name):
    protstudy("run", computed / name / "inputs", "--out", tmp_path)
    assert held(tmp_path) == held(computed / name)


@both
def test_an_edited_result_is_named_down_to_its_cell(copy, name):
    folder = copy(name)
    edit_cell(folder / "results/faults.csv", 5, "ik_ka", lambda value: float(value) * 1.01)
    text = protstudy("verify", folder, status=1).stdout
    assert "results/faults.csv: this result was altered" in text
    assert "results/faults.csv, row 5" in text
    assert "column ik_ka" in text
    assert "settings.csv" not in text


@pytest.mark.parametrize(
    ("name", "old", "new"), [("plant", "300,300", "250,250"), ("cerro8", "2103.7", "2303.7")]
)
def test_an_edited_input_is_named(copy, name, old, new):
    folder = copy(name)
    edit(folder / "inputs/sources.csv", old, new)
    text = protstudy("verify", folder, status=1).stdout
    assert "inputs/sources.csv: this input was altered" in text
    assert "this result was altered" not in text


def test_missing_and_added_files_are_named_but_not_the_users_own(copy):
    folder = copy("plant")
    (folder / "letter.txt").write_text("Dear reviewer")
    assert "no digital signature" in protstudy("verify", folder).stdout
    (folder / "results/zones.csv").unlink()
    (folder / "inputs/buses.csv").unlink()
    (folder / "inputs/motors.csv").write_text("id\n")
    text = protstudy("verify", folder, status=1).stdout
    for line in (
        "results/zones.csv is missing",
        "inputs/buses.csv is missing",
        "inputs/motors.csv was added",
    ):
        assert line in text


def flip(verdict):
    return "fail" if verdict == "pass" else "pass"


def test_a_newer_versions_result_is_told_apart_from_tampering(copy):
    folder = copy("plant")
    edit_cell(folder / "results/checks.csv", 2, "verdict", flip)
    rehash(folder)
    assert "altered together" in protstudy("verify", folder, status=1).stdout
    rehash(folder, version="99.0.0")
    text = protstudy("verify", folder, status=1).stdout
    assert "no sign of tampering" in text
    assert "column verdict" in text


def test_another_version_and_another_machines_rounding_still_verify(copy):
    folder = copy("plant")
    edit_cell(folder / "results/faults.csv", 5, "ik_ka", lambda value: float(value) * (1 + 1e-11))
    rehash(folder, version="0.9.0")
    text = protstudy("verify", folder).stdout
    assert "made by version 0.9.0" in text
    assert "the inputs give the same results again" in text


@pytest.mark.parametrize(
    ("old", "new", "status", "said"),
    [
        (f'"protstudy": "{__version__}"', '"protstudy": "0.9.0"', 1, "the fingerprint is not"),
        ('"relay_margin_s": 0.3', '"relay_margin_s": 0.4', 1, "criteria is not what"),
        ('"inputs": [', '"inputs": [[', 1, "manifest.json is damaged"),
        ('"format": 1', '"format": 2', 2, "Install a newer"),
    ],
)
def test_an_edited_manifest(copy, old, new, status, said):
    folder = copy("plant")
    edit(folder / "manifest.json", old, new)
    assert said in protstudy("verify", folder, status=status).output


def test_the_delivered_templates_are_not_run(tmp_path):
    project = write_project(tmp_path / "p", base="power-station")
    (project / "templates/sections").mkdir(parents=True)
    (project / "templates/sections/cover.html").write_text("{{ 1 / 0 }}")
    protstudy("run", project, "--out", tmp_path / "out")
    assert (tmp_path / "out/inputs/templates/sections/cover.html").exists()
    assert "Verified" in protstudy("verify", tmp_path / "out").stdout


def test_verify_refuses_what_is_no_result(tmp_path):
    assert "no manifest.json" in protstudy("verify", case("plant"), status=2).stderr
    assert "no existe" in protstudy("verify", tmp_path / "nothing.pdf", "--lang", "es", status=2).stderr


@both
def test_a_project_does_not_differ_from_its_results(computed, name):
    assert "No differences." in protstudy("diff", computed / name, case(name)).stdout


@pytest.mark.parametrize(
    ("name", "old", "new", "device"),
    [("plant", "300,300", "600,600", "R8"), ("cerro8", "2103.7,2130.9", "4000,4100", "RELE")],
)
def test_diff_follows_a_stronger_grid_to_the_field(computed, tmp_path, name, old, new, device):
    project = write_project(tmp_path, base=name)
    edit(project / "sources.csv", old, new)
    text = protstudy("diff", computed / name, project, status=1).stdout
    inputs, rest = text.split("Fault levels that moved")
    levels, settings = rest.split("Settings to change in the field")
    (line,) = (line for line in inputs.splitlines() if "sc3_mva" in line)
    assert line.startswith("sources.csv, row 2")
    assert line.split()[-2:] == [old.split(",")[0], new.split(",")[0]]
    assert " 3ph " in levels
    assert f"\n{device} " in settings


def test_diff_lists_a_verdict_that_flips(computed, tmp_path):
    project = write_project(tmp_path, base="plant")
    edit(project / "devices.csv", "R8,relay,SALIDA,8,no,400,5,16", "R8,relay,SALIDA,8,no,400,5,4")
    text = protstudy("diff", computed / "plant", project, "--lang", "es", status=1).stdout
    (line,) = (line for line in text.splitlines() if line.startswith("breaking:R8"))
    assert line.lower().split()[1:4] == ["cumple", "no", "cumple"]


def test_diff_shows_what_was_delivered_and_not_what_would_be_computed_today(copy):
    folder = copy("plant")
    first = rows(folder / "results/settings.csv")[0]
    edit_cell(folder / "results/settings.csv", 2, "pickup_a", lambda _: 12345)
    assert "not as it was delivered" in protstudy("diff", folder, case("plant"), status=1).stderr
    refused = protstudy("report", case("plant"), "--since", folder, "--out", folder, status=2)
    assert "cannot quote it" in refused.stderr
    rehash(folder, version="0.9.0")
    result = protstudy("diff", folder, case("plant"), status=1)
    assert "Warning" not in result.stderr
    assert "Changed inputs: 0" in result.stdout
    (line,) = (line for line in result.stdout.splitlines() if "12345 A" in line)
    assert line.split()[:2] == [first["device"], first["function"]]
