"""ITC-RAT 09 (Real Decreto 337/2014): the protection that each kind of high-voltage equipment must have."""

from collections.abc import Iterable, Iterator, Mapping

from protstudy.coordination.directions import earthings
from protstudy.coordination.results import Protection, ZoneOutline
from protstudy.devices.functions import NEUTRAL_OVERVOLTAGE, first_stage_of
from protstudy.faults.direction import ISOLATED
from protstudy.findings import say
from protstudy.parameters.nameplate import LOW_VOLTAGE_KV, winding_rating
from protstudy.profiles.results import Requirement
from protstudy.project.model import Generator, Line, Load, Motor, Project, Transformer, Transformer3, buses_of
from protstudy.topology import Graph
from protstudy.verdicts import FAIL, PASS, Check, check_id

THIRD_CATEGORY_KV = 30.0
LONGEST_ISLAND_S = 1.0
_OVERCURRENT, _EARTH = ("51", "50", "67", "51V"), ("51N", "50N", "67N", "51G")

_EFFECTIVE = ("sensitivity", "breaking", "making", "transformer-damage", "clearing", "islanding")
"""The checks without which a protection is there in name alone."""

Wanted = Mapping[str, tuple[str, ...]]
"""Each function that the code names, with those that serve for it."""

_GENERATOR: Wanted = {"51": _OVERCURRENT, "59": ("59",), "51N": (*_EARTH, "59N")}
_INTERFACE: Wanted = {
    **{name: (name,) for name in ("27", "59", "59N", "81U", "81O")},
    **{"50/51": _OVERCURRENT, "50N/51N": _EARTH},
}


def required_functions(project: Project, protection: Protection, ratings: Iterable[Check]) -> Iterator[Check]:
    """`ratings` are the checks of the equipment."""
    installation = _Installation(project, protection, ratings)
    for generator in project.generators:
        yield from installation.generator(generator)
    units: tuple[Transformer | Transformer3, ...] = (*project.transformers, *project.transformers3)
    for unit in units:
        yield from installation.transformer(unit)
    yield from installation.lines()
    yield from installation.isolated_networks()
    yield from installation.motors()
    yield from installation.interfaces()


class _Installation:
    def __init__(self, project: Project, protection: Protection, ratings: Iterable[Check]) -> None:
        self._project, self._protection = project, protection
        self._graph = Graph(project, project.element.values())
        self._failed = [
            check
            for check in (*protection.checks, *ratings)
            if check.verdict == FAIL and check.check in _EFFECTIVE
        ]
        self._checks = {check.id: check for check in protection.checks}

    def _is_high(self, bus: str) -> bool:
        return self._project.bus[bus].kv > LOW_VOLTAGE_KV

    def _zones(self, element: str) -> list[ZoneOutline]:
        return [zone for zone in self._protection.zones if element in zone.elements]

    def _functions(self, devices: Iterable[str]) -> set[str]:
        """Less the voltage stages too slow to protect anything."""
        longest_s, own = (
            self._project.options.criteria.clearing_s,
            [self._protection.devices[name] for name in devices],
        )
        voltage = [
            stage for device in own for stage in device.auxiliary if stage.name.startswith(("27", "59"))
        ]
        in_time = {
            first_stage_of(stage.function).name for stage in voltage if (stage.delay_s or 0.0) <= longest_s
        }
        return {
            name for device in own for name in device.functions if not name.startswith(("27", "59"))
        } | in_time

    def _met_by(self, rule: Requirement, subject: str, devices: tuple[str, ...], key: str = "has") -> Check:
        """Not by another owner's devices, nor by ones that the study finds ineffective."""
        if not (own := tuple(name for name in devices if not self._protection.locations[name].locked)):
            return rule.unchecked("others_device", devices=devices)
        if failed := next((check for check in self._failed if check.subject in (subject, *own)), None):
            return rule.unmet(
                "ineffective", devices=own, check=say(f"check.name.{failed.check}"), subject=failed.subject
            )
        return rule.met(key, devices=own)

    def _has(self, name: str, subject: str, devices: tuple[str, ...], wanted: Wanted) -> Check:
        rule, held = Requirement(name, subject, *devices), self._functions(devices)
        if not devices:
            return rule.unchecked("no_device")
        if lacking := tuple(function for function, serving in wanted.items() if held.isdisjoint(serving)):
            return rule.unmet("lacks", devices=devices, functions=lacking)
        return self._met_by(rule, subject, devices)

    def generator(self, generator: Generator) -> Iterator[Check]:
        if not self._is_high(generator.bus):
            return
        own = self._protection.generator_relays.get(generator.id)
        devices = (own,) if own else ()
        yield self._has("generator", generator.id, devices, _GENERATOR)
        if generator.mva > 5:
            yield self._has("generator_frequency", generator.id, devices, {"81U": ("81U",), "81O": ("81O",)})
            yield Requirement("large_generator", generator.id).unchecked("not_modelled")

    def transformer(self, unit: Transformer | Transformer3) -> Iterator[Check]:
        if not self._is_high(unit.hv_bus):
            return
        zones, mva = self._zones(unit.id), winding_rating(unit, unit.hv_bus)[0]
        primaries = tuple(dict.fromkeys(name for zone in zones for name in zone.primaries))
        covered = bool(zones) and all(zone.covered for zone in zones)
        to_low = not any(map(self._is_high, buses_of(unit)[1:]))
        rule = Requirement("supply_side" if to_low else "transformer_overcurrent", unit.id, *primaries)
        yield self._met_by(rule, unit.id, primaries) if covered else rule.unchecked("no_device")
        if to_low:
            yield from self._low_voltage_side(unit, zones)
            if mva > 1:
                yield self._breakers(
                    Requirement("large_unit", unit.id, *primaries), primaries if covered else ()
                )
            return
        with_gas = mva > 2.5 and not (isinstance(unit, Transformer) and unit.dry)
        yield Requirement("gas_relay" if with_gas else "temperature", unit.id).unchecked("not_modelled")
        if mva > 10:
            rule = Requirement("differential", unit.id)
            own = [each for each in self._protection.differentials if each.transformer == unit.id]
            devices = tuple(side.device for each in own for side in each.stage.sides)
            yield rule.met("differential", devices=devices) if own else rule.unchecked("no_differential")

    def _low_voltage_side(
        self, unit: Transformer | Transformer3, zones: list[ZoneOutline]
    ) -> Iterator[Check]:
        inside = (
            {name for zone in zones for name in zone.elements},
            {bus for zone in zones for bus in zone.buses},
        )
        outgoing = tuple(
            device.id
            for device in self._project.devices
            if not self._is_high(device.bus) and (device.element in inside[0] or device.bus in inside[1])
        )
        rule = Requirement("output_side", unit.id, *outgoing)
        switched = {device.element for device in self._project.devices}
        loads: tuple[Load | Motor, ...] = (*self._project.loads, *self._project.motors)
        direct = tuple(
            each.id
            for each in loads
            if each.bus in inside[1] and not self._is_high(each.bus) and each.id not in switched
        )
        if outgoing and direct:
            yield rule.unchecked("direct_loads", loads=direct)
        else:
            yield self._met_by(rule, "", outgoing) if outgoing else rule.unchecked("no_device")
        rule, check = (
            Requirement("overload", unit.id),
            self._checks.get(check_id("overload-protection", unit.id)),
        )
        device = self._protection.devices.get(check.other) if check and check.verdict == PASS else None
        by_relay = check and device and device.kind.adjustable
        yield self._met_by(rule, "", (check.other,)) if check and by_relay else rule.unchecked("no_overload")

    def _breakers(self, rule: Requirement, devices: tuple[str, ...]) -> Check:
        high = tuple(name for name in devices if self._is_high(self._protection.locations[name].bus))
        if fuses := tuple(name for name in high if self._protection.devices[name].kind.melts):
            return rule.unmet("fused", devices=fuses)
        return self._met_by(rule, "", high, "breaker") if high else rule.unchecked("no_device")

    def lines(self) -> Iterator[Check]:
        for line in self._project.lines:
            devices = tuple(row.id for row in self._project.devices if row.element == line.id)
            if devices and line.kind != "busbar" and self._project.bus[line.from_bus].kv > THIRD_CATEGORY_KV:
                yield self._breakers(Requirement("line", line.id, *devices), devices)

    def isolated_networks(self) -> Iterator[Check]:
        """One check for each, under the name of its first overhead line."""
        project = self._project
        graph, first = self._graph, dict[int, Line]()
        for line in (
            each for each in project.lines if each.kind == "overhead" and self._is_high(each.from_bus)
        ):
            if earthings(project).get(line.from_bus) == ISOLATED:
                first.setdefault(graph.area[graph.bus_node[line.from_bus]], line)
        for area, line in first.items():
            relays = (row for row in project.devices if row.traits.has_cts)
            devices = tuple(row.id for row in relays if graph.area[graph.bus_node[row.bus]] == area)
            watching = tuple(name for name in devices if "59N" in self._functions([name]))
            yield self._has("isolated", line.id, watching or devices, {"59N": ("59N",)})

    def motors(self) -> Iterator[Check]:
        """The code leaves the choice to the engineer, so nothing that is absent fails."""
        wanted = {"50/51": _OVERCURRENT, "50N/51N": _EARTH} | {
            name: (name,) for name in ("49", "48", "46", "27", "59")
        }
        for motor in (each for each in self._project.motors if self._is_high(each.bus)):
            feeder = self._protection.motors.get(motor.id)
            held = self._functions(devices := feeder.devices if feeder else ())
            lacking = tuple(name for name, serving in wanted.items() if held.isdisjoint(serving))
            rule = Requirement("motor", motor.id, *devices)
            yield (
                rule.unchecked("to_decide", functions=lacking)
                if lacking
                else self._met_by(rule, motor.id, devices)
            )

    def interfaces(self) -> Iterator[Check]:
        for check in (each for each in self._protection.checks if each.check == "islanding"):
            devices = tuple(name for name in check.rests_on[1:] if name in self._protection.devices)
            high = tuple(name for name in devices if self._is_high(self._protection.locations[name].bus))
            if not any(self._is_high(source.bus) for source in self._project.sources):
                continue
            watching = tuple(name for name in high if "27" in self._functions([name]))
            found = self._has("interface", check.subject, watching or high, _INTERFACE)
            if found.verdict == PASS and not self._sees_the_grids_neutral(watching):
                found = Requirement("interface", check.subject).unchecked("other_network", devices=watching)
            yield found
            yield self._island(check.subject)

    def _sees_the_grids_neutral(self, devices: Iterable[str]) -> bool:
        """Whether a 59N of theirs measures with no transformer between it and a grid connection."""
        area, node = self._graph.area, self._graph.bus_node
        buses = (
            next((bus for _, bus in stage.senses.terminals), self._protection.locations[name].bus)
            for name in devices
            for stage in self._protection.devices[name].stages_of(NEUTRAL_OVERVOLTAGE)
        )
        return not {area[node[bus]] for bus in buses}.isdisjoint(
            area[node[each.bus]] for each in self._project.sources
        )

    def _island(self, generation: str) -> Check:
        rule = Requirement("island", generation)
        reclosing = self._checks.get(check_id("reclosing", generation, "element"))
        working = {line.code: line.values for line in reclosing.working} if reclosing else {}
        if self._checks[check_id("islanding", generation)].verdict != PASS or not working:
            return rule.unchecked("island_unknown")
        if "working.transfer_trip" in working:
            return rule.met("transfer_trip", device=working["working.transfer_trip"]["relay"])
        time_s = working["working.takes_off"]["time_s"]
        if time_s <= LONGEST_ISLAND_S + 1e-9:
            return rule.met("island_time", time_s=time_s)
        return rule.unchecked("island_long", **working["working.takes_off"])
