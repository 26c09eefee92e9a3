"""87T, 87N, 51G, 59N and directional earth stages."""

import math

import numpy as np
import pytest
from pytest import approx

import protstudy
from protstudy.devices.functions import DIFFERENTIAL
from protstudy.devices.stages.differential import BiasedDifferential, Side, stabilising_voltage_v
from tests.feeder import assert_worded, check, setting
from tests.support import write_project

HEADER = "device,function,curve,pickup_a,delay_s,direction,pickup_pu,slope_pct,high_set_pu\n"


def run(folder, settings, **tables):
    rows = (row + "," * (HEADER.count(",") - row.count(",")) for row in settings.split())
    study = protstudy.run(protstudy.load(write_project(folder, settings=HEADER + "\n".join(rows), **tables)))
    assert_worded(study)
    return study


def substation(folder, settings="", group="Dyn1", ohm=6):
    """5 MVA at 20/10.5 kV with CTs of 200 and 300 A, as in ABB's 615 series manual."""
    return run(
        folder,
        settings,
        buses="id,kv\nS,20\nA,10.5",
        sources="id,bus,sc3_ka\nU,S,8",
        transformers=f"id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,vector_group,lv_neutral_r_ohm\nT,S,A,5,20,10.5,6,{group},{ohm}",
        loads="id,bus,kva\nL,A,4000",
        devices="id,kind,element,bus,ct_primary_a\nRH,relay,T,S,200\nRL,relay,T,A,300",
    )


def test_the_published_matching_factors(tmp_path):
    (unit,) = substation(tmp_path).protection.differentials
    assert [side.rated_a for side in unit.stage.sides] == approx([144.3, 274.9], abs=0.05)
    factors = [side.matching_factor(ct_a) for side, ct_a in zip(unit.stage.sides, (200, 300), strict=True)]
    assert factors == approx([1.386, 1.091], abs=5e-4)


def test_the_characteristic_of_the_sel_387():
    """With 25 % and 50 % about a knee of 3, a restraint of 5 trips above 1.75."""
    shape = {"slope_pct": 25, "second_slope_pct": 50, "knee_pu": 3, "high_set_pu": 10}
    stage = BiasedDifferential(DIFFERENTIAL, "DT", 0.3, sides=(), **shape)
    assert stage.threshold_pu(np.array([0.5, 2, 5, 40])) == approx([0.3, 0.5, 1.75, 10])


def test_dyn1_and_dyn11_subtract_opposite_phases():
    currents = np.array([[3 + 1j], [-2j], [0.5]])
    for clock, other in ((1, 1), (11, 2)):
        matched = Side("R", ("T", "A"), 1, 1.0, clock).matched_pu(currents)
        assert matched[0] == approx((currents[0] - currents[other]) / math.sqrt(3))


def test_the_published_stabilising_voltage():
    """MiCOM P14x: 90 MVA at 132 kV and 5 %, with CTs of 400/1 and 0.5 Ω, and leads of 0.98 Ω."""
    assert stabilising_voltage_v(394 / 0.05, 400, 0.5, 0.98) == approx(48.4, abs=0.1)


@pytest.mark.parametrize("group", ["Dyn1", "Dyn5", "Dyn11", "YNyn0"])
def test_an_outside_fault_gives_no_differential_but_the_errors(tmp_path, group):
    study = substation(tmp_path, group=group, ohm=0)
    restraint_pu, false_pu = study.protection.differentials[0].outside_pu
    assert false_pu == approx(restraint_pu * (2 * 5 / 195 + 0.1 + 0.05), abs=1e-6)
    assert {each.verdict for each in study.findings if each.check == "differential"} == {"pass"}


@pytest.mark.parametrize(
    ("row", "failed"),
    [
        ("RH,87T,DT,,,,,12", "differential:T:stability"),
        ("RH,87T,DT,,,,,,6", "differential:T:inrush"),
        ("RH,87T,DT,,2", "differential:T:range"),
        ("RH,87T,DT,,,,1.9", "differential:T:range"),
        ("RH,87N,DT,800", "differential:T:earth"),
        ("RH,51N RH,51G,DT,900,1", "sensitivity:RH:faint"),
        ("RH,51N RH,51G,DT,100,0.1", "margin:RH:RL"),
    ],
)
def test_spoiled_settings_fail(tmp_path, row, failed):
    assert check(substation(tmp_path, row), failed).verdict == "fail"


def test_a_resistor_calls_for_51g_and_87n(tmp_path):
    study = substation(tmp_path)
    assert setting(study, "RH", "51G").pickup_a == 98  # a tenth of 6,062 V over 6 Ω and j1.4 Ω
    assert [check(study, name).verdict for name in ("sensitivity:RH:faint", "differential:T:earth")] == [
        "pass"
    ] * 2


def isolated(folder, settings="", directional="yes", **more):
    """30 A of charging current at 20 kV, of which 6 A are C1's own."""
    uf = [current_a / (3 * 100 * math.pi * 20_000 / math.sqrt(3)) * 1e6 for current_a in (6, 24)]
    return run(
        folder,
        settings,
        buses="id,kv\nH,66\nA,20\nB,20\nC,20",
        sources="id,bus,sc3_mva\nU,H,1500",
        transformers="id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,vector_group\nT,H,A,4,66,20,1.6,YNd11",
        lines=f"id,from_bus,to_bus,length_km,r1_ohm,x1_ohm,c0_uf_km\nC1,A,B,1,0.1,0.1,{uf[0]}\nC2,A,C,1,0.1,0.1,{uf[1]}",
        loads="id,bus,kva\nLB,B,500\nLC,C,500",
        devices=f"id,kind,element,bus,directional\nIN,relay,T,A,no\nR1,relay,C1,A,{directional}\nR2,relay,C2,A,yes",
        **more,
    )


def test_an_isolated_network_gets_sin_phi_stages_and_a_59n_behind_them(tmp_path):
    study = isolated(tmp_path)
    earth = setting(study, "R1", "51N")
    assert (earth.curve, earth.delay_s, earth.direction, earth.polarisation) == ("DT", 0.1, "forward", "sin")
    assert check(study, "sensitivity:R1:earth").current_a == approx(24 * math.cos(math.radians(2)), rel=5e-3)
    assert setting(study, "IN", "59N").delay_s >= earth.delay_s + 0.3
    assert check(study, "sensitivity:IN:faint").verdict == "pass"


@pytest.mark.parametrize(
    ("row", "directional", "name", "verdict"),
    [
        ("R1,67N,DT,2,0.2", "no", "sensitivity:R1:earth", "pass"),
        ("R1,51N,DT,2,0.2,reverse R1,50N,OFF", "no", "sensitivity:R1:earth", "fail"),
        ("R1,67N,DT,2,0.03", "no", "overreach:R1:transient", "fail"),
        ("IN,59N,DT,,0.2", "yes", "overreach:IN:voltage", "fail"),
        ("IN,59N,DT,,,,0.9", "yes", "sensitivity:IN:faint", "fail"),
    ],
)
def test_given_earth_stages(tmp_path, row, directional, name, verdict):
    assert check(isolated(tmp_path, row, directional), name).verdict == verdict


def test_a_wattmetric_stage_sees_the_active_part_alone(tmp_path):
    """A coil of 30 A with 1.5 A of losses: R1 carries 6 A, and 1.5 A of it is active."""
    coil = "id,bus,neutral_r_ohm,neutral_x_ohm\nP,A,19.2,384"
    study = isolated(tmp_path, "R1,51N,DT,3,0.5", earthing=coil)
    found = check(study, "sensitivity:R1:earth")
    assert (found.verdict, found.current_a) == ("fail", approx(1.5 - 6 * math.sin(math.radians(2)), rel=0.05))


def test_51g_on_a_feeder_is_still_its_residual_stage(tmp_path):
    assert setting(isolated(tmp_path, "R1,51G,DT,2,0.2"), "R1", "51N").pickup_a == 2
