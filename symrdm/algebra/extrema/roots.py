"""The zeros of a function between two bounds, for the typical values of the data."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import sympy as sp

from symrdm.algebra import dimensions as dim
from symrdm.algebra.expressions import Comparison
from symrdm.algebra.facts import Facts
from symrdm.algebra.numeric import vanishes
from symrdm.algebra.tidy import factored, magnitude, size, tidy
from symrdm.errors import InputError

_SCAN = 400
_LONGEST_ROOT = 28
_EDGE = 1e-6  # a numerical root this near a bound, as a share of the interval, is that bound
_PROBES = (0.137, 0.419, 0.683, 0.907)  # shares of an interval at which no coincidence is to be expected


class NoClosedForm(InputError):
    """The abscissa of an extremum has no simple formula."""

    def __init__(self) -> None:
        super().__init__(
            "L'abscisse de cet extremum est racine d'une équation sans solution littérale simple.",
            "Donnez des valeurs numériques aux données.",
        )


@dataclass(frozen=True)
class Root:
    """Where a function is zero between two bounds."""

    at: sp.Expr
    is_numerical: bool = False
    # Set when the root lies between the bounds for typical values of literal data, but not for all.
    assumed: tuple[Comparison, ...] = ()


def roots_between(expr: sp.Expr, x: sp.Symbol, start: sp.Expr, end: sp.Expr, facts: Facts) -> list[Root]:
    """The zeros strictly between the bounds, in closed form where there is a simple one."""
    if not expr.has(x) or vanishes(expr):
        return []
    low, high = sorted((start, end), key=facts.typical)
    roots = []
    for factor in sp.Mul.make_args(factored(expr)):
        base, exponent = factor.as_base_exp()
        if not base.has(x) or exponent.is_negative:
            continue
        exact = exact_roots(base, x, facts)
        if exact is None:
            roots += [
                _scaled_root(base, x, low, high, share, facts) for share in _shares(base, x, low, high, facts)
            ]
        for root in exact or ():
            bounds = (Comparison(low, "<", root), Comparison(root, "<", high))
            if all(facts.typical(bound.margin) > 0 for bound in bounds):
                doubts = tuple(bound for bound in bounds if facts.sign(bound.margin) is None)
                roots.append(_readable(Root(tidy(root, facts), assumed=doubts), high, facts))
    return sorted(dict.fromkeys(roots), key=lambda root: facts.typical(root.at))


def _readable(root: Root, high: sp.Expr, facts: Facts) -> Root:
    """A page of radicals gives way to its value, where there is one."""
    value, scale = facts.number(root.at), facts.number(high)
    if size(root.at) <= _LONGEST_ROOT or value is None or not scale:
        return root
    return Root(sp.Float(value / scale, 15) * high, is_numerical=True)


def coefficients_of(expr: sp.Expr, x: sp.Symbol, facts: Facts) -> list[sp.Expr] | None:
    """A polynomial's coefficients, from the highest power that these data do not cancel."""
    if not expr.is_polynomial(x):
        return None
    terms = [factored(term) for term in sp.Poly(expr, x).all_coeffs()]
    while terms and facts.sign(terms[0]) == 0:
        del terms[0]
    return terms


def exact_roots(expr: sp.Expr, x: sp.Symbol, facts: Facts) -> list[sp.Expr] | None:
    """The real roots of a polynomial of degree two at most; None for any other function."""
    terms = coefficients_of(expr, x, facts)
    if terms is None or len(terms) > 3 or (len(terms) > 1 and facts.typical(terms[0]) == 0):
        return None
    if len(terms) < 3:
        return [-terms[1] / terms[0]] if len(terms) == 2 else []
    centre = -terms[1] / (2 * terms[0])
    square = tidy(centre**2 - terms[2] / terms[0], facts)
    if facts.typical(square) < 0:
        return []
    return [centre - square_root(square, facts), centre + square_root(square, facts)]


def square_root(square: sp.Expr, facts: Facts) -> sp.Expr:
    """√square, with the factors that are squares taken out."""
    outside, inside = [], []
    for factor in sp.Mul.make_args(tidy(square, facts)):
        base, exponent = factor.as_base_exp()
        if exponent.is_Integer and exponent % 2 == 0:
            outside.append(magnitude(base, facts) ** (exponent // 2))
        else:
            inside.append(factor)
    return sp.Mul(*outside) * sp.sqrt(sp.Mul(*inside))


def has_fixed_shape(expr: sp.Expr, x: sp.Symbol, low: sp.Expr, high: sp.Expr, facts: Facts) -> bool:
    """Whether literal data only scale a function between these bounds. An identity, tried at generic values."""
    if not facts.literals:
        return True
    typical = next(facts.valuations())
    profiles = []
    for seed in (1, 2, 3):
        nudged = {
            symbol: typical.values[symbol] * (1 + 0.02 * math.sin(seed * (rank + 1.7) ** 2))
            for rank, symbol in enumerate(facts.literals)
        }
        valuation = typical.changing(nudged)
        function, start, width = valuation.function(expr, x), valuation.of(low), valuation.of(high - low)
        heights = [function(start + share * width) for share in _PROBES]
        scale = math.hypot(*heights)
        profiles.append([abs(height) / scale if scale else math.nan for height in heights])
    return all(math.dist(profiles[0], other) < 1e-9 for other in profiles[1:])


def _shares(expr: sp.Expr, x: sp.Symbol, low: sp.Expr, high: sp.Expr, facts: Facts) -> list[float]:
    """Where the sign changes, as fractions of the interval."""
    start, width = facts.typical(low), facts.typical(high - low)
    if (terms := coefficients_of(expr, x, facts)) is not None:
        numbers = [float(facts.typical(term)) for term in terms]
        zeros = _polynomial_zeros(numbers, start + _EDGE * width, start + (1 - _EDGE) * width)
        return [float((zero - start) / width) for zero in zeros]
    grid = [_EDGE, *(step / _SCAN for step in range(1, _SCAN)), 1 - _EDGE]
    zeros = list(_crossings(lambda share: facts.typical(expr, {x: start + width * share}), grid))
    return [share for share in zeros if 10 * _EDGE < share < 1 - 10 * _EDGE]


def _polynomial_zeros(numbers: Sequence[float], low: float, high: float) -> list[float]:
    """A polynomial is monotonic between the zeros of its derivative, so none of its own is missed."""
    if len(numbers) < 2:
        return []
    degree = len(numbers) - 1
    slope = [number * (degree - rank) for rank, number in enumerate(numbers[:-1])]

    def height(at: float) -> float:
        terms = [number * at ** (degree - rank) for rank, number in enumerate(numbers)]
        total = math.fsum(terms)
        return total if abs(total) > 1e-14 * max(map(abs, terms)) else 0.0

    return list(_crossings(height, [low, *_polynomial_zeros(slope, low, high), high]))


def _crossings(function: Callable[[float], float], grid: Sequence[float]) -> Iterator[float]:
    """One zero, by bisection, between each two neighbours of opposite signs."""
    heights = [(at, height) for at in grid if abs(height := function(at)) > 0]
    for (left, before), (right, after) in pairwise(heights):
        if (before > 0) == (after > 0):
            continue
        for _ in range(55):
            middle = (left + right) / 2
            if (here := function(middle)) == 0:
                break
            left, right = (middle, right) if (here > 0) == (before > 0) else (left, middle)
        yield float((left + right) / 2)


def _scaled_root(
    expr: sp.Expr, x: sp.Symbol, low: sp.Expr, high: sp.Expr, share: float, facts: Facts
) -> Root:
    """A numerical root as a multiple of the bounds, which holds for literal data if they only scale it."""
    value = facts.typical(low) + share * facts.typical(high - low)
    are_numbers = facts.number(low) is not None and facts.number(high)  # else L/2 might leave the interval
    for origin in (low, sp.S.Zero) if are_numbers else (low,):
        parts = 24 * (value - facts.typical(origin)) / facts.typical(high - origin)
        simple = origin + sp.Rational(round(parts), 24) * (high - origin)
        if (
            0 < round(parts) < 24
            and abs(parts - round(parts)) < 1e-4
            and vanishes(expr.xreplace({x: simple}))
        ):
            return Root(tidy(simple, facts))
    if not has_fixed_shape(expr, x, low, high, facts):
        raise NoClosedForm
    scale = sp.S.One if facts.dimension(high - low) == dim.NUMBER else high
    if any(facts.number(factored(bound / scale)) is None for bound in (low, high)):
        return Root(low + sp.Float(share, 15) * (high - low), is_numerical=True)
    return Root(sp.Float(value / facts.typical(scale), 15) * scale, is_numerical=True)
