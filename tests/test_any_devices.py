"""Devices of every kind, scattered over the reference networks, give a study that is whole and repeatable."""

import random

import numpy as np
import pytest

import protstudy
from protstudy.devices.trip_units import BREAKER_MODELS
from protstudy.project.model import buses_of
from protstudy.project.relay_models import relay_names
from tests.feeder import assert_worded
from tests.support import case, write_project

NETWORKS = [
    "earthing",
    "four-wire",
    "iec-radial",
    "motors",
    "neutral-shift",
    "power-station",
    "substation",
]
KINDS = ["relay"] * 5 + ["recloser", "fuse", "fuse", "sectionalizer", "auto"]


def scatter(name, seed, folder):
    rng = random.Random(seed)
    project = protstudy.load(case(name))
    ends = [(element.id, bus) for element in project.element.values() for bus in buses_of(element)]
    devices = ["id,kind,element,bus,directional,model,sequence,relay"]
    for number, (element, bus) in enumerate(rng.sample(ends, rng.randint(1, min(7, len(ends))))):
        kind = rng.choice(KINDS)
        relay, low_voltage = kind == "relay", project.bus[bus].kv <= 1
        directional = "yes" if relay and rng.random() < 0.3 else ""
        model = rng.choice(["", "", "DT", "IEEE-VI", "IAC-VI"]) if relay else ""
        sequence = rng.choice(["", "", "1-1", "0-3", "2-0"]) if relay or kind == "recloser" else ""
        named = rng.choice(["", "", *relay_names(project)]) if relay else ""
        if low_voltage and rng.random() < 0.7:
            kind, directional, sequence, named = rng.choice(["breaker", "breaker", "fuse"]), "", "", ""
            model = rng.choice(["", *BREAKER_MODELS] if kind == "breaker" else ["", "gG", "aM"])
        elif kind == "fuse":
            model = rng.choice(["", "", "HH", "E"])
        devices.append(f"D{number},{kind},{element},{bus},{directional},{model},{sequence},{named}")
    units = ["id,bus,kva,phases,uk_pct"]
    for number in range(rng.randint(0, 2)):
        bus, phases = rng.choice(project.buses).id, rng.choice(["A", "BC", "ABC"])
        units.append(f"U{number},{bus},50,{phases},{rng.choice(['', 4])}")
    study = (case(name) / "study.yaml").read_text(encoding="utf-8") + rng.choice(
        ["", "criteria: {earth_fault_ohm: [5, 40]}\n"]
    )
    return write_project(
        folder, name, study, devices="\n".join(devices), distribution_transformers="\n".join(units)
    )


@pytest.mark.parametrize("seed", [1, 2])
@pytest.mark.parametrize("name", NETWORKS)
def test_the_study_is_whole_and_can_be_frozen(name, seed, tmp_path):
    study = protstudy.run(protstudy.load(scatter(name, seed, tmp_path)))
    assert_worded(study)
    checks = study.checks
    assert checks.id.is_unique
    assert np.isfinite(checks[checks.verdict == "pass"][["value", "limit"]]).all(axis=None)
    for table in study.tables().values():
        assert not np.isinf(table.select_dtypes("float")).any(axis=None)
    study.settings.to_csv(tmp_path / "settings.csv", index=False)
    assert protstudy.run(protstudy.load(tmp_path)).checks.equals(checks)
