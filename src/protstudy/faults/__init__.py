"""Sequence networks → fault currents and voltages, and load currents.

Amperes and volts are real ones at each bus's own voltage, as complex phasors with the clock shifts applied.
Sequences are in the order zero, positive, negative.

- `study_faults(project)` is the stage: a `FaultStudy` of every bus, scenario and case, with the parameters.
- `fault` and `fault_levels` are the package's public functions.
- `Solver` holds one scenario and case. `.fault` gives one `FaultResult`, `.sweep` the currents at many
  terminals for many faults, `.opened` the same network after devices have tripped, and `.at_stage` the same
  once its machines have decayed.
- `load_currents` gives the current at any terminals before a fault.

For the annexes: `work_fault(result, project)` has the steps from the sequence connection to the phase values
and the peak; `network_matrices` the incidence, admittance and impedance matrices; and `waveform` the current
against time.
"""

from protstudy.faults.broken import ObservedBreak
from protstudy.faults.duty import X_R_LIMIT
from protstudy.faults.errors import FaultError
from protstudy.faults.grid import check
from protstudy.faults.levels import fault_levels
from protstudy.faults.loads import load_currents
from protstudy.faults.locations import Location, label, locate
from protstudy.faults.matrices import Matrices, network_matrices
from protstudy.faults.result import FaultResult
from protstudy.faults.shunt import OPEN_FAULTS, SHUNT_FAULTS
from protstudy.faults.solver import Solver, fault
from protstudy.faults.study import FaultStudy, study_faults
from protstudy.faults.sweep import Observed, Sweep
from protstudy.faults.transient import Waveform, waveform
from protstudy.faults.worked import work_fault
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
    "Matrices",
    "Observed",
    "ObservedBreak",
    "Solver",
    "Sweep",
    "Terminal",
    "Waveform",
    "check",
    "fault",
    "fault_levels",
    "label",
    "load_currents",
    "locate",
    "network_matrices",
    "study_faults",
    "waveform",
    "work_fault",
]
