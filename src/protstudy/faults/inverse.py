"""Chosen entries of the inverse of a sparse symmetric matrix, straight from its factors.

With Y = L·D·Lᵀ, Takahashi's equations say that Σₖ Z[i, k]·L[k, j] = δᵢⱼ / D[j] for i ≥ j. Written for the
entries (i, j) that L itself has, they involve no others, and form one sparse triangular system. So the
diagonal of Z costs about as much as the factorisation, and not one solution for each bus.
"""

from typing import Any

import numpy as np
from scipy import sparse
from scipy.linalg import solve_triangular
from scipy.sparse.linalg import spsolve_triangular

from protstudy.faults.components import Complexes, Indices

_TERMS_AT_ONCE = 400_000
_DENSE_FROM_ENTRIES = 24
_DENSE_AT_MOST = 1200


class SelectedInverse:
    """`factors` is SuperLU's factorisation of `matrix`, made with the same order for rows and columns."""

    def __init__(self, matrix: Any, factors: Any) -> None:
        self._size = size = matrix.shape[0]
        self._order = factors.perm_c.astype(np.intp)
        lower = factors.L.tocsc()
        lower.sort_indices()
        self._keys = np.repeat(np.arange(size), np.diff(lower.indptr)) * size + lower.indices
        self._lower, self._pivots = lower.data, factors.U.diagonal()
        # SuperLU leaves out whatever cancelled or underflowed to zero, so the pattern may need completing.
        entries = matrix.tocoo()
        missing = self._absent(self._key(self._order[entries.row], self._order[entries.col]))
        while True:
            places = np.searchsorted(self._keys, missing)
            self._keys, self._lower = (
                np.insert(self._keys, places, missing),
                np.insert(self._lower, places, 0),
            )
            missing = self._solve()
            if not missing.size:
                break

    def at(self, rows: Indices, columns: Indices) -> Complexes:
        """Z[rows, columns], for entries that the matrix itself has."""
        return self._values[np.searchsorted(self._keys, self._key(self._order[rows], self._order[columns]))]

    def _key(self, first: Indices, second: Indices) -> Indices:
        return np.minimum(first, second) * self._size + np.maximum(first, second)

    def _absent(self, keys: Indices) -> Indices:
        return np.unique(keys[self._keys[np.searchsorted(self._keys, keys)] != keys])

    def _solve(self) -> Indices:
        """Fill in the values from the last column to the first, or return entries that the pattern lacks."""
        column, row = np.divmod(self._keys, self._size)
        first = np.searchsorted(column, np.arange(self._size + 1))
        counts = np.diff(first)
        self._values = np.zeros(len(row), complex)
        stop = self._solve_dense_end(row, column, first)
        terms_before = np.concatenate([[0], np.cumsum(counts**2)])
        while stop > 0:
            start = min(stop - 1, int(np.searchsorted(terms_before, terms_before[stop] - _TERMS_AT_ONCE)))
            own = slice(first[start], first[stop])
            terms = counts[column[own]]
            ends = np.concatenate([[0], np.cumsum(terms)])
            factor = np.arange(ends[-1]) + np.repeat(first[column[own]] - ends[:-1], terms)
            wanted = self._key(np.repeat(row[own], terms), row[factor])
            unknown = np.searchsorted(self._keys, wanted)
            if (self._keys[unknown] != wanted).any():
                return self._absent(wanted)
            equations = sparse.csr_matrix((self._lower[factor], unknown, ends), shape=(len(terms), len(row)))
            known = (
                np.where(row[own] == column[own], 1 / self._pivots[column[own]], 0) - equations @ self._values
            )
            self._values[own] = spsolve_triangular(
                equations[:, own], known, lower=False, unit_diagonal=True, overwrite_A=True
            )
            stop = start
        return np.empty(0, np.intp)

    def _solve_dense_end(self, row: Indices, column: Indices, first: Indices) -> int:
        """A meshed network's last columns are nearly full: invert them as a block, and return its start."""
        counts = np.diff(first)
        saving = np.cumsum(counts[::-1][:_DENSE_AT_MOST] ** 2.0)
        saving -= np.arange(1, len(saving) + 1) ** 3.0 / 200 + _DENSE_FROM_ENTRIES**3
        size = int(saving.argmax()) + 1
        if saving[size - 1] <= 0:
            return self._size
        start = self._size - size
        own = slice(first[start], None)
        places = (row[own] - start, column[own] - start)
        block = np.zeros((size, size), complex)
        block[places] = self._lower[own]
        inverse = solve_triangular(block, np.eye(size), lower=True, unit_diagonal=True)
        self._values[own] = ((inverse.T / self._pivots[start:]) @ inverse)[places]
        return start
