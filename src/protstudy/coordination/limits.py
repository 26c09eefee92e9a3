"""The withstand of each of a project's lines and transformers, and the currents that it is read with."""

import math
from collections.abc import Mapping

import numpy as np
from numpy.typing import NDArray

from protstudy.damage import TransformerLimit, Withstand, conductor_limit, transformer_limit
from protstudy.devices import Array
from protstudy.project import vector_group
from protstudy.project.model import DistributionTransformer, Project, Transformer, Transformer3, buses_of

ROOT3 = math.sqrt(3)


def winding_rating(transformer: Transformer | Transformer3, bus: str) -> tuple[float, float]:
    """MVA and kV of the winding at a bus."""
    side = buses_of(transformer).index(bus)
    if isinstance(transformer, Transformer):
        return transformer.mva, (transformer.hv_kv, transformer.lv_kv)[side]
    prefix = ("hv", "mv", "lv")[side]
    return getattr(transformer, f"{prefix}_mva"), getattr(transformer, f"{prefix}_kv")


def rated_current_a(transformer: Transformer | Transformer3, bus: str) -> float:
    mva, kv = winding_rating(transformer, bus)
    return 1000 * mva / (ROOT3 * kv)


def unit_current_a(unit: DistributionTransformer, kv: float) -> float:
    """The rated primary current of a unit between phase and neutral, between phases, or on all three."""
    return unit.kva / (kv / ROOT3, kv, kv * ROOT3)[len(unit.phases) - 1]


def winding_currents_pu(
    transformer: Transformer | Transformer3, bus: str, line_a: NDArray[np.complex128]
) -> Array:
    """The greatest coil current of a winding, from its three line currents."""
    winding = vector_group.parse(transformer.vector_group)[buses_of(transformer).index(bus)]
    coils = (line_a - np.roll(line_a, 1, axis=0)) / ROOT3 if winding.letter.upper() == "D" else line_a
    return np.abs(coils).max(axis=0) / rated_current_a(transformer, bus)


def withstood_s(limit: Withstand, current: Array) -> Array:
    """How long an element stands a current given as in `Readings.heating`."""
    if isinstance(limit, TransformerLimit):
        return limit.time_pu(current)
    return np.where(current > limit.harmless_a, limit.time(current), np.inf)


def withstands(project: Project, source_mva: Mapping[str, float]) -> dict[str, Withstand]:
    """By id, for all that have the data. `source_mva` is each bus's greatest three-phase fault level."""
    found: dict[str, Withstand | None] = {}
    for line in project.lines:
        if line.conductor in project.conductor:
            conductor = project.conductor[line.conductor or ""]
            found[line.id] = conductor_limit(
                conductor, line.parallel, project.options.criteria.bare_conductor_c
            )
    transformers: tuple[Transformer | Transformer3, ...] = (*project.transformers, *project.transformers3)
    for transformer in transformers:
        found[transformer.id] = _power_limit(transformer, source_mva.get(transformer.hv_bus) or math.inf)
    return {name: limit for name, limit in found.items() if limit}


def unit_limit(unit: DistributionTransformer, kv: float) -> TransformerLimit | None:
    """A three-phase unit is taken as delta-earthed wye."""
    if not unit.uk_pct:
        return None
    three_phase = len(unit.phases) == 3
    return transformer_limit(
        kva=unit.kva,
        phases=3 if three_phase else 1,
        rated_a=unit_current_a(unit, kv),
        kv=kv,
        z_pu=unit.uk_pct / 100,
        shift=1 / ROOT3 if three_phase else 1.0,
    )


def _power_limit(transformer: Transformer | Transformer3, source_mva: float) -> TransformerLimit:
    """With three windings, the pair of greatest impedance gives the lowest curve, which serves for all."""
    mva, kv = winding_rating(transformer, transformer.hv_bus)
    high, low = vector_group.parse(transformer.vector_group)[:2]
    letters = (high.letter + low.letter).upper()
    uk_pct = (
        transformer.uk_pct
        if isinstance(transformer, Transformer)
        else max(transformer.uk_hv_mv_pct, transformer.uk_hv_lv_pct)
    )
    return transformer_limit(
        kva=1000 * mva,
        phases=3,
        rated_a=rated_current_a(transformer, transformer.hv_bus),
        kv=kv,
        z_pu=uk_pct / 100,
        source_z_pu=mva / source_mva,
        frequent=transformer.frequent_faults,
        dry=isinstance(transformer, Transformer) and transformer.dry,
        shift=ROOT3 / 2 if letters == "DD" else 1 / ROOT3 if letters == "DY" and low.earthed else 1.0,
    )
