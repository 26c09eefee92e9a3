"""The symmetrical currents and the X/R of the ANSI networks, at every bus and through every device."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import product

import numpy as np
import pandas as pd

from protstudy.ansi import factors
from protstudy.ansi.networks import (
    FIRST_CYCLE,
    INTERRUPTING,
    LOW_VOLTAGE,
    as_network,
    lacks_x_r,
    separate_reductions,
    typical_x_r,
    without_resistance,
)
from protstudy.faults import Location, Solver, label, locate
from protstudy.faults.components import Complexes, Reals
from protstudy.faults.reference import FaultRef
from protstudy.findings import Assumption, say
from protstudy.parameters.nameplate import LOW_VOLTAGE_KV, ROOT3
from protstudy.project.model import (
    Device,
    Generator,
    Inverter,
    Project,
    Source,
    Transformer,
    Transformer3,
    buses_of,
)
from protstudy.topology import Graph

KINDS = ("3ph", "lg", "ll")  # the last governs only where there are two phases
LOCAL_FROM = 0.4  # of its terminal current, a generator is local: less than 1.5 X"d lies outside it
USUAL_CYCLES = 5
_DEVICES_AT_ONCE = 200
_LEAST_KA, _LEAST_X_R, _GREATEST_X_R = 1e-5, 1e-3, 1e3


@dataclass(frozen=True, kw_only=True)
class FaultDuty:
    """One fault's symmetrical currents, at a bus or through a device.

    The ohms are R + jX of the separate reductions, and 2·Z1 + Z0 for an earth fault. `nacd` is the share of
    the interrupting current that has no AC decay. At low voltage the first cycle is that of C37.13.
    """

    fault: FaultRef
    kv: float
    first_cycle_ka: float
    first_cycle_ohm: complex
    interrupting_ka: float
    interrupting_ohm: complex
    nacd: float

    @property
    def first_cycle_x_r(self) -> float:
        return _x_r(self.first_cycle_ohm)

    @property
    def x_r(self) -> float:
        return _x_r(self.interrupting_ohm)

    @property
    def asymmetrical_ka(self) -> float:
        return self.first_cycle_ka * factors.asymmetry(self.first_cycle_x_r, 0.5)

    @property
    def peak_ka(self) -> float:
        return self.first_cycle_ka * factors.peak_factor(self.first_cycle_x_r)

    def factor(self, ac_decay: str, cycles: int = USUAL_CYCLES, total_current: bool = False) -> float:
        """On the interrupting current of a breaker above 1 kV."""
        weight = factors.remote_weight(self.nacd, ac_decay)
        return factors.interrupting_factor(self.x_r, cycles, weight, total_current)


def _x_r(ohm: complex) -> float:
    return min(max(ohm.imag / ohm.real if ohm.real > 0 else math.inf, _LEAST_X_R), _GREATEST_X_R)


@dataclass(frozen=True, eq=False)
class AnsiStudy:
    """Each bus's faults and each device's, over all scenarios. A dead or an infinite bus has none."""

    project: Project
    at_buses: Mapping[str, Sequence[FaultDuty]]
    through: Mapping[str, Sequence[FaultDuty]]
    assumptions: tuple[Assumption, ...]

    def tables(self) -> dict[str, pd.DataFrame]:
        ac_decay = self.project.options.criteria.ac_decay
        rows = [
            (
                *(each.fault.scenario, bus, each.kv, each.fault.fault, each.first_cycle_ka),
                *(each.first_cycle_x_r, each.asymmetrical_ka, each.peak_ka, each.interrupting_ka, each.x_r),
                *(each.interrupting_ohm.real, each.interrupting_ohm.imag, each.nacd),
                each.factor(ac_decay) if each.kv > LOW_VOLTAGE_KV else math.nan,
            )
            for bus, duties in self.at_buses.items()
            for each in duties
        ]
        columns = (
            "scenario bus kv fault first_cycle_ka first_cycle_x_r asymmetrical_ka peak_ka interrupting_ka"
        )
        columns += " x_r r_ohm x_ohm nacd five_cycle_factor"
        return {"duty": pd.DataFrame(rows, columns=columns.split())}


def study_duty(project: Project, greatest: Mapping[str, FaultRef]) -> AnsiStudy:
    """`greatest` has the fault of each device's greatest current, which may come after others have opened."""
    networks = {name: as_network(project, name) for name in (FIRST_CYCLE, INTERRUPTING, LOW_VOLTAGE)}
    at_buses: dict[str, list[FaultDuty]] = {bus.id: [] for bus in project.buses}
    through: dict[str, list[FaultDuty]] = defaultdict(list)
    typical: dict[float, dict[str, None]] = defaultdict(dict)
    for scenario in project.options.scenarios:
        solved = _Scenario({name: Solver(each, scenario.name) for name, each in networks.items()})
        for duty in solved.at_buses():
            at_buses[duty.fault.bus].append(duty)
        devices = [row for row in project.devices if scenario.in_service(project.element[row.element])]
        for name, duty in solved.through(devices, greatest):
            through[name].append(duty)
        for element in without_resistance(solved.solvers[FIRST_CYCLE].state):
            typical[round(typical_x_r(element), 1)][element.id] = None
    through |= {unit.id: at_buses[unit.bus] for unit in project.distribution_transformers}
    assumed = [Assumption(say("ansi.assumed.x_r", x_r=x_r), tuple(ids)) for x_r, ids in typical.items()]
    for source in filter(lacks_x_r, project.sources):
        assumed.append(Assumption(say("ansi.assumed.source", x_r=typical_x_r(source)), (source.id,)))
    if unsaid := tuple(m.id for m in project.motors if not m.given("pole_pairs") and m.kva > 250):
        assumed.append(Assumption(say("ansi.assumed.poles"), unsaid))
    return AnsiStudy(project, at_buses, dict(through), tuple(assumed))


class _Scenario:
    def __init__(self, solvers: Mapping[str, Solver]) -> None:
        self.solvers, self.name = solvers, solvers[FIRST_CYCLE].scenario
        self.project = project = solvers[FIRST_CYCLE].project
        self.index = {bus.id: number for number, bus in enumerate(project.buses)}
        self.ohm: dict[tuple[str, str], Complexes] = {}
        for network, solver in solvers.items():
            positive, zero = (
                r + 1j * x for r, x in (separate_reductions(solver.state, z) for z in (False, True))
            )
            earthed = np.where(np.isnan(zero), positive, 2 * positive + zero)
            self.ohm |= {(network, kind): earthed if kind == "lg" else positive for kind in KINDS}
        self.buses = [Location(bus.id) for bus in project.buses]
        self.nacd = self._nacd()

    def _nacd(self) -> Reals:
        """A generator is remote if it gives little, or lies behind two transformers. So is any inverter."""
        project, solver = self.project, self.solvers[INTERRUPTING]
        scenario = solver.state.arrangement
        rows: list[Source | Inverter | Generator] = [
            *project.sources,
            *project.inverters,
            *project.generators,
        ]
        rows = [row for row in rows if scenario.serving[scenario.layout.element_index[row.id]]]
        seen = solver.sweep(self.buses, [(row.id, row.bus) for row in rows]).solve("3ph")
        kv = np.array([bus.kv for bus in project.buses])
        remote = np.zeros(len(kv))
        for row, current_a in zip(rows, np.abs(seen.current_a[0]), strict=True):
            local = np.zeros(len(kv), bool)
            if isinstance(row, Generator):
                terminal_a = 1000 * row.mva / (ROOT3 * row.kv) * 100 / row.x1_pct
                local = (current_a > LOCAL_FROM * terminal_a) & self._within_one_transformer(row.bus)
            remote += np.where(local, 0.0, current_a * project.bus[row.bus].kv / kv)
        return np.minimum(remote / np.maximum(np.abs(seen.fault_a[0]), 1e-9), 1.0)

    def _within_one_transformer(self, bus: str) -> np.typing.NDArray[np.bool_]:
        graph = Graph(self.project, self.project.element.values())
        area = {name: graph.area[node] for name, node in graph.bus_node.items()}
        units: list[Transformer | Transformer3] = [*self.project.transformers, *self.project.transformers3]
        sides = [{area[each] for each in buses_of(unit)} for unit in units]
        near = {area[bus]}.union(*(each for each in sides if area[bus] in each))
        return np.array([each in near for each in area.values()])

    def _duty(self, fault: FaultRef, bus: str, currents_ka: Mapping[str, float]) -> FaultDuty:
        """With the X/R of the fault's bus, and the voltage of `bus`, where the currents flow."""
        kv, place = self.project.bus[bus].kv, self.index[fault.bus]
        first = FIRST_CYCLE if kv > LOW_VOLTAGE_KV else LOW_VOLTAGE
        return FaultDuty(
            fault=fault,
            kv=kv,
            first_cycle_ka=float(currents_ka[first]),
            first_cycle_ohm=complex(self.ohm[first, fault.fault][place]),
            interrupting_ka=float(currents_ka[INTERRUPTING]),
            interrupting_ohm=complex(self.ohm[INTERRUPTING, fault.fault][place]),
            nacd=float(self.nacd[place]) if fault.fault == "3ph" else 1.0,
        )

    def at_buses(self) -> Iterator[FaultDuty]:
        sweeps = {name: solver.sweep(self.buses, []) for name, solver in self.solvers.items()}
        levels = {
            (name, kind): np.abs(sweep.solve(kind).fault_a).max(axis=0) / 1000
            for (name, sweep), kind in product(sweeps.items(), KINDS)
        }
        for (bus, place), kind in product(self.index.items(), KINDS):
            repeats = kind == "ll" and levels[FIRST_CYCLE, "3ph"][place] > _LEAST_KA
            if levels[FIRST_CYCLE, kind][place] > _LEAST_KA and not repeats:
                currents_ka = {name: levels[name, kind][place] for name in sweeps}
                yield self._duty(FaultRef(self.name, "max", kind, bus, bus), bus, currents_ka)

    def through(
        self, devices: Sequence[Device], greatest: Mapping[str, FaultRef]
    ) -> Iterator[tuple[str, FaultDuty]]:
        """For a fault on either side of each, and for that of its greatest current."""
        project, rows = self.project, {row.id: row for row in devices}
        places: dict[tuple[str, ...], list[tuple[Device, Location, str]]] = defaultdict(list)
        for row in devices:
            places[()] += [(row, Location(row.bus, row.element), row.bus), (row, Location(row.bus), row.bus)]
            if (fault := greatest.get(row.id)) and fault.scenario == self.name and not fault.secondary:
                places[fault.opened].append((row, locate(project, fault.at), fault.bus))
        for opened, own in places.items():
            ends = [(rows[name].element, rows[name].bus) for name in opened]
            solvers = {name: each.opened(ends) if ends else each for name, each in self.solvers.items()}
            for start in range(0, len(own), _DEVICES_AT_ONCE):
                yield from self._through(solvers, opened, own[start : start + _DEVICES_AT_ONCE])

    def _through(
        self,
        solvers: Mapping[str, Solver],
        opened: tuple[str, ...],
        places: Sequence[tuple[Device, Location, str]],
    ) -> Iterator[tuple[str, FaultDuty]]:
        watched = [location for _, location, _ in places], [(row.element, row.bus) for row, _, _ in places]
        sweeps = {name: solver.sweep(*watched) for name, solver in solvers.items()}
        for kind in KINDS:
            own = {
                n: np.abs(each.solve(kind).current_a).max(axis=0).diagonal() / 1000
                for n, each in sweeps.items()
            }
            for index, (row, location, bus) in enumerate(places):
                if own[FIRST_CYCLE][index] > _LEAST_KA:
                    fault = FaultRef(
                        self.name, "max", kind, label(self.project, location), bus, opened=opened
                    )
                    duty = self._duty(fault, row.bus, {name: each[index] for name, each in own.items()})
                    yield row.id, _of_its_generator(duty, self.project.element[row.element])


def _of_its_generator(duty: FaultDuty, element: object) -> FaultDuty:
    """What a generator's breaker carries to a fault on the bus has the generator's own X/R."""
    if not isinstance(element, Generator) or duty.fault.at != duty.fault.bus or duty.fault.fault == "lg":
        return duty
    x_ohm = element.x1_pct / 100 * element.kv**2 / element.mva
    ohm = complex(x_ohm / (element.x1_pct / element.r_pct if element.r_pct else typical_x_r(element)), x_ohm)
    return replace(duty, first_cycle_ohm=ohm, interrupting_ohm=ohm)
