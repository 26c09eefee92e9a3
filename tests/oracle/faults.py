"""Zones by graph search, and currents from one full solution of each fault in each state."""

from collections import defaultdict
from functools import cache
from itertools import product

import numpy as np

from protstudy.faults import Solver, locate
from protstudy.project.model import Transformer, Transformer3, buses_of

A = np.exp(2j * np.pi / 3)
POSITIVE = np.array([1, A, A * A]) / 3
KINDS = ("3ph", "ll", "llg", "lg")
ALONG_PCT = (35, 75)
RESISTIVE_A = (25, 60, 130, 280, 600)


class Arrangement:
    """One scenario. A node is ("bus", id) or ("element", id), and a device sits on the link between two."""

    def __init__(self, project, scenario):
        self.project, self.name = project, scenario.name
        self.elements = [element for element in project.element.values() if scenario.in_service(element)]
        self.device = {device.id: device for device in project.devices}
        self.device_at = {(device.element, device.bus): device for device in project.devices}
        self.links = defaultdict(list)
        for element in self.elements:
            for bus in buses_of(element):
                device = self.device_at.get((element.id, bus))
                self.links["bus", bus].append((("element", element.id), device))
                self.links["element", element.id].append((("bus", bus), device))
        feeding = (*project.sources, *project.generators)
        self.sources = {("element", row.id) for row in feeding if row in self.elements}
        self.solver, self.fault, self.live = cache(self._solver), cache(self._fault), cache(self._live)
        self.protectors = cache(self._protectors)
        self.before_v = self.solver("max", frozenset()).fault("3ph", project.sources[0].bus, 1e9).voltage_v

    def spread(self, starts, stops, avoid=frozenset()):
        reached, frontier = set(starts), list(starts)
        for node in frontier:
            for far, device in self.links[node]:
                if far not in reached and far not in avoid and not (device and stops(node, device)):
                    reached.add(far)
                    frontier.append(far)
        return reached

    def _live(self, opened=frozenset()):
        return self.spread(self.sources, lambda _, device: device.id in opened)

    def _first_devices(self, start, avoid):
        """The region round a node, and the node behind each device that faces it from a source."""

        def faces(node, device):
            return device.kind != "sectionalizer" and (not device.directional or node[0] == "element")

        region = self.spread([start], faces, avoid) | avoid
        fed = self.spread(self.sources - region, lambda *_: False, region)
        links = (link for node in region - avoid for link in self.links[node])
        return region, {device.id: far for far, device in links if device and far in fed}

    def _protectors(self, node):
        """Each primary of a node, with its backups."""
        region, primaries = self._first_devices(node, frozenset())
        return {name: set(self._first_devices(behind, region)[1]) for name, behind in primaries.items()}

    def places(self):
        yield from (bus for bus in self.project.bus if ("bus", bus) in self.live())
        for element in self.elements:
            if ("element", element.id) not in self.live():
                continue
            ends = {Transformer: ("hv", "lv"), Transformer3: ("hv", "mv", "lv")}.get(
                type(element), ("0", "100")
            )
            for end, bus in zip(ends, buses_of(element), strict=False):
                if (element.id, bus) in self.device_at:
                    yield f"{element.id}@{end}"
            if element in self.project.lines:
                yield from (f"{element.id}@{percent}" for percent in ALONG_PCT)

    def faults(self):
        """Every fault at every place. Those that no device can clear are taken bolted only."""
        ohms = sorted({0.0, *self.project.options.criteria.earth_fault_ohm})
        for at in self.places():
            for case in ("max", "min"):
                for kind in KINDS:
                    resistive = "g" in kind and self.fault(case, kind, at, 0.0).covered
                    yield from (self.fault(case, kind, at, ohm) for ohm in (ohms if resistive else [0.0]))

    def resistive_faults(self):
        """At each bus that one relay or recloser protects, through ever more resistance."""
        for bus in (bus for bus in self.project.bus if ("bus", bus) in self.live()):
            primaries = [self.device[name] for name in self.protectors(("bus", bus))]
            kv = self.project.bus[bus].kv
            if (
                len(primaries) == 1
                and primaries[0].kind != "fuse"
                and self.project.bus[primaries[0].bus].kv == kv
            ):
                for kind, amperes in product(("3ph", "ll", "lg"), RESISTIVE_A):
                    yield self.fault("min", kind, bus, 1000 * kv / 3**0.5 / amperes)

    def unit_faults(self):
        """Beyond each three-phase distribution transformer's fuse, from its bushings to its secondary."""
        for unit, case in product(self.project.distribution_transformers, ("max", "min")):
            bolted = {kind: self.fault(case, kind, unit.bus, 0.0) for kind in KINDS}
            rated_a = unit.kva / 3**0.5 / bolted["3ph"].kv
            secondary_a = 1 / (1 / bolted["3ph"].total_a + unit.uk_pct / 100 / rated_a)
            yield from (UnitFault(unit, fault, fault.total_a) for fault in bolted.values())
            for kind, least_a in (("3ph", secondary_a), ("ll", secondary_a / 3**0.5)):
                for current_a in np.geomspace(least_a, bolted[kind].total_a, 40):
                    yield UnitFault(
                        unit, bolted[kind], current_a, secondary_a / rated_a * (current_a == least_a)
                    )

    def _fault(self, case, kind, at, ohm):
        return Fault(self, case, kind, at, ohm)

    def _solver(self, case, opened):
        terminals = [(self.device[name].element, self.device[name].bus) for name in opened]
        return Solver(self.project, self.name, case).opened(terminals)


class Fault:
    def __init__(self, arrangement, case, kind, at, ohm):
        self.arrangement, self.case, self.kind, self.at, self.ohm = arrangement, case, kind, at, ohm
        project, location = arrangement.project, locate(arrangement.project, at)
        self.node = ("element", location.element) if location.element else ("bus", location.bus)
        self.kv = project.bus[location.bus or buses_of(project.element[location.element])[0]].kv
        self.protectors = arrangement.protectors(self.node)
        self.covered = self.node not in arrangement.live(frozenset(self.protectors))
        self.solved, self.seen = cache(self._solved), cache(self._seen)

    def __repr__(self):
        return f"{self.kind} at {self.at}, {self.arrangement.name}, {self.case}, {self.ohm:g} ohm"

    @property
    def total_a(self):
        return float(max(abs(self.solved(frozenset()).fault_a)))

    def _solved(self, opened):
        """The full solution with these devices open, or None once no source reaches the fault."""
        if self.node not in self.arrangement.live(opened):
            return None
        result = self.arrangement.solver(self.case, opened).fault(self.kind, self.at, self.ohm)
        return result if result.ik_a > 0.01 else None

    def _seen(self, opened):
        """The phase, residual and negative-sequence amperes that act on each device."""
        result = self.solved(opened)
        return {
            name: _measure(result, device, self.arrangement.before_v)
            if result and name not in opened
            else (0.0, 0.0, 0.0)
            for name, device in self.arrangement.device.items()
        }


class UnitFault:
    """A fault of a unit's bus, moved beyond its fuse. On the secondary it has a `winding_pu`."""

    def __init__(self, unit, fault, total_a, winding_pu=0.0):
        self.unit, self.total_a, self.winding_pu, self._fault = unit, total_a, winding_pu, fault
        self.arrangement, self.node, self.protectors = (
            fault.arrangement,
            fault.node,
            {unit.id: set(fault.protectors)},
        )

    def __repr__(self):
        return f"{self.total_a:.0f} A in {self.unit.id}, like {self._fault}"

    def seen(self, opened):
        share, seen = self.total_a / self._fault.total_a, self._fault.seen(opened)
        scaled = {name: tuple(share * each for each in currents) for name, currents in seen.items()}
        return scaled | {self.unit.id: (self.total_a, 0.0, 0.0)}


def _measure(result, device, before):
    """A directional relay compares I1 with its bus's voltage before the fault, and 3·I0 with −V0."""
    phases = result.through((device.element, device.bus))
    phase_a, earth_a = float(max(abs(phases))), float(abs(phases.sum()))
    if device.directional:
        volts = result.voltage_v[:, result.buses.index(device.bus)]
        phase_a *= _in_front(POSITIVE @ phases, before[0, result.buses.index(device.bus)])
        earth_a *= _in_front(phases.sum(), -volts.sum())
    return phase_a, earth_a if earth_a > 0.01 else 0.0, float(abs(POSITIVE.conj() @ phases)) * bool(phase_a)


def _in_front(current, voltage):
    return (current * np.conj(voltage) * np.exp(1j * np.pi / 4)).real > 0
