"""Sets a study's verdicts against the brute-force ones."""

import math
from collections import defaultdict
from dataclasses import replace
from functools import cache
from itertools import chain

from tests.oracle import judge
from tests.oracle.curves import devices_of
from tests.oracle.faults import Arrangement
from tests.oracle.networks import THREE_WINDING

# The study interpolates along a line, where the oracle solves. So each may find a hair less than the other.
TOLERANCE = 0.003
JUDGED = ("margin", "sensitivity", "load", "overreach", "conductor-damage", "transformer-damage")


class Blend:
    """Currents part of the way from one fault to another of the same zone."""

    def __init__(self, first, second, share):
        self.protectors, self._parts = first.protectors, (first, second, share)
        self.seen = cache(self._seen)

    def __repr__(self):
        return "between {} and {}, by {:.4f}".format(*self._parts)

    def _seen(self, opened):
        first, second, share = self._parts
        return {
            name: tuple(a + share * (b - a) for a, b in zip(pair, second.seen(opened)[name], strict=True))
            for name, pair in first.seen(opened).items()
        }


def neighbours(fault):
    """The faults toward which currents vary smoothly: by source level, resistance, kind or winding."""
    net, (case, kind, at, ohm) = fault.arrangement, (fault.case, fault.kind, fault.at, fault.ohm)
    yield net.fault("min" if case == "max" else "max", kind, at, ohm)
    if kind in ("3ph", "ll"):
        yield net.fault(case, "ll" if kind == "3ph" else "3ph", at, ohm)
    else:
        yield from (
            net.fault(case, kind, at, r) for r in {0.0, *net.project.options.criteria.earth_fault_ohm} - {ohm}
        )
    for unit in (*net.project.transformers, *net.project.transformers3):
        if unit in net.elements and net.protectors(("element", unit.id)) == fault.protectors:
            yield from (net.fault(case, kind, f"{unit.id}@{end}", ohm) for end in ("hv", "lv"))


def key_of(check):
    """A check of the study as the oracle names it, or None if the oracle has no such rule."""
    part = check.id.split(":")[2:] or [""]
    if (
        check.check not in JUDGED
        or part[0] in ("healthy", "unearthed")
        or (check.check == "load" and part[0])
    ):
        return None
    if check.check == "transformer-damage" and check.subject.startswith(THREE_WINDING):
        return None
    if check.check == "sensitivity":
        part = ["earth" if part[0] == "earth" else "phase"]
    return check.check, check.subject, part[0]


class Oracle:
    """The faults of one network, solved once for any number of settings."""

    def __init__(self, project):
        self.project, self.criteria = project, project.options.criteria
        self.arrangements = {each.name: Arrangement(project, each) for each in project.options.scenarios}
        self.faults = [fault for net in self.arrangements.values() for fault in net.faults()]

    def _findings(self, fault, devices):
        yield from judge.margins(fault, devices, self.criteria)
        yield from judge.sensitivities(fault, devices, self.criteria)
        yield from judge.overreaches(fault, devices, self.criteria)
        yield from judge.damages(fault, devices)

    def _solve(self, ref):
        return self.arrangements[ref.scenario].fault(ref.case, ref.fault, ref.at, ref.ohm)

    def around(self, ref, names, currents_a):
        """The fault that a margin names and, if it lies between two, a fine scan toward each neighbour.

        The scan takes in the points at which one of the named devices carries one of these currents.
        """
        fault = self._solve(ref)
        yield fault
        line, _, percent = ref.at.partition("@")
        if "." in percent:  # an interpolated place, which may lie just short of a pickup's step
            nearby = (min(100, max(0, float(percent) + nudge)) for nudge in (-0.4, -0.1, 0.1, 0.4))
            yield from (self._solve(replace(ref, at=f"{line}@{near:.3f}")) for near in nearby)
        for other in neighbours(fault) if ref.between else ():
            first, second = (each.seen(frozenset(ref.opened)) for each in (fault, other))
            spans = [span for name in names for span in zip(first[name], second[name], strict=True)]
            shares = [(current_a - a) / (b - a) for a, b in spans if a != b for current_a in currents_a]
            shares += [step / 40 for step in range(1, 40)]
            yield from (Blend(fault, other, share) for share in shares if 0 < share < 1)

    def least_margin(self, settings, pair):
        """The least slack of one pair, over the oracle's faults and those that the study finds closest."""
        devices, names = devices_of(self.project, settings), (pair.upstream, pair.downstream)
        faults = [fault for fault in self.faults if pair.downstream in fault.protectors]
        for closest in filter(None, (pair.phase, pair.earth)):
            faults += self.around(closest.fault, names, (closest.upstream_a, closest.downstream_a))
        findings = (found for fault in faults for found in judge.margins(fault, devices, self.criteria))
        return min(slack for key, slack, _ in findings if key[1:] == names)

    def worst(self, settings, checks):
        """The least slack of each rule, and where. It also tries the faults that `checks` name."""
        devices = devices_of(self.project, settings)
        found = [judge.loads(self.project, devices)]
        named = [self._solve(check.fault) for check in checks if check.fault]
        found += [self._findings(fault, devices) for fault in (*self.faults, *named)]
        found += [
            judge.margins(fault, devices, self.criteria)
            for check in checks
            if check.check == "margin"
            for fault in self.around(check.fault, (check.subject, check.other), [check.current_a])
        ]
        worst = defaultdict(lambda: (math.inf, None))
        for key, slack, where in chain.from_iterable(found):
            if slack < worst[key][0]:
                worst[key] = slack, where
        return worst

    def disagreements(self, study):
        """A line for each verdict that the oracle does not share, and each trip that no check foresaw."""
        failed = [check for check in study.findings if check.verdict == "fail"]
        judged = {key: check for check in failed if (key := key_of(check))}
        worst = self.worst(study.settings, judged.values())
        lines = [
            f"false pass {key}: {slack:.4f} at {where}"
            for key, (slack, where) in worst.items()
            if slack < -TOLERANCE and key not in judged
        ]
        lines += [
            f"false fail {check.id}: {check.value} at {check.fault}, but {worst[key]}"
            for key, check in judged.items()
            if worst[key][0] > TOLERANCE
        ]
        made = {key_of(check) for check in study.findings}
        lines += [f"no check {key}" for key in worst if key[0] in ("margin", "load") and key not in made]
        devices = devices_of(self.project, study.settings)
        blamed = {check.subject for check in failed if check.check in ("margin", "overreach")}
        trips = {name: fault for fault in self.faults for name in judge.needless_trips(fault, devices)}
        return lines + [f"{name} trips for {fault}" for name, fault in trips.items() if name not in blamed]
