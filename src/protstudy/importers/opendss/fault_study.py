"""OpenDSS's own fault currents, from a circuit that it builds afresh."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, product
from pathlib import Path
from typing import Any

import numpy as np
import opendssdirect

from protstudy.importers.comparison import Currents, NotCalculated
from protstudy.importers.opendss.circuit import Node, build

_DEAD_KV = 1e-6


@dataclass
class FaultStudy:
    """The `edits` bring the circuit to a study's conditions, and `nodes` has the phases of each bus.

    Where a bus has one of the `neutral_wires`, its faults to neutral stand beside those to earth.
    """

    path: Path
    edits: Sequence[str]
    nodes: Mapping[str, Sequence[Node]]
    neutral_wires: Collection[Node]

    @cached_property
    def _dss(self) -> Any:
        dss = build(self.path).dss
        dss.Text.Commands([*self.edits, "set controlmode=off", "solve", "solve mode=faultstudy"])
        return dss

    @cached_property
    def _nodes_at(self) -> dict[str, list[Node]]:
        """In the order of each bus's results, which is that in which the script first named them."""
        found = defaultdict(list)
        for bus, _, number in (name.lower().rpartition(".") for name in self._dss.Circuit.AllNodeNames()):
            found[bus].append((bus, int(number)))
        return found

    def __call__(self, fault: str, buses: Collection[str]) -> Currents:
        """`fault` is 3ph, ll or lg."""
        try:
            return {bus: self._at(fault, self.nodes[bus]) for bus in buses}
        except (opendssdirect.DSSException, np.linalg.LinAlgError) as error:
            raise NotCalculated(str(error.args[-1])) from None

    def _at(self, fault: str, nodes: Sequence[Node]) -> list[float]:
        """From the open-circuit voltages and the impedance matrix that its fault study leaves at a bus."""
        dss, bus = self._dss, nodes[0][0]
        if not (at_bus := self._nodes_at[bus]):
            return [0.0]
        dss.Circuit.SetActiveBus(bus)
        z = np.array(dss.Bus.ZscMatrix()).view(complex).reshape(len(at_bus), -1)
        kv = np.array(dss.Bus.Voc()).view(complex) / 1000
        phases = [
            index for index, node in enumerate(at_bus) if node in nodes and not abs(kv[index]) < _DEAD_KV
        ]
        if not phases:
            return [0.0]
        if fault == "3ph":
            own = np.ix_(phases, phases)
            return np.abs(np.linalg.solve(z[own], kv[phases])).tolist() if len(phases) == 3 else []
        neutrals = [index for index, node in enumerate(at_bus) if node in self.neutral_wires]
        pairs = combinations(phases, 2) if fault == "ll" else product(phases, neutrals)
        between = [abs((kv[a] - kv[b]) / (z[a, a] + z[b, b] - z[a, b] - z[b, a])) for a, b in pairs]
        to_earth = [abs(kv[a] / z[a, a]) for a in phases] if fault == "lg" else []
        return [float(ka) for ka in (*to_earth, *between)]
