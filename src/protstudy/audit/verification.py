"""Checks a delivered study against its hashes, then computes it again from the inputs that it carries.

An older version's study need only give the same fault levels. Its settings are then judged by today's rules.
"""

import csv
import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from protstudy import __version__, pipeline
from protstudy.audit import seal
from protstudy.audit.agreement import compare
from protstudy.audit.changes import SettingChange, VerdictChange
from protstudy.audit.manifest import MANIFEST, RESULTS, Trail, trail, versions
from protstudy.audit.record import Damaged, Record, open_pdf, open_record
from protstudy.audit.refusal import Refusal
from protstudy.audit.rejudging import BREAKERS, CURRENT_TRANSFORMERS, rejudge
from protstudy.audit.tables import CHECKS, FAULTS, KEYS, SETTINGS, from_csv, to_csv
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
_LEVELS = ("kv", "ik_ka", "ie_ka", "ip_ka", "sk_mva")
# What the judging of an older study rests on. Every version has delivered these columns.
_NEEDED = {
    FAULTS: {*KEYS[FAULTS], *_LEVELS},
    SETTINGS: {*KEYS[SETTINGS], "curve", "pickup_a", "dial", "delay_s", "counts"},
    CHECKS: {*KEYS[CHECKS], "verdict"},
}


@dataclass(frozen=True)
class Verification:
    """`altered` is what fails its hash, and `differences` what the recomputation does not give again.

    `problems` are the errors for which the inputs could not be computed. `rejudged` tells that the study
    is an older version's, and was held to its fault levels alone; `verdicts` and `departures` are then those
    of its `Judgement`.
    """

    fingerprint: str = ""
    version: str = __version__
    files: int = 0
    altered: tuple[Message, ...] = ()
    differences: tuple[Message, ...] = ()
    problems: tuple[Problem, ...] = ()
    notes: tuple[Message, ...] = ()
    rejudged: bool = False
    verdicts: tuple[VerdictChange, ...] = ()
    departures: tuple[SettingChange, ...] = ()

    @property
    def outcome(self) -> str:
        """`verified`, `rejudged`, `altered`, `disagrees`, or `other_version` if another version disagrees."""
        if self.altered:
            return "altered"
        if not (self.differences or self.problems):
            return "rejudged" if self.rejudged else "verified"
        return "disagrees" if self.version == __version__ else "other_version"


def verify(path: Path, progress: Progress | None = None) -> Verification:
    """Verify a result folder or a PDF. Raises `Refusal` if the path is neither."""
    try:
        record = open_record(path)
    except Damaged as damage:
        return Verification(altered=(damage.message,))
    manifest = record.manifest
    altered = list(record.alterations())
    notes = [say("audit.note.working_copy", file=name) for name in record.edited_copies()]
    for name, pdf in _pdfs(record, path, altered):
        assert pdf.pdf is not None
        if breaks := seal.broken(pdf.pdf, pdf.read(MANIFEST) or b"", name):
            altered += breaks
        elif pages := seal.signed_pages(pdf.pdf):
            notes.append(say("audit.note.signed", file=name, pages=pages))
    found = Verification()
    try:
        found = (_rejudged if _is_older(manifest.version) else _recomputed)(record, progress)
    except ProjectError as error:
        found = Verification(problems=tuple(error.problems))
    except Damaged as damage:
        altered.append(damage.message)
    if manifest.version != __version__:
        notes.append(say("audit.note.version", old=manifest.version, new=__version__))
    return replace(
        found,
        fingerprint=manifest.fingerprint,
        version=manifest.version,
        files=len(manifest.hashes),
        altered=tuple(altered),
        notes=(*notes, *found.notes),
    )


def _is_older(version: str) -> bool:
    """A version that does not start with three numbers is not known to be older."""
    then, now = (re.match(r"(\d{1,9})\.(\d{1,9})\.(\d{1,9})", text) for text in (version, __version__))
    return bool(then and now and [*map(int, then.groups())] < [*map(int, now.groups())])


def _recomputed(record: Record, progress: Progress | None) -> Verification:
    """Every result, computed again from the inputs."""
    again = trail(pipeline.run(record.project(), progress))
    found = list(_differences(record, again))
    ties = [message for message in found if message.code == "audit.tie"]
    differences = tuple(message for message in found if message.code != "audit.tie")
    return Verification(differences=differences, notes=(*(_libraries(record) if found else ()), *ties))


def _rejudged(record: Record, progress: Progress | None) -> Verification:
    """An older study. If today's version gives every one of its results again, it is verified in full."""
    if unusable := tuple(_unusable(record)):
        return Verification(differences=unusable)
    judgement = rejudge(record, progress)
    found = list(compare(FAULTS, record.read(FAULTS) or b"", to_csv(judgement.study.faults), False))
    differences = tuple(message for message in found if message.values.get("column", "ik_ka") in _LEVELS)
    if not (found or judgement.verdicts or judgement.departures):
        whole = _recomputed(record, progress)
        if not whole.differences:
            return whole
    notes = list(_libraries(record)) if differences else []
    if others := {message.values["column"] for message in found if "column" in message.values} - {*_LEVELS}:
        notes.append(say("audit.note.other_columns", file=FAULTS, columns=tuple(sorted(others))))
    return Verification(
        differences=differences,
        notes=tuple(notes),
        rejudged=True,
        verdicts=judgement.verdicts,
        departures=judgement.departures,
    )


def _unusable(record: Record) -> Iterator[Message]:
    """Why the tables of an older study cannot be judged. A file that has no hash counts as not delivered."""
    for path in (*_NEEDED, BREAKERS, CURRENT_TRANSFORMERS):
        data = record.read(path) if path in record.manifest.hashes else None
        try:
            rows = from_csv(data or b"")
        except csv.Error:
            yield say("audit.differs.unreadable", file=path)
            continue
        if path in _NEEDED and not data:
            yield say("audit.differs.not_delivered", file=path)
        elif rows and not _NEEDED.get(path, set()) <= rows[0].keys():
            yield say("audit.differs.columns", file=path)


def _pdfs(record: Record, path: Path, altered: list[Message]) -> Iterator[tuple[str, Record]]:
    """The record if it is a PDF, or else a folder's reports. One of another study goes in `altered`."""
    if record.pdf:
        yield path.name, record
        return
    for entry in record.manifest.outputs:
        sealed = entry.path.startswith("report.") and entry.path.endswith(".pdf")
        if not sealed or (data := record.read(entry.path)) is None:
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


def _libraries(record: Record) -> Iterator[Message]:
    then, now = record.manifest.facts["versions"], versions()
    for name in ("python", "numpy", "scipy", "pandas"):
        if then.get(name) != now[name]:
            yield say("audit.note.library", name=name, old=str(then.get(name)), new=now[name])
