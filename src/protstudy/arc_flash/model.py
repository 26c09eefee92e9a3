"""The published method that holds at one bus, applied to its enclosure."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from protstudy.arc_flash import ieee1584, lee
from protstudy.arc_flash.ieee1584 import Currents
from protstudy.findings import Message, say
from protstudy.project.enclosures import Compartment

IEEE_1584, LEE = "ieee1584", "lee"


@dataclass(frozen=True)
class ArcModel:
    """Energies come as a value for each anchor voltage, which is the form in which they add up.

    A bolted current beyond the range of IEEE 1584 is taken at its edge, so no polynomial is extrapolated.
    """

    kv: float
    box: Compartment

    @property
    def method(self) -> str:
        return LEE if self.kv > ieee1584.GREATEST_KV else IEEE_1584

    @cached_property
    def shallow(self) -> bool:
        return ieee1584.is_shallow(self.kv, self.box.height_mm, self.box.width_mm, self.box.depth_mm)

    @cached_property
    def size_in(self) -> float:
        box = self.box
        return ieee1584.equivalent_size_in(box.electrodes, self.kv, box.height_mm, box.width_mm, self.shallow)

    @cached_property
    def enclosure_factor(self) -> float:
        if not self.box.enclosed:
            return 1.0
        return ieee1584.enclosure_factor(self.box.electrodes, self.size_in, self.shallow)

    @cached_property
    def reduction(self) -> float:
        """The reduced arcing current over the full one."""
        return 1.0 if self.method == LEE else 1 - ieee1584.variation(self.box.electrodes, self.kv) / 2

    def outside(self) -> Message | None:
        """Why it says nothing of this bus, whatever the current."""
        if self.kv < ieee1584.LEAST_KV:
            return say("arc.outside.voltage", kv=self.kv, least_kv=ieee1584.LEAST_KV)
        least, greatest = ieee1584.gap_range_mm(self.kv)
        if self.method == IEEE_1584 and not least - 1e-6 <= self.box.gap_mm <= greatest + 1e-6:
            return say("arc.outside.gap", gap_mm=self.box.gap_mm, least_mm=least, greatest_mm=greatest)
        return None

    @property
    def narrow(self) -> bool:
        """Whether its box is narrower, for its gap, than any that was tested."""
        least_mm = ieee1584.LEAST_WIDTH_IN_GAPS * self.box.gap_mm
        return self.method == IEEE_1584 and self.box.enclosed and self.box.width_mm < least_mm

    def within_range(self, ibf_ka: float) -> float:
        least, greatest = ieee1584.current_range_ka(self.kv)
        return ibf_ka if self.method == LEE else min(max(ibf_ka, least), greatest)

    def arcing_share(self, ibf_ka: Currents, reduced: bool) -> Currents:
        """The arcing current over the bolted one."""
        if self.method == LEE:
            return 0 * ibf_ka + 1
        least, greatest = ieee1584.current_range_ka(self.kv)
        ibf_ka = np.minimum(np.maximum(ibf_ka, least), greatest)
        anchors = ieee1584.intermediate_currents_ka(self.box.electrodes, self.kv, ibf_ka, self.box.gap_mm)
        return (
            ieee1584.arcing_current_ka(anchors, self.kv, ibf_ka) / ibf_ka * (self.reduction if reduced else 1)
        )

    def energies_j_cm2(self, ibf_ka: float, time_s: float, reduced: bool) -> tuple[float, ...]:
        box = self.box
        if self.method == LEE:
            return (lee.energy_j_cm2(self.kv, ibf_ka, time_s, box.distance_mm),)
        return ieee1584.intermediate_energies_j_cm2(
            box.electrodes,
            self.kv,
            self.within_range(ibf_ka),
            box.gap_mm,
            box.distance_mm,
            self.enclosure_factor,
            time_s,
            self.reduction if reduced else 1.0,
        )

    def boundaries_mm(self, energies_j_cm2: Sequence[float]) -> tuple[float, ...]:
        if self.method == LEE:
            return (lee.boundary_mm(energies_j_cm2[0], self.box.distance_mm),)
        return ieee1584.intermediate_boundaries_mm(self.box.electrodes, energies_j_cm2, self.box.distance_mm)

    def at_voltage(self, anchors: Sequence[float]) -> float:
        return anchors[0] if self.method == LEE else ieee1584.at_voltage(anchors, self.kv)
