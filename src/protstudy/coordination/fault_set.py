"""Solves the fault set of one scenario, zone by zone."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from protstudy.clearing import CLOSED, Indices, Mask, Readings
from protstudy.coordination.machines import Machines, Solved
from protstudy.coordination.measuring import NEGLIGIBLE_A, Instruments, joined
from protstudy.coordination.places import Plan, Planner
from protstudy.coordination.samples import CASES, KINDS, Samples
from protstudy.coordination.segments import Layer, join
from protstudy.coordination.zone import Zone
from protstudy.damage import Withstand
from protstudy.devices import Array
from protstudy.devices.measurands import Complexes
from protstudy.faults import Location, Observed, Solver, Sweep, Terminal
from protstudy.faults.decrement import INITIAL, UNSURE
from protstudy.faults.solver import BLINDED
from protstudy.parameters.nameplate import LOW_VOLTAGE_KV, winding_currents_pu
from protstudy.project.model import Project, Transformer, Transformer3, buses_of
from protstudy.topology import Topology

BATCH = 3_000_000  # places × terminals solved at once, which bounds the memory
BUSES_KEPT = 1000  # over all the states with devices open whose factors are kept

_Solution = tuple[list[Observed], Indices]  # each layer of a zone's faults, and the terminals that they reach
_Currents = dict[Terminal, list[Complexes]]  # by layer, since joining them all at once doubles the memory


class FaultSet:
    def __init__(self, project: Project, topology: Topology, withstands: Mapping[str, Withstand]) -> None:
        self.project, self.topology = project, topology
        self.instruments = Instruments(project, topology.devices)
        self._solvers = [Solver(project, topology.scenario, case) for case in CASES]
        self.planner = Planner(project, topology, withstands, self._solvers[0])
        self.through = self.planner.through_transformers()
        self.machines = Machines(topology)
        self.terminals = (
            self.instruments.terminals + self._terminals_of(self.through) + self.machines.terminals
        )
        on_tails = (
            topology.element_node[name] in topology.tail_parent for name, _ in self.instruments.terminals
        )
        self._on_tails, self._idle = np.flatnonzero(list(on_tails)), dict[Plan, Indices]()
        self._blinded = Solver(project, topology.scenario, BLINDED)
        self._open_states: dict[frozenset[str], list[Solver]] = {}
        self.layers = [
            Layer(case, kind, ohm)
            for ohm in sorted({0.0, *project.options.criteria.earth_fault_ohm})
            for case in range(len(CASES))
            for kind, name in enumerate(KINDS)
            if not ohm or name.endswith("g")
        ]

    def solvers(self, opened: Collection[str], variant: str = INITIAL) -> list[Solver]:
        """One for each case, with these devices open. `variant` is a stage of decay, or `BLINDED`."""
        greatest, least, blinded = self._open(frozenset(opened))
        if variant in (INITIAL, BLINDED):
            return [greatest, blinded if variant == BLINDED else least]
        if variant == UNSURE:  # it is asked of the minimum case alone
            return [least.at_stage(variant)] * 2
        return [greatest.at_stage(variant), least.at_stage(variant)]

    def _open(self, opened: frozenset[str]) -> list[Solver]:
        """The last few states keep their factors."""
        if not (ends := self.topology.terminals(sorted(opened))):
            return [*self._solvers, self._blinded]
        if opened not in self._open_states:
            if len(self._open_states) >= max(1, BUSES_KEPT // len(self.project.buses)):
                del self._open_states[next(iter(self._open_states))]
            self._open_states[opened] = [each.opened(ends) for each in (*self._solvers, self._blinded)]
        return self._open_states[opened]

    def zones(self, counting: Collection[str]) -> Iterator[Zone]:
        """A zone for each live region. The devices in `counting` are sectionalizers."""
        batch: list[Plan] = []
        starts = [0]
        for region in self.topology.regions:
            batch.append(self.planner.plan(region, self.topology.protectors(region, counting)))
            starts.append(starts[-1] + len(batch[-1].places))
            if starts[-1] * len(self.terminals) > BATCH or region is self.topology.regions[-1]:
                locations = [place for plan in batch for place in plan.locations]
                sweeps = self._sweeps(self._solvers, locations, self.terminals, self.instruments.directional)
                for plan, start in zip(batch, starts, strict=False):
                    yield self._zone(plan, self._solve(sweeps, start + np.arange(len(plan.places))))
                batch, starts, sweeps = [], [0], []

    def _zone(self, plan: Plan, solution: _Solution) -> Zone:
        self._idle[plan] = np.setdiff1d(self._on_tails, solution[1])
        fault_a, exists, infinite = (joined(solution[0], name) for name in ("fault_a", "exists", "infinite"))
        greatest = (np.abs(fault_a) >= 0.999 * np.abs(fault_a).max(axis=0)).argmax(axis=0)
        total_a = fault_a[greatest, np.arange(len(greatest))]
        layer, place = np.divmod(np.arange(len(total_a)), len(plan.places))
        case, kind, ohm = (np.array(column)[layer] for column in zip(*self.layers, strict=True))
        draws = exists & (np.abs(total_a) > NEGLIGIBLE_A)
        kept = np.flatnonzero(draws & ((ohm == 0) | self._resistance_applies(plan)[place]))
        columns: list[Any] = [each[kept] for each in (place, case, kind, ohm, total_a, np.zeros_like(draws))]
        segments = join(plan, self.layers, kept, np.abs(total_a))
        return Zone(
            self.topology,
            plan.region,
            plan.protectors,
            Samples(self.topology.scenario, plan.places, plan.stretches, segments, *columns),
            {CLOSED: self._readings(plan, kept, CLOSED, solution=solution)},
            partial(self._readings, plan, kept),
            frozenset(plan.places[index].area for index in set(place[exists & ~draws])),
            frozenset(plan.places[index].bus for index in set(place[infinite])),
        )

    def _resistance_applies(self, plan: Plan) -> Mask:
        """An earth-fault resistance meant for medium voltage says nothing of a fault at low voltage."""
        low_voltage_zone = any(self.topology.kv[name] <= LOW_VOLTAGE_KV for name in plan.protectors.primaries)
        return np.array([low_voltage_zone or place.kv > LOW_VOLTAGE_KV for place in plan.places])

    def _sweeps(self, solvers: list[Solver], *watched: Any) -> list[Sweep]:
        sweeps = {solver: solver.sweep(*watched) for solver in dict.fromkeys(solvers)}
        return [sweeps[solver] for solver in solvers]

    def _solve(self, sweeps: Sequence[Sweep], locations: Indices | None = None) -> _Solution:
        reached = np.union1d(*(sweep.reached(locations) for sweep in sweeps)).astype(np.intp)
        layers = [(sweeps[case], KINDS[kind], ohm) for case, kind, ohm in self.layers]
        seen = {layer: Sweep.solve(*layer, locations, reached) for layer in dict.fromkeys(layers)}
        return [seen[layer] for layer in layers], reached

    def _solve_again(self, plan: Plan, solvers: list[Solver], terminals: list[Terminal]) -> _Solution:
        """A device on a radial tail that carried nothing with all closed carries nothing in any state."""
        asked = np.setdiff1d(np.arange(len(terminals)), self._idle[plan])
        directional = np.flatnonzero(np.isin(asked, self.instruments.directional)).tolist()
        watched = plan.locations, [terminals[index] for index in asked], directional
        seen, reached = self._solve(self._sweeps(solvers, *watched))
        return seen, asked[reached]

    def _observe(self, plan: Plan, opened: frozenset[str], variant: str, *watched: Any) -> list[Observed]:
        sweeps = [solver.sweep(plan.locations, *watched) for solver in self.solvers(opened, variant)]
        return [sweeps[case].solve(KINDS[kind], ohm) for case, kind, ohm in self.layers]

    def _readings(
        self,
        plan: Plan,
        kept: Indices,
        opened: frozenset[str],
        variant: str = INITIAL,
        solution: _Solution | None = None,
    ) -> Readings:
        readings, _ = initial = self._solved(plan, kept, opened, variant, solution)
        if variant != INITIAL or not (self.machines.terminals and len(kept)):
            return readings
        layer, place = np.divmod(kept, len(plan.places))
        kv, case = (
            np.array([each.kv for each in plan.places])[place],
            np.array([each.case for each in self.layers])[layer],
        )
        later = partial(self._solved, plan, kept, opened)
        return replace(readings, decay=self.machines.decay(initial, later, kv, case == CASES.index("max")))

    def _solved(
        self,
        plan: Plan,
        kept: Indices,
        opened: frozenset[str],
        variant: str,
        solution: _Solution | None = None,
    ) -> Solved:
        solvers = self.solvers(opened, variant)
        local = self._terminals_of([n for n in plan.watched if n not in self.through])
        terminals = self.terminals if solution else self.terminals + local
        seen, reached = solution or self._solve_again(plan, solvers, terminals)
        at_devices = reached[reached < len(self.topology.devices)]
        terminal_a = _by_terminal(seen, reached, terminals, len(at_devices))
        if solution and local:  # a batch of zones is not solved for the elements that one of them watches
            own = self._solve([solver.sweep(plan.locations, local) for solver in solvers])
            terminal_a |= _by_terminal(*own, local)
        fault_a = joined(seen, "fault_a")
        machines_a = np.zeros((3, len(self.machines.terminals), len(kept)), complex)
        for index, terminal in enumerate(self.machines.terminals):
            if terminal in terminal_a:
                machines_a[:, index] = np.hstack(terminal_a.pop(terminal))[:, kept]
        watched = dict.fromkeys([*plan.watched, *(name for name, _ in terminal_a)])
        heating = {name: self._heating(name, plan, terminal_a, fault_a)[kept] for name in watched}
        observe = partial(self._observe, plan, opened, variant)
        return replace(
            self.instruments.readings(seen, at_devices, kept, observe), heating=heating
        ), machines_a

    def _heating(self, name: str, plan: Plan, terminal_a: _Currents, fault_a: Complexes) -> Array:
        """The greatest current in a line, or in a transformer's windings, for each fault."""
        element, found = self.project.element[name], []
        for bus in buses_of(element):
            current_a = np.hstack(terminal_a.get((name, bus)) or [np.zeros_like(fault_a)])
            if isinstance(element, Transformer | Transformer3):
                bushings = plan.index.get(Location(bus, name))  # a fault there lies between bus and winding
                outside = np.arange(fault_a.shape[1]) % len(plan.places) == bushings
                found.append(winding_currents_pu(element, bus, current_a - fault_a * outside))
            else:
                found.append(np.abs(current_a).max(axis=0))
        return np.max(found, axis=0)

    def _terminals_of(self, elements: Sequence[str]) -> list[Terminal]:
        return [(name, bus) for name in elements for bus in buses_of(self.project.element[name])]


def _by_terminal(seen: list[Observed], reached: Indices, ends: list[Terminal], first: int = 0) -> _Currents:
    rows = enumerate(reached[first:], first)
    return {ends[terminal]: [one.current_a[:, row] for one in seen] for row, terminal in rows}
