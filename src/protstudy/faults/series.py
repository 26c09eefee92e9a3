"""One or two open conductors at an end of a line.

The break is seen as a port, between the bus and the line's end on a node of its own. In each sequence the
change in the current through it and the voltage across it are tied by the impedance round the rest of the
network, or the current cannot change at all, if there is no way round.
"""

from dataclasses import replace

import numpy as np

from protstudy.faults.components import CLOCK_TURN, TO_PHASES, Complexes
from protstudy.faults.errors import FaultError
from protstudy.faults.locations import Location, label
from protstudy.faults.network import SequenceNetwork
from protstudy.faults.points import resolve
from protstudy.faults.result import DEAD, OK, FaultResult
from protstudy.faults.single import assemble, before_fault
from protstudy.faults.state import State
from protstudy.findings import say
from protstudy.parameters.layout import ALL_PHASES, PHASES
from protstudy.project.model import Line, Switch

_OPEN_PHASES = {"open1": "A", "open2": "BC"}


class _Break:
    """One sequence network's answer to 1 A through the break, from the node `near` to the node `far`."""

    def __init__(self, network: SequenceNetwork, near: int, far: int) -> None:
        self._network, self._near, self._far = network, near, far
        apart = network.island[near] != network.island[far]
        self.blocked = bool(apart and network.floating[[near, far]].any())
        self._injected = np.zeros((network.size, 1), complex)
        if not self.blocked:
            self._injected[[near, far], 0] = -1, 1
        self._voltages = network.voltages(self._injected)
        self.z_ohm = complex(self._voltages[far, 0] - self._voltages[near, 0])

    def ideal_ohm(self) -> complex:
        """Stands in for `z_ohm` when the way round has no impedance in any sequence."""
        voltages = self._network.ideal_voltages(self._injected)
        return complex(voltages[self._far, 0] - voltages[self._near, 0])

    def changes(self, through_a: complex, across_v: complex) -> tuple[Complexes, Complexes]:
        """The change of each node's voltage and each port's current."""
        network = self._network
        currents = network.into_ports @ network.currents(self._injected, self._voltages)[:, 0] * through_a
        if not self.blocked:
            return self._voltages[:, 0] * through_a, currents
        node, shift_v = (self._far, -across_v) if network.floating[self._far] else (self._near, across_v)
        return network.swing * network.islands_of(np.array([node])) * shift_v / network.swing[node], currents


def open_fault(state: State, kind: str, location: Location) -> FaultResult:
    """Always by superposition with the loads in, since IEC 60909 does not cover open conductors."""
    state = replace(state, iec=False, with_loads=True)
    points, project = resolve(state, [location]), state.layout.project
    at = label(project, location)
    if not isinstance(project.element.get(location.element), Line | Switch) or location.fraction is not None:
        raise FaultError(say("fault_error.open_needs_line", kind=kind, at=at))
    if points.phases[0] not in (0, ALL_PHASES):
        raise FaultError(say("fault_error.open_needs_three_phases", at=at))
    port, near = int(points.ports[0, 0]), int(points.bus[0])
    live = bool(points.phases[0]) and port not in state.opened
    voltages, currents = before_fault(state, points)
    turn = CLOCK_TURN[:, state.arrangement.clock[near]]
    before_a, across_v = currents[:, port].copy(), np.zeros(3, complex)
    thevenin: list[complex | None] = [None] * 3
    if live:
        broken = state.opening([port])
        breaks = [_Break(broken.networks()[sequence], near, broken.port_node[port]) for sequence in range(3)]
        thevenin = [None if each.blocked else each.z_ohm for each in breaks]
        through_a, across_v = _solve_break(kind, breaks, before_a, turn)
        for sequence, each in enumerate(breaks):
            change_v, change_a = each.changes(through_a[sequence], across_v[sequence])
            voltages[sequence] += change_v[: voltages.shape[1]]
            currents[sequence] += change_a
    result = assemble(
        state,
        points,
        voltages,
        currents,
        kind=kind,
        phases=_OPEN_PHASES[kind],
        location=location,
        ohm=0.0,
        status=OK if live else DEAD,
        prefault_v=complex(state.prefault_v[near] * turn[1]),
        thevenin_ohm=tuple(thevenin),
        sequence_a=currents[:, port] * turn,
        sequence_v=across_v * turn,
    )
    notes = [say("fault_note.open_unloaded", at=at)] if live and not before_a.any() else []
    if project.distribution_transformers:
        notes.append(say("fault_note.open_distribution"))
    return replace(result, notes=(*result.notes, *notes))


def _solve_break(
    kind: str, breaks: list[_Break], before_a: Complexes, turn: Complexes
) -> tuple[Complexes, Complexes]:
    """The change of the current through the break, and the voltage across it, in each sequence."""
    shorted = all(not each.blocked and not each.z_ohm for each in breaks)
    z_ohm = np.array([each.ideal_ohm() if shorted else each.z_ohm for each in breaks])
    blocked = np.array([each.blocked for each in breaks])
    # One unknown a sequence: the change of current, or where that is blocked, the voltage.
    current, voltage = 1.0 * ~blocked, np.where(blocked, 1, -z_ohm)
    phases, is_open = TO_PHASES * turn, np.array([phase in _OPEN_PHASES[kind] for phase in PHASES])
    equations = phases * np.where(is_open[:, None], current, voltage)
    unknowns = np.linalg.lstsq(equations, -(phases @ before_a) * is_open, rcond=1e-13)[0]
    return unknowns * current, unknowns * voltage * (not shorted)
