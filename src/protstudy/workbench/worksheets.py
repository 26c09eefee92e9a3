"""Reads and changes cells of one sheet of a workbook.

Libraries that open and save a workbook drop the values of its formulas, and its charts. So this changes one
part of the archive, and copies the others.
"""

import io
import posixpath
import zipfile
from collections.abc import Mapping
from typing import Any

import openpyxl
from lxml import etree
from xlsxwriter.utility import xl_cell_to_rowcol, xl_rowcol_to_cell

from protstudy.project.spelling import tidy

Edits = Mapping[tuple[int, int], str | float]  # by the row, from 1, and the column, from 0
_CHAIN = "calcChain.xml"  # it lists the cells that have formulas, and a spreadsheet makes it anew


def rows_of(workbook: bytes, sheet: str) -> dict[int, list[str]]:
    """Those that are not empty, as text."""
    cells = openpyxl.load_workbook(io.BytesIO(workbook), read_only=True)[sheet]
    cells.reset_dimensions()
    rows = ([tidy(str(value)) * (value is not None) for value in row] for row in cells.values)
    return {number: row for number, row in enumerate(rows, 1) if any(row)}


def with_cells(workbook: bytes, sheet: str, edits: Edits) -> bytes | None:
    """Text is written as text, whatever it starts with. None if a cell cannot be changed alone."""
    stream = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(workbook)) as old,
        zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as new,
    ):
        part = _part_of(old, sheet)
        for entry in (each for each in old.infolist() if not each.filename.endswith(_CHAIN)):
            data = old.read(entry)
            if entry.filename == part:
                if not _edit(root := _parsed(data), edits):
                    return None
                data = _written(root)
            elif entry.filename == "xl/workbook.xml":
                data = _recalculated(data)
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


def _recalculated(data: bytes) -> bytes:
    """So that a formula that refers to a setting shows its new value."""
    root = _parsed(data)
    if (calculation := root.find("{*}calcPr")) is None or calculation.get("fullCalcOnLoad") == "1":
        return data
    calculation.set("fullCalcOnLoad", "1")
    return _written(root)


def _edit(root: Any, edits: Edits) -> bool:
    """False where cells have no address, or one holds the formula of a whole range."""
    space, rows = etree.QName(root).namespace, root.find("{*}sheetData")
    if any(each.get("r") is None for each in rows.iter("{*}row", "{*}c")):
        return False

    def add(parent: Any, tag: str, **attributes: str) -> Any:
        return etree.SubElement(parent, f"{{{space}}}{tag}", attributes)

    def child(parent: Any, tag: str, address: str) -> Any:
        found = parent.find(f"{{*}}{tag}[@r='{address}']")
        return add(parent, tag, r=address) if found is None else found

    for extent in root.findall("{*}dimension"):
        root.remove(extent)
    for (number, column), value in edits.items():
        row = child(rows, "row", str(number))
        cell = child(row, "c", xl_rowcol_to_cell(number - 1, column))
        if cell.find("{*}f[@ref]") is not None:
            return False
        cell[:] = []
        cell.attrib.pop("t", None)
        row.attrib.pop("spans", None)
        if isinstance(value, float):
            add(cell, "v").text = f"{value:.10g}"
        elif value:
            cell.set("t", "inlineStr")
            add(add(cell, "is"), "t").text = value
        row[:] = sorted(row.findall("{*}c"), key=lambda each: xl_cell_to_rowcol(each.get("r")))
    rows[:] = sorted(rows, key=lambda each: int(each.get("r")))
    return True
