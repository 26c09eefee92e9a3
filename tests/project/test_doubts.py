"""Whatever may have been misread is a warning and an `input` check, and what is plain is neither."""

import shutil

import pytest
import xlsxwriter

import protstudy
from protstudy.audit.explanation import explain
from protstudy.language import Language
from protstudy.project import load
from protstudy.project.doubts import DOUBTS, doubts
from protstudy.project.equivalents.columns import EQUIVALENTS
from protstudy.project.suggestions import misspelt
from protstudy.starter import create, starter_files
from tests.project.helpers import SMALL, errors, small, summary, warnings, write_workbook

LINES = "id,from_bus,to_bus,length_km,r1_ohm_km,x1_ohm_km,r0_ohm_km,x0_ohm_km"
LINE = "L1,MV,END,2,0.2,0.4,0.5,1.2"
UNITS = "id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,vector_group"
RELAY = "id,kind,element,bus,ct_primary_a,ct_secondary_a\nR,relay,L1,MV,400,5"
MOTORS = "Número,id,bus,kva,kv,x_pct\n1,M1,END,100,20,17\n{},M2,END,100,20,17"


def project_of(folder, study="", **tables):
    return small(folder, study, **{"lines": f"{LINES}\n{LINE}", "devices": RELAY} | tables)


def kinds(folder):
    project = load(folder)
    summary(project.warnings)
    return [doubt.names[-1] for doubt in doubts(project)]


DOUBTED = [
    ("unread-numbers", "sources", "id,bus,sc3_mva,Dato\nG,HV,1500,900"),
    ("unread-quantity", "lines", f"{LINES},C (µF/km)\n{LINE},0.3"),
    ("unread-state", "lines", f"{LINES},Situación\n{LINE},Fuera de servicio"),
    ("unread-table", "Lista de motores", "Tag,Barra,kW\nM1,END,110"),
    ("no-column-number", "loads", "id,bus,kva,,pf\nC,END,100,250,0.9"),
    ("same-quantity", "lines", f"{LINES},Rac (Ω/km)\n{LINE},0.3"),
    ("disagrees", "sources", "id,bus,sc3_mva,r_x,X/R\nG,HV,1500,0.1,25"),
    ("other-voltage", "sources", "id,bus,sc3_ka,kV\nG,HV,12,20"),
    ("set-aside", "sources", "id,bus,sc3_mva,X/R\nG,HV,1500,high"),
    ("count-or-numbering", "motors", MOTORS.format(2)),
    ("turns-ratio", "devices", "id,kind,element,bus,RTC\nR,relay,L1,MV,80"),
    ("ratio-or-resistance", "devices", "id,kind,element,bus,RTC\nR,relay,L1,MV,0.3"),
    ("sequence-words", "devices", "id,kind,element,bus,sequence\nR,recloser,L1,MV,1 foo + 3 bar"),
    ("curve-family", "settings", "device,function,curve,dial\nR,51,Very inverse,4"),
    ("curve-family", "settings", "device,function,curve,dial\nR,51,ANSI VI,1"),
    ("secondary-pickup", "settings", "device,function,pickup_a\nR,50,35"),
    ("multiple-of-what", "settings", "device,function,pickup_a\nR,50,8x"),
    ("delay-or-dial", "settings", "device,function,curve,Tiempo (s)\nR,51,IEC-SI,0.2"),
    ("dash-for-pickup", "settings", "Relé,I> (A),I>> (A)\nR,300,-"),
    ("group-completed", "transformers", f"{UNITS}\nT1,HV,MV,10,66,20,8,Dyn"),
    ("ratings-order", "transformers", f"{UNITS}\nT1,HV,MV,12/10,66,20,8,Dyn11"),
    ("unusual", "transformers", f"{UNITS}\nT1,HV,MV,10,66,20,0.08,Dyn11"),
    ("assumed-power-factor", "loads", "id,bus,kW\nC,END,100"),
    ("size-without-unit", "lines", f"{LINES},conductor\n{LINE},Cu 10"),
    ("conductors-per-phase", "lines", f"{LINES},conductor\n{LINE},2x500 MCM Cu EPR"),
    ("disagrees", "lines", f"{LINES},conductor,Sección (mm²)\n{LINE},XLPE-240-Al,95"),
    ("size-without-unit", "lines", f"{LINES},conductor\n{LINE},3x4 Cu THW"),
    ("unread-quantity", "lines", f"{LINES},Factor de corrección\n{LINE},0.6"),
    ("unread-earthing", "sources", "id,bus,sc3_mva,Neutro\nG,HV,1500,Aislado"),
    ("unread-state", "settings", "device,function,pickup_a,Acción\nR,51N,40,Alarma"),
    ("note-of-state", "lines", f"{LINES}\nNota: los siguientes están fuera de servicio\n{LINE}"),
    ("heading-unread", "sources", ",,Año 2030 mínimo\nid,bus,Scc (MVA)\nG,HV,1500"),
    ("which-function", "settings", "Relé,I> (A),Io> (A),TMS\nR,300,60,0.2"),
    ("dash-for-pickup", "settings", "device,function,pickup_a\nR,50,N/A"),
    ("under-low-set", "settings", "Relé,51 Pickup (A sec),50 Pickup (A)\nR,4,60"),
    ("turns-ratio", "devices", "id,kind,element,bus,CTR\nR,relay,L1,MV,80"),
    ("ampacity-of-all", "lines", f"{LINES},parallel,Iz (A)\n{LINE},2,600"),
    ("unread-numbers", "sources", "id,bus,sc3_ka,Io (A)\nG,HV,12,300"),
    ("unread-quantity", "settings", "Relé,I> (A),TMS,Io (A)\nR,300,0.1,20"),
    ("unread-numbers", "devices", "id,kind,element,bus,CT,Ics (kA)\nR,relay,L1,MV,400/5 5P20,6"),
    ("unread-quantity", "lines", f"{LINES},Peak current (A)\n{LINE},120"),
    ("unread-earthing", "sources", "id,bus,sc3_mva,Sistema\nG,HV,1500,Aislado"),
    ("unread-earthing", "transformers", f"{UNITS},Scheme\nT1,HV,MV,10,66,20,8,Dyn11,Resistance-grounded"),
    ("unread-state", "settings", "device,function,pickup_a,Trip\nR,50,3000,N"),
    ("unread-state", "settings", "device,function,pickup_a,Acción\nR,50,3000,Solo señalización"),
    ("unread-unit", "settings", "device,function,pickup_a,delay_s,Ud\nR,50,3000,1,ciclos"),
    ("unread-choice", "motors", "id,bus,kva,kv,x_pct,Accionamiento\nM,END,100,20,17,Variador"),
    ("note-unused", "lines", f"{LINES},Notas\n{LINE},Fuera de servicio desde mayo"),
    ("note-unused", "switches", "id,from_bus,to_bus,Descripción\nS,MV,MV2,Acople N.A."),
    ("note-unused", "sources", "id,bus,sc3_mva,Notas\nG,HV,1500,Red con neutro aislado"),
    ("note-unused", "transformers", f"{UNITS},Notes\nT1,HV,MV,10,66,20,8,Dyn11,400 A NGR"),
    ("note-unused", "devices", "id,kind,element,bus,CT,Notas\nR,relay,L1,MV,600/5,Conectado en 300/5"),
    ("note-of-unit", "settings", "Ajustes en amperios secundarios\nRelé,I> (A),I>> (A)\nR,20,90"),
    ("note-of-unit", "settings", "Relé,I> (A),I>> (A)\nR,20,90\nNote: all in secondary amps"),
    ("dash-for-level", "sources", "id,bus,sc3_ka,sc1_ka\nG,HV,12,n/a"),
    ("time-without-unit", "settings", "Relay,50P1P,50P1D\nR,40,6"),
    ("unusual-rating", "transformers", f"{UNITS}\nT1,HV,MV,1000,66,20,8,Dyn11"),
    ("unusual-level", "sources", "id,bus,sc3_ka\nG,HV,8450"),
    ("curve-family", "settings", "device,function,curve,dial\nR,51,IEC E,0.3"),
    ("curve-family", "settings", "device,function,curve,dial\nR,51,Moderately inverse,1"),
    ("curve-family", "settings", "device,function,curve,dial\nR,51,Short time inverse,5"),
    ("curve-family", "settings", "device,function,curve,dial\nR,51,Normal inverse,5"),
    ("conductors-per-phase", "lines", f"{LINES},Sección por fase\n{LINE},3x240 Al XLPE"),
    ("conductors-per-phase", "lines", f"{LINES},conductor\n{LINE},2x Hawk"),
    ("disagrees", "loads", "id,bus,kVA,kW\nC,END,100,700"),
    ("disagrees", "loads", "id,bus,kVA,Corriente (A)\nC,END,100,90"),
    ("disagrees", "transformers", f"{UNITS},Conexión AT,Conexión BT\nT1,HV,MV,10,66,20,8,Dyn11,Y,D"),
]


@pytest.mark.parametrize(("kind", "table", "text"), DOUBTED, ids=[each[0] for each in DOUBTED])
def test_doubted(tmp_path, kind, table, text):
    buses = SMALL["buses"] + "\nMV2,20" * (table == "switches")
    assert kinds(project_of(tmp_path, buses=buses, **{table: text})) == [kind]


@pytest.mark.parametrize(
    ("table", "text"),
    [
        ("sources", "Nº,id,bus,sc3_mva,Año\n1,G,HV,1500,1998"),
        ("lines", f"{LINES},Dato 7\n{LINE},12"),
        ("lines", f"{LINES}\n{LINE}\nTotal,,,2,,,,\nNota: longitudes medidas en plano"),
        ("lines", f"{LINES}\n{LINE}\nL2,MV,END,3,0.2,0.4,0.5,1.2\n,,,5,,,,"),
        ("motors", MOTORS.format(2) + "\n3,M3,END,100,20,17"),
        ("settings", "device,function,curve,pickup_a,dial\nR,51,Muy inversa,300,0.2"),
        ("settings", "Relé,I>> (A),t>>\nR,3000,0.05"),
        ("settings", "Relé,I>> (A),t>>\nR,3000,3 s"),
        ("settings", "Relé,I> (A sec)\nR,4\nNota: valores secundarios"),
        ("lines", f"{LINES},Notes\n{LINE},Two spare ducts"),
        ("sources", "id,bus,sc3_ka,sc1_mva,sc1_ka,Notas\nG,HV,12,-,0,Neutro aislado"),
        ("devices", "id,kind,element,bus,CT,Notes\nR,relay,L1,MV,400/5,400:5 since 12/5/2020"),
        ("transformers", f"{UNITS},Io (%),Po (W)\nT1,HV,MV,10,66,20,8,Dyn11,0.4,9000"),
    ],
)
def test_not_doubted(tmp_path, table, text):
    assert kinds(project_of(tmp_path, **{table: text})) == []


REFUSED = [
    ("ct_taps", "devices", "id,kind,element,bus,ct_primary_a\nR,relay,L1,MV,200-400/5"),
    ("metering_class", "devices", "id,kind,element,bus,ct_alf\nR,relay,L1,MV,15 VA cl 0.5"),
    ("shapeless_curve", "settings", "device,function,curve\nR,51,IDMT"),
    ("two_functions", "settings", "device,function,pickup_a\nR,50/51,300"),
    ("no_low_set", "settings", "device,function,pickup_a\nR,50,8 x I>"),
    ("no_ct_for_pickup", "settings", "device,function,pickup_a\nR,87N,0.2 A sec"),
    (
        "bad_ratio",
        "transformers",
        "id,hv_bus,lv_bus,mva,Relación,uk_pct,vector_group\nT1,HV,MV,10,66,8,Dyn11",
    ),
    ("no_level", "sources", "id,bus,3PH peak (kA)\nG,HV,25"),
    ("unknown_id.conductors", "lines", f"{LINES},conductor\n{LINE},3x150 + 3x150 Al XLPE"),
    ("unknown_id.conductors", "lines", f"{LINES},conductor\n{LINE},Hawk 795"),
    ("blank", "lines", f"{LINES}\n{LINE}\nL2,,,2,,,,"),
]


@pytest.mark.parametrize(("code", "table", "text"), REFUSED, ids=[each[0] for each in REFUSED])
def test_refused_with_its_cause(tmp_path, code, table, text):
    assert {found[-1] for found in errors(project_of(tmp_path, **{table: text}))} == {code}


@pytest.mark.parametrize(
    "text",
    [
        "Relé,Curva,TMS,I> (A),I>> (A),t (ms),Curva,TMS,Io> (A)\nR,NI,0.9,300,2000,400,C2,0.05,60",
        "Relé,Curva,I> (A),TMS,Curva,Io> (A),TMS,I>> (A)\nR,NI,300,0.9,C2,60,0.05,2000 A / 400 ms",
        "Relé,I> (A),I>> (A),t (ms),Curva,TMS,Io> (A),Curva,TMS\nR,300,2000,400,NI,0.9,60,C2,0.05",
        "Relé,I> (A),I>> (A),t> (s),t>> (s),Curva,TMS,Io> (A),Curva,TMS\nR,300,2000,,0.4,NI,0.9,60,C2,0.05",
        "Relé,Tap,Curva,Dial,Inst (A),Delay (s),51G1P,51G1C,51G1TD\nR,3.75,NI,0.9,2000,0.4,0.75,C2,0.05",
    ],
)
def test_each_column_goes_to_its_own_function(tmp_path, text):
    project = load(project_of(tmp_path, settings=text))
    assert {row.function: (row.curve, row.pickup_a, row.dial, row.delay_s) for row in project.settings} == {
        "51": ("IEC-SI", 300, 0.9, None),
        "50": (None, 2000, None, 0.4),
        "51N": ("IEC-VI", 60, 0.05, None),
    }
    assert project.warnings == ()


@pytest.mark.parametrize(
    ("cell", "va"), [("600:5 C200", 50), ("600:1 C200", 10), ("1200:5 MR (300:5) C400", 25)]
)
def test_an_ansi_class_is_its_voltage_at_twenty_times_the_rating(tmp_path, cell, va):
    device = load(project_of(tmp_path, devices=f"id,kind,element,bus,CT\nR,relay,L1,MV,{cell}")).devices[0]
    assert (device.ct_alf, device.ct_va) == (20, va)


def test_a_51g_is_on_the_phase_cts_unless_it_is_a_neutrals(tmp_path):
    rows = "device,function,Pickup (A sec)\nR,51G,0.5"
    found = load(project_of(tmp_path / "line", settings=rows)).settings[0]
    assert (found.function, found.pickup_a) == ("51N", 0.5 * 400 / 5)
    earthed = f"{UNITS},lv_neutral_r_ohm\nT1,HV,MV,10,66,20,8,Dyn11,20"
    project_of(tmp_path / "unit", settings=rows, transformers=earthed, devices=RELAY.replace("L1", "T1"))
    assert [found[-1] for found in errors(tmp_path / "unit")] == ["no_ct_for_pickup"]


def test_what_release_1_0_left_unread_is_never_an_error(tmp_path):
    sources = "id,bus,sc3_ka,Icc 1F (kA),X/R\nG,HV,12,10,n/s\nH,HV,12,30,20\nK,HV,12,9,25"
    project_of(tmp_path, sources=sources)
    project = load(tmp_path)
    assert set(kinds(tmp_path)) >= {"set-aside"}
    assert [(each.sc1_ka, each.r_x) for each in project.sources] == [(10, 0.1), (None, 0.05), (9, 0.04)]


def test_a_doubt_is_a_check_that_keeps_its_id_until_it_is_accepted(tmp_path):
    name = "input:switches:S1:Estado:open-or-not-applicable"
    rows = ["S1,MV,END,N/A", "S2,MV,END,abierto"]
    for order, accepted in ((rows, ""), (rows[::-1], "It is the tie")):
        tables = {"accepted": f"check,reason\n{name},{accepted}"} if accepted else {}
        switches = "\n".join(["id,from_bus,to_bus,Estado", *order])
        study = protstudy.run(load(small(tmp_path, switches=switches, **tables)))
        assert study.checks[["id", "verdict", "accepted"]].to_numpy().tolist() == [
            [name, "not-checked", accepted]
        ]
    assert [basis.name for basis in explain(study, name).rows] == ["S1"]


def sheet_of_lines(folder, edit):
    project_of(folder)
    (folder / "lines.csv").unlink()
    with xlsxwriter.Workbook(folder / "lines.xlsx") as book:
        edit(book, book.add_worksheet(), book.add_format({"font_strikeout": True}))
    return folder


@pytest.mark.parametrize(
    ("mark", "place"),
    [
        (lambda sheet, struck: sheet.write(2, 0, "L2", struck), (3, "", "struck_row")),
        (lambda sheet, struck: sheet.write(2, 3, 2, struck), (3, "length_km", "struck_cell")),
        (
            lambda sheet, struck: sheet.write_rich_string(2, 3, struck, "1", "2"),
            (3, "length_km", "struck_cell"),
        ),
        (
            lambda sheet, struck: (
                struck.set_font_strikeout(False),
                struck.set_num_format('0" m"'),
                sheet.write(2, 3, 2, struck),
            ),
            (1, "length_km", "shown_unit"),
        ),
        (lambda sheet, _: sheet.set_row(2, options={"hidden": True}), (3, "", "hidden_row")),
        (
            lambda sheet, _: sheet.set_column(4, 4, options={"hidden": True}),
            (1, "r1_ohm_km", "hidden_column"),
        ),
    ],
)
def test_hidden_or_struck_through(tmp_path, mark, place):
    def edit(_, sheet, struck):
        for number, row in enumerate((LINES, LINE, LINE.replace("L1", "L2"))):
            sheet.write_row(number, 0, row.split(","))
        mark(sheet, struck)

    assert warnings(sheet_of_lines(tmp_path, edit)) == [("lines.xlsx", *place)]
    assert len(kinds(tmp_path)) == 1


def test_a_merged_header_of_two_rows_over_units_and_a_banner(tmp_path):
    def edit(_, sheet, __):
        for column, name in enumerate(("Tramo", "Desde", "Hasta", "Longitud")):
            sheet.merge_range(0, column, 1, column, name)
        sheet.merge_range(0, 4, 0, 5, "Secuencia cero")
        sheet.merge_range(0, 6, 0, 7, "Secuencia positiva")
        sheet.write_row(1, 4, ["R", "X", "R", "X"])
        sheet.write_row(2, 3, ["m", *["Ω/km"] * 4])
        sheet.merge_range(3, 0, 3, 7, "ALIMENTADOR NORTE")
        sheet.write_row(4, 0, ["L1", "MV", "END", 2000, 0.5, 1.2, 0.2, 0.4])

    project = load(sheet_of_lines(tmp_path, edit))
    assert (project.lines, project.warnings) == (load(project_of(tmp_path / "clean")).lines, ())


def test_a_firms_own_headers(tmp_path):
    study = (
        "headers:\n  K1: id\n  Zona: ignore\n  K9: nonsense\n  lines:\n    K2: length (m)\n    X: x0_ohm_km\n"
    )
    lines = "K1;from_bus;to_bus;K2;x1_ohm_km;X;Zona\nL1;MV;END;250;0,4;1,2;7"
    project = load(small(tmp_path, study, lines=lines))
    assert (project.lines[0].id, project.lines[0].length_km, project.lines[0].x0_ohm_km) == ("L1", 0.25, 1.2)
    assert summary(project.warnings) == [("study.yaml", 5, "headers.K9", "unknown_mapping")]


@pytest.mark.parametrize(("code", "xlsx"), [("en", True), ("es", True), ("es", False)])
def test_the_results_settings_can_be_copied_into_any_new_project(tmp_path, code, xlsx):
    create(tmp_path, starter_files(Language(code), xlsx))
    chosen = protstudy.run(load(tmp_path)).settings
    chosen.to_csv(tmp_path / "settings.csv", index=False)
    project = load(tmp_path)
    kept = protstudy.run(project).settings
    assert (project.warnings, set(kept.origin)) == ((), {"given"})
    assert kept.pickup_a.equals(chosen.pickup_a)


def test_a_table_with_rows_in_two_places_is_refused(tmp_path):
    small(tmp_path)
    write_workbook(tmp_path / "red.xlsx", {"Barras": [row.split(",") for row in SMALL["buses"].split()]})
    assert [found[-1] for found in errors(tmp_path)] == ["duplicate_table"]


def test_an_unread_table_is_among_the_inputs(tmp_path):
    first = load(project_of(tmp_path / "first", moters="id,bus,kv\nM1,END,20"))
    shutil.copytree(first.folder, tmp_path / "again", ignore=lambda _, names: set(names) - first.files.keys())
    assert load(tmp_path / "again").warnings == first.warnings != ()


@pytest.mark.parametrize(
    ("typed", "names", "meant"),
    [
        ("STIE", ["SITE", "SUB"], "SITE"),
        ("BARRA NROTE 2", ["BARRA NORTE 1", "BARRA NORTE 2"], "BARRA NORTE 2"),
        ("T11", ["T1"], None),
        ("CCM-B", ["CCM-A"], None),
        ("TRB", ["TRA"], None),
        ("Cu 35", ["Cu-350"], None),
        ("ACAR-4/0", ["ACSR-4/0"], None),
        ("CGBT1", ["CGMT1"], None),
        ("LVBUS", ["HVBUS"], None),
        ("MDB", ["MSB"], None),
        ("X/R", ["R/X", "r_x"], None),
        ("sc3_kva", ["sc3_mva"], None),
    ],
)
def test_a_suggestion_corrects_spelling_only(typed, names, meant):
    assert misspelt(typed, names, of_equipment=True) == meant


def test_every_doubt_and_equivalent_has_words():
    keys = [f"input.{code}.says" for code in DOUBTS]
    keys += [f"input.equivalent.{name}" for table in EQUIVALENTS.values() for name in table]
    assert [key for key in keys if key not in Language("es").texts] == []


@pytest.mark.parametrize("name", ["Inversores", "accepted", "selectivity"])
def test_a_list_that_release_1_0_0_passed_over_is_a_doubt(name, tmp_path):
    project = load(small(tmp_path, **{name: "Marca,Modelo,Precio\nSMA,X1,200"}))
    assert [each.names[-1] for each in doubts(project)] == ["table-set-aside"]


@pytest.mark.parametrize(("ratio", "doubted"), [("120:1", True), ("400:1", False), ("600:5", False)])
def test_a_ratio_to_one_that_is_no_standard_rating_is_a_doubt(ratio, doubted, tmp_path):
    project = load(small(tmp_path, devices=f"id,kind,element,bus,CT ratio\nR1,relay,L1,MV,{ratio}"))
    assert ("ratio-to-one" in [each.names[-1] for each in doubts(project)]) == doubted
