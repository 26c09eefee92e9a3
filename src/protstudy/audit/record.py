"""Reads what was delivered: a result folder, or a PDF with its attachments. Neither is trusted."""

import json
import logging
import os
import re
import tempfile
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from io import BytesIO
from pathlib import Path
from typing import TYPE_CHECKING, Any

from protstudy.audit.manifest import (
    FORMAT,
    INPUTS,
    MANIFEST,
    PRODUCT,
    FileEntry,
    attachment_name,
    fingerprint,
    sha256,
)
from protstudy.audit.refusal import Refusal
from protstudy.findings import Message, say
from protstudy.project import Project
from protstudy.project.loader import load_with

if TYPE_CHECKING:
    from pypdf import PdfReader

JOURNAL = ".protstudy-writing"
"""The folder, inside a result folder, that exists only while its files are being replaced."""

_MOST_ATTACHED_BYTES = 1 << 30
_WORKING_COPY = re.compile(r"report\.[\w-]+\.docx")
_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)


class Damaged(Refusal):
    """A manifest that is there but cannot be read."""


@dataclass(frozen=True)
class Manifest:
    """`facts` is all of manifest.json but its lists of files."""

    fingerprint: str
    version: str
    inputs: tuple[FileEntry, ...]
    outputs: tuple[FileEntry, ...]
    facts: Mapping[str, Any]

    @property
    def hashes(self) -> dict[str, str]:
        """The SHA-256 of every file, by its path in a result folder."""
        inputs = {INPUTS + entry.path: entry.sha256 for entry in self.inputs}
        return inputs | {entry.path: entry.sha256 for entry in self.outputs}


@dataclass(frozen=True, eq=False)
class Record:
    """A delivered study. `read` gives a file by its path in a result folder, or `None` if it is missing.

    `strays` names attachments, or files among the inputs, that the manifest does not list.
    """

    manifest: Manifest
    read: Callable[[str], bytes | None]
    strays: tuple[str, ...]
    pdf: "PdfReader | None" = None

    def alterations(self) -> Iterator[Message]:
        """Whatever does not match its hash, but for the Word documents, which are there to be edited."""
        manifest = self.manifest
        if fingerprint(manifest.inputs, manifest.version) != manifest.fingerprint:
            yield say("audit.altered.fingerprint")
        for path, digest in manifest.hashes.items():
            if _WORKING_COPY.fullmatch(path):
                continue
            data = self.read(path)
            if data is None:
                yield say("audit.altered.missing", file=path)
            elif sha256(data) != digest:
                yield say(f"audit.altered.{'input' if path.startswith(INPUTS) else 'output'}", file=path)
        yield from (say("audit.altered.stray", file=name) for name in self.strays)

    def edited_copies(self) -> Iterator[str]:
        for path, digest in self.manifest.hashes.items():
            if _WORKING_COPY.fullmatch(path) and sha256(self.read(path) or b"") != digest:
                yield path

    def project(self, settings: str | None = None) -> Project:
        """The inputs as a project. They are unpacked in a temporary folder. No template is run.

        `settings` is the path of a delivered table that takes the place of the project's own settings.
        """
        with tempfile.TemporaryDirectory(prefix="protstudy-") as temporary:
            folder = Path(temporary, "inputs")
            folder.mkdir()
            for entry in self.manifest.inputs:
                if (data := self.read(INPUTS + entry.path)) is not None:
                    target = inside(folder, entry.path)
                    if target is None:
                        raise Damaged(say("audit.refused.manifest"))
                    target.parent.mkdir(parents=True, exist_ok=True)
                    target.write_bytes(data)
            return load_with(folder, {"settings": (settings, self.read(settings) or b"")} if settings else {})


def is_record(path: Path) -> bool:
    """Whether this is meant as a result folder or a PDF, rather than a project."""
    if path.is_dir():
        return ((path / MANIFEST).exists() and (path / INPUTS).is_dir()) or (path / JOURNAL).exists()
    return path.suffix.lower() == ".pdf" or path.name == MANIFEST


def open_record(path: Path) -> Record:
    if not path.exists():
        raise Refusal(say("audit.refused.absent", path=str(path)))
    if path.is_dir() or path.name == MANIFEST:
        return _open_folder(path if path.is_dir() else path.parent)
    return open_pdf(path.read_bytes(), str(path))


def _open_folder(folder: Path) -> Record:
    @cache
    def read(path: str) -> bytes | None:
        target = inside(folder, path)
        return target.read_bytes() if target and target.is_file() else None

    if (data := read(MANIFEST)) is None:
        reason = "interrupted" if (folder / JOURNAL).exists() else "not_results"
        raise Refusal(say(f"audit.refused.{reason}", path=str(folder)))
    manifest = parse_manifest(data)
    listed = manifest.hashes
    found = (path.relative_to(folder).as_posix() for path in (folder / INPUTS).rglob("*") if path.is_file())
    # A file manager's or a spreadsheet's own files are no input.
    strays = (path for path in found if path not in listed and not re.search(r"/(\.|~\$|Thumbs\.db)", path))
    return Record(manifest, read, tuple(sorted(strays)))


def open_pdf(data: bytes, name: str) -> Record:
    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        reader = PdfReader(BytesIO(data))
        attached, repeated = _attachments(reader)
    except Exception as error:  # a garbled file can make pypdf raise nearly anything
        raise Refusal(say("audit.refused.not_pdf", path=name)) from error
    if MANIFEST not in attached:
        raise Refusal(say("audit.refused.no_attachments", path=name))
    manifest = parse_manifest(attached[MANIFEST])
    listed = {MANIFEST, *map(attachment_name, manifest.hashes)}
    strays = (*sorted(attached.keys() - listed), *repeated)
    return Record(manifest, lambda path: attached.get(attachment_name(path)), strays, reader)


def _attachments(reader: "PdfReader") -> tuple[dict[str, bytes], list[str]]:
    """The attachments by name, and the names that come twice."""
    attached: dict[str, bytes] = {}
    repeated = []
    size = 0
    for attachment in reader.attachment_list:
        name, content = str(attachment.alternative_name or attachment.name), attachment.content
        if (size := size + len(content)) > _MOST_ATTACHED_BYTES:
            raise ValueError("the attachments unpack to too much")
        if name in attached:
            repeated.append(name)
        attached[name] = content
    return attached, repeated


def parse_manifest(data: bytes) -> Manifest:
    try:
        facts = json.loads(data)
        if facts["format"] > FORMAT:
            raise Refusal(say("audit.refused.format", found=str(facts["format"]), known=FORMAT))
        inputs, outputs = (tuple(map(_entry, facts.pop(key))) for key in ("inputs", "outputs"))
        return Manifest(str(facts["fingerprint"]), str(facts["versions"][PRODUCT]), inputs, outputs, facts)
    except (ValueError, KeyError, TypeError, RecursionError) as error:
        raise Damaged(say("audit.refused.manifest")) from error


def _entry(item: Mapping[str, Any]) -> FileEntry:
    if not _is_plain(item["path"]):
        raise ValueError("a path that leaves the folder")
    return FileEntry(item["path"], str(item["sha256"]), item["size"])


def _is_plain(path: str) -> bool:
    """Whether this is a relative path with no way out of its folder."""
    parts = re.split(r"[/\\]", path)
    path.encode()  # raises ValueError on half a surrogate pair
    return "\0" not in path and not {"", ".", ".."} & set(parts)


def inside(folder: Path, path: str) -> Path | None:
    """That file of the folder, or `None` if the path, a link on it or a Windows device name leads out."""
    target = folder / path
    if not _is_plain(path) or (os.name == "nt" and _DEVICE.fullmatch(target.name)):
        return None
    return target if Path(os.path.realpath(target)).is_relative_to(os.path.realpath(folder)) else None
