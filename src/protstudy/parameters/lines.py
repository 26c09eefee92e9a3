"""Overhead lines, cables and busbars: a series impedance, and half the earth capacitance at each end."""

import math

from protstudy.parameters.circuit import Conditions
from protstudy.parameters.overhead import overhead_ohm_km
from protstudy.parameters.working import Working
from protstudy.project.model import Line, Project

_ZERO_OVER_POSITIVE = 3.0
_WHOLE = (r"\frac{z_%d}{n}", r"\frac{<z>}{<n>}")
_PER_KM = (r"\frac{z_%d\,l}{n}", r"\frac{<z> \cdot <l>}{<n>}")


class LineImpedances:
    """Works out a project's lines, and each arrangement of overhead wires only once."""

    def __init__(self, project: Project, conditions: Conditions, work: Working) -> None:
        self._project, self._work = project, work
        self._heated = conditions.iec and conditions.case == "min"
        self._overhead: dict[tuple[object, ...], tuple[complex, complex]] = {}

    def __call__(self, line: Line) -> tuple[complex, complex, float]:
        """Z1 and Z0 in ohms and the zero-sequence susceptance in siemens, of all circuits together."""
        work = self._work
        whole = line.x1_ohm is not None or line.r1_ohm is not None
        z1, z0 = self._given(line, line.r1_ohm, line.x1_ohm) if whole else self._per_km(line)
        length = 1.0 if whole else line.length_km or 0.0
        whole1, whole0 = z1 * length / line.parallel, z0 * length / line.parallel
        if work.keeps_steps and not (whole and line.parallel == 1):
            formula, numbers = _WHOLE if whole else _PER_KM
            values = {"l": length, "n": line.parallel}
            work.step("positive_impedance", "Z_1 = Z_2", formula % 1, numbers, whole1, "Ω", z=z1, **values)
            work.step("zero_impedance", "Z_0", formula % 0, numbers, whole0, "Ω", z=z0, **values)
        if self._heated:
            whole1, whole0 = self._hot(line, whole1, "Z_1"), self._hot(line, whole0, "Z_0")
        return whole1, whole0, self._susceptance(line) if line.c0_uf_km else 0.0

    def _per_km(self, line: Line) -> tuple[complex, complex]:
        if line.x1_ohm_km is None and line.geometry:
            key = (line.geometry, line.conductor, line.neutral_conductor, line.phases, line.earth_ohm_m)
            if key not in self._overhead or line.neutral_conductor is None:
                self._overhead[key] = overhead_ohm_km(self._project, line, self._work)
            if not line.given("earth_ohm_m") and line.earth_ohm_m == Line.earth_ohm_m:
                self._work.assume("earth_resistivity", line.id)
            return self._overhead[key]
        r1 = line.r1_ohm_km
        if r1 is None and line.conductor:
            r1 = self._project.conductor[line.conductor].r_ohm_km
        return self._given(line, r1, line.x1_ohm_km)

    def _given(self, line: Line, r1: float | None, x1: float | None) -> tuple[complex, complex]:
        """Both sequences as typed, with the zero sequence in the same terms as the positive."""
        if r1 is None:
            self._work.assume("line_resistance", line.id)
        if x1 is None:
            self._work.assume("line_reactance", line.id)
        z1 = complex(r1 or 0.0, x1 or 0.0)
        r0, x0 = _zero_as_typed(line)
        if r0 is not None and x0 is not None:
            return z1, complex(r0, x0)
        default = _ZERO_OVER_POSITIVE * z1
        if (r0 is None and z1.real) or (x0 is None and z1.imag):
            self._work.assume("line_zero", line.id)
        return z1, complex(default.real if r0 is None else r0, default.imag if x0 is None else x0)

    def _hot(self, line: Line, z_ohm: complex, symbol: str) -> complex:
        """IEC 60909's minimum case takes the resistance at the end of the fault."""
        if not line.given("end_temperature_c") and line.end_temperature_c == Line.end_temperature_c:
            self._work.assume("end_temperature", line.id)
        return self._work.step(
            "hot_impedance",
            symbol,
            r"R\,(1 + 0.004\,(\theta_e - 20)) + jX",
            r"<r> \cdot (1 + <a> \cdot (<t> - 20)) + j\,<x>",
            complex(z_ohm.real * (1 + 0.004 * (line.end_temperature_c - 20)), z_ohm.imag),
            "Ω",
            r=z_ohm.real,
            x=z_ohm.imag,
            a=0.004,
            t=line.end_temperature_c,
        )

    def _susceptance(self, line: Line) -> float:
        """A lateral has the capacitance of its own phases only."""
        hz, length = self._project.options.frequency_hz, line.length_km or 0.0
        count = line.parallel * len(line.phases) / 3
        microsiemens = self._work.step(
            "earth_susceptance",
            "B_0",
            r"2\pi f\,c_0\,l\,n",
            r"2\pi \cdot <f> \cdot <c> \cdot <l> \cdot <n>",
            2 * math.pi * hz * line.c0_uf_km * length * count,
            "µS",
            f=hz,
            c=line.c0_uf_km,
            l=length,
            n=count,
        )
        return microsiemens * 1e-6


def _zero_as_typed(line: Line) -> tuple[float | None, float | None]:
    """R0 and X0, whole if the positive sequence is given whole and otherwise per km."""
    if line.x1_ohm is not None or line.r1_ohm is not None:
        same, other, scale = (line.r0_ohm, line.x0_ohm), (line.r0_ohm_km, line.x0_ohm_km), line.length_km
    else:
        same, other = (line.r0_ohm_km, line.x0_ohm_km), (line.r0_ohm, line.x0_ohm)
        scale = 1 / line.length_km if line.length_km else None
    if scale is None or other == (None, None):
        return same
    r0, x0 = (a if a is not None or b is None else b * scale for a, b in zip(same, other, strict=True))
    return r0, x0
