import re

import openpyxl
import pytest
from typer.testing import CliRunner

import protstudy
from protstudy.cli import app
from protstudy.criteria import Criteria
from protstudy.project.schema import TABLES
from tests.project.helpers import contents
from tests.support import case


def command(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)), env={"LANGUAGE": "en"}, catch_exceptions=False)


@pytest.mark.parametrize("form", [[], ["--xlsx"]], ids=["csv", "xlsx"])
@pytest.mark.parametrize("lang", ["en", "es", "es-419"])
def test_the_starter_is_the_same_sound_project_in_every_form(tmp_path, form, lang):
    assert command("init", tmp_path / "new", "--lang", lang, *form).exit_code == 0
    command("init", tmp_path / "plain")
    project = protstudy.load(tmp_path / "new")
    assert (project.warnings, project.strays, project.options.languages[0]) == ((), (), lang)
    assert contents(project) == contents(protstudy.load(tmp_path / "plain"))
    assert len(project.files) == 1 + (1 if form else len(TABLES))


@pytest.mark.parametrize("lang", ["en", "es"])
def test_the_commented_out_keys_can_be_set_and_show_the_defaults(tmp_path, lang):
    command("init", tmp_path, "--lang", lang)
    path = tmp_path / "study.yaml"
    text = re.sub(
        r"^( *)# (\w+:( [^ ]+| [{\[].*[]}])?|(- |  ).*)$",
        r"\1\2",
        path.read_text("utf-8"),
        flags=re.MULTILINE,
    )
    path.write_text(text, encoding="utf-8")
    (tmp_path / "logo.png").write_bytes(b"")
    options = protstudy.load(tmp_path).options
    assert options.criteria == Criteria()
    assert {"criteria.inrush", "details.0.at", "scenarios.N-1.open", "revisions", "paper"} <= set(
        options.cells
    )


@pytest.mark.parametrize("form", [[], ["--xlsx"], ["--lang", "es"], ["--xlsx", "--lang", "es"]], ids=str)
@pytest.mark.parametrize("name", ["plant", "cerro8", "ring", "customer-substation", "solar-feeder"])
def test_an_example_is_the_same_project_in_every_form(tmp_path, name, form):
    assert command("init", tmp_path, "--example", name, *form).exit_code == 0
    copy, example = protstudy.load(tmp_path), protstudy.load(case(name))
    assert (contents(copy), copy.options, copy.warnings) == (contents(example), example.options, ())
    assert (copy.files == example.files) == (not form)


def test_the_workbook_has_notes_and_lists(tmp_path):
    command("init", tmp_path, "--xlsx", "--lang", "es")
    book = openpyxl.load_workbook(tmp_path / "red.xlsx")
    assert all(cell.comment.text for sheet in book for cell in sheet[1])
    sheet = book["Protecciones"]
    lists = {str(rule.sqref).split(":")[0]: rule.formula1 for rule in sheet.data_validations.dataValidation}
    assert (sheet["B1"].value, lists["B2"]) == (
        "Tipo",
        '"Relé,Reconectador,Interruptor automático,Fusible,Seccionalizador,Auto"',
    )
    assert lists["D2"].startswith("'Barras'!$A$2")


@pytest.mark.parametrize("name", ["study.yaml", "Barras.csv", "data.xlsx"])
def test_it_never_overwrites_or_mixes_with_a_project(tmp_path, name):
    (tmp_path / name).write_text("mine")
    result = command("init", tmp_path)
    assert (result.exit_code, name in result.stderr) == (2, True)
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {name: "mine"}


def test_bad_usage_writes_nothing(tmp_path):
    result = command("init", tmp_path / "new", "--example", "plnat")
    assert (result.exit_code, 'Did you mean "plant"?' in result.stderr) == (2, True)
    assert command("init", tmp_path / "new", "--lang", "xx").exit_code == 2
    assert not (tmp_path / "new").exists()
    (tmp_path / "file").write_text("mine")
    assert command("init", tmp_path / "file").exit_code == 2
