"""Replaces the cells of one sheet of a workbook.

Libraries that open and save a workbook drop the values of its formulas, and its charts. So this changes one
part of the archive, and copies the others.
"""

import io
import posixpath
import zipfile
from collections.abc import Sequence
from typing import Any

from lxml import etree
from xlsxwriter.utility import xl_rowcol_to_cell

_OF_THE_OLD_CELLS = ("dimension", "mergeCells", "hyperlinks", "autoFilter", "tableParts", "cols")
_CHAIN = "calcChain.xml"  # it lists the cells that have formulas, and a spreadsheet makes it anew


def with_sheet(workbook: bytes, sheet: str, rows: Sequence[Sequence[str | float]]) -> bytes:
    """Text is written as text, whatever it starts with."""
    stream = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(workbook)) as old,
        zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as new,
    ):
        part = _part_of(old, sheet)
        for entry in (each for each in old.infolist() if not each.filename.endswith(_CHAIN)):
            data = old.read(entry)
            if entry.filename == part:
                data = _with_cells(data, rows)
            elif entry.filename.endswith((".rels", "[Content_Types].xml")) and _CHAIN.encode() in data:
                data = _without_chain(data)
            new.writestr(entry, data)
    return stream.getvalue()


def _parsed(data: bytes) -> Any:
    return etree.fromstring(data, etree.XMLParser(resolve_entities=False))


def _written(root: Any) -> bytes:
    return bytes(etree.tostring(root, xml_declaration=True, encoding="UTF-8", standalone=True))


def _part_of(archive: zipfile.ZipFile, sheet: str) -> str:
    listed = _parsed(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet")
    entry = next(each for each in listed if each.get("name") == sheet)
    link = next(value for name, value in entry.items() if name.endswith("}id"))
    links = _parsed(archive.read("xl/_rels/workbook.xml.rels"))
    target = next(each.get("Target") for each in links if each.get("Id") == link)
    return str(posixpath.normpath(posixpath.join("/xl", target))).lstrip("/")


def _without_chain(data: bytes) -> bytes:
    root = _parsed(data)
    for child in [each for each in root if any(value.endswith(_CHAIN) for value in each.values())]:
        root.remove(child)
    return _written(root)


def _with_cells(data: bytes, rows: Sequence[Sequence[str | float]]) -> bytes:
    root = _parsed(data)
    space = etree.QName(root).namespace

    def add(parent: Any, tag: str, **attributes: str) -> Any:
        return etree.SubElement(parent, f"{{{space}}}{tag}", attributes)

    for child in [each for tag in _OF_THE_OLD_CELLS for each in root.iterfind(f"{{*}}{tag}")]:
        root.remove(child)
    (cells := root.find("{*}sheetData")).clear()
    for number, values in enumerate(rows):
        row = add(cells, "row", r=str(number + 1))
        for column, value in enumerate(values):
            place = xl_rowcol_to_cell(number, column)
            if isinstance(value, float):
                add(add(row, "c", r=place), "v").text = f"{value:.10g}"
            elif value:
                add(add(add(row, "c", r=place, t="inlineStr"), "is"), "t").text = value
    return _written(root)
