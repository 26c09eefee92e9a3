"""Breakers, reclosers, fuses and switchgear against their short-circuit duty."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from protstudy.checks.rules import Rule
from protstudy.coordination.results import RelayLocation
from protstudy.devices import KINDS, ProtectiveDevice
from protstudy.devices.functions import MAGNETIC, SHORT_TIME
from protstudy.equipment import ratings
from protstudy.equipment.levels import Level
from protstudy.equipment.results import Breaker, Switchgear
from protstudy.faults.reference import describe
from protstudy.findings import Message, say
from protstudy.parameters.nameplate import LOW_VOLTAGE_KV
from protstudy.project.model import Device, Generator, Project
from protstudy.verdicts import FAIL, NOT_CHECKED, Check, check_id, verdict_of

# A generator's R/X is taken as no less than the smallest that IEC 60909 uses for its peak current.
_LEAST_GENERATOR_R_X = 0.05
_FULL_OFFSET = 2 * math.sqrt(2)
SHORT_TIME_S = 1.0


def rate_breaker(
    project: Project, location: RelayLocation, device: ProtectiveDevice, levels: Mapping[str, Level]
) -> Breaker:
    """The duty of one device, and its rating: the project's, or else the least that covers the duty."""
    frequency_hz, kind = project.options.frequency_hz, device.kind
    seen = location.greatest_phase
    duty_ka = seen.current_a / 1000 if seen else None
    peak_ka = _peak_ka(project, location, duty_ka, levels) if duty_ka and not kind.melts else None
    breaking_ka = given_ka = location.row.breaker_ka
    asymmetry = 1.0
    if peak_ka and duty_ka and kind.adjustable and location.kv > LOW_VOLTAGE_KV:
        asymmetry = ratings.asymmetry_factor(
            peak_ka / duty_ka, project.options.criteria.contact_parting_s, frequency_hz
        )
    if given_ka is None and duty_ka and not location.locked:
        breaking_ka = ratings.short_circuit_rating_ka(
            asymmetry * duty_ka, peak_ka or 0.0, location.kv, frequency_hz
        )
        if breaking_ka and device.trip_unit and breaking_ka > device.trip_unit.greatest_breaking_ka:
            breaking_ka = None
    making_ka = carried_a = None
    if not kind.melts:
        making_ka = breaking_ka and breaking_ka * ratings.making_factor(
            breaking_ka, location.kv, frequency_hz
        )
        load_a = (location.load_a or 0.0) * project.options.criteria.load_factor
        carried_a = max(load_a, location.rated_a or 0.0) or None
    coil_a = location.row.coil_a if isinstance(location.row, Device) and kind.recloses_every_trip else None
    own_a = device.trip_unit.rating_a if device.trip_unit else coil_a  # a series coil carries the load
    return Breaker(
        device=location.id,
        kind=kind.name,
        bus=location.bus,
        kv=location.kv,
        um_kv=ratings.highest_voltage_kv(location.kv),
        duty_ka=duty_ka,
        duty_peak_ka=peak_ka,
        duty_mva=duty_ka and math.sqrt(3) * location.kv * duty_ka,
        breaking_ka=breaking_ka,
        making_ka=making_ka,
        breaking_mva=breaking_ka and math.sqrt(3) * location.kv * breaking_ka,
        carried_a=location.load_a if own_a else carried_a,
        normal_a=own_a or ratings.next_up(ratings.NORMAL_A, carried_a),
        origin="chosen" if given_ka is None else "given",
        fault=seen.fault if seen else None,
        asymmetry=asymmetry,
    )


def _peak_ka(project: Project, location: RelayLocation, duty_ka: float, levels: Mapping[str, Level]) -> float:
    """By the greatest ip/Ik of the device's bus, the fault's bus and its generator, if it has one.

    A current that is part of the bus's own fault level peaks no higher than that level does.
    """
    buses = [location.bus, location.greatest_phase.fault.bus] if location.greatest_phase else []
    factors = [factor for bus in buses if bus in levels and (factor := levels[bus].peak_factor)]
    element = project.element.get(location.element)
    if isinstance(element, Generator):
        r_x = max(_LEAST_GENERATOR_R_X, element.r_pct / element.x1_pct)
        factors.append(math.sqrt(2) * (1.02 + 0.98 * math.exp(-3 * r_x)))
    peak_ka, level = duty_ka * max(factors, default=_FULL_OFFSET), levels.get(location.bus)
    if level and duty_ka <= level.ik_ka * (1 + 1e-9) and not isinstance(element, Generator):
        return min(peak_ka, level.ip_ka)
    return peak_ka


def check_breaker(breaker: Breaker, location: RelayLocation, frequency_hz: float) -> Iterator[Check]:
    """`breaking` and `making`. A fuse has the first alone, and a sectionalizer the second.

    The study specifies neither of those, nor anything of a locked device, so their ratings must be given.
    """
    kind, element = KINDS[breaker.kind], location.element
    if breaker.origin == "chosen" and (location.locked or not kind.adjustable):
        for name in ["breaking"] * (not kind.counts) + ["making"] * (not kind.melts):
            reason = say("equipment.reason.no-rating", device=breaker.device, duty_ka=breaker.duty_ka)
            named: dict[str, Any] = {"id": check_id(name, breaker.device), "subject": breaker.device}
            yield Check(check=name, verdict=NOT_CHECKED, reason=reason, rests_on=(breaker.device,), **named)
        return
    breaking = say(
        "equipment.breaking.working",
        duty_ka=breaker.duty_ka,
        kv=breaker.kv,
        duty_mva=breaker.duty_mva,
        rating_ka=breaker.breaking_ka,
        rating_mva=breaker.breaking_mva,
    )
    duty_ka = breaker.duty_ka and breaker.asymmetry * breaker.duty_ka
    if breaker.asymmetry > 1:
        values = {"factor": breaker.asymmetry, "duty_ka": breaker.duty_ka, "total_ka": duty_ka}
        breaking = say("equipment.breaking.asymmetry", working=breaking, **values)
    if not kind.counts:
        yield _check("breaking", breaker, element, duty_ka, breaker.breaking_ka, breaking, frequency_hz)
    if not kind.melts:
        making = say(
            "equipment.making.working",
            peak_factor=_ratio(breaker.duty_peak_ka, breaker.duty_ka),
            duty_ka=breaker.duty_ka,
            peak_ka=breaker.duty_peak_ka,
            factor=_ratio(breaker.making_ka, breaker.breaking_ka),
            breaking_ka=breaker.breaking_ka,
            making_ka=breaker.making_ka,
        )
        yield _check(
            "making", breaker, element, breaker.duty_peak_ka, breaker.making_ka, making, frequency_hz
        )


def check_short_time(location: RelayLocation, device: ProtectiveDevice) -> Iterator[Check]:
    """A breaker that waits on S carries the whole fault meanwhile, unless I trips first."""
    delayed, magnetic, seen = device.stage(SHORT_TIME), device.stage(MAGNETIC), location.greatest_phase
    if not (device.trip_unit and isinstance(row := location.row, Device)) or device.trip_unit.fixed:
        return
    if (magnetic and not (delayed and delayed.delay_s)) or (delayed and not delayed.delay_s):
        return
    rule = Rule("short-time", location.id)
    if not seen:
        yield replace(
            rule.unchecked("no_icw", current_ka=None),
            reason=say("equipment.reason.no-current", device=row.id),
        )
        return
    duty_ka = min(seen.current_a, magnetic.starts_a[-1] if magnetic else math.inf) / 1000
    if not row.icw_ka:
        yield rule.unchecked("no_icw", current_ka=duty_ka)
        return
    rule.at(seen.fault, seen.current_a).show("short_time", current_ka=duty_ka, rating_ka=row.icw_ka)
    yield rule.remedy("short_time", current_ka=duty_ka).at_most(duty_ka, row.icw_ka, "kA")


def _ratio(value: float | None, base: float | None) -> float | None:
    return value / base if value and base else None


def _check(
    name: str,
    breaker: Breaker,
    element: str,
    duty_ka: float | None,
    rating_ka: float | None,
    working: Message,
    frequency_hz: float,
) -> Check:
    check = Check(
        id=check_id(name, breaker.device),
        check=name,
        subject=breaker.device,
        verdict=NOT_CHECKED,
        value=duty_ka,
        limit=rating_ka,
        unit="kA",
        at_most=True,
        rests_on=tuple(dict.fromkeys((breaker.device, element))),
    )
    if not (duty_ka and breaker.duty_ka and breaker.fault):
        return replace(check, reason=say("equipment.reason.no-current", device=breaker.device))
    check = replace(
        check, fault=breaker.fault, scenario=breaker.fault.scenario, current_a=breaker.duty_ka * 1000
    )
    lines = [say("equipment.greatest", device=breaker.device, fault=describe(breaker.fault))]
    if rating_ka is None:
        check = replace(check, verdict=FAIL, reason=say("equipment.reason.beyond-series", duty_ka=duty_ka))
    else:
        check = replace(check, verdict=verdict_of(duty_ka, rating_ka, at_most=True))
        lines += [working, *([say("equipment.rating-chosen")] if breaker.origin == "chosen" else [])]
    remedy = None
    if check.verdict == FAIL:
        peak_ka = breaker.duty_peak_ka or 0.0
        needed_ka = ratings.short_circuit_rating_ka(
            breaker.asymmetry * breaker.duty_ka, peak_ka, breaker.kv, frequency_hz
        )
        code = "equipment.cure.replace" if needed_ka else "equipment.cure.limit"
        remedy = say(code, device=breaker.device, needed_ka=needed_ka)
    return replace(check, working=tuple(lines), remedy=remedy)


def rate_switchgear(project: Project, bus: str, level: Level | None, heat_a2s: float) -> Switchgear:
    """A busbar carries the whole of a fault on it, for as long as the protection takes to clear it."""
    kv, options = project.bus[bus].kv, project.options
    um_kv = ratings.highest_voltage_kv(kv)
    power_frequency_kv, impulse_kv = ratings.INSULATION_KV[um_kv] if um_kv else (None, None)
    rating_ka, rated_s = None, max(SHORT_TIME_S, options.fault_duration_s)
    if level and level.ik_ka:
        rating_ka = ratings.short_circuit_rating_ka(
            max(level.ik_ka, level.ith_ka, math.sqrt(heat_a2s / rated_s) / 1000),
            level.ip_ka,
            kv,
            options.frequency_hz,
        )
    return Switchgear(
        bus=bus,
        kv=kv,
        um_kv=um_kv,
        power_frequency_kv=power_frequency_kv,
        impulse_kv=impulse_kv,
        duty_ka=level.ik_ka if level else None,
        duty_peak_ka=level.ip_ka if level else None,
        short_time_ka=rating_ka,
        short_time_s=rated_s,
        peak_ka=rating_ka and rating_ka * ratings.making_factor(rating_ka, kv, options.frequency_hz),
    )
