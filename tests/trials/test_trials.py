"""Small projects with the right outcome. Each file here is a list of trials, and `why` gives the working.

A trial has `study` keys and `tables`, or an OpenDSS `model`. Each item of `expect` names a result table that
`has`, or `lacks`, a row with those cells: a number to 0.5 %, any item of a list, or a range of `min` and
`max`. Or it names a device that `holds` for longer than `seconds` at `amps` or `earth_amps`, or `trips`
within them. A `case` is an example to start from. With `frozen` keys, the chosen settings are judged again
under them. With `like`, the fault levels and settings equal those of the same project with these clean
tables. Its errors and warnings hold the words of `says` and none of `never_says`; only a trial that
`may_refuse` or is `refused` has errors.
"""

import math
from pathlib import Path

import pandas as pd
import pytest
import yaml

import protstudy
from protstudy.language import Language
from protstudy.project import describe
from tests.importers.support import imported, script
from tests.oracle.curves import Function
from tests.support import case, write_project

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


def written(trial, folder, keys=None, **tables):
    if "model" in trial:
        folder = folder.parent / "imported"  # once for the whole trial
        return folder if folder.exists() else imported(script(folder, trial["model"]), folder).folder
    base = trial.get("case")
    study = (
        yaml.safe_load((case(base) / "study.yaml").read_text("utf-8"))
        if base
        else {"title": "Trial", "frequency_hz": 50}
    )
    study = yaml.safe_dump(study | trial.get("study", {}) | (keys or {}))
    return write_project(folder, base, study, **trial.get("tables", {}) | tables)


def results(trial, folder, keys=None, **tables):
    return protstudy.run(protstudy.load(written(trial, folder, keys, **tables))).tables()


def said(trial, folder):
    """Its errors and warnings in English, and whether it is refused."""
    try:
        problems, refused = protstudy.load(written(trial, folder)).warnings, False
    except protstudy.ProjectError as error:
        problems, refused = (*error.problems, *error.warnings), True
    return " ".join(describe(problem, Language("en")) for problem in problems), refused


def seconds(settings, device, amps, earth_amps):
    """Its fastest stage, by the oracle's equations and with curves that never turn flat."""
    rows = settings[(settings.device == device) & (settings.curve != "OFF")].fillna({"delay_s": 0.0})
    stages = (
        Function(r.function, r.curve, r.pickup_a, r.dial, r.delay_s, math.inf) for r in rows.itertuples()
    )
    return min(stage.time(amps, earth_amps, 0.0) for stage in stages)


@pytest.mark.parametrize("name", TRIALS)
def test_trial(name, tmp_path):
    trial = TRIALS[name]
    words, refused = said(trial, tmp_path / "said")
    assert [word for word in trial.get("says", ()) if word not in words] == [], words
    assert [word for word in trial.get("never_says", ()) if word in words] == []
    assert refused == trial.get("refused", refused and "may_refuse" in trial), words
    if refused:
        return
    tables = results(trial, tmp_path / "first")
    if "like" in trial:
        clean = results(trial, tmp_path / "clean", **trial["like"])
        for table in ("faults", "settings"):
            pd.testing.assert_frame_equal(tables[table], clean[table], rtol=0.005)
    if "frozen" in trial:
        tables = results(
            trial, tmp_path / "frozen", trial["frozen"], settings=tables["settings"].to_csv(index=False)
        )
    for expected in map(dict, trial.get("expect", ())):
        if device := expected.get("holds") or expected.get("trips"):
            currents = expected.get("amps", 0.0), expected.get("earth_amps", 0.0)
            waits = seconds(tables["settings"], device, *currents) > expected["seconds"]
            assert waits == ("holds" in expected), (trial["why"], expected)
            continue
        present = "has" in expected
        rows = tables[expected.pop("has" if present else "lacks")].to_dict("records")
        found = [row for row in rows if all(agrees(row[column], cell) for column, cell in expected.items())]
        assert bool(found) == present, (trial["why"], expected)
