"""That each motor is tripped on a stall and on an overload, and starts without too deep a voltage dip."""

import math
from collections.abc import Iterator
from itertools import product

import numpy as np

from protstudy.checks.rules import Rule, doubted
from protstudy.coordination.results import MotorFeeder
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.criteria import Criteria
from protstudy.devices import Devices, injected
from protstudy.devices.measurands import NEGATIVE_SEQUENCE
from protstudy.faults.motor_starts import winding_share
from protstudy.findings import say
from protstudy.project.model import Generator, Source
from protstudy.verdicts import Check

OWN_CHECKS = ("motor-stall", "overload-protection", "motor-unbalance")
OVERLOADS = (3.0, 4.0, 5.0)  # multiples of its rating at which a jammed motor is held to its stall limit
LOST_PHASE = 0.5  # the negative-sequence current of a motor at half load, over its rating


def motor_checks(scheme: ProtectionScheme, devices: Devices) -> Iterator[Check]:
    for name, feeder in scheme.motors.items():
        own = {each: devices[each].last_shot for each in feeder.devices if not devices[each].kind.counts}
        if own and feeder.motor.count == 1:
            yield _stall(feeder, own)
            yield from (rule(feeder, own, scheme.criteria) for rule in (_overload, _unbalance))
        else:
            reason = "motor_group" if feeder.motor.count > 1 else "no_own_device"
            yield from (Rule(check, name).unchecked(reason) for check in OWN_CHECKS)
        yield _dip(scheme, feeder)


def _dip(scheme: ProtectionScheme, feeder: MotorFeeder) -> Check:
    """Fed by generators alone, it depends on their transient reactances."""
    rule = Rule("voltage-dip", feeder.motor.id, scenario=feeder.scenario, criteria=("voltage_dip_pct",))
    rule.show("dip", current_a=feeder.start_a[0], percent=100 * feeder.dip).remedy("dip")
    check, doubt = rule.at_most(100 * feeder.dip, scheme.criteria.voltage_dip_pct, "%"), None
    for topology in scheme.topologies if scheme.project.generators else ():
        node = topology.element_node.get(feeder.motor.id)
        feeding = [topology.element(each) for each in topology.reach([] if node is None else [node])]
        blank = [each.id for each in feeding if isinstance(each, Generator) and not each.x_transient_pct]
        if blank and not any(isinstance(each, Source) for each in feeding):
            doubt = say("reason.no_transient", element=min(blank))
    return doubted(check, doubt)


def _stall(feeder: MotorFeeder, own: Devices) -> Check:
    """The stall time is given at the locked-rotor current, and keeps its I²t at any other."""
    motor = feeder.motor
    if (stall_s := feeder.stall_s) is None:
        return Rule("motor-stall", motor.id).unchecked("no_stall_time")

    def clearing(current_a: float) -> tuple[float, str]:
        return min((float(d.operating_s(injected(current_a))) + d.opening_s, name) for name, d in own.items())

    jammed_a = [each for multiple in OVERLOADS if (each := multiple * feeder.rated_a) < feeder.stall_a[0]]
    cases = [*product((*feeder.stall_a, *jammed_a), [False]), *product(feeder.start_a, [True])]
    current_a, starting = max(
        cases, key=lambda case: min(1e9, clearing(case[0])[0]) / feeder.withstood_s(*case)
    )
    (time_s, name), limit_s = clearing(current_a), feeder.withstood_s(current_a, starting)
    rule = Rule("motor-stall", motor.id, other=name, current_a=current_a, criteria=("breaker_s",))
    if not own[name].knows(earliest=False):
        return rule.unchecked("no_curve", device=name)
    heating_a = current_a * (winding_share(motor) if starting else 1.0)
    if heating_a != current_a:
        rule.show("reduced_voltage", current_a=current_a, heating_a=heating_a)
    rule.show("stall", stall_s=stall_s, locked_a=feeder.locked_a, current_a=heating_a, time_s=limit_s)
    rule.working += own[name].shot_working(name, injected(current_a))
    code = "speed_switch" if (motor.start_s or 0.0) >= limit_s else "stall"
    rule.remedy(code, current_a=current_a, time_s=limit_s)
    reason = say("reason.stall_unseen", other=name, current_a=current_a) if math.isinf(time_s) else None
    check = rule.at_most(time_s, limit_s, "s", reason=reason)
    return doubted(check, None if motor.stall_hot_s else say("reason.no_stall_time"))


def _unbalance(feeder: MotorFeeder, own: Devices, criteria: Criteria) -> Check:
    """A lost phase must be tripped before the rotor has taken I2²·t = K."""
    stages = [
        (name, s) for name, device in own.items() for s in device.stages if s.measures == NEGATIVE_SEQUENCE
    ]
    if not stages:
        return Rule("motor-unbalance", feeder.motor.id).unchecked("no_unbalance_stage")
    current_a, limit_s = LOST_PHASE * feeder.rated_a, criteria.motor_unbalance_s / LOST_PHASE**2
    name, stage = min(stages, key=lambda each: float(each[1].time(current_a)))
    rule = Rule(
        "motor-unbalance", feeder.motor.id, other=name, current_a=current_a, criteria=("motor_unbalance_s",)
    )
    rule.show(
        "lost_phase", current_a=current_a, share=LOST_PHASE, k=criteria.motor_unbalance_s, time_s=limit_s
    )
    rule.working.append(own[name].only([stage]).working(name, lambda _: np.array(current_a)))
    reason = (
        say("reason.unbalance_unseen", other=name)
        if math.isinf(time_s := float(stage.time(current_a)))
        else None
    )
    return rule.remedy("unbalance", current_a=current_a, time_s=limit_s).at_most(
        time_s, limit_s, "s", reason=reason
    )


def _overload(feeder: MotorFeeder, own: Devices, criteria: Criteria) -> Check:
    relays = {name: device for name, device in own.items() if device.kind.adjustable}
    if not relays:
        return Rule("overload-protection", feeder.motor.id).unchecked("fused_motor")
    name = min(relays, key=lambda each: relays[each].sure_from_a)
    pickup_a, factor = relays[name].sure_from_a, criteria.motor_overload_factor
    if relays[name].kind.has_trip_unit and pickup_a > factor * feeder.rated_a:
        return Rule("overload-protection", feeder.motor.id, other=name).unchecked(
            "breaker_motor", current_a=pickup_a
        )
    rule = Rule("overload-protection", feeder.motor.id, other=name, criteria=("motor_overload_factor",))
    values = {
        "current_a": pickup_a,
        "factor": factor,
        "rated_a": feeder.rated_a,
        "limit_a": factor * feeder.rated_a,
    }
    rule.show("guarded", **values).remedy("motor_overload", current_a=factor * feeder.rated_a)
    return rule.at_most(pickup_a, factor * feeder.rated_a, "A")
