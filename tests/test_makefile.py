"""What make runs, and how it gets Pango. The package manager here is a stand-in that only takes notes."""

import shutil
import subprocess
import sys

import pytest

from tests.support import ROOT

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs make and a POSIX shell")


def planned(*arguments):
    command = ["make", "--dry-run", "--always-make", *arguments]
    return subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True).stdout


def test_make_report_builds_every_example_or_the_one_named():
    assert "-m protstudy report projects/plant/ projects/*/" in planned("report")
    assert "--docx --if-changed" in planned("report", "DOCX=yes")
    assert '-m protstudy report "my feeder" --lang "es"' in planned("report", "PROJECT=my feeder", "LANGS=es")


def test_each_target_makes_an_environment_of_its_own():
    assert "venv .venv\n" in planned("report")
    assert "venv .venv-test\n" in planned("test")
    assert '".[test]"' in planned("test")


def test_the_lower_bounds_are_tested_apart():
    assert "--resolution lowest-direct" in planned("test-oldest")
    assert ".venv-oldest" not in planned("test")


def require_pango(folder, user_id, sudo_works):
    """Runs the script where Pango appears once apt-get has been asked to install it."""
    programs = {
        "python": f'test -f "{folder}/installed"',
        "apt-get": f'if [ "$1" = install ]; then echo "$@" > "{folder}/installed"; fi',
        "id": f"echo {user_id}",
        "sudo": 'if [ "$1" != -n ]; then "$@"; fi' if sudo_works else "exit 1",
    }
    for name, text in programs.items():
        (folder / name).write_text(f"#!/bin/sh\n{text}\n")
        (folder / name).chmod(0o755)
    (folder / "env").symlink_to(shutil.which("env"))
    (folder / "true").symlink_to(shutil.which("true"))
    command = [shutil.which("sh"), ROOT / "scripts/require.sh", "pango", "python"]
    return subprocess.run(command, env={"PATH": str(folder)}, capture_output=True, text=True, check=False)


@pytest.mark.parametrize(("user_id", "sudo_works"), [(0, False), (1000, True)])
def test_pango_is_installed_where_that_takes_no_password(tmp_path, user_id, sudo_works):
    assert require_pango(tmp_path, user_id, sudo_works).returncode == 0
    assert "libpango-1.0-0" in (tmp_path / "installed").read_text()


def test_otherwise_the_one_command_is_printed(tmp_path):
    done = require_pango(tmp_path, 1000, sudo_works=False)
    assert done.returncode == 1
    (line,) = done.stderr.splitlines()
    assert "sudo apt-get install -y --no-install-recommends libpango-1.0-0" in line
    assert not (tmp_path / "installed").exists()
