"""Lines, cables and series capacitors: an impedance, and half the earth capacitance at each end."""

import math

from protstudy.parameters.circuit import Conditions
from protstudy.parameters.overhead import overhead_ohm_km
from protstudy.parameters.working import Working
from protstudy.project.model import Line, Project

_Figures = tuple[float | None, ...]
_BLANK = (None, None, None, None)
_ZERO_OVER_POSITIVE = 3.0
_WHOLE = (r"\frac{z_%d}{n}", r"\frac{<z>}{<n>}")
_PER_KM = (r"\frac{z_%d\,l}{n}", r"\frac{<z> \cdot <l>}{<n>}")


class LineImpedances:
    """Works out a project's lines, and each arrangement of overhead wires only once."""

    def __init__(self, project: Project, conditions: Conditions, work: Working) -> None:
        self._project, self._work = project, work
        self._heated = conditions.iec and conditions.case == "min"
        self._with_neutral = {wire.id for wire in project.geometries if wire.phase == "N"}
        self._overhead: dict[tuple[object, ...], tuple[complex, complex]] = {}

    def __call__(self, line: Line) -> tuple[complex, complex, float]:
        """Z1 and Z0 in ohms and the zero-sequence susceptance in siemens, of all circuits together."""
        work, km = self._work, line.length_km or 0.0
        per_km: _Figures = (line.r1_ohm_km, line.x1_ohm_km, line.r0_ohm_km, line.x0_ohm_km)
        whole = (line.r1_ohm, line.x1_ohm, line.r0_ohm, line.x0_ohm)
        if None in per_km and line.x1_ohm is None:
            per_km = self._from_wires(line, per_km)
        if whole == _BLANK:
            z1, z0 = self._completed(line, *per_km)
        else:
            mixed = (a * km if b is None and a is not None else b for a, b in zip(per_km, whole, strict=True))
            (z1, z0), km = self._completed(line, *mixed), 1.0
        whole1, whole0 = z1 * km / line.parallel, z0 * km / line.parallel
        if work.keeps_steps and (whole == _BLANK or line.parallel > 1):
            formula, numbers = _PER_KM if whole == _BLANK else _WHOLE
            values = {"l": km, "n": line.parallel}
            work.step("positive_impedance", "Z_1 = Z_2", formula % 1, numbers, whole1, "Ω", z=z1, **values)
            work.step("zero_impedance", "Z_0", formula % 0, numbers, whole0, "Ω", z=z0, **values)
        if self._heated:
            whole1, whole0 = self._hot(line, whole1, "Z_1"), self._hot(line, whole0, "Z_0")
        return whole1, whole0, self._susceptance(line) if line.c0_uf_km else 0.0

    def _from_wires(self, line: Line, typed: _Figures) -> _Figures:
        """Fill the blanks among R1, X1, R0 and X0 per km from the geometry, or R1 from the conductor."""
        known: _Figures = _BLANK
        if line.geometry and line.conductor:
            key = (line.geometry, line.conductor, line.neutral_conductor, line.phases, line.earth_ohm_m)
            if key not in self._overhead:
                self._overhead[key] = overhead_ohm_km(self._project, line, self._work)
            if not line.given("earth_ohm_m") and line.earth_ohm_m == Line.earth_ohm_m:
                self._work.assume("earth_resistivity", line.id)
            if line.neutral_conductor is None and line.geometry in self._with_neutral:
                self._work.assume("neutral_conductor", line.id)
            z1, z0 = self._overhead[key]
            known = (z1.real, z1.imag, z0.real, z0.imag)
        elif line.conductor and line.length_km:
            known = (self._project.conductor[line.conductor].r_ohm_km, None, None, None)
        return tuple(other if own is None else own for own, other in zip(typed, known, strict=True))

    def _completed(self, line: Line, *figures: float | None) -> tuple[complex, complex]:
        """Z1 and Z0, with defaults for whichever of R1, X1, R0 and X0 are still blank."""
        r1, x1, r0, x0 = figures
        if line.is_capacitor:
            self._work.assume("series_capacitor", line.id)
            z1 = complex(r1 or 0.0, x1 or 0.0)
            return z1, complex(z1.real if r0 is None else r0, z1.imag if x0 is None else x0)
        if r1 is None:
            self._work.assume("line_resistance", line.id)
        if x1 is None:
            self._work.assume("line_reactance", line.id)
        z1 = complex(r1 or 0.0, x1 or 0.0)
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
