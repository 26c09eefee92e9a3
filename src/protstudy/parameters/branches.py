"""The branches of the three sequence networks of a whole project, as arrays."""

from dataclasses import dataclass, fields, replace
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from protstudy.parameters.circuit import EARTH, STAR, Conditions
from protstudy.parameters.elements import circuit_of
from protstudy.parameters.layout import Layout
from protstudy.parameters.lines import LineImpedances
from protstudy.parameters.working import Working
from protstudy.project.model import Line, Switch

# A line of less than this (40 nΩ at 20 kV) is taken as zero, as its admittance would swamp its neighbours'.
_LEAST_OHM_PER_KV2 = 1e-10


@dataclass(frozen=True)
class Branches:
    """Branch k joins the ports `start[k]` and `end[k]` of a `Layout`, as a `circuit.Branch` does."""

    element: NDArray[np.intp]
    start: NDArray[np.intp]
    end: NDArray[np.intp]
    z_ohm: NDArray[np.complex128]
    start_ratio: NDArray[np.float64]
    end_ratio: NDArray[np.float64]

    def where(self, chosen: NDArray[np.bool_]) -> Self:
        return type(self)(*(getattr(self, field.name)[chosen] for field in fields(self)))


@dataclass(frozen=True)
class SequenceBranches:
    """`peak` is the positive sequence with the resistances that the peak factor takes, and with no series
    capacitor, since it is the inductance that keeps the offset from decaying.

    `line_ohm[sequence, element]` is the series impedance of each line, in the order zero, positive, negative.
    `neutral_ohm` has the neutral impedance at each terminal whose side is earthed.
    """

    zero: Branches
    positive: Branches
    negative: Branches
    peak: Branches
    line_ohm: NDArray[np.complex128]
    neutral_ohm: dict[int, complex]


def sequence_branches(layout: Layout, conditions: Conditions) -> SequenceBranches:
    """Every element's branches, whether it is in service or not."""
    project, work = layout.project, Working(steps=False)
    positive: list[tuple[Any, ...]] = []
    zero: list[tuple[Any, ...]] = []
    negative_ohm, peak_ohm, neutral_ohm = {}, {}, {}
    for index in np.flatnonzero(~layout.is_kind(Line, Switch)).tolist():
        element, first = layout.elements[index], int(layout.first_terminal[index])
        assert not isinstance(element, Line | Switch)
        circuit = circuit_of(project, element, conditions, work)
        ports = {
            EARTH: layout.earth_port,
            STAR: layout.star_port.get(index),
            0: first,
            1: first + 1,
            2: first + 2,
        }
        if circuit.negative_ohm is not None:
            negative_ohm[len(positive)] = circuit.negative_ohm
        if circuit.peak_ohm is not None:
            peak_ohm[len(positive)] = circuit.peak_ohm
        positive += [(index, ports[start], ports[end], *rest) for start, end, *rest in circuit.positive]
        zero += [(index, ports[start], ports[end], *rest) for start, end, *rest in circuit.zero]
        neutral_ohm.update({first + terminal: z for terminal, z in circuit.neutral_ohm})

    lines = np.flatnonzero(layout.is_kind(Line))
    values = np.array(list(map(LineImpedances(project, conditions, work), project.lines)), complex).reshape(
        -1, 3
    )
    line_ohm = np.zeros((3, len(layout.elements)), complex)
    line_ohm[0, lines], line_ohm[1:, lines] = values[:, 1], values[:, 0]
    kv = layout.kv[layout.terminal_bus[layout.first_terminal]]
    line_ohm[np.abs(line_ohm) < _LEAST_OHM_PER_KV2 * kv**2] = 0
    series = np.flatnonzero(layout.is_kind(Line, Switch))
    ends = (layout.first_terminal[series], layout.first_terminal[series] + 1)
    charged = values[:, 2] != 0
    capacitance = [
        (
            lines[charged],
            layout.first_terminal[lines[charged]] + end,
            layout.earth_port,
            -2j / values[charged, 2],
        )
        for end in (0, 1)
    ]
    first_sequence = _joined(positive, [(series, *ends, line_ohm[1, series])])
    for index in np.flatnonzero(line_ohm[1, series].imag < 0).tolist():
        peak_ohm[len(positive) + index] = complex(line_ohm[1, series[index]].real)
    return SequenceBranches(
        _joined(zero, [(series, *ends, line_ohm[0, series]), *capacitance]),
        first_sequence,
        _with_ohms(first_sequence, negative_ohm),
        _with_ohms(first_sequence, peak_ohm),
        line_ohm,
        neutral_ohm,
    )


def _joined(rows: list[tuple[Any, ...]], blocks: list[tuple[Any, ...]]) -> Branches:
    """Single branches, followed by blocks of (element, start, end, ohms) whose ratios are 1."""
    singles = list(zip(*rows, strict=True)) or [()] * 6
    parts = [singles, *(np.broadcast_arrays(*block, 1.0, 1.0) for block in blocks)]
    kinds = (np.intp, np.intp, np.intp, np.complex128, np.float64, np.float64)
    columns: list[Any] = [
        np.concatenate([np.asarray(part[column], kind) for part in parts])
        for column, kind in enumerate(kinds)
    ]
    return Branches(*columns)


def _with_ohms(branches: Branches, changes: dict[int, complex]) -> Branches:
    """The very same object if nothing changes, so that one factorisation can serve both."""
    z_ohm = branches.z_ohm.copy()
    z_ohm[list(changes)] = list(changes.values())
    return branches if np.array_equal(z_ohm, branches.z_ohm) else replace(branches, z_ohm=z_ohm)
