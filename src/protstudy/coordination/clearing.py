"""How a zone's faults are cleared by devices with given settings, and the races that follow from it.

Where several primaries feed a fault they open one after another. The currents are solved again after each
opening, and every timer keeps the travel that it has made.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, reduce

import numpy as np

from protstudy.coordination.results import FaultRef
from protstudy.coordination.samples import Indices, Mask, Points
from protstudy.coordination.zone import CLOSED, Flows, Zone
from protstudy.devices import Array, Fuse, Interrupter, Overcurrent, Sectionalizer
from protstudy.devices.reclosing import DEFAULT_DEAD_TIME_S, source_fuse_factor
from protstudy.project.model import Criteria

# More primaries than this open in too many orders to follow. Their faults are followed to the first opening,
# and then with each primary feeding them alone.
MOST_IN_SEQUENCE = 4


@dataclass(frozen=True, eq=False)
class Leg:
    """A spell with the same devices open, lasting `duration_s` for each point."""

    opened: frozenset[str]
    flows: Flows
    duration_s: Array


@dataclass(frozen=True, eq=False)
class Race:
    """A primary trips at `trip_s`, for the points in `columns`, and the devices in `rivals` must be later.

    `before` are the spells that had passed when the currents became `flows`, at `start_s`.
    """

    primary: str
    rivals: tuple[str, ...]
    columns: Indices
    before: tuple[Leg, ...]
    opened: frozenset[str]
    flows: Flows
    start_s: Array
    trip_s: Array

    @cached_property
    def loaded(self) -> frozenset[str]:
        """The rivals that carry any current in it."""
        found: set[str] = set()
        for flows in (self.flows, *(leg.flows for leg in self.before)) if len(self.columns) else ():
            carries = flows.device_a[:, :, self.columns].max(axis=(0, 2)) > 0
            found.update(name for name, row in flows.rows.items() if carries[row])
        return frozenset(found.intersection(self.rivals))

    def currents(self, name: str) -> tuple[Array, Array]:
        phase_a, earth_a = self.flows.of(name)
        return phase_a[self.columns], earth_a[self.columns]

    def history(self, name: str) -> Iterator[tuple[Array, Array, Array]]:
        """Phase current, earth current and duration of each earlier spell."""
        for leg in self.before:
            phase_a, earth_a = leg.flows.of(name)
            yield phase_a[self.columns], earth_a[self.columns], leg.duration_s[self.columns]


def spacing(rival: str, primary: Interrupter, criteria: Criteria) -> tuple[float, float | None]:
    """What a device of kind `rival` must keep over a primary: (seconds, None), or (0, a ratio) for a fuse."""
    if rival != "fuse":
        return criteria.fuse_margin_s if isinstance(primary, Fuse) else criteria.relay_margin_s, None
    if isinstance(primary, Overcurrent) and primary.trips > 1:
        slow_trips = primary.slow_trips if primary.kind == "recloser" else 1
        return 0.0, source_fuse_factor(slow_trips, primary.dead_time_s or DEFAULT_DEAD_TIME_S)
    return 0.0, criteria.fuse_ratio


def sure(device: Interrupter, phase_a: Array, earth_a: Array, factor: float) -> Mask:
    """Where a device would still operate at 1/`factor` of these currents."""
    return np.isfinite(reduce(np.fmin, device.timers(phase_a / factor, earth_a / factor)))


def knees(device: Interrupter) -> tuple[list[float], list[float]]:
    """The phase and the earth currents at which a device's time jumps or stops falling."""
    if isinstance(device, Fuse):
        return [curve.first_a for curve in (device.minimum_melt, device.total_clearing) if curve], []
    found: tuple[list[float], list[float]] = ([], [])
    for name, stage in device.stages.items():
        found[name.endswith("N")].append(stage.least_a)
        if stage.flat_above and stage.curve != "DT":
            found[name.endswith("N")].append(stage.flat_above * stage.pickup_a)
    return found


class Clearing:
    """One zone with its primaries set. The knees of the devices in `exact` are followed too."""

    def __init__(
        self, zone: Zone, devices: Mapping[str, Interrupter], criteria: Criteria, exact: Iterable[str] = ()
    ) -> None:
        self.zone, self.criteria = zone, criteria
        self.primaries = {name: devices[name] for name in zone.guard.primaries}
        followed = self.primaries | {name: devices[name] for name in exact}
        self.points = zone.grid.joined(
            [found for item in followed.items() for found in self._crossings(*item)]
        )
        self._flows: dict[frozenset[str], Flows] = {}

    def _crossings(self, name: str, device: Interrupter) -> Iterator[Points]:
        shared = len(self.primaries) > 1 and name in self.primaries
        for _, flows in self.zone.usual_flows():
            for currents_a, levels in zip(flows.of(name), knees(device), strict=True):
                levels = (
                    levels + [level * self.criteria.sensitivity for level in levels] if shared else levels
                )
                if levels and len(currents_a):
                    least, greatest = currents_a.min(), currents_a.max()
                    if within := [level for level in levels if least < level < greatest]:
                        yield self.zone.samples.crossings(currents_a, within)

    def flows(self, opened: frozenset[str] = CLOSED) -> Flows:
        if opened not in self._flows:
            self._flows[opened] = self.zone.flows(opened).at(self.points)
        return self._flows[opened]

    def fault(self, point: int, opened: Iterable[str] = ()) -> FaultRef:
        return self.zone.samples.fault_at(self.points, point, tuple(opened))

    @cached_property
    def races(self) -> list[Race]:
        """The races as they really run; and for a fault fed from several sides, each pair's steady margin.

        That is taken with all closed, wherever the primary is sure to operate, and with the others open.
        """
        if len(self.primaries) == 1:
            return [self._steady(name, CLOSED, self.zone.onlookers) for name in self.primaries]
        steady = []
        for name, backups in self.zone.guard.backups.items():
            relied_on = sure(self.primaries[name], *self.flows().of(name), self.criteria.sensitivity)
            steady.append(self._steady(name, CLOSED, backups, np.flatnonzero(relied_on)))
            rivals = self.zone.onlookers if len(self.primaries) > MOST_IN_SEQUENCE else backups
            steady.append(self._steady(name, self.zone.others(name), rivals))
        return steady + self._sequence[0]

    def most_trips(self, counters: Mapping[str, Sectionalizer]) -> Array:
        """After how many trips a sectionalizer takes each point's fault away, if one does."""
        most = np.full(len(self.points), np.inf)
        for name in self.zone.guard.sectionalizers:
            counts = self.flows().of(name)[0] >= counters[name].pickup_a
            most[counts] = np.minimum(most[counts], counters[name].counts)
        return most

    def legs(self, most_trips: Array) -> list[Leg]:
        """The spells for which each point's fault lasts, over any reclosing. Some last no time."""
        if len(self.primaries) == 1:
            return [self._alone(name, most_trips) for name in self.primaries]
        trips = max((d.trips for d in self.primaries.values() if isinstance(d, Overcurrent)), default=1)
        legs = [Leg(leg.opened, leg.flows, leg.duration_s * trips) for leg in self._sequence[1]]
        if len(self.primaries) > MOST_IN_SEQUENCE:
            legs += [self._alone(name, most_trips) for name in self.primaries]
        return legs

    def _alone(self, name: str, most_trips: Array) -> Leg:
        opened = self.zone.others(name)
        lasts_s = self.primaries[name].exposure(*self.flows(opened).of(name), most_trips)
        return Leg(opened, self.flows(opened), np.fmin(lasts_s, np.inf))

    def _steady(
        self, name: str, opened: frozenset[str], rivals: tuple[str, ...], columns: Indices | None = None
    ) -> Race:
        flows = self.flows(opened)
        columns = np.arange(len(self.points)) if columns is None else columns
        trip_s = reduce(
            np.fmin, self.primaries[name].timers(*flows.of(name)), np.full(len(self.points), np.inf)
        )
        return Race(name, rivals, columns, (), opened, flows, np.zeros(len(columns)), trip_s[columns])

    @cached_property
    def _sequence(self) -> tuple[list[Race], list[Leg]]:
        count = len(self.points)
        races: list[Race] = []
        legs: list[Leg] = []
        clock = np.zeros(count)
        trip_s = {name: np.full(count, np.inf) for name in self.primaries}
        travel = {name: np.zeros((4, count)) for name in self.primaries}
        pending: list[tuple[frozenset[str], Indices, tuple[Leg, ...]]] = [(CLOSED, np.arange(count), ())]
        for opened, columns, before in pending:
            closed = [name for name in self.primaries if name not in opened]
            if not closed:
                continue
            flows, start = self.flows(opened), clock[columns]
            timers, due = {}, {}
            for name in closed:
                phase_a, earth_a = flows.of(name)
                timers[name] = np.fmin(
                    self.primaries[name].timers(phase_a[columns], earth_a[columns]), np.inf
                )
                left = np.maximum(1 - travel[name][: len(timers[name]), columns], 1e-12)
                tripped = trip_s[name][columns]
                due[name] = np.where(np.isfinite(tripped), tripped, start + (left * timers[name]).min(axis=0))
            opens = np.array([due[name] + self.primaries[name].opening_s for name in closed])
            end = np.maximum(opens.min(axis=0), start)
            for name in closed:
                now = (due[name] <= end) & np.isinf(trip_s[name][columns])
                trip_s[name][columns[now]] = due[name][now]
                travel[name][: len(timers[name]), columns] += (
                    np.where(np.isinf(end), 0, end - start) / timers[name]
                )
                if now.any():
                    rivals = self.zone.onlookers
                    races.append(
                        Race(name, rivals, columns[now], before, opened, flows, start[now], due[name][now])
                    )
            duration_s = np.zeros(count)
            duration_s[columns] = end - start
            legs.append(Leg(opened, flows, duration_s))
            clock[columns] = end
            for index, name in enumerate(closed if len(self.primaries) <= MOST_IN_SEQUENCE else ()):
                follow = columns[(opens.argmin(axis=0) == index) & np.isfinite(end)]
                if len(follow):
                    pending.append((opened | {name}, follow, (*before, legs[-1])))
        return races, legs
