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
from protstudy.faults.reference import FaultRef, describe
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
    needed_ka = duty_ka and ratings.short_circuit_rating_ka(
        asymmetry * duty_ka, peak_ka or 0.0, location.kv, frequency_hz
    )
    if given_ka is None and duty_ka and not location.locked:
        breaking_ka = needed_ka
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
        needed_ka=needed_ka,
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


def check_breaker(breaker: Breaker, location: RelayLocation) -> Iterator[Check]:
    """`breaking` and `making`. A fuse has the first alone, and a sectionalizer the second.

    The study specifies neither of those, nor anything of a locked device, so their ratings must be given.
    """
    kind, element = KINDS[breaker.kind], location.element
    if breaker.origin == "chosen" and (location.locked or not kind.adjustable):
        for name in ["breaking"] * (not kind.counts) + ["making"] * (not kind.melts):
            duty_ka = breaker.duty_ka and breaker.asymmetry * breaker.duty_ka
            reason = say("equipment.reason.no-rating", device=breaker.device, duty_ka=duty_ka)
            named: dict[str, Any] = {"id": check_id(name, breaker.device), "subject": breaker.device}
            yield Check(check=name, verdict=NOT_CHECKED, reason=reason, rests_on=(breaker.device,), **named)
        return
    ansi, duty_ka = breaker.ansi, breaker.duty_ka and breaker.asymmetry * breaker.duty_ka
    if not kind.counts:
        rating_ka = ansi.capability_ka if ansi else breaker.breaking_ka
        working = ansi.breaking if ansi else _breaking_working(breaker)
        yield _check("breaking", breaker, element, breaker.fault, duty_ka, rating_ka, working)
    if not kind.melts:
        fault = ansi.closing.fault if ansi else breaker.fault
        working = ansi.making if ansi else _making_working(breaker)
        yield _check("making", breaker, element, fault, breaker.duty_peak_ka, breaker.making_ka, working)


def _breaking_working(breaker: Breaker) -> tuple[Message, ...]:
    working = say(
        "equipment.breaking.working",
        duty_ka=breaker.duty_ka,
        kv=breaker.kv,
        duty_mva=breaker.duty_mva,
        rating_ka=breaker.breaking_ka,
        rating_mva=breaker.breaking_mva,
    )
    if breaker.duty_ka and breaker.asymmetry > 1:
        values = {"factor": breaker.asymmetry, "duty_ka": breaker.duty_ka}
        total_ka = breaker.asymmetry * breaker.duty_ka
        working = say("equipment.breaking.asymmetry", working=working, total_ka=total_ka, **values)
    return (working,) if breaker.breaking_ka else ()


def _making_working(breaker: Breaker) -> tuple[Message, ...]:
    working = say(
        "equipment.making.working",
        peak_factor=_ratio(breaker.duty_peak_ka, breaker.duty_ka),
        duty_ka=breaker.duty_ka,
        peak_ka=breaker.duty_peak_ka,
        factor=_ratio(breaker.making_ka, breaker.breaking_ka),
        breaking_ka=breaker.breaking_ka,
        making_ka=breaker.making_ka,
    )
    return (working,) if breaker.making_ka else ()


def check_short_time(breaker: Breaker, location: RelayLocation, device: ProtectiveDevice) -> Iterator[Check]:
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
    whole_ka = breaker.asymmetry * (breaker.duty_ka or seen.current_a / 1000)
    duty_ka = min(whole_ka, magnetic.starts_a[-1] / 1000 if magnetic else math.inf)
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
    fault: FaultRef | None,
    duty_ka: float | None,
    rating_ka: float | None,
    working: tuple[Message, ...],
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
    if not (duty_ka and breaker.duty_ka and fault):
        return replace(check, reason=say("equipment.reason.no-current", device=breaker.device))
    check = replace(check, fault=fault, scenario=fault.scenario, current_a=breaker.duty_ka * 1000)
    lines = [say("equipment.greatest", device=breaker.device, fault=describe(fault)), *working]
    if rating_ka is None:
        check = replace(check, verdict=FAIL, reason=say("equipment.reason.beyond-series", duty_ka=duty_ka))
    else:
        check = replace(check, verdict=verdict_of(duty_ka, rating_ka, at_most=True))
        lines += [say("equipment.rating-chosen")] if breaker.origin == "chosen" else []
    remedy = None
    if check.verdict == FAIL:
        code = "equipment.cure.replace" if breaker.needed_ka else "equipment.cure.limit"
        remedy = say(code, device=breaker.device, needed_ka=breaker.needed_ka)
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
