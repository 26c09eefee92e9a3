"""The whole document: its pages, running heads and properties, none of which depends on the clock."""

import datetime
import io
import zipfile

import docx
from docx.document import Document
from docx.enum.text import WD_TAB_ALIGNMENT
from docx.oxml.ns import qn
from docx.shared import Mm
from lxml import html

from protstudy.language import Language
from protstudy.report.assets import Assets
from protstudy.report.widths import TEXT_WIDTH_MM
from protstudy.report.word.blocks import Blocks
from protstudy.report.word.markup import Element, add_field, clean, tag
from protstudy.report.word.pictures import Pictures
from protstudy.report.word.styles import define_styles

_PAPER_MM = {"a4": (210, 297), "letter": (215.9, 279.4)}
_ZIP_EPOCH = (1980, 1, 1, 0, 0, 0)


def make_docx(page: str, assets: Assets, language: Language, moment: datetime.datetime) -> bytes:
    """`page` is the report's HTML. Its structure carries over, and Word's styles replace its CSS."""
    root = html.document_fromstring(clean(page))
    document = docx.Document()
    define_styles(document, language.code)
    _set_pages(document, root.body, language("report.word.mark"))
    _describe(document, root, moment)
    document.add_paragraph(language("report.word.notice", language=language.code), "Caveat")
    Blocks(document, Pictures(assets)).write(root.body)
    # Only a word processor knows on which page each heading falls.
    document.settings.element.find(qn("w:compat")).addprevious(tag("updateFields", val="true"))
    saved = io.BytesIO()
    document.save(saved)
    return _undated(saved)


def _set_pages(document: Document, body: Element, mark: str) -> None:
    section = document.sections[0]
    width, height = _PAPER_MM["letter" if "letter" in body.classes else "a4"]
    section.page_width, section.page_height = Mm(width), Mm(height)
    section.left_margin = section.right_margin = Mm((width - TEXT_WIDTH_MM) / 2)
    section.top_margin, section.bottom_margin = Mm(22), Mm(20)
    section.different_first_page_header_footer = True
    title, fingerprint, edition, page, of = (
        body.get(f"data-{name}", "") for name in ("title", "fingerprint", "edition", "page", "of")
    )
    for name in ("Header", "Footer"):
        stops = document.styles[name].paragraph_format.tab_stops
        stops.clear_all()
        stops.add_tab_stop(Mm(TEXT_WIDTH_MM), WD_TAB_ALIGNMENT.RIGHT)
    section.header.paragraphs[0].text = f"{title}\t{mark}"
    foot = section.footer.paragraphs[0]
    foot.text = f"{fingerprint}\t{edition}    {page} "
    add_field(foot, "PAGE")
    foot.add_run(f" {of} ")
    add_field(foot, "NUMPAGES")


def _describe(document: Document, root: Element, moment: datetime.datetime) -> None:
    meta = {item.get("name"): item.get("content", "")[:255] for item in root.iter("meta")}
    properties = document.core_properties
    properties.title = (root.findtext(".//title") or "")[:255]
    properties.author = properties.last_modified_by = meta.get("author", "")
    properties.subject, properties.keywords = meta.get("description", ""), meta.get("keywords", "")
    properties.comments = meta.get("generator", "")
    properties.language = root.get("lang", "")
    properties.created = properties.modified = moment


def _undated(archive: io.BytesIO) -> bytes:
    copy = io.BytesIO()
    with zipfile.ZipFile(archive) as source, zipfile.ZipFile(copy, "w") as target:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name, _ZIP_EPOCH)
            entry.create_system = 0
            target.writestr(entry, source.read(name), zipfile.ZIP_DEFLATED)
    return copy.getvalue()
