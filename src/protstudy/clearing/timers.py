"""A timer on a current that changes: it travels at 1/t(I), and acts when it has gone the whole way."""

from typing import NamedTuple

import numpy as np

from protstudy.clearing.readings import EPOCHS_S, Readings
from protstudy.devices import Array, Stage

_FOR_EVER_S = 1e12


def spent_s(epochs: int, start_s: Array, end_s: Array) -> Array:
    """Epochs × faults: how much of a stretch of time lies in each epoch."""
    begins_s = EPOCHS_S[:epochs].reshape(-1, *(1,) * np.ndim(start_s))
    ends_s = np.concatenate([begins_s[1:], np.full_like(begins_s[:1], np.inf)])
    return np.maximum(np.minimum(ends_s, end_s) - np.maximum(begins_s, np.minimum(start_s, _FOR_EVER_S)), 0.0)


def resets(stage: Stage) -> bool:
    return not np.any(stage.travel_kept(np.ones(1)))


class Timer(NamedTuple):
    """`time_s` is epochs × faults: its whole time at each one's current. It `resets` on dropout, or not."""

    time_s: Array
    resets: bool

    @classmethod
    def of(cls, stage: Stage, name: str, readings: Readings, earliest: bool) -> "Timer":
        """At its `earliest` it is taken not to reset, which errs toward an early trip."""
        return cls(stage.operating_s(readings.over_time(name), earliest), not earliest and resets(stage))

    def _travels(self, travel: Array, start_s: Array, end_s: Array) -> Array:
        """At the end of each epoch."""
        durations_s = spent_s(len(self.time_s), start_s, end_s)
        gone = travel + np.cumsum(durations_s / self.time_s, axis=0)
        if not self.resets:
            return gone
        return gone - np.maximum.accumulate(gone * ((self.time_s == np.inf) & (durations_s > 0)), axis=0)

    def travelled(self, travel: Array, start_s: Array, end_s: Array) -> Array:
        return self._travels(travel, start_s, end_s)[-1]

    def wait_s(self, travel: Array, start_s: Array) -> Array:
        """How long after `start_s` it acts."""
        travel = np.minimum(travel, 1 - 1e-12)
        ends = self._travels(travel, start_s, np.array(_FOR_EVER_S))
        epoch = (ends >= 1).argmax(axis=0)
        before = np.concatenate([np.broadcast_to(travel, ends.shape[1:])[None], ends[:-1]])
        left, time_s = (
            np.take_along_axis(each, epoch[None], axis=0)[0] for each in (1 - before, self.time_s)
        )
        return np.where(
            (ends >= 1).any(axis=0), np.maximum(EPOCHS_S[epoch] - start_s, 0.0) + left * time_s, np.inf
        )
