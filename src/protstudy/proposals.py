"""Proposes new values for given settings that fail, and keeps to the remedies that were found to work."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace

from protstudy.checks import judge
from protstudy.coordination.results import Proposal, Protection, Setting
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.devices import TIME_OVERCURRENT, Devices, function_named
from protstudy.devices.functions import MOTOR_FUNCTIONS
from protstudy.devices.stages.definite_time import DEFINITE_TIME
from protstudy.findings import Message, say
from protstudy.project.model import SETTING_VALUES, GivenSetting
from protstudy.selection import Selection, select
from protstudy.verdicts import FAIL, PASS, Check

MOST_IN_LOOPS = 20  # relays. With more, each further optimisation takes long, so one at most is tried
_UNPROTECTED = (
    "transformer-damage",
    "conductor-damage",
    "screen-damage",
    "motor-stall",
    "motor-unbalance",
    "overload-protection",
)
# The remedies that change settings, by the change of equipment that is left when none will do.
_OTHERWISE = {
    f"cure.{remedy}": otherwise
    for otherwise, remedies in {
        "load": ("raise_pickup", "larger_link", "slower_link"),
        "start": ("inrush", "motor_start"),
        "reach": ("lower_pickup", "smaller", "primary_idle", "sectionalizer_pickup", "reach"),
        "earth": ("lower_earth_pickup", "core_ct"),
        "backup": ("backup",),
        "selectivity": ("delay", "high_set", "overreach"),
        "bands": ("fuse_margin", "link_pair", "release"),
        "withstand": ("faster",),
        "section": ("conductor", "screen"),
        "disconnection": ("disconnection",),
        "clearing": ("clearing",),
        "dead_time": ("before_reclosure",),
        "saving": ("fuse_saving",),
        "overload": ("overload_protection",),
        "motor": ("motor_overload", "stall", "unbalance"),
    }.items()
    for remedy in remedies
}


def _failed(checks: Collection[Check]) -> dict[str, Check]:
    return {check.id: check for check in checks if check.verdict == FAIL}


def _values(setting: Setting) -> tuple[object, ...]:
    return tuple(getattr(setting, name) for name in SETTING_VALUES)


def propose(selection: Selection, checks: Collection[Check]) -> tuple[Proposal, ...]:
    """Free the given settings of the fewest devices that leave the fewest failures, and choose them again.

    The devices at fault come first, then those they failed against, and last of all every device.
    """
    scheme, failed = selection.scheme, _failed(checks)
    given = {row.device for row in scheme.project.settings if not scheme.locations[row.device].locked}
    subjects = {c.other if c.check in _UNPROTECTED else c.subject for c in failed.values()}
    involved = subjects | {name for check in failed.values() for name in check.rests_on}
    best, left = selection, failed
    if len(selection.plan.stages) > MOST_IN_LOOPS:
        given -= _left_to_the_optimiser(selection)
        subjects = involved = given
    for freed in dict.fromkeys(frozenset(names & given) for names in (subjects, involved, given)):
        if not left:
            break
        if freed:
            trial = select(scheme, _freed(scheme, freed), freed)
            changed = list(map(_values, trial.settings)) != list(map(_values, selection.settings))
            if changed and not _drops_a_low_set(selection, trial):
                still = _failed(judge(trial.scheme, trial.devices)[0])
                best, left = (trial, still) if _gravity(still) < _gravity(left) else (best, left)
    remedied = [check for check in failed.values() if check.id not in left]
    new = {(row.device, row.function): row for row in best.settings}
    added, answered = _lacking_functions(selection, checks)
    new |= {key: row for key, row in added.items() if key not in new or new[key].curve == "OFF"}
    remedied += [check for check in answered if check not in remedied]
    other_kind = {row.device: row for row in best.settings}  # an `auto` may change from one kind to the other
    return tuple(
        Proposal(
            old=old, new=fresh, remedies=tuple(check.id for check in remedied if old.device in check.rests_on)
        )
        for old in selection.settings
        if _values(fresh := new.get((old.device, old.function), other_kind[old.device])) != _values(old)
    )


def as_given(setting: Setting) -> GivenSetting:
    values = dict(zip(SETTING_VALUES, _values(setting), strict=True))
    return GivenSetting(device=setting.device, function=setting.function, **values)  # type: ignore[arg-type]


def as_proposed(scheme: ProtectionScheme, protection: Protection) -> Devices:
    """The devices once the proposals are in service, but for any that would change in kind."""
    new = {(each.new.device, each.new.function): each.new for each in protection.proposals}
    rows = (new.get((row.device, row.function), row) for row in protection.settings)
    return select(scheme, map(as_given, rows)).devices


def _left_to_the_optimiser(selection: Selection) -> set[str]:
    """The relays in loops of which no pickup and no time is given."""
    rows = selection.scheme.project.settings
    return selection.plan.stages.keys() - {
        r.device for r in rows if r.pickup_a or r.dial or r.delay_s is not None
    }


def _drops_a_low_set(old: Selection, new: Selection) -> bool:
    """To switch off a given 51 or 51N may end a failure, but it is no remedy."""
    low_sets = {function.name for function in TIME_OVERCURRENT.values()}
    working = {(r.device, r.function) for r in old.settings if r.origin == "given" and r.curve != "OFF"}
    return any(
        r.curve == "OFF" and r.function in low_sets and (r.device, r.function) in working
        for r in new.settings
    )


def _lacking_functions(
    selection: Selection, checks: Collection[Check]
) -> tuple[dict[tuple[str, str], Setting], list[Check]]:
    """Those that existing relays' bays call for, as they would be set, and the checks that they mend."""
    off = (row for row in selection.settings if row.curve == "OFF" and row.origin == "chosen")
    lacking = {(row.device, row.function) for row in off if function_named(row.function).supplementary}
    if not lacking:
        return {}, []
    relays = {name for name, _ in lacking}
    trial = selection.refitted(relays)
    passed = {check.id: check for check in judge(trial.scheme, trial.devices)[0] if check.verdict == PASS}
    answered = (check for check in checks if check.verdict != PASS and check.id in passed)
    rows = {key: row for row in trial.settings if (key := (row.device, row.function)) in lacking}
    return rows, [
        replace(check, rests_on=(*check.rests_on, *passed[check.id].rests_on)) for check in answered
    ]


def _freed(scheme: ProtectionScheme, devices: Collection[str]) -> Iterator[GivenSetting]:
    """Without these devices' settings. A further stage keeps its curve and pickup, which nothing chooses.

    The relay of a motor is offered the functions that it lacks.
    """
    motors = sorted(name for name in devices if scheme.locations[name].motor)
    for name in motors:
        yield from (
            GivenSetting(device=name, function=each.name, curve=each.curve) for each in MOTOR_FUNCTIONS
        )
    for row in scheme.project.settings:
        if row.device not in devices:
            yield row
        elif (function := function_named(row.function)).supplementary:
            yield from [
                GivenSetting(device=row.device, function=row.function, curve=row.curve or function.curve)
            ] * (row.curve != "OFF")
        elif row.direction and not function.further:
            yield replace(row, curve=None, pickup_a=None, dial=None, delay_s=None, counts=None)
        elif function.further and not (function.motor and row.device in motors):
            definite = not row.curve and row.dial is None and row.delay_s is not None
            yield replace(row, curve=DEFINITE_TIME if definite else row.curve, dial=None, delay_s=None)


def _gravity(failed: dict[str, Check]) -> tuple[int, int]:
    """Equipment left unprotected weighs before all other failures."""
    return sum(check.check in _UNPROTECTED for check in failed.values()), len(failed)


def with_tried_remedies(
    scheme: ProtectionScheme, checks: Iterable[Check], proposals: Sequence[Proposal]
) -> Iterator[Check]:
    """A change of settings is advised only if the proposals make it, and were checked to mend the failure."""
    mended: dict[str, dict[str, None]] = {}
    for proposal in proposals:
        for name in proposal.remedies:
            mended.setdefault(name, {})[proposal.old.device] = None
    for check in checks:
        if check.id in mended:
            yield replace(check, remedy=say("cure.proposed", devices=tuple(mended[check.id])))
        elif check.remedy and (otherwise := _OTHERWISE.get(check.remedy.code)):
            locked = [
                name for name in check.rests_on if name in scheme.locations and scheme.locations[name].locked
            ]
            change = say(f"cure.otherwise.{otherwise}", **{**check.remedy.values, "subject": check.subject})
            code = "cure.locked" if locked else "cure.no_setting"
            yield replace(check, remedy=say(code, change=change, devices=tuple(locked)))
        else:
            yield check


def with_conflicts(checks: Iterable[Check], conflicts: Iterable[Message]) -> Iterator[Check]:
    """A margin that a loop gave up tells what it conflicts with, and what would free it."""
    given_up = {(each.values.get("device"), each.values.get("other")): each for each in conflicts}
    for check in checks:
        is_margin = check.check == "margin" or check.id.endswith(":healthy")
        if check.verdict == FAIL and is_margin and (why := given_up.get((check.subject, check.other))):
            cause = say(why.code, **{**why.values, "remedy": ""})
            yield replace(
                check, working=(*check.working, cause), remedy=why.values.get("remedy", check.remedy)
            )
        else:
            yield check
