"""The example projects against their published studies, and the promise that a study can be frozen."""

import csv

import pytest

import protstudy
from protstudy.devices.links import LINK_RATINGS
from tests.feeder import assert_worded, check, failed, setting
from tests.support import case, example, write_project

PROTECTED = ["plant", "cerro8", "ring", "pumping-station", "customer-substation", "solar-feeder", "us-plant"]


@pytest.mark.parametrize("name", PROTECTED)
def test_every_verdict_is_backed_by_numbers_or_a_reason(name):
    assert_worded(example(name))
    checks = example(name).checks
    assert checks.id.is_unique
    assert checks[checks.verdict == "pass"][["value", "limit"]].notna().all(axis=None)
    assert (checks[checks.verdict == "not-checked"].reason != "").all()
    assert all(found.remedy for found in example(name).findings if found.verdict == "fail")


@pytest.mark.parametrize("name", PROTECTED)
def test_copying_the_settings_into_the_project_gives_the_same_study(name, tmp_path):
    first = example(name)
    folder = write_project(tmp_path, base=name, settings=first.settings.to_csv(index=False))
    frozen = protstudy.run(protstudy.load(folder))
    assert set(frozen.settings.origin) == {"given"}
    values = first.settings.columns.drop(["origin", "governed_by"])
    assert frozen.settings[values].equals(first.settings[values])
    assert frozen.checks.equals(first.checks)
    assert not frozen.protection.proposals


def test_a_project_with_no_devices_has_faults_alone():
    result = example("power-station")
    assert len(result.faults)
    assert result.protection is None
    assert result.settings.empty
    assert list(result.checks.columns[:3]) == ["id", "check", "subject"]


def test_the_plant_keeps_its_margins():
    margins = example("plant").checks.query("check == 'margin'")
    assert set(zip(margins.subject, margins.other, strict=True)) == {  # from its single-line diagram
        *(("R1", "R2A"), ("R1", "R2B"), ("R2A", "R4"), ("R2B", "R4"), ("R2A", "R8")),
        *(("R4", "R3A"), ("R4", "R3B"), ("R4", "R8"), ("R8", "R7")),
    }
    assert margins.value.min() >= 0.3
    assert not failed(example("plant"))


def test_the_plants_incomers_work_only_in_reverse():
    for zone in example("plant").protection.zones:
        for relay, transformer in (("R3A", "T1"), ("R3B", "T2")):
            assert (relay in zone.primaries) == (zone.scenario == "parallel" and transformer in zone.elements)


def test_the_ring_is_selective():
    checks = example("ring").checks
    assert set(checks[checks.check.isin(["margin", "overreach"])].verdict) == {"pass"}


# Cerro 8's values are those of E. O. Segovia Albarrasín, CIPEL, 2010.
SINGLE_PHASE = {10: 2, 15: 3, 25: 6, 37.5: 6, 50: 8, 75: 12, 100: 15, 167: 25}
THREE_PHASE = {40: 3, 100: 6, 160: 8}


def test_cerro8_transformer_links_are_within_a_size_of_the_published():
    links = example("cerro8").settings.set_index("device").curve
    with (case("cerro8") / "distribution_transformers.csv").open() as file:
        units = list(csv.DictReader(file))
    assert len(units) == 235
    for unit in units:
        published = (THREE_PHASE if unit["phases"] == "ABC" else SINGLE_PHASE).get(float(unit["kva"]))
        if published:
            assert links[unit["id"]][0] == "T"
            assert abs(LINK_RATINGS.index(int(links[unit["id"]][1:])) - LINK_RATINGS.index(published)) <= 1


def test_cerro8_loads():
    sites = example("cerro8").protection.locations
    assert sites["REC"].load_phases_a == pytest.approx((81.2, 39.9, 27.4), abs=0.1)
    assert sites["REC"].unbalance_a == pytest.approx(48.7, abs=0.1)
    assert sites["F3-4"].load_a == pytest.approx(5.55, abs=0.02)
    assert check(example("cerro8"), "transformer-damage:B9A").current_a == pytest.approx(274.6, rel=0.01)


def test_cerro8_pickups():
    result = example("cerro8")
    assert (setting(result, "REC", "51").pickup_a, setting(result, "REC", "51N").pickup_a) == (250, 55)
    assert setting(result, "REC", "51").curve == "IEC-EI"
    assert setting(result, "RELE", "50").pickup_a == pytest.approx(6705, abs=5)  # one step of its CT
    assert setting(result, "RELE", "50N").pickup_a == pytest.approx(5421, abs=5)
    assert setting(result, "RELE", "51").pickup_a <= 2251
    counters = result.settings.query("function == 'sectionalizer'").set_index("device")
    assert list(counters.counts) == [3] * 13
    assert list(counters.pickup_a[["D44-46", "D49-47"]]) == pytest.approx([14.06, 19.32], abs=0.1)
    assert {setting(result, name, "fuse").curve for name in ("F3-4", "F6-7", "F8-9", "F11-12")} == {"K200"}


def test_cerro8_says_what_its_published_scheme_cannot_do():
    assert {name for name in failed(example("cerro8")) if not name.startswith("fuse-saving")} == {
        "margin:F14-17:REC",
        "overload-protection:206-212",
    }


@pytest.mark.parametrize("name", PROTECTED)
def test_an_example_could_be_signed(name):
    open_points = [
        found.id for found in example(name).findings if found.verdict != "pass" and not found.accepted
    ]
    assert open_points == []


@pytest.mark.parametrize("name", ["plant", "ring", "pumping-station", "solar-feeder"])
def test_an_example_that_passes_every_check(name):
    assert set(example(name).checks.verdict) == {"pass"}


def test_the_plants_transformers_have_their_differential():
    assert [each.transformer for each in example("plant").protection.differentials] == ["T1", "T2"]


def test_the_resistance_detected_is_that_of_the_lower_voltage():
    # R3A's zone spans 45 and 5.5 kV. At 5.5 kV, 3,175 V drives its 150 A through 21 Ω at most.
    assert 5 < check(example("plant"), "sensitivity:R3A:earth").details["greatest_ohm"] < 21.2
