"""The least and greatest currents that each device sees, whatever its settings."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

import numpy as np

from protstudy.clearing import CLOSED, Mask
from protstudy.coordination.measuring import NEGLIGIBLE_A
from protstudy.coordination.results import ThroughFault
from protstudy.coordination.samples import ONE_TO_EARTH
from protstudy.coordination.zone import Zone
from protstudy.devices import PHASE, RESIDUAL, Array
from protstudy.devices.measurands import THROUGH
from protstudy.faults.solver import BLINDED

IMPEDANCE_LIMITED_SHARE = 0.3  # of the least fault between phases
_Key = tuple[str, str]  # a device and a field


def overcurrents(zone: Zone, name: str, opened: frozenset[str] = CLOSED) -> tuple[Array, Array]:
    return zone.readings(opened).read(name, PHASE), zone.readings(opened).read(name, RESIDUAL)


def relied_on(zone: Zone, name: str) -> tuple[Array, Array, Mask]:
    """The phase and earth currents with which a device must detect each fault, and where the rest are open.

    With several primaries, the one that carries most must start the clearing, and each must finish it alone.
    """
    together = overcurrents(zone, name)
    if not zone.others(name):
        return *together, np.zeros(len(zone.samples), dtype=bool)
    alone = overcurrents(zone, name, zone.others(name))
    shares = [zone.readings().read(primary) * zone.topology.kv[primary] for primary in zone.primaries]
    leads = np.argmax(shares, axis=0) == list(zone.primaries).index(name)
    by_residual = (zone.samples.kind == ONE_TO_EARTH) & (together[1] > 0)
    weaker = np.where(by_residual, together[1] <= alone[1], together[0] <= alone[0])
    phase_a, earth_a = np.where(leads & weaker, together, alone)
    return phase_a, earth_a, ~(leads & weaker)


def share_out(zone: Zone, phase_a: Array, earth_a: Array) -> dict[str, Mask]:
    """The faults for which a device's `phase` and `earth` stages answer, and the impedance-limited ones.

    An earth fault that sends it no 3·I0, as behind a delta-wye transformer, falls to the phase stages. If the
    earthing keeps it far below every fault between phases it is `limited`, or `unseen` if it sends nothing.
    """
    single = zone.samples.kind == ONE_TO_EARTH
    earth = single & (earth_a > 0)
    between_phases_a = phase_a[~single].min() if not single.all() else 0.0
    small = phase_a <= IMPEDANCE_LIMITED_SHARE * between_phases_a
    limited = single & ~earth & ~zone.samples.secondary & small
    unseen = limited & (phase_a == 0)
    return {"phase": ~earth & ~limited, "earth": earth, "limited": limited & ~unseen, "unseen": unseen}


class Extremes:
    """The least or greatest current met so far for each device and field. The first of equals is kept.

    The fields, each with `_phase` and `_earth`: `least` and `zone` bound the device's own zone,
    `least_backup` those that it backs up, and `greatest` all faults. `beyond` is the most for a fault that is
    another relay's or lies behind a transformer, and `fused` for one that a fuse should clear.
    `least_limited` is the phase current of its zone's least impedance-limited earth fault.
    """

    def __init__(self) -> None:
        self._best: dict[_Key, tuple[float, Zone, int, frozenset[str], bool]] = {}

    def offer(
        self,
        key: _Key,
        current_a: float,
        zone: Zone,
        column: int,
        opened: frozenset[str],
        blinded: bool = False,
    ) -> None:
        least, best = key[1].startswith("least"), self._best.get(key)
        if best is None or (current_a < best[0] * (1 - 1e-9) if least else current_a > best[0] * (1 + 1e-9)):
            self._best[key] = (current_a, zone, column, opened, blinded)

    def greatest(self, key: _Key, currents_a: Array, zone: Zone, opened: frozenset[str]) -> None:
        most = currents_a.max()
        if most > (self._best[key][0] if key in self._best else NEGLIGIBLE_A):
            column = int((currents_a >= most * (1 - 1e-9)).argmax())
            self.offer(key, float(currents_a[column]), zone, column, opened)

    def through_fault(self, name: str, field: str) -> ThroughFault | None:
        if (name, field) not in self._best:
            return None
        current_a, zone, column, opened, blinded = self._best[name, field]
        fault = zone.samples.fault(column, opened)
        return ThroughFault(current_a, replace(fault, case=BLINDED) if blinded else fault)


def survey(zones: Iterable[Zone], fuses: Collection[str]) -> Extremes:
    found = Extremes()
    for zone in zones:
        _survey_greatest(found, zone, fuses)
        for name in (*zone.primaries, *zone.protectors.sectionalizers):
            phase_a, earth_a, alone = relied_on(zone, name)
            for quantity, column, current_a in _least(zone, phase_a, earth_a):
                opened = zone.others(name) if alone[column] else CLOSED
                found.offer((name, f"least_{quantity}"), current_a, zone, column, opened)
            if zone.has_inverters:
                opened = zone.others(name)
                with_inverters = (
                    zone.variant(opened, BLINDED).read(name, each) for each in (PHASE, RESIDUAL)
                )
                for quantity, column, current_a in _least(zone, *with_inverters):
                    found.offer(
                        (name, f"least_{quantity}"),
                        current_a,
                        zone,
                        column,
                        opened,
                        bool(zone.least_case[column]),
                    )
        for primary, backups in () if zone.samples.unit else zone.protectors.backups.items():
            for name in backups:
                opened = zone.others(primary)
                for quantity, column, current_a in _least(zone, *overcurrents(zone, name, opened)):
                    found.offer((name, f"least_backup_{quantity}"), current_a, zone, column, opened)
    return found


def _least(zone: Zone, phase_a: Array, earth_a: Array) -> Iterator[tuple[str, int, float]]:
    masks = share_out(zone, phase_a, earth_a)
    for quantity, currents_a in (("phase", phase_a), ("earth", earth_a), ("limited", phase_a)):
        if (mask := masks[quantity] & (currents_a > 0)).any():
            column = zone.weakest(currents_a, mask)
            yield quantity, column, float(currents_a[column])


def _survey_greatest(found: Extremes, zone: Zone, fuses: Collection[str]) -> None:
    topology, fused = zone.topology, bool(zone.primaries) and all(name in fuses for name in zone.primaries)
    for opened, readings in zone.usual_readings():
        for name in readings.affected:
            own = name in zone.primaries or name in zone.protectors.sectionalizers
            field = "zone" if own else "fused" if fused else "beyond"
            for quantity, measurand, either_way in (("phase", PHASE, THROUGH), ("earth", RESIDUAL, RESIDUAL)):
                currents_a = readings.read(name, measurand)
                found.greatest((name, f"greatest_{quantity}"), readings.read(name, either_way), zone, opened)
                found.greatest((name, f"{field}_{quantity}"), currents_a, zone, opened)
                if own and name not in fuses:
                    behind = zone.samples.area != topology.area[topology.ends(name)[0]]
                    found.greatest((name, f"beyond_{quantity}"), currents_a * behind, zone, opened)
