"""Withstand limits: how long a device's equipment stands each fault, and a locked device upstream waits."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, reduce
from typing import NamedTuple

import numpy as np

from protstudy.clearing import Indices, Mask, Readings, fault_duration_s
from protstudy.coordination.cables import cable_parts
from protstudy.coordination.disconnection import disconnection_s, is_final, low_voltage_earth_faults
from protstudy.coordination.limits import withstood_s
from protstudy.coordination.resistive import resistive_faults
from protstudy.coordination.samples import NOWHERE, Points
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.coordination.zone import Zone
from protstudy.devices import PHASE, RESIDUAL, Array, Devices, Measurand, ProtectiveDevice, Stage
from protstudy.devices.grading_margin import grading_margin

_Key = tuple[str, Measurand]
# In place of `most_shots`, these mark the times that a locked device upstream allows the last trip.
_BOLTED, _RESISTIVE = 0, -1
SHARED_ALLOWANCE = 0.97  # for the interval in which other primaries still take part of the current


class Owner(NamedTuple):
    """What sets a limit, by its `rule`: an element's damage, a locked device upstream, or disconnection.

    Each `group` of its faults is saved or lost by itself.
    """

    name: str
    scenario: str
    rule: str = "damage"
    group: int = 0


@dataclass(frozen=True, eq=False)
class WithstandLimits:
    """For each fault: the time allowed, and which of `owners` allows it.

    A sectionalizer takes the fault away after `most_shots`. `upstream` holds the devices in series whose fast
    shots add to the time, as far as they are set.
    """

    device: str
    measured: Mapping[_Key, Array]
    allowed_s: Array
    most_shots: Array
    owner: Indices
    owners: Sequence[Owner]
    upstream: Devices = field(default_factory=dict)

    @cached_property
    def readings(self) -> Readings:
        names, measured = {name for name, _ in self.measured}, self.measured
        return Readings(names, lambda *key: measured[key], measured[self.device, PHASE])

    def only(self, mask: Mask) -> "WithstandLimits":
        measured = {key: values[mask] for key, values in self.measured.items()}
        kept = self.allowed_s[mask], self.most_shots[mask], self.owner[mask]
        return WithstandLimits(self.device, measured, *kept, self.owners, self.upstream)

    @property
    def of_locked(self) -> "WithstandLimits":
        """Those that locked devices set."""
        return self.only(self.most_shots <= _BOLTED)

    def without(self, elements: Collection[str]) -> "WithstandLimits":
        lost = [n for n, owner in enumerate(self.owners) if owner.rule == "damage" and owner.name in elements]
        return self.only(~np.isin(self.owner, lost)) if lost else self

    def under(self, upstream: Devices) -> "WithstandLimits":
        return replace(self, upstream=upstream) if upstream else self

    @cached_property
    def _safe_s(self) -> Array:
        """The time allowed, less the most that the fast shots upstream can add."""
        added_s = np.zeros(len(self.allowed_s))
        for name, fast in self.upstream.items():
            shot_s = fast.operating_s(self.readings.of(name)) + fast.opening_s
            added_s += np.where(np.isfinite(shot_s), fast.schedule.fast_shots * shot_s, 0.0)
        return self.allowed_s - added_s

    def late(self, device: ProtectiveDevice) -> Mask:
        """Where the device lets damage be done. A curve that is not known cannot be blamed."""
        allowed_s, late = self.allowed_s * (1 + 1e-10), np.zeros(len(self.allowed_s), dtype=bool)
        variants = [(device, ~late)] if device.knows(earliest=False) and len(late) else []
        if device.recloses:
            variants = [
                (device.first_shots(n), self.most_shots == n) for n in np.unique(self.most_shots) if n > 0
            ]
        for variant, among in variants:
            lasts_s = fault_duration_s(own := {self.device: variant}, self.readings)
            if self.upstream and (near := (lasts_s <= allowed_s) & (lasts_s > self._safe_s)).any():
                lasts_s[near] = fault_duration_s({**own, **self.upstream}, self.readings.at(near))
            late |= among & (lasts_s > allowed_s)
        if (locked := self.most_shots <= _BOLTED).any() and device.knows(earliest=False):
            late[locked] = (device.last_shot.operating_s(self.readings.of(self.device)) > allowed_s)[locked]
        return late

    def within_reach(self, fastest: Iterable[ProtectiveDevice]) -> "WithstandLimits":
        """Without the equipment that none of these devices could save."""
        saved = (~np.isin(self.owner, self.owner[self.late(device)]) for device in fastest)
        return self.only(reduce(np.logical_or, saved))

    def damaged(self, device: ProtectiveDevice) -> list[Owner]:
        return [self.owners[owner] for owner in np.unique(self.owner[self.late(device)])]


def withstand_limits(
    scheme: ProtectionScheme,
    measured: Sequence[_Key],
    known: Sequence[Stage],
    counts: Callable[[str], float],
    locked: Devices,
    like: ProtectiveDevice,
) -> WithstandLimits:
    """With a device feeding each fault alone, and following the steps at the pickups of its `known` stages.

    `measured` names the readings to keep, its own first. `counts` gives a sectionalizer's counts. The device,
    which is `like` this one, must also trip a margin before each of the `locked` ones.
    """
    owners: dict[Owner, int] = {}
    name, tables = measured[0][0], [np.empty((3 + len(measured), 0))]
    for zone in scheme.own_zones[name]:
        solved, scenario = zone.readings(zone.others(name)), zone.topology.scenario
        steps = [zone.samples.crossings(solved.read(name, each.measures), each.starts_a) for each in known]
        above = {other: locked[other].last_shot for other in zone.must_wait if other in locked}
        knees = ((other, *each) for other, device in above.items() for each in device.knees.items())
        steps += [zone.samples.crossings(solved.read(other, measurand), at) for other, measurand, at in knees]
        points = zone.grid.joined(steps)
        readings = solved.mapped(points.of)
        allowed_s, owner = equipment_limits(scheme, zone, points, readings, owners)
        allowed_s *= SHARED_ALLOWANCE if len(zone.primaries) > 1 else 1.0
        shots = min(map(counts, zone.protectors.sectionalizers), default=np.inf)
        tables.append(_table(measured, readings, allowed_s, shots, owner))
        if (to_earth := low_voltage_earth_faults(zone)).any():
            final = is_final(scheme.locations[name], like.rating_a if like.trip_unit else None)
            limit_s = disconnection_s(scheme.criteria, float(zone.samples.kv[to_earth].max()), final)
            owner = np.full(
                len(to_earth), owners.setdefault(Owner(name, scenario, "disconnection"), len(owners))
            )
            tables.append(_table(measured, solved, np.where(to_earth, limit_s, np.inf), 1, owner))
        if like.trip_unit and name in scheme.duties.generators and solved.decay:
            owner = np.full(
                len(zone.samples), owners.setdefault(Owner(name, scenario, "clearing"), len(owners))
            )
            lasting_s = np.full(len(zone.samples), scheme.criteria.clearing_s)
            tables.append(_table(measured, solved.by_epoch()[-1], lasting_s, 1, owner))
        for other, device in above.items():
            margin, faults = grading_margin(device.kind, like, scheme.criteria_of(other)), {_BOLTED: readings}
            if len(zone.primaries) == 1 and like.kind.has_curves and device.kind.has_curves:
                faults[_RESISTIVE] = resistive_faults(zone, name, {other: device}).readings
            for mark, each in faults.items():
                allowed_s = margin.latest_allowed_s(device.operating_s(each.of(other), earliest=True))
                groups = (Owner(other, scenario, "locked", 2 * mark + n) for n in (0, 1))
                earth, phase = (owners.setdefault(group, len(owners)) for group in groups)
                owner = np.where(each.read(name, RESIDUAL) > 0, earth, phase)
                tables.append(_table(measured, each, allowed_s, mark, owner))
    allowed_s, shots, owner, *values = np.concatenate(tables, axis=1)
    kept = dict(zip(measured, values, strict=True))
    return WithstandLimits(name, kept, allowed_s, shots, owner.astype(np.intp), list(owners))


def _table(
    measured: Sequence[_Key], readings: Readings, allowed_s: Array, shots: float, owner: Indices
) -> Array:
    """A column for each fault that the device sees and that has a limit."""
    table = np.array(
        [allowed_s, np.full(len(owner), shots), owner, *(readings.read(*key) for key in measured)]
    )
    return table[:, np.isfinite(allowed_s) & (readings.read(*measured[0]) > 0)]


def equipment_limits(
    scheme: ProtectionScheme, zone: Zone, points: Points, readings: Readings, owners: dict[Owner, int]
) -> tuple[Array, Indices]:
    """For each point, the least time that any element stands, and that element's number among `owners`."""
    scenario, names = zone.topology.scenario, zone.topology.names
    conductors = scheme.conductors[scenario]
    weakest = conductors.weakest[conductors.nodes(zone, points)]
    allowed_s = conductors.i2t[weakest] / np.maximum(readings.total_a, 1e-9) ** 2
    allowed_s[readings.total_a <= conductors.harmless_a[weakest]] = np.inf
    owner, real = np.zeros(len(points), np.intp), zone.damage_nodes(points) != NOWHERE
    for node in np.unique(weakest[np.isfinite(allowed_s)]):
        owner[weakest == node] = owners.setdefault(Owner(names[node], scenario), len(owners))
    heated = [(Owner(each, scenario), scheme.withstands[each], a) for each, a in readings.heating.items()]
    for part in cable_parts(scheme, zone, points):
        heated.append((Owner(part.line, scenario, group=part.screen), part.limit, part.current_a(readings)))
    for element, limit, current in heated:
        time_s = np.where(real, withstood_s(limit, current, zone.samples.three_phase(points)), np.inf)
        owner[time_s < allowed_s] = owners.setdefault(element, len(owners))
        allowed_s = np.minimum(allowed_s, time_s)
    return allowed_s, owner
