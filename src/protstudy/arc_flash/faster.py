"""The stage that would make a device trip sooner on an arcing current."""

import math
from dataclasses import replace

from protstudy.coordination.scheme import ProtectionScheme
from protstudy.devices import INSTANTANEOUS, PHASE, Devices, ProtectiveDevice, Stage, function_named, injected
from protstudy.devices.functions import LONG_TIME, MAGNETIC, SHORT_TIME
from protstudy.devices.stages.definite_time import DEFINITE_TIME
from protstudy.devices.trip_units import TripUnit

PICKUP_MARGIN = 1.1  # the least arcing current, over that from which the stage is sure to operate


def can_be_set(scheme: ProtectionScheme, devices: Devices, name: str) -> bool:
    """Not a fuse, a miniature breaker, a hydraulic recloser, or somebody else's device."""
    device = devices[name]
    fixed = (device.trip_unit and device.trip_unit.fixed) or device.kind.least_load_factor
    return device.kind.adjustable and not (fixed or scheme.locations[name].locked)


def faster_stage(
    scheme: ProtectionScheme, devices: Devices, name: str, arcing_a: float, delay_s: float
) -> Stage | None:
    """With the highest pickup that sees this current, and at most this delay.

    None, if the device has no such step, if its load would trip it, or if it is as fast already.
    """
    if not can_be_set(scheme, devices, name):
        return None
    device, location, most_a = devices[name], scheme.locations[name], arcing_a / PICKUP_MARGIN
    if device.trip_unit:
        stage = _release(device, device.trip_unit, most_a, delay_s)
    else:
        stage = _high_set(scheme, name, device, most_a, delay_s)
    if not stage or stage.starts_a[0] <= scheme.criteria.load_factor * (location.load_a or 0.0):
        return None
    return stage if stage.time(arcing_a) < device.last_shot.operating_s(injected(arcing_a)) else None


def _release(device: ProtectiveDevice, unit: TripUnit, most_a: float, delay_s: float) -> Stage | None:
    """S where a delay is wanted and the unit has one, and otherwise I. No pickup is raised."""
    long_time = device.stage(LONG_TIME)
    delays_s = [each for each in unit.delays_s(SHORT_TIME) if each <= delay_s]
    for function in (SHORT_TIME, MAGNETIC) if any(delays_s) else (MAGNETIC, SHORT_TIME):
        old = device.stage(function)
        own_s = min(delays_s[-1], old.delay_s or 0.0 if old else math.inf) if delays_s else None
        for pickup_a in reversed(unit.pickups_a(function, long_time.pickup_a if long_time else 0.0)):
            stage = unit.stage(function, pickup_a, own_s if function == SHORT_TIME else None)
            if (
                function in unit.releases
                and stage.starts_a[-1] <= most_a
                and (not old or pickup_a <= old.pickup_a)
            ):
                return stage
    return None


def _high_set(
    scheme: ProtectionScheme, name: str, device: ProtectiveDevice, most_a: float, delay_s: float
) -> Stage | None:
    """Its 50 if that is free, and otherwise the first further stage that is."""
    location, first = scheme.locations[name], INSTANTANEOUS[PHASE]
    further = (function_named(f"{first.name}-{number}") for number in range(2, 10))
    free = (each for each in (*[first] * (not device.recloses), *further) if not device.stage(each))
    if not (function := next(free, None)):
        return None
    steps = location.pickup_steps(function, DEFINITE_TIME) or device.kind.pickup_steps(
        False, location.ct_primary_a or 1.0, False
    )
    # Whole amperes, where the steps are finer than that.
    pickup_a = round(math.floor((math.floor(most_a) if most_a > 20 else most_a) / steps.step) * steps.step, 6)
    own_s = max(delay_s, scheme.criteria_of(name).instantaneous_s)
    return scheme.catalogue.stage(function, DEFINITE_TIME, pickup_a, delay_s=own_s) if pickup_a else None


def is_delayed(scheme: ProtectionScheme, name: str, stage: Stage) -> bool:
    return (stage.delay_s or 0.0) > scheme.criteria_of(name).instantaneous_s


def with_stage(device: ProtectiveDevice, stage: Stage, maintenance: bool) -> ProtectiveDevice:
    """In maintenance mode it does not reclose."""
    stages = (*(each for each in device.stages if each.function != stage.function), stage)
    return device.only(stages) if maintenance else replace(device, stages=stages)
