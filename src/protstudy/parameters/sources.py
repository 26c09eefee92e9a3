"""The grid as an equivalent source, from its short-circuit levels or its ohms."""

import math

from protstudy.parameters.circuit import SQRT3, Circuit, Conditions, shunt
from protstudy.parameters.iec60909 import voltage_factor
from protstudy.parameters.working import Working
from protstudy.project.model import Project, Source
from protstudy.project.rules.equipment import has_no_earth_path


def source_circuit(project: Project, source: Source, conditions: Conditions, work: Working) -> Circuit:
    kv = project.bus[source.bus].kv
    sc3_mva = _level_mva(source.sc3_mva, source.sc3_ka, kv, "S_{k3}", work)
    if sc3_mva is None:
        return shunt(*_given_ohms(source, conditions, work))
    sc1_mva = _level_mva(source.sc1_mva, source.sc1_ka, kv, "S_{k1}", work)
    if conditions.case == "min":
        sc3_mva, sc1_mva = _minimum_levels(source, kv, sc3_mva, sc1_mva, work)
    c = voltage_factor(kv, conditions.case, project.options.lv_tolerance_pct) if conditions.iec else 1.0
    times_c = (r"c\,", r"<c> \cdot ") if conditions.iec else ("", "")
    size = work.step(
        "source_impedance",
        "|Z_1|",
        rf"\frac{{{times_c[0]}U_n^2}}{{S_{{k3}}}}",
        rf"\frac{{{times_c[1]}<u>^2}}{{<s>}}",
        c * kv**2 / sc3_mva,
        "Ω",
        c=c,
        u=kv,
        s=sc3_mva,
    )
    if not source.given("r_x") and source.r_x == Source.r_x:
        work.assume("source_r_x", source.id)
    z1 = _at_angle("positive_impedance", "Z_1", size, source.r_x, work)
    r0_x0 = source.r_x if source.r0_x0 is None else source.r0_x0
    if sc1_mva is None:
        work.assume("source_zero", source.id)
        return shunt(z1, _at_angle("zero_impedance", "Z_0", size, r0_x0, work))
    if sc1_mva == 0:
        return shunt(z1, None)
    loop = work.step(
        "source_earth_loop",
        "|2Z_1 + Z_0|",
        rf"\frac{{3\,{times_c[0]}U_n^2}}{{S_{{k1}}}}",
        rf"\frac{{3 \cdot {times_c[1]}<u>^2}}{{<s>}}",
        3 * c * kv**2 / sc1_mva,
        "Ω",
        c=c,
        u=kv,
        s=sc1_mva,
    )
    size0 = _zero_size(size, loop, math.atan(r0_x0) - math.atan(source.r_x), work)
    return shunt(z1, _at_angle("zero_impedance", "Z_0", size0, r0_x0, work))


def _given_ohms(source: Source, conditions: Conditions, work: Working) -> tuple[complex, complex | None]:
    z1 = complex(source.r1_ohm or 0.0, source.x1_ohm or 0.0)
    if conditions.case == "min":
        work.assume("source_minimum", source.id)
    if has_no_earth_path(source):
        return z1, None
    if source.r0_ohm is None and source.x0_ohm is None:
        work.assume("source_zero", source.id)
        return z1, z1
    return z1, complex(source.r0_ohm or 0.0, source.x0_ohm or 0.0)


def _level_mva(mva: float | None, ka: float | None, kv: float, symbol: str, work: Working) -> float | None:
    if mva is not None or ka is None:
        return mva
    formula, numbers = r"\sqrt{3}\,U_n\,I_k", r"\sqrt{3} \cdot <u> \cdot <i>"
    return work.step("source_level", symbol, formula, numbers, SQRT3 * kv * ka, "MVA", u=kv, i=ka)


def _minimum_levels(
    source: Source, kv: float, sc3_mva: float, sc1_mva: float | None, work: Working
) -> tuple[float, float | None]:
    least3 = _level_mva(source.sc3_min_mva, source.sc3_min_ka, kv, "S_{k3,min}", work)
    least1 = _level_mva(source.sc1_min_mva, source.sc1_min_ka, kv, "S_{k1,min}", work)
    if least3 is None:
        work.assume("source_minimum", source.id)
        return sc3_mva, sc1_mva if least1 is None else least1
    if least1 is None and sc1_mva:
        # A weaker grid could keep the greatest earth-fault level only with a smaller Z0, or a negative one.
        work.assume("source_minimum_earth", source.id)
        return least3, sc1_mva * least3 / sc3_mva
    return least3, sc1_mva if least1 is None else least1


def _zero_size(z1_ohm: float, loop_ohm: float, between_rad: float, work: Working) -> float:
    """|Z0| such that |2·Z1 + Z0| is `loop_ohm`, with `between_rad` between Z1 and Z0."""
    along, across = 2 * z1_ohm * math.cos(between_rad), 2 * z1_ohm * math.sin(between_rad)
    size = math.sqrt(max(loop_ohm**2 - across**2, 0.0)) - along
    if size < 1e-9 * z1_ohm:
        size = 0.0
    formula, numbers = r"|2Z_1 + Z_0| - 2\,|Z_1|", r"<t> - 2 \cdot <z>"
    if between_rad:
        formula = r"\sqrt{|2Z_1 + Z_0|^2 - (2\,|Z_1|\sin\delta)^2} - 2\,|Z_1|\cos\delta"
        numbers = r"\sqrt{<t>^2 - <q>^2} - <p>"
    values = {"t": loop_ohm, "z": z1_ohm, "p": along, "q": abs(across)}
    return work.step("source_zero_impedance", "|Z_0|", formula, numbers, size, "Ω", **values)


def _at_angle(label: str, symbol: str, size_ohm: float, r_x: float, work: Working) -> complex:
    formula = rf"|{symbol}|\,\frac{{R/X + j}}{{\sqrt{{1 + (R/X)^2}}}}"
    numbers = r"<z> \cdot \frac{<r> + j}{\sqrt{1 + <r>^2}}"
    z = size_ohm * complex(r_x, 1) / math.hypot(r_x, 1)
    return work.step(label, symbol, formula, numbers, z, "Ω", z=size_ohm, r=r_x)
