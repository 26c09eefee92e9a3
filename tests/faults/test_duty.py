"""Peak, thermal and breaking currents and IEC 60909's special cases, derived from its formulas."""

import math
from dataclasses import replace

import pytest
from pytest import approx

from protstudy.faults import X_R_LIMIT, Solver, fault_levels, study_faults
from protstudy.project.model import Generator, Load, Motor
from tests.faults.small import PHASE_V, grid, line, project, transformer

GENERATOR = Generator(id="G", bus="A", mva=40, kv=20, x1_pct=20, pf=0.8)
KG = 1.1 / (1 + 0.2 * 0.6)


def iec(buses, *elements, **options):
    return project(buses, *elements, method="iec60909", **options)


def kappa(r_x):
    return 1.02 + 0.98 * math.exp(-3 * r_x)


def test_a_single_path():
    row = fault_levels(project("A", grid("A", 0.3 + 1j), fault_duration_s=0.2)).iloc[0]
    ik_ka, log = PHASE_V / math.hypot(0.3, 1) / 1000, math.log(kappa(0.3) - 1)
    assert (row.ik_ka, row.x_r, row.sk_mva) == approx((ik_ka, 1 / 0.3, 3**0.5 * 20 * ik_ka))
    assert row.ip_ka == approx(kappa(0.3) * 2**0.5 * ik_ka)
    assert row.ith_ka == approx(ik_ka * math.sqrt(1 + (math.exp(40 * log) - 1) / (20 * log)))


def test_with_no_resistance_the_offset_never_decays():
    row = fault_levels(project("A", grid("A"))).iloc[0]
    assert (row.x_r, row.ip_ka / row.ik_ka, row.ith_ka / row.ik_ka) == approx((X_R_LIMIT, 2 * 2**0.5, 3**0.5))


def test_unlike_paths_in_parallel_take_method_c_in_the_classical_method_too():
    result = Solver(project("A", grid("A", 0.02 + 1j), grid("A", 1 + 1j, name="OTHER"))).fault("3ph", "A")
    slow = 1 / (1 / (0.02 + 0.4j) + 1 / (1 + 0.4j))
    assert result.kappa == approx(kappa(0.4 * slow.real / slow.imag))


def test_a_classical_earth_fault_has_the_peak_of_its_own_loop():
    assert Solver(project("A", grid("A", 1j, 3 + 1j))).fault("lg", "A").kappa == approx(kappa(1))


def test_iec_ignores_loads_and_emfs():
    network = iec("A", grid("A", emf_kv=25), Load(id="P", bus="A", kva=90_000), loads_in_faults=True)
    assert Solver(network).fault("3ph", "A").ik_a == approx(1.1 * PHASE_V)


@pytest.mark.parametrize(("tolerance_pct", "factors"), [(6, (1.05, 0.95)), (10, (1.10, 0.90))])
def test_low_voltage_factors(tolerance_pct, factors):
    network = iec({"A": 0.4}, grid("A"), lv_tolerance_pct=tolerance_pct)
    found = [Solver(network, case=case).fault("3ph", "A").ik_a * 3**0.5 / 400 for case in ("max", "min")]
    assert found == approx(factors)


def test_the_minimum_case_has_no_corrections_and_no_motors():
    network = iec("A", GENERATOR, Motor(id="M", bus="A", kva=5000, kv=20, x_pct=20))
    assert Solver(network, case="min").fault("3ph", "A").ik_a == approx(PHASE_V / 2)
    assert Solver(network).fault("3ph", "A").ik_a == approx(1.1 * PHASE_V * (1 / (2 * KG) + 1 / 16))
    assert [(f.element, f.name, f.value) for f in study_faults(network).factors] == [("G", "KG", approx(KG))]


@pytest.mark.parametrize(
    ("delay_s", "mu"),
    [
        (0.02, lambda r: 0.84 + 0.26 * math.exp(-0.26 * r)),
        (0.075, lambda r: (0.71 + 0.51 * math.exp(-0.30 * r) + 0.62 + 0.72 * math.exp(-0.32 * r)) / 2),
        (1.0, lambda r: 0.56 + 0.94 * math.exp(-0.38 * r)),
    ],
)
def test_a_generator_on_a_path_of_its_own_breaks_mu_times_its_share(delay_s, mu):
    network = iec("AB", GENERATOR, line("AB", 1j), grid("B", 4j), min_time_delay_s=delay_s)
    share_a = 1.1 * PHASE_V / (2 * KG + 1)
    result = Solver(network).fault("3ph", "B")
    assert result.ibreak_a == approx(1.1 * PHASE_V / 4 + mu(share_a / (40_000 / 20 / 3**0.5)) * share_a)
    unbalanced = Solver(network).fault("ll", "B")
    assert unbalanced.ibreak_a == unbalanced.ik_a


def test_a_motor_behind_its_own_transformer_also_loses_by_q():
    motor = Motor(id="M", bus="A", kva=5000, kv=20, x_pct=20, kw=4000, pole_pairs=2)
    result = Solver(iec({"H": 110, "A": 20}, grid("H", 10j), transformer("Dyn11"), motor)).fault("3ph", "H")
    own_a = 1.1 * PHASE_V / (16 + 2 * 0.95 * 1.1 / 1.06)
    left = (0.62 + 0.72 * math.exp(-0.32 * own_a / (5000 / 20 / 3**0.5))) * (0.57 + 0.12 * math.log(2))
    assert result.ibreak_a == approx(1.1 * 5.5 * PHASE_V / 10 + left * own_a / 5.5)


def test_a_distant_generator_does_not_decay():
    result = Solver(iec("AB", GENERATOR, line("AB", 10j))).fault("3ph", "B")
    assert result.ibreak_a == approx(result.ik_a)


def test_faults_outside_a_unit_at_its_generator_and_among_its_auxiliaries():
    unit = (replace(GENERATOR, unit_transformer="T"), transformer("YNd5", on_load_taps=True))
    auxiliaries = transformer("Dyn11", "AUX", "A", "X", mva=10, hv_kv=20, lv_kv=10)
    network = iec({"H": 110, "A": 20, "X": 10}, grid("H", 30.25j), *unit, auxiliaries)
    levels = fault_levels(network).query("fault == '3ph'").set_index("bus").ik_ka * 1000 / (1.1 * PHASE_V)
    ks, kts, kt = 1.1 / (1 + 0.1 * 0.6), 1.1 / (1 - 0.1 * 0.6), 0.95 * 1.1 / 1.06
    assert levels["H"] == approx((1 + 1 / (ks * 4)) / 5.5)
    assert levels["A"] == approx(1 / (2 * KG) + 1 / 3)
    assert levels["X"] == approx(2 / (1 / (1 / (2 * KG) + 1 / (2 * kts + 1)) + 4 * kt))
    factors = {(factor.element, factor.name): factor.value for factor in study_faults(network).factors}
    expected = {("G", "KS"): ks, ("T", "KS"): ks, ("AUX", "KT"): kt, ("G", "KG,S"): KG, ("T", "KT,S"): kts}
    assert factors == approx(expected)
