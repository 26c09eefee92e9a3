"""Each motor's feeder, and its start as every device up to the source sees it."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product

import numpy as np

from protstudy.coordination.results import MotorFeeder, Stall, Start
from protstudy.coordination.samples import CASES
from protstudy.faults.motor_starts import MotorStart, locked_rotor_a, motor_starts, rated_a
from protstudy.findings import say
from protstudy.project.model import Motor, Project
from protstudy.topology import Topology

FIRST_CYCLES_S = 0.05


class Motors:
    """`feeders` has the motors that some scenario supplies, and `stalls` those that each backup carries."""

    def __init__(self, project: Project, topologies: Sequence[Topology]) -> None:
        self._project = project
        self._starts: dict[str, dict[tuple[str, bool], Start]] = defaultdict(dict)
        terminals = [(device.element, device.bus) for device in project.devices]
        solved: dict[str, list[MotorStart]] = defaultdict(list)
        for topology, case in product(topologies, CASES) if project.motors else ():
            for start in motor_starts(project, topology.scenario, case, terminals):
                solved[start.motor.id].append(start)
                self._pass_through(start)
        self.feeders = {name: _feeder(starts, topologies) for name, starts in solved.items()}
        self.stalls: dict[str, list[Stall]] = defaultdict(list)
        for relay, feeder in self.own_relays().items():
            for start in solved[feeder.motor.id]:
                self._add_stalls(start, relay, feeder)

    def _add_stalls(self, start: MotorStart, relay: str, feeder: MotorFeeder) -> None:
        """On its starter, and on full voltage once that is bypassed, as a drive never is."""
        currents = [(start.start_a, start.through_a)]
        if start.motor.starter != "drive" and start.locked_a != start.start_a:
            currents.append((start.locked_a, start.stalled_a))
        for index in np.flatnonzero(start.forward):
            device = self._project.devices[index]
            if device.id not in feeder.devices and not (device.directional and start.forward[index] < 0):
                self.stalls[device.id] += (
                    Stall(start.motor.id, relay, motor_a, float(through_a[index]), start.scenario)
                    for motor_a, through_a in currents
                )

    def _pass_through(self, start: MotorStart) -> None:
        motor, factor = start.motor, self._project.options.criteria.start_asymmetry
        for index in np.flatnonzero(start.forward):
            device = self._project.devices[index]
            if device.directional and start.forward[index] < 0:
                continue
            first_a, through_a = float(start.first_a[index]), float(start.through_a[index])
            first = say("start.motor_first", motor=motor.id, current_a=first_a, factor=factor)
            code = "start.motor_timed" if motor.start_s else "start.motor_unknown"
            whole = say(code, motor=motor.id, current_a=through_a, time_s=motor.start_s)
            for brief, each in (
                (True, Start(first_a, FIRST_CYCLES_S, first, 0.0, motor.id, start.scenario)),
                (False, Start(through_a, motor.start_s, whole, 0.0, motor.id, start.scenario)),
            ):
                known = self._starts[device.id].setdefault((motor.id, brief), each)
                self._starts[device.id][motor.id, brief] = max(known, each, key=lambda s: s.current_a)

    def starts(self, device: str, false_residual: float) -> Iterator[Start]:
        """Of the starts that last equally long, the greatest alone."""
        greatest: dict[float | None, Start] = {}
        for (_, brief), start in self._starts[device].items():
            start = replace(start, earth_a=false_residual * start.current_a * brief)
            greatest[start.time_s] = max(greatest.get(start.time_s, start), start, key=lambda s: s.current_a)
        yield from greatest.values()

    def own_relays(self) -> dict[str, MotorFeeder]:
        """The nearest relay of each motor that is not one of a group."""
        relays = {row.id for row in self._project.devices if row.traits.has_cts}
        feeders = (feeder for feeder in self.feeders.values() if feeder.motor.count == 1)
        nearest = ((next((name for name in f.devices if name in relays), ""), f) for f in feeders)
        return {name: feeder for name, feeder in nearest if name}


def _feeder(starts: Sequence[MotorStart], topologies: Sequence[Topology]) -> MotorFeeder:
    motor, deepest = starts[0].motor, max(starts, key=lambda start: round(start.dip, 9))
    supplied = {start.scenario for start in starts}
    first, *others = (list(_devices(motor, each)) for each in topologies if each.scenario in supplied)
    stall_a, start_a = [start.locked_a for start in starts], [start.start_a for start in starts]
    return MotorFeeder(
        motor=motor,
        devices=tuple(name for name in first if all(name in other for other in others)),
        rated_a=rated_a(motor),
        locked_a=locked_rotor_a(motor),
        stall_a=(min(stall_a), max(stall_a)),
        start_a=(min(start_a), max(start_a)),
        dip=deepest.dip,
        scenario=deepest.scenario,
    )


def _devices(motor: Motor, topology: Topology) -> Iterator[str]:
    """Those that carry its current and no other, at its own voltage."""
    ends = topology.element_node[motor.id], topology.bus_node[motor.bus]
    for here, there in topology.series_run(*ends, topology.taps):
        if name := topology.device_between(here, there):
            yield name
        if topology.is_transformer(there):
            return
