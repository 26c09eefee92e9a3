"""The bounds on a pickup: load, inrush and the devices below hold it up, and sensitivity holds it down."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

from protstudy.clearing import Readings
from protstudy.coordination.pairs import CoordinationPairs
from protstudy.coordination.results import RelayLocation
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.criteria import Criteria
from protstudy.devices import RESIDUAL, TIME_OVERCURRENT, Catalogue, Measurand, ProtectiveDevice, Stage
from protstudy.devices.kinds import Steps
from protstudy.devices.relay_model import RelayModel
from protstudy.devices.stages.counter import LOAD_FACTOR, PICKUPS_A
from protstudy.faults.reference import describe, in_scenario
from protstudy.findings import say
from protstudy.project.model import buses_of
from protstudy.selection.constraints.bounds import Bound, bound, highest, step_up, stepped
from protstudy.selection.constraints.no_trip import NoTripConstraints, Waiting

PICKUP_TOLERANCE = 1.05  # over an inrush, which a relay must ride through at every closing
IN_SERIES = 1.2  # two devices are in series if the ratio of their currents varies by less than this


@dataclass(frozen=True)
class PickupRange:
    """`ceiling` is what sensitivity allows, if the device has a zone. It may lie below `floor`.

    Above `greatest_a` it would not protect against overload, or is out of range.
    """

    floor: Bound
    ceiling: Bound | None
    step_a: float
    greatest_a: float = math.inf

    @property
    def least_a(self) -> float:
        return step_up(self.floor.value, self.step_a)

    def raised(self, *wishes: Bound) -> "PickupRange":
        """With the floor at the highest of these that sensitivity allows."""
        top_a = self.ceiling.value if self.ceiling else float("inf")
        allowed = (wish for wish in wishes if self.least_a < step_up(wish.value, self.step_a) <= top_a)
        return replace(self, floor=highest(self.floor, *allowed))

    def raised_within(self, *wishes: Bound) -> "PickupRange":
        """Likewise, but no higher than protects against overload."""
        return self.raised(*(wish for wish in wishes if step_up(wish.value, self.step_a) <= self.greatest_a))


def _over(factor: float, current_a: float, rule: str, key: str, **values: Any) -> Bound:
    return bound(factor * current_a, rule, key, factor=factor, current_a=current_a, **values)


def pickup_range(location: RelayLocation, criteria: Criteria, measurand: Measurand) -> PickupRange:
    """That of 51 or 51N. With no load given, a rating stands in, as far as sensitivity allows."""
    kind, earth, ceiling = location.row.traits, measurand.earth, None
    if least := location.least_earth if earth else location.least_phase:
        factor = getattr(criteria, kind.sensitivity)
        reason = _over(factor, least.current_a, "", "sensitivity", fault=describe(least.fault)).reason
        ceiling = Bound(
            least.current_a / factor / location.starts_at, "sensitivity", reason, least.fault.scenario
        )
    core_a = location.core_ct_primary_a if earth else None
    ct_a, rating_a = core_a or location.ct_primary_a or 1.0, location.rated_a or location.ct_primary_a
    least_a, greatest_a, step_a = kind.pickup_steps(earth, ct_a, core_balance=bool(core_a))
    floors = [bound(least_a, "least-step", "least_step", current_a=least_a)]
    if kind.has_cts:
        floors = [bound(least_a, "ct", "ct", percent=100 * least_a / ct_a, ct_a=ct_a)]
    if location.relay and (own := location.pickup_steps(TIME_OVERCURRENT[measurand])):
        greatest_a, step_a = own.greatest, own.step
        floors.append(model_floor(location.relay, own))
    if earth:
        floors.append(_over(criteria.unbalance_factor, location.unbalance_a, "unbalance", "unbalance"))
        error_a = location.projects * location.returned_a * math.sin(math.radians(criteria.angle_error_deg))
        floors.append(_over(criteria.instantaneous_factor, error_a, "overreach", "angle_error"))
    elif location.load_a is not None:
        factor = max(criteria.load_factor, kind.least_load_factor)
        floors.append(_over_load(location, factor, "coil" if kind.least_load_factor else "load"))
    elif ceiling and (rating_a is None or criteria.load_factor * rating_a > ceiling.value - step_a):
        floors.append(bound(ceiling.value - step_a * 0.999, "sensitivity", "no_load", bound=ceiling.reason))
    elif rating_a:
        floors.append(_over(criteria.load_factor, rating_a, "rating", "rating"))
    if location.capacity and not earth:
        greatest_a = min(greatest_a, location.capacity.greatest_a / location.starts_at)
    found = PickupRange(highest(*floors), ceiling, step_a, greatest_a)
    if earth and math.isfinite(charging_a := location.charging_a or math.inf):
        return found.raised(_over(criteria.instantaneous_factor, charging_a, "overreach", "charging"))
    if kind.recloses_every_trip and not earth and location.load_a:
        return found.raised_within(
            _over(criteria.cold_load_factor, location.load_a, "cold-load", "cold_load")
        )
    return found


def model_floor(relay: RelayModel, steps: Steps) -> Bound:
    return bound(steps.least, "least-step", "model_least", model=relay.name, current_a=steps.least)


def _over_load(location: RelayLocation, factor: float, key: str) -> Bound:
    load, scenario = _over(factor, location.load_a or 0.0, "load", key), location.load_scenario
    return replace(load, reason=in_scenario(load.reason, scenario), scenario=scenario)


def series_ratio(readings: Readings, name: str, other: str, measurand: Measurand) -> float | None:
    """A device's current over that of another, if the two are in series."""
    if not (below_a := readings.read(other, measurand)).any():
        return None
    ratio = readings.read(name, measurand)[below_a > 0] / below_a[below_a > 0]
    return float(ratio.max()) if 0 < ratio.max() <= IN_SERIES * ratio.min() else None


def downstream_pickups(waiting: Waiting, name: str) -> Iterator[tuple[Measurand, Bound]]:
    """A backup in radial series should not pick up on a current that its primary ignores."""
    other, readings = waiting.pairs.downstream, waiting.pairs.readings
    if waiting.flat or waiting.pairs.share is not None or len(waiting.clearing.zone.primaries) > 1:
        return
    for measurand, function in TIME_OVERCURRENT.items():
        stage = waiting.primary.stage(function)
        if stage and (ratio := series_ratio(readings, name, other, measurand)):
            pickup_a = round(stage.starts_a[0] * ratio, 3)
            yield measurand, _over(1, pickup_a, f"pickup:{other}", "downstream_pickup", other=other)


def band_floor(name: str, primary: ProtectiveDevice) -> Bound:
    """A band may not begin until the band below it is sure to have."""
    return bound(
        primary.sure_from_a, f"margin:{name}", "band_below", other=name, current_a=primary.sure_from_a
    )


def clear_of(below: Bound, criteria: Criteria) -> Bound:
    """The pickup that leaves room for two relays' tolerances."""
    factor = criteria.pickup_ratio
    return bound(factor * below.value, below.rule, "clear_of", factor=factor, bound=below.reason)


def backfeed_floor(pairs: CoordinationPairs, name: str, criteria: Criteria) -> Bound:
    """An earth stage on a healthy feeder lies above what that feeder returns to an earth fault elsewhere."""
    current_a, other = float(pairs.readings.read(name, RESIDUAL).max(initial=0)), pairs.downstream
    return _over(criteria.instantaneous_factor, current_a, f"backfeed:{other}", "backfeed", other=other)


def inrush_floors(location: RelayLocation, stage: Stage) -> Iterator[Bound]:
    """The starting currents that last longer than a stage's delay, unless it is restrained from them."""
    for start in location.starts:
        lasts = start.time_s is None or (stage.delay_s or 0.0) < start.time_s
        if lasts and (start.motor or not location.restrains(stage)):
            current_a, words = float(start.measured(stage.measures)), start.words
            words = say("start.residual", start=words, current_a=current_a) if stage.measures.earth else words
            rule = "motor-start" if start.motor else "inrush"
            yield _over(PICKUP_TOLERANCE, current_a, rule, "tolerance", start=words)


def cold_load_floor(location: RelayLocation, criteria: Criteria, earth: bool) -> Bound:
    load_a = location.unbalance_a if earth else location.load_a or location.rated_a or 0.0
    return _over(criteria.cold_load_factor * (1 + 1e-8), load_a, "cold-load", "cold_load")


def waiting_floor(no_trip: NoTripConstraints, stage: Stage, criteria: Criteria) -> Iterator[Bound]:
    """Above every current for which a definite-time stage would not wait long enough."""
    if len(longer := no_trip.only(no_trip.duration_s.sum(axis=0) > (stage.delay_s or 0.0) + 1e-9)):
        currents_a = longer.of(stage.measures).max(axis=0)
        yield longer.explain(
            int(currents_a.argmax()), stage.measures, criteria.instantaneous_factor * float(currents_a.max())
        )


@dataclass(frozen=True)
class InstantaneousRules:
    """For a relay's 50 or 50N. `pickups` is the range of its 51 or 51N. Reclosing, it has no `no_trip`."""

    scheme: ProtectionScheme
    catalogue: Catalogue
    location: RelayLocation
    pickups: PickupRange
    no_trip: NoTripConstraints | None

    def floor(self, stage: Stage) -> Bound:
        """The least pickup of a stage with that delay."""
        scheme, location, no_trip, measurand = self.scheme, self.location, self.no_trip, stage.measures
        factor, delay_s = scheme.criteria.instantaneous_factor, stage.delay_s or 0.0
        floors = [self.own_floor(stage)]
        if reach := scheme.reach(location.id, measurand, delay_s, reclosing=no_trip is None):
            floors += [_over(factor, reach.current_a, "overreach", "overreach", fault=describe(reach.fault))]
        if no_trip is None:
            for zone in (zone for zone, between in scheme.cable_zones(location.id) if not between):
                currents_a = zone.readings().read(location.id, measurand) * zone.samples.on_cable
                fault = describe(zone.samples.fault(int(currents_a.argmax())))
                floors.append(_over(factor, float(currents_a.max()), "reclosing", "cable", fault=fault))
        else:
            floors += waiting_floor(no_trip, stage, scheme.criteria)
        return highest(*floors)

    def own_floor(self, stage: Stage) -> Bound:
        """The least pickup at which it stays in with no fault, whatever it overreaches."""
        cold = cold_load_floor(self.location, self.scheme.criteria, stage.measures.earth)
        return highest(self.pickups.floor, cold, *inrush_floors(self.location, stage))

    def worthwhile_a(self, measurand: Measurand) -> float:
        """The current for a fault at `instantaneous_reach` along its element, or else its zone's greatest.

        The impedance to the fault, 1/I, grows in proportion to the distance.
        """
        location, share = self.location, self.scheme.criteria.instantaneous_reach
        greatest = location.zone_earth if measurand.earth else location.zone_phase
        ends = set(buses_of(self.scheme.project.element[location.element])) - {location.bus}
        far_a = 0.0
        for zone in self.scheme.own_zones[location.id]:
            currents_a = zone.readings(zone.others(location.id)).read(location.id, measurand)
            far = (index for index, place in enumerate(zone.samples.places) if place.bus in ends)
            at_ends_a = (float(currents_a[zone.samples.place == index].max(initial=0)) for index in far)
            far_a = max(far_a, min(at_ends_a, default=0.0))
        if not greatest or not far_a:
            return greatest.current_a if greatest else 0.0
        return 1 / ((1 - share) / greatest.current_a + share / min(far_a, greatest.current_a))

    def delays(self, stage: Stage) -> Iterator[Bound]:
        """The times for which a definite-time stage at that pickup must wait for what it overreaches."""
        if self.no_trip is None:
            return
        yield from filter(None, [self.no_trip.governing(stage)])
        criteria = self.scheme.criteria_of(self.location.id)
        for delay_s, enough_s in pairwise((0.0, criteria.fuse_margin_s, criteria.relay_margin_s)):
            reach = self.scheme.reach(self.location.id, stage.measures, delay_s, reclosing=False)
            if reach and stage.pickup_a < criteria.instantaneous_factor * reach.current_a:
                fault = describe(reach.fault)
                yield bound(enough_s, "overreach", "reaches", current_a=reach.current_a, fault=fault)


def sectionalizer_pickup(location: RelayLocation) -> Bound:
    least = bound(PICKUPS_A.least, "least-step", "least_step", current_a=PICKUPS_A.least)
    return stepped(highest(least, _over_load(location, LOAD_FACTOR, "load")), PICKUPS_A.step)
