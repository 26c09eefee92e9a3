"""That a sectionalizer ignores its load, counts every shot of the device upstream, and opens in time."""

from collections.abc import Iterator, Mapping
from functools import partial, reduce

import numpy as np

from protstudy.checks.verdicts import Rule, Worst
from protstudy.coordination.results import Check
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.coordination.zone import Zone
from protstudy.devices import PHASE, ProtectiveDevice
from protstudy.devices.stages.counter import LOAD_FACTOR, PICKUPS_A, UPSTREAM_SHARE
from protstudy.findings import say


def sectionalizer_checks(
    scheme: ProtectionScheme, name: str, devices: Mapping[str, ProtectiveDevice]
) -> Iterator[Check]:
    if not devices[name].kind.counts:
        return
    counter, location, above = devices[name].counter, scheme.locations[name], list(scheme.relays_above(name))
    rule = Rule("sectionalizer", name, "load", scenario=location.load_scenario, current_a=location.load_a)
    if location.load_a is None:
        yield rule.unchecked(say("reason.no_load"))
    else:
        limit_a = max(PICKUPS_A.least, LOAD_FACTOR * location.load_a)
        values = {"pickup_a": counter.pickup_a, "factor": LOAD_FACTOR, "load_a": location.load_a}
        rule.show("sectionalizer_load", least_a=PICKUPS_A.least, limit_a=limit_a, **values)
        yield rule.at_least(
            counter.pickup_a, limit_a, "A", say("cure.sectionalizer_load", device=name, current_a=limit_a)
        )
    if not above and scheme.own_zones[name]:
        rule = Rule("sectionalizer", name, "counts").show("no_recloser", device=name)
        yield rule.at_most(counter.counts, 0, "", say("cure.no_recloser", device=name))
    worst: Worst[str, Check] = Worst()
    for check in (check for zone, other in above for check in _behind(zone, name, other, devices)):
        worst.offer(
            check.id, ((check.value or 0.0) - (check.limit or 0.0)) * (-1 if check.at_most else 1), check
        )
    yield from worst.case.values()


def _behind(zone: Zone, name: str, other: str, devices: Mapping[str, ProtectiveDevice]) -> Iterator[Check]:
    """A sectionalizer against the device upstream, for one of its zones."""
    rule = partial(
        Rule, "sectionalizer", name, other=other, rests_on=(name, other), scenario=zone.topology.scenario
    )
    counter, shots, reclosing = devices[name].counter, devices[other].schedule.shots, devices[other].reclosing
    phase = reclosing.most_sensitive(PHASE)
    limit_a = min(PICKUPS_A.greatest, UPSTREAM_SHARE * phase.starts_a[-1] if phase else np.inf)
    values = {"other": other, "share": UPSTREAM_SHARE, "greatest_a": PICKUPS_A.greatest, "limit_a": limit_a}
    pickup = rule("pickup").show("sectionalizer_pickup", pickup_a=counter.pickup_a, **values)
    yield pickup.at_most(
        counter.pickup_a, limit_a, "A", say("cure.sectionalizer_pickup", device=name, current_a=limit_a)
    )

    path = zone.protectors.sectionalizers
    ahead = [devices[nearer].counter.counts for nearer in path[path.index(name) + 1 :]]
    # A fuse in between would blow with no reclosure, which leaves nothing to count.
    limit = min([shots if other in zone.primaries else 1, *ahead]) - 1
    counts = rule("counts").show("counts", counts=counter.counts, other=other, trips=shots, limit=limit)
    yield counts.at_most(
        counter.counts,
        limit,
        "",
        say("cure.counts" if limit else "cure.no_recloser", device=name, counts=limit),
    )

    measured, stages = (
        zone.readings().of(other),
        (stage for stage in reclosing.stages if stage.measures.is_current),
    )
    ratios = reduce(np.maximum, (measured(s.measures) / s.starts_a[-1] for s in stages), 0 * measured(PHASE))
    column = int(ratios.argmin())
    current_a, ratio = float(measured(PHASE)[column]), float(ratios[column])
    reach = (
        rule("reach")
        .at(zone.samples.fault(column), current_a)
        .show("reach", other=other, current_a=current_a, ratio=ratio)
    )
    yield reach.at_least(ratio, 1.0, "x", say("cure.reach", device=name, other=other))
