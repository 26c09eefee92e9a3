"""The plant's two PDFs, read back, and the words of every other example."""

import io
import re
from xml.etree import ElementTree

import pytest
from pypdf import PdfReader

from protstudy.audit import trail
from protstudy.report.rendering import render
from tests.report.reading import BROKEN, Pdf, chapter, report_of, words_of
from tests.support import example

# Common words that exist in one language only, and that no id or title of the examples uses.
FOREIGN = {
    "es": re.compile(
        r"\b(the|and|with|fault|current|bus|Table|Figure|Annex|pass|earth|phase|yes)\b(?![-_.:])"
    ),
    "en": re.compile(r"\b(los|las|una|falta|intensidad|nudo|Tabla|Figura|Anexo|cumple|tierra|fase|sí)\b"),
}
FOREIGN["es-419"] = re.compile(FOREIGN["es"].pattern + r"|\b(nudos?|homopolar|intensidad|faltas)\b")
HEADINGS = {
    "en": [
        *("Summary", "Contents", "1. Purpose, scope and method", "2. The installation", "3. Parameters"),
        *(
            "4. Short circuits",
            "5. Protection to install",
            "6. Settings and coordination",
            "7. Damage curves",
        ),
        "8. Conclusions and recommendations",
        *(f"Annex {letter}." for letter in "ABCDEFGH"),
    ],
    "es": [
        *("Resumen", "Índice", "1. Objeto, alcance y método", "2. La instalación", "3. Parámetros"),
        *(
            "4. Cortocircuitos",
            "5. Protecciones a instalar",
            "6. Ajustes y coordinación",
            "7. Curvas de daño",
        ),
        "8. Conclusiones y recomendaciones",
        *(f"Anexo {letter}." for letter in "ABCDEFGH"),
    ],
}


def unquoted(text):
    """Without the commands, the ends of checks' ids and the titles of books, which stay in English."""
    return re.sub(r"protstudy \w+|: ?(phase|earth)\b|Carson\. [^.]*", "", text)


@pytest.fixture(scope="module")
def plant():
    rendered = render(example("plant"), trail(example("plant")), ["es", "en"])
    assert rendered.notices == ()
    return rendered.files, {code: Pdf(rendered.files[f"report.{code}.pdf"]) for code in HEADINGS}


@pytest.mark.parametrize("code", HEADINGS)
def test_every_section_and_annex_is_where_the_bookmarks_and_the_contents_say(plant, code):
    pdf = plant[1][code]
    marks = [(m.get_title(), m.get_dest().get_index()) for m in pdf.document.get_toc() if m.level == 0]
    assert [
        title[: len(wanted)] for (title, _), wanted in zip(marks, HEADINGS[code], strict=True)
    ] == HEADINGS[code]
    assert [index for _, index in marks[:3]] == [1, 2, 3]  # the summary and the contents take a page each
    for title, index in marks[2:]:
        assert title in pdf.pages[index]
        assert re.search(rf"{title.partition('. ')[2]}[ .]+{index + 1}\b", pdf.pages[2])


@pytest.mark.parametrize("code", HEADINGS)
def test_the_body_fits_in_30_pages_and_each_sheet_on_one(plant, code):
    marks = [(mark.get_title(), mark.get_dest().get_index()) for mark in plant[1][code].document.get_toc()]
    assert next(index for title, index in marks if title.startswith(HEADINGS[code][10])) <= 30
    sheets = [index for title, index in marks if re.search(r"Setting sheet|Hoja de ajustes", title)]
    assert [*sheets, next(index for title, index in marks if title.startswith(HEADINGS[code][-1]))] == list(
        range(sheets[0], sheets[0] + 9)
    )


@pytest.mark.parametrize("code", HEADINGS)
def test_nothing_is_outside_the_page_broken_or_foreign(plant, code):
    pdf = plant[1][code]
    assert pdf.outside() == []
    assert BROKEN.findall(pdf.text) == []
    assert FOREIGN[code].findall(unquoted(pdf.text)) == []


def test_the_fingerprint_is_on_every_page(plant):
    fingerprint = trail(example("plant")).fingerprint
    assert all(fingerprint in page for pdf in plant[1].values() for page in pdf.pages)


def test_numbers_and_dates_are_the_languages(plant):
    spanish, english = plant[1]["es"], plant[1]["en"]
    # 300 MVA at 45 kV is 3.849 kA.
    assert "3,849" in spanish.pages[1] and "3.849" not in spanish.text
    assert "3.849" in english.pages[1] and "3,849" not in english.text
    assert "21 de diciembre de 2026" in spanish.pages[0] and "21 December 2026" in english.pages[0]


def test_it_is_pdf_a_3_with_its_inputs_and_only_the_shipped_fonts(plant):
    reader = PdfReader(io.BytesIO(plant[0]["report.en.pdf"]))
    metadata = reader.root_object["/Metadata"].get_data().decode()
    assert re.search(r'part(="|>)3', metadata) and re.search(r'conformance(="|>)B', metadata)
    assert reader.metadata.creation_date.date().isoformat() == "2026-12-21"
    assert reader.attachments["buses.csv"] == [example("plant").project.files["buses.csv"]]
    assert "manifest.json" in reader.attachments
    fonts = {font.get_object()["/BaseFont"] for font in reader.pages[0]["/Resources"]["/Font"].values()}
    assert fonts and all("Study-" in font for font in fonts), fonts


def test_each_figure_is_an_svg_file_in_each_language(plant):
    names = [name for name in plant[0] if name.startswith("figures/")]
    assert {name.replace(".es.", ".en.") for name in names} == {name for name in names if ".en." in name}
    assert len(names) >= 2 * 15
    assert all(ElementTree.fromstring(plant[0][name]).tag.endswith("svg") for name in names)


def test_every_check_and_assumption_of_the_plant_is_printed(plant):
    study, pdf = example("plant"), plant[1]["en"]
    unbroken = re.sub(r"[\s\ufffe-]", "", pdf.text)
    assert [check.id for check in study.findings if re.sub(r"[\s-]", "", check.id) not in unbroken] == []
    assert all(", ".join(item.subjects[:12]) in pdf.text for item in study.assumptions)


@pytest.mark.parametrize(("name", "code"), [("cerro8", "es-419"), ("ring", "es"), ("power-station", "en")])
def test_the_other_examples_are_whole_and_in_one_language(name, code):
    study, document = example(name), report_of(name, code)
    text = " ".join(map(words_of, [document.html, *document.figures.values()]))
    assert BROKEN.findall(text) == []
    assert FOREIGN[code].findall(unquoted(text)) == []
    chapters = set(re.findall(r'<h1 id="(\w+)"', document.html))
    protection = {"equipment", "coordination", "damage", "annex_g"}
    assert chapters >= {f"annex_{letter}" for letter in "abcdefh"}
    assert chapters & protection == (set() if name == "power-station" else protection)
    if name == "cerro8":
        schedule = chapter(document.html, "annex_g")
        assert all(f" {unit.id} " in schedule for unit in study.project.distribution_transformers)
        assert "curvas genéricas" in chapter(document.html, "coordination")
    if name == "ring":
        method = chapter(document.html, "method")
        assert "1,10 1,00" in method and "KT" in method  # c above 1 kV, in IEC 60909-0
        assert "al 50 % de L2" in chapter(document.html, "annex_e")
