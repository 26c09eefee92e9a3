"""The fingerprint of a study, and its manifest: what went in, what came out, and under which rules."""

import hashlib
import json
import mimetypes
import platform
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from functools import cache
from importlib import metadata
from typing import TYPE_CHECKING, Any

from protstudy import __version__
from protstudy.audit.changes import Diff
from protstudy.audit.tables import to_csv
from protstudy.language import Language
from protstudy.project.model import Project
from protstudy.project.schema import TABLES

if TYPE_CHECKING:
    from protstudy.study import Study

FORMAT = 1
PRODUCT = "protstudy"
MANIFEST = "manifest.json"
INPUTS = "inputs/"
RESULTS = "results/"

_LIBRARIES = (
    *("numpy", "scipy", "pandas", "pyyaml", "openpyxl", "babel"),
    *("jinja2", "matplotlib", "weasyprint", "pypdf", "xlsxwriter"),
)
_METHOD = (
    *("method", "frequency_hz", "base_mva", "loads_in_faults"),
    *("lv_tolerance_pct", "fault_duration_s", "min_time_delay_s"),
)


@dataclass(frozen=True)
class FileEntry:
    path: str
    sha256: str
    size: int


@dataclass(frozen=True)
class Attachment:
    """A file that the PDF carries. `relationship` is its PDF/A-3 AFRelationship."""

    name: str
    data: bytes
    media_type: str
    relationship: str


@dataclass(frozen=True, eq=False)
class Trail:
    """What a report prints and carries so that it can be verified.

    `files` holds the inputs and the result tables by their path in a result folder, and `facts` is the
    manifest without its lists of files.
    """

    fingerprint: str
    versions: Mapping[str, str]
    inputs: tuple[FileEntry, ...]
    results: tuple[FileEntry, ...]
    since: Diff | None
    facts: Mapping[str, Any]
    files: Mapping[str, bytes]

    def manifest(self, documents: Mapping[str, bytes]) -> bytes:
        """manifest.json, listing these reports, figures and workbooks after the result tables."""
        outputs = (*self.results, *entries(documents))
        listed = {"inputs": [*map(asdict, self.inputs)], "outputs": [*map(asdict, outputs)]}
        return (json.dumps({**self.facts, **listed}, indent=2, ensure_ascii=False) + "\n").encode()

    @property
    def attachments(self) -> tuple[Attachment, ...]:
        """The manifest, the inputs and the result tables. A PDF cannot list its own hash."""
        files = {MANIFEST: self.manifest({}), **self.files}
        return tuple(_attachment(path, data) for path, data in files.items())


def trail(study: "Study", since: Diff | None = None) -> Trail:
    """The audit trail of a study. It holds nothing of the machine, the user, the folder or the clock."""
    sources = dict(sorted(study.project.files.items()))
    tables = {f"{RESULTS}{name}.csv": to_csv(table) for name, table in study.tables().items()}
    inputs = entries(sources)
    mark = fingerprint(inputs, __version__)
    options = study.project.options
    facts = {
        "format": FORMAT,
        "fingerprint": mark,
        "revision": options.revision,
        "date": options.date.isoformat() if options.date else None,
        "since": since.old.fingerprint if since is not None else None,
        "versions": versions(),
        "method": {key: getattr(options, key) for key in _METHOD},
        "criteria": asdict(options.criteria),
        "default_criteria": [key for key in vars(options.criteria) if f"criteria.{key}" not in options.cells],
        "default_columns": _default_columns(study.project),
        "assumptions": _assumptions(study),
        "assumed_rows": _assumed_rows(study.project),
    }
    files = {INPUTS + path: data for path, data in sources.items()} | tables
    return Trail(mark, versions(), inputs, entries(tables), since, facts, files)


def sha256(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def entries(files: Mapping[str, bytes]) -> tuple[FileEntry, ...]:
    return tuple(FileEntry(path, sha256(data), len(data)) for path, data in sorted(files.items()))


def fingerprint(inputs: tuple[FileEntry, ...], version: str) -> str:
    """The first 128 bits of the SHA-256 of the product's version and of the inputs' hashes and names."""
    lines = [f"{entry.sha256}  {entry.path}\n" for entry in sorted(inputs, key=lambda entry: entry.path)]
    return sha256(f"{PRODUCT} {version}\n{''.join(lines)}".encode())[:32]


def attachment_name(path: str) -> str:
    """A result folder's path as a name with no folder in it. An input keeps the name that it had."""
    return path.removeprefix(INPUTS).replace("%", "%25").replace("--", "-%2D").replace("/", "--")


def _attachment(path: str, data: bytes) -> Attachment:
    relationship = "Source" if path.startswith(INPUTS) else "Data" if path != MANIFEST else "Supplement"
    suffix = "." + path.rpartition(".")[2].lower()
    media_type = _media_types().get(suffix, "application/octet-stream")
    return Attachment(attachment_name(path), data, media_type, relationship)


@cache
def _media_types() -> Mapping[str, str]:
    """Python's own table, not the system's, which differs from one machine to the next."""
    return mimetypes.MimeTypes().types_map[True] | {
        ".yaml": "application/yaml",
        ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    }


@cache
def versions() -> dict[str, str]:
    libraries = {name: metadata.version(name) for name in _LIBRARIES}
    return {PRODUCT: __version__, "python": platform.python_version(), **libraries}


def _assumptions(study: "Study") -> list[dict[str, object]]:
    english = Language("en")
    return [
        {"code": item.message.code, "text": english(item.message), "subjects": list(item.subjects)}
        for item in study.assumptions
    ]


def _default_columns(project: Project) -> list[dict[str, object]]:
    """Each column with a default, and how many of the project's rows left it blank."""
    return [
        {"table": name, "column": column.name, "value": column.default, "rows": blank}
        for name, table in TABLES.items()
        for column in table.columns.values()
        if column.default not in (None, "") and column.name != "assumed"
        if (
            blank := sum(
                bool(row.source.row) and not row.given(column.name) for row in getattr(project, name)
            )
        )
    ]


def _assumed_rows(project: Project) -> list[dict[str, object]]:
    """The rows that the project marks as estimates."""
    places = (row.source for name in TABLES for row in getattr(project, name) if row.assumed)
    return [{"file": place.file, "sheet": place.sheet, "row": place.row} for place in places]
