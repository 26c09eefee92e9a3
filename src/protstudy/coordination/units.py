"""The zone of a distribution transformer's fuse, derived from the faults at its bus.

The unit is no branch of the fault network. Any fault of its bus may happen just beyond its fuse, as between
the units of a bank. A fault on its secondary draws 1/(1/Ik + uk/In) from the primary, where Ik is the bus's
own fault current, and every other device sees its share scaled alike.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from protstudy.coordination.limits import ROOT3, unit_current_a
from protstudy.coordination.samples import (
    NOWHERE,
    ONE_TO_EARTH,
    PHASE_PHASE,
    THREE_PHASE,
    Indices,
    Samples,
)
from protstudy.coordination.topology import Guard
from protstudy.coordination.zone import CLOSED, Flows, Zone
from protstudy.project.model import DistributionTransformer

_OWN_FAULT = {1: ONE_TO_EARTH, 2: PHASE_PHASE, 3: THREE_PHASE}  # by the unit's number of phases


def unit_zones(host: Zone, units: Sequence[DistributionTransformer]) -> Iterator[Zone]:
    """A zone for each of these units, whose buses lie in `host`."""
    places = {place.node: index for index, place in enumerate(host.samples.places) if place.at == place.bus}
    for unit in units:
        place = places[host.topology.bus_node[unit.bus]]
        columns = np.flatnonzero(host.samples.place == place).tolist()
        if columns:
            yield _unit_zone(host, unit, place, columns)


def _unit_zone(host: Zone, unit: DistributionTransformer, place: int, primary: list[int]) -> Zone:
    samples, flows = host.samples, host.flows()
    bolted = {(int(samples.kind[c]), int(samples.case[c])): c for c in primary if not samples.ohm[c]}
    # Each fault is (the bus's fault that it scales, the scale, its kind, the winding's per-unit current).
    faults = [(column, 1.0, int(samples.kind[column]), 0.0) for column in primary]
    if unit.uk_pct:
        rated_a = unit_current_a(unit, samples.places[place].kv)
        own = _OWN_FAULT[len(unit.phases)]
        for (kind, case), column in bolted.items():
            if kind == own:
                current_a = 1 / (1 / flows.total_a[column] + unit.uk_pct / 100 / rated_a)
                faults.append((column, current_a / flows.total_a[column], kind, current_a / rated_a))
            if kind == own == THREE_PHASE:  # a secondary earth fault puts 0.58 of it in two primary lines
                two = bolted[PHASE_PHASE, case]
                faults.append(
                    (two, current_a / ROOT3 / flows.total_a[two], ONE_TO_EARTH, current_a / rated_a)
                )
    columns, scale, kinds, winding_pu = map(np.array, zip(*faults, strict=True))
    total_a = flows.total_a[columns] * scale
    own_samples = Samples(
        samples.scenario,
        [samples.places[place]],
        np.zeros(len(faults), dtype=np.intp),
        samples.case[columns],
        kinds,
        samples.ohm[columns],
        samples.total_a[columns] * scale,
        winding_pu > 0,
        (),
        _segments(samples.kind[columns].tolist(), total_a.tolist()),
        unit.id,
    )
    own_flows = Flows(
        {**flows.rows, unit.id: len(flows.rows)},
        np.concatenate([flows.device_a[:, :, columns] * scale, [[total_a], [0 * total_a]]], axis=1),
        np.concatenate([flows.through_a[:, columns] * scale, [total_a]]),
        total_a,
        {unit.id: winding_pu} if unit.uk_pct else {},
    )
    guard = Guard({unit.id: host.guard.primaries}, (), frozenset(), covered=True)
    return Zone(host.topology, host.region, guard, own_samples, {CLOSED: own_flows})


def _segments(kinds: list[int], total_a: list[float]) -> Indices:
    """Faults that load the phases alike, joined in order of current."""
    order = sorted(range(len(kinds)), key=lambda index: (kinds[index], total_a[index]))
    pairs = [(a, b, -1, NOWHERE) for a, b in pairwise(order) if kinds[a] == kinds[b]]
    return np.array(pairs, dtype=np.intp).reshape(-1, 4)
