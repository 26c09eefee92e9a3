"""That each setting is one that a relay can take, and that its CTs carry the load."""

import math
from collections.abc import Iterator

from protstudy.checks.rules import Rule, Subject, Worst
from protstudy.devices import PHASE, Stage
from protstudy.devices.kinds import (
    CORE_CT_LEAST_PICKUP,
    CT_FINEST_PICKUP,
    CT_GREATEST_HIGH_SET,
    CT_GREATEST_PICKUP,
)
from protstudy.project.model import Device
from protstudy.verdicts import Check

LONGEST_DELAY_S = 300.0
_Range = tuple[str, float, float, float, str]  # a setting, its value, its least and greatest, and its unit


def range_checks(subject: Subject) -> Iterator[Check]:
    worst: Worst[None, Check] = Worst()
    for stage in subject.device.stages if subject.device.kind.adjustable else ():
        for setting, value, least, greatest, unit in _ranges(subject, stage):
            rule = Rule("setting-range", subject.name, criteria=("dial_min", "dial_max"))
            values = {"function": stage.function.name, "value": value, "least": least, "greatest": greatest}
            rule.show(f"range_{setting}", **values).remedy("range", function=stage.function.name)
            if least:
                worst.offer(None, value / least, rule.at_least(value, least, unit))
            worst.offer(None, greatest / value if value else math.inf, rule.at_most(value, greatest, unit))
    yield from worst.case.values()
    if subject.device.kind.has_cts:
        yield _ct_rating(subject)


def _ranges(subject: Subject, stage: Stage) -> Iterator[_Range]:
    """Those of a typical numerical relay. A maker's curve is taken as that relay offers it."""
    location, row = subject.location, subject.location.row
    steps = subject.scheme.catalogue.time_steps(stage.curve)
    if stage.dial and stage.generic:
        yield "dial", stage.dial, steps.least, steps.greatest, "x"
    if stage.delay_s is not None:
        yield "delay", stage.delay_s, 0.0, LONGEST_DELAY_S, "s"
    core_a = location.core_ct_primary_a if stage.measures.earth else None
    ct_a, column = (core_a, "core_ct_primary_a") if core_a else (location.ct_primary_a, "ct_primary_a")
    if ct_a and stage.measures.is_current and row.given(column) and subject.device.kind.has_cts:
        most = CT_GREATEST_HIGH_SET if stage.high_set or stage.function.further else CT_GREATEST_PICKUP
        least = CORE_CT_LEAST_PICKUP if core_a else CT_FINEST_PICKUP
        yield "pickup", stage.pickup_a, least * ct_a, most * ct_a, "A"
    coil_a = row.coil_a if isinstance(row, Device) and subject.device.kind.recloses_every_trip else None
    if coil_a and stage.measures == PHASE and not stage.function.further:
        yield "coil", stage.pickup_a, 2 * coil_a, 2 * coil_a, "A"


def _ct_rating(subject: Subject) -> Check:
    ct_a, load_a = subject.location.ct_primary_a, subject.location.load_a
    rule = subject.load_rule("ct-rating", load_a, "utilization")
    if ct_a is None or load_a is None:
        return rule.unchecked("no_load" if ct_a else "locked")
    return (
        rule.show("ct_rating", load_a=load_a, ct_a=ct_a)
        .remedy("ct_rating", current_a=load_a)
        .at_most(load_a, ct_a, "A")
    )
