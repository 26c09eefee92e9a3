"""`--docx`: the same study, in Word's own styles, tables and pictures."""

import io
import re
import zipfile

import docx
import pytest
from lxml import html
from PIL import Image

from protstudy.audit import trail
from protstudy.report.document import compose
from protstudy.report.issue import issued, language_of
from protstudy.report.word import make_docx
from tests.cli.running import protstudy
from tests.report.reading import TINY, cover_only, study_of
from tests.support import write_project

TYPED = "<b>&amp; $x_1$ =A1 {PAGE}"


def word_of(study, code="en"):
    document = compose(study, trail(study), code)
    language = language_of(study.project, code)
    return make_docx(document.html, document.assets, language, issued(study.project)), document.html


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    """The cover, the summary, the settings and their sheets, of one relay."""
    parts = ("sections/summary", "sections/contents", "sections/coordination", "annexes/setting_sheets")
    frame = cover_only() + "".join(f'{{% include "{part}.html" %}}' for part in parts)
    study = study_of(
        tmp_path_factory.mktemp("word"),
        study=f"title: '{TYPED}'\nfrequency_hz: 50\n",
        files={"templates/report.html": frame},
        loads="id,bus,kva\nD,B,1000",
        devices="id,kind,element,bus,ct_primary_a\nR,relay,L,A,100",
    )
    data, page = word_of(study)
    return study, data, docx.Document(io.BytesIO(data)), html.document_fromstring(page)


def styled(document, style):
    return [each.text for each in document.paragraphs if each.style.name == style]


def test_it_has_every_word_of_the_report_in_the_same_order(written):
    *_, document, page = written
    words = "".join(document.element.body.xpath(".//w:t/text()"))
    assert re.sub(r"\s", "", words).endswith(re.sub(r"\s", "", page.body.text_content()))


def test_headings_captions_tables_and_figures_are_words_own(written):
    *_, document, page = written
    assert styled(document, "Title") == [TYPED]
    assert styled(document, "Heading 2") == [each.text_content() for each in page.iter("h2")]
    assert any(each.startswith("Table 1.1.") for each in styled(document, "Caption"))
    assert len(document.inline_shapes) == len(page.xpath("//img")) > 1
    assert all(shape.width.mm <= 170.1 for shape in document.inline_shapes)
    assert len(document.element.body.xpath(".//w:tbl")) == len(page.xpath("//table"))
    assert document.element.body.xpath(".//w:tblHeader")
    assert any("TOC" in code for code in document.element.body.xpath(".//w:instrText/text()"))
    used = set(document.element.body.xpath(".//w:pStyle/@w:val | .//w:rStyle/@w:val | .//w:tblStyle/@w:val"))
    assert used <= {style.style_id for style in document.styles}


def test_it_says_on_every_page_that_it_is_a_working_copy(written):
    document = written[2]
    assert "Working copy" in document.paragraphs[0].text and "protstudy verify" in document.paragraphs[0].text
    assert document.sections[0].header.paragraphs[0].text == f"{TYPED}\tWorking copy"


def test_the_same_study_gives_the_same_bytes(written):
    study, data, *_ = written
    assert word_of(study)[0] == data
    assert {entry.date_time for entry in zipfile.ZipFile(io.BytesIO(data)).infolist()} == {
        (1980, 1, 1, 0, 0, 0)
    }


def test_a_logo_draws_no_file_from_outside_the_project(tmp_path):
    Image.new("RGB", (9, 9), "red").save(tmp_path / "outside.png")
    logo = (
        '<svg xmlns="http://www.w3.org/2000/svg" width="20mm" height="20mm" viewBox="0 0 9 9">'
        '<rect width="9" height="9" fill="#00f"/>'
        f'<image href="{tmp_path}/outside.png" width="9" height="9"/></svg>'
    )
    files = {"logo.svg": logo, "templates/report.html": cover_only()}
    study = study_of(tmp_path / "project", study="frequency_hz: 50\nlogo: logo.svg\n", files=files)
    drawn = Image.open(
        io.BytesIO(zipfile.ZipFile(io.BytesIO(word_of(study)[0])).read("word/media/image1.png"))
    )
    assert drawn.convert("RGB").getpixel((50, 50)) == (0, 0, 255)


def test_an_edited_copy_is_noted_by_verify_and_kept_by_the_next_run(tmp_path):
    project, out = write_project(tmp_path / "p", **TINY), tmp_path / "out"
    (project / "templates").mkdir()
    (project / "templates/report.html").write_text(cover_only(), encoding="utf-8")
    command = ("report", project, "--out", out, "--lang", "en", "--docx")
    protstudy(*command)
    assert "working copy" not in protstudy("verify", out).output
    document = docx.Document(out / "report.en.docx")
    document.add_paragraph("Our terms")
    document.save(out / "report.en.docx")
    assert "report.en.docx is a working copy" in protstudy("verify", out).output
    protstudy(*command)
    assert docx.Document(out / "edited/report.en.docx").paragraphs[-1].text == "Our terms"
