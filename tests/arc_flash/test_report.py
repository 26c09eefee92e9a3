"""The chapter, the labels, `explain` and `diff`, on the boards of IEEE 1584's Annex D."""

import math
import re

import pytest

import protstudy
from protstudy.audit import trail
from protstudy.audit.comparison import diff, of_study
from protstudy.audit.explanation import explain
from protstudy.report.document import compose
from protstudy.report.issue import issued
from protstudy.report.pdf import make_pdf
from tests.arc_flash.boards import D1, D2, ENCLOSURE, definite, study_of
from tests.report.reading import BROKEN, Pdf, chapter, words_of
from tests.support import write_project

AS_D1 = {"settings": definite(R=(600, 0.137))}  # 0.197 s with the breaker: 12.152 J/cm² and 1606 mm
DATED = "date: 2026-03-31\n"


def documents(study, code="en"):
    return compose(study, trail(study), code)


def labels_of(study, code="en"):
    """The words of each label, by the first word of its equipment."""
    parts = re.split(r'(?=<div class="label)', documents(study, code).labels)[1:]
    return {words_of(re.search(r'class="equipment.*?>(.*?)</p>', part)[1]): words_of(part) for part in parts}


@pytest.fixture(scope="module")
def board(tmp_path_factory):
    return study_of(tmp_path_factory.mktemp("d1"), D1, DATED, **AS_D1)


def test_a_label_has_the_standards_figures_rounded_up_and_names_its_study(board):
    label = labels_of(board)["B"]
    for wanted in ("WARNING", "3.0 cal/cm²", "at 914 mm", "1.61 m", "4.16 kV", "31 March 2026"):  # 2.904
        assert wanted in label
    assert trail(board).fingerprint in label
    assert "ASSUMED" not in label


def test_a_label_says_what_it_does_not_know(board):
    label = labels_of(board, "es")["S"]
    assert "ENVOLVENTE SUPUESTA" in label
    assert "TIEMPO DE DESPEJE DESCONOCIDO" in label


@pytest.mark.parametrize("code", ["en", "es"])
def test_the_chapter_and_the_annex_print_the_standards_intermediate_values(board, code):
    page = documents(board, code).html
    annex = chapter(page, "annex_i").replace(",", ".")
    for wanted in ("11.117", "12.816", "14.116", "12.979", "12.15", "1606"):
        assert wanted in annex
    assert "12.98 R 0.197 12.15 3.0 1606" in chapter(page, "arc_flash").replace(",", ".")
    assert not BROKEN.search(chapter(page, "arc_flash"))


def test_us_units_are_feet_and_inches(tmp_path):
    study = study_of(tmp_path, D1, "units: us", **AS_D1)
    label = labels_of(study)["B"]
    assert "at 36 in" in label
    assert "5 ft 4 in" in label  # 1606 mm are 63.2 in
    assert "J/cm²" not in label + chapter(documents(study).html, "arc_flash")


def test_a_bus_over_the_limit_is_a_danger_and_reaches_the_summary(tmp_path):
    study = study_of(tmp_path, D2, settings=definite(R=(1000, 1.5)))
    assert "DANGER" in labels_of(study)["B"]
    assert "No energised work" in labels_of(study)["B"]
    assert "Arc flash, B" in chapter(documents(study).html, "summary")


def test_a_bus_outside_the_model_gets_a_label_with_no_figure(tmp_path):
    study = study_of(tmp_path, D2, sources="id,bus,sc3_ka\nU,S,120", **AS_D1)  # the model ends at 106 kA
    assert "Not determined" in labels_of(study)["B"]
    assert "cal/cm²" not in labels_of(study)["B"]


def test_an_isolated_main_has_its_own_label_and_the_other_says_so(tmp_path):
    study = study_of(
        tmp_path,
        D1,
        sources="id,bus,sc3_ka,clearing_s\nU,S,15,0.394",
        devices="id,kind,element,bus,breaker_ka\nR,relay,L,B,65",
        enclosures=ENCLOSURE + "B,VCB,104,914.4,1143,762,508,yes",
        **AS_D1,
    )
    labels = labels_of(study)
    assert "5.9 cal/cm²" in labels["B (compartment of R, line side)"]  # twice D.1's time
    assert "3.0 cal/cm²" in labels["B"]
    assert "Not for the compartment of R" in labels["B"]


def test_a_project_with_no_devices_still_gets_its_chapter(tmp_path):
    tables = {name: D1[name] for name in ("buses", "lines", "enclosures")}
    folder = write_project(tmp_path, sources="id,bus,sc3_ka,clearing_s\nU,S,15,0.197", **tables)
    document = documents(protstudy.run(protstudy.load(folder)))
    assert "12.15 3.0 1606" in chapter(document.html, "arc_flash")
    assert "3.0 cal/cm²" in words_of(document.labels)


def test_the_most_crowded_label_keeps_within_its_frame_and_names_stay_text(tmp_path):
    name = "<b>Cuadro general</b> de baja tensión de la nave de embotellado, sección norte, columna 3"
    study = study_of(
        tmp_path,
        D2,
        DATED + "firm: Ingeniería y Protecciones del Noroeste, S.A. de C.V.\nrevision: B-preliminar",
        buses=f'id,kv,name\nS,0.48,\nB,0.48,"{name}"',
        sources="id,bus,sc3_ka\nU,S,5",
        devices="id,kind,element,bus,model,breaker_ka\nINTERRUPTOR-GENERAL,fuse,L,B,gG630,3",
        enclosures="bus,main_isolated\nB,yes",
    )
    document = documents(study, "es")
    pdf = Pdf(make_pdf(document.labels, document.assets, (), issued(study.project))[0])
    assert "<b>Cuadro general</b>" in pdf.text
    for page in pdf.document:
        text = page.get_textpage()
        boxes = [text.get_rect(number) for number in range(text.count_rects())]
        overlapping = [
            (a, b)
            for number, a in enumerate(boxes)
            for b in boxes[:number]
            if min(a[2], b[2]) - max(a[0], b[0]) > 2 and min(a[3], b[3]) - max(a[1], b[1]) > 2
        ]
        assert overlapping == []
    assert len(pdf.pages) == 2  # three labels
    assert pdf.outside() == []


def test_explain_gives_the_enclosure_and_the_settings_of_the_device_that_clears(board):
    found = explain(board, "arc-flash:B")
    assert {basis.place.file for basis in found.rows} >= {"enclosures.csv", "devices.csv", "settings.csv"}
    assert {setting.device for setting in found.settings} == {"R"}


def test_diff_lists_the_labels_to_replace(board, tmp_path):
    slower = study_of(tmp_path, D1, DATED, settings=definite(R=(600, 0.334)))
    (change,) = diff(of_study(board), of_study(slower)).labels
    assert (change.bus, change.old.energy_cal_cm2, change.new.energy_cal_cm2) == ("B", 3.0, 5.9)
    assert not diff(of_study(board), of_study(board))


def test_a_label_covers_the_slower_settings_that_the_study_proposes(tmp_path):
    """R trips before the relay that it backs up, and must wait 0.3 s longer than that one."""
    study = study_of(
        tmp_path,
        D1,
        buses="id,kv\nS,4.16\nB,4.16\nC,4.16",
        lines="id,from_bus,to_bus,kind\nL,S,B,busbar\nL2,B,C,busbar",
        loads="id,bus,kva\nP,C,500",
        devices="id,kind,element,bus,breaker_ka,locked\nR,relay,L,S,65,\nR2,relay,L2,B,65,yes",
        settings=definite(R=(600, 0.137), R2=(300, 0.137)),
    )
    table = study.tables()["arc_flash"].set_index("bus")
    assert table.energy_j_cm2["B"] == pytest.approx(12.152, rel=1e-3)
    assert table.proposed_cal_cm2["B"] >= 2.904 * (0.197 + 0.3) / 0.197
    assert f"{math.ceil(10 * table.proposed_cal_cm2['B']) / 10} cal/cm²" in labels_of(study)["B"]
    assert "The settings proposed raise the energy at B" in chapter(documents(study).html, "summary")


def test_a_label_names_the_device_whose_settings_are_still_to_be_applied(tmp_path, board):
    study = study_of(tmp_path, D1, settings="device,function,curve,pickup_a,delay_s\nR,51,DT,600,1")
    assert "settings proposed for R in service" in labels_of(study)["B"]
    assert "proposed" not in labels_of(board)["B"]


def test_an_unconfirmed_figure_over_the_limit_leads_the_summary(tmp_path):
    tables = {name: D2[name] for name in ("buses", "sources", "lines", "enclosures")}
    summary = chapter(
        documents(protstudy.run(protstudy.load(write_project(tmp_path, **tables)))).html, "summary"
    )
    assert "An arc could exceed the limit of incident energy" in summary
    assert "B (90.4 cal/cm²)" in summary  # D.2's 11.585 J/cm² in 0.0613 s, for 2 s
