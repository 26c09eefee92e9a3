"""Each mistake is reported once, at its own cell, and nothing else is reported with it."""

import pickle

import pytest

from protstudy.language import Language
from protstudy.project import describe, load
from tests.project.helpers import SMALL, errors, refusal, small, summary, warnings
from tests.support import case

LINES = "id,from_bus,to_bus,length_km,x1_ohm_km,x0_ohm_km"
TRANSFORMERS = "id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,ur_pct,vector_group"
DEVICES = "id,kind,element,bus,model,sequence"
GENERATORS = "id,bus,mva,kv,x1_pct,x_transient_pct,unit_transformer"
SETTINGS = "device,function,curve,pickup_a"
CURVES = "id,limit,current_a,time_s"
DRAWN = "id,from_bus,to_bus,length_km,geometry,conductor"
KINDS = "Give the id of a line, switch, transformer, source, machine or load."
AROUND = {
    "geometries": "id,phase,x_m,y_m\nflat,A,-1,9\nflat,B,0,9\nflat,C,1,9\none,A,0,9",
    "devices": f"{DEVICES}\nR,relay,T1,HV,,\nA,auto,T1,MV,,",
}

MISTAKES = [
    ("lines", f"{LINES}\nL1,MV,EMD,2,0.4,1", 2, "to_bus", "unknown_id.buses"),
    ("lines", f"{LINES}\nL1,MV,END,-2,0.4,1", 2, "length_km", "negative"),
    ("lines", f"{LINES}\nL1,MV,END,nan,0.4,1", 2, "length_km", "not_a_number"),
    ("lines", f"{LINES}\nL1,MV,END,1e999,0.4,1", 2, "length_km", "out_of_range"),
    ("lines", f"{LINES}\nL1,MV,END,2 kV,0.4,1", 2, "length_km", "not_a_number"),
    ("lines", f"{LINES}\nL1,MV,END,,0.4,1", 2, "length_km", "no_length"),
    ("lines", f"{LINES}\nL1,MV,END,2,,1", 2, "x1_ohm_km", "no_impedance"),
    ("lines", f"{LINES}\nL1,HV,END,2,0.4,1", 2, "to_bus", "two_voltages"),
    ("lines", f"{LINES}\nL1,MV,MV,2,0.4,1", 2, "to_bus", "same_bus"),
    ("lines", f"{LINES}\nL1,MV,,2,0.4,1", 2, "to_bus", "blank"),
    ("lines", f"{LINES}\nL1,MV,END,2,0.4,1\nL1,MV,END,2,0.4,1", 3, "id", "duplicate_id"),
    ("lines", f"{LINES}\nL1,MV,END,2,5,0.4,1", 2, "", "split_number"),
    ("lines", f"{LINES}\nL1,MV,END,2.5,0.4,1.1,note", 2, "", "extra_cells"),
    ("lines", f'{LINES}\n"L1,MV,END,2,0.4,1\nL2,MV,END,2,0.4,1', 2, "", "bad_quotes"),
    ("lines", f"{LINES},x1_ohm\nL1,MV,END,2,0.4,1,1", 2, "x1_ohm", "two_impedances"),
    ("lines", f"{LINES},phases\nL1,MV,END,2,0.4,1,AD", 2, "phases", "bad_phases"),
    ("lines", f"{LINES},parallel\nL1,MV,END,2,0.4,1,1.5", 2, "parallel", "not_whole"),
    ("lines", f"{LINES},kind\nL1,MV,END,2,0.4,1,submarine", 2, "kind", "unknown_value"),
    ("lines", f"{LINES},Hasta\nL1,MV,END,2,0.4,1,END", 1, "Hasta", "duplicate_column"),
    ("lines", "id,from_bus,to_bus,Longitud,x1_ohm\nL1,MV,END,2,1", 1, "Longitud", "no_unit"),
    ("lines", "id,from_bus,to_bus,Length (yd),x1_ohm\nL1,MV,END,2,1", 1, "Length (yd)", "unknown_unit"),
    ("lines", f"{DRAWN}\nL1,MV,END,2,flot,LA-56", 2, "geometry", "unknown_id.geometries"),
    ("lines", f"{DRAWN}\nL1,MV,END,2,one,LA-56", 2, "geometry", "few_wires"),
    ("lines", f"{DRAWN}\nL1,MV,END,2,flat,", 2, "conductor", "no_conductor"),
    ("lines", f"{DRAWN}\nL1,MV,END,2,flat,LA-57", 2, "conductor", "unknown_id.conductors"),
    ("lines", f"{DRAWN}\nL1,MV,END,2,flat,XLPE-95-Al", 2, "conductor", "conductor_data"),
    ("geometries", "id,phase,x_m,y_m\ng,A,0,9\ng,B,0,9", 3, "x_m", "wires_coincide"),
    ("geometries", "id,phase,x_m,y_m\ng,A,0,9\ng,A,1,9", 3, "phase", "duplicate_wire"),
    ("buses", "id,kv\nHV,66\nMV,0\nEND,20", 3, "kv", "zero"),
    ("buses", "id,kv,critical\nHV,66,maybe\nMV,20,\nEND,20,", 2, "critical", "not_yes_no"),
    ("buses", "id\nHV\nMV\nEND", 1, "", "missing_column"),
    ("buses", "HV,66\nMV,20\nEND,20", 1, "", "no_header"),
    ("buses", "id,kv", None, "", "no_buses"),
    ("sources", "id,bus,sc3_mva", None, "", "no_supply"),
    ("sources", "id,bus,sc3_mva\nGRID,HV,", 2, "sc3_mva", "no_level"),
    ("sources", "id,bus,sc3_mva,x1_ohm\nGRID,HV,1500,3", 2, "x1_ohm", "level_and_ohms"),
    ("sources", "id,bus,sc3_mva,sc3_ka\nGRID,HV,1500,20", 2, "sc3_ka", "given_twice"),
    ("sources", "id,bus,sc3_mva,sc3_min_ka\nGRID,HV,1500,14", 2, "sc3_min_ka", "min_above_max"),
    ("sources", "id,bus,sc3_mva,sc1_mva\nGRID,HV,1500,2300", 2, "sc1_mva", "earth_level_high"),
    ("transformers", f"{TRANSFORMERS}\nT1,HV,MV,10,66,11.5,8,1,Dyn11", 2, "lv_kv", "far_from_bus"),
    ("transformers", f"{TRANSFORMERS}\nT1,MV,HV,10,66,20,8,1,Dyn11", 2, "hv_bus", "sides_swapped"),
    (
        "transformers",
        f"{TRANSFORMERS}\nT1,HV,MV,10,66,20,8,9,Dyn11",
        2,
        "ur_pct",
        "resistance_above_impedance",
    ),
    ("transformers", f"{TRANSFORMERS}\nT1,HV,MV,10,66,20,8,1,Dyn0", 2, "vector_group", "vector_group"),
    ("transformers", f"{TRANSFORMERS}\nT1,HV,MV,10,66,20,8,1,YNyn0d1", 2, "vector_group", "winding_count"),
    ("generators", f"{GENERATORS}\nG,END,5,20,15,,T1", 2, "unit_transformer", "unit_elsewhere"),
    ("generators", f"{GENERATORS}\nG,MV,5,20,15,,T9", 2, "unit_transformer", "unknown_id.transformers"),
    ("generators", f"{GENERATORS}\nG,MV,5,20,15,12,", 2, "x_transient_pct", "below_other"),
    ("loads", "id,bus,kva\nL1,END,100", 2, "id", "duplicate_id"),
    ("loads", "id,bus,kva,pf\nC,END,100,95", 2, "pf", "out_of_range"),
    ("distribution_transformers", "id,bus,kva\nR,END,100", 2, "id", "duplicate_id"),
    ("distribution_transformers", "id,bus,kva,connection\nD,END,25,single", 2, "phases", "unit_phases"),
    ("devices", f"{DEVICES}\nR,relay,L2,MV,,", 2, "element", "unknown_id.elements"),
    ("devices", f"{DEVICES}\nR,relay,L1,HV,,", 2, "bus", "not_at_end"),
    ("devices", f"{DEVICES}\nR,relay,L1,MV,,\nF,fuse,L1,MV,,", 3, "bus", "same_place"),
    ("devices", f"{DEVICES}\nR,relay,L1,MV,K,", 2, "model", "unknown_curve"),
    ("devices", f"{DEVICES}\nF,fuse,L1,MV,K141,", 2, "model", "unknown_fuse"),
    ("devices", f"{DEVICES}\nR,recloser,L1,MV,,3-2", 2, "sequence", "bad_sequence"),
    ("devices", f"{DEVICES}\nR,recloser,L1,MV,,0-0", 2, "sequence", "bad_sequence"),
    ("devices", f"{DEVICES}\nR,recloser,L1,MV,,01-mar", 2, "sequence", "turned_into_date"),
    ("settings", f"{SETTINGS}\nR9,51,,100", 2, "device", "unknown_id.protected"),
    ("settings", f"{SETTINGS}\nR,fuse,K10,", 2, "function", "wrong_function"),
    ("settings", f"{SETTINGS}\nR,51,,100\nR,51,,120", 3, "function", "duplicate_setting"),
    ("settings", f"{SETTINGS}\nA,fuse,K10,\nA,sectionalizer,,50", 3, "function", "fuse_and_sectionalizer"),
    ("curves", f"{CURVES}\nX,,10,5", 2, "current_a", "few_points"),
    ("curves", f"{CURVES}\nX,,10,5\nX,,20,6", 3, "time_s", "rising_curve"),
    ("curves", f"{CURVES}\nX,min,10,50\nX,min,99,2\nX,max,10,5\nX,max,99,1", 4, "limit", "limits_swapped"),
]


@pytest.mark.parametrize(("table", "text", "row", "column", "code"), MISTAKES, ids=[m[-1] for m in MISTAKES])
def test_mistake(tmp_path, table, text, row, column, code):
    assert errors(small(tmp_path, **AROUND | {table: text})) == [(f"{table}.csv", row, column, code)]


def test_a_phase_must_come_from_somewhere(tmp_path):
    lines = "id,from_bus,to_bus,phases,x1_ohm\nL1,MV,END,A,1\nL2,END,FAR,B,1\nL3,FAR,LAST,B,1"
    units = "id,bus,kva,phases\nD1,END,25,\nD2,END,25,C"
    small(tmp_path, buses=SMALL["buses"] + "\nFAR,20\nLAST,20", lines=lines, distribution_transformers=units)
    assert errors(tmp_path) == [
        ("distribution_transformers.csv", 3, "phases", "missing_phases"),
        ("lines.csv", 3, "phases", "missing_phases"),
    ]


def test_a_family_of_the_projects_curves(tmp_path):
    curves = f"{CURVES}\nHH-25,,80,10\nHH-25,,400,0.01\nHH-40,min,130,10\nHH-40,min,700,0.01"
    small(tmp_path, curves=curves, devices=f"{DEVICES}\nF,fuse,L1,MV,hh,")
    assert ("curves.csv", 4, "limit", "one_limit") in warnings(tmp_path)
    small(tmp_path, curves=curves.replace("min", ""), devices=f"{DEVICES}\nF,fuse,L1,MV,hh,")
    assert load(tmp_path).devices[0].model == "HH"


def test_every_problem_is_listed_at_once_with_its_fix(tmp_path):
    small(
        tmp_path,
        study="languages: [es]\ncriteria: {relay_margn_s: 0.3}\nscenarios:\n  a: {open: [T11, LL1]}\n",
        lines=f"{LINES}\nL1,MV,EMD,-2,0.4,1\nL2,HV,END,x,0.4,1",
    )
    error = pickle.loads(pickle.dumps(refusal(tmp_path)))
    assert str(error).splitlines() == [
        "lines.csv, row 2, column length_km: The value cannot be negative, and it is -2. Check its sign.",
        'lines.csv, row 2, column to_bus: There is no bus "EMD". Did you mean "END"?',
        'lines.csv, row 3, column length_km: "x" is not a number. Type one number, in the column\'s unit.',
        'lines.csv, row 3, column to_bus: "L2" joins two voltages: bus "HV" at 66 kV and bus "END" at 20 kV. '
        "Check its ends and their voltages, or put a transformer between them.",
        'study.yaml, line 3, key criteria.relay_margn_s: "relay_margn_s" is not a known criterion. '
        'Did you mean "relay_margin_s"?',
        'study.yaml, line 5, key scenarios.a.open: There is no element "T11". ' + KINDS,
        'study.yaml, line 5, key scenarios.a.open: There is no element "LL1". ' + KINDS,
    ]
    assert error.languages == ("es",)
    assert describe(error.problems[1], Language("es-419")) == (
        "lines.csv, fila 2, columna to_bus: No existe el nodo «EMD». ¿Quería decir «END»?"
    )


def test_a_table_given_twice_or_in_an_old_workbook(tmp_path):
    small(tmp_path, Barras=SMALL["buses"])
    (tmp_path / "motors.xls").write_bytes(b"old")
    (tmp_path / "loads.xlsx").write_bytes(b"not a workbook")
    found = {(file, code) for file, _, _, code in errors(tmp_path)}
    assert found == {
        ("buses.csv", "duplicate_table"),
        ("motors.xls", "old_workbook"),
        ("loads.xlsx", "bad_workbook"),
    }


def test_no_folder(tmp_path):
    assert errors(tmp_path / "absent") == [("absent", None, "", "no_folder")]


DOUBTS = [
    ("lines", f"{LINES},colour\nL1,MV,END,2,0.4,1,red", 1, "colour", "unknown_column"),
    ("lines", f"{LINES},\nL1,MV,END,2,0.4,1,red", 2, "", "no_column"),
    ("lines", f"{LINES}\nL1,MV,END,2000,0.4,1", 2, "length_km", "unusual_length"),
    ("lines", f"{LINES}\nL1,MV,END,2,0.0004,1", 2, "x1_ohm_km", "unusual_reactance"),
    ("lines", f"{LINES}\nL1,MV,END,2,0.4,", 2, "x0_ohm_km", "no_zero_sequence"),
    ("lines", "id,from_bus,to_bus,r1_ohm,r0_ohm\nL1,MV,END,1,3", 2, "x1_ohm", "no_reactance"),
    ("lines", f"{LINES},geometry\nL1,MV,END,2,0.4,1,flat", 2, "geometry", "unused_beside"),
    ("buses", "id,Tensión\nHV,66\nMV,20\nEND,20", 1, "Tensión", "assumed_unit"),
    ("buses", SMALL["buses"] + "\nISLAND,20", 5, "id", "unsupplied"),
    ("sources", "id,bus,sc3_ka\nGRID,HV,1500", 2, "sc3_ka", "unusual_level"),
    ("sources", "id,bus,sc3_mva\nGRID,HV,13", 2, "sc3_mva", "unusual_level"),
    ("sources", "id,bus,sc3_mva,r_x\nGRID,HV,1500,10", 2, "r_x", "unusual"),
    ("transformers", f"{TRANSFORMERS}\nT1,HV,MV,10,66,20,0.08,0,Dyn11", 2, "uk_pct", "unusual"),
    ("transformers", f"{TRANSFORMERS}\nT1,HV,MV,1000,66,20,8,0,Dyn11", 2, "mva", "unusual_rating"),
    ("transformers", f"{TRANSFORMERS}\nT1,HV,MV,10,66,23,8,0,Dyn11", 2, "lv_kv", "far_from_bus"),
    ("loads", "id,bus,kva,neutral_r_ohm\nC,END,100,5", 2, "neutral_r_ohm", "unused_neutral"),
    ("loads", "C0,END,100\nid,bus,kva\nC,END,100", 1, "", "above_header"),
    ("loads", "", None, "", "empty_file"),
    ("conductors", "id,section_mm2,r_ohm_km\nX,95,0.00032", 2, "r_ohm_km", "unusual"),
    ("conductors", "id,section_mm2,radius_mm\nX,147,17.5", 2, "radius_mm", "diameter_for_radius"),
    ("devices", f"{DEVICES}\nF,fuse,L1,MV,,2-2", 2, "sequence", "unused_value"),
]


@pytest.mark.parametrize(("table", "text", "row", "column", "code"), DOUBTS, ids=[d[-1] for d in DOUBTS])
def test_doubt(tmp_path, table, text, row, column, code):
    assert warnings(small(tmp_path, **AROUND | {table: text})) == [(f"{table}.csv", row, column, code)]


def test_the_published_reactances_that_halved_the_plants_currents():
    assert warnings(case("plant-as-printed")) == [
        ("lines.csv", row, "x1_ohm_km", "unusual_reactance") for row in (2, 3)
    ]


@pytest.mark.parametrize(
    "name", ["plant", "cerro8", "power-station", "ring", "iec-tr", "motors", "four-wire"]
)
def test_sound_projects_get_no_warning(name):
    assert warnings(case(name)) == []


def test_a_warning_down_a_whole_column_is_counted(tmp_path):
    rows = "".join(f"\nL{number},MV,END,2,4,1" for number in range(50))
    found = load(small(tmp_path, lines=LINES + rows)).warnings
    assert summary(found)[-1] == ("lines.csv", 22, "x1_ohm_km", "more_warnings")
    assert (len(found), found[-1].message.values["number"]) == (21, 30)
