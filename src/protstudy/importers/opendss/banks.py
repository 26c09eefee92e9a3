"""Sorts single-phase units into banks, regulators and service transformers."""

import cmath
import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from statistics import mean
from typing import NamedTuple

import numpy as np

from protstudy.importers.builder import Builder
from protstudy.importers.opendss.circuit import Node
from protstudy.importers.opendss.lines import Span
from protstudy.importers.opendss.phases import Link, Phases
from protstudy.importers.opendss.transformers import Unit, Winding, bus_of
from protstudy.parameters.nameplate import LOW_VOLTAGE_KV, ROOT3

_NEUTRAL_TAP = 0.005  # a regulator's step is 0.625 %
_EQUAL_UNITS = 0.05


class Sorted(NamedTuple):
    """`singles` lie from phase to neutral above low voltage, and make no whole bank."""

    banks: list[Unit]
    singles: list[Unit]
    regulators: list[Span]
    services: list[Unit]


def sort_units(units: Iterable[Unit], out: Builder) -> Sorted:
    """A bank that ends at low voltage is a branch only if it is whole and its units are alike."""
    found = Sorted([], [], [], [])
    for group in _groups(units, lambda winding: winding.nodes[0][0]):
        first = group[0]
        above_low_voltage = min(winding.kv for winding in first.windings) > LOW_VOLTAGE_KV
        to_neutral = all(len(phase_nodes(winding)) == 1 for unit in group for winding in unit.windings)
        regulates = len(first.windings) == 2 and math.isclose(*(w.kv for w in first.windings), rel_tol=0.11)
        bank = _bank(group) if len(group) == 3 or (to_neutral and len(first.windings) == 2) else None
        if regulates and (not bank or (to_neutral and all(map(_is_at_neutral_tap, group)))):
            found.regulators.extend(_regulator(unit, out) for unit in group)
        elif bank and len(group) == 3 and (above_low_voltage or _are_alike(group)):
            found.banks.append(_said(bank, group, out))
        elif bank and above_low_voltage:
            found.singles.extend(group)
        else:
            found.services.extend(group)
    return found


def single_link(unit: Unit) -> Link:
    return Link(tuple(map(phase_nodes, unit.windings)), unit.conducts, transforms=True)


def part_banks(singles: Iterable[Unit], phases: Phases, out: Builder) -> Iterator[Unit]:
    """Banks of one or two units, once it is known which phases share a bus."""
    live = (unit for unit in singles if all(phases.live(winding.nodes) for winding in unit.windings))
    for group in _groups(live, lambda winding: bus_of(winding, phases)):
        if bank := _bank(group):
            yield _said(bank, group, out)


def _said(bank: Unit, group: Sequence[Unit], out: Builder) -> Unit:
    if len(group) > 1:
        out.assume("bank" if _are_alike(group) else "unequal_bank", bank.name, estimate=False)
    return bank


def phase_nodes(winding: Winding) -> tuple[Node, ...]:
    """One for a winding from phase to neutral, and two for one between phases."""
    return tuple(node for node in winding.nodes if node[1] in (1, 2, 3))


def _groups(units: Iterable[Unit], bus: Callable[[Winding], str]) -> list[list[Unit]]:
    """Units between the same buses, each on other phases."""
    between: dict[object, list[list[Unit]]] = defaultdict(list)
    for unit in units:
        buses = tuple(map(bus, unit.windings))
        is_tapped = len(set(buses)) < len(buses)  # at its centre
        groups = between[unit.name if is_tapped else buses, unit.conducts]
        own = set(phase_nodes(unit.windings[0]))
        free = (g for g in groups if all(own != set(phase_nodes(other.windings[0])) for other in g))
        if group := next(free, None):
            group.append(unit)
        else:
            groups.append([unit])
    return [group for groups in between.values() for group in groups]


def _ratio(unit: Unit) -> float:
    first, second = unit.windings[:2]
    return second.kv * second.tap / (first.kv * first.tap)


def _is_at_neutral_tap(unit: Unit) -> bool:
    return abs(_ratio(unit) - 1) < _NEUTRAL_TAP


def _are_alike(group: Sequence[Unit]) -> bool:
    per_kva = [abs(unit.impedance_pct()) / unit.windings[0].kva for unit in group]
    ratios = [_ratio(unit) for unit in group]
    return max(per_kva) <= (1 + _EQUAL_UNITS) * min(per_kva) and max(ratios) - min(ratios) < 0.005 * ratios[0]


def _voltage(winding: Winding) -> complex:
    """Across it, were nodes 1, 2 and 3 a balanced set."""
    start, end = (
        cmath.rect(number in (1, 2, 3), -math.tau * (number - 1) / 3) for _, number in winding.nodes
    )
    return start - end


def _bank(group: Sequence[Unit]) -> Unit | None:
    """The units as one transformer of their mean impedance, if each side is a star or a delta."""
    kva = [unit.windings[0].kva for unit in group]

    def mean_pct(values: Iterable[float]) -> float:
        return min(kva) * mean(value / own for value, own in zip(values, kva, strict=True))

    windings: list[Winding] = []
    for side in zip(*(unit.windings for unit in group), strict=True):
        nodes = list(dict.fromkeys(node for winding in side for node in phase_nodes(winding)))
        others = {node for winding in side for node in winding.nodes} - set(nodes)
        counts = {len(phase_nodes(winding)) for winding in side}
        if len(nodes) != len(group) or (counts, len(others)) not in (({1}, 1), ({2}, 0)):
            return None
        star = next(iter(others), None)
        hours = {
            round(6 * cmath.phase(_voltage(winding) / _voltage(unit.windings[0])) / math.pi) % 12
            for winding, unit in zip(side, group, strict=True)
        }
        if star and all(len(phase_nodes(unit.windings[0])) == 1 for unit in group) and hours != {6}:
            hours = {0}  # each unit carries its own phase across, whatever the numbers of its nodes
        elif len(hours) > 1:
            return None
        elif windings:
            nodes = [(nodes[0][0], number) for _, number in windings[0].nodes]
        windings.append(
            Winding(
                tuple(nodes),
                star,
                side[0].kv * (ROOT3 if star else 1),
                mean(winding.kv * winding.tap for winding in side) / side[0].kv,
                len(group) * min(winding.kva for winding in side),
                mean_pct(winding.r_pct for winding in side),
                hours.pop() * (len(group) == 3),
                side[0].is_open,
            )
        )
    x_pct = {pair: mean_pct(unit.x_pct[pair] for unit in group) for pair in group[0].x_pct}
    return Unit(tuple(unit.name for unit in group), tuple(windings), x_pct, group[0].enabled)


def _regulator(unit: Unit, out: Builder) -> Span:
    """Its leakage impedance, in series with the phase that it regulates."""
    out.assume("regulator", unit.name, estimate=False)
    first, second = unit.windings
    ohms = np.array([[unit.impedance_pct() * 10 * first.kv**2 / first.kva]])
    return Span(unit.name, (first.nodes[:1], second.nodes[:1]), ohms, np.zeros_like(ohms), unit.conducts)
