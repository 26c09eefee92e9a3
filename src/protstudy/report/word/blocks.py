"""Walks the HTML, and writes each of its blocks as paragraphs of the matching style."""

from dataclasses import dataclass, replace

from docx.document import Document
from docx.text.paragraph import Paragraph

from protstudy.report.widths import TEXT_WIDTH_MM
from protstudy.report.word import tables
from protstudy.report.word.markup import Element, add_bookmark, add_field, close_field, open_field, tag
from protstudy.report.word.pictures import Pictures
from protstudy.report.word.runs import Format, add_picture, add_text
from protstudy.report.word.styles import style_id

_INLINE = {"a", "b", "strong", "i", "em", "u", "span", "sub", "sup", "small", "code", "br", "img"}
_UNSEEN = {"style", "script", "svg"}
_BY_TAG = {
    "h1": "Heading 1",
    "h2": "Heading 2",
    **dict.fromkeys(("h3", "h4", "h5", "h6"), "Heading 3"),
    "figure": "Figure",
    "figcaption": "Caption",
    "ul": "List Bullet",
    "ol": "List Number",
}
_BY_CLASS = {
    "caveat": "Caveat",
    "finding": "Finding",
    "headline": "Judgement",
    "title": "Title",
    "kind": "Subtitle",
    "client": "Subtitle",
    "firm": "Firm",
    "equation": "Figure",
    "step": "Formula",
    "label": "Note",
    "note": "Note",
    "ids": "Note",
    "absent": "Note",
    "small": "Small Text",
}


@dataclass(frozen=True)
class _Place:
    """Where paragraphs go, the body or a cell, and how they are set. `numbering` is a numbered list's."""

    container: Element
    width_mm: float = TEXT_WIDTH_MM
    style: str = "Body Text"
    form: Format = Format()  # noqa: RUF009, it is frozen
    alignment: str | None = None
    with_next: bool = False
    numbering: int | None = None


class Blocks:
    def __init__(self, document: Document, pictures: Pictures) -> None:
        self._document, self._pictures = document, pictures
        self._bookmarks: dict[str, int] = {}

    def write(self, body: Element) -> None:
        container = self._document.element.body
        page_setup = container.sectPr
        self._fill(body, _Place(container))
        container.append(page_setup)  # it must come last

    def _fill(self, element: Element, place: _Place) -> Paragraph | None:
        """Each stretch of text between the element's blocks is a paragraph. Gives the last."""
        last = None
        stretch: list[str | Element] = [element.text or ""]
        for child in element:
            if child.tag in _INLINE and "step" not in element.classes:
                stretch.append(child)
            elif isinstance(child.tag, str) and child.tag not in _UNSEEN:
                last = self._stretch(stretch, place) or last
                stretch = []
                self._block(child, place)
            stretch.append(child.tail or "")
        return self._stretch(stretch, place) or last

    def _block(self, element: Element, place: _Place) -> None:
        if element.tag == "table":
            self._table(element, place)
        elif element.tag == "img":
            self._stretch([element], place)
        elif "contents" in element.classes:
            self._contents(element, place)
        elif (paragraph := self._fill(element, self._within(element, place))) and element.tag in ("h1", "h2"):
            runs_on = "runs-on" in element.classes and element.get("id") != "contents"
            starts_page = "new-page" in element.classes or (element.tag == "h1" and not runs_on)
            paragraph.paragraph_format.page_break_before = starts_page or None
            if anchor := element.get("id"):
                add_bookmark(paragraph, self._bookmark(anchor), len(place.container))

    def _within(self, element: Element, place: _Place) -> _Place:
        classes = element.get("class", "").split()
        style = _BY_TAG.get(element.tag) or next(
            (_BY_CLASS[name] for name in _BY_CLASS if name in classes), place.style
        )
        if element.get("id") == "contents":
            style = "TOC Heading"
        elif element.tag == "ul" and "setting-sheet" in element.getparent().classes:
            style = "Sheet Condition"
        leads = element.tag == "figure" or not {"lead", "label"}.isdisjoint(classes)
        return replace(
            place,
            style=style,
            form=place.form.within(element),
            with_next=leads,
            numbering=self._new_numbering() if element.tag == "ol" else place.numbering,
        )

    def _paragraph(self, place: _Place) -> Paragraph:
        properties = tag("pPr", tag("pStyle", val=style_id(place.style)))
        if place.with_next:
            properties.append(tag("keepNext"))
        if place.numbering and place.style == "List Number":
            properties.append(tag("numPr", tag("ilvl", val=0), tag("numId", val=place.numbering)))
        if place.alignment:
            properties.append(tag("jc", val=place.alignment))
        place.container.append(paragraph := tag("p", properties))
        return Paragraph(paragraph, self._document)

    def _stretch(self, parts: list[str | Element], place: _Place) -> Paragraph | None:
        if all(isinstance(part, str) and not part.strip() for part in parts):
            return None
        paragraph = self._paragraph(place)
        if isinstance(parts[0], str):
            parts[0] = parts[0].lstrip()
        if isinstance(parts[-1], str):
            parts[-1] = parts[-1].rstrip()
        for part in parts:
            self._inline(paragraph, part, place)
        return paragraph

    def _inline(self, paragraph: Paragraph, part: str | Element, place: _Place) -> None:
        if isinstance(part, str):
            if part:
                add_text(paragraph, part, place.form)
        elif part.tag == "img":
            add_picture(paragraph, part, self._pictures, place.width_mm)
        elif part.tag == "br":
            paragraph.add_run().add_break()
        elif isinstance(part.tag, str) and part.tag not in _UNSEEN:
            inner = replace(place, form=place.form.within(part))
            self._inline(paragraph, part.text or "", inner)
            for child in part:
                self._inline(paragraph, child, inner)
                self._inline(paragraph, child.tail or "", inner)

    def _table(self, element: Element, place: _Place) -> None:
        for caption in element.xpath("thead/tr[@class='caption']/td"):
            self._fill(caption, replace(place, style="Caption", with_next=True))
        table, cells = tables.lay_out(element, place.width_mm)
        place.container.append(table)
        for cell in cells:
            form = Format().within(cell.source.getparent()).within(cell.source)
            inner = _Place(cell.target, cell.width_mm, cell.style, form, cell.alignment, cell.with_next)
            self._fill(cell.source, inner)
            if not cell.target[-1].tag.endswith("}p"):  # a cell must end in a paragraph
                self._paragraph(inner)
        following = element.getnext()
        if following is None or following.tag not in ("p", "h1", "h2", "h3"):
            self._paragraph(replace(place, style="Table Gap"))  # or two tables would become one

    def _contents(self, element: Element, place: _Place) -> None:
        """A table of contents that Word can rebuild, filled with today's headings."""
        links = element.xpath("p/a")
        for link in links:
            level = 2 if "level-2" in link.getparent().classes else 1
            paragraph = self._paragraph(replace(place, style=f"toc {level}"))
            if link is links[0]:
                open_field(paragraph, 'TOC \\o "1-2" \\h \\z')
            bookmark = self._bookmark(link.get("href", "").lstrip("#"))
            add_text(paragraph, " ".join(link.itertext()).strip(), place.form)
            paragraph._p.append(tag("hyperlink", paragraph._p[-1], anchor=bookmark))
            paragraph.add_run("\t")
            add_field(paragraph, f"PAGEREF {bookmark} \\h")
            if link is links[-1]:
                close_field(paragraph)
        for remark in element.xpath("p[not(a)]"):
            self._block(remark, place)

    def _bookmark(self, anchor: str) -> str:
        return f"_Toc{self._bookmarks.setdefault(anchor, len(self._bookmarks) + 1):06d}"

    def _new_numbering(self) -> int:
        """Each numbered list starts again at 1."""
        numbering = self._document.part.numbering_part.element
        shared = numbering.num_having_numId(self._document.styles["List Number"].element.pPr.numPr.numId.val)
        own = numbering.add_num(shared.abstractNumId.val)
        own.add_lvlOverride(0).add_startOverride(1)
        return int(own.numId)
