"""Everything about a project's protection that does not depend on the settings."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping

from protstudy.coordination.conductors import Conductors
from protstudy.coordination.extremes import survey
from protstudy.coordination.fault_set import FaultSet
from protstudy.coordination.limits import unit_limit, withstands
from protstudy.coordination.results import Seen, ZoneOutline
from protstudy.coordination.sites import find_sites
from protstudy.coordination.topology import Topology
from protstudy.coordination.units import unit_zones
from protstudy.coordination.zone import Zone
from protstudy.devices import Catalogue
from protstudy.project.model import Device, Project, Transformer, Transformer3


class Layout:
    """The zones of every scenario, with the devices in `counting` as sectionalizers.

    `led` holds the zones of which a device is a primary, `counted` those behind a sectionalizer, and
    `watched` those for whose faults it must wait. `source_mva` is each bus's greatest three-phase fault
    level.
    """

    def __init__(self, project: Project, source_mva: Mapping[str, float], counting: Collection[str]) -> None:
        self.project, self.criteria = project, project.options.criteria
        self.source_mva, self.counting = source_mva, frozenset(counting)
        self.catalogue = Catalogue(project)
        self.withstands = withstands(project, source_mva)
        self.topologies = [Topology(project, scenario) for scenario in project.options.scenarios]
        self.conductors = {t.scenario: Conductors(t, self.withstands) for t in self.topologies}
        self.fault_sets = {t.scenario: FaultSet(project, t, self.withstands) for t in self.topologies}
        self.all_zones = [zone for topology in self.topologies for zone in self._zones(topology)]
        self.zones = [zone for zone in self.all_zones if len(zone.samples)]
        for unit in project.distribution_transformers:
            if limit := unit_limit(unit, project.bus[unit.bus].kv):
                self.withstands[unit.id] = limit
        self.fuses = {unit.id for unit in project.distribution_transformers} | {
            device.id
            for device in project.devices
            if device.kind in ("fuse", "auto") and device.id not in counting
        }
        self.extremes = survey(self.zones, self.fuses)
        self.sites = find_sites(project, self.all_zones, self.extremes)
        self.led: dict[str, list[Zone]] = defaultdict(list)
        self.counted: dict[str, list[Zone]] = defaultdict(list)
        self.watched: dict[str, list[Zone]] = defaultdict(list)
        for zone in self.zones:
            for index, names in (
                (self.led, zone.guard.primaries),
                (self.counted, zone.guard.sectionalizers),
                (self.watched, zone.onlookers if zone.guard.primaries else ()),
            ):
                for name in names:
                    index[name].append(zone)

    def _zones(self, topology: Topology) -> Iterator[Zone]:
        units = defaultdict(list)
        for unit in self.project.distribution_transformers:
            units[topology.region[topology.bus_node[unit.bus]]].append(unit)
        for zone in self.fault_sets[topology.scenario].zones(self.counting):
            yield zone
            yield from unit_zones(zone, units[zone.region])

    def on_transformer(self, name: str) -> bool:
        """Whether a device is a transformer's own, and not a line's."""
        site = self.sites[name]
        return not isinstance(site.row, Device) or isinstance(
            self.project.element[site.element], Transformer | Transformer3
        )

    def reach(self, name: str, quantity: str, delay_s: float, reclosing: bool) -> Seen | None:
        """The greatest `phase` or `earth` current on which a relay's high-set stage must not pick up.

        A stage delayed by a whole margin is graded by time instead, and a reclosing one may outrun fuses.
        """
        fields = ["beyond"] * (delay_s < self.criteria.relay_margin_s)
        fields += ["fused"] * (delay_s < self.criteria.fuse_margin_s and not reclosing)
        found = (self.extremes.seen(name, f"{field}_{quantity}") for field in fields)
        return max(filter(None, found), key=lambda seen: seen.current_a, default=None)

    def critical_buses(self, name: str) -> dict[str, str]:
        """The critical buses that go off when a device opens, each with its first such scenario."""
        found: dict[str, str] = {}
        for topology in self.topologies:
            for region in topology.supplied_by(topology.devices[name]) if name in topology.devices else ():
                for node in region.nodes:
                    if not topology.element(node) and self.project.buses[node].critical:
                        found.setdefault(topology.names[node], topology.scenario)
        return found

    def cable_zones(self, name: str) -> Iterator[tuple[Zone, list[str]]]:
        """The zones with a cable whose faults a device sees, each with the sectionalizers in between."""
        for zone in (*self.led[name], *self.watched[name], *self.counted[name]):
            if zone.samples.on_cable.any():
                flows = zone.flows()
                yield (
                    zone,
                    [
                        s
                        for s in flows.rows
                        if s in self.counting and self.hops(zone, s) > self.hops(zone, name)
                    ],
                )

    @staticmethod
    def hops(zone: Zone, name: str) -> float:
        """How many devices lie between a source and this one, in the zone's scenario."""
        topology = zone.topology
        if name not in topology.devices:
            return math.inf
        return min(topology.region[node].hops or 0 for node in topology.ends(topology.devices[name]))

    def relays_above(self, name: str) -> Iterator[tuple[Zone, str]]:
        """Each zone of a line fuse or a sectionalizer, with the next relay or recloser upstream."""
        for zone in (*self.led[name], *self.counted[name]):
            above = [
                other
                for other in (*zone.guard.primaries, *zone.onlookers)
                if self.sites[other].kind in ("relay", "recloser")
                and self.hops(zone, other) < self.hops(zone, name)
            ]
            if feeding := [other for other in above if zone.supplied_through(other)]:
                yield zone, max(feeding, key=lambda other: self.hops(zone, other))

    def outlines(self) -> tuple[ZoneOutline, ...]:
        found = []
        for zone in self.all_zones:
            topology, guard = zone.topology, zone.guard
            if zone.samples.unit:
                buses, elements = [], [zone.samples.unit]
            else:
                buses = [topology.names[node] for node in zone.region.nodes if not topology.element(node)]
                elements = [topology.names[node] for node in zone.region.nodes if topology.element(node)]
            found.append(
                ZoneOutline(
                    scenario=topology.scenario,
                    buses=tuple(buses),
                    elements=tuple(elements),
                    primaries=guard.primaries,
                    behind=guard.sectionalizers,
                    covered=guard.covered,
                )
            )
        return tuple(found)
