"""Turns OpenDSS's phase impedance matrices into the sequence impedances of transposed lines."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from protstudy.importers.builder import Builder

Matrix = NDArray[np.complex128]


@dataclass(frozen=True)
class Span:
    """Conductors between two buses. `siemens` is their whole shunt admittance."""

    name: str
    buses: tuple[str, str]
    phases: str
    ohms: Matrix
    siemens: Matrix
    in_service: bool = True
    length_km: float | None = None
    is_switch: bool = False


def phase_letters(nodes: Sequence[int]) -> str:
    return "".join("ABC"[node - 1] for node in nodes if 1 <= node <= 3)


def phase_matrices(primitive: Sequence[float], nodes: Sequence[int]) -> tuple[Matrix, Matrix]:
    """The phases' series ohms and shunt siemens, from the primitive admittance, with neutrals earthed."""
    size = len(nodes)
    y = np.array(primitive, float).view(complex).reshape(2 * size, 2 * size)
    kept = [index for index, node in enumerate(nodes) if 1 <= node <= 3]
    own, across = y[:size, :size][np.ix_(kept, kept)], y[:size, size:][np.ix_(kept, kept)]
    return np.linalg.inv(-across), 2 * (own + across)


def add_spans(spans: Sequence[Span], frequency_hz: float, out: Builder) -> dict[str, str]:
    """Add the lines and switches. Gives the id that each span ended up under.

    Spans that join the same buses on different phases are one line, since they are not in parallel.
    """
    groups: dict[tuple[frozenset[str], bool], list[list[Span]]] = {}
    for span in spans:
        between = groups.setdefault((frozenset(span.buses), span.in_service), [])
        group = next((g for g in between if not any(set(span.phases) & set(s.phases) for s in g)), None)
        if group is None:
            between.append([span])
        else:
            group.append(span)
    lines = [group for between in groups.values() for group in between]
    for group in lines:
        _add_line(group, frequency_hz, out)
    return {span.name: group[0].name for group in lines for span in group}


def _add_line(group: Sequence[Span], frequency_hz: float, out: Builder) -> None:
    first = group[0]
    phases = "".join(sorted("".join(span.phases for span in group)))
    row: dict[str, Any] = {"id": first.name, "from_bus": first.buses[0], "to_bus": first.buses[1]}
    if len(group) > 1:
        out.assume("merged", first.name, estimate=False)
    if all(span.is_switch for span in group):
        if phases == "ABC":
            out.add("switches", **row, closed=first.in_service)
        else:
            out.add("lines", first.in_service, **row, kind="busbar", phases=phases)
        return
    own, mutual = _averages([span.ohms for span in group])
    if len(phases) == 1:
        # Only (2·Z1 + Z0)/3 acts on one phase. Z0 = 3·Z1 keeps it, with usual values for both.
        mutual = 0.4 * own
    elif not all(_is_balanced(span.ohms, own, mutual) for span in group):
        out.assume("transposed", first.name, estimate=False)
    z1, z0 = own - mutual, own + 2 * mutual
    ohms = {"r1_ohm": z1.real, "x1_ohm": z1.imag, "r0_ohm": z0.real, "x0_ohm": z0.imag}
    row |= {name: round(value, 9) + 0.0 for name, value in ohms.items()}
    if first.length_km:
        to_earth = sum(span.siemens.sum().imag for span in group) / len(phases)
        c0_uf_km = round(1e6 * to_earth / (2 * math.pi * frequency_hz) / first.length_km, 6)
        row |= {"length_km": first.length_km, "c0_uf_km": c0_uf_km if c0_uf_km > 0 else None}
    out.add("lines", first.in_service, **row, phases=phases)


def _averages(matrices: Sequence[Matrix]) -> tuple[complex, complex]:
    """The mean self impedance and the mean mutual one."""
    size = sum(len(matrix) for matrix in matrices)
    own = sum(complex(np.trace(matrix)) for matrix in matrices)
    mutual = sum(complex(matrix.sum()) for matrix in matrices) - own
    return own / size, mutual / max(1, size * (size - 1))


def _is_balanced(ohms: Matrix, own: complex, mutual: complex) -> bool:
    return np.allclose(ohms, mutual + (own - mutual) * np.eye(len(ohms)), rtol=0, atol=1e-4 * abs(own))
