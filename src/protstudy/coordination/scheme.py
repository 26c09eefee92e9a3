"""Everything about a project's protection that does not depend on the settings."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from typing import Any

from protstudy.coordination.conductors import Conductors
from protstudy.coordination.duties import Duties
from protstudy.coordination.extremes import survey
from protstudy.coordination.fault_set import FaultSet
from protstudy.coordination.limits import screens, unit_limit, withstands
from protstudy.coordination.locations import relay_locations
from protstudy.coordination.motors import Motors
from protstudy.coordination.results import ThroughFault, ZoneOutline
from protstudy.coordination.units import unit_zones
from protstudy.coordination.zone import Zone
from protstudy.criteria import Criteria
from protstudy.devices import Catalogue, Measurand
from protstudy.devices.functions import FUSE
from protstudy.devices.limiting_links import GENERAL_PURPOSE
from protstudy.devices.relay_model import RelayModel
from protstudy.parameters.nameplate import LOW_VOLTAGE_KV
from protstudy.project.model import Device, Project, Transformer, Transformer3
from protstudy.topology import Topology


def _own_criteria(criteria: Criteria, row: Device, relay: RelayModel | None) -> Criteria:
    own: dict[str, Any] = {
        **dict.fromkeys(("relay_margin_s", "fuse_margin_s", "band_margin_s"), row.margin_s),
        "breaker_s": row.breaker_s,
        "curve_flat_above": row.curve_flat_above or (relay.flat_above if relay else None),
        "instantaneous_s": criteria.recloser_fast_s if row.traits.recloses_every_trip else None,
    }
    own = {name: value for name, value in own.items() if value is not None}
    return replace(criteria, **own) if own else criteria


def fuse_models(project: Project) -> dict[str, str | None]:
    """The link or the family that the project names for each fuse. At low voltage a blank one is gG."""
    given = {row.device: row.curve for row in project.settings if row.function == FUSE.name and row.curve}
    found = {u.id: u.fuse_model if u.given("fuse_model") else None for u in project.distribution_transformers}
    for row in (row for row in project.devices if row.traits.melts):
        found[row.id] = row.model or (GENERAL_PURPOSE if project.bus[row.bus].kv <= LOW_VOLTAGE_KV else None)
    return found | given


class ProtectionScheme:
    """The zones of every scenario, with the devices in `counting` as sectionalizers.

    `own_zones` holds those of which a device is a primary or a sectionalizer, and `backup_zones` those for
    whose faults it must wait. `source_mva` is each bus's greatest three-phase fault level.
    """

    def __init__(self, project: Project, source_mva: Mapping[str, float], counting: Collection[str]) -> None:
        self.project, self.criteria = project, project.options.criteria
        self.source_mva, self.counting = source_mva, frozenset(counting)
        points = ((point.id, point.limit, point.current_a, point.time_s) for point in project.curves)
        energies = {r.id: (r.prearcing_i2t, r.total_i2t, r.least_breaking_a) for r in project.let_through}
        self.catalogue = Catalogue(points, self.criteria, project.options.frequency_hz, energies)
        self.selective_a = {
            (row.upstream, row.downstream): 1000 * row.limit_ka for row in project.selectivity
        }
        self.withstands, self.screens = withstands(project, source_mva), screens(project)
        self.topologies = [Topology(project, scenario) for scenario in project.options.scenarios]
        self.conductors = {t.scenario: Conductors(t, self.withstands) for t in self.topologies}
        self.fault_sets = {t.scenario: FaultSet(project, t, self.withstands) for t in self.topologies}
        self.all_zones = [zone for topology in self.topologies for zone in self._zones(topology)]
        self.zones = [zone for zone in self.all_zones if len(zone.samples)]
        for unit in project.distribution_transformers:
            if limit := unit_limit(project, unit, source_mva.get(unit.bus) or math.inf):
                self.withstands[unit.id] = limit
        self.fuses = {row.id for row in project.devices if row.traits.melts and row.id not in counting}
        self.fuses |= {unit.id for unit in project.distribution_transformers}
        self.fuse_models = fuse_models(project)
        limiting = {
            name
            for name, model in self.fuse_models.items()
            if model and self.catalogue.fuses(model)[0].kind.limits_current
        }
        self.self_acting = limiting | {row.id for row in project.devices if row.traits.has_trip_unit}
        self.extremes = survey(self.zones, self.fuses | self.self_acting)
        motors = Motors(project, self.topologies)
        self.motors, self.stalls = motors.feeders, motors.stalls
        self.locations = relay_locations(project, self.all_zones, self.extremes, source_mva, motors, limiting)
        self._own_criteria = {
            row.id: _own_criteria(self.criteria, row, self.locations[row.id].relay) for row in project.devices
        }
        self.duties = Duties(project, self.all_zones)
        self.own_zones: dict[str, list[Zone]] = defaultdict(list)
        self.backup_zones: dict[str, list[Zone]] = defaultdict(list)
        for zone in self.zones:
            for name in (*zone.primaries, *zone.protectors.sectionalizers):
                self.own_zones[name].append(zone)
            for name in zone.must_wait if zone.primaries else ():
                self.backup_zones[name] += [] if self.duties.goes_off_anyway(name, zone) else [zone]

    def _zones(self, topology: Topology) -> Iterator[Zone]:
        units = defaultdict(list)
        for unit in self.project.distribution_transformers:
            units[topology.region[topology.bus_node[unit.bus]]].append(unit)
        for zone in self.fault_sets[topology.scenario].zones(self.counting):
            yield zone
            yield from unit_zones(zone, units[zone.region])

    def criteria_of(self, name: str) -> Criteria:
        """With a device's own margin, times and curves in place of the project's."""
        return self._own_criteria.get(name, self.criteria)

    def makers_limit_a(self, name: str, zone: Zone, primary: str) -> float:
        """The current up to which a maker's table has a device wait for a primary, or for its backup."""
        below = primary, *zone.protectors.backups[primary]
        return max(self.selective_a.get((name, other), 0.0) for other in below) if self.selective_a else 0.0

    def knows_where_flat(self, row: Device) -> bool:
        """Whether the project says from which multiple of pickup a device's curves stop falling."""
        relay = self.locations[row.id].relay
        return (
            bool(row.curve_flat_above or (relay and relay.flat_above))
            or "criteria.curve_flat_above" in self.project.options.cells
        )

    def on_transformer(self, name: str) -> bool:
        """Whether a device is a transformer's own, and not a line's."""
        row, elements = self.locations[name].row, self.project.element
        return not isinstance(row, Device) or isinstance(elements[row.element], Transformer | Transformer3)

    def reach(self, name: str, measurand: Measurand, delay_s: float, reclosing: bool) -> ThroughFault | None:
        """The greatest phase or earth current on which a relay's instantaneous stage must not pick up.

        A stage delayed by a whole margin is graded by time instead, and a reclosing one may outrun fuses.
        """
        criteria = self.criteria_of(name)
        fields = ["beyond"] * (delay_s < criteria.relay_margin_s)
        fields += ["fused"] * (delay_s < criteria.fuse_margin_s and not reclosing)
        quantity = "earth" if measurand.earth else "phase"
        found = (self.extremes.through_fault(name, f"{field}_{quantity}") for field in fields)
        return max(filter(None, found), key=lambda through: through.current_a, default=None)

    def critical_buses(self, name: str) -> dict[str, str]:
        """The critical buses that go off when a device opens, each with its first such scenario."""
        found: dict[str, str] = {}
        for topology in self.topologies:
            for bus in (bus for bus in topology.buses_lost([name]) if self.project.bus[bus].critical):
                found.setdefault(bus, topology.scenario)
        return found

    def cable_zones(self, name: str) -> Iterator[tuple[Zone, list[str]]]:
        """The zones with a cable whose faults a device sees, each with the sectionalizers in between."""
        for zone in (*self.own_zones[name], *self.backup_zones[name]):
            if zone.samples.on_cable.any():
                hops = zone.topology.hops
                counting = (other for other in zone.readings().affected if other in self.counting)
                yield zone, [other for other in counting if hops(other) > hops(name)]

    def relays_above(self, name: str) -> Iterator[tuple[Zone, str]]:
        """Each zone of a line fuse or a sectionalizer, with the next relay or recloser upstream."""
        for zone in self.own_zones[name]:
            hops = zone.topology.hops
            above = (o for o in (*zone.primaries, *zone.must_wait) if self.locations[o].row.traits.has_curves)
            if feeding := [each for each in above if hops(each) < hops(name) and zone.supplied_through(each)]:
                yield zone, max(feeding, key=hops)

    def outlines(self) -> Iterator[ZoneOutline]:
        for zone in self.all_zones:
            topology, nodes = zone.topology, () if zone.samples.unit else zone.region.nodes
            yield ZoneOutline(
                scenario=topology.scenario,
                buses=tuple(topology.names[node] for node in nodes if not topology.element(node)),
                elements=tuple(zone.elements),
                primaries=tuple(zone.primaries),
                behind=zone.protectors.sectionalizers,
                covered=zone.protectors.covered,
            )
