"""Writes a trial's settings into its project: the only thing that the workbench ever writes there."""

import datetime
import os
import shutil
import tempfile
from collections.abc import Collection
from contextlib import suppress
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import NamedTuple

from protstudy.audit.refusal import Refusal
from protstudy.findings import say
from protstudy.project import Project, ProjectError, load
from protstudy.project.model import GivenSetting
from protstudy.workbench.editing import edited
from protstudy.workbench.settings_table import (
    Cells,
    cells_of,
    key_of,
    lost_doubts,
    place_of,
    remarks_of,
    rewritten,
)
from protstudy.workbench.trials import Trial, studied, values_of, write_copy

FORMER = "former"
_PARTIAL_TRIES = 2


class Saved(NamedTuple):
    """`former` is the path of the copy of the file as it was, if there was one.

    A table that could not be edited `in_place` has been laid out anew.
    """

    file: str
    former: str
    in_place: bool
    trial: Trial


def save(folder: Path, project: Project, opened: Trial, trial: Trial) -> Saved:
    """So that the next run has the trial's settings. `opened` is the project's own study.

    The table gains the devices that were changed, and any other that the next run would otherwise choose
    differently. The rest stay open to choice. Raises `Refusal`, and then nothing is written.
    """
    file, differing = place_of(project).file, trial.differences(opened)
    held = {name for name, function in differing if (name, function) in trial.touched}
    for attempt in count():
        data, proof, in_place = _written(project, _rows(project, trial, held))
        if not (astray := {name for name, _ in proof.differences(trial)}):
            break
        if attempt > _PARTIAL_TRIES:
            raise Refusal(say("workbench.refused.not_reproduced", devices=tuple(sorted(astray))))
        held |= astray if attempt < _PARTIAL_TRIES else {name for name, _ in trial.settings}
    if doubt := next(lost_doubts(project, proof.study.project, trial.touched), None):
        raise Refusal(say("workbench.refused.doubt", file=doubt.cell.file, what=doubt.message))
    former = _replace(folder, project, file, data)
    now = replace(proof.study.project, name=project.name, folder=folder)
    return Saved(file, former, in_place, replace(proof, study=replace(proof.study, project=now)))


def _rows(project: Project, trial: Trial, held: Collection[str]) -> list[Cells]:
    """The project's rows in their order, and then the further ones of the `held` devices."""
    place, given = place_of(project), {key_of(row): row for row in project.settings}

    def is_elsewhere(row: GivenSetting) -> bool:
        return (row.source.file, row.source.sheet) != (place.file, place.sheet)

    rows = []
    for key in {**given, **trial.settings}:
        old, new = given.get(key), trial.settings.get(key) if key[0] in held else None
        if old and is_elsewhere(old):
            pairs = zip(values_of(old), values_of(new or old), strict=True)
            if any(was not in (None, now) for was, now in pairs):
                cell = old.source
                raise Refusal(say("workbench.refused.elsewhere", device=key[0], file=cell.file, row=cell.row))
        elif new:
            rows.append({**cells_of(new), **remarks_of(old)})
        elif old and key[0] not in held:
            rows.append(dict(cells_of(old)))
    return list(rows)


def _written(project: Project, rows: list[Cells]) -> tuple[bytes, Trial, bool]:
    """The new file, its study, and whether it is the old one edited.

    A sheet is never laid out anew, since formulas and comments refer to its cells by their place.
    """
    place = place_of(project)
    if data := edited(project, rows):
        with suppress(ProjectError):
            return data, _tried(project, place.file, data), True
    if place.sheet:
        raise Refusal(say("workbench.refused.layout", file=place.file, sheet=place.sheet))
    data = rewritten(project, rows)
    return data, _tried(project, place.file, data), False


def _tried(project: Project, file: str, data: bytes) -> Trial:
    with tempfile.TemporaryDirectory(prefix="protstudy-") as folder:
        write_copy({**project.files, file: data}, Path(folder))
        return studied(load(folder))


def is_unchanged(folder: Path, project: Project) -> bool:
    """Whether the folder still has the files that the project was read from, and no new table of settings."""
    file = place_of(project).file
    try:
        same = all((folder / name).read_bytes() == data for name, data in project.files.items())
    except OSError:
        return False
    return same and (file in project.files or not os.path.lexists(folder / file))


def _replace(folder: Path, project: Project, file: str, data: bytes) -> str:
    """The new file is written in full beside the old one, and then takes its place by renaming."""
    target, former = Path(os.path.realpath(folder / file)), None
    written = target.with_name(f".{target.name}.{os.getpid()}")
    try:
        _write(written, data)
        if file in project.files:
            shutil.copymode(target, written)
            former = _former_path(folder, Path(file))
            _write(former, project.files[file])
        if not is_unchanged(folder, project):
            raise Refusal(say("workbench.refused.changed"))
        written.replace(target)
    except BaseException:
        for path in filter(None, (written, former)):
            path.unlink(missing_ok=True)
        raise
    return former.relative_to(folder).as_posix() if former else ""


def _former_path(folder: Path, file: Path) -> Path:
    if (folder / FORMER).is_symlink():
        raise Refusal(say("workbench.refused.former", folder=FORMER))
    (folder / FORMER).mkdir(exist_ok=True)
    moment = datetime.datetime.now().strftime("%Y-%m-%d %H.%M.%S")
    names = (f"{file.stem} {moment}{f' ({n})' * (n > 1)}{file.suffix}" for n in count(1))
    return next(path for name in names if not os.path.lexists(path := folder / FORMER / name))


def _write(path: Path, data: bytes) -> None:
    with path.open("xb") as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())
