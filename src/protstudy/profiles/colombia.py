"""The CNO's guideline for the EACP (revision 2, 2024): the fault cases and checks of sections 9.2 to 9.4."""

import math
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache, partial
from itertools import product

from protstudy.coordination.results import Differential, Protection
from protstudy.devices import PHASE, TIME_OVERCURRENT
from protstudy.faults import SHUNT_FAULTS, FaultError
from protstudy.faults.reference import describe
from protstudy.operation import Operation
from protstudy.operation.fault import Network, PermanentFault
from protstudy.operation.stage import follow
from protstudy.parameters.nameplate import LOW_VOLTAGE_KV, winding_rating
from protstudy.profiles.results import Compliance, FaultCase, Requirement
from protstudy.project.model import Device, Element, Line, Project, Transformer, Transformer3, buses_of
from protstudy.topology.outages import outages
from protstudy.verdicts import FAIL, NOT_CHECKED, PASS, Check

LEVEL_4_KV, TRANSIENT_STUDY_MVA = 57.5, 60.0
_ALONG_PCT = (1, 50, 99)
_TRANSFORMER_OHM = {"3ph": (0, 5, 10), "llg": (0, 5, 10), "lg": (0, 10, 30)}
_INSIDE_OHM = {"3ph": (0, 10), "lg": (0, 10, 50)}
_SEARCHED_OHM = 0.1, 5000.0
_Unit = Transformer | Transformer3


def comply(project: Project, protection: Protection) -> Compliance:
    runner = _Runner(project, protection)
    guarded = {row.element for row in project.devices if row.traits.has_curves}
    lines = [
        line
        for line in project.lines
        if line.id in guarded and line.kind != "busbar" and project.bus[line.from_bus].kv > LOW_VOLTAGE_KV
    ]
    units: list[_Unit] = [*project.transformers, *project.transformers3]
    groups = [("line_faults", line.id, list(runner.along(line))) for line in lines]
    groups += [("transformer_faults", unit.id, list(runner.at_each_voltage(unit))) for unit in units]
    groups += [
        ("differential_faults", each.transformer, list(runner.around(each)))
        for each in protection.differentials
    ]
    checks = [_of_cases(Requirement(name, subject), cases) for name, subject, cases in groups]
    checks += (
        *_differential_reach(protection),
        *_pickups(project, protection),
        *_of_the_study(project, protection, units),
    )
    return Compliance(tuple(checks), tuple(case for *_, cases in groups for case in cases))


class _Runner:
    """Follows each fault in the first scenario that has its element in service, in both cases."""

    def __init__(self, project: Project, protection: Protection) -> None:
        self._project, self._protection = project, protection
        self._network = cache(partial(Network, project))

    def _operate(self, element: Element, case: str, kind: str, at: str, ohm: float) -> Operation | None:
        """`None` for a fault that cannot happen there, as for want of a phase."""
        for scenario in (each for each in self._project.options.scenarios if each.in_service(element)):
            with suppress(FaultError):
                fault = PermanentFault(self._network(scenario.name, case), kind, at, ohm)
                if fault.live(()):
                    return follow(fault, self._protection)
        return None

    def _cases(self, element: Element, faults: Iterable[tuple[str, str, float]]) -> Iterator[FaultCase]:
        for (kind, at, ohm), case in product(faults, ("max", "min")):
            if operation := self._operate(element, case, kind, at, ohm):
                yield FaultCase(element.id, operation, self._verdict(operation))

    def _verdict(self, operation: Operation) -> str:
        fault = operation.fault
        zones = (each for each in self._protection.zones if each.scenario == fault.scenario)
        element = fault.at.rpartition("@")[0] if fault.at != fault.bus else ""
        zone = next(
            (each for each in zones if (element in each.elements if element else fault.bus in each.buses)),
            None,
        )
        if operation.outcome == "unknown" or (zone and not zone.covered):
            return NOT_CHECKED
        if operation.healthy:
            return FAIL
        return PASS if operation.outcome == "cleared" else "" if fault.ohm else FAIL

    def _greatest_ohm(self, line: Line, kind: str, at: str) -> float:
        """That through which the fault is still cleared in the minimum case, to two figures."""
        low, high = _SEARCHED_OHM
        for _ in range(8):
            operation = self._operate(line, "min", kind, at, middle := math.sqrt(low * high))
            low, high = (middle, high) if operation and operation.outcome == "cleared" else (low, middle)
        step = 10.0 ** (math.floor(math.log10(low)) - 1)
        return round(math.floor(low / step) * step, 3)

    def along(self, line: Line) -> Iterator[FaultCase]:
        """Through any resistance to earth two phases stay shorted, so that fault takes a single phase's."""
        for kind in SHUNT_FAULTS:
            greatest = self._greatest_ohm(line, "lg" if kind == "llg" else kind, f"{line.id}@50")
            places = (f"{line.id}@{percent}" for percent in _ALONG_PCT)
            yield from self._cases(line, product([kind], places, (0.0, greatest / 2, greatest)))

    def at_each_voltage(self, unit: _Unit) -> Iterator[FaultCase]:
        faults = (
            (kind, bus, ohm)
            for bus in buses_of(unit)
            for kind, own in _TRANSFORMER_OHM.items()
            for ohm in own
        )
        return self._cases(unit, faults)

    def around(self, differential: Differential) -> Iterator[FaultCase]:
        """Inside its zone it must trip on a bolted fault, and outside it must not."""
        unit, function = self._project.element[differential.transformer], differential.stage.function.name
        ends = ("hv", "lv") if isinstance(unit, Transformer) else ("hv", "mv", "lv")
        inside = [
            (kind, f"{unit.id}@{end}", ohm)
            for end in ends
            for kind, own in _INSIDE_OHM.items()
            for ohm in own
        ]
        yield from self._cases(unit, inside)
        outside = []
        for side in differential.stage.sides:
            location = self._protection.locations[side.device]
            buses = buses_of(self._project.element[location.element])
            outside += [bus for bus in buses if (bus == location.bus) == (side.sign > 0)]
        for case in self._cases(unit, product(_INSIDE_OHM, outside, [0.0])):
            own = {side.device for side in differential.stage.sides}
            tripped = any(
                event.function == function and event.device in own for event in case.operation.events
            )
            yield FaultCase(unit.id, case.operation, FAIL if tripped else case.verdict)


def _of_cases(rule: Requirement, cases: list[FaultCase]) -> Check:
    if failed := next((case.operation for case in cases if case.verdict == FAIL), None):
        key = "uncleared" if failed.outcome != "cleared" else "unselective"
        return rule.unmet(
            key, failed.fault, fault=describe(failed.fault), devices=failed.healthy or failed.opened
        )
    if not cases or any(case.verdict == NOT_CHECKED for case in cases):
        return rule.unchecked("cases_unknown")
    hidden = [case.operation.fault.ohm for case in cases if not case.verdict]
    return rule.met("cases_hidden", ohm=min(hidden)) if hidden else rule.met("cases")


def _differential_reach(protection: Protection) -> Iterator[Check]:
    """One that misses 50 Ω must say what it reaches."""
    for check in (each for each in protection.checks if each.check == "differential"):
        if ohm := check.details.get("greatest_ohm"):
            yield Requirement("differential_reach", check.subject).met("reach", ohm=ohm)


def _pickups(project: Project, protection: Protection) -> Iterator[Check]:
    """An emergency rating is no less than the normal one, and the project gives only the latter."""
    for name, location in protection.locations.items():
        device, element = protection.devices[name], project.element.get(location.element)
        stage = device.stage(TIME_OVERCURRENT[PHASE])
        if not (stage and location.rated_a and device.kind.has_curves):
            continue
        if isinstance(element, _Unit) or (isinstance(element, Line) and stage.directional):
            rule = Requirement("line_pickup" if isinstance(element, Line) else "transformer_pickup", name)
            values = {"pickup_a": stage.pickup_a, "rated_a": location.rated_a, "element": location.element}
            above = stage.pickup_a > location.rated_a
            yield (
                rule.unchecked("emergency_rating", **values)
                if above
                else rule.unmet("under_rating", **values)
            )


def _of_the_study(project: Project, protection: Protection, units: list[_Unit]) -> Iterator[Check]:
    yield Requirement("load_flow", "").unchecked("no_load_flow")
    rule, unstudied = Requirement("outages", ""), outages(project).unstudied
    yield rule.unchecked("outages_left", elements=unstudied[:12]) if unstudied else rule.met("outages")
    for name, location in protection.locations.items():
        if isinstance(location.row, Device) and location.row.traits.has_cts:
            rule = Requirement("relay_model", name)
            yield (
                rule.met("model", model=location.relay.name) if location.relay else rule.unchecked("no_model")
            )
    for unit in units:
        if winding_rating(unit, unit.hv_bus)[0] >= TRANSIENT_STUDY_MVA and unit.hv_kv >= LEVEL_4_KV:
            yield Requirement("energising", unit.id).unchecked("not_modelled")
