"""The reclosures that generation must be off before, and how soon a relay takes it off."""

from collections.abc import Collection, Iterator
from typing import NamedTuple

from protstudy.coordination.scheme import ProtectionScheme
from protstudy.devices import Devices


class Reclosure(NamedTuple):
    """A reclosing `device`, or a source, can leave `generation` in an island. `relays` lie between them."""

    device: str
    dead_time_s: float | None
    generation: str
    relays: tuple[str, ...]
    scenario: str
    of_source: bool = False


def reclosures(scheme: ProtectionScheme, devices: Devices) -> Iterator[Reclosure]:
    """The primaries of a zone open together, so a line with a recloser at each end islands what it taps."""
    for islands, generation in scheme.duties.generation():
        topology, region = islands.topology, islands.region_of(generation.id)
        relays = tuple(name for name in islands.separating(generation.id) if devices[name].kind.has_cts)
        for name, opened in _reclosing_sets(scheme, devices, topology.scenario):
            cut = islands.cut_off(opened)
            if region in cut and any(
                side in islands.on_grid and side not in cut for side in topology.sides(name)
            ):
                between = tuple(each for each in relays if each != name and islands.cut_off([each]) <= cut)
                yield Reclosure(
                    name, devices[name].schedule.dead_time_s, generation.id, between, topology.scenario
                )
        for source in islands.sources:
            yield Reclosure(
                source.id, source.dead_time_s, generation.id, relays, topology.scenario, of_source=True
            )


def _reclosing_sets(
    scheme: ProtectionScheme, devices: Devices, scenario: str
) -> Iterator[tuple[str, Collection[str]]]:
    for name in (name for name, device in devices.items() if device.recloses):
        yield from (
            (name, zone.primaries) for zone in scheme.own_zones[name] if zone.topology.scenario == scenario
        )
