"""Solves the fault set of one scenario, zone by zone."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
from numpy.typing import NDArray

from protstudy.coordination.limits import winding_currents_pu
from protstudy.coordination.places import Plan, Planner
from protstudy.coordination.samples import CASES, KINDS, Indices, Mask, Samples
from protstudy.coordination.segments import Layer, join
from protstudy.coordination.topology import Topology
from protstudy.coordination.zone import CLOSED, NEGLIGIBLE_A, Flows, Zone
from protstudy.damage import Withstand
from protstudy.devices import Array
from protstudy.faults import Location, Solver, Sweep, Terminal
from protstudy.project.model import Project, Transformer, Transformer3, buses_of

BATCH = 3_000_000  # places × terminals solved at once, which bounds the memory
LOW_VOLTAGE_KV = 1.0

Phasors = NDArray[np.complex128]


@dataclass(frozen=True, eq=False)
class _Reading:
    """Phase currents [phase, terminal, fault] at the terminals that carry any, and the rest by fault."""

    terminals: Indices
    current_a: Phasors
    forward: Mask
    fault_a: Phasors
    exists: Mask
    infinite: Mask


class FaultSet:
    def __init__(self, project: Project, topology: Topology, withstands: Mapping[str, Withstand]) -> None:
        self.project, self.topology = project, topology
        self.planner = Planner(project, topology, withstands)
        self.solvers = [Solver(project, topology.scenario, case) for case in CASES]
        self.devices = list(topology.devices.values())
        self.through = self.planner.through_transformers()
        self.terminals = [(d.element, d.bus) for d in self.devices] + self._terminals_of(self.through)
        self.directional = [index for index, device in enumerate(self.devices) if device.directional]
        ohms = sorted({0.0, *project.options.criteria.earth_fault_ohm})
        self.layers = [
            Layer(case, kind, ohm)
            for ohm in ohms
            for case in range(len(CASES))
            for kind, name in enumerate(KINDS)
            if not ohm or name.endswith("g")
        ]

    def zones(self, counting: Collection[str]) -> Iterator[Zone]:
        """A zone for each live region. The devices in `counting` are sectionalizers."""
        batch: list[Plan] = []
        size = 0
        for region in self.topology.regions:
            batch.append(self.planner.plan(region, self.topology.guard(region, counting)))
            size += len(batch[-1].places) * len(self.terminals)
            if size > BATCH or region is self.topology.regions[-1]:
                yield from self._solve_batch(batch)
                batch, size = [], 0

    def _solve_batch(self, plans: Sequence[Plan]) -> Iterator[Zone]:
        sweeps = self._sweeps(self.solvers, [location for plan in plans for location in plan.locations])
        start = 0
        for plan in plans:
            reading = self._read(sweeps, np.arange(start, start + len(plan.places)))
            start += len(plan.places)
            yield self._zone(plan, reading)

    def _zone(self, plan: Plan, reading: _Reading) -> Zone:
        magnitude = np.abs(reading.fault_a)
        greatest = (magnitude >= 0.999 * magnitude.max(axis=0)).argmax(axis=0)
        total_a = reading.fault_a[greatest, np.arange(len(greatest))]
        layer, place = np.divmod(np.arange(len(total_a)), len(plan.places))
        case, kind, ohm = (np.array(column)[layer] for column in zip(*self.layers, strict=True))
        draws = reading.exists & (np.abs(total_a) > NEGLIGIBLE_A)
        kept = np.flatnonzero(draws & ((ohm == 0) | self._resistance_applies(plan)[place]))
        segments = join(plan, self.layers, kept, np.abs(total_a))
        samples = Samples(
            self.topology.scenario,
            plan.places,
            place[kept],
            case[kept],
            kind[kept],
            ohm[kept],
            total_a[kept],
            np.zeros(len(kept), dtype=bool),
            plan.stretches,
            segments,
        )
        return Zone(
            self.topology,
            plan.region,
            plan.guard,
            samples,
            {CLOSED: self._flows(plan, kept, self.solvers, reading)},
            partial(self._reopened, plan, kept),
            frozenset(plan.places[index].area for index in set(place[reading.exists & ~draws])),
            frozenset(plan.places[index].bus for index in set(place[reading.infinite])),
        )

    def _resistance_applies(self, plan: Plan) -> Mask:
        """An earth-fault resistance meant for medium voltage says nothing of a fault at low voltage."""
        guards = [self.project.bus[self.topology.devices[name].bus].kv for name in plan.guard.primaries]
        low_voltage_zone = any(kv <= LOW_VOLTAGE_KV for kv in guards)
        return np.array([low_voltage_zone or place.kv > LOW_VOLTAGE_KV for place in plan.places])

    def _reopened(self, plan: Plan, kept: Indices, opened: frozenset[str]) -> Flows:
        ends = [(device.element, device.bus) for device in self.devices if device.id in opened]
        solvers = [solver.opened(ends) for solver in self.solvers]
        reading = self._read(self._sweeps(solvers, plan.locations), np.arange(len(plan.places)))
        return self._flows(plan, kept, solvers, reading)

    def _sweeps(self, solvers: Sequence[Solver], locations: Sequence[Location]) -> list[Sweep]:
        return [solver.sweep(locations, self.terminals, directional=self.directional) for solver in solvers]

    def _read(self, sweeps: Sequence[Sweep], locations: Indices) -> _Reading:
        reached = np.union1d(*(sweep.reached(locations) for sweep in sweeps)).astype(np.intp)
        seen = [sweeps[case].solve(KINDS[kind], ohm, locations, reached) for case, kind, ohm in self.layers]
        current_a = np.concatenate([one.current_a for one in seen], axis=-1)
        forward = np.ones((2, *current_a.shape[1:]), dtype=bool)
        if self.directional:
            forward = np.concatenate(
                [np.array([one.forward_phase, one.forward_earth]) for one in seen], axis=-1
            )
        return _Reading(
            reached,
            current_a,
            forward,
            np.concatenate([one.fault_a for one in seen], axis=-1),
            np.concatenate([one.exists for one in seen]),
            np.concatenate([one.infinite for one in seen]),
        )

    def _flows(self, plan: Plan, kept: Indices, solvers: Sequence[Solver], reading: _Reading) -> Flows:
        current_a = reading.current_a[:, :, kept]
        phase_a = np.abs(current_a).max(axis=0)
        rows = np.flatnonzero((reading.terminals < len(self.devices)) & (phase_a > NEGLIGIBLE_A).any(axis=1))
        device_a = np.array([phase_a[rows], np.abs(current_a[:, rows].sum(axis=0))])
        device_a *= reading.forward[:, rows][:, :, kept] & (device_a > NEGLIGIBLE_A)
        fault_a = reading.fault_a[:, kept]
        terminal_a = {
            self.terminals[terminal]: current_a[:, row]
            for row, terminal in enumerate(reading.terminals)
            if terminal >= len(self.devices)
        }
        if local := self._terminals_of([name for name in plan.watched if name not in self.through]):
            sweeps = [solver.sweep(plan.locations, local) for solver in solvers]
            own = self._read(sweeps, np.arange(len(plan.places)))
            terminal_a |= {
                local[terminal]: own.current_a[:, row, kept] for row, terminal in enumerate(own.terminals)
            }
        watched = dict.fromkeys([*plan.watched, *(name for name, _ in terminal_a)])
        return Flows(
            {self.devices[reading.terminals[row]].id: index for index, row in enumerate(rows)},
            device_a,
            phase_a[rows],
            np.abs(fault_a).max(axis=0),
            {
                name: self._heating(name, plan, kept % len(plan.places), terminal_a, fault_a)
                for name in watched
            },
        )

    def _heating(
        self, name: str, plan: Plan, place: Indices, terminal_a: Mapping[Terminal, Phasors], fault_a: Phasors
    ) -> Array:
        """The greatest current in a line, or in a transformer's windings, for each fault."""
        element, found = self.project.element[name], []
        for bus in buses_of(element):
            current_a = terminal_a.get((name, bus), np.zeros_like(fault_a))
            if isinstance(element, Transformer | Transformer3):
                if (
                    bushings := Location(bus, name)
                ) in plan.index:  # a fault there lies between bus and winding
                    current_a = current_a - fault_a * (place == plan.index[bushings])
                found.append(winding_currents_pu(element, bus, current_a))
            else:
                found.append(np.abs(current_a).max(axis=0))
        return np.max(found, axis=0)

    def _terminals_of(self, elements: Sequence[str]) -> list[Terminal]:
        return [(name, bus) for name in elements for bus in buses_of(self.project.element[name])]
