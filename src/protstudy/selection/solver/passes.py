"""A grading pass: each device is chosen against those below it, round after round, until none changes."""

from collections import Counter, defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from protstudy.clearing import Mask
from protstudy.coordination.pairs import CoordinationPairs, ZoneClearing
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.coordination.zone import Zone
from protstudy.devices import KINDS, RESIDUAL, Kind, Measurand, ProtectiveDevice
from protstudy.selection.constraints.bounds import Given
from protstudy.selection.constraints.links import FastCurve, LinkRules
from protstudy.selection.constraints.no_trip import firm_faults, merged, wait_for
from protstudy.selection.constraints.pickups import backfeed_floor, downstream_pickups
from protstudy.selection.constraints.shots import reclosing_sequence
from protstudy.selection.solver.choice import Choice
from protstudy.selection.solver.fuses import FuseChooser
from protstudy.selection.solver.order import GradingOrder
from protstudy.selection.solver.relays import Downstream, RelayChooser

# So that a loop comes to rest, its pickups stop falling after some rounds, and later its times too.
FREE_PICKUP_ROUNDS, FREE_TIME_ROUNDS, ROUNDS = 3, 20, 60


class Choosers:
    """What every pass shares: each device's chooser, and the coordination pairs of each zone as last found."""

    def __init__(self, scheme: ProtectionScheme, given: Mapping[str, Given]) -> None:
        self.scheme, self.given = scheme, given
        relays = [row for row in scheme.project.devices if row.traits.adjustable]
        self.with_fast_shots = {
            row.id for row in relays if reclosing_sequence(scheme, row, given[row.id])[0][0]
        }
        self.upstream = {name: self._fast_shots_above(name) for name in scheme.locations}
        self.of: dict[str, RelayChooser | FuseChooser] = {name: self.fuse(name) for name in scheme.fuses}
        self.of |= {row.id: RelayChooser(scheme, row, given, self.upstream[row.id]) for row in relays}
        self._alone: dict[str, Choice] = {}
        self._pairs: dict[Zone, tuple[ZoneClearing, list[tuple[CoordinationPairs, Mask]]]] = {}

    def _fast_shots_above(self, name: str) -> list[str]:
        found = ((zone, other) for zone in self.scheme.own_zones[name] for other in zone.must_wait)
        return sorted(
            {other for zone, other in found if other in self.with_fast_shots and zone.in_series(other)}
        )

    def fuse(self, name: str) -> FuseChooser:
        return FuseChooser(self.scheme, self.scheme.locations[name], self.given[name], self.upstream[name])

    def alone(self, name: str) -> Choice:
        """A device as if it had no other above or below, which stands in for it until its turn."""
        if name not in self._alone:
            nothing = merged((chooser := self.of[name]).measurands)
            if isinstance(chooser, FuseChooser):
                self._alone[name] = chooser.choose(chooser.rules(nothing, {}, []))
            else:
                self._alone[name] = chooser.choose(Downstream(nothing, {}), {})
        return self._alone[name]

    def pairs(
        self, zone: Zone, primaries: dict[str, ProtectiveDevice]
    ) -> tuple[ZoneClearing, list[tuple[CoordinationPairs, Mask]]]:
        if zone not in self._pairs or self._pairs[zone][0].primaries != primaries:
            clearing = ZoneClearing(zone, primaries, self.scheme.criteria)
            self._pairs[zone] = clearing, [(pairs, firm_faults(clearing, pairs)) for pairs in clearing.pairs]
        return self._pairs[zone]


class GradingPass:
    """All devices graded in one order, starting from the choices in `kept`. Some may remain `ungraded`."""

    def __init__(self, choosers: Choosers, order: GradingOrder, kept: Mapping[str, Choice]) -> None:
        self.choosers, self.scheme, self.order, self.choices = choosers, choosers.scheme, order, dict(kept)
        sequence = order.loads_first(order.names)
        unsettled = self._settle(sequence, set(sequence) - set(kept))
        self.ungraded = [name for name in sequence if self.choices[name].unmet or name in unsettled]

    def again(self, order: GradingOrder, names: Collection[str]) -> "GradingPass":
        """With these devices chosen afresh."""
        return GradingPass(
            self.choosers, order, {name: kept for name, kept in self.choices.items() if name not in names}
        )

    def _settle(self, sequence: Sequence[str], stale: set[str]) -> set[str]:
        """A device that fails to grade twice running is left as it is, so that a hopeless loop ends soon."""
        failures: Counter[str] = Counter()
        for count in range(ROUNDS):
            for name in (name for name in sequence if name in stale):
                stale.discard(name)
                if failures[name] == 2:
                    continue
                old = self.choices.get(name)
                new = self._choose(name, old if count >= FREE_PICKUP_ROUNDS else None)
                if old and count >= FREE_TIME_ROUNDS and _only_faster(new, old):
                    continue
                failures[name] = failures[name] + 1 if new.unmet else 0
                if old and old.values == new.values:
                    self.choices[name] = replace(new, device=old.device)  # its pairs are still good
                else:
                    self.choices[name] = new
                    waiting = (other for zone in self.scheme.own_zones[name] for other in zone.must_wait)
                    stale.update(other for other in waiting if other in self.choosers.of)
        return stale

    def _device(self, name: str) -> ProtectiveDevice:
        return (self.choices.get(name) or self.choosers.alone(name)).device

    def _upstream(self, name: str) -> dict[str, ProtectiveDevice]:
        return {
            other: fast for other in self.choosers.upstream[name] if (fast := self._device(other).fast_shots)
        }

    def _choose(self, name: str, held: Choice | None) -> Choice:
        if isinstance(chooser := self.choosers.of[name], FuseChooser):
            return chooser.choose(self.link_rules(chooser))
        below = self._downstream(name, chooser.row.traits, chooser.measurands)
        return chooser.choose(
            below, self._upstream(name), name in self.order.speed_priority and not held, held
        )

    def link_rules(self, chooser: FuseChooser) -> LinkRules:
        name = chooser.location.id
        saved_by = [
            FastCurve(other, self._device(other), zone.readings().mapped(zone.grid.of))
            for zone, other in (() if chooser.transformer else self.scheme.relays_above(name))
            if other in self.choosers.with_fast_shots and self._device(other).recloses
        ]
        return chooser.rules(
            self._downstream(name, KINDS["fuse"], chooser.measurands).no_trip, self._upstream(name), saved_by
        )

    def _downstream(self, name: str, kind: Kind, measurands: Sequence[Measurand]) -> Downstream:
        waits, pickups, mixed = [], defaultdict(list), False
        for zone in self.scheme.backup_zones[name]:
            clearing, found = self.choosers.pairs(
                zone, {primary: self._device(primary) for primary in zone.primaries}
            )
            for pairs, firm in found:
                graded = name in pairs.upstream and (name, pairs.downstream) not in self.order.ignored
                if not graded or (wait := wait_for(clearing, pairs, firm, name, kind, measurands)) is None:
                    continue
                waits.append(wait)
                if name in zone.protectors.backups[pairs.downstream]:
                    primary = clearing.primaries[pairs.downstream]
                    mixed = mixed or primary.kind.melts or primary.kind.recloses_every_trip
                    for measurand, bound in () if pairs.before else downstream_pickups(pairs, primary, name):
                        pickups[measurand].append(bound)
                elif kind.adjustable and not zone.supplied_through(name):
                    pickups[RESIDUAL].append(backfeed_floor(pairs, name, self.scheme.criteria))
        return Downstream(merged(measurands, waits), pickups, mixed)


def _only_faster(new: Choice, old: Choice) -> bool:
    return all(
        (a.curve, a.pickup_a) == (b.curve, b.pickup_a)
        and (a.dial or a.delay_s or 0) <= (b.dial or b.delay_s or 0)
        for a, b in zip(new.settings, old.settings, strict=True)
    )
