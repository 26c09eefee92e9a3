"""Solves one fault in full, by superposing its change on the state before it."""

from dataclasses import replace
from typing import Any

import numpy as np

from protstudy.faults.components import CLOCK_TURN, Complexes, to_phases, without_noise
from protstudy.faults.duty import duty
from protstudy.faults.errors import FaultError
from protstudy.faults.inverters import infeed, injected_a, port_shares, transfer_ohm
from protstudy.faults.laterals import lateral_notes
from protstudy.faults.locations import Location, label
from protstudy.faults.points import Points, by_networks, equivalent, resolve
from protstudy.faults.result import DEAD, NO_EARTH_PATH, OK, FaultResult
from protstudy.faults.shunt import EARTH_FAULTS, SPECIAL_PHASE, connect, fault_voltages, faulted_phases
from protstudy.faults.state import State
from protstudy.findings import say
from protstudy.parameters.layout import ALL_PHASES, PHASES
from protstudy.project.model import Generator, Inverter, Motor, Source


def shunt_fault(state: State, kind: str, location: Location, ohm: float) -> FaultResult:
    points = resolve(state, [location])
    seen, at = equivalent(state, points), label(state.layout.project, location)
    if seen.infinite[0]:
        raise FaultError(say("fault_error.infinite", at=at))
    if points.phases[0] and SPECIAL_PHASE[kind][points.phases[0]] < 0:
        phases = tuple(phase for index, phase in enumerate(PHASES) if points.phases[0] >> index & 1)
        raise FaultError(
            say("fault_error.missing_phases", kind=kind, at=at, phases=phases, count=len(phases))
        )
    _, local_a, loop_ohm = connect(kind, seen, ohm)
    local_v = fault_voltages(kind, seen, local_a)
    turn = CLOCK_TURN[:, state.arrangement.clock[points.bus]]
    drawn_a, at_fault_v = (local[:, 0] * turn[1, 0] * turn[:, 0].conj() for local in (local_a, local_v))

    voltages, currents = before_fault(state, points)
    for networks, _ in by_networks(state, points):
        if running := infeed(state):
            columns, ports = transfer_ohm(networks, running), np.arange(len(state.port_node))
            each_a = injected_a(running, points.at(columns), seen.prefault_v)[:, 0]
            voltages[1] += columns @ each_a
            currents[1] += port_shares(networks.positive, running, columns, ports) @ each_a
        for sequence in range(3):
            network = networks[sequence]
            injected = -drawn_a[sequence] * points.injections(network.size)
            change = network.voltages(injected)
            voltages[sequence] += change[:, 0]
            currents[sequence] += network.into_ports @ network.currents(injected, change)[:, 0]
        currents += drawn_a[:, None] * points.through(np.arange(len(state.port_node)))
        if not seen.earthed[0]:
            swing = networks.zero.swing * networks.zero.islands_of(points.nodes[0])
            voltages[0] = at_fault_v[0] * swing / points.at(swing)

    live = bool(points.phases[0])
    status = DEAD if not live else NO_EARTH_PATH if kind in EARTH_FAULTS and not seen.earthed[0] else OK
    z0, z1, z2 = seen.z_ohm[:, 0].tolist()
    result = assemble(
        state,
        points,
        voltages,
        currents,
        kind=kind,
        phases=faulted_phases(kind, int(points.phases[0]) or ALL_PHASES),
        location=location,
        ohm=ohm,
        status=status,
        prefault_v=complex(seen.prefault_v[0] * turn[1, 0]),
        inverter_share=float(seen.inverter_share[0]),
        thevenin_ohm=(z0 if seen.earthed[0] else None, z1, z2) if live else (None, None, None),
        sequence_a=(local_a * turn[1])[:, 0],
        sequence_v=(local_v * turn[1])[:, 0],
    )
    *ratios, method_c_ohm = duty(state, points, seen, kind, loop_ohm, ohm)
    x_r, kappa, peak, thermal, breaking = np.concatenate(ratios).tolist()
    ik_a = result.ik_a
    return replace(
        result,
        method_c_ohm=None if method_c_ohm is None else complex(method_c_ohm[0]),
        x_r=x_r,
        kappa=kappa,
        ip_a=peak * ik_a,
        ith_a=thermal * ik_a,
        ibreak_a=breaking * ik_a if state.iec else None,
    )


def before_fault(state: State, points: Points) -> tuple[Complexes, Complexes]:
    """Sequences × nodes of voltage and sequences × ports of current, without clock shifts.

    IEC 60909 knows a voltage at the fault only. It is carried to the rest of that island by the rated ratios.
    """
    voltages, currents = (
        np.zeros((3, len(state.node_bus)), complex),
        np.zeros((3, len(state.port_node)), complex),
    )
    voltages[1], currents[1] = state.prefault_v, state.prefault_a
    if state.iec and points.phases[0]:
        spread, island = state.by_ratios.swing, state.by_ratios.islands_of(points.nodes[0])
        voltages[1, island] = spread[island] * points.at(state.prefault_v) / points.at(spread)
    return voltages, currents


def assemble(
    state: State,
    points: Points,
    voltages: Complexes,
    currents: Complexes,
    *,
    sequence_a: Complexes,
    sequence_v: Complexes,
    **described: Any,
) -> FaultResult:
    """Apply the clock shifts to the solved networks, and go from sequences to phases."""
    layout, count = state.layout, len(state.layout.kv)
    at, kv = label(layout.project, described["location"]), float(layout.kv[points.bus[0]])
    turn = CLOCK_TURN[:, state.arrangement.clock]
    live = state.phases[:count] >> np.arange(3)[:, None] & 1
    currents = currents[:, : len(layout.terminal_bus)] * turn[:, layout.terminal_bus]
    terminal_kv = layout.kv[layout.terminal_bus]
    scale_a = max(np.abs(currents * terminal_kv).max(), np.abs(sequence_a).max() * kv, 1.0)
    currents = without_noise(currents, scale_a / terminal_kv)
    feeding = state.arrangement.serving & layout.is_kind(Source, Generator, Inverter, Motor)
    notes = () if described["status"] == OK else (say(f"fault_note.at.{described['status']}", at=at),)
    return FaultResult(
        at=at,
        scenario=state.arrangement.name,
        case=state.case,
        kv=kv,
        fault_a=without_noise(to_phases(sequence_a), scale_a / kv),
        fault_v=without_noise(to_phases(sequence_v), 1000 * kv),
        terminals=layout.terminals,
        current_a=without_noise(to_phases(currents), scale_a / terminal_kv),
        buses=tuple(layout.bus_index),
        voltage_v=without_noise(to_phases(voltages[:, :count] * turn) * live, 1000 * layout.kv),
        neutral_v={
            layout.terminals[port]: complex(3 * z_ohm * currents[0, port])
            for port, z_ohm in state.networks().branches.neutral_ohm.items()
        },
        sources=tuple(layout.terminals[port] for port in layout.first_terminal[feeding]),
        notes=(*notes, *lateral_notes(state)),
        **described,
    )
