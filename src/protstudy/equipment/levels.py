"""The worst that the fault study finds at each bus."""

import math
from dataclasses import dataclass

from protstudy.faults import FaultStudy


@dataclass(frozen=True)
class Level:
    """Each is the greatest of any scenario and fault. `peak_factor` is ip/Ik, and `None` if nothing flows."""

    ik_ka: float
    ip_ka: float
    peak_factor: float | None
    earth_fault_factor: float | None
    ith_ka: float


def bus_levels(fault_study: FaultStudy) -> dict[str, Level]:
    levels = fault_study.levels
    flowing = levels["ik_ka"].where((levels["ik_ka"] > 0) & (levels["case"] == "max"))
    columns = ["ik_ka", "ip_ka", "peak_factor", "earth_fault_factor", "ith_ka"]
    worst = levels.assign(peak_factor=levels["ip_ka"] / flowing).groupby("bus")[columns].max()
    return {
        str(bus): Level(ik_ka, ip_ka, _known(peak), _known(factor), ith_ka)
        for bus, (ik_ka, ip_ka, peak, factor, ith_ka) in zip(
            worst.index, worst.to_numpy().tolist(), strict=True
        )
        if math.isfinite(ik_ka)
    }


def _known(value: float) -> float | None:
    return value if math.isfinite(value) else None
