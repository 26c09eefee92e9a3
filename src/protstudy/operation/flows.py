"""The currents that act on each device during one fault, solved again whenever devices open."""

from collections.abc import Sequence

import numpy as np

from protstudy.coordination.results import Site
from protstudy.faults import OPEN_FAULTS, FaultResult, Solver
from protstudy.faults.components import TO_SEQUENCES, Complexes, Flags
from protstudy.faults.direction import leads_into, phase_reference
from protstudy.operation.sequence import Flow
from protstudy.operation.topology import Node, Topology

_NEGLIGIBLE_A = 1e-3


class Flows:
    """`fault` is the fault as solved with every device closed, and `sites` are the devices of the network."""

    def __init__(self, solver: Solver, fault: FaultResult, sites: Sequence[Site], topology: Topology) -> None:
        self._solver, self._fault, self._sites, self._topology = solver, fault, sites, topology
        self._terminal = {site.id: (site.element, site.bus) for site in sites}
        self._solved: dict[frozenset[str], Flow] = {}
        location = fault.location
        self.node: Node = ("element", location.element) if location.element else ("bus", location.bus)

    def __call__(self, opened: frozenset[str]) -> Flow:
        if opened not in self._solved:
            self._solved[opened] = self._solve(opened) if self.node in self._topology.live(opened) else Flow()
        return self._solved[opened]

    def _solve(self, opened: frozenset[str]) -> Flow:
        solver = self._solver.opened(self._terminal[name] for name in opened) if opened else self._solver
        solve = self._open_conductor if self._fault.kind in OPEN_FAULTS else self._shunt
        fault_a, current_a, forward_phase, forward_earth = solve(solver)
        if np.abs(fault_a).max() < _NEGLIGIBLE_A:
            return Flow()
        phase_a = np.abs(current_a).max(axis=0, initial=0.0) * forward_phase
        earth_a = np.abs(current_a.sum(axis=0)) * forward_earth
        seen = {
            self._sites[index].id: (float(phase_a[index]), float(earth_a[index]))
            for index in np.flatnonzero(np.maximum(phase_a, earth_a) >= _NEGLIGIBLE_A).tolist()
        }
        return Flow(float(np.abs(fault_a).max()), seen)

    def _shunt(self, solver: Solver) -> tuple[Complexes, Complexes, Flags, Flags]:
        directional = [index for index, site in enumerate(self._sites) if site.directional]
        sweep = solver.sweep([self._fault.location], list(self._terminal.values()), directional)
        seen = sweep.solve(self._fault.kind, self._fault.ohm)
        return seen.fault_a[:, 0], seen.current_a[:, :, 0], seen.forward_phase[:, 0], seen.forward_earth[:, 0]

    def _open_conductor(self, solver: Solver) -> tuple[Complexes, Complexes, Flags, Flags]:
        """Directional relays are polarised by their own bus: V1 for the phases, and −V0 for earth."""
        result = solver.fault(self._fault.kind, self._fault.location)
        column = {bus: index for index, bus in enumerate(result.buses)}
        current_a = np.array([result.through(end) for end in self._terminal.values()]).reshape(-1, 3).T
        voltage_v = result.voltage_v[:, [column[site.bus] for site in self._sites]]
        (i0, i1, _), (v0, v1, _) = TO_SEQUENCES @ current_a, TO_SEQUENCES @ voltage_v
        either_way = np.array([not site.directional for site in self._sites], bool)
        forward_phase = either_way | leads_into(i1, phase_reference(v1))
        return result.fault_a, current_a, forward_phase, either_way | leads_into(i0, phase_reference(-v0))
