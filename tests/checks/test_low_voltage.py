"""A 400 V board of 20 kA, with two devices in series."""

import pytest

from protstudy.audit.explanation import explain
from protstudy.devices import injected
from protstudy.devices.functions import LONG_TIME
from protstudy.devices.trip_units import TripUnit
from protstudy.project import ProjectError
from tests.feeder import check, failed, setting, study_of

BOARD = {
    "buses": "id,kv\nS,0.4\nA,0.4\nB,0.4",
    "sources": "id,bus,sc3_ka,sc1_ka,r_x\nGRID,S,20,20,0.2",
    "lines": """
        id,from_bus,to_bus,kind,length_m,conductor,x1_ohm_km,r0_ohm_km,x0_ohm_km
        SA,S,A,underground,10,LV-XLPE-240-Cu,0.08,0.3,0.32
        AB,A,B,underground,30,LV-XLPE-35-Cu,0.08,2.1,0.32
    """,
    "loads": "id,bus,kva\nLA,A,150\nLB,B,50",  # 217 A and 72 A
}


def board(folder, up, down, **tables):
    """Each device is its kind, model, rating, Icu and Icw."""
    devices = f"id,element,bus,kind,model,rating_a,breaker_ka,icw_ka\nUP,SA,S,{up}\nDOWN,AB,A,{down}"
    return study_of(folder, **BOARD | {"devices": devices} | tables)


def test_blank_breakers_are_sized_and_set(tmp_path):
    study = board(tmp_path, "breaker,,,,25", "breaker,,,,")
    units = {name: device.trip_unit for name, device in study.protection.devices.items()}
    assert [(unit.model, unit.rating_a) for unit in units.values()] == [("LSI", 400), ("TM", 80)]
    assert (setting(study, "UP", "S").delay_s, setting(study, "UP", "I").curve) == (0.1, "OFF")
    assert {found.id for found in study.findings if found.verdict != "pass"} == {"coverage:GRID"}


@pytest.mark.parametrize(("icw_ka", "verdict"), [(25, "pass"), (5, "fail"), ("", "not-checked")])
def test_a_breaker_that_waits_must_stand_the_fault(tmp_path, icw_ka, verdict):
    study = board(
        tmp_path,
        f"breaker,LSI,400,36,{icw_ka}",
        "breaker,TM,100,36,",
        settings="UP,S,,2000,,0.2, UP,I,OFF,,,,",
    )
    assert check(study, "short-time:UP").verdict == verdict


@pytest.mark.parametrize(("limit_ka", "verdict"), [(36, "pass"), (10, "not-checked")])
def test_a_makers_limit_decides_where_both_trip_at_once(tmp_path, limit_ka, verdict):
    limits = f"upstream,downstream,limit_ka\nUP,DOWN,{limit_ka}"
    margin = check(
        board(tmp_path, "breaker,LSI,400,36,", "breaker,TM,100,36,", selectivity=limits), "margin:UP:DOWN"
    )
    assert (margin.verdict, margin.details.get("selective_up_to_a")) == (
        verdict,
        None if limit_ka == 36 else 10_000,
    )


def test_bands_that_touch_on_overload_fail(tmp_path):
    settings = "UP,L,,160,,0.5, UP,S,,1600,,0.2, UP,I,OFF,,,,"
    assert "margin:UP:DOWN" in failed(
        board(tmp_path, "breaker,LSI,400,36,25", "breaker,TM,125,36,", settings=settings)
    )


def test_a_fuse_over_a_breaker_is_judged_by_energies(tmp_path):
    # A gG-400 melts from 557,000 A²s. Unlimited, 18 kA for 0.03 s are ten million.
    pair = "fuse,gG,400,120,", "breaker,TM,80,36,"
    assert "margin:UP:DOWN" in failed(board(tmp_path / "a", *pair))
    margin = check(board(tmp_path / "b", *pair, let_through="id,total_i2t\nDOWN,300000"), "margin:UP:DOWN")
    assert margin.value == pytest.approx(557_000 / 300_000, rel=0.01)


def test_a_final_circuit_has_the_shorter_time(tmp_path):
    assert check(board(tmp_path / "a", "fuse,gG,,,", "breaker,C32,,,"), "disconnection:DOWN").limit == 0.4
    assert check(board(tmp_path / "b", "fuse,gG,,,", "breaker,C80,,,"), "disconnection:DOWN").limit == 5


def test_an_am_fuse_does_not_protect_a_cable_against_overload(tmp_path):
    assert "overload-protection:AB" in failed(board(tmp_path, "fuse,gG,400,,", "fuse,aM-100,,,"))


@pytest.mark.parametrize(
    ("down", "known"), [("breaker,LSX,,,", "LSIG"), ("breaker,C33,,,", "TM"), ("fuse,gG-110,,,", "aM")]
)
def test_an_unknown_model_is_an_error_that_lists_the_known(tmp_path, down, known):
    with pytest.raises(ProjectError, match=known) as error:
        board(tmp_path, "fuse,gG,,,", down)
    assert "mean" not in str(error.value)


def test_explain_names_the_makers_rows_that_a_margin_rests_on(tmp_path):
    study = board(
        tmp_path,
        "breaker,LSI,400,36,",
        "fuse,gG-100,,120,",
        selectivity="upstream,downstream,limit_ka\nUP,DOWN,36",
        let_through="id,total_i2t\ngG-100,70000\ngG-63,20000",
    )
    rows = {(basis.place.file, basis.name) for basis in explain(study, "margin:UP:DOWN").rows if basis.place}
    assert {("selectivity.csv", "UP/DOWN"), ("let_through.csv", "gG-100")} <= rows
    assert ("let_through.csv", "gG-63") not in rows
    assert check(study, "margin:UP:DOWN").details["makers_limit_a"] == 36_000


def test_the_working_of_a_long_time_release_adds_no_delay():
    stage = TripUnit("LSI", 400).stage(LONG_TIME, 400, 4.0)
    working = stage.working("UP", injected(2400.0))
    assert working.values["time_s"] == pytest.approx(4.0)  # its delay is its time at 6 times the setting
    assert working.values["formula"].code == "formula.overload_release"


def circuit(folder, length_m, device="C32,", zero="12.3,0.4", method="iec60909", **tables):
    """A cold loop of 6 mm² has 6.2 mΩ/m, so the 320 A that surely trip a C32 flow up to 115 m."""
    lines = BOARD["lines"].replace("30,LV-XLPE-35-Cu,0.08,2.1,0.32", f"{length_m},LV-PVC-6-Cu,0.1,{zero}")
    loads = "id,bus,kva\nLB,B,10"
    found = board(
        folder, "breaker,,,,", f"breaker,{device},25,", lines=lines, loads=loads, method=method, **tables
    )
    return check(found, "disconnection:DOWN")


@pytest.mark.parametrize(
    ("length_m", "given", "verdict"),
    [
        (105, {}, "fail"),
        (105, {"method": "classical"}, "not-checked"),
        (50, {"method": "classical"}, "pass"),
        (80, {"zero": ","}, "not-checked"),
        (30, {"zero": ","}, "pass"),
    ],
)
def test_disconnection_does_not_pass_on_cold_or_assumed_conductors(tmp_path, length_m, given, verdict):
    assert circuit(tmp_path, length_m, **given).verdict == verdict


@pytest.mark.parametrize(("setting_a", "verdict"), [(32, "fail"), (40, "not-checked")])
def test_a_final_circuit_goes_by_the_setting(tmp_path, setting_a, verdict):
    """About 430 A is under the magnetic band, and over 10 times the setting: from 1 to 5 s."""
    settings = f"DOWN,L,,{setting_a},,, DOWN,I,,400,,,"
    assert circuit(tmp_path, 62, "TM,40", settings=settings).verdict == verdict


def test_a_blank_rating_is_raised_above_the_fuse_below(tmp_path):
    study = board(tmp_path, "breaker,LSI,,36,36", "fuse,gG-63,,100,", loads="id,bus,kva\nLB,B,20")
    assert check(study, "margin:UP:DOWN").verdict == "pass"


def test_a_thermal_magnetic_release_cannot_be_off(tmp_path):
    with pytest.raises(ProjectError, match="cannot be off"):
        board(tmp_path, "breaker,TM,250,36,", "breaker,TM,100,36,", settings="UP,I,OFF,,,,")


def test_a_low_voltage_link_is_refused_at_medium_voltage(tmp_path):
    with pytest.raises(ProjectError, match="low-voltage fuse"):
        board(tmp_path, "fuse,gG-100,,,", "fuse,HH,,,", buses="id,kv\nS,20\nA,20\nB,20")


def test_a_let_through_typed_in_other_units_draws_a_warning(tmp_path):
    study = board(tmp_path, "breaker,,,,", "breaker,C32,,25,", let_through="id,total_i2t\nC32,60")
    assert "input.small_let_through.says" in {each.message.code for each in study.project.warnings}
