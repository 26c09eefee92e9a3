"""Loads on their own phases, and service transformers with the load that lies behind each."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from scipy.cluster.hierarchy import DisjointSet

from protstudy.importers.builder import Builder
from protstudy.importers.opendss.banks import phase_nodes
from protstudy.importers.opendss.circuit import Circuit, Node, Part
from protstudy.importers.opendss.demands import demands
from protstudy.importers.opendss.phases import Link, Phases
from protstudy.importers.opendss.transformers import Unit, Winding


def primary(unit: Unit) -> Winding:
    return max(unit.windings, key=lambda winding: winding.kv)


class Services:
    """The service transformers that are energised, and the secondary conductors that each feeds."""

    def __init__(self, units: Sequence[Unit], links: Iterable[Link], phases: Phases) -> None:
        self._phases = phases
        self.units = [unit for unit in units if unit.conducts and phases.live(primary(unit).nodes)]
        fed = {unit.name for unit in self.units}
        chains = [nodes for link in links if link.in_service for nodes in zip(*link.ends, strict=True)]
        chains += [
            tuple(node for winding in unit.windings for node in phase_nodes(winding))
            for unit in units
            if unit.conducts and unit.name not in fed
        ]
        self._joined = DisjointSet()
        for chain in chains:
            nodes = [node for node in chain if node[1] and not phases.live([node])]
            for node in nodes:
                self._joined.add(node)
                self._joined.merge(nodes[0], node)
        self._feeding: dict[Node, dict[str, Unit]] = defaultdict(dict)
        for unit in self.units:
            for winding in (each for each in unit.windings if each is not primary(unit)):
                for node in phase_nodes(winding):
                    self._feeding[self._conductor(node)][unit.name] = unit

    def _conductor(self, node: Node) -> Node:
        self._joined.add(node)
        return self._joined[node]

    def shares(self, nodes: Iterable[Node]) -> Iterator[tuple[Unit, float]]:
        """The units that feed these nodes. Each node takes as much, and shares it by the units' ratings."""
        fed = [found.values() for node in nodes if (found := self._feeding.get(self._conductor(node)))]
        for units in fed:
            whole_kva = sum(primary(unit).kva for unit in units)
            yield from ((unit, primary(unit).kva / whole_kva / len(fed)) for unit in units)

    def supply(self, nodes: Iterable[Node]) -> Node | None:
        """A live node: one of these, or else that of the unit which feeds them."""
        nodes = list(nodes)
        upstream = (node for unit, _ in self.shares(nodes) for node in primary(unit).nodes)
        return next(iter(self._phases.live(nodes) or self._phases.live(upstream)), None)


def add_loads(circuit: Circuit, phases: Phases, services: Services, out: Builder) -> None:
    demand_kva: dict[str, complex] = defaultdict(complex)
    for part, kva in demands(circuit, out):
        name, nodes = part.name, part.nodes[0]
        if kva.real < 0:
            out.leave_out("infeed", name, "load")
        elif phases.live(nodes):
            own = f"{name}.charging" if part.kind == "storage" else name
            _add_load(replace(part, name=own), kva, circuit.text(name, "conn") == "delta", phases, out)
        elif shares := list(services.shares(nodes)):
            for unit, share in shares:
                demand_kva[unit.name] += share * kva * part.in_service
        else:
            out.leave_out("unreached", name)
    secondaries = {unit.name: unit.windings[-1].nodes[0][0] for unit in services.units}
    in_bank = Counter(secondaries.values())
    for unit in services.units:
        out.assume("distribution", unit.name, estimate=False)
        live, secondary = phases.live(primary(unit).nodes), secondaries[unit.name]
        drawn_kva, pf = out.demand(unit.name, demand_kva[unit.name]) if demand_kva else (None, None)
        out.add(
            "distribution_transformers",
            id=unit.name,
            bank=secondary if in_bank[secondary] > 1 else None,
            bus=phases.bus[live[0]],
            kva=primary(unit).kva,
            phases=phases.letters(live),
            uk_pct=abs(unit.impedance_pct()),
            demand_kva=drawn_kva,
            pf=pf,
        )


def _add_load(part: Part, whole_kva: complex, delta: bool, phases: Phases, out: Builder) -> None:
    """One row if it is balanced, and otherwise one for each of its branches that is live."""
    nodes = part.nodes[0]
    if part.phases == 3 and len(phases.live(nodes[:3])) == 3:
        branches: list[tuple[Node, ...]] = [nodes[:3]]
    else:
        ends = nodes[1:] + nodes[:1] if delta else nodes[-1:] * len(nodes)
        branches = list(zip(nodes[: part.phases], ends, strict=False))
    for branch in branches:
        name = f"{part.name}.{branch[0][1]}" if len(branches) > 1 else part.name
        live = phases.live(branch)
        if not live or (delta and any(node[1] in (1, 2, 3) and node not in live for node in branch)):
            out.leave_out("unreached", name)
            continue
        kva, pf = out.demand(name, whole_kva / len(branches))
        values = {"bus": phases.bus[live[0]], "kva": kva, "pf": pf, "phases": phases.letters(live)}
        out.add("loads", part.in_service, id=name, **values)
