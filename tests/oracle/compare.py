"""Sets a study's verdicts against the brute-force ones."""

import math
from collections import defaultdict
from dataclasses import replace
from functools import cache
from itertools import chain

from tests.oracle import judge, radial
from tests.oracle.curves import devices_of
from tests.oracle.faults import Arrangement
from tests.oracle.networks import THREE_WINDING
from tests.oracle.reclosing import reclosing_rules

# The study interpolates along a line, where the oracle solves. So each may find a hair less than the other.
TOLERANCE = 0.003
JUDGED = (
    *("margin", "sensitivity", "load", "overreach", "conductor-damage", "transformer-damage"),
    *("screen-damage", "fuse-saving", "sectionalizer", "ct-rating"),
)
IF_RADIAL = (
    "motor-start",
    "motor-stall",
    "motor-unbalance",
    "voltage-dip",
    "inrush",
    "overload",
    "overload-protection",
    "setting-range",
)


class Blend:
    """Currents part of the way from one fault to another of the same zone."""

    def __init__(self, first, second, share):
        self.protectors, self._parts = first.protectors, (first, second, share)
        self.seen, self.arrangement = cache(self._seen), first.arrangement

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
        check.check not in (*JUDGED, *IF_RADIAL)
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

    def __init__(self, project, is_radial):
        self.project, self.criteria = project, project.options.criteria
        self.tree = radial.Tree(project) if is_radial else None
        self.arrangements = {each.name: Arrangement(project, each) for each in project.options.scenarios}
        self.faults = [fault for net in self.arrangements.values() for fault in net.faults()]
        self.resistive = [fault for net in self.arrangements.values() for fault in net.resistive_faults()]
        self.in_units = [fault for net in self.arrangements.values() for fault in net.unit_faults()]
        self.units = {unit.id for unit in project.distribution_transformers}

    def key_of(self, check):
        """Of a distribution transformer it judges the margins, damage and overload protection alone."""
        if check.check in IF_RADIAL and not self.tree:
            return None
        if check.subject in self.units and check.check not in ("transformer-damage", "overload-protection"):
            return None
        fused = any(row.id == check.subject and row.kind == "fuse" for row in self.project.devices)
        return None if fused and check.check == "inrush" else key_of(check)

    def _of_the_tree(self, devices):
        (net,) = self.arrangements.values()
        for rule in (radial.motors, radial.overloads, radial.ranges):
            yield from rule(self.tree, devices)
        yield from radial.inrush(self.tree, devices, lambda bus: net.fault("max", "3ph", bus, 0.0).total_a)

    def _margins(self, devices):
        """Those of faults through a resistance, and beyond distribution transformers' fuses."""
        for fault in self.resistive:
            yield from judge.crossings(fault, devices, self.criteria)
        for fault in self.in_units:
            yield from judge.margins(fault, devices, self.criteria)

    def _findings(self, fault, devices):
        yield from judge.margins(fault, devices, self.criteria)
        yield from judge.sensitivities(fault, devices, self.criteria)
        yield from judge.overreaches(fault, devices, self.criteria)
        yield from judge.damages(fault, devices)
        yield from reclosing_rules(fault, devices)

    def _solve(self, ref):
        return self.arrangements[ref.scenario].fault(ref.case, ref.fault, ref.at, ref.ohm)

    def around(self, ref, names, currents_a):
        """The fault that a margin names and, if it lies between two, a fine scan toward each neighbour.

        The scan takes in the points at which one of the named devices carries one of these currents.
        """
        fault = self._solve(ref)
        yield fault
        if ref.ohm not in (0.0, *self.criteria.earth_fault_ohm):  # it may lie just short of a pickup's step
            yield from (self._solve(replace(ref, ohm=ref.ohm * share)) for share in (0.999, 1.001))
            return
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

    def least_margin(self, settings, pair, flat_above):
        """The least slack of one pair, over the oracle's faults and those that the study finds closest."""
        devices, names = devices_of(self.project, settings, flat_above), (pair.upstream, pair.downstream)
        faults = [fault for fault in self.faults if pair.downstream in fault.protectors]
        for closest in filter(None, (pair.phase, pair.earth) * (pair.downstream not in self.units)):
            faults += self.around(closest.fault, names, (closest.upstream_a, closest.downstream_a))
        findings = (found for fault in faults for found in judge.margins(fault, devices, self.criteria))
        return min(slack for key, slack, _ in chain(findings, self._margins(devices)) if key[1:] == names)

    def worst(self, settings, checks):
        """The least slack of each rule, and where. It also tries the faults that `checks` name."""
        devices = devices_of(self.project, settings)
        found = [judge.loads(self.project, devices), self._margins(devices)]
        found += [judge.unit_damages(self.in_units, devices), self._of_the_tree(devices) if self.tree else ()]
        checks = [check for check in checks if check.fault and not {check.subject, check.other} & self.units]
        named = [self._solve(check.fault) for check in checks if check.check != "margin"]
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
        judged = {key: check for check in failed if (key := self.key_of(check))}
        worst = self.worst(study.settings, judged.values())
        unseen = any(check.check == "sensitivity" for check in failed)
        lines = [
            f"false pass {key}: {slack:.4f} at {where}"
            for key, (slack, where) in worst.items()
            if slack < -TOLERANCE and key not in judged and not (key[2] == judge.NEVER_CLEARED and unseen)
        ]
        lines += [
            f"false fail {check.id}: {check.value} at {check.fault}, but {worst[key]}"
            for key, check in judged.items()
            if min(worst[key][0], worst.get((*key[:2], judge.NEVER_CLEARED), (math.inf,))[0]) > TOLERANCE
        ]
        made = {key_of(check) for check in study.findings}
        lines += [
            f"no check {key}" for key in worst if key[0] in ("margin", "load", *IF_RADIAL) and key not in made
        ]
        devices = devices_of(self.project, study.settings)
        blamed = {check.subject for check in failed if check.check in ("margin", "overreach")}
        trips = {name: fault for fault in self.faults for name in judge.needless_trips(fault, devices)}
        return lines + [f"{name} trips for {fault}" for name, fault in trips.items() if name not in blamed]
