"""Who clears an arc and when, and what is said where that is not known. Energies follow from boards.py."""

import math

import pytest

from protstudy.language import Language
from tests.arc_flash.boards import (
    D1,
    D1_J_PER_S,
    D2,
    D2_J_PER_S,
    D2_REDUCED_J_PER_S,
    ENCLOSURE,
    definite,
    row,
    study_of,
    verdict,
)

ENGLISH = Language("en")
WITH_MAIN = "id,kind,element,bus,breaker_ka\nR,relay,L,S,65\nMAIN,relay,L,B,65"
TWO_SOURCES = {
    "buses": "id,kv\nS,4.16\nS2,4.16\nB,4.16",
    "sources": "id,bus,sc3_ka\nU,S,10\nU2,S2,5",
    "lines": "id,from_bus,to_bus,kind\nL,S,B,busbar\nL2,S2,B,busbar",
    "devices": "id,kind,element,bus,breaker_ka\nR,relay,L,S,65\nR2,relay,L2,S2,65",
}


def near(value):
    return pytest.approx(value, rel=1e-3)


def test_two_sources_are_followed_interval_by_interval(tmp_path):
    """15 kA for 0.1 s and then 5 kA for 0.4 s give 14.767 J/cm² and 1818 mm, as in LiaungYip/arcflash."""
    study = study_of(tmp_path, D1, **TWO_SOURCES, settings=definite(R=(600, 0.04), R2=(600, 0.44)))
    full = next(arc for arc in study.arc_flash.buses["B"].arcs if not arc.reduced)
    assert [(each.ibf_ka, each.duration_s) for each in full.intervals] == [near((15, 0.1)), near((5, 0.4))]
    assert (full.energy_j_cm2, full.boundary_mm, full.device) == (near(14.767), near(1818), "R2")


def test_a_timer_keeps_its_travel_as_its_share_of_the_arc_changes(tmp_path):
    """Lee's method, so bolted currents. R2 sees 2.5 kA of 5 kA, and 3.33 kA alone: 13.5 × 0.1/(M − 1)."""
    network = {
        "buses": "id,kv\nS,20\nB,20",
        "sources": f"id,bus,r1_ohm,x1_ohm\nU,S,0,{20 / math.sqrt(3) / 10}",
        "lines": "id,from_bus,to_bus,x1_ohm\n"
        + "\n".join(f"{n},S,B,{20 / math.sqrt(3) / 5}" for n in ("L", "L2")),
        "devices": "id,kind,element,bus,breaker_ka\nR,relay,L,S,25\nR2,relay,L2,S,25",
        "enclosures": "bus,distance_mm\nB,1000",
    }
    settings = (
        definite(R=(500, 0.04), R2=(500, 0))
        .replace("delay_s", "delay_s,dial")
        .replace("R2,51,DT,500,0", "R2,51,IEC-VI,500,,0.1")
    )
    found = row(study_of(tmp_path, D1, **network, settings=settings))
    alone_s = (1 - 0.1 / (1.35 / 4)) * 1.35 / (10 / 1.5 - 1) + 0.06
    assert (found.time_s, found.energy_j_cm2) == near(
        (0.1 + alone_s, 2.142 * 20 * (5 * 0.1 + 10 / 3 * alone_s))
    )


def test_the_minimum_case_and_every_scenario_count(tmp_path):
    """At the least fault level, the 50 no longer sees the arc."""
    settings = definite(R=(600, 1.0), R2=(600, 1.0)).replace("R,50,OFF,,", "R,50,DT,8000,0.02")
    sources = "id,bus,sc3_ka,sc3_min_ka\nU,S,15,7\nU2,S2,5,5"
    scenarios = "scenarios: {own: {open: [L2]}, standby: {open: [L]}}"
    found = row(study_of(tmp_path, D1, scenarios, **TWO_SOURCES | {"sources": sources}, settings=settings))
    assert (found.scenario, found.case, found.ibf_ka, found.time_s) == ("own", "min", near(7), near(1.06))


@pytest.mark.parametrize(("isolated", "device", "time_s"), [("no", "R", 0.5), ("yes", "MAIN", 0.16)])
def test_the_line_side_counts_unless_the_main_is_isolated(isolated, device, time_s, tmp_path):
    settings = definite(R=(1200, 0.44), MAIN=(1000, 0.1))
    found = row(
        study_of(tmp_path, D2, devices=WITH_MAIN, settings=settings, enclosures=D2["enclosures"] + isolated)
    )
    assert (found.device, found.energy_j_cm2) == (device, near(D2_J_PER_S * time_s))
    assert [found.bus_side_cal_cm2, found.line_side_cal_cm2] == near(
        [D2_J_PER_S * t / 4.184 for t in (0.16, 0.5)]
    )


def test_a_backup_clears_an_arc_that_the_primary_misses(tmp_path):
    settings = definite(R=(1200, 0.44), MAIN=(40_000, 0.1))
    found = row(
        study_of(tmp_path, D2, devices=WITH_MAIN, settings=settings, enclosures=D2["enclosures"] + "yes")
    )
    assert (found.device, found.time_s) == ("R", near(0.5))


def test_an_arc_that_only_its_reduced_current_hides_is_not_cleared(tmp_path):
    study = study_of(tmp_path, D2, "criteria: {arc_limit_cal_cm2: 100}", settings=definite(R=(27_000, 0.1)))
    assert (row(study).energy_j_cm2, row(study).cut, row(study).current) == (
        near(2 * D2_REDUCED_J_PER_S),
        "yes",
        "reduced",
    )
    assert verdict(study).verdict == "fail"
    assert "No device clears an arc of 25.24 kA" in ENGLISH(verdict(study).reason)


@pytest.mark.parametrize(("criteria", "time_s", "cut"), [("", 2, "yes"), ("arc_exposure_s: 10", 2.46, "no")])
def test_a_long_arc_is_cut_and_flagged(criteria, time_s, cut, tmp_path):
    study = study_of(tmp_path, D1, f"criteria: {{{criteria}}}", settings=definite(R=(600, 2.4)))
    assert (row(study).energy_j_cm2, row(study).cut, row(study).clearing_s) == (
        near(D1_J_PER_S * time_s),
        cut,
        near(2.46),
    )
    assert verdict(study).verdict == "pass"


def test_every_shot_of_a_recloser_adds_its_energy(tmp_path):
    devices = "id,kind,element,bus,sequence,dead_time_s,breaker_ka\nR,recloser,L,S,1-2,5,25"
    settings = definite(R=(600, 0.3)).replace("R,50,OFF,,", "R,50,DT,600,0.05")
    found = row(study_of(tmp_path, D1, devices=devices, settings=settings))
    assert (found.time_s, found.energy_j_cm2) == near((0.65, D1_J_PER_S * 0.65))


def test_motors_feed_the_arc_for_five_cycles_and_not_through_the_device(tmp_path):
    motors = "id,bus,kva,kv,x_pct,r_x\nM,B,3000,4.16,16.7,0.1"  # 2.48 kA
    arc = study_of(tmp_path, D1, motors=motors, settings=definite(R=(600, 0.44))).arc_flash.buses["B"].worst
    first, second = arc.intervals
    assert (first.duration_s, first.ibf_ka) == near((5 / 60, 17.48))
    assert 15 < second.ibf_ka < 15.1
    hidden = study_of(tmp_path, D1, motors=motors, settings=definite(R=(13_500, 0.44)))
    assert row(hidden).outcome == "uncleared"


@pytest.mark.parametrize(
    ("clearing_s", "outcome", "time_s"), [("", "not-checked", 2), ("0.197", "pass", 0.197)]
)
def test_ahead_of_the_first_device_the_time_is_the_suppliers(clearing_s, outcome, time_s, tmp_path):
    sources, enclosures = (
        f"id,bus,sc3_ka,clearing_s\nU,S,15,{clearing_s}",
        D1["enclosures"].replace("\nB", "\nS"),
    )
    study = study_of(tmp_path, D1, sources=sources, enclosures=enclosures)
    assert (verdict(study, "S").verdict, row(study, "S").energy_j_cm2) == (outcome, near(D1_J_PER_S * time_s))


def test_the_suppliers_time_does_not_reach_behind_a_transformer(tmp_path):
    network = {
        "buses": "id,kv\nS,13.8\nB,0.48",
        "sources": "id,bus,sc3_ka,clearing_s\nU,S,15,0.1",
        "transformers": "id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,vector_group\nT,S,B,0.3,13.8,0.48,5,Dyn1",
        "devices": "id,kind,element,bus\nMAIN,breaker,T,B",
    }
    study = study_of(tmp_path, network, "arc_flash: yes")
    assert (verdict(study).verdict, row(study).line_side_of, row(study).time_s) == ("not-checked", "MAIN", 2)


def test_a_project_with_no_devices_has_its_arc_flash(tmp_path):
    study = study_of(
        tmp_path,
        {"buses": "id,kv\nB,4.16", "sources": "id,bus,sc3_ka,clearing_s\nU,B,15,0.197"},
        enclosures=D1["enclosures"],
    )
    assert (verdict(study).verdict, row(study).energy_j_cm2) == ("pass", near(12.152))


def test_a_breaker_that_cannot_break_the_fault_gives_no_pass(tmp_path):
    study = study_of(
        tmp_path, D1, devices=D1["devices"].replace("65", "10"), settings=definite(R=(600, 0.137))
    )
    assert (verdict(study).verdict, verdict(study).reason.code) == ("not-checked", "arc.doubt.overdutied")


def test_a_current_limiting_fuse_takes_no_less_than_the_bottom_of_its_curve(tmp_path):
    study = study_of(
        tmp_path,
        D2,
        devices="id,kind,element,bus,model,breaker_ka\nR,fuse,L,S,gG-100,100",
        loads="id,bus,kva\nP,B,50",
    )
    assert (row(study).time_s, row(study).energy_j_cm2, row(study).generic_curves) == (
        0.01,
        near(D2_J_PER_S / 100),
        "R",
    )


@pytest.mark.parametrize(
    ("changes", "why"),
    [
        ({"sources": "id,bus,sc3_ka,sc3_min_ka\nU,S,120,45"}, "current"),
        ({"sources": "id,bus,sc3_ka\nU,S,0.4"}, "current"),
        ({"buses": "id,kv\nS,0.12\nB,0.12"}, "voltage"),
        ({"enclosures": ENCLOSURE + "B,VCB,100,609.6,610,610,254,"}, "gap"),
        ({"lines": "id,from_bus,to_bus,phases,x1_ohm\nL,S,B,A,0.01"}, "phases"),
        ({"sources": "id,bus,r1_ohm,x1_ohm\nU,S,0,0"}, "infinite"),
    ],
)
def test_outside_the_model_there_is_no_figure(changes, why, tmp_path):
    study = study_of(tmp_path, D2, **changes, settings=definite(R=(100, 0.1)))
    assert (verdict(study).verdict, verdict(study).value, row(study).outside) == ("not-checked", None, why)
    assert math.isnan(row(study).energy_j_cm2) and math.isnan(row(study).boundary_mm)


@pytest.mark.parametrize(
    "changes",
    [
        {"sources": "id,bus,sc3_ka,sc3_min_ka\nU,S,45,0.4"},
        {"enclosures": ENCLOSURE + "B,VCB,76,609.6,300,300,254,"},
    ],
)
def test_a_figure_that_is_only_partly_within_the_model_is_no_pass(changes, tmp_path):
    study = study_of(tmp_path, D2, **changes, settings=definite(R=(100, 0.05)))
    assert verdict(study).verdict == "not-checked" and row(study).energy_j_cm2 > 0


def test_a_permanent_setting_is_found_and_a_run_with_it_agrees(tmp_path):
    """1.56 s gives 70 cal/cm². 80 % of the limit allows 0.708 s, less the breaker's 0.06, in 0.05 s steps."""
    settings = definite(R=(1000, 1.5))
    permanent, maintenance = study_of(tmp_path / "now", D2, settings=settings).arc_flash.remedies
    stage = permanent.stages["R"]
    assert (stage.function.name, stage.delay_s, permanent.selectivity) == ("50", 0.6, ())
    assert 0.95 * 25_244 / 1.1 < stage.pickup_a <= 25_244 / 1.1
    assert permanent.energy_cal_cm2 == {"B": near(D2_J_PER_S * 0.66 / 4.184)}
    assert maintenance.energy_cal_cm2 == {"B": near(D2_J_PER_S * 0.08 / 4.184)}
    after = study_of(
        tmp_path / "after", D2, settings=settings.replace("R,50,OFF,,", f"R,50,DT,{stage.pickup_a},0.6")
    )
    assert (verdict(after).verdict, verdict(after).value) == ("pass", near(permanent.energy_cal_cm2["B"]))


def test_a_remedy_names_the_selectivity_that_it_costs(tmp_path):
    """The main takes 0.7 s, so an upstream stage of 0.6 s loses their margin."""
    settings = definite(R=(1200, 1.2), MAIN=(1000, 0.7))
    study = study_of(tmp_path / "now", D2, devices=WITH_MAIN, settings=settings)
    permanent = study.arc_flash.remedies[0]
    assert [check.id for check in permanent.selectivity] == ["margin:R:MAIN"]
    assert "loses the selectivity with MAIN" in ENGLISH(verdict(study).remedy)
    assert "With the compartment of MAIN isolated" in ENGLISH(verdict(study).remedy)


def test_nothing_is_proposed_for_somebody_elses_relay(tmp_path):
    devices = "id,kind,element,bus,breaker_ka,locked\nR,relay,L,S,65,yes"
    study = study_of(tmp_path, D2, devices=devices, settings=definite(R=(1000, 1.5)))
    assert (study.arc_flash.remedies, verdict(study).remedy.code) == ((), "arc.remedy.none")


def test_a_breaker_gets_a_step_of_its_own_trip_unit(tmp_path):
    devices = "id,kind,element,bus,model,rating_a,breaker_ka\nR,breaker,L,S,LSI,4000,65"
    settings = "device,function,pickup_a,delay_s\nR,L,4000,12\nR,S,32000,0.3\nR,I,60000,"
    permanent, maintenance = study_of(tmp_path, D2, devices=devices, settings=settings).arc_flash.remedies
    # 5 × 4000 A is sure to operate from 22 kA, a tenth under the reduced arcing current.
    assert [
        (s.function.name, s.pickup_a, s.delay_s) for s in (permanent.stages["R"], maintenance.stages["R"])
    ] == [
        ("S", 20_000, 0.3),
        ("I", 20_000, None),
    ]


@pytest.mark.parametrize(
    ("tables", "reason"),
    [
        ({"enclosures": ENCLOSURE + "B,VCB,104,914.4,1143,762,508,no"}, "arc.doubt.adjoining"),
        (
            {"devices": "id,kind,element,bus,breaker_ka,sequence\nR,relay,L,S,65,0-3"},
            "arc.doubt.slow_reclosing",
        ),
    ],
)
def test_an_arc_that_the_data_may_understate_is_not_checked(tables, reason, tmp_path):
    check = verdict(study_of(tmp_path, D1, settings=definite(R=(600, 0.137)), **tables))
    assert (check.verdict, check.reason.code) == ("not-checked", reason)


def test_a_utility_that_recloses_strikes_the_arc_twice(tmp_path):
    tables = {name: D1[name] for name in ("buses", "lines", "enclosures")}
    study = study_of(tmp_path, tables, sources="id,bus,sc3_ka,clearing_s,dead_time_s\nU,S,15,0.197,1")
    assert row(study).energy_j_cm2 == pytest.approx(2 * 12.152, rel=1e-3)


@pytest.mark.parametrize(("pickup_a", "between"), [(9000, ("R",)), (3000, ()), (14000, ())])
def test_an_instantaneous_pickup_between_the_two_cases_is_noticed(pickup_a, between, tmp_path):
    """D.1's arc draws 13 kA of 15 kA, and about 4.4 kA of 5 kA."""
    settings = definite(R=(600, 0.5)).replace("R,50,OFF,,", f"R,50,DT,{pickup_a},0.02")
    study = study_of(tmp_path, D1, sources="id,bus,sc3_ka,sc3_min_ka\nU,S,15,5", settings=settings)
    assert study.arc_flash.buses["B"].stepping == between
