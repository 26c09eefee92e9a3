"""`fault` and `explain`."""

import re

import pytest

from protstudy.audit.explanation import explain
from protstudy.cli.explanations import print_explanation
from protstudy.language import Language, available
from tests.cli.running import protstudy
from tests.support import case, example, write_project

# 10 kA at 20 kV with no resistance is 1.1547 Ω, and the line doubles it: 5 kA at B, for 3ph and lg alike.
RADIAL = {
    "buses": "id,kv\nA,20\n[b]B,20\nC,20",
    "sources": "id,bus,sc3_ka,r_x\nS,A,10,0",
    "lines": "id,from_bus,to_bus,r1_ohm,x1_ohm,r0_ohm,x0_ohm\nL,A,[b]B,0,1.1547,0,1.1547\nM,[b]B,C,1,1,3,3",
    "loads": "id,bus,kva\nD,C,1000",
}
PROTECTED = {
    "devices": "id,kind,element,bus,ct_primary_a\nUP,relay,L,A,100\nDOWN,relay,M,[b]B,100",
    "settings": """
        device,function,curve,pickup_a,dial,delay_s
        UP,51,DT,200,,0.5
        UP,50,OFF,,,
        DOWN,51,DT,100,,0.3
        DOWN,50,OFF,,,
    """,
}


def line_with(text, start):
    return next(line for line in text.splitlines() if line.strip().startswith(start))


def test_a_fault_in_a_project_with_no_devices(tmp_path):
    text = protstudy("fault", write_project(tmp_path, **RADIAL), "--type", "lg", "--at", "[b]B").stdout
    assert "[b]B" in text.splitlines()[0]
    assert line_with(text, "Phase A").split()[2:5] == ["5.0000", "∠", "−90.0"]
    assert line_with(text, "Maximum phase").endswith("5.0000 kA")
    assert line_with(text, "A ").split()[1] == "5.7735"  # half of 20/√3 kV
    assert "\nM " not in text
    assert "Sequence of operation" not in text


def test_a_fault_along_a_line_through_a_resistance_in_spanish(tmp_path):
    options = ("--type", "3ph", "--at", "L@50", "--case", "min", "--ohm", "1", "--lang", "es")
    text = protstudy("fault", write_project(tmp_path, **RADIAL), *options).stdout
    assert line_with(text, "Fase A").split()[2:5] == ["5,7735", "∠", "−60,0"]  # 11.547 kV / (1 + j1.732) Ω


def test_who_trips_when_and_who_does_if_it_fails(tmp_path):
    project = write_project(tmp_path, **RADIAL, **PROTECTED)
    text = protstudy("fault", project, "--type", "3ph", "--at", "C").stdout
    first, backup = text.split("Sequence of operation")[1].split("With DOWN failing")
    assert "DOWN" in line_with(first, "0.300")
    assert "UP" not in first
    assert "UP" in line_with(backup, "0.500")


def test_an_open_conductor():
    assert (
        "Positive sequence"
        in protstudy("fault", case("plant"), "--type", "open1", "--at", "ACOMETIDA").stdout
    )


@pytest.mark.parametrize(
    ("options", "named"),
    [
        (("--type", "lg", "--at", "Z9"), "Z9"),
        (("--type", "lg", "--at", "L@150"), "L@150"),
        (("--type", "lg", "--at", "A", "--scenario", "winter"), "winter"),
        (("--type", "lg", "--at", "A", "--ohm", "-1"), "1"),
        (("--type", "lg", "--at", "A", "--ohm", "nan"), "resistance"),
        (("--type", "lll", "--at", "A"), "lll"),
        (("--type", "open1", "--at", "A"), "line"),
    ],
)
def test_a_fault_that_there_is_not(tmp_path, options, named):
    result = protstudy("fault", write_project(tmp_path, **RADIAL), *options, status=2)
    assert named in result.stderr
    assert result.stdout == ""


def test_a_failed_check_is_explained_down_to_its_cells(tmp_path):
    text = protstudy("explain", write_project(tmp_path, **RADIAL, **PROTECTED), "margin:UP:DOWN").stdout
    assert "margin:UP:DOWN: fail" in text
    assert line_with(text, "Result") == "  Result: 0.2 s, and must be at least 0.3 s"
    assert "fault at bus" in line_with(text, "Governing fault")
    assert "delay_s = 0.5" in line_with(text, "settings.csv, row 2")
    assert "x1_ohm = 1.1547" in line_with(text, "lines.csv, row 2")
    assert "sc3_ka = 10" in line_with(text, "sources.csv, row 2")
    assert line_with(text, "criteria.relay_margin_s").endswith("by default: 0.3")
    assert "loads.csv" not in text


def test_a_relay_of_the_plant_in_spanish():
    text = protstudy("explain", case("plant"), "R8", "--lang", "es").stdout
    for part in (
        "R8 51: IEC-SI",
        "Descartado",
        "margin:R8:R7: cumple",
        "Falta determinante",
        "devices.csv, fila 8",
    ):
        assert part in text
    assert "escenario" in line_with(text, "Falta determinante")
    assert "kva = 630" in line_with(text, "loads.csv, fila 2")
    assert "RESTO-B1" not in text
    assert line_with(text, "study.yaml, línea 23").endswith("0,3")


def test_a_transformer_fuse_of_cerro_8_tells_the_links_rejected(capsys):
    print_explanation(explain(example("cerro8"), "B4B"), Language("en"))
    text = capsys.readouterr().out
    assert "B4B fuse: T8" in text  # the published link for 50 kVA
    assert "T6" in text.split("Rejected")[1]
    assert "kva = 50" in line_with(text, "distribution_transformers.csv, row 2")
    assert "(3-4)" in text
    assert "(43-44)" not in text


@pytest.mark.parametrize("name", ["plant", "cerro8", "ring"])
@pytest.mark.parametrize("code", available())
def test_every_kind_of_check_and_device_can_be_explained(capsys, name, code):
    study = example(name)
    checks = {(check.check, check.verdict): check.id for check in study.findings}
    devices = {place.row.traits: place.id for place in study.protection.locations.values()}
    for known in (*checks.values(), *devices.values()):
        print_explanation(explain(study, known), Language(code))
        text = capsys.readouterr().out
        assert known in text
        assert ".csv, " in text or known.startswith("coverage")
        assert not re.search(r"\b(None|nan)\b|[{}]", text)


@pytest.mark.parametrize(
    ("project", "name", "said"),
    [
        ("plant", "margin:R8:R77", "margin:R8:R7"),
        ("plant", "T1", "transformer-damage:T1"),
        ("power-station", "x", "no devices"),
    ],
)
def test_an_unknown_id_gets_the_nearest(project, name, said):
    assert said in protstudy("explain", case(project), name, status=2).stderr
