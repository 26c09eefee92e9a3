"""The checker against a brute force that shares none of its code, on seeded random networks.

PROTSTUDY_ORACLE_SEEDS=20 tries that many networks of each family, in place of the few named here.
"""

import math
import os
import re
from itertools import product

import pytest

import protstudy
from protstudy.devices.functions import VOLTAGE_RESTRAINED
from tests.oracle.compare import TOLERANCE, Oracle, key_of
from tests.oracle.curves import BEYOND_OVERCURRENT
from tests.oracle.networks import FAMILIES, RADIAL, network, spoil

NETWORKS = [
    ("radial", 0),
    ("reclosed", 0),
    ("fused", 0),
    ("tertiary", 0),
    ("machines", 0),
    ("parallel", 1),
    ("ring", 2),
    ("rural", 0),
    ("rural", 1),
    ("pumps", 0),
    ("pumps", 1),
]
FLAT_FROM = (20, 30, math.inf)
if seeds := int(os.environ.get("PROTSTUDY_ORACLE_SEEDS", 0)):
    NETWORKS = [(family, seed) for seed in range(seeds) for family in FAMILIES]


@pytest.fixture(scope="module", autouse=True)
def steady_motors():
    """The oracle's currents are steady. tests/checks/test_generation.py holds their decay to examples."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("protstudy.coordination.machines.MOTORS_COUNT_FROM", 1e9)
        yield


@pytest.fixture(scope="module", params=NETWORKS, ids=lambda param: f"{param[0]}{param[1]}")
def chosen(request, tmp_path_factory):
    """A network's name, its study with every setting chosen, and its oracle."""
    project = protstudy.load(network(*request.param).write(tmp_path_factory.mktemp("oracle")))
    return request.param, protstudy.run(project), Oracle(project, request.param[0] in RADIAL)


def test_verdicts_agree_for_chosen_settings(chosen):
    _, study, oracle = chosen
    assert oracle.disagreements(study) == []


def study_with(name, settings, folder, **criteria):
    net = network(*name)
    net.study["criteria"] |= criteria
    settings.to_csv(net.write(folder) / "settings.csv", index=False)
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
        # Over an inverse curve, a definite time is graded on the next lower current tried, which errs high.
        if (
            governs
            and row["function"] not in ("fuse", *BEYOND_OVERCURRENT)
            and row["curve"] != "DT"
            and not study.protection.devices[governs[1]].stage(VOLTAGE_RESTRAINED)  # unknown to the oracle
            and (pair := pair_of(study, row["device"], governs[1]))
        ):
            graded += 1
            lower = study.settings
            lower.loc[index, "dial"] -= 0.01 if row["curve"].startswith("IEC") else 0.1
            if min(oracle.least_margin(lower, pair, flat) for flat in FLAT_FROM) >= 0:
                # The closest point has moved, to between the faults tried.
                studies = {
                    f: study_with(name, lower, tmp_path, curve_flat_above=min(f, 1000)) for f in FLAT_FROM
                }
                pairs = {f: pair_of(each, row["device"], governs[1]) for f, each in studies.items()}
                assert min(oracle.least_margin(lower, pairs[f], f) for f in FLAT_FROM) < TOLERANCE, row
    assert graded or seeds


def test_chosen_margins_hold_wherever_the_curves_turn_flat(chosen):
    _, study, oracle = chosen
    if any(check.check == "margin" and check.verdict == "fail" for check in study.findings):
        return
    for pair, flat in product(study.protection.pairs, FLAT_FROM[::2]):
        assert oracle.least_margin(study.settings, pair, flat) > -TOLERANCE, (pair, flat)


def pair_of(study, *names):
    return next((pair for pair in study.protection.pairs if (pair.upstream, pair.downstream) == names), None)
