"""Small projects with the right outcome. Each file here is a list of trials, and `why` gives the working.

A trial has `study` keys and `tables`. Each item of `expect` names a result table that `has`, or `lacks`, a
row with those cells: a number to 0.5 %, any item of a list, or a range of `min` and `max`.
"""

import math
from pathlib import Path

import pytest
import yaml

import protstudy
from tests.support import write_project

FILES = sorted(Path(__file__).parent.glob("*.yaml"))
TRIALS = {
    f"{path.stem}/{each['name']}": each for path in FILES for each in yaml.safe_load(path.read_text("utf-8"))
}


def agrees(cell, wanted):
    if isinstance(wanted, list):
        return any(agrees(cell, item) for item in wanted)
    if isinstance(wanted, str):
        return cell == wanted
    if isinstance(wanted, dict):
        return wanted.get("min", -math.inf) <= cell <= wanted.get("max", math.inf)
    return cell == pytest.approx(wanted, rel=0.005, abs=1e-6)


@pytest.mark.parametrize("name", TRIALS)
def test_trial(name, tmp_path):
    trial = TRIALS[name]
    study = yaml.safe_dump({"title": name, "frequency_hz": 50, **trial.get("study", {})})
    tables = protstudy.run(protstudy.load(write_project(tmp_path, study=study, **trial["tables"]))).tables()
    for expected in map(dict, trial["expect"]):
        present = "has" in expected
        rows = tables[expected.pop("has" if present else "lacks")].to_dict("records")
        found = [row for row in rows if all(agrees(row[column], cell) for column, cell in expected.items())]
        assert bool(found) == present, (trial["why"], expected)
