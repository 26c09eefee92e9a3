"""Checks a delivered study against its hashes, then computes it again from the inputs that it carries."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from protstudy import __version__, pipeline
from protstudy.audit import seal
from protstudy.audit.agreement import compare
from protstudy.audit.manifest import MANIFEST, RESULTS, Trail, trail
from protstudy.audit.record import Damaged, Record, open_pdf, open_record
from protstudy.audit.refusal import Refusal
from protstudy.findings import Message, Progress, say
from protstudy.project import ProjectError
from protstudy.project.model import Problem

_COMPUTED_FACTS = (
    "revision",
    "date",
    "method",
    "criteria",
    "default_criteria",
    "default_columns",
    "assumptions",
    "assumed_rows",
)


@dataclass(frozen=True)
class Verification:
    """`altered` is what fails its hash, and `differences` what the recomputation does not give again.

    `problems` are the errors for which the inputs could not be computed.
    """

    fingerprint: str = ""
    version: str = __version__
    files: int = 0
    altered: tuple[Message, ...] = ()
    differences: tuple[Message, ...] = ()
    problems: tuple[Problem, ...] = ()
    notes: tuple[Message, ...] = ()

    @property
    def outcome(self) -> str:
        """`verified`, `altered`, `disagrees`, or `other_version` if another version disagrees."""
        if self.altered:
            return "altered"
        if not (self.differences or self.problems):
            return "verified"
        return "disagrees" if self.version == __version__ else "other_version"


def verify(path: Path, progress: Progress | None = None) -> Verification:
    """Verify a result folder or a PDF. Raises `Refusal` if the path is neither."""
    try:
        record = open_record(path)
    except Damaged as damage:
        return Verification(altered=(damage.message,))
    manifest = record.manifest
    altered = list(record.alterations())
    notes = []
    for name, pdf in _pdfs(record, path, altered):
        assert pdf.pdf is not None
        if breaks := seal.broken(pdf.pdf, pdf.read(MANIFEST) or b"", name):
            altered += breaks
        elif pages := seal.signed_pages(pdf.pdf):
            notes.append(say("audit.note.signed", file=name, pages=pages))
    found: list[Message] = []
    problems: tuple[Problem, ...] = ()
    try:
        again = trail(pipeline.run(record.project(), progress))
        found = list(_differences(record, again))
        notes += _libraries(record, again) if found else []
    except ProjectError as error:
        problems = tuple(error.problems)
    except Damaged as damage:
        altered.append(damage.message)
    if manifest.version != __version__:
        notes.append(say("audit.note.version", old=manifest.version, new=__version__))
    ties = [message for message in found if message.code == "audit.tie"]
    differences = tuple(message for message in found if message.code != "audit.tie")
    return Verification(
        manifest.fingerprint,
        manifest.version,
        len(manifest.hashes),
        tuple(altered),
        differences,
        problems,
        (*notes, *ties),
    )


def _pdfs(record: Record, path: Path, altered: list[Message]) -> Iterator[tuple[str, Record]]:
    """The record if it is a PDF, or else a folder's PDFs. One that is not of this study goes in `altered`."""
    if record.pdf:
        yield path.name, record
        return
    for entry in record.manifest.outputs:
        if not entry.path.endswith(".pdf") or (data := record.read(entry.path)) is None:
            continue
        try:
            pdf = open_pdf(data, entry.path)
        except Refusal:
            altered.append(say("audit.altered.unreadable", file=entry.path))
            continue
        own, folder = pdf.manifest, record.manifest
        if own.facts != folder.facts or not own.hashes.items() <= folder.hashes.items():
            altered.append(say("audit.altered.other_manifest", file=entry.path))
        altered += (say("audit.altered.within", file=entry.path, what=what) for what in pdf.alterations())
        yield entry.path, pdf


def _differences(record: Record, again: Trail) -> Iterator[Message]:
    manifest = record.manifest
    same_version = manifest.version == __version__
    delivered = [entry.path for entry in manifest.outputs if entry.path.startswith(RESULTS)]
    for path in delivered:
        if path not in again.files:
            yield say("audit.differs.not_computed", file=path)
        elif (data := record.read(path)) is not None:
            yield from compare(path, data, again.files[path], same_version)
    if same_version:
        for entry in again.results:
            if entry.path not in delivered:
                yield say("audit.differs.not_delivered", file=entry.path)
        facts = json.loads(again.manifest({}))
        for key in _COMPUTED_FACTS:
            if manifest.facts.get(key) != facts[key]:
                yield say("audit.differs.manifest", key=key)


def _libraries(record: Record, again: Trail) -> Iterator[Message]:
    then = record.manifest.facts["versions"]
    for name in ("python", "numpy", "scipy", "pandas"):
        if then.get(name) != again.versions[name]:
            yield say("audit.note.library", name=name, old=str(then.get(name)), new=again.versions[name])
