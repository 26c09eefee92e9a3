"""Currents that decay, and generation on a feeder."""

import math

import pytest
from pytest import approx

import protstudy
from protstudy.faults import Solver
from protstudy.operation import operate
from tests.feeder import assert_worded, check, setting
from tests.support import case, write_project

RATED_A = 1000 / (math.sqrt(3) * 0.4)
PLAIN = f"R,51,IEC-SI,{1.5 * RATED_A},0.1,\nR,50,OFF,,,\nR,51N,OFF,,,\nR,50N,OFF,,,"
HEADER = "device,function,curve,pickup_a,dial,delay_s\n"


def island(folder, decay, settings):
    """Example G2 of tests/faults/test_sources.py, alone on its bus."""
    columns = "x_transient_pct,x_synchronous_pct,t_subtransient_s,t_transient_s,excitation"
    tables = {
        "buses": "id,kv\nA,0.4",
        "generators": f"id,bus,mva,kv,x1_pct,earthed,{columns}\nG,A,1,0.4,15,yes,{decay}",
        "loads": "id,bus,kva\nL,A,500",
        "devices": "id,kind,element,bus\nR,relay,G,A",
    }
    return protstudy.run(protstudy.load(write_project(folder, settings=HEADER + settings, **tables)))


@pytest.mark.parametrize(
    ("excitation", "restrained", "time_s"),
    [("constant", True, 1.375), ("constant", False, None), ("shunt", True, None)],
)
def test_g2_trips_when_its_timer_has_gone_the_whole_way(tmp_path, excitation, restrained, time_s):
    """The times are ∫dt/t(M) = 1 on G2's decrement from no load, integrated finely."""
    more = f"\nR,51V,IEC-SI,{1.5 * RATED_A},0.1," * restrained
    study = island(tmp_path, f"25,250,0.015,0.15,{excitation}", PLAIN + more)
    events = operate(study.project, study.protection, "3ph", "A", case="min").events
    assert [event.time_s for event in events if event.kind == "trip"] == approx(
        [time_s] if time_s else [], rel=0.02
    )
    assert (check(study, "clearing:R").verdict == "pass") == bool(time_s)
    assert_worded(study)


def test_a_machine_of_unknown_decay_leaves_a_delayed_stage_not_checked(tmp_path):
    assert check(island(tmp_path, ",,,,", PLAIN), "clearing:R").verdict == "not-checked"


def test_an_existing_relay_is_only_offered_its_51v(tmp_path):
    study = island(tmp_path, "25,250,0.015,0.15,constant", PLAIN)
    assert (setting(study, "R", "51V").curve, check(study, "clearing:R").verdict) == ("OFF", "fail")
    (offer,) = (each for each in study.protection.proposals if each.new.function == "51V")
    assert offer.new.pickup_a == approx(1.5 * RATED_A, rel=0.02)
    assert "clearing:R" in offer.remedies


def test_a_motors_infeed_is_gone_before_a_delayed_stage_trips(tmp_path):
    """The grid gives 1,000 A and the motor 1,443 A, for some cycles."""
    tables = {
        "buses": "id,kv\nA,20\nB,20",
        "sources": "id,bus,sc3_ka\nU,A,1",
        "motors": "id,bus,kva,kv,x_pct\nM,A,10000,20,20",
        "lines": "id,from_bus,to_bus,r1_ohm,x1_ohm\nAB,A,B,0,0.001",
        "devices": "id,kind,element,bus\nR,relay,AB,A",
        "settings": HEADER + "R,51,DT,800,,1\nR,50,DT,1500,,0.2",
    }
    study = protstudy.run(protstudy.load(write_project(tmp_path, **tables)))
    trip = operate(study.project, study.protection, "3ph", "B").events[0]
    assert (trip.function, trip.time_s, trip.current_a) == ("51", approx(1), approx(1000, rel=1e-3))


def solar(folder, settings="", **changes):
    tables = {
        name: (case("solar-feeder") / f"{name}.csv").read_text().replace(*pair)
        for name, pair in changes.items()
    }
    header = "device,function,curve,pickup_a,pickup_pu,pickup_hz,delay_s\nREC,51,,380,,,\n"
    folder = write_project(
        folder, base="solar-feeder", settings=header + "\n".join(settings.split()), **tables
    )
    return protstudy.run(protstudy.load(folder))


INTERFACE = "RP,27,DT,,,,{} RP,59,DT,,,, RP,59N,DT,,,, RP,81U,DT,,,, RP,81O,DT,,,,"


@pytest.mark.parametrize(("delay_s", "verdict"), [(1.84, "pass"), (1.85, "fail")])
def test_the_plant_is_off_before_the_reclosure(tmp_path, delay_s, verdict):
    """2 s of dead time, less the breaker's 0.06 s and a margin of 0.1 s."""
    assert check(solar(tmp_path, INTERFACE.format(delay_s)), "reclosing:REC:PV").verdict == verdict


@pytest.mark.parametrize(
    ("settings", "verdict"),
    [
        ("RP,27,DT,,,,", "fail"),
        ("RP,51,,360,,,", "not-checked"),
        (INTERFACE.format("").replace("81U,DT,,,", "81U,DT,,,45"), "fail"),
        (INTERFACE.format("").replace("27,DT,,", "27,DT,,0.1"), "fail"),
    ],
)
def test_an_interface_must_have_every_function_within_the_code(tmp_path, settings, verdict):
    study = solar(tmp_path, settings)
    assert check(study, "islanding:PV").verdict == verdict
    assert_worded(study)


def test_inverters_blind_the_relay_behind_them(tmp_path):
    study = solar(tmp_path)
    blinded = check(study, "sensitivity:REC:blinded")
    alone, helped = (
        Solver(study.project, "day", case).fault(blinded.fault.fault, blinded.fault.at)
        for case in ("min", "min-inverters")
    )
    assert helped.ik_a > alone.ik_a
    assert blinded.current_a == approx(abs(helped.through(("L2", "A"))).max())
    assert blinded.current_a < abs(alone.through(("L2", "A"))).max()


def test_a_healthy_feeder_that_trips_on_the_inverters_fails(tmp_path):
    """They give 262 A to a fault on the other feeder."""
    study = solar(tmp_path, "RS,51,DT,200,,,0.1")
    assert check(study, "overreach:RS:healthy").verdict == "fail"


def test_a_relay_carries_the_whole_export_with_the_load_off(tmp_path):
    assert check(solar(tmp_path), "load:RS").current_a == approx(5000 / (math.sqrt(3) * 13.2))


def test_a_threshold_inside_the_normal_band_fails(tmp_path):
    assert check(solar(tmp_path, "RP,27,DT,,0.99,,1"), "load:RP:normal").verdict == "fail"


def test_the_sequence_of_operation_has_the_plant_off_in_the_first_dead_time(tmp_path):
    study = solar(tmp_path)
    operation = operate(study.project, study.protection, "3ph", "B")
    order = [(event.device, event.kind) for event in operation.events]
    assert order.index(("RP", "open")) < order.index(("REC", "reclose"))
    assert not operation.healthy
