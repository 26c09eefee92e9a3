import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from protstudy.devices import Stage
from protstudy.devices.links import LINK_RATINGS, link, makers_fuse
from protstudy.devices.stages.inverse_time import EQUATIONS
from protstudy.selection.constraints.bounds import step_up

# G. E. Mbira Abogo, 2018: pickup, the wait and its current, least dial, dial, and a time with its current.
PLANT_RELAYS = [
    (9.631, None, None, None, 0.05, 0.0777, 719.77),
    (28.89, 0.3777, 719.77, 0.179, 0.18, 0.369, 783.93),
    (192.45, 0.972, 783.93, 0.197, 0.20, 0.982, 785.16),
    (28.89, 1.595, 1060, 0.851, 0.86, 1.611, 1061),
]

# E. O. Segovia Albarrasín, 2010, read from Chance curves: type, rating, curve, amperes, seconds.
READINGS = [
    ("T", 6, "melt", 18.81, 6.5),
    ("T", 8, "melt", 18.81, 20),
    ("T", 8, "melt", 37.62, 2.2),
    ("T", 8, "melt", 75.24, 0.5),
    ("T", 8, "melt", 156.75, 0.11),
    ("K", 6, "melt", 13.87, 10),
    ("K", 200, "melt", 7760, 0.026),
    ("K", 200, "melt", 5556, 0.054),
    ("K", 200, "melt", 4480, 0.08),
    ("K", 200, "melt", 3463, 0.13),
    ("T", 200, "melt", 5588, 0.13),
    ("T", 200, "melt", 3463, 0.35),
    ("T", 200, "melt", 3032, 0.45),
    ("T", 8, "clear", 274.6, 0.07),
    ("K", 200, "clear", 7760, 0.052),
    ("K", 200, "clear", 5556, 0.09),
    ("K", 200, "clear", 4480, 0.13),
    ("T", 200, "clear", 6761, 0.15),
    ("T", 200, "clear", 6155, 0.16),
]


@pytest.mark.parametrize(("pickup", "wait", "wait_at", "least", "dial", "time", "at"), PLANT_RELAYS)
def test_the_plants_published_relay_table(pickup, wait, wait_at, least, dial, time, at):
    stage = Stage("IEC-SI", pickup, dial)
    assert stage.time(at) == pytest.approx(time, abs=6e-4)
    if wait:
        needed = wait / stage.unit_time(wait_at)
        assert needed == pytest.approx(least, abs=1e-3)  # printed cut short
        assert step_up(needed, 0.01, 0.05) == dial


@pytest.mark.parametrize(
    ("curve", "dial", "multiple", "time"),
    [
        ("IEC-VI", 1, 10, 1.5),  # 13.5 / 9
        ("IEC-EI", 1, 9, 1.0),  # 80 / 80
        ("IEC-LTI", 0.5, 5, 15.0),  # 0.5 × 120 / 4
        ("IEEE-VI", 2, 5, 2.616),  # 2 × (19.61 / 24 + 0.491)
        ("IAC-VI", 1.5, 22.2, 0.19),  # an IAC53 reading of Segovia Albarrasín
        ("IAC-VI", 2.2, 32, 0.25),  # another
    ],
)
def test_relay_equations(curve, dial, multiple, time):
    assert Stage(curve, 100, dial).time(100 * multiple) == pytest.approx(time, abs=0.005)


def test_every_named_curve_has_an_equation_that_falls_and_stays_positive():
    assert set(RELAY_CURVES) == set(EQUATIONS)
    for curve in RELAY_CURVES:
        times = Stage(curve, 1, 1).time(np.geomspace(1.01, 500, 200))
        assert (np.diff(times) < 0).all()
        assert (times > 0).all()


def test_a_curve_is_idle_up_to_pickup_and_flat_past_the_knee():
    stage = Stage("IEC-SI", 100, 0.1, flat_above=30)
    assert np.isinf(stage.time([0, 100])).all()
    assert stage.time(3000) == stage.time(30000) < stage.time(2900)


@pytest.mark.parametrize(("kind", "rating", "curve", "current", "time"), READINGS)
def test_generic_links_lie_within_15_percent_of_the_published_readings(kind, rating, curve, current, time):
    fuse = link(kind, rating, 60)
    points = fuse.minimum_melt if curve == "melt" else fuse.total_clearing
    assert points.current_at(time) == pytest.approx(current, rel=0.15)


@given(st.sampled_from("KT"), st.sampled_from(LINK_RATINGS), st.floats(0.1, 1e6))
def test_a_link_melts_before_it_clears_and_never_in_no_time(kind, rating, current):
    fuse = link(kind, rating, 50)
    assert 0 < fuse.melt(current) <= fuse.clear(current)
    assert fuse.clear(current) >= 0.016  # 0.8 cycle


def test_a_makers_fuse_is_extended_by_the_stated_rules():
    fuse = makers_fuse("HH-25", [(80, 10), (800, 0.01)], [(120, 10), (1200, 0.02)])
    assert fuse.rating_a == 25
    assert fuse.melt(1600) == pytest.approx(0.0025)  # constant I²t
    assert fuse.clear(50000) == pytest.approx(0.02)
    assert fuse.melt(40) == pytest.approx(80)  # t ∝ 1/I³, as on its first segment
    assert np.isinf(fuse.clear(119))


def test_reclosing_factors():
    # Eaton TD132010EN.
    assert source_fuse_factor(2, 1.0) == 2.1
    assert source_fuse_factor(3, 0.7) == 3.1
    assert [fuse_saving_factor(*case) for case in ((1, 0.5), (2, 0.5), (2, 1.0))] == [1.2, 1.8, 1.35]


def test_exposure_sums_the_sequence():
    stages = {"51": Stage("DT", 100, delay_s=0.5), "50": Stage("DT", 1000, delay_s=0.02)}
    currents, none = np.array([500.0, 2000.0]), np.zeros(2)
    recloser = Overcurrent("recloser", stages, 0.0, 2, 2)
    assert recloser.exposure(currents, none) == pytest.approx([4 * 0.5, 2 * 0.02 + 2 * 0.5])
    assert recloser.exposure(currents, none, 3) == pytest.approx([3 * 0.5, 2 * 0.02 + 0.5])
    relay = Overcurrent("relay", stages, 0.06, 1, 1)  # it recloses after its 50 alone
    assert relay.exposure(currents, none) == pytest.approx([0.56, 0.08 + 0.56])
