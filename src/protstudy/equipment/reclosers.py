"""Where a new recloser would be allowed, the load that it would cover, and the reach that it would cost."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import accumulate

from protstudy.coordination.results import Protection
from protstudy.devices import INSTANTANEOUS, PHASE, ProtectiveDevice
from protstudy.equipment.levels import Level
from protstudy.equipment.results import RecloserSite
from protstudy.project.model import Line, Project, buses_of
from protstudy.topology import Graph

MOST_RECLOSURES = 3


@dataclass
class _Branch:
    """A bus with the element that feeds it, and all that lies beyond."""

    before: str  # empty at a supply
    element: str
    upstream: str | None = (
        None  # the nearest relay or recloser at this voltage, if no sectionalizer is nearer
    )
    kva: float = 0.0
    critical: bool = False
    cable: bool = False  # a cable with no device of its own
    meshed: bool = False  # a loop or a source, so that one recloser would not cut it off


class _Reach:
    """The load of a relay's section, by the fault level at its bus."""

    def __init__(self, loads: list[tuple[float, float]]) -> None:
        loads = sorted(loads)
        self._levels_a = [level_a for level_a, _ in loads]
        self._below_kva = [0.0, *accumulate(kva for _, kva in loads)]

    def kva(self, pickup_a: float) -> float:
        return self._below_kva[-1] - self._below_kva[bisect_left(self._levels_a, pickup_a)]


def recloser_sites(
    project: Project, protection: Protection, levels: Mapping[str, Level]
) -> list[RecloserSite]:
    """Radial overhead lines of the first scenario. Those with no limit on reclosing come first."""
    on = defaultdict(list)
    for device in project.devices:
        on[device.element].append(device.id)
    own_kva = _installed_kva(project)
    tree = _tree(project, protection, on, own_kva)
    fed_kva = {name: branch.kva for branch in tree.values() for name in on.get(branch.element, ())}
    sections = defaultdict(list)
    for bus, branch in tree.items():
        if bus in levels:
            sections[branch.upstream].append((levels[bus].ik_ka * 1000, own_kva[bus]))
    reaches = {name: _Reach(loads) for name, loads in sections.items()}
    sites = []
    for branch in tree.values():
        line = project.element.get(branch.element)
        if not (isinstance(line, Line) and line.kind == "overhead") or branch.before not in levels:
            continue
        taken = any(protection.devices[name].kind.adjustable for name in on.get(line.id, ()))
        upstream = tree[branch.before].upstream
        if taken or upstream is None or branch.cable or branch.meshed or not branch.kva:
            continue
        fault_ka = levels[branch.before].ik_ka
        least_a = project.options.criteria.instantaneous_factor * fault_ka * 1000
        instantaneous_a, lost_pct = _cost(protection.devices[upstream], reaches[upstream], least_a)
        sites.append(
            RecloserSite(
                line=line.id,
                bus=branch.before,
                upstream=upstream,
                kva=branch.kva,
                share_pct=100 * branch.kva / (fed_kva.get(upstream) or branch.kva or 1.0),
                fault_ka=fault_ka,
                instantaneous_a=instantaneous_a,
                reach_lost_pct=lost_pct,
                reclosures=1 if branch.critical else MOST_RECLOSURES,
            )
        )
    return sorted(sites, key=lambda site: (-site.reclosures, -site.kva, site.line))


def _installed_kva(project: Project) -> dict[str, float]:
    kva = dict.fromkeys(project.bus, 0.0)
    for table in (project.loads, project.distribution_transformers):
        for row in table:
            kva[row.bus] += row.kva
    for motor in project.motors:
        kva[motor.bus] += motor.kva * motor.count
    return kva


def _tree(
    project: Project, protection: Protection, on: Mapping[str, list[str]], own_kva: Mapping[str, float]
) -> dict[str, _Branch]:
    scenario = project.options.scenarios[0]
    elements = [element for element in project.element.values() if scenario.in_service(element)]
    feeding = [row for table in (project.sources, project.generators) for row in table]
    supplies = [row.bus for row in feeding if scenario.in_service(row)]
    at_supply = {row.bus: name for row in feeding for name in on.get(row.id, ())}
    tree: dict[str, _Branch] = {}
    for bus, before, name in Graph(project, elements).outward(supplies):
        same_voltage = before and project.bus[before].kv == project.bus[bus].kv
        upstream = tree[before].upstream if before and same_voltage else None
        for device in on.get(name, ()) if name else [at_supply.get(bus, "")]:
            found = protection.devices.get(device)
            if found and found.kind.has_curves and protection.locations[device].kv == project.bus[bus].kv:
                upstream = device
            elif found and found.kind.counts:
                upstream = None
        tree[bus] = _Branch(before, name, upstream, own_kva[bus], project.bus[bus].critical)
    used = {branch.element for branch in tree.values()}
    chords = [element for element in elements if element.id not in used and len(buses_of(element)) > 1]
    for bus in [*supplies, *(end for chord in chords for end in buses_of(chord) if end in tree)]:
        tree[bus].meshed = True
    for branch in reversed(tree.values()):
        if branch.before and branch.element:
            parent, line = tree[branch.before], project.element[branch.element]
            cable = branch.cable or (isinstance(line, Line) and line.kind == "underground")
            parent.kva += branch.kva
            parent.critical |= branch.critical
            parent.meshed |= branch.meshed
            parent.cable |= cable and branch.element not in on
    return tree


def _cost(upstream: ProtectiveDevice, reach: _Reach, least_a: float) -> tuple[float | None, float | None]:
    """The pickup that a relay's 50 would need, and the share of the load in its reach that it would lose."""
    if not (upstream.kind.has_cts and (stage := upstream.stage(INSTANTANEOUS[PHASE]))):
        return None, None
    pickup_a = stage.pickup_a
    new_a, now_kva = max(pickup_a, least_a), reach.kva(pickup_a)
    return new_a, 100 * (1 - reach.kva(new_a) / now_kva) if now_kva else 0.0
