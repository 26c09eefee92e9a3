"""What every device measures in one state of the switches, with a column for each fault."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from functools import partial

import numpy as np
from numpy.typing import NDArray

from protstudy.devices import PHASE, Array, Measurand, Measurement

Indices = NDArray[np.intp]
Mask = NDArray[np.bool_]
CLOSED: frozenset[str] = frozenset()  # the state in which no device has opened


@dataclass(frozen=True, eq=False)
class Readings:
    """Only the `affected` devices measure anything of the fault, and `fetch` computes it on demand.

    `total_a` is the fault's own current. `heating` has the currents of the elements that are watched: amperes
    for a line, and the greatest winding's per unit for a transformer.
    """

    affected: Collection[str]
    fetch: Callable[[str, Measurand], Array]
    total_a: Array
    heating: Mapping[str, Array] = field(default_factory=dict)
    known: dict[tuple[str, Measurand], Array] = field(default_factory=dict)  # may be cleared at any time

    @classmethod
    def of_devices(cls, measured: Mapping[str, Measurement], total_a: Array) -> "Readings":
        return cls(measured, lambda device, measurand: measured[device](measurand), total_a)

    def read(self, device: str, measurand: Measurand = PHASE) -> Array:
        if device in self.affected:
            return self.fetch(device, measurand)
        return np.full(self.total_a.shape, measurand.healthy)

    def of(self, device: str) -> Measurement:
        return partial(self.read, device)

    def at(self, columns: Indices | Mask | int) -> "Readings":
        """Those of some of the faults, or of one."""
        heating = {name: values[columns] for name, values in self.heating.items()}
        return Readings(self.affected, lambda *key: self.fetch(*key)[columns], self.total_a[columns], heating)

    def mapped(self, change: Callable[[Array], Array]) -> "Readings":
        """With every array changed alike, when it is first read."""
        known: dict[tuple[str, Measurand], Array] = {}

        def fetch(device: str, measurand: Measurand) -> Array:
            if (values := known.get((device, measurand))) is None:
                values = known[device, measurand] = change(self.fetch(device, measurand))
            return values

        heating = {name: change(values) for name, values in self.heating.items()}
        return Readings(self.affected, fetch, change(self.total_a), heating, known)
