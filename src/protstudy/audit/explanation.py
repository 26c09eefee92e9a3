"""Gathers how one check, or one device's settings, came about."""

import difflib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from protstudy.arc_flash.results import ARC_FLASH
from protstudy.audit.provenance import (
    Basis,
    Value,
    bases,
    feeding_rows,
    loading_rows,
    makers_rows,
    option_values,
    rows_named,
)
from protstudy.audit.refusal import Refusal
from protstudy.coordination.results import Proposal, RelayLocation, Setting
from protstudy.findings import Assumption, say
from protstudy.study import Study
from protstudy.verdicts import PASS, Check

_LOAD_CRITERIA = {"load_factor", "cold_load_factor", "unbalance_factor", "utilization"}


@dataclass(frozen=True)
class Explanation:
    """`location` is set for a device. `worked` are the checks to show in full, and `listed` its others.

    `rows` are the devices and elements concerned, `loads` what draws their load current, and `network` the
    impedances on the way from the sources to the governing faults.
    """

    location: RelayLocation | None
    worked: tuple[Check, ...]
    listed: tuple[Check, ...]
    settings: tuple[Setting, ...]
    proposals: tuple[Proposal, ...]
    rows: tuple[Basis, ...]
    loads: tuple[Basis, ...]
    network: tuple[Basis, ...]
    options: tuple[Value, ...]
    assumptions: tuple[Assumption, ...]


def explain(study: Study, name: str) -> Explanation:
    """`name` is the id of a check or of a device. Any other raises `Refusal`, with the nearest ids."""
    protection = study.protection
    check = next((check for check in study.findings if check.id == name), None)
    if check and check.check == "input":
        rows = bases(study.project, rows_named(study.project, check.rests_on))
        return Explanation(None, (check,), (), (), (), rows, (), (), (), ())
    if protection is None:
        raise Refusal(say("audit.refused.no_devices"))
    if check:
        return _explanation(study, None, (check,), ())
    if location := protection.locations.get(name):
        settings = (setting for setting in protection.settings if setting.device == name)
        rules = {rule for setting in settings for rule in setting.governed_by.split(" + ")}
        own = [check for check in study.findings if name in (check.subject, check.other)]
        worked = {check.id: check for check in own if check.verdict != PASS or _governs(check, name, rules)}
        return _explanation(
            study, location, tuple(worked.values()), tuple(c for c in own if c.id not in worked)
        )
    related = [check.id for check in study.findings if name in (check.subject, check.other)]
    ids = {
        known.casefold(): known for known in (*protection.locations, *(check.id for check in study.findings))
    }
    near = related or [ids[match] for match in difflib.get_close_matches(name.casefold(), ids, 3, 0.5)]
    raise Refusal(
        say("audit.refused.near_id" if near else "audit.refused.unknown_id", id=name, near=tuple(near[:8]))
    )


def _governs(check: Check, device: str, rules: set[str]) -> bool:
    """A rule is a check's name, or the end of it with the other party: `inrush`, `margin:R8`, `damage:T1`."""
    other = check.other if check.subject == device else check.subject
    return check.check in rules or f"{check.check.rpartition('-')[2]}:{other}" in rules


def _explanation(
    study: Study, location: RelayLocation | None, worked: tuple[Check, ...], listed: tuple[Check, ...]
) -> Explanation:
    project, protection = study.project, study.protection
    assert protection is not None
    # A device's settings also respect the rules that did not govern them.
    checks = (*worked, *listed)
    devices = (
        [location.id]
        if location
        else [name for name in (worked[0].subject, worked[0].other) if name in protection.locations]
    )
    arcing = {check.subject for check in worked if check.check == ARC_FLASH}
    enclosures = [row for row in project.enclosures if row.bus in arcing]
    if not location and worked[0].check == ARC_FLASH:
        devices = [name for name in worked[0].rests_on if name in protection.locations]
    names = {*devices, *(name for check in worked for name in (check.subject, check.other, *check.rests_on))}
    criteria = dict.fromkeys(key for check in checks for key in check.criteria)
    faults = dict.fromkeys(
        check.fault for check in (worked if any(c.fault for c in worked) else checks) if check.fault
    )
    loaded = devices[:1] if _LOAD_CRITERIA & criteria.keys() else []
    named = (*rows_named(project, names - {""}), *enclosures)
    rows = bases(project, (*named, *makers_rows(project, protection, devices)))
    loads = _beyond(
        rows,
        bases(project, (row for name in loaded for row in loading_rows(project, protection.locations[name]))),
    )
    network = _beyond(rows, bases(project, (row for fault in faults for row in feeding_rows(project, fault))))
    return Explanation(
        location,
        worked,
        listed,
        tuple(setting for name in devices for setting in protection.settings if setting.device == name),
        tuple(proposal for proposal in protection.proposals if proposal.old.device in devices),
        rows,
        loads,
        network,
        option_values(project, criteria, faults),
        tuple(_assumptions(study, {basis.name for basis in (*rows, *loads, *network)}, arcing)),
    )


def _beyond(known: tuple[Basis, ...], found: Iterable[Basis]) -> tuple[Basis, ...]:
    seen = {(basis.name, basis.place) for basis in known}
    return tuple(basis for basis in found if (basis.name, basis.place) not in seen)


def _assumptions(study: Study, names: set[str], arcing: set[str]) -> Iterator[Assumption]:
    """An enclosure bears only on the arc at its own bus."""
    of_enclosures = study.arc_flash.assumptions if study.arc_flash else ()
    for assumption in study.assumptions:
        wanted = arcing if assumption in of_enclosures else names
        if subjects := tuple(name for name in assumption.subjects if name in wanted):
            yield Assumption(assumption.message, subjects)
