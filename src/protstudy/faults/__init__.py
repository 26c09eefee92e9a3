"""Sequence networks → fault currents and voltages, and load currents."""

from protstudy.faults.duty import X_R_LIMIT
from protstudy.faults.errors import FaultError
from protstudy.faults.grid import check
from protstudy.faults.levels import fault_levels
from protstudy.faults.loads import load_currents
from protstudy.faults.locations import Location, label, locate
from protstudy.faults.result import FaultResult
from protstudy.faults.shunt import OPEN_FAULTS, SHUNT_FAULTS
from protstudy.faults.solver import Solver, fault
from protstudy.faults.study import FaultStudy, study_faults
from protstudy.faults.sweep import Observed, Sweep
from protstudy.parameters import CASES
from protstudy.parameters.layout import Terminal

__all__ = [
    "CASES",
    "OPEN_FAULTS",
    "SHUNT_FAULTS",
    "X_R_LIMIT",
    "FaultError",
    "FaultResult",
    "FaultStudy",
    "Location",
    "Observed",
    "Solver",
    "Sweep",
    "Terminal",
    "check",
    "fault",
    "fault_levels",
    "label",
    "load_currents",
    "locate",
    "study_faults",
]
