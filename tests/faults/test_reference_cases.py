"""Every expected value of the reference cases. Each row's `origin` says where it came from."""

import pandas as pd
import pytest

import protstudy
from tests.support import CASES, case

NAMES = sorted(path.name.removesuffix(".expected.csv") for path in CASES.glob("*.expected.csv"))


def expected_values(name):
    table = pd.read_csv(CASES / f"{name}.expected.csv", dtype=str, keep_default_na=False)
    return table.astype({"value": float, "tolerance_pct": float})


def misses(rows):
    allowed = (rows.value * rows.tolerance_pct / 100).clip(lower=1e-5)
    return rows[~((rows.found - rows.value).abs() <= allowed)]


@pytest.mark.parametrize("name", NAMES)
def test_each_fault_in_full(name):
    project = protstudy.load(case(name))
    compared = []
    for (scenario, level, kind, at), rows in expected_values(name).groupby(
        ["scenario", "case", "fault", "at"]
    ):
        frame = protstudy.fault(project, kind, at, scenario or None, level)
        found = dict(
            zip(zip(frame.element, frame.bus, frame.quantity, strict=True), frame.value, strict=True)
        )
        keys = zip(rows.element, rows.bus, rows.quantity, strict=True)
        compared.append(rows.assign(found=[found[key] for key in keys]))
    wrong = misses(pd.concat(compared))
    assert wrong.empty, wrong.to_string()


@pytest.mark.parametrize("name", NAMES)
def test_the_levels_of_all_buses_at_once(name):
    project = protstudy.load(case(name))
    expected = expected_values(name).query("element == 'fault'")
    compared = []
    for (scenario, level), rows in expected.groupby(["scenario", "case"]):
        levels = protstudy.fault_levels(project, scenario or None, level).set_index(["bus", "fault"])
        rows = rows[rows.quantity.isin(levels.columns)]
        keys = zip(rows["at"], rows.fault, rows.quantity, strict=True)
        compared.append(rows.assign(found=[levels.loc[(at, kind), column] for at, kind, column in keys]))
    compared = pd.concat(compared)
    assert len(compared)
    assert misses(compared).empty, misses(compared).to_string()
