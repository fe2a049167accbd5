"""The linear solver, against SymPy's own on seeded systems, and against systems solved by hand."""

import random

import pytest
import sympy as sp

from symrdm.algebra.linear import by_hand, coefficients, numeric_rank, solve_linear
from symrdm.algebra.rational import TooLarge
from symrdm.errors import InputError

F, L, a = sp.symbols("F L a", positive=True)
UNKNOWNS = u, v, w, t = sp.symbols("u v w t", real=True)
POINT = {F: 3, L: sp.Rational(17, 5), a: sp.Rational(7, 11), u: 5, v: -13, w: 19, t: 23}
ENTRIES = (0, 0, 1, -1, 2, sp.Rational(1, 3), L, a, L - a, 1 / L)


def system(seed, rank, count):
    """`rank` random equations, then combinations of them up to `count`."""
    chance = random.Random(seed)
    rows = [sum(chance.choice(ENTRIES) * key for key in (*UNKNOWNS, F)) for _ in range(rank)]
    combined = [sum(chance.choice(ENTRIES[2:]) * row for row in rows) for _ in range(count - rank)]
    return [sp.S(equation) for equation in (*rows, *combined)]


def by_sympy(equations):
    return sp.linsolve([sp.expand(equation) for equation in equations], UNKNOWNS)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(("rank", "count"), [(4, 4), (4, 5), (3, 4), (2, 2)])
def test_the_solution_and_its_free_unknowns_are_those_of_sympy(seed, rank, count):
    equations = system(seed, rank, count)
    (expected,) = by_sympy(equations)
    solution = solve_linear(tuple(equations), UNKNOWNS)
    found = [solution.values.get(unknown, unknown).subs(POINT) for unknown in UNKNOWNS]
    assert found == [value.subs(POINT) for value in expected]
    assert solution.free == tuple(x for x, value in zip(UNKNOWNS, expected, strict=True) if x == value)
    assert solution.leftovers == ()


@pytest.mark.parametrize("seed", range(6))
def test_an_inconsistent_system_leaves_what_must_vanish(seed):
    *others, last = system(seed, 3, 4)
    equations = (*others, last + F - 2)
    assert by_sympy(equations) == sp.EmptySet
    (leftover,) = solve_linear(equations, UNKNOWNS).leftovers
    assert leftover.subs(POINT) != 0
    assert sp.cancel(leftover.subs(F, 2)) == 0


@pytest.mark.parametrize(
    "zero", [sp.sin(a) ** 2 + sp.cos(a) ** 2 - 1, (1 + sp.sqrt(L)) ** 2 - 1 - 2 * sp.sqrt(L) - L]
)
def test_a_hidden_zero_is_no_pivot(zero):
    assert solve_linear((u + v - F, u + (1 + zero) * v - F), (u, v)).free == (v,)


def test_an_unreadable_elimination_is_stopped(monkeypatch):
    monkeypatch.setattr("symrdm.algebra.linear.MAX_TERMS", 20)
    unknowns, matrix = sp.symbols("u:4"), sp.Matrix(4, 4, sp.symbols("k:16"))
    with pytest.raises(TooLarge):
        solve_linear(tuple(row - 1 for row in matrix * sp.Matrix(unknowns)), unknowns)


@pytest.mark.parametrize("seed", range(6))
def test_coefficients_are_the_derivatives(seed):
    equation = system(seed, 2, 3)[-1]
    found = coefficients(equation, UNKNOWNS)
    for unknown in UNKNOWNS:
        assert sp.cancel(found.get(unknown, 0) - equation.diff(unknown)) == 0
    assert sp.cancel(found.get(1, 0) - equation.subs(dict.fromkeys(UNKNOWNS, 0))) == 0


@pytest.mark.parametrize("equation", [u * v, u**2, sp.cos(u), F / u])
def test_what_is_not_linear_is_refused(equation):
    with pytest.raises(InputError, match="linéaires"):
        coefficients(equation + F, UNKNOWNS)


@pytest.mark.parametrize("seed", range(6))
def test_the_numeric_rank_is_that_of_the_matrix(seed):
    equations = system(seed, 3, 5)
    rows = [coefficients(equation, UNKNOWNS) for equation in equations]
    expected = sp.Matrix(equations).jacobian(UNKNOWNS).subs(POINT).rank()
    assert numeric_rank(rows, lambda entry: float(entry.subs(POINT))) == expected


def test_a_person_starts_with_the_equation_of_one_unknown():
    first, second = by_hand((u + v - F, L * v - a * F), (u, v))
    assert (first.unknowns, first.equations, first.formula) == ((v,), (1,), a * F / L)
    assert (second.unknowns, second.equations, second.formula) == ((u,), (0,), F - v)


def test_coupled_unknowns_are_found_together():
    pair, last = by_hand((u + v + w, u + v - F, u - v), (u, v, w))
    assert (pair.unknowns, pair.equations, pair.formula) == ((u, v), (1, 2), None)
    assert last.formula == -u - v


def test_proportional_equations_are_not_taken_for_a_pair():
    (group,) = by_hand((u + v - F, 2 * u + 2 * v - 2 * F, u - v + w, u + 3 * w), (u, v, w))
    assert group.unknowns == (u, v, w)


@pytest.mark.parametrize("seed", range(6))
def test_deductions_in_order_reach_the_solution_of_sympy(seed):
    chance = random.Random(seed)
    equations = [
        L * unknown + F + sum(chance.choice((0, 0, 1, a)) * other for other in UNKNOWNS if other != unknown)
        for unknown in UNKNOWNS
    ]
    known = {F: 3, L: POINT[L], a: POINT[a]}
    (expected,) = by_sympy([equation.subs(known) for equation in equations])
    for deduction in by_hand(tuple(equations), UNKNOWNS):
        (values,) = sp.linsolve([equations[i].subs(known) for i in deduction.equations], deduction.unknowns)
        assert deduction.formula is None or deduction.formula.subs(known) == values[0]
        known.update(zip(deduction.unknowns, values, strict=True))
    assert tuple(known[unknown] for unknown in UNKNOWNS) == tuple(expected)
