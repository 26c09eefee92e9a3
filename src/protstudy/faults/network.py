"""One sequence network in volts, amperes and ohms, with its clock shifts left out.

Nodes joined by branches of zero impedance are solved as one, and those joined so to earth drop out. The
currents in such branches then follow from Kirchhoff's law, shared round any loop of them as by equal
impedances. An island with no branch to earth is *floating*: one of its nodes is held at zero, and `swing`
says how the rest follow that node.
"""

from functools import cached_property
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.sparse.linalg import splu

from protstudy.faults.components import Complexes, Flags, Indices, Reals
from protstudy.faults.errors import FaultError
from protstudy.faults.inverse import SelectedInverse
from protstudy.faults.magnitudes import magnitude_sums
from protstudy.findings import say
from protstudy.parameters.branches import Branches

SOLVES_AT_ONCE = 32


def groups(size: int, first: Indices, second: Indices) -> Indices:
    """A label for each of `size` nodes, the same for those that the edges (first, second) connect."""
    if not len(first):
        return np.arange(size)
    pointers = np.concatenate([[0], np.cumsum(np.bincount(first, minlength=size))])
    edges = np.ones(len(first)), second[np.argsort(first)].astype(np.int32), pointers.astype(np.int32)
    graph = sparse.csr_array(edges, shape=(size, size))
    return connected_components(graph, directed=False)[1].astype(np.intp)


def blocks(count: int) -> list[slice]:
    """Right-hand sides are solved a few at a time, which bounds the memory."""
    return [slice(start, start + SOLVES_AT_ONCE) for start in range(0, count, SOLVES_AT_ONCE)]


class _System:
    """The nodal equations of some branches. `row` has each node's unknown, or −1 if it is held at zero."""

    def __init__(self, row: Indices, ends: Indices, ratios: Reals, admittance: Complexes) -> None:
        self.row, self.size = row, int(row.max()) + 1
        rows, columns = row[ends[[0, 0, 1, 1]]], row[ends[[0, 1, 0, 1]]]
        values = admittance * ratios[[0, 0, 1, 1]] * ratios[[0, 1, 0, 1]]
        kept = (rows >= 0) & (columns >= 0)
        self.matrix = sparse.csc_matrix((values[kept], (rows[kept], columns[kept])), shape=(self.size,) * 2)

    @cached_property
    def factors(self) -> Any:
        options = {"SymmetricMode": True}
        try:
            return splu(
                self.matrix, "MMD_AT_PLUS_A", diag_pivot_thresh=1e-9, relax=1, panel_size=1, options=options
            )
        except RuntimeError:
            raise FaultError(say("fault_error.resonance")) from None

    @cached_property
    def _nodes(self) -> tuple[Indices, Indices]:
        """The first node of each unknown, and the further nodes that share one."""
        free = np.flatnonzero(self.row >= 0)
        first = np.unique(self.row[free], return_index=True)[1]
        return free[first], np.delete(free, first)

    def solve(self, injected: Complexes) -> Complexes:
        if not self.size:
            return np.zeros(injected.shape, complex)
        first, further = self._nodes
        gathered = injected[first]
        np.add.at(gathered, self.row[further], injected[further])
        voltages = self.factors.solve(gathered)[self.row]
        voltages[self.row < 0] = 0
        return voltages


class SequenceNetwork:
    """Arrays have a row for each node or branch, and a column for each right-hand side.

    `rank` orders the nodes: a floating island is held at its lowest. With `circulating`, an island whose
    transformer ratios disagree round a loop does not float, since current can circulate through its neutrals.
    """

    def __init__(
        self, branches: Branches, port_node: Indices, earth: int, rank: Indices, circulating: bool = False
    ) -> None:
        self.branches, self.size, self._earth, self._ports = branches, len(rank), earth, len(port_node)
        self.ends = port_node[np.array([branches.start, branches.end])]
        self.is_shunt = self.ends[1] == earth
        self._ratios = np.array([branches.start_ratio, np.where(self.is_shunt, 0.0, -branches.end_ratio)])
        self.is_ideal = branches.z_ohm == 0
        self._admittance = np.where(self.is_ideal, 0, 1 / np.where(self.is_ideal, 1, branches.z_ohm))
        self.island = groups(self.size, *self.ends[:, ~self.is_shunt])
        self._cluster = groups(self.size, *self.ends[:, self.is_ideal])
        self._rank = rank
        self._hold(~self.islands_of(np.append(self.ends[0, self.is_shunt], earth)))
        if circulating and (self.floating[self.ends[0]] & (branches.start_ratio != branches.end_ratio)).any():
            swing = self._find_swing()
            drop = np.abs(self.incidence @ swing) > 1e-6 * np.abs(self._ratios[0] * swing[self.ends[0]])
            self._hold(self.floating & ~self.islands_of(self.ends[0, drop]))

    def islands_of(self, nodes: Indices) -> Flags:
        """Which nodes share an island with any of these."""
        return np.bincount(self.island[nodes], minlength=self.size).astype(bool)[self.island]

    def _hold(self, floating: Flags) -> None:
        self.floating = floating
        nodes = np.flatnonzero(floating)
        nodes = nodes[np.argsort(self._rank[nodes], kind="stable")]
        self._pins = nodes[np.unique(self.island[nodes], return_index=True)[1]]
        free = np.arange(self.size) <= self._cluster.max()
        free[self._cluster[np.append(self._pins, self._earth)]] = False
        row = np.where(free, np.cumsum(free) - 1, -1)[self._cluster]
        self._system = _System(row, self.ends, self._ratios, self._admittance)

    @cached_property
    def _ideal_system(self) -> _System:
        """The branches of zero impedance alone, each as 1 Ω, with one node of every cluster held."""
        held = np.zeros(self._cluster.max() + 1, np.intp)
        held[self._cluster] = np.arange(self.size)
        held[self._cluster[self._pins]] = self._pins
        held[self._cluster[self._earth]] = self._earth
        free = np.ones(self.size, bool)
        free[held] = False
        ideal = self.is_ideal
        row = np.where(free, np.cumsum(free) - 1, -1)
        return _System(row, self.ends[:, ideal], self._ratios[:, ideal], np.ones(ideal.sum(), complex))

    def _by_branch(self, columns: Indices, width: int) -> Any:
        pointers = np.arange(0, columns.size + 1, 2)
        values = (self._ratios.T.ravel(), columns.T.ravel(), pointers)
        return sparse.csr_array(values, shape=(columns.shape[1], width))

    @cached_property
    def incidence(self) -> Any:
        """Branches × nodes. Times the node voltages, it gives the voltage across each branch."""
        return self._by_branch(self.ends, self.size)

    @cached_property
    def _out_of_nodes(self) -> Any:
        """Nodes × branches. Times the branch currents, it gives the current that leaves each node."""
        return self.incidence.T

    @cached_property
    def into_ports(self) -> Any:
        """Ports × branches. Times the branch currents, it gives the current into each port."""
        return self._by_branch(np.array([self.branches.start, self.branches.end]), self._ports).T

    def voltages(self, injected: Complexes) -> Complexes:
        return self._system.solve(injected)

    def currents(self, injected: Complexes, voltages: Complexes, emf: Complexes | float = 0.0) -> Complexes:
        """The current of every branch, given the currents injected and the voltages that they cause."""
        currents = self._admittance[:, None] * (self.incidence @ voltages - emf)
        if self.is_ideal.any():
            rest = injected - self._out_of_nodes @ currents
            currents[self.is_ideal] = self.incidence[self.is_ideal] @ self.ideal_voltages(rest)
        return currents

    def ideal_voltages(self, injected: Complexes) -> Complexes:
        """The voltages within each cluster, were its branches of 1 Ω and not of zero."""
        return self._ideal_system.solve(injected)

    def port_shares(self, ports: Indices) -> Complexes:
        """Nodes × ports: the current into each port for 1 A injected at each node. One solution a port."""
        weights = self.into_ports.T[:, ports].toarray()
        if not weights[self.is_ideal].any():
            return self.voltages(self._out_of_nodes @ (self._admittance[:, None] * weights))
        direct = self.ideal_voltages(self._out_of_nodes @ (self.is_ideal[:, None] * weights + 0j))
        weights = weights - self.incidence @ direct
        return direct + self.voltages(self._out_of_nodes @ (self._admittance[:, None] * weights))

    def unit_voltages(self, nodes: Indices) -> Complexes:
        """Columns of the impedance matrix."""
        injected = np.zeros((self.size, len(nodes)), complex)
        injected[nodes, np.arange(len(nodes))] = 1
        return self.voltages(injected)

    def driven_voltages(self, emf: Complexes) -> Complexes:
        """The voltages, as one column, with an emf in series with each branch. `emf` is one column too."""
        fixed = np.zeros((self.size, 1), complex)
        if emf[self.is_ideal].any():
            fixed = self.ideal_voltages(self._out_of_nodes @ (self.is_ideal[:, None] * emf))
        return self._around(fixed, emf)

    def _around(self, fixed: Complexes, emf: Complexes | float) -> Complexes:
        driving = self._admittance[:, None] * (emf - self.incidence @ fixed)
        return fixed + self.voltages(self._out_of_nodes @ driving)

    def _find_swing(self) -> Complexes:
        fixed = np.isin(self._cluster, self._cluster[self._pins]).astype(complex)
        return self._around(fixed[:, None], 0.0)[:, 0]

    @cached_property
    def swing(self) -> Complexes:
        """The voltages of the floating islands with their held nodes at 1 V, and zero elsewhere."""
        return self._find_swing()

    @cached_property
    def _inverse(self) -> SelectedInverse | None:
        factors = self._system.factors
        symmetric = np.array_equal(factors.perm_r, factors.perm_c)
        return SelectedInverse(self._system.matrix, factors) if symmetric else None

    def impedances(self, first: Indices, second: Indices) -> Complexes:
        """Entries of the impedance matrix, each on its diagonal or between the two ends of a branch."""
        row = self._system.row
        found = np.zeros(len(first), complex)
        free = np.flatnonzero((row[first] >= 0) & (row[second] >= 0))
        if len(free) > SOLVES_AT_ONCE and self._inverse:
            found[free] = self._inverse.at(row[first[free]], row[second[free]])
            return found
        nodes, column = np.unique(second[free], return_inverse=True)
        for block in blocks(len(nodes)):
            now = (column >= block.start) & (column < block.stop)
            found[free[now]] = self.unit_voltages(nodes[block])[first[free[now]], column[now] - block.start]
        return found

    def magnitude_sums(self, nodes: Indices, weights: Reals) -> Reals:
        """Σⱼ |Zᵢⱼ|·wⱼ at every node i, for weights at these nodes."""
        row, size = self._system.row, self._system.size
        if not (size and self._inverse):
            parts = (
                np.abs(self.unit_voltages(nodes[block])) @ weights[block] for block in blocks(len(nodes))
            )
            return sum(parts, np.zeros(self.size))
        free, every = row[nodes] >= 0, np.arange(size)
        gathered = np.bincount(row[nodes[free]], weights[free], size).astype(float)
        return np.append(magnitude_sums(self._system.factors, self._inverse.at(every, every), gathered), 0.0)[
            row
        ]
