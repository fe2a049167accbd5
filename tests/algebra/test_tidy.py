"""The forms that a person would write."""

import pytest
import sympy as sp

from symrdm.algebra import dimensions as dim
from symrdm.algebra.facts import Facts
from symrdm.algebra.tidy import (
    X,
    derivative,
    expanded,
    factored,
    grouped,
    magnitude,
    oriented,
    polynomial_primitive,
    substituted,
    tidy,
)

F, L, a = sp.symbols("F L a", positive=True)
OPEN = Facts.of({F: dim.FORCE, L: dim.LENGTH, a: dim.LENGTH}, {}, (F, L, a))
SHORTER = OPEN.assuming(L - a)


def test_expanding_leaves_roots_alone():
    root = sp.sqrt(F + (L + a) ** 2)
    assert expanded((L + a) * (L - a) + root) == L**2 - a**2 + root


@pytest.mark.parametrize(
    ("expr", "expected"),
    [
        (F * L + F * a, F * (L + a)),
        (1 / L + 1 / a, (L + a) / (L * a)),
        (F * sp.sin(a) ** 2 + F * sp.cos(a) ** 2, F),
    ],
)
def test_factoring(expr, expected):
    assert factored(expr) == expected


def test_substituting_cancels():
    assert substituted(F * (L - a) / L, {a: L / 3}) == 2 * F / 3


def test_grouping_gives_one_term_for_each_power():
    assert grouped(L * X + a * X + F * X**2, (X,)) == (L + a) * X + F * X**2


@pytest.mark.parametrize("expr", [F * (L - X) ** 3 / L, 1 / (L + X), sp.sin(X / L) * X, F])
def test_derivatives_are_those_of_sympy(expr):
    assert sp.cancel(derivative(expr, X) - expr.diff(X)) == 0


def test_only_a_polynomial_has_a_polynomial_primitive():
    assert sp.expand(polynomial_primitive(F * (L - X), (X,))) == F * L * X - F * X**2 / 2
    assert polynomial_primitive(1 / (L + X), (X,)) is None


def test_a_bracket_is_turned_positive():
    assert oriented(F * (a - L), SHORTER).args == (-1, F, L - a)


def test_the_shortest_form_is_chosen():
    assert tidy((F * L**2 - F * a**2) / (L - a), SHORTER) == F * (L + a)


def test_bars_stay_only_where_the_sign_is_open():
    assert magnitude(a - L, SHORTER) == L - a
    assert magnitude(a - L, OPEN).has(sp.Abs)
