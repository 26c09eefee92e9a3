import pytest

from protstudy.equipment import ratings
from protstudy.equipment.voltages import Earthed, specify_arrester


@pytest.mark.parametrize(
    ("kv", "um_kv"),
    [
        (0.4, None),
        (5.5, 7.2),
        (12, 17.5),
        (13.8, 17.5),
        (20, 24),
        (34.5, 36),
        (45, 52),
        (66, 72.5),
        (400, 420),
    ],
)
def test_highest_voltage_follows_iec_60038(kv, um_kv):
    assert ratings.highest_voltage_kv(kv) == um_kv


@pytest.mark.parametrize(
    ("rms_ka", "peak_ka", "kv", "hz", "rating_ka"),
    [
        (16, 40, 20, 50, 16),
        (16.01, 30, 20, 50, 20),
        (15, 41, 20, 50, 20),  # 2.5 × 16 kA does not make 41 kA
        (15, 41, 20, 60, 16),  # 2.6 × 16 kA does
        (24, 54, 0.4, 50, 36),  # a 25 kA low-voltage breaker makes 2.1 × 25 kA
        (90, 200, 20, 50, None),
    ],
)
def test_a_rating_covers_both_the_current_and_its_peak(rms_ka, peak_ka, kv, hz, rating_ka):
    assert ratings.short_circuit_rating_ka(rms_ka, peak_ka, kv, hz) == rating_ka


def test_an_earth_fault_that_lasts_raises_the_continuous_voltage():
    # At Um = 24 kV and k = √3 the overvoltage is 24 kV: Ur covers it for 10 s, and only Uc for longer.
    cleared, lasting = (specify_arrester(Earthed(("A",), 20, 3**0.5, "A", c), {"A"}) for c in (True, False))
    assert (cleared.least_uc_kv, cleared.ur_kv) == (pytest.approx(15.24, abs=0.01), 24)
    assert (lasting.least_uc_kv, lasting.ur_kv) == (pytest.approx(24), 30)
