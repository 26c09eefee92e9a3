"""That each motor is tripped on a stall and on an overload, and starts without too deep a voltage dip."""

import math
from collections.abc import Iterator

from protstudy.checks.rules import Rule, doubted
from protstudy.coordination.results import MotorFeeder
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.criteria import Criteria
from protstudy.devices import PHASE, Devices, injected
from protstudy.findings import say
from protstudy.verdicts import Check


def motor_checks(scheme: ProtectionScheme, devices: Devices) -> Iterator[Check]:
    for name, feeder in scheme.motors.items():
        own = {each: devices[each].last_shot for each in feeder.devices if not devices[each].kind.counts}
        if own and feeder.motor.count == 1:
            yield from (_stall(feeder, own), _overload(feeder, own, scheme.criteria))
        else:
            reason = "motor_group" if feeder.motor.count > 1 else "no_own_device"
            yield from (
                Rule(check, name).unchecked(reason) for check in ("motor-stall", "overload-protection")
            )
        rule = Rule("voltage-dip", name, scenario=feeder.scenario, criteria=("voltage_dip_pct",)).remedy(
            "dip"
        )
        rule.show("dip", current_a=feeder.start_a[0], percent=100 * feeder.dip)
        yield rule.at_most(100 * feeder.dip, scheme.criteria.voltage_dip_pct, "%")


def _stall(feeder: MotorFeeder, own: Devices) -> Check:
    """The stall time is given at the locked-rotor current, and keeps its I²t at any other."""
    motor = feeder.motor
    if (stall_s := feeder.stall_s) is None:
        return Rule("motor-stall", motor.id).unchecked("no_stall_time")

    def clearing(current_a: float) -> tuple[float, str]:
        return min((float(d.operating_s(injected(current_a))) + d.opening_s, name) for name, d in own.items())

    current_a = max((*feeder.stall_a, *feeder.start_a), key=lambda amperes: clearing(amperes)[0] * amperes**2)
    (time_s, name), limit_s = clearing(current_a), stall_s * (feeder.locked_a / current_a) ** 2
    rule = Rule("motor-stall", motor.id, other=name, current_a=current_a, criteria=("breaker_s",))
    if not own[name].knows(earliest=False):
        return rule.unchecked("no_curve", device=name)
    rule.show("stall", stall_s=stall_s, locked_a=feeder.locked_a, current_a=current_a, time_s=limit_s)
    rule.working += own[name].shot_working(name, injected(current_a))
    rule.remedy(
        "speed_switch" if (motor.start_s or 0.0) >= stall_s else "stall", current_a=current_a, time_s=limit_s
    )
    reason = say("reason.stall_unseen", other=name, current_a=current_a) if math.isinf(time_s) else None
    check = rule.at_most(time_s, limit_s, "s", reason=reason)
    return doubted(check, None if motor.stall_hot_s else say("reason.no_stall_time"))


def _overload(feeder: MotorFeeder, own: Devices, criteria: Criteria) -> Check:
    relays = {name: device for name, device in own.items() if device.kind.adjustable}
    if not relays:
        return Rule("overload-protection", feeder.motor.id).unchecked("fused_motor")
    name = min(relays, key=lambda each: relays[each].idle_up_to_a(PHASE))
    pickup_a, factor = relays[name].idle_up_to_a(PHASE), criteria.motor_overload_factor
    rule = Rule("overload-protection", feeder.motor.id, other=name, criteria=("motor_overload_factor",))
    values = {
        "current_a": pickup_a,
        "factor": factor,
        "rated_a": feeder.rated_a,
        "limit_a": factor * feeder.rated_a,
    }
    rule.show("guarded", **values).remedy("motor_overload", current_a=factor * feeder.rated_a)
    return rule.at_most(pickup_a, factor * feeder.rated_a, "A")
