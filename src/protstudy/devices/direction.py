"""How much of a current a directional stage measures."""

from typing import NamedTuple

import numpy as np

from protstudy.criteria import Criteria
from protstudy.devices.points import Array

SECTOR, SINE, COSINE = "sector", "sin", "cos"
USUAL_ANGLE_DEG = {SECTOR: 45.0, SINE: -90.0, COSINE: 0.0}
LEAST_DELAY_S = 0.1  # of a sin φ or cos φ stage, which must outlast the fault's transient
_TRACE = 1e-4  # of a forward current that its errors hide, so that it still counts as this stage's fault


class Characteristic(NamedTuple):
    """The current of a forward fault lags its polarising voltage by `angle_deg`."""

    angle_deg: float = USUAL_ANGLE_DEG[SECTOR]
    polarisation: str = SECTOR

    @property
    def projects(self) -> bool:
        """Whether it measures one component of the current, and not the whole of it within a sector."""
        return self.polarisation != SECTOR

    def share(self, lag_deg: Array, criteria: Criteria, reverse: bool = False) -> Array:
        """The part that it is sure to measure of a current at this angle. NaN is no current."""
        off_deg = np.abs(
            (np.nan_to_num(lag_deg - self.angle_deg + 180 * reverse, nan=180.0) + 180) % 360 - 180
        )
        if not self.projects:
            return np.where(off_deg <= criteria.sector_deg, 1.0, 0.0)
        return np.maximum(np.cos(np.radians(off_deg + criteria.angle_error_deg)), _TRACE) * (
            off_deg < 90 - 1e-6
        )
