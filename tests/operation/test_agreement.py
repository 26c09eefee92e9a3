"""Damage and the sequence of operation tell one story. tests/feeder.py derives the currents."""

import pytest
from typer.testing import CliRunner

from protstudy.cli import app
from protstudy.faults import FaultError
from protstudy.operation import operate, with_backup
from tests.feeder import TABLES, check, study_of

RECLOSER = "UP,51,DT,400,,1.5,2 UP,50,DT,400,,0.05,2 UP,51N,OFF,,,, UP,50N,OFF,,,,"
FLAT_FUSE = "id,limit,current_a,time_s\nX,min,200,0.4\nX,min,9000,0.4\nX,max,250,0.5\nX,max,9000,0.5"
UNITS = "id,bus,kva,phases,connection,uk_pct\nT,B,400,ABC,three-phase,4\nU,B,100,ABC,three-phase,"


@pytest.mark.parametrize(
    ("kind", "settings", "lasts_s"),
    [
        # Each fast trip leaves 0.05/0.5 of the way in the fuse, of which it keeps 35 % over a second.
        ("fuse", "DOWN,fuse,X,,,,", 2 * 0.05 + 0.5 * (1 - (0.1 * 0.35 + 0.1) * 0.35)),
        ("relay", "DOWN,51,DT,100,,0.3, DOWN,50,OFF,,,, DOWN,51N,OFF,,,, DOWN,50N,OFF,,,,", 2 * 0.05 + 0.36),
        ("sectionalizer", "DOWN,sectionalizer,,100,,,3", 2 * 0.05 + 1.5),
    ],
)
def test_the_fast_trips_upstream_count_toward_damage(tmp_path, kind, settings, lasts_s):
    devices = f"id,kind,element,bus\nUP,recloser,SA,S\nDOWN,{kind},AB,A"
    study = study_of(tmp_path, devices=devices, curves=FLAT_FUSE, settings=f"{RECLOSER} {settings}")
    damage = check(study, "conductor-damage:AB")
    assert damage.value == pytest.approx(lasts_s)
    operation = operate(study.project, study.protection, damage.fault.fault, damage.fault.at)
    assert operation.fault_s == pytest.approx(lasts_s)


def test_a_fuse_is_chosen_to_protect_its_line_with_those_trips_counted(tmp_path):
    # 25 mm² stands (128.5 × 25 / 2887)² = 1.24 s. X-100 alone takes 1.2 s, and 1.25 s after two fast trips.
    rows = [
        f"X-{size},{edge},{a},{t}"
        for size, clear_s in ((100, 1.2), (125, 1.1))
        for edge, t in (("min", 1), ("max", clear_s))
        for a in (3 * size, 9000)
    ]
    tables = {
        "curves": "\n".join(["id,limit,current_a,time_s", *rows]),
        "lines": TABLES["lines"].replace("B,BIG", "B,THIN"),
        "devices": "id,kind,element,bus,model\nUP,recloser,SA,S,\nDOWN,fuse,AB,A,X",
    }
    study = study_of(tmp_path, settings=RECLOSER, **tables)
    assert study.protection.devices["DOWN"].link.curve == "X-125"
    assert check(study, "conductor-damage:AB").verdict == "pass"


@pytest.fixture(scope="module")
def with_units(tmp_path_factory):
    folder = tmp_path_factory.mktemp("units")
    return folder, study_of(
        folder,
        distribution_transformers=UNITS,
        curves=FLAT_FUSE.replace("200,", "50,").replace("250,", "60,"),
        settings="T,fuse,X,,,,",
    )


@pytest.mark.parametrize(
    ("kind", "at", "current_a"),
    # 4 % of 400 kVA is 40 Ω at 20 kV, behind 8 Ω. An earth fault puts 1/√3 of that in two primary lines.
    [("3ph", "T@hv", 11547 / 8), ("3ph", "T@lv", 11547 / 48), ("lg", "T@lv", 11547 / 48 / 3**0.5)],
)
def test_a_distribution_transformers_fuse_clears_its_faults(with_units, kind, at, current_a):
    _, study = with_units
    operation = with_backup(
        study.project, study.protection, operate(study.project, study.protection, kind, at)
    )
    melt, *_ = (event for event in operation.events if event.device == "T")
    assert (melt.kind, melt.current_a) == ("melt", pytest.approx(current_a, rel=1e-4))
    assert (operation.opened, operation.cleared_s, operation.dead_buses) == (("T",), pytest.approx(0.5), ())
    assert (operation.backup.opened, operation.backup.dead_buses) == (("DOWN",), ("B",))


@pytest.mark.parametrize(("kind", "at", "ohm"), [("ll", "T@lv", 0), ("3ph", "T@lv", 5), ("3ph", "U@lv", 0)])
def test_a_secondary_fault_that_is_not_modelled_is_refused(with_units, kind, at, ohm):
    _, study = with_units
    with pytest.raises(FaultError, match="uk_pct"):
        operate(study.project, study.protection, kind, at, ohm=ohm)


def test_the_command_follows_a_fault_on_the_secondary(with_units):
    said = CliRunner().invoke(
        app, ["fault", str(with_units[0]), "--type", "3ph", "--at", "T@lv", "--lang", "en"]
    )
    assert said.exit_code == 0
    assert "on the secondary of T" in said.output
    assert "Fuse T begins to melt, at 241 A." in said.output


@pytest.mark.parametrize(("kind", "at"), [("3ph", "T"), ("3ph", "T@bt"), ("open1", "T@hv")])
def test_a_wrong_side_of_a_unit_is_told_the_right_ones(with_units, kind, at):
    _, study = with_units
    with pytest.raises(FaultError, match="T@hv, just beyond its fuse, or at T@lv"):
        operate(study.project, study.protection, kind, at)
