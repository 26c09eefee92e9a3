"""What a reviewer can do with a delivered PDF alone. Reports are slow, so each is made once."""

import json
import shutil
import subprocess
from hashlib import sha256
from io import BytesIO

import pytest
from pypdf import PdfReader, PdfWriter
from pypdf.annotations import FreeText
from pypdf.generic import DecodedStreamObject, DictionaryObject, NameObject, RectangleObject

from protstudy.audit import seal
from tests.cli.running import edit_cell, held, protstudy, rehash, rows
from tests.support import case, write_project

PDF = "report.en.pdf"


@pytest.fixture(scope="session")
def delivered(tmp_path_factory):
    """The plant and the power station, built together."""
    out = tmp_path_factory.mktemp("delivered")
    protstudy("report", case("plant"), case("power-station"), "--out", out, "--lang", "en")
    return out


@pytest.fixture(scope="session")
def plant_pdf(delivered):
    return (delivered / "plant" / PDF).read_bytes()


def saved_again(pdf, change=None, incremental=False):
    """The PDF as another program would save it."""
    writer = PdfWriter(BytesIO(pdf), incremental=True) if incremental else PdfWriter(clone_from=BytesIO(pdf))
    if change:
        change(writer)
    stream = BytesIO()
    writer.write(stream)
    return stream.getvalue()


def verified(tmp_path, pdf, status):
    (tmp_path / "sent.pdf").write_bytes(pdf)
    return protstudy("verify", tmp_path / "sent.pdf", status=status).stdout


def draw_on(writer, index):
    page, stream = writer.pages[index], DecodedStreamObject()
    stream.set_data(page.get_contents().get_data() + b"\n1 g 100 300 200 40 re f")
    page[NameObject("/Contents")] = writer._add_object(stream)


def attachment(writer, name):
    return next(item for item in writer.attachment_list if item.name == name)


@pytest.mark.parametrize("name", ["plant", "power-station"])
def test_a_pdf_verifies_with_nothing_beside_it(delivered, tmp_path, name):
    assert "Verified" in verified(tmp_path, (delivered / name / PDF).read_bytes(), 0)
    assert [path.name for path in tmp_path.iterdir()] == ["sent.pdf"]


@pytest.mark.parametrize("name", ["plant", "power-station"])
def test_the_pdf_is_pdf_a_3_and_carries_its_inputs_and_its_manifest(delivered, name):
    reader = PdfReader(delivered / name / PDF, strict=True)
    assert reader.xmp_metadata.pdfaid_part == "3"
    attached = {item.name: item.content for item in reader.attachment_list}
    assert held(case(name)).items() <= attached.items()
    manifest = json.loads(attached["manifest.json"])
    assert (
        manifest["fingerprint"]
        == json.loads((delivered / name / "manifest.json").read_bytes())["fingerprint"]
    )


def pages_of(path):
    return (
        subprocess.run(["pdftotext", path, "-"], capture_output=True, check=True)
        .stdout.decode()
        .split("\f")[:-1]
    )


@pytest.mark.parametrize("name", ["plant", "power-station"])
def test_every_page_has_the_fingerprint_and_the_annex_has_the_hashes(delivered, name):
    manifest = json.loads((delivered / name / "manifest.json").read_bytes())
    pages = pages_of(delivered / name / PDF)
    assert pages
    assert all(manifest["fingerprint"] in page for page in pages)
    text = "".join("".join(pages).split())
    assert all(sha256(data).hexdigest() in text for data in held(case(name)).values())


def test_the_same_project_gives_the_same_bytes_from_any_folder(delivered, tmp_path, monkeypatch):
    write_project(tmp_path / "elsewhere" / "otro nombre", base="plant")
    monkeypatch.chdir(tmp_path / "elsewhere")
    protstudy("report", "otro nombre", "--lang", "en", locale="es")
    assert held(tmp_path / "elsewhere/output/otro nombre") == held(delivered / "plant")


def test_saving_a_pdf_again_alters_nothing(plant_pdf, tmp_path):
    assert "Verified" in verified(tmp_path, saved_again(plant_pdf), 0)


@pytest.mark.parametrize("incremental", [False, True])
def test_an_edited_page_is_named_though_the_attachments_are_whole(plant_pdf, tmp_path, incremental):
    text = verified(tmp_path, saved_again(plant_pdf, lambda writer: draw_on(writer, 1), incremental), 1)
    assert "page 2 was altered" in text
    assert "disagrees" not in text


def add_signature(writer):
    field = {"/Type": "/Annot", "/Subtype": "/Widget", "/FT": "/Sig"}
    mark = DictionaryObject({NameObject(key): NameObject(value) for key, value in field.items()})
    mark[NameObject("/Rect")] = RectangleObject((50, 50, 150, 90))
    writer.add_annotation(0, mark)


def test_a_digital_signature_is_no_alteration(plant_pdf, tmp_path):
    assert "signature field (page 1)" in verified(tmp_path, saved_again(plant_pdf, add_signature, True), 0)


def change_fonts(writer):
    for font in writer.pages[1]["/Resources"]["/Font"].values():
        font.get_object()[NameObject("/Encoding")] = NameObject("/Identity-V")


@pytest.mark.parametrize(
    ("change", "code"),
    [
        (lambda writer: writer.remove_page(3), "page_count"),
        (lambda writer: writer.add_annotation(4, FreeText(text="pass", rect=(9, 9, 99, 30))), "annotated"),
        (lambda writer: writer.pages[2].rotate(90), "pages"),
        (change_fonts, "pages"),
        (lambda writer: writer.root_object.pop("/ProtstudySeal"), "unsealed"),
    ],
)
def test_other_ways_to_change_what_a_reader_sees(plant_pdf, change, code):
    reader = PdfReader(BytesIO(saved_again(plant_pdf, change)))
    found = seal.broken(reader, reader.attachments["manifest.json"][0], PDF)
    assert [message.code for message in found] == [f"audit.altered.{code}"]


def test_an_edited_attachment_is_named(plant_pdf, tmp_path):
    def change(writer):
        item = attachment(writer, "sources.csv")
        item._embedded_file.set_data(item.content.replace(b"300,300", b"200,200"))

    assert "sources.csv: this input was altered" in verified(tmp_path, saved_again(plant_pdf, change), 1)


@pytest.mark.parametrize(
    "path", ["../escaped.csv", "a/../../escaped.csv", "..\\escaped.csv", "{}/escaped.csv"]
)
def test_an_attachment_is_never_written_outside(tmp_path, monkeypatch, path):
    temporary = tmp_path / "temporary"
    temporary.mkdir()
    monkeypatch.setattr("tempfile.tempdir", str(temporary))
    path = path.format(tmp_path)
    entry = {"path": path, "sha256": sha256(b"x").hexdigest(), "size": 1}
    manifest = {
        "format": 1,
        "fingerprint": "",
        "versions": {"protstudy": "1"},
        "inputs": [entry],
        "outputs": [],
    }
    writer = PdfWriter()
    writer.add_blank_page(99, 99)
    writer.add_attachment("manifest.json", json.dumps(manifest).encode())
    writer.add_attachment(path.replace("/", "--"), b"x")
    writer.write(tmp_path / "sent.pdf")
    assert "manifest.json is damaged" in protstudy("verify", tmp_path / "sent.pdf", status=1).stdout
    assert list(held(tmp_path)) == ["sent.pdf"]


def test_an_edited_pdf_in_a_folder_is_found_even_with_its_hash_put_right(delivered, plant_pdf, tmp_path):
    folder = shutil.copytree(delivered / "plant", tmp_path / "plant")
    assert (folder / "results.xlsx").exists()
    assert "Verified" in protstudy("verify", folder).stdout
    (folder / PDF).write_bytes(saved_again(plant_pdf, lambda writer: draw_on(writer, 5)))
    rehash(folder)
    assert "page 6 was altered" in protstudy("verify", folder, status=1).stdout
    shutil.copy(delivered / "power-station" / PDF, folder)
    rehash(folder)
    assert "disagrees with the folder's" in protstudy("verify", folder, status=1).stdout


@pytest.mark.parametrize("spoil", [lambda pdf: pdf[:5000], lambda pdf: b"", lambda pdf: b"id,kv\n"])
def test_what_is_no_pdf_is_bad_input(plant_pdf, tmp_path, spoil):
    (tmp_path / "sent.pdf").write_bytes(spoil(plant_pdf))
    assert "cannot be read as a PDF" in protstudy("verify", tmp_path / "sent.pdf", status=2).stderr


@pytest.mark.parametrize("name", ["plant", "power-station"])
def test_a_pdf_does_not_differ_from_its_folder(delivered, name):
    assert "No differences." in protstudy("diff", delivered / name / PDF, delivered / name).stdout


def test_a_revision_is_reported_against_the_pdf_that_it_replaces(delivered, tmp_path):
    out = shutil.copytree(delivered / "power-station", tmp_path / "out")
    old = json.loads((out / "manifest.json").read_bytes())["fingerprint"]
    project = write_project(tmp_path / "b", base="power-station")
    edit_cell(project / "generators.csv", 2, "mva", lambda _: "517")
    protstudy("report", project, "--out", out, "--since", out / PDF, "--lang", "es")
    assert not (out / PDF).exists()
    assert json.loads((out / "manifest.json").read_bytes())["since"] == old
    text = "".join("".join(pages_of(out / "report.es.pdf")).split())
    section = text[text.index(old) :]
    assert rows(case("power-station") / "generators.csv")[0]["mva"] in section
    assert "517" in section
    assert "Verified" in protstudy("verify", out / "report.es.pdf").stdout
