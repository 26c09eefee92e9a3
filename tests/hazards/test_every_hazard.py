"""In any generated project, each element has a row for each hazard of its kind.

The hazards are written out here again, so that one which is dropped from the code is missed.
"""

import random

from hypothesis import given, settings
from hypothesis import strategies as st

import protstudy
from protstudy.hazards import HAZARDS
from protstudy.language import shipped_texts
from tests.oracle.faults import Arrangement
from tests.oracle.networks import FAMILIES, network
from tests.support import ROOT

OF_LINES = {"overload", "overload-protection", "conductor-damage"}
OF_TRANSFORMERS = {"overload", "overload-protection", "transformer-damage"}
OF_DEVICES = {
    "relay": {"load", "sensitivity", "breaking", "making", "setting-range", "ct-rating", "ct-saturation"},
    "recloser": {"load", "sensitivity", "breaking", "making", "setting-range"},
    "fuse": {"load", "sensitivity", "breaking"},
    "sectionalizer": {"sectionalizer", "making"},
}
OPTIONAL = {
    "lines": ("conductor", "screen_mm2"),
    "motors": ("start_s", "stall_hot_s"),
    "conductors": ("ampacity_a", "section_mm2"),
    "distribution_transformers": ("uk_pct",),
}


def with_gaps(family, seed):
    """With devices, loads and data missing, and now and then a line that is never in service."""
    net, rng = network(family, seed), random.Random(seed)
    net.rows["devices"][1:] = [row for row in net.rows["devices"][1:] if rng.random() < 0.7]
    net.rows["loads"] = [row for row in net.rows["loads"] if rng.random() < 0.7]
    for table, columns in OPTIONAL.items():
        for row in net.rows[table]:
            row |= {column: "" for column in columns if column in row and rng.random() < 0.3}
    if rng.random() < 0.3:
        for scenario in net.study.setdefault("scenarios", {"only": {}}).values():
            scenario["open"] = sorted({*scenario.get("open", ()), net.rows["lines"][-1]["id"]})
    net.rows = {table: rows for table, rows in net.rows.items() if rows}
    return net


def on_grid(project, generator):
    nets = (Arrangement(project, scenario) for scenario in project.options.scenarios)
    return any(
        ("element", generator.id) in net.spread([("element", "GRID")], lambda *_: False) for net in nets
    )


@settings(max_examples=12, deadline=None, derandomize=True)
@given(st.sampled_from(sorted(FAMILIES)), st.integers(0, 999))
def test_each_element_has_a_row_for_each_hazard_of_its_kind(tmp_path_factory, family, seed):
    study = protstudy.run(protstudy.load(with_gaps(family, seed).write(tmp_path_factory.mktemp("gaps"))))
    project, checks = study.project, study.checks
    rows = checks.groupby("subject").check.agg(set).to_dict()
    power = (*project.transformers, *project.transformers3)
    wanted = {
        line.id: OF_LINES | {"screen-damage"} if line.conductor or line.screen_mm2 else OF_LINES
        for line in project.lines
    }
    wanted |= {unit.id: OF_TRANSFORMERS | {"differential"} for unit in power}
    wanted |= {
        unit.id: OF_TRANSFORMERS | OF_DEVICES["fuse"] | {"inrush"}
        for unit in project.distribution_transformers
    }
    wanted |= {
        motor.id: {"motor-stall", "motor-unbalance", "overload-protection", "voltage-dip"}
        for motor in project.motors
    }
    wanted |= {
        generator.id: {"islanding", "reclosing"}
        for generator in project.generators
        if on_grid(project, generator)
    }
    wanted |= {device.id: OF_DEVICES[device.kind] for device in project.devices}
    assert [(name, kind) for name, kinds in wanted.items() for kind in kinds - rows.get(name, set())] == []

    by_primaries = [(unit.id, kind) for unit in power for kind in ("inrush", "sensitivity")]
    for name, kind in (*by_primaries, *((motor.id, "motor-start") for motor in project.motors)):
        zones = [zone for zone in study.protection.zones if name in zone.elements]
        judged = zones and all(
            zone.covered and any(kind in rows[p] for p in zone.primaries) for zone in zones
        )
        assert judged or kind in rows[name]
    cleared = {name for check in study.findings if check.check == "clearing" for name in check.rests_on}
    assert cleared >= {generator.id for generator in project.generators}
    assert checks.id.is_unique
    assert checks[checks.verdict == "pass"][["value", "limit"]].notna().all(axis=None)
    assert (checks[checks.verdict == "not-checked"].reason != "").all()


def test_the_manual_prints_the_table():
    page, words = (ROOT / "docs" / "hazards.md").read_text("utf-8"), shipped_texts("en")
    rows = (
        f"| {words[f'hazard.of.{h.of}']} | {words[f'hazard.name.{h.name}']} | `{h.check}` |" for h in HAZARDS
    )
    assert [row for row in rows if row not in page] == []
