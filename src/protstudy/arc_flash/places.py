"""Where arcs are struck in each zone, and what the devices measure of them. No setting matters here."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from protstudy.arc_flash.model import LEE, ArcModel
from protstudy.clearing import CLOSED, Readings
from protstudy.coordination.fault_set import FaultSet
from protstudy.coordination.machines import Solved
from protstudy.coordination.samples import CASES, THREE_PHASE
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.coordination.zone import Zone
from protstudy.devices import Array, Measurand
from protstudy.devices.measurands import THROUGH
from protstudy.faults import Location, Observed, Terminal, label
from protstudy.faults.decrement import INITIAL
from protstudy.faults.reference import FaultRef
from protstudy.topology import Region


class ArcPlace(NamedTuple):
    """A bus, or the line side of a `main` device in its enclosure."""

    bus: str
    main: str
    location: Location


class ArcCase(NamedTuple):
    """`sample` is its bolted fault among those of the zone."""

    place: ArcPlace
    fault: FaultRef
    reduced: bool
    sample: int


class ArcZone:
    """The arcs that one zone's primaries should clear. Its readings have a column for each of its `cases`.

    A place that has no three-phase fault has no case.
    """

    def __init__(
        self, zone: Zone, fault_set: FaultSet, places: Sequence[ArcPlace], models: Mapping[str, ArcModel]
    ) -> None:
        self.zone, self._fault_set, self.places, self.models = zone, fault_set, places, models
        samples, by_name = zone.samples, {label(fault_set.project, each.location): each for each in places}
        self.cases = [
            ArcCase(place, samples.fault(sample), reduced, sample)
            for sample in np.flatnonzero((samples.kind == THREE_PHASE) & (samples.ohm == 0)).tolist()
            if (place := by_name.get(samples.places[samples.place[sample]].at))
            for reduced in ((False,) if models[place.bus].method == LEE else (False, True))
        ]
        self._bolted = {CLOSED: zone.readings().at(np.array([case.sample for case in self.cases], np.intp))}
        self._arcing: dict[frozenset[str], Readings | None] = {}
        self._alike: dict[tuple[ArcModel, bool], list[int]] = defaultdict(list)
        for column, case in enumerate(self.cases):
            self._alike[models[case.place.bus], case.reduced].append(column)

    def bolted(self, opened: frozenset[str]) -> Readings:
        if opened not in self._bolted:
            self._bolted[opened] = self._solved_again(opened)
        return self._bolted[opened]

    def readings(self, opened: frozenset[str] = CLOSED) -> Readings | None:
        """At the arcing currents, or `None` once no source feeds the zone."""
        if opened not in self._arcing and not self.zone.topology.fed(self.zone.region, opened=opened):
            self._arcing[opened] = None
        if opened not in self._arcing:
            bolted = self.bolted(opened)
            levels = (bolted, bolted.decay.transient) if bolted.decay else (bolted,)
            self._arcing[opened] = arcing(bolted, np.min([self._shares(each) for each in levels], axis=0))
        return self._arcing[opened]

    def _shares(self, bolted: Readings) -> Array:
        shares = np.ones(len(self.cases))
        for (model, reduced), columns in self._alike.items():
            shares[columns] = model.arcing_share(bolted.total_a[columns] / 1000, reduced)
        return shares

    @cached_property
    def feeding(self) -> list[str]:
        """The devices that can take a source off these arcs. Those that only motors feed through cannot."""
        closed, protectors = self.bolted(CLOSED), self.zone.protectors
        least = np.array([case.fault.case == "min" for case in self.cases])
        carrying = (name for name in closed.affected if closed.read(name, THROUGH)[least].any())
        return list(dict.fromkeys((*protectors.primaries, *protectors.sectionalizers, *carrying)))

    def _solved_again(self, opened: frozenset[str]) -> Readings:
        """The zone's own solution would take every kind of fault at every place along its lines."""
        instruments, machines = self._fault_set.instruments, self._fault_set.machines
        locations, count = [place.location for place in self.places], len(instruments.terminals)

        def observe(stage: str, terminals: Sequence[Terminal], directional: Sequence[int]) -> list[Observed]:
            solvers = self._fault_set.solvers(opened, stage)
            return [solver.sweep(locations, terminals, directional).solve("3ph") for solver in solvers]

        def solved(stage: str) -> Solved:
            seen = observe(stage, instruments.terminals + machines.terminals, instruments.directional)
            every = np.arange(len(CASES) * len(locations))
            readings = instruments.readings(seen, np.arange(count), every, partial(observe, stage))
            return readings, np.concatenate([each.current_a[:, count:] for each in seen], axis=-1)

        readings, _ = initial = solved(INITIAL)
        if machines.terminals:
            kv = np.tile([self.models[place.bus].kv for place in self.places], len(CASES))
            loaded = np.repeat([case == "max" for case in CASES], len(locations))
            readings = replace(readings, decay=machines.decay(initial, solved, kv, loaded))
        index = {place: number for number, place in enumerate(self.places)}
        columns = [CASES.index(case.fault.case) * len(index) + index[case.place] for case in self.cases]
        return readings.at(np.array(columns))


def arcing(bolted: Readings, share: Array) -> Readings:
    """The readings of arcs that draw this share of the bolted currents.

    An arc is a resistance in an inductive network, so its voltage is at right angles to the network's drop.
    """

    def fetch(device: str, measurand: Measurand) -> Array:
        values = share * bolted.read(device, measurand)
        return np.sqrt(np.maximum(1 - share**2, 0.0) + values**2) if measurand.healthy else values

    decay = bolted.decay and replace(
        bolted.decay,
        transient=arcing(bolted.decay.transient, share),
        steady=arcing(bolted.decay.steady, share),
    )
    return Readings(bolted.affected, fetch, share * bolted.total_a, decay=decay)


def arc_zones(scheme: ProtectionScheme, models: Mapping[str, ArcModel]) -> Iterator[ArcZone]:
    """Of every scenario, for the buses that have a model. A main is a primary that sits at the bus."""
    for topology in scheme.topologies:
        zones = {z.region: z for z in scheme.all_zones if z.topology is topology and not z.samples.unit}
        places: dict[Region, list[ArcPlace]] = defaultdict(list)
        for bus in models:
            if zone := zones.get(topology.region[topology.bus_node[bus]]):
                places[zone.region].append(ArcPlace(bus, "", Location(bus)))
                for row in (topology.devices[name] for name in zone.primaries):
                    if row.bus == bus:
                        places[topology.sides(row.id)[1]].append(
                            ArcPlace(bus, row.id, Location(bus, row.element))
                        )
        for region, own in places.items():
            if (arcs := ArcZone(zones[region], scheme.fault_sets[topology.scenario], own, models)).cases:
                yield arcs
