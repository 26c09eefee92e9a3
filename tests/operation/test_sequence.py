"""The stepping of timers, on currents made up for each test. Expected times are derived in the test."""

from collections.abc import Sequence

import pytest

from protstudy.devices import PointCurve, Stage


def relay(dial, **more):
    """IEC very inverse from 100 A: 13.5·dial/(I/100 − 1), with a breaker of 0.06 s."""
    return Overcurrent("relay", {"51": Stage("IEC-VI", 100, dial), **more.pop("stages", {})}, 0.06, **more)


def recloser(fast=2, slow=2, dead_s=1.0):
    stages = {"50": Stage("DT", 100, delay_s=0.05), "51": Stage("DT", 100, delay_s=0.5)}
    return Overcurrent("recloser", stages, 0.0, fast, slow, dead_s)


def fuse(melt_s, clear_s):
    def flat(time_s):
        return time_s and PointCurve([(50, time_s), (1e5, time_s)])

    return Fuse("F", 20, 20, flat(melt_s), flat(clear_s), generic=False)


def in_series(devices, failing=(), amperes=1000.0):
    def flow(opened):
        return Flow() if opened else Flow(amperes, dict.fromkeys(devices, (amperes, 0.0)))

    return Sequence(devices, flow, failing).run()


def story(sequence):
    return [(round(event.time_s, 6), event.kind, event.device) for event in sequence.events]


def test_the_nearer_relay_clears_and_its_backup_resets():
    sequence = in_series({"UP": relay(0.4), "DOWN": relay(0.1)})
    assert story(sequence) == [(0.15, "trip", "DOWN"), (0.21, "open", "DOWN")]
    assert sequence.stopped_s == pytest.approx(0.21)


def test_a_backup_inside_the_breaker_time_trips_too():
    sequence = in_series({"UP": relay(0.12), "DOWN": relay(0.1)})
    assert sequence.opened == ["DOWN", "UP"]
    assert sequence.stopped_s == pytest.approx(0.21)


def test_the_backup_clears_when_the_first_device_fails():
    sequence = in_series({"UP": relay(0.4), "DOWN": relay(0.1)}, failing=["DOWN"])
    assert story(sequence) == [(0.15, "fail", "DOWN"), (0.6, "trip", "UP"), (0.66, "open", "UP")]


def test_a_timer_carries_over_when_the_current_changes():
    # B needs 2.7 s at 200 A and 0.675 s at 500 A. It has gone 0.21/2.7 of the way when A opens.
    flows = {
        frozenset(): Flow(1200, {"A": (1000, 0), "B": (200, 0)}),
        frozenset("A"): Flow(500, {"B": (500, 0)}),
        frozenset("AB"): Flow(),
    }
    sequence = Sequence({"A": relay(0.1), "B": relay(0.2)}, flows.__getitem__).run()
    assert story(sequence)[2] == (round(0.21 + (1 - 0.21 / 2.7) * 0.675, 6), "trip", "B")


def test_a_recloser_makes_its_fast_then_its_slow_trips_and_locks_out():
    sequence = in_series({"REC": recloser()})
    trips = [(round(event.time_s, 6), event.function) for event in sequence.events if event.kind == "trip"]
    assert trips == [(0.05, "50"), (1.1, "50"), (2.6, "51"), (4.1, "51")]
    assert sequence.events[-1].kind == "lockout"
    assert sequence.fault_s == pytest.approx(1.1)


def test_a_sectionalizer_opens_in_the_third_dead_time_and_the_recloser_holds():
    sequence = in_series({"REC": recloser(), "S": Sectionalizer(80, 3)})
    assert story(sequence)[-3:] == [(2.6, "count", "S"), (2.6, "isolate", "S"), (3.6, "reclose", "REC")]
    assert sequence.opened == ["S"]


@pytest.mark.parametrize(("pickup_a", "failing"), [(2000, ()), (80, ("S",))])
def test_the_recloser_locks_out_if_the_sectionalizer_does_not_open(pickup_a, failing):
    assert in_series({"REC": recloser(), "S": Sectionalizer(pickup_a, 3)}, failing).opened == ["REC"]


def test_a_fuse_survives_the_fast_trips_and_melts_warm_on_the_slow_one():
    # It keeps 35 % of its heat over 1 s: (0.25·0.35 + 0.25)·0.35 of the way at the second reclosure.
    sequence = in_series({"REC": recloser(), "F": fuse(0.2, 0.3)})
    assert story(sequence)[-2] == (round(2.1 + 0.2 * (1 - 0.118125), 6), "melt", "F")
    assert sequence.opened == ["F"]


def test_a_fuse_that_melts_before_another_device_clears_stays_open():
    assert in_series({"UP": fuse(0.2, 0.3), "DOWN": relay(0.1)}).opened == ["DOWN", "UP"]


def test_a_relay_recloses_only_after_its_instantaneous_function():
    device = relay(0.1, stages={"50": Stage("DT", 800, delay_s=0.02)}, fast_trips=1, dead_time_s=0.5)
    assert [event[:2] for event in story(in_series({"R": device}))] == [
        (0.02, "trip"),
        (0.08, "open"),
        (0.58, "reclose"),
        (0.73, "trip"),
        (0.79, "lockout"),
    ]
    assert [event.kind for event in in_series({"R": device}, amperes=500).events] == ["trip", "lockout"]


def test_a_current_below_every_pickup_goes_on_flowing():
    sequence = in_series({"R": relay(0.1)}, amperes=90)
    assert (sequence.events, sequence.flow.fault_a) == ([], 90)


def test_a_missing_clearing_curve_stops_the_sequence_only_once_it_matters():
    assert in_series({"F": fuse(0.1, None), "R": relay(0.1)}).unknown == "F"
    assert in_series({"F": fuse(5, None), "R": relay(0.1)}).unknown == ""
