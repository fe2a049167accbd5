"""Whether polynomials can all be positive, for positive variables: a cylindrical decomposition.

The inequalities are strict, so their solutions fill an open cell, and one rational point of each cell tells.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from itertools import combinations, pairwise
from typing import Any

import flint

from symrdm.algebra.proving.polynomials import (
    Polynomial,
    Unproved,
    bounded,
    coefficients,
    common_sign,
    factorised,
    over_rationals,
    variables_of,
)

_MAX_WALLS = 30
_MAX_CELLS = 1500
_MAX_ELIMINATION = 2500  # terms × degrees × variables, for one resultant

Level = tuple[int, list[Any]]  # a variable, and the polynomials whose roots cut its axis
Point = dict[int, Any]


def can_be_positive(system: Sequence[Polynomial]) -> bool:
    """Exact; `Unproved` when there are too many cells to tell."""
    levels = _projected(system)
    held = set().union(*map(variables_of, system))
    # No wall depends on the other variables, so any value will do for them.
    start = dict.fromkeys(held - {rank for rank, _ in levels}, flint.fmpq(1))
    budget = iter(range(_MAX_CELLS))

    def search(pending: list[Any], point: Point, depth: int) -> bool:
        if next(budget, None) is None:
            raise Unproved
        pending = [polynomial.subs(point) for polynomial in pending] if point else pending
        if any(common_sign(polynomial.coeffs()) in (0, -1) for polynomial in pending):
            return False
        if all(common_sign(polynomial.coeffs()) == 1 for polynomial in pending):
            return True
        rank, walls = levels[depth]
        values = _between_roots([wall.subs(point) if point else wall for wall in walls], rank)
        return any(search(pending, {**point, rank: value}, depth + 1) for value in values)

    return search([over_rationals(polynomial) for polynomial in system], start, 0)


def _projected(system: Sequence[Polynomial]) -> list[Level]:
    """Each variable with its walls, which hold only that variable and those before it."""
    levels: list[Level] = []
    walls = _walls(system)
    while walls:
        rank = _easiest(walls)
        own = [wall for wall in walls if wall.degrees()[rank]]
        levels.insert(0, (rank, [over_rationals(wall) for wall in own]))
        shadows = [wall for wall in walls if not wall.degrees()[rank]]
        if any(len(variables_of(wall)) > 1 for wall in own):
            shadows += _shadows(own, rank)
        walls = _walls(shadows)
    return levels


def _easiest(walls: list[Polynomial]) -> int:
    degrees = [wall.degrees() for wall in walls]
    held = sorted(set().union(*map(variables_of, walls)))
    return min(held, key=lambda rank: (max(d[rank] for d in degrees), sum(d[rank] for d in degrees)))


def _shadows(walls: list[Polynomial], rank: int) -> Iterator[Polynomial]:
    """Where a root in one variable reaches zero or infinity, or meets another."""
    for wall in walls:
        terms = coefficients(wall, rank)
        yield from (terms[0], terms[-1])
        if len(terms) > 2:
            yield _resultant(wall, wall.derivative(rank), rank)
    for first, second in combinations(walls, 2):
        yield _resultant(first, second, rank)


def _resultant(first: Polynomial, second: Polynomial, rank: int) -> Polynomial:
    degrees = first.degrees()[rank] + second.degrees()[rank]
    held = variables_of(first) | variables_of(second)
    if (len(first) + len(second)) * degrees * len(held) > _MAX_ELIMINATION:
        raise Unproved
    return bounded(first.resultant(second, rank))


def _walls(polynomials: Iterable[Polynomial]) -> list[Polynomial]:
    """Their distinct factors that may vanish."""
    walls: list[Polynomial] = []
    for polynomial in polynomials:
        if common_sign(polynomial.coeffs()) is None:
            factors = (base for base, _ in factorised(polynomial)[1])
            walls += [base for base in factors if common_sign(base.coeffs()) is None and base not in walls]
        if len(walls) > _MAX_WALLS:
            raise Unproved
    return walls


def _between_roots(walls: list[Any], rank: int) -> list[Any]:
    """A rational in each of the intervals into which polynomials in one variable cut the positive axis."""
    whole = flint.fmpz_poly([1])
    for wall in walls:
        terms = {int(powers[rank]): number for powers, number in wall.to_dict().items()}
        whole *= flint.fmpq_poly([terms.get(n, 0) for n in range(min(terms), max(terms) + 1)]).numer()
    balls = [root.real for root, _ in whole.complex_roots() if root.imag.is_zero() and not root.real < 0]
    roots = sorted((_exact(b.mid()) - _exact(b.rad()), _exact(b.mid()) + _exact(b.rad())) for b in balls)
    far = 2 * roots[-1][1] + 2 if roots else Fraction(2)
    fences = [(Fraction(0), Fraction(0)), *roots, (far, far)]
    return [_simple_between(before[1], after[0]) for before, after in pairwise(fences)]


def _exact(number: Any) -> Fraction:
    mantissa, exponent = number.man_exp()
    return int(mantissa) * Fraction(2) ** int(exponent)


def _simple_between(low: Fraction, high: Fraction) -> Any:
    if low >= high:
        raise Unproved
    scale = 1 << math.ceil(1 / (high - low)).bit_length()
    return flint.fmpq(math.floor(low * scale) + 1, scale)
