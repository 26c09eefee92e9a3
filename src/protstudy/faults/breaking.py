"""The symmetrical breaking current of IEC 60909-0: what is left once nearby machines have decayed."""

import numpy as np

from protstudy.faults.components import Complexes, Indices, Reals
from protstudy.faults.network import SequenceNetwork, blocks
from protstudy.faults.points import Equivalent, Points, by_networks
from protstudy.faults.state import State
from protstudy.parameters.circuit import SQRT3
from protstudy.project.model import Element, Generator, Motor

NEAR_MULTIPLE = 2.0
"""A machine is near a fault if it feeds it more than this many times its rated current."""

_DELAYS_S = (0.02, 0.05, 0.10, 0.25)
_MU = ((0.84, 0.26, 0.26), (0.71, 0.51, 0.30), (0.62, 0.72, 0.32), (0.56, 0.94, 0.38))
_Q = ((1.03, 0.12), (0.79, 0.12), (0.57, 0.12), (0.26, 0.10))


def _row_weights(delay_s: float) -> list[float]:
    return [float(np.interp(delay_s, _DELAYS_S, row)) for row in np.eye(len(_DELAYS_S))]


def decay_factor(multiple: Reals, delay_s: float) -> Reals:
    """μ, from a machine's current as a multiple of its rated one."""
    mu = np.zeros(multiple.shape)
    for weight, (floor, span, rate) in zip(_row_weights(delay_s), _MU, strict=True):
        if weight:
            mu += weight * np.minimum(1, floor + span * np.exp(-rate * multiple))
    return mu


def motor_factor(machine: Element, delay_s: float) -> float:
    """q, from a motor's MW per pair of poles. It is 1 for a generator, and for a motor of unknown power."""
    if not isinstance(machine, Motor) or not machine.kw:
        return 1.0
    size = np.log(machine.kw / 1000 / machine.pole_pairs)
    return float(np.dot(_row_weights(delay_s), np.clip([a + b * size for a, b in _Q], 0, 1)))


def rated_a(machine: Element) -> float:
    assert isinstance(machine, Generator | Motor)
    kva = machine.count * machine.kva if isinstance(machine, Motor) else 1000 * machine.mva
    return kva / (SQRT3 * machine.kv)


def breaking_share(state: State, points: Points, seen: Equivalent) -> Reals:
    """Ib / I"k of a bolted three-phase fault at each location."""
    shares = np.ones(len(points))
    for networks, chosen in by_networks(state, points):
        chosen = chosen[~seen.infinite[chosen]]
        network = networks.positive
        machines = np.flatnonzero(state.layout.is_kind(Generator, Motor)[network.branches.element])
        if len(machines):
            lost = _decayed_share(state, network, machines, points[chosen], seen[chosen])
            shares[chosen] = np.minimum(1, np.abs(1 - lost))
    return shares


def _decayed_share(
    state: State, network: SequenceNetwork, machines: Indices, points: Points, seen: Equivalent
) -> Complexes:
    """The part of I"k that decays.

    Where every machine has a path of its own to the fault, each loses (1 − μ·q) of its current. Elsewhere the
    loss is weighted by the voltage across the machine's reactance, as the standard does for meshed networks.
    """
    delay_s = state.layout.project.options.min_time_delay_s
    z_fault, source_v = seen.z_ohm[1, :, None], seen.source_v[:, None]
    spread = state.by_ratios.swing
    meshed, radial = np.zeros((2, len(points)), complex)
    own_paths = np.ones(len(points), bool)
    for block in blocks(len(machines)):
        nodes, z_machine = network.ends[0, machines[block]], network.branches.z_ohm[machines[block]]
        rows = [state.layout.elements[index] for index in network.branches.element[machines[block]]]
        columns = network.unit_voltages(nodes)
        dip = points.at(columns) / z_fault
        current_a = dip * source_v / z_machine
        multiple = np.abs(current_a) / [rated_a(row) for row in rows]
        left = decay_factor(multiple, delay_s) * [motor_factor(row, delay_s) for row in rows]
        lost_a = np.where(multiple > NEAR_MULTIPLE, 1 - left, 0) * current_a
        ratio = spread[nodes] / points.at(spread)[:, None]
        meshed += (1j * z_machine.imag * current_a / source_v * lost_a).sum(axis=1)
        radial += (ratio * lost_a).sum(axis=1)
        # Seen from a machine on a path of its own, the shorted network is that path beside its own impedance.
        shorted = columns[nodes, np.arange(len(nodes))] - dip**2 * z_fault
        alone = np.isclose(dip, ratio * (1 - shorted / z_machine), rtol=1e-6, atol=0)
        own_paths &= (alone | (dip == 0)).all(axis=1)
    return np.where(own_paths, radial, meshed) * seen.z_ohm[1] / seen.source_v
