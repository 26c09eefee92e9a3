"""Loops set by optimisation, on published meshes. Times are worked here from the curve's equation."""

import math
from pathlib import Path

import pytest

import protstudy
from protstudy.checks.margins import MarginJudge
from protstudy.selection.constraints import no_trip
from tests.feeder import assert_worded, check, failed
from tests.oracle.compare import TOLERANCE, Oracle
from tests.oracle.networks import network
from tests.support import example, write_project

EIGHT_BUS, RING = (Path(__file__).parent / "meshes" / name for name in ("eight-bus", "ring-with-generator"))
# Of R1 to R14, from Amraee, IEEE Transactions on Power Delivery 27, 2012.
CLOSE_IN_A = 3232, 5924, 3556, 3783, 2401, 6109, 5223, 6093, 2484, 3883, 3707, 5899, 2991, 5199


def low_sets(study):
    return {row.device: row for row in study.protection.settings if row.function == "51"}


def failed_margins(study):
    return {name for name in failed(study) if name.startswith("margin") or name.endswith(":healthy")}


def test_the_eight_bus_mesh_keeps_its_twenty_margins_and_is_fast():
    study = example(EIGHT_BUS)
    assert [each.verdict for each in study.findings if each.check == "margin"] == ["pass"] * 20
    rows = low_sets(study)
    total_s = sum(
        rows[f"R{n}"].dial * 0.14 / ((current_a / rows[f"R{n}"].pickup_a) ** 0.02 - 1)
        for n, current_a in enumerate(CLOSE_IN_A, 1)
    )
    assert 8.427 < total_s < 10  # the published optimum ignores the remote breaker's opening
    assert_worded(study)


def test_its_margins_hold_for_the_oracle_too():
    study = example(EIGHT_BUS)
    oracle = Oracle(study.project, is_radial=False)
    for pair in study.protection.pairs[::4]:
        assert oracle.least_margin(study.settings, pair, math.inf) > -TOLERANCE, pair


def test_its_settings_lie_on_the_relays_steps():
    study = example(EIGHT_BUS)
    for device in study.project.devices:
        row = low_sets(study)[device.id]
        steps = row.pickup_a / (0.01 * device.ct_primary_a), row.dial / 0.001
        assert steps == pytest.approx([round(each) for each in steps])
        assert 0.1 <= row.dial <= 1.1


def test_a_margin_that_cannot_hold_names_its_conflict_and_a_remedy_that_works(tmp_path):
    study = example(RING)
    (name,) = failed_margins(study)
    (conflict,) = (each for each in check(study, name).working if each.code == "conflict.optimised")
    assert "T1" in {each.values.get("element") for each in conflict.values["against"]}
    assert check(study, "transformer-damage:T1").verdict != "fail"
    (remedy,) = (each.values["remedy"] for each in study.protection.conflicts)
    assert_worded(study)

    text = (RING / "study.yaml").read_text("utf-8")
    eased = text.replace("relay_margin_s: 0.3", f"relay_margin_s: {remedy.values['margin_s']}")
    assert not failed_margins(protstudy.run(protstudy.load(write_project(tmp_path, RING, eased))))


def test_leaving_out_what_cannot_matter_changes_no_result(tmp_path, monkeypatch):
    project = protstudy.load(network("ring", 2).write(tmp_path))
    monkeypatch.setattr(no_trip, "FEW", 0)  # implied constraints are pruned, as in a large mesh
    bounded = protstudy.run(project)
    monkeypatch.setattr(no_trip, "FEW", math.inf)
    monkeypatch.setattr(MarginJudge, "_is_distant", lambda *_: False)
    whole = protstudy.run(project)
    values = ["device", "function", "curve", "pickup_a", "dial", "delay_s"]
    assert bounded.settings[values].equals(whole.settings[values])
    assert bounded.checks[["id", "verdict", "value"]].equals(whole.checks[["id", "verdict", "value"]])


def test_short_lines_solved_at_their_ends_keep_the_margins(tmp_path, monkeypatch):
    """A ring of 12 lines with four relays, judged with the same settings either way."""
    lines = [f"L{n},B{n},B{(n + 1) % 12},0.05,0.1,0.15,0.3" for n in range(12)]
    relays = [("L0", "B0"), ("L5", "B6"), ("L6", "B6"), ("L11", "B0")]
    tables = {
        "buses": "\n".join(["id,kv", *(f"B{n},20" for n in range(12))]),
        "sources": "id,bus,sc3_mva\nGRID,B0,300",
        "lines": "\n".join(["id,from_bus,to_bus,r1_ohm,x1_ohm,r0_ohm,x0_ohm", *lines]),
        "loads": "id,bus,kva\nP,B6,3000",
        "devices": "id,kind,element,bus,directional\n"
        + "\n".join(f"R{n},relay,{line},{bus},yes" for n, (line, bus) in enumerate(relays)),
    }
    fine = protstudy.run(protstudy.load(write_project(tmp_path, **tables)))
    monkeypatch.setattr("protstudy.coordination.places.LARGE_MESH", 5)
    frozen = write_project(tmp_path, settings=fine.settings.to_csv(index=False))
    coarse = protstudy.run(protstudy.load(frozen))
    margins = [each for each in fine.findings if each.check == "margin" and each.value is not None]
    assert margins
    for each in margins:
        assert check(coarse, each.id).value == pytest.approx(each.value, abs=0.01)
