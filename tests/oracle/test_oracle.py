"""The checker against a brute force that shares none of its code, on seeded random networks.

PROTSTUDY_ORACLE_SEEDS=20 tries that many networks of each family, in place of the few named here.
"""

import os
import re

import pytest

import protstudy
from tests.oracle.compare import TOLERANCE, Oracle, key_of
from tests.oracle.networks import FAMILIES, network, spoil

NETWORKS = [
    ("radial", 0),
    ("reclosed", 0),
    ("fused", 0),
    ("tertiary", 0),
    ("machines", 0),
    ("parallel", 1),
    ("ring", 2),
]
if seeds := int(os.environ.get("PROTSTUDY_ORACLE_SEEDS", 0)):
    NETWORKS = [(family, seed) for seed in range(seeds) for family in FAMILIES]


@pytest.fixture(scope="module", params=NETWORKS, ids=lambda param: f"{param[0]}{param[1]}")
def chosen(request, tmp_path_factory):
    """A network's name, its study with every setting chosen, and its oracle."""
    project = protstudy.load(network(*request.param).write(tmp_path_factory.mktemp("oracle")))
    return request.param, protstudy.run(project), Oracle(project)


def test_verdicts_agree_for_chosen_settings(chosen):
    _, study, oracle = chosen
    assert oracle.disagreements(study) == []


def study_with(name, settings, folder):
    settings.to_csv(network(*name).write(folder) / "settings.csv", index=False)
    return protstudy.run(protstudy.load(folder))


def test_verdicts_agree_for_spoiled_settings(chosen, tmp_path):
    name, study, oracle = chosen
    spoiled = study_with(name, spoil(study.settings, name[1]), tmp_path)
    assert seeds or any(check.verdict == "fail" and key_of(check) for check in spoiled.findings)
    assert oracle.disagreements(spoiled) == []


def test_a_dial_one_step_lower_loses_the_margin_that_governs_it(chosen, tmp_path):
    name, study, oracle = chosen
    graded = 0
    for index, row in study.settings.iterrows():
        governs = re.search(r"margin:(\w+)$", row["governed_by"])
        if governs and (pair := pair_of(study, row["device"], governs[1])):
            graded += 1
            lower = study.settings
            column = "delay_s" if row["curve"] == "DT" else "dial"
            lower.loc[index, column] -= 0.01 if row["curve"].startswith(("IEC", "DT")) else 0.1
            if (
                oracle.least_margin(lower, pair) >= 0
            ):  # the closest point has moved, to between the faults tried
                pair = pair_of(study_with(name, lower, tmp_path), row["device"], governs[1])
                assert oracle.least_margin(lower, pair) < TOLERANCE, row
    assert graded


def pair_of(study, *names):
    return next((pair for pair in study.protection.pairs if (pair.upstream, pair.downstream) == names), None)
