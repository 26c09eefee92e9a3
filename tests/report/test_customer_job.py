"""A customer's transformer behind a cable, with a board that has no incoming breaker."""

import re

import pytest

from protstudy.audit import trail
from protstudy.report.document import compose
from tests.report.reading import chapter, study_of, words_of

TABLES = {
    "buses": "id,kv\nCS,20\nMT,20\nSEC,0.4\nBOARD,0.4\nSUB,0.4",
    "sources": "id,bus,sc3_mva,sc1_mva\nGRID,CS,350,100",
    "transformers": "id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,ur_pct,vector_group\n"
    "T1,MT,SEC,1,20,0.4,6,1,Dyn11",
    "lines": "id,from_bus,to_bus,kind,length_m,parallel,conductor,x1_ohm_km,r0_ohm_km,x0_ohm_km\n"
    "PMT,CS,MT,underground,20,1,XLPE-95-Al,0.12,0.9,0.35\n"
    "PBT,SEC,BOARD,underground,8,4,LV-XLPE-240-Cu,0.08,0.3,0.32\n"
    "LF,BOARD,SUB,underground,60,1,LV-XLPE-240-Cu,0.08,0.3,0.32",
    "devices": "id,kind,element,bus,model\nRC,relay,PMT,CS,\nQF,breaker,LF,BOARD,LSI",
}
OPTIONS = "frequency_hz: 50\nprofile: es-rat\n"


@pytest.mark.parametrize(("bus", "verdict"), [("SUB", "pass"), ("BOARD", "not-checked")])
def test_the_output_side_is_protected_only_if_every_load_is_behind_a_device(tmp_path, bus, verdict):
    study = study_of(tmp_path, study=OPTIONS, loads=f"id,bus,kva\nP,{bus},200", **TABLES)
    assert {check.id: check.verdict for check in study.findings}["national-code:T1:output-side"] == verdict


def test_the_plots_show_the_transformer_between_a_relay_and_what_it_protects(tmp_path):
    study = study_of(tmp_path, study=OPTIONS, loads="id,bus,kva\nP,SUB,200", **TABLES)
    document = compose(study, trail(study), "en")
    figures = [words_of(svg) for svg in document.figures.values()]
    assert any(re.search(r"PMT T1 Dyn11 .*QF", words) for words in figures)
    assert not any("faults in the zone of RC" in words and "PBT" in words for words in figures)
    assert "RC lies beyond a transformer" in words_of(document.html)
    assert "No breaking capacity was supplied" in chapter(document.html, "summary")
