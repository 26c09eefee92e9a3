"""A table of the HTML as an empty Word table, with its widths and with headings that repeat."""

import re
from dataclasses import dataclass

from docx.shared import Mm

from protstudy.report.word.markup import Element, shading, tag
from protstudy.report.word.styles import TINT, style_id

_STYLES = {"data": "Data Table", "signatures": "Signature Table", "halves": "Layout Table"}
_NAME_COLUMN_MM = 38
_GUTTER_MM = 4
_SIGNATURE_MM = {"who": 22, "sheet": 11}


@dataclass(frozen=True)
class Cell:
    """`source` is to be written into `target`, in paragraphs of this style."""

    source: Element
    target: Element
    width_mm: float
    style: str
    alignment: str | None
    with_next: bool


def lay_out(source: Element, width_mm: float) -> tuple[Element, list[Cell]]:
    rows = source.xpath("(. | thead | tbody | tfoot)/tr[not(@class='caption')][td or th]")
    widths = _widths_mm(source, rows, width_mm)
    style = next((_STYLES[name] for name in source.classes if name in _STYLES), "Facts Table")
    properties = tag(
        "tblPr",
        tag("tblStyle", val=style_id(style)),
        tag("tblW", w=Mm(width_mm).twips, type="dxa"),
        tag("tblLayout", type="fixed"),
        tag("tblLook", firstRow=1),
    )
    table = tag("tbl", properties, tag("tblGrid", *(tag("gridCol", w=Mm(width).twips) for width in widths)))
    cells = []
    for row in rows:
        heading = row.getparent().tag == "thead"
        table.append(target := tag("tr", _row_properties(source, row, heading)))
        column = 0
        for cell in row.xpath("td | th"):
            span = _span(cell)
            width = sum(widths[column : column + span])
            column += span
            target.append(box := tag("tc", _cell_properties(source, width, span, heading)))
            inner = width - _GUTTER_MM * ("halves" in source.classes)
            cells.append(
                Cell(cell, box, inner, _style(source, cell), _alignment(cell), _with_next(source, row))
            )
    return table, cells


def _span(cell: Element) -> int:
    stated = cell.get("colspan", "")
    return min(max(int(stated), 1), 63) if stated.isdecimal() else 1  # Word allows 63 columns


def _widths_mm(source: Element, rows: list[Element], width_mm: float) -> list[float]:
    count = max((sum(map(_span, row.xpath("td | th"))) for row in rows), default=1)
    stated = re.findall(r"width:(\d+\.?\d*)%", " ".join(source.xpath("colgroup/col/@style")))
    if len(stated) == count:
        return [float(share) / 100 * width_mm for share in stated]
    if count == 2 and not {"facts", "topics"}.isdisjoint(source.classes):
        return [_NAME_COLUMN_MM, width_mm - _NAME_COLUMN_MM]
    return [width_mm / count] * count


def _row_properties(table: Element, row: Element, heading: bool) -> Element:
    properties = tag("trPr")
    if "halves" not in table.classes:
        properties.append(tag("cantSplit"))
    for name, height_mm in _SIGNATURE_MM.items():
        if name in row.classes or name in table.classes:
            properties.append(tag("trHeight", val=Mm(height_mm).twips))
    if heading:
        properties.append(tag("tblHeader"))
    return properties


def _cell_properties(table: Element, width_mm: float, span: int, heading: bool) -> Element:
    properties = tag("tcPr", tag("tcW", w=Mm(width_mm).twips, type="dxa"))
    if span > 1:
        properties.append(tag("gridSpan", val=span))
    if heading:
        properties.append(shading(TINT))
    if "airy" in table.classes:
        properties.append(
            tag("tcMar", *(tag(side, w=Mm(2.5).twips, type="dxa") for side in ("left", "right")))
        )
    return properties


def _style(table: Element, cell: Element) -> str:
    bold = cell.tag == "th" and "facts" not in table.classes
    return f"{'Dense ' * ('dense' in table.classes)}Table {'Heading' if bold else 'Text'}"


def _alignment(cell: Element) -> str | None:
    return "center" if "groups" in cell.getparent().classes else "right" if "number" in cell.classes else None


def _with_next(table: Element, row: Element) -> bool:
    """A short table stays on one page, and so does a row with its remark."""
    following = row.getnext()
    if row.getparent().tag == "thead":
        return True
    return following is not None and ("short" in table.classes or "joined" in following.get("class", ""))
