"""Withstand limits: how long the equipment of a device's zones stands each fault."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, reduce

import numpy as np

from protstudy.clearing import Indices, Mask, Readings, fault_duration_s
from protstudy.coordination.limits import withstood_s
from protstudy.coordination.samples import NOWHERE
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.devices import PHASE, Array, Measurand, ProtectiveDevice, Stage


@dataclass(frozen=True, eq=False)
class WithstandLimits:
    """For each fault: the time allowed, and which of `owners`, an (element, scenario), allows it.

    A sectionalizer takes the fault away after `most_shots`. `upstream` holds the devices in series whose fast
    shots add to the time, as far as they are set.
    """

    device: str
    measured: Mapping[tuple[str, Measurand], Array]
    allowed_s: Array
    most_shots: Array
    owner: Indices
    owners: Sequence[tuple[str, str]]
    upstream: Mapping[str, ProtectiveDevice] = field(default_factory=dict)

    @cached_property
    def readings(self) -> Readings:
        measured = self.measured
        return Readings(
            {name for name, _ in measured}, lambda *key: measured[key], measured[self.device, PHASE]
        )

    def only(self, mask: Mask) -> "WithstandLimits":
        measured = {key: values[mask] for key, values in self.measured.items()}
        kept = self.allowed_s[mask], self.most_shots[mask], self.owner[mask]
        return WithstandLimits(self.device, measured, *kept, self.owners, self.upstream)

    def under(self, upstream: Mapping[str, ProtectiveDevice]) -> "WithstandLimits":
        return replace(self, upstream=upstream) if upstream else self

    @cached_property
    def _most_added_s(self) -> Array:
        added_s = np.zeros(len(self.allowed_s))
        for name, fast in self.upstream.items():
            shot_s = fast.operating_s(self.readings.of(name)) + fast.opening_s
            added_s += np.where(np.isfinite(shot_s), fast.schedule.fast_shots * shot_s, 0.0)
        return added_s

    def late(self, device: ProtectiveDevice) -> Mask:
        """Where the device lets damage be done. A curve that is not known cannot be blamed."""
        allowed_s = self.allowed_s * (1 + 1e-10)
        if not device.knows(earliest=False) or not len(allowed_s):
            return np.zeros(len(allowed_s), dtype=bool)
        late = np.zeros(len(allowed_s), dtype=bool)
        for shots in np.unique(self.most_shots) if device.recloses else [np.inf]:
            among = (self.most_shots == shots) | (not device.recloses)
            own = {self.device: device.first_shots(shots) if device.recloses else device}
            lasts_s = fault_duration_s(own, self.readings)
            if (
                self.upstream
                and (near := (lasts_s <= allowed_s) & (lasts_s + self._most_added_s > allowed_s)).any()
            ):
                lasts_s[near] = fault_duration_s(own | dict(self.upstream), self.readings.at(near))
            late |= among & (lasts_s > allowed_s)
        return late

    def within_reach(self, fastest: Iterable[ProtectiveDevice]) -> "WithstandLimits":
        """Without the equipment that none of these devices could save."""
        return self.only(
            reduce(np.logical_or, (~np.isin(self.owner, self.owner[self.late(d)]) for d in fastest))
        )

    def damaged(self, device: ProtectiveDevice) -> list[tuple[str, str]]:
        return [self.owners[owner] for owner in np.unique(self.owner[self.late(device)])]


def withstand_limits(
    scheme: ProtectionScheme,
    name: str,
    measured: Sequence[tuple[str, Measurand]],
    known: Sequence[Stage] = (),
    counts: Callable[[str], float] = lambda _: np.inf,
) -> WithstandLimits:
    """With the device feeding each fault alone, and following the steps at the pickups of its `known` stages.

    `measured` names the readings to keep, and `counts` tells after how many shots a sectionalizer opens.
    """
    owners: dict[tuple[str, str], int] = {}
    tables = [np.empty((3 + len(measured), 0))]
    for zone in scheme.own_zones[name]:
        solved, scenario = zone.readings(zone.others(name)), zone.topology.scenario
        points = zone.grid.joined(
            [zone.samples.crossings(solved.read(name, s.measures), s.starts_a) for s in known]
        )
        readings, conductors = solved.mapped(points.of), scheme.conductors[scenario]
        weakest, total_a = (
            conductors.weakest[conductors.nodes(zone, points)],
            np.maximum(readings.total_a, 1e-9),
        )
        allowed_s = np.where(
            total_a > conductors.harmless_a[weakest], conductors.i2t[weakest] / total_a**2, np.inf
        )
        owner, real = np.zeros(len(points)), zone.damage_nodes(points) != NOWHERE
        for node in np.unique(weakest[np.isfinite(allowed_s)]):
            owner[weakest == node] = owners.setdefault((zone.topology.names[node], scenario), len(owners))
        for element, current in readings.heating.items():
            time_s = withstood_s(scheme.withstands[element], current)
            sooner = real & (time_s < allowed_s)
            allowed_s[sooner], owner[sooner] = (
                time_s[sooner],
                owners.setdefault((element, scenario), len(owners)),
            )
        shots = np.full(len(points), min(map(counts, zone.protectors.sectionalizers), default=np.inf))
        table = np.array([allowed_s, shots, owner, *(readings.read(*key) for key in measured)])
        tables.append(table[:, np.isfinite(allowed_s) & (readings.read(name) > 0)])
    allowed_s, shots, owner, *values = np.concatenate(tables, axis=1)
    return WithstandLimits(
        name, dict(zip(measured, values, strict=True)), allowed_s, shots, owner.astype(np.intp), list(owners)
    )
