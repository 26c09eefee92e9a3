"""The four shunt faults: how each connects the sequence networks."""

import math
import numbers
from typing import NamedTuple

import numpy as np

from protstudy.faults.components import TO_PHASES, Complexes, Flags
from protstudy.faults.errors import FaultError
from protstudy.faults.points import Equivalent
from protstudy.findings import say
from protstudy.parameters.layout import PHASES

SHUNT_FAULTS = ("3ph", "ll", "llg", "lg")
OPEN_FAULTS = ("open1", "open2")
EARTH_FAULTS = ("llg", "lg")

# By the live phases as bits: the phase about which the fault is symmetrical, or −1 if it cannot happen.
_HEALTHY_PHASE = np.array([-1, -1, -1, 2, -1, 1, 0, 0])
SPECIAL_PHASE = {
    "3ph": np.array([-1, -1, -1, -1, -1, -1, -1, 0]),
    "ll": _HEALTHY_PHASE,
    "llg": _HEALTHY_PHASE,
    "lg": np.array([-1, 0, 1, 0, 2, 0, 1, 0]),
}


class Connection(NamedTuple):
    """Sequence currents out of the network, and the impedance that the positive-sequence source sees."""

    exists: Flags
    sequence_a: Complexes
    loop_ohm: Complexes


def require_fault(kind: str, ohm: float, known: tuple[str, ...] = SHUNT_FAULTS) -> None:
    if kind not in known:
        raise FaultError(say("fault_error.unknown_kind", kind=str(kind), known=known))
    if not isinstance(ohm, numbers.Real) or not 0 <= ohm < math.inf:
        raise FaultError(say("fault_error.resistance", ohm=str(ohm)))


def faulted_phases(kind: str, live_bits: int) -> str:
    special = PHASES[SPECIAL_PHASE[kind][live_bits]]
    return {"3ph": PHASES, "lg": special}.get(kind, PHASES.replace(special, ""))


def connect(kind: str, seen: Equivalent, ohm: float = 0.0) -> Connection:
    """`ohm` is in each phase for 3ph, between the phases for ll, and otherwise in the earth path."""
    special = SPECIAL_PHASE[kind][seen.phases]
    exists = (special >= 0) & (seen.z_ohm[1] != 0)
    z0, z1, z2 = np.where(exists, seen.z_ohm, 1)
    shares = np.zeros(seen.z_ohm.shape, complex)
    if kind == "3ph":
        loop, shares[1] = z1 + ohm, 1
    elif kind == "ll":
        loop, shares[1], shares[2] = z1 + z2 + ohm, 1, -1
    elif kind == "lg":
        loop, shares[:] = z0 + z1 + z2 + 3 * ohm, seen.earthed
    else:
        to_earth = seen.earthed * z2 / (z0 + z2 + 3 * ohm)
        loop, shares[0], shares[1], shares[2] = z1 + z2 * (1 - to_earth), -to_earth, 1, to_earth - 1
    # The shares are those of the special phase; turn them to phase A.
    turn = TO_PHASES[:, special]
    return Connection(exists, shares * turn[1] * turn.conj() * (exists * seen.prefault_v / loop), loop)


def fault_voltages(kind: str, seen: Equivalent, sequence_a: Complexes) -> Complexes:
    """In sequences. With no earth path, the neutral moves until the faulted phase is at zero."""
    voltages = -seen.z_ohm * sequence_a
    voltages[1] += seen.prefault_v
    if kind in EARTH_FAULTS:
        faulted = (SPECIAL_PHASE[kind][seen.phases] + (kind == "llg")) % 3
        shift = -(TO_PHASES[1:, faulted] * voltages[1:]).sum(axis=0)
        voltages[0] = np.where(seen.earthed, voltages[0], shift)
    return voltages
