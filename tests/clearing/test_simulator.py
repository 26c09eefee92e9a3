"""The stepping of timers, on currents made up for each test. Expected times are derived in the test."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from protstudy.clearing import Readings, Simulation, let_through_a2s, steady_fault_s
from protstudy.criteria import Criteria
from protstudy.devices import Catalogue, PointCurve, ProtectiveDevice, function_named, injected
from protstudy.devices.functions import FUSE
from protstudy.devices.kinds import LINK, RECLOSER, RELAY
from protstudy.devices.reclosing import ReclosingSchedule
from protstudy.devices.stages.fuse_link import FuseLink


def stage(function, curve, pickup_a, **timing):
    band = [
        ("BAND", "min", 1.05, 0.1),
        ("BAND", "min", 50, 0.1),
        ("BAND", "max", 1.3, 0.3),
        ("BAND", "max", 50, 0.3),
    ]
    return Catalogue(band, Criteria(), 50).stage(function_named(function), curve, pickup_a, **timing)


def relay(dial, *more, schedule=(1, 0)):
    """IEC very inverse from 100 A: 13.5·dial/(I/100 − 1), with a breaker of 0.06 s."""
    stages = stage("51", "IEC-VI", 100, dial=dial), *more
    return ProtectiveDevice.adjusted(RELAY, stages, ReclosingSchedule(*schedule), 0.06)


def recloser(fast_a=100, schedule=(4, 2, 1.0)):
    stages = stage("50", "DT", fast_a, delay_s=0.05), stage("51", "DT", 100, delay_s=0.5)
    return ProtectiveDevice.adjusted(RECLOSER, stages, ReclosingSchedule(*schedule), 0.06)


def fuse(melt_s, clear_s):
    melt, clear = ([(50, time_s), (1e5, time_s)] if time_s else [] for time_s in (melt_s, clear_s))
    edges = tuple(PointCurve(points) if points else None for points in (melt, clear))
    return ProtectiveDevice(LINK, (FuseLink(FUSE, "F", 50, rating_a=20, carries_a=20, edges=edges),))


sectionalizer = ProtectiveDevice.sectionalizer


def flowing(total_a, **amperes):
    measured = {name: injected(np.atleast_1d(each)) for name, each in amperes.items()}
    return Readings.of_devices(measured, np.atleast_1d(total_a))


def in_series(devices, failing=(), amperes=1000.0):
    readings = flowing(amperes, **dict.fromkeys(devices, amperes))
    return Simulation(devices, lambda opened: None if opened else readings, failing, earliest=True)


def story(simulation, column=0):
    return [
        (round(float(action.time_s[list(action.columns).index(column)]), 6), action.kind, action.device)
        for action in simulation.actions
        if column in action.columns
    ]


def fault_s(simulation):
    return sum(interval.duration_s for interval in simulation.intervals)


def test_the_nearer_relay_clears_and_its_backup_resets():
    sequence = in_series({"UP": relay(0.4), "DOWN": relay(0.1)})
    assert story(sequence) == [(0.15, "trip", "DOWN"), (0.21, "open", "DOWN")]
    assert fault_s(sequence) == pytest.approx(0.21)


def test_a_backup_inside_the_breaker_time_trips_too():
    sequence = in_series({"UP": relay(0.12), "DOWN": relay(0.1)})
    assert sequence.left_open == ["DOWN", "UP"]
    assert fault_s(sequence) == pytest.approx(0.21)


def test_the_backup_clears_when_the_first_device_fails():
    sequence = in_series({"UP": relay(0.4), "DOWN": relay(0.1)}, failing=["DOWN"])
    assert story(sequence) == [(0.15, "fail", "DOWN"), (0.6, "trip", "UP"), (0.66, "open", "UP")]


def test_a_timer_carries_over_when_the_current_changes():
    # B needs 2.7 s at 200 A and 0.675 s at 500 A. It has gone 0.21/2.7 of the way when A opens.
    states = {frozenset(): flowing(1200.0, A=1000, B=200), frozenset("A"): flowing(500.0, B=500)}
    sequence = Simulation({"A": relay(0.1), "B": relay(0.2)}, states.get)
    assert story(sequence)[2] == (round(0.21 + (1 - 0.21 / 2.7) * 0.675, 6), "trip", "B")


def test_a_recloser_makes_its_fast_then_its_slow_trips_and_locks_out():
    sequence = in_series({"REC": recloser()})
    trips = [action for action in sequence.actions if action.kind == "trip"]
    assert [action.time_s[0] for action in trips] == pytest.approx([0.05, 1.1, 2.6, 4.1])
    assert [recloser().stages[action.stage[0]].function.name for action in trips] == ["50", "50", "51", "51"]
    assert sequence.actions[-1].kind == "lockout"
    assert fault_s(sequence) == pytest.approx(1.1)


def test_a_sectionalizer_opens_in_the_third_dead_time_and_the_recloser_holds():
    sequence = in_series({"REC": recloser(), "S": sectionalizer(80, 3)})
    assert story(sequence)[-3:] == [(2.6, "count", "S"), (2.6, "isolate", "S"), (3.6, "reclose", "REC")]
    assert sequence.left_open == ["S"]


@pytest.mark.parametrize(("pickup_a", "failing"), [(2000, ()), (80, ("S",))])
def test_the_recloser_locks_out_if_the_sectionalizer_does_not_open(pickup_a, failing):
    assert in_series({"REC": recloser(), "S": sectionalizer(pickup_a, 3)}, failing).left_open == ["REC"]


def test_a_fuse_survives_the_fast_trips_and_melts_warm_on_the_slow_one():
    # It keeps 35 % of its heat over 1 s: (0.25·0.35 + 0.25)·0.35 of the way at the second reclosure.
    sequence = in_series({"REC": recloser(), "F": fuse(0.2, 0.3)})
    assert story(sequence)[-3] == (round(2.1 + 0.2 * (1 - 0.118125), 6), "melt", "F")
    assert sequence.left_open == ["F"]


def test_a_fuse_that_melts_before_another_device_clears_stays_open():
    assert in_series({"UP": fuse(0.2, 0.3), "DOWN": relay(0.1)}).left_open == ["DOWN", "UP"]


def test_a_relay_recloses_only_after_its_instantaneous_function():
    device = relay(0.1, stage("50", "DT", 800, delay_s=0.02), schedule=(2, 1, 0.5))
    assert [event[:2] for event in story(in_series({"R": device}))] == [
        (0.02, "trip"),
        (0.08, "open-dead"),
        (0.58, "reclose"),
        (0.73, "trip"),
        (0.79, "lockout"),
    ]
    assert [event[1] for event in story(in_series({"R": device}, amperes=500.0))] == ["trip", "lockout"]


def test_a_current_below_every_pickup_goes_on_flowing():
    sequence = in_series({"R": relay(0.1)}, amperes=90.0)
    assert (sequence.actions, fault_s(sequence)) == ([], np.inf)


def test_a_missing_clearing_curve_stops_the_sequence_only_once_it_matters():
    assert in_series({"F": fuse(0.1, None), "R": relay(0.1)}).unknown == {"F"}
    assert in_series({"F": fuse(5, None), "R": relay(0.1)}).unknown == set()


def test_a_further_stage_acts_on_every_shot_and_locks_a_relay_out():
    fast, further = stage("50", "DT", 800, delay_s=0.05), stage("50-2", "DT", 2000, delay_s=0.02)
    device = relay(1.0, fast, further, schedule=(2, 1, 0.5))
    assert [event[:2] for event in story(in_series({"R": device}, amperes=3000.0))] == [
        (0.02, "trip"),
        (0.08, "lockout"),
    ]


def test_a_band_may_trip_at_its_fast_edge_and_has_tripped_by_its_slow_one():
    banded = ProtectiveDevice(RELAY, (stage("51", "BAND", 100, dial=1),), opening_s=0.06)
    assert story(in_series({"Q": banded})) == [
        (0.1, "may-trip", "Q"),
        (0.3, "trip", "Q"),
        (0.36, "open", "Q"),
    ]


def test_a_lone_device_lets_a_fault_last_for_the_sum_of_its_shots():
    amperes = [500.0, 2000.0]
    device = recloser(fast_a=1000)
    assert steady_fault_s(device, amperes, "3ph") == pytest.approx([4 * 0.5, 2 * 0.05 + 2 * 0.5])
    assert steady_fault_s(device.first_shots(3), amperes, "3ph") == pytest.approx([3 * 0.5, 2 * 0.05 + 0.5])


def test_let_through_adds_each_switching_interval():
    # A opens at 0.21 s. B then has 1 − 0.21/2.7 of its 0.675 s to go, and its breaker's 0.06 s.
    states = {frozenset(): flowing(1200.0, A=1000, B=200), frozenset("A"): flowing(500.0, B=500)}
    simulation = Simulation({"A": relay(0.1), "B": relay(0.2)}, states.get)
    expected = 1200**2 * 0.21 + 500**2 * ((1 - 0.21 / 2.7) * 0.675 + 0.06)
    assert let_through_a2s(simulation.intervals) == pytest.approx(expected)


CURRENTS = st.lists(st.floats(20, 5000), min_size=1, max_size=6).map(np.array)
SCHEDULES = st.tuples(st.integers(0, 2), st.integers(1, 2)).map(lambda shots: (sum(shots), shots[0], 1.0))


@given(CURRENTS, SCHEDULES, st.floats(0.05, 1), st.floats(0.01, 0.6))
def test_many_faults_at_once_go_as_each_does_alone(amperes, schedule, dial, melt_s):
    devices = {
        "R": relay(dial),
        "REC": recloser(700, schedule),
        "S": sectionalizer(300, 2),
        "F": fuse(melt_s, 2 * melt_s),
    }
    together = in_series(devices, amperes=amperes)
    for column, current_a in enumerate(amperes):
        alone = in_series(devices, amperes=current_a)
        assert story(together, column) == story(alone)
        assert fault_s(together)[column] == pytest.approx(fault_s(alone)[0])


@given(CURRENTS, SCHEDULES, st.floats(0.05, 1), st.booleans())
def test_the_sum_of_a_lone_devices_shots_is_what_stepping_gives(amperes, schedule, dial, is_relay):
    more = stage("50", "DT", 700, delay_s=0.05), stage("50-2", "DT", 3000, delay_s=0.03)
    device = relay(dial, *more, schedule=schedule) if is_relay else recloser(700, schedule)
    stepped = fault_s(in_series({"R": device}, amperes=amperes))
    assert steady_fault_s(device, amperes, "3ph") == pytest.approx(stepped)
