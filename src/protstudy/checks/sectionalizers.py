"""That a sectionalizer ignores its load, counts every shot of the device upstream, and opens in time."""

from collections.abc import Iterator
from functools import partial, reduce

import numpy as np

from protstudy.checks.rules import Rule, Subject, Worst
from protstudy.coordination.zone import Zone
from protstudy.devices import PHASE, ProtectiveDevice
from protstudy.devices.stages.counter import LOAD_FACTOR, PICKUPS_A, UPSTREAM_SHARE
from protstudy.verdicts import Check


def sectionalizer_checks(subject: Subject) -> Iterator[Check]:
    if not subject.device.kind.counts:
        return
    name, counter, load_a = subject.name, subject.device.counter, subject.location.load_a
    rule = subject.load_rule("sectionalizer", load_a, part="load")
    limit_a = max(PICKUPS_A.least, LOAD_FACTOR * (load_a or 0.0))
    values = {"pickup_a": counter.pickup_a, "factor": LOAD_FACTOR, "load_a": load_a, "limit_a": limit_a}
    rule.show("sectionalizer_load", least_a=PICKUPS_A.least, **values)
    rule.remedy("sectionalizer_load", current_a=limit_a)
    yield rule.unchecked("no_load") if load_a is None else rule.at_least(counter.pickup_a, limit_a, "A")
    above, worst = list(subject.scheme.relays_above(name)), Worst[str, Check]()
    if not above and subject.scheme.own_zones[name]:
        rule = Rule("sectionalizer", name, "counts").show("no_recloser").remedy("no_recloser")
        yield rule.at_most(counter.counts, 0, "")
    for check in (check for zone, other in above for check in _behind(subject, zone, other)):
        worst.offer(check.id, ((check.value or 0) - (check.limit or 0)) * (-1 if check.at_most else 1), check)
    yield from worst.case.values()


def _behind(subject: Subject, zone: Zone, other: str) -> Iterator[Check]:
    """A sectionalizer against the device upstream, for one of its zones."""
    rule = partial(Rule, "sectionalizer", subject.name, other=other, scenario=zone.topology.scenario)
    counter, upstream = subject.device.counter, subject.devices[other]
    phase = upstream.reclosing.most_sensitive(PHASE)
    limit_a = min(PICKUPS_A.greatest, UPSTREAM_SHARE * phase.starts_a[-1] if phase else np.inf)
    values = {"share": UPSTREAM_SHARE, "greatest_a": PICKUPS_A.greatest, "limit_a": limit_a}
    pickup = rule("pickup").show("sectionalizer_pickup", pickup_a=counter.pickup_a, **values)
    yield pickup.remedy("sectionalizer_pickup", current_a=limit_a).at_most(counter.pickup_a, limit_a, "A")

    path, shots = zone.protectors.sectionalizers, upstream.schedule.shots
    ahead = [subject.devices[name].counter.counts for name in path[path.index(subject.name) + 1 :]]
    # A fuse in between would blow with no reclosure, which leaves nothing to count.
    limit = min([shots if other in zone.primaries else 1, *ahead]) - 1
    counts = rule("counts").show("counts", counts=counter.counts, trips=shots, limit=limit)
    yield counts.remedy("counts" if limit else "no_recloser", counts=limit).at_most(counter.counts, limit, "")

    measured, stages = zone.readings().of(other), upstream.reclosing.stages
    multiples = (measured(each.measures) / each.starts_a[-1] for each in stages if each.measures.is_current)
    column = int((ratios := reduce(np.maximum, multiples, 0 * measured(PHASE))).argmin())
    current_a, ratio = float(measured(PHASE)[column]), float(ratios[column])
    reach = rule("reach").at(zone.samples.fault(column), current_a).remedy("reach")
    yield reach.show("reach", current_a=current_a, ratio=ratio).at_least(ratio, 1.0, "x")
    if upstream.recloses and not upstream.kind.recloses_every_trip:
        yield from _lockout(rule("lockout"), zone, other, upstream)


def _lockout(rule: Rule, zone: Zone, name: str, relay: ProtectiveDevice) -> Iterator[Check]:
    """A further stage locks a relay out, so it must wait until the first shot has broken the current."""
    further, readings = relay.only(s for s in relay.stages if s.function.further), zone.on_grid()
    locks_s = further.operating_s(readings.of(name), earliest=True)
    shot_s = relay.reclosing.operating_s(readings.of(name))
    if len(both := np.flatnonzero(np.isfinite(locks_s + shot_s))):
        point = int(both[(locks_s[both] - shot_s[both]).argmin()])
        at, limit_s = readings.at(point).of(name), float(shot_s[point]) + relay.opening_s
        rule.working += further.working(name, at, earliest=True), *relay.reclosing.shot_working(name, at)
        rule.at(zone.samples.fault_at(zone.grid, point), float(at(PHASE))).remedy("lockout", time_s=limit_s)
        yield rule.at_least(float(locks_s[point]), limit_s, "s")
