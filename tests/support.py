"""Where the reference projects are, and how a test writes a project of its own."""

import shutil
from functools import cache
from importlib import metadata
from pathlib import Path
from textwrap import dedent

import protstudy

ROOT = Path(__file__).parent.parent
CASES = ROOT / "tests" / "cases"


def case(name):
    """The folder of an example project or a reference case."""
    example = ROOT / "projects" / name
    return example if example.is_dir() else CASES / name


@cache
def example(name):
    """The study of that project, made once."""
    return protstudy.run(protstudy.load(case(name)))


def pandapower_cases():
    """Where pandapower is a reference. Before 3.5 it corrects transformers in the minimum case."""
    version = [int(part) for part in metadata.version("pandapower").split(".")[:2]]
    return ["max", "min"] if version >= [3, 5] else ["max"]


def write_project(folder, base=None, study=None, **tables):
    """Write CSV tables, given as text, into `folder`, over a copy of the case `base` if one is named."""
    folder = Path(folder)
    if base:
        shutil.copytree(case(base), folder, dirs_exist_ok=True)
    folder.mkdir(parents=True, exist_ok=True)
    if study or not base:
        text = dedent(study or "format: 1\ntitle: Test\nfrequency_hz: 50\n")
        (folder / "study.yaml").write_text(text, encoding="utf-8")
    for name, text in tables.items():
        (folder / f"{name}.csv").write_text(dedent(text).strip() + "\n", encoding="utf-8")
    return folder
