"""What differs between two editions of a study."""

import datetime
from dataclasses import dataclass
from typing import NamedTuple

from protstudy.coordination.results import SettingValues
from protstudy.project.model import Cell

ADDED, REMOVED, CHANGED = "added", "removed", "changed"
# The numbers of a setting, in the order in which a line of text gives them.
IN_BRIEF = (
    *("pickup_a", "pickup_pu", "pickup_hz", "dial", "delay_s", "counts"),
    *("slope_pct", "knee_pu", "second_slope_pct", "high_set_pu", "angle_deg"),
)


@dataclass(frozen=True)
class Edition:
    """One side of a comparison. `version` is that of the product which computed it."""

    fingerprint: str
    version: str
    revision: str
    date: datetime.date | None


@dataclass(frozen=True)
class InputChange:
    """A changed value, or a row or file that came, went or changed.

    `table` is a table's name, `study.yaml`, or the path of any other file. `id` names the row, and `column`
    the column or the dotted key; each is empty where the change is to the whole. `old` and `new` are values
    that `Language.value` words, `None` for a blank. `cell` is the place in the new project, or in the old
    one for what was removed.
    """

    kind: str
    table: str
    id: str = ""
    column: str = ""
    old: object = None
    new: object = None
    cell: Cell | None = None


@dataclass(frozen=True)
class LevelChange:
    """A fault level that moved. A current is `None` in an edition that does not have that fault."""

    scenario: str
    case: str
    fault: str
    bus: str
    old_ka: float | None
    new_ka: float | None

    @property
    def change_pct(self) -> float | None:
        return 100 * (self.new_ka / self.old_ka - 1) if self.old_ka and self.new_ka is not None else None


@dataclass(frozen=True)
class SettingChange:
    """A setting to change in the field. A side is `None` if that edition lacks the function."""

    device: str
    function: str
    old: SettingValues | None
    new: SettingValues | None


@dataclass(frozen=True)
class VerdictChange:
    """A verdict that flipped. A verdict is `None` in an edition that does not have the check."""

    id: str
    check: str
    subject: str
    other: str
    old: str | None
    new: str | None
    old_value: float | None
    new_value: float | None
    unit: str
    new_limit: float | None = None
    old_unit: str = ""  # a check may have been governed by another quantity


class LabelValues(NamedTuple):
    """As an arc-flash label states them. `line_side_cal_cm2` is that of a bus's main device."""

    energy_cal_cm2: float | None
    boundary_mm: float | None
    distance_mm: float | None
    line_side_cal_cm2: float | None
    proposed_cal_cm2: float | None = None


@dataclass(frozen=True)
class LabelChange:
    """An arc-flash label to replace. An edition that has no figure for the bus has only `None`s."""

    bus: str
    old: LabelValues
    new: LabelValues


@dataclass(frozen=True)
class Diff:
    """True if anything differs. `levels` has the greatest move first, and `verdicts` new failures first."""

    old: Edition
    new: Edition
    inputs: tuple[InputChange, ...]
    levels: tuple[LevelChange, ...]
    settings: tuple[SettingChange, ...]
    verdicts: tuple[VerdictChange, ...]
    labels: tuple[LabelChange, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.inputs or self.levels or self.settings or self.verdicts or self.labels)
