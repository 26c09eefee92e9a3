"""Has the simulator clear a zone's arcs, and adds up the energy of each, interval by interval."""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from protstudy.arc_flash.places import ArcZone
from protstudy.arc_flash.results import CLEARED, SUPPLIER, UNCLEARED, UNKNOWN, Arc, ArcInterval
from protstudy.checks.supply import supplier_s_at, unguarded_sources
from protstudy.clearing import Action, Readings, Simulation
from protstudy.clearing.timers import spent_s
from protstudy.coordination.zone import Zone
from protstudy.devices import Devices, ProtectiveDevice
from protstudy.devices.functions import DIFFERENTIAL, RESTRICTED_EARTH, first_stage_of
from protstudy.project.model import Options

LEAST_ARC_S = 0.01  # the bottom of a fuse's curve, which IEEE 1584 takes for any faster clearing
INITIAL_CYCLES = 5  # for which machines are taken to give their whole subtransient current
_LATER_STEPS_S = (0.5, 2.0, 8.0)  # between these, a decaying current counts at its mean
_OPENINGS = ("open", "open-dead", "lockout", "clear")


class Burn(NamedTuple):
    """A stretch of time for which an arc is fed, with these devices open."""

    opened: frozenset[str]
    start_s: float
    end_s: float


def credited(device: ProtectiveDevice) -> ProtectiveDevice:
    """With every stage but the differential ones, whose zone may end short of a breaker's terminals."""
    whole, unit = device.whole, (DIFFERENTIAL, RESTRICTED_EARTH)
    stages = tuple(stage for stage in whole.stages if first_stage_of(stage.function) not in unit)
    return whole if len(stages) == len(whole.stages) else replace(whole, stages=stages)


def follow(arcs: ArcZone, devices: Devices, options: Options, buses: Collection[str] = ()) -> list[Arc]:
    """An `Arc` for each of the zone's cases, or for those of some `buses`."""
    remote = (name for name in arcs.zone.topology.devices if devices[name].auxiliary)
    acting = {name: credited(devices[name]) for name in (*arcs.feeding, *remote)}
    simulation, courses = Simulation(acting, arcs.readings), [_Course() for _ in arcs.cases]
    for action in (*simulation.actions, *simulation.uncleared):
        fed = arcs.readings(action.opened) is not None
        for column, time_s in zip(action.columns.tolist(), action.time_s.tolist(), strict=True):
            courses[column].advance(action, time_s, fed)
    return [
        _arc(arcs, column, course, options)
        for column, course in enumerate(courses)
        if not buses or arcs.cases[column].place.bus in buses
    ]


@dataclass
class _Course:
    """One arc's burns, and when each device last opened on it."""

    burns: list[Burn] = field(default_factory=list)
    opened_s: dict[str, float] = field(default_factory=dict)
    now_s: float = 0.0

    def advance(self, action: Action, time_s: float, fed: bool) -> None:
        if (
            fed
            and self.burns
            and (self.burns[-1].opened, self.burns[-1].end_s) == (action.opened, self.now_s)
        ):
            self.burns[-1] = self.burns[-1]._replace(end_s=time_s)
        elif fed:
            self.burns.append(Burn(action.opened, self.now_s, time_s))
        if fed and action.kind in _OPENINGS:
            self.opened_s[action.device] = time_s
        self.now_s = time_s


def _arc(arcs: ArcZone, column: int, course: _Course, options: Options) -> Arc:
    case, burns, opened_s = arcs.cases[column], course.burns, course.opened_s
    outcome = CLEARED if math.isfinite(burns[-1].end_s) else UNCLEARED
    device = max(opened_s, key=opened_s.__getitem__) if outcome == CLEARED else ""
    if not arcs.zone.protectors.covered:
        outcome, device, burns = _left_to_the_supplier(arcs.zone, case.place.bus, burns, opened_s)
    if burns[-1].end_s < LEAST_ARC_S:
        burns = [*burns[:-1], burns[-1]._replace(end_s=LEAST_ARC_S)]
    model = arcs.models[case.place.bus]
    intervals = tuple(
        ArcInterval(
            start_s,
            duration_s,
            tuple(sorted(opened)),
            ibf_ka,
            model.within_range(ibf_ka) * float(model.arcing_share(ibf_ka, case.reduced)),
            model.energies_j_cm2(ibf_ka, duration_s, case.reduced),
        )
        for opened, start_s, end_s in _exposed(burns, options.criteria.arc_exposure_s)
        for start_s, duration_s, ibf_ka in _steps(
            arcs.bolted(opened), column, start_s, end_s, options.frequency_hz
        )
    )
    energies = tuple(map(sum, zip(*(each.energies_j_cm2 for each in intervals), strict=True)))
    return Arc(
        fault=case.fault,
        main=case.place.main,
        reduced=case.reduced,
        outcome=outcome,
        device=device,
        opened=tuple(name for name, time_s in opened_s.items() if time_s <= burns[-1].end_s),
        clearing_s=sum(burn.end_s - burn.start_s for burn in burns),
        time_s=sum(each.duration_s for each in intervals),
        intervals=intervals,
        energies_j_cm2=energies,
        energy_j_cm2=model.at_voltage(energies),
        boundary_mm=model.at_voltage(model.boundaries_mm(energies)),
    )


def _left_to_the_supplier(
    zone: Zone, bus: str, burns: list[Burn], opened_s: Mapping[str, float]
) -> tuple[str, str, list[Burn]]:
    """A source that no device separates from an arc feeds it for its own time, or while others do."""
    topology, source = zone.topology, unguarded_sources(zone)[0]
    if (supplier_s := supplier_s_at(zone, bus)) is None:
        return UNKNOWN, source, burns

    def others_feed(opened: frozenset[str]) -> bool:
        sides = (side for name in zone.primaries.keys() - opened for side in topology.sides(name))
        return any(topology.fed(side, zone.protectors.inside, opened) for side in sides)

    end_s = max([supplier_s, *(burn.end_s for burn in burns if others_feed(burn.opened))])
    if math.isinf(end_s):
        return UNCLEARED, "", burns
    last = next((name for name, time_s in opened_s.items() if time_s == end_s > supplier_s), source)
    first_shot = [each._replace(end_s=min(each.end_s, end_s)) for each in burns if each.start_s < end_s]
    again = [Burn(burns[-1].opened, end_s, end_s + supplier_s)] * supplier_recloses(zone)
    return SUPPLIER, last, first_shot + again


def supplier_recloses(zone: Zone) -> bool:
    """A source with a dead time recloses at least once."""
    sources = (zone.topology.element(zone.topology.element_node[name]) for name in unguarded_sources(zone))
    return any(getattr(source, "dead_time_s", None) for source in sources)


def _exposed(burns: Sequence[Burn], exposure_s: float) -> Iterator[Burn]:
    """Their first seconds of arcing. A dead time is not counted as a chance to get away."""
    for burn in burns:
        if exposure_s > 1e-9 and burn.end_s > burn.start_s:
            yield burn._replace(end_s=min(burn.end_s, burn.start_s + exposure_s))
            exposure_s -= burn.end_s - burn.start_s


def _steps(
    bolted: Readings, column: int, start_s: float, end_s: float, frequency_hz: float
) -> Iterator[tuple[float, float, float]]:
    """The start, the duration and the bolted kA of each part of a burn."""
    initial_ka = float(bolted.total_a[column]) / 1000
    if not bolted.decay:
        yield start_s, end_s - start_s, initial_ka
        return
    initial_s = INITIAL_CYCLES / frequency_hz
    decay = bolted.decay.mapped(lambda values: values[..., column])
    course_ka = decay.course(np.array(1000 * initial_ka), lambda later: later.total_a) / 1000
    inner = (time_s for time_s in (initial_s, *_LATER_STEPS_S) if start_s + 1e-9 < time_s < end_s - 1e-9)
    for first_s, last_s in pairwise((start_s, *inner, end_s)):
        mean_ka = (
            spent_s(len(course_ka), np.array(first_s), np.array(last_s)) @ course_ka / (last_s - first_s)
        )
        yield first_s, last_s - first_s, initial_ka if last_s <= initial_s + 1e-9 else float(mean_ka)
