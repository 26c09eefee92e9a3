"""The withstand of each of a project's lines and transformers."""

import math
from collections.abc import Mapping

import numpy as np

from protstudy.damage import TransformerLimit, Withstand, conductor_limit, transformer_limit
from protstudy.devices import Array
from protstudy.parameters.nameplate import ROOT3, rated_current_a, unit_current_a, winding_rating
from protstudy.project import vector_group
from protstudy.project.model import DistributionTransformer, Project, Transformer, Transformer3


def withstood_s(limit: Withstand, current: Array) -> Array:
    """How long an element stands a current given as in `Readings.heating`."""
    if isinstance(limit, TransformerLimit):
        return limit.time_pu(current)
    return np.where(current > limit.harmless_a, limit.time(current), np.inf)


def withstands(project: Project, source_mva: Mapping[str, float]) -> dict[str, Withstand]:
    """By id, for all that have the data. `source_mva` is each bus's greatest three-phase fault level."""
    found: dict[str, Withstand | None] = {}
    bare_c = project.options.criteria.bare_conductor_c
    for line in project.lines:
        if conductor := project.conductor.get(line.conductor or ""):
            found[line.id] = conductor_limit(conductor, line.parallel, bare_c)
    transformers: tuple[Transformer | Transformer3, ...] = (*project.transformers, *project.transformers3)
    for transformer in transformers:
        found[transformer.id] = _power_limit(transformer, source_mva.get(transformer.hv_bus) or math.inf)
    return {name: limit for name, limit in found.items() if limit}


def unit_limit(unit: DistributionTransformer, kv: float) -> TransformerLimit | None:
    """A three-phase unit is taken as delta-earthed wye."""
    if not unit.uk_pct:
        return None
    phases, shift = (3, 1 / ROOT3) if len(unit.phases) == 3 else (1, 1.0)
    rated_a, z_pu = unit_current_a(unit, kv), unit.uk_pct / 100
    return transformer_limit(kva=unit.kva, phases=phases, rated_a=rated_a, kv=kv, z_pu=z_pu, shift=shift)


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
