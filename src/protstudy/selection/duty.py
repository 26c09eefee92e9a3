"""What hurries a device: how long the equipment of its zone stands each fault."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce

import numpy as np

from protstudy.coordination.layout import Layout
from protstudy.coordination.limits import withstood_s
from protstudy.coordination.samples import NOWHERE, Indices, Mask
from protstudy.coordination.zone import CLOSED, Zone
from protstudy.devices import Array, Interrupter, Stage


@dataclass(frozen=True, eq=False)
class Duty:
    """For each point: the device's currents, the time allowed, and the (element, scenario) that allows it."""

    phase_a: Array
    earth_a: Array
    allowed_s: Array
    most_trips: Array
    owner: Indices
    owners: Sequence[tuple[str, str]]

    def only(self, mask: Mask) -> "Duty":
        columns = (self.phase_a, self.earth_a, self.allowed_s, self.most_trips)
        phase_a, earth_a, allowed_s, most_trips = (column[mask] for column in columns)
        return Duty(phase_a, earth_a, allowed_s, most_trips, self.owner[mask], self.owners)

    def late(self, device: Interrupter) -> Mask:
        """Where the device lets damage be done. A curve that is not known cannot be blamed."""
        return device.exposure(self.phase_a, self.earth_a, self.most_trips) > self.allowed_s * (1 + 1e-10)

    def within_reach(self, fastest: Iterable[Interrupter]) -> "Duty":
        """Without the equipment that none of these devices could save."""
        return self.only(
            reduce(np.logical_or, (~np.isin(self.owner, self.owner[self.late(d)]) for d in fastest))
        )

    def damaged(self, device: Interrupter) -> list[tuple[str, str]]:
        return [self.owners[owner] for owner in np.unique(self.owner[self.late(device)])]


def find_duty(
    layout: Layout, name: str, fast: Mapping[str, Stage], counts: Callable[[str], float] = lambda _: np.inf
) -> Duty:
    """With the device feeding each fault alone, and following the steps at the pickups of `fast`.

    `counts` tells after how many of its trips a sectionalizer opens.
    """
    owners: dict[tuple[str, str], int] = {}
    columns = [np.empty((5, 0))]
    for zone in (*layout.led[name], *layout.counted[name]):
        found = _zone_duty(layout, zone, name, fast, owners)
        most_trips = min(map(counts, zone.guard.sectionalizers), default=np.inf)
        columns.append(np.vstack([found, np.full(found.shape[1], most_trips)]))
    phase_a, earth_a, allowed_s, owner, trips = np.concatenate(columns, axis=1)
    return Duty(phase_a, earth_a, allowed_s, trips, owner.astype(np.intp), list(owners))


def _zone_duty(
    layout: Layout, zone: Zone, name: str, fast: Mapping[str, Stage], owners: dict[tuple[str, str], int]
) -> Array:
    flows = zone.flows(zone.others(name) if name in zone.guard.backups else CLOSED)
    scenario = zone.topology.scenario
    steps = [zone.samples.crossings(flows.of(name)[f.endswith("N")], [s.least_a]) for f, s in fast.items()]
    points = zone.grid.joined(steps)
    flows, conductors = flows.at(points), layout.conductors[scenario]
    phase_a, earth_a = flows.of(name)
    weakest = conductors.weakest[conductors.nodes(zone, points)]
    heats = flows.total_a > conductors.harmless_a[weakest]
    allowed_s = np.where(heats, conductors.i2t[weakest] / np.maximum(flows.total_a, 1e-9) ** 2, np.inf)
    owner = np.zeros(len(points))
    for node in np.unique(weakest[np.isfinite(allowed_s)]):
        owner[weakest == node] = owners.setdefault((zone.topology.names[node], scenario), len(owners))
    real = zone.damage_nodes(points) != NOWHERE
    for element, current in flows.parts.items():
        time_s = withstood_s(layout.withstands[element], current)
        sooner = real & (time_s < allowed_s)
        allowed_s[sooner], owner[sooner] = time_s[sooner], owners.setdefault((element, scenario), len(owners))
    return np.array([phase_a, earth_a, allowed_s, owner])[:, np.isfinite(allowed_s) & (phase_a > 0)]
