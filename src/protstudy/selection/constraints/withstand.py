"""Withstand limits: how long the equipment of a device's zones stands each fault."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, reduce

import numpy as np

from protstudy.clearing import Indices, Mask, Readings, fault_duration_s
from protstudy.coordination.limits import withstood_s
from protstudy.coordination.samples import NOWHERE
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.devices import PHASE, Array, Devices, Measurand, ProtectiveDevice, Stage

_Key = tuple[str, Measurand]


@dataclass(frozen=True, eq=False)
class WithstandLimits:
    """For each fault: the time allowed, and which of `owners`, an (element, scenario), allows it.

    A sectionalizer takes the fault away after `most_shots`. `upstream` holds the devices in series whose fast
    shots add to the time, as far as they are set.
    """

    device: str
    measured: Mapping[_Key, Array]
    allowed_s: Array
    most_shots: Array
    owner: Indices
    owners: Sequence[tuple[str, str]]
    upstream: Devices = field(default_factory=dict)

    @cached_property
    def readings(self) -> Readings:
        names, measured = {name for name, _ in self.measured}, self.measured
        return Readings(names, lambda *key: measured[key], measured[self.device, PHASE])

    def only(self, mask: Mask) -> "WithstandLimits":
        measured = {key: values[mask] for key, values in self.measured.items()}
        kept = self.allowed_s[mask], self.most_shots[mask], self.owner[mask]
        return WithstandLimits(self.device, measured, *kept, self.owners, self.upstream)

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
            variants = [(device.first_shots(n), self.most_shots == n) for n in np.unique(self.most_shots)]
        for variant, among in variants:
            lasts_s = fault_duration_s(own := {self.device: variant}, self.readings)
            if self.upstream and (near := (lasts_s <= allowed_s) & (lasts_s > self._safe_s)).any():
                lasts_s[near] = fault_duration_s({**own, **self.upstream}, self.readings.at(near))
            late |= among & (lasts_s > allowed_s)
        return late

    def within_reach(self, fastest: Iterable[ProtectiveDevice]) -> "WithstandLimits":
        """Without the equipment that none of these devices could save."""
        saved = (~np.isin(self.owner, self.owner[self.late(device)]) for device in fastest)
        return self.only(reduce(np.logical_or, saved))

    def damaged(self, device: ProtectiveDevice) -> list[tuple[str, str]]:
        return [self.owners[owner] for owner in np.unique(self.owner[self.late(device)])]


def withstand_limits(
    scheme: ProtectionScheme, measured: Sequence[_Key], known: Sequence[Stage], counts: Callable[[str], float]
) -> WithstandLimits:
    """With a device feeding each fault alone, and following the steps at the pickups of its `known` stages.

    `measured` names the readings to keep, its own first. `counts` gives a sectionalizer's counts.
    """
    owners: dict[tuple[str, str], int] = {}
    name, tables = measured[0][0], [np.empty((3 + len(measured), 0))]
    for zone in scheme.own_zones[name]:
        solved, scenario = zone.readings(zone.others(name)), zone.topology.scenario
        steps = [zone.samples.crossings(solved.read(name, each.measures), each.starts_a) for each in known]
        points, conductors = zone.grid.joined(steps), scheme.conductors[scenario]
        readings, weakest = solved.mapped(points.of), conductors.weakest[conductors.nodes(zone, points)]
        allowed_s = conductors.i2t[weakest] / np.maximum(readings.total_a, 1e-9) ** 2
        allowed_s[readings.total_a <= conductors.harmless_a[weakest]] = np.inf
        owner, real = np.zeros(len(points)), zone.damage_nodes(points) != NOWHERE
        for node in np.unique(weakest[np.isfinite(allowed_s)]):
            owner[weakest == node] = owners.setdefault((zone.topology.names[node], scenario), len(owners))
        for element, current in readings.heating.items():
            time_s = np.where(real, withstood_s(scheme.withstands[element], current), np.inf)
            owner[time_s < allowed_s] = owners.setdefault((element, scenario), len(owners))
            allowed_s = np.minimum(allowed_s, time_s)
        shots = np.full(len(points), min(map(counts, zone.protectors.sectionalizers), default=np.inf))
        table = np.array([allowed_s, shots, owner, *(readings.read(*key) for key in measured)])
        tables.append(table[:, np.isfinite(allowed_s) & (readings.read(name) > 0)])
    allowed_s, shots, owner, *values = np.concatenate(tables, axis=1)
    kept = dict(zip(measured, values, strict=True))
    return WithstandLimits(name, kept, allowed_s, shots, owner.astype(np.intp), list(owners))
