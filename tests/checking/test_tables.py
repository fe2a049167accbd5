"""The checker's plain-Python arithmetic, against NumPy's."""

import numpy as np
import pytest
import sympy as sp

from symrdm.algebra.numeric import compute
from symrdm.checking.truth.linear import duals, independent
from symrdm.checking.truth.strains import integral
from symrdm.checking.truth.tables import ROWS, ZERO, Table, across, peak

A, B = sp.symbols("a b", real=True)
COLUMN = Table([rank / 2 - 3 for rank in range(ROWS)])
WIDE = across((-2.0, 0.0, 0.5, 800.0))


def array(table):
    return np.array([table.row(rank) for rank in range(ROWS)])


@pytest.mark.parametrize(
    "expr", [A - 2 * B, A / B, sp.sqrt(A * B), sp.log(B) + A, sp.exp(A * B), sp.Max(A, sp.asin(B), 1)]
)
def test_a_formula_has_the_same_values_on_tables_and_on_arrays(expr):
    found = compute(expr, {A: COLUMN, B: WIDE}.get)
    expected = compute(expr, {A: array(COLUMN), B: array(WIDE)}.get)
    np.testing.assert_allclose(array(found), expected, rtol=1e-12)
    np.testing.assert_allclose(array(peak(found))[:, 0], np.abs(expected).max(axis=1), rtol=1e-12)


def test_dividing_by_zero_raises_nothing():
    with np.errstate(all="ignore"):
        np.testing.assert_array_equal(array(COLUMN / WIDE), array(COLUMN) / array(WIDE))


def test_gauss_rule_is_exact_up_to_degree_fifteen():
    found = integral(lambda x: compute(A**15, lambda _: x), ZERO, across((1.0, 2.0)))
    assert found.row(0) == pytest.approx([1 / 16, 2**16 / 16], rel=1e-13)


def test_duals_are_the_pseudo_inverse():
    matrix = np.random.default_rng(1).normal(size=(4, 6))
    found = duals(tuple(map(tuple, matrix.tolist())))
    np.testing.assert_allclose(np.array(found).T, np.linalg.pinv(matrix), atol=1e-12)


def test_a_combination_of_earlier_vectors_is_set_aside():
    vectors = ((1.0, 2.0, 0.0), (0.0, 0.0, 0.0), (0.0, 1.0, 1.0), (1.0, 3.0, 1.0), (0.0, 0.0, 1.0))
    assert independent(vectors, 1e-8) == [0, 2, 4]
    assert not any(duals(vectors)[3])
