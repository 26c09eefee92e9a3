"""Compares two editions of a study. A delivered edition is taken as delivered, and is not computed again."""

import csv
import datetime
import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from protstudy import __version__, pipeline
from protstudy.arc_flash.nfpa70e import stated_cal_cm2
from protstudy.audit.agreement import agree
from protstudy.audit.changes import (
    IN_BRIEF,
    Diff,
    Edition,
    LabelChange,
    LabelValues,
    LevelChange,
    SettingChange,
    VerdictChange,
)
from protstudy.audit.input_changes import file_changes, input_changes
from protstudy.audit.manifest import INPUTS, trail
from protstudy.audit.record import Record, is_record, open_record
from protstudy.audit.refusal import Refusal
from protstudy.audit.tables import ARC_FLASH, CHECKS, FAULTS, KEYS, SETTINGS, Row, from_csv, number
from protstudy.coordination.results import SettingValues
from protstudy.findings import Message, Progress, say
from protstudy.project import Project, ProjectError, load
from protstudy.project.model import SETTING_VALUES
from protstudy.study import Study
from protstudy.verdicts import FAIL, NOT_CHECKED, PASS

LEVEL_MOVED_PCT = 0.1

Rows = Mapping[tuple[str, ...], Row]


@dataclass(frozen=True, eq=False)
class Snapshot:
    """All that a comparison needs of one edition.

    `project` is `None` if this version cannot read its inputs, and `altered` tells what fails its hash.
    """

    edition: Edition
    project: Project | None
    inputs: Mapping[str, bytes]
    tables: Mapping[str, Rows]
    altered: tuple[Message, ...] = ()


def snapshot(path: Path, progress: Progress | None = None) -> Snapshot:
    """Of a result folder, a PDF, or a project, which is then computed."""
    if is_record(path):
        return _of_record(open_record(path), path)
    return of_study(pipeline.run(load(path), progress))


def of_study(study: Study) -> Snapshot:
    own, options = trail(study), study.project.options
    edition = Edition(own.fingerprint, __version__, options.revision, options.date)
    tables = {path: keyed(path, own.files[path]) for path in KEYS}
    tables[ARC_FLASH] = keyed(ARC_FLASH, own.files.get(ARC_FLASH, b""), ("bus",))
    return Snapshot(edition, study.project, study.project.files, tables)


def _of_record(record: Record, path: Path) -> Snapshot:
    manifest = record.manifest
    tables = {}
    for name in KEYS:
        with suppress(csv.Error):
            if (data := record.read(name)) is not None:
                tables[name] = keyed(name, data)
        if name not in tables:
            raise Refusal(say("audit.refused.no_table", path=str(path), file=name))
    with suppress(csv.Error):
        tables[ARC_FLASH] = keyed(ARC_FLASH, record.read(ARC_FLASH) or b"", ("bus",))
    project = date = None
    with suppress(ProjectError):
        project = record.project()
    with suppress(ValueError):
        date = datetime.date.fromisoformat(str(manifest.facts.get("date")))
    edition = Edition(manifest.fingerprint, manifest.version, str(manifest.facts.get("revision") or ""), date)
    inputs = {entry.path: record.read(INPUTS + entry.path) or b"" for entry in manifest.inputs}
    # A report that was signed, or a figure that was retouched, changes nothing that is compared here.
    compared = (INPUTS, *KEYS, ARC_FLASH)
    altered = (item for item in record.alterations() if item.values.get("file", INPUTS).startswith(compared))
    return Snapshot(edition, project, inputs, tables, tuple(altered))


def keyed(path: str, data: bytes, key: tuple[str, ...] = ()) -> Rows:
    """The rows of a result file by these columns, or else by those that name its rows."""
    return {tuple(row.get(name, "") for name in key or KEYS[path]): row for row in from_csv(data)}


def diff(old: Snapshot, new: Snapshot) -> Diff:
    if old.project and new.project:
        inputs = input_changes(old.project, new.project)
    else:
        inputs = file_changes(old.inputs, new.inputs)
    levels = _levels(old.tables[FAULTS], new.tables[FAULTS])
    verdicts = verdict_changes(old.tables[CHECKS], new.tables[CHECKS])
    return Diff(
        old.edition,
        new.edition,
        tuple(inputs),
        tuple(sorted(levels, key=lambda level: -round(abs(level.change_pct or 0), 6))),
        tuple(setting_changes(old.tables[SETTINGS], new.tables[SETTINGS])),
        tuple(sorted(verdicts, key=lambda verdict: (verdict.new != FAIL, verdict.new != NOT_CHECKED))),
        tuple(_labels(old.tables.get(ARC_FLASH, {}), new.tables.get(ARC_FLASH, {}))),
    )


def _side_by_side(old: Rows, new: Rows) -> Iterator[tuple[tuple[str, ...], Row, Row]]:
    """Each row of either edition. The edition that lacks it gives an empty row."""
    return ((key, old.get(key, {}), new.get(key, {})) for key in {**new, **old})


def _levels(old: Rows, new: Rows) -> Iterator[LevelChange]:
    for (scenario, case, fault, bus), before, after in _side_by_side(old, new):
        a, b = number(before.get("ik_ka")), number(after.get("ik_ka"))
        if a is None or b is None:
            moved = a != b
        else:
            moved = not math.isclose(a, b, rel_tol=LEVEL_MOVED_PCT / 100, abs_tol=1e-8)
        if moved:
            yield LevelChange(scenario, case, fault, bus, a, b)


def _labels(old: Rows, new: Rows) -> Iterator[LabelChange]:
    for (bus,), before, after in _side_by_side(old, new):
        if (was := _label(before)) != (now := _label(after)):
            yield LabelChange(bus, was, now)


def _label(row: Row) -> LabelValues:
    energy, boundary, distance, line_side, proposed = (number(row.get(name)) for name in LabelValues._fields)
    return LabelValues(
        energy and stated_cal_cm2(energy),
        boundary and float(round(boundary)),
        distance,
        line_side and stated_cal_cm2(line_side),
        proposed and stated_cal_cm2(proposed),
    )


def setting_changes(old: Rows, new: Rows) -> Iterator[SettingChange]:
    """A column that an older version did not write is no change."""
    for (device, function), before, after in _side_by_side(old, new):
        columns = [
            name for name in SETTING_VALUES if not (before and after) or (name in before and name in after)
        ]
        if not all(agree(before.get(name, ""), after.get(name, "")) for name in columns):
            yield SettingChange(device, function, _values(before), _values(after))


def _values(row: Row) -> SettingValues | None:
    if not row:
        return None
    values: dict[str, Any] = {
        name: number(row.get(name)) if name in IN_BRIEF else row.get(name) or None for name in SETTING_VALUES
    }
    counts = values["counts"]
    values["counts"] = int(counts) if counts is not None and math.isfinite(counts) else None
    return SettingValues(**values)


def verdict_changes(old: Rows, new: Rows, every: bool = False) -> Iterator[VerdictChange]:
    """A check that comes or goes counts only if it does not pass, unless `every` one is wanted."""
    for (name,), before, after in _side_by_side(old, new):
        a, b = _verdict(before), _verdict(after)
        if a != b and (every or (a or PASS) != (b or PASS)):
            check, subject, other, unit = (
                (after or before).get(key, "") for key in ("check", "subject", "other", "unit")
            )
            values = number(before.get("value")), number(after.get("value"))
            more = number(after.get("limit")), before.get("unit", unit)
            yield VerdictChange(name, check, subject, other, a, b, *values, unit, *more)


def _verdict(row: Row) -> str | None:
    if not row:
        return None
    return row["verdict"] if row.get("verdict") in (PASS, FAIL) else NOT_CHECKED
