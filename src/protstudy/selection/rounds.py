"""Chooses each device against those below it, round after round, until none changes."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from protstudy.coordination.clearing import Clearing, Race
from protstudy.coordination.layout import Layout
from protstudy.coordination.samples import Mask
from protstudy.coordination.zone import Zone
from protstudy.devices import SLOW, Fuse, Interrupter, Overcurrent
from protstudy.findings import say
from protstudy.project.model import Device
from protstudy.selection.choice import Bound, Choice, Given
from protstudy.selection.demands import firm_points, merge, waiting
from protstudy.selection.fuses import Above, FuseChooser
from protstudy.selection.order import Order
from protstudy.selection.relays import Below, RelayChooser

# So that a loop comes to rest, its pickups stop falling after some rounds, and later its times too.
FREE_PICKUP_ROUNDS, FREE_TIME_ROUNDS, ROUNDS = 3, 20, 60
IN_SERIES = 1.2  # two devices are in series if the ratio of their currents varies by less than this


class Bench:
    """What every attempt shares: each device's chooser, and the races of each zone as last run."""

    def __init__(self, layout: Layout, given: Mapping[str, Given]) -> None:
        self.layout, self.given = layout, given
        self.choosers: dict[str, RelayChooser | FuseChooser] = {}
        for name, site in layout.sites.items():
            if name in layout.fuses:
                self.choosers[name] = FuseChooser(layout, site, given[name])
            elif name not in layout.counting and isinstance(site.row, Device):
                self.choosers[name] = RelayChooser(layout, site.row, given)
        self._alone: dict[str, Choice] = {}
        self._races: dict[Zone, tuple[Clearing, list[tuple[Race, Mask]]]] = {}

    def alone(self, name: str) -> Choice:
        """A device as if nothing lay below it, which stands in for it until its turn."""
        if name not in self._alone:
            chooser, nothing = self.choosers[name], merge([])
            self._alone[name] = (
                chooser.choose(nothing, [])
                if isinstance(chooser, FuseChooser)
                else chooser.choose(Below(nothing))
            )
        return self._alone[name]

    def races(
        self, zone: Zone, primaries: dict[str, Interrupter]
    ) -> tuple[Clearing, list[tuple[Race, Mask]]]:
        if zone not in self._races or self._races[zone][0].primaries != primaries:
            clearing = Clearing(zone, primaries, self.layout.criteria)
            self._races[zone] = clearing, [(race, firm_points(clearing, race)) for race in clearing.races]
        return self._races[zone]


class Attempt:
    """All devices graded in one order. It starts from the choices in `kept`, and makes the others."""

    def __init__(self, bench: Bench, order: Order, kept: Mapping[str, Choice]) -> None:
        self.bench, self.layout, self.order = bench, bench.layout, order
        self.choices = dict(kept)
        unsettled = self._settle(name for name in order.names if name not in kept)
        self.stuck = [
            name for name in order.loads_first(order.names) if self.choices[name].unmet or name in unsettled
        ]

    def _settle(self, names: Iterable[str]) -> set[str]:
        """A device that is stuck twice running is left as it is, so that a hopeless loop ends soon."""
        stale, sequence = set(names), self.order.loads_first(self.order.names)
        stuck: Counter[str] = Counter()
        for count in range(ROUNDS):
            for name in sequence:
                if name not in stale:
                    continue
                stale.discard(name)
                if stuck[name] == 2:
                    continue
                old = self.choices.get(name)
                new = self._choose(name, old if count >= FREE_PICKUP_ROUNDS else None)
                if old and count >= FREE_TIME_ROUNDS and _only_faster(new, old):
                    continue
                stuck[name] = stuck[name] + 1 if new.unmet else 0
                if old and old.values == new.values:
                    self.choices[name] = replace(new, device=old.device)  # its races are still good
                else:
                    self.choices[name] = new
                    onlookers = (other for zone in self.layout.led[name] for other in zone.onlookers)
                    stale.update(other for other in onlookers if other in self.bench.choosers)
            if not stale:
                break
        return stale

    def _device(self, name: str) -> Interrupter:
        device = (self.choices.get(name) or self.bench.alone(name)).device
        assert isinstance(device, Fuse | Overcurrent)
        return device

    def _choose(self, name: str, held: Choice | None) -> Choice:
        chooser = self.bench.choosers[name]
        if isinstance(chooser, FuseChooser):
            return chooser.choose(
                self.asked_of(name, "fuse").demands, [] if chooser.transformer else self.above(name)
            )
        return chooser.choose(self.asked_of(name, "relay"), name in self.order.hurried and not held, held)

    def _races_against(self, name: str) -> Iterator[tuple[Clearing, Race, Mask]]:
        for zone in self.layout.watched[name]:
            clearing, races = self.bench.races(
                zone, {primary: self._device(primary) for primary in zone.guard.primaries}
            )
            for race, firm in races:
                if name in race.loaded and (name, race.primary) not in self.order.ignored:
                    yield clearing, race, firm

    def asked_of(self, name: str, kind: str) -> Below:
        demands, mixed = [], False
        pickups: tuple[list[Bound], list[Bound]] = ([], [])
        for clearing, race, firm in self._races_against(name):
            demands.append(waiting(clearing, race, firm, name, kind))
            primary = clearing.primaries[race.primary]
            if name in clearing.zone.guard.backups[race.primary]:
                mixed = mixed or primary.kind != "relay"
                if isinstance(primary, Overcurrent) and not race.before:
                    for quantity, bound in _pickups_below(race, primary, name):
                        pickups[quantity].append(bound)
            elif kind != "fuse" and not clearing.zone.supplied_through(name):
                pickups[1].append(self._backfeed(race, name))
        return Below(merge(demands), pickups, mixed)

    def _backfeed(self, race: Race, name: str) -> Bound:
        factor, current_a = (
            self.layout.criteria.instantaneous_factor,
            float(race.currents(name)[1].max(initial=0)),
        )
        reason = say("setting.backfeed", factor=factor, current_a=current_a, other=race.primary)
        return Bound(factor * current_a, f"backfeed:{race.primary}", reason)

    def above(self, name: str) -> list[Above]:
        found = []
        for zone, other in self.layout.relays_above(name):
            chooser = self.bench.choosers[other]
            if isinstance(chooser, RelayChooser) and chooser.fast_trips:
                device = self._device(other)
                if isinstance(device, Overcurrent) and device.trips > 1:
                    flows = zone.flows().at(zone.grid)
                    found.append(Above(other, device, flows.of(name)[0], *flows.of(other)))
        return found


def _only_faster(new: Choice, old: Choice) -> bool:
    return all(
        (a.curve, a.pickup_a) == (b.curve, b.pickup_a)
        and (a.dial or a.delay_s or 0) <= (b.dial or b.delay_s or 0)
        for a, b in zip(new.settings, old.settings, strict=True)
    )


def _pickups_below(race: Race, primary: Overcurrent, name: str) -> Iterator[tuple[int, Bound]]:
    """A backup in series should not pick up on a current that its primary ignores."""
    for quantity, (own_a, below_a) in enumerate(
        zip(race.currents(name), race.currents(race.primary), strict=True)
    ):
        stage, seen = primary.stages.get(SLOW[quantity]), below_a > 0
        if stage and seen.any():
            ratio = own_a[seen] / below_a[seen]
            if 0 < ratio.max() <= IN_SERIES * ratio.min():
                pickup_a = round(stage.pickup_a * float(ratio.min()), 3)
                reason = say("setting.downstream_pickup", other=race.primary, current_a=pickup_a)
                yield quantity, Bound(pickup_a, f"pickup:{race.primary}", reason)
