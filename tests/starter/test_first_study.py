"""The project that docs/first-study.md has the reader type is sound, and its last step works."""

import re
import shutil

import protstudy
from tests.starter.test_init import command
from tests.support import ROOT

PAGE = (ROOT / "docs" / "first-study.md").read_text(encoding="utf-8")


def typed(folder):
    folder.mkdir()
    for name, text in re.findall(
        r"^`(\w+\.\w+)`[^`]*```(?:csv|yaml)\n(.*?)```", PAGE, re.DOTALL | re.MULTILINE
    ):
        (folder / name).write_text(text, encoding="utf-8")
    return folder


def test_the_mistake_is_worded_as_the_page_shows(tmp_path):
    lines = typed(tmp_path / "works") / "lines.csv"
    lines.write_text(lines.read_text().replace("SITE", "STIE"))
    assert command("validate", lines.parent).stderr.splitlines()[0] in PAGE


def test_the_settings_can_be_copied_back(tmp_path):
    folder = typed(tmp_path / "works")
    first = protstudy.run(protstudy.load(folder))
    assert command("run", folder, "--out", tmp_path / "out").exit_code == 0
    shutil.copy(tmp_path / "out" / "results" / "settings.csv", folder)
    project = protstudy.load(folder)
    second = protstudy.run(project)
    assert (len(project.devices), project.warnings) == (2, ())
    assert set(second.settings.origin) == {"given"}
    assert list(second.checks.verdict) == list(first.checks.verdict)
