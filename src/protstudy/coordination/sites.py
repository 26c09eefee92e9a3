"""Each device's load and ratings, and the current transformers that follow from its currents."""

import itertools
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from protstudy.coordination.extremes import Extremes
from protstudy.coordination.limits import ROOT3, rated_current_a, unit_current_a
from protstudy.coordination.results import Site
from protstudy.coordination.zone import NEGLIGIBLE_A, Zone
from protstudy.faults import load_currents
from protstudy.project.model import (
    Device,
    DistributionTransformer,
    Generator,
    Line,
    Motor,
    Project,
    Transformer,
    Transformer3,
    buses_of,
)

CT_SERIES = (10, 12.5, 15, 20, 25, 30, 40, 50, 60, 75)  # IEC 61869-2, and their decimal multiples
CT_GREATEST_MULTIPLE = 30  # the highest standard accuracy limit factor
CT_LEAST_PICKUP = 0.1  # of the primary current
CORE_CT_A = 50.0
_SEEN = ("least_phase", "least_earth", "zone_phase", "zone_earth", "greatest_phase", "greatest_earth")


def find_sites(project: Project, zones: Sequence[Zone], extremes: Extremes) -> dict[str, Site]:
    """By id: the project's devices, then the fuses of its distribution transformers."""
    inrush_a, both_ways = _inrush(project, zones), _both_ways(zones)
    unbounded = {bus for zone in zones for bus in zone.unbounded}
    sites = {}
    for device, load in zip(project.devices, _loads(project), strict=True):
        seen: dict[str, Any] = {field: extremes.seen(device.id, field) for field in _SEEN}
        if device.bus in unbounded:
            seen |= {"greatest_phase": None, "greatest_earth": None}
        element = project.element[device.element]
        rated_a = _rated_a(project, device)
        sites[device.id] = Site(
            id=device.id,
            kind=device.kind,
            element=device.element,
            bus=device.bus,
            kv=project.bus[device.bus].kv,
            phases=element.phases if isinstance(element, Line) else "ABC",
            directional=device.directional,
            row=device,
            rated_a=rated_a,
            inrush_a=inrush_a[device.id],
            both_ways=device.id in both_ways,
            **load,
            **seen,
            **_current_transformers(project, device, load["load_a"] or rated_a or 0.0, extremes),
        )
    return sites | {
        unit.id: _unit_site(project, unit, extremes) for unit in project.distribution_transformers
    }


def _unit_site(project: Project, unit: DistributionTransformer, extremes: Extremes) -> Site:
    kv = project.bus[unit.bus].kv
    rated_a = unit_current_a(unit, kv)
    load_a = rated_a * project.options.criteria.utilization
    a, b, c = (load_a * (phase in unit.phases) for phase in "ABC")
    return Site(
        id=unit.id,
        kind="fuse",
        element=unit.id,
        bus=unit.bus,
        kv=kv,
        phases=unit.phases,
        directional=False,
        row=unit,
        load_a=load_a,
        load_scenario=project.options.scenarios[0].name,
        load_phases_a=(a, b, c),
        unbalance_a=load_a if len(unit.phases) == 1 else 0.0,
        rated_a=rated_a,
        inrush_a=rated_a,
        ct_primary_a=None,
        ct_secondary_a=None,
        core_ct_primary_a=None,
        both_ways=False,
        **{field: extremes.seen(unit.id, field) for field in _SEEN},
    )


def _loads(project: Project) -> Iterator[dict[str, Any]]:
    """Each device's load fields, over every scenario, with the generators idle and at their rating."""
    terminals = [(device.element, device.bus) for device in project.devices]
    if not terminals:
        return
    states = list(
        itertools.product(project.options.scenarios, (False, True) if project.generators else (False,))
    )
    phasors = np.array([load_currents(project, s.name, terminals, generating=on) for s, on in states])
    for currents in phasors.transpose(2, 0, 1):
        magnitudes = np.abs(currents).round(9)
        state = int(magnitudes.max(axis=1).argmax())
        greatest_a = float(magnitudes.max())
        yield {
            "load_a": greatest_a if greatest_a > NEGLIGIBLE_A else None,
            "load_scenario": states[state][0].name,
            "load_phases_a": tuple(magnitudes[state].tolist()),
            "unbalance_a": round(float(np.abs(currents.sum(axis=1)).max()), 6),
        }


def _rated_a(project: Project, device: Device) -> float | None:
    element = project.element[device.element]
    if isinstance(element, Transformer | Transformer3):
        return rated_current_a(element, device.bus)
    if isinstance(element, Generator):
        return 1000 * element.mva / (ROOT3 * element.kv)
    if isinstance(element, Motor):
        return element.kva * element.count / (ROOT3 * element.kv)
    if isinstance(element, Line) and (conductor := project.conductor.get(element.conductor or "")):
        return conductor.ampacity_a and conductor.ampacity_a * element.parallel
    return None


def _inrush(project: Project, zones: Iterable[Zone]) -> dict[str, float]:
    """The rated current of the transformers that each device energises by closing onto its own zone.

    A transformer is energised from its high-voltage side, unless its only source is on another.
    """
    totals: dict[tuple[str, str], float] = defaultdict(float)
    for zone in zones:
        topology = zone.topology
        for node in () if zone.samples.unit else zone.region.nodes:
            transformer = topology.element(node)
            if not isinstance(transformer, Transformer | Transformer3):
                continue
            side = topology.tail_parent.get(node, topology.bus_node[buses_of(transformer)[0]])
            for name in zone.guard.primaries:
                if topology.area[topology.bus_node[topology.devices[name].bus]] == topology.area[side]:
                    totals[name, topology.scenario] += rated_current_a(transformer, topology.names[side])
    greatest: dict[str, float] = defaultdict(float)
    for (name, _), total_a in totals.items():
        greatest[name] = max(greatest[name], total_a)
    return greatest


def _both_ways(zones: Iterable[Zone]) -> set[str]:
    """The devices through which a source can feed a fault on either side, in one scenario or another."""
    sides = defaultdict(set)
    for zone in zones:
        for gate in () if zone.samples.unit else zone.region.gates:
            if zone.topology.feeds(gate, {zone.region}):
                sides[gate.device.id].add(gate.looks_here)
    return {name for name, seen in sides.items() if len(seen) == 2}


def _current_transformers(
    project: Project, device: Device, load_a: float, extremes: Extremes
) -> dict[str, Any]:
    """A relay's CTs as given, or else the least ratio that carries the load and spans the fault current.

    A core-balance CT is added to a chosen set that could not see the least earth fault.
    """
    criteria = project.options.criteria
    primary_a, core_a = device.ct_primary_a, device.core_ct_primary_a
    if device.kind == "relay" and primary_a is None:
        greatest, least = (extremes.seen(device.id, field) for field in ("greatest_phase", "least_earth"))
        needed_a = max(
            criteria.load_factor * load_a, greatest.current_a / CT_GREATEST_MULTIPLE if greatest else 0
        )
        series = (float(rating * 10**decade) for decade in itertools.count() for rating in CT_SERIES)
        primary_a = next(rating for rating in series if rating >= needed_a)
        if core_a is None and least and least.current_a < criteria.sensitivity * CT_LEAST_PICKUP * primary_a:
            core_a = CORE_CT_A
    secondary_a = device.ct_secondary_a or (5.0 if primary_a else None)
    return {"ct_primary_a": primary_a, "ct_secondary_a": secondary_a, "core_ct_primary_a": core_a}
