"""Rated currents, and the currents in a transformer's coils."""

import math

import numpy as np
from numpy.typing import NDArray

from protstudy.project import vector_group
from protstudy.project.model import (
    DistributionTransformer,
    Element,
    Generator,
    Inverter,
    Line,
    Load,
    Motor,
    Project,
    Transformer,
    Transformer3,
    buses_of,
)

ROOT3 = math.sqrt(3)
LOW_VOLTAGE_KV = 1.0


def winding_rating(transformer: Transformer | Transformer3, bus: str) -> tuple[float, float]:
    """MVA and kV of the winding at a bus. One or two single-phase units count as a whole bank of them."""
    side = buses_of(transformer).index(bus)
    if isinstance(transformer, Transformer):
        return transformer.mva * (3 / len(transformer.phases)), (transformer.hv_kv, transformer.lv_kv)[side]
    prefix = ("hv", "mv", "lv")[side]
    return getattr(transformer, f"{prefix}_mva"), getattr(transformer, f"{prefix}_kv")


def rated_current_a(transformer: Transformer | Transformer3, bus: str) -> float:
    mva, kv = winding_rating(transformer, bus)
    return 1000 * mva / (ROOT3 * kv)


def unit_current_a(unit: DistributionTransformer, kv: float) -> float:
    """The rated primary current of a unit between phase and neutral, between phases, or on all three."""
    return unit.kva / (kv / ROOT3, kv, kv * ROOT3)[len(unit.phases) - 1]


def unit_demand(unit: DistributionTransformer, utilization: float) -> float:
    """Its load over its rating."""
    return utilization if unit.demand_kva is None else unit.demand_kva / unit.kva


def load_phase_currents_a(load: Load, kv: float) -> NDArray[np.float64]:
    """In phases A, B and C. A load on two phases lies between them, unless its neutral is earthed."""
    count = len(load.phases)
    current_a = load.kva / (kv if count == 2 and load.connection != "YN" else count * kv / ROOT3)
    return np.array([current_a * (phase in load.phases) for phase in "ABC"])


def winding_currents_pu(
    transformer: Transformer | Transformer3, bus: str, line_a: NDArray[np.complex128]
) -> NDArray[np.float64]:
    """The greatest coil current of a winding, from its three line currents."""
    winding = vector_group.parse(transformer.vector_group)[buses_of(transformer).index(bus)]
    coils = (line_a - np.roll(line_a, 1, axis=0)) / ROOT3 if winding.letter.upper() == "D" else line_a
    return np.abs(coils).max(axis=0) / rated_current_a(transformer, bus)


def element_current_a(project: Project, element: Element, bus: str) -> float | None:
    """The rating of a transformer's winding at a bus, of a machine, or of a line's conductors."""
    if isinstance(element, Transformer | Transformer3):
        return rated_current_a(element, bus)
    if isinstance(element, Generator):
        return 1000 * element.mva / (ROOT3 * element.kv)
    if isinstance(element, Inverter):
        return 1000 * element.mva / (ROOT3 * project.bus[bus].kv)
    if isinstance(element, Motor):
        return element.kva * element.count / (ROOT3 * element.kv)
    if isinstance(element, Line) and (conductor := project.conductor.get(element.conductor or "")):
        return conductor.ampacity_a and conductor.ampacity_a * element.parallel
    return None
