"""A grading pass: each device is chosen against those below it, round after round, until none changes."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from operator import attrgetter

from protstudy.coordination.pairs import MOST_IN_SEQUENCE, ZoneClearing
from protstudy.coordination.samples import POINT_RATIO
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.coordination.zone import Zone
from protstudy.devices import PHASE, RESIDUAL, Devices, ProtectiveDevice
from protstudy.devices.grading_margin import grading_margin
from protstudy.devices.link_pairs import graded_by_rating
from protstudy.selection.constraints.bounds import AllGiven
from protstudy.selection.constraints.neighbours import Neighbours
from protstudy.selection.constraints.no_trip import NoTripConstraints, PairsOf, Waiting, merged, waits
from protstudy.selection.constraints.pickups import backfeed_floor, band_floor, downstream_pickups
from protstudy.selection.constraints.ratings import rated_pickups
from protstudy.selection.constraints.shots import shots_of
from protstudy.selection.constraints.starts import stall_wait
from protstudy.selection.loops.plan import LoopPlan
from protstudy.selection.solver.breakers import BreakerChooser
from protstudy.selection.solver.choice import Aims, Choice
from protstudy.selection.solver.fuses import FuseChooser
from protstudy.selection.solver.order import GradingOrder
from protstudy.selection.solver.relay_rules import RelayRules
from protstudy.selection.solver.relays import RelayChooser

# So that devices that wait for one another come to rest, their pickups and times stop falling after a while.
FREE_ROUNDS, ROUNDS = 3, 60

Chooser = RelayChooser | BreakerChooser | FuseChooser


class Choosers:
    """What every pass shares: each device's chooser, and what each zone last asked of those upstream."""

    def __init__(
        self,
        scheme: ProtectionScheme,
        given: AllGiven,
        unsaved: Mapping[str, str],
        shapes: Mapping[str, str] | None = None,
    ) -> None:
        """`unsaved` has, for the reclosers that are to make no fast trip, a fuse that they cannot save.

        `shapes` has the curve of a relay's 51, where it is to follow that of its backup.
        """
        self.scheme, self.given, self.unsaved = scheme, given, unsaved
        relays = {row.id: row for row in scheme.project.devices if row.traits.has_curves}
        breakers = {row.id: row for row in scheme.project.devices if row.traits.has_trip_unit}
        shots = {
            name: shots_of(scheme, row, given[name], unsaved.get(name, ""))[0] for name, row in relays.items()
        }
        self.reclosing = {name for name, schedule in shots.items() if schedule.fast_shots}
        self.above = {name: self._reclosing_above(name) for name in scheme.locations}
        self.of: dict[str, Chooser] = {}
        self._alone: dict[str, Choice] = {}
        self._waiting: dict[tuple[Zone, tuple[str, ...]], tuple[Devices, list[Waiting]]] = {}
        self._locked: dict[str, ProtectiveDevice] = {}
        rated = rated_pickups(scheme, given)
        for name in sorted(
            [*relays, *breakers, *scheme.fuses], key=lambda name: not scheme.locations[name].locked
        ):
            locked = scheme.locations[name].locked
            if name in relays:
                upstream = self.above[name], {} if locked else self._locked
                rules = RelayRules(scheme, relays[name], given, *upstream, unsaved.get(name, ""))
                rules.shape = (shapes or {}).get(name, "")
                self.of[name] = RelayChooser(rules, rated.get(name))
            elif name in breakers:
                self.of[name] = BreakerChooser(
                    scheme, breakers[name], given[name], {} if locked else self._locked
                )
            else:
                self.of[name] = self.fuse(name)
            if locked:
                self._locked[name] = self.alone(name).device

    def _reclosing_above(self, name: str) -> list[str]:
        found = ((zone, other) for zone in self.scheme.own_zones[name] for other in zone.must_wait)
        return sorted({other for zone, other in found if other in self.reclosing and zone.in_series(other)})

    def fuse(self, name: str) -> FuseChooser:
        return FuseChooser(self.scheme, name, self.given[name], self.above[name], self._locked)

    def alone(self, name: str) -> Choice:
        """A device as if it had no other above or below, which stands in for it until its turn."""
        if name not in self._alone:
            self._alone[name] = self.of[name].choose(
                Neighbours(merged(self.of[name].measurands), {}, {}), Aims()
            )
        return self._alone[name]

    def waiting(self, zone: Zone, primaries: Devices, graded: Sequence[str]) -> Iterator[Waiting]:
        """For those of a zone's primaries that are `graded`. Each of many is followed by itself."""
        if len(primaries) <= MOST_IN_SEQUENCE:
            every = self._kept(zone, primaries, attrgetter("pairs"))
            yield from (each for each in every if each.pairs.downstream in graded)
            return
        for name in graded:
            yield from self._kept(zone, {name: primaries[name]}, ZoneClearing.steady_pairs)
        if len(graded) == len(primaries):
            yield from self._kept(zone, primaries, ZoneClearing.first_trips)

    def _kept(self, zone: Zone, primaries: Devices, pairs_of: PairsOf) -> list[Waiting]:
        if (key := (zone, tuple(primaries))) not in self._waiting or self._waiting[key][0] != primaries:
            self._waiting[key] = primaries, list(waits(zone, primaries, self.scheme.criteria, pairs_of))
        return self._waiting[key][1]


class GradingPass:
    """All devices graded in one order, starting from the choices in `kept`. Some may remain `ungraded`.

    The relays of the `plan` start from its settings.
    """

    def __init__(
        self, choosers: Choosers, order: GradingOrder, kept: Mapping[str, Choice], plan: LoopPlan
    ) -> None:
        self.choosers, self.scheme, self.order, self.choices = choosers, choosers.scheme, order, dict(kept)
        self.plan, sequence = (
            plan,
            order.loads_first(sorted(order.names, key=lambda name: name not in order.meshed_fuses)),
        )
        unsettled = self._settle(sequence, set(sequence) - set(kept))
        self.ungraded = [name for name in sequence if self.choices[name].unmet or name in unsettled]

    def again(
        self, order: GradingOrder, names: Collection[str], plan: LoopPlan | None = None
    ) -> "GradingPass":
        """With these devices chosen afresh."""
        kept = {name: choice for name, choice in self.choices.items() if name not in names}
        return GradingPass(self.choosers, order, kept, plan or self.plan)

    def _settle(self, sequence: Sequence[str], stale: set[str]) -> set[str]:
        """A device that fails to grade twice running is left as it is, so that a hopeless loop ends soon."""
        failures: Counter[str] = Counter()
        for count in range(ROUNDS):
            for name in (name for name in sequence if name in stale):
                stale.discard(name)
                if failures[name] == 2:
                    continue
                old, chooser = self.choices.get(name), self.choosers.of[name]
                new = chooser.choose(self.neighbours(chooser), self._aims(name, count))
                failures[name] = failures[name] + 1 if new.unmet else 0
                planned = None if old else self.plan.devices.get(name)
                if old and old.values == new.values:
                    self.choices[name] = replace(new, device=old.device)  # its pairs are still good
                elif planned and planned.signature == new.device.signature:
                    self.choices[name] = replace(new, device=planned)
                else:
                    self.choices[name] = new
                    stale.update(self._waiting_for(name))
        return stale

    def _waiting_for(self, name: str) -> Iterator[str]:
        waiting = (other for zone in self.scheme.own_zones[name] for other in zone.must_wait)
        return (
            each for each in waiting if each in self.choosers.of and (each, name) not in self.order.ignored
        )

    def _aims(self, name: str, count: int) -> Aims:
        planned = self.plan.stages.get(name, {})
        if planned or (count >= FREE_ROUNDS and name in self.choices):
            return Aims(False, planned, self._device(name))
        return Aims(name in self.order.speed_priority)

    def _device(self, name: str) -> ProtectiveDevice:
        if choice := self.choices.get(name):
            return choice.device
        return self.plan.devices.get(name) or self.choosers.alone(name).device

    def neighbours(self, chooser: Chooser) -> Neighbours:
        name, pickups, mixed = chooser.location.id, defaultdict(list), False
        slow, unrated, fast, links = [], [], [], []
        for zone, waiting, wait in self._waits(chooser):
            pairs, primary = waiting.pairs, waiting.primary
            slow.append(wait)
            in_series = len(zone.primaries) == 1 and name in zone.protectors.backups[pairs.downstream]
            one_voltage = self.scheme.locations[pairs.downstream].kv == chooser.location.kv
            as_links = (
                in_series
                and one_voltage
                and primary.kind.melts
                and chooser.kind.melts
                and (name, pairs.downstream) not in self.scheme.selective_a
            )
            if as_links:
                links.append((pairs.downstream, primary, float(pairs.readings.read(name).max())))
            if chooser.kind.limits_current and not (as_links and graded_by_rating(primary.link)):
                unrated.append(wait)
            if name not in zone.protectors.backups[pairs.downstream]:
                if chooser.kind.has_curves and not zone.supplied_through(name):
                    pickups[RESIDUAL].append(backfeed_floor(pairs, name, self.scheme.criteria))
                continue
            curves = {stage.curve for stage in primary.stages if stage.turns_flat} - {
                self.scheme.criteria.relay_curve
            }
            mixed = mixed or not primary.kind.has_cts or bool(curves)
            if chooser.kind.has_trip_unit and in_series and one_voltage and primary.kind.self_acting:
                pickups[PHASE].append(band_floor(pairs.downstream, primary))
            for measurand, floor in downstream_pickups(waiting, name):
                pickups[measurand].append(floor)
            if (
                in_series
                and isinstance(chooser, RelayChooser)
                and chooser.relay.recloser
                and primary.recloses
            ):
                fast.append(waiting.of_fast_curves(name, chooser.relay.schedule, chooser.measurands))
        stalls = list(self._stall_waits(chooser))
        slow += stalls
        unrated += stalls if chooser.kind.limits_current else ()
        shots = {n: device for n in self.choosers.above[name] if (device := self._device(n).fast_shots)}
        line_fuse = chooser.kind.melts and not self.scheme.on_transformer(name)
        above = self.scheme.relays_above(name) if line_fuse and self.choosers.reclosing else ()
        saved = [(n, self._device(n), zone.on_grid()) for zone, n in above if self._device(n).recloses]
        fast_waits = merged(chooser.measurands, list(filter(None, fast))) if any(fast) else None
        every, of_unrated = (
            merged(chooser.measurands, slow).pruned(),
            merged(chooser.measurands, unrated).pruned() if unrated else None,
        )
        return Neighbours(every, pickups, shots, saved, mixed, fast_waits, links, of_unrated)

    def _stall_waits(self, chooser: Chooser) -> Iterator[NoTripConstraints]:
        name = chooser.location.id
        for stall in self.scheme.stalls.get(name, ()):
            if (name, stall.relay) not in self.order.ignored:
                relay = self._device(stall.relay)
                margin = grading_margin(chooser.kind, relay, self.scheme.criteria_of(name))
                yield from filter(None, [stall_wait(stall, relay, margin, chooser.measurands)])

    def _may_pick_up(self, name: str, zone: Zone, waiting: Waiting) -> bool:
        """A relay whose pickups are planned need not wait for the faults of a distant zone."""
        if not (planned := self.plan.stages.get(name)) or len(self.choosers.of[name].measurands) > len(
            planned
        ):
            return True
        spare = POINT_RATIO * self.scheme.criteria.instantaneous_factor
        stages = (each.stage for each in planned.values())
        return any(
            spare * zone.greatest(name, s.measures, waiting.pairs.states) >= s.pickup_a for s in stages
        )

    def _waits(self, chooser: Chooser) -> Iterator[tuple[Zone, Waiting, NoTripConstraints]]:
        """Each trip of a primary for which a device must wait, and the constraints that follow.

        A maker's table presumes a breaker's high settings, so it eases the choice of a fuse alone.
        """
        name = chooser.location.id
        own = name, chooser.kind, chooser.measurands, self.scheme.criteria_of(name)
        for zone in self.scheme.backup_zones[name]:
            if not (graded := [each for each in zone.primaries if (name, each) not in self.order.ignored]):
                continue
            for waiting in self.choosers.waiting(
                zone, {each: self._device(each) for each in zone.primaries}, graded
            ):
                other, backups = waiting.pairs.downstream, zone.protectors.backups[waiting.pairs.downstream]
                if name in waiting.pairs.upstream and (
                    name in backups or self._may_pick_up(name, zone, waiting)
                ):
                    limit_a = self.scheme.makers_limit_a(name, zone, other) * chooser.kind.melts
                    if (wait := waiting.of(*own, limit_a)) is not None:
                        yield zone, waiting, wait.without(self.plan.given_up.get((name, other), ()))
