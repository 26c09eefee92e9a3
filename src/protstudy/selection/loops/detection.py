"""How far a loop's pickups may rise: each must go on detecting the faults that it would with no loop."""

from collections.abc import Iterator

import numpy as np

from protstudy.clearing import CLOSED, Mask
from protstudy.coordination.extremes import overcurrents, relied_on, share_out
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.coordination.zone import Zone
from protstudy.devices import Array, Stage
from protstudy.faults.reference import describe
from protstudy.selection.constraints.bounds import Bound, bound


class Detection:
    """For one stage, whose least pickup is `least_a`. With no 51N, a 51 is `alone` against earth faults."""

    def __init__(
        self, scheme: ProtectionScheme, name: str, stage: Stage, least_a: float, alone: bool
    ) -> None:
        self._scheme, self._name, self._stage, self._least_a = scheme, name, stage, least_a
        self._shares = ["earth"] if stage.measures.earth else ["phase", "limited", *["earth"] * alone]

    def own_zones(self) -> Iterator[Bound]:
        """An impedance-limited earth fault that it misses at any pickup does not count."""
        factor = getattr(self._scheme.criteria, self._scheme.locations[self._name].row.traits.sensitivity)
        for zone in self._scheme.own_zones[self._name]:
            *currents_a, alone = relied_on(zone, self._name)
            for share, among in self._faults(zone, currents_a):
                for opened, own in ((CLOSED, ~alone), (zone.others(self._name), alone)):
                    if found := self._ceiling(
                        zone, opened, among & own, factor, "sensitivity", share != "limited"
                    ):
                        yield found

    def backup_zones(self) -> Iterator[tuple[str, Bound]]:
        """By primary: the whole of its zone if it can see that, and else the place that it sees best."""
        factor = self._scheme.criteria.sensitivity
        for zone in (zone for zone in self._scheme.backup_zones[self._name] if not zone.samples.unit):
            for primary in (
                each for each, backups in zone.protectors.backups.items() if self._name in backups
            ):
                currents_a, place = (
                    overcurrents(zone, self._name, opened := zone.others(primary)),
                    zone.samples.place,
                )
                for share, among in self._faults(zone, currents_a):
                    seen_a = currents_a[self._stage.measures.earth]
                    nearest = among & (place == place[(seen_a * among).argmax()])
                    for part in (among, nearest) if share != "limited" else ():
                        if found := self._ceiling(zone, opened, part, factor, "backup-sensitivity"):
                            yield primary, found
                            break

    def _faults(self, zone: Zone, currents_a: tuple[Array, ...] | list[Array]) -> Iterator[tuple[str, Mask]]:
        masks, seen = share_out(zone, *currents_a), currents_a[self._stage.measures.earth] > 0
        return ((share, masks[share] & seen) for share in self._shares)

    def _ceiling(
        self, zone: Zone, opened: frozenset[str], among: Mask, factor: float, rule: str, always: bool = False
    ) -> Bound | None:
        """At the current that lasts. None, if even at first it is too little for the least pickup."""
        readings, starts_at = zone.readings(opened), self._stage.starts_a[0] / self._stage.pickup_a
        first_a = readings.read(self._name, self._stage.measures)
        if not among.any() or (first_a[among].min() < factor * starts_at * self._least_a and not always):
            return None
        lasting_a = np.minimum(first_a, readings.held_at(np.inf).read(self._name, self._stage.measures))
        fault = zone.samples.fault(column := zone.weakest(lasting_a, among), opened)
        values = {"factor": factor, "current_a": float(lasting_a[column]), "fault": describe(fault)}
        most_a = max(self._least_a, float(lasting_a[column]) / factor / starts_at)
        return bound(most_a, rule, "sensitivity", fault.scenario, **values)
