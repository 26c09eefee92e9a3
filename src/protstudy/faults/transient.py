"""The current of a fault against time, in its greatest phase and with the greatest possible offset."""

import math
from dataclasses import dataclass, replace

import numpy as np

from protstudy.faults.breaking import NEAR_MULTIPLE, rated_a
from protstudy.faults.components import TO_SEQUENCES, Reals, to_phases, with_reactance
from protstudy.faults.decrement import reactances_pct
from protstudy.faults.duty import X_R_LIMIT, x_over_r
from protstudy.faults.points import by_networks, equivalent, resolve
from protstudy.faults.result import FaultResult
from protstudy.faults.shunt import connect, require_fault
from protstudy.faults.solver import Solver
from protstudy.faults.state import State
from protstudy.findings import Message, Step, say
from protstudy.parameters.circuit import SQRT3
from protstudy.parameters.working import Working
from protstudy.project.model import Generator, Motor, Project

_SAMPLES_A_CYCLE = 72
_CYCLES_FAR, _CYCLES_DECAYING = 8, 25


@dataclass(frozen=True, eq=False)
class Waveform:
    """Instantaneous amperes at `time_s`: `total_a` = `ac_a` + `dc_a`, between `lower_a` and `upper_a`.

    `rms_a` is the RMS value of the AC part, which is constant unless `decays`. `peak_a` is the greatest
    sample, at `peak_s`; `ip_a` is κ·√2·Ik, a fitted formula that lies near it. `notes` say what decays and
    what is held for want of data.
    """

    kind: str
    at: str
    time_s: Reals
    ac_a: Reals
    dc_a: Reals
    total_a: Reals
    upper_a: Reals
    lower_a: Reals
    rms_a: Reals
    peak_a: float
    peak_s: float
    ik_a: float
    ip_a: float
    decays: bool
    notes: tuple[Message, ...]
    steps: tuple[Step, ...]


def waveform(
    project: Project, kind: str, at: str, scenario: str | None = None, case: str = "max", ohm: float = 0.0
) -> Waveform:
    """The waveform of a shunt fault that starts when its AC current would be at its negative crest."""
    require_fault(kind, ohm)
    solver, hz, work = Solver(project, scenario, case), project.options.frequency_hz, Working()
    result = solver.fault(kind, at, ohm)
    feeding = _machine_currents(project, result, solver.state)
    near = [m for m, _ in feeding if np.abs(result.through((m.id, m.bus))).max() > NEAR_MULTIPLE * rated_a(m)]
    decaying = [
        (m, a) for m, a in feeding if isinstance(m, Generator) and m.x_transient_pct and m.t_subtransient_s
    ]
    cycles = _CYCLES_DECAYING if decaying else _CYCLES_FAR
    time_s = np.linspace(0, cycles / hz, cycles * _SAMPLES_A_CYCLE + 1)
    dc_a = _dc_a(result, time_s, hz, work)
    rms_a = np.full(len(time_s), result.ik_a)
    if decaying:
        rms_a = _decaying_rms_a(solver.state, result, decaying, time_s, work)
    inverters_ka = result.inverter_share * result.ik_a / 1000
    of_inverters = [say("fault_note.wave.inverters", current_ka=inverters_ka)] if inverters_ka else []
    crest_a = math.sqrt(2) * rms_a
    ac_a = -crest_a * np.cos(2 * np.pi * hz * time_s)
    highest = int((ac_a + dc_a).round(6).argmax())
    return Waveform(
        kind=kind,
        at=result.at,
        time_s=time_s,
        ac_a=ac_a,
        dc_a=dc_a,
        total_a=ac_a + dc_a,
        upper_a=dc_a + crest_a,
        lower_a=dc_a - crest_a,
        rms_a=rms_a,
        peak_a=float(ac_a[highest] + dc_a[highest]),
        peak_s=float(time_s[highest]),
        ik_a=result.ik_a,
        ip_a=result.ip_a or 0.0,
        decays=bool(decaying),
        notes=(*result.notes, *_notes(near, [generator for generator, _ in decaying]), *of_inverters),
        steps=tuple(work.steps),
    )


def _machine_currents(
    project: Project, result: FaultResult, state: State
) -> list[tuple[Generator | Motor, float]]:
    """The machines that feed the fault, with their positive-sequence current, which is what decays."""
    machines: list[Generator | Motor] = [*project.generators, *project.motors]
    found = []
    for machine in machines:
        terminal = (machine.id, machine.bus)
        current_a = abs((TO_SEQUENCES @ result.through(terminal))[1])
        if result.ik_a and current_a > 1.000001 * abs(state.prefault_a[state.ports([terminal])[0]]):
            found.append((machine, float(current_a)))
    return found


def _notes(near: list[Generator | Motor], decaying: list[Generator]) -> list[Message]:
    named = {
        "decaying": [g.id for g in decaying],
        "partial_data": [g.id for g in decaying if not (g.x_synchronous_pct and g.t_transient_s)],
        "no_data": [g.id for g in near if isinstance(g, Generator) and g not in decaying],
    }
    notes = [say(f"fault_note.wave.{code}", generators=tuple(ids)) for code, ids in named.items() if ids]
    motors = [say("fault_note.wave.motors")] if any(isinstance(machine, Motor) for machine in near) else []
    return [*(notes or [say("fault_note.wave.far")]), *motors]


def _dc_a(result: FaultResult, time_s: Reals, hz: float, work: Working) -> Reals:
    """It decays with the real resistance of the fault's loop. A capacitive loop has none."""
    if not result.ik_a:
        return np.zeros(len(time_s))
    x_r = float(x_over_r(np.array([result.prefault_v / result.sequence_a[1]]))[0])
    if x_r <= 0:
        return np.zeros(len(time_s))
    ik_ka = result.ik_a * (1 - result.inverter_share) / 1000  # an inverter has no offset
    start_ka = work.step(
        "dc_initial",
        "i_{dc}(0)",
        r"\sqrt{2}\,I''_k",
        r"\sqrt{2} \cdot <i>",
        math.sqrt(2) * ik_ka,
        "kA",
        i=ik_ka,
    )
    if x_r >= X_R_LIMIT:
        return np.full(len(time_s), 1000 * start_ka)
    formula, numbers = r"\frac{X/R}{2\pi f}", r"\frac{<x>}{2\pi \cdot <f>}"
    tau_s = work.step("dc_time_constant", "T_a", formula, numbers, x_r / (2 * math.pi * hz), "s", x=x_r, f=hz)
    return 1000 * start_ka * np.exp(-time_s / tau_s)


def _decaying_rms_a(
    state: State, result: FaultResult, decaying: list[tuple[Generator, float]], time_s: Reals, work: Working
) -> Reals:
    """The fault is solved again with the transient and the synchronous reactances, with no voltage regulator.

    The time constants are those of the generator that feeds the most, lengthened by the reactance outside it.
    """
    reactances = {generator.id: reactances_pct(generator) for generator, _ in decaying}
    transient_a, steady_a = (
        _current_with(state, result, {name: x[stage] / x[0] for name, x in reactances.items()})
        for stage in (1, 2)
    )
    leader, leader_a = max(decaying, key=lambda pair: pair[0].kv * pair[1])
    x_sub, x_transient, x_synchronous = reactances[leader.id]
    emf_pu = (leader.emf_kv or leader.kv) / leader.kv
    outside = max(0.0, 100 * emf_pu * 1000 * leader.mva / (SQRT3 * leader.kv) / leader_a - x_sub)

    def lengthened(label: str, mark: str, later: str, own_s: float, x_now: float, x_next: float) -> float:
        return work.step(
            label,
            f"T{mark}",
            rf"T{mark}_d\,\frac{{x{later}_d}}{{x{mark}_d}}\,\frac{{x{mark}_d + x_e}}{{x{later}_d + x_e}}",
            r"<t> \cdot \frac{<b>}{<a>} \cdot \frac{<a> + <e>}{<b> + <e>}",
            own_s * x_next / x_now * (x_now + outside) / (x_next + outside),
            "s",
            t=own_s,
            a=x_now / 100,
            b=x_next / 100,
            e=outside / 100,
        )

    fast_s = lengthened("subtransient_time", "''", "'", leader.t_subtransient_s or 0.0, x_sub, x_transient)
    rms_a = transient_a + (result.ik_a - transient_a) * np.exp(-time_s / fast_s)
    if x_synchronous == x_transient:
        return rms_a
    slow_s = lengthened("transient_time", "'", "", leader.t_transient_s or 0.0, x_transient, x_synchronous)
    return rms_a + (transient_a - steady_a) * np.expm1(-time_s / slow_s)


def _current_with(state: State, result: FaultResult, scales: dict[str, float]) -> float:
    """Ik with the positive-sequence reactance of some generators multiplied."""
    points = resolve(state, [result.location])
    networks, _ = next(by_networks(state, points))
    scale = np.ones(len(state.layout.elements))
    scale[[state.layout.element_index[name] for name in scales]] = list(scales.values())
    branches = networks.branches.positive
    slower = replace(branches, z_ohm=with_reactance(branches.z_ohm, scale[branches.element]))
    seen = equivalent(state, points)
    seen.z_ohm[1] = points.impedance(state.network(slower, state.in_faults), networks.branches.line_ohm[1])
    return float(np.abs(to_phases(connect(result.kind, seen, result.ohm).sequence_a)).max())
