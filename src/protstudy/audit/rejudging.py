"""Judges what an older version delivered by today's rules. Nothing that it chose is chosen again."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from protstudy import pipeline
from protstudy.audit.changes import SettingChange, VerdictChange
from protstudy.audit.comparison import Rows, keyed, setting_changes, verdict_changes
from protstudy.audit.record import Record
from protstudy.audit.tables import CHECKS, SETTINGS, number, to_csv
from protstudy.devices.functions import FUSE, SECTIONALIZER
from protstudy.findings import Progress
from protstudy.project.model import Device, GivenSetting, Project
from protstudy.study import Study
from protstudy.verdicts import FAIL, NOT_CHECKED

BREAKERS, CURRENT_TRANSFORMERS = "results/breakers.csv", "results/current_transformers.csv"

# The column of `devices` that each column of a result table fills.
_RATING = {"breaking_ka": "breaker_ka"}
_RATIO = {"primary_a": "ct_primary_a", "secondary_a": "ct_secondary_a", "core_primary_a": "core_ct_primary_a"}
_CLASS = {"alf": "ct_alf", "va": "ct_va", "burden_va": "ct_burden_va", "r_ohm": "ct_r_ohm"}


@dataclass(frozen=True, eq=False)
class Judgement:
    """`verdicts` has new failures first. `departures` are settings that could not be kept as delivered."""

    study: Study
    verdicts: tuple[VerdictChange, ...]
    departures: tuple[SettingChange, ...]


def rejudge(record: Record, progress: Progress | None = None) -> Judgement:
    """Raises `ProjectError` if the inputs or the delivered settings cannot be read as a project's."""
    project = record.project(settings=SETTINGS)
    project = replace(project, devices=tuple(_equipped(record, project)))
    study = pipeline.run(project, progress)
    delivered = keyed(SETTINGS, record.read(SETTINGS) or b"")
    if unused := tuple(_never_delivered(delivered, study)):
        study = pipeline.run(replace(project, settings=(*project.settings, *unused)), progress)
    verdicts = verdict_changes(
        keyed(CHECKS, record.read(CHECKS) or b""), keyed(CHECKS, to_csv(study.checks)), every=True
    )
    departures = (
        change
        for change in setting_changes(delivered, keyed(SETTINGS, to_csv(study.settings)))
        if any(side and side.curve != "OFF" for side in (change.old, change.new))
    )
    return Judgement(study, tuple(sorted(verdicts, key=_urgency)), tuple(departures))


def _urgency(change: VerdictChange) -> tuple[bool, ...]:
    """Failures, then what is not checked, then the rest. In each, a verdict that flipped leads."""
    return change.new != FAIL, change.new != NOT_CHECKED, change.old is None, change.new is None


def _never_delivered(delivered: Rows, study: Study) -> Iterator[GivenSetting]:
    """Turns off each function that today's version would add to a relay: nobody has set it in the field."""
    relays = {device for device, function in delivered if function not in (FUSE.name, SECTIONALIZER.name)}
    for row in study.protection.settings if study.protection else ():
        if row.device in relays and (row.device, row.function) not in delivered and row.curve != "OFF":
            yield GivenSetting(device=row.device, function=row.function, curve="OFF")


def _equipped(record: Record, project: Project) -> Iterator[Device]:
    """The devices, with the breakers and the CTs that the study chose for them."""
    breakers, transformers = (
        keyed(path, record.read(path) or b"", ("device",)) if path in record.manifest.hashes else {}
        for path in (BREAKERS, CURRENT_TRANSFORMERS)
    )
    for device in project.devices:
        breaker, transformer = breakers.get((device.id,), {}), transformers.get((device.id,), {})
        # A fuse's breaking capacity, and the class of a CT that is already there, are only asked for.
        cells = {new: breaker.get(old) for old, new in _RATING.items() if device.traits.adjustable}
        if transformer.get("origin") != "chosen":
            cells |= {new: transformer.get(old) for old, new in _RATIO.items()}
        elif transformer.get("alf"):  # without one, no CT would do
            cells |= {new: transformer.get(old) for old, new in (_RATIO | _CLASS).items()}
        yield _filled(device, cells)


def _filled(device: Device, cells: dict[str, str | None]) -> Device:
    """The device as if these numbers had been typed into its blank cells."""
    values: dict[str, Any] = {
        column: value
        for column, cell in cells.items()
        if getattr(device, column) is None and 0 < (value := number(cell) or 0.0) < math.inf
    }
    columns = {**device.source.columns, **{column: column for column in values}}
    return replace(device, **values, source=replace(device.source, columns=columns))
