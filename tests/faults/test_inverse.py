"""Entries of the inverse taken from sparse factors, against numpy's dense inverse."""

import numpy as np
import pytest
from scipy import sparse
from scipy.sparse.linalg import splu

from protstudy.faults import inverse
from protstudy.faults.inverse import SelectedInverse


def admittances(size, ties, seed):
    rng = np.random.default_rng(seed)
    pairs = [(rng.integers(node), node) for node in range(1, size)] + [
        rng.choice(size, 2, False) for _ in range(ties)
    ]
    matrix = np.zeros((size, size), complex)
    matrix[0, 0] = -5j
    for pair in pairs:
        matrix[np.ix_(pair, pair)] += np.array([[1, -1], [-1, 1]]) / complex(*rng.uniform(0.1, 2, 2))
    return matrix


def assert_agrees(dense, order="MMD_AT_PLUS_A"):
    matrix = sparse.csc_matrix(dense)
    factors = splu(matrix, order, diag_pivot_thresh=0, options={"SymmetricMode": True})
    rows, columns = dense.nonzero()
    found = SelectedInverse(matrix, factors).at(rows, columns)
    np.testing.assert_allclose(found, np.linalg.inv(dense)[rows, columns], rtol=1e-9, atol=1e-13)


@pytest.mark.parametrize("ties", [0, 15, 600], ids=["radial", "meshed", "nearly full"])
@pytest.mark.parametrize("terms_at_once", [50, 400_000])
def test_the_diagonal_and_the_entries_of_every_branch(ties, terms_at_once, monkeypatch):
    monkeypatch.setattr(inverse, "_TERMS_AT_ONCE", terms_at_once)
    assert_agrees(admittances(200, ties, seed=ties))


def test_an_entry_of_the_factors_that_cancels_to_zero():
    """Eliminating the first row leaves 1 − 2·2/4 = 0 between the next two, and the first column needs it."""
    dense = np.array([[4, 2, 2, 0], [2, 5, 1, 1], [2, 1, 6, 1], [0, 1, 1, 7]], complex)
    assert_agrees(dense, "NATURAL")
