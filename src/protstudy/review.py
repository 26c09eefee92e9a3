"""The protection stage as a whole: choose the blanks, judge all, and propose cures for given settings."""

from collections import defaultdict
from collections.abc import Collection, Iterator

from protstudy.checks import judge
from protstudy.coordination.layout import Layout
from protstudy.coordination.results import FAIL, Check, Proposal, Protection, Setting
from protstudy.devices import Fuse, Overcurrent
from protstudy.devices.reclosing import DEFAULT_DEAD_TIME_S
from protstudy.findings import Assumption, Message, Progress, say
from protstudy.project.model import Device, Transformer, Transformer3
from protstudy.selection import Selection, select


def protect(layout: Layout, progress: Progress) -> Protection:
    progress("selection")
    selection = select(layout, layout.project.settings)
    layout = selection.layout
    progress("checks")
    checks, pairs = judge(layout, selection.devices)
    progress("review")
    return Protection(
        sites=layout.sites,
        devices=selection.devices,
        settings=selection.settings,
        checks=checks,
        pairs=pairs,
        zones=layout.outlines(),
        withstands=layout.withstands,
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
    layout, failed = selection.layout, _failed(checks)
    given = {row.device for row in layout.project.settings}
    subjects = {c.other if c.check.endswith("damage") else c.subject for c in failed.values()}
    involved = subjects | {name for check in failed.values() for name in check.rests_on}
    best, left = selection, failed
    for freed in dict.fromkeys(frozenset(names & given) for names in (subjects, involved, given)):
        if not left:
            break
        if freed:
            trial = select(layout, [row for row in layout.project.settings if row.device not in freed])
            if list(map(_values, trial.settings)) != list(map(_values, selection.settings)):
                still = _failed(judge(trial.layout, trial.devices)[0])
                best, left = (trial, still) if _gravity(still) < _gravity(left) else (best, left)
    cured = [check for check in failed.values() if check.id not in left]
    new = {(row.device, row.function): row for row in best.settings}
    other_kind = {row.device: row for row in best.settings}  # an `auto` may change from one kind to the other
    return tuple(
        Proposal(old=old, new=fresh, cures=tuple(check.id for check in cured if old.device in check.rests_on))
        for old in selection.settings
        if _values(fresh := new.get((old.device, old.function), other_kind[old.device])) != _values(old)
    )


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


def _defaults(selection: Selection) -> Iterator[tuple[str, Message]]:
    layout = selection.layout
    for name, device in selection.devices.items():
        site = layout.sites[name]
        if site.load_a is None and not layout.on_transformer(name):
            yield name, say("assumed.no_load")
        if isinstance(device, Fuse) and device.generic:
            yield name, say("assumed.generic_link")
            if device.rating_a < 6:
                yield name, say("assumed.small_link")
        if isinstance(device, Overcurrent) and isinstance(site.row, Device):
            if device.trips > 1 and site.row.dead_time_s is None:
                yield name, say("assumed.dead_time", time_s=DEFAULT_DEAD_TIME_S)
            if device.kind == "recloser" and not any(stage.points for stage in device.stages.values()):
                yield name, say("assumed.generic_recloser")
            if device.kind == "relay" and site.row.ct_primary_a is None:
                yield name, say("assumed.ct")
    for name, element in layout.project.element.items():
        if isinstance(element, Transformer | Transformer3) and not element.given("frequent_faults"):
            yield name, say("assumed.frequent_faults")
    for unit in layout.project.distribution_transformers:
        if len(unit.phases) == 3:
            yield unit.id, say("assumed.delta_wye")
