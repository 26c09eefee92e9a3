"""What is left of a machine's infeed some time after a fault begins."""

import math
from dataclasses import replace

import numpy as np

from protstudy.faults.components import with_reactance
from protstudy.parameters.branches import SequenceBranches
from protstudy.parameters.layout import Layout
from protstudy.project.model import Generator

MOTOR_INFEED_S = 0.1  # an induction motor's current has died out by then


def reactances_pct(generator: Generator) -> tuple[float, float, float]:
    """Subtransient, transient and synchronous. Where data is lacking, the current stops decaying."""
    transient = max(generator.x1_pct, generator.x_transient_pct or 0.0)
    synchronous = generator.x_synchronous_pct if generator.t_transient_s else None
    return generator.x1_pct, transient, max(transient, synchronous or 0.0)


def reactance_after_pct(generator: Generator, time_s: float) -> float:
    """1/X = (1/X" − 1/X')·e^(−t/T") + (1/X' − 1/Xd)·e^(−t/T') + 1/Xd, from no load with a constant field.

    It is exact for a fault at the terminals. Further away the real current decays more slowly.
    """
    if not generator.t_subtransient_s:
        return generator.x1_pct
    subtransient, transient, synchronous = (1 / x for x in reactances_pct(generator))
    fast = (subtransient - transient) * math.exp(-time_s / generator.t_subtransient_s)
    slow = (transient - synchronous) * math.exp(-time_s / (generator.t_transient_s or math.inf))
    return 1 / (fast + slow + synchronous)


def branches_after(layout: Layout, branches: SequenceBranches, time_s: float) -> SequenceBranches:
    """The branches with each generator's positive-sequence reactance at that time."""
    scale, positive = np.ones(len(layout.elements)), branches.positive
    scale[layout.is_kind(Generator)] = [
        reactance_after_pct(generator, time_s) / generator.x1_pct for generator in layout.project.generators
    ]
    z_ohm = with_reactance(positive.z_ohm, scale[positive.element])
    return replace(branches, positive=replace(positive, z_ohm=z_ohm))
