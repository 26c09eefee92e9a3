"""Generic breakers and current-limiting fuses against the gates and tables that they are built from."""

import math

import numpy as np
import pytest

from protstudy.devices.functions import EARTH_FAULT, LONG_TIME, MAGNETIC, SHORT_TIME
from protstudy.devices.limiting_links import LIMITING_LINKS, limiting_link
from protstudy.devices.trip_units import TripUnit


def band(stage, current_a):
    return float(stage.time(current_a, earliest=True)), float(stage.time(current_a))


@pytest.mark.parametrize(("model", "holds", "trips"), [("B", 3, 5), ("C", 5, 10), ("D", 10, 20)])
@pytest.mark.parametrize("rating_a", [16, 63])
def test_a_miniature_breaker_keeps_the_gates_of_iec_60898(model, holds, trips, rating_a):
    unit = TripUnit(model, rating_a)
    thermal, magnetic = (unit.stage(each, unit.pickups_a(each)[0], None) for each in (LONG_TIME, MAGNETIC))
    assert band(thermal, 1.129 * rating_a) == (math.inf, math.inf)
    assert thermal.time(1.451 * rating_a) < 3600
    assert band(thermal, 2.55 * rating_a) == pytest.approx((1, 60 if rating_a <= 32 else 120))
    assert min(band(thermal, 0.999 * holds * rating_a) + band(magnetic, 0.999 * holds * rating_a)) >= 0.1
    assert magnetic.time(trips * rating_a) == pytest.approx(0.1)


def test_a_class_3_breaker_lets_no_more_through_than_its_class():
    magnetic = TripUnit("C", 16, 10).stage(MAGNETIC, 160, None)
    assert 10_000**2 * magnetic.time(10_000) == pytest.approx(84_000)
    assert magnetic.time(12_000) == 0.01  # beyond the class's 10 kA nothing is known


@pytest.mark.parametrize(
    ("multiple", "times_s"), [(1.5, (415.65, 600.65)), (3, (80.67, 102.51)), (6, (19.2, 24))]
)
def test_the_long_time_band_is_that_of_schneiders_bulletin(multiple, times_s):
    stage = TripUnit("LSI", 1000).stage(LONG_TIME, 1000, 24)
    assert band(stage, 1000 * multiple) == pytest.approx(times_s, rel=3e-4)


def test_short_time_and_earth_bands():
    unit = TripUnit("LSIG", 2500)
    stage = unit.stage(SHORT_TIME, 10_000, 0.2)
    assert [band(stage, amperes) for amperes in (8900, 9100, 11_000)] == [
        (math.inf, math.inf),
        (0.14, math.inf),
        (0.14, 0.2),
    ]
    assert band(unit.stage(SHORT_TIME, 5000, 0.2, ramp_to_a=25_000), 12_500) == pytest.approx((0.56, 0.8))
    assert (unit.pickups_a(EARTH_FAULT)[-1], TripUnit("LSIG", 400).pickups_a(EARTH_FAULT)[0]) == (1200, 120)


@pytest.mark.parametrize(
    ("name", "current_a", "earliest", "time_s"),
    [
        *(
            ("gG-100", 290, True, 10),
            ("gG-100", 580, False, 5),
            ("gG-100", 820, True, 0.1),
            ("gG-100", 1450, False, 0.1),
        ),
        *(("aM-100", 400, True, 60), ("aM-100", 1250, False, 0.5)),
        *(("HH-100", 300, True, 10), ("HH-100", 700, True, 0.1), ("HH-100", 840, False, 0.1)),
        *(("100E", 200, True, 300), ("100E", 1250, True, 0.1), ("200E", 440, True, 600)),
    ],
)
def test_a_generic_fuse_passes_through_its_points(name, current_a, earliest, time_s):
    assert limiting_link(name).time(current_a * (1 + 1e-9), earliest) == pytest.approx(time_s, rel=1e-4)


def test_a_back_up_fuse_melts_and_does_not_clear_below_its_least_breaking_current():
    link = limiting_link("HH-40")
    assert (math.isfinite(link.time(150, earliest=True)), link.time(150)) == (True, math.inf)
    assert math.isfinite(link.limited(None, None, 100).time(150))


@pytest.mark.parametrize("name", LIMITING_LINKS)
def test_a_band_only_falls_and_its_energies_stay_constant(name):
    link, currents_a = limiting_link(name), np.geomspace(1, 3e5, 600)
    melts_s, clears_s = np.minimum([link.time(currents_a, earliest) for earliest in (True, False)], 1e9)
    assert (melts_s <= clears_s).all()
    assert (np.diff([melts_s, clears_s]) <= 0).all()
    assert (melts_s[-1] * 9e10, clears_s[-1] * 9e10) == pytest.approx(
        (link.prearcing_a2s, link.let_through_a2s)
    )
