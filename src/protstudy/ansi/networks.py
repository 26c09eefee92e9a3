"""The networks of the ANSI method, and X/R by separate reductions of their resistances and reactances."""

from dataclasses import replace

import numpy as np

from protstudy.faults.components import Reals
from protstudy.faults.state import State
from protstudy.parameters.branches import Branches
from protstudy.project import model
from protstudy.project.model import Element, Motor, Project
from protstudy.project.rules.motors import KW_PER_HP

FIRST_CYCLE, INTERRUPTING, LOW_VOLTAGE = "first-cycle", "interrupting", "low-voltage"
# The multiples of a motor's impedance in the first-cycle and the interrupting network. None leaves it out.
MULTIPLES: dict[str, tuple[float | None, float | None]] = {
    "synchronous": (1.0, 1.5),
    "large": (1.0, 1.5),
    "medium": (1.2, 3.0),
    "small": (None, None),
}
_LEFT_OUT = 1e9  # a motor stays in the network, since a device may sit at its terminal
# Typical X/R against size, for what the project gives no resistance: MVA, and hp for a motor.
_TRANSFORMER_X_R = (
    (0.075, 0.3, 0.5, 1, 1.5, 5, 10, 20, 50, 100, 200, 500),
    (3.2, 4.5, 5.2, 6.5, 7.5, 12, 15, 20, 30, 40, 50, 65),
)
_MOTOR_X_R = (50, 100, 250, 500, 1000, 2500), (6, 9, 13, 19, 26, 32)
_MACHINE_X_R = (1, 5, 25, 100), (23, 30, 45, 80)
_CABLE_X_R, _OVERHEAD_X_R, _GRID_X_R, _REACTOR_X_R = 2.0, 5.0, 30.0, 80.0


def horsepower(motor: Motor) -> float:
    """With no shaft power, a kVA counts as a horsepower."""
    return round(motor.kw / KW_PER_HP, 0) if motor.kw else motor.kva


def motor_class(motor: Motor) -> str:
    """An induction motor is large above 1000 hp, or above 250 hp with two poles, and small under 50 hp."""
    hp = horsepower(motor)
    if motor.synchronous:
        return "synchronous"
    return "large" if hp > (250 if motor.pole_pairs == 1 else 1000) else "medium" if hp >= 50 else "small"


def as_network(project: Project, network: str) -> Project:
    """With no voltage factor and no load. In the low-voltage network (C37.13) every motor counts in full."""

    def scaled(motor: Motor) -> Motor:
        multiple = 1.0 if network == LOW_VOLTAGE else MULTIPLES[motor_class(motor)][network == INTERRUPTING]
        return replace(motor, x_pct=motor.x_pct * (multiple or _LEFT_OUT))

    options = replace(project.options, method="classical", loads_in_faults=False)
    sources = tuple(replace(row, r_x=1 / _GRID_X_R) if lacks_x_r(row) else row for row in project.sources)
    return replace(project, options=options, sources=sources, motors=tuple(map(scaled, project.motors)))


def lacks_x_r(source: model.Source) -> bool:
    """The usual default of 10 would understate the duty near a utility's transformer."""
    return source.x1_ohm is None and not source.given("r_x")


def typical_x_r(element: Element) -> float:
    match element:
        case model.Transformer():
            return float(np.interp(element.mva, *_TRANSFORMER_X_R))
        case model.Transformer3():
            return float(np.interp(element.hv_mva, *_TRANSFORMER_X_R))
        case model.Motor() if not element.synchronous:
            return float(np.interp(horsepower(element), *_MOTOR_X_R))
        case model.Motor():
            return float(np.interp(element.kva / 1000, *_MACHINE_X_R))
        case model.Generator():
            return float(np.interp(element.mva, *_MACHINE_X_R))
        case model.Line() if element.length_km and element.kind != "busbar":
            return _CABLE_X_R if element.kind == "underground" else _OVERHEAD_X_R
        case model.Source():
            return _GRID_X_R
    return _REACTOR_X_R


def without_resistance(state: State) -> list[Element]:
    """The elements that take a typical X/R, as they would otherwise short the resistance network."""
    bare = (each.element[_lacks_resistance(each)] for each in (_inductive(state, z) for z in (False, True)))
    return [state.layout.elements[index] for index in np.unique(np.concatenate(list(bare)))]


def _lacks_resistance(branches: Branches) -> np.typing.NDArray[np.bool_]:
    return (branches.z_ohm.real == 0) & (branches.z_ohm.imag != 0)


def _inductive(state: State, zero: bool) -> Branches:
    """The positive sequence without series capacitors, or the zero sequence without capacitance to earth."""
    every = state.networks().branches
    charging = (every.zero.end == state.layout.earth_port) & state.layout.is_kind(model.Line)[
        every.zero.element
    ]
    return every.zero.where(~charging) if zero else every.peak


def separate_reductions(state: State, zero: bool) -> tuple[Reals, Reals]:
    """At every bus, R with every X taken as zero, and X with every R taken as zero, in ohms."""
    branches = _inductive(state, zero)
    r_ohm, x_ohm = branches.z_ohm.real.copy(), branches.z_ohm.imag
    for index in np.flatnonzero(_lacks_resistance(branches)).tolist():
        r_ohm[index] = x_ohm[index] / typical_x_r(state.layout.elements[branches.element[index]])
    buses = np.arange(len(state.layout.kv))

    def reduced(ohm: Reals) -> Reals:
        network = state.network(replace(branches, z_ohm=ohm.astype(np.complex128)), state.in_faults, zero)
        return np.where(network.floating[buses], np.nan, network.impedances(buses, buses).real)

    return reduced(r_ohm), reduced(x_ohm)
