"""Gathers a loop's margins from its relays' zones: the coordination pairs, with the settings left open."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import product

import numpy as np

from protstudy.clearing import CLOSED, Indices, Mask, Readings
from protstudy.coordination.pairs import MOST_IN_SEQUENCE, ZoneClearing
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.coordination.zone import Zone
from protstudy.devices import TIME_OVERCURRENT, Array, Devices
from protstudy.devices.grading_margin import grading_margin
from protstudy.devices.measurands import scaled
from protstudy.devices.stages.inverse_time import FLAT_MULTIPLES
from protstudy.findings import say
from protstudy.selection.constraints.withstand import Owner, equipment_limits
from protstudy.selection.loops.margins import BARELY, AllMargins, Faults, Heating, Waiters
from protstudy.selection.loops.requirements import Requirement, Requirements
from protstudy.selection.loops.stages import NO_STAGE, PICKUP, FreeStages

TYPICAL_S = 0.15  # a current that decays is taken as steady at its value after this time
MOST_FAULTS = 1500  # of one zone in one state; of more, those that its primaries see alike count once
HARMLESS_S = 30.0  # no sequence of a loop lasts as long
ALLOWANCE = 0.98  # of a withstand, until the pickups are on their steps
SETTLED_ALLOWANCE = 0.995  # and then for the steps of the dials
SOON = 0.03  # by this share a primary's trip may yet come earlier
Pair = tuple[str, str]


class ZoneMargins:
    """`devices` have their other stages as they will be. The pairs in `ignored` are not graded.

    Once their pickups are `settled`, it takes the very faults that the checks will, but for the margins
    named there. Until then a part will do. `beyond_saving` has, by primary, the elements that its zones'
    faults would damage at any settings.
    """

    def __init__(
        self,
        scheme: ProtectionScheme,
        devices: Devices,
        free: FreeStages,
        requirements: Requirements,
        ignored: Collection[Pair],
        settled: Collection[Requirement] | None,
    ) -> None:
        self._scheme, self._devices, self._free = scheme, devices, free
        self._requirements, self._ignored, self._settled = requirements, ignored, settled is not None
        self._holding, self.beyond_saving = settled or (), defaultdict[str, set[str]](set)
        self._relays = dict.fromkeys(each.device for each in free.each)
        self._least_a = np.exp(free.least[PICKUP])
        self._margins: dict[int, list[tuple[Faults, Waiters]]] = defaultdict(list)
        self._heating: dict[int, list[Heating]] = defaultdict(list)

    def gathered(self) -> Iterator[AllMargins | Heating]:
        """One set of each for each number of primaries."""
        for zone in dict.fromkeys(zone for name in self._relays for zone in self._scheme.own_zones[name]):
            self._add_zone(zone)
        for parts in self._margins.values():
            starts = np.cumsum([0, *(len(faults.flat) for faults, _ in parts)])
            waiters = [
                replace(own, fault=own.fault + at) for (_, own), at in zip(parts, starts, strict=False)
            ]
            yield AllMargins(Faults.joined([faults for faults, _ in parts]), Waiters.joined(waiters))
        yield from map(Heating.joined, self._heating.values())

    def _add_zone(self, zone: Zone) -> None:
        names = list(zone.primaries)
        known = (*names, *(each for each in zone.must_wait if self._settled and each in self._devices))
        clearing = ZoneClearing(zone, {name: self._devices[name] for name in known}, self._scheme.criteria)
        solved = (clearing.points.segment < 0) | self._settled
        solved[len(zone.grid) :] = True

        def state(opened: Iterable[str]) -> Readings:
            return clearing.readings(frozenset(opened)).held_at(TYPICAL_S)

        if len(names) == 1:
            for pairs in clearing.pairs:
                self._add(zone, names, [pairs.readings.held_at(TYPICAL_S)], pairs.upstream)
            return
        many = len(names) > MOST_IN_SEQUENCE
        for name in (name for name in names if name in self._relays):
            backups = tuple(zone.protectors.backups[name])
            self._add(zone, [name], [state(CLOSED)], backups, sure=True)
            self._add(zone, [name], [state(zone.others(name))], zone.must_wait if many else backups, solved)
        if many:
            self._add_first_trips(zone, state(CLOSED), solved)
            self._find_lost(clearing, {name: state(zone.others(name)) for name in names})
        else:
            states = [
                state(n for bit, n in enumerate(names) if s >> bit & 1) for s in range(2 ** len(names) - 1)
            ]
            self._add(zone, names, states, zone.must_wait, solved)
            self._add_heating(clearing, states)

    def _add_first_trips(self, zone: Zone, closed: Readings, solved: Mask) -> None:
        """With too many primaries to follow, of each that is likely to trip before any has opened."""
        devices = {name: self._devices[name].last_shot for name in zone.primaries}
        trips_s = {name: device.operating_s(closed.of(name)) for name, device in devices.items()}
        opens_s = np.min(
            [trips_s[name] + device.opening_s * self._settled for name, device in devices.items()], axis=0
        )
        for name in (name for name in devices if name in self._relays):
            if (
                first := np.isfinite(opens_s) & (trips_s[name] <= opens_s * (1 + SOON * self._settled))
            ).any():
                self._add(zone, [name], [closed.at(first)], zone.must_wait, solved[first])

    def _withstood(
        self, clearing: ZoneClearing, states: Iterable[Readings]
    ) -> tuple[Array, Indices, list[Owner]]:
        """States × faults of the time that the equipment stands, and for each fault what stands it least."""
        owners: dict[Owner, int] = {}
        limits = [equipment_limits(self._scheme, clearing.zone, clearing.points, at, owners) for at in states]
        allowed_s, owner = (np.array(each) for each in zip(*limits, strict=True))
        return allowed_s, owner[allowed_s.argmin(axis=0), np.arange(owner.shape[1])], list(owners)

    def _fastest_s(self, faults: Faults) -> Array:
        """Intervals × faults, with every free stage at its least."""
        return faults.trips(self._free, np.exp(self._free.least)[:, faults.stages]).length_s

    def _lose(self, clearing: ZoneClearing, owners: Iterable[Owner]) -> None:
        for name, owner in product(clearing.primaries, owners):
            self.beyond_saving[name].add(owner.name)

    def _find_lost(self, clearing: ZoneClearing, alone: Mapping[str, Readings]) -> None:
        """With too many primaries to follow, the checks add up the times for which each feeds it alone."""
        allowed_s, owner, owners = self._withstood(clearing, alone.values())
        times_s = np.array(
            [self._fastest_s(self._faults([name], [at], False))[0] for name, at in alone.items()]
        )
        self._lose(clearing, (owners[n] for n in np.unique(owner[(times_s / allowed_s).sum(axis=0) > 1])))

    def _add_heating(self, clearing: ZoneClearing, states: Sequence[Readings]) -> None:
        """Through the whole sequence, which may outlast the time of any one primary."""
        allowed_s, owner, owners = self._withstood(clearing, states)
        if not len(columns := np.flatnonzero(allowed_s.min(axis=0) < HARMLESS_S)):
            return
        faults = self._faults(names := tuple(clearing.primaries), states, False)
        faults = replace(faults, flat=np.full(len(faults.flat), min(filter(None, FLAT_MULTIPLES)))).only(
            columns
        )
        stages = faults.stages.reshape(-1, len(columns))
        heating = Heating(owner[columns], stages, faults, 1 / allowed_s[:, columns])
        allowance = SETTLED_ALLOWANCE if self._settled else ALLOWANCE
        lost = np.unique(heating.requirement[heating.excess(self._free, self._free.least) > 0])
        self._lose(clearing, (owners[n] for n in lost))
        numbers = [
            self._requirements.number(
                Requirement("sequence", int(stages.max()), each.name),
                say("conflict.against.sequence", element=each.name, devices=names),
            )
            for each in owners
        ]
        heating = replace(
            heating, requirement=np.array(numbers)[heating.requirement], rate=heating.rate / allowance
        )
        self._heating[len(states)].append(heating.only(np.flatnonzero(~np.isin(owner[columns], lost))))

    def _add(
        self,
        zone: Zone,
        names: Sequence[str],
        states: Sequence[Readings],
        upstream: Sequence[str],
        solved: Mask | None = None,
        sure: bool = False,
    ) -> None:
        """Relays on healthy feeders wait at the `solved` faults, and where the primaries barely pick up."""
        excused = self._scheme.duties.goes_off_anyway
        upstream = [name for name in upstream if name in self._relays and not excused(name, zone)]
        if not upstream:
            return
        faults = self._faults(names, states, sure)
        multiple = faults.current_a / self._least_a[faults.stages][:, :, None]
        kept = np.arange(len(faults.flat)) if self._settled else _unlike(faults)
        weak = multiple[:, :, 0].max(axis=(0, 1)) < BARELY * self._scheme.criteria.sensitivity
        for flat in FLAT_MULTIPLES:
            unnamed = self._free.flat_from(faults.stages[..., 0], 0.0) == 0
            columns = kept[multiple[unnamed][..., kept].max(axis=(0, 1), initial=0) > flat] if flat else kept
            if len(columns):
                healthy = np.ones(len(columns), bool) if solved is None else (solved | weak)[columns]
                at = [readings.at(columns) for readings in states] if len(columns) < len(weak) else states
                if waiters := [w for name in upstream for w in self._waiters(zone, names, at, name, healthy)]:
                    some = replace(faults.only(columns), flat=np.full(len(columns), flat or np.inf))
                    self._margins[len(names)].append((some, Waiters.joined(waiters)))

    def _faults(self, names: Sequence[str], states: Sequence[Readings], sure: bool) -> Faults:
        count, sensitivity = len(states[0].total_a), self._scheme.criteria.sensitivity
        stages = np.array([self._free.of(name) for name in names])
        current_a = np.array([[[at.read(n, m) for at in states] for m in TIME_OVERCURRENT] for n in names])
        rest = {name: self._free.rest_of(name, self._devices[name]) for name in names}
        sure_from = np.zeros(count)
        if sure:
            weaker = scaled(states[0].of(names[0]), 1 / sensitivity)
            sure_from = sensitivity * np.isinf(rest[names[0]].operating_s(weaker))
        return Faults(
            stages[..., None].repeat(count, axis=-1),
            current_a * (stages != NO_STAGE)[..., None, None],
            np.array([[rest[name].operating_s(at.of(name)) for at in states] for name in names]),
            np.array([[self._devices[name].opening_s] for name in names]).repeat(count, axis=-1),
            np.full(count, np.inf),
            sure_from,
        )

    def _waiters(
        self, zone: Zone, primaries: Sequence[str], states: Sequence[Readings], name: str, healthy: Mask
    ) -> Iterator[Waiters]:
        """None, for the faults that send it less than its least pickup."""
        kind, criteria = self._devices[name].kind, self._scheme.criteria_of(name)
        for stage, measurand in zip(self._free.of(name), TIME_OVERCURRENT, strict=True):
            if stage == NO_STAGE:
                continue
            current_a = np.array([readings.read(name, measurand) for readings in states])
            reaches = current_a.max(axis=0) * (1 if self._settled else BARELY**2) > self._least_a[stage]
            for index, primary in enumerate(primaries) if reaches.any() else ():
                backs_up = name in zone.protectors.backups[primary]
                requirement = Requirement("margin" if backs_up else "healthy", stage, primary)
                if (name, primary) in self._ignored or requirement in self._holding:
                    continue
                if not len(faults := np.flatnonzero(reaches if backs_up else reaches & healthy)):
                    continue
                margin_s = grading_margin(kind, self._devices[primary], criteria).limit
                number, alike = self._requirements.number(requirement), np.ones(len(faults), np.intp)
                own = index * alike, stage * alike, current_a[:, faults], np.full(len(faults), margin_s)
                yield Waiters(number * alike, faults, *own, alike == backs_up)


def _unlike(faults: Faults) -> Indices:
    """All of a few faults. Of many, one for each set whose primaries' currents agree within 2 %."""
    if (count := len(faults.flat)) <= MOST_FAULTS:
        return np.arange(count)
    steps = np.round(50 * np.log1p(faults.current_a.reshape(-1, count)))
    return np.sort(np.unique(steps, axis=1, return_index=True)[1])
