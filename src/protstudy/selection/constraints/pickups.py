"""The bounds on a pickup: load, inrush and the devices below hold it up, and sensitivity holds it down."""

from collections.abc import Iterator
from dataclasses import dataclass

from protstudy.coordination.pairs import CoordinationPairs
from protstudy.coordination.results import RelayLocation, describe, in_scenario
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.coordination.starting import starting_currents
from protstudy.criteria import Criteria
from protstudy.devices import RESIDUAL, TIME_OVERCURRENT, Measurand, ProtectiveDevice, Stage
from protstudy.devices.stages.counter import LOAD_FACTOR, PICKUPS_A
from protstudy.findings import say
from protstudy.project.model import Project
from protstudy.selection.constraints.bounds import Bound, highest, step_up, stepped
from protstudy.selection.constraints.no_trip import NoTripConstraints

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

    def raised(self, *wishes: Bound | None) -> "PickupRange":
        """With the floor at the highest of these that sensitivity allows."""
        top_a = self.ceiling.value if self.ceiling else float("inf")
        allowed = [
            wish for wish in wishes if wish and self.least_a < step_up(wish.value, self.step_a) <= top_a
        ]
        return PickupRange(highest(self.floor, *allowed), self.ceiling, self.step_a)


def pickup_range(location: RelayLocation, criteria: Criteria, measurand: Measurand) -> PickupRange:
    """That of a time-overcurrent stage."""
    kind, earth, ceiling = location.row.traits, measurand.earth, None
    if least := location.least_earth if earth else location.least_phase:
        factor = getattr(criteria, kind.sensitivity)
        reason = say(
            "setting.sensitivity", current_a=least.current_a, factor=factor, fault=describe(least.fault)
        )
        ceiling = Bound(least.current_a / factor, "sensitivity", reason, least.fault.scenario)
    core_a = location.core_ct_primary_a if earth else None
    ct_a = core_a or location.ct_primary_a or 0.0
    least_a, _, step_a = kind.pickup_steps(earth, ct_a, core_balance=bool(core_a))
    lowest = Bound(least_a, "least-step", say("setting.least_step", current_a=least_a))
    if kind.has_cts:
        lowest = Bound(least_a, "ct", say("setting.ct", percent=100 * least_a / ct_a, ct_a=ct_a))
    reason = say("setting.unbalance", factor=criteria.unbalance_factor, current_a=location.unbalance_a)
    unbalance = Bound(criteria.unbalance_factor * location.unbalance_a, "unbalance", reason)
    return PickupRange(
        highest(lowest, unbalance if earth else _load_floor(location, criteria, ceiling, step_a)),
        ceiling,
        step_a,
    )


def _load_floor(
    location: RelayLocation, criteria: Criteria, ceiling: Bound | None, step_a: float
) -> Bound | None:
    """With no load given, the element's or the CT's rating stands in, as far as sensitivity allows."""
    factor, coil_factor = criteria.load_factor, location.row.traits.least_load_factor
    if location.load_a is not None:
        factor, scenario = max(factor, coil_factor), location.load_scenario
        reason = say(
            "setting.coil" if coil_factor else "setting.load", factor=factor, current_a=location.load_a
        )
        return Bound(factor * location.load_a, "load", in_scenario(reason, scenario), scenario)
    rating_a = location.rated_a or location.ct_primary_a
    if ceiling and (rating_a is None or factor * rating_a > ceiling.value - step_a):
        return Bound(
            ceiling.value - step_a * 0.999, "sensitivity", say("setting.no_load", bound=ceiling.reason)
        )
    return (
        Bound(factor * rating_a, "rating", say("setting.rating", factor=factor, current_a=rating_a))
        if rating_a
        else None
    )


def downstream_pickups(
    pairs: CoordinationPairs, primary: ProtectiveDevice, name: str
) -> Iterator[tuple[Measurand, Bound]]:
    """A backup in series should not pick up on a current that its primary ignores."""
    for measurand, function in TIME_OVERCURRENT.items():
        if (stage := primary.stage(function)) and (
            below_a := pairs.readings.read(pairs.downstream, measurand)
        ).any():
            ratio = pairs.readings.read(name, measurand)[below_a > 0] / below_a[below_a > 0]
            if 0 < ratio.max() <= IN_SERIES * ratio.min():
                pickup_a = round(stage.pickup_a * float(ratio.min()), 3)
                reason = say("setting.downstream_pickup", other=pairs.downstream, current_a=pickup_a)
                yield measurand, Bound(pickup_a, f"pickup:{pairs.downstream}", reason)


def backfeed_floor(pairs: CoordinationPairs, name: str, criteria: Criteria) -> Bound:
    """An earth stage on a healthy feeder lies above what that feeder returns to an earth fault elsewhere."""
    factor, current_a = (
        criteria.instantaneous_factor,
        float(pairs.readings.read(name, RESIDUAL).max(initial=0)),
    )
    reason = say("setting.backfeed", factor=factor, current_a=current_a, other=pairs.downstream)
    return Bound(factor * current_a, f"backfeed:{pairs.downstream}", reason)


def inrush_floors(
    project: Project, location: RelayLocation, delay_s: float, earth: bool = False
) -> Iterator[Bound]:
    """The starting currents that last longer than a stage's delay. A motor's has no residual."""
    for start in starting_currents(project, location, location.row.traits):
        if (start.time_s is None or delay_s < start.time_s) and not (earth and start.motor):
            reason = say("setting.tolerance", factor=PICKUP_TOLERANCE, start=start.words)
            yield Bound(PICKUP_TOLERANCE * start.current_a, "inrush", reason)


def instantaneous_floor(
    scheme: ProtectionScheme,
    location: RelayLocation,
    stage: Stage,
    pickups: PickupRange,
    no_trip: NoTripConstraints | None,
) -> Bound:
    """The least pickup of a relay's stage with that delay. One with no `no_trip` recloses, and waits for none."""
    criteria, measurand, delay_s, floors = (
        scheme.criteria,
        stage.measures,
        stage.delay_s or 0.0,
        [pickups.floor],
    )
    factor = criteria.instantaneous_factor
    if reach := scheme.reach(location.id, measurand, delay_s, reclosing=no_trip is None):
        reason = say(
            "setting.overreach", factor=factor, current_a=reach.current_a, fault=describe(reach.fault)
        )
        floors.append(Bound(factor * reach.current_a, "overreach", reason))
    load_a = location.unbalance_a if measurand.earth else location.load_a or location.rated_a or 0.0
    reason = say("setting.cold_load", factor=criteria.cold_load_factor, current_a=load_a)
    floors.append(Bound(criteria.cold_load_factor * load_a + pickups.step_a * 1e-6, "cold-load", reason))
    floors += inrush_floors(scheme.project, location, delay_s, measurand.earth)
    if no_trip is None:
        for zone in (zone for zone, between in scheme.cable_zones(location.id) if not between):
            currents_a = zone.readings().read(location.id, measurand) * zone.samples.on_cable
            current_a, fault = float(currents_a.max()), describe(zone.samples.fault(int(currents_a.argmax())))
            floors.append(
                Bound(
                    factor * current_a,
                    "reclosing",
                    say("setting.cable", factor=factor, current_a=current_a, fault=fault),
                )
            )
    elif len(longer := no_trip.only(no_trip.duration_s.sum(axis=0) > delay_s + 1e-9)):
        currents_a = longer.of(measurand).max(axis=0)
        floors.append(longer.explain(int(currents_a.argmax()), measurand, factor * float(currents_a.max())))
    return highest(*floors)


def sectionalizer_pickup(location: RelayLocation) -> Bound:
    least = Bound(PICKUPS_A.least, "least-step", say("setting.least_step", current_a=PICKUPS_A.least))
    load_a = location.load_a or 0.0
    reason = in_scenario(say("setting.load", factor=LOAD_FACTOR, current_a=load_a), location.load_scenario)
    return stepped(highest(least, Bound(LOAD_FACTOR * load_a, "load", reason)), PICKUPS_A.step)
