"""The national codes, on the feeder of tests/feeder.py. Each expected rule is the code's own."""

import pytest

import protstudy
from protstudy.language import Language
from protstudy.profiles.touch import allowed_touch_v
from protstudy.topology.outages import outages
from tests.cli.running import protstudy as command
from tests.feeder import SETTINGS, TABLES, check, standard_inverse
from tests.report.reading import chapter, page_of
from tests.support import case, write_project

GIVEN = SETTINGS + "UP,51,IEC-SI,300,0.3\nUP,51N,IEC-SI,80,0.3\nUP,50,OFF\nUP,50N,OFF"


def study_of(folder, profile, **tables):
    options = f"title: Test\nfrequency_hz: 50\nprofile: {profile}\n"
    study = protstudy.run(protstudy.load(write_project(folder, study=options, **TABLES | tables)))
    said = [each for found in study.findings for each in (*found.working, found.reason, found.remedy) if each]
    assert all(Language(code)(message) for code in ("en", "es", "es-419") for message in said)
    return study


def fed_by_fuses(folder, mva):
    return study_of(
        folder,
        "es-rat",
        buses=TABLES["buses"] + "\nLV,0.4",
        transformers=f"id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,ur_pct,vector_group\nT,B,LV,{mva},20,0.4,6,1,Dyn11",
        devices=TABLES["devices"] + "\nF,fuse,T,B,",
    )


def test_itc_rat_09_wants_a_breaker_above_1000_kva(tmp_path):
    assert check(fed_by_fuses(tmp_path / "a", 1.25), "national-code:T:large-unit").verdict == "fail"
    assert "national-code:T:large-unit" not in {each.id for each in fed_by_fuses(tmp_path / "b", 1).findings}


def test_a_requirement_that_the_data_cannot_show_is_not_a_pass(tmp_path):
    assert check(fed_by_fuses(tmp_path, 0.63), "national-code:T:output-side").verdict == "not-checked"


@pytest.mark.parametrize(
    ("time_s", "volts"), [(0.05, 633), (0.2, 528), (0.21, 420), (1, 107), (10, 80), (11, 50)]
)
def test_touch_voltages_are_table_1_of_itc_rat_13_on_the_safe_side(time_s, volts):
    assert allowed_touch_v(time_s) == volts


def test_the_earthing_design_gets_the_current_and_the_primarys_time(tmp_path):
    study = study_of(tmp_path, "es-rat", settings=GIVEN)
    row = study.tables()["touch_voltages"].set_index("at").loc["A"]
    assert row.ie_a == pytest.approx(2886.8, rel=1e-3)
    assert row.clearing_s == pytest.approx(standard_inverse(0.3, 2886.8 / 80) + 0.06, rel=1e-3)  # 0.657 s
    assert (row.touch_v, row.step_v) == (107, 1070)
    assert "ITC-RAT 13" in chapter(page_of(study, "es"), "national_code")


def test_the_eacp_has_four_faults_at_three_places_through_three_resistances(tmp_path):
    study = study_of(tmp_path, "co-eacp")
    cases = study.tables()["fault_cases"].query("element == 'AB' and case == 'max'")
    assert set(cases["at"]) == {"AB@1", "AB@50", "AB@99"}
    assert cases.groupby("fault").ohm.nunique().to_dict() == {"3ph": 3, "ll": 3, "llg": 3, "lg": 3}
    assert set(cases.query("ohm == 0").opened) == {"DOWN"}
    assert check(study, "national-code:load-flow").verdict == "not-checked"
    page = page_of(study, "es-419")
    assert "CNO" in chapter(page, "national_code") and "ITC-RAT" not in page
    assert "load flow" in command("explain", tmp_path, "national-code:load-flow").stdout


def test_an_eacp_case_fails_where_the_backup_trips_first(tmp_path):
    settings = SETTINGS + "UP,51,DT,300,,0.05\nDOWN,51,DT,100,,1\nDOWN,50,OFF"
    assert (
        check(study_of(tmp_path, "co-eacp", settings=settings), "national-code:AB:line-faults").verdict
        == "fail"
    )


def test_an_unknown_profile_is_a_warning_since_release_1_passed_over_the_key(tmp_path):
    study = study_of(tmp_path, "mx-cfe")
    assert [warning.cell.column for warning in study.project.warnings] == ["profile"]
    assert not any(each.check == "national-code" for each in study.findings)


def test_outages_are_those_of_the_loops(tmp_path):
    assert outages(protstudy.load(write_project(tmp_path / "a", **TABLES))) == ((), ())
    ring = TABLES | {"lines": TABLES["lines"].rstrip() + "\n        SB,S,B,BIG,0,4,0,4"}
    options = "frequency_hz: 50\nscenarios: {closed: {}, cut: {open: [AB]}}\n"
    assert outages(protstudy.load(write_project(tmp_path / "b", study=options, **ring))) == (
        ("AB",),
        ("SA", "SB"),
    )
    assert outages(protstudy.load(case("plant"))).unstudied == ()


def fed_by_a_relay(folder, locked="no", settings=""):
    tables = {"settings": SETTINGS + settings} if settings else {}
    return study_of(
        folder,
        "es-rat",
        buses=TABLES["buses"] + "\nLV,0.4",
        transformers="id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,ur_pct,vector_group\nT,B,LV,1.25,20,0.4,6,1,Dyn11",
        devices=f"id,kind,element,bus,ct_primary_a,locked\nUP,relay,SA,S,400,no\nR,relay,T,B,50,{locked}",
        **tables,
    )


@pytest.mark.parametrize(
    ("locked", "settings", "verdict"),
    [
        ("no", "", "pass"),
        ("no", "R,51,DT,20000,,10\nR,50,OFF", "fail"),
        ("yes", "R,51,IEC-SI,50,0.1\nR,51N,IEC-SI,10,0.05", "not-checked"),
    ],
)
def test_a_device_is_credited_only_if_it_is_the_owners_and_clears_the_fault(
    tmp_path, locked, settings, verdict
):
    assert check(fed_by_a_relay(tmp_path, locked, settings), "national-code:T:supply-side").verdict == verdict


def test_a_blank_row_asks_for_a_function_on_an_existing_relay(tmp_path):
    study = study_of(tmp_path, "es-rat", settings=GIVEN + "\nUP,27")
    (row,) = (each for each in study.protection.settings if each.function == "27")
    assert (row.device, row.pickup_pu) == ("UP", 0.85)  # Spain's value, in docs/generation.md
