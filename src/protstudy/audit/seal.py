"""Digests of a PDF's pages, kept inside it, so that an edited page shows even if the attachments are whole.

A digest covers what is drawn, not how the file stores it, so it outlasts saving by a program that only
recompresses or renumbers. Anyone can compute it again: it is no signature.
"""

import hashlib
import re
import struct
from collections.abc import Iterator
from io import BytesIO
from typing import Any

from pypdf import PdfReader
from pypdf.generic import (
    ArrayObject,
    DictionaryObject,
    IndirectObject,
    NameObject,
    NumberObject,
    StreamObject,
    TextStringObject,
)

from protstudy.audit.manifest import FORMAT, sha256
from protstudy.findings import Message, say

_KEY = "/ProtstudySeal"
_PAGE_KEYS = ("/MediaBox", "/CropBox", "/Rotate", "/UserUnit", "/Group")
_STORAGE_KEYS = {"/Length", "/Filter", "/DecodeParms"}
_NAME = re.compile(rb"/[^\s/\[\]<>()]+")


def seal(pdf: bytes, manifest: bytes) -> bytes:
    """The PDF followed by an incremental update that adds the digests of its pages and of its manifest."""
    reader = PdfReader(BytesIO(pdf))
    catalog = DictionaryObject(reader.root_object)
    catalog[NameObject(_KEY)] = DictionaryObject(
        {
            NameObject("/Format"): NumberObject(FORMAT),
            NameObject("/Manifest"): TextStringObject(sha256(manifest)),
            NameObject("/Pages"): ArrayObject(map(TextStringObject, _Digests().pages(reader))),
        }
    )
    return _with_catalog(pdf, reader.trailer, catalog)


def _with_catalog(pdf: bytes, trailer: DictionaryObject, catalog: DictionaryObject) -> bytes:
    """Appends a new catalog and its cross-reference stream. pypdf's writer would copy every object."""
    root, size = trailer.raw_get("/Root").idnum, int(trailer.raw_get("/Size"))
    out = BytesIO()
    out.write(pdf if pdf.endswith(b"\n") else pdf + b"\n")
    catalog_at = out.tell()
    out.write(b"%d 0 obj\n" % root)
    catalog.write_to_stream(out)
    out.write(b"\nendobj\n")
    table_at = out.tell()
    previous = int(pdf[pdf.rindex(b"startxref") :].split()[1])
    table = b"".join(struct.pack(">BIB", 1, offset, 0) for offset in (catalog_at, table_at))
    out.write(b"%d 0 obj\n<</Type/XRef/W[1 4 1]/Index[%d 1 %d 1]" % (size, root, size))
    out.write(b"/Size %d/Prev %d/Length %d" % (size + 1, previous, len(table)))
    for key in ("/Root", "/Info", "/ID"):
        if key in trailer:
            out.write(key.encode() + b" ")
            trailer.raw_get(key).write_to_stream(out)
    out.write(b">>\nstream\n%b\nendstream\nendobj\nstartxref\n%d\n%%%%EOF\n" % (table, table_at))
    return out.getvalue()


def broken(reader: PdfReader, manifest: bytes, name: str) -> list[Message]:
    """How the PDF differs from what was sealed."""
    try:
        return list(_differences(reader, manifest, name))
    except Exception:  # a garbled file can make pypdf raise nearly anything
        return [say("audit.altered.unreadable", file=name)]


def _differences(reader: PdfReader, manifest: bytes, name: str) -> Iterator[Message]:
    catalog: Any = reader.root_object
    if _KEY not in catalog:
        yield say("audit.altered.unsealed", file=name)
        return
    if catalog[_KEY]["/Manifest"] != sha256(manifest):
        yield say("audit.altered.attached_manifest", file=name)
    sealed, found = list(catalog[_KEY]["/Pages"]), _Digests().pages(reader)
    if len(sealed) != len(found):
        yield say("audit.altered.page_count", file=name, sealed=len(sealed), found=len(found))
    elif pages := [n for n, (old, new) in enumerate(zip(sealed, found, strict=True), 1) if old != new]:
        yield say("audit.altered.pages", file=name, count=len(pages), pages=_ranges(pages))
    if pages := _annotated(reader, signatures=False):
        yield say("audit.altered.annotated", file=name, count=len(pages), pages=_ranges(pages))


def signed_pages(reader: PdfReader) -> tuple[str, ...]:
    """The pages to which a digital signature's field was added."""
    return _ranges(_annotated(reader, signatures=True))


def _annotated(reader: PdfReader, signatures: bool) -> list[int]:
    """The pages with signature fields, or with anything else laid over them that could hide a figure."""
    pages: Any = reader.pages
    return [
        number
        for number, page in enumerate(pages, 1)
        for marks in [[mark.get_object() for mark in page["/Annots"]] if "/Annots" in page else []]
        if any(_is_visible(mark) and _is_signature(mark) == signatures for mark in marks)
    ]


def _is_visible(mark: Any) -> bool:
    """The report's own annotations are links, with no appearance and no border."""
    border = mark["/BS"].get("/W", 1) if "/BS" in mark else mark["/Border"][2] if "/Border" in mark else 1
    return bool(mark.get("/Subtype") != "/Link" or "/AP" in mark or border)


def _is_signature(mark: Any) -> bool:
    return bool(mark.get("/Subtype") == "/Widget" and mark.get_inherited("/FT") == "/Sig")


def _ranges(numbers: list[int]) -> tuple[str, ...]:
    """1, 2, 3, 7 as 1–3 and 7."""
    known = set(numbers)
    firsts, lasts = ([n for n in numbers if n + step not in known] for step in (-1, 1))
    return tuple(str(a) if a == b else f"{a}–{b}" for a, b in zip(firsts, lasts, strict=True))


class _Digests:
    """Hashes objects by their content, each one once."""

    def __init__(self) -> None:
        self.known: dict[int, bytes] = {}

    def pages(self, reader: PdfReader) -> list[str]:
        return [self.page(page) for page in reader.pages]

    def page(self, page: Any) -> str:
        contents = page["/Contents"] if "/Contents" in page else ArrayObject()
        streams = contents if isinstance(contents, list) else [contents]
        drawing = b"\n".join(stream.get_object().get_data() for stream in streams)
        frame = [self.of(page.get(key)) for key in _PAGE_KEYS]
        return _hash(*frame, self.drawing(drawing, page)).hex()

    def drawing(self, content: bytes, owner: Any) -> bytes:
        """Drawing commands with the fonts, images and figures that they name. Pages share their resources."""
        names = {name.decode("latin-1") for name in set(_NAME.findall(content))}
        resources = owner["/Resources"] if "/Resources" in owner else {}  # noqa: SIM401, `get` keeps references
        used = [
            _hash(kind.encode(), name.encode(), self.of(resources[kind].raw_get(name)))
            for kind in sorted(resources)
            if isinstance(resources[kind], DictionaryObject)
            for name in sorted(names & resources[kind].keys())
        ]
        return _hash(content.strip(), *used)

    def of(self, item: Any) -> bytes:
        if isinstance(item, IndirectObject):
            if item.idnum not in self.known:
                self.known[item.idnum] = b"a reference to itself"
                self.known[item.idnum] = self.of(item.get_object())
            return self.known[item.idnum]
        if isinstance(item, StreamObject):
            data = self.drawing(item.get_data(), item) if "/Resources" in item else item.get_data()
            return _hash(b"stream", self.entries(item, _STORAGE_KEYS | {"/Resources"}), data)
        if isinstance(item, DictionaryObject):
            return self.entries(item, set())
        if isinstance(item, list):
            return _hash(b"array", *map(self.of, item))
        if isinstance(item, int | float):
            return b"%.4f" % (item + 0.0)
        if isinstance(item, bytes):
            return bytes(item)
        return str(getattr(item, "value", item)).encode()

    def entries(self, item: DictionaryObject, skipped: set[str]) -> bytes:
        return _hash(
            *(_hash(key.encode(), self.of(item.raw_get(key))) for key in sorted(item.keys() - skipped))
        )


def _hash(*parts: bytes) -> bytes:
    return hashlib.sha256(b"".join(b"%d:%b" % (len(part), part) for part in parts)).digest()
