"""The four shunt faults at every bus."""

from typing import Any

import numpy as np
import pandas as pd

from protstudy.faults.components import Indices, Reals, to_phases, without_noise
from protstudy.faults.duty import duty
from protstudy.faults.points import Equivalent, at_buses, equivalent
from protstudy.faults.result import DEAD, INFINITE, NO_EARTH_PATH, OK
from protstudy.faults.shunt import EARTH_FAULTS, SHUNT_FAULTS, SPECIAL_PHASE, connect, fault_voltages
from protstudy.faults.solver import Solver
from protstudy.faults.state import State
from protstudy.parameters.circuit import SQRT3
from protstudy.parameters.layout import ALL_PHASES
from protstudy.project.model import Project

_STATUSES = np.array([OK, NO_EARTH_PATH, DEAD, INFINITE], object)


class BusLevels:
    """The Thévenin equivalent of every bus of a state, and the tables that follow from it."""

    def __init__(self, state: State) -> None:
        self._state, self._points = state, at_buses(state)
        self._seen = seen = equivalent(state, self._points)
        self._ids = np.array(list(state.layout.bus_index), object)
        self._status = np.select([seen.infinite, seen.phases == 0, ~seen.earthed], [3, 2, 1])

    def buses(self, status: str) -> tuple[str, ...]:
        return tuple(self._ids[_STATUSES[self._status] == status])

    def faults(self) -> pd.DataFrame:
        """A row for each bus and each fault that can happen there. An infinite bus has none."""
        state, seen, kv = self._state, self._seen, self._state.layout.kv
        phases = np.where(seen.phases > 0, seen.phases, _built_phases(state))
        by_kind: list[dict[str, Any]] = []
        for kind in SHUNT_FAULTS:
            exists, sequence_a, loop_ohm = connect(kind, seen)
            ik_ka = np.abs(to_phases(sequence_a)).max(axis=0) / 1000
            x_r, _, peak, thermal, breaking, _ = duty(state, self._points, seen, kind, loop_ohm)
            by_kind.append(
                {
                    "kept": (SPECIAL_PHASE[kind][phases] >= 0) & ~seen.infinite,
                    "kv": kv,
                    "ik_ka": ik_ka,
                    "ie_ka": 3 * np.abs(sequence_a[0]) / 1000,
                    "ip_ka": peak * ik_ka,
                    "sk_mva": SQRT3 * kv * ik_ka,
                    "x_r": np.where(ik_ka > 0, x_r, 0.0),
                    "ith_ka": thermal * ik_ka,
                    "ibreak_ka": breaking * ik_ka,
                    "earth_fault_factor": _earth_fault_factor(kind, seen, sequence_a) * exists,
                    "status": self._status
                    if kind in EARTH_FAULTS
                    else np.where(self._status == 1, 0, self._status),
                }
            )
        columns = {name: np.array([each[name] for each in by_kind]).T for name in by_kind[0]}
        bus, kind_index = np.nonzero(columns.pop("kept"))
        table = {name: values[bus, kind_index] for name, values in columns.items()}
        names = {"bus": self._ids[bus], "fault": np.array(SHUNT_FAULTS, object)[kind_index]}
        return pd.DataFrame({**names, **table, "status": _STATUSES[table["status"]]})

    def thevenin(self) -> pd.DataFrame:
        """A row for each bus and each sequence in which the network offers it a path."""
        seen, layout = self._seen, self._state.layout
        order = np.array([1, 2, 0])
        bus, which = np.nonzero(np.array([seen.phases > 0, seen.phases > 0, seen.earthed]).T)
        z_ohm = seen.z_ohm[order[which], bus]
        r_ohm, x_ohm = (without_noise(part, np.abs(z_ohm) / 1000).real for part in (z_ohm.real, z_ohm.imag))
        base_ohm = layout.kv[bus] ** 2 / layout.project.options.base_mva
        return pd.DataFrame(
            {
                "bus": self._ids[bus],
                "kv": layout.kv[bus],
                "prefault_kv": SQRT3 * np.abs(seen.source_v[bus]) / 1000,
                "sequence": np.array(["positive", "negative", "zero"], object)[which],
                "r_ohm": r_ohm,
                "x_ohm": x_ohm,
                "r_pu": r_ohm / base_ohm,
                "x_pu": x_ohm / base_ohm,
            }
        )


def _built_phases(state: State) -> Indices:
    """The phases that a bus would have if it were live: those of the branches that reach it."""
    layout = state.layout
    phases = np.zeros(len(layout.kv), np.intp)
    branching = np.bincount(layout.terminal_element)[layout.terminal_element] > 1
    np.bitwise_or.at(
        phases, layout.terminal_bus[branching], layout.element_phases[layout.terminal_element[branching]]
    )
    return np.where(phases > 0, phases, ALL_PHASES)


def _earth_fault_factor(kind: str, seen: Equivalent, sequence_a: Any) -> Reals:
    """The greatest phase-to-earth voltage at the fault, over the voltage before it."""
    greatest_v = np.abs(to_phases(fault_voltages(kind, seen, sequence_a))).max(axis=0)
    before_v = np.abs(seen.prefault_v)
    return np.divide(greatest_v, before_v, out=np.zeros(len(before_v)), where=greatest_v > 1e-9 * before_v)


def fault_levels(project: Project, scenario: str | None = None, case: str = "max") -> pd.DataFrame:
    """The bolted faults `3ph`, `ll`, `llg` and `lg` at every bus whose phases allow them.

    The columns are bus, fault, kv, ik_ka (the greatest phase), ie_ka (3·I0), ip_ka, sk_mva, x_r, ith_ka,
    ibreak_ka (equal to ik_ka outside IEC 60909), earth_fault_factor and status: `ok`, `dead` or
    `no-earth-path`. An infinite bus has no rows, and is named in `attrs["infinite_buses"]`.
    """
    levels = BusLevels(Solver(project, scenario, case).state)
    table = levels.faults()
    table.attrs["infinite_buses"] = levels.buses(INFINITE)
    return table
