"""The time within which an earth fault at low voltage must be disconnected (IEC 60364-4-41, TN systems)."""

import math

from protstudy.clearing import Mask
from protstudy.coordination.results import RelayLocation
from protstudy.coordination.samples import ONE_TO_EARTH
from protstudy.coordination.zone import Zone
from protstudy.criteria import Criteria
from protstudy.parameters.nameplate import LOW_VOLTAGE_KV
from protstudy.project.model import Device

FINAL_UP_TO_A, SOCKETS_UP_TO_A = 32.0, 63.0
_FINAL_S = ((120, 0.8), (230, 0.4), (400, 0.2), (math.inf, 0.1))  # by the voltage to earth


def is_final(location: RelayLocation, rating_a: float | None) -> bool:
    """As the project says, or else by the rating of a low-voltage fuse, or the setting of a breaker."""
    said = location.row.final_circuit if isinstance(location.row, Device) else None
    small = location.kv <= LOW_VOLTAGE_KV and (rating_a or math.inf) <= FINAL_UP_TO_A
    return small if said is None else said


def disconnection_s(criteria: Criteria, kv: float, final: bool) -> float:
    """400 and 415 V count as 230 V to earth, and 690 V as 400 V."""
    if not final:
        return criteria.disconnection_s
    volts = 1000 * kv / math.sqrt(3)
    return criteria.final_disconnection_s or next(
        time_s for up_to, time_s in _FINAL_S if volts <= 1.05 * up_to
    )


def low_voltage_earth_faults(zone: Zone) -> Mask:
    """The bolted ones. A distribution transformer's own network is not in the project."""
    samples = zone.samples
    return (
        (samples.kind == ONE_TO_EARTH)
        & (samples.ohm == 0)
        & (samples.kv <= LOW_VOLTAGE_KV)
        & (not samples.unit)
    )
