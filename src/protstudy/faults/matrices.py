"""The sequence networks of a small project as dense per-unit matrices, for a reviewer to check."""

from dataclasses import dataclass

import numpy as np

from protstudy.faults.components import Complexes, Reals, without_noise
from protstudy.faults.network import SequenceNetwork, groups
from protstudy.faults.solver import Solver
from protstudy.faults.state import State
from protstudy.project.model import Project


@dataclass(frozen=True, eq=False)
class Matrices:
    """One sequence network (`positive`, `negative` or `zero`) in per unit, with its clock shifts left out.

    `admittance_pu` = `incidence`ᵀ · diag(1 / `branch_pu`) · `incidence`, and `impedance_pu` is its inverse.
    `incidence` is branches × nodes: 1 where a branch starts and −1 where it ends, times any off-nominal
    ratio; a branch to earth has one entry. `branches` has the element of each.

    A node is named by its bus, by `A=B` for buses joined by zero impedance, or by `T*` for the star point of
    a three-winding transformer. Buses that are dead, that have no path to earth in this sequence, or that are
    tied to earth by zero impedance are not nodes, and are listed in `left_out`.
    """

    sequence: str
    nodes: tuple[str, ...]
    branches: tuple[str, ...]
    left_out: tuple[str, ...]
    incidence: Reals
    branch_pu: Complexes
    admittance_pu: Complexes
    impedance_pu: Complexes


def network_matrices(
    project: Project, scenario: str | None = None, case: str = "max"
) -> tuple[Matrices, ...]:
    """The positive, negative and zero sequences. They are dense, so this is for a few dozen buses at most."""
    state = Solver(project, scenario, case).state
    names = ((1, "positive"), (2, "negative"), (0, "zero"))
    return tuple(_matrices(state, state.networks()[sequence], name) for sequence, name in names)


def _matrices(state: State, network: SequenceNetwork, sequence: str) -> Matrices:
    layout = state.layout
    names = [*layout.bus_index, *(f"{layout.elements[index].id}*" for index in layout.star_port)]
    cluster = groups(network.size, *network.ends[:, network.is_ideal])
    kept = (state.phases > 0) & ~network.floating & (cluster != cluster[layout.earth_node])
    members: dict[int, list[int]] = {}
    for node in np.flatnonzero(kept).tolist():
        members.setdefault(cluster[node], []).append(node)
    kv = layout.kv[state.node_bus]
    first = [nodes[0] for nodes in members.values()]
    volts_per_unit = (cluster[:, None] == cluster[first]) * kv[first]
    branch_kv = kv[network.ends[0]] * network.branches.start_ratio
    incidence = (network.incidence @ volts_per_unit) / branch_kv[:, None]
    shown = ~network.is_ideal & incidence.any(axis=1)
    base_mva = layout.project.options.base_mva
    incidence, branch_pu = incidence[shown], (network.branches.z_ohm * base_mva / branch_kv**2)[shown]
    impedance_ohm = network.unit_voltages(np.array(first, np.intp))[first]
    impedance_pu = impedance_ohm * base_mva / np.outer(kv[first], kv[first])
    return Matrices(
        sequence,
        tuple("=".join(names[node] for node in nodes) for nodes in members.values()),
        tuple(layout.elements[index].id for index in network.branches.element[shown]),
        tuple(bus for bus, node in layout.bus_index.items() if not kept[node]),
        incidence,
        branch_pu,
        (incidence.T / branch_pu) @ incidence,
        without_noise(impedance_pu, np.abs(impedance_pu).max(initial=0) / 1000),
    )
