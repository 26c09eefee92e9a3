"""Puts an OpenDSS circuit together as the tables of a project, and says how to compare the two."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

from scipy.cluster.hierarchy import DisjointSet

from protstudy.importers.builder import Builder
from protstudy.importers.comparison import Imported
from protstudy.importers.opendss import devices, supplies, transformers
from protstudy.importers.opendss.banks import part_banks, single_link, sort_units
from protstudy.importers.opendss.circuit import SWITCHING, Circuit, Node
from protstudy.importers.opendss.fault_study import FaultStudy
from protstudy.importers.opendss.lines import Lines, Span, is_series, live_spans, neutral_wires, read_span
from protstudy.importers.opendss.loads import Services, add_loads, primary
from protstudy.importers.opendss.neutrals import OPEN_OHM, neutral_ohms
from protstudy.importers.opendss.phases import Link, Phases
from protstudy.importers.opendss.transformers import bus_of, nominal_kv
from protstudy.parameters.nameplate import LOW_VOLTAGE_KV

_DEFAULT_BASES_KV = [0.208, 0.48, 12.47, 24.9, 34.5, 115.0, 230.0]  # where the script sets none
_TWO_TERMINALS = ("line", "reactor", "capacitor", "fault")
_TRANSFORMERS = ("transformer", "autotrans")
_READ = (*_TWO_TERMINALS, *_TRANSFORMERS, *devices.KINDS, "load", "pvsystem", "storage")
_CONVERTING = ("load", "generator", "pvsystem", "storage", "indmach012")
_NO_EQUIPMENT = ("energymeter", "monitor", "sensor", "swtcontrol", "capcontrol")
_FEEDING = ("vsource", "generator", "isource", "indmach012", "windgen")
# Left on, a switching device would go back to its normal state as the fault study begins.
_OFF_IN_FAULTS = (*SWITCHING, "load", "pvsystem", "storage", "isource", "indmach012", "windgen")
_SOLID_OHM = 1.0


def imported(circuit: Circuit) -> Imported:
    importer = _Importer(circuit)
    importer.add_network()
    importer.say_what_is_left()
    dss = circuit.dss
    draft = importer.out.draft(
        title=dss.Circuit.Name(), frequency_hz=dss.Solution.Frequency(), method="classical"
    )
    nodes, lost = importer.phases.nodes, importer.lost_buses()
    edits = list(importer.study_conditions())
    solve = FaultStudy(circuit.path, edits, nodes | lost, importer.neutral_wires)
    return Imported(draft, "OpenDSS", solve, tuple(nodes), tuple(lost), with_motors=False)


class _Importer:
    def __init__(self, circuit: Circuit) -> None:
        self.circuit, self.out = circuit, Builder()
        self.spans = [
            span for part in circuit.parts(*_TWO_TERMINALS) if (span := read_span(circuit, part, self.out))
        ]
        units = {
            part: transformers.read_unit(circuit, part, self.out) for part in circuit.parts(*_TRANSFORMERS)
        }
        single = (unit for part, unit in units.items() if part.phases == 1 and len(unit.windings) <= 3)
        banks, singles, regulators, self.service_units = sort_units(single, self.out)
        whole = [unit for part, unit in units.items() if part.phases == 3 and len(unit.windings) <= 3]
        series = [span for span in self.spans if is_series(span) and not span.name.startswith("fault.")]
        links = [each.link for each in (*series, *regulators)] + [unit.link for unit in (*whole, *banks)]
        links += map(single_link, singles)
        self.sources = supplies.sources(circuit)
        tied = [part.nodes[0] for part in circuit.parts(*_CONVERTING)]
        self.phases = phases = Phases(
            (Link(part.nodes[:1], part.in_service) for part in self.sources),
            links,
            [*tied, *(primary(unit).nodes for unit in self.service_units)],
        )
        self.series = [each for span in (*series, *regulators) for each in live_spans(span, phases, self.out)]
        self.units = [unit for unit in (*whole, *banks) if all(phases.live(w.nodes) for w in unit.windings)]
        self.units += part_banks(singles, phases, self.out)
        self.services = Services(self.service_units, links, phases)
        self.lines = Lines(circuit, phases, self.out)
        self.neutral_wires = {
            node
            for span in series
            for end in span.ends
            for node in end
            if node[1] > 3 and phases.live(end) and not phases.live([node])
        }
        self.earthing = {span.name for span in self.spans if not phases.live(span.ends[0] + span.ends[1])}
        self.solidly_earthed_kv: set[float] = set()

    def add_network(self) -> None:
        circuit, phases, out = self.circuit, self.phases, self.out
        kv = self.voltages()
        order = {bus: index for index, bus in enumerate(circuit.dss.Circuit.AllBusNames())}
        for node in sorted(phases.bus, key=lambda node: (order[node[0]], node[1])):
            if (bus := phases.bus[node]) not in out.kv:
                out.add("buses", id=bus, kv=kv[bus])
                if bus != node[0]:
                    out.assume("parted", bus, estimate=False)
        for bus in phases.rejoined():
            out.assume("rejoined", bus, estimate=False)
        neutral_ohm = self.neutrals()
        self.solidly_earthed_kv = {kv[bus] for (_, bus), ohm in neutral_ohm.items() if abs(ohm) < _SOLID_OHM}
        supplies.add_sources(circuit, phases, neutral_ohm, out)
        self.lines.add(self.series, self.solidly_earthed_kv)
        places = self.lines.places
        for unit in self.units:
            buses = transformers.add_transformer(unit, phases, neutral_ohm, out)
            places |= {name: [(unit.name, buses)] for name in unit.members}
        for span in self.spans:
            supplies.add_earthing(span, phases, out)
        supplies.add_generators(circuit, phases, neutral_ohm, out)
        supplies.add_inverters(circuit, phases, self.services, out)
        supplies.add_motors(circuit, phases, out)
        add_loads(circuit, phases, self.services, out)
        for table in ("sources", "generators", "inverters", "motors", "earthing", "loads"):
            places |= {row["id"]: [(row["id"], (row["bus"],) * 2)] for row in out.tables.get(table, ())}
        devices.Devices(circuit, out).add(places)

    def levels(self, spans: Iterable[Span]) -> DisjointSet:
        """The buses that these spans join."""
        joined = DisjointSet(self.phases.bus.values())
        for span in spans:
            joined.merge(*self.lines.buses(span))
        return joined

    def voltages(self) -> dict[str, float]:
        """Nominal voltages. A level has that of its source, or else that of the first winding to reach it."""
        circuit, phases, level = self.circuit, self.phases, self.levels(self.series)
        bases = [base for base in circuit.dss.Settings.VoltageBases() if base > 0]
        bases = [] if bases == _DEFAULT_BASES_KV else bases
        kv: dict[str, float] = {}
        for part in self.sources:
            kv.setdefault(level[phases.bus[part.nodes[0][0]]], circuit.number(part.name, "basekv"))
        windings = [(winding, unit) for unit in self.units for winding in unit.windings]
        for winding, unit in sorted(windings, key=lambda each: phases.order[phases.live(each[0].nodes)[0]]):
            alike = [
                kv[own]
                for w in unit.windings
                if w.kv == winding.kv and (own := level[bus_of(w, phases)]) in kv
            ]
            kv.setdefault(level[bus_of(winding, phases)], nominal_kv(winding.kv, alike or bases))
        return {bus: kv[level[bus]] for bus in phases.bus.values()}

    def neutrals(self) -> Mapping[tuple[str, str], complex]:
        circuit, phases = self.circuit, self.phases
        stars = [star for unit in self.units for star in transformers.stars(unit, phases)]
        wires = [wire for span in self.spans for wire in neutral_wires(span, phases)]
        wires += [
            wire for part in circuit.parts("transformer") for wire in transformers.own_neutrals(circuit, part)
        ]
        joined = self.levels(span for span in self.series if span.conducts)
        return neutral_ohms([*stars, *supplies.stars(circuit, phases)], wires, joined.connected, self.out)

    def say_what_is_left(self) -> None:
        circuit, phases, out = self.circuit, self.phases, self.out
        carried = {*self.lines.places, *(unit.name for unit in self.services.units)}
        for part in circuit.part.values():
            nodes = [node for terminal in part.nodes for node in terminal]
            if part.name in carried or part.kind in (*_NO_EQUIPMENT, *devices.KINDS, "load", "fault"):
                continue
            if part.kind in _FEEDING and not supplies.is_inverter(circuit, part):
                out.leave_out("infeed", part.name, part.kind)
            elif part.kind not in (*_READ, *_FEEDING):
                out.leave_out("kind", part.name, part.kind)
            elif part.kind in _TRANSFORMERS and phases.live(nodes):
                out.leave_out("branch", part.name)
            elif part.kind in _TWO_TERMINALS and phases.live(nodes):
                out.leave_out("kind", part.name, part.kind)
        for bus, nodes in self._untraced_buses().items():
            out.leave_out("secondary" if self.services.supply(nodes) else "unreached", bus)
        for command in circuit.unfollowed:
            out.leave_out("command", command)

    def _untraced_buses(self) -> dict[str, list[Node]]:
        """With their nodes. A bus that holds nothing but a neutral is none of them."""
        traced, found = {bus for bus, _ in self.phases.bus}, defaultdict(set)
        for part in self.circuit.part.values():
            nodes = [node for terminal in part.nodes for node in terminal]
            from_neutral = part.kind != "line" or any(bus in traced and number > 3 for bus, number in nodes)
            if not (part.name in self.earthing and from_neutral):
                for bus, number in nodes:
                    if bus not in traced and number in (1, 2, 3):
                        found[bus].add((bus, number))
        return {bus: sorted(nodes) for bus, nodes in found.items()}

    def lost_buses(self) -> dict[str, list[Node]]:
        """Those that the project lacks, but for the low-voltage side of service transformers."""

        def is_service(nodes: Sequence[Node]) -> bool:
            units = [unit for unit, _ in self.services.shares(nodes)]
            return bool(units) and all(min(w.kv for w in unit.windings) <= LOW_VOLTAGE_KV for unit in units)

        return {bus: nodes for bus, nodes in self._untraced_buses().items() if not is_service(nodes)}

    def study_conditions(self) -> Iterator[str]:
        """The edits that leave OpenDSS with no load, no inverter and no fault, and its generators idle.

        Capacitors go too, unless they may be what earths their network.
        """
        circuit, phases = self.circuit, self.phases
        yield from (f"batchedit {kind}..* enabled=no" for kind in _OFF_IN_FAULTS if kind in circuit.by_kind)
        for part in circuit.part.values():  # to edit a device closes what it switches
            for terminal, conductors in enumerate(part.opened, 1):
                yield from (f'open "{part.name}" {terminal} {index + 1}' for index in sorted(conductors))
        for part in circuit.parts("capacitor"):
            live = phases.live(part.nodes[0])
            solid = not live or self.out.kv[phases.bus[live[0]]] in self.solidly_earthed_kv
            if solid and part.name not in self.lines.places:
                yield f'disable "{part.name}"'
        for part in circuit.parts("fault"):
            yield f'disable "{part.name}"'
            if part.name in self.earthing and part.in_service:  # a resistor, which its fault study would drop
                keys = " ".join(
                    f"{key}={circuit.text(part.name, key)}" for key in ("phases", "bus1", "bus2", "r")
                )
                yield f'new "reactor.{part.name}" {keys} x=0'
        for part in circuit.parts("generator"):
            if supplies.is_inverter(circuit, part):
                yield f'disable "{part.name}"'
            else:
                kva, x_pu = circuit.number(part.name, "kva"), supplies.subtransient_pu(circuit, part.name)
                yield f'edit "{part.name}" model=1 kw={1e-6 * kva} kvar=0 kva={kva} xdp={x_pu}'
        for part in self.sources:  # a greater Z0 drowns Z1 in the rounding of OpenDSS's own matrix
            if circuit.number(part.name, "r0") + circuit.number(part.name, "x0") >= OPEN_OHM:
                r1, x1 = (circuit.number(part.name, key) for key in ("r1", "x1"))
                yield f'edit "{part.name}" r1={r1} x1={x1} r0=0 x0={OPEN_OHM}'
