"""Another tool's model → the draft of a project, with a list of what was left out and what was assumed."""

from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

from protstudy.importers.comparison import Imported, compared
from protstudy.project.draft import Draft
from protstudy.project.model import Cell
from protstudy.project.problems import ProjectError, problem

# By a file's ending: the module here that reads it, the library that it needs, and the extra that has it.
_READERS = {
    ".json": ("pandapower_model", "pandapower", "pandapower"),
    ".dss": ("opendss", "opendssdirect", "opendss"),
}


def read_model(path: Path) -> Draft:
    """Read a pandapower JSON file or an OpenDSS script, and compare the draft with that tool's fault levels.

    Raises `ProjectError` if the model cannot be read.
    """
    return compared(read_uncompared(path))


def read_uncompared(path: Path) -> Imported:
    cell = Cell(path.name)
    if not path.is_file():
        raise ProjectError([problem(cell, "no_model")])
    if path.suffix.lower() not in _READERS:
        raise ProjectError([problem(cell, "model_kind")])
    module, library, extra = _READERS[path.suffix.lower()]
    if find_spec(library) is None:
        raise ProjectError([problem(cell, "no_library", library=library, extra=extra)])
    return import_module(f"{__name__}.{module}").read(path)
