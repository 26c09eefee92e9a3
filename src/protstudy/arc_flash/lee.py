"""Lee's theoretical method, as IEEE 1584-2002 gave it for voltages beyond its tests."""

import math

from protstudy.arc_flash.ieee1584 import BOUNDARY_J_CM2

CONSTANT = 2.142e6


def energy_j_cm2(kv: float, ibf_ka: float, time_s: float, distance_mm: float) -> float:
    """That of the greatest power that the network can put into an arc. The time is taken at `ibf_ka`."""
    return CONSTANT * kv * ibf_ka * time_s / distance_mm**2


def boundary_mm(energy: float, distance_mm: float) -> float:
    return distance_mm * math.sqrt(energy / BOUNDARY_J_CM2)
