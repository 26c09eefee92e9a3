"""A motor at standstill on the real network: its current, the voltage dip, and what each terminal carries.

The motor is its locked-rotor impedance behind the network's Thévenin equivalent, by superposition and with
no voltage factor. Other motors do not feed it. One motor of a group starts while the others run.
In the minimum case a generator has its transient reactance.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from protstudy.faults.components import CLOCK_TURN, TO_PHASES, Complexes, Reals, with_reactance
from protstudy.faults.decrement import reactances_pct
from protstudy.faults.grid import grid_of
from protstudy.faults.loads import MOTOR_POWER_FACTOR, lagging, load_currents
from protstudy.faults.state import State
from protstudy.parameters.circuit import SQRT3
from protstudy.parameters.layout import Terminal
from protstudy.project.model import Generator, Load, Motor, Project

# Typical figures, recalled by a model. A reduced voltage draws this share of the locked-rotor current, and
# an electronic starter holds the current to this multiple of the rated one.
_REDUCED = {"star-delta": 1 / 3, "autotransformer": 0.64}
_LIMITED = {"soft": 4.0, "drive": 1.5}
_NEGLIGIBLE = 1e-4


class MotorStart(NamedTuple):
    """`locked_a` is drawn at standstill with no starter, and `start_a` through the starter.

    By terminal, with the running load: `through_a` during the start, `first_a` in its first cycles, and
    `stalled_a` while it draws `locked_a`.
    `forward` is 1 where the start flows from the bus into the element, −1 the other way, and else 0.
    """

    motor: Motor
    scenario: str
    locked_a: float
    start_a: float
    dip: float
    through_a: Reals
    first_a: Reals
    forward: Reals
    stalled_a: Reals


def rated_a(motor: Motor) -> float:
    return motor.kva / (SQRT3 * motor.kv)


def locked_rotor_a(motor: Motor) -> float:
    """At its rated voltage."""
    return rated_a(motor) * (motor.start_ratio or 100 / motor.x_pct / math.hypot(1, motor.r_x))


def winding_share(motor: Motor) -> float:
    """The direct-on-line current that heats it as much as one ampere through its starter.

    A reduced voltage cuts the line's current by its square, and the winding's by itself.
    """
    return 1 / math.sqrt(_REDUCED.get(motor.starter, 1.0))


def _through_starter(motor: Motor, source_v: float, source_ohm: complex, locked_ohm: complex) -> complex:
    """An electronic starter holds its current limit however the voltage dips."""
    current = source_v / (source_ohm + locked_ohm / _REDUCED.get(motor.starter, 1.0))
    return current * min(1.0, _LIMITED.get(motor.starter, math.inf) * rated_a(motor) / abs(current))


def motor_starts(
    project: Project, scenario: str, case: str, terminals: Sequence[Terminal]
) -> Iterator[MotorStart]:
    """Of each motor that is supplied. A starter that changes over by switches does so onto full voltage."""
    grid = grid_of(project)
    state = State(grid, grid.arrangement(scenario), case, iec=False, with_loads=False)
    layout, ports, serving = state.layout, state.ports(terminals), state.arrangement.serving
    positive, scale = state.networks().branches.positive, np.ones(len(layout.elements))
    if case == "min":
        scale[layout.is_kind(Generator)] = [
            reactances_pct(each)[1] / each.x1_pct for each in project.generators
        ]
    positive = replace(positive, z_ohm=with_reactance(positive.z_ohm, scale[positive.element]))
    network = state.network(positive, serving & ~layout.is_kind(Load, Motor))
    turn = CLOCK_TURN[1, state.arrangement.clock[layout.terminal_bus[ports]]]
    running, into_ports = load_currents(project, scenario, terminals), network.into_ports[ports]
    for motor, index in zip(project.motors, np.flatnonzero(layout.is_kind(Motor)), strict=True):
        node = layout.bus_index[motor.bus]
        if not (serving[index] and state.phases[node]):
            continue
        drawn = np.zeros((network.size, 1), complex)
        drawn[node] = -1
        voltages = network.voltages(drawn)
        share = (into_ports @ network.currents(drawn, voltages))[:, 0] + (
            layout.terminal_element[ports] == index
        )
        source_v, source_ohm = abs(state.prefault_v[node]), -voltages[node, 0]
        locked_ohm = (
            complex(motor.r_x, 1) / math.hypot(1, motor.r_x) * 1000 * motor.kv / SQRT3 / locked_rotor_a(motor)
        )
        locked = source_v / (source_ohm + locked_ohm)
        start = _through_starter(motor, source_v, source_ohm, locked_ohm)
        first = project.options.criteria.start_asymmetry * (locked if motor.starter in _REDUCED else start)
        stopped = rated_a(motor) * lagging(motor.pf or MOTOR_POWER_FACTOR)
        pattern = TO_PHASES[:, 1, None] * share * turn
        through_a, first_a, stalled_a = (
            _greatest(running + pattern * (each - stopped)) for each in (start, first, locked)
        )
        dip = 1 - abs(source_v - start * source_ohm) / source_v
        forward = np.sign(share.real) * (np.abs(share) > _NEGLIGIBLE)
        yield MotorStart(
            motor, scenario, abs(locked), abs(start), dip, through_a, first_a, forward, stalled_a
        )


def _greatest(currents: Complexes) -> Reals:
    return np.abs(currents).max(axis=0)
