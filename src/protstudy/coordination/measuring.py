"""Turns solved faults into what devices measure: their overcurrents at once, and the rest when asked for."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from protstudy.clearing import Indices, Readings
from protstudy.devices import PHASE, RESIDUAL, Array, Measurand, function_named
from protstudy.devices.measurands import AS_DEVICE, EITHER, NEGATIVE_SEQUENCE, REVERSE, THROUGH, Complexes
from protstudy.faults import Observed, ObservedBreak, Terminal
from protstudy.faults.components import TO_SEQUENCES
from protstudy.project.model import Device, Project, buses_of

NEGLIGIBLE_A = 0.01
_DECISIONS = {PHASE: "forward_phase", RESIDUAL: "forward_earth"}
_CURRENTS = (PHASE, RESIDUAL, NEGATIVE_SEQUENCE)
Observations = Sequence[Observed | ObservedBreak]
Observe = Callable[[float, Sequence[Terminal], Sequence[int]], Observations]
"""Solves the faults some time after they begin, as seen from terminals of which some are directional."""


def joined(seen: Observations, array: str) -> NDArray[Any]:
    """One array of several observations, their faults side by side."""
    return np.concatenate([getattr(one, array) for one in seen], axis=-1)


class _ElementEnds:
    """The `Phasors` of one device."""

    def __init__(self, project: Project, device: Device, measurand: Measurand, observe: Observe) -> None:
        buses = sorted(buses_of(project.element[device.element]), key=lambda bus: bus != device.bus)
        self._nominal_v = [1000 * project.bus[bus].kv / np.sqrt(3) for bus in buses]
        self._measurand = measurand
        self._directed = {AS_DEVICE: device.directional, EITHER: False}.get(measurand.direction, True)
        self._seen = observe(measurand.after_s, [(device.element, b) for b in buses], [0] * self._directed)

    def current_a(self, end: int = 0) -> Complexes:
        return joined(self._seen, "current_a")[:, end]

    def voltage_pu(self, end: int = 0) -> Complexes:
        return joined(self._seen, "voltage_v")[:, end] / self._nominal_v[end]

    def neutral_a(self, end: int = 0) -> Complexes:
        return joined(self._seen, "neutral_a")[end]

    def measured(self) -> Array:
        measurand = self._measurand
        if not self._directed:
            return measurand.read(self)
        forward = joined(self._seen, _DECISIONS[RESIDUAL if measurand.earth else PHASE])[0]
        return np.where(forward != (measurand.direction == REVERSE), measurand.read(self), measurand.healthy)


class Instruments:
    """A device that measures more than overcurrent may see faults that it does not feed."""

    def __init__(self, project: Project, devices: Mapping[str, Device]) -> None:
        self._project, self._devices, self._names = project, devices, list(devices)
        self.terminals = [(device.element, device.bus) for device in devices.values()]
        self.directional = [index for index, device in enumerate(devices.values()) if device.directional]
        unusual = (row for row in project.settings if function_named(row.function).measures not in _CURRENTS)
        self._unbalance = bool(project.motors) or any(
            function_named(row.function).measures == NEGATIVE_SEQUENCE for row in project.settings
        )
        self._sensing = {row.device: -1 for row in unusual if row.device in devices}

    def readings(self, seen: Observations, terminals: Indices, kept: Indices, observe: Observe) -> Readings:
        """Of the faults `kept` of `seen`, whose first rows are these `terminals` of the devices."""
        current_a = joined(seen, "current_a")[:, : len(terminals), kept]
        through_a = np.abs(current_a).max(axis=0)
        rows = np.flatnonzero((through_a > NEGLIGIBLE_A).any(axis=1))
        table = {PHASE: through_a[rows], RESIDUAL: np.abs(current_a[:, rows].sum(axis=0))}
        if self._unbalance:
            table[NEGATIVE_SEQUENCE] = np.abs(np.tensordot(TO_SEQUENCES[2], current_a[:, rows], 1))
        table = {measurand: values * (values > NEGLIGIBLE_A) for measurand, values in table.items()}
        table[THROUGH] = table[PHASE]
        for measurand in table.keys() - {THROUGH} if self.directional else ():
            forward = joined(seen, _DECISIONS[RESIDUAL if measurand.earth else PHASE])
            table[measurand] = table[measurand] * forward[rows][:, kept]
        row_of = self._sensing | {self._names[terminals[row]]: index for index, row in enumerate(rows)}
        solved: dict[tuple[str, Measurand], Array] = {}

        def fetch(name: str, measurand: Measurand) -> Array:
            if (values := table.get(measurand)) is not None:
                return values[row_of[name]] if row_of[name] >= 0 else np.zeros(len(kept))
            if (name, measurand) not in solved:
                ends = _ElementEnds(self._project, self._devices[name], measurand, observe)
                solved[name, measurand] = ends.measured()[kept]
            return solved[name, measurand]

        return Readings(row_of, fetch, np.abs(joined(seen, "fault_a")[:, kept]).max(axis=0))
