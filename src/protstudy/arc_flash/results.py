"""What the arc-flash study finds."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import pandas as pd

from protstudy.arc_flash.ieee1584 import J_PER_CAL
from protstudy.arc_flash.model import ArcModel
from protstudy.devices import Stage
from protstudy.faults.reference import FaultRef
from protstudy.findings import Assumption, Message
from protstudy.verdicts import Check

ARC_FLASH = "arc-flash"
CLEARED, SUPPLIER, UNCLEARED, UNKNOWN = "cleared", "supplier", "uncleared", "unknown"


class ArcInterval(NamedTuple):
    """A time with the same devices open and one bolted current, and its energy at each anchor voltage."""

    start_s: float
    duration_s: float
    opened: tuple[str, ...]
    ibf_ka: float
    iarc_ka: float
    energies_j_cm2: tuple[float, ...]


class ArcingCurrents(NamedTuple):
    """In one device, over the cases of one scenario, and in the case of greatest energy."""

    least_a: float
    greatest_a: float
    worst_a: float


@dataclass(frozen=True, slots=True, kw_only=True)
class Arc:
    """One arc, on the bus or on the line side of a `main` device, at the full or the `reduced` current.

    Its `outcome` is `cleared` by the project's devices, or by the `supplier`; `uncleared`; or `unknown`,
    where a source that no device separates from it gives no time. `device` is the last to open, or that
    source. `clearing_s` is how long it burns, over any reclosing, and `time_s` how much of that counts.
    """

    fault: FaultRef
    main: str
    reduced: bool
    outcome: str
    device: str
    opened: tuple[str, ...]
    clearing_s: float
    time_s: float
    intervals: tuple[ArcInterval, ...]
    energies_j_cm2: tuple[float, ...]
    energy_j_cm2: float
    boundary_mm: float

    @property
    def ibf_ka(self) -> float:
        return self.intervals[0].ibf_ka

    @property
    def iarc_ka(self) -> float:
        return self.intervals[0].iarc_ka

    @property
    def energy_cal_cm2(self) -> float:
        return self.energy_j_cm2 / J_PER_CAL

    @property
    def cut(self) -> bool:
        """Whether the arc outlasts the exposure that is counted."""
        return self.clearing_s > self.time_s * (1 + 1e-9)


@dataclass(frozen=True, kw_only=True)
class Remedy:
    """Faster `stages`, by device, that were tried on top of the study's settings.

    One for `maintenance` is in service only while the work lasts. `energy_cal_cm2` is what each of its buses
    is left with, `selectivity` the checks of grading that no longer pass, and `trips_on` those of starts.
    """

    maintenance: bool
    stages: Mapping[str, Stage]
    delayed: tuple[str, ...]  # the devices whose new stage waits on purpose
    energy_cal_cm2: Mapping[str, float]
    selectivity: tuple[Check, ...]
    trips_on: tuple[Check, ...]


@dataclass(frozen=True, kw_only=True)
class BusArcFlash:
    """`arcs` are those that count, and `isolated` those on the line side of a main that is walled off.

    `outside` tells why it has none, and `doubts` why their figures may not be the worst. `generic` names the
    devices whose generic curves end them. `timing` is the working of the worst one's duration, and
    `through_a` the arcing currents in each device that should clear it. `proposed` are the arcs that would be
    worse once the proposed settings are in service. `adjoining` names the devices that clear it from across
    a link with no impedance, and `stepping` those whose instantaneous pickup lies between its two cases.
    """

    bus: str
    model: ArcModel
    arcs: tuple[Arc, ...] = ()
    isolated: tuple[Arc, ...] = ()
    outside: Message | None = None
    doubts: tuple[Message, ...] = ()
    generic: tuple[str, ...] = ()
    timing: tuple[Message, ...] = ()
    through_a: Mapping[str, ArcingCurrents] = field(default_factory=dict)
    proposed: tuple[Arc, ...] = ()
    adjoining: tuple[str, ...] = ()
    stepping: tuple[str, ...] = ()

    def compartment_of(self, arc: Arc) -> str:
        """That of its main if it is walled off, and otherwise blank."""
        return arc.main if self.model.box.main_isolated else ""

    @cached_property
    def labelled(self) -> Mapping[str, tuple[Arc, ...]]:
        """The arcs that each compartment's label must cover."""
        arcs = (*self.arcs, *self.isolated, *self.proposed)
        return {
            name: tuple(arc for arc in arcs if self.compartment_of(arc) == name)
            for name in dict.fromkeys(map(self.compartment_of, arcs))
        }

    @property
    def worst(self) -> Arc | None:
        return worst_of(self.arcs)

    @property
    def bus_side(self) -> Arc | None:
        return worst_of(tuple(arc for arc in self.arcs if not arc.main))

    @property
    def line_side(self) -> Arc | None:
        return worst_of(tuple(arc for arc in (*self.arcs, *self.isolated) if arc.main))

    @property
    def boundary_mm(self) -> float | None:
        """The greatest, which need not be that of the greatest energy."""
        return max((arc.boundary_mm for arc in self.arcs), default=None)


def worst_of(arcs: tuple[Arc, ...]) -> Arc | None:
    """That of the greatest energy. Of equals, the first."""
    return max(arcs, key=lambda arc: float(f"{arc.energy_j_cm2:.9g}"), default=None)


def most_exposed(buses: Iterable[BusArcFlash]) -> list[BusArcFlash]:
    """Those that have a figure, from the greatest energy down."""
    energies = [(bus, float(f"{bus.worst.energy_j_cm2:.9g}")) for bus in buses if bus.worst]
    return [bus for bus, _ in sorted(energies, key=lambda each: -each[1])]


_TEXTS = {"bus", "method", "scenario", "case", "device", "current", "line_side_of", "outcome", "cut"}
_TEXTS |= {"class", "electrodes", "assumed_enclosure", "generic_curves", "outside"}
_COLUMNS = (
    *("bus", "kv", "method", "scenario", "case", "ibf_ka", "iarc_ka", "device", "time_s"),
    *("energy_j_cm2", "energy_cal_cm2", "boundary_mm", "current", "line_side_of", "outcome", "clearing_s"),
    *("cut", "bus_side_cal_cm2", "line_side_cal_cm2", "distance_mm", "class", "electrodes", "gap_mm"),
    *("assumed_enclosure", "generic_curves", "outside", "proposed_cal_cm2"),
)
_REMEDY_COLUMNS = ("bus", "mode", "device", "function", "pickup_a", "delay_s", "energy_cal_cm2", "costs")


@dataclass(frozen=True, kw_only=True, eq=False)
class ArcFlash:
    buses: Mapping[str, BusArcFlash]
    remedies: tuple[Remedy, ...]
    checks: tuple[Check, ...]
    assumptions: tuple[Assumption, ...]

    def tables(self) -> dict[str, pd.DataFrame]:
        """The files of results/, by name."""
        remedies = [
            (
                *(bus, "maintenance" if remedy.maintenance else "permanent", name, stage.function.name),
                *(stage.pickup_a, stage.delay_s, energy),
                " ".join(check.id for check in (*remedy.selectivity, *remedy.trips_on)),
            )
            for remedy in self.remedies
            for bus, energy in remedy.energy_cal_cm2.items()
            for name, stage in remedy.stages.items()
        ]
        rows = list(map(_row, self.buses.values()))
        columns = {
            name: pd.Series([row.get(name, "") for row in rows], dtype="str")
            if name in _TEXTS
            else pd.Series([row.get(name) for row in rows], dtype="float")
            for name in _COLUMNS
        }
        return {
            "arc_flash": pd.DataFrame(columns),
            "arc_flash_remedies": pd.DataFrame(remedies, columns=_REMEDY_COLUMNS),
        }


def _row(bus: BusArcFlash) -> dict[str, object]:
    box, row = bus.model.box, {"bus": bus.bus, "kv": bus.model.kv}
    if not (arc := bus.worst):
        return row | {"outside": bus.outside.code.rpartition(".")[2] if bus.outside else ""}
    sides = {"bus_side_cal_cm2": bus.bus_side, "line_side_cal_cm2": bus.line_side}
    sides["proposed_cal_cm2"] = worst_of(bus.proposed)
    tested = {"class": box.equipment_class, "electrodes": box.electrodes, "gap_mm": box.gap_mm}
    figures = ("ibf_ka", "iarc_ka", "device", "time_s", "energy_j_cm2", "energy_cal_cm2", "outcome")
    return {
        **row,
        **{name: getattr(arc, name) for name in figures},
        **{name: side and side.energy_cal_cm2 for name, side in sides.items()},
        **(tested if bus.model.method != "lee" else {}),
        "method": bus.model.method,
        "scenario": arc.fault.scenario,
        "case": arc.fault.case,
        "boundary_mm": bus.boundary_mm,
        "current": "reduced" if arc.reduced else "full",
        "line_side_of": arc.main,
        "clearing_s": arc.clearing_s if math.isfinite(arc.clearing_s) else None,
        "cut": "yes" if arc.cut else "no",
        "distance_mm": box.distance_mm,
        "assumed_enclosure": "yes" if box.assumed else "no",
        "generic_curves": " ".join(bus.generic),
    }
