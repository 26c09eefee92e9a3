"""The machines of one scenario, and how their decay changes what devices measure."""

from collections.abc import Callable

import numpy as np

from protstudy.clearing import Decay, Mask, Readings
from protstudy.clearing.readings import EPOCHS_S
from protstudy.devices import Array
from protstudy.faults import Terminal
from protstudy.faults.components import TO_SEQUENCES, Complexes
from protstudy.faults.decrement import MOTOR_DECAY_S, STEADY, TRANSIENT, decrement, field_ratio
from protstudy.parameters.circuit import SQRT3
from protstudy.project.model import Generator, Motor
from protstudy.topology import Topology

MOTORS_COUNT_FROM = 0.01  # of a fault's current
_SETTLED = 7  # time constants
Solved = tuple[Readings, Complexes]
"""Readings, and phases × machines × faults of current."""


class Machines:
    """The generators that have data for their decay, and then the motors."""

    def __init__(self, topology: Topology) -> None:
        self.generators = [
            each for each in topology.elements if isinstance(each, Generator) and each.t_subtransient_s
        ]
        self._motors = [each for each in topology.elements if isinstance(each, Motor)]
        rows: list[Generator | Motor] = [*self.generators, *self._motors]
        self.terminals: list[Terminal] = [(row.id, row.bus) for row in rows]
        self._kv = np.array([row.kv for row in rows])[:, None]

    def _mva(self, current_a: Complexes) -> Array:
        return SQRT3 * self._kv * np.abs(np.tensordot(TO_SEQUENCES[1], current_a, 1)) / 1000

    def decay(self, initial: Solved, later: Callable[[str], Solved], kv: Array, loaded: Mask) -> Decay | None:
        """`kv` is each fault's own. In the maximum case, a generator is `loaded` when the fault begins."""
        count, first = len(self.generators), self._mva(initial[1])
        motors = first[count:].sum(axis=0)
        generators_feed = bool((first[:count] > 1e-6).any())
        if (
            not generators_feed
            and (motors <= MOTORS_COUNT_FROM * SQRT3 * kv * initial[0].total_a / 1000).all()
        ):
            return None
        transient = later(TRANSIENT)
        steady = later(STEADY) if generators_feed else transient
        second, third = self._mva(transient[1]), self._mva(steady[1])
        fast = [(motors, np.full(len(kv), MOTOR_DECAY_S))]
        slow, span = [(0 * motors, np.zeros(len(kv)) + 1e-9)], np.zeros(len(kv))
        for index, row in enumerate(self.generators):
            field = np.where(loaded, field_ratio(row, loaded=True), field_ratio(row, loaded=False))
            own = decrement(
                row, first[index] / row.mva, second[index] / row.mva, third[index] / row.mva, field
            )
            fast.append((np.abs(own.fast) * row.mva, own.fast_s * (first[index] > 1e-6) + 1e-9))
            slow.append((own.slow * row.mva, own.slow_s * (first[index] > 1e-6) + 1e-9))
            span += second[index] - third[index]
        longest_s = max(float(time_s.max()) for _, time_s in (*fast, *slow))
        epochs = min(len(EPOCHS_S), int(np.searchsorted(EPOCHS_S, _SETTLED * longest_s)) + 1)
        return Decay(
            transient[0],
            steady[0],
            _gone(fast, sum(size for size, _ in fast), epochs),
            _gone(slow, span, epochs),
        )


def _gone(parts: list[tuple[Array, Array]], whole: Array | int, epochs: int) -> Array:
    """Epochs × faults: how much of some exponentials has died out, in the mean, as a share of `whole`."""
    begins_s, lengths_s = EPOCHS_S[: epochs - 1, None], np.diff(EPOCHS_S[:epochs])[:, None]
    gone = np.zeros((epochs, len(parts[0][0])))
    for size, time_s in parts:
        gone += size
        gone[:-1] += size * np.exp(-begins_s / time_s) * np.expm1(-lengths_s / time_s) * time_s / lengths_s
    return np.divide(gone, whole, out=np.zeros(gone.shape), where=np.abs(whole) > 1e-7)
