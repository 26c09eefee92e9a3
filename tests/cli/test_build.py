"""`run`, and what `report` shares with it."""

import subprocess
import sys
from pathlib import Path

import pytest

from protstudy import __version__
from protstudy.cli.batch import folder_names
from protstudy.cli.errors import failure_of, tell
from tests.cli.running import edit, held, protstudy, rows
from tests.report.reading import cover_only
from tests.support import case, write_project

SMALL = {
    "buses": "id,kv\n=A,20\n[red]B,20",
    "sources": "id,bus,sc3_ka\nS,=A,10",
    "lines": "id,from_bus,to_bus,r1_ohm,x1_ohm\n+L,=A,[red]B,1,2",
    "loads": "id,bus,kva\nD,[red]B,1000",
    "devices": "id,kind,element,bus,ct_primary_a,breaker_ka\n-R,relay,+L,=A,100,4",
}


def loaded_by(*arguments):
    """The top-level modules that a command loads, in an interpreter of its own."""
    program = (
        "import atexit, sys; from protstudy.cli import main; "
        "atexit.register(lambda: print(*{name.split('.')[0] for name in sys.modules})); main()"
    )
    done = subprocess.run(
        [sys.executable, "-c", program, *arguments], capture_output=True, text=True, check=True
    )
    return set(done.stdout.splitlines()[-1].split())


@pytest.mark.parametrize("arguments", [["--help"], ["--version"], ["report", "--help"]])
def test_help_and_version_load_no_numerical_library(arguments):
    modules = loaded_by(*arguments)
    assert "typer" in modules
    assert not modules & {"numpy", "scipy", "pandas", "matplotlib", "weasyprint", "babel"}


def test_a_missing_argument_is_a_usage_error():
    assert "Missing argument" in protstudy("verify", status=2).stderr


def test_version():
    assert protstudy("--version").stdout == f"protstudy {__version__}\n"


def test_run_loads_nothing_that_draws(tmp_path):
    modules = loaded_by("run", case("plant"), "--out", tmp_path)
    assert "scipy" in modules
    assert not modules & {"matplotlib", "weasyprint", "pypdf"}


def test_results_go_to_output_under_the_projects_name(tmp_path, monkeypatch):
    monkeypatch.chdir(write_project(tmp_path / "feeder", **SMALL))
    result = protstudy("run", ".")
    folder = Path("output/feeder")
    assert {"manifest.json", "results.xlsx", "results/faults.csv", "results/checks.csv"} <= set(held(folder))
    assert "Solving the faults" in result.stderr
    verdicts = [row["verdict"] for row in rows(folder / "results/checks.csv")]
    counts = [str(verdicts.count(verdict)) for verdict in ("pass", "fail", "not-checked")]
    assert result.stdout.splitlines()[-1].split() == ["feeder", *counts, str(folder)]
    first = held(folder)
    protstudy("run", ".")
    assert held(folder) == first


def test_a_failed_check_is_a_result_unless_strict(tmp_path):
    project = write_project(tmp_path / "p", **SMALL)  # a 4 kA breaker on a 10 kA bus
    protstudy("run", project, "--out", tmp_path / "a")
    protstudy("run", project, "--out", tmp_path / "b", "--strict", status=1)
    assert held(tmp_path / "a") == held(tmp_path / "b")
    protstudy("run", case("power-station"), "--out", tmp_path / "c", "--strict")


def test_settings_with_guarded_ids_can_be_copied_into_the_project(tmp_path):
    project = write_project(tmp_path / "p", **SMALL)
    protstudy("run", project, "--out", tmp_path / "a")
    chosen = rows(tmp_path / "a/results/settings.csv")
    assert {row["device"] for row in chosen} == {"'-R"}
    (project / "settings.csv").write_bytes((tmp_path / "a/results/settings.csv").read_bytes())
    protstudy("run", project, "--out", tmp_path / "b")
    text = protstudy("diff", tmp_path / "a", tmp_path / "b", status=1).stdout
    assert "Settings to change in the field: 0" in text
    assert "Verdicts that flipped: 0" in text


def test_bad_input_lists_every_problem_and_leaves_the_last_results(tmp_path):
    project, out = write_project(tmp_path / "p", **SMALL), tmp_path / "out"
    protstudy("run", project, "--out", out)
    last = held(out)
    edit(project / "lines.csv", "[red]B,1,2", "[/red]C,1,two")
    result = protstudy("report", project, "--out", out, status=2)
    assert "lines.csv, row 2, column to_bus" in result.stderr
    assert "lines.csv, row 2, column x1_ohm" in result.stderr
    assert "[/red]C" in result.stderr
    assert result.stdout == ""
    assert held(out) == last


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["run", "nowhere"], "nowhere"),
        (["run", "p", "--out", "p"], "mix with a project's inputs"),
        (["run", "p", "--out", "p/buses.csv"], "could not be written"),
        (["run", "p", "--out", "p/buses.csv/deeper"], "could not be written"),
        (["report", "p", "--lang", "es,tlh"], "no language tlh"),
        (["report", "p", "--since", "nothing.pdf"], "does not exist"),
        (["report", "p", "--since", "nothing"], "nothing"),
        (["run"], "Missing argument"),
        (["explain", "p", "x", "--lang", "tlh"], "--lang"),
    ],
)
def test_bad_usage_exits_2_and_changes_nothing(tmp_path, monkeypatch, arguments, said):
    write_project(tmp_path / "p", **SMALL)
    monkeypatch.chdir(tmp_path)
    before = held(tmp_path)
    assert said in protstudy(*arguments, status=2).stderr
    assert held(tmp_path) == before


@pytest.mark.parametrize("cores", [1, 2])
def test_one_bad_project_does_not_stop_the_others(tmp_path, monkeypatch, cores):
    monkeypatch.setattr("protstudy.cli.building.cores", lambda: cores)
    north, south = (write_project(tmp_path / side / "feeder", **SMALL) for side in ("north", "south"))
    bad = write_project(tmp_path / "bad", **SMALL | {"buses": "id,kv\n=A,twenty"})
    result = protstudy("run", north, bad, south, north, "--out", tmp_path / "out", "--strict", status=2)
    assert "buses.csv, row 2, column kv" in result.stderr
    table = result.stdout.splitlines()[2:]
    assert [line.split()[0] for line in table] == ["north-feeder", "bad", "south-feeder"]
    assert "not built" in table[1]
    assert sorted(path.name for path in (tmp_path / "out").iterdir()) == ["north-feeder", "south-feeder"]
    assert held(tmp_path / "out/north-feeder") == held(tmp_path / "out/south-feeder")


@pytest.mark.parametrize(
    "paths",
    [("a/x", "b/X"), ("a/b/x", "c/b/x", "y"), ("a-b/c", "a/b-c", "a/b/c", "b/c"), ("a/x", "a-x", "b/x")],
)
def test_projects_never_share_a_result_folder(tmp_path, paths):
    names = folder_names([tmp_path / path for path in paths])
    assert len({name.casefold() for name in names.values()}) == len(paths)


def test_a_defect_is_one_line_and_a_status_of_its_own(monkeypatch, capsys):
    monkeypatch.delenv("PROTSTUDY_TRACEBACK", raising=False)
    assert tell(failure_of(ZeroDivisionError("division by zero")), "en") == 3
    (line,) = capsys.readouterr().err.splitlines()
    assert "ZeroDivisionError" in line


@pytest.fixture
def covered(tmp_path):
    """A project whose report is its cover alone."""
    project = write_project(tmp_path / "p", **SMALL)
    (project / "templates").mkdir()
    (project / "templates/report.html").write_text(cover_only(), encoding="utf-8")
    return project


def test_what_is_up_to_date_is_skipped_with_the_same_verdicts_and_no_calculation(covered, tmp_path):
    command = ("report", covered, "--out", tmp_path / "out", "--lang", "en", "--if-changed")
    first = protstudy(*command)
    assert f"Ready: {tmp_path / 'out/report.en.pdf'}" in first.stderr
    second = protstudy(*command, "--strict", status=1)
    assert f"Up to date: {tmp_path / 'out/report.en.pdf'}" in second.stderr
    assert second.stdout == first.stdout
    assert not loaded_by(*command) & {"scipy", "pandas", "matplotlib", "weasyprint"}


def test_any_change_builds_it_again(covered, tmp_path, monkeypatch):
    out = tmp_path / "out"

    def builds(*options):
        done = protstudy("report", covered, "--out", out, "--lang", "en", "--if-changed", *options)
        return "Ready" in done.stderr

    changes = (
        lambda: edit(covered / "loads.csv", "1000", "1001"),
        lambda: (covered / "templates/extra.css").write_text("h1 { color: red }"),
        (out / "report.en.pdf").unlink,
        lambda: edit(out / "results/faults.csv", "3ph", "4ph"),
        lambda: protstudy("run", covered, "--out", out),
        lambda: (out / ".protstudy-stamp").write_text("[]"),
        lambda: monkeypatch.setattr("protstudy.cli.stamps._product", lambda: "other code"),
    )
    assert builds()
    for change in changes:
        change()
        assert (builds(), builds()) == (True, False)
    assert builds("--docx")


def test_each_language_has_its_workbook(covered, tmp_path):
    protstudy("report", covered, "--out", tmp_path / "out", "--lang", "es,en")
    files = held(tmp_path / "out")
    assert files["results.xlsx"] == files["results.es.xlsx"] != files["results.en.xlsx"]
