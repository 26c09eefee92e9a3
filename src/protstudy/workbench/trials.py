"""A study under settings that are being tried. Nothing here touches the project's folder."""

import tempfile
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from protstudy import pipeline
from protstudy.checks.earlier import Earlier
from protstudy.coordination.results import Protection, Setting
from protstudy.coordination.scheme import ProtectionScheme, fuse_models
from protstudy.findings import Progress
from protstudy.language import Language
from protstudy.project import Project
from protstudy.project.loader import load_with
from protstudy.project.model import SETTING_VALUES, GivenSetting
from protstudy.proposals import as_given
from protstudy.review import assess
from protstudy.selection import Fitter, Selection, select
from protstudy.study import Study
from protstudy.workbench.settings_table import Cells, Key, as_kept, cells_of, csv_of, key_of, lost_doubts

# The zones and their faults do not depend on these.
_OF_THE_DEVICE_ALONE = {"curve", "pickup_a", "dial", "delay_s"}


def _quietly(_: str) -> None:
    pass


def values_of(row: Setting | GivenSetting | None) -> tuple[object, ...]:
    return tuple(as_kept(getattr(row, name, None)) for name in SETTING_VALUES)


class Judge:
    """Judges one set of settings after another on one scheme, and works out again only what differs."""

    def __init__(self, scheme: ProtectionScheme) -> None:
        self.scheme, self.fitter, self.earlier = scheme, Fitter(scheme), Earlier(scheme)


@dataclass(frozen=True, eq=False)
class Trial:
    """`touched` are the settings that the user has changed. A project with no devices has no `judge`."""

    study: Study
    judge: Judge | None
    touched: frozenset[Key] = frozenset()

    @property
    def protection(self) -> Protection:
        assert self.study.protection
        return self.study.protection

    @property
    def scheme(self) -> ProtectionScheme:
        assert self.judge
        return self.judge.scheme

    @cached_property
    def settings(self) -> Mapping[Key, Setting]:
        rows = self.study.protection.settings if self.study.protection else ()
        return {key_of(row): row for row in rows}

    def differences(self, other: "Trial") -> list[Key]:
        """The settings whose values are not the other's."""
        keys = {**self.settings, **other.settings}
        return [
            key for key in keys if values_of(self.settings.get(key)) != values_of(other.settings.get(key))
        ]


def studied(project: Project, progress: Progress = _quietly) -> Trial:
    """The project's own study."""
    study, scheme = pipeline.run_with_scheme(project, progress)
    return Trial(study, Judge(scheme) if scheme else None)


def prepare(trial: Trial) -> None:
    """So that the first change is judged as quickly as the others."""
    if judge := trial.judge:
        assess(judge.fitter.fit(list(map(as_given, trial.protection.settings))), judge.earlier)


class Trials:
    """Tries settings on a private copy of a project, so that its folder may change or break meanwhile."""

    def __init__(self, project: Project) -> None:
        self.project, self._copy = project, tempfile.TemporaryDirectory(prefix="protstudy-")
        write_copy(project.files, Path(self._copy.name))

    def close(self) -> None:
        self._copy.cleanup()

    def changed(self, before: Trial, key: Key, cells: Cells) -> Trial:
        """With these cells of one setting typed, and all the others held. A blank one is chosen.

        Raises `ProjectError` for a value that the settings table would refuse.
        """
        rows = {each: cells_of(row) for each, row in before.settings.items()}
        rows[key] = {**rows[key], **cells}
        touched = before.touched | {key}
        project = self._with(rows.values(), touched)
        assert before.judge
        if cells.keys() <= _OF_THE_DEVICE_ALONE and _same_fuses(before, project, key[0]):
            judge = before.judge
        else:
            judge = Judge(pipeline.protection_scheme(before.study.fault_study, project))
        return _judged(
            before, project, judge.fitter.fit(project.settings), judge, touched, keeps_reasons=True
        )

    def rest_chosen(self, before: Trial, kept: Mapping[Key, Setting]) -> Trial:
        """With the project's own settings and the `kept` ones, and all the others chosen around them."""
        rows = {key_of(row): cells_of(row) for row in self.project.settings}
        new = {name for name, _ in kept} - {name for name, _ in rows}  # their bays' functions stay with them
        rows |= {key: cells_of(row) for key, row in kept.items()}
        project = self._with(rows.values(), kept)
        selection = select(
            pipeline.protection_scheme(before.study.fault_study, project), project.settings, new
        )
        held = self._with(map(cells_of, selection.settings), kept)
        return _judged(before, held, selection, Judge(selection.scheme), frozenset(kept), keeps_reasons=False)

    def _with(self, rows: Iterable[Cells], touched: Collection[Key]) -> Project:
        """With the doubts about the project's own table, which a table of plain values no longer shows."""
        table = "settings.csv", csv_of(list(rows), Language("en"))
        project = load_with(self._copy.name, {"settings": table})
        warnings = (*project.warnings, *lost_doubts(self.project, project, touched))
        return replace(project, name=self.project.name, folder=self.project.folder, warnings=warnings)


def write_copy(files: Mapping[str, bytes], folder: Path) -> None:
    for name, data in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)


def _same_fuses(before: Trial, project: Project, name: str) -> bool:
    """Whether a fuse limits current as it did, since the zones of one that does have further faults."""
    if not before.protection.devices[name].kind.melts:
        return True
    model = fuse_models(project)[name]
    limits = bool(model) and before.scheme.catalogue.fuses(model or "")[0].kind.limits_current
    return bool(model) and limits == (name in before.scheme.self_acting)


def _judged(
    before: Trial,
    project: Project,
    selection: Selection,
    judge: Judge,
    touched: frozenset[Key],
    keeps_reasons: bool,
) -> Trial:
    """A setting that is only held `keeps_reasons`: those for which it was chosen or given."""
    if keeps_reasons:
        pairs = ((before.settings.get(key_of(row)), row) for row in selection.settings)
        rows = (old if old and values_of(old) == values_of(new) else new for old, new in pairs)
        selection = replace(selection, settings=tuple(rows))
    judge = judge if selection.scheme is judge.scheme else Judge(selection.scheme)
    protection, _ = assess(selection, judge.earlier)
    study = pipeline.complete(before.study.fault_study, selection.scheme, protection, _quietly)
    return Trial(replace(study, project=project), judge, touched)
