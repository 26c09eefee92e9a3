"""That every fault which a generator feeds is really cleared, as its current decays."""

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from protstudy.checks.rules import Rule, Worst
from protstudy.clearing import Mask, Readings, Simulation, shot_working, trip_s
from protstudy.coordination.pairs import MOST_IN_SEQUENCE
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.coordination.zone import Zone
from protstudy.devices import Array, Devices
from protstudy.devices.measurands import THROUGH
from protstudy.faults.decrement import UNSURE, has_decay_data
from protstudy.findings import say
from protstudy.project.model import Generator
from protstudy.verdicts import Check

DEPENDS_BELOW = 0.9  # a device depends on a generator if its current falls to this share
AT_ONCE_S = 0.03  # no machine's current has fallen much by then


def clearing_checks(scheme: ProtectionScheme, devices: Devices) -> Iterator[Check]:
    """In the minimum case, where a generator starts from no load."""
    worst = Worst[str, Check]()
    for zone in scheme.zones if scheme.project.generators else ():
        if generators := [each for each in zone.topology.elements if isinstance(each, Generator)]:
            for check in (
                *_decaying(scheme, zone, devices, generators),
                *_unknown(scheme, zone, devices, generators),
            ):
                worst.offer(
                    check.subject, check.rank + (1 / (1 + check.value) if check.value else 0.0), check
                )
    yield from worst.case.values()


def _depends(zone: Zone, name: str, later: Readings) -> Mask:
    first_a = zone.readings(zone.others(name)).read(name, THROUGH)
    return zone.least_case & (later.read(name, THROUGH) < DEPENDS_BELOW * first_a)


def _decaying(
    scheme: ProtectionScheme, zone: Zone, devices: Devices, generators: Sequence[Generator]
) -> Iterator[Check]:
    """Where a primary is too slow, the generators' own relays may yet take their infeed away."""
    limit_s, fed_s = scheme.criteria.clearing_s, dict[bool, dict[str, Array]]()
    watching = dict.fromkeys(
        (*scheme.duties.generators, *scheme.duties.interface, *scheme.duties.residual_voltage)
    )
    relays = [each for each in watching if each in zone.topology.devices]
    for name in zone.primaries:
        alone = zone.readings(opened := zone.others(name))
        if not alone.decay or not (among := _depends(zone, name, alone.decay.steady)).any():
            continue
        for helped in (False, True):
            if helped not in fed_s:
                fed_s[helped] = _fed_s(zone, devices, [*zone.primaries, *relays * helped])
            if (times_s := np.where(among, fed_s[helped][name], -1.0)).max() <= limit_s:
                break
        column = int(np.lexsort((alone.read(name), -times_s))[0])
        time_s, at, device = float(times_s[column]), alone.at(column), devices[name].whole.last_shot
        rests_on = (name, *(each.id for each in generators), *relays * helped)
        rule = Rule("clearing", name, criteria=("clearing_s",), rests_on=tuple(dict.fromkeys(rests_on)))
        rule.at(zone.samples.fault(column), float(at.read(name))).working += shot_working(name, device, at)
        if not device.knows(earliest=False):
            yield rule.unchecked("no_curve")
            continue
        if time_s < float(trip_s(name, device, at)):
            rule.show("relieved", time_s=time_s)
        elif opened and np.isfinite(time_s):
            rule.show("in_sequence", devices=tuple(sorted(opened)), time_s=time_s)
        rule.remedy("clearing", current_a=float(at.when(name, np.array(limit_s))(THROUGH)))
        yield rule.at_most(
            time_s, limit_s, "s", reason=None if np.isfinite(time_s) else say("reason.infeed_stays")
        )


def _fed_s(zone: Zone, devices: Devices, acting: Sequence[str]) -> dict[str, Array]:
    """How long each primary carries each fault."""
    last = {name: devices[name].whole.last_shot for name in acting}
    found = {}
    for names in (
        [[name] for name in zone.primaries]
        if len(zone.primaries) > MOST_IN_SEQUENCE
        else [list(zone.primaries)]
    ):
        already = frozenset(zone.primaries) - set(names)
        intervals = Simulation(
            {name: each for name, each in last.items() if name not in already}, partial(_solve, zone, already)
        ).intervals
        for name in names:
            carried = (
                np.where(each.readings.read(name, THROUGH) > 0, each.duration_s, 0.0) for each in intervals
            )
            found[name] = sum(carried, np.zeros(len(zone.samples)))
    return found


def _solve(zone: Zone, already: frozenset[str], opened: frozenset[str]) -> Readings | None:
    cleared = zone.primaries.keys() <= already | opened or not zone.topology.fed(
        zone.region, opened=already | opened
    )
    return None if cleared or (opened and not zone.solve) else zone.readings(already | opened)


def _unknown(
    scheme: ProtectionScheme, zone: Zone, devices: Devices, generators: Sequence[Generator]
) -> Iterator[Check]:
    """A machine with no data for its decay is counted on only by a stage that trips at once."""
    unknown = tuple(each.id for each in generators if not has_decay_data(each))
    for name in zone.primaries if unknown else ():
        without, device = zone.variant(opened := zone.others(name), UNSURE), devices[name].last_shot
        if not (among := _depends(zone, name, without)).any():
            continue
        first_s = device.operating_s(zone.readings(opened).of(name))
        times_s = np.where(
            among, np.where(first_s <= AT_ONCE_S, first_s, device.operating_s(without.of(name))), -1.0
        )
        column, limit_s = int(times_s.argmax()), scheme.criteria.clearing_s
        rule = Rule("clearing", name, criteria=("clearing_s",), rests_on=(name, *unknown))
        if (time_s := float(times_s[column]) + device.opening_s) > limit_s:
            yield rule.unchecked("unknown_decay", zone.topology.scenario, generators=unknown)
        else:
            rule.at(zone.samples.fault(column, opened), float(zone.readings(opened).read(name)[column]))
            yield rule.show("without_machines", generators=unknown).at_most(time_s, limit_s, "s")
