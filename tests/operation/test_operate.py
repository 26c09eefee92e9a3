"""Whole sequences on networks whose currents follow from a few lines of arithmetic."""

import math

import pytest

import protstudy
from protstudy.faults import FaultError
from protstudy.language import Language, available
from protstudy.operation import operate, with_backup
from tests.support import example, write_project

E = 20_000 / math.sqrt(3)
SETTINGS = "device,function,curve,pickup_a,dial,delay_s\n"


def settings(**dials):
    """IEC very inverse from 200 A, and no other function."""
    return SETTINGS + "".join(
        f"{name},51,IEC-VI,200,{dial},\n" + "".join(f"{name},{f},OFF,,,\n" for f in ("50", "51N", "50N"))
        for name, dial in dials.items()
    )


def very_inverse(dial, current_a):
    return 13.5 * dial / (current_a / 200 - 1)


def study_of(folder, **tables):
    tables = {
        "buses": "id,kv\nS,20\nA,20\nB,20",
        "sources": "id,bus,r1_ohm,x1_ohm,r0_ohm,x0_ohm\nGRID,S,0,2,0,2",
        **tables,
    }
    return protstudy.run(protstudy.load(write_project(folder, **tables)))


def feeder(folder, up=0.3, down=0.1, **tables):
    tables = {
        "lines": "id,from_bus,to_bus,r1_ohm,x1_ohm,r0_ohm,x0_ohm\nL1,S,A,0,2,0,2\nL2,A,B,0,4,0,4",
        "devices": "id,kind,element,bus\nUP,relay,L1,S\nDOWN,relay,L2,A",
        "settings": settings(UP=up, DOWN=down),
        **tables,
    }
    return study_of(folder, **tables)


def test_a_radial_fault_and_its_backup(tmp_path):
    study = feeder(tmp_path)
    first = operate(study.project, study.protection, "3ph", "B")
    assert (first.outcome, first.opened, first.dead_buses, first.healthy) == (
        "cleared",
        ("DOWN",),
        ("B",),
        (),
    )
    assert first.cleared_s == pytest.approx(very_inverse(0.1, E / 8) + 0.06)
    backup = with_backup(study.project, study.protection, first).backup
    assert (backup.failing, backup.opened, backup.healthy) == (("DOWN",), ("UP",), ())
    assert backup.dead_buses == ("A", "B")
    assert backup.cleared_s == pytest.approx(very_inverse(0.3, E / 8) + 0.06)


def test_a_backup_that_is_too_fast_is_a_healthy_branch_tripped(tmp_path):
    study = feeder(tmp_path, up=0.1, down=0.3)
    assert operate(study.project, study.protection, "ll", "L2@50").healthy == ("UP",)


def test_faults_that_nothing_clears(tmp_path):
    study = feeder(tmp_path)
    for kind, at, ohm in (("3ph", "S", 0), ("lg", "B", 100)):
        operation = operate(study.project, study.protection, kind, at, ohm=ohm)
        assert (operation.outcome, operation.events, operation.cleared_s) == ("uncleared", (), None)
        assert with_backup(study.project, study.protection, operation).backup is None


def test_a_motor_feeds_a_fault_but_does_not_keep_it_alive(tmp_path):
    study = feeder(tmp_path, motors="id,bus,kva,kv,x_pct\nM,B,500,20,20")
    operation = operate(study.project, study.protection, "3ph", "A")
    assert (operation.outcome, operation.opened) == ("cleared", ("UP",))


def test_a_generator_does(tmp_path):
    study = feeder(tmp_path, generators="id,bus,mva,kv,x1_pct\nG,B,10,20,15")
    assert operate(study.project, study.protection, "3ph", "A").opened == ("DOWN", "UP")
    assert operate(study.project, study.protection, "3ph", "B").outcome == "uncleared"


def test_the_far_end_of_parallel_lines_trips_only_after_the_near_end(tmp_path):
    study = study_of(
        tmp_path,
        buses="id,kv\nS,20\nA,20",
        lines="id,from_bus,to_bus,r1_ohm,x1_ohm,r0_ohm,x0_ohm\nL1,S,A,0,4,0,4\nL2,S,A,0,4,0,4",
        devices="id,kind,element,bus,directional\n"
        "S1,relay,L1,S,no\nS2,relay,L2,S,no\nA1,relay,L1,A,yes\nA2,relay,L2,A,yes",
        settings=settings(S1=0.4, S2=0.4, A1=0.1, A2=0.05),
    )
    operation = operate(study.project, study.protection, "3ph", "L1@0")
    assert (operation.opened, operation.dead_buses, operation.healthy) == (("S1", "A1"), (), ())
    assert operation.cleared_s == pytest.approx(very_inverse(0.4, E / 2) + very_inverse(0.1, E / 10) + 0.12)


def test_an_open_conductor_that_no_function_detects(tmp_path):
    study = feeder(tmp_path, loads="id,bus,kva,pf\nP,B,1000,0.9")
    operation = operate(study.project, study.protection, "open1", "L2")
    assert [message.code for message in operation.summary] == ["operation.summary.open-stays"]


def test_a_place_out_of_service_draws_no_current(tmp_path):
    study = feeder(tmp_path, study="format: 1\nfrequency_hz: 50\nscenarios: {all: {}, cut: {open: [L2]}}")
    assert operate(study.project, study.protection, "3ph", "B", "cut").outcome == "no-current"


def test_distribution_transformers_fuses_take_no_part(tmp_path):
    study = study_of(
        tmp_path,
        lines="id,from_bus,to_bus,r1_ohm,x1_ohm\nL1,S,A,0,2\nL2,A,B,0,4",
        loads="id,bus,kva,pf\nP,B,100,0.9",
        distribution_transformers="id,bus,kva,phases,connection\nU,B,100,ABC,three-phase",
    )
    for kind, at in (("3ph", "B"), ("open1", "L2")):
        assert operate(study.project, study.protection, kind, at).outcome == "uncleared"


def test_an_unknown_failing_device_is_refused(tmp_path):
    study = feeder(tmp_path)
    with pytest.raises(FaultError):
        operate(study.project, study.protection, "3ph", "B", failing=["NOBODY"])


@pytest.mark.parametrize(
    ("name", "why"),
    [("plant", "margin.pass"), ("ring", "two-ended"), ("ring", "asked"), ("cerro8", "reclosing")],
)
def test_the_examples_show_their_governing_faults_in_every_language(name, why):
    study = example(name)
    assert len(study.operations) <= 8 + len(study.project.options.details)
    assert f"operation.why.{why}" in [operation.why.code for operation in study.operations]
    for language in map(Language, available()):
        for operation in study.operations:
            assert operation.backup.failing
            for each in (operation, operation.backup):
                messages = (operation.why, *each.summary, *(event.message for event in each.events))
                assert all("—" not in language(message) for message in messages)
