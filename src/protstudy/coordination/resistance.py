"""The greatest resistance through which an earth fault is still detected."""

import numpy as np

from protstudy.coordination.samples import CASES
from protstudy.coordination.scheme import ProtectionScheme
from protstudy.faults import locate
from protstudy.faults.decrement import INITIAL
from protstudy.faults.reference import FaultRef
from protstudy.faults.solver import BLINDED


def greatest_resistance_ohm(scheme: ProtectionScheme, fault: FaultRef, share: float) -> float:
    """The resistance that brings this earth fault down to `share` of its current, or zero if none does.

    1/I² is a parabola in the resistance, so three solutions fix it.
    """
    variant, case = (BLINDED, "min") if fault.case == BLINDED else (INITIAL, fault.case)
    solver = scheme.fault_sets[fault.scenario].solvers(fault.opened, variant)[CASES.index(case)]
    sweep = solver.sweep([locate(scheme.project, fault.at)], [])
    ohms = fault.ohm + np.array([0.0, 10.0, 20.0])
    currents_a = np.array([np.abs(sweep.solve(fault.fault, float(ohm)).fault_a).max() for ohm in ohms])
    a, b, c = np.linalg.solve(np.vander(ohms), (currents_a[0] / currents_a) ** 2)
    discriminant = b * b - 4 * a * (c - 1 / share**2)
    return max(0.0, float((np.sqrt(discriminant) - b) / (2 * a))) if discriminant > 0 and a > 0 else 0.0
