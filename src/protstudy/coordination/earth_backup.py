"""The earth faults that a residual-voltage stage sees, and the devices that should clear them first."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from protstudy.clearing import trip_s
from protstudy.coordination.samples import ONE_TO_EARTH
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.coordination.zone import Zone
from protstudy.devices import Devices, Stage
from protstudy.devices.functions import NEUTRAL_OVERVOLTAGE
from protstudy.faults.reference import FaultRef
from protstudy.topology import Topology


class Sooner(NamedTuple):
    device: str
    time_s: float
    scenario: str
    fault: FaultRef | None = None


def watched_area(topology: Topology, name: str, stage: Stage) -> int:
    """The galvanic network on which a stage's transformers are."""
    terminals = stage.senses.terminals
    return topology.area[topology.bus_node[terminals[0][1] if terminals else topology.devices[name].bus]]


def sooner(scheme: ProtectionScheme, devices: Devices, name: str, stage: Stage) -> Iterator[Sooner]:
    """Each other zone's primaries on that network, with their slowest trip for an earth fault there."""
    for zone in (
        zone for zone in scheme.zones if name in zone.topology.devices and name not in zone.primaries
    ):
        topology, area = zone.topology, watched_area(zone.topology, name, stage)
        if not any(place.area == area for place in zone.samples.places):
            continue
        for other in zone.primaries:
            if not scheme.duties.fed_by_generation(other, zone):
                yield from _by_current(zone, other, devices, area)
            below = topology.hops(other) > topology.hops(name) and other not in scheme.duties.interface
            for own in devices[other].stages_of(NEUTRAL_OVERVOLTAGE)[: int(below)]:
                if watched_area(topology, other, own) == area:
                    yield Sooner(other, own.delay_s or 0.0, topology.scenario)


def _by_current(zone: Zone, name: str, devices: Devices, area: int) -> Iterator[Sooner]:
    """A relay's phase stages count only if it has no earth stage."""
    samples, opened, device = zone.samples, zone.others(name), devices[name].last_shot
    earth = [stage for stage in device.stages if stage.measures.earth]
    times_s = trip_s(name, device.only(earth or device.stages), zone.readings(opened))
    if (among := (samples.kind == ONE_TO_EARTH) & (samples.area == area) & np.isfinite(times_s)).any():
        column = int(np.where(among, times_s, -1.0).argmax())
        yield Sooner(name, float(times_s[column]), zone.topology.scenario, samples.fault(column, opened))
