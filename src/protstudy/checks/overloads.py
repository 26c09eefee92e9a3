"""That no line or transformer carries more than its rating, and that an overload of it would be tripped."""

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from protstudy.checks import nec
from protstudy.checks.guards import Choices, Guard, Guards
from protstudy.checks.rules import Rule, Worst
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.devices import Devices
from protstudy.faults.greatest_loads import greatest_loads
from protstudy.parameters.nameplate import LOW_VOLTAGE_KV, element_current_a, unit_demand
from protstudy.project.model import DistributionTransformer, Element, Line, Transformer, buses_of
from protstudy.verdicts import Check


class _Allowed(NamedTuple):
    """A guard's setting or rating at one terminal, the element's rating there, and the most allowed."""

    guard: Guard
    current_a: float
    rated_a: float
    limit_a: float

    def share(self) -> float:
        return round(self.current_a / self.limit_a, 9)


def overload_checks(scheme: ProtectionScheme, devices: Devices) -> Iterator[Check]:
    project = scheme.project
    elements: tuple[Element, ...] = (*project.transformers, *project.transformers3, *project.lines)
    rated = {
        (e.id, bus): amperes
        for e in elements
        for bus in buses_of(e)
        if (amperes := element_current_a(project, e, bus))
    }
    loads = dict(zip(rated, greatest_loads(scheme.project, list(rated)), strict=True))
    guards = [Guards(scheme, topology, devices) for topology in scheme.topologies]
    by_code = project.options.duty == "ansi" and "criteria.overload_factor" not in project.options.cells
    for element in elements:
        if not (
            ratings := {
                bus: rated[element.id, bus] for bus in buses_of(element) if (element.id, bus) in rated
            }
        ):
            yield from (
                Rule(check, element.id).unchecked("no_ampacity")
                for check in ("overload", "overload-protection")
            )
            continue
        bus = max(
            ratings, key=lambda each: round((loads[element.id, each]["load_a"] or 0.0) / ratings[each], 9)
        )
        load_a, scenario = (loads[element.id, bus][key] for key in ("load_a", "load_scenario"))
        yield _load(element.id, load_a, ratings[bus], scenario)
        worst: Worst[None, Check] = Worst()
        judge = _by_the_code if by_code and isinstance(element, Line | Transformer) else _protection
        for each in guards:
            for choices, covered in each.of(element):
                check = judge(scheme, element, ratings, choices, covered, each.topology.scenario)
                worst.offer(None, _slack(check), check)
        yield from worst.case.values()
    for unit in project.distribution_transformers:
        yield from _unit(scheme, unit, devices)


def _slack(check: Check) -> float:
    spare = check.limit / check.value if check.value and check.limit else 0.0
    return check.rank + spare / (1 + spare)


def _load(name: str, load_a: float | None, rated_a: float, scenario: str) -> Check:
    rule = Rule("overload", name, scenario=scenario, current_a=load_a, criteria=("utilization",))
    if load_a is None:
        return rule.unchecked("unloaded")
    rule.show("loaded", load_a=load_a, rated_a=rated_a, percent=100 * load_a / rated_a)
    return rule.remedy("overload", current_a=load_a).at_most(load_a, rated_a, "A")


def _protection(
    scheme: ProtectionScheme,
    element: Element,
    ratings: Mapping[str, float],
    choices: Choices,
    covered: bool,
    scenario: str,
) -> Check:
    """By the best of the guards, each against the rating at its own terminal."""
    bus_of, criteria = scheme.project.bus, scheme.criteria
    low_voltage = isinstance(element, Line) and bus_of[element.from_bus].kv <= LOW_VOLTAGE_KV

    def measures(guard: Guard, bus: str) -> tuple[float, float]:
        """Its current at that terminal's voltage, and the factor on the rating that it may reach."""
        if low_voltage:
            return guard.nominal / bus_of[bus].kv, 1.0
        factor = criteria.fuse_overload_factor if guard.link else criteria.overload_factor
        return (guard.link or guard.operates) / bus_of[bus].kv, factor

    judged = [(*measures(guard, bus), ratings[bus], guard) for guard, bus in choices]
    current_a, factor, rated_a, guard = min(judged, key=lambda each: round(each[0] / (each[1] * each[2]), 9))
    limit_a, keys = factor * rated_a, ("overload_factor", "fuse_overload_factor")
    other = guard.devices[0] if guard.number == 1 else ""
    rule = Rule(
        "overload-protection",
        element.id,
        other=other,
        scenario=scenario,
        criteria=keys,
        rests_on=(element.id, *guard.devices),
    )
    if current_a > limit_a * (1 + 1e-9) and not covered:
        return rule.unchecked("overload_uncovered", scenario)
    values = {"current_a": current_a, "factor": factor, "rated_a": rated_a, "limit_a": limit_a}
    if math.isinf(current_a):
        rule.show("unguarded")
    elif guard.number > 1:
        rule.show("guarded_together", devices=guard.devices, number=guard.number, **values)
    else:
        rule.show(
            "guarded_cable" if low_voltage else "guarded_by_fuse" if guard.link else "guarded", **values
        )
    return rule.remedy("overload_protection", current_a=limit_a).at_most(current_a, limit_a, "A")


def _by_the_code(
    scheme: ProtectionScheme,
    element: Element,
    ratings: Mapping[str, float],
    choices: Choices,
    covered: bool,
    scenario: str,
) -> Check:
    """By the NEC. A transformer needs a device on its primary, and one within its secondary's limit."""
    kv = {bus: scheme.project.bus[bus].kv for bus in ratings}

    def allowed(guard: Guard, bus: str, limit_a: float) -> _Allowed:
        return _Allowed(guard, (guard.link or guard.nominal) / kv[bus], ratings[bus], limit_a)

    if isinstance(element, Transformer):
        high, low, uk_pct = element.hv_bus, element.lv_bus, element.uk_pct
        supervised = scheme.criteria.supervised and kv[high] > LOW_VOLTAGE_KV
        ahead = [guard for guard, bus in choices if bus == high]
        primary = [
            allowed(g, high, nec.primary_limit_a(ratings[high], kv[high], uk_pct, bool(g.link)))
            for g in ahead
        ]
        secondary = [
            allowed(g, low, nec.secondary_limit_a(ratings[low], kv[low], uk_pct, bool(g.link), supervised))
            for g, _ in choices
        ]
        for guard in ahead if supervised else ():
            secondary.append(
                allowed(guard, high, nec.supervised_primary_limit_a(ratings[high], bool(guard.link)))
            )
        idle = primary and _unloaded(scheme, low, element, scenario)
        sides = {"secondary": [] if idle else secondary, "primary": primary}
    else:
        limits = [
            allowed(g, bus, nec.conductor_limit_a(ratings[bus], kv[bus], bool(g.link))) for g, bus in choices
        ]
        # The code asks for a device at the supply end. One beyond it serves only a tap or a secondary.
        zone = {name for each in scheme.all_zones if element.id in each.elements for name in each.primaries}
        at_supply = [each for each in limits if zone.issuperset(each.guard.devices) and each.share() <= 1]
        sides = {"conductor": at_supply or limits}
    best = {side: min(own, key=_Allowed.share) for side, own in sides.items() if own}
    side = max(best, key=lambda each: best[each].share())
    guard, current_a, rated_a, limit_a = best[side]
    other = guard.devices[0] if guard.number == 1 else ""
    rests_on = (element.id, *guard.devices)
    rule = Rule("overload-protection", element.id, other=other, scenario=scenario, rests_on=rests_on)
    if current_a > limit_a * (1 + 1e-9) and not covered:
        return rule.unchecked("overload_uncovered", scenario)
    if math.isinf(current_a):
        rule.show("unguarded")
    else:
        values = {"current_a": current_a, "rated_a": rated_a, "limit_a": limit_a}
        rule.show(f"nec_{side}", devices=guard.devices, **values)
    return rule.remedy("overload_protection", current_a=limit_a).at_most(current_a, limit_a, "A")


def _unloaded(scheme: ProtectionScheme, bus: str, transformer: Transformer, name: str) -> bool:
    """Whether a scenario opens everything else at a transformer's secondary."""
    project = scheme.project
    scenario = next(each for each in project.options.scenarios if each.name == name)
    others = [each for each in project.element.values() if each is not transformer and bus in buses_of(each)]
    units = any(unit.bus == bus for unit in project.distribution_transformers)
    return bool(others) and not units and not any(map(scenario.in_service, others))


def _unit(scheme: ProtectionScheme, unit: DistributionTransformer, devices: Devices) -> Iterator[Check]:
    """Its load is known as its own demand, or else as the project's `utilization`."""
    location, factor = scheme.locations[unit.id], scheme.criteria.fuse_overload_factor
    rated_a, link_a = location.rated_a or 0.0, devices[unit.id].link.rating_a
    if unit.demand_kva is not None or "criteria.utilization" in scheme.project.options.cells:
        yield _load(unit.id, rated_a * unit_demand(unit, scheme.criteria.utilization), rated_a, "")
    else:
        yield Rule("overload", unit.id).unchecked("no_utilization")
    rule = Rule("overload-protection", unit.id, other=unit.id, criteria=("fuse_overload_factor",))
    rule.show("guarded_by_fuse", current_a=link_a, factor=factor, rated_a=rated_a, limit_a=factor * rated_a)
    yield rule.remedy("overload_protection", current_a=factor * rated_a).at_most(
        link_a, factor * rated_a, "A"
    )
