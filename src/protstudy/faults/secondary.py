"""Faults on the secondary of a distribution transformer, which is no branch of the fault network."""

from protstudy.parameters.nameplate import ROOT3, unit_current_a
from protstudy.project.model import DistributionTransformer


def secondary_faults(unit: DistributionTransformer) -> dict[str, tuple[str, str, float]]:
    """By kind: the bus's fault that limits it, the one whose pattern it has, and its lines' share.

    An earth fault behind a three-phase unit puts 0.58 of the winding's current in two primary lines.
    """
    own = ("lg", "ll", "3ph")[len(unit.phases) - 1]
    return {own: (own, own, 1.0)} | ({"lg": (own, "ll", 1 / ROOT3)} if own == "3ph" else {})


def secondary_current_a(unit: DistributionTransformer, kv: float, bus_a: float) -> float:
    return 1 / (1 / bus_a + (unit.uk_pct or 0.0) / 100 / unit_current_a(unit, kv))
