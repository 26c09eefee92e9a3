"""What every device measures in one state of the switches, with a column for each fault."""

from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache, partial

import numpy as np
from numpy.typing import NDArray

from protstudy.devices import PHASE, Array, Measurand, Measurement

Indices = NDArray[np.intp]
Mask = NDArray[np.bool_]
CLOSED: frozenset[str] = frozenset()  # the state in which no device has opened


# A changing current is taken as steady over each of these epochs. The last that it has lasts for ever.
EPOCHS_S = np.array([0.0, *(0.008 * 1.35 ** np.arange(31))])
_SPENT = 1e-4  # of its first value


@dataclass(frozen=True, eq=False)
class Decay:
    """How readings change as machines' currents decay. `fast` and `slow` are epochs × faults.

    A reading has gone `fast` of its way to the `transient` one, and `slow` of that from there to `steady`.
    """

    transient: "Readings"
    steady: "Readings"
    fast: Array
    slow: Array

    def mapped(self, change: Callable[[Array], Array]) -> "Decay":
        return Decay(
            self.transient.mapped(change), self.steady.mapped(change), change(self.fast), change(self.slow)
        )

    def course(self, initial: Array, of: Callable[["Readings"], Array]) -> Array:
        transient = of(self.transient)
        values = initial + self.fast * (transient - initial) + self.slow * (of(self.steady) - transient)
        return np.where(values > _SPENT * initial, values, 0.0)


@dataclass(frozen=True, eq=False)
class _Changed(Mapping[str, Array]):
    """Arrays that are changed alike, each when it is read."""

    arrays: Mapping[str, Array]
    change: Callable[[Array], Array]

    def __getitem__(self, name: str) -> Array:
        return self.change(self.arrays[name])

    def __iter__(self) -> Iterator[str]:
        return iter(self.arrays)

    def __len__(self) -> int:
        return len(self.arrays)


@dataclass(frozen=True, eq=False)
class Readings:
    """Only the `affected` devices measure anything of the fault, and `fetch` computes it on demand.

    `total_a` is the fault's own current. `heating` has the currents of the elements that are watched: amperes
    for a line, and the greatest winding's per unit for a transformer. All are initial values, which
    `decay` where machines feed the fault.
    """

    affected: Collection[str]
    fetch: Callable[[str, Measurand], Array]
    total_a: Array
    heating: Mapping[str, Array] = field(default_factory=dict)
    known: dict[tuple[str, Measurand], Array] = field(default_factory=dict)  # may be cleared at any time
    decay: Decay | None = None
    peaks: dict[tuple[str, Measurand], float] = field(default_factory=dict, init=False)

    @classmethod
    def of_devices(cls, measured: Mapping[str, Measurement], total_a: Array) -> "Readings":
        def fetch(device: str, measurand: Measurand) -> Array:
            return (
                measured[device](measurand)
                if device in measured
                else np.full(total_a.shape, measurand.healthy)
            )

        return cls(measured, fetch, total_a)

    def read(self, device: str, measurand: Measurand = PHASE) -> Array:
        if measurand.after_s:
            return self.when(device, np.array(measurand.after_s))(measurand._replace(after_s=0.0))
        if device in self.affected or measurand.remote:
            return self.fetch(device, measurand)
        return np.full(self.total_a.shape, measurand.healthy)

    def greatest(self, device: str, measurand: Measurand) -> float:
        """The most that it measures of any of these faults, at any time."""
        if (device, measurand) not in self.peaks:
            values = self.over_time(device)(measurand) if self.decay else self.read(device, measurand)
            self.peaks[device, measurand] = float(values.max(initial=0))
        return self.peaks[device, measurand]

    def over_time(self, device: str) -> Measurement:
        """With a row for each epoch."""

        def measured(measurand: Measurand) -> Array:
            initial = self.read(device, measurand)
            if not self.decay or measurand.after_s:
                return np.broadcast_to(initial, self.decay.fast.shape) if self.decay else initial[None]
            return self.decay.course(initial, lambda later: later.read(device, measurand))

        return measured

    def when(self, device: str, time_s: Array) -> Measurement:
        """At a time into each fault."""
        last = len(self.decay.fast) - 1 if self.decay else 0
        epoch = np.minimum(np.searchsorted(EPOCHS_S, time_s, side="right") - 1, last)
        rows = np.broadcast_to(epoch, self.total_a.shape)[None]
        return lambda measurand: np.take_along_axis(self.over_time(device)(measurand), rows, axis=0)[0]

    def held_at(self, time_s: float) -> "Readings":
        """Steady ones, of the values that these have at that time."""
        if not (decay := self.decay):
            return self
        epoch = min(int(np.searchsorted(EPOCHS_S, time_s, side="right")), len(decay.fast)) - 1
        then = Decay(decay.transient, decay.steady, decay.fast[epoch], decay.slow[epoch])

        def fetch(device: str, measurand: Measurand) -> Array:
            return then.course(self.read(device, measurand), lambda later: later.read(device, measurand))

        return Readings(self.affected, fetch, then.course(self.total_a, lambda later: later.total_a))

    def by_epoch(self) -> list["Readings"]:
        """Steady ones, for each epoch."""
        if not (decay := self.decay):
            return [self]
        total_a = decay.course(self.total_a, lambda later: later.total_a)
        heating = {
            name: decay.course(values, partial(_heating, name)) for name, values in self.heating.items()
        }
        course = cache(lambda device, measurand: self.over_time(device)(measurand))

        def steady(epoch: int) -> Readings:
            own = {name: values[epoch] for name, values in heating.items()}
            return Readings(self.affected, lambda *key: course(*key)[epoch], total_a[epoch], own)

        return list(map(steady, range(len(total_a))))

    def of(self, device: str) -> Measurement:
        return partial(self.read, device)

    def at(self, columns: Indices | Mask | int) -> "Readings":
        """Those of some of the faults, or of one."""
        heating = _Changed(self.heating, lambda values: values[columns])
        decay = self.decay and self.decay.mapped(lambda values: values[..., columns])
        return Readings(
            self.affected, lambda *key: self.fetch(*key)[columns], self.total_a[columns], heating, decay=decay
        )

    def mapped(self, change: Callable[[Array], Array]) -> "Readings":
        """With every array changed alike, when it is first read."""
        known: dict[tuple[str, Measurand], Array] = {}

        def fetch(device: str, measurand: Measurand) -> Array:
            if (values := known.get((device, measurand))) is None:
                values = known[device, measurand] = change(self.fetch(device, measurand))
            return values

        heating = _Changed(self.heating, change)
        return Readings(
            self.affected,
            fetch,
            change(self.total_a),
            heating,
            known,
            self.decay and self.decay.mapped(change),
        )


def _heating(element: str, readings: Readings) -> Array:
    return readings.heating.get(element, np.zeros(readings.total_a.shape))
