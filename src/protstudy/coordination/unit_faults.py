"""The faults by which a transformer's differential stages are set and judged."""

import math
from collections.abc import Iterator

from protstudy.coordination.duties import UnitZone
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.coordination.zone import Zone
from protstudy.devices.stages.differential import tap_mismatch

RELAY_ERROR = 0.05  # with the magnetising current
SECOND_HARMONIC_PCT = 15.0


def inside(scheme: ProtectionScheme, unit: UnitZone) -> Iterator[Zone]:
    """The transformer's zone in each scenario."""
    return (zone for zone in scheme.zones if not zone.samples.unit and unit.transformer.id in zone.elements)


def outside(scheme: ProtectionScheme, unit: UnitZone) -> Iterator[Zone]:
    """The zones next to it, whose faults are the greatest that pass through."""
    near = {each.beyond for zone in inside(scheme, unit) for each in zone.region.boundaries}
    return (zone for zone in scheme.zones if zone.region in near and not zone.samples.unit)


def false_share(scheme: ProtectionScheme, unit: UnitZone) -> float:
    """The differential current that taps, CTs and the relay can make, over the restraint."""
    return tap_mismatch(unit.tap_pct) + scheme.criteria.ct_error + RELAY_ERROR


def inrush_pu(scheme: ProtectionScheme, unit: UnitZone) -> float:
    """Its own, as far as the network lets it flow."""
    starts = scheme.locations[unit.sides[0].device].starts
    limited_a = max((start.current_a for start in starts if not start.motor), default=math.inf)
    return min(
        max(multiple for multiple, _ in scheme.criteria.relay_inrush), limited_a / unit.sides[0].rated_a
    )
