"""The bounds on a pickup: load, inrush and the devices below hold it up, and sensitivity holds it down."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

from protstudy.coordination.pairs import CoordinationPairs
from protstudy.coordination.results import RelayLocation
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.coordination.starting import starting_currents
from protstudy.criteria import Criteria
from protstudy.devices import RESIDUAL, TIME_OVERCURRENT, Measurand, Stage
from protstudy.devices.stages.counter import LOAD_FACTOR, PICKUPS_A
from protstudy.faults.reference import describe, in_scenario
from protstudy.project.model import Project
from protstudy.selection.constraints.bounds import Bound, bound, highest, step_up, stepped
from protstudy.selection.constraints.no_trip import NoTripConstraints, Waiting

PICKUP_TOLERANCE = 1.05  # over an inrush, which a relay must ride through at every closing
IN_SERIES = 1.2  # two devices are in series if the ratio of their currents varies by less than this


@dataclass(frozen=True)
class PickupRange:
    """`ceiling` is what sensitivity allows, if the device has a zone. It may lie below `floor`."""

    floor: Bound
    ceiling: Bound | None
    step_a: float

    @property
    def least_a(self) -> float:
        return step_up(self.floor.value, self.step_a)

    def raised(self, *wishes: Bound) -> "PickupRange":
        """With the floor at the highest of these that sensitivity allows."""
        top_a = self.ceiling.value if self.ceiling else float("inf")
        allowed = (wish for wish in wishes if self.least_a < step_up(wish.value, self.step_a) <= top_a)
        return PickupRange(highest(self.floor, *allowed), self.ceiling, self.step_a)


def _over(factor: float, current_a: float, rule: str, key: str, **values: Any) -> Bound:
    return bound(factor * current_a, rule, key, factor=factor, current_a=current_a, **values)


def pickup_range(location: RelayLocation, criteria: Criteria, measurand: Measurand) -> PickupRange:
    """That of 51 or 51N. With no load given, a rating stands in, as far as sensitivity allows."""
    kind, earth, ceiling = location.row.traits, measurand.earth, None
    if least := location.least_earth if earth else location.least_phase:
        factor = getattr(criteria, kind.sensitivity)
        reason = _over(factor, least.current_a, "", "sensitivity", fault=describe(least.fault)).reason
        ceiling = Bound(least.current_a / factor, "sensitivity", reason, least.fault.scenario)
    core_a = location.core_ct_primary_a if earth else None
    ct_a, rating_a = core_a or location.ct_primary_a or 0.0, location.rated_a or location.ct_primary_a
    least_a, _, step_a = kind.pickup_steps(earth, ct_a, core_balance=bool(core_a))
    floors = [bound(least_a, "least-step", "least_step", current_a=least_a)]
    if kind.has_cts:
        floors = [bound(least_a, "ct", "ct", percent=100 * least_a / ct_a, ct_a=ct_a)]
    if earth:
        floors.append(_over(criteria.unbalance_factor, location.unbalance_a, "unbalance", "unbalance"))
    elif location.load_a is not None:
        factor = max(criteria.load_factor, kind.least_load_factor)
        floors.append(_over_load(location, factor, "coil" if kind.least_load_factor else "load"))
    elif ceiling and (rating_a is None or criteria.load_factor * rating_a > ceiling.value - step_a):
        floors.append(bound(ceiling.value - step_a * 0.999, "sensitivity", "no_load", bound=ceiling.reason))
    elif rating_a:
        floors.append(_over(criteria.load_factor, rating_a, "rating", "rating"))
    return PickupRange(highest(*floors), ceiling, step_a)


def _over_load(location: RelayLocation, factor: float, key: str) -> Bound:
    load, scenario = _over(factor, location.load_a or 0.0, "load", key), location.load_scenario
    return replace(load, reason=in_scenario(load.reason, scenario), scenario=scenario)


def downstream_pickups(waiting: Waiting, name: str) -> Iterator[tuple[Measurand, Bound]]:
    """A backup in series should not pick up on a current that its primary ignores."""
    other, readings = waiting.pairs.downstream, waiting.pairs.readings
    for measurand, function in () if waiting.pairs.before else TIME_OVERCURRENT.items():
        if (stage := waiting.primary.stage(function)) and (below_a := readings.read(other, measurand)).any():
            ratio = readings.read(name, measurand)[below_a > 0] / below_a[below_a > 0]
            if 0 < ratio.max() <= IN_SERIES * ratio.min():
                pickup_a = round(stage.pickup_a * float(ratio.min()), 3)
                yield measurand, _over(1, pickup_a, f"pickup:{other}", "downstream_pickup", other=other)


def backfeed_floor(pairs: CoordinationPairs, name: str, criteria: Criteria) -> Bound:
    """An earth stage on a healthy feeder lies above what that feeder returns to an earth fault elsewhere."""
    current_a, other = float(pairs.readings.read(name, RESIDUAL).max(initial=0)), pairs.downstream
    return _over(criteria.instantaneous_factor, current_a, f"backfeed:{other}", "backfeed", other=other)


def inrush_floors(project: Project, location: RelayLocation, delay_s: float, earth: bool) -> Iterator[Bound]:
    """The starting currents that last longer than a stage's delay. A motor's has no residual."""
    for start in starting_currents(project, location, location.row.traits):
        if (start.time_s is None or delay_s < start.time_s) and not (earth and start.motor):
            yield _over(PICKUP_TOLERANCE, start.current_a, "inrush", "tolerance", start=start.words)


@dataclass(frozen=True)
class InstantaneousRules:
    """For a relay's 50 or 50N. `pickups` is the range of its 51 or 51N. Reclosing, it has no `no_trip`."""

    scheme: ProtectionScheme
    location: RelayLocation
    pickups: PickupRange
    no_trip: NoTripConstraints | None

    def floor(self, stage: Stage) -> Bound:
        """The least pickup of a stage with that delay."""
        scheme, location, no_trip, measurand = self.scheme, self.location, self.no_trip, stage.measures
        factor, delay_s = scheme.criteria.instantaneous_factor, stage.delay_s or 0.0
        floors = [self.pickups.floor]
        if reach := scheme.reach(location.id, measurand, delay_s, reclosing=no_trip is None):
            floors += [_over(factor, reach.current_a, "overreach", "overreach", fault=describe(reach.fault))]
        load_a = location.unbalance_a if measurand.earth else location.load_a or location.rated_a or 0.0
        cold = _over(scheme.criteria.cold_load_factor, load_a, "cold-load", "cold_load")
        floors.append(replace(cold, value=cold.value + self.pickups.step_a * 1e-6))
        floors += inrush_floors(scheme.project, location, delay_s, measurand.earth)
        if no_trip is None:
            for zone in (zone for zone, between in scheme.cable_zones(location.id) if not between):
                currents_a = zone.readings().read(location.id, measurand) * zone.samples.on_cable
                fault = describe(zone.samples.fault(int(currents_a.argmax())))
                floors.append(_over(factor, float(currents_a.max()), "reclosing", "cable", fault=fault))
        elif len(longer := no_trip.only(no_trip.duration_s.sum(axis=0) > delay_s + 1e-9)):
            currents_a = longer.of(measurand).max(axis=0)
            floors += [longer.explain(int(currents_a.argmax()), measurand, factor * float(currents_a.max()))]
        return highest(*floors)

    def delays(self, stage: Stage) -> Iterator[Bound]:
        """The times for which a definite-time stage at that pickup must wait for what it overreaches."""
        if self.no_trip is None:
            return
        yield from filter(None, [self.no_trip.governing(stage)])
        criteria = self.scheme.criteria
        for delay_s, enough_s in pairwise((0.0, criteria.fuse_margin_s, criteria.relay_margin_s)):
            reach = self.scheme.reach(self.location.id, stage.measures, delay_s, reclosing=False)
            if reach and stage.pickup_a < criteria.instantaneous_factor * reach.current_a:
                fault = describe(reach.fault)
                yield bound(enough_s, "overreach", "reaches", current_a=reach.current_a, fault=fault)


def sectionalizer_pickup(location: RelayLocation) -> Bound:
    least = bound(PICKUPS_A.least, "least-step", "least_step", current_a=PICKUPS_A.least)
    return stepped(highest(least, _over_load(location, LOAD_FACTOR, "load")), PICKUPS_A.step)
