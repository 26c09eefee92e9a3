"""Named relays on the small feeder: their steps, their ranges and their own units."""

import pytest

from tests.feeder import check, failed, setting, study_of

OFF = "DOWN,50,OFF,,,, DOWN,51N,OFF,,,, DOWN,50N,OFF,,,,"


def named(folder, relay, ct="300,5", **more):
    devices = "id,kind,element,bus,relay,ct_primary_a,ct_secondary_a"
    devices += f"\nUP,relay,SA,S,{relay},600,5\nDOWN,relay,AB,A,{relay},{ct}"
    return study_of(folder, devices=devices, **more)


def typed(study):
    table = study.tables()["relay_parameters"].query("device == 'DOWN'")
    return dict(zip(table.parameter, table.value, strict=True))


def live(study):
    return {name: value for name, value in typed(study).items() if value != "OFF"}


@pytest.mark.parametrize(
    ("relay", "entries"),
    [
        ("SEL-751", {"51P1C": "C1", "51P1P": "4", "51P1TD": "0.1"}),
        (
            "ABB REF615",
            {
                "PHLPTOC Operating curve type": "9",
                "PHLPTOC Start value": "0.8",
                "PHLPTOC Time multiplier": "0.1",
            },
        ),
        ("Sepam", {"50/51 tripping curve": "IEC-SI", "50/51 Is": "240", "50/51 T": "0.3"}),  # 0.1 × 2.971
    ],
)
def test_settings_are_given_in_the_relays_own_terms(tmp_path, relay, entries):
    assert live(named(tmp_path, relay, settings=f"DOWN,51,IEC-SI,240,0.1,, {OFF}")) == entries


@pytest.mark.parametrize(
    ("relay", "step"),
    [
        ("SEL-751", 0.01),
        ("SEL-751A", 0.01),
        ("REF615", 0.005),
        ("7SJ62", 0.01),
        ("Sepam 20", 0.01),
        ("P123", 0.001),
        ("F650", 0.01),
    ],
)
def test_chosen_settings_lie_on_the_models_steps_and_within_its_ranges(tmp_path, relay, step):
    study = named(tmp_path, relay)
    numbers = [float(value) / step for value in typed(study).values() if value[0].isdigit()]
    assert len(numbers) >= 4
    assert numbers == pytest.approx([round(number) for number in numbers], abs=1e-6)
    assert (failed(study), check(study, "setting-range:DOWN").verdict) == (set(), "pass")


@pytest.mark.parametrize(
    ("relay", "ct", "row"),
    [
        ("SEL-751", "100,1", "DOWN,51,IEC-SI,490,0.1,,"),  # a 1 A input ends at 4.8 A
        ("SEL-751", "300,5", "DOWN,51,IEEE-VI,240,1,,"),
        ("SEL-751A", "300,5", "DOWN,51,IEC-SI,240,1.2,,"),
        ("REF615", "300,5", "DOWN,50,DT,900,,0.02,"),
        ("Sepam", "100,5", "DOWN,51,IEC-SI,250,0.1,,"),
    ],
)
def test_a_setting_that_the_model_cannot_take_fails(tmp_path, relay, ct, row):
    assert "setting-range:DOWN" in failed(named(tmp_path, relay, ct, settings=row))


def test_a_siprotec_starts_at_a_tenth_above_its_setting(tmp_path):
    study = named(tmp_path, "7SJ62", settings=f"DOWN,51,IEC-SI,800,0.1,, {OFF}")
    assert check(study, "sensitivity:DOWN:phase").value == pytest.approx(1250 / 880, rel=1e-3)


def test_a_project_adds_a_model_or_overrides_a_range(tmp_path):
    models = """
        id,function,setting,name,least,greatest,step,unit
        OWN,51,pickup,I>,0.5,2,0.25,ct
        SEL-751,51,pickup,51P1P,0.5,3,0.5,secondary
    """
    own = named(tmp_path / "a", "own", ct="110,5", relay_models=models)
    assert setting(own, "DOWN", "51").pickup_a / 27.5 in (2, 3, 4)
    assert "setting-range:DOWN" in failed(
        named(tmp_path / "b", "SEL-751", relay_models=models, settings="DOWN,51,IEC-SI,240,0.1,,")
    )


def test_an_unknown_relay_is_not_taken_for_a_similar_one(tmp_path):
    study, plain = named(tmp_path / "a", "SEL-752"), named(tmp_path / "b", "")
    assert "input.unknown_relay.says" in [warning.message.code for warning in study.project.warnings]
    assert check(study, "setting-range:DOWN").verdict == "not-checked"
    assert study.settings.equals(plain.settings)


def test_stages_that_are_off_are_listed(tmp_path):
    entries = typed(named(tmp_path, "SEL-751", settings=f"DOWN,51,IEC-SI,240,0.1,, {OFF}"))
    assert [entries[name] for name in ("50P1P", "51G1P", "50G1P")] == ["OFF"] * 3


def test_a_core_balance_ct_feeds_the_relays_own_input(tmp_path):
    devices = "id,kind,element,bus,relay,ct_primary_a,ct_secondary_a,core_ct_primary_a,core_ct_secondary_a"
    devices += "\nUP,relay,SA,S,,600,5,,\nDOWN,relay,AB,A,SEL-751,300,5,50,1"
    entries = typed(study_of(tmp_path, devices=devices, settings="DOWN,51N,IEC-SI,10,0.1,,"))
    assert entries["51N1P"] == "0.2"  # 10 A through 50/1
    assert not any("G" in name for name in entries)


@pytest.mark.parametrize(("dial", "verdict"), [(0.237, "pass"), (0.055, "fail")])  # steps of 0.01
def test_a_value_must_lie_near_a_step(tmp_path, dial, verdict):
    study = named(tmp_path, "7SJ62", settings=f"DOWN,51,IEC-SI,240,{dial},, {OFF}")
    assert check(study, "setting-range:DOWN").verdict == verdict


def test_a_stage_that_the_model_lacks_is_neither_named_nor_passed(tmp_path):
    study = named(tmp_path, "7SJ62", settings=f"DOWN,51,DT,240,,0.5, {OFF}")
    assert check(study, "setting-range:DOWN").verdict == "not-checked"
    assert not live(study)


def test_no_delay_still_takes_the_relays_own_time(tmp_path):
    study = named(tmp_path, "SEL-751", settings="DOWN,50,DT,3000,,0,")
    assert (setting(study, "DOWN", "50").delay_s, typed(study)["50P1D"]) == (0.02, "0")
