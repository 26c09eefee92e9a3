"""Load currents, phase by phase, at nominal voltage and with no voltage drop."""

import math
from collections.abc import Sequence

import numpy as np

from protstudy.faults.components import (
    CLOCK_TURN,
    TO_PHASES,
    TO_SEQUENCES,
    Complexes,
    Flags,
    to_phases,
    without_noise,
)
from protstudy.faults.grid import grid_of
from protstudy.faults.state import State
from protstudy.parameters.circuit import SQRT3
from protstudy.parameters.layout import ALL_PHASES, Terminal, phase_bits
from protstudy.parameters.nameplate import unit_demand
from protstudy.project.model import Generator, Inverter, Line, Load, Motor, Project, Source

MOTOR_POWER_FACTOR = 0.85


def _phase_patterns(to_neutral: bool) -> Complexes:
    """Phases as bits × 3: the phase currents of a resistive load whose three-phase current would be 1 A."""
    patterns = np.zeros((ALL_PHASES + 1, 3), complex)
    for bits in range(1, ALL_PHASES + 1):
        phases = [phase for phase in range(3) if bits >> phase & 1]
        voltages = TO_PHASES[phases, 1]
        if len(phases) == 2 and not to_neutral:
            patterns[bits, phases] = voltages - voltages[::-1]
        else:
            patterns[bits, phases] = 3 / len(phases) * voltages
    return patterns


_PATTERNS = np.array([_phase_patterns(False), _phase_patterns(True)])


def lagging(pf: float) -> complex:
    return complex(pf, -math.sqrt(1 - pf**2))


def load_currents(
    project: Project,
    scenario: str | None,
    terminals: Sequence[Terminal],
    *,
    generating: bool = False,
    drawing: bool = True,
) -> Complexes:
    """Phases × terminals: amperes from the bus into the element.

    `loads` count whole, on their own phases or else on those that their bus has, and motors at their rating.
    Each distribution transformer draws its demand, or else its kVA × `utilization`, on its own phases. Loops
    and sources share the current by their impedances. Generators and inverters are idle, or with `generating`
    at their rated output. In an island that has no other source, generators carry its load. Without
    `drawing`, every load is off.
    """
    grid = grid_of(project)
    state = State(grid, grid.arrangement(scenario), "max", iec=False, with_loads=False)
    layout, ports = state.layout, state.ports(terminals)
    serving, first = state.arrangement.serving, layout.first_terminal
    element_bus = layout.terminal_bus[first]
    on_grid = state.networks().positive.islands_of(element_bus[serving & layout.is_kind(Source)])
    driven = serving & (layout.is_kind(Generator) & on_grid[element_bus] | layout.is_kind(Inverter))

    by_element = _element_currents(state, driven & generating)
    by_element *= (drawing | ~layout.is_kind(Load, Motor))[:, None]
    drawn = np.zeros((len(state.node_bus), 3), complex)
    np.add.at(drawn, element_bus, by_element)
    if drawing:
        np.add.at(drawn, *_distribution_currents(state))
    turn = CLOCK_TURN[:, state.arrangement.clock[state.node_bus]]
    injected = -(TO_SEQUENCES @ drawn.T) * turn[1] * turn.conj()

    branches, passive = state.networks().branches, serving & ~layout.is_kind(Load, Motor)
    rotating = state.network(branches.positive, passive & ~driven)
    charging = layout.is_kind(Line)[branches.zero.element] & (branches.zero.end == layout.earth_port)
    networks = (state.network(branches.zero.where(~charging), passive, zero=True), rotating, rotating)
    sequences = np.zeros((3, len(ports)), complex)
    for sequence, network in enumerate(networks):
        column = injected[sequence, :, None]
        sequences[sequence] = (
            network.into_ports[ports] @ network.currents(column, network.voltages(column))[:, 0]
        )
    turn = turn[:, layout.terminal_bus[ports]]
    currents = to_phases(sequences * turn) + by_element[layout.terminal_element[ports]].T * turn[1]
    return without_noise(currents, np.abs(drawn).max())


def _element_currents(state: State, generating: Flags) -> Complexes:
    """Elements × phases: what loads, motors and running generators draw, against their own phase A."""
    layout, project = state.layout, state.layout.project
    bus = layout.terminal_bus[layout.first_terminal]
    balanced, to_neutral = np.zeros(len(bus), complex), np.zeros(len(bus), np.intp)
    loads = layout.is_kind(Load)
    balanced[loads] = (
        np.array([load.kva * lagging(load.pf) for load in project.loads]) / layout.kv[bus[loads]]
    )
    to_neutral[loads] = [load.connection == "YN" for load in project.loads]
    balanced[layout.is_kind(Motor)] = [
        m.count * m.kva / m.kv * lagging(m.pf or MOTOR_POWER_FACTOR) for m in project.motors
    ]
    generators = layout.is_kind(Generator)
    balanced[generators] = [-1000 * g.mva / g.kv * lagging(g.pf) for g in project.generators]
    inverters = layout.is_kind(Inverter)
    balanced[inverters] = -1000 * np.array([row.mva for row in project.inverters]) / layout.kv[bus[inverters]]
    balanced *= state.arrangement.serving & (generating | ~(generators | inverters))
    own = np.full(len(bus), ALL_PHASES)
    own[loads] = [phase_bits(load.phases) for load in project.loads]
    live = state.phases[bus]
    currents = balanced[:, None] / SQRT3 * _PATTERNS[to_neutral, np.where(own == ALL_PHASES, live, own)]
    # A load between two phases needs both. One from each to neutral draws on whichever is live.
    whole = (own == ALL_PHASES) | (to_neutral > 0) | (own & live == own)
    return currents * whole[:, None] * (live[:, None] >> np.arange(3) & 1)


def _distribution_currents(state: State) -> tuple[list[int], Complexes]:
    """The bus of each distribution transformer, and units × phases of what they draw.

    A unit on two phases lies between them, unless it stands for two units of a star-connected bank.
    """
    layout, project = state.layout, state.layout.project
    units = project.distribution_transformers
    buses = [layout.bus_index[unit.bus] for unit in units]
    phases = np.array([phase_bits(unit.phases) for unit in units], np.intp)
    starred = np.array(["wye" in unit.connection for unit in units], np.intp)
    utilization = project.options.criteria.utilization
    kva = np.array([unit.kva * unit_demand(unit, utilization) * lagging(unit.pf) for unit in units], complex)
    balanced = kva / (SQRT3 * layout.kv[buses]) * (state.phases[buses] & phases > 0)
    return buses, balanced[:, None] * _PATTERNS[starred, phases]
