"""`verify` on an older version's study. Each is made by today's code, and then given an older number.

The feeder has a 20 kV source of 10 kA, and a load of 1,000 kVA, or 28.87 A. Its relay's settings, CT and
breaker are all left to be chosen.
"""

import json
import shutil
from dataclasses import replace

import pytest

from protstudy import __version__, pipeline
from protstudy.audit.verification import verify
from tests.cli.running import change_rules, edit, edit_cell, protstudy, rehash, rows
from tests.support import case, write_project

FEEDER = {
    "buses": "id,kv\nA,20\nB,20",
    "sources": "id,bus,sc3_mva\nS,A,346.41",
    "lines": "id,from_bus,to_bus,length_km,r1_ohm_km,x1_ohm_km,x0_ohm_km\nL,A,B,5,0.2,0.4,1.2",
    "loads": "id,bus,kva\nP,B,1000",
    "devices": "id,kind,element,bus\nR,relay,L,A",
}
OLD = "0.9.0"


def deliver(project, out):
    protstudy("run", project, "--out", out)
    rehash(out, version=OLD)
    return out


@pytest.fixture(scope="module")
def delivered(tmp_path_factory):
    folder = tmp_path_factory.mktemp("older")
    return deliver(write_project(folder / "feeder", **FEEDER), folder / "out")


@pytest.fixture
def folder(delivered, tmp_path):
    return shutil.copytree(delivered, tmp_path / "out")


def rewrite(folder, table, wanted, **cells):
    """Make the older version have delivered these cells, in the row that has the `wanted` ones."""
    path = folder / f"results/{table}.csv"
    (row,) = (number for number, row in enumerate(rows(path), 2) if wanted.items() <= row.items())
    for column, value in cells.items():
        edit_cell(path, row, column, lambda _, value=value: value)
    rehash(folder)


def changes(folder):
    found = verify(folder)
    assert found.outcome == "rejudged"
    return [(change.id, change.old, change.new) for change in found.verdicts]


@pytest.mark.parametrize("name", ["plant", "solar-feeder", "cerro8"])
def test_under_the_same_rules_the_delivered_choices_keep_every_verdict(tmp_path, name):
    found = verify(deliver(case(name), tmp_path))
    assert (found.outcome, found.verdicts, found.departures) == ("verified", (), ())


@pytest.mark.parametrize(
    ("language", "row", "tally"),
    [
        ("en", "load:R pass fail", "New failures among them"),
        ("es", "load:R cumple no cumple", "Comprobaciones que cambian de resultado:"),
        ("es-419", "load:R cumple no cumple", "Verificaciones que cambian de resultado:"),
    ],
)
def test_a_stricter_rule_fails_the_delivered_setting(folder, monkeypatch, language, row, tally):
    # A pickup chosen for 1.2 × the load is below 5 × 28.87 A = 144.3 A. One chosen today would pass.
    change_rules(monkeypatch, load_factor=5.0)
    text = protstudy("verify", folder, "--lang", language).stdout
    (line,) = (" ".join(line.split()) for line in text.splitlines() if line.startswith("load:R "))
    assert line.startswith(row)
    assert line.replace(",", ".").endswith("144.3 A")
    assert tally in text


def test_another_choice_with_the_same_verdicts_is_no_difference(folder, monkeypatch):
    change_rules(monkeypatch, load_factor=1.05)  # a laxer rule, under which a lower pickup would be chosen
    text = protstudy("verify", folder).stdout
    assert f"Verified as a study of version {OLD}" in text
    assert "Every verdict stands" in text


def test_the_delivered_breaker_is_judged(folder):
    rewrite(folder, "breakers", {"device": "R"}, breaking_ka=8)  # below the source's 10 kA
    assert ("breaking:R", "pass", "fail") in changes(folder)


@pytest.mark.parametrize("cells", [{"primary_a": 5}, {"alf": 0.1}])
def test_the_delivered_current_transformer_is_judged(folder, cells):
    # The 50 needs twice its pickup, some 150 A, which is 30 × 5 A and far above a tenth of any ratio chosen.
    rewrite(folder, "current_transformers", {"device": "R"}, **cells)
    assert ("ct-saturation:R", "pass", "fail") in changes(folder)


def test_the_delivered_fuse_is_judged(tmp_path):
    project = write_project(tmp_path / "fused", **FEEDER | {"devices": "id,kind,element,bus\nF,fuse,L,A"})
    folder = deliver(project, tmp_path / "out")
    rewrite(folder, "settings", {"device": "F"}, curve="K6")  # a 6 A link, for a load of 28.87 A
    assert ("load:F", "pass", "fail") in changes(folder)


def test_a_function_that_was_not_delivered_is_off(folder, monkeypatch):
    path = folder / "results/settings.csv"
    path.write_text("".join(line for line in path.read_text().splitlines(True) if ",50N," not in line))
    rehash(folder)
    studies, run = [], pipeline.run
    monkeypatch.setattr(pipeline, "run", lambda *arguments: studies.append(run(*arguments)) or studies[-1])
    assert verify(folder).departures == ()
    curves = [study.settings.set_index("function").curve["50N"] for study in studies]
    assert curves[:2] == ["DT", "OFF"]


def test_a_setting_that_had_to_be_chosen_is_listed(folder):
    rewrite(folder, "settings", {"function": "51"}, dial="")
    assert [(change.device, change.function) for change in verify(folder).departures] == [("R", "51")]
    assert "could not take as delivered" in protstudy("verify", folder).stdout


def test_new_failures_come_first_and_no_difference_is_left_out(folder, monkeypatch):
    run, new = pipeline.run, [f"later:{number}" for number in range(40)]

    def with_other_checks(*arguments):
        study = run(*arguments)
        checks = [check for check in study.protection.checks if check.id != "load:R"]
        checks += [replace(checks[0], id=name, verdict="pass") for name in new]
        checks += [replace(checks[0], id=f"later:{name}", verdict=name) for name in ("not-checked", "fail")]
        return replace(study, protection=replace(study.protection, checks=tuple(checks)))

    monkeypatch.setattr(pipeline, "run", with_other_checks)
    rewrite(folder, "checks", {"id": "breaking:R"}, verdict="fail")
    expected = [
        ("later:fail", None, "fail"),
        ("later:not-checked", None, "not-checked"),
        ("breaking:R", "fail", "pass"),
        ("load:R", "pass", None),
        *((name, None, "pass") for name in new),
    ]
    assert changes(folder) == expected
    text, ids = protstudy("verify", folder).stdout, [name for name, *_ in expected]
    assert [word for word in text.split() if word in ids] == ids
    assert "Verdicts that differ: 44. New failures among them: 1." in text


@pytest.mark.parametrize("version", [__version__, "99.0.0", "1.10.0", "unknown"])
def test_only_an_older_version_may_differ(folder, version):
    rewrite(folder, "checks", {"id": "load:R"}, verdict="fail")
    protstudy("verify", folder)
    rehash(folder, version=version)
    assert "column verdict" in protstudy("verify", folder, status=1).stdout


def test_an_altered_file_is_not_verified(folder):
    edit(folder / "results/checks.csv", ",pass,", ",fail,")
    assert "results/checks.csv: this result was altered" in protstudy("verify", folder, status=1).stdout


@pytest.mark.parametrize("column", ["ik_ka", "ie_ka", "ip_ka", "sk_mva"])
def test_fault_levels_must_agree(folder, column):
    edit_cell(folder / "results/faults.csv", 2, column, lambda value: float(value) + 0.01)
    rehash(folder)
    text = protstudy("verify", folder, status=1).stdout
    assert f"column {column}" in text
    assert "Not confirmed" in text


def test_another_thermal_current_is_a_note(folder):
    edit_cell(folder / "results/faults.csv", 2, "ith_ka", lambda value: float(value) * 1.1)
    rehash(folder)
    assert "other values for ith_ka" in protstudy("verify", folder).stdout


@pytest.mark.parametrize("table", ["faults", "settings", "checks"])
def test_a_table_with_no_hash_confirms_nothing(folder, table):
    manifest = json.loads((folder / "manifest.json").read_bytes())
    manifest["outputs"] = [entry for entry in manifest["outputs"] if entry["path"] != f"results/{table}.csv"]
    (folder / "manifest.json").write_text(json.dumps(manifest))
    assert f"results/{table}.csv was not delivered" in protstudy("verify", folder, status=1).stdout


@pytest.mark.parametrize(
    ("table", "old", "new", "said"),
    [
        ("faults", ",ik_ka,", ",other,", "results/faults.csv: its columns are not"),
        ("settings", "R,51,IEC-SI", "R,51,NO-SUCH", "results/settings.csv, row 2, column curve"),
        ("settings", "R,51,", "Q,51,", "results/settings.csv, row 2, column device"),
        ("breakers", "relay", "x" * 200_000, "results/breakers.csv cannot be read"),
    ],
    ids=["no levels", "unknown curve", "unknown device", "endless cell"],
)
def test_a_table_that_cannot_be_used_is_named(folder, table, old, new, said):
    edit(folder / f"results/{table}.csv", old, new)
    rehash(folder)
    assert said in protstudy("verify", folder, status=1).stdout


def test_a_study_with_no_devices(tmp_path):
    assert "Verified" in protstudy("verify", deliver(case("power-station"), tmp_path)).stdout
