"""One open project: the trial in view, those that can be gone back to, and the folder as it was last read."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from protstudy.audit.refusal import Refusal
from protstudy.devices import function_named
from protstudy.devices.stages.definite_time import DEFINITE_TIME
from protstudy.faults import FaultError
from protstudy.findings import Message, Progress, say
from protstudy.project import Project, ProjectError, load
from protstudy.project.model import SETTING_VALUES, Cell, Problem
from protstudy.workbench import saving, steps
from protstudy.workbench.settings_table import SETTINGS, Cells, Key, key_of
from protstudy.workbench.trials import Trial, Trials, prepare, studied, values_of

MOST_UNDONE = 100
_NUMBER = re.compile(r"\d+([.,]\d*)?|[.,]\d+")
_THOUSANDS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")


class Session:
    """`problems` are the errors of the folder as it now is, while the last good study stays in view.

    `reading` counts the times that it was read, and `revision` every change of what is in view.
    """

    def __init__(self, project: Project, progress: Progress) -> None:
        assert project.folder
        self.folder = project.folder
        self.problems: tuple[Problem, ...] = ()
        self.reading = self.revision = 0
        self._seen: object = None  # so that a change made during the first study is noticed
        self._gesture = ""
        self._trials = Trials(project)
        self.opened = self.trial = studied(project, progress)
        prepare(self.trial)
        self.previous: Trial | None = None  # what was shown before the last change
        self.history: list[Trial] = []
        self.undone: list[Trial] = []

    @property
    def project(self) -> Project:
        return self._trials.project

    @property
    def unsaved(self) -> list[Key]:
        return self.trial.differences(self.opened)

    def close(self) -> None:
        self._trials.close()

    def type(self, key: Key, column: str, text: str, decimal: str) -> None:
        """Raises `Refusal` for what the setting cannot take. A blank is chosen by the study."""
        self._require(key)
        if column not in SETTING_VALUES:
            raise Refusal(say("workbench.refused.unknown"))
        cells = {column: _value(column, text.strip(), decimal)}
        if column == "curve":
            cells = _with_curve(self.trial, key, text.strip())
        start = self.trial
        changed = self._change(start, key, cells)
        if column == "curve" and text.strip() != steps.OFF == self.trial.settings[key].curve:
            self._change(start, key, {**cells, **steps.switched_on(start, key)}, goes_on=changed)

    def move(self, key: Key, axis: str, factor: float, count: int = 0, gesture: str = "") -> None:
        """Along an axis of the plot. The moves of a `gesture` start from one place, and are undone as one."""
        self._require(key)
        if not (math.isfinite(factor) and 0 < factor < 1e9):
            raise Refusal(say("workbench.refused.unknown"))
        goes_on = bool(gesture) and gesture == self._gesture
        start = self.history[-1] if goes_on else self.trial
        if not (cells := steps.moved(start, key, axis, factor, count)):
            raise Refusal(say("workbench.refused.fixed", device=key[0]))
        if self._change(start, key, cells, goes_on):
            self._gesture = gesture

    def choose_rest(self) -> None:
        if self.trial.judge:
            kept = {key: row for key, row in self.trial.settings.items() if key in self.trial.touched}
            self._show(self._trials.rest_chosen(self.trial, kept))

    def undo(self) -> None:
        self._shift(self.history, self.undone)

    def redo(self) -> None:
        self._shift(self.undone, self.history)

    def save(self) -> Message:
        if (
            self.problems
            or _state_of(self.folder) != self._seen
            or not saving.is_unchanged(self.folder, self.project)
        ):
            raise Refusal(say("workbench.refused.changed"))
        if not self.unsaved:
            return say("workbench.notice.nothing_to_save")
        saved = saving.save(self.folder, self.project, self.opened, self.trial)
        self._adopt(saved.trial.study.project, saved.trial)
        self._seen = None
        key = "saved" if not saved.former else "saved_over" if saved.in_place else "saved_anew"
        return say(f"workbench.notice.{key}", file=saved.file, former=saved.former)

    def refresh(self) -> Message | None:
        """Read the folder again if anything in it has changed, and say what became of unsaved settings."""
        if (state := _state_of(self.folder)) == self._seen:
            return None
        self._seen, old, before, problems = state, self.project, self.trial, self.problems
        unsaved = {key: before.settings[key] for key in self.unsaved if key in before.touched}
        try:
            project = load(self.folder)
            opened = None if project.files == old.files else studied(project)
            self.problems = ()
        except ProjectError as error:
            self.problems, opened = error.problems, None
        except FaultError as error:
            self.problems, opened = (Problem(Cell(""), error.message),), None
        self.revision += self.problems != problems
        if not opened:
            return None
        self._adopt(project, opened)
        self.history, self.undone = [], []
        was, now = ({key_of(row): values_of(row) for row in each.settings} for each in (old, project))
        kept = {
            key: row
            for key, row in unsaved.items()
            if key in opened.settings
            and was.get(key) == now.get(key)
            and not opened.protection.locations[key[0]].locked
        }
        try:
            if kept:
                self._show(self._trials.rest_chosen(opened, kept))
        except ProjectError:
            kept = {}
        self.previous = before
        dropped = tuple(" ".join(key) for key in unsaved if key not in kept)
        key = "dropped" if dropped else "kept" if kept else "reloaded"
        return say(f"workbench.notice.{key}", settings=dropped)

    def _require(self, key: Key) -> None:
        if key not in self.trial.settings:
            raise Refusal(say("workbench.refused.unknown"))
        if self.trial.protection.locations[key[0]].locked:
            raise Refusal(say("workbench.refused.locked", device=key[0]))

    def _change(self, start: Trial, key: Key, cells: Cells, goes_on: bool = False) -> bool:
        """Whether anything changed."""
        if all(getattr(self.trial.settings[key], name) == value for name, value in cells.items()):
            return goes_on
        try:
            trial = self._trials.changed(start, key, cells)
        except ProjectError as error:
            first = error.problems[0]
            raise Refusal(say("workbench.refused.value", what=first.message, fix=first.fix or "")) from None
        if goes_on:
            self.trial = self.history.pop()
        self._show(trial)
        return True

    def _show(self, trial: Trial) -> None:
        self.history = [*self.history, self.trial][-MOST_UNDONE:]
        self.previous, self.trial, self.undone, self._gesture = self.trial, trial, [], ""
        self.revision += 1

    def _shift(self, source: list[Trial], target: list[Trial]) -> None:
        if source:
            target.append(self.trial)
            self.previous, self.trial, self._gesture = self.trial, source.pop(), ""
            self.revision += 1

    def _adopt(self, project: Project, opened: Trial) -> None:
        self._trials.close()
        self._trials, self._gesture = Trials(project), ""
        self.opened = self.trial = replace(opened, touched=frozenset())
        self.reading += 1
        self.revision += 1


def _value(column: str, text: str, decimal: str) -> object:
    """Either mark makes decimals, unless it could be the other language's mark for thousands."""
    if not text:
        return None
    if SETTINGS.columns[column].kind not in ("number", "integer"):
        return text
    digits = text.removeprefix("-").removeprefix("−")
    if not _NUMBER.fullmatch(digits) or (_THOUSANDS.fullmatch(digits) and decimal not in digits):
        raise Refusal(say("workbench.refused.number", text=text[:40], decimal=decimal))
    return float(digits.replace(",", ".")) * (1 if digits == text else -1)


def _with_curve(trial: Trial, key: Key, curve: str) -> dict[str, object]:
    """A dial means nothing on another family of curves, so the study chooses it again."""
    old = trial.settings[key].curve or ""
    if curve not in steps.curves_for(trial, key):
        raise Refusal(say("workbench.refused.unknown"))
    if curve == steps.OFF:
        return {**dict.fromkeys(("pickup_a", "dial", "delay_s")), "curve": curve}
    alike = DEFINITE_TIME not in (old, curve) and old.partition("-")[0] == curve.partition("-")[0]
    keeps_time = alike or trial.protection.devices[key[0]].kind.melts or function_named(key[1]).curve == old
    return {"curve": curve} | ({} if keeps_time else {"dial": None, "delay_s": None})


def _state_of(folder: Path) -> tuple[tuple[str, int, int], ...]:
    def entries() -> Iterator[tuple[str, int, int]]:
        for path in (*folder.iterdir(), *folder.glob("templates/**/*")):
            if path.is_file() and not path.name.startswith((".", "~$")):
                yield str(path), (found := path.stat()).st_mtime_ns, found.st_size

    try:
        return tuple(sorted(entries()))
    except OSError:
        return ()
