import io
import subprocess
import sys

import openpyxl
import pytest

from protstudy.audit import trail
from protstudy.language import Language
from protstudy.project.schema import TABLES
from protstudy.report import workbook as module
from protstudy.report.headings import column_title
from protstudy.report.workbook import workbook
from tests.report.reading import study_of
from tests.support import example


def opened(study, language="en"):
    return openpyxl.load_workbook(io.BytesIO(workbook(study, trail(study), language)))


def column(sheet, title):
    return next(cells[1:] for cells in sheet.columns if cells[0].value == title)


def test_a_sheet_for_each_result_with_units_and_frozen_headings():
    study = example("plant")
    book = opened(study, "es")
    tables = [table for table in study.tables().values() if len(table)]
    assert [sheet.max_row - 1 for sheet in book.worksheets[1 : len(tables) + 1]] == [
        len(table) for table in tables
    ]
    assert {sheet.freeze_panes for sheet in book.worksheets[1:]} == {"A2"}
    assert column(book["Faltas"], "I″k (kA)")[0].value == pytest.approx(300 / 3**0.5 / 45, rel=1e-12)
    assert column(book["Ajustes"], "Condición determinante")[0].value.startswith("Arranque mínimo de")
    assert trail(study).fingerprint in [cell.value for cell in book["Estudio"]["B"]]


def test_each_verdict_has_its_own_colour():
    verdicts = column(opened(example("customer-substation"))["Checks"], "Result")
    colours = {(cell.value, cell.fill.fgColor.rgb) for cell in verdicts}
    assert len(colours) == len(dict(colours)) == len({colour for _, colour in colours}) >= 2


@pytest.mark.parametrize("name", ["plant", "ring"])
def test_every_sheet_and_column_has_its_words(name):
    spanish, tables = Language("es"), example(name).tables()
    assert [table for table in tables if f"workbook.sheet.{table}" not in spanish.texts] == []
    names = {name for table in tables.values() for name in table.columns}
    assert sorted(name for name in names if column_title(spanish, name) == name) == []


def test_names_stay_text(tmp_path):
    names = ["=1+1", "<r>x</r>", "{=A1}", "007"]
    buses = "id,kv\n" + "\n".join(f"{name},20" for name in names)
    sources = "id,bus,sc3_mva\n" + "\n".join(f"S{n},{name},100" for n, name in enumerate(names))
    lines = "id,from_bus,to_bus,x1_ohm\nL,=1+1,007,1"
    book = opened(
        study_of(tmp_path, study="title: =2+2\nfrequency_hz: 50", buses=buses, sources=sources, lines=lines)
    )
    cells = [*column(book["Faults"], "Bus"), book["Study"]["B1"]]
    assert {(cell.value, cell.data_type) for cell in cells} == {(name, "s") for name in [*names, "=2+2"]}


def test_a_table_too_long_for_a_sheet_goes_on_in_the_next(tmp_path, monkeypatch):
    monkeypatch.setattr(module, "SHEET_ROWS", 10)
    book = opened(study_of(tmp_path))
    assert (book["Faults"].max_row, book["Faults 2"].max_row) == (11, 7)  # 2 buses, 4 faults, 2 cases


def test_the_workbook_needs_no_drawing_or_layout_library():
    heavy = {"matplotlib", "weasyprint", "jinja2"}
    program = f"import sys, protstudy.report.workbook; print({heavy} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", program], capture_output=True, text=True).stdout == "set()\n"


def test_the_settings_are_given_in_secondary_amperes_too():
    sheet = opened(example("plant"))["Settings"]
    device, primary, ct, secondary = (
        column(sheet, title)[0].value for title in ("Device", "Pickup (A)", "CT (A)", "Secondary (A)")
    )
    assert (device, ct) == ("R1", "300/5")  # devices.csv
    assert secondary == pytest.approx(primary / 60)


def test_the_input_data_are_there_as_they_were_typed():
    book = opened(example("plant"), "es")
    assert [cell.value for cell in column(book["Datos - nudos"], "Tensión (kV)")][:4] == [45, 45, 45, 5.5]
    assert {cell.value for cell in column(book["Datos - dispositivos"], "Direccional")} == {"sí", "no"}


def test_every_column_of_the_input_has_its_words():
    names = {name for table in TABLES.values() for name in table.columns}
    assert sorted(name for name in names if column_title(Language("es"), name) == name) == ["hp", "k"]
