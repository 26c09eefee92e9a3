"""Turns solved faults into what devices measure: their overcurrents at once, and the rest when asked for."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from functools import cache, partial
from itertools import product
from typing import Any

import numpy as np
from numpy.typing import NDArray

from protstudy.clearing import Indices, Readings
from protstudy.coordination.directions import looking
from protstudy.criteria import Criteria
from protstudy.devices import PHASE, RESIDUAL, Array, Measurand, function_named
from protstudy.devices.direction import Characteristic
from protstudy.devices.measurands import (
    AS_DEVICE,
    EITHER,
    NEGATIVE_SEQUENCE,
    RESIDUAL_EITHER_WAY,
    REVERSE,
    THROUGH,
    Complexes,
    nothing,
)
from protstudy.faults import Observed, ObservedBreak, Terminal
from protstudy.faults.components import TO_SEQUENCES
from protstudy.project.model import Device, Project, buses_of

NEGLIGIBLE_A = 0.01
_CURRENTS = (PHASE, RESIDUAL, NEGATIVE_SEQUENCE)
_Table = dict[Measurand, Array]
Observations = Sequence[Observed | ObservedBreak]
Observe = Callable[[Sequence[Terminal], Sequence[int]], Observations]
"""Solves the faults as seen from terminals, of which some are directional."""


def joined(seen: Observations, array: str) -> NDArray[Any]:
    """One array of several observations, their faults side by side."""
    return np.concatenate([getattr(one, array) for one in seen], axis=-1)


class _ElementEnds:
    """The `Phasors` at some terminals, of which the first may be directional."""

    def __init__(
        self, project: Project, terminals: Sequence[Terminal], directed: bool, observe: Observe
    ) -> None:
        self._nominal_v = [1000 * project.bus[bus].kv / np.sqrt(3) for _, bus in terminals]
        self.seen = observe(terminals, [0] * directed)

    def current_a(self, end: int = 0) -> Complexes:
        return joined(self.seen, "current_a")[:, end]

    def voltage_pu(self, end: int = 0) -> Complexes:
        return joined(self.seen, "voltage_v")[:, end] / self._nominal_v[end]

    def neutral_a(self, end: int = 0) -> Complexes:
        return joined(self.seen, "neutral_a")[end]


class _Angles:
    """Those of a set of observations, each joined when it is first needed."""

    def __init__(self, seen: Observations, criteria: Criteria) -> None:
        self._array, self._criteria = cache(partial(joined, seen)), criteria

    def share(
        self, row: int | Indices, earth: bool, characteristic: Characteristic, reverse: bool = False
    ) -> Array:
        lag_deg = self._array("earth_angle" if earth else "phase_angle")[row]
        share = characteristic.share(lag_deg, self._criteria, reverse)
        return (
            share * (self._array("polarising_pu")[row] >= self._criteria.polarising_pct / 100)
            if earth
            else share
        )


class Instruments:
    """A device that measures more than overcurrent may see faults that it does not feed."""

    def __init__(self, project: Project, devices: Mapping[str, Device]) -> None:
        self._project, self._devices, self._names = project, devices, list(devices)
        self._looking, self._criteria = looking(project), project.options.criteria
        self.terminals = [(device.element, device.bus) for device in devices.values()]
        self.directional = [index for index, name in enumerate(devices) if name in self._looking]
        functions = [(row.device, function_named(row.function)) for row in project.settings]
        self._unbalance = bool(project.motors) or any(
            each.measures == NEGATIVE_SEQUENCE for _, each in functions
        )
        unusual = (
            name for name, each in functions if each.measures not in _CURRENTS and not each.supplementary
        )
        self._sensing = {name: -1 for name in unusual if name in devices}

    def readings(self, seen: Observations, terminals: Indices, kept: Indices, observe: Observe) -> Readings:
        """Of the faults `kept` of `seen`, whose first rows are these `terminals` of the devices."""
        current_a = np.concatenate([one.current_a[:, : len(terminals)] for one in seen], axis=-1)
        current_a = current_a if len(kept) == current_a.shape[-1] else current_a.take(kept, axis=-1)
        through_a = np.abs(current_a).max(axis=0)
        rows = np.flatnonzero((through_a > NEGLIGIBLE_A).any(axis=1))
        names = [self._names[terminals[row]] for row in rows]
        table = {PHASE: through_a[rows], RESIDUAL: np.abs(current_a.sum(axis=0))[rows]}
        if self._unbalance:
            table[NEGATIVE_SEQUENCE] = np.abs(np.tensordot(TO_SEQUENCES[2], current_a[:, rows], 1))
        table = {measurand: values * (values > NEGLIGIBLE_A) for measurand, values in table.items()}
        either_way = {THROUGH: table[PHASE], RESIDUAL_EITHER_WAY: table[RESIDUAL]}
        if self.directional:
            table = self._directed(
                table, _Angles(seen, self._criteria), dict(zip(names, rows, strict=True)), kept
            )
        table |= either_way
        row_of = self._sensing | {name: index for index, name in enumerate(names)}
        solved: dict[tuple[str, Measurand], Array] = {}
        ends = cache(partial(_ElementEnds, self._project, observe=observe))

        def fetch(name: str, measurand: Measurand) -> Array:
            if (values := table.get(measurand)) is not None:
                return values[row_of[name]] if row_of[name] >= 0 else np.zeros(len(kept))
            if (name, measurand) not in solved:
                found = self._measured(name, measurand, ends)
                solved[name, measurand] = (
                    np.full(len(kept), measurand.healthy) if found is None else found[kept]
                )
            return solved[name, measurand]

        return Readings(row_of, fetch, np.abs(joined(seen, "fault_a")[:, kept]).max(axis=0))

    def _directed(self, table: _Table, angles: _Angles, rows: Mapping[str, int], kept: Indices) -> _Table:
        table, places = (
            {measurand: values.copy() for measurand, values in table.items()},
            np.array([*rows.values()], np.intp),
        )
        alike = defaultdict(list)
        for (index, name), measurand in product(enumerate(rows), table):
            if (own := self._looking.get(name)) and own.directs(measurand):
                alike[measurand, own.of(measurand)].append(index)
        for (measurand, characteristic), among in alike.items():
            table[measurand][among] *= angles.share(places[among], measurand.earth, characteristic)[:, kept]
        return table

    def _measured(self, name: str, measurand: Measurand, ends: Callable[..., _ElementEnds]) -> Array | None:
        """None, if the device is out of service or the quantity is not simulated."""
        if not (device := self._devices.get(name)) or measurand.read is nothing:
            return None
        buses = sorted(buses_of(self._project.element[device.element]), key=lambda bus: bus != device.bus)
        own = self._looking.get(name)
        directed = {AS_DEVICE: bool(own and own.directs(measurand)), EITHER: False}.get(
            measurand.direction, True
        )
        at = ends(measurand.terminals or tuple((device.element, bus) for bus in buses), directed)
        if not directed:
            return measurand.read(at)
        characteristic = measurand.characteristic or (own.of(measurand) if own else Characteristic())
        angles, reverse = _Angles(at.seen, self._criteria), measurand.direction == REVERSE
        share = angles.share(0, measurand.earth, characteristic, reverse)
        return measurand.healthy + (measurand.read(at) - measurand.healthy) * share
