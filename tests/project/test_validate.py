import subprocess
import sys

import pytest
from typer.testing import CliRunner

from protstudy.cli import app
from tests.project.helpers import SMALL, small
from tests.support import case


def validate(folder, *arguments, locale="C.UTF-8"):
    env = {"LANGUAGE": None, "LC_ALL": None, "LC_MESSAGES": None, "LANG": locale}
    return CliRunner().invoke(app, ["validate", str(folder), *arguments], env=env, catch_exceptions=False)


def test_warnings_go_to_standard_error_and_the_project_is_valid():
    result = validate(case("plant-as-printed"))
    assert result.exit_code == 0
    assert "Warnings: 2." in result.stdout
    assert result.stderr.startswith("Warning: lines.csv, row 2, column x1_ohm_km: A reactance of 3.676 Ω/km")


@pytest.mark.parametrize(
    ("study", "locale", "arguments", "words"),
    [
        ("", "C.UTF-8", [], "There is no bus"),
        ("languages: [es, en]", "C.UTF-8", [], "No existe el nudo"),
        ("languages: [es, en]", "de_DE.UTF-8", [], "No existe el nudo"),
        ("languages: [es, en]", "en_GB.UTF-8", [], "There is no bus"),
        ("", "es_MX.UTF-8", [], "No existe el nodo"),
        ("languages: [en]", "en_US", ["--lang", "es"], "No existe el nudo"),
    ],
)
def test_errors_exit_2_in_the_users_language(tmp_path, study, locale, arguments, words):
    result = validate(small(tmp_path, study=study, loads="id,bus,kva\nC,X,1"), *arguments, locale=locale)
    assert (result.exit_code, result.stdout) == (2, "")
    assert words in result.stderr


def test_a_loop_whose_shifts_disagree_is_found(tmp_path):
    result = validate(small(tmp_path, transformers=SMALL["transformers"] + "\nT2,HV,MV,10,66,20,8,Dyn1"))
    assert result.exit_code == 2
    assert "transformers.csv" in result.stderr


def test_loading_csv_needs_no_library_of_tables_or_matrices():
    script = f"import sys, protstudy; protstudy.load({str(case('cerro8'))!r}); print(*sys.modules)"
    modules = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, check=True
    ).stdout
    assert not {"pandas", "scipy", "openpyxl"} & set(modules.split())


@pytest.mark.parametrize(("bus", "status"), [("END", 0), ("NOWHERE", 2)])
def test_how_each_header_was_understood(tmp_path, bus, status):
    result = validate(small(tmp_path, loads=f"Tag,Barra,P (MW),FP,Zona\nC,{bus},1,0.9,Sur"), "--headers")
    lines = [" ".join(line.split()) for line in result.stdout.splitlines()]
    assert result.exit_code == status
    assert {"Tag id by its name", "P (MW) active power × 1000 = kW from its words", "Zona NOT READ"} <= set(
        lines
    )
