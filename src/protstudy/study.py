"""A finished study, and its results as tables."""

from dataclasses import dataclass
from functools import cached_property

import pandas as pd

from protstudy.ansi import AnsiStudy
from protstudy.arc_flash import ArcFlash
from protstudy.coordination.results import Protection, Setting
from protstudy.devices.relay_model import Entry
from protstudy.equipment import Equipment
from protstudy.faults import FaultStudy
from protstudy.findings import Assumption
from protstudy.hazards import completed
from protstudy.operation import Operation
from protstudy.profiles import Compliance
from protstudy.project import Project
from protstudy.project.model import FURTHER_VALUES
from protstudy.verdicts import Check

_VALUES = {"curve": "str", "pickup_a": "float", "dial": "float", "delay_s": "float", "counts": "Int64"}
_FURTHER = {name: "str" if name in ("direction", "polarisation") else "float" for name in FURTHER_VALUES}
_SETTINGS = {"device": "str", "function": "str", **_VALUES, "origin": "str", "governed_by": "str", **_FURTHER}
_CHECKS = {
    **dict.fromkeys(("id", "check", "subject", "other", "scenario", "case", "fault", "at"), "str"),
    **dict.fromkeys(("current_a", "value", "limit"), "float"),
    **dict.fromkeys(("unit", "verdict", "must_be", "reason"), "str"),
    "ohm": "float",
    **dict.fromkeys(("opened", "secondary", "between"), "str"),
    **dict.fromkeys(("selective_up_to_a", "greatest_ohm", "backup_s"), "float"),
    "backup_verdict": "str",
    **dict.fromkeys(("selective_from_a", "protected_from_a"), "float"),
    "accepted": "str",
    "makers_limit_a": "float",
}


@dataclass(frozen=True, eq=False)
class Study:
    """`protection` and `equipment` are `None` for a project with no devices, `compliance` with no profile.
    `duty` and `arc_flash` are there if the project asks for them.

    In the tables a value that does not apply, or is not known, is missing: an empty cell in the files.
    """

    project: Project
    fault_study: FaultStudy
    protection: Protection | None = None
    equipment: Equipment | None = None
    operations: tuple[Operation, ...] = ()
    compliance: Compliance | None = None
    duty: AnsiStudy | None = None
    arc_flash: ArcFlash | None = None

    @cached_property
    def findings(self) -> tuple[Check, ...]:
        """Every check of every stage, and a row for each hazard that none of them could judge."""
        stages = self.protection, self.equipment, self.compliance, self.arc_flash
        checks = [check for stage in stages if stage for check in stage.checks]
        return completed(self.project, self.protection, checks)

    @cached_property
    def assumptions(self) -> tuple[Assumption, ...]:
        """Every default that stood in for missing data."""
        stages = (self.fault_study, self.duty, self.protection, self.equipment, self.arc_flash)
        return tuple(assumption for stage in stages if stage for assumption in stage.assumptions)

    @property
    def faults(self) -> pd.DataFrame:
        return self.fault_study.levels.copy()

    @property
    def settings(self) -> pd.DataFrame:
        return _frame([vars(row) for row in self.protection.settings] if self.protection else [], _SETTINGS)

    @property
    def checks(self) -> pd.DataFrame:
        return _frame([_check_row(check) for check in self.findings], _CHECKS)

    def tables(self) -> dict[str, pd.DataFrame]:
        """The files of results/, by name."""
        tables = {**self.fault_study.tables(), "settings": self.settings, "checks": self.checks}
        if self.protection:
            tables |= _protection_tables(self.protection)
        for stage in (self.duty, self.equipment, self.compliance, self.arc_flash):
            tables |= stage.tables() if stage else {}
        return tables


def _frame(rows: list[dict[str, object]], columns: dict[str, str]) -> pd.DataFrame:
    return pd.DataFrame(
        {
            name: pd.Series(
                [row.get(name) or "" if kind == "str" else row.get(name) for row in rows], dtype=kind
            )
            for name, kind in columns.items()
        }
    )


def _check_row(check: Check) -> dict[str, object]:
    row = {**vars(check), **check.details, "fault": ""}
    row["must_be"] = "" if check.limit is None else "at most" if check.at_most else "at least"
    row["reason"] = check.reason.code.rpartition(".")[2] if check.reason else ""
    if fault := check.fault:
        row |= {
            name: getattr(fault, name) for name in ("scenario", "case", "fault", "at", "ohm", "secondary")
        }
        row |= {"opened": " ".join(fault.opened), "between": "yes" if fault.between else ""}
    return row


def _protection_tables(protection: Protection) -> dict[str, pd.DataFrame]:
    currents = ("least_phase", "least_earth", "greatest_phase", "greatest_earth")
    devices = [
        {
            **vars(location),
            "device": location.id,
            "kind": protection.devices[location.id].kind.name,
            **{f"{name}_a": seen.current_a for name in currents if (seen := getattr(location, name))},
            **dict(zip(("load_ia_a", "load_ib_a", "load_ic_a"), location.load_phases_a, strict=True)),
        }
        for location in protection.locations.values()
    ]
    numbers = ("kv", "load_a", "load_ia_a", "load_ib_a", "load_ic_a", "unbalance_a", "rated_a")
    zones: list[dict[str, object]] = [
        {"scenario": zone.scenario, "kind": kind, "id": name, "primaries": " ".join(zone.primaries)}
        for zone in protection.zones
        for kind, names in (("bus", zone.buses), ("element", zone.elements))
        for name in names
    ]
    proposals = [
        {**vars(proposal.new), **_old_values(proposal.old), "cures": " ".join(proposal.remedies)}
        for proposal in protection.proposals
    ]
    entries = [
        {
            "device": name,
            "relay": relay.name,
            **entry._asdict(),
            "value": f"{entry.value:g}" if isinstance(entry.value, float) else entry.value,
        }
        for name, location in protection.locations.items()
        if (relay := location.relay)
        for entry in protection.relay_entries[name]
        if entry.parameter
    ]
    old = {f"old_{name}": kind for name, kind in _VALUES.items()}
    return {
        "devices": _frame(
            devices,
            dict.fromkeys(("device", "kind", "element", "bus"), "str")
            | dict.fromkeys((*numbers, *(f"{name}_a" for name in currents)), "float"),
        ),
        "relay_parameters": _frame(entries, dict.fromkeys(("device", "relay", *Entry._fields), "str")),
        "zones": _frame(zones, dict.fromkeys(("scenario", "kind", "id", "primaries"), "str")),
        "proposals": _frame(
            proposals,
            {
                "device": "str",
                "function": "str",
                **old,
                **_VALUES,
                "governed_by": "str",
                "cures": "str",
                **_FURTHER,
            },
        ),
    }


def _old_values(setting: Setting) -> dict[str, object]:
    return {f"old_{name}": getattr(setting, name) for name in _VALUES}
