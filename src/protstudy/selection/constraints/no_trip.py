"""No-trip constraints: the currents that a device must carry, for given times, without operating."""

import math
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, reduce
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from protstudy.clearing import Indices, Mask, Readings
from protstudy.clearing.timers import spent_s
from protstudy.coordination.pairs import CoordinationPairs, ZoneClearing
from protstudy.coordination.samples import POINT_RATIO
from protstudy.coordination.zone import Zone
from protstudy.criteria import Criteria
from protstudy.devices import Array, Devices, Kind, Measurand, Measurement, Stage
from protstudy.devices.grading_margin import GradingMargin, grading_margin, outrun_by_fast_shots
from protstudy.devices.reclosing import ReclosingSchedule
from protstudy.devices.stages.inverse_time import FLAT_MULTIPLES
from protstudy.devices.stages.releases import ENERGY_BELOW_S
from protstudy.faults.reference import describe
from protstudy.findings import say
from protstudy.selection.constraints.bounds import Bound, bound

FIRM_S = 20.0  # no primary that takes longer is worth waiting for at the cost of all else
BRIEF_S = 2.0
FEW = 3000  # constraints that cost less to evaluate than to sort
SLICES, STEADY_WITHIN = (0.0, 0.12, 0.4, 1.0), 0.02

PairsOf = Callable[[ZoneClearing], Iterable[CoordinationPairs]]
Explain = Callable[[int, Measurand], Bound]
"""From a column of its own and a quantity, the rule behind a constraint."""


@dataclass(frozen=True, eq=False)
class NoTripConstraints:
    """A column for each: `values[measurand, switching interval, column]` for `duration_s[interval, column]`.

    One is `firm` unless it comes from a fault through a resistance or one that its primary barely sees.
    `origin[column]` is its place among `sources`, and its column there. `flat` is the multiple of pickup
    at which the curves of unnamed relays are taken to turn flat for it.
    """

    measurands: Sequence[Measurand]
    values: Array
    duration_s: Array
    firm: Mask
    origin: NDArray[np.int32]
    sources: Sequence[Explain]
    flat: Array

    def __len__(self) -> int:
        return len(self.firm)

    def of(self, measurand: Measurand) -> Array:
        return self.values[self.measurands.index(measurand)]

    def only(self, mask: Mask) -> "NoTripConstraints":
        kept = self.values.compress(mask, 2), self.duration_s.compress(mask, 1), self.firm[mask]
        return NoTripConstraints(
            self.measurands, *kept, self.origin.compress(mask, 0), self.sources, self.flat[mask]
        )

    def without(self, measurands: Collection[Measurand]) -> "NoTripConstraints":
        """Asking nothing of the stages that measure these."""
        kept = np.array([each not in measurands for each in self.measurands])
        return replace(self, values=self.values * kept[:, None, None]) if measurands else self

    def above(self, measurand: Measurand, current_a: float) -> "NoTripConstraints":
        return self.only(self.of(measurand).max(axis=0) * POINT_RATIO >= current_a)

    def pruned(self) -> "NoTripConstraints":
        """Of many, those that no other implies by a longer wait at a greater current.

        A solver may leave out all that are not firm, or not brief, so only a like one counts.
        """
        if len(self) <= FEW:
            return self
        total_s, kept = self.duration_s.sum(axis=0), np.zeros(len(self), bool)
        steady = self.duration_s[0] == total_s
        alike = 2 * self.firm + (~self.firm & (total_s <= BRIEF_S)) + 4 * np.minimum(self.flat, 1e3)
        order = np.lexsort((~steady, -total_s, alike))
        greatest = np.array([reduce(np.maximum, each) for each in self.values])
        for part in np.split(order, np.flatnonzero(np.diff(alike[order])) + 1):
            kept[part] = _exceeds_earlier(greatest.take(part, axis=1), steady[part])
        return self.only(kept)

    def _sampled(self, stage: Stage) -> Array:
        """They are samples of a continuous range, so the one just short of a knee stands for the knee."""
        values = self.of(stage.measures)
        if stage.may_fall:
            flat_a = self.flat * stage.pickup_a
            return np.where(values * POINT_RATIO > flat_a, flat_a, values)
        for knee in (knee for knee in stage.knees_a if values.max(initial=0) > knee):
            values = np.where((values < knee) & (values * POINT_RATIO > knee), knee, values)
        return values

    def time_settings(self, stage: Stage) -> Array:
        """For each constraint, the least dial or delay at which a stage's earliest time meets it."""
        return (self.duration_s / stage.unit_time(self._sampled(stage), earliest=True)).sum(axis=0)

    def governing(self, stage: Stage) -> Bound | None:
        """The least time setting that meets them all, with its rule, if the stage picks up on any."""
        if not (needed := self.time_settings(stage)).any():
            return None
        found = self.explain(column := int(needed.argmax()), stage.measures, float(needed.max()))
        current_a = found.reason.values.get("current_a")
        if (at := self.of(stage.measures)[:, column] == current_a).any():  # say the knee that it stood for
            knee_a = float(max(self._sampled(stage)[at, column][0], self.of(stage.measures)[at, column][0]))
            found = _reworded(found, current_a=knee_a)
        if stage.turns_flat and (fault := found.reason.values.get("fault")):
            steady_s = found.value * float(stage.unit_time(np.array(found.reason.values["current_a"]), True))
            if not math.isclose(steady_s, found.reason.values["wait_s"], rel_tol=0.01):
                fault = say("fault_phrase.integrated", fault=fault)
            beyond = found.reason.values["current_a"] > (stage.flat_from_a * 1.001)
            if stage.may_fall and beyond and math.isinf(self.flat[column]):
                fault = say("fault_phrase.never_flat", fault=fault)
            return _reworded(found, fault=fault)
        return found

    def explain(self, column: int, measurand: Measurand, value: float) -> Bound:
        source, own = self.origin[column]
        return replace(self.sources[source](int(own), measurand), value=value)


def _reworded(found: Bound, **values: object) -> Bound:
    return replace(found, reason=say(found.reason.code, **{**found.reason.values, **values}))


def merged(measurands: Sequence[Measurand], parts: Sequence[NoTripConstraints] = ()) -> NoTripConstraints:
    sizes = np.cumsum([0, *map(len, parts)])
    shape = max((len(part.duration_s) for part in parts), default=1), sizes[-1]
    values, duration_s = np.zeros((len(measurands), *shape)), np.zeros(shape)
    firm, origin = np.zeros(sizes[-1], dtype=bool), np.zeros((sizes[-1], 2), dtype=np.int32)
    sources: list[Explain] = []
    for part, start, end in zip(parts, sizes, sizes[1:], strict=False):
        values[:, : len(part.duration_s), start:end] = part.values
        duration_s[: len(part.duration_s), start:end] = part.duration_s
        firm[start:end], origin[start:end] = part.firm, part.origin
        origin[start:end, 0] += len(sources)
        sources.extend(part.sources)
    flat = np.concatenate([np.empty(0), *(part.flat for part in parts)])
    return NoTripConstraints(measurands, values, duration_s, firm, origin, sources, flat)


def ride_through(measurands: Sequence[Measurand], measured: Measurement, time: Bound) -> NoTripConstraints:
    """One steady measurement, such as an inrush, for a given time."""
    arrays = np.reshape([measured(each) for each in measurands], (-1, 1, 1)), np.array([[time.value]])
    firm, origin = np.ones(1, bool), np.zeros((1, 2), np.int32)
    return NoTripConstraints(measurands, *arrays, firm, origin, [lambda *_: time], np.full(1, np.inf))


class Waiting:
    """What one primary's trips ask of the devices upstream, with unnamed relays' curves `flat` from there."""

    def __init__(self, clearing: ZoneClearing, pairs: CoordinationPairs, flat: float | None = None) -> None:
        self.clearing, self.pairs, self.primary = clearing, pairs, clearing.primaries[pairs.downstream]
        self.flat, self._asked = flat, dict[tuple[str, Kind], NoTripConstraints | None]()
        bolted = (clearing.points.of(clearing.zone.samples.ohm)[pairs.columns] == 0) & (pairs.share is None)
        self.firm = bolted & (pairs.trip_s <= FIRM_S) & clearing.sure(pairs.downstream, pairs.readings)

    def of(
        self, name: str, kind: Kind, measurands: Sequence[Measurand], criteria: Criteria, selective_a: float
    ) -> NoTripConstraints | None:
        """The grading margin, for a device of this kind that measures anything of these faults.

        Up to `selective_a`, a maker's table answers for the faults that the primary clears at once.
        """
        if (name, kind) not in self._asked:
            self._asked[name, kind] = self._of(name, kind, measurands, criteria, selective_a)
        return self._asked[name, kind]

    def _of(
        self, name: str, kind: Kind, measurands: Sequence[Measurand], criteria: Criteria, selective_a: float
    ) -> NoTripConstraints | None:
        trip_s = self.pairs.trip_s
        if selective_a:
            tabled = (trip_s <= ENERGY_BELOW_S / 2) & (
                self.pairs.readings.read(self.pairs.downstream) <= selective_a
            )
            trip_s = np.where(tabled, np.inf, trip_s)
        return self._after(name, measurands, trip_s, grading_margin(kind, self.primary, criteria))

    def of_fast_curves(
        self, name: str, schedule: ReclosingSchedule, measurands: Sequence[Measurand]
    ) -> NoTripConstraints | None:
        """For a reclosing device, over a reclosing primary."""
        trip_s = outrun_by_fast_shots(schedule, self.primary).operating_s(
            self.pairs.readings.of(self.pairs.downstream)
        )
        margin = GradingMargin(self.clearing.criteria.fast_margin_s, "s", "fast_margin_s")
        return self._after(name, measurands, trip_s, margin)

    def _after(
        self, name: str, measurands: Sequence[Measurand], trip_s: Array, margin: GradingMargin
    ) -> NoTripConstraints | None:
        pairs, states = self.pairs, [*(each.readings for each in self.pairs.before), self.pairs.readings]
        values = np.array([[readings.read(name, each) for readings in states] for each in measurands])
        if not values.any():
            return None
        until_s = margin.earliest_allowed_s(trip_s)
        duration_s = np.array([*(each.duration_s for each in pairs.before), until_s - pairs.start_s])
        if any(readings.decay for readings in states):
            values, duration_s = _in_slices(name, measurands, states, duration_s)

        clearing, multiple = self.clearing, self.flat  # the constraints must not keep all of this alive

        def explain(column: int, measurand: Measurand) -> Bound:
            fault, other = clearing.fault(int(pairs.columns[column]), pairs.opened), pairs.downstream
            wait_s = margin.earliest_allowed_s(trip_s[column])
            words = describe(fault)
            words = words if pairs.share is None else say("fault_phrase.resistive", fault=words)
            words = say("fault_phrase.flat", fault=words, multiple=multiple) if multiple else words
            at = {"other_s": trip_s[column], "wait_s": wait_s, "fault": words}
            at["margin_s"] = wait_s - trip_s[column]
            at["current_a"] = float(clearing.at_column(pairs, column).read(name, measurand))
            key = "margin" if wait_s > trip_s[column] else "cleared_below"
            return bound(0.0, f"margin:{other}", key, fault.scenario, other=other, **at)

        needed = np.isfinite(until_s)
        if len(duration_s) == 1 and len(needed) > FEW / 5 and trip_s is pairs.trip_s:
            needed &= self._not_implied(values[:, 0], until_s <= BRIEF_S)
            self.clearing.release()
        columns = np.flatnonzero(needed)
        origin = np.zeros((len(columns), 2), dtype=np.int32)  # a large mesh keeps millions
        origin[:, 1] = columns
        kept = values.take(columns, 2), duration_s.take(columns, 1), self.firm[columns]
        flat = np.broadcast_to(self.flat or np.inf, columns.shape)
        return NoTripConstraints(measurands, *kept, origin, [explain], flat)

    @cached_property
    def _slowest_first(self) -> Indices:
        return np.argsort(-self.pairs.trip_s, kind="stable")

    def _not_implied(self, values: Array, brief: Mask) -> Mask:
        """The steady faults at which a device measures more than at every like one that lasts longer."""
        order, found = self._slowest_first, np.zeros(len(self.firm), bool)
        for alike in (self.firm, ~self.firm & brief, ~self.firm & ~brief):
            if len(own := order[alike[order]]):
                found[own] = _exceeds_earlier(values.take(own, axis=1))
        return found


def _exceeds_earlier(values: Array, counted: Mask | bool = True) -> Mask:
    """The columns that in some row are greater than all the `counted` ones before."""
    found = values[:, :1] > 0, values[:, 1:] > np.maximum.accumulate(values * counted, axis=1)[:, :-1]
    return reduce(np.logical_or, np.hstack(found))


def _in_slices(
    name: str, measurands: Sequence[Measurand], states: Sequence[Readings], durations_s: Array
) -> tuple[Array, Array]:
    """Currents that change, as the greatest in each of a few slices of every switching interval."""
    values, lengths_s, start_s = [], [], np.zeros(durations_s.shape[1])
    for readings, whole_s in zip(states, durations_s, strict=True):
        course = np.array([readings.over_time(name)(each) for each in measurands])
        falls = (course.max(axis=1) > (1 + STEADY_WITHIN) * course[:, -1]).any()
        whole_s = np.where(np.isfinite(whole_s), whole_s, 0.0)
        for first, last in pairwise(SLICES if falls else (0.0, 1.0)):
            within = spent_s(course.shape[1], start_s + first * whole_s, start_s + last * whole_s + 1e-9) > 0
            values.append((course * within).max(axis=1))
            lengths_s.append((last - first) * whole_s)
        start_s = start_s + whole_s
    return np.stack(values, axis=1), np.array(lengths_s)


def waits(zone: Zone, primaries: Devices, criteria: Criteria, pairs_of: PairsOf) -> Iterator[Waiting]:
    """First with unnamed relays' curves never flat, and then flat from each multiple that slows a primary."""
    stages = ((name, each) for name, device in primaries.items() for each in device.stages if each.may_fall)
    states = [opened for opened, _ in zone.usual_readings()]
    greatest = max((zone.greatest(name, s.measures, states) / s.pickup_a for name, s in stages), default=0.0)
    for flat in (None, *(multiple for multiple in FLAT_MULTIPLES if multiple and multiple < greatest)):
        clearing = ZoneClearing(
            zone, {name: each.flat_at(flat) for name, each in primaries.items()}, criteria
        )
        yield from (Waiting(clearing, pairs, flat) for pairs in pairs_of(clearing))
