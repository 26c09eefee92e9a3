"""Projects that strain the report: odd text, long text, many failures, and networks with little to say."""

import io
import re
from dataclasses import replace

import pytest
from PIL import Image

import protstudy
from benchmarks.networks import write_network
from protstudy.audit import trail
from protstudy.audit.comparison import diff, of_study
from protstudy.findings import say
from protstudy.report.rendering import render
from protstudy.verdicts import FAIL, Check
from tests.report.reading import Pdf, chapter, page_of, study_of, words_of

TYPED = "<b>{{ 7*7 }}</b> $x$ =1+1 a~b~ &amp; ñ"
BUS, LINE, RELAY = (f"{word}_".ljust(60, "W") for word in ("Bus", "Line", "Relay"))
NOTE = " ".join(f"word{number}" for number in range(1400))  # over two pages
OPTIONS = f"""
    title: '{TYPED}'
    client: '{BUS} {LINE}'
    firm: '{TYPED}'
    logo: logo.png
    paper: letter
    frequency_hz: 50
    notes: {NOTE}
    sections: {{cover: '{TYPED}'}}
"""
RELAYED = {"devices": "id,kind,element,bus,ct_primary_a,ct_secondary_a\nR,relay,L,A,200,5"}


def with_failures(study, count, **fields):
    kinds = ("margin", "sensitivity", "conductor-damage", "load")
    failure = {
        "verdict": FAIL,
        "value": 0.1,
        "limit": 0.3,
        "unit": "s",
        "remedy": say("cure.critical", device=RELAY),
    }
    checks = [
        Check(id=f"{kinds[n % 4]}:N{n}", check=kinds[n % 4], subject=f"N{n}", other=RELAY, **failure | fields)
        for n in range(count)
    ]
    return replace(study, protection=replace(study.protection, checks=(*study.protection.checks, *checks)))


@pytest.fixture(scope="module")
def strained(tmp_path_factory):
    logo = io.BytesIO()
    Image.new("RGB", (3000, 200), "navy").save(logo, "PNG")
    study = study_of(
        tmp_path_factory.mktemp("strained"),
        study=OPTIONS,
        files={"logo.png": logo.getvalue()},
        buses=f"id,kv,name,notes\nA,20,{TYPED},\n{BUS},20,{BUS},{NOTE}",
        lines=f"id,from_bus,to_bus,r1_ohm,x1_ohm,assumed\n{LINE},A,{BUS},0.3,1,yes",
        loads=f"id,bus,kva\n$x$,{BUS},900",
        devices=f"id,kind,element,bus,ct_primary_a,ct_secondary_a\n{RELAY},relay,{LINE},A,200,5",
    )
    study = with_failures(study, 200)
    files = render(study, trail(study), ["es"]).files
    return files, Pdf(files["report.es.pdf"])


def test_the_projects_text_prints_as_typed(strained):
    files, pdf = strained
    assert pdf.pages[0].count(TYPED) == 3  # title, firm and cover text
    assert all(TYPED in page for page in pdf.pages[1:])  # the running head
    assert any("$x$" in words_of(data.decode()) for name, data in files.items() if "single-line" in name)


def test_long_names_long_notes_and_200_failures_stay_on_the_page(strained):
    pdf = strained[1]
    assert pdf.document[0].get_size() == (612, 792)
    assert pdf.outside() == []
    assert len(re.findall(r"word\d+", pdf.text)) == 2 * 1400
    unbroken = re.sub(r"\s", "", pdf.text)
    assert [n for n in range(200) if not re.search(rf":N{n}(?!\d)|:N{n}0,100", unbroken)] == []
    assert "no está completamente protegida" in pdf.pages[1]


def test_a_failure_never_prints_as_equal_to_its_limit(tmp_path):
    study = with_failures(study_of(tmp_path, **RELAYED), 1, value=0.29996)
    assert "Found: 0.29996 s; required: ≥ 0.30000 s." in chapter(page_of(study), "summary")


def test_the_summary_claims_no_more_than_the_checks_found(tmp_path):
    study = study_of(tmp_path, **RELAYED)  # no conductor is given, so its damage cannot be checked
    assert "adequate as far as it could be checked" in chapter(page_of(study), "summary")
    assert "does not meet every criterion" in chapter(page_of(with_failures(study, 1)), "summary")
    assert "protection is not assessed" in chapter(page_of(study_of(tmp_path / "bare")), "summary")


def test_a_setting_sheet_has_secondary_amperes_and_test_times(tmp_path):
    settings = "device,function,curve,pickup_a,dial\nR,51,IEC-SI,300,0.1"
    sheet = chapter(page_of(study_of(tmp_path, **RELAYED, settings=settings)), "annex_g")
    assert "51 IEC-SI 300 7.500 1.500 0.1" in sheet  # 300 A on a 200/5 CT
    assert "10 × 3000.0 A 75.000 A 0.297" in sheet  # 0.1 × 0.14 / (10^0.02 − 1)


def test_warnings_estimates_and_assumptions_are_repeated(tmp_path):
    lines = "id,from_bus,to_bus,length_km,r1_ohm_km,x1_ohm_km,assumed\nL,A,B,1,0.3,40,yes"
    study = study_of(tmp_path, lines=lines)
    method = chapter(page_of(study), "method")
    assert study.project.warnings and "lines.csv, row 2, column x1_ohm_km" in method
    assert "subject to their confirmation. Lines: L." in method
    assert "three times the positive-sequence one. L" in method


def test_changes_show_old_values_beside_new(tmp_path):
    old = study_of(tmp_path / "old", **RELAYED, loads="id,bus,kva\nX,B,2000")
    new = study_of(
        tmp_path / "new", **RELAYED, loads="id,bus,kva\nX,B,3000", sources="id,bus,sc3_mva\nGRID,A,500"
    )
    changes = chapter(page_of(new, since=diff(of_study(old), of_study(new))), "changes")
    assert "GRID sc3_mva changed 400 500" in changes
    assert "11.547 14.434 +25.0" in changes  # 400 and 500 MVA at 20 kV
    assert re.search(r"R 51 IEC-SI; 70 A; dial [\d.]+ IEC-SI; 104 A", changes)  # 1.2 × the load, on 2 A steps
    same = diff(of_study(old), of_study(old))
    assert "Nothing has changed" in chapter(page_of(old, since=same), "changes")


def test_a_large_network_prints_what_governs_and_says_where_the_rest_is(tmp_path):
    study = protstudy.run(protstudy.load(write_network(tmp_path, 1200, loads=True)))
    page = page_of(study)
    weakest = study.faults.sort_values("ik_ka").bus.iloc[0]
    assert page.count("<td") < 6000 < len(study.faults)
    assert f" {weakest} " in chapter(page, "short_circuits")
    assert "of 1200 buses are shown" in chapter(page, "short_circuits")
    assert "40 of 1197 are shown; all are in the workbook" in chapter(page, "annex_a")


@pytest.mark.parametrize(
    ("tables", "said"),
    [
        (
            {
                "sources": "id,bus,x1_ohm,x0_ohm,r1_ohm,r0_ohm\nG,A,0,0,0,0",
                "lines": "id,from_bus,to_bus,x1_ohm\nL,A,B,0",
            },
            "infinite bus",
        ),
        ({"buses": "id,kv\nA,20\nB,20\nC,0.4"}, "no source feeds bus C"),
        ({"sources": "id,bus", "generators": "id,bus,mva,kv,x1_pct\nG,A,5,20,15"}, "no path to earth"),
    ],
)
def test_a_network_with_no_fault_level_somewhere_says_so(tmp_path, tables, said):
    page = page_of(study_of(tmp_path, **tables))
    assert said in chapter(page, "short_circuits")
    assert not re.search(r"\b(nan|inf|None)\b", words_of(page))
