"""Short-circuit and protection coordination studies.

The public names load on first use, so that `protstudy --help` needs no numerical library.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from protstudy.faults import fault, fault_levels
    from protstudy.figures.time_current import time_current
    from protstudy.pipeline import run
    from protstudy.project import Project, ProjectError, load
    from protstudy.study import Study

__version__ = "1.6.0"
__all__ = [
    "Project",
    "ProjectError",
    "Study",
    "__version__",
    "fault",
    "fault_levels",
    "load",
    "run",
    "time_current",
]

_HOMES = {
    "Project": "project",
    "ProjectError": "project",
    "load": "project",
    "fault": "faults",
    "fault_levels": "faults",
    "run": "pipeline",
    "Study": "study",
    "time_current": "figures.time_current",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'protstudy' has no attribute {name!r}")
    return getattr(import_module(f"protstudy.{_HOMES[name]}"), name)
