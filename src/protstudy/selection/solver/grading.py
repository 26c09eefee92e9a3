"""Grades all devices together: from the loads toward the sources, and by further passes where that fails."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, replace
from functools import partial
from itertools import chain
from operator import attrgetter
from typing import Any

from protstudy.coordination.results import Setting
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.devices import PHASE, TIME_OVERCURRENT, Devices, ProtectiveDevice, function_named
from protstudy.devices.functions import FUSE, SECTIONALIZER
from protstudy.devices.stages.definite_time import DEFINITE_TIME
from protstudy.findings import Message
from protstudy.project.model import SETTING_VALUES, GivenSetting, Project
from protstudy.selection.constraints.bounds import given_bound
from protstudy.selection.constraints.pickups import sectionalizer_pickup
from protstudy.selection.constraints.shots import sectionalizer_counts
from protstudy.selection.loops.plan import LoopPlan
from protstudy.selection.solver.choice import Choice, setting
from protstudy.selection.solver.loop_grading import graded_with_loops
from protstudy.selection.solver.order import GradingOrder
from protstudy.selection.solver.passes import Choosers, GradingPass
from protstudy.selection.supplements import supplemented

SECOND_TRIES = 4


@dataclass(frozen=True, eq=False)
class Selection:
    """`scheme` is the one that the settings belong to: an `auto` that became a fuse changes the zones."""

    scheme: ProtectionScheme
    devices: Devices
    settings: tuple[Setting, ...]
    conflicts: tuple[Message, ...]
    plan: LoopPlan
    supplement: Callable[[Collection[str]], tuple[Devices, tuple[Setting, ...]]] | None = None

    def refitted(self, relays: Collection[str]) -> "Selection":
        """With the functions that these relays' bays call for, as new ones get them."""
        devices, settings = self.supplement(relays) if self.supplement else (self.devices, self.settings)
        return replace(self, devices=devices, settings=settings)

    def every_conflict(self) -> tuple[Message, ...]:
        """With those of the loops, whose remedies take further searches."""
        return *self.plan.conflicts(), *self.conflicts


def counting_devices(project: Project) -> set[str]:
    """The sectionalizers, and every `auto` that may be one: where something recloses and no fuse is given."""
    reclosing = any(device.traits.recloses_every_trip or device.sequence for device in project.devices)
    given = {(r.device, r.function) for r in project.settings if r.curve or r.pickup_a or r.counts}
    fused = {name for name, function in given if function == FUSE.name}
    rows = (row for row in project.devices if row.traits.counts and row.id not in fused)
    return {r.id for r in rows if not r.traits.melts or reclosing or (r.id, SECTIONALIZER.name) in given}


def select(
    scheme: ProtectionScheme, given: Iterable[GivenSetting], refitted: Collection[str] = ()
) -> Selection:
    """An `auto` starts as a sectionalizer, and becomes a fuse if one fits the recloser as then graded.

    The `refitted` relays get the functions that their bays call for, as new ones do.
    """
    rows = _given_rows(scheme, given)
    asked = [
        (row.device, row.function) for row in scheme.project.settings if row.function not in rows[row.device]
    ]
    graded = _grade(Choosers(scheme, rows, {}))
    autos = (name for name in scheme.counting if scheme.locations[name].row.traits.melts and not rows[name])
    if fuses := {name for name in autos if _takes_a_fuse(graded, name)}:
        scheme = ProtectionScheme(scheme.project, scheme.source_mva, scheme.counting - fuses)
        graded = _grade(Choosers(scheme, rows, {}))
    free = {
        row.id
        for row in scheme.project.devices
        if row.traits.recloses_every_trip and not (row.sequence or rows[row.id])
    }
    blown = ((by, name) for name, choice in graded.choices.items() for by in choice.unsaved_by)
    if unsaved := {by: name for by, name in blown if by in free}:
        graded = _grade(Choosers(scheme, rows, unsaved))
    plain = _with_sectionalizers(graded.choosers, graded.choices, graded.plan, graded.order.given_up.values())
    supplement = partial(supplemented, plain.scheme, rows, plain.devices, plain.settings, asked=asked)
    return replace(plain, supplement=supplement).refitted(refitted)


class Fitter:
    """Makes the devices of settings that are given in full, with no grading. It remakes only what changes."""

    def __init__(self, scheme: ProtectionScheme) -> None:
        self.scheme = scheme
        self._made: dict[str, tuple[dict[str, GivenSetting], Choice]] = {}

    def fit(self, given: Collection[GivenSetting]) -> Selection:
        """As `select` would, to which it leaves any settings that have a blank."""
        scheme, rows = self.scheme, _given_rows(self.scheme, given)
        choosers = Choosers(scheme, rows, {})
        for name in choosers.of:
            if name not in self._made or self._made[name][0] != rows[name]:
                self._made[name] = rows[name], choosers.alone(name)
        choices = {name: choice for name, (_, choice) in self._made.items()}
        plain = _with_sectionalizers(choosers, choices, LoopPlan(), ())
        asked = [(row.device, row.function) for row in given if row.function not in rows[row.device]]
        devices, settings = supplemented(scheme, rows, plain.devices, plain.settings, (), asked)
        if any(row.origin == "chosen" for row in settings):
            return select(scheme, given)
        return replace(plain, devices=devices, settings=settings)


def _given_rows(
    scheme: ProtectionScheme, given: Iterable[GivenSetting]
) -> dict[str, dict[str, GivenSetting]]:
    """With what a device's own row fixes: a coil's pickup, and no delay on a locked device's 50."""
    rows: dict[str, dict[str, GivenSetting]] = defaultdict(dict)
    for row in given:
        if any(value is not None for value in attrgetter(*SETTING_VALUES)(row)):
            rows[row.device][row.function] = row
    for device in scheme.project.devices:
        own, slow = rows[device.id], TIME_OVERCURRENT[PHASE].name
        if device.coil_a and device.traits.recloses_every_trip:
            row = own.get(slow) or GivenSetting(device=device.id, function=slow)
            own[slow] = replace(row, pickup_a=row.pickup_a or 2 * device.coil_a)
        for name, row in own.items() if device.locked else ():
            untimed = row.delay_s is None and row.dial is None and row.curve in (None, DEFINITE_TIME)
            if untimed and function_named(name).instantaneous:
                own[name] = replace(row, delay_s=scheme.criteria_of(device.id).instantaneous_s)
    return rows


def _grade(choosers: Choosers) -> GradingPass:
    """A steep curve under a flatter one may leave it no room, so relays also try their backups' curves."""
    graded = _passes(choosers)
    if not graded.order.meshed_fuses and (shapes := _backups_curves(graded)):
        alike = _passes(Choosers(choosers.scheme, choosers.given, choosers.unsaved, shapes))
        return _better(graded, alike)
    return graded


def _backups_curves(graded: GradingPass) -> dict[str, str]:
    """For each relay in radial series under an ungraded one, that one's curve, if it has chosen another."""
    function, found = TIME_OVERCURRENT[PHASE], {}
    for name in (each for each in graded.ungraded if each not in graded.order.in_loops):
        upper = graded.choices[name].device.stage(function)
        for other in (other for zone in graded.scheme.backup_zones[name] for other in zone.primaries):
            lower, row = (
                graded.choices[other].device.stage(function),
                graded.choosers.given[other].get(function.name),
            )
            if (
                upper
                and lower
                and other not in graded.order.parted
                and lower.curve != upper.curve
                and not (row and (row.curve or row.dial))
            ):
                found[other] = upper.curve
    return found


def _passes(choosers: Choosers) -> GradingPass:
    """One pass grades a radial network. Where devices remain that cannot wait long enough, more are tried.

    First, a loop gives up its weakest pairs if it holds such a device, or if the optimiser failed on devices
    that operate both ways. Then the relays downstream of each such device put speed before sensitivity.
    """
    best = latest = graded_with_loops(choosers, GradingOrder.of(choosers.scheme))
    for _ in range(SECOND_TRIES):
        both_ways = latest.order.both_ways([*latest.ungraded, *(name for name, _ in latest.plan.given_up)])
        unplanned = (name for name in latest.ungraded if name not in latest.plan.stages)
        if not (order := latest.order.opened([*unplanned, *both_ways])):
            break
        latest = graded_with_loops(choosers, order)
        best = min(latest, best, key=_losses) if both_ways else _better(best, latest)
    for name in best.ungraded[:SECOND_TRIES]:
        lower = set(best.order.loads_first([name])[:-1]) - choosers.scheme.fuses - best.order.speed_priority
        if (lower := lower - set(best.plan.stages) - best.order.parted) and name in best.ungraded:
            best = _better(best, best.again(best.order.with_speed_priority(lower), lower))
    return best


def _better(first: GradingPass, second: GradingPass) -> GradingPass:
    """The second, if it leaves fewer devices ungraded."""
    return min(first, second, key=lambda graded: len(graded.ungraded))


def _losses(graded: GradingPass) -> int:
    """Its ungraded devices, and the pairs that it gave up."""
    return len(graded.ungraded) + len({*graded.order.given_up, *graded.plan.given_up})


def _takes_a_fuse(graded: GradingPass, name: str) -> bool:
    """Whether a fuse in an `auto`'s place would lie between the fast and slow curves upstream, if any."""
    chooser, margin_s = graded.choosers.fuse(name), graded.scheme.criteria.fuse_margin_s
    rules = chooser.rules(graded.neighbours(chooser))
    fuse = next((fuse for fuse in chooser.candidates if next(rules.breaches(fuse), None) is None), None)
    for other, device, at in rules.neighbours.saved:
        slow_s = device.last_shot.operating_s(at.of(other), earliest=True)
        if not fuse or (slow_s < fuse.operating_s(at.of(name)) + margin_s).any():
            return False
    return True


def _with_sectionalizers(
    choosers: Choosers, graded: Mapping[str, Choice], plan: LoopPlan, given_up: Iterable[Message]
) -> Selection:
    """They come last, from the source outward, since each counts one fewer than the one before."""
    scheme, choices = choosers.scheme, dict(graded)
    devices = {
        name: choice.device.flat_at(scheme.criteria_of(name).curve_flat_above)
        for name, choice in choices.items()
    }
    hops = {name: [zone.topology.hops(name) for zone in scheme.own_zones[name]] for name in scheme.counting}
    for name in sorted(hops, key=lambda name: (max(hops[name], default=0), name)):
        pickup = sectionalizer_pickup(scheme.locations[name])
        counts = sectionalizer_counts(scheme, name, devices)
        if row := choosers.given[name].get(SECTIONALIZER.name):
            pickup = given_bound(row.pickup_a, "pickup") if row.pickup_a else pickup
            counts = given_bound(row.counts, "counts") if row.counts else counts
        values: dict[str, Any] = {"pickup_a": pickup.value, "counts": int(counts.value)}
        devices[name] = ProtectiveDevice.sectionalizer(**values)
        chosen = setting(name, SECTIONALIZER.name, [pickup, counts], **values)
        choices[name] = Choice(devices[name], (chosen,))
    settings = tuple(row for name in scheme.locations for row in choices[name].settings)
    conflicts = chain(*(choices[name].conflicts for name in scheme.locations), given_up)
    return Selection(
        scheme, {name: devices[name] for name in scheme.locations}, settings, tuple(conflicts), plan
    )
