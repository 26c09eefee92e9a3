"""The adiabatic limit of a conductor, I²t = k²S² (IEC 60949)."""

import math
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from protstudy.devices import Array
from protstudy.project.model import Conductor

# K in A·√s/mm² and β in °C. The steel of ACSR is ignored, so its section is the aluminium's.
MATERIALS = {"cu": (226.0, 234.5), "al": (148.0, 228.0), "acsr": (148.0, 228.0), "aaac": (151.0, 268.0)}
BARE_INITIAL_C = 80.0
SCREEN_C = (90.0, 250.0)
ADIABATIC_S = 10.0  # heating is taken as adiabatic, which is far from true for longer


@dataclass(frozen=True)
class ConductorLimit:
    """`section_mm2` and `ampacity_a` are those of all the conductors of one phase together."""

    conductor: str
    k: float
    section_mm2: float
    initial_c: float
    final_c: float
    ampacity_a: float | None
    parallel: int = 1

    @property
    def i2t(self) -> float:
        return (self.k * self.section_mm2) ** 2

    @property
    def least_a(self) -> float:
        """The current at which its damage curve begins."""
        return math.sqrt(self.i2t / ADIABATIC_S)

    @property
    def harmless_a(self) -> float:
        """A current that it carries for ever: its ampacity, or 1 A/mm² if that is not known."""
        return self.ampacity_a or self.section_mm2

    @property
    def single(self) -> "ConductorLimit":
        """That of one of its parallel conductors, which takes nearly all of a fault inside it."""
        ampacity_a = self.ampacity_a and self.ampacity_a / self.parallel
        return replace(self, section_mm2=self.section_mm2 / self.parallel, ampacity_a=ampacity_a, parallel=1)

    def time(self, current_a: ArrayLike) -> Array:
        return self.i2t / np.maximum(current_a, 1e-9) ** 2


def adiabatic_k(material: str, initial_c: float, final_c: float) -> float:
    """k = K·√ln((θf + β)/(θi + β))."""
    constant, beta = MATERIALS[material]
    return constant * math.sqrt(math.log((final_c + beta) / (initial_c + beta)))


def conductor_limit(conductor: Conductor, parallel: int, bare_c: float) -> ConductorLimit | None:
    """The limit of a line, or `None` if its material, insulation or section is unknown."""
    if not (conductor.material and conductor.insulation and conductor.section_mm2):
        return None
    initial_c, final_c = {
        "bare": (min(BARE_INITIAL_C, bare_c - 1), bare_c),
        "pvc": (70.0, 160.0 if conductor.section_mm2 <= 300 else 140.0),
    }.get(conductor.insulation, (90.0, 250.0))
    k = adiabatic_k(conductor.material, initial_c, final_c)
    ampacity_a = conductor.ampacity_a and conductor.ampacity_a * parallel
    section_mm2 = conductor.section_mm2 * parallel
    return ConductorLimit(conductor.id, k, section_mm2, initial_c, final_c, ampacity_a, parallel)


def screen_limit(section_mm2: float) -> ConductorLimit:
    """One copper screen, taken to start at the temperature of its conductor."""
    return ConductorLimit("", adiabatic_k("cu", *SCREEN_C), section_mm2, *SCREEN_C, None)
