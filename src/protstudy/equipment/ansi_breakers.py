"""Breakers, fuses and switchgear against their duty by ANSI/IEEE C37.010 and C37.13."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from protstudy.ansi import FaultDuty, factors
from protstudy.coordination.results import RelayLocation
from protstudy.devices import ProtectiveDevice
from protstudy.equipment import ansi_ratings as ratings
from protstudy.equipment.ratings import next_up
from protstudy.equipment.results import AnsiWorking, Breaker, Switchgear
from protstudy.findings import Message, say
from protstudy.parameters.nameplate import LOW_VOLTAGE_KV, ROOT3
from protstudy.project.model import Device, Project


@dataclass(frozen=True)
class _Basis:
    """How one device is rated: on contact parting after `cycles`, or else on the first cycle of its test."""

    kv: float
    frequency_hz: float
    ac_decay: str
    cycles: int | None = None
    test_x_r: float | None = None  # None for a moulded case, whose test goes by its rating
    by_rms: bool = False
    range_factor: float = 1.0
    rated_kv: float | None = None
    total_current: bool = False

    def tested_x_r(self, rating_ka: float) -> float:
        return self.test_x_r or ratings.moulded_case_x_r(rating_ka)

    def current_ka(self, duty: FaultDuty) -> float:
        return duty.interrupting_ka if self.cycles else duty.first_cycle_ka

    def factor(self, duty: FaultDuty, rating_ka: float) -> float:
        if self.cycles:
            return duty.factor(self.ac_decay, self.cycles, self.total_current)
        derating = factors.derating_by_rms if self.by_rms else factors.derating_by_peak
        return derating(duty.first_cycle_x_r, self.tested_x_r(rating_ka))

    def duty_ka(self, duty: FaultDuty, rating_ka: float) -> float:
        return self.current_ka(duty) * self.factor(duty, rating_ka)

    def capability_ka(self, rating_ka: float) -> float:
        return ratings.interrupting_capability_ka(rating_ka, self.range_factor, self.rated_kv, self.kv)

    def latching_ka(self, rating_ka: float, duty: FaultDuty) -> float:
        """At low voltage, the peak of its test. Behind its fuses, a breaker closes on what it interrupts."""
        if self.kv > LOW_VOLTAGE_KV:
            return rating_ka * ratings.latching_factor(self.range_factor, self.frequency_hz)
        tested = factors.peak_factor(self.tested_x_r(rating_ka))
        fused = factors.peak_factor(duty.first_cycle_x_r) / self.factor(duty, rating_ka) * self.by_rms
        return rating_ka * max(tested, fused)

    def least_rating_ka(
        self, series: Sequence[float], duties: Sequence[FaultDuty], makes: bool
    ) -> float | None:
        def covers(ka: float, duty: FaultDuty) -> bool:
            latches = not makes or duty.peak_ka <= self.latching_ka(ka, duty) * (1 + 1e-9)
            return latches and self.duty_ka(duty, ka) <= self.capability_ka(ka) * (1 + 1e-9)

        return next((float(ka) for ka in series if duties and all(covers(ka, each) for each in duties)), None)


def _basis(project: Project, location: RelayLocation, device: ProtectiveDevice, as_given: bool) -> _Basis:
    """As the project rates it, or as a new one would be rated."""
    options, row, kv = project.options, location.row, location.kv
    common = kv, options.frequency_hz, options.criteria.ac_decay
    if device.kind.melts:
        power_fuse = device.kind.limits_current
        x_r = (
            ratings.FUSED_X_R
            if kv <= LOW_VOLTAGE_KV
            else ratings.POWER_FUSE_X_R
            if power_fuse
            else ratings.CUTOUT_X_R
        )
        return _Basis(*common, test_x_r=x_r, by_rms=True)
    assert isinstance(row, Device)
    if kv <= LOW_VOLTAGE_KV:
        tested = {"power": ratings.POWER_BREAKER_X_R, "fused-power": ratings.FUSED_X_R}.get(
            row.construction or ""
        )
        return _Basis(*common, test_x_r=tested, by_rms=row.construction == "fused-power")
    cycles = factors.interrupting_cycles(row.breaker_s or options.criteria.breaker_s, options.frequency_hz)
    if not as_given:
        return _Basis(*common, cycles)
    return _Basis(*common, cycles, None, False, row.range_factor, row.rated_kv, row.total_current)


def rate_breaker(
    project: Project, location: RelayLocation, device: ProtectiveDevice, duties: Sequence[FaultDuty]
) -> Breaker:
    """The duty of one device, and its rating: the project's, or else the least that covers the duty."""
    kind, kv, given_ka, unit = device.kind, location.kv, location.row.breaker_ka, device.trip_unit
    series = ratings.interrupting_series_ka(kv)
    series = tuple(sorted({*ratings.RECLOSER_KA, *series})) if kind.recloses_every_trip else series
    needed_ka = _basis(project, location, device, False).least_rating_ka(series, duties, not kind.melts)
    beyond = unit and needed_ka and needed_ka > unit.greatest_breaking_ka
    rating_ka = given_ka or (None if location.locked or beyond else needed_ka)
    basis, tested_ka = _basis(project, location, device, bool(given_ka)), rating_ka or math.inf
    worst = max(duties, key=lambda each: round(basis.duty_ka(each, tested_ka), 9), default=None)
    crest = max(duties, key=lambda each: round(each.peak_ka, 9), default=None)
    duty_ka = basis.current_ka(worst) if worst else None
    capability_ka = rating_ka and basis.capability_ka(rating_ka)
    making_ka = basis.latching_ka(rating_ka, crest) if rating_ka and crest and not kind.melts else None
    load_a = (location.load_a or 0.0) * project.options.criteria.load_factor
    carried_a = None if kind.melts else max(load_a, location.rated_a or 0.0) or None
    continuous = ratings.RECLOSER_A if kind.recloses_every_trip else ratings.CONTINUOUS_A
    working = None
    if worst and crest:
        breaking = tuple(_breaking_working(basis, worst, rating_ka))
        making = tuple(_making_working(basis, crest, rating_ka, making_ka))
        test_x_r = basis.tested_x_r(tested_ka)
        working = AnsiWorking(worst, crest, basis.cycles, capability_ka, test_x_r, breaking, making)
    return Breaker(
        device=location.id,
        kind=kind.name,
        bus=location.bus,
        kv=kv,
        um_kv=basis.rated_kv or ratings.maximum_voltage_kv(kv),
        duty_ka=duty_ka,
        duty_peak_ka=crest.peak_ka if crest and not kind.melts else None,
        duty_mva=duty_ka and ROOT3 * kv * duty_ka,
        breaking_ka=rating_ka,
        making_ka=making_ka,
        breaking_mva=capability_ka and ROOT3 * kv * capability_ka,
        carried_a=location.load_a if unit else carried_a,
        normal_a=unit.rating_a if unit else next_up(continuous, carried_a),
        origin="chosen" if given_ka is None else "given",
        fault=worst.fault if worst else None,
        asymmetry=basis.factor(worst, tested_ka) if worst else 1.0,
        needed_ka=needed_ka,
        ansi=working,
    )


def _reduction(network: str, current_ka: float, ohm: complex, x_r: float) -> Message:
    values = {"current_ka": current_ka, "x_ohm": ohm.imag, "r_ohm": ohm.real, "x_r": x_r}
    return say("ansi.working.reduction", network=say(f"ansi.network.{network}"), **values)


def _first_cycle(duty: FaultDuty) -> Message:
    return _reduction("first_cycle", duty.first_cycle_ka, duty.first_cycle_ohm, duty.first_cycle_x_r)


def _breaking_working(basis: _Basis, duty: FaultDuty, rating_ka: float | None) -> list[Message]:
    factor, current_ka = basis.factor(duty, rating_ka or math.inf), basis.current_ka(duty)
    if not basis.cycles:
        tested = {"x_r": duty.first_cycle_x_r, "test_x_r": basis.tested_x_r(rating_ka or math.inf)}
        code = "ansi.working.by_rms" if basis.by_rms else "ansi.working.by_peak"
        lines = [
            _first_cycle(duty),
            say(code if factor > 1 else "ansi.working.as_tested", factor=factor, **tested),
        ]
    else:
        rated = duty.x_r, basis.cycles, basis.total_current
        parting, spare = factors.parting(*rated[1:])
        remote = factors.remote_factor(*rated)
        lines = [
            _reduction("interrupting", current_ka, duty.interrupting_ohm, duty.x_r),
            say(
                "ansi.working.remote",
                cycles=basis.cycles,
                parting=parting,
                spare=spare,
                x_r=duty.x_r,
                factor=remote,
            ),
        ]
        if (weight := factors.remote_weight(duty.nacd, basis.ac_decay)) < 1:
            local = factors.local_factor(*rated)
            lines.append(
                say(
                    "ansi.working.local",
                    nacd=duty.nacd,
                    weight=weight,
                    local=local,
                    remote=remote,
                    factor=factor,
                )
            )
    lines.append(say("ansi.working.duty", factor=factor, current_ka=current_ka, duty_ka=factor * current_ka))
    if rating_ka and basis.range_factor > 1:
        values = {"rating_ka": rating_ka, "rated_kv": basis.rated_kv, "kv": basis.kv, "k": basis.range_factor}
        lines.append(say("ansi.working.range", capability_ka=basis.capability_ka(rating_ka), **values))
    elif rating_ka:
        lines.append(say("ansi.working.rating", rating_ka=rating_ka))
    return lines


def _making_working(
    basis: _Basis, duty: FaultDuty, rating_ka: float | None, making_ka: float | None
) -> list[Message]:
    values = {"x_r": duty.first_cycle_x_r, "current_ka": duty.first_cycle_ka, "rms_ka": duty.asymmetrical_ka}
    lines = [_first_cycle(duty), say("ansi.working.peak", peak_ka=duty.peak_ka, **values)]
    if rating_ka and making_ka:
        lines.append(
            say(
                "ansi.working.latching",
                factor=making_ka / rating_ka,
                rating_ka=rating_ka,
                making_ka=making_ka,
            )
        )
    return lines


def rate_switchgear(project: Project, bus: str, duties: Sequence[FaultDuty], heat_a2s: float) -> Switchgear:
    """For the whole of a fault on its bus, with breakers of the usual kind."""
    options, kv = project.options, project.bus[bus].kv
    rated_kv, hz = ratings.maximum_voltage_kv(kv), options.frequency_hz
    cycles = factors.interrupting_cycles(options.criteria.breaker_s, hz) if rated_kv else None
    basis = _Basis(kv, hz, options.criteria.ac_decay, cycles, ratings.FUSED_X_R)
    rated_s = ratings.SHORT_TIME_S if rated_kv else ratings.LOW_VOLTAGE_SHORT_TIME_CYCLES / hz
    series = [ka for ka in ratings.interrupting_series_ka(kv) if (1000 * ka) ** 2 * rated_s >= heat_a2s]
    rating_ka = basis.least_rating_ka(series, duties, makes=True)
    power_frequency_kv, impulse_kv = ratings.VOLTAGE_CLASSES[rated_kv][:2] if rated_kv else (None, None)
    return Switchgear(
        bus=bus,
        kv=kv,
        um_kv=rated_kv,
        power_frequency_kv=power_frequency_kv,
        impulse_kv=impulse_kv,
        duty_ka=max((basis.duty_ka(each, math.inf) for each in duties), default=None),
        duty_peak_ka=max((each.peak_ka for each in duties), default=None),
        short_time_ka=rating_ka,
        short_time_s=rated_s,
        peak_ka=rating_ka and basis.latching_ka(rating_ka, duties[0]),
    )
