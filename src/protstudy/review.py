"""The protection stage as a whole: choose the blanks, judge all, and propose remedies for given settings."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from protstudy.checks import judge
from protstudy.coordination.results import Proposal, Protection, Setting
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.devices import function_named
from protstudy.devices.stages.definite_time import DEFINITE_TIME
from protstudy.findings import Assumption, Message, Progress, say
from protstudy.project.model import Device, GivenSetting, Transformer, Transformer3
from protstudy.selection import Selection, select
from protstudy.verdicts import FAIL, Check


def protect(scheme: ProtectionScheme, progress: Progress) -> Protection:
    progress("selection")
    selection = select(scheme, scheme.project.settings)
    scheme = selection.scheme
    progress("checks")
    checks, pairs = judge(scheme, selection.devices)
    progress("review")
    return Protection(
        locations=scheme.locations,
        devices=selection.devices,
        settings=selection.settings,
        checks=checks,
        pairs=pairs,
        zones=tuple(scheme.outlines()),
        withstands=scheme.withstands,
        proposals=_proposals(selection, checks),
        conflicts=selection.conflicts,
        assumptions=_assumptions(selection),
    )


def _failed(checks: Collection[Check]) -> dict[str, Check]:
    return {check.id: check for check in checks if check.verdict == FAIL}


def _values(setting: Setting) -> tuple[object, ...]:
    return setting.curve, setting.pickup_a, setting.dial, setting.delay_s, setting.counts


def _proposals(selection: Selection, checks: Collection[Check]) -> tuple[Proposal, ...]:
    """Free the given settings of the fewest devices that leave the fewest failures, and choose them again.

    The devices at fault come first, then those they failed against, and last of all every device.
    """
    scheme, failed = selection.scheme, _failed(checks)
    given = {row.device for row in scheme.project.settings}
    subjects = {c.other if c.check.endswith("damage") else c.subject for c in failed.values()}
    involved = subjects | {name for check in failed.values() for name in check.rests_on}
    best, left = selection, failed
    for freed in dict.fromkeys(frozenset(names & given) for names in (subjects, involved, given)):
        if not left:
            break
        if freed:
            trial = select(scheme, _freed(scheme.project.settings, freed))
            if list(map(_values, trial.settings)) != list(map(_values, selection.settings)):
                still = _failed(judge(trial.scheme, trial.devices)[0])
                best, left = (trial, still) if _gravity(still) < _gravity(left) else (best, left)
    remedied = [check for check in failed.values() if check.id not in left]
    new = {(row.device, row.function): row for row in best.settings}
    other_kind = {row.device: row for row in best.settings}  # an `auto` may change from one kind to the other
    return tuple(
        Proposal(
            old=old, new=fresh, remedies=tuple(check.id for check in remedied if old.device in check.rests_on)
        )
        for old in selection.settings
        if _values(fresh := new.get((old.device, old.function), other_kind[old.device])) != _values(old)
    )


def _freed(given: Iterable[GivenSetting], devices: Collection[str]) -> Iterator[GivenSetting]:
    """Without these devices' settings. A further stage keeps its curve and pickup, which nothing chooses."""
    for row in given:
        if row.device not in devices:
            yield row
        elif function_named(row.function).further:
            definite = not row.curve and row.dial is None and row.delay_s is not None
            yield replace(row, curve=DEFINITE_TIME if definite else row.curve, dial=None, delay_s=None)


def _gravity(failed: dict[str, Check]) -> tuple[int, int]:
    """Equipment left unprotected weighs before all other failures."""
    return sum(check.check.endswith("damage") for check in failed.values()), len(failed)


def _assumptions(selection: Selection) -> tuple[Assumption, ...]:
    subjects: dict[str, list[str]] = defaultdict(list)
    messages: dict[str, Message] = {}
    for name, message in _defaults(selection):
        subjects[message.code].append(name)
        messages[message.code] = message
    return tuple(Assumption(messages[code], tuple(names)) for code, names in subjects.items())


def _fuses_beyond(scheme: ProtectionScheme, name: str) -> bool:
    zones = (zone for fuse in scheme.fuses for zone in scheme.own_zones[fuse])
    return any(name in zone.must_wait and zone.in_series(name) for zone in zones)


def _defaults(selection: Selection) -> Iterator[tuple[str, Message]]:
    scheme = selection.scheme
    for name, device in selection.devices.items():
        location = scheme.locations[name]
        if location.load_a is None and not scheme.on_transformer(name):
            yield name, say("assumed.no_load")
        if isinstance(row := location.row, Device) and device.recloses and row.dead_time_s is None:
            yield name, say("assumed.dead_time", time_s=device.schedule.dead_time_s)
        yield from ((name, say(f"assumed.{caveat}")) for caveat in device.caveats())
        if device.kind.counts and _fuses_beyond(scheme, name):
            yield name, say("assumed.count_restraint")
        if device.kind.has_cts and not row.given("ct_primary_a"):
            yield name, say("assumed.ct")
    for name, element in scheme.project.element.items():
        if isinstance(element, Transformer | Transformer3) and not element.given("frequent_faults"):
            yield name, say("assumed.frequent_faults")
    for unit in scheme.project.distribution_transformers:
        if len(unit.phases) == 3:
            yield unit.id, say("assumed.delta_wye")
