import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from protstudy.devices import function_named
from protstudy.devices.links import LINK_RATINGS, link, makers_fuse
from protstudy.devices.reclosing import ReclosingSchedule
from protstudy.devices.stages.inverse_time import EQUATIONS, InverseTime
from protstudy.selection.constraints.bounds import step_up


def inverse(*settings, **more):
    return InverseTime(function_named("51"), *settings, **more)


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
    stage = inverse("IEC-SI", pickup, dial)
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
    assert inverse(curve, 100, dial).time(100 * multiple) == pytest.approx(time, abs=0.005)


def test_every_named_curve_has_an_equation_that_falls_and_stays_positive():
    for curve in EQUATIONS:
        times = inverse(curve, 1, 1).unit_time(np.geomspace(1.01, 500, 200))
        assert (np.diff(times) < 0).all()
        assert (times > 0).all()


def test_a_curve_is_idle_up_to_pickup_and_flat_past_the_knee():
    stage = inverse("IEC-SI", 100, 0.1, flat_above=30)
    assert np.isinf(stage.time([0, 100])).all()
    assert stage.time(3000) == stage.time(30000) < stage.time(2900)


@pytest.mark.parametrize(("kind", "rating", "curve", "current", "time"), READINGS)
def test_generic_links_lie_within_15_percent_of_the_published_readings(kind, rating, curve, current, time):
    fuse = link(kind, rating, 60)
    points = fuse.edges[curve != "melt"]
    assert points.current_at(time) == pytest.approx(current, rel=0.15)


@given(st.sampled_from("KT"), st.sampled_from(LINK_RATINGS), st.floats(0.1, 1e6))
def test_a_link_melts_before_it_clears_and_never_in_no_time(kind, rating, current):
    fuse = link(kind, rating, 50)
    assert 0 < fuse.time(current, earliest=True) <= fuse.time(current)
    assert fuse.time(current) >= 0.016  # 0.8 cycle


def test_a_makers_fuse_is_extended_by_the_stated_rules():
    fuse = makers_fuse("HH-25", [(80, 10), (800, 0.01)], [(120, 10), (1200, 0.02)])
    assert fuse.rating_a == 25
    assert fuse.time(1600, earliest=True) == pytest.approx(0.0025)  # constant I²t
    assert fuse.time(50000) == pytest.approx(0.02)
    assert fuse.time(40, earliest=True) == pytest.approx(80)  # t ∝ 1/I³, as on its first segment
    assert np.isinf(fuse.time(119))


def test_reclosing_factors():
    # Eaton TD132010EN.
    assert ReclosingSchedule(4, 2, 1.0).source_fuse_factor == 2.1
    assert ReclosingSchedule(4, 1, 0.7).source_fuse_factor == 3.1
    schedules = (ReclosingSchedule(4, *case) for case in ((1, 0.5), (2, 0.5), (2, 1.0)))
    assert [schedule.fuse_saving_factor for schedule in schedules] == [1.2, 1.8, 1.35]
