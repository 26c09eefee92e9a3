"""Turns lines, series reactors and series capacitors into the sequence impedances of transposed lines."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from protstudy.importers.builder import Builder, sequence_ohms
from protstudy.importers.opendss.circuit import Circuit, Matrix, Node, Part
from protstudy.importers.opendss.neutrals import Wire
from protstudy.importers.opendss.phases import Link, Phases

_KM = {"mi": 1.609344, "kft": 0.3048, "km": 1.0, "m": 1e-3, "ft": 0.3048e-3}
_KM |= {"in": 2.54e-5, "cm": 1e-5, "mm": 1e-6}
_SWITCH_OHM = 0.002  # OpenDSS gives a switch 0.001 + j0.001 Ω
_JUMPER_PU = 1e-6  # on 1 MVA: 0.16 mΩ at 12.47 kV
_DEFAULT_AMPACITY_A = 400.0
_GEOMETRIC = ("geometry", "spacing", "wires", "cncables", "tscables")


@dataclass(frozen=True)
class Span:
    """Conductors between two buses. `ohms` is their series impedance and `siemens` their shunt admittance.

    `opened` has the ends, 0 or 1, at which it is open while it stays connected at the other.
    """

    name: str
    ends: tuple[tuple[Node, ...], tuple[Node, ...]]
    ohms: Matrix
    siemens: Matrix
    in_service: bool = True
    opened: tuple[int, ...] = ()
    is_switch: bool = False

    @property
    def conducts(self) -> bool:
        return self.in_service and not self.opened

    @property
    def link(self) -> Link:
        return Link(self.ends, self.conducts)

    def only(self, conductors: Sequence[int]) -> "Span":
        """The others carry no current."""
        near, far = (tuple(end[index] for index in conductors) for end in self.ends)
        kept = np.ix_(conductors, conductors)
        return replace(self, ends=(near, far), ohms=self.ohms[kept], siemens=self.siemens[kept])


def read_span(circuit: Circuit, part: Part, out: Builder) -> Span | None:
    """Any element of two terminals, less the conductors that are open while others are closed."""
    if len(part.nodes) != 2:
        return None
    y, size = circuit.admittance(part), len(part.nodes[0])
    ohms, siemens = np.linalg.pinv(-y[:size, size:]), 2 * (y[:size, :size] + y[:size, size:])
    if not ohms.any():
        return None
    is_switch = part.kind == "line" and circuit.text(part.name, "switch") == "yes"
    opened = tuple(end for end in (0, 1) if part.is_open(end))
    in_service = part.enabled and len(opened) < (2 if part.kind == "line" and not is_switch else 1)
    ends = part.nodes[0], part.nodes[1]
    is_switch &= float(np.abs(ohms).max()) < _SWITCH_OHM
    span = Span(part.name, ends, ohms, siemens, in_service, opened * in_service, is_switch)
    broken = {index for end in (0, 1) if end not in opened for index in part.opened[end]}
    if broken and len(broken) < size:
        out.leave_out("open_phase", part.name)
        return span.only([index for index in range(size) if index not in broken])
    return span


def is_series(span: Span) -> bool:
    """Whether it leads to another bus, and not to the earth or to a star point."""
    near, far = span.ends
    is_star = span.name.partition(".")[0] != "line" and len(set(far)) < len(far)
    return near[0][0] != far[0][0] and any(number for _, number in far) and not is_star


def neutral_wires(span: Span, phases: Phases) -> Iterator[Wire]:
    for index, (near, far) in enumerate(zip(*span.ends, strict=True)):
        if span.conducts and not phases.live((near, far)):
            yield near, far, complex(span.ohms[index, index])


def live_spans(span: Span, phases: Phases, out: Builder) -> Iterator[Span]:
    """Its phases alone, with its neutrals earthed, and parted as their buses are."""
    pairs = list(zip(*span.ends, strict=True))
    live = [index for index, pair in enumerate(pairs) if len(phases.live(pair)) == 2]
    neutrals = [
        i for i, pair in enumerate(pairs) if i not in live and any(n not in (1, 2, 3) for _, n in pair)
    ]
    if not live:
        return
    if any("ABC".index(phases.letter[node]) + 1 != node[1] for index in live for node in pairs[index]):
        out.assume("traced", span.name, estimate=False)
    whole, size = span.only([*live, *neutrals]), len(live)
    span = span.only(live)
    if neutrals:
        out.assume("neutral_earthed", span.name, estimate=False)
        span = replace(span, ohms=np.linalg.inv(np.linalg.inv(whole.ohms)[:size, :size]))
    ways = defaultdict(list)
    for index, (near, far) in enumerate(zip(*span.ends, strict=True)):
        ways[phases.bus[near], phases.bus[far]].append(index)
    yield from (span.only(conductors) for conductors in ways.values())


class Lines:
    """Adds the lines and switches. `places` has the rows that each element became, each with its ends."""

    def __init__(self, circuit: Circuit, phases: Phases, out: Builder) -> None:
        self._circuit, self._phases, self._out = circuit, phases, out
        self.places: dict[str, list[tuple[str, tuple[str, ...]]]] = defaultdict(list)

    def buses(self, span: Span) -> tuple[str, str]:
        return self._phases.bus[span.ends[0][0]], self._phases.bus[span.ends[1][0]]

    def add(self, spans: Sequence[Span], solidly_earthed_kv: set[float]) -> None:
        """Spans that join the same buses on different phases are one line, since they are not in parallel."""
        between: dict[object, list[list[Span]]] = defaultdict(list)
        for span in spans:
            open_at = frozenset(self.buses(span)[end] for end in span.opened)
            groups = between[frozenset(self.buses(span)), span.in_service, open_at]
            letters = set(self._letters([span]))
            group = next((each for each in groups if letters.isdisjoint(self._letters(each))), None)
            if group is None:
                groups.append([span])
            else:
                group.append(span)
        for group in (group for groups in between.values() for group in groups):
            self._add(group, self._out.kv[self.buses(group[0])[0]] in solidly_earthed_kv)

    def _letters(self, spans: Sequence[Span]) -> str:
        return self._phases.letters(node for span in spans for node in span.ends[0])

    def _add(self, group: Sequence[Span], solidly_earthed: bool) -> None:
        first, out, phases = group[0], self._out, self._letters(group)
        name = f"{first.name}.{len(self.places[first.name]) + 1}" if first.name in self.places else first.name
        ends = {
            bus: out.behind_open_switch(name, bus) if end in first.opened else bus
            for end, bus in enumerate(self.buses(first))
        }
        for span in group:
            self.places[span.name].append((name, tuple(ends[bus] for bus in self.buses(span))))
        row: dict[str, Any] = {"id": name, **dict(zip(("from_bus", "to_bus"), ends.values(), strict=True))}
        if len(group) > 1:
            out.assume("merged", name, estimate=False)
        if all(span.is_switch for span in group):
            if phases == "ABC":
                out.add("switches", **row, closed=first.in_service)
            else:
                out.add("lines", first.in_service, **row, kind="busbar", phases=phases)
            return
        own, mutual = _averages([span.ohms for span in group])
        if len(phases) == 1:
            # Only (2·Z1 + Z0)/3 acts on one phase. Z0 = 3·Z1 keeps it, with usual values for both.
            # In a loop they must be equal, or the sequences would share the current differently.
            mutual = 0j if any(end[0] in self._phases.loops for end in first.ends) else 0.4 * own
        elif not all(_is_balanced(span.ohms, own, mutual) for span in group):
            out.assume("transposed", name, estimate=False)
        row |= sequence_ohms(own - mutual, own + 2 * mutual)
        if first.name.startswith("line.") and own.imag >= 0:
            row |= self._construction(name, group, solidly_earthed)
            if abs(own) < _JUMPER_PU * out.kv[row["from_bus"]] ** 2:
                row |= {"kind": "busbar", "length_km": None, "c0_uf_km": None}
        out.add("lines", first.in_service, **row, phases=phases)

    def _construction(self, name: str, group: Sequence[Span], solidly_earthed: bool) -> dict[str, Any]:
        """A line's kind, length, capacitance and conductor, as far as the model gives them."""
        circuit, line, out = self._circuit, group[0].name, self._out
        code, geometry = circuit.text(line, "linecode"), circuit.text(line, "geometry")
        if not circuit.states(line, "r1", "x1", "rmatrix", "xmatrix", *_GEOMETRIC):
            out.assume("default_impedance", name)
        row: dict[str, Any] = {}
        if circuit.states(line, "cncable", "tscable", "cncables", "tscables") or circuit.text(
            line, "linetype"
        ).startswith("ug"):
            row["kind"] = "underground"
        ampacities = [self._ampacity_a(span.name) for span in group if span.name.startswith("line.")]
        row["conductor"] = out.conductor(code or geometry, min(ampacities))
        km = _KM.get(circuit.text(line, "units")) or (
            code and _KM.get(circuit.text(f"linecode.{code}", "units"))
        )
        siemens = sum(span.siemens.sum().imag for span in group) / sum(len(span.ohms) for span in group)
        farads = siemens / (2 * math.pi * circuit.dss.Solution.Frequency())
        if not km and farads > 1e-10 and not solidly_earthed:
            km = _KM["kft"]
            out.assume("length_unit", name)
        if km:
            row["length_km"] = length_km = km * circuit.number(line, "length")
            row["c0_uf_km"] = max(0.0, round(1e6 * farads / length_km, 6)) or None
            if row["c0_uf_km"] and not circuit.states(line, "c0", "c1", "b0", "b1", "cmatrix", *_GEOMETRIC):
                out.assume("default_capacitance", name, estimate=not solidly_earthed)
        return row

    def _ampacity_a(self, line: str) -> float:
        """Zero where the model leaves it to OpenDSS's default."""
        circuit = self._circuit
        ampacity_a = circuit.number(line, "normamps")
        if ampacity_a != _DEFAULT_AMPACITY_A or circuit.states(line, "normamps", *_GEOMETRIC):
            return ampacity_a
        return 0.0


def _averages(matrices: Sequence[Matrix]) -> tuple[complex, complex]:
    """The mean self impedance and the mean mutual one."""
    size = sum(len(matrix) for matrix in matrices)
    own = sum(complex(np.trace(matrix)) for matrix in matrices)
    mutual = sum(complex(matrix.sum()) for matrix in matrices) - own
    return own / size, mutual / max(1, size * (size - 1))


def _is_balanced(ohms: Matrix, own: complex, mutual: complex) -> bool:
    return np.allclose(ohms, mutual + (own - mutual) * np.eye(len(ohms)), rtol=0, atol=1e-4 * abs(own))
