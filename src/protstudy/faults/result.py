"""One fault in full."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from protstudy.faults.components import TO_SEQUENCES, Complexes, without_noise
from protstudy.faults.locations import Location
from protstudy.findings import Message
from protstudy.parameters.layout import Terminal

OK, DEAD, NO_EARTH_PATH, INFINITE = "ok", "dead", "no-earth-path", "infinite"


@dataclass(frozen=True, kw_only=True, eq=False)
class FaultResult:
    """Phasors are complex amperes and phase-to-earth volts, with the first source's phase A at 0°.

    `phases` are those in the fault, such as `BC`.
    `at` is the location's label, `kv` its nominal voltage, and `status` is ok, dead or no-earth-path.
    `prefault_v` is phase A there before the fault, and `thevenin_ohm` is (Z0, Z1, Z2), None where there is no
    path. `fault_a` and `fault_v` are by phase. For an open conductor they are the currents that still pass
    and the voltages across the break, and `thevenin_ohm` is seen across the break.

    `current_a[phase, terminal]` flows from the bus into the element, and `voltage_v[phase, bus]` is zero on
    phases that are not live. `neutral_v` has the terminals whose side has a neutral to earth. `sources` are
    the terminals of the grid sources, generators, inverters and motors in service. The inverters give
    `inverter_share` of `prefault_v`, and so of the current.

    `x_r`, `kappa`, `ip_a` and `ith_a` are None for an open conductor; `ibreak_a` is None outside IEC 60909,
    and so is `method_c_ohm`, the impedance at the equivalent frequency from which X/R then comes.
    """

    kind: str
    phases: str
    location: Location
    at: str
    scenario: str
    case: str
    ohm: float
    kv: float
    status: str
    prefault_v: complex
    thevenin_ohm: tuple[complex | None, complex | None, complex | None]
    fault_a: Complexes
    fault_v: Complexes
    terminals: tuple[Terminal, ...]
    current_a: Complexes
    buses: tuple[str, ...]
    voltage_v: Complexes
    neutral_v: Mapping[Terminal, complex]
    sources: tuple[Terminal, ...]
    notes: tuple[Message, ...] = ()
    method_c_ohm: complex | None = None
    inverter_share: float = 0.0
    x_r: float | None = None
    kappa: float | None = None
    ip_a: float | None = None
    ith_a: float | None = None
    ibreak_a: float | None = None

    @property
    def sequence_a(self) -> Complexes:
        """I0, I1 and I2 of the fault."""
        return without_noise(TO_SEQUENCES @ self.fault_a, self.ik_a)

    @property
    def sequence_v(self) -> Complexes:
        """V0, V1 and V2 at the fault."""
        return without_noise(TO_SEQUENCES @ self.fault_v, 1000 * self.kv)

    @property
    def ik_a(self) -> float:
        """The greatest phase current."""
        return float(np.abs(self.fault_a).max())

    @property
    def ie_a(self) -> float:
        """|3·I0|."""
        return float(3 * abs(self.sequence_a[0]))

    @cached_property
    def _column(self) -> dict[Terminal, int]:
        return {terminal: column for column, terminal in enumerate(self.terminals)}

    def through(self, terminal: Terminal) -> Complexes:
        """The phase currents from a bus into an element."""
        return self.current_a[:, self._column[terminal]]

    @property
    def contributions(self) -> dict[str, Complexes]:
        """The phase currents out of each grid source, generator and motor, at its own voltage."""
        return {terminal[0]: -self.through(terminal) for terminal in self.sources}

    def frame(self) -> pd.DataFrame:
        """Columns element, bus, quantity, value and angle_deg. What is no phasor is given an angle of 0."""
        duties = {"ip_ka": self.ip_a, "ith_ka": self.ith_a, "ibreak_ka": self.ibreak_a}
        place = self.location.bus if self.kind.startswith("open") else self.at
        rows = [("fault", place, name, value) for name, value in _currents(self.fault_a[:, None])[0]]
        rows += [("fault", place, name, value) for name, value in duties.items() if value is not None]
        for terminal, currents in zip(self.terminals, _currents(self.current_a), strict=True):
            rows += [(*terminal, name, value) for name, value in currents]
            if terminal in self.neutral_v:
                rows.append((*terminal, "vn_kv", self.neutral_v[terminal]))
        for bus, voltages in zip(self.buses, self.voltage_v.T.tolist(), strict=True):
            rows += [
                ("", bus, name, v) for name, v in zip(("va_kv", "vb_kv", "vc_kv"), voltages, strict=True)
            ]
        frame = pd.DataFrame(rows, columns=["element", "bus", "quantity", "value"])
        phasors = frame["value"].to_numpy(complex)
        return frame.assign(
            value=np.abs(phasors) / 1000, angle_deg=np.angle(phasors + 0j, deg=True) * (phasors != 0) + 0.0
        )


def _currents(phase_a: Complexes) -> list[list[tuple[str, complex]]]:
    """For each column: the phases, 3·I0, and the first of the greatest phases."""
    size = np.abs(phase_a)
    greatest = (size >= size.max(axis=0) * (1 - 1e-12)).argmax(axis=0)
    earth = without_noise(phase_a.sum(axis=0), size.max(axis=0))
    values = np.vstack([phase_a, earth, phase_a[greatest, np.arange(len(greatest))]])
    return [
        list(zip(("ia_ka", "ib_ka", "ic_ka", "ie_ka", "ik_ka"), column, strict=True))
        for column in values.T.tolist()
    ]
