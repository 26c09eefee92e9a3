"""Grades all devices together: from the loads toward the sources, round again in loops, and back when stuck."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from protstudy.coordination.clearing import Clearing, Race
from protstudy.coordination.layout import Layout
from protstudy.coordination.results import Setting
from protstudy.coordination.samples import Mask
from protstudy.coordination.zone import Zone
from protstudy.devices import SLOW, Fuse, Interrupter, Overcurrent, SetDevice
from protstudy.findings import Message, say
from protstudy.project.model import Device, GivenSetting, Project
from protstudy.selection.choice import Bound, Choice
from protstudy.selection.demands import firm_points, merge, waiting
from protstudy.selection.fuses import Above, FuseChooser
from protstudy.selection.order import backed_up, loads_first
from protstudy.selection.relays import Below, RelayChooser
from protstudy.selection.sectionalizers import choose_sectionalizer

ROUNDS = 40  # a loop whose settings still rise after this many cannot be graded
SECOND_TRIES = 8
IN_SERIES = 1.2  # two devices are in series if the ratio of their currents varies by less than this


@dataclass(frozen=True, eq=False)
class Selection:
    """`layout` is the one that the settings belong to: an `auto` that became a fuse changes the zones."""

    layout: Layout
    devices: Mapping[str, SetDevice]
    settings: tuple[Setting, ...]
    conflicts: tuple[Message, ...]


def counting_devices(project: Project) -> set[str]:
    """The sectionalizers, and every `auto` that may be one: where something recloses and no fuse is given."""
    reclosing = any(device.kind == "recloser" or device.sequence for device in project.devices)
    given = {
        (row.device, row.function) for row in project.settings if row.curve or row.pickup_a or row.counts
    }
    return {
        device.id
        for device in project.devices
        if device.kind == "sectionalizer"
        or (
            device.kind == "auto"
            and (device.id, "fuse") not in given
            and (reclosing or (device.id, "sectionalizer") in given)
        )
    }


def select(layout: Layout, given: Iterable[GivenSetting]) -> Selection:
    """An `auto` is first taken as a sectionalizer, and becomes a fuse if one fits the recloser as then graded."""
    rows: dict[str, dict[str, GivenSetting]] = defaultdict(dict)
    for row in given:
        if any(value is not None for value in (row.curve, row.pickup_a, row.dial, row.delay_s, row.counts)):
            rows[row.device][row.function] = row
    grader = _Grader(layout, rows)
    grader.grade()
    autos = [name for name in layout.sites if name in layout.counting and layout.sites[name].kind == "auto"]
    if fuses := {name for name in autos if not rows[name] and grader.takes_a_fuse(name)}:
        grader = _Grader(Layout(layout.project, layout.source_mva, layout.counting - fuses), rows)
        grader.grade()
    return grader.finish()


class _Grader:
    def __init__(self, layout: Layout, given: Mapping[str, Mapping[str, GivenSetting]]) -> None:
        self.layout, self.given = layout, given
        self.below = backed_up(layout)
        self.order = loads_first([name for name in layout.sites if name not in layout.counting], self.below)
        self.choosers: dict[str, RelayChooser | FuseChooser] = {}
        for name in self.order:
            site = layout.sites[name]
            if name not in layout.fuses and isinstance(site.row, Device):
                self.choosers[name] = RelayChooser(layout, site.row, given[name])
            else:
                self.choosers[name] = FuseChooser(layout, site, given[name])
        self.choices: dict[str, Choice] = {}
        self.hurried: set[str] = set()
        self.mutual: dict[tuple[str, str], Message] = {}
        self.ignored: set[tuple[str, str]] = set()
        self._races: dict[Zone, tuple[Clearing, list[tuple[Race, Mask]]]] = {}

    def grade(self) -> None:
        self._settle(self.order)
        if self._give_up_mutual_pairs():
            self.choices.clear()
            self._settle(self.order)
        for name in [name for name in self.order if self.choices[name].unmet][:SECOND_TRIES]:
            if self.choices[name].unmet:
                self._go_back(name)

    def _settle(self, names: Iterable[str]) -> None:
        """Choose these, and again every device that waits for one that changed."""
        stale = set(names)
        for _ in range(ROUNDS):
            for name in self.order:
                if name not in stale:
                    continue
                stale.discard(name)
                old, new = self.choices.get(name), self._choose(name)
                same = old is not None and old.values == new.values
                self.choices[name] = (
                    Choice(old.device, new.settings, new.unmet, new.conflicts) if old and same else new
                )
                if not same:
                    stale.update(
                        other
                        for zone in self.layout.led[name]
                        for other in zone.onlookers
                        if other in self.choosers
                    )
            if not stale:
                return

    def _give_up_mutual_pairs(self) -> bool:
        """Two devices that each back up the other, and cannot both wait, are graded for the stronger infeed."""
        for name in self.order:
            for other, infeed in self.below[name].items():
                reverse = self.below.get(other, {}).get(name)
                stuck = self.choices[name].unmet or self.choices[other].unmet
                if reverse is not None and stuck and (infeed.strength, name) < (reverse.strength, other):
                    values = {"first": infeed.scenario, "second": reverse.scenario}
                    self.mutual[name, other] = say("conflict.mutual", device=name, other=other, **values)
        for name, other in self.mutual:
            del self.below[name][other]
        if self.mutual:  # nor can a device wait, further back, for any other that now waits for it
            names = list(self.order)
            self.ignored = {(low, high) for high in names for low in loads_first([high], self.below)[:-1]}
            self.ignored -= {(name, other) for name in names for other in self.below[name]}
            self.order = loads_first(names, self.below)
        return bool(self.mutual)

    def _go_back(self, name: str) -> None:
        """Let the relays below a device give up sensitivity for speed, and keep that if it helps."""
        lower = {other for other in loads_first([name], self.below) if other not in self.layout.fuses} - {
            name
        }
        if not (lower := lower - self.hurried):
            return
        before = dict(self.choices)
        self.hurried |= lower
        self._settle(lower)
        if sum(choice.unmet for choice in self.choices.values()) >= sum(
            choice.unmet for choice in before.values()
        ):
            self.choices, self.hurried = before, self.hurried - lower

    def _device(self, name: str) -> Interrupter:
        """As chosen so far; until its turn, as if nothing lay below it."""
        if name not in self.choices:
            chooser, nothing = self.choosers[name], merge([])
            self.choices[name] = (
                chooser.choose(nothing, [])
                if isinstance(chooser, FuseChooser)
                else chooser.choose(Below(nothing))
            )
        device = self.choices[name].device
        assert isinstance(device, Fuse | Overcurrent)
        return device

    def _choose(self, name: str) -> Choice:
        chooser = self.choosers[name]
        if isinstance(chooser, FuseChooser):
            return chooser.choose(
                self._asked_of(name, "fuse").demands, [] if chooser.transformer else self._above(name)
            )
        return chooser.choose(self._asked_of(name, "relay"), name in self.hurried)

    def _races_against(self, name: str) -> Iterator[tuple[Clearing, Race, Mask]]:
        for zone in self.layout.watched[name]:
            primaries = {primary: self._device(primary) for primary in zone.guard.primaries}
            if zone not in self._races or self._races[zone][0].primaries != primaries:
                clearing = Clearing(zone, primaries, self.layout.criteria)
                self._races[zone] = clearing, [(race, firm_points(clearing, race)) for race in clearing.races]
            clearing, races = self._races[zone]
            for race, firm in races:
                if name in race.rivals and (name, race.primary) not in self.ignored:
                    yield clearing, race, firm

    def _asked_of(self, name: str, kind: str) -> Below:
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

    def _above(self, name: str) -> list[Above]:
        found = []
        for zone, other in self.layout.relays_above(name):
            chooser = self.choosers[other]
            if isinstance(chooser, RelayChooser) and chooser.fast_trips:
                device = self._device(other)
                if isinstance(device, Overcurrent) and device.trips > 1:
                    flows = zone.flows().at(zone.grid)
                    found.append(Above(other, device, flows.of(name)[0], *flows.of(other)))
        return found

    def takes_a_fuse(self, name: str) -> bool:
        """Whether a fuse in an `auto`'s place would lie between the fast and slow curves upstream, if any."""
        above = self._above(name)
        if not above:
            return True
        chooser = FuseChooser(self.layout, self.layout.sites[name], {})
        demands = self._asked_of(name, "fuse").demands
        for fuse in chooser.candidates():
            if next(chooser.breaches(fuse, demands, above), None) is None:
                return all(self._clears_first(fuse, upstream) for upstream in above)
        return False

    def _clears_first(self, fuse: Fuse, above: Above) -> bool:
        slow_s = above.device.time(above.phase_a, above.earth_a, above.device.final_functions)
        return bool((slow_s >= fuse.clear(above.fuse_a) + self.layout.criteria.fuse_margin_s).all())

    def finish(self) -> Selection:
        layout, choices = self.layout, self.choices
        devices = {name: choice.device for name, choice in choices.items()}
        depth = {
            name: max((layout.hops(zone, name) for zone in layout.counted[name]), default=0)
            for name in layout.counting
        }
        for name in sorted(depth, key=lambda name: (depth[name], name)):
            choices[name] = choose_sectionalizer(layout, name, self.given[name], devices)
            devices[name] = choices[name].device
        return Selection(
            layout,
            {name: devices[name] for name in layout.sites},
            tuple(row for name in layout.sites for row in choices[name].settings),
            (*(conflict for name in layout.sites for conflict in choices[name].conflicts), *self.mutual.values()),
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
                pickup_a = float(np.round(stage.pickup_a * ratio.min(), 3))
                reason = say("setting.downstream_pickup", other=race.primary, current_a=pickup_a)
                yield quantity, Bound(pickup_a, f"pickup:{race.primary}", reason)
