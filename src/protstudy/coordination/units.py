"""The zone of a distribution transformer's fuse, derived from the faults at its bus.

The unit is no branch of the fault network. Any fault of its bus may happen just beyond its fuse, as between
the units of a bank. A fault on its secondary draws 1/(1/Ik + uk/In) from the primary, where Ik is the bus's
own fault current, and every other device sees its share scaled alike.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from protstudy.clearing import CLOSED, Decay, Indices, Readings
from protstudy.coordination.samples import KINDS, NOWHERE, Samples
from protstudy.coordination.zone import Zone
from protstudy.devices import Array, Measurand
from protstudy.devices.measurands import scaled
from protstudy.faults.secondary import secondary_current_a, secondary_faults
from protstudy.parameters.nameplate import unit_current_a
from protstudy.project.model import DistributionTransformer
from protstudy.topology import Protectors


def behind_fuse(bus: Readings, unit: str, scale: Array, heating: Mapping[str, Array]) -> Readings:
    """The readings of faults beyond a unit's fuse, which draw `scale` times those at its bus."""
    total_a = bus.total_a * scale

    def fetch(name: str, measurand: Measurand) -> Array:
        return total_a * (not measurand.earth) if name == unit else scaled(bus.of(name), scale)(measurand)

    readings = Readings((*bus.affected, unit), fetch, total_a, heating)
    if not (decay := bus.decay):
        return readings
    # A fault through the unit's impedance decays as much less as it is smaller.
    transient, steady = (behind_fuse(each, unit, scale, heating) for each in (decay.transient, decay.steady))
    return replace(readings, decay=Decay(transient, steady, decay.fast * scale, decay.slow * scale))


def unit_zones(host: Zone, units: Sequence[DistributionTransformer]) -> Iterator[Zone]:
    """A zone for each of these units, whose buses lie in `host`."""
    places = {place.node: index for index, place in enumerate(host.samples.places) if place.at == place.bus}
    for unit in units:
        place = places[host.topology.bus_node[unit.bus]]
        columns = np.flatnonzero(host.samples.place == place).tolist()
        if columns:
            yield _unit_zone(host, unit, place, columns)


def _unit_zone(host: Zone, unit: DistributionTransformer, place: int, primary: list[int]) -> Zone:
    samples, bus_a = host.samples, host.readings().total_a
    kv = samples.places[place].kv
    bolted = {(KINDS[samples.kind[c]], int(samples.case[c])): c for c in primary if not samples.ohm[c]}
    # Each fault is (the bus's fault that it scales, the scale, its kind, the winding's per-unit current).
    faults = [(column, 1.0, int(samples.kind[column]), 0.0) for column in primary]
    for (bus_kind, case), column in bolted.items() if unit.uk_pct else ():
        for kind, (limiting, pattern, share) in secondary_faults(unit).items():
            if bus_kind == limiting:
                current_a, like = secondary_current_a(unit, kv, bus_a[column]), bolted[pattern, case]
                scale, winding_pu = current_a * share / bus_a[like], current_a / unit_current_a(unit, kv)
                faults.append((like, scale, KINDS.index(kind), winding_pu))
    columns, scales, kinds, windings_pu = map(np.array, zip(*faults, strict=True))
    heating = {unit.id: windings_pu} if unit.uk_pct else {}
    readings = behind_fuse(host.readings().at(columns), unit.id, scales, heating)
    arrays = (
        0 * columns,
        samples.case[columns],
        kinds,
        samples.ohm[columns],
        samples.total_a[columns] * scales,
    )
    segments = _segments(samples.kind[columns].tolist(), readings.total_a.tolist())
    own = Samples(samples.scenario, [samples.places[place]], (), segments, *arrays, windings_pu > 0, unit.id)
    protectors = Protectors({unit.id: True}, {unit.id: host.primaries})
    return Zone(host.topology, host.region, protectors, own, {CLOSED: readings})


def _segments(kinds: list[int], total_a: list[float]) -> Indices:
    """Faults that load the phases alike, joined in order of current."""
    order = sorted(range(len(kinds)), key=lambda index: (kinds[index], total_a[index]))
    pairs = [(a, b, -1, NOWHERE) for a, b in pairwise(order) if kinds[a] == kinds[b]]
    return np.array(pairs, dtype=np.intp).reshape(-1, 4)
