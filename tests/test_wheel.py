"""The wheel works away from the checkout: it has the templates, texts, fonts, catalogues and examples."""

import os
import subprocess
import sys

from tests.support import ROOT


def python(*arguments, **options):
    done = subprocess.run(
        [sys.executable, *arguments], capture_output=True, text=True, check=False, **options
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_a_new_user_makes_a_report_from_the_wheel(tmp_path):
    # The wheel is built from the source archive, so both are tried. The libraries are this environment's.
    python("-m", "build", "--no-isolation", "--outdir", tmp_path / "dist", ROOT)
    (wheel,) = (tmp_path / "dist").glob("*.whl")
    site = tmp_path / "site"
    python("-m", "pip", "install", "--no-deps", "--no-index", "--target", site, wheel)
    away = {"cwd": tmp_path, "env": {**os.environ, "PYTHONPATH": str(site)}}
    assert python("-c", "from protstudy.resources import TEMPLATES; print(TEMPLATES)", **away).startswith(
        str(site)
    )
    assert list(site.glob("*/protstudy")) + list(site.glob("*/protstudy.exe"))

    python("-m", "protstudy", "init", "mine", "--example", "power-station", **away)
    python("-m", "protstudy", "report", "mine", "--lang", "es", "--docx", **away)

    assert (tmp_path / "output/mine/report.es.pdf").read_bytes().startswith(b"%PDF")
