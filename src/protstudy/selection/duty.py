"""What hurries a device: how long the equipment of its zone stands each fault."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from protstudy.coordination.layout import Layout
from protstudy.coordination.limits import withstood_s
from protstudy.coordination.samples import Indices, Mask
from protstudy.coordination.zone import CLOSED, Zone
from protstudy.devices import Array, Interrupter, Stage


@dataclass(frozen=True, eq=False)
class Duty:
    """For each point: the device's currents, the time allowed, and the (element, scenario) that allows it."""

    phase_a: Array
    earth_a: Array
    allowed_s: Array
    owner: Indices
    owners: Sequence[tuple[str, str]]

    def only(self, mask: Mask) -> "Duty":
        return Duty(
            self.phase_a[mask], self.earth_a[mask], self.allowed_s[mask], self.owner[mask], self.owners
        )

    def late(self, device: Interrupter) -> Mask:
        """Where the device lets damage be done. A curve that is not known cannot be blamed."""
        return device.exposure(self.phase_a, self.earth_a) > self.allowed_s * (1 + 1e-10)

    def within_reach(self, fastest: Interrupter) -> "Duty":
        """Without the equipment that even this device could not save."""
        return self.only(~np.isin(self.owner, self.owner[self.late(fastest)]))

    def damaged(self, device: Interrupter) -> list[tuple[str, str]]:
        return [self.owners[owner] for owner in np.unique(self.owner[self.late(device)])]


def find_duty(layout: Layout, name: str, fast: Mapping[str, Stage]) -> Duty:
    """With the device feeding each fault alone. The steps at the pickups of `fast` are followed."""
    owners: dict[tuple[str, str], int] = {}
    columns = [
        _zone_duty(layout, zone, name, fast, owners) for zone in (*layout.led[name], *layout.counted[name])
    ]
    phase_a, earth_a, allowed_s, owner = np.concatenate([np.empty((4, 0)), *columns], axis=1)
    return Duty(phase_a, earth_a, allowed_s, owner.astype(np.intp), list(owners))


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
    real = zone.samples.outside_windings(points)
    for element, current in flows.parts.items():
        time_s = withstood_s(layout.withstands[element], current)
        sooner = real & (time_s < allowed_s)
        allowed_s[sooner], owner[sooner] = time_s[sooner], owners.setdefault((element, scenario), len(owners))
    return np.array([phase_a, earth_a, allowed_s, owner])[:, np.isfinite(allowed_s) & (phase_a > 0)]
