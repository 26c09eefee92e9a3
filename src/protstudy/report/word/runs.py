"""The text of one paragraph: bold, subscripts, verdicts' colours and pictures."""

import io
import re
from dataclasses import dataclass, replace

from docx.shared import Mm
from docx.text.paragraph import Paragraph

from protstudy.report.word.markup import Element
from protstudy.report.word.pictures import Pictures
from protstudy.report.word.styles import style_id

_CHARACTER_STYLES = {
    "pass": "Pass",
    "fail": "Fail",
    **dict.fromkeys(("not-checked", "accepted", "reserved"), "Not Checked"),
    **dict.fromkeys(("role", "code", "remark", "working", "unit", "sign"), "Aside"),
}
_MOST_HEIGHT_MM = 205
_LOGO_MM = (62, 20)


@dataclass(frozen=True)
class Format:
    """What an element of the HTML hands down to its text."""

    style: str | None = None
    bold: bool = False
    italic: bool = False
    subscript: bool = False
    superscript: bool = False
    keeps_lines: bool = False

    def within(self, element: Element) -> "Format":
        classes = element.get("class", "").split()
        styles = (_CHARACTER_STYLES[name] for name in classes if name in _CHARACTER_STYLES)
        return replace(
            self,
            style=self.style if "verdict-box" in classes else next(styles, self.style),
            bold=self.bold or element.tag in ("b", "strong"),
            italic=self.italic or element.tag in ("i", "em"),
            subscript=self.subscript or element.tag == "sub",
            superscript=self.superscript or element.tag == "sup",
            keeps_lines=self.keeps_lines or not {"own", "stacked"}.isdisjoint(classes),
        )


def add_text(paragraph: Paragraph, text: str, form: Format) -> None:
    run = paragraph.add_run(re.sub(r"[ \t\r]+" if form.keeps_lines else r"[ \t\r\n]+", " ", text))
    if form.style:
        run._r.style = style_id(form.style)
    for name in ("bold", "italic", "subscript", "superscript"):
        if getattr(form, name):
            setattr(run.font, name, True)


def add_picture(paragraph: Paragraph, image: Element, pictures: Pictures, width_mm: float) -> None:
    raster = pictures.get(image.get("src", ""))
    if raster is None:
        paragraph.add_run(image.get("alt", ""))
        return
    wide, high = _LOGO_MM if "masthead" in image.getparent().classes else (width_mm, _MOST_HEIGHT_MM)
    scale = min(1, wide / raster.width_mm, high / raster.height_mm)
    shape = paragraph.add_run().add_picture(io.BytesIO(raster.png), width=Mm(raster.width_mm * scale))
    shape._inline.docPr.set("descr", image.get("alt", ""))
