"""Faults through ever more resistance, down to the least current that a zone's only primary detects."""

import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from protstudy.clearing import Indices, Readings
from protstudy.coordination.samples import ONE_TO_EARTH, PHASE_PHASE, POINT_RATIO, THREE_PHASE
from protstudy.coordination.zone import Zone
from protstudy.devices import Array, Measurand, ProtectiveDevice
from protstudy.devices.measurands import scaled

LEAST_SHARE = 1e-4
NEAR_PICKUP = np.array([1.002, 1.015])  # where a backup that starts first is sure to be the faster


class Resistive(NamedTuple):
    """Each is a solved fault of the zone, in `columns`, with every current cut to its `share`."""

    columns: Indices
    share: Array
    readings: Readings


def weakened(readings: Readings, share: Array) -> Readings:
    def fetch(name: str, measurand: Measurand) -> Array:
        return scaled(readings.of(name), share)(measurand)

    return Readings(readings.affected, fetch, readings.total_a * share)


def _knee_shares(name: str, device: ProtectiveDevice, at: Readings) -> list[float]:
    """The shares of one fault at which a device's time starts, jumps or stops falling."""
    measured = {each: float(at.read(name, each)) for each in device.knees if each.is_current}
    return [knee / value for each, value in measured.items() if value for knee in device.knees[each]]


def resistive_faults(
    zone: Zone, primary: str, devices: Mapping[str, ProtectiveDevice], to_earth: bool = True
) -> Resistive:
    """From the least fault of each kind at the primary's voltage, taking in the knees of `devices`.

    They go down to the least pickup of the primary or, if it is not among them, of the others.
    """
    samples, readings, topology = zone.samples, zone.readings(), zone.topology
    current_a = readings.read(primary)
    among = zone.least_case & (samples.area == topology.area[topology.ends(primary)[0]])
    columns, shares = [np.empty(0, np.intp)], [np.empty(0)]
    for kind in (THREE_PHASE, PHASE_PHASE, ONE_TO_EARTH)[: 2 + to_earth]:
        if not (mask := among & (samples.kind == kind) & (current_a > 0)).any():
            continue
        column = int(np.where(mask, current_a, np.inf).argmin())
        knees = {name: _knee_shares(name, device, readings.at(column)) for name, device in devices.items()}
        every = [knee for own in knees.values() for knee in own]
        least = max(LEAST_SHARE, min(knees.get(primary, every), default=1.0))
        steps = POINT_RATIO ** -np.arange(1, -math.log(least, POINT_RATIO))
        share = np.concatenate([steps, least * NEAR_PICKUP, np.outer(every, [1 - 1e-7, 1 + 1e-7]).ravel()])
        shares.append(share[(share >= least * NEAR_PICKUP[0]) & (share < 1)])
        columns.append(np.full(len(shares[-1]), column))
    picked, share = np.concatenate(columns), np.concatenate(shares)
    return Resistive(picked, share, weakened(readings.at(picked), share).mapped(np.asarray))
