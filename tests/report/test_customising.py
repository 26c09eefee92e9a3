"""A firm's own templates and texts, the sandbox, and the same bytes from anywhere."""

import io
import re
import subprocess
import sys
from base64 import b64encode

import pytest
import yaml
from PIL import Image
from pypdf import PdfReader

from protstudy import ProjectError
from protstudy.audit import trail
from protstudy.audit.manifest import sha256
from protstudy.language import Language, shipped_texts
from protstudy.report import rendering
from protstudy.report.rendering import render
from tests.report.reading import Pdf, chapter, cover_only, page_of, study_of, words_of


def png():
    stream = io.BytesIO()
    Image.new("RGB", (30, 10), "red").save(stream, "PNG")
    return stream.getvalue()


def test_a_template_overrides_the_shipped_one_and_can_include_it(tmp_path):
    own = '{% include "default/annexes/audit_trail.html" %}<p>Filed as {{ study.title }}</p>'
    page = page_of(study_of(tmp_path, files={"templates/annexes/audit_trail.html": own}))
    assert "Audit trail" in chapter(page, "annex_h")
    assert chapter(page, "annex_h").endswith("Filed as Test")


def test_own_texts_sections_signatures_and_revisions(tmp_path):
    options = """
        title: Test
        frequency_hz: 50
        prepared_by: A. Uno
        sections: {parameters: {es: "Texto propio", en: "Own text"}}
        signatures: [{role: Visado, name: B. Dos, detail: Colegiado 12}]
        revisions: [{revision: A, date: 2026-01-05, description: Primera emisión}]
    """
    files = {"templates/texts/es/firm.yaml": "report:\n  summary:\n    title: Dictamen\n"}
    page = page_of(study_of(tmp_path, study=options, files=files), "es-419")
    assert chapter(page, "summary").startswith("Dictamen")
    assert chapter(page, "parameters").startswith("3. Parámetros Texto propio")
    cover = words_of(page.partition("<h1")[0])
    assert all(words in cover for words in ("A. Uno", "Visado", "Colegiado 12", "5 de enero de 2026"))


def test_a_project_adds_a_language_with_no_code(tmp_path):
    texts = {**shipped_texts("en"), "report.summary.title": "Resumo", "format.date": "long"}
    files = {"templates/texts/pt/all.yaml": yaml.safe_dump(texts)}
    study = study_of(tmp_path, study="title: Test\nfrequency_hz: 50\nlanguages: [pt]\n", files=files)
    summary = chapter(page_of(study, "pt"), "summary")
    assert summary.startswith("Resumo") and "11,547" in summary  # 400 MVA at 20 kV, with Portuguese's comma


def test_english_stands_in_for_the_texts_that_a_translation_lacks(tmp_path):
    texts = {**shipped_texts("en"), "report.summary.title": "Resumo"}
    del texts["report.annex_h.title"], texts["format.date"]
    options = "title: Test\nfrequency_hz: 50\ndate: 2026-01-05\nlanguages: [pt]\n"
    study = study_of(tmp_path, study=options, files={"templates/texts/pt/all.yaml": yaml.safe_dump(texts)})
    page = page_of(study, "pt")
    assert chapter(page, "summary").startswith("Resumo")
    assert "Audit trail" in chapter(page, "annex_h")
    assert "5 de janeiro de 2026" in words_of(page)  # the long date of Portuguese, by the Unicode CLDR
    assert "report.annex_h.title" not in page


@pytest.mark.parametrize(
    "mistake", ["{% if %}", "{{ no_such_name }}", "{{ t.__globals__ }}", '{% include "../study.yaml" %}']
)
def test_a_bad_template_is_refused_by_file_and_line(tmp_path, mistake):
    study = study_of(tmp_path, files={"templates/sections/summary.html": f"<p>fine</p>\n{mistake}"})
    with pytest.raises(ProjectError) as refusal:
        page_of(study)
    (problem,) = refusal.value.problems
    assert (problem.cell.file, problem.cell.row) == ("templates/sections/summary.html", 2)


def test_a_logo_that_is_no_image_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr("PIL.ImageFile.LOAD_TRUNCATED_IMAGES", True)  # as WeasyPrint leaves it
    study = study_of(tmp_path, study="frequency_hz: 50\nlogo: logo.png\n", files={"logo.png": png()[:50]})
    with pytest.raises(ProjectError, match=r"logo\.png: The logo cannot be read"):
        page_of(study)


def test_only_the_projects_own_files_are_loaded(tmp_path):
    outside = tmp_path / "outside.png"
    outside.write_bytes(png())
    links = f'<img src="stamp.png"><img src="{outside.as_uri()}"><img src="../../outside.png">'
    files = {"templates/report.html": links, "templates/stamp.png": png()}
    study = study_of(tmp_path / "project", files=files)
    rendered = render(study, trail(study), ["en"])
    assert [notice.values["url"] for notice in rendered.notices] == [outside.as_uri(), "outside.png"]
    assert len(list(Pdf(rendered.files["report.en.pdf"]).document[0].get_objects())) == 1


def test_a_script_with_no_main_guard_gets_the_same_bytes_from_another_folder(tmp_path):
    options = "title: Test\nfrequency_hz: 50\nlogo: logo.png\n"
    files = {"templates/report.html": cover_only(), "logo.png": png()}
    study = study_of(tmp_path / "here", study=options, files=files)
    study_of(tmp_path / "there", study=options, files=files)
    script = tmp_path / "script.py"
    script.write_text(
        "import hashlib, protstudy, protstudy.audit, protstudy.report.rendering\n"
        "study = protstudy.run(protstudy.load('there'))\n"
        "files = protstudy.report.rendering.render(study, protstudy.audit.trail(study), ['es', 'en']).files\n"
        "for name, data in files.items(): print(name, hashlib.sha256(data).hexdigest())\n"
    )
    printed = subprocess.run(
        [sys.executable, script], cwd=tmp_path, capture_output=True, text=True, check=True
    )
    serial = render(study, trail(study), ["es", "en"], parallel=False).files
    assert printed.stdout.splitlines() == [f"{name} {sha256(data)}" for name, data in serial.items()]
    assert "2000" not in Pdf(serial["report.en.pdf"]).text.replace(
        trail(study).fingerprint, ""
    )  # no date given


def test_without_pango_the_report_is_one_html_file(tmp_path, monkeypatch):
    monkeypatch.setattr(rendering, "can_make_pdf", lambda: False)
    study = study_of(tmp_path)
    rendered = render(study, trail(study), ["en"])
    page = rendered.files["report.en.html"].decode()
    assert "results.xlsx" in rendered.files and "report.en.pdf" not in rendered.files
    assert "<svg" in page and "<img" not in page and "Annex H" in page
    (remedy,) = map(Language("en"), rendered.notices)
    assert "pango" in remedy and "\n" not in remedy


def test_each_signer_may_have_a_licence_number(tmp_path):
    options = """
        frequency_hz: 50
        prepared_by: A. Uno
        approved_by: {name: C. Tres, licence: "4711"}
    """
    cover = words_of(page_of(study_of(tmp_path, study=options)).partition("<h1")[0])
    assert re.search(r"Prepared by A\. Uno .*Approved by C\. Tres Licence no\. 4711", cover)


def bitmap(mode, kind):
    stream = io.BytesIO()
    Image.new(mode, (30, 10)).save(stream, kind)
    return stream.getvalue()


def svg_around(image):
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="10"><image width="30" height="10" '
        f'style="image-rendering:auto" href="data:image/jpeg;base64,{b64encode(image).decode()}"/></svg>'
    )


@pytest.mark.parametrize(
    ("name", "logo"),
    [
        ("logo.png", bitmap("RGBA", "PNG")),
        ("logo.jpg", bitmap("CMYK", "JPEG")),
        ("logo.svg", svg_around(bitmap("CMYK", "JPEG"))),
    ],
    ids=["transparent", "cmyk", "inside-svg"],
)
def test_a_logo_keeps_to_pdf_a(tmp_path, name, logo):
    """ISO 19005-3, 6.2.8: no interpolation. 6.2.4.3: no DeviceCMYK under an RGB output intent."""
    files = {name: logo, "templates/report.html": cover_only()}
    study = study_of(tmp_path, study=f"frequency_hz: 50\nlogo: {name}\n", files=files)
    reader = PdfReader(io.BytesIO(render(study, trail(study), ["en"]).files["report.en.pdf"]))
    objects = (reader.get_object(number) for number in range(1, reader.trailer["/Size"]))
    images = [each for each in objects if isinstance(each, dict) and each.get("/Subtype") == "/Image"]
    assert images
    assert all(
        each["/Interpolate"].value is False and each["/ColorSpace"] != "/DeviceCMYK" for each in images
    )
