"""Zones by graph search, and currents from one full solution of each fault in each state."""

from collections import defaultdict
from functools import cache

import numpy as np

from protstudy.faults import Solver, locate
from protstudy.project.model import Transformer, Transformer3, buses_of

A = np.exp(2j * np.pi / 3)
POSITIVE = np.array([1, A, A * A]) / 3
KINDS = ("3ph", "ll", "llg", "lg")
ALONG_PCT = (35, 75)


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
            return not device.directional or node[0] == "element"

        region = self.spread([start], faces, avoid) | avoid
        fed = self.spread(self.sources - region, lambda *_: False, region)
        return region, {
            d.id: far for node in region - avoid for far, d in self.links[node] if d and far in fed
        }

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

    def _solved(self, opened):
        """The full solution with these devices open, or None once no source reaches the fault."""
        if self.node not in self.arrangement.live(opened):
            return None
        result = self.arrangement.solver(self.case, opened).fault(self.kind, self.at, self.ohm)
        return result if result.ik_a > 0.01 else None

    def _seen(self, opened):
        """The (phase, earth) amperes that act on each device."""
        result = self.solved(opened)
        return {
            name: _measure(result, device, self.arrangement.before_v)
            if result and name not in opened
            else (0.0, 0.0)
            for name, device in self.arrangement.device.items()
        }


def _measure(result, device, before):
    """A directional relay compares I1 with its bus's voltage before the fault, and 3·I0 with −V0."""
    phases = result.through((device.element, device.bus))
    phase_a, earth_a = float(max(abs(phases))), float(abs(phases.sum()))
    if device.directional:
        volts = result.voltage_v[:, result.buses.index(device.bus)]
        phase_a *= _in_front(POSITIVE @ phases, before[0, result.buses.index(device.bus)])
        earth_a *= _in_front(phases.sum(), -volts.sum())
    return phase_a, earth_a if earth_a > 0.01 else 0.0


def _in_front(current, voltage):
    return (current * np.conj(voltage) * np.exp(1j * np.pi / 4)).real > 0
