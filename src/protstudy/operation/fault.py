"""One permanent fault, solved again whenever devices open."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from protstudy.clearing import Readings
from protstudy.coordination.machines import Machines, Solved
from protstudy.coordination.measuring import Instruments, Observations
from protstudy.coordination.units import behind_fuse
from protstudy.faults import OPEN_FAULTS, FaultError, FaultResult, ObservedBreak, Solver, Terminal
from protstudy.faults.decrement import INITIAL
from protstudy.faults.reference import FaultRef
from protstudy.faults.secondary import secondary_current_a, secondary_faults
from protstudy.findings import say
from protstudy.project.model import DistributionTransformer, Project, buses_of
from protstudy.topology import Topology


def unit_fault(project: Project, at: str) -> tuple[DistributionTransformer, bool] | None:
    """The distribution transformer that `UNIT@hv` or `UNIT@lv` names, and whether it is the latter."""
    units = {unit.id: unit for unit in project.distribution_transformers if unit.id not in project.element}
    name, _, side = (str(at), "", "") if at in units else str(at).rpartition("@")
    if name not in units or at in project.bus:
        return None
    if side.lower() not in ("hv", "lv"):
        raise FaultError(say("operation.unit-side", unit=name))
    return units[name], side.lower() == "lv"


class Network:
    def __init__(self, project: Project, scenario: str | None, case: str) -> None:
        self.solver, named = Solver(project, scenario, case), {s.name: s for s in project.options.scenarios}
        self.topology = Topology(project, named[self.solver.scenario])


class PermanentFault:
    """`ref` names it. One beyond a distribution transformer's fuse is scaled from that at its bus."""

    def __init__(self, network: Network, kind: str, at: str, ohm: float) -> None:
        solver, topology, project = network.solver, network.topology, network.solver.project
        self._solver, self.topology = solver, topology
        self._instruments, self._machines = Instruments(project, topology.devices), Machines(topology)
        named = unit_fault(project, at)
        self.unit, secondary = named[0] if named else None, named and named[1]
        self._limiting, pattern, self._share = None, kind, 1.0
        if self.unit and kind in OPEN_FAULTS:
            raise FaultError(say("operation.unit-side", unit=self.unit.id))
        if self.unit and secondary:
            known = secondary_faults(self.unit)
            if ohm or kind not in known or not self.unit.uk_pct:
                raise FaultError(say("operation.unit-fault", unit=self.unit.id, kinds=tuple(known)))
            self._limiting, pattern, self._share = known[kind]
        self._result = result = solver.fault(pattern, self.unit.bus if self.unit else at, ohm)
        place = result.location
        bus = place.bus or buses_of(project.element[place.element])[(place.fraction or 0) > 0.5]
        self.ref = FaultRef(result.scenario, result.case, kind, result.at, bus, result.ohm)
        if self.unit:
            self.ref = replace(self.ref, at=at, secondary=self.unit.id if secondary else "")
        node = topology.element_node.get(place.element) if place.element else topology.bus_node[bus]
        self.region = None if node is None else topology.region[node]
        self._solved: dict[frozenset[str], Readings | None] = {}

    def live(self, opened: Collection[str]) -> bool:
        blown = self.unit and self.unit.id in opened
        return bool(self.region and not blown and self.topology.fed(self.region, opened=opened))

    def unsupplied(self, name: str, opened: Collection[str]) -> bool:
        topology = self.topology
        return name in topology.devices and not topology.fed(topology.sides(name)[0], opened=opened)

    def isolators(self, failing: Collection[str]) -> Collection[str]:
        """The nearest devices that face the fault, can open, and have a source behind them."""
        if self.unit and self.unit.id not in failing:
            return [self.unit.id]
        return self.topology.protectors(self.region, failing).primaries if self.region else ()

    def readings(self, opened: frozenset[str]) -> Readings | None:
        if opened not in self._solved:
            self._solved[opened] = self._solve(opened) if self.live(opened) else None
        return self._solved[opened]

    def _solve(self, opened: frozenset[str]) -> Readings | None:
        ends = self.topology.terminals(sorted(opened))
        solver = self._solver.opened(ends) if ends else self._solver
        readings, _ = initial = self._solved_at(solver, INITIAL)
        if readings.total_a[0] < 1e-3:
            return None
        if self._machines.terminals and self._result.kind not in OPEN_FAULTS:
            fault = np.array([self._result.kv]), np.array([solver.case == "max"])
            readings = replace(
                readings, decay=self._machines.decay(initial, partial(self._solved_at, solver), *fault)
            )
        total_a = readings.total_a[0]
        if self.unit and self._limiting:
            bus_a = np.abs(solver.sweep([self._result.location], []).solve(self._limiting).fault_a).max()
            total_a = self._share * secondary_current_a(self.unit, solver.project.bus[self.ref.bus].kv, bus_a)
        return behind_fuse(readings, self.unit.id, total_a / readings.total_a, {}) if self.unit else readings

    def _solved_at(self, solver: Solver, stage: str) -> Solved:
        instruments, count = self._instruments, len(self._instruments.terminals)
        observe = partial(_observe, self._result, solver if stage == INITIAL else solver.at_stage(stage))
        seen = observe(instruments.terminals + self._machines.terminals, instruments.directional)
        return instruments.readings(seen, np.arange(count), np.arange(1), observe), seen[0].current_a[
            :, count:
        ]


def _observe(
    result: FaultResult, solver: Solver, terminals: Sequence[Terminal], directional: Sequence[int]
) -> Observations:
    if result.kind in OPEN_FAULTS:
        return [ObservedBreak(solver.fault(result.kind, result.location), terminals)]
    return [solver.sweep([result.location], terminals, directional).solve(result.kind, result.ohm)]
