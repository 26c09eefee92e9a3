"""Word's styles, which follow report.css. A firm restyles the whole document by changing them."""

from dataclasses import dataclass

from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor

from protstudy.report.widths import TEXT_WIDTH_MM
from protstudy.report.word.markup import border, shading, tag

FONT = "Arial"
"""Every office has it, and it is no wider than the face for which the columns were measured."""

ACCENT, INK, GREY, RULE, TINT = "1F3A56", "1B1F24", "59616B", "CCD1D7", "F1F4F7"
PASS, FAIL, UNCHECKED = "1C6B3F", "A8231A", "845400"


@dataclass(frozen=True)
class _Style:
    """The size and the spaces are in points."""

    size: float
    before: float = 0
    after: float = 0
    colour: str = INK
    bold: bool = False
    with_next: bool = False
    alignment: WD_ALIGN_PARAGRAPH | None = None


_PARAGRAPHS = {
    "Normal": _Style(9.5),
    "Body Text": _Style(9.5, 3, 5),
    "Small Text": _Style(8.5, 2, 4),
    "Title": _Style(24, 6, 16, ACCENT, bold=True),
    "Subtitle": _Style(13, 40, 40, GREY),
    "Firm": _Style(12, 6, 12, ACCENT, bold=True),
    "Heading 1": _Style(16, 24, 10, ACCENT, bold=True, with_next=True),
    "Heading 2": _Style(11.5, 15, 5, ACCENT, bold=True, with_next=True),
    "Heading 3": _Style(9.5, 8, 3, ACCENT, bold=True, with_next=True),
    "TOC Heading": _Style(16, 24, 10, ACCENT, bold=True, with_next=True),
    "toc 1": _Style(8.5, 3, 0, ACCENT, bold=True),
    "toc 2": _Style(8.5),
    "Caption": _Style(8.5, 7, 4),
    "Figure": _Style(9.5, 6, 0, alignment=WD_ALIGN_PARAGRAPH.CENTER),
    "Formula": _Style(9.5, 1, 2),
    "Note": _Style(7.5, 3, 5, GREY),
    "Judgement": _Style(12, 6, 3, ACCENT, bold=True, with_next=True),
    "Caveat": _Style(8.5, 6, 6),
    "Finding": _Style(8.5, 1, 2),
    "List Bullet": _Style(9, 0, 3),
    "List Number": _Style(9, 0, 3),
    "Sheet Condition": _Style(7.5, 0, 1),
    "Table Text": _Style(7.5),
    "Table Heading": _Style(7.5, colour=ACCENT, bold=True),
    "Dense Table Text": _Style(6.5),
    "Dense Table Heading": _Style(6.5, colour=ACCENT, bold=True),
    "Table Gap": _Style(3),
    "Header": _Style(7, colour=GREY),
    "Footer": _Style(7, colour=GREY),
}
_CHARACTERS = {"Pass": PASS, "Fail": FAIL, "Not Checked": UNCHECKED, "Aside": GREY}
_BUILT_IN = {"TOC Heading", "toc 1", "toc 2"}


def style_id(name: str) -> str:
    return name.replace(" ", "")


def define_styles(document: Document, language: str) -> None:
    for name, wanted in _PARAGRAPHS.items():
        _define_paragraph(document, name, wanted)
    styles = document.styles
    for name, colour in _CHARACTERS.items():
        font = styles.add_style(name, WD_STYLE_TYPE.CHARACTER).font
        font.color.rgb, font.bold = RGBColor.from_string(colour), name == "Fail" or None
    styles["Normal"].element.rPr.append(tag("lang", val=language))
    styles["Sheet Condition"].base_style = styles["List Bullet"]
    styles["toc 2"].paragraph_format.left_indent = Mm(6)
    for name in ("toc 1", "toc 2"):
        stops = styles[name].paragraph_format.tab_stops
        stops.add_tab_stop(Mm(TEXT_WIDTH_MM), WD_TAB_ALIGNMENT.RIGHT, WD_TAB_LEADER.DOTS)
    for name, colour in (("Caveat", UNCHECKED), ("Finding", FAIL)):
        spacing = styles[name].element.pPr.find(qn("w:spacing"))
        spacing.addprevious(tag("pBdr", border("left", colour, 1.5, space=6)))
    _define_tables(document)


def _define_paragraph(document: Document, name: str, wanted: _Style) -> None:
    styles = document.styles
    if name not in styles:
        styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH, name in _BUILT_IN).base_style = styles["Normal"]
    style = styles[name]
    style.element._remove_rPr()  # the theme's fonts and colours
    for unwanted in style.element.xpath("w:pPr/w:pBdr | w:pPr/w:contextualSpacing"):
        unwanted.getparent().remove(unwanted)
    font, paragraph = style.font, style.paragraph_format
    font.name = FONT if name == "Normal" else None
    font.size, font.bold, font.color.rgb = Pt(wanted.size), wanted.bold, RGBColor.from_string(wanted.colour)
    paragraph.space_before, paragraph.space_after = Pt(wanted.before), Pt(wanted.after)
    paragraph.line_spacing = 1.1 if wanted.size > 8 else 1.0
    paragraph.keep_with_next, paragraph.alignment = wanted.with_next, wanted.alignment


def _define_tables(document: Document) -> None:
    rules = {
        "Data Table": (
            border("top", ACCENT, 1),
            border("bottom", ACCENT, 0.5),
            border("insideH", RULE, 0.25),
        ),
        "Facts Table": (border("bottom", RULE, 0.25), border("insideH", RULE, 0.25)),
        "Signature Table": tuple(
            border(side, GREY, 0.5) for side in ("top", "left", "bottom", "right", "insideV")
        ),
        "Layout Table": (),
    }
    for name, borders in rules.items():
        padding = {"top": 25, "left": 55, "bottom": 25, "right": 55}
        margins = (tag(side, w=twips if borders else 0, type="dxa") for side, twips in padding.items())
        style = document.styles.add_style(name, WD_STYLE_TYPE.TABLE).element
        style.append(tag("tblPr", tag("tblBorders", *borders), tag("tblCellMar", *margins)))
        if name == "Data Table":
            style.append(tag("tblStylePr", tag("tcPr", shading(TINT)), type="firstRow"))
