"""A project as an OpenDSS circuit in phase coordinates, written from its tables and none of our calculations.

It covers what the benchmark's networks and the tests' random ones contain.
"""

import math

import numpy as np
from opendssdirect import dss

NO_IMPEDANCE_OHM = 1e-6
NO_PATH_OHM = 1e10


def build(project, angles=None):
    """Load the circuit into OpenDSS. `angles` has the phase of each generator, in degrees."""
    grid, hz = project.sources[0], project.options.frequency_hz
    kv = project.bus[grid.bus].kv
    if grid.sc3_mva:
        strength = f"mvasc3={grid.sc3_mva} mvasc1={grid.sc1_mva} x1r1={1 / grid.r_x} x0r0={1 / grid.r_x}"
    else:
        strength = f"z1=[{grid.r1_ohm} {grid.x1_ohm}] z0=[{grid.r0_ohm} {grid.x0_ohm}]"
    script = [
        "clear",
        f"set defaultbasefrequency={hz}",
        f"new circuit.study bus1={grid.bus} basekv={kv} pu={(grid.emf_kv or kv) / kv} {strength}",
        *map(_line, project.lines),
        *map(_switch, project.switches),
        *map(_transformer, project.transformers),
        *map(_transformer3, project.transformers3),
        *(_generator(generator, angles[generator.id]) for generator in project.generators),
        *(_load(load, project.bus[load.bus].kv) for load in project.loads if project.options.loads_in_faults),
    ]
    dss.Text.Commands("\n".join(script))


def terminal_currents(name, terminal):
    """The phase currents into one terminal, counted from 0, of an element such as `line.L1`."""
    dss.Circuit.SetActiveElement(name)
    currents = np.array(dss.CktElement.Currents()).view(complex)
    return currents.reshape(dss.CktElement.NumTerminals(), -1)[terminal, :3]


def bus_voltages(bus):
    dss.Circuit.SetActiveBus(bus)
    return np.array(dss.Bus.Voltages()).view(complex)[:3]


def _series(element, ohm, c0_nf=0.0):
    r1, x1, r0, x0 = ohm if any(ohm) else (0, NO_IMPEDANCE_OHM, 0, NO_IMPEDANCE_OHM)
    ends = f"bus1={element.from_bus} bus2={element.to_bus}"
    return f"new line.{element.id} {ends} r1={r1} x1={x1} r0={r0} x0={x0} c1=0 c0={c0_nf} length=1"


def _line(line):
    per_km = (line.r1_ohm_km, line.x1_ohm_km, line.r0_ohm_km, line.x0_ohm_km)
    c0_nf = 1000 * line.c0_uf_km * line.length_km * line.parallel
    return _series(line, [ohm * line.length_km / line.parallel for ohm in per_km], c0_nf)


def _switch(switch):
    return _series(switch, ())


def _winding(unit, side, letters, kva, r_pct):
    bus, rating = getattr(unit, f"{side}_bus"), f"kv={getattr(unit, f'{side}_kv')} kva={kva} %r={r_pct}"
    r_ohm, x_ohm = getattr(unit, f"{side}_neutral_r_ohm"), getattr(unit, f"{side}_neutral_x_ohm")
    if letters == "D":
        return f"bus={bus} conn=delta {rating}"
    if letters == "YN" and not (r_ohm or x_ohm):
        return f"bus={bus} conn=wye {rating}"
    earthing = f"rneut={r_ohm} xneut={x_ohm}" if letters == "YN" else f"rneut={NO_PATH_OHM}"
    own_node = 4 + sum(ord(letter) * 31**place for place, letter in enumerate(unit.id)) % 9973
    return f"bus={bus}.1.2.3.{own_node} conn=wye {rating} {earthing}"


def _transformer(unit):
    """Clock numbers 0, 1 and 11."""
    letters = unit.vector_group.rstrip("0123456789")
    high = letters.rstrip("dyn")
    windings = (
        f"wdg={number} {_winding(unit, side, name, 1000 * unit.mva, unit.ur_pct / 2)}"
        for number, side, name in ((1, "hv", high), (2, "lv", letters[len(high) :].upper()))
    )
    shift = "lead" if unit.vector_group.endswith("11") else "lag"
    reactance = math.sqrt(unit.uk_pct**2 - unit.ur_pct**2)
    return f"new transformer.{unit.id} {' '.join(windings)} xhl={reactance} leadlag={shift} ppm_antifloat=0"


def _transformer3(unit):
    """A YNyn0d1 without resistance."""
    windings = (
        f"wdg={number} {_winding(unit, side, name, 1000 * unit.hv_mva, 0)}"
        for number, side, name in ((1, "hv", "YN"), (2, "mv", "YN"), (3, "lv", "D"))
    )
    reactances = (
        f"xhl={unit.uk_hv_mv_pct * unit.hv_mva / unit.mv_mva} "
        f"xht={unit.uk_hv_lv_pct * unit.hv_mva / unit.lv_mva} "
        f"xlt={unit.uk_mv_lv_pct * unit.hv_mva / unit.lv_mva}"
    )
    return f"new transformer.{unit.id} windings=3 {' '.join(windings)} {reactances} ppm_antifloat=0"


def _generator(unit, angle):
    z1, z2, z0 = (
        complex(unit.r_pct, x_pct) / 100 * unit.kv**2 / unit.mva
        for x_pct in (unit.x1_pct, unit.x2_pct, unit.x0_pct)
    )
    z0 = (
        z0 + 3 * complex(unit.neutral_r_ohm, unit.neutral_x_ohm)
        if unit.earthed
        else complex(NO_PATH_OHM / 1000)
    )
    ohms = " ".join(f"z{name}=[{z.real} {z.imag}]" for name, z in (("1", z1), ("0", z0), ("2", z2)))
    return f"new vsource.{unit.id} bus1={unit.bus} basekv={unit.emf_kv or unit.kv} angle={angle} {ohms}"


def _load(load, kv):
    z_ohm = kv**2 / (load.kva / 1000) * complex(load.pf, math.sqrt(1 - load.pf**2))
    star = "0.0.0" if load.connection == "YN" else "1.1.1"
    return f"new reactor.{load.id} bus1={load.bus} bus2=star{load.id}.{star} r={z_ohm.real} x={z_ohm.imag}"
