"""Reads OpenDSS's transformers, and writes the three-phase ones as rows."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import combinations
from typing import Any

from protstudy.importers.builder import Builder


@dataclass(frozen=True)
class Winding:
    """`nodes` are the bus's nodes that its conductors join, the neutral last. Node 0 is the earth."""

    bus: str
    nodes: tuple[int, ...]
    kv: float
    tap: float
    kva: float
    r_pct: float
    delta: bool
    neutral_ohm: complex | None


@dataclass(frozen=True)
class Unit:
    """`x_pct` is by pair of windings. Like each `r_pct`, it is on the first winding's rating."""

    name: str
    phases: int
    windings: tuple[Winding, ...]
    x_pct: Mapping[tuple[int, int], float]
    leads: bool
    in_service: bool

    def impedance_pct(self, first: int = 0, second: int = 1) -> complex:
        return complex(self.windings[first].r_pct + self.windings[second].r_pct, self.x_pct[first, second])

    @property
    def is_regulator(self) -> bool:
        """A single-phase unit of ratio one."""
        kv = [winding.kv for winding in self.windings]
        return self.phases == 1 and len(kv) == 2 and math.isclose(*kv, rel_tol=0.11)


def read_unit(dss: Any, name: str, in_service: bool, earthing: Mapping[tuple[str, int], complex]) -> Unit:
    """The active transformer. `earthing` has the reactors that join a node to the earth."""
    element, unit = dss.CktElement, dss.Transformers
    size, order, windings = element.NumConductors(), element.NodeOrder(), []
    for index, connection in enumerate(element.BusNames()):
        unit.Wdg(index + 1)
        bus, nodes = connection.split(".")[0].lower(), tuple(order[index * size : (index + 1) * size])
        own = complex(unit.Rneut(), unit.Xneut()) if unit.Rneut() >= 0 else None
        neutral = 0j if nodes[-1] == 0 else earthing.get((bus, nodes[-1]), own)
        windings.append(
            Winding(bus, nodes, unit.kV(), unit.Tap(), unit.kVA(), unit.R(), unit.IsDelta(), neutral)
        )
    x_pct = {(0, 1): unit.Xhl(), (0, 2): unit.Xht(), (1, 2): unit.Xlt()}
    leads = dss.Properties.Value("LeadLag").lower() in ("lead", "euro")
    return Unit(name, element.NumPhases(), tuple(windings), x_pct, leads, in_service)


def add_three_phase(unit: Unit, out: Builder) -> None:
    order = sorted(range(len(unit.windings)), key=lambda index: -unit.windings[index].kv)
    sides = dict(zip(order, ("hv", "lv") if len(order) == 2 else ("hv", "mv", "lv"), strict=True))
    row: dict[str, Any] = {"vector_group": ""}
    for index, side in sides.items():
        winding = unit.windings[index]
        earthed = not winding.delta and winding.neutral_ohm is not None
        letters = "D" if winding.delta else "YN" if earthed else "Y"
        clock = 0 if winding.delta == unit.windings[order[0]].delta else 11 if unit.leads else 1
        row["vector_group"] += letters if side == "hv" else f"{letters.lower()}{clock}"
        row |= {f"{side}_bus": winding.bus, f"{side}_kv": winding.kv * winding.tap}
        if earthed and (ohm := winding.neutral_ohm):
            row |= {f"{side}_neutral_r_ohm": ohm.real, f"{side}_neutral_x_ohm": ohm.imag}
    base_kva = unit.windings[0].kva
    if len(order) == 2:
        z = unit.impedance_pct()
        out.add(
            "transformers",
            unit.in_service,
            id=unit.name,
            mva=base_kva / 1000,
            uk_pct=abs(z),
            ur_pct=z.real,
            **row,
        )
        return
    row |= {f"{side}_mva": unit.windings[index].kva / 1000 for index, side in sides.items()}
    for first, second in combinations(order, 2):
        smaller_kva = min(unit.windings[first].kva, unit.windings[second].kva)
        z = unit.impedance_pct(*sorted((first, second))) * smaller_kva / base_kva
        pair = f"{sides[first]}_{sides[second]}"
        row |= {f"uk_{pair}_pct": abs(z), f"ur_{pair}_pct": z.real}
    out.add("transformers3", unit.in_service, id=unit.name, **row)
