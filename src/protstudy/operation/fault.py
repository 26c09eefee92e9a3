"""One permanent fault, solved again whenever devices open."""

from collections.abc import Collection, Sequence
from functools import cache, partial

import numpy as np

from protstudy.clearing import Readings
from protstudy.coordination.measuring import Instruments, Observations
from protstudy.coordination.results import FaultRef
from protstudy.coordination.units import behind_fuse, secondary_current_a, secondary_faults
from protstudy.faults import OPEN_FAULTS, FaultError, ObservedBreak, Solver, Terminal
from protstudy.findings import say
from protstudy.project.model import DistributionTransformer, Project, buses_of
from protstudy.topology import Topology


def unit_fault(project: Project, at: str) -> tuple[DistributionTransformer, bool] | None:
    """The distribution transformer that `UNIT@hv` or `UNIT@lv` names, and whether the fault is on its secondary."""
    name, _, side = str(at).rpartition("@")
    unit = {each.id: each for each in project.distribution_transformers}.get(name)
    named = unit and side.lower() in ("hv", "lv") and at not in project.bus and name not in project.element
    return (unit, side.lower() == "lv") if unit and named else None


class PermanentFault:
    """`ref` names it. One beyond the fuse of a distribution transformer, `unit`, is scaled from that at its bus."""

    def __init__(self, solver: Solver, topology: Topology, kind: str, at: str, ohm: float) -> None:
        self.topology, self._solver, project = topology, solver, solver.project
        self._instruments = Instruments(project, topology.devices)
        self.unit, secondary = unit_fault(project, at) or (None, False)
        self._limiting, pattern, self._share = None, kind, 1.0
        if self.unit and (secondary or kind in OPEN_FAULTS):
            known = secondary_faults(self.unit)
            if ohm or kind not in known or not self.unit.uk_pct:
                raise FaultError(say("operation.unit-fault", unit=self.unit.id, kinds=tuple(known)))
            self._limiting, pattern, self._share = known[kind]
        self._result = result = solver.fault(pattern, self.unit.bus if self.unit else at, ohm)
        place = result.location
        bus = place.bus or buses_of(project.element[place.element])[(place.fraction or 0) > 0.5]
        behind = self.unit.id if self.unit and secondary else ""
        self.ref = FaultRef(
            result.scenario,
            result.case,
            kind,
            at if self.unit else result.at,
            bus,
            result.ohm,
            secondary=behind,
        )
        node = topology.element_node.get(place.element) if place.element else topology.bus_node[bus]
        self.region = None if node is None else topology.region[node]
        self.readings = cache(self._readings)

    def live(self, opened: Collection[str]) -> bool:
        blown = self.unit and self.unit.id in opened
        return bool(self.region and not blown and self.topology.fed(self.region, opened=opened))

    def isolators(self, failing: Collection[str]) -> Collection[str]:
        """The nearest devices that face the fault, can open, and have a source behind them."""
        if self.unit and self.unit.id not in failing:
            return [self.unit.id]
        return self.topology.protectors(self.region, failing).primaries if self.region else ()

    def _readings(self, opened: frozenset[str]) -> Readings | None:
        if not self.live(opened):
            return None
        ends = [
            (device.element, device.bus) for name, device in self.topology.devices.items() if name in opened
        ]
        solver, instruments = self._solver.opened(ends) if ends else self._solver, self._instruments
        observe = partial(self._observe, solver)
        seen = observe(0.0, instruments.terminals, instruments.directional)
        readings = instruments.readings(
            seen, np.arange(len(instruments.terminals)), np.arange(1), observe, {}
        )
        if readings.total_a[0] < 1e-3:
            return None
        scale = np.ones(1)
        if self.unit and self._limiting:
            bus_a = np.abs(solver.sweep([self._result.location], []).solve(self._limiting).fault_a).max()
            scale = (
                self._share
                * secondary_current_a(self.unit, solver.project.bus[self.unit.bus].kv, bus_a)
                / readings.total_a
            )
        return behind_fuse(readings, self.unit.id, scale, {}) if self.unit else readings

    def _observe(
        self, solver: Solver, after_s: float, ends: Sequence[Terminal], directional: Sequence[int]
    ) -> Observations:
        solver, result = solver.after(after_s) if after_s else solver, self._result
        if result.kind in OPEN_FAULTS:
            return [ObservedBreak(solver.fault(result.kind, result.location), ends, directional)]
        return [solver.sweep([result.location], ends, directional).solve(result.kind, result.ohm)]
