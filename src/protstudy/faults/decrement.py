"""How a machine's infeed decays: I(t) = (I" − I')·e^(−t/T") + (I' − I∞)·e^(−t/T') + I∞.

I", I' and Id come from the network solved with each of a generator's reactances, so they hold for any fault.
Their ratios lengthen the time constants as the impedance outside the machine does (IEEE 242).
"""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from protstudy.faults.components import Reals, with_reactance
from protstudy.parameters.branches import SequenceBranches
from protstudy.parameters.layout import Layout
from protstudy.project.model import Generator

# The stages at which a network is solved. At the last, a generator of unknown decay gives nothing.
INITIAL, TRANSIENT, STEADY, UNSURE = "initial", "transient", "steady", "unsure"
SHUNT, CONSTANT, FORCED = "shunt", "constant", "forced"
USUAL_SUSTAINED_PU = 3.0
MOTOR_DECAY_S = 0.05  # near IEC 60909's μ·q at 0.1 s, for a motor of middling size
_OPEN_PCT = 1e8


def has_decay_data(generator: Generator) -> bool:
    reactances = generator.x_transient_pct, generator.x_synchronous_pct
    return all((*reactances, generator.t_subtransient_s, generator.t_transient_s))


def excitation_of(generator: Generator) -> str:
    """A sustained current with no word of the excitation means that it is forced."""
    unsaid = generator.excitation == CONSTANT and not generator.given("excitation")
    return FORCED if unsaid and generator.sustained_pu else generator.excitation


def reactances_pct(generator: Generator) -> tuple[float, float, float]:
    """Subtransient, transient and synchronous. Where data is lacking, the current stops decaying."""
    transient = max(generator.x1_pct, generator.x_transient_pct or 0.0)
    synchronous = generator.x_synchronous_pct if generator.t_transient_s else None
    return generator.x1_pct, transient, max(transient, synchronous or 0.0)


def _reactance_pct(generator: Generator, stage: str) -> float:
    if stage == UNSURE and not has_decay_data(generator):
        return _OPEN_PCT
    return reactances_pct(generator)[(1 if stage == TRANSIENT else 2) if generator.t_subtransient_s else 0]


def branches_at(layout: Layout, branches: SequenceBranches, stage: str) -> SequenceBranches:
    """The branches with each generator's positive-sequence reactance at a later stage."""
    scale, positive = np.ones(len(layout.elements)), branches.positive
    scale[layout.is_kind(Generator)] = [
        _reactance_pct(generator, stage) / generator.x1_pct for generator in layout.project.generators
    ]
    z_ohm = with_reactance(positive.z_ohm, scale[positive.element])
    return replace(branches, positive=replace(positive, z_ohm=z_ohm))


class Decrement(NamedTuple):
    """A machine's current for each fault, per unit: what it loses `fast` and `slow`, and what is left."""

    fast: Reals
    fast_s: Reals
    slow: Reals
    slow_s: Reals
    final: Reals

    def at(self, time_s: Reals | float) -> Reals:
        return (
            self.fast * np.exp(-time_s / self.fast_s) + self.slow * np.exp(-time_s / self.slow_s) + self.final
        )


def field_ratio(generator: Generator, loaded: bool) -> float:
    """The field during the fault, over that which gives rated voltage at no load."""
    x_pu, excitation = reactances_pct(generator)[2] / 100, excitation_of(generator)
    if not has_decay_data(generator):
        return 1.0
    if excitation == FORCED:
        return (generator.sustained_pu or USUAL_SUSTAINED_PU) * x_pu
    sine = math.sqrt(1 - generator.pf**2)
    return 0.0 if excitation == SHUNT else math.sqrt(1 + 2 * x_pu * sine + x_pu**2) if loaded else 1.0


def decrement(
    generator: Generator, initial: Reals, transient: Reals, steady: Reals, field: Reals
) -> Decrement:
    """From its three currents, per unit. A regulator stops at the current that restores normal voltage."""
    x_sub, x_transient, x_synchronous = reactances_pct(generator)
    initial, transient, steady = (np.maximum(each, 1e-9) for each in (initial, transient, steady))
    fast_s = (generator.t_subtransient_s or 1.0) * x_transient / x_sub * transient / initial
    slow_s = (generator.t_transient_s or 1.0) * x_synchronous / x_transient * steady / transient
    final = np.minimum(steady * field, 1 / np.maximum(1 / initial - x_sub / 100, 1e-9))
    return Decrement(initial - transient, fast_s, transient - final, slow_s, final)


def at_terminals(generator: Generator, loaded: bool) -> Decrement:
    """For a three-phase fault, from no load or from its rated load."""
    sine = math.sqrt(1 - generator.pf**2) * loaded
    volts_pu = (generator.emf_kv or generator.kv) / generator.kv
    initial, transient, steady = (np.array(100 * volts_pu / x_pct) for x_pct in reactances_pct(generator))
    idle = decrement(generator, initial, transient, steady, np.array(field_ratio(generator, loaded)))
    return idle._replace(slow=idle.slow + sine)
