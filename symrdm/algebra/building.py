"""Sums and products in which a number stays outside its bracket: SymPy turns −(a + b)/2 into −a/2 − b/2."""

from collections.abc import Iterable

import sympy as sp


def split(term: sp.Expr) -> tuple[sp.Expr, sp.Expr]:
    """A term's number and the rest of it."""
    number, rest = term.as_coeff_Mul()
    return number, rest


def scaled(number: sp.Expr, expr: sp.Expr) -> sp.Expr:
    """number × expr, where a sum stays in its brackets."""
    own, rest = split(expr)
    number *= own
    if rest.is_Add and number not in (0, 1) and number.is_finite:
        return sp.Mul(number, rest, evaluate=False)
    return number * rest


def product(factors: Iterable[sp.Expr]) -> sp.Expr:
    """A product that stays one, as in `scaled`."""
    parts = [split(factor) for factor in factors]
    return scaled(sp.Mul(*(number for number, _ in parts)), sp.Mul(*(rest for _, rest in parts)))


def summed(terms: Iterable[sp.Expr]) -> sp.Expr:
    """The sum of some terms."""
    return sp.Add(*terms)


def negated(expr: sp.Expr) -> sp.Expr:
    """−expr, term by term."""
    return summed(scaled(sp.S.NegativeOne, term) for term in sp.Add.make_args(expr))


def difference(left: sp.Expr, right: sp.Expr) -> sp.Expr:
    """left − right, with the brackets of each term kept."""
    return summed((left, negated(right)))
