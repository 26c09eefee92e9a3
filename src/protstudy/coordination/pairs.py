"""How a zone's faults are cleared by devices with given settings, and the coordination pairs that follow."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from protstudy.clearing import (
    CLOSED,
    Action,
    Indices,
    Interval,
    Mask,
    Readings,
    Simulation,
    fault_duration_s,
    steady_intervals,
    trip_s,
)
from protstudy.clearing.simulator import SAME_S
from protstudy.coordination.resistive import resistive_faults
from protstudy.coordination.samples import Points
from protstudy.coordination.zone import Zone
from protstudy.criteria import Criteria
from protstudy.devices import RESIDUAL, Array, ProtectiveDevice
from protstudy.devices.measurands import scaled
from protstudy.faults.reference import FaultRef
from protstudy.parameters.nameplate import LOW_VOLTAGE_KV

# More primaries than this open in too many orders to follow. Their faults are followed to the first opening,
# and then with each primary feeding them alone.
MOST_IN_SEQUENCE = 4


@dataclass(frozen=True, eq=False)
class CoordinationPairs:
    """`downstream` trips by `trip_s` for the points in `columns`, and each of `upstream` must be later.

    The `readings` are those with `opened` open, which is after the switching intervals `before`. With a
    `share`, the faults have a resistance that cuts the currents of their points to that.
    """

    downstream: str
    upstream: tuple[str, ...]
    columns: Indices
    opened: frozenset[str]
    readings: Readings
    trip_s: Array
    before: tuple[Interval, ...] = ()
    share: Array | None = None

    @property
    def states(self) -> list[frozenset[str]]:
        return [*(interval.opened for interval in self.before), self.opened]

    @cached_property
    def latest_s(self) -> float:
        """Of the trips that come at all."""
        return float(self.trip_s.max(initial=0, where=np.isfinite(self.trip_s)))

    @cached_property
    def start_s(self) -> Array:
        return sum((each.duration_s for each in self.before), np.broadcast_to(0.0, self.columns.shape))


class ZoneClearing:
    """A zone and `devices`, which include its primaries. Its points take in the knees of them all.

    Where it has too many primaries to follow, one of them will do for its own `steady_pairs`.
    """

    def __init__(self, zone: Zone, devices: Mapping[str, ProtectiveDevice], criteria: Criteria) -> None:
        self.zone, self.devices, self.criteria = zone, devices, criteria
        self.primaries = {name: devices[name] for name in zone.primaries if name in devices}
        self.many = len(zone.primaries) > MOST_IN_SEQUENCE
        self.points = zone.grid.joined([each for item in devices.items() for each in self._crossings(*item)])
        self.acts: dict[str, NDArray[np.int8]] = {}  # how often each device in series opens, from `intervals`
        self._readings: dict[frozenset[str], Readings] = {}

    def _crossings(self, name: str, device: ProtectiveDevice) -> Iterator[Points]:
        shared = len(self.zone.primaries) > 1 and name in self.primaries
        for _, readings in self.zone.usual_readings():
            for measurand, knees in device.knees.items() if name in readings.affected else ():
                if measurand.is_current and readings.greatest(name, measurand) <= min(knees, default=0):
                    continue
                levels = knees + [knee * self.criteria.sensitivity for knee in knees if shared]
                values = readings.read(name, measurand)
                least, greatest = values.min(), values.max()
                if within := [level for level in levels if least < level < greatest]:
                    yield self.zone.samples.crossings(values, within)

    def readings(self, opened: frozenset[str] = CLOSED) -> Readings:
        if opened not in self._readings:
            self._readings[opened] = self.zone.readings(opened).mapped(self.points.of)
        return self._readings[opened]

    def at(self, points: Indices | int, opened: frozenset[str] = CLOSED) -> Readings:
        """The readings of a few points, or of one."""
        return self.zone.readings(opened).mapped(self.points[points].of)

    def at_column(self, pairs: CoordinationPairs, column: int) -> Readings:
        return (
            self.at(pairs.columns[column], pairs.opened) if pairs.share is None else pairs.readings.at(column)
        )

    def release(self) -> None:
        """Free the memory of what it has read, which it can read again."""
        for readings in self._readings.values():
            readings.known.clear()

    def fault(self, point: int, opened: Iterable[str] = ()) -> FaultRef:
        return self.zone.samples.fault_at(self.points, point, opened)

    def sure(self, name: str, readings: Readings) -> Mask:
        """Where a primary operates with the sensitivity factor to spare."""
        weaker = scaled(readings.of(name), 1 / self.criteria.sensitivity)
        return np.isfinite(self.primaries[name].last_shot.operating_s(weaker))

    @cached_property
    def pairs(self) -> list[CoordinationPairs]:
        """Each primary's last trip as it comes. For a fault fed from several sides, its steady one too.

        That is taken with all closed, wherever the primary is sure to operate, and with the others open.
        """
        if len(self.zone.primaries) == 1:
            (name,) = self.primaries
            return [self._steady(name, CLOSED, self.zone.must_wait), *self._resistive(name)]
        return [*self.steady_pairs(), *(self.first_trips() if self.many else self._in_sequence())]

    def steady_pairs(self) -> Iterator[CoordinationPairs]:
        zone = self.zone
        for name, backups in (each for each in zone.protectors.backups.items() if each[0] in self.primaries):
            if (sure := self.sure(name, self.readings())).any():
                yield self._steady(name, CLOSED, backups, sure)
            yield self._steady(name, zone.others(name), zone.must_wait if self.many else backups)

    def _closed_s(self) -> tuple[dict[str, Array], Array]:
        """With all closed, when each primary would trip, and when the first opens."""
        trips_s = {
            name: trip_s(name, each.last_shot, self.readings()) for name, each in self.primaries.items()
        }
        return trips_s, np.min(
            [trips_s[name] + each.opening_s for name, each in self.primaries.items()], axis=0
        )

    def first_trips(self) -> Iterator[CoordinationPairs]:
        """Those that come before any primary has opened."""
        trips_s, opens_s = self._closed_s()
        for name, time_s in trips_s.items():
            if len(columns := np.flatnonzero(time_s <= opens_s + SAME_S)):
                state = CLOSED, self.readings().at(columns)
                yield CoordinationPairs(name, self.zone.must_wait, columns, *state, time_s[columns])

    @cached_property
    def _last_shots(self) -> Simulation:
        return Simulation({name: each.last_shot for name, each in self.primaries.items()}, self._fed)

    def _in_sequence(self) -> Iterator[CoordinationPairs]:
        trips = [action for action in self._last_shots.actions if action.kind == "trip"]
        for end in self._last_shots.uncleared:
            trips += [end._replace(device=name) for name in self.primaries if name not in end.opened]
        alike = defaultdict(list)
        for trip in trips:
            alike[trip.device, trip.opened, *(interval.opened for interval in trip.before)].append(trip)
        return map(self._tripped, alike.values())

    @cached_property
    def _columns(self) -> Indices:
        return np.arange(len(self.points))

    def _steady(
        self, name: str, opened: frozenset[str], upstream: Iterable[str], among: Mask | None = None
    ) -> CoordinationPairs:
        readings = self.readings(opened) if among is None else self.readings(opened).at(among)
        time_s = trip_s(name, self.primaries[name].last_shot, readings)
        columns = self._columns if among is None else np.flatnonzero(among)
        return CoordinationPairs(name, tuple(upstream), columns, opened, readings, time_s)

    def _resistive(self, name: str) -> Iterator[CoordinationPairs]:
        """In radial series, neither relays' curves nor low-voltage bands may cross at any current.

        Over a device with no earth stage, a G release is judged on bolted earth faults alone.
        """
        topology, primary = self.zone.topology, self.primaries[name]
        rows, backups = topology.devices, tuple(self.zone.protectors.backups[name])
        if primary.kind.has_curves:
            backups = tuple(other for other in backups if rows[other].traits.has_curves)
        elif primary.kind.self_acting and topology.kv.get(name, math.inf) <= LOW_VOLTAGE_KV:
            alike = (other for other in backups if not rows[other].traits.has_curves)
            backups = tuple(other for other in alike if topology.kv[other] == topology.kv[name])
        else:
            return
        if backups:
            known = {each: self.devices[each] for each in (name, *backups) if each in self.devices}
            to_earth = primary.kind.has_curves or bool(primary.measuring(RESIDUAL))
            columns, share, readings = resistive_faults(self.zone, name, known, to_earth)
            if len(columns):
                time_s = trip_s(name, primary.last_shot, readings)
                yield CoordinationPairs(name, backups, columns, CLOSED, readings, time_s, share=share)

    def _tripped(self, trips: Sequence[Action]) -> CoordinationPairs:
        """From trips of one primary that follow the same openings."""
        first, order = trips[0], np.argsort(columns := np.concatenate([trip.columns for trip in trips]))
        columns, tripped_s = columns[order], np.concatenate([trip.time_s for trip in trips])[order]
        durations_s = np.hstack([[each.duration_s[trip.columns] for each in trip.before] for trip in trips])
        intervals = zip(first.before, durations_s, strict=True)
        before = tuple(
            Interval(opened, r.at(columns), time_s[order]) for (opened, r, *_), time_s in intervals
        )
        state = first.opened, self.readings(first.opened).at(columns)
        return CoordinationPairs(first.device, self.zone.must_wait, columns, *state, tripped_s, before)

    def _fed(self, opened: frozenset[str]) -> Readings | None:
        """Any other device that takes part is in series with the only primary."""
        return None if opened and not opened < self.primaries.keys() else self.readings(opened)

    @cached_property
    def in_series(self) -> dict[str, ProtectiveDevice]:
        """Its sectionalizers, and the devices upstream whose fast shots can precede the primary's trip."""
        reclosing = {name: fast for name in self.zone.must_wait if (fast := self.devices[name].fast_shots)}
        upstream = {name: fast for name, fast in reclosing.items() if self.zone.in_series(name)}
        counting = self.zone.protectors.sectionalizers if len(self.primaries) == 1 else ()
        return upstream | {name: self.devices[name] for name in counting}

    def backups_s(self, points: Indices) -> dict[tuple[str, str], Array]:
        """By primary and backup, how long these would last with that primary failed and the others open.

        Generation that its overcurrent stages leave on a fault may still go off by its voltage stages.
        """
        found: dict[tuple[str, str], Array] = {}
        for primary, backups in self.zone.protectors.backups.items():
            alone = self.at(points, self.zone.others(primary))
            for name in backups:
                time_s = fault_duration_s({name: (device := self.devices[name])}, alone)
                if device.auxiliary and np.isinf(time_s).any():
                    time_s = np.where(np.isinf(time_s), fault_duration_s({name: device.whole}, alone), time_s)
                found[primary, name] = time_s
        return found

    @cached_property
    def intervals(self) -> list[Interval]:
        """How long each point's fault lasts in each state of the switches and each epoch, over every shot."""
        found = self.steps
        return list(steady_intervals(found)) if any(each.readings.decay for each in found) else found

    @cached_property
    def steps(self) -> list[Interval]:
        """The switching intervals, whatever decays within them."""
        found, shots = [], max(device.schedule.shots for device in self.primaries.values())
        if self.many:
            found = [Interval(CLOSED, self.readings(), shots * self._closed_s()[1])]
        elif len(self.primaries) > 1 or self.in_series:
            if not self.in_series and all(each.last_shot is each for each in self.primaries.values()):
                return self._last_shots.intervals
            simulation = Simulation(self.primaries | self.in_series, self._fed)
            for name, device in self.in_series.items():
                self.acts[name] = simulation.count("isolate" if device.kind.counts else "trip", name)
            return simulation.intervals
        for name, device in self.primaries.items():
            alone = self.readings(self.zone.others(name))
            found.append(Interval(self.zone.others(name), alone, fault_duration_s({name: device}, alone)))
        return found
