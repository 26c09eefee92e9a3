"""A shunt fault worked through for a reviewer. Every result is the solver's own, not a second calculation."""

import cmath
import math

import numpy as np

from protstudy.faults.duty import X_R_LIMIT, dc_heat_factor
from protstudy.faults.result import DEAD, FaultResult
from protstudy.faults.shunt import EARTH_FAULTS, SHUNT_FAULTS
from protstudy.faults.state import PEAK_FREQUENCY_RATIO
from protstudy.findings import Step
from protstudy.parameters.circuit import SQRT3
from protstudy.parameters.iec60909 import voltage_factor
from protstudy.parameters.layout import PHASES
from protstudy.parameters.working import Working
from protstudy.project.model import Options, Project

# Powers of a = e^(j120°), as they stand before a symbol.
_TURNS = ("", r"a\,", r"a^2\,")


class _Sheet:
    """Writes steps from one formula, in which `[name]` is a quantity that an earlier step or `know` gave."""

    def __init__(self) -> None:
        self.work = Working()
        self._known: dict[str, tuple[str, float | complex]] = {}

    def know(self, name: str, symbol: str, value: float | complex) -> None:
        self._known[name] = symbol, value

    def step(
        self, label: str, name: str, symbol: str, formula: str, result: float | complex, unit: str
    ) -> None:
        numbers, values = formula.replace(r"\,", r" \cdot "), {}
        for used, (written, value) in self._known.items():
            if f"[{used}]" in formula:
                formula, numbers = (
                    formula.replace(f"[{used}]", written),
                    numbers.replace(f"[{used}]", f"<{used}>"),
                )
                values[used] = value
        self.work.step(label, symbol, formula, numbers, result, unit, **values)
        self.know(name, symbol, result)


def work_fault(result: FaultResult, project: Project) -> tuple[Step, ...]:
    """From the Thévenin impedances to the phase values, the peak and the thermal current, in kV, kA and Ω.

    Empty for a dead place or an open conductor. `a` is e^(j120°).
    """
    if result.kind not in SHUNT_FAULTS or result.status == DEAD:
        return ()
    sheet = _Sheet()
    for sequence, z_ohm in enumerate(result.thevenin_ohm):
        if z_ohm is not None:
            sheet.know(f"z{sequence}", f"Z_{sequence}", z_ohm)
    sheet.know("rf", "R_f", result.ohm)
    sheet.know("un", "U_n", result.kv)
    _source(sheet, result, project.options)
    if result.inverter_share:
        driving_kv = result.prefault_v / 1000
        sheet.know("inv", r"\sum |Z_{ij}|\,I_j", driving_kv * result.inverter_share)
        sheet.step("with_inverters", "e", "E'", "[e] + [inv]", driving_kv, "kV")
    _sequence_currents(sheet, result)
    _sequence_voltages(sheet, result)
    _phase_values(sheet, result)
    if result.ik_a:
        _duties(sheet, result, project.options)
    return tuple(sheet.work.steps)


def _source(sheet: _Sheet, result: FaultResult, options: Options) -> None:
    source_kv = result.prefault_v * (1 - result.inverter_share) / 1000
    angle = cmath.phase(source_kv)
    turned = abs(angle) > 1e-9
    sheet.know("t", r"\theta", math.degrees(angle))
    turn = r"\,e^{j\,[t]\,\pi/180}" if turned else ""
    value = source_kv if turned else source_kv.real
    if options.method != "iec60909":
        sheet.know("u", "U", SQRT3 * abs(source_kv))
        sheet.step("prefault_voltage", "e", "E", r"\frac{[u]}{\sqrt{3}}" + turn, value, "kV")
        return
    c = voltage_factor(result.kv, result.case, options.lv_tolerance_pct)
    kv = SQRT3 * abs(source_kv) / c
    sheet.know("c", "c", c)
    sheet.know("u", "U_n" if np.isclose(kv, result.kv) else "U_{rG}", kv)
    sheet.step("equivalent_source", "e", "E", r"\frac{[c]\,[u]}{\sqrt{3}}" + turn, value, "kV")


def _connection(result: FaultResult) -> tuple[str, str, str]:
    """The loop that the source sees, and I2 and I0 over I1 in the fault's special phase."""
    earthed = result.thevenin_ohm[0] is not None
    resistance, earth = (" + [rf]", r"[z0] + 3\,[rf]") if result.ohm else ("", "[z0]")
    if result.kind == "3ph":
        return "[z1]" + resistance, "", ""
    if result.kind == "lg":
        return (f"[z1] + [z2] + {earth}", "+", "+") if earthed else ("", "", "")
    if result.kind == "ll" or not earthed:
        return "[z1] + [z2]" + (resistance if result.kind == "ll" else ""), "-", ""
    both = f"[z2] + {earth}"
    product = rf"[z2]\,({earth})" if result.ohm else r"[z2]\,[z0]"
    return (
        rf"[z1] + \frac{{{product}}}{{{both}}}",
        rf"-\frac{{{earth}}}{{{both}}}\,",
        rf"-\frac{{[z2]}}{{{both}}}\,",
    )


def _sequence_currents(sheet: _Sheet, result: FaultResult) -> None:
    i0, i1, i2 = (result.sequence_a / 1000).tolist()
    loop, negative, zero = _connection(result)
    if loop:
        sheet.step("loop_impedance", "zk", "Z_k", loop, result.prefault_v / 1000 / i1, "Ω")
        sheet.step("positive_current", "i1", "I_1", r"\frac{[e]}{[zk]}", i1, "kA")
    else:
        sheet.know("i1", "I_1", 0.0)
    others = [phase for phase in PHASES if phase not in result.phases]
    special = PHASES.index(others[0] if len(result.phases) == 2 else result.phases[0])
    for label, sequence, share, turn, current in (
        ("negative_current", 2, negative, special, i2),
        ("zero_current", 0, zero, -special, i0),
    ):
        sheet.know(f"i{sequence}", f"I_{sequence}", 0.0)
        if share:
            formula = share.removeprefix("+") + _TURNS[turn] + "[i1]"
            sheet.step(label, f"i{sequence}", f"I_{sequence}", formula, current, "kA")


def _sequence_voltages(sheet: _Sheet, result: FaultResult) -> None:
    v0, v1, v2 = (result.sequence_v / 1000).tolist()
    sheet.know("v0", "U_0", 0.0)
    sheet.know("v2", "U_2", 0.0)
    sheet.step("positive_voltage", "v1", "U_1", r"[e] - [z1]\,[i1]", v1, "kV")
    if result.kind != "3ph":
        sheet.step("negative_voltage", "v2", "U_2", r"-[z2]\,[i2]", v2, "kV")
    if result.kind in EARTH_FAULTS:
        faulted = PHASES.index(result.phases[0])
        shift = f"-({_TURNS[-faulted]}[v1] + {_TURNS[faulted]}[v2])"
        sheet.step(
            "zero_voltage", "v0", "U_0", shift if result.thevenin_ohm[0] is None else r"-[z0]\,[i0]", v0, "kV"
        )


def _phase_values(sheet: _Sheet, result: FaultResult) -> None:
    for label, name, letter, values, unit in (
        ("phase_current", "i", "I", result.fault_a, "kA"),
        ("phase_voltage", "v", "U", result.fault_v, "kV"),
    ):
        for index, phase in enumerate(PHASES):
            if (name == "i" and phase not in result.phases) or (name == "v" and not values[index]):
                continue
            formula = f"{_TURNS[-index]}[{name}1]"
            if result.kind != "3ph":
                formula = f"[{name}0] + {formula} + {_TURNS[index]}[{name}2]"
            value = complex(values[index]) / 1000
            sheet.step(label, name + phase.lower(), f"{letter}_{phase}", formula, value, unit)
    if result.ie_a:
        sheet.step("earth_current", "ie", "I_E", r"3\,|[i0]|", result.ie_a / 1000, "kA")


def _duties(sheet: _Sheet, result: FaultResult, options: Options) -> None:
    assert result.x_r is not None and result.kappa and result.ip_a and result.ith_a
    greatest = max(result.phases, key=lambda phase: round(abs(result.fault_a[PHASES.index(phase)]), 6))
    sheet.step("initial_current", "ik", "I''_k", f"|[i{greatest.lower()}]|", result.ik_a / 1000, "kA")
    power_mva = SQRT3 * result.kv * result.ik_a / 1000
    sheet.step("short_circuit_power", "sk", "S''_k", r"\sqrt{3}\,[un]\,[ik]", power_mva, "MVA")
    sheet.know("k", r"\kappa", result.kappa)
    if result.x_r > 0:
        r_x = 0.0 if result.x_r >= X_R_LIMIT else 1 / result.x_r
        z_ohm = result.method_c_ohm or complex(result.prefault_v / result.sequence_a[1])
        mark = "c" if result.method_c_ohm else "k"
        sheet.know("r", f"R_{mark}", z_ohm.real if r_x else 0.0)
        sheet.know("x", f"X_{mark}", z_ohm.imag)
        label, scale = ("r_x_method_c", rf"{PEAK_FREQUENCY_RATIO}\,") if result.method_c_ohm else ("r_x", "")
        sheet.step(label, "rx", "R/X", scale + r"\frac{[r]}{[x]}", r_x, "")
        sheet.step("peak_factor", "k", r"\kappa", r"1.02 + 0.98\,e^{-3\,[rx]}", result.kappa, "")
    peak, thermal = r"[k]\,\sqrt{2}\,[ik]", r"[ik]\,\sqrt{[m] + 1}"
    if result.inverter_share:
        sheet.know("ic", "I_{inv}", result.inverter_share * result.ik_a / 1000)
        peak, thermal = r"\sqrt{2}\,([k]\,([ik] - [ic]) + [ic])", r"\sqrt{([ik])^2 + [m]\,([ik] - [ic])^2}"
    sheet.step("peak_current", "ip", "i_p", peak, result.ip_a / 1000, "kA")
    heat = float(dc_heat_factor(np.array([result.kappa]), options)[0])
    sheet.know("m", "m", heat)
    if result.kappa < 2:
        sheet.know("f", "f", options.frequency_hz)
        sheet.know("tk", "T_k", options.fault_duration_s)
        formula = r"\frac{e^{4\,[f]\,[tk]\,\ln([k] - 1)} - 1}{2\,[f]\,[tk]\,\ln([k] - 1)}"
        sheet.step("dc_heat_factor", "m", "m", formula, heat, "")
    sheet.step("thermal_current", "ith", "I_{th}", thermal, result.ith_a / 1000, "kA")
