"""An open conductor as the relays at some terminals see it."""

from collections.abc import Sequence

import numpy as np

from protstudy.faults.components import TO_SEQUENCES
from protstudy.faults.direction import lag_deg
from protstudy.faults.result import FaultResult
from protstudy.parameters.layout import Terminal


class ObservedBreak:
    """The arrays of `Observed`, for one fault. A relay is polarised by its own bus: V1, and −V0 for earth."""

    def __init__(self, result: FaultResult, terminals: Sequence[Terminal]) -> None:
        column = {bus: index for index, bus in enumerate(result.buses)}
        current_a = np.array([result.through(terminal) for terminal in terminals]).reshape(-1, 3).T
        voltage_v = result.voltage_v[:, [column[bus] for _, bus in terminals]]
        (i0, i1, _), (v0, v1, _) = TO_SEQUENCES @ current_a, TO_SEQUENCES @ voltage_v
        self.fault_a = result.fault_a[:, None]
        self.current_a, self.voltage_v = current_a[..., None], voltage_v[..., None]
        self.neutral_a = (3 * i0 * [terminal in result.neutral_v for terminal in terminals])[:, None]
        nominal_v = np.maximum(np.abs(v1), 1e-9)
        self.phase_angle, self.earth_angle = lag_deg(i1, v1)[:, None], lag_deg(i0, -v0)[:, None]
        self.polarising_pu = (np.abs(v0) / nominal_v)[:, None]
