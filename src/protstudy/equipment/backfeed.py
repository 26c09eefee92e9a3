"""The earth faults that generation keeps alive once the grid is off, with no effectively earthed neutral."""

from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

from protstudy.devices import Devices
from protstudy.devices.functions import NEUTRAL_OVERVOLTAGE
from protstudy.project.model import (
    Earthing,
    Element,
    Generator,
    Inverter,
    Project,
    Source,
    Transformer,
    Transformer3,
    buses_of,
)
from protstudy.project.vector_group import parse
from protstudy.topology import Region, Topology


class Backfeed(NamedTuple):
    """`generation` feeds an earth fault among these `buses`, until a 59N parts it in `time_s`, if any does.

    They are `unearthed` if no neutral at all is left on them.
    """

    buses: tuple[str, ...]
    generation: tuple[str, ...]
    unearthed: bool
    time_s: float | None


def backfeeds(project: Project, devices: Devices) -> Iterator[Backfeed]:
    """For a fault in each zone, with every way to a grid open. The utility opens for one in its own zone."""
    for scenario in project.options.scenarios if project.generators or project.inverters else ():
        topology = Topology(project, scenario)
        for region in topology.regions:
            if _has(topology, _reached([region]), Source):
                yield from _of_zone(topology, region, devices)


def _of_zone(topology: Topology, region: Region, devices: Devices) -> Iterator[Backfeed]:
    beyond = (_reached([each.beyond], avoid=[region]) for each in region.boundaries)
    island = {region}.union(*(part for part in beyond if not _has(topology, part, Source)))
    if not (generation := _has(topology, island, Generator, Inverter)):
        return
    nodes = sorted(node for each in island for node in each.nodes)
    elements = list(filter(None, map(topology.element, nodes)))
    for area in sorted({topology.area[node] for node in region.nodes}):
        buses = [topology.names[n] for n in nodes if topology.area[n] == area and not topology.element(n)]
        neutrals = [solid for each in elements for solid in _neutrals(each, buses)]
        if buses and not any(neutrals):
            time_s = _parted_s(topology, region, island, _displacement_s(topology, devices, buses))
            yield Backfeed(tuple(buses), tuple(generation), not neutrals, time_s)


def _reached(
    start: Iterable[Region], avoid: Collection[Region] = (), opened: Collection[str] = ()
) -> set[Region]:
    queue = list(start)
    found = set(queue)
    for region in queue:
        for device, beyond, _ in region.boundaries:
            if beyond not in found and beyond not in avoid and device.id not in opened:
                found.add(beyond)
                queue.append(beyond)
    return found


def _has(topology: Topology, regions: Iterable[Region], *kinds: type) -> list[str]:
    nodes = sorted(node for region in regions for node in region.nodes)
    return [topology.names[node] for node in nodes if isinstance(topology.element(node), kinds)]


def _neutrals(element: Element, buses: Collection[str]) -> Iterator[bool]:
    """Whether each neutral that it earths on these buses is solid. A star needs a delta to earth anything."""
    if isinstance(element, Transformer | Transformer3):
        windings = parse(element.vector_group)
        sides = ("hv", "lv") if isinstance(element, Transformer) else ("hv", "mv", "lv")
        for side, bus, winding in zip(sides, buses_of(element), windings, strict=True):
            closed = winding.letter == "Z" or any(each.letter == "D" for each in windings)
            if bus in buses and winding.earthed and closed:
                yield not any(getattr(element, f"{side}_neutral_{part}_ohm") for part in "rx")
    elif isinstance(element, Generator) and element.earthed and element.bus in buses:
        yield not (element.neutral_r_ohm or element.neutral_x_ohm)
    elif isinstance(element, Earthing) and element.bus in buses:
        yield False  # it is fitted to limit the current


def _displacement_s(topology: Topology, devices: Devices, buses: Collection[str]) -> dict[str, float]:
    """The time of each 59N whose voltage transformers are on these buses."""
    found: dict[str, float] = {}
    for name, row in topology.devices.items():
        for stage in devices[name].stages_of(NEUTRAL_OVERVOLTAGE):
            if (stage.senses.terminals[0][1] if stage.senses.terminals else row.bus) in buses:
                time_s = (stage.delay_s or 0.0) + devices[name].opening_s
                found[name] = min(time_s, found.get(name, time_s))
    return found


def _parted_s(
    topology: Topology, region: Region, island: Collection[Region], trips_s: dict[str, float]
) -> float | None:
    """When those trips have parted all generation from the faulted zone."""
    outside = set(topology.region).difference(island)
    for time_s in sorted(trips_s.values()):
        opened = [name for name, own_s in trips_s.items() if own_s <= time_s]
        if not _has(topology, _reached([region], outside, opened), Generator, Inverter):
            return time_s
    return None
