"""The working, matrices and waveforms that the report prints."""

import cmath
import math
import re
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import protstudy
from protstudy.faults import SHUNT_FAULTS, Solver, network_matrices, waveform, work_fault
from protstudy.language import Language
from protstudy.parameters import compute_parameters
from protstudy.project.model import Generator, Switch
from tests.faults.small import PHASE_V, grid, line, project, transformer
from tests.support import case

GENERATOR = Generator(id="G", bus="A", mva=40, kv=20, x1_pct=20, r_pct=1)
TRANSIENT = {"x_transient_pct": 30, "x_synchronous_pct": 150, "t_subtransient_s": 0.03, "t_transient_s": 0.6}


def recalculated(step):
    """What a reviewer gets by typing a step's numbers into a calculator."""
    text = re.sub(r"<(\w+)>", lambda name: f"({step.values[name[1]]!r})", step.numbers)
    text = text.replace(r"\ln\frac", r"\lnfrac").replace(r"\,", "*").replace(r"\cdot", "*")
    for _ in range(6):
        text = re.sub(r"\\sqrt\{([^{}]*)\}", r"*sqrt(\1)", text)
        text = re.sub(r"\^\{([^{}]*)\}", r"^(\1)", text)
        text = re.sub(r"\\lnfrac\{([^{}]*)\}\{([^{}]*)\}", r"log((\1)/(\2))", text)
        text = re.sub(r"\\frac\{([^{}]*)\}\{([^{}]*)\}", r"((\1)/(\2))", text)
    text = re.sub(r"\|([^|]*)\|", r"abs(\1)", text).replace(r"\ln", "log").replace(r"\pi", "*pi")
    text = re.sub(r"(^|[-+*(])\s*\*", r"\1", text).replace("^", "**")
    names = {"sqrt": cmath.sqrt, "log": cmath.log, "pi": math.pi, "e": math.e, "j": 1j, "abs": abs}
    return eval(text, {"__builtins__": {}}, names | {"a": cmath.rect(1, 2 * math.pi / 3)})


def assert_they_add_up(steps):
    assert steps
    for step in steps:
        assert recalculated(step) == approx(step.result, rel=1e-6, abs=1e-7), step
        assert Language("en")(step.label) != Language("es")(step.label)


@pytest.mark.parametrize(
    "name", ["plant", "power-station", "iec-tr", "iec-radial", "four-wire", "earthing", "neutral-shift"]
)
def test_every_step_gives_its_result(name):
    network = protstudy.load(case(name))
    parameters = compute_parameters(network)
    for level in ("max", "min"):
        assert_they_add_up([step for element in network.element for step in parameters.steps(element, level)])
    assert_they_add_up([step for base in parameters.bases for step in base.steps])
    solver = Solver(network)
    for bus in (network.buses[1], network.buses[-1]):
        for kind in SHUNT_FAULTS:
            assert_they_add_up(work_fault(solver.fault(kind, bus.id), network))
            assert_they_add_up(work_fault(solver.fault(kind, bus.id, 3), network))


@pytest.mark.parametrize("phases", ["AB", "AC", "B", "C"])
@pytest.mark.parametrize("group", ["Dyn5", "YNd11"])
def test_the_steps_of_a_fault_on_a_lateral(phases, group):
    elements = (grid("H", 1 + 9j), transformer(group), line("AB", phases=phases))
    network = project({"H": 110, "A": 20, "B": 20}, *elements)
    for kind in ("ll", "llg") if len(phases) == 2 else ("lg",):
        assert_they_add_up(work_fault(Solver(network).fault(kind, "B"), network))


def test_matrices_of_a_small_network():
    """On 100 MVA the grid is j0.1, the transformer j0.5 with a ratio of 1.05, and the line j0.25."""
    tie = Switch(id="W", from_bus="B", to_bus="C")
    elements = (grid("H", 12.1j), transformer("YNd11", lv_kv=21), line("AB"), tie)
    positive, _, zero = network_matrices(project({"H": 110, "A": 20, "B": 20, "C": 20}, *elements))
    assert (positive.nodes, positive.branches) == (("H", "A", "B=C"), ("GRID", "T", "AB"))
    assert positive.incidence == approx(np.array([[1, 0, 0], [1, -1 / 1.05, 0], [0, 1, -1]]))
    susceptance = [[12, -2 / 1.05, 0], [-2 / 1.05, 2 / 1.05**2 + 4, -4], [0, -4, 4]]
    assert positive.admittance_pu == approx(-1j * np.array(susceptance))
    assert positive.impedance_pu @ positive.admittance_pu == approx(np.eye(3))
    assert (zero.nodes, zero.left_out, zero.impedance_pu[0, 0]) == (("H",), ("A", "B", "C"), approx(1j / 12))


def test_far_from_generators_only_the_offset_decays():
    wave = waveform(project("A", grid("A", 0.1 + 1j)), "3ph", "A")
    crest, turn = 2**0.5 * PHASE_V / math.hypot(0.1, 1), 100 * np.pi * wave.time_s
    assert wave.total_a == approx(crest * (np.exp(-0.1 * turn) - np.cos(turn)), abs=1e-6)
    assert wave.peak_a == approx(wave.ip_a, rel=0.01)
    assert [note.code for note in wave.notes] == ["fault_note.wave.far"]


@pytest.mark.parametrize("outside_ohm", [0, 1])
def test_near_a_generator_the_ac_part_follows_the_classical_three_stages(outside_ohm):
    """The machine's 20 %, 30 % and 150 % are 2, 3 and 15 Ω."""
    generator = replace(GENERATOR, r_pct=0, **TRANSIENT)
    wave = waveform(project("AB", generator, line("AB", outside_ohm * 1j)), "3ph", "B")
    x_sub, x_transient, x_steady = (x + outside_ohm for x in (2, 3, 15))
    fast_s, slow_s = 0.03 * 3 / 2 * x_sub / x_transient, 0.6 * 15 / 3 * x_transient / x_steady
    expected = (1 / x_sub - 1 / x_transient) * np.exp(-wave.time_s / fast_s) + 1 / x_steady
    expected += (1 / x_transient - 1 / x_steady) * np.exp(-wave.time_s / slow_s)
    assert wave.decays
    assert wave.rms_a == approx(PHASE_V * expected)
    assert_they_add_up(wave.steps)


def test_a_near_generator_without_transient_data_is_named():
    wave = waveform(project("A", GENERATOR), "ll", "A")
    assert not wave.decays
    assert "No transient data were given for G" in Language("en")(wave.notes[0])
    assert_they_add_up(wave.steps)
