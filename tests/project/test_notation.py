"""Each quantity is drawn, written in one of its many forms, and read back as the value that was drawn."""

import csv
import io
import math
import tempfile
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from protstudy.project import load
from protstudy.project.headers import Glossary
from protstudy.project.notation.cables import read_designation
from protstudy.project.schema import TABLES
from tests.project.helpers import SMALL, small

quick = settings(max_examples=40)
one_of = st.sampled_from
RELAY = "id,kind,element,bus,ct_primary_a,ct_secondary_a\nR,relay,L1,MV,{},{}"
LINE = {"id": "L1", "from_bus": "MV", "to_bus": "END", "length_km": 2}
UNIT = {"id": "T1", "hv_bus": "HV", "lv_bus": "MV", "vector_group": "Dyn11", "uk_pct": 8}
PRIMARIES = one_of([50, 75, 100, 150, 300, 400, 600, 1200, 2500])


def table(*rows):
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([rows[0], *(row.values() for row in rows)])
    return text.getvalue()


def loaded(**tables):
    with tempfile.TemporaryDirectory() as folder:
        return load(small(Path(folder), **tables))


def cased(text):
    return one_of([text, text.upper(), text.lower()])


def near(value):
    return pytest.approx(value, rel=1e-4)


@quick
@given(st.data(), PRIMARIES, one_of([1, 5]), one_of([10, 20, 30]), one_of([2.5, 10, 15, 30]))
def test_current_transformers(data, primary, secondary, alf, va):
    ratios = ["{}/{}", "{}:{}", "{} / {} A", "{}A/{}A", "{0}/{1}/{1}", "{0}/{1}-{1} A", "3x{}/{}", "{}-{}"]
    tapped = ["20-{0}/{1} ({0}/{1})", "20-{0}/{1}-{1} A (conectado a {0})", "3000:{1} MR, tap {0}"]
    ratio = data.draw(one_of([*ratios, *tapped])).format(primary, secondary)
    classes = [
        "{1:g} VA 5P{0}",
        "5P{}, {:g}VA",
        "{1:g}va cl. 10P{0}",
        "5 P {} - {:g} VA",
        "Clase 5P{} / {:g} VA",
    ]
    accuracy = data.draw(one_of(classes)).format(alf, va)
    header = data.draw(one_of(["RTC", "R.T.C.", "CT ratio", "Relación TI", "T.I.", "CTR", "TI primario (A)"]))
    apart = {
        header: ratio,
        data.draw(one_of(["Clase TI", "CT class", "Precisión", "Accuracy class"])): accuracy,
    }
    cells = data.draw(one_of([apart, {header: f"{ratio} {accuracy}"}, {header: f"{accuracy}; {ratio}"}]))
    found = loaded(
        devices=table({"id": "R", "kind": "relay", "element": "L1", "bus": "MV", **cells})
    ).devices[0]
    assert (found.ct_primary_a, found.ct_secondary_a, found.ct_alf, found.ct_va) == (
        primary,
        secondary,
        alf,
        va,
    )


@quick
@given(st.data(), PRIMARIES, one_of([1, 5]), st.integers(10, 400))
def test_pickups(data, primary, secondary, percent):
    multiple, amperes = percent / 100, percent * primary / 100
    name = data.draw(one_of(["Pickup", "Arranque", "Ajuste", "Setting", "Umbral"]))
    in_header = [(f"{name} ({unit})", multiple * secondary) for unit in ("A sec", "A secundarios", "sec. A")]
    in_header += [(f"{name} ({unit})", multiple) for unit in ("xIn", "× In", "pu", "x CT", "I/In")]
    in_header += [
        (f"{name} (A)", amperes),
        (f"{name} primario (A)", amperes),
        (f"{name} (kA)", amperes / 1000),
    ]
    cells = [f"{multiple * secondary:g} A sec", f"{multiple:g} xIn", f"{multiple:g}In", f"{percent} %"]
    cells += [f"{amperes:g} A", f"{amperes:g} A prim.", f"{multiple * secondary:g} A ({amperes:g} A)"]
    header, cell = data.draw(one_of([(h, f"{v:.8f}") for h, v in in_header] + [(name, c) for c in cells]))
    rows = table({"device": "R", "function": "51", header: cell})
    assert loaded(devices=RELAY.format(primary, secondary), settings=rows).settings[0].pickup_a == near(
        amperes
    )


# IEC 60255-151 letters its first three curves A to C; SEL's are C1 to C5 and U1 to U5.
CURVES = {
    "IEC-SI": "NI|SI|N.I.|Normal inversa|Inversa normal|Standard Inverse|IEC A|"
    "IEC curve A|C1|SIT|IEC 60255 S.I.",
    "IEC-VI": "VI|Muy inversa|IEC B|C2|VIT|IEC MI|IEC Very Inv.|BS142 very inverse",
    "IEC-EI": "EI|E.I.|Extremadamente inversa|IEC-C|C3|EIT|Ext. inversa IEC|IEC E Inverse",
    "IEC-LTI": "LTI|Long time inverse|C4|Inversa de tiempo largo|UK LT Inverse",
    "IEEE-MI": "Moderately inverse|IEEE M Inverse|ANSI MI|Moderadamente inversa IEEE",
    "IEEE-VI": "IEEE V Inverse|ANSI/IEEE very inverse|Muy inversa (IEEE)",
    "US-U3": "U3|US very inverse|SEL U3|U.S. Very Inverse (U3)",
    "DT": "Inst|T.D.|Definite time|Tiempo fijo|DTL|Instantáneo",
}
FUNCTIONS = {
    "51": "51P|51P1|I>|3I>|Ip|PHLPTOC|Phase TOC|Temporizada de fase|ANSI 51|51F|Sobrecorriente temporizada",
    "50": "50P1|I>>|I >>|PHHPTOC|Phase IOC|Instantáneo de fases|50F",
    "50-2": "I>>>|50P2|PHIPTOC",
    "51N": "Io>|I0>|IE>|IN>|3I0>|IEp|EFLPTOC|Ground TOC|51 N|Temporizada de tierra|51 neutro",
    "50N": "Io>>|Ie>>|50G1|EFHPTOC|Instantánea de neutro|Earth fault high set",
}


def spelling(data, names):
    meant = data.draw(one_of(list(names)))
    return meant, data.draw(one_of(names[meant].split("|")).flatmap(cased))


@settings(max_examples=120)
@given(st.data())
def test_curves_and_functions(data):
    (curve, curve_typed), (function, function_typed) = spelling(data, CURVES), spelling(data, FUNCTIONS)
    rows = table({"device": "R", "function": function_typed, "curve": curve_typed, "pickup_a": 300})
    found = loaded(devices=RELAY.format(400, 5), settings=rows).settings[0]
    assert (found.function, found.curve) == (function, curve)


@quick
@given(st.data(), st.integers(20, 200), st.integers(5, 100), st.integers(2, 20), st.integers(0, 30))
def test_a_row_for_each_relay(data, percent, dial, times, delay):
    low, dial, ms = 4 * percent, dial / 100, 10 * delay
    forms = [
        {
            "51 Pickup (A)": low,
            "51 Curve": "C2",
            "51 TMS": dial,
            "50 Pickup (A)": low * times,
            "50 Delay (ms)": ms,
        },
        {"I> (xIn)": percent / 100, "Curva": "MI IEC", "k": dial, "I>> (x I>)": times, "t>> (s)": ms / 1000},
        {
            "51P1P": low / 80,
            "51P1C": "C2",
            "51P1TD": dial,
            "50P1P": low * times / 80,
            "50P1D": f"{ms / 20} cycles",
        },
        {"51": f"{low} A, IEC VI, TMS {dial}", "50": f"{low * times} A / {ms} ms"},
        {
            "Fase arranque (A)": low,
            "Fase curva": "VIT",
            "Fase dial": dial,
            "Fase inst. (A)": low * times,
            "Tiempo (ms)": ms,
        },
    ]
    row = {"CT": "400/5", **data.draw(one_of(forms))}
    device = {"id": "R", "kind": "relay", "element": "L1", "bus": "MV"}
    apart = {"devices": table(device), "settings": table({"Relé": "R", **row})}
    slow, fast = loaded(**data.draw(one_of([apart, {"devices": table(device | row)}]))).settings
    assert (slow.function, slow.curve, slow.pickup_a, slow.dial) == ("51", "IEC-VI", near(low), dial)
    assert (fast.function, fast.pickup_a, fast.delay_s) == ("50", near(low * times), near(ms / 1000))


@quick
@given(st.data(), st.integers(5, 30), st.integers(2, 40))
def test_fault_levels(data, ka, x_r):
    def level(phases, value):
        named = {
            3: ["3F", "3φ", "3Ø", "3-ph", "trifásica", "LLL"],
            1: ["1F", "1φ", "SLG", "L-G", "monofásica"],
        }
        fault = data.draw(one_of(named[phases]))
        forms = {"Icc {} (kA)": value, "{} fault current (A)": 1000 * value, 'Ik" {} máx. [kA]': value}
        forms |= dict.fromkeys(("Scc {} (MVA)", "{} short-circuit MVA"), round(math.sqrt(3) * 66 * value, 4))
        header = data.draw(one_of(list(forms)))
        return {header.format(fault): forms[header]}

    # Z0 = 4·Z1 halves the earth fault: 3/(2 + 4).
    earth = data.draw(one_of([level(1, ka / 2), {"Z0/Z1": 4}, {"X0/X1": 4}]))
    ratio = data.draw(
        one_of([{"X/R": x_r}, {"Relación X/R": x_r}, {"X1/R1": x_r}, {"R/X": f"{1 / x_r:.7f}"}])
    )
    found = loaded(sources=table({"id": "G", "bus": "HV", **level(3, ka), **earth, **ratio})).sources[0]
    kas = [
        own or mva / math.sqrt(3) / 66
        for own, mva in ((found.sc3_ka, found.sc3_mva), (found.sc1_ka, found.sc1_mva))
    ]
    assert (*kas, found.r_x) == (near(ka), near(ka / 2), near(1 / x_r))


@quick
@given(st.data(), one_of([4, 10, 16]), st.integers(4, 12))
def test_transformers(data, mva, tenths):
    ur = tenths / 10
    ratings = [
        {"kVA": 1000 * mva},
        {"Potencia (MVA)": f"{mva}/{1.25 * mva:g}"},
        {"Sn": f"{mva}/{1.5 * mva:g} MVA ONAN/ONAF"},
    ]
    ratios = ["66/20", "66 kV / 20 kV", "66000-20000Y/11547", "66±10x1.5%/20 kV", "20000 V/66 kV"]
    voltages = [
        {name: ratio} for name in ("Relación (kV)", "Voltage ratio", "Tensión (kV)") for ratio in ratios
    ]
    voltages += [{"Pri. volts": 66000, "Sec. kV": "20Y/11.55"}, {"U1 (kV)": "66 ± 5 %", "U2 (V)": 20000}]
    losses = [{"Pk (kW)": 10 * mva * ur}, {"Pérdidas en el cobre (W)": 1000 * mva * tenths}]
    losses += [{"X/R": f"{math.sqrt(64 - ur**2) / ur:.6f}"}, {"%R": ur}]
    groups = [
        "Dyn11",
        "DYN-11",
        "Dy11n",
        "Delta-Wye",
        "Δ/Yg",
        "Triángulo / estrella con neutro",
        "Delta - Grounded Wye",
    ]
    groups = [{"vector_group": group} for group in groups]
    row = UNIT.copy()
    for forms in (ratings, voltages, losses, groups):
        row |= data.draw(one_of(forms))
    found = loaded(transformers=table(row)).transformers[0]
    assert (found.mva, found.hv_kv, found.lv_kv, found.ur_pct) == (mva, 66, 20, near(ur))
    assert found.vector_group == "Dyn11"


# Sections: IEC 60228, and ASTM B258 with 1 kcmil = 0.5067 mm².
SIZES = {"95": 95, "240": 240, "630 mm2": 630, "150mm²": 150, "4/0 AWG": 107.2, "#2": 33.63, "350 MCM": 177.3}


@quick
@given(st.data(), one_of(list(SIZES)), one_of(["Cu", "Al"]), one_of(["XLPE", "EPR", "PVC"]))
def test_cables(data, size, metal, insulation):
    counts = {"{}": 1, "3x{}": 1, "3x(1x{})": 1, "3-1/C {}": 1, "2x(3x{})": 2, "3x(2x{})": 2, "2(3x1x{})": 2}
    counts |= {"3,5x{}": 1, "2 sets of 3x{}": 2, "2//3x{}": 2}
    form = data.draw(one_of(list(counts)))
    parts = data.draw(st.permutations([form.format(size), metal, insulation, "12/20 kV"]))
    apart = {"Sección": form.format(size), "Material": metal, "Aislamiento": insulation}
    cells = data.draw(
        one_of([{"Cable": " ".join(parts)}, {"Tipo de cable": ", ".join(parts).upper()}, apart])
    )
    project = loaded(lines=table({**LINE, "x1_ohm_km": 0.1, **cells}))
    found = project.conductor[project.lines[0].conductor]
    assert (found.section_mm2, found.material, found.insulation) == (
        SIZES[size],
        metal.lower(),
        insulation.lower(),
    )
    assert project.lines[0].parallel == counts[form]
    assert found.r_ohm_km * SIZES[size] == pytest.approx({"Cu": 17.24, "Al": 28.26}[metal], rel=0.1)


@quick
@given(st.data())
def test_bare_conductors(data):
    names = {"LA-56": "LA 56|LA56|47-AL1/8-ST1A", "ACSR-4/0": "4/0 ACSR|ACSR #4/0 AWG|Penguin|ACSR 4/0 6/1"}
    names |= {"ACSR-336.4": "336.4 MCM ACSR|ACSR 336 26/7|Linnet", "Cu-2": "2 AWG Cu desnudo|#2 bare copper"}
    meant, typed = spelling(data, names)
    assert loaded(lines=table({**LINE, "x1_ohm_km": 0.4, "Conductor": typed})).lines[0].conductor == meant


@quick
@given(st.data(), st.integers(5, 90), st.integers(5, 60))
def test_impedances(data, r, x):
    r, x = r / 100, x / 100
    per, km = data.draw(one_of([("Ω/km", 1), ("ohm/mi", 1.609344), ("Ω/1000 ft", 0.3048), ("mΩ/m", 1)]))
    first = data.draw(one_of(["R @ 20°C", "R1", "R'", "Rac", "R+", "Resistencia a 20 ºC", "R sec. positiva"]))
    second = data.draw(one_of(["X @ 50 Hz", "XL", "X'", "Reactancia inductiva", "Positive sequence X"]))
    forms = [{f"{first} ({per})": f"{r * km:.7f}", f"{second} [{per}]": f"{x * km:.7f}"}]
    forms += [{f"Z1 ({per})": f"{r * km:.7f}+j{x * km:.7f}"}, {f"Z ({per})": f"{r * km:.7f} + {x * km:.7f}j"}]
    found = loaded(lines=table(LINE | data.draw(one_of(forms)))).lines[0]
    assert (found.r1_ohm_km, found.x1_ohm_km) == (near(r), near(x))


@quick
@given(st.data(), st.integers(1, 3), st.integers(1, 3))
def test_sequences_and_states(data, fast, slow):
    slow = min(slow, 4 - fast)
    forms = [
        "{0}-{1}",
        "{1} lentas + {0} rápidas",
        "{0}R+{1}L",
        "{1}L {0}R",
        "{0} fast, {1} delayed",
        "{0}A{1}B",
    ]
    forms += [
        "Rápidas: {0}, lentas: {1}",
        "{0}I+{1}R",
        "{1} disparos lentos y {0} rápidos",
        "F" * fast + "S" * slow,
    ]
    recloser = {"id": "R", "kind": "recloser", "element": "L1", "bus": "MV"}
    recloser["Secuencia"] = data.draw(one_of(forms)).format(fast, slow)
    states = {
        True: "NC|N.C.|N/C|Cerrado|normally closed|C",
        False: "NA|N.A.|N/A|N.O.|N/O|abierta|Normally Open",
    }
    closed, typed = spelling(data, states)
    header = data.draw(one_of(["Estado", "Normal state", "Posición normal", "NA/NC"]))
    project = loaded(
        buses=SMALL["buses"] + "\nFAR,20",
        devices=table(recloser),
        switches=table({"id": "S", "from_bus": "END", "to_bus": "FAR", header: typed}),
    )
    assert (project.devices[0].sequence, project.switches[0].closed) == ((fast, slow), closed)


@quick
@given(st.data(), st.integers(100, 900), st.integers(70, 95), st.integers(50, 75))
def test_motors_and_loads(data, kva, pf, ratio):
    amperes, kw = kva / math.sqrt(3) / 20, kva * pf / 100
    powers = [{"kVA": kva}, {"kW": f"{kw:.4f}", "cos φ": pf / 100}, {"Corriente (A)": f"{amperes:.6f}"}]
    reactive = {"P (MW)": f"{kw / 1000:.7f}", "Q (kvar)": f"{math.sqrt(kva**2 - kw**2):.4f}"}
    plate = {"CV": f"{kw * 0.95 / 0.7355:.4f}", "FP (%)": pf, "Rend. (%)": 95}
    starts = [
        {"Ip/In": ratio / 10},
        {"LRA (A)": f"{amperes * ratio / 10:.6f}"},
        {"Ia/In": f"{ratio / 10} x In"},
    ]
    motor = data.draw(one_of([powers[0], powers[2], plate])) | data.draw(one_of(starts))
    project = loaded(
        loads=table({"id": "C", "bus": "END"} | data.draw(one_of([*powers, reactive]))),
        motors=table({"Motor": "M", "bus": "END", "kv": 20} | motor),
    )
    assert (project.loads[0].kva, project.motors[0].kva) == (near(kva), near(kva))
    assert project.motors[0].x_pct == near(1000 / ratio)


# As American feeder schedules write them: the count before a size is of wires, and a ground wire is no phase.
@pytest.mark.parametrize(
    ("typed", "kcmil", "parallel"),
    [
        ("(3) 500 kcmil Cu THHN", 500, 1),
        ("2 sets of 3#350 + 1#1/0G Cu THHN", 350, 2),
        ("3#4/0, 1#4 GND Cu XHHW", 211.6, 1),
        ("(2) 4#500 Cu THHN", 500, 2),
        ("3C #2 AWG w/ #6 GND CU XLPE", 66.36, 1),
        ("Drake 795 ACSR, 2 sets", 795, 2),
    ],
)
def test_feeder_schedules(typed, kcmil, parallel):
    found = read_designation(typed, 60)
    assert (found.section_mm2, found.parallel) == (pytest.approx(0.5067 * kcmil, rel=1e-3), parallel)


@pytest.mark.parametrize(
    ("name", "typed", "column"),
    [
        ("lines", "Rzero (ohms/1000 ft)", "r0_ohm_km"),
        ("lines", "Xpos (ohms/1000 ft)", "x1_ohm_km"),
        ("lines", "Qty/Ph", "parallel"),
        ("lines", "Imáx adm. (A)", "ampacity_a"),
        ("sources", "Idefecto a tierra (A)", "sc1_ka"),
        ("motors", "Nº uds.", "count"),
        ("devices", "Int. Rating (kA)", "breaker_ka"),
        ("loads", "Potencia punta (kW)", "kw"),
    ],
)
def test_shortened_headers(name, typed, column):
    assert Glossary().meanings(typed, TABLES[name])[0].column.name == column


def test_shortened_cells():
    project = loaded(
        lines=table(LINE | {"x1_ohm_km": 0.1, "Size": "#2", "Cond.": "CU", "Insul.": "THHN"}),
        motors=table({"id": "M", "bus": "END", "kv": 20, "kva": 500, "x_pct": 17, "Arrancador": "E-T"}),
        devices=RELAY.format(400, 5),
        settings="Relé,I>> (A),Io>> (A),To>> (s)\nR,Anulado,200,0.1",
    )
    conductor, (phase, earth) = project.conductors[0], project.settings
    assert (conductor.material, conductor.insulation, project.motors[0].starter) == (
        "cu",
        "pvc",
        "star-delta",
    )
    assert (phase.curve, earth.function, earth.delay_s) == ("OFF", "50N", 0.1)


@pytest.mark.parametrize(
    ("typed", "ohm"), [("400 A, 10 s", 20_000 / math.sqrt(3) / 400), ("6 Ω", 6), ("Solid", 0)]
)
def test_a_neutral_resistor_passes_its_rated_current_at_the_phase_voltage(typed, ohm):
    row = UNIT | {"mva": 10, "hv_kv": 66, "lv_kv": 20, "NGR": typed}
    assert loaded(transformers=table(row)).transformers[0].lv_neutral_r_ohm == near(ohm)


def test_two_sides_of_the_power_triangle_give_the_power_factor():
    project = loaded(
        loads="id,bus,kVA,kvar\nC,END,500,300", generators="id,bus,kVA,kW,kv,x1_pct\nG,END,1000,950,20,15"
    )
    assert (project.loads[0].pf, project.generators[0].pf) == (near(4 / 5), near(0.95))
