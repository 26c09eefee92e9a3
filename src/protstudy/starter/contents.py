"""What a new project holds, as the bytes of each file."""

import datetime
from typing import Any

import yaml

from protstudy.language import Language
from protstudy.project import load
from protstudy.project.draft import Draft
from protstudy.project.model import Cell, Device, Row
from protstudy.project.problems import Problems, ProjectError, problem
from protstudy.project.schema import FORMAT, TABLES
from protstudy.resources import EXAMPLES
from protstudy.starter.study_file import study_file
from protstudy.starter.tables import csv_files, workbook_file
from protstudy.starter.wording import Wording

# A grid, a transformer, a cable and a load, with a relay on each side: enough for every chapter of a report.
_STARTER = """
buses:
  - {id: HV, kv: 66}
  - {id: MV, kv: 20}
  - {id: END, kv: 20}
sources:
  - {id: GRID, bus: HV, sc3_mva: 1500, sc1_mva: 1200, sc3_min_mva: 1000, sc1_min_mva: 800, r_x: 0.1}
transformers:
  - {id: T1, hv_bus: HV, lv_bus: MV, mva: 10, hv_kv: 66, lv_kv: 20, uk_pct: 8, ur_pct: 0.6,
     vector_group: Dyn11}
lines:
  - {id: L1, from_bus: MV, to_bus: END, kind: underground, length_km: 2.5, conductor: XLPE-240-Al,
     r1_ohm_km: 0.125, x1_ohm_km: 0.11, r0_ohm_km: 0.62, x0_ohm_km: 0.33}
loads:
  - {id: C1, bus: END, kva: 4000, pf: 0.95}
devices:
  - {id: R1, kind: relay, element: T1, bus: HV, ct_primary_a: 200, ct_secondary_a: 5, breaker_ka: 25}
  - {id: R2, kind: relay, element: L1, bus: MV, ct_primary_a: 300, ct_secondary_a: 5, breaker_ka: 16}
"""


def starter_files(language: Language, xlsx: bool) -> dict[str, bytes]:
    """A small project that runs as it is, with every table, column and key explained."""
    study = {
        "format": FORMAT,
        "title": {code: Language(code)("input.starter.title") for code in ("es", "en")},
        "revision": "A",
        "date": datetime.date.today(),
        "languages": [language.code, "es" if language.code == "en" else "en"],
        "frequency_hz": 50,
        "method": "classical",
    }
    return _files(Draft(study, yaml.safe_load(_STARTER)), language, xlsx, blank=True)


def example_files(name: str, language: Language | None, xlsx: bool) -> dict[str, bytes]:
    """An example's own files, or else the example written again in a language or as a workbook."""
    known = tuple(sorted(folder.name for folder in EXAMPLES.iterdir() if (folder / "study.yaml").is_file()))
    if name not in known:
        raise ProjectError(
            [problem(Cell(""), "unknown_example", Problems().nearest(name, known), name=name, known=known)]
        )
    project = load(EXAMPLES / name)
    if language is None:
        return dict(project.files)
    tables = {
        table: [_as_loaded(row) for row in getattr(project, table) if row.source.file] for table in TABLES
    }
    others = {
        path: data for path, data in project.files.items() if path == project.options.logo or "/" in path
    }
    return others | _files(Draft(yaml.safe_load(project.files["study.yaml"]), tables), language, xlsx)


def _as_loaded(row: Row) -> dict[str, Any]:
    """A model such as C32 is loaded as a type and a rating."""
    rated = ["rating_a"] if isinstance(row, Device) and row.rating_a else []
    return {column: getattr(row, column) for column in (*row.source.columns, *rated)}


def draft_files(draft: Draft, language: Language | None, xlsx: bool) -> dict[str, bytes]:
    """An imported model. What was left out or assumed goes into its notes, which the report prints."""
    notes = {code: _notes(draft, Language(code)) for code in ("es", "en")}
    study: dict[str, Any] = {"format": FORMAT, **draft.study, **({"notes": notes} if notes["en"] else {})}
    return _files(Draft(study, draft.tables), language or Language("en"), xlsx)


def _notes(draft: Draft, language: Language) -> str:
    parts = (("left_out", draft.left_out), ("assumed", draft.assumed))
    paragraphs = [[language(f"input.import.{name}"), *map(language, said)] for name, said in parts if said]
    return "\n\n".join(" ".join(paragraph) for paragraph in paragraphs)


def _files(draft: Draft, language: Language, xlsx: bool, blank: bool = False) -> dict[str, bytes]:
    wording = Wording(language)
    tables = workbook_file(draft.tables, wording) if xlsx else csv_files(draft.tables, wording, blank)
    return {"study.yaml": study_file(draft.study, wording), **tables}
