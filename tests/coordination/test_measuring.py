"""What a stage can ask for. Expected values follow from Ohm's law on the feeder of tests/feeder.py."""

import math

import numpy as np
import pytest

import protstudy
from protstudy.coordination import measuring
from protstudy.coordination.samples import KINDS
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.devices import measurands
from protstudy.devices.measurands import FORWARD, PHASE, RESIDUAL, REVERSE, Measurand
from tests.feeder import TABLES, study_of
from tests.support import write_project

VOLTS = 20_000 / math.sqrt(3)


def read(folder, device, measurand, kind, at, **tables):
    scheme = ProtectionScheme(protstudy.load(write_project(folder, **TABLES | tables)), {}, ())
    for zone in scheme.zones:
        for column in np.flatnonzero((zone.samples.kind == KINDS.index(kind)) & (zone.samples.case == 0)):
            if zone.samples.fault(column).at == at:
                return zone.readings().read(device, measurand)[column]
    raise LookupError(at)


def far_end_voltage(at):
    return np.abs(at.voltage_pu(1)).min(axis=0)


def differential_current(at):
    return np.abs(at.current_a(0) + at.current_a(1)).max(axis=0)


@pytest.mark.parametrize(
    ("measurand", "kind", "at", "expected"),
    [
        (PHASE, "3ph", "B", VOLTS / 8),
        (RESIDUAL, "lg", "B", VOLTS / 8),
        (measurands.NEGATIVE_SEQUENCE, "3ph", "B", 0),
        (measurands.NEGATIVE_SEQUENCE, "ll", "B", VOLTS / 16),
        (measurands.NEGATIVE_SEQUENCE, "lg", "B", VOLTS / 24),
        (measurands.LEAST_VOLTAGE, "3ph", "B", 6 / 8),
        (measurands.RESIDUAL_VOLTAGE, "lg", "B", 2 / 8),
        (Measurand(far_end_voltage, unit="pu", healthy=1.0), "3ph", "B", 4 / 8),
        (Measurand(differential_current), "3ph", "B", 0),
        (Measurand(differential_current), "3ph", "SA@0", VOLTS / 2),
        (PHASE._replace(direction=FORWARD), "3ph", "B", VOLTS / 8),
        (PHASE._replace(direction=REVERSE), "3ph", "B", 0),
        (RESIDUAL._replace(direction=REVERSE), "lg", "B", 0),
    ],
)
def test_a_relay_on_the_first_line(tmp_path, measurand, kind, at, expected):
    assert read(tmp_path, "UP", measurand, kind, at) == pytest.approx(expected, rel=1e-6, abs=1e-6)


def test_a_neutrals_current_and_a_reverse_stage_behind_a_transformer(tmp_path):
    # 10 Ω of transformer at 20 kV, and 2 Ω of source in the positive and negative sequences alone.
    tables = {
        "transformers": "id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,vector_group\nT,S,A,4,20,20,10,Dyn11",
        "lines": "id,from_bus,to_bus,r1_ohm,x1_ohm,r0_ohm,x0_ohm\nAB,A,B,0,4,0,4",
        "devices": "id,kind,element,bus\nIN,relay,T,A",
    }
    expected = pytest.approx(3 * VOLTS / (16 + 16 + 14))
    assert read(tmp_path, "IN", measurands.NEUTRAL, "lg", "B", **tables) == expected
    assert read(tmp_path, "IN", RESIDUAL._replace(direction=REVERSE), "lg", "B", **tables) == expected
    assert read(tmp_path, "IN", RESIDUAL._replace(direction=FORWARD), "lg", "B", **tables) == 0


def test_a_generators_current_some_time_into_the_fault(tmp_path):
    # At its terminals I = In·((1/0.1 − 1/0.2)·e^(−t/0.05) + 1/0.2), with In = 288.7 A.
    tables = {
        "generators": "id,bus,mva,kv,x1_pct,x_transient_pct,t_subtransient_s\nG,A,10,20,10,20,0.05",
        "devices": "id,kind,element,bus\nGR,relay,G,A",
    }
    later = read(tmp_path, "GR", PHASE._replace(after_s=0.1), "3ph", "A", **tables)
    assert later == pytest.approx(288.675 * (5 * math.exp(-2) + 5), rel=0.03)  # within its epoch


def test_overcurrent_stages_ask_for_nothing_more_than_their_currents(tmp_path, monkeypatch):
    solved = []
    monkeypatch.setattr(measuring, "_ElementEnds", solved.append)
    assert len(study_of(tmp_path).checks) > 10
    assert solved == []
