"""However a table is saved or typed, it gives the project that the clean file gives."""

import csv
import datetime
import io
import pickle
import re
import unicodedata

import pytest
import xlsxwriter

from protstudy.project import load
from protstudy.project.model import Cell
from tests.project.helpers import contents, errors, plant_rows, small, summary, warnings, write_workbook
from tests.support import CASES, ROOT, case, write_project

PLANT = load(case("plant"))
PLANT_TABLES = [path.stem for path in sorted(case("plant").glob("*.csv"))]
CLEAN = [path.name for path in [*(ROOT / "projects").iterdir(), *CASES.iterdir()] if path.is_dir()]


def as_csv(rows, separator=",", **dialect):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, **dialect).writerows(rows)
    return text.getvalue()


def each(change):
    return lambda rows: [[change(cell) for cell in row] for row in rows]


def as_number(cell):
    return float(cell) if re.fullmatch(r"-?[\d.]+", cell) else cell


decimal_commas = each(lambda cell: re.sub(r"^(-?\d+)\.(\d+)$", r"\1,\2", cell))
with_decimals = each(lambda cell: f"{cell}.0" if cell.isdigit() else cell)


def with_thousands(separator, mark):
    def change(cell):
        if not re.fullmatch(r"-?[\d.]+", cell) or float(cell) < 100:
            return decimal_commas([[cell]])[0][0] if mark == "," else cell
        return f"{float(cell):,.2f}".translate({44: separator, 46: mark})

    return each(change)


FORMS = {
    "mark": lambda rows: as_csv(rows).encode("utf-8-sig"),
    "utf-16": lambda rows: as_csv(rows, "\t").encode("utf-16"),
    "utf-16 big-endian without a mark": lambda rows: as_csv(rows).encode("utf-16-be"),
    "windows-1252": lambda rows: as_csv(rows).encode("cp1252"),
    "decomposed accents": lambda rows: unicodedata.normalize("NFD", as_csv(rows)).encode(),
    "semicolons": lambda rows: as_csv(rows, ";").encode(),
    "declared separator": lambda rows: b"sep=;\n" + as_csv(rows, ";").encode(),
    "old Macintosh line ends": lambda rows: as_csv(rows, lineterminator="\r").encode(),
    "decimal commas": lambda rows: as_csv(decimal_commas(rows), ";").encode(),
    "thousands points": lambda rows: as_csv(with_thousands(".", ",")(rows), ";").encode(),
    "thousands commas": lambda rows: as_csv(with_thousands(",", ".")(rows)).encode(),
    "thousands spaces": lambda rows: as_csv(with_thousands("\u202f", ",")(rows), ";").encode(),
    "all quoted": lambda rows: as_csv(rows, quoting=csv.QUOTE_ALL).replace('","', '" , "').encode(),
    "stray spaces": lambda rows: as_csv(each(lambda cell: f" {cell}\xa0")(rows)).encode(),
    "capital headers": lambda rows: as_csv([[name.upper() for name in rows[0]], *rows[1:]]).encode(),
    "capital values": lambda rows: re.sub(
        r"YNyn0|Dyn11|relay|yes|acsr", lambda word: word[0].upper(), as_csv(rows)
    ).encode(),
    "titles and gaps": lambda rows: as_csv([["Data"], [], rows[0], ["", ""], *rows[1:], [], []]).encode(),
    "comments": lambda rows: as_csv([["# id, bus"], rows[0], ["# old row"], *rows[1:]]).encode(),
    "repeated header": lambda rows: as_csv([*rows[:2], rows[0], *rows[2:]]).encode(),
    "margin column": lambda rows: as_csv([["", *row, ""] for row in rows]).encode(),
    "reversed columns": lambda rows: as_csv([row[::-1] for row in rows]).encode(),
    "ids as 4.0": lambda rows: as_csv(with_decimals(rows)).encode(),
}


@pytest.mark.parametrize("form", FORMS)
def test_each_form_of_csv_gives_the_clean_project(tmp_path, form):
    write_project(tmp_path, "plant")
    for table in PLANT_TABLES:
        (tmp_path / f"{table}.csv").write_bytes(FORMS[form](plant_rows(table)))
    project = load(tmp_path)
    assert contents(project) == contents(PLANT)
    assert project.warnings == ()


def test_the_plant_as_a_spanish_spreadsheet_saves_it():
    typed = load(case("plant-as-typed"))
    assert (contents(typed), typed.options, typed.warnings) == (contents(PLANT), PLANT.options, ())
    assert typed.lines[0].length_km == 6
    assert typed.lines[0].cell("length_km") == Cell("Líneas.csv", 4, "Longitud (m)")


@pytest.mark.parametrize("together", [True, False])
def test_workbooks(tmp_path, together):
    (tmp_path / "study.yaml").write_bytes((case("plant") / "study.yaml").read_bytes())
    sheets = {table: [["Title"], [], *each(as_number)(plant_rows(table))] for table in PLANT_TABLES}
    if together:
        write_workbook(tmp_path / "Datos rev 3.xlsx", {name.upper(): rows for name, rows in sheets.items()})
    for table, rows in {} if together else sheets.items():
        write_workbook(tmp_path / f"{table}.xlsx", {"Cover": [["Client"]], "Hoja1": rows})
    project = load(tmp_path)
    assert contents(project) == contents(PLANT)
    expected = (
        Cell("Datos rev 3.xlsx", 4, "kv", "BUSES") if together else Cell("buses.xlsx", 4, "kv", "Hoja1")
    )
    assert project.buses[0].cell("kv") == expected


@pytest.mark.parametrize("name", CLEAN)
def test_the_used_files_alone_give_the_same_project(tmp_path, name):
    first = load(case(name))
    for path, data in first.files.items():
        (tmp_path / path).write_bytes(data)
    second = pickle.loads(pickle.dumps(load(str(tmp_path))))
    assert (contents(second), second.options, second.warnings) == (
        contents(first),
        first.options,
        first.warnings,
    )


LINE = "id;from_bus;to_bus;{};r1_ohm_km;x1_ohm_km;x0_ohm_km\nL1;MV;END;{};{};1;1"


@pytest.mark.parametrize(
    ("header", "cell", "other", "km"),
    [
        ("Longitud (m)", "1250", "1", 1.25),
        ("LONGITUD EN METROS", "1250", "1", 1.25),
        ("Length (ft)", "1000", "1", 0.3048),
        ("length [mi]", "2", "1", 3.218688),
        ("length_km", "250 m", "1", 0.25),
        ("length_m", "1.250", "0,2", 1.25),
        ("length_m", "1.250", "0.2", 0.00125),
        ("length_m", "1,250", "0.2", 1.25),
        ("length_km", "1,250", "0,2", 1.25),
        ("length_m", "1 250,5", "1", 1.2505),
        ("length_m", "1,25E+03", "1", 1.25),
    ],
)
def test_units_and_separators(tmp_path, header, cell, other, km):
    assert load(small(tmp_path, lines=LINE.format(header, cell, other))).lines[0].length_km == km


@pytest.mark.parametrize(
    "lines",
    [
        LINE.format("length_m", "1.250", "1"),
        LINE.format("length_m", "1,250", "1").replace(";", "\t"),
        LINE.format("length_m", '"1,250"', "1").replace(";", ","),
        LINE.format("length_m", "1.250", "0,2").replace("0,2;1", "0,2;0.4"),
    ],
)
def test_a_number_with_no_clue_is_refused_as_ambiguous(tmp_path, lines):
    assert errors(small(tmp_path, lines=lines)) == [("lines.csv", 2, "length_m", "ambiguous_number")]


def test_a_number_with_only_the_separator_for_a_clue_is_not_read_in_silence(tmp_path):
    small(tmp_path, lines=LINE.format("length_m", "1.250", "1").replace(";", ","))
    assert ("lines.csv", 2, "length_m", "read_as_decimal") in warnings(tmp_path)


def test_impedances_per_mile_and_a_row_of_units(tmp_path):
    lines = "id,from,to,Length,R1,X1,X0\n,,,(km),ohm/mi,Ω/kft,?/km\nL1,MV,END,2,1.609344,0.1524,1.5"
    line = load(small(tmp_path, lines=lines.replace("?/km", "O/km"))).lines[0]
    assert (line.length_km, line.r1_ohm_km, line.x1_ohm_km, line.x0_ohm_km) == (2, 1, 0.5, 1.5)


def test_each_row_may_use_either_length_column(tmp_path):
    lines = "id,from_bus,to_bus,length_km,length_m,x1_ohm_km\nL1,MV,END,2,,0.4\nL2,MV,END,,500,0.4"
    assert [line.length_km for line in load(small(tmp_path, lines=lines)).lines] == [2, 0.5]
    small(tmp_path, lines=lines.replace(",,500", ",2,500"))
    assert errors(tmp_path) == [("lines.csv", 3, "length_m", "given_twice")]


def test_values_in_spanish_and_references_in_any_case(tmp_path):
    small(
        tmp_path,
        buses="Nudo;Un (V);Crítica\nHV;66000;no\nMV;20000;SÍ\nEND;20000;\nPórtico;20000;x\n04;20000;FALSO",
        switches="id,desde,hasta,estado\nS1,end,PORTICO,Abierto\nS2,END,4,cerrado",
        distribution_transformers="id,bus,kva,phases,connection\nD1,END,25,t,\nD2,END,100,,\nD3,END,25,C-A,",
        devices="id,tipo,elemento,barra,modelo,secuencia\nR,RELÉ,l1,mv,iec si,2R+2L\nF,Fusible,S1,END,140k,",
    )
    project = load(tmp_path)
    assert [(bus.kv, bus.critical) for bus in project.buses[:2]] == [(66, False), (20, True)]
    assert [(s.from_bus, s.to_bus, s.closed) for s in project.switches] == [
        ("END", "Pórtico", False),
        ("END", "04", True),
    ]
    units = [(unit.phases, unit.connection) for unit in project.distribution_transformers]
    assert units == [("C", "single"), ("ABC", "three-phase"), ("AC", "single")]
    devices = [(device.kind, device.element, device.model, device.sequence) for device in project.devices]
    assert devices == [("relay", "L1", "IEC-SI", (2, 2)), ("fuse", "S1", "K140", None)]


def test_a_copy_of_the_result_settings(tmp_path):
    small(
        tmp_path,
        devices="id,kind,element,bus\n=Q1,relay,L1,MV",
        settings="""
        device,function,curve,pickup_a,dial,delay_s,counts,origin,governed_by
        '=Q1,51,IEC-VI,120.125,0.1,,,chosen,load
        '=Q1,50,OFF,,,,,chosen,
        '=Q1,51N,,,,,,chosen,
        """,
    )
    project = load(tmp_path)
    found = [(s.device, s.function, s.curve, s.pickup_a) for s in project.settings]
    assert (found, project.warnings) == ([("=Q1", "51", "IEC-VI", 120.125), ("=Q1", "50", "OFF", None)], ())


def test_the_catalogue_gives_what_the_project_does_not(tmp_path):
    lines = "id,from_bus,to_bus,x1_ohm,conductor\nL1,MV,END,1,la-56\nL2,MV,END,1,LA-180"
    project = load(small(tmp_path, lines=lines, conductors="id,ampacity_a\nLA-180,400"))
    assert {c.id: (c.section_mm2, c.ampacity_a) for c in project.conductors} == {
        "LA-180": (None, 400),
        "LA-56": (46.8, 199),  # EN 50182, 47-AL1/8-ST1A
    }


def sheet_with(folder, table, rows, edit):
    small(folder)
    (folder / f"{table}.csv").unlink(missing_ok=True)
    with xlsxwriter.Workbook(folder / f"{table}.xlsx") as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
        edit(book, sheet)
    return folder


LOADS = [["id", "bus", "kva", "pf"], ["C1", "END", 100], ["C2", "END", 200]]


def test_a_percentage_in_a_workbook_is_what_it_shows(tmp_path):
    rows = [["id", "bus", "kva", "kv", "x_pct", "r_x"], ["M", "END", 500, 20]]

    def edit(book, sheet):
        sheet.write_row(1, 4, [0.17, 0.1], book.add_format({"num_format": "0.0%"}))

    motor = load(sheet_with(tmp_path, "motors", rows, edit)).motors[0]
    assert (motor.x_pct, motor.r_x) == (17, 0.1)


def test_a_merged_cell_and_a_formula_give_their_values(tmp_path):
    def edit(_, sheet):
        sheet.merge_range(1, 3, 2, 3, 0.8)
        sheet.write_formula(2, 2, "=2*150", None, 300)

    assert [(c.kva, c.pf) for c in load(sheet_with(tmp_path, "loads", LOADS, edit)).loads] == [
        (100, 0.8),
        (300, 0.8),
    ]


@pytest.mark.parametrize(("result", "code"), [("#DIV/0!", "spreadsheet_error"), ("", "uncomputed")])
def test_a_formula_with_no_number_is_not_a_blank(tmp_path, result, code):
    sheet_with(tmp_path, "loads", LOADS, lambda _, sheet: sheet.write_formula(1, 3, "=1/0", None, result))
    assert errors(tmp_path) == [("loads.xlsx", 2, "pf", code)]


def test_a_sequence_that_became_a_date(tmp_path):
    def dated(day):
        rows = [["id", "kind", "element", "bus", "sequence"], ["R", "recloser", "L1", "MV"]]
        edit = lambda book, sheet: sheet.write_datetime(1, 4, day, book.add_format({"num_format": "d-mmm"}))  # noqa: E731
        return sheet_with(tmp_path, "devices", rows, edit)

    assert load(dated(datetime.date(2026, 2, 2))).devices[0].sequence == (2, 2)
    assert errors(dated(datetime.date(2026, 3, 1))) == [("devices.xlsx", 2, "sequence", "turned_into_date")]
    (tmp_path / "devices.xlsx").unlink()
    small(tmp_path, devices="id,kind,element,bus,sequence\nR,recloser,L1,MV,02-feb")
    assert load(tmp_path).devices[0].sequence == (2, 2)


def test_stray_files_are_named_but_are_no_part_of_the_study(tmp_path):
    small(tmp_path, moters="id,bus", notes="x")
    write_workbook(tmp_path / "prices.xlsx", {"Sheet1": [["a"]]})
    write_project(tmp_path / "results", faults="x", settings="x")
    (tmp_path / "~$prices.xlsx").write_bytes(b"lock")
    project = load(tmp_path)
    assert [found[0] for found in summary(project.strays)] == ["moters.csv", "notes.csv", "prices.xlsx"]
    assert project.strays[0].fix.values == {"name": "motors"}
    assert set(project.files) == {"study.yaml", "buses.csv", "sources.csv", "transformers.csv", "lines.csv"}
    assert project.warnings == ()


def test_one_stray_byte_does_not_spoil_utf8(tmp_path):
    small(tmp_path)
    text = "id,kv,name\nHV,66,Pórtico Ñ X\nMV,20,\nEND,20,\n"
    (tmp_path / "buses.csv").write_bytes(text.encode().replace(b"X", b"\xe9"))
    assert load(tmp_path).buses[0].name == "Pórtico Ñ é"
    (tmp_path / "buses.csv").write_bytes(text.replace("Pórtico Ñ", "Подстанция").encode("cp1251"))
    assert errors(tmp_path) == [("buses.csv", 2, "", "not_text")]
