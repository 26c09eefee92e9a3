"""The phase pickups that let the equipment carry its rating, worked out from the sources outward."""

import math
from collections.abc import Iterator, Mapping

from protstudy.coordination.results import RelayLocation
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.devices import PHASE, TIME_OVERCURRENT
from protstudy.faults.reference import describe
from protstudy.project.model import Line, Load
from protstudy.selection.constraints.bounds import AllGiven, Bound, bound, step_down, step_up
from protstudy.selection.constraints.pickups import pickup_range

# An impedance-limited earth fault that would leave less than this share of the rating needs a neutral relay.
LEAST_CAPACITY = 0.75


def of_a_line(scheme: ProtectionScheme, location: RelayLocation) -> bool:
    """Whether its capacity is a conductor's, which unlike a winding's yields to the devices upstream."""
    return bool(location.capacity and isinstance(scheme.project.element[location.capacity.element], Line))


def rated_pickups(scheme: ProtectionScheme, given: AllGiven) -> dict[str, Bound]:
    """Each stays sensitive, in its own zones and as a backup, and leaves room under the device upstream."""
    found, expected = {}, dict[str, tuple[float, bool]]()
    relays = [location for location in scheme.locations.values() if location.row.traits.has_curves]
    for location in sorted(relays, key=lambda each: min(t.hops(each.id) for t in scheme.topologies)):
        row, capacity = given[location.id].get(TIME_OVERCURRENT[PHASE].name), location.capacity
        if row and row.pickup_a:
            expected[location.id] = row.pickup_a, True
        elif capacity:
            pickups, line = pickup_range(location, scheme.criteria, PHASE), of_a_line(scheme, location)
            wanted_a = (step_down if line else step_up)(capacity.pickup_a, pickups.step_a)
            values = {"element": capacity.element, "rated_a": capacity.rated_a}
            wish = bound(
                wanted_a, "rating", "capacity", factor=capacity.pickup_a / capacity.rated_a, **values
            )
            limits = [pickups.ceiling] if pickups.ceiling else []
            least = min(
                (*limits, *_limits(scheme, location, expected)), key=lambda each: each.value, default=wish
            )
            if least.value < wanted_a:
                wanted_a = step_down(least.value, pickups.step_a)
                of_load = isinstance(scheme.project.element[location.element], Load)
                key = "load_feeder" if of_load else "capacity_limited"
                wish = bound(wanted_a, least.rule, key, bound=least.reason, most_a=least.value, **values)
            held_down = wish.rule.startswith("pickup")  # by a device upstream, and so those below it are too
            found[location.id], expected[location.id] = (
                wish,
                (
                    max(wanted_a, pickups.least_a),
                    held_down and expected.get(wish.rule.partition(":")[2], (0, False))[1],
                ),
            )
    return found


def _limits(
    scheme: ProtectionScheme, location: RelayLocation, expected: Mapping[str, tuple[float, bool]]
) -> Iterator[Bound]:
    """`expected` has the pickups upstream, each with whether it is given."""
    criteria, line, factor = scheme.criteria, of_a_line(scheme, location), scheme.criteria.sensitivity
    if least := scheme.extremes.through_fault(location.id, "least_backup_phase"):
        values = {"factor": factor, "current_a": least.current_a, "fault": describe(least.fault)}
        yield bound(
            least.current_a / factor / location.starts_at, "backup-sensitivity", "sensitivity", **values
        )
    if location.relay and (own := location.pickup_steps(TIME_OVERCURRENT[PHASE])):
        yield bound(own.greatest, "setting-range", "model_range", model=location.relay.name)
    if location.ct_primary_a and location.row.given("ct_primary_a"):
        most_a = location.ct_primary_a * (1.0 if line else criteria.rating_factor)
        yield bound(most_a, "ct", "ct_rating", ct_a=location.ct_primary_a)
    limited = scheme.extremes.through_fault(location.id, "least_limited")
    if (
        limited
        and location.capacity
        and limited.current_a >= factor * LEAST_CAPACITY * location.capacity.rated_a
    ):
        values = {"factor": factor, "current_a": limited.current_a, "fault": describe(limited.fault)}
        yield bound(limited.current_a / factor / location.starts_at, "sensitivity", "sensitivity", **values)
    for zone in (zone for zone in scheme.own_zones[location.id] if len(zone.primaries) == 1):
        backups = list(zone.protectors.backups[location.id])
        above = [expected.get(name, (0.0 if name in scheme.fuses else math.inf, False)) for name in backups]
        if backups and (line or all(fixed for _, fixed in above)):
            together = sum(
                pickup_a * scheme.locations[name].kv
                for name, (pickup_a, _) in zip(backups, above, strict=True)
            )
            most_a = together / location.kv / criteria.pickup_ratio
            yield bound(most_a, f"pickup:{backups[0]}", "upstream_pickup", other=tuple(backups))


def capacity_cost(scheme: ProtectionScheme, location: RelayLocation, pickup_a: float) -> Iterator[Bound]:
    """What a pickup below a winding's rating leaves of its capacity."""
    capacity = location.capacity
    if capacity and not of_a_line(scheme, location) and (percent := 100 * pickup_a / capacity.pickup_a) < 99:
        carried_a = pickup_a / scheme.criteria.rating_factor
        yield bound(0, "", "capacity_cost", element=capacity.element, current_a=carried_a, percent=percent)
