import datetime

import pytest
import yaml

from protstudy.criteria import Criteria
from protstudy.language import Language, shipped_texts
from protstudy.project import describe, load
from protstudy.project.model import Cell, Detail, Options, Revision, Scenario, Signature
from tests.project.helpers import SMALL, errors, small, warnings


def options(folder, study, **tables):
    return load(small(folder, study=study, **tables)).options


def test_keys_and_values_in_spanish(tmp_path):
    small(tmp_path)
    (tmp_path / "study.yaml").unlink()
    text = """
Título: {ES: Estudio, inglés: Study}
Revisión: 01
Fecha: 21 de diciembre de 2026
Idiomas: Español, en
Frecuencia (Hz): 60 Hz
Método: CEI 60909
Papel: Carta
Cargas en faltas: sí
Criterios:
  Margen entre relés: 0,25
  Utilización: 70 %
  Resistencia de falta: [0, 20]
  Curva plana desde: nunca
  Curva del relé: iec_vi
  Inserción: [[12, 0.1]]
Escenarios:
  Sin línea: {Abiertos: l1}
Detalles:
  - bifásica a tierra end
  - {Falta: 3PH, En: "l1 @ 12,5 %", Escenario: sin linea, Caso: mín, Ohmios: 5}
Revisiones:
  - {Revisión: 0, Fecha: 31/03/2026, Descripción: Emisión, Por: AB}
Firmas:
  - {Cargo: Autor, Nombre: AB}
Secciones:
  Conclusiones: Texto
"""
    (tmp_path / "Estudio.yml").write_bytes(text.encode("cp1252"))
    found = load(tmp_path).options
    assert found == Options(
        title={"es": "Estudio", "en": "Study"},
        revision="01",
        date=datetime.date(2026, 12, 21),
        frequency_hz=60,
        method="iec60909",
        paper="letter",
        loads_in_faults=True,
        criteria=Criteria(
            relay_margin_s=0.25,
            utilization=0.7,
            earth_fault_ohm=(0, 20),
            curve_flat_above=None,
            relay_curve="IEC-VI",
            inrush=((12, 0.1),),
        ),
        scenarios=(Scenario(name="Sin línea", open=("L1",)),),
        details=(
            Detail(fault="llg", at="END"),
            Detail(fault="3ph", at="L1@12.5", scenario="Sin línea", case="min", ohm=5),
        ),
        revisions=(Revision(revision="0", date=datetime.date(2026, 3, 31), description="Emisión", by="AB"),),
        signatures=(Signature(role="Autor", name="AB"),),
        sections={"conclusions": "Texto"},
    )
    assert found.cells["criteria.relay_margin_s"] == Cell("Estudio.yml", 11, "Criterios.Margen entre relés")


def test_ids_that_yaml_would_take_for_something_else(tmp_path):
    switches = "id,from_bus,to_bus,closed\nno,MV,END,no\n010,MV,END,\n1.10,MV,END,\n4,MV,END,"
    found = options(
        tmp_path, "scenarios:\n  on: {open: [010, 1.10, 4.0], close: [no]}\n  2:\n", switches=switches
    )
    assert found.scenarios == (
        Scenario(name="on", open=("010", "1.10", "4"), close=("no",)),
        Scenario(name="2"),
    )


def test_scenarios_as_a_list_and_by_alias(tmp_path):
    study = "scenarios:\n  - normal\n  - &a {name: a, open: [L1]}\n  - {<<: *a, name: b}\n  - c: {open: T1}\n"
    found = [(scenario.name, scenario.open) for scenario in options(tmp_path, study).scenarios]
    assert found == [("normal", ()), ("a", ("L1",)), ("b", ("L1",)), ("c", ("T1",))]


@pytest.mark.parametrize(
    "typed",
    [
        "2026-12-21",
        "2026-12-21T10:00:00Z",
        "2026/12/21",
        "20261221",
        "21/12/2026",
        "12/21/2026",
        "21.12.26",
        "21-dic-2026",
        "December 21st, 2026",
        "lunes, 21 de diciembre del 2026",
    ],
)
def test_dates(tmp_path, typed):
    assert options(tmp_path, f"date: {typed}").date == datetime.date(2026, 12, 21)


@pytest.mark.parametrize(
    ("study", "line", "key", "code"),
    [
        ("date: 01/02/2026", 2, "date", "ambiguous_date"),
        ("date: 2026-02-30", 2, "date", "not_a_date"),
        ("format: 2\nnew_key: [", 4, "", "bad_yaml"),
        ("format: 2\ncriteria: {new: 1}", 2, "format", "newer_format"),
        ("title: Study: part one", 2, "", "bad_yaml"),
        ("title: {es: Red, planta y línea}", 2, "title", "not_by_language"),
        ("frecuencia: 60", 2, "frecuencia", "duplicate_key"),
        ("metod: iec60909", 2, "metod", "unknown_key"),
        ("method: ansi", 2, "method", "unknown_value"),
        ("breaker_s: 0.1", 2, "breaker_s", "misplaced_criterion"),
        ("base_mva: [1]", 2, "base_mva", "not_scalar"),
        ("lv_tolerance_pct: 8", 2, "lv_tolerance_pct", "unknown_value"),
        ("languages: [es, fr]", 2, "languages", "unknown_language"),
        ("criteria: 3", 2, "criteria", "not_mapping"),
        ("criteria: {dial_min: 2}", 2, "criteria.dial_min", "dial_range"),
        ("criteria: {dial_step: 0}", 2, "criteria.dial_step", "zero"),
        ("criteria: {inrush: [[12]]}", 2, "criteria.inrush", "bad_points"),
        ("criteria:\n  earth_fault_ohm: 0,20", 3, "criteria.earth_fault_ohm", "list_or_decimal"),
        ("criteria: {relay_curve: K}", 2, "criteria.relay_curve", "unknown_curve"),
        ("scenarios:\n  a: {}\n  a: {}", 4, "scenarios.a", "duplicate_key"),
        ("scenarios:\n  a: {close: [L1]}", 3, "scenarios.a.close", "unknown_id.switches"),
        ("scenarios:\n  a: {close: [S], open: [S]}", 3, "scenarios.a.close", "open_and_closed"),
        ("details: [lg]", 2, "details.1", "missing_key"),
        ("details: [lg X]", 2, "details.1.at", "unknown_id.buses"),
        ("details: [open1 END]", 2, "details.1.at", "unknown_id.lines"),
        ("details: [lg L1@150]", 2, "details.1.at", "out_of_range"),
        ("details: [{fault: lg, at: MV, scenario: x}]", 2, "details.1.scenario", "unknown_id.scenarios"),
        ("sections: {intro: Text}", 2, "sections.intro", "unknown_key"),
        ("logo: absent.png", 2, "logo", "no_logo"),
        ("logo: buses.csv", 2, "logo", "logo_kind"),
        ("logo: ../logo.png", 2, "logo", "outside"),
        ("logo: C:\\logo.png", 2, "logo", "outside"),
    ],
)
def test_mistake(tmp_path, study, line, key, code):
    small(tmp_path, study=study + "\n", switches="id,from_bus,to_bus\nS,MV,END")
    assert errors(tmp_path) == [("study.yaml", line, key, code)]


def test_a_detail_needs_the_phases_of_its_fault(tmp_path):
    lines = "id,from_bus,to_bus,phases,x1_ohm\nL1,MV,END,B,1"
    small(tmp_path, study="details: [lg END, 3ph MV, ll END, 3ph L1@50]", lines=lines)
    assert errors(tmp_path) == [("study.yaml", 2, f"details.{n}.at", "too_few_phases") for n in (3, 4)]


def test_doubts(tmp_path):
    small(tmp_path, study="job_number: 17\ncriteria: {relay_margin_s: 300}")
    assert warnings(tmp_path) == [
        ("study.yaml", 2, "job_number", "ignored_key"),
        ("study.yaml", 3, "criteria.relay_margin_s", "unusual"),
    ]


def test_without_a_study_file_the_frequency_is_assumed_aloud(tmp_path):
    small(tmp_path)
    (tmp_path / "study.yaml").unlink()
    assert load(tmp_path).options == Options()
    assert warnings(tmp_path) == [("study.yaml", None, "frequency_hz", "no_frequency")]


def put(folder, name, text):
    (folder / name).parent.mkdir(parents=True, exist_ok=True)
    (folder / name).write_text(text, encoding="utf-8")


def test_the_logo_templates_and_texts_are_part_of_the_project(tmp_path):
    small(tmp_path, study="logo: Art\\Logo.SVG")
    put(tmp_path, "art/logo.svg", "<svg/>")
    put(tmp_path, "art/unused.svg", "<svg/>")
    put(tmp_path, "templates/sections/cover.html", "<p>")
    put(tmp_path, "templates/texts/es/own.yaml", "input:\n  did_you_mean: ¿Será {name}?\n")
    project = load(tmp_path)
    own = {"art/logo.svg", "templates/sections/cover.html", "templates/texts/es/own.yaml", "study.yaml"}
    assert set(project.files) == own | {f"{table}.csv" for table in SMALL}
    assert project.options.logo == "art/logo.svg"
    assert Language("es", project.texts["es"])("input.did_you_mean", name="4") == "¿Será 4?"


@pytest.mark.parametrize("text", ["{nombre}", "{name", "{name.__class__}", "{name:999999999}"])
def test_an_own_text_may_use_only_its_values(tmp_path, text):
    put(small(tmp_path), "templates/texts/es/own.yaml", f"input:\n  did_you_mean: '{text}'\n")
    assert errors(tmp_path) == [("templates/texts/es/own.yaml", 2, "input.did_you_mean", "bad_placeholder")]


def test_a_language_of_the_projects_own(tmp_path):
    put(small(tmp_path, study="languages: [es-MX]"), "templates/texts/es-MX/own.yaml", "format: {decimal: .}")
    assert load(tmp_path).options.languages == ("es-MX",)
    put(small(tmp_path, study="languages: [fr]"), "templates/texts/fr/own.yaml", "format: {decimal: ','}")
    assert errors(tmp_path) == [("study.yaml", 2, "languages", "missing_texts")]


def translated(folder, keys, prefix=""):
    texts = {prefix + key: shipped_texts("en")[key] for key in keys}
    put(small(folder, study="languages: [fr]"), "templates/texts/fr/all.yaml", yaml.safe_dump(texts))
    return folder


def test_a_translation_that_lacks_later_texts_is_told_their_keys(tmp_path):
    # Version 1.0.0 had 2,193 texts, and nine tenths of that is 1,974.
    keys = list(shipped_texts("en"))
    assert warnings(translated(tmp_path, keys[:1974])) == [("study.yaml", 2, "languages", "untranslated")]
    words = describe(load(tmp_path).warnings[0], Language("en"))
    assert [key for key in keys[1974:] if key not in words] == []
    assert errors(translated(tmp_path, keys[:1973])) == [("study.yaml", 2, "languages", "missing_texts")]


def test_a_translation_under_the_wrong_keys_is_refused(tmp_path):
    folder = translated(tmp_path, shipped_texts("en"), prefix="fr.")
    assert errors(folder) == [("study.yaml", 2, "languages", "missing_texts")]


@pytest.mark.parametrize("link", ["logo.png", "loads.csv", "templates"])
def test_nothing_is_read_through_a_link_that_leaves_the_folder(tmp_path, link):
    put(tmp_path, "elsewhere/file", "id,bus,kva")
    folder = small(tmp_path / "project", study="logo: logo.png" if link == "logo.png" else "")
    try:
        (folder / link).symlink_to(tmp_path / ("elsewhere" if link == "templates" else "elsewhere/file"))
    except OSError:
        pytest.skip("this system does not let the user make links")
    assert errors(folder) == [(link, None, "", "outside")]
