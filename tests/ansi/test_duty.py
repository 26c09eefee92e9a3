"""Duty by ANSI/IEEE C37.010 and C37.13, against published examples and working by hand."""

import math

import pytest

from protstudy.ansi import factors
from tests.arc_flash.boards import definite, study_of
from tests.feeder import check

ANSI = "duty: ansi\n"
# On 100 MVA, X and X/R: grid 0.5 and 18.75, generator 0.48 and 45, motors 3.4 and 30, and 8.5 and 10.
FOUR_BRANCHES = {
    "buses": "id,kv\nB,13.8\nF,13.8",
    "sources": "id,bus,r1_ohm,x1_ohm,r0_ohm,x0_ohm\nU,B,0.050784,0.9522,20,1",
    "generators": "id,bus,mva,kv,x1_pct,r_pct\nG,B,25,13.8,12,0.26667",
    "motors": "id,bus,kva,kv,x_pct,r_x,count,kw,pole_pairs\n"
    "LARGE,B,5000,13.8,17,0.033333,1,4400,2\nMEDIUM,B,200,13.8,17,0.1,10,150,2",
    "lines": "id,from_bus,to_bus,kind\nL,B,F,busbar",
    "devices": "id,kind,element,bus,breaker_s,breaker_ka\nR,relay,L,B,5 cycles,20",
}
# 20 kA at X/R = 10.
LOW_VOLTAGE = {
    "buses": "id,kv\nB,0.48\nF,0.48",
    "sources": "id,bus,sc3_ka,sc1_ka,r_x\nU,B,20,10,0.1",
    "lines": "id,from_bus,to_bus,kind\nL,B,F,busbar",
    "loads": "id,bus,kva\nP,F,100",
}


def near(value, rel=2e-3):
    return pytest.approx(value, rel=rel)


def duty(study, bus, fault="3ph"):
    return study.tables()["duty"].set_index(["bus", "fault"]).loc[bus, fault]


@pytest.mark.parametrize(
    ("x_r", "cycles", "weight", "total", "factor"),
    [  # read off the standard's curves by SKM's A_FAULT, whose manual is quoted in public
        (60, 5, 0, False, 1.167),
        (60, 8, 0, False, 1.180),
        (11.88, 8, 1, False, 1.019),
        (11.88, 8, 0.6778, False, 1.013),
        (11.88, 5, 1, True, 1.030),
    ],
)
def test_the_factors_follow_the_standards_curves(x_r, cycles, weight, total, factor):
    assert factors.interrupting_factor(x_r, cycles, weight, total) == near(factor, 0.011)


def test_the_first_cycle_of_a_published_run():
    assert [13.496 * factors.asymmetry(14.89, 0.5), 13.496 * factors.peak_factor(14.89)] == near(
        [20.519, 34.541], 1e-4
    )


@pytest.mark.parametrize(
    ("ac_decay", "duty_ka"), [("remote", 20.86), ("interpolated", 19.86), ("predominant", 1.052 * 18.068)]
)
def test_four_branches_at_one_bus(ac_decay, duty_ka, tmp_path):
    """By hand: X = 0.22344 and R = 0.007089 in the first cycle, and then 0.23156 and 0.007271."""
    study = study_of(tmp_path, FOUR_BRANCHES, f"{ANSI}criteria: {{ac_decay: {ac_decay}}}")
    found = duty(study, "B")
    assert [found.first_cycle_ka, found.first_cycle_x_r, found.interrupting_ka, found.x_r] == near(
        [18.724, 31.52, 18.068, 31.84]
    )
    assert [found.asymmetrical_ka, found.peak_ka, found.nacd] == near([30.41, 50.45, 0.4631])
    breaking, making = check(study, "breaking:R"), check(study, "making:R")
    assert (breaking.value, breaking.verdict) == (near(duty_ka), "fail" if duty_ka > 20 else "pass")
    assert (making.value, making.limit) == near((50.45, 52))


def test_grainger_and_stevenson_example_8_7(tmp_path):
    """A breaker carries all but its own motor's current, and interrupts more below its rated voltage."""
    network = {
        "buses": "id,kv\nG,13.8\nB,6.9",
        "generators": "id,bus,mva,kv,x1_pct\nG1,G,25,13.8,15",
        "transformers": "id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,vector_group\nT,G,B,25,13.8,6.9,10,Dd0",
        "motors": "id,bus,kva,kv,x_pct,synchronous\n"
        + "\n".join(f"M{n},B,5000,6.9,20,yes" for n in range(4)),
        "devices": "id,kind,element,bus,breaker_ka,rated_kv,range_factor\nA,relay,M0,B,8.9,15.5,2.67",
    }
    study = study_of(tmp_path, network, ANSI)
    working = study.equipment.breakers[0].ansi
    assert duty(study, "B").first_cycle_ka == near(16.735)
    assert [working.closing.first_cycle_ka, working.interrupting.interrupting_ka] == near([14.643, 12.551])
    assert check(study, "breaking:A").limit == near(19.99)
    # With no resistance given, the typical X/R of such machines stands in, and the report says so.
    assert 20 < duty(study, "B").x_r < 45
    assert {name for each in study.duty.assumptions for name in each.subjects} >= {"G1", "T", "M0"}


@pytest.mark.parametrize(
    ("motor", "first", "interrupting"),
    [
        ("1250,2,", 1, 1.5),
        ("1000,2,", 1.2, 3),
        ("300,1,", 1, 1.5),
        ("50,2,", 1.2, 3),
        ("49,2,", math.inf, math.inf),
        ("200,2,yes", 1, 1.5),
    ],
)
def test_a_motor_takes_the_multiples_of_its_class(motor, first, interrupting, tmp_path):
    network = {
        "buses": "id,kv\nB,4.16",
        "sources": "id,bus,sc3_ka,r_x\nU,B,10,0.01",
        # A motor that gives 1 kA.
        "motors": f"id,bus,kva,kv,x_pct,r_x,hp,pole_pairs,synchronous\nM,B,1441.07,4.16,20,0.01,{motor}",
    }
    found = duty(study_of(tmp_path, network, ANSI), "B")
    assert [found.first_cycle_ka, found.interrupting_ka] == near(
        [10 + 1 / first, 10 + 1 / interrupting], 1e-4
    )


def test_at_low_voltage_every_motor_counts_and_no_voltage_factor_does(tmp_path):
    motors = "id,bus,kva,kv,x_pct,r_x,hp,count\nM,B,16.63,0.48,20,0.1,15,10"  # 0.995 kA
    found = duty(study_of(tmp_path, LOW_VOLTAGE, ANSI + "method: iec60909", motors=motors), "B")
    assert found.first_cycle_ka == near(20.995)


def test_an_earth_fault_has_its_own_x_over_r(tmp_path):
    network = {"buses": "id,kv\nB,13.8", "sources": "id,bus,r1_ohm,x1_ohm,r0_ohm,x0_ohm\nU,B,0.05,1,0.02,0.5"}
    found = duty(study_of(tmp_path, network, ANSI), "B", "lg")
    assert [found.interrupting_ka, found.x_r] == near(
        [math.sqrt(3) * 13.8 / math.hypot(2.5, 0.12), 2.5 / 0.12]
    )


@pytest.mark.parametrize(
    ("device", "factor", "outcome"),
    [  # by hand at X/R = 10, from the test X/R of 6.6, 4.9, 3.18 and 1.73
        ("breaker,LSI,22,power", 1.067, "pass"),
        ("breaker,LSI,22,fused-power", 1.153, "fail"),
        ("breaker,TM,22,", 1.133, "fail"),
        ("breaker,TM,25,", 1.133, "pass"),
        ("breaker,TM,20,", 1.261, "fail"),
        ("breaker,TM,10,", 1.488, "fail"),
        ("fuse,gG,200,", 1.153, "pass"),
    ],
)
def test_a_low_voltage_device_is_derated_above_its_test_x_over_r(device, factor, outcome, tmp_path):
    devices = f"id,element,bus,kind,model,breaker_ka,construction\nQ,L,B,{device}"
    found = check(study_of(tmp_path, LOW_VOLTAGE, ANSI, devices=devices), "breaking:Q")
    assert (found.value, found.verdict) == (near(20 * factor), outcome)


def test_ratings_and_ct_classes_are_the_american_ones(tmp_path):
    devices = "id,kind,element,bus,CT ratio,CT class\nR,relay,L,B,,\nRG,relay,G,B,1200:5,C400"
    equipment = study_of(
        tmp_path, FOUR_BRANCHES, ANSI, devices=devices, loads="id,bus,kva\nP,F,9000"
    ).equipment
    breaker = equipment.breakers[0]
    assert (breaker.um_kv, breaker.breaking_ka, breaker.normal_a) == (
        15,
        25,
        1200,
    )  # 20.86 kA needs the next one
    assert [ct.accuracy_class[0] for ct in equipment.cts] == ["C", "C"]
    assert equipment.cts[1].accuracy_class == "C400"
    assert (equipment.switchgear[0].impulse_kv, equipment.switchgear[0].short_time_s) == (95, 2)


@pytest.mark.parametrize(
    ("criteria", "high_a", "low_a", "outcome"),
    [  # NEC 450.3(A): 41.8 A and 1203 A at 5.75 % allow 600 %, and 125 % or the next size, 1600 A
        ("", 250, 1600, "pass"),
        ("", 260, 1600, "fail"),
        ("", 120, 1700, "fail"),
        ("supervised: yes", 250, 3000, "pass"),
        ("supervised: yes", 125, 9000, "pass"),
        ("supervised: yes", 130, 3100, "fail"),
        ("overload_factor: 1.5", 260, 1700, "pass"),
    ],
)
def test_a_transformers_overload_protection_follows_the_nec(criteria, high_a, low_a, outcome, tmp_path):
    network = {
        "buses": "id,kv\nH,13.8\nB,0.48",
        "sources": "id,bus,sc3_ka\nU,H,10",
        "transformers": "id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,vector_group\nT,H,B,1,13.8,0.48,5.75,Dyn1",
        "loads": "id,bus,kva\nP,B,500",
        "devices": "id,kind,element,bus\nRH,relay,T,H\nRL,relay,T,B",
        "settings": definite(RH=(high_a, 0.6), RL=(low_a, 0.2)),
    }
    study = study_of(tmp_path, network, f"{ANSI}criteria: {{{criteria}}}")
    assert check(study, "overload-protection:T").verdict == outcome


def test_a_supply_with_no_x_r_takes_a_high_one(tmp_path):
    study = study_of(tmp_path, {"buses": "id,kv\nB,13.8", "sources": "id,bus,sc3_ka\nU,B,18"}, ANSI)
    assert duty(study, "B").x_r == pytest.approx(30)
    assert [each.subjects for each in study.assumptions if each.message.code == "ansi.assumed.source"] == [
        ("U",)
    ]
