"""Σⱼ |Zᵢⱼ|·wⱼ for every i, in linear time over the radial parts of a network.

With Y = L·D·Lᵀ, a node whose column of L has one entry, as have all eliminated into it, hangs from its parent
alone. Zᵢⱼ is then the parent's times that entry for every j outside its branch, so magnitudes pass up and
down such tails by two triangular solutions. Only the meshed core needs columns of Z.
"""

from collections.abc import Callable
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from protstudy.faults.components import Complexes, Reals

_AT_ONCE = 64


def _triangular(entries: Any) -> Callable[..., Reals]:
    """Solves (1 − entries)·x = b."""
    matrix = sparse.identity(entries.shape[0], format="csc") - entries
    solve: Callable[..., Reals] = splu(
        matrix.tocsc(), "NATURAL", diag_pivot_thresh=0, relax=1, panel_size=1
    ).solve
    return solve


def magnitude_sums(factors: Any, diagonal_ohm: Complexes, weights: Reals) -> Reals:
    """`factors` is SuperLU's, with one order for rows and columns. The arrays are in the matrix's order."""
    unknown, size = np.argsort(factors.perm_c), len(weights)  # which one is eliminated at each step
    lower = abs(sparse.tril(factors.L, -1, format="csc"))
    counts = np.diff(lower.indptr)
    pattern = sparse.csc_matrix((np.ones(lower.nnz), lower.indices, lower.indptr), shape=lower.shape)
    core = _triangular(pattern @ sparse.diags(1 / np.maximum(counts, 1)))(1.0 * (counts > 1)) > 0
    links = (lower @ sparse.diags(1.0 * ~core)).tocsc()
    along_tails, own_ohm = _triangular(links), np.abs(diagonal_ohm[unknown])
    behind = along_tails(weights[unknown])  # each node's weight, with what its tails bring
    direct = np.where(core, 0.0, (own_ohm - links.power(2).T @ own_ohm) * behind)
    loaded = np.flatnonzero(core & (behind > 0))
    for start in range(0, len(loaded), _AT_ONCE):
        columns = loaded[start : start + _AT_ONCE]
        unit = np.zeros((size, len(columns)), complex, order="F")
        unit[unknown[columns], np.arange(len(columns))] = 1
        direct[core] += np.abs(factors.solve(unit)[unknown[core]]) @ behind[columns]
    sums: Reals = along_tails(direct, "T")[factors.perm_c]
    return sums
