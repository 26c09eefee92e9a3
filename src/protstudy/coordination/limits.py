"""The withstand of each of a project's lines and transformers."""

import math
from collections.abc import Mapping
from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from protstudy.damage import TransformerLimit, Withstand, conductor_limit, transformer_limit
from protstudy.damage.conductors import ConductorLimit, screen_limit
from protstudy.devices import Array
from protstudy.parameters.nameplate import (
    LOW_VOLTAGE_KV,
    ROOT3,
    rated_current_a,
    unit_current_a,
    winding_rating,
)
from protstudy.project import vector_group
from protstudy.project.model import DistributionTransformer, Line, Project, Transformer, Transformer3


def withstood_s(limit: Withstand, current: Array, three_phase: ArrayLike) -> Array:
    """How long an element stands a current given as in `Readings.heating`."""
    if isinstance(limit, TransformerLimit):
        return limit.time_pu(current, three_phase)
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
        found[transformer.id] = _power_limit(
            transformer, source_mva.get(transformer.hv_bus) or math.inf, _terminal_s(project)
        )
    return {name: limit for name, limit in found.items() if limit}


def screens(project: Project) -> dict[str, ConductorLimit]:
    """By id, for the screened cables that give the section of their screen."""
    found = {}
    for line in filter(partial(is_screened, project), project.lines):
        conductor = project.conductor.get(line.conductor or "")
        if section_mm2 := line.screen_mm2 or (conductor.screen_mm2 if conductor else None):
            found[line.id] = screen_limit(section_mm2)
    return found


def is_screened(project: Project, line: Line) -> bool:
    """Whether a line is a cable above 1 kV. One that gives a screen is, whatever its kind."""
    conductor = project.conductor.get(line.conductor or "")
    insulated = line.kind == "underground" or (
        line.kind != "busbar" and conductor and conductor.insulation not in (None, "bare")
    )
    return bool(line.screen_mm2 or (insulated and project.bus[line.from_bus].kv > LOW_VOLTAGE_KV))


def is_cable(project: Project, line: Line) -> bool:
    """Whether its faults are permanent. One of no stated kind is, if it is screened."""
    return line.kind == "underground" or (not line.given("kind") and is_screened(project, line))


def _terminal_s(project: Project) -> float | None:
    return project.options.criteria.terminal_fault_s if project.options.method == "iec60909" else None


def unit_limit(project: Project, unit: DistributionTransformer, source_mva: float) -> TransformerLimit | None:
    """A three-phase unit is taken as delta-earthed wye."""
    if not unit.uk_pct:
        return None
    phases, shift = (3, 1 / ROOT3) if len(unit.phases) == 3 else (1, 1.0)
    kv = project.bus[unit.bus].kv
    rated_a = unit_current_a(unit, kv)
    return transformer_limit(
        kva=unit.kva,
        phases=phases,
        rated_a=rated_a,
        kv=kv,
        z_pu=unit.uk_pct / 100,
        source_z_pu=ROOT3 * kv * rated_a / (1000 * source_mva),
        shift=shift,
        terminal_s=_terminal_s(project),
    )


def _power_limit(
    transformer: Transformer | Transformer3, source_mva: float, terminal_s: float | None
) -> TransformerLimit:
    """With three windings, the pair of greatest impedance gives the lowest curve, which serves for all."""
    mva, kv = winding_rating(transformer, transformer.hv_bus)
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
        terminal_s=terminal_s,
        frequent=transformer.frequent_faults,
        dry=isinstance(transformer, Transformer) and transformer.dry,
        shift=_shift(transformer),
    )


def _shift(transformer: Transformer | Transformer3) -> float:
    """A neutral that holds earth faults under twice the rated current, where damage begins, needs none."""
    high, low = vector_group.parse(transformer.vector_group)[:2]
    letters = (high.letter + low.letter).upper()
    if letters == "DD":
        return ROOT3 / 2
    limited = isinstance(transformer, Transformer) and (
        abs(complex(transformer.lv_neutral_r_ohm, transformer.lv_neutral_x_ohm))
        > transformer.lv_kv**2 / transformer.mva / 2
    )
    return 1 / ROOT3 if letters == "DY" and low.earthed and not limited else 1.0
