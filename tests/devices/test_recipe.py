"""The recipe of docs/architecture.md, run as it is printed: a stage on I2²·t = K.

On the feeder of tests/feeder.py a phase-phase fault has I2 = 11,547 V / (2·X), which is 1,443 A at bus A.
"""

import re
import sys
import types

import pytest
import yaml

from protstudy import figures
from protstudy.devices.functions import FUNCTIONS
from protstudy.devices.stage import STAGE_KINDS
from protstudy.figures.canvas import SERIES
from protstudy.language import Language, flatten, shipped_texts
from protstudy.operation import operate
from tests.feeder import check, setting, study_of
from tests.figures.reading import strokes, words
from tests.figures.test_plots import reader
from tests.support import ROOT

RECIPE = (ROOT / "docs" / "architecture.md").read_text("utf-8").partition("**A kind of stage**")[2]
OTHERS = """DOWN,51,DT,100,,0.3, DOWN,50,OFF,,,, DOWN,51N,OFF,,,, DOWN,50N,OFF,,,,
    UP,51,DT,300,,2, UP,50,OFF,,,, UP,51N,OFF,,,, UP,50N,OFF,,,,"""
AT_A = 20_000 / 3**0.5 / 8


@pytest.fixture(autouse=True)
def recipe(monkeypatch):
    code, texts = (re.search(rf"```{kind}\n(.*?)```", RECIPE, re.DOTALL)[1] for kind in ("python", "yaml"))
    for language in ("en", "es"):
        for key, text in flatten(yaml.safe_load(texts)):
            monkeypatch.setitem(shipped_texts(language), key, text)
    before = [(registry, dict(registry)) for registry in (FUNCTIONS, STAGE_KINDS)]
    module = types.ModuleType("protstudy.devices.stages.rotor_heating")
    monkeypatch.setitem(sys.modules, module.__name__, module)
    exec(code, vars(module))
    yield
    for registry, entries in before:
        registry.clear()
        registry.update(entries)


@pytest.fixture
def study(tmp_path):
    return study_of(tmp_path, settings=f"{OTHERS} UP,46T,,300,10,,")


def test_it_is_checked(study):
    margin = check(study, "margin:UP:DOWN")
    assert (margin.verdict, margin.fault.fault) == ("fail", "ll")
    assert margin.value == pytest.approx(10 * (300 / AT_A) ** 2 - 0.3, rel=1e-4)
    assert "46T (I2T, 300 A), at 1443 A: t = 0.432 s [10 / 4.811²]" in Language("en")(margin.working[1])


def test_it_is_simulated(study):
    trip = operate(study.project, study.protection, "ll", "A").events[0]
    assert (trip.device, trip.function, trip.current_a) == ("UP", "46T", pytest.approx(AT_A))
    assert trip.time_s == pytest.approx(10 * (300 / AT_A) ** 2)
    balanced = operate(study.project, study.protection, "3ph", "A").events[0]
    assert (balanced.function, balanced.time_s) == ("51", pytest.approx(2))


def test_it_is_plotted(study):
    plot = figures.time_current_plots(study, Language("en"))[0]
    assert "46T: 300 A, I2T, dial 10" in words(plot)
    thin = max(strokes(plot, stroke=SERIES[0].stroke, stroke_width="0.8"), key=len)
    phase_a, time_s = reader(plot)(thin[-1])
    assert time_s == pytest.approx(10 * (300 * 3**0.5 / phase_a) ** 2, rel=0.05)


def test_its_blank_dial_is_chosen(tmp_path):
    study = study_of(tmp_path, settings=f"{OTHERS} UP,46T,,300,,,")
    assert setting(study, "UP", "46T").dial == 14  # the first whole step above 0.6 s × (1443/300)² = 13.9
    assert check(study, "margin:UP:DOWN").verdict == "pass"
