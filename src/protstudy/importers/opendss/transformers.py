"""Reads OpenDSS's transformers, and writes as rows those that are branches of the fault network."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import combinations
from typing import Any

from protstudy.importers.builder import Builder
from protstudy.importers.opendss.circuit import Circuit, Node, Part
from protstudy.importers.opendss.neutrals import EARTH, Star, Wire
from protstudy.importers.opendss.phases import Link, Phases

_REACTANCES = {"transformer": ("xhl", "xht", "xlt"), "autotrans": ("xhx", "xht", "xxt")}


@dataclass(frozen=True)
class Winding:
    """`nodes` are those of its phases, and `star` that of its star point, which a delta lacks.

    `kv` is between phases. It lags the first winding by `clock` hours. A single-phase unit's winding has
    its two ends for `nodes`, and its own voltage.
    """

    nodes: tuple[Node, ...]
    star: Node | None
    kv: float
    tap: float
    kva: float
    r_pct: float
    clock: int = 0
    is_open: bool = False


@dataclass(frozen=True)
class Unit:
    """A transformer or a bank, whose `members` are its elements.

    `x_pct` is by pair of windings. Like each `r_pct`, it is on the first winding's rating.
    """

    members: tuple[str, ...]
    windings: tuple[Winding, ...]
    x_pct: Mapping[tuple[int, int], float]
    enabled: bool

    @property
    def name(self) -> str:
        return self.members[0]

    @property
    def conducts(self) -> bool:
        return self.enabled and not any(winding.is_open for winding in self.windings)

    @property
    def link(self) -> Link:
        return Link(tuple(winding.nodes for winding in self.windings), self.conducts, transforms=True)

    def impedance_pct(self, first: int = 0, second: int = 1) -> complex:
        return complex(self.windings[first].r_pct + self.windings[second].r_pct, self.x_pct[first, second])


def read_unit(circuit: Circuit, part: Part, out: Builder) -> Unit:
    """An autotransformer's series and common windings are two stars, on the common winding's neutral."""
    name = part.name
    deltas = [word == "delta" for word in circuit.words(name, "conns")]
    kv, taps, kva, r_pct = (circuit.numbers(name, key) for key in ("kvs", "taps", "kvas", "%rs"))
    high = kv.index(max(kv))
    shift = 11 if circuit.text(name, "leadlag") in ("lead", "euro") else 1
    hours = [shift * (delta != deltas[high]) for delta in deltas]
    windings = []
    for index, nodes in enumerate(part.nodes):
        star = None if deltas[index] else part.nodes[1 if part.kind == "autotrans" else index][-1]
        rating = kv[index], taps[index], kva[index], r_pct[index]
        ends = nodes[: max(2, part.phases)]
        windings.append(Winding(ends, star, *rating, (hours[index] - hours[0]) % 12, part.is_open(index)))
    if not circuit.states(name, *_REACTANCES[part.kind][:1], "x12", "xscarray") or not circuit.states(
        name, "kva", "kvas"
    ):
        out.assume("default_transformer", name)
    reactances = (circuit.number(name, key) for key in _REACTANCES[part.kind])
    return Unit(
        (name,), tuple(windings), dict(zip(((0, 1), (0, 2), (1, 2)), reactances, strict=True)), part.enabled
    )


def own_neutrals(circuit: Circuit, part: Part) -> Iterator[Wire]:
    """The neutral impedances that a transformer gives as its own properties."""
    if part.enabled and circuit.states(part.name, "rneut"):
        values = (circuit.by_winding(part.name, key) for key in ("rneut", "xneut"))
        for nodes, r_ohm, x_ohm in zip(part.nodes, *values, strict=True):
            if float(r_ohm) >= 0:
                yield nodes[-1], EARTH, complex(float(r_ohm), float(x_ohm))


def stars(unit: Unit, phases: Phases) -> Iterator[Star]:
    has_delta = not all(winding.star for winding in unit.windings)
    fed = min(unit.windings, key=lambda winding: phases.order[phases.live(winding.nodes)[0]])
    for winding in unit.windings:
        if winding.star and not phases.live([winding.star]):
            z0_ohm = 10 * abs(unit.impedance_pct()) * winding.kv**2 / unit.windings[0].kva
            supplies = unit.conducts and (has_delta or winding is not fed)
            yield Star(unit.name, bus_of(winding, phases), winding.star, z0_ohm, supplies)


def bus_of(winding: Winding, phases: Phases) -> str:
    return phases.bus[phases.live(winding.nodes)[0]]


def add_transformer(
    unit: Unit, phases: Phases, neutral_ohm: Mapping[tuple[str, str], complex], out: Builder
) -> tuple[str, ...]:
    """Gives the bus of each winding. One that is open gets its own, and the others stay energised."""
    order = sorted(range(len(unit.windings)), key=lambda index: -unit.windings[index].kv)
    buses = [bus_of(winding, phases) for winding in unit.windings]
    order.sort(key=lambda index: -out.kv[buses[index]])
    sides = dict(zip(order, ("hv", "lv") if len(order) == 2 else ("hv", "mv", "lv"), strict=True))
    row: dict[str, Any] = {"id": unit.name, "vector_group": ""}
    for index, side in sides.items():
        winding = unit.windings[index]
        ohm = neutral_ohm.get((unit.name, buses[index]))
        letters = "D" if not winding.star else "Y" if ohm is None else "YN"
        clock = (winding.clock - unit.windings[order[0]].clock) % 12
        row["vector_group"] += letters if side == "hv" else f"{letters.lower()}{clock}"
        if winding.is_open:
            buses[index] = out.behind_open_switch(unit.name, buses[index])
        row |= {f"{side}_bus": buses[index], f"{side}_kv": winding.kv * winding.tap}
        if ohm:
            row |= {f"{side}_neutral_r_ohm": ohm.real, f"{side}_neutral_x_ohm": ohm.imag}
    base_kva = unit.windings[0].kva
    if len(order) == 2:
        z, nodes = unit.impedance_pct(), unit.windings[0].nodes
        row["phases"] = phases.letters(nodes) if len(nodes) < 3 else None
        out.add("transformers", unit.enabled, mva=base_kva / 1000, uk_pct=abs(z), ur_pct=z.real, **row)
        return tuple(buses)
    row |= {f"{side}_mva": unit.windings[index].kva / 1000 for index, side in sides.items()}
    for first, second in combinations(order, 2):
        smaller_kva = min(unit.windings[first].kva, unit.windings[second].kva)
        z = unit.impedance_pct(*sorted((first, second))) * smaller_kva / base_kva
        pair = f"{sides[first]}_{sides[second]}"
        row |= {f"uk_{pair}_pct": abs(z), f"ur_{pair}_pct": z.real}
    out.add("transformers3", unit.enabled, **row)
    return tuple(buses)


def nominal_kv(kv: float, bases: list[float]) -> float:
    """The nearest voltage base, if one is near."""
    nearest = min(bases, key=lambda base: abs(base - kv), default=kv)
    return nearest if math.isclose(nearest, kv, rel_tol=0.1) else float(f"{kv:.4g}")
